"""Density on the sphere."""

import math

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._base import checks, runtime
from .._base.checks import Floats, counted
from .estimate import Bandwidth, Estimate, Method, SampleField, Summing, checked_bandwidth, checked_summing
from .samples import samples_from


def _check_latitudes(lat: Floats, name: str) -> None:
    bad = np.flatnonzero(np.abs(lat) > 90)
    if bad.size:
        raise ValueError(
            f"{name} has a latitude beyond ±90 in {counted(bad.size, 'row')} "
            f"(first: row {bad[0]}, {lat[bad[0]]:g}); are longitude and latitude swapped?"
        )


class SphericalEstimate(Estimate):
    """Of (lon, lat) in each row."""

    highest_order = 3
    geographic = True

    def __init__(
        self,
        places: Floats,
        weights: ArrayLike | None,
        bandwidth: float | str,
        summing: Summing,
        run: _core.Run,
    ) -> None:
        samples = samples_from(_core.Sphere().wrap(places), weights, None, run)
        super().__init__(samples, bandwidth, summing._replace(kernel="spherical"), run)
        self.columns = ("lon", "lat")
        self.periods = [360.0, math.inf]
        self.bounds = [(-180, 180), (-90, 90)]

    def space(self) -> _core.Space:
        return _core.Sphere()

    def points(self, x: ArrayLike, name: str) -> Floats:
        points = super().points(x, name)
        _check_latitudes(points[:, 1], name)
        return points


class SphericalKDE(SampleField):
    """The von Mises–Fisher KDE of points on the sphere, as a density per steradian.

    Everything is in degrees: points are (lon, lat), and the bandwidth and all lengths are degrees of
    arc. Derivatives are covariant, in the local east–north frame, and stop at the third. The other
    arguments are as for `KDE`.
    """

    def __init__(
        self,
        *,
        lon: ArrayLike,
        lat: ArrayLike,
        bandwidth: Bandwidth = None,
        weights: ArrayLike | None = None,
        method: Method = "auto",
        accuracy: float = 1e-6,
        threads: int | None = None,
    ) -> None:
        run = runtime.quiet(threads)
        wanted = checked_bandwidth(bandwidth)
        east, north = checks.finite_array(lon, "lon"), checks.finite_array(lat, "lat")
        if east.ndim != 1 or east.shape != north.shape:
            raise ValueError(
                f"lon and lat must be 1-D and equally long, but have shapes {east.shape} and {north.shape}"
            )
        _check_latitudes(north, "lat")
        if not isinstance(wanted, str) and not 1e-6 <= wanted <= 180:
            raise ValueError(f"bandwidth must be from 1e-6 to 180 degrees of arc, not {wanted:g}")
        summing = checked_summing("spherical", method, accuracy)
        estimate = SphericalEstimate(np.column_stack([east, north]), weights, wanted, summing, run)
        self._adopt(estimate, run)

    def __repr__(self) -> str:
        return f"SphericalKDE({counted(self._backend.samples.count, 'sample')}, bandwidth={self.scale:.6g}°)"
