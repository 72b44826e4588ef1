"""Rows as vectors, so that a change to a code is scored against all of them at once.

A code's residual holds, for each row, how far its blacks and its hits (or whites) are from the
row's. Its energy is the sum of their sizes, and zero if it fits. Moving a peg adds two prepared
vectors and takes two away.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mastermind_engine.feedback import Row
from mastermind_engine.kernels.compiler import Bytes, Ints, inline, routine
from mastermind_engine.kernels.simd import LANES, Vector, load, magnitude, mix, store
from mastermind_engine.rules import Rules

Move = tuple[int, int, int, int]
"""Rows of `Clues.steps`: two to add, two to take away."""


class RowTables(NamedTuple):
    """The last axis is the row."""

    black_for: Bytes  # [place, colour]: this peg scores a black
    hit_for: Bytes  # [colour, k]: a further peg of the colour, after k, scores a hit
    blacks: Bytes
    hits: Bytes


def row_tables(
    rules: Rules, rows: Sequence[Row], allowed: NDArray[np.bool_] | None = None
) -> RowTables:
    guesses = np.array([row.guess for row in rows], np.uint8).reshape(-1, rules.pegs)
    answers = np.array([row.feedback for row in rows], np.uint8).reshape(-1, 2)
    black_for = guesses.T[:, None, :] == np.arange(rules.colors)[:, None]
    hit_for = black_for.sum(axis=0)[:, None, :] > np.arange(rules.pegs)[:, None]
    if allowed is not None:
        # One more row, with no blacks, that matches every forbidden peg.
        black_for = np.dstack([black_for, ~allowed])
        hit_for = np.dstack([hit_for, np.zeros_like(allowed.T)])
        answers = np.vstack([answers, np.zeros((1, 2), np.uint8)])
    hits = answers.sum(axis=1, dtype=np.uint8)
    return RowTables(black_for.view(np.uint8), hit_for.view(np.uint8), answers[:, 0], hits)


def in_vectors(lanes: Bytes) -> Bytes:
    """Pad the last axis with zeros to whole vectors, and fold it into [vector, lane]."""
    vectors = max(1, -(-lanes.shape[-1] // LANES))
    padded = np.zeros((*lanes.shape[:-1], vectors * LANES), np.uint8)
    padded[..., : lanes.shape[-1]] = lanes
    return padded.reshape(*lanes.shape[:-1], vectors, LANES)


class Walker(NamedTuple):
    """The rows, and one code that moves about under them."""

    repeats: bool
    steps: Bytes  # [`black_for` flattened, then `hit_for`, vector, lane]
    blank: Bytes  # the residual of a code with no pegs
    residual: Bytes
    code: Bytes
    counts: Ints  # [colour]
    random: Ints  # one cell: the position in a random stream


def walker_for(rules: Rules, tables: RowTables, seed: int, *, whites: bool = False) -> Walker:
    count, rows = rules.pegs * rules.colors, len(tables.blacks)
    black_for, hit_for = tables.black_for.reshape(count, rows), tables.hit_for.reshape(count, rows)
    steps = np.zeros((2 * count, 2 * rows), np.uint8)
    steps[:count, :rows], steps[count:, rows:] = black_for, hit_for
    if whites:
        steps[:count, rows:] = -black_for
    second = tables.hits - tables.blacks if whites else tables.hits
    blank = in_vectors(-np.concatenate([tables.blacks, second]))
    return Walker(
        rules.repeats,
        in_vectors(steps),
        blank,
        blank.copy(),
        np.zeros(rules.pegs, np.uint8),
        np.zeros(rules.colors, np.int64),
        np.array([seed], np.int64),
    )


@inline
def below(random: Ints, count: int) -> int:
    """The stream's next number, from 0 to `count - 1`."""
    random[0] += 1
    return (mix(random[0]) >> 32) * count >> 31


@inline
def copy_code(source: Bytes, target: Bytes) -> None:
    for place in range(len(target)):
        target[place] = source[place]


@inline
def place_of(code: Bytes, color: int) -> int:
    """The first place that has the colour, or -1."""
    for place in range(len(code)):
        if code[place] == color:
            return place
    return -1


@routine
def put(code: Bytes, place: int, color: int, repeats: bool) -> None:
    """Set a peg. Without repeats, a peg that has the colour already takes the old one."""
    other = -1 if repeats else place_of(code, color)
    if other >= 0:
        code[other] = code[place]
    code[place] = color


@routine
def randomize(code: Bytes, colors: int, repeats: bool, random: Ints) -> None:
    for place in range(len(code)):
        color = below(random, colors)
        while not repeats and place_of(code[:place], color) >= 0:
            color = below(random, colors)
        code[place] = color


@routine
def start_from(walker: Walker, code: Bytes) -> int:
    """Move the walker to a code and return its energy."""
    pegs, colors, vectors = len(code), len(walker.counts), len(walker.blank)
    energy = 0
    for vector in range(vectors):
        for color in range(colors):
            walker.counts[color] = 0
        residual = load(walker.blank, vector)
        for place in range(pegs):
            color = walker.code[place] = code[place]
            hit = (colors + color) * pegs + walker.counts[color]
            residual += load(walker.steps, (place * colors + color) * vectors + vector)
            residual += load(walker.steps, hit * vectors + vector)
            walker.counts[color] += 1
        store(walker.residual, vector, residual)
        energy += magnitude(residual)
    return energy


@inline
def recoloring(walker: Walker, place: int, color: int) -> Move:
    """The colour must differ from the peg's own."""
    pegs, colors, old = len(walker.code), len(walker.counts), walker.code[place]
    return (
        place * colors + color,
        (colors + color) * pegs + walker.counts[color],
        place * colors + old,
        (colors + old) * pegs + walker.counts[old] - 1,
    )


@inline
def swapping(walker: Walker, first: int, second: int) -> Move:
    colors, one, other = len(walker.counts), walker.code[first], walker.code[second]
    return (
        first * colors + other,
        second * colors + one,
        first * colors + one,
        second * colors + other,
    )


@inline
def _residual_after(walker: Walker, move: Move, vector: int) -> Vector:
    steps, vectors = walker.steps, len(walker.blank)
    gained = load(steps, move[0] * vectors + vector) + load(steps, move[1] * vectors + vector)
    lost = load(steps, move[2] * vectors + vector) + load(steps, move[3] * vectors + vector)
    return load(walker.residual, vector) + gained - lost


@inline
def energy_after(walker: Walker, move: Move) -> int:
    energy = magnitude(_residual_after(walker, move, 0))
    for vector in range(1, len(walker.blank)):
        energy += magnitude(_residual_after(walker, move, vector))
    return energy


@inline
def _make(walker: Walker, move: Move) -> None:
    for vector in range(len(walker.blank)):
        store(walker.residual, vector, _residual_after(walker, move, vector))


@inline
def recolor(walker: Walker, place: int, color: int) -> None:
    _make(walker, recoloring(walker, place, color))
    walker.counts[walker.code[place]] -= 1
    walker.counts[color] += 1
    walker.code[place] = color


@inline
def swap(walker: Walker, first: int, second: int) -> None:
    _make(walker, swapping(walker, first, second))
    walker.code[first], walker.code[second] = walker.code[second], walker.code[first]
