"""The parts of a review as lines of text."""

import math
from collections import Counter
from collections.abc import Sequence

from rich.style import Style
from rich.text import Text

from mastermind_engine import Row, Rules
from mastermind_tui.coach import wording
from mastermind_tui.coach.values import Count, Grade, ReviewedRow
from mastermind_tui.coach_ui.sheet import Pen
from mastermind_tui.coach_ui.views import level
from mastermind_tui.ui.look import feedback_width
from mastermind_tui.ui.widgets.drawn import clickable

ROLES = {
    Grade.BEST: "good",
    Grade.GOOD: "good",
    Grade.INACCURACY: "warn",
    Grade.MISTAKE: "warn",
    Grade.BLUNDER: "bad",
}
# Chess annotators' marks, so that colour is not the only signal.
_MARKS = {
    Grade.BEST: "★",
    Grade.GOOD: "✓",
    Grade.INACCURACY: "?!",
    Grade.MISTAKE: "?",
    Grade.BLUNDER: "??",
}
_GRADE_WIDTH = 13
_AMOUNT_WIDTH = 7


def grade_text(pen: Pen, grade: Grade) -> Text:
    return pen.text(f"{_MARKS[grade]:>2} {grade}", ROLES[grade], bold=grade is Grade.BEST)


class Table:
    """Columns sized to the width. The engine's choice and the codes before need room to spare."""

    def __init__(self, pen: Pen, rules: Rules, luck: bool) -> None:
        self._pen, self._pegs, self._luck = pen, rules.pegs, luck
        self._answer = max(feedback_width(rules.pegs), 6)
        self._count = max(5, len(wording.count_short(Count(rules.size))) + 1)
        fixed = 5 + self._answer + self._count + _AMOUNT_WIDTH * (1 + luck) + _GRADE_WIDTH + 4
        room = pen.width - fixed
        self._engine = room >= 2 * (2 * rules.pegs + 2)
        self._room = room // 2 - 1 if self._engine else room
        self._code = max(7, pen.code((0,) * rules.pegs, self._room).cell_len)
        columns = 6 + self._engine + luck
        used = fixed - 4 + self._code * (1 + self._engine)
        self._before = pen.width - used >= self._count + 2 * columns + 3
        used, columns = used + (self._count + 1) * self._before, columns + self._before
        self._gap = " " * max(1, min(4, (pen.width - used) // columns))

    def _line(self, lead: Text, cells: dict[str, Text]) -> Text:
        widths = {
            "guess": self._code,
            "answer": self._answer,
            "before": -(self._count + 1) * self._before,
            "left": -self._count,
            "grade": _GRADE_WIDTH,
            "cost": 1 - _AMOUNT_WIDTH,
            "luck": (1 - _AMOUNT_WIDTH) * self._luck,
            "engine": self._code * self._engine,
        }
        parts = []
        for name, width in widths.items():
            if width:
                cell = cells.get(name, Text())
                padding = " " * (abs(width) - cell.cell_len)
                parts.append(Text.assemble(*((cell, padding) if width > 0 else (padding, cell))))
        line = lead + Text(self._gap).join(parts)
        line.truncate(self._pen.width, pad=True)
        return line

    def heading(self) -> Text:
        names = ("guess", "answer", "before", "left", "grade", "cost", "luck", "engine")
        cells = {name: self._pen.note(name.capitalize()) for name in names}
        indented = {"grade": self._pen.note("   Grade"), "engine": self._pen.note(" Engine")}
        return self._line(Text(" " * 4), cells | indented)

    def row(self, index: int, row: Row, entry: ReviewedRow | None, selected: bool) -> Text:
        pen = self._pen
        cells = {
            "guess": pen.code(row.guess, self._room),
            "answer": pen.look.feedback(row.feedback, self._pegs),
            "grade": pen.note("   unrated" if entry else "   …"),
        }
        if entry:
            cells["before"] = pen.note(wording.count_short(entry.before))
            cells["left"] = pen.text(wording.count_short(entry.after))
        if entry and (verdict := entry.verdict):
            cells["grade"] = grade_text(pen, verdict.grade)
            cells["cost"] = pen.text(wording.amount_text(verdict.cost, verdict.exact))
            cells["luck"] = pen.note(wording.amount_text(verdict.luck, verdict.exact, signed=True))
            cells["engine"] = pen.code(verdict.best, self._room)
        lead = pen.text(
            f"{'▸' if selected else ' '}{index + 1:>2} ", "accent" if selected else "muted"
        )
        line = self._line(lead, cells)
        if selected and not pen.look.plain:
            line.stylize_before(Style(bgcolor=pen.look.palette.colors["raised"].rich_color))
        return clickable(line, "row", index)


def tally_lines(pen: Pen, reviewed: Sequence[ReviewedRow]) -> list[Text]:
    tally = Counter(entry.verdict.grade for entry in reviewed if entry.verdict)
    return [
        pen.text(f"{tally[grade]:>2} {grade}", ROLES[grade] if tally[grade] else "frame")
        for grade in Grade
    ]


def detail_lines(pen: Pen, entry: ReviewedRow, luck: bool) -> list[Text]:
    before, after = wording.count_text(entry.before), wording.count_text(entry.after)
    codes = pen.note("Codes ") + pen.text(f"{before} → {after}")
    if entry.verdict is None:
        return [codes, pen.note("The search ran out of effort here, so the row is not rated.")]
    label = pen.note("The engine's choice ")
    choice = label + pen.code(entry.verdict.best, pen.width - label.cell_len)
    return [*pen.flow([choice, codes], gap=4), pen.text(wording.verdict_text(entry.verdict, luck))]


def chart_lines(
    pen: Pen, height: int, rules: Rules, reviewed: Sequence[ReviewedRow], rows: int
) -> list[Text]:
    """A column for the start and for each row, on a logarithmic scale, in its grade's colour."""
    columns = [(0, Count(rules.size), "muted")] + [
        (index, entry.after, ROLES[entry.verdict.grade] if entry.verdict else "muted")
        for index, entry in enumerate(reviewed, 1)
    ]
    columns = columns[:: math.ceil((rows + 1) / pen.width)]
    pitch = max(1, min(10, pen.width // (rows + 1)))
    bar, tall = max(1, pitch - 1), max(1, height - 2)
    whole = math.log2(rules.size + 1)
    lines = [Text() for _ in range(tall + 2)]
    for index, count, role in columns:
        reach = math.log2(count.codes + 1) / whole * tall
        label = wording.count_short(count)
        for floor in range(tall + 1):
            if floor == math.ceil(reach) and len(label) <= bar:
                cell = pen.text(label.center(bar).ljust(pitch))
            else:
                cell = pen.text((level(max(0, reach - floor)) * bar).ljust(pitch), role)
            lines[tall - floor] += clickable(cell, "row", max(0, index - 1))
        named = index and (pitch > 2 or (pitch == 2 and index % 2))
        lines[-1] += pen.note((str(index) if named else "").center(bar).ljust(pitch))
    return lines
