"""Where an image has centre lines, as a value for each pixel."""

import os

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import _core
from .._base import runtime
from .._fields.field import Field, backend_of
from .._fields.image import Image
from .._results.model import Model, taught_for


def check_image(field: Field, asker: str) -> None:
    if backend_of(field).grid is None:
        raise ValueError(f"{asker} needs the pixels of an image, not samples or a formula")


def line_map(
    image: Field | ArrayLike,
    *,
    model: Model | str | os.PathLike[str] | None = None,
    threads: int | None = None,
) -> NDArray[np.float32]:
    """Mark the centre lines of a picture or a stack, as a ridge filter such as Frangi's does.

    This is the map from which `find_filaments` draws its curves.

    Parameters
    ----------
    image : Image or array_like
        2-D or 3-D. An array is taken to have bright lines. If an `Image` was given a bandwidth, only lines
        of about twice that width are marked.
    model : Model, str or path-like, optional
        What `train` returned, or its file, in place of the model that is built in.
    threads : int, optional
        By default, OpenMP's current setting. Their number changes no bit.

    Returns
    -------
    ndarray of float32
        Of the image's shape. It is near 1 on a centre line, however wide or faint the line is, and near 0
        away from any.

    Examples
    --------
    >>> import stableridge as sr
    >>> import numpy as np
    >>> row = np.indices((60, 100))[0]
    >>> marks = sr.line_map(np.exp(-((row - 30) ** 2) / 8))
    >>> marks[[10, 30], 50].round()
    array([0., 1.], dtype=float32)
    """
    field = image if isinstance(image, Field) else Image(image, labels=False)
    check_image(field, "line_map")
    backend, run = backend_of(field), runtime.quiet(threads)
    return _core.line_map(
        backend.filament_source(run),
        [field.scale] if backend.scale_given else [],
        taught_for(backend, model),
        run,
    )
