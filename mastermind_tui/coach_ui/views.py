"""The coach's findings as lines of text, for the hint panel and the assistant."""

import math
from collections.abc import Sequence

from rich.text import Text

from mastermind_engine import Code, Row, Rules
from mastermind_tui.coach import wording
from mastermind_tui.coach.values import Advice, Count, Deduction, Places, Split
from mastermind_tui.coach_ui.sheet import BLANK, Pen
from mastermind_tui.ui.widgets.drawn import clickable

LEVELS = " ▁▂▃▄▅▆▇█"


def level(fraction: float) -> str:
    """A bar of one cell, never empty unless the fraction is nought."""
    return LEVELS[min(8, math.ceil(fraction * 8))]


def count_lines(pen: Pen, rules: Rules, count: Count) -> list[Text]:
    """The count, and how much of the code's information is in."""
    if count.codes == 0:
        return [
            pen.text(wording.count_sentence(count), "bad" if count.exact else "warn", bold=True)
        ]
    total = math.log2(rules.size)
    known = max(0.0, total - math.log2(count.codes))
    label = f" {'' if count.exact else '~'}{known:.1f} of {total:.1f} bits"
    bar = pen.look.bar(known / total if total else 1, max(1, pen.width - len(label)))
    return [pen.text(wording.count_sentence(count), bold=True), bar + pen.note(label)]


def places_lines(pen: Pen, places: Places) -> list[Text]:
    pegs, colors = len(places.chances), len(places.chances[0])
    pitch = min(6, max(1, (pen.width - 4) // pegs))
    in_figures = pitch >= 4

    def cell(chance: float) -> Text:
        if chance == 0:
            return pen.text(("·" if places.exact else "?").rjust(pitch), "frame")
        certain = chance == 1 and places.exact
        if in_figures:
            percent = 100 if certain else min(99, round(chance * 100))
            shown = f"{percent or '<1'}{'%' * (pitch > 4)}"
        else:
            # The root keeps the small chances of a large board apart.
            shown = "●" if certain else level(math.sqrt(chance))
        role = "good" if certain else "accent" if chance >= 2 / colors else "text"
        return pen.text(shown.rjust(pitch), role, bold=certain)

    numbers = (str(place + 1)[-max(1, pitch - 1) :].rjust(pitch) for place in range(pegs))
    lines = [pen.note("Chance in each place" if places.exact else "Estimated from a sample")]
    lines.append(pen.note("    " + "".join(numbers)))
    for color in range(colors):
        cells = (cell(place[color]) for place in places.chances)
        lines.append(Text.assemble(pen.look.peg(color), " ", *cells))
    key = "· ruled out" if places.exact else "? unseen, not ruled out"
    return [*lines, pen.note(key if in_figures else f"▁▄█ likelier  {key}")]


def deduction_lines(pen: Pen, deduction: Deduction, rows: Sequence[Row]) -> list[Text]:
    cited = [pen.row(index + 1, rows[index]) for index in deduction.rows]
    return [pen.text(wording.deduction_text(deduction, pen.name)), BLANK, *cited]


def codes_lines(pen: Pen, codes: Sequence[Code], first_index: int) -> list[Text]:
    """A click on one is a "code" with its place in the list, counted from `first_index`."""
    room = min(pen.width, 3 * len(codes[0]))
    drawn = (pen.code(code, room) for code in codes)
    return pen.flow(clickable(code, "code", index) for index, code in enumerate(drawn, first_index))


def offered_codes(advice: Advice) -> list[Code]:
    """What the "code" clicks in `guess_lines` and `shortlist_lines` are counted in."""
    return [*(split.guess for split in advice.splits), *advice.codes]


def guess_lines(pen: Pen, advice: Advice) -> list[Text]:
    return [
        clickable(pen.code(advice.best.guess), "code"),
        pen.text(wording.outlook(advice)),
        clickable(pen.note(f"Chosen by {advice.solver}"), "strategy"),
        *_footnotes(pen, advice),
    ]


def shortlist_lines(pen: Pen, advice: Advice) -> list[Text]:
    exact = advice.best.worst.exact
    lines = [pen.note("How each splits the codes" if exact else "Estimated from a sample")]
    tallest = max((share for split in advice.splits for share in split.shares), default=1)
    for index, split in enumerate(advice.splits):
        lines += _split_lines(pen, split, index, tallest)
    if any(split.could_win for split in advice.splits):
        lines.append(pen.note("★ could win now"))
    return lines + _footnotes(pen, advice)


def _split_lines(pen: Pen, split: Split, index: int, tallest: float) -> list[Text]:
    code = clickable(pen.code(split.guess, min(pen.width - 2, 3 * len(split.guess))), "code", index)
    code += pen.text(" ★" if split.could_win else "  ", "good")
    bars = "".join(level(share / tallest) for share in split.shares)
    chart = pen.text(bars[: max(0, pen.width - code.cell_len - 1)], "accent")
    if split.expected is None:
        worth = f"{'' if split.worst.exact else '~'}{split.bits:.2f} bits"
    else:
        worth = f"{split.expected:.2f} to go"
    figures = pen.flow([pen.note(wording.split_text(split)), pen.note(worth)], gap=2)
    return [Text.assemble(code, " ", chart), *figures]


def _footnotes(pen: Pen, advice: Advice) -> list[Text]:
    lines = []
    if why := wording.why_not_a_candidate(advice, pen.write):
        lines += [BLANK, pen.note(why)]
    if len(advice.codes) > 1:
        lines += [BLANK, pen.note("The codes left")]
        lines += codes_lines(pen, advice.codes, len(advice.splits))
    return lines


def funnel_lines(pen: Pen, counts: Sequence[Count]) -> list[Text]:
    """The codes left at the start and after each row, on a logarithmic scale."""
    whole = math.log2(counts[0].codes + 1)
    return [
        pen.note(f"{row or '':>2} ")
        + pen.text(f"{wording.count_short(count):>7} ")
        + pen.look.bar(math.log2(count.codes + 1) / whole, max(1, pen.width - 11), track=" ")
        for row, count in enumerate(counts)
    ]
