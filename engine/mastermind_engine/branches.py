"""De Graaf's every-branch walks: follow each guess that minimax ranks first, not just the lowest."""

import functools
from collections import Counter

import numpy as np
from numpy.typing import NDArray

from mastermind_engine.errors import StrategyError
from mastermind_engine.pool import all_codes, as_code, score_many
from mastermind_engine.rules import Code, Rules
from mastermind_engine.trials import Tally

_LARGEST_BOARD = 1296
_MOST_COLORS = 8  # with more, few pegs leave so many ties that the paths explode


def walk_every_branch(rules: Rules, opening: Code, only_candidates: bool) -> Tally:
    """Paths by their length. Where some of the best guesses could win, those are followed.

    Where none could, all are followed, or with `only_candidates` just the lowest.
    """
    if rules.size > _LARGEST_BOARD or rules.colors > _MOST_COLORS:
        raise StrategyError(
            f"every branch can be walked to {_LARGEST_BOARD:,} codes and {_MOST_COLORS} colours, "
            f"not on {rules}"
        )
    codes, base = all_codes(rules), rules.pegs + 1
    win, tally = rules.pegs * base, Tally()
    scores = (score_many(codes, as_code(code)) for code in codes)
    answers = np.array([black.astype(np.intp) * base + white for black, white in scores])
    counters = np.arange(len(codes)) * base * base

    def after(pool: tuple[int, ...], given: NDArray[np.intp], times: int, paths: Counter[int]) -> None:
        parts: dict[int, list[int]] = {}
        for code, answer in zip(pool, given.tolist(), strict=True):
            parts.setdefault(answer, []).append(code)
        paths[1] += times * len(parts.pop(win, ()))
        for part in parts.values():
            for length, count in from_pool(tuple(part)).items():
                paths[length + 1] += times * count

    @functools.cache
    def from_pool(pool: tuple[int, ...]) -> Counter[int]:
        if len(pool) <= 2:
            return Counter([1] if len(pool) == 1 else [1, 1, 2, 2])
        given = answers[list(pool)]
        tally.evaluations += given.size
        sizes = np.bincount((given + counters).ravel(), minlength=len(codes) * base * base)
        worst = sizes.reshape(len(codes), -1).max(axis=1)
        best = np.flatnonzero(worst == worst.min())
        followed = np.intersect1d(best, pool)
        if not len(followed):
            followed = best[:1] if only_candidates else best
        paths: Counter[int] = Counter()
        for split, times in zip(
            *np.unique(given[:, followed].T, axis=0, return_counts=True), strict=True
        ):
            after(pool, split, int(times), paths)
        return paths

    first = int(np.flatnonzero((codes == opening).all(axis=1))[0])
    after(tuple(range(len(codes))), answers[first], 1, tally.lengths)
    tally.lengths = +tally.lengths
    return tally
