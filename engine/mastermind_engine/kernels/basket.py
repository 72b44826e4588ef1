"""An even sample, of bounded size, of the distinct codes that are offered.

A code is kept if the low bits of its hash are zero. When the basket fills, one more bit is asked
for and about half of it is dropped, so a code offered often is no likelier to stay.
"""

from typing import NamedTuple

import numpy as np

from mastermind_engine.kernels.clues import copy_code
from mastermind_engine.kernels.compiler import Bytes, Ints, inline, routine
from mastermind_engine.kernels.simd import mix

COUNT, HALVINGS, SALT = range(3)  # cells of `Basket.state`


class Basket(NamedTuple):
    codes: Bytes
    hashes: Ints  # an open-addressed set, where 0 is a free slot
    state: Ints


def empty_basket(capacity: int, pegs: int, salt: int) -> Basket:
    hashes = np.zeros(2 << capacity.bit_length(), np.int64)
    return Basket(np.empty((capacity, pegs), np.uint8), hashes, np.array([0, 0, salt], np.int64))


@inline
def _admit(basket: Basket, code: Bytes) -> bool:
    state, hashes = basket.state, basket.hashes
    key, word = state[SALT], 0
    for place in range(len(code)):
        word = word << 7 | code[place]
        if place & 7 == 7:
            key, word = mix(key ^ word), 0
    key = mix(key ^ word)
    if key & ((1 << state[HALVINGS]) - 1):
        return False
    slot = key >> 40
    while hashes[slot & (len(hashes) - 1)]:
        if hashes[slot & (len(hashes) - 1)] == key:
            return False
        slot += 1
    hashes[slot & (len(hashes) - 1)] = key
    copy_code(code, basket.codes[state[COUNT]])
    state[COUNT] += 1
    return True


@routine
def offer(basket: Basket, code: Bytes) -> bool:
    """Whether the code was kept as a new one."""
    kept = _admit(basket, code)
    while basket.state[COUNT] == len(basket.codes):
        basket.state[COUNT] = 0
        basket.state[HALVINGS] += 1
        for slot in range(len(basket.hashes)):
            basket.hashes[slot] = 0
        for row in range(len(basket.codes)):
            _admit(basket, basket.codes[row])
    return kept
