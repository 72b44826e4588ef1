"""What one line leaves open, the other lines settle."""

import itertools
import re
import string
from collections import Counter

from mastermind_engine import Rules
from mastermind_tui.errors import InputError
from mastermind_tui.reader import lines, remarks
from mastermind_tui.reader.alphabet import INITIALS, Board
from mastermind_tui.reader.lines import Reading
from mastermind_tui.reader.scan import Entry, Scan
from mastermind_tui.reader.text import LineError, quoted


def choose_readings(found: Scan, pegs: int | None) -> list[Reading]:
    """One reading for each row, all with the same number of pegs."""
    entries = _without_row_numbers(found, pegs)
    if not entries:
        return []
    options = [{len(read.code.symbols): read for read in entry.readings} for entry in entries]
    if pegs is None:
        (pegs, votes), *others = Counter(itertools.chain(*options)).most_common()
        if others and others[0][1] == votes == len(entries):
            raise LineError(
                entries[0].line, "cannot tell where the code ends; put a colon after it"
            )
    chosen = []
    for entry, by_length in zip(entries, options, strict=True):
        if pegs not in by_length:
            length, (code, *_) = min(by_length.items(), key=lambda item: item[0])
            lost = (
                length == pegs - 1 and found.header and not code.gap and code.symbols[0].isdecimal()
            )
            raise LineError(
                entry.line,
                f"the code {quoted(code.gap.join(code.symbols))} has {length} pegs, not {pegs}"
                + ("; a spreadsheet may have dropped a leading 0" if lost else ""),
            )
        chosen.append(by_length[pegs])
    last = -1
    for entry, reading in zip(entries, chosen, strict=True):
        if reading.number is not None:
            if reading.number <= last or (last < 0 and reading.number > 99):
                raise LineError(
                    entry.line,
                    f"cannot tell if {reading.number} is a row number or part of the code",
                )
            last = reading.number
    return chosen


def _without_row_numbers(found: Scan, pegs: int | None) -> list[Entry]:
    """In "1 5 2 3 1" over "2 3 4 1 6", the first column may be row numbers or pegs."""
    entries = found.entries
    longest = max((len(entry.readings[0].code.symbols) for entry in entries), default=0)
    column = {
        index: read
        for index, read in enumerate(entry.readings[0] for entry in entries)
        if len(read.code.symbols) == longest
    }
    if (
        not column
        or pegs not in (None, longest - 1)
        or not all(map(_may_be_numbered, column.values()))
    ):
        return entries
    numbers = [int(read.code.symbols[0]) for read in column.values()]
    marked = (
        bool(found.header and found.header.numbered)
        or all(read.set_off for read in column.values())
        or all("".join(read.code.symbols[1:]).isalpha() for read in column.values())
    )
    offsets = {number - index for index, number in zip(column, numbers, strict=True)}
    counts_rows = offsets in ({0}, {1})
    sure = marked and (counts_rows or (len(numbers) > 1 and numbers == sorted(set(numbers))))
    likely = counts_rows and len(numbers) > 1 and (pegs is not None or longest > Rules().pegs)
    if not (sure or likely):
        return entries
    if not sure and pegs is None:
        raise LineError(
            entries[0].line,
            "the first column may be row numbers: "
            f"say whether codes have {longest - 1} pegs or {longest}",
        )
    return [_unnumbered(entry) if at in column else entry for at, entry in enumerate(entries)]


def _may_be_numbered(reading: Reading) -> bool:
    code = reading.code
    return bool(code.gap) and code.symbols[0].isdecimal() and reading.number is None


def _unnumbered(entry: Entry) -> Entry:
    readings = (
        read._replace(code=read.code._replace(symbols=read.code.symbols[1:]))
        for read in entry.readings
    )
    return entry._replace(readings=tuple(readings))


def _starts_like_a_code(line: str, written: set[str], pegs: int) -> bool:
    """A line is no title if it starts, give or take a slip, with symbols that the codes use."""
    usual = INITIALS + "adef"
    for kin in usual, usual.upper(), string.digits:
        if written.intersection(kin):
            written = written.union(kin)
    head = lines.without_dates(line)[:pegs].partition(" ")[0]
    titled = re.match(r"[A-Z][a-z]|20[0-9]{2} .*[a-z]{3}", line)
    return not titled and sum(symbol in written for symbol in head) >= max(2, pegs - 1)


def check_other_lines(found: Scan, chosen: list[Reading], pegs: int) -> None:
    """Refuse any line that is not a row but could have been meant as one."""
    symbols = {symbol for reading in chosen for symbol in reading.code.symbols}
    styles = {reading.answer.style for reading in chosen if reading.answer.style}
    first, last = (found.entries[0].line, found.entries[-1].line) if chosen else (0, 0)
    for number, line in found.others.items():
        remarks.check_key(number, line)
        line = lines.tidy(line)
        cause = lines.why_unread(line, pegs, styles)
        amid = first < number < last and re.search("[0-9]", line)
        if cause or (
            not lines.is_remark(line) and (amid or _starts_like_a_code(line, symbols, pegs))
        ):
            raise LineError(
                number, cause or f"cannot read {quoted(line)} as a code and its feedback"
            )
    if (
        found.others
        and not chosen
        and not found.header
        and remarks.stated_board(found.others) == Board()
    ):
        number, line = next(iter(found.others.items()))
        raise InputError(f"found no rows, such as '1122 1 0'; line {number} is {quoted(line)}")
