"""Running the application from the command line."""

import sys

from mastermind_tui.errors import InputError
from mastermind_tui.history.store import Store
from mastermind_tui.ui.app import MastermindApp, Opening


def launch(opening: Opening = None, store: Store | None = None) -> int:
    if not (sys.stdin and sys.stdin.isatty() and sys.stdout.isatty()):
        raise InputError("the game needs a terminal; 'mastermind --help' lists what works without")
    app = MastermindApp(opening, store=store)
    try:
        app.run()
    finally:
        app.engine.close()
    # A notice on the screen passes; here it can be read at leisure.
    for notice in app.announced:
        print(f"mastermind: {notice}", file=sys.stderr)
    if app.shared:
        print(app.shared)
    return app.return_code or 0
