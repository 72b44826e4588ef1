"""The ASCII theme's last step: every drawn glyph, Textual's included, becomes a plain one."""

from rich.segment import Segment
from textual.color import Color
from textual.filter import LineFilter

_PLAIN = {
    "-": "─━╌┄╴╶╸╺–—−▔▁",
    "|": "│┃║╎┆╵╷▏▕",
    "=": "═",
    "#": "●█▉▊▋▌▐▓▇▆▅■",
    ":": "▒░▄▃▂▀▍▎",
    "o": "○◦",
    ".": "·…",
    "x": "×✗✘✕",
    ">": "▸▶›→❯⏎≥",
    "<": "◂◀‹←⌫≤",
    "^": "▲▴↑",
    "v": "▼▾↓✓✔",
    "*": "✦✧★•◆",
    "{": "«",
    "}": "»",
    "'": "‘’",
    '"': "“”",
    "~": "≈",
    "+": "±",
    " ": "\u2800",
}
_TABLE = (
    dict.fromkeys(range(0x2500, 0x2580), "+")  # the remaining box drawing is corners and joints
    | dict.fromkeys(range(0x2580, 0x2600), "*")
    | dict.fromkeys(range(0x2800, 0x2900), "*")  # Braille, in charts and spinners
    | {ord(glyph): plain for plain, glyphs in _PLAIN.items() for glyph in glyphs}
)


def to_ascii(text: str) -> str:
    """Letters stay as they are, so that names keep their spelling."""
    return text.translate(_TABLE)


class AsciiFilter(LineFilter):
    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return [Segment(to_ascii(text), style, control) for text, style, control in segments]
