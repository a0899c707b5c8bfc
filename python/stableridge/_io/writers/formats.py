"""Writing a result in the format that a file's suffix names."""

import gzip
import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from numpy.typing import NDArray

from ..._base import checks
from . import delimited, destination, geojson, labels, ply, swc, vtk
from .labels import Labels
from .mesh import Mesh

T = TypeVar("T")


class Views(NamedTuple):
    """The forms that a result can take. Each is made only if the format needs it."""

    ndim: int
    table: Callable[[], Sequence[tuple[str, NDArray[Any]]]]
    features: Callable[[], dict[str, Any]]
    mesh: Callable[[bool], Mesh]  # with its points' measures, or perhaps without
    labels: Callable[[], Labels] | None = None  # only for the filaments of an image
    whole: Callable[[], bytes] | None = None  # only for filaments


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
    ".vtk": Writer("VTK (.vtk)", lambda views: vtk.encode(views.mesh(True)), (1, 2, 3)),
    ".ply": Writer("PLY (.ply)", lambda views: ply.encode(views.mesh(True)), (1, 2, 3)),
    ".swc": Writer("SWC (.swc)", lambda views: swc.encode(views.mesh(False)), (1, 2, 3)),
}


def _of_labels(encode: Callable[[Labels], bytes]) -> Writer:
    return Writer("a label image", lambda views: encode(_made(views.labels)), (2, 3))


def _made(make: Callable[[], T] | None) -> T:
    assert make is not None
    return make()


LABELS = {
    ".tif": _of_labels(labels.as_tiff),
    ".tiff": _of_labels(labels.as_tiff),
    ".nii": _of_labels(labels.as_nifti),
    ".nii.gz": _of_labels(lambda drawn: gzip.compress(labels.as_nifti(drawn), 1)),
    ".fits": _of_labels(labels.as_fits),
}
WHOLE = {".filaments": Writer("a .filaments file", lambda views: _made(views.whole), tuple(range(2, 101)))}


def suffix(path: str | None) -> str:
    return ".nii.gz" if (path or "").lower().endswith(".nii.gz") else Path(path or "").suffix.lower()


def save(views: Views, path: str | os.PathLike[str]) -> None:
    name = checks.path(path)
    writers = (WHOLE if views.whole else {}) | WRITERS | (LABELS if views.labels else {})
    writer = writers.get(suffix(name))
    if writer is None:
        raise ValueError(
            f"path must end in one of {', '.join(writers)}, but is {name!r}"
            + "; only the filaments of an image have labels" * (suffix(name) in LABELS)
        )
    writer.check(views.ndim)
    destination.check(name)
    destination.write({name: writer.encode(views)})
