"""Where the header and the data are among rows of text, from a text file or a sheet."""

import collections
import functools
import itertools
import re
from collections.abc import Callable, Iterator

import numpy as np

from .._checks import Floats, Integers
from . import numbers
from .numbers import is_missing, looks_like_number
from .tables import Table, UsageError, note

Row = tuple[int, list[str]]  # a line's number and its cells

SAMPLED_ROWS = 500
_BATCH_ROWS = 512


def usual_width(rows: list[Row]) -> int:
    widths = collections.Counter(len(cells) for _, cells in rows if any(map(looks_like_number, cells)))
    return max(widths, key=lambda width: (widths[width], width), default=0)


def is_numeric(cells: list[str]) -> bool:
    """Whether a column is meant to hold numbers. A few other cells are a header, or mistakes."""
    present = [cell for cell in cells if not is_missing(cell)]
    return 2 * sum(map(looks_like_number, present)) >= len(present) > 0


def _is_text(cell: str) -> bool:
    return not is_missing(cell) and not looks_like_number(cell)


def _header_index(rows: list[Row], numeric: list[int], wanted: set[str]) -> tuple[int | None, int]:
    """The header's place among the rows, if there is one, and that of the first row of data."""

    def cells_of(index: int) -> list[str]:
        return [cell for column, cell in enumerate(rows[index][1]) if column in numeric]

    def has_numbers(index: int) -> bool:
        return any(map(looks_like_number, cells_of(index)))

    full = (
        i
        for i in range(len(rows))
        if len(cells_of(i)) == len(numeric) and has_numbers(i) and not any(map(_is_text, cells_of(i)))
    )
    first = next(full, len(rows))
    if first == 0 and _is_default_header(rows, numeric):
        return 0, 1
    counts = {i: sum(map(_is_text, rows[i][1])) for i in range(first) if not has_numbers(i)}
    named = [
        i
        for i in range(first)
        if wanted
        and wanted <= {cell.strip().casefold() for cell in rows[i][1]}
        and not wanted <= set(filter(looks_like_number, wanted))
    ]
    # A title has fewer cells than a header, or stands above it.
    wide = [
        i for i, count in counts.items() if count >= min(2, len(numeric)) and count == max(counts.values())
    ]
    distinct = [i for i in wide if len({cell.strip() for cell in cells_of(i)}) == len(cells_of(i))]
    for index in (*named[-1:], *distinct[-1:], *wide[:1]):
        return index, index + 1
    return None, max((i + 1 for i, count in counts.items() if count), default=0)


def _is_default_header(rows: list[Row], numeric: list[int]) -> bool:
    """pandas names columns 0, 1, 2 and so on. Among fractions, such a row is not a point."""
    cells = [cell.strip() for cell in rows[0][1]]
    counted = cells[1:] if cells[0] == "" else cells
    fractions = any(
        re.search(r"\d[.,]\d", row[column]) for _, row in rows[1:2] for column in numeric if column < len(row)
    )
    return len(counted) > 1 and counted == [str(i) for i in range(len(counted))] and fractions


def _has_row_names(rows: list[Row]) -> bool:
    """R's write.table leaves the header one cell short. Its row names are text or rising integers."""
    names = [cells[0].strip() for _, cells in rows]
    if all(name.isdecimal() for name in names):
        return len(set(names)) == len(names)
    return not any(map(looks_like_number, names))


def table_of(
    rows: Callable[[], Iterator[Row]],
    wanted: list[str],
    *,
    comment: list[str] | None = None,
    aligned: bool = True,
    commas_expected: bool = False,
    place: str = "line",
) -> Table:
    """`rows` gives the rows that are not blank, and `wanted` are names that the header should have.

    `comment` is the header if no other is found. Without `aligned`, an empty cell leaves no trace, so
    a short row cannot be read.
    """
    head = list(itertools.islice(rows(), SAMPLED_ROWS))
    width = usual_width(head)
    if width == 0:
        raise UsageError("the table has no rows of numbers")
    body = [cells for _, cells in head if len(cells) == width and any(map(looks_like_number, cells))]
    numeric = [column for column in range(width) if is_numeric([cells[column] for cells in body])]
    header, first = _header_index(head, numeric, {name.strip().casefold() for name in wanted})
    if header is not None:
        names = [cell.strip() for cell in head[header][1]]
    else:
        fits = comment is not None and len(comment) == width and all(map(_is_text, comment))
        names = [cell.strip() for cell in comment] if comment and fits else [""] * width
    if first > (header is not None):
        note(f"took what stands above {place} {head[first - (header is not None)][0]} as a title")

    filled = max(
        (column + 1 for cells in body for column, cell in enumerate(cells) if cell.strip()), default=0
    )
    if len(names) == filled - 1 and _has_row_names(head[first:]):
        names.insert(0, "")
    elif len(names) < filled or (not aligned and len(names) != width):
        if aligned or header is None or len(names) == width - 1:
            raise UsageError(
                f"{place} {head[first - 1][0]} names {len(names)} columns, but the rows have {filled}"
            )
        note(
            f"took {place} {head[header][0]} as a title, since its {len(names)} words do not match "
            f"the {width} columns"
        )
        names = [""] * width
    if any(names) and re.fullmatch(r"|Unnamed: 0|row\.?names?", names[0], re.IGNORECASE):
        numeric = [column for column in numeric if column > 0]

    @functools.lru_cache(maxsize=1)
    def load(columns: tuple[int, ...]) -> tuple[Floats, Integers]:
        texts, places = _gather(itertools.islice(rows(), first, None), columns, len(names), aligned, place)
        if len(places) == 0:
            return np.empty((0, len(columns))), places
        try:
            return numbers.parse(texts, commas_expected), places
        except numbers.BadCell as bad:
            column, row, fault = bad.args
            raise UsageError(
                f"{place} {places[row]}, column {table.label(columns[column])}: {fault}"
            ) from None

    table = Table(names, numeric, lambda columns: load(tuple(columns)), place)
    return table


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
