"""Parquet tables, and GeoParquet's points."""

import io
import json
from typing import Any

import numpy as np

from ..._base.runtime import extra
from ..errors import UsageError
from ..request import Request
from . import geometry, units
from .columns import of_columns
from .table import Table

# What pandas and Dask call an index that has no name.
_INDICES = ("__index_level_", "__null_dask_index__")


def _array(column: Any) -> Any:
    """Lists of numbers that are all of one length are vectors."""
    types = extra("pyarrow").types
    # Converted as it is, a dictionary column has one of its values in place of each null.
    if types.is_dictionary(column.type):
        column = column.cast(column.type.value_type)
    if (
        types.is_fixed_size_list(column.type)
        or types.is_list(column.type)
        or types.is_large_list(column.type)
    ):
        lists = column.combine_chunks()
        entries, present = lists.flatten().to_numpy(zero_copy_only=False), np.asarray(lists.is_valid())
        sizes = set(lists.value_lengths().drop_null().unique().to_pylist())
        if entries.dtype.kind in "iuf" and len(sizes) == 1 and entries.size:
            vectors = np.full((len(lists), sizes.pop()), np.nan)
            vectors[present] = entries.reshape(-1, vectors.shape[1])
            return vectors
    return column.to_numpy()


def _system(column: dict[str, Any]) -> geometry.System:
    """From PROJJSON. With no word of it, the system is longitude and latitude."""
    if column.get("crs") is None:
        return geometry.System("crs" not in column)
    return geometry.system_of(column["crs"])


def _points(column: Any, encoding: str) -> Any:
    if encoding == "WKB":
        return geometry.points_of(column.to_pylist())
    if encoding != "point":
        raise UsageError(f"the file's geometry is {encoding}, and only points are read")
    parts = dict(zip((member.name for member in column.type), column.flatten(), strict=True))
    return np.column_stack(
        [parts[a].to_numpy() if a in parts else np.full(len(column), np.nan) for a in "xyz"]
    )


def read(data: bytes, request: Request) -> Table:
    stored = extra("pyarrow.parquet").ParquetFile(io.BytesIO(data)).read()
    about = stored.schema.metadata or {}
    geo = json.loads(about.get(b"geo", "{}"))
    pairs = zip(stored.column_names, stored.columns, strict=True)
    columns = [
        (name, _array(column))
        for name, column in pairs
        if not name.startswith(_INDICES) and name not in geo.get("columns", ())
    ]
    # Columns that are chosen by name or number are the attributes themselves.
    if geo and not request.given("columns", "lon"):
        primary = geo["columns"][geo["primary_column"]]
        return geometry.located(
            _points(stored[geo["primary_column"]], primary["encoding"]), _system(primary), columns
        )
    table = of_columns(columns, units.of_yaml(about.get(b"table_meta_yaml", b"").decode(errors="replace")))
    index = json.loads(about.get(b"pandas", "{}")).get("index_columns", [])
    for column in [column for column in table.numeric if table.names[column] in index]:
        table.numeric.remove(column)
        table.doubts[column] = "is the table's index"
    return table
