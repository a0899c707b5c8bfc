"""Parquet tables."""

import io
from typing import Any

from .._base.runtime import extra
from . import units
from .columns import of_columns
from .request import Content, Request

# What pandas and Dask call an index that has no name.
_INDICES = ("__index_level_", "__null_dask_index__")


def _array(column: Any) -> Any:
    # Converted as it is, a dictionary column has one of its values in place of each null.
    if extra("pyarrow").types.is_dictionary(column.type):
        column = column.cast(column.type.value_type)
    return column.to_numpy()


def read(data: bytes, request: Request) -> Content:
    table = extra("pyarrow.parquet").ParquetFile(io.BytesIO(data)).read()
    pairs = zip(table.column_names, table.columns, strict=True)
    described = (table.schema.metadata or {}).get(b"table_meta_yaml", b"").decode(errors="replace")
    return of_columns(
        [(name, _array(column)) for name, column in pairs if not name.startswith(_INDICES)],
        units.of_yaml(described),
    )
