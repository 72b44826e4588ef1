"""Slow, plain versions of what the engine computes. They share no code with it."""

import functools
import itertools
from collections import Counter, defaultdict

from hypothesis import settings
from hypothesis import strategies as st

from mastermind_engine import Feedback, Row, Rules


def seeded(examples):
    return settings(max_examples=examples, derandomize=True, deadline=None, database=None)


def answer(secret, guess):
    unmatched = [(s, g) for s, g in zip(secret, guess, strict=True) if s != g]
    left, white = [s for s, _ in unmatched], 0
    for _, peg in unmatched:
        if peg in left:
            left.remove(peg)
            white += 1
    return Feedback(len(secret) - len(unmatched), white)


@functools.cache
def codes(rules):
    every = itertools.product(range(rules.colors), repeat=rules.pegs)
    return [code for code in every if rules.repeats or len(set(code)) == rules.pegs]


def candidates(rules, rows):
    return [code for code in codes(rules) if all(answer(code, g) == f for g, f in rows)]


def split(pool, guess):
    parts = defaultdict(list)
    for code in pool:
        parts[answer(code, guess)].append(code)
    return parts


def sizes(pool, guess):
    return Counter(answer(code, guess) for code in pool).values()


@functools.cache
def optimal_total(rules, pool, turns=99):
    if len(pool) == 1 and turns:
        return 1
    totals = (total_after(rules, pool, guess, turns) for guess in codes(rules) if turns > 1)
    return min(totals, default=float("inf"))


def total_after(rules, pool, guess, turns=99):
    parts = split(pool, guess)
    wins = parts.pop((rules.pegs, 0), None)
    if len(parts) == 1 and not wins:
        return float("inf")
    later = turns if turns == 99 else turns - 1
    return len(pool) + sum(optimal_total(rules, tuple(part), later) for part in parts.values())


def play(solver, secret, most=200):
    """The rows of the rest of a game."""
    rows = []
    while not rows or rows[-1].guess != secret:
        assert len(rows) < most
        guess = solver.rules.check(solver.guess())
        rows.append(Row(guess, answer(secret, guess)))
        solver.observe(*rows[-1])
    return rows


def boards(largest, pegs=8, colors=10):
    every = itertools.product(range(1, pegs + 1), range(1, colors + 1), (True, False))
    legal = [Rules(p, c, repeats) for p, c, repeats in every if repeats or p <= c]
    return st.sampled_from([rules for rules in legal if rules.size <= largest])


def code_on(rules):
    colors = st.integers(0, rules.colors - 1)
    if rules.repeats:
        return st.tuples(*[colors] * rules.pegs)
    return st.permutations(range(rules.colors)).map(lambda order: tuple(order[: rules.pegs]))


@st.composite
def positions(draw, some_boards, most_rows=4):
    """A board, a secret, and truthful rows that do not win."""
    rules = draw(some_boards)
    secret = draw(code_on(rules))
    guesses = draw(st.lists(code_on(rules), max_size=most_rows))
    return rules, secret, [Row(g, answer(secret, g)) for g in guesses if g != secret]
