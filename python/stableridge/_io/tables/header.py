"""Where the header and the data are among the first rows of a table."""

import collections
import re
from collections.abc import Mapping
from typing import NamedTuple

from ..errors import UsageError, note
from . import angles, units
from .numbers import is_missing, looks_like_number

Row = tuple[int, list[str]]  # a line's number and its cells

SAMPLED_ROWS = 500


class Header(NamedTuple):
    names: list[str]
    numeric: list[int]
    first: int  # the index of the first row of data
    units: dict[int, str]
    sexagesimal: list[int]
    doubts: dict[int, str]


def _has_values(cells: list[str]) -> bool:
    return any(map(looks_like_number, cells)) or any(map(angles.looks_like_angle, cells))


def usual_width(rows: list[Row]) -> int:
    widths = collections.Counter(len(cells) for _, cells in rows if _has_values(cells))
    return max(widths, key=lambda width: (widths[width], width), default=0)


def is_numeric(cells: list[str]) -> bool:
    """Whether a column is meant to hold numbers. A few other cells are a header, or mistakes."""
    present = [cell for cell in cells if not is_missing(cell)]
    return 2 * sum(map(looks_like_number, present)) >= len(present) > 0


def doubts_of(samples: Mapping[int, list[str]]) -> dict[int, str]:
    """Of the columns that are not numeric, those with so many numbers that they may be meant to be."""
    present = {column: [cell for cell in cells if not is_missing(cell)] for column, cells in samples.items()}
    return {
        column: "has numbers, but more cells that are none"
        for column, cells in present.items()
        if not is_numeric(cells) and 20 * sum(map(looks_like_number, cells)) > max(len(cells), 20)
    }


def _is_text(cell: str) -> bool:
    return not is_missing(cell) and not looks_like_number(cell)


def _is_rule(cells: list[str]) -> bool:
    """Catalogues underline their header with dashes."""
    return re.fullmatch(r"[-=]{3,}", "".join(map(str.strip, cells))) is not None


def _are_units(cells: list[str], numeric: list[int], surely: bool = False) -> bool:
    part = [cells[column] for column in numeric if column < len(cells)]
    return not any(map(looks_like_number, part)) and units.are_units(part, surely)


def _are_names(cells: list[str], numeric: list[int]) -> bool:
    return all(column < len(cells) and _is_text(cells[column]) for column in numeric)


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
        if not any(map(looks_like_number, part)) and not (i > 0 and _is_rule(rows[i][1]))
    }
    # A title has fewer cells than the header, or stands above it. A row of units tends to repeat one.
    wide = [i for i, count in words.items() if count == max(*words.values(), min(2, len(numeric)))]
    distinct = [i for i in wide if len(set(above[i])) == len(above[i])]
    if best := named[-1:] or distinct[-1:] or wide[:1]:
        index = best[0]
        if index - 1 in words and not named:
            upper, lower = rows[index - 1][1], rows[index][1]
            if (
                len(upper) == len(lower)
                and _are_names(upper, numeric)
                and _are_units(lower, numeric, surely=True)
            ):
                index -= 1
        return index, index + 1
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


def _of_comments(comments: list[list[str]], width: int, numeric: list[int]) -> tuple[list[str], list[str]]:
    """The names and the units that the last comments give."""
    words = [[cell.strip() for cell in cells] for cells in comments]
    fit = [len(cells) == width and all(map(_is_text, cells)) for cells in words]
    if len(words) > 1 and fit[-2] and len(words[-1]) == width and _are_units(words[-1], numeric, surely=True):
        return words[-2], words[-1]
    return words[-1] if words and fit[-1] else [""] * width, []


def find(rows: list[Row], wanted: list[str], comments: list[list[str]], aligned: bool, place: str) -> Header:
    """The arguments are those of `rows.table_of`."""
    width = usual_width(rows)
    if width == 0:
        raise UsageError("the table has no rows of numbers")
    body = [cells for _, cells in rows if len(cells) == width and _has_values(cells)]
    numeric = [column for column in range(width) if is_numeric([cells[column] for cells in body])]
    filled = max(column + 1 for cells in body for column, cell in enumerate(cells) if cell.strip())
    sexagesimal = [
        column for column in range(width) if angles.is_sexagesimal([cells[column] for cells in body])
    ]
    valued = sorted({*numeric, *sexagesimal})
    doubts = doubts_of(
        {column: [cells[column] for cells in body] for column in range(width) if column not in valued}
    )
    # In the search for the header, such an angle counts as any number would.
    plain = [(line, list(cells)) for line, cells in rows] if sexagesimal else rows
    for _, cells in plain:
        for column in sexagesimal:
            if column < len(cells) and angles.looks_like_angle(cells[column]):
                cells[column] = "0"

    index, first = _locate(plain, valued, wanted)
    if index is not None and not aligned and len(rows[index][1]) not in (width, width - 1):
        index = None  # these words are a sentence, or names with spaces in them
    top = first if index is None else index
    if 0 < top < len(rows):
        note(f"took what stands above {place} {rows[top][0]} as a title")
    names, given = _of_comments(comments, width, valued)
    if index == 0 and all(names) and not given and _are_units(plain[0][1], valued, surely=True):
        index, given = None, rows[0][1]
    if index is None:
        return Header(names, numeric, first, dict(enumerate(given)), sexagesimal, doubts)

    names, given = [cell.strip() for cell in rows[index][1]], []
    if first < len(rows) and _are_units(plain[first][1], valued):
        line, given = rows[first]
        if not aligned and len(given) != width:
            raise UsageError(
                f"{place} {line} has {len(given)} units for {width} columns; write - for a column with none"
            )
        note(f"took {place} {line} as the columns' units")
        first += 1
    if first < len(rows) and _is_rule(rows[first][1]):
        first += 1
    if len(names) == filled - 1 and _has_row_names(rows[first:]):
        names.insert(0, "")
    if len(names) < filled:
        raise UsageError(f"{place} {rows[index][0]} names {len(names)} columns, but the rows have {filled}")
    if re.fullmatch(r"|Unnamed: 0|row\.?names?", names[0], re.IGNORECASE):
        numeric = [column for column in numeric if column > 0]
    return Header(names, numeric, first, dict(enumerate(given)), sexagesimal, doubts)
