"""Excel workbooks."""

import io
import itertools
from collections.abc import Iterator

from ..._base.runtime import extra
from ..errors import UsageError, listed, option
from ..request import Request
from . import header
from .rows import table_of
from .table import Table


def _text(value: object) -> str:
    return "" if value is None else str(value)


def read(data: bytes, request: Request) -> Table:
    load = extra("openpyxl").load_workbook
    book, formulas = (load(io.BytesIO(data), read_only=True, data_only=values) for values in (True, False))

    def rows(name: str) -> Iterator[header.Row]:
        for source in (book, formulas):
            source[name].reset_dimensions()  # some programs declare a wrong size
        pairs = zip(book[name].rows, formulas[name].values, strict=True)
        for number, (computed, written) in enumerate(pairs, 1):
            # A formula that was never computed has no value, and must not pass for an empty cell.
            # One that gave the empty string has no value either, but has the type "str".
            cells = [
                str(formula or "") if cell.value is None and cell.data_type != "str" else _text(cell.value)
                for cell, formula in zip(computed, written, strict=True)
            ]
            if any(cell.strip() for cell in cells):
                yield number, cells

    def has_numbers(name: str) -> bool:
        return header.usual_width(list(itertools.islice(rows(name), header.SAMPLED_ROWS))) > 0

    filled = [sheet for sheet in book.worksheets if has_numbers(sheet.title)]
    titles = [sheet.title for sheet in filled]
    if request.sheet is None:
        chosen = [sheet.title for sheet in filled if sheet.sheet_state == "visible"]
    else:
        chosen = [title for title in titles if title.strip().casefold() == request.sheet.strip().casefold()]
    if len(chosen) != 1:
        fault = (
            "several sheets hold numbers"
            if chosen
            else f"no sheet{'' if request.sheet is None else f' named {request.sheet!r}'} holds numbers"
        )
        raise UsageError(
            fault + (f"; choose among {listed(titles)} with {option('sheet')}" if titles else "")
        )
    held = list(rows(chosen[0]))
    margin = min(next(i for i, cell in enumerate(cells) if cell.strip()) for _, cells in held)
    width = max(len(cells) for _, cells in held)
    held = [(number, cells[margin:] + [""] * (width - len(cells))) for number, cells in held]
    sheet = extra("pandas").DataFrame.from_dict(dict(held), orient="index", dtype=object)
    return table_of(held[: header.SAMPLED_ROWS], lambda row, _: sheet.loc[row:], request.names, place="row")
