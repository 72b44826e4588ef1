"""For terminals with 256 colours, where Rich's rounding turns slate to teal and wood to olive."""

import math
from functools import lru_cache

from rich.color import Color as RichColor
from rich.color import ColorType
from rich.segment import Segment
from rich.style import Style
from textual.color import Color
from textual.filter import LineFilter

_CUBE_START, _GREYS_START = 16, 232
_CUBE_LEVELS = (0, 95, 135, 175, 215, 255)


@lru_cache(maxsize=1024)
def nearest_shade(color: RichColor | None) -> RichColor | None:
    """The nearest colour of the 6×6×6 cube, or the nearest grey if that is nearer."""
    if color is None or color.type is not ColorType.TRUECOLOR:
        return color
    parts = color.get_truecolor()
    red, green, blue = (min(range(6), key=lambda n: abs(_CUBE_LEVELS[n] - part)) for part in parts)
    grey = max(0, min(23, round((sum(parts) / 3 - 8) / 10)))
    numbers = _CUBE_START + 36 * red + 6 * green + blue, _GREYS_START + grey
    shades = map(RichColor.from_ansi, numbers)
    return min(shades, key=lambda shade: math.dist(shade.get_truecolor(), parts))


@lru_cache(maxsize=4096)
def _shaded(style: Style) -> Style:
    return style + Style.from_color(nearest_shade(style.color), nearest_shade(style.bgcolor))


class ShadeFilter(LineFilter):
    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return [Segment(text, style and _shaded(style), rest) for text, style, rest in segments]
