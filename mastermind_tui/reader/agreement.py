"""What one line leaves open, the other lines settle."""

import itertools
import re
from collections import Counter

from mastermind_engine import Rules
from mastermind_tui.errors import InputError
from mastermind_tui.reader import lines, remarks
from mastermind_tui.reader.alphabet import Board
from mastermind_tui.reader.codes import key_of, read_code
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
    """In "1 5 2 3 1" over "2 3 4 1 6", the first column may count the rows or belong to the code."""
    firsts = [entry.readings[0] for entry in found.entries]
    column = [read.code.symbols[0] if read.code.gap else "" for read in firsts]
    counts_rows = any(
        column == [str(start + row) for row in range(len(column))] for start in (0, 1)
    )
    if not firsts or not counts_rows or any(read.number is not None for read in firsts):
        return found.entries
    length = len(firsts[0].code.symbols)
    marked = (
        bool(found.header and found.header.numbered)
        or all(read.set_off for read in firsts)
        or all(symbol.isalpha() for read in firsts for symbol in read.code.symbols[1:])
    )
    if pegs is not None:
        marked = length == pegs + 1 and (marked or len(firsts) > 1)
    elif not marked and len(firsts) > 1 and length > Rules().pegs:
        raise LineError(
            found.entries[0].line,
            f"the first column may be row numbers: say whether codes have {length - 1} pegs or {length}",
        )
    if not marked:
        return found.entries
    return [
        entry._replace(
            readings=tuple(
                read._replace(code=read.code._replace(symbols=read.code.symbols[1:]))
                for read in entry.readings
            )
        )
        for entry in found.entries
    ]


def check_other_lines(found: Scan, chosen: list[Reading], pegs: int) -> None:
    """Refuse any line that is not a row but could have been meant as one."""
    symbols = {key_of(symbol) for reading in chosen for symbol in reading.code.symbols}
    first, last = (found.entries[0].line, found.entries[-1].line) if chosen else (0, 0)
    for number, line in found.others.items():
        remarks.check_key(number, line)
        line = lines.tidy(line)
        cause = lines.why_unread(line, pegs)
        # A word is no title if it is spelt in the letters that the codes use.
        word = read_code((re.findall(r"\w+", line) or [""])[0])
        strangers = sum(key_of(symbol) not in symbols for symbol in word.symbols) if word else 9
        spelt = word and abs(len(word.symbols) - pegs) + strangers <= 1 < pegs - strangers
        amid = first < number < last and re.search("[0-9]", line) and not lines.is_remark(line)
        if cause or amid or (spelt and not lines.is_remark(line)):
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
