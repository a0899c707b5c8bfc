"""The rows of a text table under its header, through pandas."""

import collections
import io
import re
import warnings
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from ..errors import UsageError
from .header import Row

if TYPE_CHECKING:
    import pandas

_BLANK = ["", " ", "\t", "\xa0"]
# The usual spellings of those that `numbers.is_missing` knows. Any other makes its column one of text.
_MISSING = [*_BLANK, "NA", "nan", "NaN", "N/A", "#N/A", "<NA>", "null", "NULL"]


def _parsed(
    source: str | io.BytesIO, delimiter: str, skipped: int, width: int, mark: str | None
) -> "pandas.DataFrame":
    import pandas

    # Older versions drop the last digits unless they are asked not to.
    old = tuple(map(int, pandas.__version__.split(".")[:2])) < (3, 1)
    options: dict[str, Any] = {"float_precision": "round_trip"} if old else {}
    options |= {"decimal": mark, "na_values": _MISSING} if mark else {"dtype": object, "na_values": _BLANK}
    # A column of mixed kinds is read again as text.
    with warnings.catch_warnings(action="ignore", category=pandas.errors.DtypeWarning):
        warnings.simplefilter("error", pandas.errors.ParserWarning)  # it would cut rows that are too long
        frame: pandas.DataFrame = pandas.read_csv(
            source,
            sep=delimiter,
            skiprows=skipped,
            compression=None,
            names=range(width),
            index_col=False,
            skip_blank_lines=False,
            skipinitialspace=True,
            keep_default_na=False,
            engine="c",
            **options,
        )
    return frame


def numbers_in(path: str, delimiter: str, line: int, width: int, mark: str) -> "pandas.DataFrame | None":
    """As `frame_of`, but straight from a file and on several threads. None unless it is all numbers."""
    try:
        frame = _parsed(path, delimiter, line - 1, width, mark)
    except (ValueError, Warning):
        return None
    frame.index += line
    return frame if all(frame[a].dtype.kind in "iuf" and not frame[a].hasnans for a in range(width)) else None


def frame_of(
    data: bytes,
    delimiter: str,
    split: Callable[[bytes], Iterator[Row]],
    line: int,
    width: int,
    mark: str | None,
) -> "pandas.DataFrame":
    """The rows from `line` on that are not blank, by their lines. `split` gives those of any text, slowly.

    With a decimal `mark`, the columns that are plainly numbers are read as such. Empty cells are NaN.
    """
    source = io.BytesIO(data)
    for _ in range(line - 1):
        source.readline()
    try:
        frame = _parsed(source, delimiter, 0, width, mark)
    except ValueError as error:
        # A row that is too long may have only empty cells to spare. `split` finds a lone quotation mark.
        lengths = [len(cells) for _, cells in split(data)] + list(
            map(int, re.findall(r"saw (\d+)", str(error)))
        )
        if max(lengths) <= width:
            raise UsageError(f"the table cannot be read: {error}") from None
        return frame_of(data, delimiter, split, line, max(lengths), mark)
    frame.index += line
    if b'"' in data:
        lines = data.count(b"\n") + (not data.endswith(b"\n")) - line + 1
        if len(frame) != lines or re.search(rb'"(?<=\d")[\d.]', data):
            # pandas forgives a stray quotation mark, even if it joins numbers or swallows rows.
            collections.deque(split(data), 0)
            breaks = frame.map(lambda cell: str(cell).count("\n")).sum(axis=1).to_numpy()
            frame.index += np.cumsum(breaks) - breaks
    if frame[0].hasnans and (bare := frame.index[frame.isna().all(axis=1)].tolist()):
        # A row of missing values is a row, but one with nothing in it is none.
        ends = np.r_[-1, np.flatnonzero(np.frombuffer(data, np.uint8) == ord("\n")), len(data)]
        frame = frame.drop([n for n in bare if not re.search(rb"\w", data[ends[n - 1] + 1 : ends[n]])])
    return frame
