"""`mastermind puzzle`: rows with exactly one solution."""

import argparse

from mastermind_tui.cli import options


def register(commands: options.Commands) -> None:
    parser = commands.add_parser(
        "puzzle",
        help="make a puzzle with exactly one solution",
        description="Print rows that exactly one code fits, none of them needless.",
    )
    options.add_board_options(parser)
    parser.add_argument(
        "--difficulty", choices=("easy", "medium", "hard"), default="medium", help="default: medium"
    )
    parser.add_argument("--seed", type=int, metavar="N", help="the same seed gives the same puzzle")
    output = parser.add_mutually_exclusive_group()
    output.add_argument("--play", action="store_true", help="solve it on the board")
    output.add_argument("--solution", action="store_true", help="print the reasoning and the code")
    options.add_json_option(output)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from mastermind_tui.coach_cli.puzzle import puzzle

    return puzzle(arguments)
