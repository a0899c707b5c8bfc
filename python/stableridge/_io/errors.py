"""What the readers tell their user.

Their messages name a choice through `option`: by its flag, or within `for_python` as an argument.
"""

import contextlib
import contextvars
from collections.abc import Iterator, Sequence

from .._base import checks

_IN_PYTHON = contextvars.ContextVar("in_python", default=False)


@contextlib.contextmanager
def for_python() -> Iterator[None]:
    token = _IN_PYTHON.set(True)
    try:
        yield
    finally:
        _IN_PYTHON.reset(token)


def command_only(advice: str) -> str:
    return "" if _IN_PYTHON.get() else advice


def option(name: str, value: object = None) -> str:
    """A choice as the user would write it."""
    if not _IN_PYTHON.get():
        return "--" + name.replace("_", "-") + (f" {value}" if isinstance(value, str) else "")
    if value is None:
        return f"`{name}`"
    return f'{name}="{value}"' if isinstance(value, str) else f"{name}={value}"


def on_the_sphere(lon: str, lat: str) -> str:
    return (", " if _IN_PYTHON.get() else " ").join([option("lon", lon), option("lat", lat)])


class UsageError(ValueError):
    """Bad input, which the message explains in full."""


class Note(UserWarning):
    """How the input was understood. The command shows notes after the work, so that an error stands alone."""


def note(message: str) -> None:
    checks.warn(message, Note)


def caution(message: str) -> None:
    """Of a likely mistake."""
    checks.warn(message)


def listed(items: Sequence[str]) -> str:
    return ", ".join(items[:30]) + (f" and {len(items) - 30} more" if len(items) > 30 else "")


def one_of(names: Sequence[str], wanted: str | None, noun: str) -> str:
    """The one layer or scene of a file, or that which `--sheet` names."""
    chosen = [name for name in names if wanted is None or name.casefold() == wanted.strip().casefold()]
    if len(chosen) == 1:
        return chosen[0]
    fault = f"the file has {len(names)} {noun}s" if wanted is None else f"no one {noun} is named {wanted!r}"
    raise UsageError(f"{fault}; choose among {listed(names)} with {option('sheet')}")
