"""Writing a file so that a failure leaves the old one whole."""

import os
import shutil
from pathlib import Path


def replace_file(path: Path, text: str, encoding: str = "utf-8") -> None:
    if path.exists() and not path.is_file():
        # A device or a pipe is written to, never replaced.
        path.write_text(text, encoding=encoding, newline="")
        return
    path = path.resolve()
    scratch = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        scratch.write_text(text, encoding=encoding, newline="")
        if path.exists():
            shutil.copymode(path, scratch)
        scratch.replace(path)
    finally:
        scratch.unlink(missing_ok=True)


def cause(error: Exception) -> str:
    """Why a file operation failed, without the error number and the path."""
    return (getattr(error, "strerror", None) or str(error)).lower()
