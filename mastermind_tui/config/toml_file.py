"""Reading a TOML file that a person edits, with each mistake named by its line."""

import codecs
import re
import tomllib
from collections.abc import Collection
from pathlib import Path
from typing import Any, NoReturn

from mastermind_tui.errors import InputError
from mastermind_tui.files import cause

_LARGEST = 100_000


class TomlFile:
    """Raises `InputError` for a file that cannot be read. A missing file is an empty one."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.text = self._read()
        try:
            self.data = tomllib.loads(self.text)
        except (ValueError, RecursionError) as error:
            problem, _, place = str(error).partition(" (at ")
            line = re.match(r"line (\d+)", place)
            self._fail(int(line[1]) if line else len(self.text.splitlines()), problem)

    def _read(self) -> str:
        try:
            with self.path.open("rb") as file:
                raw = file.read(_LARGEST + 1)
        except (FileNotFoundError, NotADirectoryError):
            return ""
        except OSError as error:
            raise InputError(f"{self.path} cannot be read: {cause(error)}") from None
        if len(raw) > _LARGEST:
            raise InputError(f"{self.path} is larger than {_LARGEST:,} bytes")
        wide = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        try:
            return raw.decode("utf-16" if wide else "utf-8-sig")
        except UnicodeDecodeError as error:
            self._fail(raw.count(b"\n", 0, error.start) + 1, "the text is not UTF-8")

    def _fail(self, line: int, problem: str) -> NoReturn:
        raise InputError(f"{self.path}, line {line}: {problem}") from None

    def _line_of(self, keys: tuple[str, ...]) -> int:
        """The first line by which the key is set. TOML parsers keep no positions."""
        lines = self.text.split("\n")
        named = [number for number, line in enumerate(lines, 1) if keys[-1] in line]
        for number in named:
            try:
                value = tomllib.loads("\n".join(lines[:number]) + "\n")
                for key in keys:
                    value = value[key]
            except (ValueError, LookupError, TypeError):
                continue
            return number
        return named[0] if named else 1

    def reject(self, keys: tuple[str, ...], problem: str) -> NoReturn:
        self._fail(self._line_of(keys), problem)

    def table(self, keys: tuple[str, ...], known: Collection[str]) -> dict[str, Any]:
        """The table at this path, which may hold only the known keys."""
        table = self.data
        for key in keys:
            table = table.get(key, {})
        if not isinstance(table, dict):
            self.reject(keys, f"{keys[-1]} must be a table")
        for key in table:
            if key not in known:
                from difflib import get_close_matches

                close = get_close_matches(key, known, 1)
                advice = f" (did you mean {close[0]!r}?)" if close else ""
                self.reject((*keys, key), f"unknown key {key!r}{advice}")
        return table
