"""Compare guesses in a position, for a coach."""

import functools
from collections.abc import Sequence

import numpy as np

from mastermind_engine.feedback import Row
from mastermind_engine.limit import Limit, Stop
from mastermind_engine.pool import all_codes, as_code, keep_fitting, partition, parts
from mastermind_engine.quick import ranked_guesses
from mastermind_engine.registry import create_solver
from mastermind_engine.rules import Code, Rules
from mastermind_engine.solver import contradiction
from mastermind_engine.survey import survey

# By pegs, the most colours on which any position is solved within about a tenth of a second.
_LIVE_COLORS = (100, 8, 8, 6, 3, 2, 2, 2)
_RUNNERS_UP = 200  # looked through for different splits


def best_guesses(
    rules: Rules, rows: Sequence[Row], top: int = 5, limit: Limit = Limit()
) -> list[Code]:
    """The choice of `auto`, then other good guesses, no two with parts of the same sizes."""
    solver = create_solver("auto", rules, limit=limit)
    for row in rows:
        solver.observe(*row)
    guesses = [solver.guess()]
    codes = survey(rules, rows, limit).codes
    if len(codes):
        guesses += map(as_code, ranked_guesses(rules, codes)[:_RUNNERS_UP])
    by_split: dict[object, Code] = {}
    for guess in guesses:
        sizes = partition(codes, guess)
        wins = (rules.pegs, 0) in sizes
        if len(by_split) < top and (not by_split or wins or len(sizes) > 1):
            by_split.setdefault((wins, *sorted(sizes.values())), guess)
    return list(by_split.values())


def expected_guesses(rules: Rules, rows: Sequence[Row], guess: Code | None = None) -> float | None:
    """The guesses still needed on average if this one, or the best, is followed by optimal play.

    None on boards that are too large to solve at once.
    """
    if rules.pegs > len(_LIVE_COLORS) or rules.colors > _LIVE_COLORS[rules.pegs - 1]:
        return None
    codes = keep_fitting(all_codes(rules), rows)
    if not len(codes):
        raise contradiction()
    if guess is None:
        return _optimal_total(rules, codes.tobytes()) / len(codes)
    later = sum(
        _optimal_total(rules, codes[members].tobytes())
        for answer, members in parts(codes, guess).items()
        if answer.black < rules.pegs
    )
    return 1 + later / len(codes)


@functools.lru_cache(maxsize=1024)
def _optimal_total(rules: Rules, pegs: bytes) -> int:
    from mastermind_engine.lookahead import Lookahead

    codes = np.frombuffer(pegs, np.uint8).reshape(-1, rules.pegs)
    line = Lookahead(rules, codes, Stop(), memory=16 if len(codes) > 100 else 10).best()
    assert line is not None
    return line.total
