"""Cells of text as numbers, in the notations that people and spreadsheets write."""

import contextlib
import functools
import math
import re
from collections.abc import Callable

import numpy as np

from ..._base.checks import Floats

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


def _decimal_mark(columns: list[list[str]], commas_expected: bool) -> str:
    """The first number that can be read in only one way settles it for the whole table."""
    doubtful = None
    if not any("," in cell for cells in columns for cell in cells):
        return "."
    for column, cells in enumerate(columns):
        for row, cell in enumerate(cells):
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


def _number(mark: str, cell: str) -> float:
    if is_missing(cell):
        return math.nan
    other = "," if mark == "." else "."
    if "_" not in cell and (other not in cell or _GROUPED[mark].fullmatch(cell)):
        plain = cell.replace(other, "").replace(",", ".").replace("−", "-")
        with contextlib.suppress(ValueError):
            return float(_FORTRAN.sub("e", _SPACED.sub("", plain)))
    raise ValueError("is not a number" + f" where the decimal mark is {mark!r}" * looks_like_number(cell))


def each_cell(cells: list[str], read: Callable[[str], float], column: int) -> Floats:
    """`read` raises a ValueError that says what is wrong."""
    values = np.empty(len(cells))
    for row, cell in enumerate(cells):
        try:
            values[row] = read(cell)
        except ValueError as fault:
            raise BadCell(column, row, f"{cell.strip()[:60]!r} {fault}") from None
    return values


def parse(columns: list[list[str]], commas_expected: bool) -> Floats:
    """With NaN for the missing cells."""
    read = functools.partial(_number, _decimal_mark(columns, commas_expected))
    return np.column_stack([each_cell(cells, read, column) for column, cells in enumerate(columns)])
