"""Compile the kernels ahead of their first use: `python -m mastermind_engine.warmup`."""

import shutil
import time
from contextlib import suppress

from mastermind_engine.cache import kernel_folder
from mastermind_engine.feedback import Feedback, Row
from mastermind_engine.limit import Limit
from mastermind_engine.registry import create_solver
from mastermind_engine.rules import Rules

_MARKER = "complete"
_STALE_SECONDS = 30 * 24 * 3600


def can_cache() -> bool:
    return kernel_folder() is not None


def is_warm() -> bool:
    """Whether every kernel is on disk. It does not load numba."""
    folder = kernel_folder()
    return folder is not None and (folder / _MARKER).exists()


def warm_up() -> None:
    """Compile or load every kernel in this process, the ones behind hints first."""
    from mastermind_engine.survey import survey

    small, large = Rules(3, 3), Rules(12, 12)
    row = Row(tuple(range(12)), Feedback(1, 6))
    create_solver("optimal", small).guess()
    survey(Rules(6, 7), [Row((0, 1, 2, 3, 4, 5), Feedback(4, 2))])
    for name, rules in ("auto", large), ("swaszek", large), ("swarm", large):
        solver = create_solver(name, rules, limit=Limit(effort=2))
        solver.observe(*row)
        solver.guess()
    solver = create_solver("genetic", small)
    solver.observe((0, 1, 2), (1, 0))
    solver.guess()
    if not is_warm():
        _mark_complete()


def _mark_complete() -> None:
    """Also clear out the kernels of versions that were installed long ago."""
    if (folder := kernel_folder()) is None:
        return
    with suppress(OSError):
        (folder / _MARKER).touch()
        for other in folder.parent.glob("kernels-*"):
            if time.time() - other.stat().st_mtime > _STALE_SECONDS:
                shutil.rmtree(other, ignore_errors=True)


if __name__ == "__main__" and not is_warm():
    warm_up()
