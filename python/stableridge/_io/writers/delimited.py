"""Writing CSV and TSV."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ... import _core
from ..._base import runtime

Columns = Sequence[tuple[str, NDArray[Any]]]


def _text(cell: str, delimiter: str) -> str:
    # A spreadsheet takes a cell that starts with one of these for a formula, unless an apostrophe leads.
    if cell.startswith(tuple("=+-@\t\r")) or cell.lstrip().startswith("="):
        cell = "'" + cell
    return '"' + cell.replace('"', '""') + '"' if any(mark in cell for mark in delimiter + '"\r\n') else cell


def _cells(values: NDArray[Any], delimiter: str) -> tuple[NDArray[Any], list[bytes]]:
    """As the core takes them: numbers, or the numbers of some words."""
    if values.dtype == bool:
        return values, [b"false", b"true"]
    if values.dtype.kind in "if":
        return values, []
    words, numbers = np.unique(values, return_inverse=True)
    return numbers, [_encoded(_text(str(word), delimiter)) for word in words.tolist()]


def _encoded(text: str) -> bytes:
    """A file's name may hold bytes that are no text."""
    return text.encode(errors="backslashreplace")


def _keys(columns: Columns) -> list[tuple[str, int]]:
    """A name may repeat, so each is counted."""
    names = [name for name, _ in columns]
    return [(name, names[:i].count(name)) for i, name in enumerate(names)]


def encode_all(tables: Sequence[Columns], delimiter: str) -> bytes:
    """One table under another. Where one lacks a column that another has, its cells are empty."""
    keys = list(dict.fromkeys(key for columns in tables for key in _keys(columns)))
    head = _encoded(delimiter.join(_text(name, delimiter) for name, _ in keys) + "\n")
    parts = list[bytes]()
    for columns in tables:
        cells = {
            key: _cells(values, delimiter) for key, (_, values) in zip(_keys(columns), columns, strict=True)
        }
        empty = np.zeros(len(columns[0][1]), np.int64), [b""]
        own = [cells.get(key, empty) for key in keys]
        parts.append(_core.lines_of(b"" if parts else head, own, delimiter, runtime.quiet()))
    return b"".join(parts) or head  # one part is not copied


def encode(columns: Columns, delimiter: str) -> bytes:
    return encode_all([columns], delimiter)
