"""Writing binary PLY."""

import numpy as np

from .mesh import Mesh

# For each kind of NumPy's, PLY's name and its bytes.
_TYPES = {"f": ("double", "<f8"), "i": ("int", "<i4"), "b": ("uchar", "u1")}


def encode(mesh: Mesh) -> bytes:
    """A line is a face with two corners, as meshio writes it: meshio refuses a file with `element edge`."""
    columns = {**dict(zip("xyz", mesh.points.T, strict=True)), **mesh.values}
    types = {name: _TYPES[values.dtype.kind] for name, values in columns.items()}
    vertices = np.empty(len(mesh.points), [(name, layout) for name, (_, layout) in types.items()])
    for name, values in columns.items():
        vertices[name] = values
    cells = mesh.triangles() if len(mesh.faces) else mesh.lines()
    faces = np.empty(len(cells), [("size", "u1"), ("corners", "<i4", cells.shape[1:])])
    faces["size"], faces["corners"] = cells.shape[1], cells
    header = [
        "ply",
        "format binary_little_endian 1.0",
        "comment stableridge",
        f"element vertex {len(vertices)}",
        *(f"property {kind} {name}" for name, (kind, _) in types.items()),
        f"element face {len(faces)}",
        "property list uchar int vertex_indices",
        "end_header\n",
    ]
    return "\n".join(header).encode() + vertices.tobytes() + faces.tobytes()
