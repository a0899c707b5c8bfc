"""What the readers tell their user.

Their messages name a choice by its flag, as in `--columns`. Within `for_python`, it is named as an argument.
"""

import contextlib
import contextvars
import re
from collections.abc import Iterator, Sequence

from .._base import checks

_IN_PYTHON = contextvars.ContextVar("in_python", default=False)
_FLAG = re.compile(
    r"(?<![\w-])--(columns|weights|lon|lat|depth|radius|z-unit|z|boxsize|metric|image|hdu|sheet|dark|channel|time|mask"
    r"|spacing|labels)(?![\w-])"
)
_WITH_VALUES = {
    r"--lon (?!and |needs |like )(.+?) --lat (.+)$": r'lon="\1", lat="\2"',
    r"--time all": 'time="all"',
    r"(?<=give )--image": "image=True",
}


@contextlib.contextmanager
def for_python() -> Iterator[None]:
    token = _IN_PYTHON.set(True)
    try:
        yield
    finally:
        _IN_PYTHON.reset(token)


def command_only(advice: str) -> str:
    return "" if _IN_PYTHON.get() else advice


def _worded(message: str) -> str:
    if not _IN_PYTHON.get():
        return message
    for pattern, argument in _WITH_VALUES.items():
        message = re.sub(pattern, argument, message)
    return _FLAG.sub(lambda flag: f"`{flag[1].replace('-', '_')}`", message)


class UsageError(ValueError):
    """Bad input, which the message explains in full."""

    def __init__(self, message: str) -> None:
        super().__init__(_worded(message))


class Note(UserWarning):
    """How the input was understood. The command shows notes after the work, so that an error stands alone."""


def note(message: str) -> None:
    checks.warn(_worded(message), Note)


def caution(message: str) -> None:
    """Of a likely mistake."""
    checks.warn(_worded(message))


def listed(items: Sequence[str]) -> str:
    return ", ".join(items[:30]) + (f" and {len(items) - 30} more" if len(items) > 30 else "")


def one_of(names: Sequence[str], wanted: str | None, noun: str) -> str:
    """The one layer or scene of a file, or that which `--sheet` names."""
    chosen = [name for name in names if wanted is None or name.casefold() == wanted.strip().casefold()]
    if len(chosen) == 1:
        return chosen[0]
    fault = f"the file has {len(names)} {noun}s" if wanted is None else f"no one {noun} is named {wanted!r}"
    raise UsageError(f"{fault}; choose among {listed(names)} with --sheet")
