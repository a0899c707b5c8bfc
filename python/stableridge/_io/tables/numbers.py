"""Cells of text as numbers, in the notations that people and spreadsheets write."""

import math
import re
from collections.abc import Callable

import numpy as np

from ..._base.checks import Floats

# A column's cells travel as one string, joined by this.
JOINT = "\0"

_MISSING = frozenset({"", "na", "nan", "n/a", "#n/a", "<na>", "null"})
_NUMBER = re.compile(
    r"[-+−]?((\d|[.,]\d)([\d.,]|[ \u00a0\u202f'’](?=\d{3}))*([eEdD][-+−]?\d+)?|inf(inity)?)", re.IGNORECASE
)
_DATE = re.compile(r"\d{1,4}\.\d{1,2}\.\d{1,4}\.?")
_SPACED = re.compile(r"(?<=\d)[ \u00a0\u202f'’](?=\d{3}(?!\d))")
_FORTRAN = re.compile(r"(?<=[\d.])[dD](?=[-+]?\d)")
_GROUPED = {
    ".": re.compile(r"\s*[-+−]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?\s*"),
    ",": re.compile(r"\s*[-+−]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?\s*"),
}


class BadCell(Exception):
    """Its arguments are the column, the row, and what is wrong."""


def is_missing(cell: str) -> bool:
    return cell.strip().lower() in _MISSING


def looks_like_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell.strip()) is not None and not _DATE.fullmatch(cell.strip())


def _decimal_mark(columns: list[str], commas_expected: bool) -> str:
    """The first number that can be read in only one way settles it for the whole table."""
    doubtful = None
    if not any("," in text for text in columns):
        return "."
    for column, text in enumerate(columns):
        for row, cell in enumerate(text.split(JOINT)):
            if not looks_like_number(cell):
                continue
            for mark, other in (",.", ".,"):
                if cell.count(other) > 1 or (other in cell and cell.rfind(mark) > cell.rfind(other)):
                    return mark
                if cell.count(mark) == 1 and other not in cell and not _GROUPED[other].fullmatch(cell):
                    return mark
            if "," in cell and doubtful is None:
                doubtful = column, row, cell.strip()
    if doubtful is None or commas_expected:
        return ","
    column, row, cell = doubtful
    raise BadCell(
        column,
        row,
        f"{cell!r} may be {cell.replace(',', '')} or {cell.replace(',', '.')}; "
        "save the numbers with decimal points and no thousands separator",
    )


def _reader(mark: str) -> Callable[[str], float]:
    other = "," if mark == "." else "."

    def read(cell: str) -> float:
        if is_missing(cell):
            return math.nan
        if "_" in cell or (other in cell and not _GROUPED[mark].fullmatch(cell)):
            raise ValueError
        cell = cell.replace(other, "").replace(",", ".").replace("−", "-")
        return float(_FORTRAN.sub("e", _SPACED.sub("", cell)))

    return read


def _plain_numbers(text: str, mark: str) -> Floats | None:
    """The usual case, at the speed of `float`."""
    if "_" in text or (mark == "," and "." in text):
        return None
    cells = text.replace(mark, ".").split(JOINT)
    try:
        return np.fromiter((float(cell or "nan") for cell in cells), np.float64, len(cells))
    except ValueError:
        return None


def parse(columns: list[str], commas_expected: bool) -> Floats:
    """An array with a column for each string of joined cells, and NaN for the missing ones."""
    mark = _decimal_mark(columns, commas_expected)
    read = _reader(mark)
    parsed = []
    for column, text in enumerate(columns):
        values = _plain_numbers(text, mark)
        if values is None:
            cells = text.split(JOINT)
            values = np.empty(len(cells))
            for row, cell in enumerate(cells):
                try:
                    values[row] = read(cell)
                except ValueError:
                    mixed = f" where the decimal mark is {mark!r}" if looks_like_number(cell) else ""
                    raise BadCell(column, row, f"{cell.strip()[:60]!r} is not a number{mixed}") from None
        parsed.append(values)
    return np.column_stack(parsed)
