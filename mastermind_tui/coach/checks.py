"""Checks of one code against the rows. They need no search, so the screen makes them itself."""

from collections.abc import Sequence
from typing import NamedTuple

from mastermind_engine import Code, Feedback, Row, score


class Misscored(NamedTuple):
    row: int
    given: Feedback
    actual: Feedback


def misscored(secret: Code, rows: Sequence[Row]) -> list[Misscored]:
    """The rows whose feedback is not what this secret gives."""
    scored = (
        Misscored(index, row.feedback, score(secret, row.guess)) for index, row in enumerate(rows)
    )
    return [entry for entry in scored if entry.given != entry.actual]


def feedback_text(feedback: Feedback) -> str:
    return f"{feedback.black} black {feedback.white} white"


def guess_warning(guess: Code, rows: Sequence[Row], played: bool = True) -> str | None:
    """Why the guess cannot be the code, if an earlier row shows that.

    `played` says that the rows are the player's own.
    """
    clashes = misscored(guess, rows)
    if not clashes:
        return None
    row, given, actual = clashes[0]
    if played and rows[row].guess == guess:
        return f"You already played this in row {row + 1}"
    return (
        f"Contradicts row {row + 1}: it would score {feedback_text(actual)}, "
        f"not {feedback_text(given)}"
    )
