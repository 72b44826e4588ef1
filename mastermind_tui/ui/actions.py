"""What can be done on a screen just now. The menu and the command palette both list this."""

from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any, NamedTuple

from textual.screen import Screen

from mastermind_tui.config.keys import ACTIONS


class Available(NamedTuple):
    key: str
    label: str
    help: str
    run: Callable[[], Awaitable[object]]


def available_actions(screen: Screen[Any]) -> list[Available]:
    app = screen.app
    order = {name: place for place, name in enumerate(ACTIONS)}
    found: dict[str, Available] = {}
    bindings = screen.active_bindings.values()
    for node, binding, enabled, _ in sorted(
        bindings, key=lambda b: order.get(b.binding.id or "", -1)
    ):
        textuals_own = binding.system or binding.action.startswith(("app.focus", "screen.copy"))
        if node in (screen, app) and enabled and binding.description and not textuals_own:
            found.setdefault(
                binding.description,
                Available(
                    app.get_key_display(binding),
                    binding.description,
                    binding.tooltip or binding.description,
                    partial(app.run_action, binding.action, node),
                ),
            )
    found.pop("palette", None)
    return list(found.values())
