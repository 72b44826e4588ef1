"""The computer breaks a code that stays in the player's head. Any answer can be corrected."""

from contextlib import suppress
from dataclasses import replace
from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from mastermind_engine import Code, Feedback, FeedbackError, MastermindError
from mastermind_engine.feedback import check_feedback
from mastermind_engine.notation import SYMBOLS
from mastermind_tui.coach import jobs, wording
from mastermind_tui.coach.checks import misscored
from mastermind_tui.config.keys import bind
from mastermind_tui.game.value import Game
from mastermind_tui.game.words import sentence
from mastermind_tui.ui.base import app_of
from mastermind_tui.ui.screens.secret import SecretScreen
from mastermind_tui.ui.screens.watching import ComputerScreen
from mastermind_tui.ui.widgets.board import Board, BoardView
from mastermind_tui.ui.widgets.scorer import Scorer

_NOTHING = Feedback(0, 0)


class ScoreScreen(ComputerScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "cycle(1)", "Earlier row", tooltip="Correct an earlier answer"),
        Binding("down", "cycle(-1)", "Later row", show=False, tooltip="Move to the next answer"),
        Binding("tab", "switch", show=False),
        bind("give_up", show=True, label="Reveal"),
    ]

    def __init__(self, game: Game) -> None:
        super().__init__(game)
        self._scorer = Scorer(game.rules.pegs)
        self._selected = len(game.rows)
        self._trouble: list[str] = []
        """Why no code fits, while that is so."""
        self._suspects: frozenset[int] = frozenset()
        self._told: Code | None = None
        """The secret, once the player has revealed it."""

    def compose_under(self) -> ComposeResult:
        yield from super().compose_under()
        yield self._scorer

    def under_height(self) -> int:
        return 2 + (self.app.size.height >= 24)

    def view(self) -> BoardView:
        view = super().view()
        if self.game.finished:
            return replace(view, caption="yours")
        return replace(
            view,
            secret=self._told,
            caption="yours",
            selected=self._selected,
            suspects=self._suspects,
        )

    def advance(self) -> None:
        self.count()
        game = self.game
        if game.pending is None and not game.finished:
            self.think()

    def guessed(self, guess: Code) -> None:
        self.commit(replace(self.game, pending=guess))

    async def contradicted(self) -> None:
        rows = self.game.rows
        self._trouble = ["Looking for the mistake…"]
        self._select(len(rows) - 1)
        with suppress(MastermindError):
            diagnosis = await app_of(self).engine.run(jobs.diagnose, self.rules, rows)
            self._trouble = wording.diagnosis_lines(diagnosis, rows)
            self._suspects = frozenset(suspect.row for suspect in diagnosis.suspects)
            if self._told is not None:
                self._compare(self._told)
            self.redraw()
            return
        self._trouble = ["Check each answer against your code."]
        self.redraw()

    def _compare(self, secret: Code | None) -> None:
        if secret is None or self.game.finished:
            return
        self._told = secret
        wrong = misscored(secret, self.game.rows)
        if not wrong:
            self.say("Every answer so far is right for that code")
            return
        self._trouble = wording.misscored_lines(wrong)
        self._suspects = frozenset(item.row for item in wrong)
        self._select(wrong[0].row, wrong[0].actual)

    def _select(self, index: int, offered: Feedback | None = None) -> None:
        rows = self.game.rows
        last = len(rows) - (self.game.pending is None and not self.thinking)
        self._selected = max(0, min(index, last))
        given = rows[self._selected].feedback if self._selected < len(rows) else _NOTHING
        self._scorer.start(offered or given)
        self.say(None)

    def explanation(self) -> list[Text]:
        if not self._trouble:
            return super().explanation()
        look = app_of(self).look
        title = "No code fits your answers" if self._told is None else "Mis-scored rows"
        lines = [look.text(title, "bad", bold=True)]
        for line in self._trouble:
            lines += [Text(), look.text(line)]
        return lines

    def next_step(self) -> str:
        number = self._selected + 1
        if self._trouble and self._told is not None:
            return f"Enter gives row {number} the answer below; ↑ and ↓ pick another row"
        if self._trouble:
            reveal = app_of(self).settings.key("give_up")
            return (
                f"Pick a row with ↑ ↓ or a click and correct it, or reveal your code with {reveal}"
            )
        if self._selected < len(self.game.rows):
            return f"Correct row {number}: type or click the two numbers, then Enter"
        if self.game.pending is None:
            return super().next_step()
        opening = "Score" if self.game.rows else "Think of a code. Score"
        return f"{opening} guess {number}: type or click the two numbers, then Enter"

    def redraw(self) -> None:
        super().redraw()
        self._scorer.display = not self.game.finished

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in {"symbol", "erase", "move", "cycle", "switch", "give_up"}:
            return not self.game.finished
        return super().check_action(action, parameters)

    def proceed(self) -> None:
        game = self.game
        try:
            feedback = check_feedback(self.rules, self._scorer.feedback)
        except FeedbackError as error:
            self.refuse(sentence(error))
            return
        if self._selected < len(game.rows):
            if feedback == game.rows[self._selected].feedback:
                self._select(len(game.rows))
                return
            self.counts = {row: text for row, text in self.counts.items() if row < self._selected}
            game = game.with_correction(self._selected, feedback)
        elif game.pending is not None:
            game = game.with_row(game.pending, feedback)
        else:
            self.advance()
            return
        self.workers.cancel_node(self)
        self._trouble, self._suspects, self._selected = [], frozenset(), len(game.rows)
        self._scorer.start(_NOTHING)
        self.commit(game)

    def action_symbol(self, symbol: str) -> None:
        count = ("0" + SYMBOLS).index(symbol)
        if count > self.rules.pegs:
            self.refuse(f"Each number is from 0 to {self.rules.pegs}")
        else:
            self._scorer.enter(count)
            self.say(None)

    def action_erase(self) -> None:
        self._scorer.start(_NOTHING)
        self.say(None)

    def action_move(self, step: int) -> None:
        self._scorer.step(step)
        self.say(None)

    def action_switch(self) -> None:
        self._scorer.switch()

    def action_cycle(self, step: int) -> None:
        self._select(self._selected - step)

    def action_scroll_board(self, pages: int) -> None:
        super().action_scroll_board(pages)
        self.notes.scroll_relative(y=pages * max(1, self.notes.size.height // 2), animate=False)

    def action_give_up(self) -> None:
        self.app.push_screen(SecretScreen(self.rules, "Reveal your code", self._compare))

    def board_clicked(self, click: Board.Clicked) -> None:
        if click.kind == "row" and not self.game.finished:
            self._select(click.index)

    def on_scorer_sent(self) -> None:
        if not self.game.finished:
            self.proceed()

    def on_scorer_changed(self) -> None:
        self.say(None)
