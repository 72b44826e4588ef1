"""Listed codes in plain numpy. Nothing here waits for the compiler."""

import functools
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from mastermind_engine.feedback import Feedback, Row
from mastermind_engine.rules import Code, Rules

Codes = NDArray[np.uint8]
"""One code a row."""


@functools.lru_cache(maxsize=4)
def all_codes(rules: Rules) -> Codes:
    """Every code, ascending and read-only. The caller makes sure that the board is small."""
    colors = np.arange(rules.colors, dtype=np.uint8)
    codes = np.empty((1, 0), np.uint8)
    for _ in range(rules.pegs):
        last = np.tile(colors, len(codes))[:, None]
        codes = np.hstack([np.repeat(codes, rules.colors, axis=0), last])
        if not rules.repeats:
            codes = codes[(codes[:, :-1] != last).all(axis=1)]
    codes.flags.writeable = False
    return codes


def as_code(pegs: Codes) -> Code:
    return tuple(pegs.tolist())


def score_many(codes: Codes, guess: Sequence[int]) -> tuple[NDArray[np.uint8], NDArray[np.uint8]]:
    """The blacks and the whites that the guess gets from each code."""
    places = np.ascontiguousarray(codes.T)
    black = (places == np.array(guess, np.uint8)[:, None]).sum(axis=0, dtype=np.uint8)
    hits = np.zeros(len(codes), np.uint8)
    for color in set(guess):
        held = (places == color).sum(axis=0, dtype=np.uint8)
        hits += np.minimum(held, np.uint8(guess.count(color)))
    return black, hits - black


def keep_fitting(codes: Codes, rows: Iterable[Row]) -> Codes:
    """Those of the codes that fit every row."""
    for guess, feedback in rows:
        black, white = score_many(codes, guess)
        codes = codes[(black == feedback.black) & (white == feedback.white)]
    return codes


def partition(codes: Codes, guess: Sequence[int]) -> dict[Feedback, int]:
    """How many of the codes give each answer to the guess."""
    black, white = score_many(codes, guess)
    base = len(guess) + 1
    sizes = np.bincount(black.astype(np.intp) * base + white)
    return {Feedback(*divmod(int(key), base)): int(sizes[key]) for key in np.flatnonzero(sizes)}
