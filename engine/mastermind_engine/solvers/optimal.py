"""The lowest expected number of guesses, proved by branch and bound."""

from mastermind_engine.errors import StrategyError
from mastermind_engine.limit import Stop
from mastermind_engine.lookahead import Lookahead
from mastermind_engine.rules import Code
from mastermind_engine.solver import cut_short
from mastermind_engine.solvers.pooled import Pooled

_BUDGET = 150_000_000  # a few seconds, and four times more for each level of effort above 3


class Optimal(Pooled):
    """Uses no book. Keeps a whole game within the limit's `max_guesses`, if there is one."""

    def _choose(self, stop: Stop) -> Code:
        pool, cap = self._pool(), self._limit.max_guesses
        turns = None if cap is None else max(0, cap - len(self._rows))
        search = Lookahead(self.rules, pool, stop, turns, memory=18 if len(pool) > 400 else 12)
        budget = _BUDGET * 4 ** max(0, self._limit.effort - 3)
        line = search.best(budget)
        self.evaluations += search.work
        if line is not None:
            return line.guess
        if stop.requested:
            raise cut_short()
        if search.work < budget:
            raise StrategyError(f"no play is sure to finish this game within {cap} guesses")
        raise StrategyError("this position is beyond 'optimal' at this effort; 'auto' can take it")
