"""Where the header and the data are among the first rows of a table."""

import collections
import re
from typing import NamedTuple

from .numbers import is_missing, looks_like_number
from .tables import UsageError, note

Row = tuple[int, list[str]]  # a line's number and its cells

SAMPLED_ROWS = 500


class Header(NamedTuple):
    names: list[str]
    numeric: list[int]
    first: int  # the index of the first row of data


def usual_width(rows: list[Row]) -> int:
    widths = collections.Counter(len(cells) for _, cells in rows if any(map(looks_like_number, cells)))
    return max(widths, key=lambda width: (widths[width], width), default=0)


def is_numeric(cells: list[str]) -> bool:
    """Whether a column is meant to hold numbers. A few other cells are a header, or mistakes."""
    present = [cell for cell in cells if not is_missing(cell)]
    return 2 * sum(map(looks_like_number, present)) >= len(present) > 0


def _is_text(cell: str) -> bool:
    return not is_missing(cell) and not looks_like_number(cell)


def _locate(rows: list[Row], numeric: list[int], wanted: list[str]) -> tuple[int | None, int]:
    """The index of the header, if there is one, and that of the first row of data."""
    # The rows before the first that is plainly data, cut down to the numeric columns.
    above: list[list[str]] = []
    for _, cells in rows:
        part = [cells[column].strip() for column in numeric if column < len(cells)]
        if len(part) == len(numeric) and any(map(looks_like_number, part)) and not any(map(_is_text, part)):
            break
        above.append(part)
    if not above and _is_default_header(rows, numeric):
        return 0, 1

    asked = {name.strip().casefold() for name in wanted if _is_text(name)}
    named = [
        i for i in range(len(above)) if asked and asked <= {cell.strip().casefold() for cell in rows[i][1]}
    ]
    words = {
        i: sum(map(_is_text, rows[i][1]))
        for i, part in enumerate(above)
        if not any(map(looks_like_number, part))
    }
    # A title has fewer cells than the header, or stands above it. A row of units tends to repeat one.
    wide = [i for i, count in words.items() if count == max(*words.values(), min(2, len(numeric)))]
    distinct = [i for i in wide if len(set(above[i])) == len(above[i])]
    if best := named[-1:] or distinct[-1:] or wide[:1]:
        return best[0], best[0] + 1
    return None, max((i + 1 for i, count in words.items() if count), default=0)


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


def find(rows: list[Row], wanted: list[str], comment: list[str] | None, aligned: bool, place: str) -> Header:
    """The arguments are those of `rows.table_of`."""
    width = usual_width(rows)
    if width == 0:
        raise UsageError("the table has no rows of numbers")
    body = [cells for _, cells in rows if len(cells) == width and any(map(looks_like_number, cells))]
    numeric = [column for column in range(width) if is_numeric([cells[column] for cells in body])]
    filled = max(column + 1 for cells in body for column, cell in enumerate(cells) if cell.strip())

    index, first = _locate(rows, numeric, wanted)
    if index is not None and not aligned and len(rows[index][1]) not in (width, width - 1):
        index = None  # these words are a sentence, or names with spaces in them
    top = first if index is None else index
    if 0 < top < len(rows):
        note(f"took what stands above {place} {rows[top][0]} as a title")
    if index is None:
        fits = comment is not None and len(comment) == width and all(map(_is_text, comment))
        return Header(
            [cell.strip() for cell in comment] if comment and fits else [""] * width, numeric, first
        )

    names = [cell.strip() for cell in rows[index][1]]
    if len(names) == filled - 1 and _has_row_names(rows[first:]):
        names.insert(0, "")
    if len(names) < filled:
        raise UsageError(f"{place} {rows[index][0]} names {len(names)} columns, but the rows have {filled}")
    if re.fullmatch(r"|Unnamed: 0|row\.?names?", names[0], re.IGNORECASE):
        numeric = [column for column in numeric if column > 0]
    return Header(names, numeric, first)
