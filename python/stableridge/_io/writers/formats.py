"""Writing a result in the format that a file's suffix names."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from numpy.typing import NDArray

from . import delimited, destination, geojson, labels, ply, swc, vtk
from .labels import Labels
from .mesh import Mesh


class Views(NamedTuple):
    """The forms that a result can take. Each is made only if the format needs it."""

    ndim: int
    table: Callable[[], Sequence[tuple[str, NDArray[Any]]]]
    features: Callable[[], dict[str, Any]]
    mesh: Callable[[], Mesh]
    labels: Callable[[], Labels] | None = None  # only for the filaments of an image


class Writer(NamedTuple):
    name: str
    encode: Callable[[Views], bytes]
    ndims: tuple[int, ...] | None = None  # None for a table, which holds any number of coordinates

    def check(self, ndim: int) -> None:
        if self.ndims is not None and ndim not in self.ndims:
            held = f"{', '.join(map(str, self.ndims[:-1]))} or {self.ndims[-1]}"
            raise ValueError(f"{self.name} holds points of {held} coordinates, not {ndim}; write CSV")


WRITERS = {
    ".csv": Writer("CSV", lambda views: delimited.encode(views.table(), ",")),
    ".tsv": Writer("TSV", lambda views: delimited.encode(views.table(), "\t")),
    ".geojson": Writer("GeoJSON", lambda views: geojson.encode(views.features()), (2, 3)),
    ".vtk": Writer("VTK (.vtk)", lambda views: vtk.encode(views.mesh()), (1, 2, 3)),
    ".ply": Writer("PLY (.ply)", lambda views: ply.encode(views.mesh()), (1, 2, 3)),
    ".swc": Writer("SWC (.swc)", lambda views: swc.encode(views.mesh()), (1, 2, 3)),
}


# For results that have labels.
LABELS = dict.fromkeys(
    (".tif", ".tiff"), Writer("a label image", lambda views: labels.encode(views.labels), (2, 3))
)


def suffix(path: str | None) -> str:
    return Path(path or "").suffix.lower()


def save(views: Views, path: str | os.PathLike[str]) -> None:
    if not isinstance(path, str | os.PathLike):
        raise TypeError(f"path must be the name of a file, not {type(path).__name__}")
    name = os.fsdecode(path)
    writers = WRITERS | LABELS if views.labels else WRITERS
    writer = writers.get(suffix(name))
    if writer is None:
        raise ValueError(
            f"path must end in one of {', '.join(writers)}, but is {name!r}"
            + "; only the filaments of an image have labels" * (suffix(name) in LABELS)
        )
    writer.check(views.ndim)
    destination.check(name)
    destination.write({name: writer.encode(views)})
