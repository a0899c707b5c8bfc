"""Kernel density estimates."""

from __future__ import annotations

import math
from typing import Literal

from numpy.typing import ArrayLike

from .._base import checks, runtime
from .._base.checks import counted
from .._base.units import Units, column_units, converted
from .estimate import Bandwidth, Estimate, Method, SampleField, checked_bandwidth, checked_summing
from .metric import Metric, chart_of
from .samples import samples_from


def units_of_samples(data: object) -> Units:
    return Units.shared(data, "data", "; give KDE a metric")


class KDE(SampleField):
    """A kernel density estimate of samples, which integrates to 1.

    Parameters
    ----------
    data : array_like of shape (n, d)
        A point in each row. An array in memory is copied. A memmap or Dask array is read in chunks, and
        must not change while the field is in use. If it carries astropy units, the other arguments are
        converted to them, and angles to degrees.
    bandwidth : float or {"auto", "silverman"}, optional
        The Gaussian's standard deviation or the compact kernel's radius, in the data's units. None or
        "auto" chooses it for ridges. "silverman" is the normal reference rule of other SCMS packages.
    weights : array_like of shape (n,), optional
        An integer weight equals that many copies, and scaling them all changes nothing.
    kernel : {"gaussian", "compact"}, default "gaussian"
        The compact kernel is proportional to (1 − ‖u‖²)⁵ in the unit ball.
    boxsize : float or sequence of float, optional
        Makes space periodic: one length, or one for each axis with `inf` for an open one.
    method : {"auto", "exact", "lattice"}, default "auto"
        "exact" is the sum over all samples, to rounding. "lattice", for the Gaussian kernel in 2-D and 3-D,
        costs the same at each point for any n. "auto" estimates which is faster, from the data and the call
        alone.
    accuracy : float, default 1e-6
        Bounds the error of the lattice, and of the direct sums that `method="auto"` lets skip far samples
        in 3-D. A point where the lattice would miss it is summed directly. It is the largest error in hʲ ∂ʲ
        log f for j ≤ 2, relative to the larger of 1 and that quantity, and may be from 1e-12 to 0.1. For j
        = 3 the error may be ten times that. Fourth derivatives do not use the lattice.
    metric : array_like of shape (d,) or (d, d), or "standardize", optional
        For columns in different units: a length for each column, which counts as 1; a covariance matrix C;
        or "standardize", the columns' standard deviations. A matrix must be symmetric and positive
        definite, which is judged from its correlations, so units play no part. The kernel's covariance is
        h²C. Points, tangents, the density and its derivatives are in the data's coordinates. The bandwidth,
        lengths and `Geometry` are in those whitened by C^(−1/2).
    threads : int, optional
        By default, OpenMP's current setting, within the process's CPU allowance.

    Examples
    --------
    >>> import stableridge as sr
    >>> field = sr.KDE([[0.0, 0.0], [2.0, 0.0]], bandwidth=1.0)
    >>> field([[1.0, 0.0]]).round(4)
    array([0.0965])
    """

    def __init__(
        self,
        data: ArrayLike,
        bandwidth: Bandwidth = None,
        *,
        weights: ArrayLike | None = None,
        kernel: Literal["gaussian", "compact"] = "gaussian",
        boxsize: ArrayLike | None = None,
        method: Method = "auto",
        accuracy: float = 1e-6,
        metric: Metric = None,
        threads: int | None = None,
    ) -> None:
        run = runtime.quiet(threads)
        # Under a metric each column keeps its unit, and lengths have none.
        units = units_of_samples(data) if metric is None else Units(column_units(data))
        wanted = checked_bandwidth(bandwidth, units.length)
        checks.plain_beside_angles(
            bandwidth if metric is None else metric, "bandwidth" if metric is None else "metric", data, "data"
        )
        checks.plain_beside_angles(boxsize, "boxsize", data, "data")
        summing = checked_summing(checks.choice(kernel, "kernel", ("gaussian", "compact")), method, accuracy)
        samples = samples_from(
            converted(data, units.axes, "data"), weights, converted(boxsize, units.axes, "boxsize"), run
        )
        if method == "lattice" and (kernel != "gaussian" or samples.ndim not in (2, 3)):
            raise ValueError(
                f"method='lattice' needs the Gaussian kernel in 2 or 3 dimensions, not the {kernel} kernel "
                f"in {samples.ndim}; use method='auto'"
            )
        chart = None if metric is None else chart_of(metric, samples, units, run)
        limit = min(chart.native().flat_periods if chart else samples.periods) / 2
        if not isinstance(wanted, str) and wanted > limit:
            raise ValueError(
                f"bandwidth {wanted:g} is over the limit of half the shortest boxsize, {limit:g}"
            )
        self._adopt(Estimate(samples, wanted, summing, run, chart), run)
        self._backend.units = units
        if chart is None and isinstance(wanted, str):
            self._backend.store().warn_if_lopsided(run)
        names = tuple(getattr(data, "columns", ()))
        if names and all(isinstance(name, str) for name in names):
            self._backend.columns = names

    def __repr__(self) -> str:
        estimate = self._backend
        kernel = "" if estimate.summing.kernel == "gaussian" else f", kernel={estimate.summing.kernel!r}"
        box = f", boxsize={estimate.periods}" if min(estimate.periods) < math.inf else ""
        metric = ", with a metric" if estimate.chart else ""
        samples = counted(estimate.samples.count, "sample")
        return f"KDE({samples}, ndim={self.ndim}, bandwidth={self.scale:.6g}{kernel}{box}{metric})"
