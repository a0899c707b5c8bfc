"""The body of a large, regular text table, at the speed of pyarrow's parser.

This gives exactly what `rows` would, or declines. So every note and every error still comes from there.
"""

import codecs
import csv
import importlib
from collections.abc import Callable, Iterator
from types import ModuleType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._base.checks import Floats, Integers
from .header import Row
from .rows import is_summary

Bytes = NDArray[np.uint8]

# A smaller table is read row by row in the time that it takes to import pyarrow.
LEAST_BYTES = 2**19
# A scan of this many bytes stays in the cache.
_PIECE = 2**18
# The usual spellings of those that `numbers.is_missing` knows.
_MISSING = ["", "NA", "nan", "NaN", "N/A", "<NA>", "null", "NULL"]
_NEWLINE, _QUOTE, _SPACE, _TAB = b'\n" \t'


def load(
    data: bytes,
    delimiter: str,
    split: Callable[[bytes], Iterator[Row]],
    line: int,
    width: int,
    columns: tuple[int, ...],
) -> tuple[Floats, Integers] | None:
    """Some of the `width` columns from `line` on, and each row's line. `split` gives the rows of any text."""
    if len(data) < LEAST_BYTES or not columns or not delimiter.isascii():
        return None
    if (arrow := _pyarrow()) is None:
        return None
    whole = np.frombuffer(data, np.uint8)
    # Line i of the body lies between edges i and i + 1.
    edges = np.concatenate([[-1], *_positions(whole, _NEWLINE), [len(data)]])[line - 1 :]
    while edges[-1] == edges[-2] + 1:
        edges = edges[:-1]
    if not _is_regular(data, edges, delimiter):
        return None
    start = edges[0] + 1
    body = whole[start : edges[-1] + 1]
    values = _parsed(arrow, _single_spaces(body) if delimiter == " " else body, delimiter, width, columns)
    if values is None or len(values) != len(edges) - 1:
        return None

    def rows_at(indices: Integers) -> Iterator[Row]:
        return split(b"\n".join(data[edges[i] + 1 : edges[i + 1]] for i in indices))

    # A row with none of these numbers is blank, and no row at all, unless it holds something else.
    bare = np.flatnonzero(np.isnan(values[:, 0]))
    bare = bare[np.isnan(values[bare]).all(axis=1)]
    blank = np.delete(bare, [number - 1 for number, _ in rows_at(bare)])
    kept = np.arange(len(values))
    if len(blank):
        kept = np.delete(kept, blank)
        values = values[kept]
    if any(is_summary(cells) for _, cells in rows_at(kept[-1:])):
        return None
    kept += line
    return values, kept


def _positions(text: Bytes, byte: int, start: int = 0) -> Iterator[Integers]:
    for at in range(start, len(text), _PIECE):
        yield at + np.flatnonzero(text[at : at + _PIECE] == byte)


def _is_regular(data: bytes, edges: Integers, delimiter: str) -> bool:
    """Whether each line is one row, with no comment, that every parser would split in the same places."""
    start = edges[0] + 1
    if (
        data.find(b"#", start) >= 0
        or data.startswith(codecs.BOM_UTF8, start)  # pyarrow would pass over it
        or np.diff(edges).max() > csv.field_size_limit()
    ):
        return False
    # Any other kind of space would part two cells as well.
    if delimiter == " " and (
        not data[start:].isascii() or any(space in data for space in b"\v\f\x1c\x1d\x1e\x1f")
    ):
        return False
    if data.find(b'"', start) < 0:
        return True
    text = np.frombuffer(data, np.uint8)
    quotes = np.concatenate([*_positions(text, _QUOTE, start)])
    if delimiter == " " or (np.searchsorted(quotes, edges) % 2).any():
        return False
    # Each pair of quotation marks spans a whole cell, or touches the next pair, as in "a ""b"" c".
    outside = np.concatenate([quotes[::2] - 1, quotes[1::2] + 1])
    outside = outside[(outside >= 0) & (outside < len(text))]
    return bool(np.isin(text[outside], [ord(delimiter), _NEWLINE, _QUOTE]).all())


def _pyarrow() -> ModuleType | None:
    try:
        importlib.import_module("pyarrow.csv")
        return importlib.import_module("pyarrow")
    except ImportError:
        return None


def _single_spaces(text: Bytes) -> Bytes:
    """With one space between cells and none at a line's ends, since pyarrow takes each for a delimiter."""
    text = np.where(text == _TAB, np.uint8(_SPACE), text)
    text = text[(text != _SPACE) | np.append(False, (text[:-1] != _SPACE) & (text[:-1] != _NEWLINE))]
    return np.asarray(text[(text != _SPACE) | np.append(text[1:] != _NEWLINE, False)])


def _parsed(
    arrow: ModuleType, body: Bytes, delimiter: str, width: int, columns: tuple[int, ...]
) -> Floats | None:
    types = {str(column): arrow.float64() for column in columns}
    # Only between semicolons is a comma, in a table with no points, sure to be the decimal mark.
    for mark in ".," if delimiter == ";" else ".":
        try:
            table = arrow.csv.read_csv(
                arrow.BufferReader(body.data),
                arrow.csv.ReadOptions(column_names=[str(i) for i in range(width)], use_threads=False),
                arrow.csv.ParseOptions(delimiter=delimiter, ignore_empty_lines=False),
                arrow.csv.ConvertOptions(
                    column_types=types, include_columns=list(types), null_values=_MISSING, decimal_point=mark
                ),
            )
        except arrow.ArrowInvalid:
            continue
        values = np.empty((table.num_rows, len(columns)))
        for i, column in enumerate(columns):
            np.concatenate([_floats(chunk) for chunk in table[str(column)].chunks], out=values[:, i])
        # It has more spellings of NaN than Python, such as nan(1).
        missing = sum(table[str(column)].null_count for column in columns)
        return values if np.count_nonzero(np.isfinite(values)) + missing == values.size else None
    return None


def _floats(chunk: Any) -> Floats:
    """As `to_numpy`, which would import pandas, and so take as long as the parsing."""
    if not chunk.null_count:
        return np.asarray(np.from_dlpack(chunk), np.float64)
    values = np.full(len(chunk), np.nan)
    values[np.from_dlpack(chunk.is_valid().cast("uint8")) > 0] = np.from_dlpack(chunk.drop_null())
    return values
