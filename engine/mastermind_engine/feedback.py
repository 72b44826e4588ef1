"""Scoring a guess."""

import operator
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from mastermind_engine.errors import CodeError, FeedbackError
from mastermind_engine.rules import Code, Rules


class Feedback(NamedTuple):
    """Black: right colour, right place. White: right colour, wrong place."""

    black: int
    white: int


class Row(NamedTuple):
    """A guess and the answer that it got."""

    guess: Code
    feedback: Feedback


def score(secret: Sequence[int], guess: Sequence[int]) -> Feedback:
    """Score a guess. The two codes can be given in either order."""
    if len(secret) != len(guess):
        raise CodeError(f"cannot score {len(guess)} pegs against {len(secret)}")
    black = sum(1 for a, b in zip(secret, guess, strict=True) if a == b)
    # Knuth (1977): each colour hits as often as the code with fewer of it holds it.
    hits = (Counter(secret) & Counter(guess)).total()
    return Feedback(black, hits - black)


def fits(code: Sequence[int], rows: Iterable[Row]) -> bool:
    """Whether the code could be the secret behind these rows."""
    return all(score(code, row.guess) == row.feedback for row in rows)


def check_feedback(rules: Rules, feedback: Sequence[int]) -> Feedback:
    """Return the feedback, or raise `FeedbackError` if it is impossible whatever the guess."""
    try:
        black, white = (operator.index(count) for count in feedback)
    except (TypeError, ValueError):
        raise FeedbackError(f"feedback is two whole numbers, not {feedback!r}") from None
    if black < 0 or white < 0:
        raise FeedbackError("feedback cannot be negative")
    if black + white > rules.pegs:
        raise FeedbackError(f"{black} black and {white} white is more than the {rules.pegs} pegs")
    if black == rules.pegs - 1 and white == 1:
        raise FeedbackError(
            f"{black} black and 1 white cannot happen: the last peg has no other place to go"
        )
    return Feedback(black, white)
