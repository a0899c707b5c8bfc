"""One search, off the main thread."""

import threading

import stableridge as sr

from .source import Source


class Cancelled(Exception):
    """Raised in the search's thread to stop it."""


class Search(threading.Thread):
    """It touches no widget: the main thread reads `progress`, and at the end `outcome`."""

    def __init__(self, source: Source, dark: bool) -> None:
        super().__init__(name="find_filaments", daemon=True)
        self.source, self._dark = source, dark
        self.progress = 0, 0
        self.outcome: sr.Filaments | Exception | None = None
        self.cancelled = threading.Event()

    def run(self) -> None:
        try:
            self.outcome = sr.find_filaments(self.source.searched(self._dark), progress=self._report)
        except Exception as error:
            self.outcome = error

    def _report(self, done: int, total: int) -> None:
        if self.cancelled.is_set():
            raise Cancelled
        self.progress = done, total
