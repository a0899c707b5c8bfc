"""Density on the sphere."""

import copy
import math
from collections.abc import Callable
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from . import _bandwidth, _checks, _core, _runtime
from ._checks import Floats, counted
from ._field import T
from ._kde import KDE, Bandwidth, Method, SampleField, checked_bandwidth
from ._samples import MemorySamples, Sketch
from ._sources import samples_from


def lon_lat(vectors: Floats) -> Floats:
    x, y, z = vectors.T
    return np.column_stack([np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))])


def _check_latitudes(lat: Floats, name: str) -> None:
    bad = np.flatnonzero(np.abs(lat) > 90)
    if bad.size:
        raise ValueError(
            f"{name} has a latitude beyond ±90 in {counted(bad.size, 'row')} "
            f"(first: row {bad[0]}, {lat[bad[0]]:g}); are longitude and latitude swapped?"
        )


class SphericalKDE(SampleField):
    """The von Mises–Fisher KDE of points on the sphere, as a density per steradian.

    Everything is in degrees: points are (lon, lat), and the bandwidth and all lengths are degrees of
    arc. Derivatives are covariant, in the local east–north frame, and stop at the third. The other
    arguments are as for `KDE`.
    """

    _highest_order = 3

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
        run = _runtime.quiet(threads)
        wanted = checked_bandwidth(bandwidth)
        east, north = _checks.finite_array(lon, "lon"), _checks.finite_array(lat, "lat")
        if east.ndim != 1 or east.shape != north.shape:
            raise ValueError(
                f"lon and lat must be 1-D and equally long, but have shapes {east.shape} and {north.shape}"
            )
        _check_latitudes(north, "lat")
        around = self._place(
            np.column_stack([east - 360 * np.floor((east + 180) / 360), north]), weights, run
        )
        sphere = _core.Sphere()
        if wanted == "silverman":
            h = _bandwidth.silverman(around, run)
        elif isinstance(wanted, str):
            h = _bandwidth.automatic(
                self._places.sketch(run), around.periods, run, lambda x: sphere.embed(x, run)
            )
        else:
            h = wanted
            if not 1e-6 <= h <= 180:
                raise ValueError(f"bandwidth must be from 1e-6 to 180 degrees of arc, not {h:g}")
            _bandwidth.warn_if_implausible(around, h, run)
        self._adopt(KDE._of(around, h, method, accuracy))

    @classmethod
    def _of(cls, places: Floats, weights: Floats | None, bandwidth: float) -> Self:
        """An exact KDE of checked places, with no opinion on its bandwidth."""
        kde = cls.__new__(cls)
        kde._adopt(KDE._of(kde._place(places, weights, _runtime.quiet()), bandwidth))
        return kde

    def _place(self, places: Floats, weights: ArrayLike | None, run: _core.Run) -> MemorySamples:
        """Keep the samples, and return them as points of the space around the sphere."""
        self._places = samples_from(places, weights)
        places, shares = self._places.load(run)
        return MemorySamples(_core.Sphere().embed(places, run), shares, np.full(3, math.inf))

    def _adopt(self, around: KDE) -> None:
        super().__init__(2, around.scale, ("lon", "lat"))
        self._around = around
        self._periods = [360.0, math.inf]

    @property
    def _sums(self) -> KDE:
        return self._around

    def _points(self, x: ArrayLike, name: str) -> Floats:
        points = super()._points(x, name)
        _check_latitudes(points[:, 1], name)
        return points

    def _space(self) -> _core.Space:
        return _core.Sphere()

    def _compute(self, work: Callable[[_core.Field], T], evaluations: int, run: _core.Run) -> T:
        return self._around._compute(lambda core: work(_core.spherical_kde(core)), evaluations, run)

    def _sketch(self, run: _core.Run) -> Sketch:
        return self._places.sketch(run)

    def _from_sums(self, places: Floats) -> Floats:
        return lon_lat(places)

    def _log_peak(self) -> float:
        variance = math.radians(self.scale) ** 2
        return -math.log(-2 * math.pi * variance * math.expm1(-2 / variance))

    def _resampled(self, rng: np.random.Generator) -> Self:
        other = copy.copy(self)
        other._around = self._around._resampled(rng)
        return other

    def _portable(self, evaluations: int, run: _core.Run) -> Self:
        other = copy.copy(self)
        other._around = self._around._portable(evaluations, run)
        return other

    def __sizeof__(self) -> int:
        return self._around.__sizeof__() + self._places.nbytes

    def __repr__(self) -> str:
        return f"SphericalKDE({counted(self._places.count, 'sample')}, bandwidth={self.scale:.6g}°)"
