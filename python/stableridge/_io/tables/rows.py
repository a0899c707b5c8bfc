"""Rows of text, from a text file or a sheet, as a table."""

import functools
import re
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

import numpy as np

from ..._base.checks import Floats, Integers
from ..errors import UsageError, note
from . import angles, header, numbers
from .header import Row
from .table import Table

if TYPE_CHECKING:
    import pandas

_SUMMARY = re.compile(r"\s*((grand )?totals?|sum|mean|average)\s*:?\s*", re.IGNORECASE)


def table_of(
    head: list[Row],
    rows_from: Callable[[int, str | None], "pandas.DataFrame"],
    wanted: list[str],
    *,
    comments: list[list[str]] | None = None,
    units: dict[str, str] | None = None,
    aligned: bool = True,
    commas_expected: bool = False,
    place: str = "line",
) -> Table:
    """`head` has the first rows that are not blank, and `rows_from` is like `body.frame_of`.

    `wanted` are names that the header should have. The last `comments` are the header if no other is found,
    and `units` go by name. Without `aligned`, an empty cell leaves no trace.
    """
    names, numeric, first, given, sexagesimal, doubts = header.find(
        head, wanted, comments or [], aligned, place
    )
    given |= {column: units[name] for column, name in enumerate(names) if units and name in units}

    def sampled(column: int) -> list[str]:
        return [cells[column] for _, cells in head[first:] if column < len(cells)]

    hours = {
        column: angles.in_hours(sampled(column), names[column], given.get(column, ""))
        for column in sexagesimal
    }

    @functools.lru_cache(maxsize=1)
    def load(columns: tuple[int, ...]) -> tuple[Floats, Integers]:
        if first == len(head):
            return np.empty((0, len(columns))), np.empty(0, np.int64)
        # A comma is surely the decimal mark only between semicolons. Other notations are read as text.
        commas = commas_expected and any("," in cell for column in columns for cell in sampled(column))
        frame = rows_from(head[first][0], "," if commas else ".")
        plain = all(frame[column].dtype.kind in "iuf" for column in columns if column in frame)
        frame = _trimmed(frame if plain else rows_from(head[first][0], None), len(names), place)
        places = frame.index.to_numpy(np.int64)
        if plain or frame.empty:
            return np.column_stack([frame[column].to_numpy(np.float64) for column in columns]), places
        texts = [frame[column].fillna("").tolist() for column in columns]
        try:
            return _parse(texts, [hours.get(column) for column in columns], commas_expected), places
        except numbers.BadCell as bad:
            column, row, fault = bad.args
            raise UsageError(
                f"{place} {places[row]}, column {table.label(columns[column])}: {fault}"
            ) from None

    table = Table(names, numeric, lambda columns: load(tuple(columns)), place, given, hours, doubts)
    return table


def _parse(texts: list[list[str]], hours: list[bool | None], commas_expected: bool) -> Floats:
    """`hours` is None for a column of plain numbers."""
    plain = [cells if kind is None else [""] * len(cells) for cells, kind in zip(texts, hours, strict=True)]
    values = numbers.parse(plain, commas_expected)
    for column, kind in enumerate(hours):
        if kind is not None:
            values[:, column] = angles.parse(texts[column], kind, column)
    return values


def is_summary(cells: Iterable[object]) -> bool:
    return any(_SUMMARY.fullmatch(str(cell)) for cell in cells)


def _trimmed(frame: "pandas.DataFrame", width: int, place: str) -> "pandas.DataFrame":
    """To the table's width, and without a last row that a spreadsheet labels as the total of the others."""
    if len(frame) and is_summary(frame.iloc[-1]) and not is_summary(frame.iloc[0]):
        note(f"left out {place} {frame.index[-1]}, which is labelled as a summary of the others")
        frame = frame.iloc[:-1]
    beyond = frame.iloc[:, width:].dropna(how="all")
    for line, cells in beyond.iterrows():
        if filled := [int(str(column)) for column, cell in cells.dropna().items() if str(cell).strip()]:
            raise UsageError(f"{place} {line} has {filled[-1] + 1} cells, but the table has {width} columns")
    return frame if frame.shape[1] >= width else frame.reindex(columns=range(width))
