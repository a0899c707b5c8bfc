"""What a library logs, kept off standard error."""

import contextlib
import logging
from collections.abc import Iterator


@contextlib.contextmanager
def captured(name: str) -> Iterator[list[str]]:
    messages: list[str] = []

    def keep(record: logging.LogRecord) -> bool:
        if record.levelno >= logging.WARNING:
            messages.append(record.getMessage())
        return False

    logger = logging.getLogger(name)
    logger.addFilter(keep)
    try:
        yield messages
    finally:
        logger.removeFilter(keep)
