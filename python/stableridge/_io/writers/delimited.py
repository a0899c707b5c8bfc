"""Writing CSV and TSV."""

from collections.abc import Sequence
from typing import Any

from numpy.typing import NDArray

Columns = Sequence[tuple[str, NDArray[Any]]]


def _text(cell: str, delimiter: str) -> str:
    # A spreadsheet takes a cell that starts with one of these for a formula, unless an apostrophe leads.
    if cell.startswith(tuple("=+-@\t\r")) or cell.lstrip().startswith("="):
        cell = "'" + cell
    return '"' + cell.replace('"', '""') + '"' if any(mark in cell for mark in delimiter + '"\r\n') else cell


def _cells(values: NDArray[Any], delimiter: str) -> list[str]:
    if values.dtype == bool:
        return ["true" if value else "false" for value in values.tolist()]
    if values.dtype.kind != "U":
        return list(map(str, values.tolist()))
    written = {cell: _text(cell, delimiter) for cell in set(values.tolist())}
    return [written[cell] for cell in values.tolist()]


def _keys(columns: Columns) -> list[tuple[str, int]]:
    """A name may repeat, so each is counted."""
    names = [name for name, _ in columns]
    return [(name, names[:i].count(name)) for i, name in enumerate(names)]


def encode_all(tables: Sequence[Columns], delimiter: str) -> bytes:
    """One table under another. Where one lacks a column that another has, its cells are empty."""
    keys = list(dict.fromkeys(key for columns in tables for key in _keys(columns)))
    lines = [delimiter.join(_text(name, delimiter) for name, _ in keys)]
    for columns in tables:
        cells = {
            key: _cells(values, delimiter) for key, (_, values) in zip(_keys(columns), columns, strict=True)
        }
        empty = [""] * len(columns[0][1])
        lines += map(delimiter.join, zip(*(cells.get(key, empty) for key in keys), strict=True))
    # A file's name may hold bytes that are no text.
    return ("\n".join(lines) + "\n").encode(errors="backslashreplace")


def encode(columns: Columns, delimiter: str) -> bytes:
    return encode_all([columns], delimiter)
