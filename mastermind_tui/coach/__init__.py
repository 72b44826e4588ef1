"""Analysis of a position or a game, with no Textual.

`values`, `wording`, `checks` and `jobs` are light enough for the screen's process. The rest needs
numpy, and runs in the engine's process or in a command.
"""
