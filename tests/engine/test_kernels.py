"""Each kernel, through its wrapper, against the naive version."""

import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from mastermind_engine import Limit, Row, Rules, Stop, costs, create_solver
from mastermind_engine.climbing import climbed_guesses
from mastermind_engine.enumeration import enumerate_codes
from mastermind_engine.kernels.basket import empty_basket
from mastermind_engine.kernels.climb import climb, slope_for
from mastermind_engine.kernels.crowd import LEVEL, crowd_for, mill
from mastermind_engine.lookahead import Lookahead
from mastermind_engine.pool import all_codes, keep_fitting, random_codes
from mastermind_engine.ranking import best_guesses, expected_guesses
from mastermind_engine.sampling import Sampler
from mastermind_engine.survey import find_code, survey
from tests.engine import naive

MEASURES = {
    "knuth": max,
    "knuth-consistent": max,
    "worst-consistent": lambda sizes: -max(sizes),
    "most-parts": lambda sizes: -len(sizes),
    "expected-size": lambda sizes: sum(size * size for size in sizes),
    "entropy": lambda sizes: math.prod(size**size for size in sizes),
}


def listed(codes):
    return [tuple(code) for code in codes.tolist()]


def solver_after(name, rules, rows, **options):
    solver = create_solver(name, rules, **options)
    for row in rows:
        solver.observe(*row)
    return solver


@naive.seeded(60)
@given(naive.positions(naive.boards(400), 3))
def test_one_step_strategies_choose_by_their_definition(position):
    rules, _, rows = position
    pool = naive.candidates(rules, rows)
    sizes = {guess: naive.sizes(pool, guess) for guess in naive.codes(rules)}
    for name, measure in MEASURES.items():
        allowed = pool if name.endswith("consistent") else sizes
        expected = min(allowed, key=lambda g: (measure(sizes[g]), g not in pool, g))
        assert solver_after(name, rules, rows).guess() == expected, name


@naive.seeded(60)
@given(naive.positions(naive.boards(130), 2), st.sampled_from([None, 2, 3, 4]))
def test_branch_and_bound_finds_the_exhaustive_optimum(position, turns):
    rules, _, rows = position
    pool = tuple(naive.candidates(rules, rows))
    assume(len(pool) <= 25)
    line = Lookahead(rules, np.array(pool, np.uint8), Stop(), turns).best()
    best = naive.optimal_total(rules, pool, turns or 99)
    if line is None:
        assert best == math.inf
    else:
        assert line.total == best == naive.total_after(rules, pool, line.guess, turns or 99)


@naive.seeded(25)
@given(naive.positions(st.just(Rules(3, 4)), 2), naive.code_on(Rules(3, 4)))
def test_expected_guesses_are_those_of_optimal_play(position, guess):
    rules, _, rows = position
    pool = tuple(naive.candidates(rules, rows))
    assume(len(pool) < 30 and len(naive.split(pool, guess)) > 1)
    best = naive.optimal_total(rules, pool)
    assert expected_guesses(rules, rows) * len(pool) == pytest.approx(best)
    played = naive.total_after(rules, pool, guess)
    assert expected_guesses(rules, rows, guess) * len(pool) == pytest.approx(played)
    assert naive.total_after(rules, pool, best_guesses(rules, rows)[0]) == best


@naive.seeded(100)
@given(naive.positions(naive.boards(4000), 5), st.booleans())
def test_filtering_and_enumeration_list_the_candidates(position, lie):
    rules, _, rows = position
    if lie and len(rows) > 1:
        rows[0] = Row(rows[0].guess, rows[1].feedback)
    pool = naive.candidates(rules, rows)
    assert listed(keep_fitting(all_codes(rules), rows)) == pool
    found = enumerate_codes(rules, rows, Stop(), room=rules.size)
    assert (found.finished, found.count, listed(found.codes)) == (True, len(pool), pool)
    assert enumerate_codes(rules, rows, Stop(), count_all=True).count == len(pool)


@naive.seeded(40)
@given(naive.positions(naive.boards(1500), 4))
def test_annealing_collects_only_candidates_and_nearly_all(position):
    rules, _, rows = position
    pool, sampler = naive.candidates(rules, rows), Sampler(rules, rows, 1, Stop())
    assert sampler.hunt(10**6)
    sampler.collect(10**6)
    sample = listed(sampler.codes)
    assert set(sample) <= set(pool)
    assert len(set(sample)) == len(sample) >= 0.9 * len(pool)


