"""A search or a teaching, off the main thread."""

import threading
from collections.abc import Callable
from typing import Any

Report = Callable[[int, int], None]


class Cancelled(Exception):
    """Raised in the job's thread to stop it."""


class Job(threading.Thread):
    """It touches no widget: the main thread reads `progress`, and at the end gives `outcome` to `finish`."""

    def __init__(self, work: Callable[[Report], Any], finish: Callable[[Any], None], failure: str) -> None:
        super().__init__(name="stableridge", daemon=True)
        self._work, self.finish, self.failure = work, finish, failure
        self.progress = 0, 0
        self.outcome: Any = None
        self.cancelled = threading.Event()

    def run(self) -> None:
        try:
            self.outcome = self._work(self._report)
        except Exception as error:
            self.outcome = error

    def _report(self, done: int, total: int) -> None:
        if self.cancelled.is_set():
            raise Cancelled
        self.progress = done, total
