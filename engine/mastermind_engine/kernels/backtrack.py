"""Every code that fits: the palettes that fit the hits, then their orders that fit the blacks."""

from typing import NamedTuple

import numpy as np

from mastermind_engine.kernels.clues import RowTables, copy_code, in_vectors
from mastermind_engine.kernels.compiler import Bytes, Ints, inline, kernel
from mastermind_engine.kernels.simd import (
    LANES,
    at_most,
    is_set,
    lane_bits,
    larger,
    load,
    lowest_bit,
    smaller,
    splat,
    store,
)

WORK, FOUND = range(2)  # cells of `Trail.progress`
_ALL_LANES = (1 << LANES) - 1


class Trail(NamedTuple):
    """Vectors are by row. What a row still needs is unsigned, so too much wraps to too little."""

    copies: Ints  # [colour]: the most pegs that may have it
    black_for: Bytes
    hit_for: Bytes
    hits_after: Bytes  # like `hit_for`: the most hits that later pegs of a sorted palette can add
    votes: Ints  # [place, colour]: the blacks that it scores over all rows
    hits_needed: Bytes  # [depth]
    blacks_needed: Bytes  # [depth]
    blacks_after: Bytes  # [depth]: the most that the palette can score from here on
    vote_bounds: Ints  # [depth]: still needed, the least and the most that can be scored
    counts: Ints  # [colour]
    ascending: Ints  # the palette so far
    slots: Ints  # [slot]: the palette's colour and how many are unplaced
    untried: Ints  # [depth]: a bit for each slot
    code: Bytes
    progress: Ints


def trail_for(tables: RowTables, copies: Ints) -> Trail:
    pegs, colors, _ = tables.black_for.shape
    hit_for = tables.hit_for.reshape(colors * pegs, -1)
    hits_after = np.cumsum(hit_for[::-1], axis=0, dtype=np.uint8)[::-1] - hit_for

    def stack(first: Bytes) -> Bytes:
        return np.repeat(in_vectors(first)[None], pegs + 1, axis=0)

    vote_bounds = np.zeros((pegs + 1, 3), np.int64)
    vote_bounds[0, 0] = tables.blacks.sum()
    return Trail(
        copies,
        in_vectors(tables.black_for.reshape(colors * pegs, -1)),
        in_vectors(hit_for),
        in_vectors(hits_after),
        np.ascontiguousarray(tables.black_for.sum(axis=2, dtype=np.int64)),
        stack(tables.hits),
        stack(tables.blacks),
        stack(np.zeros_like(tables.blacks)),
        vote_bounds,
        np.zeros(colors, np.int64),
        np.zeros(pegs + 1, np.int64),
        np.zeros((pegs, 2), np.int64),
        np.zeros(pegs + 1, np.int64),
        np.zeros(pegs, np.uint8),
        np.zeros(2, np.int64),
    )


MAX_SLOTS = 62  # a palette's colours are bits of one word


@inline
def _advance(needed: Bytes, depth: int, gain: Bytes, row: int, after: Bytes, at: int) -> bool:
    """Score one more peg; whether every row can still get what it needs."""
    vectors, left = needed.shape[1], splat(len(needed) - depth - 2)
    for vector in range(vectors):
        rest = load(needed, depth * vectors + vector) - load(gain, row * vectors + vector)
        most = smaller(left, load(after, at * vectors + vector))
        if lane_bits(at_most(rest, most)) != _ALL_LANES:
            return False
        store(needed, (depth + 1) * vectors + vector, rest)
    return True


@inline
def _lay_out(trail: Trail) -> int:
    """Fill the slots and the bounds for a finished palette; return a bit for each slot."""
    pegs, colors, vectors = len(trail.code), len(trail.counts), trail.black_for.shape[1]
    used = 0
    for place in range(pegs):
        color = trail.ascending[place]
        if place == 0 or color != trail.ascending[place - 1]:
            trail.slots[used, 0], trail.slots[used, 1] = color, trail.counts[color]
            used += 1
    for place in range(pegs - 1, 0, -1):
        least, most = 1 << 30, 0
        for slot in range(used):
            votes = trail.votes[place, trail.slots[slot, 0]]
            least, most = min(least, votes), max(most, votes)
        trail.vote_bounds[place, 1] = trail.vote_bounds[place + 1, 1] + least
        trail.vote_bounds[place, 2] = trail.vote_bounds[place + 1, 2] + most
        for vector in range(vectors):
            scores = splat(0)
            for slot in range(used):
                row = place * colors + trail.slots[slot, 0]
                scores = larger(scores, load(trail.black_for, row * vectors + vector))
            scores += load(trail.blacks_after, (place + 1) * vectors + vector)
            store(trail.blacks_after, place * vectors + vector, scores)
    trail.progress[WORK] += pegs * used * vectors // 4
    return (1 << used) - 1


@inline
def _order(trail: Trail, budget: int, enough: int, codes: Bytes, totals: Ints, stop: Ints) -> bool:
    """Try every order of a finished palette; False if that was cut short."""
    pegs, colors, slots, bounds = len(trail.code), len(trail.counts), trail.slots, trail.vote_bounds
    needed, after, untried = trail.blacks_needed, trail.blacks_after, trail.untried
    left = choices = _lay_out(trail)
    work, place = trail.progress[WORK], 0
    while True:
        if choices == 0:
            if place == 0:
                trail.progress[WORK] = work
                return True
            if work > budget or is_set(stop):
                return False
            # The slot that was placed is still the lowest bit of what was left to try.
            place -= 1
            slot = lowest_bit(untried[place])
            slots[slot, 1] += 1
            left |= 1 << slot
            choices = untried[place] & (untried[place] - 1)
            continue
        slot = lowest_bit(choices)
        color = slots[slot, 0]
        votes = bounds[place, 0] - trail.votes[place, color]
        work += needed.shape[1]
        if bounds[place + 1, 1] <= votes <= bounds[place + 1, 2] and _advance(
            needed, place, trail.black_for, place * colors + color, after, place + 1
        ):
            trail.code[place] = color
            if place + 1 < pegs:
                untried[place], bounds[place + 1, 0] = choices, votes
                slots[slot, 1] -= 1
                left ^= (slots[slot, 1] == 0) << slot
                choices, place = left, place + 1
                continue
            if trail.progress[FOUND] < len(codes):
                copy_code(trail.code, codes[trail.progress[FOUND]])
            trail.progress[FOUND] += 1
            totals[trail.counts[colors - 1]] += 1
            if trail.progress[FOUND] >= enough:
                return False
        choices &= choices - 1


@kernel
def backtrack(
    trail: Trail, budget: int, enough: int, codes: Bytes, totals: Ints, stop: Ints
) -> bool:
    """Whether the search ran to its end, within the budget and short of `enough` codes.

    `codes` receives the first ones, and `totals` counts all by their pegs of the last colour.
    """
    pegs, counts, ascending = len(trail.code), trail.counts, trail.ascending
    depth = color = 0
    while trail.progress[WORK] <= budget and not is_set(stop):
        if color == len(counts) or depth == pegs:
            if depth == 0:
                return True
            if depth == pegs and not _order(trail, budget, enough, codes, totals, stop):
                return False
            depth -= 1
            counts[ascending[depth]] -= 1
            color = ascending[depth] + 1
            continue
        row = color * pegs + counts[color]
        trail.progress[WORK] += trail.hit_for.shape[1]
        if counts[color] < trail.copies[color] and _advance(
            trail.hits_needed, depth, trail.hit_for, row, trail.hits_after, row
        ):
            ascending[depth] = color
            counts[color] += 1
            depth += 1
        else:
            color += 1
    return False