@naive.seeded(40)
@given(naive.positions(naive.boards(10**30, 20, 32), 12))
def test_each_walker_of_a_crowd_keeps_a_legal_code_and_its_true_residuals(position):
    rules, _, rows = position
    assume(rows)
    crowd, takes_rises_to_three = crowd_for(rules, rows, 5), np.full((1, 32), LEVEL + 3, np.uint8)
    mill(crowd, takes_rises_to_three, 200, 10**9, empty_basket(8, rules.pegs, 0), np.zeros(1, int))
    blacks, hits = crowd.residuals.view(np.int8).transpose(0, 2, 1).tolist()
    for lane, code in enumerate(listed(crowd.codes.T)):
        answers = [naive.answer(rules.check(code), row.guess) for row in rows]
        pairs = list(zip(answers, (row.feedback for row in rows), strict=True))
        assert blacks[lane] == [given[0] - wanted[0] for given, wanted in pairs]
        assert hits[lane] == [sum(given) - sum(wanted) for given, wanted in pairs]


@naive.seeded(60)
@given(naive.positions(naive.boards(4000), 4))
def test_prefix_jumps_land_on_the_lowest_candidate(position):
    rules, _, rows = position
    assume(rows)
    lowest = naive.candidates(rules, rows)[0]
    assert solver_after("swaszek", rules, rows).guess() == lowest
    assert solver_after("switching-depth", rules, rows).guess() == lowest


@naive.seeded(30)
@given(naive.positions(naive.boards(10**9, 10, 10), 5))
def test_swarm_and_genetic_play_codes_that_fit(position):
    rules, _, rows = position
    for name in "swarm", "genetic":
        guess = solver_after(name, rules, rows).guess()
        assert all(naive.answer(guess, row.guess) == row.feedback for row in rows), name


@naive.seeded(30)
@given(naive.boards(10**18, 15, 15), st.integers(1, 400))
def test_climbing_keeps_the_true_cost_and_lowers_it(rules, size):
    codes, table = random_codes(rules, size, size), costs.squares(size)
    slope, starts = slope_for(rules, codes, table, 0, 1), random_codes(rules, 3, 7)
    guesses, results = starts.copy(), np.zeros(3, np.int64)
    climb(slope, guesses, results, 50, 0, np.zeros(1, np.int64))
    for start, guess, result in zip(listed(starts), listed(guesses), results, strict=True):
        before, after = (naive.sizes(listed(codes), rules.check(g)) for g in (start, guess))
        assert result == MEASURES["expected-size"](after) <= MEASURES["expected-size"](before)


def test_a_climbed_guess_splits_better_than_any_candidate():
    rules, secret = Rules(6, 9), (0, 0, 0, 1, 1, 5)
    guesses = [(0, 0, 0, 1, 1, 2)]
    pool = keep_fitting(all_codes(rules), [Row(g, naive.answer(secret, g)) for g in guesses])
    best = listed(climbed_guesses(rules, pool, len(pool), 10**7, 0, Stop())[0])[0]
    parts = {guess: len(naive.sizes(listed(pool), guess)) for guess in (best, *listed(pool))}
    assert parts.pop(best) > max(parts.values())


def random_rows(rules, count, seed):
    secret, *guesses = listed(random_codes(rules, count + 1, seed))
    return secret, [Row(guess, naive.answer(secret, guess)) for guess in guesses]


@pytest.mark.parametrize("count", [1, 2, 4])
def test_counts_past_the_filtered_boards_are_exact(count):
    rules = Rules(6, 10)
    rows = random_rows(rules, count, count)[1]
    found, pool = survey(rules, rows), keep_fitting(all_codes(rules), rows)
    assert (found.count, found.exact) == (len(pool), True)
    assert set(listed(found.codes)) <= set(listed(pool))


@pytest.mark.parametrize("seed", range(4))
def test_estimates_are_near_the_exact_count(seed):
    rules = Rules(9, 9)
    rows = random_rows(rules, 2 + seed, seed)[1]
    exact = enumerate_codes(rules, rows, Stop(), count_all=True).count
    assert 1 / 1.5 < Sampler(rules, rows, seed, Stop()).estimate(12 * 10**6) / exact < 1.5


def test_auto_uses_rows_of_others_on_a_board_too_large_to_sample():
    rules = Rules(50, 20)
    secret, rows = random_rows(rules, 500, 0)
    assert len(naive.play(solver_after("auto", rules, rows), secret)) <= 3


def test_a_count_that_ran_out_of_effort_proves_nothing():
    rules, stop = Rules(16, 16), Stop()
    stop.request()
    assert not survey(rules, random_rows(rules, 12, 0)[1], Limit(stop=stop)).exact


def test_find_code_keeps_to_the_allowed_pegs_or_proves_that_none_fits():
    rules = Rules(6, 8)
    rows = random_rows(rules, 4, 3)[1]
    pool = listed(keep_fitting(all_codes(rules), rows))
    for color in range(rules.colors):
        allowed = np.ones((rules.pegs, rules.colors), bool)
        allowed[2] = np.arange(rules.colors) == color
        assert find_code(rules, rows, allowed) in ([c for c in pool if c[2] == color] or [None])
