"""Writing VTK's legacy format. It is binary, since the text form has no NaN or infinity."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .mesh import Mesh

_VERTEX, _LINE, _TRIANGLE = 1, 3, 5
# For each kind of NumPy's, VTK's name and its bytes.
_TYPES = {"f": ("double", ">f8"), "i": ("int", ">i4"), "b": ("unsigned_char", "u1")}


def _section(heading: str, values: NDArray[Any]) -> bytes:
    return f"{heading}\n".encode() + values.astype(_TYPES[values.dtype.kind][1]).tobytes() + b"\n"


def encode(mesh: Mesh) -> bytes:
    """An unstructured grid. A point on no line or triangle is a cell of its own, so that viewers show it."""
    count, lines, triangles = len(mesh.points), mesh.lines(), mesh.triangles()
    lone = np.setdiff1d(np.arange(count), np.append(lines, triangles))[:, None]
    blocks = (triangles, lines, lone)
    cells = np.concatenate([np.insert(block, 0, block.shape[1], axis=1).ravel() for block in blocks])
    kinds = np.repeat([_TRIANGLE, _LINE, _VERTEX], [len(block) for block in blocks])
    parts = [
        b"# vtk DataFile Version 4.2\nstableridge\nBINARY\nDATASET UNSTRUCTURED_GRID\n",
        _section(f"POINTS {count} double", mesh.points),
        _section(f"CELLS {len(kinds)} {len(cells)}", cells),
        _section(f"CELL_TYPES {len(kinds)}", kinds),
        f"POINT_DATA {count}\nFIELD FieldData {len(mesh.values)}\n".encode(),
    ]
    for name, values in mesh.values.items():
        parts.append(_section(f"{name} 1 {count} {_TYPES[values.dtype.kind][0]}", values))
    return b"".join(parts)
