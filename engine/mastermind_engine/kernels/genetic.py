"""One run of a genetic algorithm that collects codes that fit (after Berghman et al., 2009)."""

from mastermind_engine.kernels.basket import COUNT, Basket, offer
from mastermind_engine.kernels.clues import Walker, below, copy_code, put, randomize, start_from
from mastermind_engine.kernels.compiler import Bytes, Ints, inline, kernel
from mastermind_engine.kernels.simd import is_set

# Chances in a hundred, for each child.
_MUTATION, _PERMUTATION, _INVERSION = 3, 3, 2
_TOURNAMENT = 3


@inline
def _parent(fitness: Ints, random: Ints) -> int:
    best = below(random, len(fitness))
    for _ in range(_TOURNAMENT - 1):
        rival = below(random, len(fitness))
        if fitness[rival] < fitness[best]:
            best = rival
    return best


@inline
def _breed(walker: Walker, mother: Bytes, father: Bytes, child: Bytes) -> None:
    random, pegs = walker.random, len(child)
    copy_code(mother, child)
    # One-point or two-point crossover, with equal chances.
    start, end = below(random, pegs), below(random, pegs) if below(random, 2) else pegs
    for place in range(min(start, end), max(start, end)):
        put(child, place, father[place], walker.repeats)
    if below(random, 100) < _MUTATION:
        put(child, below(random, pegs), below(random, len(walker.counts)), walker.repeats)
    if below(random, 100) < _PERMUTATION:
        start, end = below(random, pegs), below(random, pegs)
        child[start], child[end] = child[end], child[start]
    if below(random, 100) < _INVERSION:
        start, end = below(random, pegs), below(random, pegs)
        start, end = min(start, end), max(start, end)
        while start < end:
            child[start], child[end] = child[end], child[start]
            start, end = start + 1, end - 1


@kernel
def evolve(
    walker: Walker,
    populations: Bytes,
    fitness: Ints,
    generations: int,
    enough: int,
    eligible: Basket,
    born: Basket,
    stop: Ints,
) -> int:
    """Return the evaluations made. The two populations take turns as parents and children."""
    size = populations.shape[1]
    for generation in range(generations):
        now = generation & 1
        parents, children, ranks = populations[1 - now], populations[now], fitness[1 - now]
        born.state[COUNT] = 0
        for slot in range(len(born.hashes)):
            born.hashes[slot] = 0
        for index in range(size):
            child = children[index]
            if generation:
                mother, father = _parent(ranks, walker.random), _parent(ranks, walker.random)
                _breed(walker, parents[mother], parents[father], child)
            # A twin is replaced by a stranger, which keeps the population varied.
            if generation == 0 or not offer(born, child):
                randomize(child, len(walker.counts), walker.repeats, walker.random)
            fitness[now, index] = start_from(walker, child)
            if fitness[now, index] == 0:
                offer(eligible, child)
                if eligible.state[COUNT] >= enough:
                    return generation * size + index + 1  # type: ignore[no-any-return]
        if is_set(stop):
            break
    return generations * size  # type: ignore[no-any-return]
