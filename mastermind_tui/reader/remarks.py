"""What the lines that are not rows have to say: the board, the colours, a key to the pegs."""

import re
from collections.abc import Mapping

from mastermind_tui.reader.alphabet import Board
from mastermind_tui.reader.answers import FILLED, HOLLOW
from mastermind_tui.reader.codes import WrittenCode, read_code
from mastermind_tui.reader.phrases import Meaning, meaning_of, words_of
from mastermind_tui.reader.text import LineError, quoted

SECRET = re.compile(r"(?i)(?:the )?(?:secret|solution|answer)(?: code)?(?: is| was)?[\s:=]+")
_KEY = re.compile(
    rf"(?<!\w)(?:(black|red|x|\+|[{FILLED}])|(white|o|-|[{HOLLOW}]))(?: pegs?)?\s*(?:[=:]|means?)"
)


def stated_board(others: Mapping[int, str]) -> Board:
    """From a title such as "Mastermind 5x8, no repeats"."""
    text = "\n".join(others.values()).lower()
    size = re.search(r"\b([1-9][0-9]{0,2}) ?[x×] ?([1-9][0-9]{0,2})\b", text)
    colors = re.search(r"\b([1-9][0-9]{0,2})[ -]colou?rs\b", text) or re.search(
        r"(?m)\bcolou?rs ?[:=] ?([1-9][0-9]?)(?:$|[,;] *[a-z])", text
    )
    unique = re.search(r"\b(?:no|without) (?:repeat|duplicate|repetition)", text)
    repeats = re.search(r"\b(?:repeats|duplicates) allowed|with repeats", text)
    return Board(
        int(size[1]) if size else None,
        int(colors[1]) if colors else int(size[2]) if size else None,
        False if unique else True if repeats else None,
    )


def palette(others: Mapping[int, str]) -> tuple[int, WrittenCode] | None:
    """From a line such as "Colours: R G B Y O P"."""
    for number, line in others.items():
        listed = re.fullmatch(r"(?i)(?:colou?rs|palette|symbols)\s*[:=]\s*(.+)", line)
        code = read_code(listed[1]) if listed else None
        if code and len(set(code.symbols)) == len(code.symbols) > 2:
            return number, code
    return None


def secret(others: Mapping[int, str]) -> tuple[int, WrittenCode] | None:
    """From a line such as "Secret: 1234". Words alone, as in "Answer below", are not one."""
    for number, line in others.items():
        said = SECRET.match(line)
        code = read_code(line[said.end() :].rstrip(".")) if said else None
        if said and code and (re.search("[:=]", said[0]) or not "".join(code.symbols).isalpha()):
            return number, code
    return None


def check_key(number: int, line: str) -> None:
    """Refuse a key that gives a mark the opposite of the meaning with which it would be read."""
    marks = list(_KEY.finditer(line.lower()))
    ends = [mark.start() for mark in marks[1:]] + [len(line)]
    for mark, end in zip(marks, ends, strict=False):
        opposite = Meaning.WHITE if mark[1] else Meaning.BLACK
        if meaning_of(words_of(line[mark.end() : end])) is opposite:
            raise LineError(
                number,
                f"this key gives {quoted(mark[1] or mark[2])} the opposite of its usual meaning; "
                "write feedback as in '1 right place, 2 wrong place' and drop the key",
            )
