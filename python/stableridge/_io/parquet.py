"""Parquet tables."""

import io

from .._base.runtime import extra
from .columns import of_columns
from .request import Content, Request


def read(data: bytes, request: Request) -> Content:
    table = extra("pyarrow.parquet").ParquetFile(io.BytesIO(data)).read()
    pairs = zip(table.column_names, table.columns, strict=True)
    return of_columns(
        [(name, column.to_numpy()) for name, column in pairs if not name.startswith("__index_level_")]
    )
