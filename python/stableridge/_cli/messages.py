"""What the command says on standard error."""

import contextlib
import re
import sys
import warnings
from collections.abc import Iterator

from .._io.errors import Note

# What bad input raises. Any other kind is our own fault, and shows its traceback.
BAD_INPUT = (OSError, MemoryError, ValueError, ImportError)


def say(message: str) -> None:
    """One line, whatever a file has put into it, with arguments named as flags."""
    text = "".join(letter if letter.isprintable() else " " for letter in message)
    text = re.sub(r"\bmin_(density|length|twig|contrast)\b", r"--min-\1", text).replace(
        "lower trim", "lower --trim"
    )
    text = re.sub(r"\bfalse_alarms\b", "--false-alarms", text).replace("bandwidths must", "--bandwidth must")
    text = re.sub(r"(?<=give )z_unit\b|\bz_unit(?= must| cannot)", "--z-unit", text)
    text = re.sub(r"(?<=: )(root|color|parts)(?= must| applies| has| is too)", r"--\1", text)
    text = text.replace("metric='standardize'", "--metric standardize").replace(
        "as the metric", "as --metric A,B,..."
    )
    # On a terminal it first wipes any progress bar.
    print("\r\x1b[K" * sys.stderr.isatty() + "stableridge:", text, file=sys.stderr)


def cause_of(error: BaseException) -> str:
    if isinstance(error, MemoryError):
        return "there is not enough memory for this input"
    return (
        f"{error.filename}: {error.strerror}" if isinstance(error, OSError) and error.filename else str(error)
    )


@contextlib.contextmanager
def gathered() -> Iterator[list[str]]:
    """The notes and warnings of some work, each once, if it succeeds."""
    lines: list[str] = []
    with warnings.catch_warnings(record=True, action="ignore") as caught:
        warnings.simplefilter("always", UserWarning)
        yield lines
    lines += dict.fromkeys(("" if w.category is Note else "warning: ") + str(w.message) for w in caught)
