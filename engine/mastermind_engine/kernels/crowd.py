"""The walk of `anneal`, for 32 codes at once, one in each lane.

All lanes try the same places, or the same place and colour, and each takes or leaves the move by
its own chance. A step then needs no gather and no branch, and costs little more than a lone code's.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mastermind_engine.feedback import Row
from mastermind_engine.kernels.anneal import RECOLORINGS
from mastermind_engine.kernels.basket import Basket, offer
from mastermind_engine.kernels.compiler import Bytes, Ints, inline, kernel
from mastermind_engine.kernels.simd import (
    LANES,
    Vector,
    absolute,
    at_most,
    choose,
    equal,
    is_set,
    lane_bits,
    load,
    look_up,
    lowest_bit,
    mix,
    splat,
    store,
)
from mastermind_engine.pool import random_codes, score_many
from mastermind_engine.rules import Rules

MOST_ROWS = 63  # a move changes the energy by up to two a row, which must fit a signed byte
LEVEL = 128  # a tolerance, or a rise, of nothing


class Crowd(NamedTuple):
    """The last axis is the lane, except in `holdings`."""

    repeats: bool
    guesses: Bytes  # [place, row]
    holdings: Bytes  # [row, colour]: how many its guess has
    held: Bytes  # [colour, row]: the same, in every lane
    codes: Bytes  # [place]
    residuals: Bytes  # [blacks or hits, row]
    trial: Bytes  # the same, after the move on trial
    code: Bytes
    random: Ints


def takes(rules: Rules, rows: Sequence[Row]) -> bool:
    return rules.colors <= LANES and 0 < len(rows) <= MOST_ROWS


def crowd_for(rules: Rules, rows: Sequence[Row], seed: int) -> Crowd:
    codes = random_codes(rules, LANES, seed)
    guesses = np.array([row.guess for row in rows], np.uint8)
    holdings = (guesses[:, :, None] == np.arange(LANES)).sum(axis=1, dtype=np.uint8)
    residuals = np.empty((2, len(rows), LANES), np.uint8)
    for index, (guess, feedback) in enumerate(rows):
        black, white = score_many(codes, guess)
        residuals[:, index] = black - feedback.black, black + white - sum(feedback)
    return Crowd(
        rules.repeats,
        np.repeat(guesses.T[:, :, None], LANES, axis=2),
        holdings,
        np.repeat(holdings.T[: rules.colors, :, None], LANES, axis=2),
        np.array(codes.T, order="C"),
        residuals,
        np.empty_like(residuals),
        np.empty(rules.pegs, np.uint8),
        np.array([seed], np.int64),
    )


@inline
def _try_swap(crowd: Crowd, first: int, second: int) -> Vector:
    """The energy in blacks after it."""
    rows, energy = len(crowd.holdings), splat(0)
    one, other = load(crowd.codes, first), load(crowd.codes, second)
    for row in range(rows):
        here, there = (
            load(crowd.guesses, first * rows + row),
            load(crowd.guesses, second * rows + row),
        )
        lost, gained = (
            equal(one, here) + equal(other, there),
            equal(other, here) + equal(one, there),
        )
        black = load(crowd.residuals, row) + lost - gained
        store(crowd.trial, row, black)
        energy += absolute(black)
    return energy


@inline
def _try_color(crowd: Crowd, place: int, color: int) -> tuple[Vector, Vector, Vector]:
    """The energies in blacks and in hits after it, and the lanes where it is a legal change."""
    rows, old, new = len(crowd.holdings), load(crowd.codes, place), splat(color)
    olds, news = splat(0), splat(1)
    for other in range(len(crowd.codes)):
        olds -= equal(load(crowd.codes, other), old)
        news -= equal(load(crowd.codes, other), new)
    black_energy = hit_energy = splat(0)
    for row in range(rows):
        here = load(crowd.guesses, place * rows + row)
        black = load(crowd.residuals, row) + equal(old, here) - equal(new, here)
        lost = at_most(olds, look_up(load(crowd.holdings, row), old))
        gained = at_most(news, load(crowd.held, color * rows + row))
        hits = load(crowd.residuals, rows + row) + lost - gained
        store(crowd.trial, row, black)
        store(crowd.trial, rows + row, hits)
        black_energy += absolute(black)
        hit_energy += absolute(hits)
    legal = equal(equal(old, new), splat(0)) if crowd.repeats else equal(news, splat(1))
    return black_energy, hit_energy, legal


@inline
def _offer_fitting(crowd: Crowd, lanes: int, basket: Basket) -> int:
    """Energies wrap around in a byte, so the residuals have the last word."""
    off, found = splat(0), 0
    for row in range(2 * len(crowd.holdings)):
        off |= load(crowd.residuals, row)
    lanes &= lane_bits(equal(off, splat(0)))
    while lanes:
        for place in range(len(crowd.code)):
            crowd.code[place] = crowd.codes[place, lowest_bit(lanes)]
        found += offer(basket, crowd.code)
        lanes &= lanes - 1
    return found


@kernel
def mill(
    crowd: Crowd, tolerances: Bytes, steps: int, enough: int, basket: Basket, stop: Ints
) -> int:
    """Walk on, and return the new codes kept, ending early once they are `enough`.

    Each step draws a row of `tolerances`: for each lane, LEVEL plus the highest rise that it takes.
    """
    codes, pegs, rows = crowd.codes, len(crowd.codes), len(crowd.holdings)
    stream, cycle, none = crowd.random[0], RECOLORINGS, splat(0)
    crowd.random[0] += steps
    blacks = hits = none
    for row in range(rows):
        blacks += absolute(load(crowd.residuals, row))
        hits += absolute(load(crowd.residuals, rows + row))
    taken, found = equal(none, none), 0
    for step in range(steps):
        fitting = lane_bits(taken & equal(blacks | hits, none))
        if fitting:
            found += _offer_fitting(crowd, fitting, basket)
        if found >= enough or is_set(stop):
            break
        bits = mix(stream + step)
        place, pick = (bits & 0x7FFF) * pegs >> 15, bits >> 15 & 0x7FFF
        tolerance = load(tolerances, (bits >> 30 & 0xFFFF) * len(tolerances) >> 16)
        recolors, old = cycle & 1, load(codes, place)
        cycle = cycle >> 1 | recolors << 4
        if recolors:
            color = pick * len(crowd.held) >> 15
            after, hits_after, taken = _try_color(crowd, place, color)
            taken &= at_most(splat(LEVEL) + after + hits_after - blacks - hits, tolerance)
            hits = choose(taken, hits_after, hits)
            store(codes, place, choose(taken, splat(color), old))
        else:
            other = pick * pegs >> 15
            after, new = _try_swap(crowd, place, other), load(codes, other)
            taken = at_most(splat(LEVEL) + after - blacks, tolerance) & equal(equal(old, new), none)
            store(codes, place, choose(taken, new, old))
            store(codes, other, choose(taken, old, new))
        blacks = choose(taken, after, blacks)
        for row in range(rows << recolors):
            kept = choose(taken, load(crowd.trial, row), load(crowd.residuals, row))
            store(crowd.residuals, row, kept)
    return found
