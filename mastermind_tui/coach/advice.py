"""The next guess, and how it and others split the codes left."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from mastermind_engine import Code, Feedback, Limit, Row, Rules, Stop, create_solver
from mastermind_engine.feedback import fits
from mastermind_engine.pool import Codes, as_code, partition
from mastermind_engine.survey import Survey
from mastermind_tui.coach.position import count_of, distinct, possible
from mastermind_tui.coach.values import Advice, Count, Move, Split

FEW_CODES = 12
SHORTLIST = 4
_WEIGHED = 10
# Enough to find a good rival in a few milliseconds; it is never called the best.
_RIVALS_TRIED = 100
_RIVAL_SAMPLE = 1500


def choose(
    rules: Rules, rows: Sequence[Row], strategy: str, seed: int, limit: Limit, hurried: bool = False
) -> Move:
    """`hurried` says that the kernels are not loaded, so a plainer method may stand in for auto."""
    if hurried and strategy == "auto":
        from mastermind_engine.quick import quick_guess

        if quick := quick_guess(rules, rows):
            return Move(quick[0], f"quick · {quick[1]}")
    solver = create_solver(strategy, rules, seed=seed, limit=limit)
    for row in rows:
        solver.observe(*row)
    guess = solver.guess()
    method = solver.method
    return Move(guess, strategy if method in ("", strategy) else f"{strategy} · {method}")


def entropy(sizes: Iterable[int]) -> float:
    parts = list(sizes)
    total = sum(parts)
    return sum(size / total * math.log2(total / size) for size in parts)


def split_of(guess: Code, rows: Sequence[Row], found: Survey) -> Split:
    parts = partition(found.codes, guess)
    win = Feedback(len(guess), 0)
    largest = max((size for answer, size in parts.items() if answer != win), default=0)
    sampled = max(len(found.codes), 1)
    return Split(
        guess,
        could_win=fits(guess, rows),
        shares=tuple(sorted((size / sampled for size in parts.values()), reverse=True)),
        worst=Count(-(-largest * int(found.count) // sampled), bool(found.complete)),
        bits=entropy(parts.values()),
    )


def _spread(codes: Codes, most: int) -> Codes:
    return codes[:: -(-len(codes) // most) or 1]


def _good_candidates(codes: Codes) -> list[Code]:
    """Codes that could win, the most telling first, no two with the same split."""
    sample = _spread(codes, _RIVAL_SAMPLE)
    by_split: dict[tuple[int, ...], Code] = {}
    for guess in map(as_code, _spread(codes, _RIVALS_TRIED)):
        by_split.setdefault(tuple(sorted(partition(sample, guess).values())), guess)
    return [by_split[sizes] for sizes in sorted(by_split, key=entropy, reverse=True)]


def _with_expected(split: Split, rules: Rules, rows: Sequence[Row]) -> Split:
    from mastermind_engine.ranking import expected_guesses

    return replace(split, expected=expected_guesses(rules, rows, split.guess))


def _describe(solver: str, guesses: Iterable[Code], rows: Sequence[Row], found: Survey) -> Advice:
    splits = tuple(split_of(guess, rows, found) for guess in guesses)
    rival = None
    if not splits[0].could_win and len(found.codes):
        rival = split_of(_good_candidates(found.codes)[0], rows, found)
    few = found.complete and found.count <= FEW_CODES
    codes = tuple(map(as_code, found.codes)) if few else ()
    return Advice(solver, count_of(found), splits, rival, codes)


def _weighed(advice: Advice, rules: Rules, rows: Sequence[Row]) -> Advice:
    """With the expected guesses of each, on boards where the engine knows them."""
    splits = tuple(_with_expected(split, rules, rows) for split in advice.splits)
    rival = advice.rival and _with_expected(advice.rival, rules, rows)
    return replace(advice, splits=splits, rival=rival)


def _overlooks_the_code(move: Move, rows: Sequence[Row], found: Survey) -> bool:
    """On a huge board the count's search can all but find the code where the solver's does not."""
    most = FEW_CODES if move.solver.endswith("constructive") else 2
    return 0 < len(found.codes) <= found.count <= most and not fits(move.guess, rows)


def advise(
    rules: Rules,
    rows: Sequence[Row],
    stop: Stop,
    strategy: str,
    seed: int,
    effort: int,
    hurried: bool = False,
) -> Advice:
    """One strategy's next guess."""
    found = possible(rules, rows, stop)
    move = choose(rules, rows, strategy, seed, Limit(effort=effort, stop=stop), hurried)
    if strategy == "auto" and _overlooks_the_code(move, rows, found):
        move = Move(_good_candidates(found.codes)[0], "auto · sampling")
    advice = _describe(move.solver, [move.guess], rows, found)
    # The deeper search is worth its time only when the split alone does not explain the choice.
    unexplained = advice.rival and advice.best.bits - advice.rival.bits < 0.01
    if unexplained and strategy == "auto" and not hurried:
        return _weighed(advice, rules, distinct(rows))
    return advice


def shortlist(
    rules: Rules, rows: Sequence[Row], stop: Stop, effort: int, hurried: bool = False
) -> Advice:
    """The best few guesses that split differently."""
    found = possible(rules, rows, stop)
    limit = Limit(effort=effort, stop=stop)
    if hurried:
        move = choose(rules, rows, "auto", 0, limit, hurried)
        guesses = list(dict.fromkeys([move.guess, *_good_candidates(found.codes)]))
        return _describe(move.solver, guesses[:SHORTLIST], rows, found)
    from mastermind_engine.ranking import best_guesses

    guesses = best_guesses(rules, rows, top=1 if found.count == 1 else _WEIGHED, limit=limit)
    advice = _weighed(_describe("auto", guesses, rows, found), rules, rows)
    others = sorted(advice.splits[1:], key=lambda split: split.expected or -split.bits)
    return replace(advice, splits=(advice.best, *others)[:SHORTLIST])
