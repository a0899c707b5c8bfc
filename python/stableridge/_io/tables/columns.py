"""Typed columns, as binary formats hold them, as a table."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ..._base.checks import Floats, Integers
from ..errors import UsageError
from . import angles, header, numbers
from .table import Table


def of_columns(named: Iterable[tuple[str, Any]], units: Mapping[str, str] | None = None) -> Table:
    """A table of typed columns, which may be masked. A column of vectors gives one for each entry."""
    names: list[str] = []
    arrays: list[Any] = []
    given: dict[int, str] = {}
    for name, array in named:
        parts = [array] if array.ndim == 1 else list(array.reshape(len(array), math.prod(array.shape[1:])).T)
        names += [name.strip()] if len(parts) == 1 else [f"{name.strip()}_{i + 1}" for i in range(len(parts))]
        if units and name in units:
            given |= dict.fromkeys(range(len(arrays), len(names)), units[name])
        arrays += parts

    def cells(array: Any) -> list[str]:
        values = np.ma.asarray(array).tolist()
        return ["" if v is None else v.decode("latin-1") if isinstance(v, bytes) else str(v) for v in values]

    def values_of(column: int) -> Floats:
        array = arrays[column]
        if array.dtype.kind in "biuf" or len(array) == 0:
            return np.asarray(np.ma.filled(np.ma.asarray(array).astype(np.float64), np.nan))
        try:
            if column in hours:
                return angles.parse(cells(array), hours[column], column)
            return numbers.parse([cells(array.astype(str) if array.dtype.kind in "mM" else array)], False)[
                :, 0
            ]
        except numbers.BadCell as bad:
            raise UsageError(f"row {bad.args[1] + 1}, column {table.label(column)}: {bad.args[2]}") from None

    def load(columns: list[int]) -> tuple[Floats, Integers]:
        return np.column_stack([values_of(column) for column in columns]), np.arange(len(arrays[0])) + 1

    texts = {
        i: cells(array[: header.SAMPLED_ROWS]) for i, array in enumerate(arrays) if array.dtype.kind in "OSU"
    }
    numeric = [
        i
        for i, array in enumerate(arrays)
        if array.dtype.kind in "iuf" or header.is_numeric(texts.get(i, []))
    ]
    hours = {
        i: angles.in_hours(sample, names[i], given.get(i, ""))
        for i, sample in texts.items()
        if angles.is_sexagesimal(sample)
    }
    table = Table(
        names,
        numeric,
        load,
        "row",
        given,
        hours,
        header.doubts_of({i: texts[i] for i in texts.keys() - hours.keys()}),
    )
    return table
