"""The main job: from data to the curves that are really there."""

from __future__ import annotations

import os
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._base import checks, runtime
from .._base.units import attached, converted, unit_of
from .._fields.domains import Box, Shell, checked_domain, native_domain
from .._fields.estimate import LATER
from .._fields.field import Field, backend_of
from .._fields.kde import KDE, units_of_samples
from .._results.filaments import Filaments, filaments_from
from .._results.model import Model, taught_for
from . import tiles

# Steps of √2 span twelve powers of ten with fewer.
MOST_BANDWIDTHS = 100


def _checked_ladder(bandwidths: ArrayLike) -> list[float]:
    # An array that is too long is refused before it is copied.
    long = isinstance(bandwidths, np.ndarray) and bandwidths.size > MOST_BANDWIDTHS
    lengths = np.asarray(bandwidths) if long else checks.real_array(bandwidths, "bandwidths")
    if lengths.ndim > 1 or not 1 <= lengths.size <= MOST_BANDWIDTHS:
        raise ValueError(
            f"bandwidths must be one length, or a list of up to {MOST_BANDWIDTHS}, "
            f"but has shape {lengths.shape}"
        )
    return [checks.positive(h, "bandwidths") for h in np.unique(lengths)]


def find_filaments(
    data: ArrayLike | Field,
    *,
    bandwidths: ArrayLike | None = None,
    weights: ArrayLike | None = None,
    false_alarms: float = 0.05,
    min_length: float | None = None,
    domain: Box | Shell | None = None,
    model: Model | str | os.PathLike[str] | None = None,
    threads: int | None = None,
    progress: bool | Callable[[int, int], object] | None = None,
) -> Filaments:
    """Find the curves that are really there, each with its significance and width.

    Parameters
    ----------
    data : array_like of shape (n, d), or Field
        Samples with two or more coordinates, a point in each row; an `Image`; or a `KDE`, `SphericalKDE` or
        `PolarKDE`, which brings its space, weights and metric. The kernel must be Gaussian.
    bandwidths : float or sequence of float, optional
        One length, or up to 100, to search at. By default, a ladder from about a third of the data's radius
        down to where the samples are too sparse, or finer ones show nothing new, except that a field which
        was given a number as its bandwidth is searched at that alone.
        For a segmentation, the least and the greatest bound the smoothing along its curves.
    weights : array_like of shape (n,), optional
        As for `KDE`, when `data` is samples. Scaling them all scales only `mass`.
    false_alarms : float, default 0.05
        The number of filaments to be expected where there is none, however large the data; any positive
        number. Raising it adds fainter filaments. Every curve has a `significance` of at least −log₁₀ of
        it.
    min_length : float, optional
        Shorter curves are dropped. Whatever it is, each connected part must have a curve that is a few
        times as long as it is wide.
    domain : Box or Shell, optional
        Confines the search. Samples outside it still count towards the density.
    model : Model, str or path-like, optional
        For a picture or a stack: what `train` returned, or its file, in place of the model that is built in.
    threads : int, optional
        By default, OpenMP's current setting, within the process's CPU allowance.
    progress : bool or callable, optional
        By default, a bar shows on a terminal or in a notebook after a second. A function is called with
        `(done, total)` instead. The count starts again at each stage of the search, and `total` is 0 while it
        is unknown. An exception that the function raises stops the search, and comes out of this call.

    Returns
    -------
    Filaments
        The curves, longest first, and their junctions. Finding nothing gives an empty result and no
        warning.

    See Also
    --------
    find_ridge : The whole ridge of any dimension, at one bandwidth and with no test.

    Notes
    -----
    The order of the rows, merging repeated rows into weights, and the number of threads change nothing. So
    each distinct place is one sample, whatever its weight, unless the places lie on a grid and the weights
    are whole multiples of one unit: those are counts of samples.

    For an image, the dtype and an added constant change only `density`, and scaling the values also scales
    `mass`.

    Examples
    --------
    >>> import stableridge as sr
    >>> data = sr.datasets.noisy_circle(1000, noise=0.2, seed=0)
    >>> (ring,) = sr.find_filaments(data).curves
    >>> ring.closed, round(ring.width, 1)
    (True, 0.5)
    """
    units = backend_of(data).units if isinstance(data, Field) else units_of_samples(data)
    ladder = [] if bandwidths is None else _checked_ladder(converted(bandwidths, units.length, "bandwidths"))
    false_alarms = checks.positive(false_alarms, "false_alarms")
    shortest = (
        0.0
        if min_length is None
        else checks.non_negative(converted(min_length, units.length, "min_length"), "min_length")
    )
    if isinstance(data, Field) and weights is not None:
        raise ValueError(f"weights belong to the field: give them when you build {type(data).__name__}")
    middle = ladder[len(ladder) // 2] if ladder else LATER
    if not isinstance(data, Field) and unit_of(bandwidths) is not None:
        middle = attached(middle, units.length)
    checks.plain_beside_angles(min_length, "min_length", data, "data")
    count = runtime.thread_count(threads)
    with runtime.progress_bar(progress, "find_filaments") as bar:
        run = _core.Run(count, bar, checks.warn)
        field = data if isinstance(data, Field) else KDE(data, middle, weights=weights, threads=threads)
        backend = backend_of(field)
        region = native_domain(domain, field.ndim, units)
        if backend.angular and ladder and not 1e-6 <= ladder[0] <= ladder[-1] <= 180:
            raise ValueError(f"bandwidths must be from 1e-6 to 180 degrees of arc, not {ladder}")
        ladder = ladder or ([field.scale] if backend.scale_given else [])
        domain = None if domain is None else checked_domain(domain, field.ndim, units)
        taught = taught_for(backend, model)
        if (segmentation := backend.segmentation) and (grid := backend.grid):
            if taught:
                raise ValueError(
                    "model applies to a picture, but this image is a segmentation; "
                    "labels=False searches it as one"
                )
            found = _core.trace_segmentation(
                segmentation.runs, grid.shape, grid.spacing.tolist(), ladder, shortest, region, run
            )
        elif backend.stored:
            found = tiles.search(backend.stored, ladder, false_alarms, shortest, domain, taught, count, bar)
        else:
            found = _core.find_filaments(
                backend.filament_source(run), ladder, false_alarms, shortest, region, taught, run
            )
    return filaments_from(field, found, domain)
