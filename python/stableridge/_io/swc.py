"""Reading SWC, in which each row is a node of a tree: its number, type, x, y, z, radius and parent."""

import re
from typing import NamedTuple

import numpy as np

from .._base.checks import Floats, Integers
from .errors import UsageError
from .tables import text

_SOMA = 1
_LARGEST = 1e100


class Tracing(NamedTuple):
    places: Floats  # x, y and z
    radii: Floats
    parents: Integers  # by their rows, and -1 for a root
    unit: str | None


def _rows(path: str, content: str) -> tuple[Floats, list[int]]:
    rows, lines = list[list[float]](), list[int]()
    for line, written in enumerate(content.split("\n"), 1):
        cells = written.partition("#")[0].split()
        # A comma parts the cells unless spaces already do. Then it is a decimal mark.
        cells = (
            [cell.rstrip(",").replace(",", ".") for cell in cells]
            if len(cells) >= 7
            else " ".join(cells).replace(",", " ").split()
        )
        if not cells or (not rows and len(cells) >= 7 and not any(map(str.isdecimal, cells))):  # a header
            continue
        try:
            row = [float(cell) for cell in cells[:7]]
        except ValueError:
            row = []
        if len(row) < 7 or not all(abs(number) < _LARGEST for number in row):
            raise UsageError(
                f"{path}, line {line}: a node of SWC has seven numbers (id, type, x, y, z, radius, parent), "
                f"but this is {written.strip()[:60]!r}"
            )
        rows.append(row)
        lines.append(line)
    return np.reshape(rows, (-1, 7)), lines


def read(path: str, data: bytes) -> Tracing:
    content = text.as_utf8(data).decode()
    rows, lines = _rows(path, content)
    if not len(rows) and "#" not in content:
        raise UsageError(f"{path} is empty")
    numbers = {number: row for row, number in enumerate(rows[:, 0].tolist())}
    parents = np.array([numbers.get(parent, -1) for parent in rows[:, 6].tolist()], np.int64)
    faults = {
        "has the number of a later node": np.not_equal(
            [numbers[number] for number in rows[:, 0]], np.arange(len(rows))
        ),
        "names a parent that is not in the file, which may be cut short": (parents < 0) & (rows[:, 6] > 0),
        "has a negative radius": rows[:, 5] < 0,
    }
    for fault, bad in faults.items():
        if bad.any():
            raise UsageError(f"{path}, line {lines[bad.argmax()]}: the node {fault}")
    # The nodes that outline a soma are no branches, so each is put where its parent is.
    places = rows[:, 2:5].copy()
    for row in np.flatnonzero((rows[:, 1] == _SOMA) & (parents >= 0) & (rows[parents, 1] == _SOMA)):
        places[row] = places[parents[row]]
    if len(rows) > 3 and (rows[:, 1] == _SOMA).mean() > 0.5:  # some programs give every node that type
        places = rows[:, 2:5]
    unit = re.search(r"(?m)^# unit: (.+)$", content)
    named = unit and unit[1].strip().replace("um", "µm").replace("angstrom", "Å")
    return Tracing(places, rows[:, 5], parents, named)
