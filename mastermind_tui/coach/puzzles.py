"""Puzzles: rows with exactly one solution, none of them needless.

A seed must mean the same puzzle in every version, so all chance comes from `seeded_code`.
"""

import functools
import itertools
import operator
from collections.abc import Iterable, Sequence

from mastermind_engine import Code, Row, Rules, Stop, score
from mastermind_engine.maker import seeded_code
from mastermind_tui.coach.codesets import MOST_CODES, CodeSets, code_sets
from mastermind_tui.coach.position import give_up_if
from mastermind_tui.coach.values import Difficulty, Puzzle
from mastermind_tui.errors import InputError

_ATTEMPTS = 2500
_ROWS_DRAWN = 200


def generate(rules: Rules, difficulty: Difficulty, seed: int, stop: Stop) -> Puzzle:
    if rules.size > MOST_CODES:
        raise InputError(f"puzzles need a board of at most {MOST_CODES:,} codes; {rules} has more")
    sets = code_sets(rules)
    for attempt in range(_ATTEMPTS):
        give_up_if(stop)
        label = f"puzzle/{difficulty}/{seed}/{attempt}"
        solution = seeded_code(rules, label)
        clues = _draw(rules, sets, solution, label, difficulty)
        if clues and measure(sets, list(clues.values())) is difficulty:
            return Puzzle(rules, difficulty, seed, tuple(clues), solution)
    raise InputError(f"found no {difficulty} puzzle on {rules}; try another board or difficulty")


def _common(sets: CodeSets, clues: Iterable[int]) -> int:
    return functools.reduce(operator.and_, clues, sets.everything)


def _draw(
    rules: Rules, sets: CodeSets, solution: Code, label: str, difficulty: Difficulty
) -> dict[Row, int]:
    """Rows, each with the codes that fit it, that pin the solution down with none to spare."""
    clues: dict[Row, int] = {}
    left = sets.everything
    for index in range(_ROWS_DRAWN):
        if left.bit_count() == 1:
            break
        guess = seeded_code(rules, f"{label}/{index}")
        row = Row(guess, score(solution, guess))
        # A row can be used by itself mostly when one of its numbers is nought.
        if guess == solution or (difficulty is Difficulty.EASY and all(row.feedback)):
            continue
        clues[row] = sets.fitting(row)
        left &= clues[row]
    else:
        return {}
    for spare in list(clues):
        others = (codes for row, codes in clues.items() if row != spare)
        if _common(sets, others).bit_count() == 1:
            del clues[spare]
    return clues


def measure(sets: CodeSets, clues: Sequence[int]) -> Difficulty:
    """By the rows that a solver with pencil notes must weigh at once: one, two, or more."""
    if noted_codes(1, sets, clues) == 1:
        return Difficulty.EASY
    return Difficulty.MEDIUM if noted_codes(2, sets, clues) == 1 else Difficulty.HARD


def noted_codes(at_once: int, sets: CodeSets, clues: Sequence[int]) -> int:
    """How many codes the notes allow when weighing so many rows at once adds no more to them.

    The notes say which colours each place may hold, and how often each colour may appear.
    """
    open_notes = [codes for notes in (*sets.at, *sets.holding) for codes in notes if codes]
    groups = [_common(sets, group) for group in itertools.combinations(clues, at_once)]
    noted, before = sets.everything, 0
    while noted != before:
        before = noted
        for group in groups:
            fitting = noted & group
            still_open = []
            for note in open_notes:
                if note & fitting:
                    still_open.append(note)
                else:
                    noted &= ~note
            open_notes = still_open
    return noted.bit_count()
