import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mastermind_engine import (
    CodeError,
    CodeMaker,
    FeedbackError,
    Rules,
    RulesError,
    create_solver,
    format_code,
    parse_code,
    score,
)
from mastermind_engine.maker import code_at
from tests.engine import naive


@st.composite
def pairs(draw):
    rules = Rules(draw(st.integers(1, 100)), draw(st.integers(1, 100)))
    return rules, draw(naive.code_on(rules)), draw(naive.code_on(rules))


@naive.seeded(60)
@given(pairs())
def test_scores_and_notation_on_any_board(pair):
    rules, secret, guess = pair
    assert score(secret, guess) == score(guess, secret) == naive.answer(secret, guess)
    assert parse_code(format_code(secret, rules), rules) == secret
    assert parse_code(",".join(str(peg + 1) for peg in secret), rules) == secret


@pytest.mark.parametrize("board", [(0, 6), (101, 6), (4, 0), (4, 101), (5, 4, False), (4.0, 6)])
def test_impossible_boards_are_refused(board):
    with pytest.raises(RulesError):
        Rules(*board)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("123", "length 3"), ("1237", "symbol '7'"), ("12é4", "symbol 'é'"), ("1123", "twice")],
)
def test_a_bad_code_names_its_cause(text, cause):
    with pytest.raises(CodeError, match=cause):
        parse_code(text, Rules(4, 6, repeats=False))


@pytest.mark.parametrize("feedback", [(3, 1), (3, 2), (-1, 0), (1,), "ab"])
def test_impossible_feedback_is_refused(feedback):
    with pytest.raises(FeedbackError):
        create_solver("auto", Rules()).observe((0, 1, 2, 3), feedback)


@pytest.mark.parametrize("rules", [Rules(3, 4), Rules(3, 5, repeats=False)])
def test_codes_are_ranked_in_ascending_order(rules):
    assert [code_at(rules, rank) for rank in range(rules.size)] == naive.codes(rules)


def test_a_maker_holds_a_given_a_seeded_or_a_random_secret():
    rules = Rules(30, 40, repeats=False)
    assert CodeMaker(Rules(), secret=[0, 1, 0, 3]).answer((0, 0, 1, 1)) == (1, 2)
    assert CodeMaker(rules, seed=5).secret == CodeMaker(rules, seed=5).secret
    assert CodeMaker(rules, seed=5).secret != CodeMaker(rules, seed=6).secret
    assert rules.check(CodeMaker(rules).secret) != CodeMaker(rules).secret


def loaded_by(program):
    program += "; import sys; print(*{name.partition('.')[0] for name in sys.modules})"
    output = subprocess.run([sys.executable, "-c", program], capture_output=True, check=True)
    return set(output.stdout.decode().split())


def test_importing_the_engine_loads_nothing_heavy():
    assert not loaded_by("import mastermind_engine") & {"textual", "rich", "numpy", "numba"}


def test_a_book_move_needs_no_compiler():
    program = "from mastermind_engine import *; create_solver('auto', Rules()).guess()"
    assert "numba" not in loaded_by(program)
