"""Published figures over every secret."""

import json
from importlib import resources

import pytest

from mastermind_engine import Limit, Rules, StrategyError, books, create_solver, parse_code
from mastermind_engine.books.builder import Recipe, build
from mastermind_engine.branches import walk_every_branch
from mastermind_engine.trials import Tally, Trial
from tests.engine import naive


def walked(name, rules, **options):
    trial, tally = Trial(name, rules, **options), Tally()
    pending = [trial.root()]
    while pending:
        finished, branches = trial.walk(pending.pop())
        tally.add(finished)
        pending += branches
    assert tally.games == rules.size
    return tally


def histogram(tally):
    return tuple(tally.lengths[length] for length in range(1, max(tally.lengths) + 1))


@pytest.mark.parametrize(
    ("name", "rules", "expected"),
    [
        # De Graaf, Tables 4 to 6. He prints 28 for the 284 of seven colours.
        ("knuth", Rules(4, 6), (1, 6, 62, 533, 694)),
        ("knuth", Rules(4, 7), (1, 2, 64, 538, 1512, 284)),
        ("knuth", Rules(4, 8), (1, 1, 56, 500, 2169, 1369)),
        ("knuth", Rules(4, 9), (1, 1, 58, 429, 2455, 3367, 250)),
        ("knuth", Rules(4, 10), (1, 1, 50, 380, 2367, 5812, 1389)),
        ("knuth", Rules(4, 6, False), (1, 3, 53, 191, 112)),
        ("knuth", Rules(4, 7, False), (1, 2, 59, 378, 379, 21)),
        ("knuth", Rules(4, 8, False), (1, 2, 56, 463, 931, 227)),
        ("knuth", Rules(4, 9, False), (1, 2, 52, 515, 1661, 766, 27)),
        ("knuth", Rules(4, 10, False), (1, 3, 44, 515, 2124, 2151, 202)),
        # Table 1; the secondary minimax follows his text, not the column that he prints.
        ("knuth-consistent", Rules(), (1, 12, 99, 468, 662, 54)),
        ("knuth-secondary", Rules(), (1, 8, 98, 494, 649, 46)),
    ],
    ids=str,
)
def test_histograms(name, rules, expected):
    assert histogram(walked(name, rules)) == expected


@pytest.mark.parametrize(
    ("name", "rules", "total"),
    [
        ("most-parts", Rules(), 5668),
        ("expected-size", Rules(), 5696),
        ("entropy", Rules(), 5722),
        ("worst-consistent", Rules(), 7511),
        ("optimal", Rules(), 5625),
        ("optimal", Rules(2, 6), 132),
        ("optimal", Rules(3, 4), 206),
        ("optimal", Rules(3, 6), 854),
        ("optimal", Rules(3, 8), 2359),
        ("optimal", Rules(4, 4), 905),
        ("optimal", Rules(4, 5), 2463),
        ("optimal", Rules(5, 3), 816),
        ("optimal", Rules(5, 4), 3954),
        ("optimal", Rules(4, 6, False), 1446),
        ("optimal", Rules(4, 7, False), 3639),
        ("optimal", Rules(4, 8, False), 7817),
    ],
    ids=str,
)
def test_totals(name, rules, total):
    assert walked(name, rules).total == total


def test_knuth_on_5x8_with_its_own_opening_and_with_the_customary_one():
    rules = Rules(5, 8)
    own, customary = create_solver("knuth", rules).guess(), parse_code("11223", rules)
    worst = [max(naive.sizes(naive.codes(rules), guess)) for guess in (own, customary)]
    assert worst == [7051, 7105]
    assert walked("knuth", rules).total == 183966
    assert walked("knuth", rules, opening=customary).total == 183775


def test_a_cap_of_five_costs_one_guess_and_a_cap_of_four_is_refused():
    tally = walked("optimal", Rules(), limit=Limit(max_guesses=5))
    assert (tally.total, max(tally.lengths)) == (5626, 5)
    with pytest.raises(StrategyError, match="within 4"):
        walked("optimal", Rules(), limit=Limit(max_guesses=4))


@pytest.mark.parametrize(
    ("only_candidates", "expected"),
    [
        (False, (1, 305, 17424, 2035536, 9359424, 128448)),
        (True, (1, 305, 10352, 166579, 380110, 16)),
    ],
)
def test_every_branch_gives_de_graafs_table_2(only_candidates, expected):
    assert histogram(walk_every_branch(Rules(), (0, 0, 1, 1), only_candidates)) == expected


@pytest.mark.parametrize(
    "name", ["knuth", "entropy", "auto", "swaszek", "split", "hopsies", "random"]
)
def test_a_walk_counts_what_replaying_each_secret_does(name):
    rules = Rules(3, 4)
    games = [naive.play(Trial(name, rules).solver(), secret) for secret in naive.codes(rules)]
    assert sorted(walked(name, rules).lengths.elements()) == sorted(map(len, games))


def book_text(rules):
    return (resources.files(books) / books.file_name(rules)).read_text()


@pytest.mark.parametrize(
    ("rules", "at_most"),
    [
        (Rules(4, 6), 5625),
        (Rules(4, 7), 11228),
        (Rules(4, 8), 20471),
        (Rules(4, 10, False), 26274),
        (Rules(5, 8), 179273),
    ],
    ids=str,
)
def test_auto_replays_each_book_over_every_secret(rules, at_most):
    """The answers come from the naive scorer, and each guess through the public interface."""

    def total(rows, pool):
        solver = create_solver("auto", rules)
        for row in rows:
            solver.observe(*row)
        guess = rules.check(solver.guess())
        parts = naive.split(pool, guess)
        parts.pop((rules.pegs, 0), None)
        # A code that is alone is guessed next, as the other tests show.
        return len(pool) + sum(
            1 if len(part) == 1 else total([*rows, (guess, answer)], part)
            for answer, part in parts.items()
        )

    assert total([], naive.codes(rules)) <= json.loads(book_text(rules))["total"] <= at_most


def test_the_builder_gives_the_shipped_classic_book():
    assert build(Rules(), Recipe(None, None, 3), 2, lambda line: None) == book_text(Rules())


def test_a_book_serves_its_lines_in_other_places_and_colours():
    rules, opening = Rules(), (5, 2, 0, 2)
    total = rules.size
    for answer, part in naive.split(naive.codes(rules), opening).items():
        for secret in part if answer.black < rules.pegs else ():
            solver = create_solver("auto", rules)
            solver.observe(opening, answer)
            solver.guess()
            assert solver.method == "book" or len(part) < 3
            total += len(naive.play(solver, secret))
    assert total == 5625
