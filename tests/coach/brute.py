"""Slow and obvious answers, to check the coach against."""

import functools
import itertools
import random

from mastermind_engine import Feedback, Row, Rules
from mastermind_tui.coach.values import Claim

SMALL_BOARDS = [Rules(4, 6), Rules(3, 5), Rules(4, 6, False), Rules(5, 3), Rules(2, 7)]


@functools.cache
def answer(secret, guess):
    black = sum(a == b for a, b in zip(secret, guess, strict=True))
    hits = sum(min(secret.count(color), guess.count(color)) for color in set(guess))
    return Feedback(black, hits - black)


@functools.cache
def every_code(rules):
    codes = itertools.product(range(rules.colors), repeat=rules.pegs)
    return [code for code in codes if rules.repeats or len(set(code)) == rules.pegs]


def fitting(rules, rows):
    codes = every_code(rules)
    for guess, feedback in rows:
        codes = [code for code in codes if answer(code, guess) == feedback]
    return codes


def holds(fact, code):
    if fact.claim in (Claim.AT, Claim.NOT_AT):
        return (code[fact.number] == fact.color) == (fact.claim is Claim.AT)
    tallies = [code.count(color) for color in (fact.color, *fact.others)]
    times = sum(map(bool, tallies) if fact.claim is Claim.SOME_APPEAR else tallies)
    if fact.claim is Claim.AT_MOST:
        return times <= fact.number
    return times >= fact.number if fact.claim is Claim.AT_LEAST else times == fact.number


def positions(count, boards=SMALL_BOARDS, most_rows=5):
    """Seeded random positions that some code fits."""
    chance = random.Random(count)
    for index in range(count):
        rules = boards[index % len(boards)]
        secret, *guesses = chance.sample(every_code(rules), chance.randint(2, most_rows + 1))
        yield rules, played(secret, *guesses)


def played(secret, *guesses):
    return tuple(Row(guess, answer(secret, guess)) for guess in guesses)


def code(text):
    return tuple(int(symbol, 36) - 1 for symbol in text)


def game(secret, guesses):
    return played(code(secret), *map(code, guesses.split()))
