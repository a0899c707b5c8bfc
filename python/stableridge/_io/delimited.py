"""Writing CSV and TSV."""

import csv
import io
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray


def encode(columns: Sequence[tuple[str, NDArray[Any]]], delimiter: str) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, lineterminator="\n")
    # A spreadsheet takes a cell that starts with one of these for a formula, unless an apostrophe leads.
    writer.writerow("'" + name if name.startswith(tuple("=+-@")) else name for name, _ in columns)
    cells = (np.where(values, "true", "false") if values.dtype == bool else values for _, values in columns)
    writer.writerows(zip(*(values.tolist() for values in cells), strict=True))
    return text.getvalue().encode()
