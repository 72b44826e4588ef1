"""A good guess without compiled code, for the first moments after installing."""

from collections.abc import Sequence

import numpy as np

from mastermind_engine import costs
from mastermind_engine.books import book_guess
from mastermind_engine.feedback import Row
from mastermind_engine.pool import Codes, all_codes, as_code, keep_fitting, score_many, thinned
from mastermind_engine.rules import Code, Rules
from mastermind_engine.solver import contradiction
from mastermind_engine.survey import FILTERED

_PAIRS = 2_000_000  # of a guess and a code, scored for one ranking
_MOST_CODES = 700


def ranked_guesses(rules: Rules, codes: Codes) -> Codes:
    """Guesses by how they split these candidates, best first; a sample of both if they are many."""
    codes = thinned(codes, _MOST_CODES, 0)
    guesses = codes
    if rules.size <= FILTERED:
        guesses = np.concatenate([codes, thinned(all_codes(rules), _PAIRS // len(codes), 0)])
    base = rules.pegs + 1
    sizes = np.zeros((len(guesses), base * base), np.int16)
    for code in codes:
        black, white = score_many(guesses, as_code(code))
        sizes[np.arange(len(guesses)), black.astype(np.intp) * base + white] += 1
    sizes[:, rules.pegs * base] = 0
    totals = costs.likely_totals(rules, len(codes))[sizes].sum(axis=1)
    return guesses[np.argsort(totals, kind="stable")]


def quick_guess(rules: Rules, rows: Sequence[Row]) -> tuple[Code, str] | None:
    """A guess and the name of its method, or None on a board that is too large."""
    if (guess := book_guess(rules, rows)) is not None:
        return guess, "book"
    if rules.size > FILTERED:
        return None
    codes = keep_fitting(all_codes(rules), rows)
    if not len(codes):
        raise contradiction()
    if len(codes) <= 2:
        return as_code(codes[0]), "optimal"
    return as_code(ranked_guesses(rules, codes)[0]), "one-step"
