"""What holds for every solver."""

import statistics
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest
from hypothesis import assume, example, given
from hypothesis import strategies as st

from mastermind_engine import (
    ContradictionError,
    EffortError,
    Limit,
    Row,
    Rules,
    Stop,
    StrategyError,
    create_solver,
    strategies,
)
from mastermind_engine.maker import seeded_code
from mastermind_engine.quick import quick_guess
from mastermind_engine.ranking import expected_guesses
from mastermind_engine.trials import Trial
from tests.engine import naive

each_strategy = pytest.mark.parametrize("strategy", strategies(), ids=lambda s: s.name)
LIGHT = Limit(effort=2)


@each_strategy
@naive.seeded(12)
@given(rules=naive.boards(20_000), seed=st.integers(0, 1000))
@example(rules=Rules(1, 1), seed=0)
@example(rules=Rules(1, 100), seed=0)
@example(rules=Rules(9, 1), seed=0)
@example(rules=Rules(15, 2), seed=0)
@example(rules=Rules(5, 5, False), seed=0)
@example(rules=Rules(4, 7, False), seed=0)
def test_every_solver_breaks_random_boards_or_refuses_at_once(strategy, rules, seed):
    if not strategy.takes(rules):
        with pytest.raises(StrategyError, match="'auto' can"):
            create_solver(strategy.name, rules)
        return
    secret, solver = seeded_code(rules, seed), create_solver(strategy.name, rules, seed, LIGHT)
    naive.play(solver, secret, most=10**6)
    assert solver.guess() == secret


@each_strategy
@naive.seeded(10)
@given(position=naive.positions(naive.boards(700), 3))
def test_every_solver_goes_on_from_rows_that_it_did_not_choose(strategy, position):
    rules, secret, rows = position
    assume(strategy.takes(rules))
    played = create_solver(strategy.name, rules, 3)
    for row in rows:
        played.observe(*row)
    later = naive.play(played, secret, most=5000)
    # A hint for a position is the guess that a solver which played into it would make.
    fresh = create_solver(strategy.name, rules, 3)
    for row in rows + later[:-1]:
        fresh.observe(*row)
    assert fresh.guess() == secret


@each_strategy
def test_answers_that_no_code_gives_end_in_a_contradiction(strategy):
    solver = create_solver(strategy.name, Rules(3, 4))
    with pytest.raises(ContradictionError):
        for _ in range(200):
            solver.observe(solver.guess(), (0, 0))


@pytest.mark.parametrize("rules", [Rules(50, 50), Rules(50, 50, False), Rules(12, 12)], ids=str)
def test_auto_sees_through_lies_on_large_boards(rules):
    solver = create_solver("auto", rules, limit=LIGHT)
    with pytest.raises(ContradictionError):
        for _ in range(2000):
            solver.observe(solver.guess(), (0, 0))


@pytest.mark.parametrize(
    "rules",
    [Rules(32, 32), Rules(100, 100), Rules(100, 2), Rules(3, 100), Rules(50, 60, False)],
    ids=str,
)
def test_auto_finishes_the_largest_boards_sooner_than_hopslries(rules):
    auto, exchange = (Trial(name, rules, limit=LIGHT).play([0]) for name in ("auto", "hopslries"))
    assert auto.total < exchange.total


@naive.seeded(25)
@given(naive.positions(st.just(Rules()), 3))
def test_auto_is_optimal_from_any_classic_position(position):
    rules, _, rows = position
    solver = create_solver("auto", rules)
    for row in rows:
        solver.observe(*row)
    best = expected_guesses(rules, rows)
    assert expected_guesses(rules, rows, solver.guess()) == pytest.approx(best)
    # The stand-in for the first moments after installing is nearly as good.
    assert expected_guesses(rules, rows, quick_guess(rules, rows)[0]) < best + 0.1


@pytest.mark.parametrize(
    ("name", "board", "games", "published"),
    [
        ("switching", (9, 2), 200, 4.95),
        ("switching", (8, 8), 100, 9.06),
        ("switching", (9, 15), 40, 20.53),
        ("switching", (15, 15), 40, 36.53),
        ("swaszek-depth", (4, 15), 100, 10.3),
        ("switching-depth", (15, 15), 30, 36.38),
        ("hopsies", (10, 10), 100, 35.51),
        ("hopslries", (15, 15), 100, 61.34),
        ("random-consistent", (4, 6), 300, 4.589),
        ("swarm", (4, 6), 300, 4.64),
        ("swarm", (16, 16), 20, 17.26),
        ("genetic", (4, 6), 100, 4.39),
    ],
)
def test_sampled_means_are_near_the_published_ones(name, board, games, published):
    tally = Trial(name, Rules(*board)).play(range(games))
    assert abs(tally.mean - published) < 4 * tally.standard_error


@pytest.mark.parametrize(
    ("board", "tier"),
    [((6, 13), "knuth"), ((6, 14), "swaszek"), ((9, 15), "swaszek"), ((10, 15), "split")],
)
def test_switching_tells_its_tier_at_aryas_switch_points(board, tier):
    assert create_solver("switching", Rules(*board)).method == tier


def test_more_effort_saves_guesses():
    low, high = (Trial("auto", Rules(7, 9), limit=Limit(effort=e)).play(range(60)) for e in (1, 2))
    assert statistics.fmean(high.lengths.elements()) < low.mean - 0.15


def test_a_seed_gives_the_same_game_on_any_thread():
    rules = Rules(10, 12)

    def game(seed):
        return naive.play(create_solver("auto", rules, seed, LIGHT), seeded_code(rules, 0))

    with ThreadPoolExecutor(3) as threads:
        first, again, other = threads.map(game, [1, 1, 2])
    assert first == again == game(1) != other


@each_strategy
def test_a_stop_gives_a_legal_guess_or_says_that_it_has_none(strategy):
    stop = Stop()
    stop.request()
    rules = Rules(12, 12) if strategy.takes(Rules(12, 12)) else Rules()
    solver = create_solver(strategy.name, rules, limit=Limit(stop=stop))
    guess = seeded_code(rules, 1)
    solver.observe(*Row(guess, naive.answer(seeded_code(rules, 2), guess)))
    with suppress(EffortError):
        assert rules.check(solver.guess()) == solver.guess()


def test_an_unknown_strategy_names_the_nearest():
    with pytest.raises(StrategyError, match="did you mean 'knuth'"):
        create_solver("knut", Rules())


@pytest.mark.parametrize("rules", [Rules(7, 4), Rules(8, 4), Rules(9, 3)], ids=str)
def test_auto_finds_the_uneven_opening_that_a_full_scan_does(rules):
    ours, scanned = (create_solver(name, rules).guess() for name in ("auto", "entropy"))
    assert sorted(map(ours.count, ours)) == sorted(map(scanned.count, scanned))
