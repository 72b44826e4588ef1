"""Say why a command is slow on the first run after installing."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from mastermind_engine import cache


@contextmanager
def compile_notice() -> Iterator[None]:
    """Print one line to standard error if the work inside has to wait for the compiler."""

    def explain() -> None:
        cache.compile_watchers.discard(explain)
        when = "only once" if cache.kernel_folder() else "on every run: no cache folder is writable"
        print(f"mastermind: compiling the engine, which happens {when}", file=sys.stderr)

    cache.compile_watchers.add(explain)
    try:
        yield
    finally:
        cache.compile_watchers.discard(explain)
