"""Branch and bound on the total of guesses that finds every code of a pool."""

from typing import NamedTuple

from mastermind_engine.kernels.compiler import NEVER, Indexes, Ints, inline, kernel, pasted
from mastermind_engine.kernels.listing import answer, answer_count, divide, fingerprint
from mastermind_engine.kernels.scan import WORK, is_spent, scan
from mastermind_engine.kernels.shortlist import (
    COST,
    COUNT,
    FLOOR,
    NUMBER,
    Shortlist,
    begin,
    comes_before,
)
from mastermind_engine.kernels.simd import mix
from mastermind_engine.kernels.symmetry import find_shuffles, find_twins
from mastermind_engine.kernels.workspace import Workspace

NO_GUESS = -1
HOPELESS = 1 << 40  # the total of a pool that cannot be finished in the turns left
_KEY, _TOTAL, _GUESS = range(3)  # columns of the memory; with NO_GUESS the total is a floor
_FEW_TO_SHUFFLE = 8  # smaller pools are solved sooner than their symmetries are found


class Plan(NamedTuple):
    """Each table is by a pool's size."""

    widths: Ints  # how many guesses to follow; the search is exact if that is all of them
    estimates: Ints  # the likely total, which decides what is followed first
    floors: Ints  # no total is lower
    capacities: Ints  # by turns instead: no more codes can be found in so many
    capped: bool  # the turns left matter, so they are part of a pool's key
    entries: Ints  # a stack of shortlists
    memory: Ints  # pools seen before


@inline
def _try_candidates(space: Workspace, pool: Indexes) -> tuple[int, int]:
    """The fewest pairs that a candidate leaves, if it leaves nothing larger, and its number."""
    listing, sizes = space.listing, space.spare
    fewest, number = len(pool), NO_GUESS
    for guess in pool:
        for given in range(answer_count(space.guesses.pegs)):
            sizes[given] = 0
        pairs = 0
        for secret in pool:
            given = answer(listing, guess, secret)
            sizes[given] += 1
            pairs += (sizes[given] == 2) + len(pool) * (sizes[given] == 3)
            if pairs >= fewest:
                break
        if pairs < fewest:
            fewest, number = pairs, listing.numbers[guess]
            if pairs == 0:
                break
    space.scratch.meter[WORK] += 4 + len(pool) * len(pool) // 8
    return fewest, number


@inline
def _take_next(entries: Ints, count: int, best: int) -> int:
    """Drop the entries that cannot beat `best`, move the likeliest last, and count those left."""
    kept = likeliest = 0
    for row in range(count):
        if entries[row, FLOOR] < best:
            for column in range(3):
                entries[kept, column] = entries[row, column]
            entry, leader = entries[kept], entries[likeliest]
            if comes_before(entry[COST], entry[NUMBER], leader[COST], leader[NUMBER]):
                likeliest = kept
            kept += 1
    for column in range(3 if kept else 0):
        last = entries[kept - 1, column]
        entries[kept - 1, column] = entries[likeliest, column]
        entries[likeliest, column] = last
    return kept


@pasted
def _list_guesses(
    space: Workspace, plan: Plan, pool: Indexes, entries: Ints, bound: int, turns: int
) -> int:
    guesses, listing, size = space.guesses, space.listing, len(pool)
    whole = size == space.board_size
    find_twins(guesses, listing, pool, space.symmetry, whole)
    if size >= _FEW_TO_SHUFFLE and len(entries) > 1 and not whole:
        find_shuffles(guesses, listing, pool, space.symmetry)
    space.scratch.meter[WORK] += 40 + 2 * size
    estimates = plan.estimates
    largest = plan.capacities[turns - 1]
    shortlist = Shortlist(
        False,
        estimates,
        estimates[1],
        -NEVER,
        plan.floors,
        turns > 2,
        largest,
        entries,
        space.state,
    )
    begin(shortlist, size, bound)
    scan(guesses, listing, pool, space.symmetry, space.scratch, shortlist, whole)
    return space.state[COUNT]  # type: ignore[no-any-return]


@kernel
def solve(
    space: Workspace, plan: Plan, pool: Indexes, bound: int, turns: int, top: int
) -> tuple[int, int]:
    """The lowest total and its guess; if none is below `bound`, a floor and NO_GUESS."""
    size, floors = len(pool), plan.floors
    if size > plan.capacities[turns]:
        return HOPELESS, NO_GUESS
    if size <= 2:
        return 2 * size - 1, space.listing.numbers[pool[0]]
    best, choice = bound, NO_GUESS
    if size <= answer_count(space.guesses.pegs):
        pairs, number = _try_candidates(space, pool)
        if number != NO_GUESS and (pairs == 0 or turns > 2):
            # A guess that cannot win needs 2 * size at least, so it can only beat two pairs.
            if pairs <= 1:
                return 2 * size - 1 + pairs, number
            if 2 * size - 1 + pairs < best:
                best, choice = 2 * size - 1 + pairs, number
        if best <= 2 * size:
            return 2 * size, NO_GUESS

    key = fingerprint(space.listing, pool) ^ mix(-turns * plan.capped - 2)
    known = plan.memory[key & (len(plan.memory) - 1)]
    if known[_KEY] == key and (known[_GUESS] != NO_GUESS or known[_TOTAL] >= bound):
        return known[_TOTAL], known[_GUESS]
    floor = known[_TOTAL] if known[_KEY] == key else floors[size]

    entries = plan.entries[top : top + plan.widths[size]]
    if len(entries) < plan.widths[size]:
        space.scratch.meter[WORK] = NEVER + 1  # out of room ends the search like out of work
        return HOPELESS, NO_GUESS
    ends = space.ends[turns]
    # With slack to spare nearly every guess would be listed, so try the likeliest one first.
    loose = (best - 1) * plan.estimates[1] > plan.estimates[size] and len(entries) > 1
    scans, count, tried = 2 if loose else 1, 0, NO_GUESS
    while best > floor and not is_spent(space.scratch):
        count = _take_next(entries, count, best)
        if count == 0:
            if scans == 0:
                break
            scans -= 1
            count = _list_guesses(space, plan, pool, entries[: 1 if scans else NEVER], best, turns)
            scans *= count > 0
            continue
        count -= 1
        number, total = entries[count, NUMBER], entries[count, FLOOR]
        if number == tried:
            continue
        if scans:
            tried = number
        divide(space.listing, pool, number, ends, space.spare)
        space.scratch.meter[WORK] += 8 + size // 2 + count // 8
        # Small parts first: their exact totals leave the costly ones less slack.
        done = 3 * len(ends) - 1  # the floor of a pair or a single code is exact
        while total < best:
            rank = NEVER
            for given in range(len(ends) - 2):
                other = (ends[given + 1] - ends[given]) * len(ends) + given
                if done < other < rank:
                    rank = other
            if rank == NEVER:
                break
            done = rank
            members, given = divmod(rank, len(ends))
            part = pool[ends[given] : ends[given + 1]]
            total -= floors[members]
            total += solve(space, plan, part, best - total, turns - 1, top + count)[0]
        if total < best:
            best, choice = total, number
    if not is_spent(space.scratch):
        known[_KEY], known[_TOTAL], known[_GUESS] = key, best, choice
    return best, choice
