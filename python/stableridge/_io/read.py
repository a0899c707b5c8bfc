"""From a file to a field."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from .._base import checks
from .._fields.field import Field
from . import formats
from .content import Content
from .errors import UsageError, for_python, option
from .images.field import of_stack
from .request import FOR_IMAGES, FOR_TABLES, Request
from .tables.field import of_table
from .tables.table import Table


def field_of(content: Content, path: str, request: Request) -> Field:
    if isinstance(content, Table):
        for flag in request.given(*FOR_IMAGES):
            raise UsageError(
                f"{option(flag)} applies to an image, but {path} is read as a table of points; "
                f"give {option('image', True)} if its numbers are pixels"
            )
        return of_table(content, request)
    for flag in request.given(*FOR_TABLES):
        raise UsageError(f"{option(flag)} applies to a table, but {path} is read as an image")
    return of_stack(content, request, formats.read)


def _column(value: object, name: str) -> Any:
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, bool) or not isinstance(value, int | np.integer):
        raise TypeError(f"{name} must be a column's name, or its number from 1, not {type(value).__name__}")
    return str(value)


def _index(value: object, name: str) -> Any:
    return value if value is None or isinstance(value, str) else checks.integer(value, name, 0)


def _lengths(spacing: ArrayLike) -> list[float]:
    return [checks.positive(length, "spacing") for length in np.ravel(np.array(spacing, dtype=object))]


def read(
    path: str | os.PathLike[str],
    *,
    columns: Sequence[str | int] | str | None = None,
    weights: str | int | None = None,
    lon: str | int | None = None,
    lat: str | int | None = None,
    depth: str | int | None = None,
    radius: str | int | None = None,
    z: str | int | None = None,
    z_unit: float | None = None,
    boxsize: ArrayLike | None = None,
    metric: ArrayLike | Literal["standardize"] | None = None,
    image: bool = False,
    hdu: int | None = None,
    sheet: str | None = None,
    dark: bool = False,
    labels: bool | None = None,
    channel: int | str | None = None,
    time: int | Literal["all"] | None = None,
    mask: str | os.PathLike[str] | ArrayLike | None = None,
    spacing: ArrayLike | None = None,
) -> Field:
    """Open a file of points or pixels as a field.

    The format is told from the file's content. Each argument means what the command's flag of that name does.

    Parameters
    ----------
    path : str or path-like
        A table, a point cloud, an image or a volume. A folder is an OME-Zarr store, or the planes of a stack.
    columns : sequence of str or int, optional
        A table's coordinates, by name or by number from 1. "1-10" is a range. By default, the file's
        geometry; or columns that are named as longitude, latitude and depth, or as x, y and z; or else its
        numeric columns if there are at most three.
    weights : str or int, optional
        The column that weighs each row.
    lon, lat : str or int, optional
        The columns of longitude and latitude, to work on the sphere.
    depth, radius, z : str or int, optional
        One column beside those: kilometres under the Earth's surface, the distance from the centre, or a
        linear coordinate such as time.
    z_unit : float, optional
        As for `SphericalKDE`.
    boxsize : float or sequence of float, optional
        As for `KDE`.
    metric : array_like or "standardize", optional
        As for `KDE`.
    image : bool, default False
        Whether a table or a 2-D array holds pixels, and not rows of points.
    hdu : int, optional
        The part of a FITS file, from 0.
    sheet : str, optional
        The sheet of a workbook, the layer of a map, or the scene of a microscope's file.
    dark : bool, default False
        Whether an image's lines are darker than their background.
    labels : bool, optional
        Whether an image is a segmentation. By default, that is told from its pixels, as for `Image`.
    channel : int or str, optional
        One channel: its number from 0, "red", "green", "blue", or its name.
    time : int or "all", optional
        One frame from 0, or time as a further axis.
    mask : str, path-like or array_like, optional
        An image of the same shape, whose zeros are missing.
    spacing : float or sequence of float, optional
        The pixels' size as (plane,) row, column. By default, the file's.

    Returns
    -------
    Field
        An `Image`, `KDE`, `SphericalKDE` or `PolarKDE`. Results that are found in it keep the file's column
        names, unit and world coordinates.

    Raises
    ------
    ValueError
        If the file is damaged, or does not say enough. The message names the argument that would help.

    Warns
    -----
    UserWarning
        To say how the file was understood where it could be meant otherwise, or that rows were left out.

    Examples
    --------
    >>> import stableridge as sr
    >>> import numpy as np, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     ring = sr.datasets.noisy_circle(1000, seed=0)
    ...     np.savetxt(f"{folder}/ring.csv", ring, delimiter=",", header="east,north")
    ...     field = sr.read(f"{folder}/ring.csv")
    >>> list(sr.find_filaments(field).to_dataframe())[:3]
    ['east', 'north', 'curve']
    """
    if not isinstance(path, str | os.PathLike):
        raise TypeError(f"path must be the name of a file or a folder, not {type(path).__name__}")
    if isinstance(time, str):
        checks.choice(time, "time", ("all",))
    if not isinstance(sheet, str | None):
        raise TypeError(f"sheet must be a name, not {sheet!r}")
    if columns is not None:
        columns = (
            columns.split(",")
            if isinstance(columns, str)
            else np.ravel(np.array(columns, dtype=object)).tolist()
        )
    named = {"weights": weights, "lon": lon, "lat": lat, "depth": depth, "radius": radius, "z": z}
    with for_python():
        request = Request(
            columns=None if columns is None else [_column(column, "each of columns") for column in columns],
            **{name: _column(column, name) for name, column in named.items()},
            z_unit=z_unit,
            boxsize=boxsize,
            metric=metric,
            image=checks.flag(image, "image"),
            hdu=None if hdu is None else checks.integer(hdu, "hdu", 0),
            sheet=sheet,
            dark=checks.flag(dark, "dark"),
            labels=None if labels is None else checks.flag(labels, "labels"),
            channel=_index(channel, "channel"),
            time=_index(time, "time"),
            mask=os.fsdecode(mask) if isinstance(mask, os.PathLike) else mask,
            spacing=None if spacing is None else _lengths(spacing),
        )
        name = os.fsdecode(path)
        return field_of(formats.read(name, request), name, request)
