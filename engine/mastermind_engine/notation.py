"""Codes as text: `1`-`9` then `A`-`Z`, or numbers from 1 with commas."""

import re
from collections.abc import Sequence

from mastermind_engine.errors import CodeError
from mastermind_engine.rules import Code, Rules

SYMBOLS = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"


def format_code(code: Sequence[int], rules: Rules) -> str:
    """Write a code in symbols, or in numbers where the board has too many colours for them."""
    if rules.colors <= len(SYMBOLS):
        return "".join(SYMBOLS[peg] for peg in code)
    return ",".join(str(peg + 1) for peg in code)


def parse_code(text: str, rules: Rules) -> Code:
    """Read a code in either notation, or raise `CodeError`."""
    text = text.strip()
    if re.search(r"[,\s]", text):
        tokens = re.split(r"\s*,\s*|\s+", text)
    elif rules.pegs == 1 and rules.colors > 9 and text.isdecimal():
        tokens = [text]
    else:
        tokens = list(text)
    if len(tokens) != rules.pegs:
        raise CodeError(
            f"the code {text[:60]!r} has length {len(tokens)}; this board needs {rules.pegs}"
        )
    return rules.check(_parse_peg(token, rules) for token in tokens)


def _parse_peg(token: str, rules: Rules) -> int:
    color = -1
    if re.fullmatch(r"[0-9]{1,3}", token):
        color = int(token) - 1
    elif len(token) == 1 and token.isascii():
        color = SYMBOLS.find(token.upper())
    if not 0 <= color < rules.colors:
        last = format_code([rules.colors - 1], rules)
        raise CodeError(f"unknown symbol {token[:20]!r}: this board's colours are 1 to {last}")
    return color
