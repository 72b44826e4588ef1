"""Zheng's index exchange: count each colour, then try the colours place by place."""

from collections.abc import Generator

from mastermind_engine.feedback import Feedback
from mastermind_engine.rules import Code
from mastermind_engine.solvers.scripted import Script, Scripted

_MOST_DRAWS = 100_000  # known rows could answer every draw, none with no blacks


class Hopslries(Scripted):
    """Starts from all of the first colour; a lost black shows a place that was right already."""

    def _script(self) -> Script:
        if not self.rules.repeats:
            yield from self._exchange_by_swaps()
            return
        counts = []
        for color in range(self.rules.colors):
            counts.append((yield (color,) * self.rules.pegs).black)
        if sum(counts) != self.rules.pegs:
            return
        start = yield from self._start(counts)
        yield from self._exchange(*start, counts)

    def _start(self, counts: list[int]) -> Generator[Code, Feedback, tuple[Code, int]]:
        """The code to exchange pegs in, and its blacks, which leave the counts."""
        yield from ()
        black, counts[0] = counts[0], 0
        return (0,) * self.rules.pegs, black

    def _exchange(self, code: Code, black: int, unplaced: list[int]) -> Script:
        for place in range(self.rules.pegs):
            for color in [color for color, count in enumerate(unplaced) if count]:
                trial = (*code[:place], color, *code[place + 1 :])
                now = (yield trial).black
                if now > black:
                    code, black = trial, now
                    unplaced[color] -= 1
                    break
                if now < black:
                    break

    def _exchange_by_swaps(self) -> Script:
        """Without repeats no colour can be counted, and a new colour is swapped in if it is held.

        The right colour always gains a black and any other then loses one, so keeping each gain
        leaves the place right.
        """
        code = tuple(range(self.rules.pegs))
        black = (yield code).black
        for place in range(self.rules.pegs):
            for color in range(self.rules.colors):
                if color in code[: place + 1]:
                    continue
                swapped = color in code
                exchange = {color: code[place], code[place]: color}
                trial = tuple(exchange.get(peg, peg) for peg in code)
                change = (yield trial).black - black
                if change > 0:
                    code, black = trial, black + change
                if abs(change) > swapped:
                    break


class Hopsies(Hopslries):
    """Starts from a code with no blacks, and guesses at random until it has one."""

    def _start(self, counts: list[int]) -> Generator[Code, Feedback, tuple[Code, int]]:
        if 0 in counts:
            return (counts.index(0),) * self.rules.pegs, 0
        for draw in range(_MOST_DRAWS):
            code = self._random_code(draw)
            if (yield code).black == 0:
                return code, 0
        return (yield from super()._start(counts))
