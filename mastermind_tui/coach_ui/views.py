"""The coach's findings as lines of text, for the hint panel and the assistant."""

import math
from collections.abc import Sequence

from rich.text import Text

from mastermind_engine import Code, Row, Rules
from mastermind_tui.coach import wording
from mastermind_tui.coach.values import Advice, Count, Deduction, Places, Split
from mastermind_tui.coach_ui.sheet import BLANK, Pen, spaced
from mastermind_tui.ui.widgets.drawn import clickable

LEVELS = " ▁▂▃▄▅▆▇█"
_MOST_NAMED = 6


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


def places_lines(pen: Pen, places: Places, height: int) -> list[Text]:
    """By the width: a bar and a percentage, a percentage, or its tens digit alone."""
    pegs, colors = len(places.chances), len(places.chances[0])
    pitch = min(12, max(1, (pen.width - 4) // pegs))
    bar = pitch - 6 if pitch >= 9 else 0
    figure = 5 if bar else pitch
    likeliest = max(map(max, places.chances))

    def cell(chance: float) -> Text:
        if chance == 0:
            return pen.note(("·" if places.exact else "?").rjust(figure).ljust(pitch))
        certain = chance == 1 and places.exact
        percent = 100 if certain else min(99, round(chance * 100))
        role = "good" if certain else "accent" if chance >= 2 / colors else "text"
        if certain and pitch < 4:
            shown = "★"
        elif pitch >= 3:
            shown = f"{percent or '<1'}{'%' * (pitch > 4)}"
        else:
            shown = str(percent // 10 or "-")
        text = pen.text(shown.rjust(figure), "muted" if shown == "-" else role, bold=certain)
        return (
            Text.assemble(text, " ", pen.look.bar(chance / likeliest, bar, track=" "))
            if bar
            else text
        )

    numbers = (str(place + 1)[-max(1, pitch - 1) :] for place in range(pegs))
    head = [pen.note("Chance in each place" if places.exact else "Estimated from a sample")]
    if pitch <= 4:
        head.append(pen.note("In percent" if pitch >= 3 else "3 is 30–39%, - under 10%"))
    columns = "".join(number.rjust(figure).ljust(pitch) for number in numbers)
    head.append(pen.text(f"    {columns}", "muted", bold=True))
    grid = [
        Text.assemble(pen.look.peg(color), " ", *(cell(place[color]) for place in places.chances))
        for color in range(colors)
    ]
    key = "· ruled out" + "  ★ certain" * (pitch < 4) if places.exact else "? unseen, not ruled out"
    lines = [*head, *spaced([*grid, pen.note(key)], height - len(head) - 1)]
    return [BLANK] * (len(lines) < height) + lines


def deduction_lines(pen: Pen, deduction: Deduction, rows: Sequence[Row]) -> list[Text]:
    cited = [pen.row(index + 1, rows[index]) for index in deduction.rows]
    many = len(deduction.facts) + len(deduction.facts[0].others) > _MOST_NAMED
    name = (lambda color: pen.write((color,))) if many else pen.name
    return [pen.text(wording.deduction_text(deduction, name)), BLANK, *spaced(cited, 7)]


def codes_lines(pen: Pen, codes: Sequence[Code], first_index: int) -> list[Text]:
    """A click on one is a "code" with its place in the list, counted from `first_index`."""
    # Pegs stacked in a list run together into stripes; symbols are easier to scan.
    written = [pen.write(code) for code in codes]
    column = min(pen.width, max(map(len, written)))
    drawn = (pen.text(text.ljust(column)) for text in written)
    targets = (clickable(code, "code", index) for index, code in enumerate(drawn, first_index))
    return pen.flow(targets, gap=4 if pen.alphabet and pen.alphabet.gap else 2)


def offered_codes(advice: Advice) -> list[Code]:
    """What the "code" clicks in `guess_lines` and `shortlist_lines` are counted in."""
    return [*(split.guess for split in advice.splits), *advice.codes]


def guess_lines(pen: Pen, advice: Advice) -> list[Text]:
    return [
        clickable(pen.code(advice.best.guess), "code"),
        *pen.flow(map(pen.text, wording.outlook(advice)), gap=1),
        clickable(pen.note(f"Chosen by {advice.solver}"), "strategy"),
        *_footnotes(pen, advice),
    ]


def shortlist_lines(pen: Pen, advice: Advice, roomy: bool) -> list[Text]:
    exact = advice.best.worst.exact
    caption = pen.note("How each splits the codes" if exact else "Estimated from a sample")
    lines = [BLANK] * roomy + [caption]
    tallest = max((share for split in advice.splits for share in split.shares), default=1)
    most_groups = max(len(split.shares) for split in advice.splits)
    for index, split in enumerate(advice.splits):
        lines += [BLANK] * roomy + _split_lines(pen, split, index, tallest, most_groups)
    lines += [BLANK] * roomy
    if any(split.could_win for split in advice.splits):
        lines.append(pen.note("★ could win now"))
    if advice.best.expected and advice.count.codes > 1:
        lines.append(pen.note("To go: guesses, on average"))
    return lines + _footnotes(pen, advice)


def _split_lines(
    pen: Pen, split: Split, index: int, tallest: float, most_groups: int
) -> list[Text]:
    code = clickable(pen.code(split.guess, min(pen.width - 2, 3 * len(split.guess))), "code", index)
    code += pen.text(" ★" if split.could_win else "  ", "good")
    room = max(0, pen.width - code.cell_len - 2)
    gap = " " * (room >= 2 * most_groups)
    chart = pen.text(gap.join(level(share / tallest) for share in split.shares)[:room], "accent")
    figures = wording.split_figures(split)
    if len(", ".join(figures)) > pen.width:
        del figures[2:]
    return [Text.assemble(code, " ", chart), pen.text(", ".join(figures))]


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
