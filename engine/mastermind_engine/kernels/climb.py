"""Improve a guess, a peg at a time, by how it splits a sample of candidates."""

from typing import NamedTuple

import numpy as np

from mastermind_engine.kernels.clues import below
from mastermind_engine.kernels.compiler import Bytes, Indexes, Ints, inline, kernel, routine
from mastermind_engine.kernels.simd import LANES, Vector, at_most, equal, is_set, load, splat, store
from mastermind_engine.pool import Codes
from mastermind_engine.rules import Rules

# An answer is one byte: BLACK * blacks + hits. That is exact to 15 pegs; past them it merges only
# answers so far apart that one guess hardly ever gets both.
BLACK = 15
_ANSWERS = 256
_FEW = 160  # below this, visiting the codes twice is cheaper than clearing every counter


class Slope(NamedTuple):
    size: int
    repeats: bool
    places: Bytes  # [place, code]
    holdings: Bytes  # [colour, code]
    costs: Ints  # by a part's size
    bonus: int  # taken off for a guess that could win
    lean: int  # of 256: the share of the cost that is taken from the split by blacks alone
    answers: Bytes  # [2, code]: to the guess that is held, and to the one on trial
    sizes: Indexes  # four sets of counters, so that neighbours do not wait for each other
    counts: Ints  # [colour] of the guess that is held
    random: Ints


def slope_for(
    rules: Rules, codes: Codes, costs: Ints, bonus: int, seed: int, lean: int = 0
) -> Slope:
    size = len(codes)
    width = -(-size // LANES) * LANES
    places = np.zeros((rules.pegs, width), np.uint8)
    places[:, :size] = codes.T
    holdings = np.zeros((rules.colors, width), np.uint8)
    for colors in places:
        holdings[colors, np.arange(width)] += 1
    return Slope(
        size,
        rules.repeats,
        places,
        holdings,
        costs,
        bonus,
        lean,
        np.zeros((2, width), np.uint8),
        np.zeros(4 * _ANSWERS, np.int32),
        np.zeros(rules.colors, np.int64),
        np.array([seed], np.int64),
    )


@inline
def _black(slope: Slope, place: int, color: int, vector: int) -> Vector:
    row = place * (slope.places.shape[1] >> 5) + vector
    return equal(load(slope.places, row), splat(color)) & splat(BLACK)


@inline
def _lost_hit(slope: Slope, color: int, copies: int, vector: int) -> Vector:
    """Minus one where the last of so many pegs of the colour scores a hit."""
    row = color * (slope.places.shape[1] >> 5) + vector
    return at_most(splat(copies), load(slope.holdings, row))


@routine
def _cost(answers: Bytes, sizes: Indexes, costs: Ints, bonus: int, lean: int, win: int) -> int:
    cost = 0
    if len(answers) < _FEW:
        for given in answers:
            size = np.uint32(sizes[given])
            sizes[given] = size + 1
            cost += costs[size + np.uint32(1)] - costs[size]
        wins = sizes[win]
        for given in answers:
            sizes[given] = 0
        return cost - bonus * (wins == 1)  # type: ignore[no-any-return]
    first, second, third, fourth = sizes[:256], sizes[256:], sizes[512:], sizes[768:]
    rest = answers
    while len(rest) >= 4:
        first[rest[0]] += 1
        second[rest[1]] += 1
        third[rest[2]] += 1
        fourth[rest[3]] += 1
        rest = rest[4:]
    for given in rest:
        first[given] += 1
    for row in range(_ANSWERS // LANES):
        total = load(first, row) + load(second, row) + load(third, row) + load(fourth, row)
        store(first, row, total)
    by_blacks = 0
    for black in range(_ANSWERS // 16):
        members = 0
        for given in range(16 * black, 16 * black + 16):
            members += first[given]
            cost += costs[np.uint32(first[given])]
        by_blacks += costs[np.uint32(members)]
    cost += (by_blacks - cost) * lean >> 8
    wins = first[win]
    for given in range(4 * _ANSWERS):
        sizes[given] = 0
    return cost - bonus * (wins == 1)  # type: ignore[no-any-return]


@kernel
def climb(slope: Slope, guesses: Bytes, results: Ints, moves: int, heat: int, stop: Ints) -> None:
    """Try so many moves on each guess, in place, and write what it then costs.

    A move may cost up to `heat` at first, and nothing by the end.
    """
    pegs, colors, vectors = len(slope.places), len(slope.counts), slope.places.shape[1] >> 5
    counts, random, win = slope.counts, slope.random, (BLACK + 1) * len(slope.places) & 0xFF
    for index in range(len(guesses)):
        guess, held, trial = guesses[index], slope.answers[0], slope.answers[1]
        for color in range(colors):
            counts[color] = 0
        for place in range(pegs):
            color = guess[place]
            counts[color] += 1
            for vector in range(vectors):
                answers = load(held, vector) if place else splat(0)
                answers += _black(slope, place, color, vector)
                store(held, vector, answers - _lost_hit(slope, color, counts[color], vector))
        cost = _cost(held[: slope.size], slope.sizes, slope.costs, slope.bonus, slope.lean, win)

        for move in range(moves):
            if is_set(stop):
                break
            place = below(random, pegs)
            old, other = guess[place], -1
            if below(random, 3) == 0:
                other = below(random, pegs)
                new = guess[other]
            elif below(random, 2):
                new = below(random, colors)
            else:
                new = slope.places[place, below(random, slope.size)]  # a colour that is likely here
            if new == old or (other < 0 and counts[new] and not slope.repeats):
                continue
            for vector in range(vectors):
                answers = load(held, vector) + _black(slope, place, new, vector)
                answers -= _black(slope, place, old, vector)
                if other >= 0:
                    answers += _black(slope, other, old, vector) - _black(slope, other, new, vector)
                else:
                    answers += _lost_hit(slope, old, counts[old], vector)
                    answers -= _lost_hit(slope, new, counts[new] + 1, vector)
                store(trial, vector, answers)
            after = _cost(
                trial[: slope.size], slope.sizes, slope.costs, slope.bonus, slope.lean, win
            )
            cooled = max(0, heat - heat * move * 5 // (4 * moves))
            if after <= cost + (cooled * below(random, 256) >> 8):
                cost, held, trial, guess[place] = after, trial, held, new
                if other >= 0:
                    guess[other] = old
                else:
                    counts[old] -= 1
                    counts[new] += 1
        results[index] = cost
