"""What the coach's commands share."""

import argparse
import sys

from mastermind_engine import Row, Rules
from mastermind_tui.reader import Board, Position, read_position, read_text


def position_from(name: str, arguments: argparse.Namespace, secret: str | None = None) -> Position:
    board = Board(arguments.pegs, arguments.colors, False if arguments.no_repeats else None)
    if name == "-" and sys.stdin and sys.stdin.isatty():
        print("Type rows such as '1122 1 0', then end the input (Ctrl-D).", file=sys.stderr)
    return read_position(read_text(name), board, secret)


def board_json(rules: Rules) -> dict[str, object]:
    return {"pegs": rules.pegs, "colors": rules.colors, "repeats": rules.repeats}


def row_json(guess: str, row: Row) -> dict[str, object]:
    return {"guess": guess, **row.feedback._asdict()}
