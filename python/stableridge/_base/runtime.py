"""How a call runs: its threads, its progress bar, and the extras that it imports."""

import importlib
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import ModuleType
from typing import Any

from .. import _core
from . import checks

Progress = bool | Callable[[int, int], object] | None

_EXTRAS = {
    "matplotlib": "plot",
    "sklearn": "sklearn",
    "dask": "dask",
    "distributed": "dask",
    "zarr": "zarr",
    "torch": "train",
}
_EXTRAS |= dict.fromkeys(("pyogrio", "pyproj", "laspy", "shapely"), "geo")


def extra(module: str) -> ModuleType:
    """Import an optional dependency."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        package = module.partition(".")[0]
        name = _EXTRAS.get(package, "files")
        raise ImportError(
            f"this needs {package}: install stableridge with its extra, stableridge[{name}]"
        ) from error


def thread_count(threads: int | None) -> int:
    """The core's name for the default is 0."""
    return 0 if threads is None else checks.integer(threads, "threads", 1)


def quiet(threads: int | None = None) -> _core.Run:
    return _core.Run(thread_count(threads), None, checks.warn)


class Bar:
    """A progress bar that costs nothing until it is first shown, or the caller's function in its place."""

    def __init__(self, progress: Progress, label: str) -> None:
        self._label = label
        self._bar: Any = None
        self._function = progress if callable(progress) else None
        if callable(progress):
            self._show_at = None
        elif progress is None:
            watched = "ipykernel" in sys.modules or bool(getattr(sys.stderr, "isatty", bool)())
            self._show_at = time.monotonic() + 1 if watched else None
        else:
            self._show_at = 0.0 if checks.flag(progress, "progress") else None

    def __call__(self, done: int, total: int) -> None:
        if self._function is not None:
            self._function(done, total)
        if self._show_at is None or time.monotonic() < self._show_at:
            return
        if self._bar is None:
            from tqdm.auto import tqdm

            self._bar = tqdm(desc=self._label, total=total, initial=done, leave=False, unit="")
        elif total != self._bar.total or done < self._bar.n:  # the job's next stage
            self._bar.reset(total)
        self._bar.update(done - self._bar.n)

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()


@contextmanager
def progress_bar(progress: Progress, label: str) -> Iterator[Bar]:
    bar = Bar(progress, label)
    try:
        bar(0, 0)
        yield bar
    finally:
        bar.close()


@contextmanager
def running(threads: int | None, progress: bool | None, label: str) -> Iterator[_core.Run]:
    count = thread_count(threads)
    with progress_bar(progress, label) as bar:
        yield _core.Run(count, bar, checks.warn)
