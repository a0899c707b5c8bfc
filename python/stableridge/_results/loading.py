"""From a saved result, or another program's tracing, to `Filaments`."""

import math
import os
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._base import checks, runtime
from .._base.checks import Floats
from .._fields.backend import Backend
from .._fields.detached import Detached
from .._fields.field import Field, backend_of
from .._fields.image import Image
from .._fields.kde import KDE
from .._fields.world import Origin
from .._io import swc
from .._io.errors import UsageError, note
from .._io.writers.formats import suffix
from . import keeping, meshes
from .account import Account
from .filaments import Filaments
from .forms import Forms
from .network import Listing, Network
from .rejections import Rejections


def _fits(points: Floats, data: Backend) -> bool:
    """Whether nearly all lie on an image."""
    assert data.grid is not None
    pixels = points / data.grid.spacing
    return not len(points) or bool(
        ((pixels > -2) & (pixels < np.add(data.grid.shape, 1))).all(axis=1).mean() > 0.98
    )


def placed_on(data: Backend, places: Floats, radii: Floats, name: str) -> tuple[Floats, Floats]:
    """A tracing's x, y and z in the coordinates of some data. That undoes what our exports do."""
    if data.geographic or data.chart or data.ndim > 3 or min(data.periods) < math.inf:
        raise ValueError(
            f"{name} is a tracing in plain x, y and z, so its data must be an image or plain samples"
        )
    if data.ndim == 2 and len(places) and np.ptp(places[:, 2]) > 0 and not data.origin.placement:
        raise ValueError(f"{name} varies in z, but its data have only two axes")
    steps, origin = meshes.frame_of(data)
    points = (places - origin) @ np.linalg.pinv(steps).T
    if not data.grid or _fits(points, data):
        return points, radii / meshes.stretch_of(steps)
    # Other programs count from the first pixel, in its size or in pixels.
    own, spacing = places[:, : data.ndim][:, ::-1], data.grid.spacing
    for scale, reading in (np.ones(data.ndim), "lengths from the first pixel"), (spacing, "pixels"):
        if _fits(own * scale, data):
            note(f"the coordinates of {name} fit the image only as {reading}, and are taken so")
            return own * scale, radii * scale[-1]
    raise ValueError(
        f"{name} does not fit the image: its x, y and z run from {places.min(axis=0).tolist()} to "
        f"{places.max(axis=0).tolist()}, but the image has shape {data.grid.shape} and spacing "
        f"{spacing.tolist()}"
    )


def _traced(path: str, content: bytes, data: Any) -> Filaments:
    places, radii, parents, unit = swc.read(path, content)
    if data is None:
        space = Detached(("x", "y", "z"), float(np.ptp(places) / 100 or 1) if len(places) else 1.0)
        space.origin = Origin(unit)
        field = Field(space)
    else:
        samples = not isinstance(data, Field) and np.ndim(data) == 2 and np.shape(data)[1] <= 3
        field = data if isinstance(data, Field) else KDE(data) if samples else Image(data)
        places, radii = placed_on(backend_of(field), places, radii, path)
    backend = backend_of(field)
    try:
        listing = _core.curves_of_forest(
            backend.space(), places, 2 * radii, parents.tolist(), runtime.quiet()
        )
    except ValueError as error:
        raise UsageError(f"{path} is no tree: {error}") from None
    account = Account(np.empty(0), Rejections(np.empty((0, backend.ndim)), np.empty((0, 3)), []))
    return Filaments(field, Forms(Network(backend, Listing(**listing), None), account))


def _field_like(space: Detached, labelled: bool, data: Any) -> Field:
    """The field that a bare array was, when it was searched."""
    if space.grid:
        return Image(data, spacing=space.grid.spacing, dark=space.dark, labels=labelled)
    if space.geographic:
        raise TypeError("the result is on the sphere, so data must be its SphericalKDE or PolarKDE")
    metric = space.chart and np.reshape(space.chart.parts[1], (-1, space.ndim)).squeeze()
    return KDE(
        data, space.scale, boxsize=space.periods if min(space.periods) < math.inf else None, metric=metric
    )


def _check_alike(space: Detached, data: Backend, path: str) -> None:
    def described(backend: Backend) -> str:
        if grid := backend.grid:
            spacing = [float(f"{step:.6g}") for step in grid.spacing]
            return f"an image of shape {grid.shape} and spacing {spacing}"
        kind = (
            "on the sphere"
            if backend.angular
            else f"under a {backend.chart.name} chart"
            if backend.chart
            else ""
        )
        box = f"with periods {backend.periods}" * (min(backend.periods) < math.inf and not backend.geographic)
        return " ".join(filter(None, [f"samples of {backend.ndim} coordinates", kind, box]))

    metrics = [
        (backend.z_unit, *np.ravel(backend.chart.parts[1] if backend.chart else []))
        for backend in (space, data)
    ]
    if described(space) != described(data):
        raise ValueError(f"{path} was found in {described(space)}, but data is {described(data)}")
    if not np.allclose(metrics[0], metrics[1], 1e-9, 0):
        raise ValueError(f"{path} was found under another metric than that of data")


def load(path: str | os.PathLike[str], data: ArrayLike | Field | None = None) -> Filaments:
    """Open a result that was saved as `.filaments`, or a tracing in SWC from any program.

    Parameters
    ----------
    path : str or path-like
        The file. Loading runs no code from it.
    data : array_like or Field, optional
        What was searched. Only `with_path` needs it, and plots show it. With it, an SWC's points are in the
        data's own coordinates, such as plane, row and column. Without it they are x, y and z.

    Returns
    -------
    Filaments
        From a `.filaments` file, one with the tables of the result that was saved. From SWC, one whose only
        measures are lengths, shapes and widths; the others are NaN.

    Raises
    ------
    ValueError
        If the file is damaged or of a later version, or does not fit `data`.

    Examples
    --------
    >>> import stableridge as sr
    >>> import tempfile
    >>> found = sr.find_filaments(sr.datasets.noisy_circle(1000, noise=0.2, seed=0))
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     found.save(f"{folder}/ring.filaments")
    ...     again = sr.load(f"{folder}/ring.filaments")
    >>> again.to_dataframe().equals(found.to_dataframe())
    True
    """
    name = checks.path(path)
    if isinstance(data, str | os.PathLike):
        raise TypeError("data must be an array or a field; open its file with read")
    content = Path(name).read_bytes()
    if suffix(name) != ".filaments" and not content.startswith(b"PK"):
        return _traced(name, content, data)
    space, network, account = keeping.unpacked(name, content)
    if data is None:
        return Filaments(Field(space), Forms(network, account))
    field = data if isinstance(data, Field) else _field_like(space, network.label_values is not None, data)
    space.data = backend_of(field)
    _check_alike(space, space.data, name)
    if space.grid and space.dark != space.data.dark:
        raise ValueError(f"{name} was found with dark={space.dark}, but data has dark={space.data.dark}")
    return Filaments(field, Forms(network, account))
