"""The computer breaks a code that the player entered, one step at a time."""

from contextlib import suppress
from dataclasses import replace
from typing import ClassVar

from rich.text import Text
from textual import work
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import VerticalScroll

from mastermind_engine import Code, ContradictionError, MastermindError
from mastermind_tui.coach import jobs, wording
from mastermind_tui.coach.values import Count
from mastermind_tui.config.keys import bind
from mastermind_tui.game.value import Game, Outcome
from mastermind_tui.game.words import plural, result, sentence
from mastermind_tui.ui.base import app_of
from mastermind_tui.ui.screens.game import GameScreen
from mastermind_tui.ui.widgets.board import BoardView
from mastermind_tui.ui.widgets.drawn import Lines

_RUN_PAUSE_SECONDS = 0.5


class ComputerScreen(GameScreen):
    """What both ways of having a code broken share: the thinking, and a panel that shows it."""

    def __init__(self, game: Game) -> None:
        super().__init__(game)
        self.thinking = False
        self.notes = VerticalScroll(classes="card", can_focus=False)
        self.notes.border_title = "Computer"
        self._lines = Lines()
        self._solver = ""
        self._count: Count | None = None

    def compose_side(self) -> ComposeResult:
        with self.notes:
            yield self._lines

    def guessed(self, guess: Code) -> None:
        raise NotImplementedError

    async def contradicted(self) -> None:
        """No code fits the rows. Only a person's answers can lead here."""

    @work(exclusive=True)
    async def think(self) -> None:
        self.thinking = True
        self.say(None)
        try:
            move = await self.computer_move()
        except ContradictionError:
            self.thinking = False
            await self.contradicted()
        except MastermindError as error:
            self.thinking = False
            self.refuse(f"{sentence(error)}. Enter tries again.")
        else:
            self.thinking, self._solver = False, move.solver
            self.guessed(move.guess)

    @work(exclusive=True, group="count")
    async def count(self) -> None:
        rows = self.game.rows
        self._count = None
        with suppress(MastermindError):
            self._count = await app_of(self).engine.run(jobs.count, self.rules, rows)
            if rows:
                self.counts[len(rows) - 1] = wording.count_short(self._count)
        self.redraw()

    def explanation(self) -> list[Text]:
        look, count = app_of(self).look, self._count
        lines = [Text()]
        if self.game.outcome is Outcome.WON:
            lines.append(look.text("Code broken", "good", bold=True))
        else:
            lines.append(
                look.text(wording.count_sentence(count) if count else "Counting…", bold=True)
            )
        lines += [Text(), look.text(f"The board has {plural(self.rules.size, 'code')}.", "muted")]
        if self._solver:
            lines += [Text(), look.text("Last guess chosen by", "muted"), look.text(self._solver)]
        return lines

    def redraw(self) -> None:
        super().redraw()
        self._lines.show(*self.explanation())

    def progress(self) -> list[str]:
        game = self.game
        if game.outcome is Outcome.WON:
            return [f"broken in {len(game.rows)}"]
        return [result(game) if game.finished else f"guess {len(game.rows) + 1}"]

    def next_step(self) -> str:
        first_run = " (compiling, on the first run only)" if app_of(self).engine.compiling else ""
        return f"The computer is thinking…{first_run}"

    def ending(self) -> str:
        guesses = plural(len(self.game.rows), "guess")
        if self.game.outcome is Outcome.WON:
            return f"✦ The computer broke your code in {guesses}."
        return f"Your code held for {guesses}."

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action != "give_up" and super().check_action(action, parameters)


class WatchScreen(ComputerScreen):
    BINDINGS: ClassVar[list[BindingType]] = [bind("run")]

    _running_on = False

    def view(self) -> BoardView:
        return replace(super().view(), secret=self.game.secret, caption="yours")

    def advance(self) -> None:
        self.count()
        if not self.game.rows:
            self.proceed()
        elif self._running_on and app_of(self).settings.animations:
            self.set_timer(_RUN_PAUSE_SECONDS, self._run_on)
        else:
            self._run_on()

    def _run_on(self) -> None:
        if self._running_on:
            self.proceed()

    def proceed(self) -> None:
        if not self.thinking and not self.game.finished:
            self.thinking = True
            self.think()

    def guessed(self, guess: Code) -> None:
        self.commit(self.game.with_guess(guess))

    def buttons(self) -> dict[str, str]:
        run = "Pause" if self._running_on else "Run to the end"
        return super().buttons() or {"enter": "Next guess", "run": run}

    def next_step(self) -> str:
        if self.thinking or self._running_on or not self.game.rows:
            return super().next_step()
        return "Press or click Enter for the computer's next guess"

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return (
            not self.game.finished if action == "run" else super().check_action(action, parameters)
        )

    def action_run(self) -> None:
        self._running_on = not self._running_on
        self._run_on()
        self.redraw()
