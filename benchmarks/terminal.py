"""A program in a real pseudo-terminal, for the benchmarks and the tests that need one."""

import compileall
import os
import sys
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from types import TracebackType

import pexpect
import psutil
import pyte

import mastermind_engine
import mastermind_tui


class Terminal:
    """Runs `python ARGUMENTS`, and keeps what a terminal would show."""

    def __init__(
        self,
        *arguments: str,
        env: Mapping[str, str] | None = None,
        size: tuple[int, int] = (80, 24),
        cwd: Path | None = None,
    ) -> None:
        self.screen = pyte.Screen(*size)
        self._stream = pyte.ByteStream(self.screen)
        self.started = self.received = time.perf_counter()
        self.process: pexpect.spawn[bytes] = pexpect.spawn(
            sys.executable,
            list(arguments),
            env={**os.environ, "TERM": "xterm-256color", "COLORTERM": "truecolor", **(env or {})},
            dimensions=size[::-1],
            cwd=None if cwd is None else str(cwd),
        )
        self.process.delaybeforesend = None

    def __enter__(self) -> "Terminal":
        return self

    def __exit__(self, *_: type[BaseException] | BaseException | TracebackType | None) -> None:
        for process in self.family():
            with suppress(psutil.Error):
                process.kill()
        self.process.close(force=True)

    @property
    def text(self) -> str:
        return "\n".join(self.screen.display)

    def family(self) -> list[psutil.Process]:
        """The program, while it runs, and every process that it has started."""
        if not self.process.isalive():
            return []
        program = psutil.Process(self.process.pid)
        return [program, *program.children(recursive=True)]

    def send(self, keys: str) -> float:
        """Type the keys, and return the time."""
        sent = time.perf_counter()
        self.process.send(keys)
        return sent

    def read(self, seconds: float) -> bool:
        """Take in one piece of output, if any comes in time."""
        try:
            output = self.process.read_nonblocking(1 << 16, seconds)
        except pexpect.TIMEOUT:
            return False
        self.received = time.perf_counter()
        self._stream.feed(output)
        return True

    def wait_for(self, wanted: str | Callable[[str], bool], seconds: float = 60) -> float:
        """The time at which the output that first showed this arrived."""
        deadline = time.perf_counter() + seconds
        with suppress(pexpect.EOF):
            while not (wanted in self.text if isinstance(wanted, str) else wanted(self.text)):
                if (
                    not self.read(max(0, deadline - time.perf_counter()))
                    or self.received > deadline
                ):
                    break
            else:
                return self.received
        raise AssertionError(f"{wanted!r} did not appear:\n{self.text}")

    def wait_for_exit(self, seconds: float = 60) -> int | None:
        deadline = time.perf_counter() + seconds
        with suppress(pexpect.EOF):
            while time.perf_counter() < deadline:
                self.read(1)
            raise AssertionError(f"the program did not end:\n{self.text}")
        self.process.wait()
        return self.process.exitstatus


def mastermind(
    *arguments: str, env: Mapping[str, str] | None = None, size: tuple[int, int] = (80, 24)
) -> Terminal:
    return Terminal("-m", "mastermind_tui", *arguments, env=env, size=size)


def compile_sources() -> None:
    """Installing a package does this, so a checkout must not pay for it at every start."""
    for package in mastermind_engine, mastermind_tui:
        compileall.compile_dir(package.__path__[0], quiet=1)


def survivors(processes: list[psutil.Process], seconds: float) -> list[psutil.Process]:
    """Those of the processes that are still running after at most this long."""

    def running(process: psutil.Process) -> bool:
        with suppress(psutil.Error):
            return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
        return False

    deadline = time.perf_counter() + seconds
    while (left := list(filter(running, processes))) and time.perf_counter() < deadline:
        time.sleep(0.002)
    return left
