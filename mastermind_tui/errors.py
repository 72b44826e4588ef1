"""The application's own error."""


class InputError(Exception):
    """Bad input from a person. The message is one line that names the cause."""
