"""A code as it was written, before anyone knows which colours its symbols stand for."""

import enum
import functools
import re
from typing import NamedTuple

# The first of each are the usual ones, which stand in for colours that no row has named.
COLOR_NAMES = (
    *("red", "green", "blue", "yellow", "orange", "purple", "white", "black", "pink", "brown"),
    *("cyan", "grey", "magenta", "lime", "teal", "navy", "violet", "indigo", "turquoise", "gold"),
    *("silver", "maroon", "olive", "beige", "aqua", "tan", "fuchsia", "lavender", "lilac", "mint"),
    *("coral", "crimson", "amber", "cream", "peach", "rose", "sky", "salmon", "plum", "ivory"),
    *("blank", "empty"),
)
COLOR_EMOJI = "🔴🟢🔵🟡🟠🟣⚪⚫🟤🟥🟩🟦🟨🟧🟪⬜⬛🟫"
_SPELLINGS = {"gray": "grey"}
# Each would otherwise pass for a code in letters.
TITLE_WORD = (
    r"mastermind|game|puzzle|level|date|day|week|time|page|match|test|version|board|notes?"
    r"|(?:mon|tues|wednes|thurs|fri|satur|sun)day|january|february|march|april|may|june|july"
    r"|august|(?:septem|octo|novem|decem)ber"
)
_HEADING_WORDS = re.compile(
    rf"(?i){TITLE_WORD}|round|total|score|pegs|rows?|guess(es)?|turn|try|attempt|player|secret"
    r"|answer|code|and|feedback|result|response|reply|hint|clue|bulls|cows|colou?rs|digits|numbers"
    rf"|letters|symbols|one|two|three|four|nothing|{'|'.join(COLOR_NAMES)}"
)
_GAP = re.compile(r"(\s*[,;|/-]\s*|\s+)")
_NAME = re.compile("(?i)" + "|".join([*COLOR_NAMES, *_SPELLINGS]))
_SHADE = re.compile(r"(?i)\b(light|dark|pale)[ _-]?(?=[a-z]{3})")


class Kind(enum.Enum):
    CHARACTERS = "digits or letters"
    NAMES = "colour names"
    EMOJI = "emoji"


class WrittenCode(NamedTuple):
    """`gap` is what stood between the symbols; it is empty for a packed code."""

    symbols: tuple[str, ...]
    kind: Kind
    gap: str


@functools.lru_cache(maxsize=1024)
def key_of(symbol: str) -> str:
    """What every spelling of one symbol has in common."""
    if symbol.isdecimal():
        return str(int(symbol))
    *shade, name = symbol.lower().split()
    return " ".join([*shade, _SPELLINGS.get(name, name)])


@functools.lru_cache(maxsize=1024)
def _kind_of(symbol: str) -> Kind | None:
    if re.fullmatch(r"[0-9]{1,2}|100|[A-Za-z]", symbol):
        return Kind.CHARACTERS
    if len(symbol) == 1 and symbol in COLOR_EMOJI:
        return Kind.EMOJI
    return Kind.NAMES if symbol and key_of(symbol).split()[-1] in COLOR_NAMES else None


def _pieces(text: str) -> list[str]:
    """Symbols and the gaps between them, in turn."""
    text = text.strip().lstrip("([{< ").rstrip(")]}> ")
    return [piece.replace("\0", " ") for piece in _GAP.split(_SHADE.sub("\\1\0", text))]


@functools.lru_cache(maxsize=4096)
def read_code(text: str, one_peg: bool = False) -> WrittenCode | None:
    """The code, if the text is one with the same gap throughout."""
    pieces = _pieces(text)
    symbols, gaps = pieces[::2], pieces[1::2]
    if not gaps and not one_peg:
        if _HEADING_WORDS.fullmatch(symbols[0]) or " " in symbols[0]:
            return None
        names = _NAME.findall(symbols[0])
        if len(names) > 1 and "".join(names) == symbols[0]:
            return WrittenCode(tuple(names), Kind.NAMES, " ")
        symbols = list(symbols[0])
    if len({gap.strip() for gap in gaps}) > 1 or len(symbols) < (1 if one_peg else 2):
        return None
    kind, *others = {_kind_of(symbol) for symbol in symbols}
    if kind is None or others:
        return None
    gap = "" if not gaps else gaps[0] if gaps[0] in (",", ", ", "-") else " "
    return WrittenCode(tuple(symbols), kind, gap)


def stray_word(text: str) -> str | None:
    """In a code of colour names, the first word that is not one."""
    words = [word for word in _pieces(text)[::2] if word]
    if any(_kind_of(word) is Kind.NAMES for word in words):
        return next((word for word in words if _kind_of(word) is None), None)
    return None
