"""What each level of effort may spend. Work is counted, never timed."""

from typing import NamedTuple

from mastermind_engine.limit import Limit


class Budgets(NamedTuple):
    """Each unit is roughly ten nanoseconds, except that of `climb`, which is roughly one."""

    lookahead: int  # vectors of guesses scored
    hunt: int  # annealing steps to find the first code that fits
    sample: int  # annealing steps to collect more
    sample_size: int
    climb: int  # sampled codes scored, over all guesses tried
    counting: int  # nodes of an exact count
    estimate: int  # annealing steps of an estimated one


_M = 1_000_000
# The default, 3, is sized to keep a 16×16 move well under 0.3 s.
_LEVELS = {
    1: Budgets(0, 20 * _M, 0, 2, 0, 4 * _M, 2 * _M),
    2: Budgets(2 * _M, 20 * _M, 1 * _M, 2048, 8 * _M, 8 * _M, 4 * _M),
    3: Budgets(12 * _M, 30 * _M, 8 * _M, 8192, 80 * _M, 25 * _M, 12 * _M),
    4: Budgets(50 * _M, 100 * _M, 30 * _M, 16384, 300 * _M, 100 * _M, 40 * _M),
    5: Budgets(200 * _M, 400 * _M, 120 * _M, 32768, 1200 * _M, 400 * _M, 150 * _M),
}


def budgets_for(limit: Limit) -> Budgets:
    return _LEVELS[limit.effort]
