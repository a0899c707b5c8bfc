"""Compiled objects, which are built on first use and left out of pickles."""

import threading
from collections.abc import Callable
from typing import Generic, TypeVar

T = TypeVar("T")


class Cache(Generic[T]):
    """Builds its item once, however many threads ask."""

    def __init__(self) -> None:
        self._lock = threading.RLock()
        self.item: T | None = None

    def get(self, build: Callable[[], T]) -> T:
        if self.item is None:
            with self._lock:
                if self.item is None:
                    self.item = build()
        return self.item

    def __reduce__(self) -> tuple[type["Cache[T]"], tuple[()]]:
        return Cache, ()
