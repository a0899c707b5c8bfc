"""Rows of text, from a text file or a sheet, as a table."""

import functools
import itertools
import re
from collections.abc import Callable, Iterator

import numpy as np

from ..._base.checks import Floats, Integers
from ..errors import UsageError, note
from . import angles, header, numbers
from .header import Row
from .table import Table

_BATCH_ROWS = 512
_SUMMARY = re.compile(r"\s*((grand )?totals?|sum|mean|average)\s*:?\s*", re.IGNORECASE)

# From the first line of data, the table's width and some columns, to what `Table.load` gives, or None.
Shortcut = Callable[[int, int, tuple[int, ...]], tuple[Floats, Integers] | None]


def table_of(
    rows: Callable[[], Iterator[Row]],
    wanted: list[str],
    *,
    comments: list[list[str]] | None = None,
    units: dict[str, str] | None = None,
    aligned: bool = True,
    commas_expected: bool = False,
    place: str = "line",
    shortcut: Shortcut | None = None,
) -> Table:
    """`rows` gives the rows that are not blank, and `wanted` are names that the header should have.

    The last `comments` are the header if no other is found, and `units` go by name. Without `aligned`, an
    empty cell leaves no trace, so a short row cannot be read. `shortcut` is tried before the rows are read
    one by one.
    """
    head = list(itertools.islice(rows(), header.SAMPLED_ROWS))
    names, numeric, first, given, sexagesimal, doubts = header.find(
        head, wanted, comments or [], aligned, place
    )
    given |= {column: units[name] for column, name in enumerate(names) if units and name in units}
    hours = {
        column: angles.in_hours(
            [cells[column] for _, cells in head[first:] if column < len(cells)],
            names[column],
            given.get(column, ""),
        )
        for column in sexagesimal
    }

    @functools.lru_cache(maxsize=1)
    def load(columns: tuple[int, ...]) -> tuple[Floats, Integers]:
        plain = hours.keys().isdisjoint(columns)
        if (
            shortcut
            and plain
            and first < len(head)
            and (loaded := shortcut(head[first][0], len(names), columns))
        ):
            return loaded
        body = _without_summary(itertools.islice(rows(), first, None), place)
        texts, places = _gather(body, columns, len(names), aligned, place)
        if len(places) == 0:
            return np.empty((0, len(columns))), places
        try:
            return _parse(texts, [hours.get(column) for column in columns], commas_expected), places
        except numbers.BadCell as bad:
            column, row, fault = bad.args
            raise UsageError(
                f"{place} {places[row]}, column {table.label(columns[column])}: {fault}"
            ) from None

    table = Table(names, numeric, lambda columns: load(tuple(columns)), place, given, hours, doubts)
    return table


def _parse(texts: list[str], hours: list[bool | None], commas_expected: bool) -> Floats:
    """`hours` is None for a column of plain numbers."""
    plain = [
        text if kind is None else numbers.JOINT * text.count(numbers.JOINT)
        for text, kind in zip(texts, hours, strict=True)
    ]
    values = numbers.parse(plain, commas_expected)
    for column, kind in enumerate(hours):
        if kind is not None:
            values[:, column] = angles.parse(texts[column], kind, column)
    return values


def is_summary(cells: list[str]) -> bool:
    return any(map(_SUMMARY.fullmatch, cells))


def _without_summary(rows: Iterator[Row], place: str) -> Iterator[Row]:
    """A spreadsheet's last row may be labelled as the total of the others."""
    first = last = next(rows, None)
    if first is None or last is None:
        return
    for row in rows:
        yield last
        last = row
    if is_summary(last[1]) and not is_summary(first[1]):
        note(f"left out {place} {last[0]}, which is labelled as a summary of the others")
    else:
        yield last


def _gather(
    rows: Iterator[Row], columns: tuple[int, ...], width: int, aligned: bool, place: str
) -> tuple[list[str], Integers]:
    """Each column's cells as one string, which takes far less memory than a list of them."""
    parts: list[list[str]] = [[] for _ in columns]
    places = [np.empty(0, np.int64)]
    while batch := list(itertools.islice(rows, _BATCH_ROWS)):
        lines, records = zip(*batch, strict=True)
        for line, cells in batch if set(map(len, records)) != {width} else ():
            if any(cell.strip() for cell in cells[width:]) or (len(cells) < width and not aligned):
                raise UsageError(f"{place} {line} has {len(cells)} cells, but the table has {width} columns")
            cells += [""] * (width - len(cells))
        places.append(np.array(lines))
        for part, column in zip(parts, columns, strict=True):
            part.append(numbers.JOINT.join([cells[column] for cells in records]))
    return [numbers.JOINT.join(part) for part in parts], np.concatenate(places)
