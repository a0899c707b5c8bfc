"""Density in space, of points that are given by direction and distance."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._base import runtime
from .._base.checks import Floats, counted
from .._base.units import DEGREES, Units, unit_of
from .charts import Chart
from .estimate import Bandwidth, Method, SampleField, Summing, checked_bandwidth, checked_summing
from .samples import samples_from
from .sphere import GeographicEstimate, stacked

# The Earth's mean radius, in kilometres.
EARTH = 6371.0


def _check_distances(values: Floats, third: str, name: str) -> None:
    bad = np.flatnonzero(values > EARTH if third == "depth" else values < 0)
    if bad.size:
        fault = f"a depth beyond the centre, at {EARTH:g} km," if third == "depth" else "a negative radius"
        advice = "; depth is in kilometres" if third == "depth" else ""
        raise ValueError(
            f"{name} has {fault} in {counted(bad.size, 'row')} "
            f"(first: row {bad[0]}, {values[bad[0]]:g}){advice}"
        )


class PolarEstimate(GeographicEstimate):
    """Of (lon, lat, radius) or (lon, lat, depth) in each row, as `third` says."""

    def __init__(
        self,
        places: Floats,
        third: str,
        weights: ArrayLike | None,
        bandwidth: float | str,
        summing: Summing,
        run: _core.Run,
    ) -> None:
        _check_distances(places[:, 2], third, third)
        chart = Chart("polar", (EARTH, -1.0) if third == "depth" else (0.0, 1.0))
        super().__init__(samples_from(places, weights, None, run), bandwidth, summing, run, chart)
        self.name_axes(third)

    def points(self, x: ArrayLike, name: str) -> Floats:
        points = super().points(x, name)
        _check_distances(points[:, 2], self.columns[2], name)
        return points


class PolarKDE(SampleField):
    """The Gaussian KDE in space of points that are given by direction and distance.

    Points go in and come out as (lon, lat, radius) or (lon, lat, depth). The bandwidth and all lengths are
    in the units of that third coordinate. Derivatives and tangents are in the local frame of east, north
    and up.

    Parameters
    ----------
    lon, lat : array_like of shape (n,)
        In degrees, unless they carry an astropy unit.
    radius : array_like of shape (n,), optional
        The distance from the centre, at least 0. Give exactly one of `radius` and `depth`.
    depth : array_like of shape (n,), optional
        The kilometres under a sphere of 6,371 km, and at most that. A negative depth is a height.
    bandwidth : float or {"auto", "silverman"}, optional
        As for `KDE`.
    weights : array_like of shape (n,), optional
        As for `KDE`.
    method : {"auto", "exact", "lattice"}, default "auto"
        As for `KDE`.
    accuracy : float, default 1e-6
        As for `KDE`.
    threads : int, optional
        By default, OpenMP's current setting, within the process's CPU allowance.

    Examples
    --------
    >>> import stableridge as sr
    >>> field = sr.PolarKDE(lon=[140, 140], lat=[35, 35], depth=[90, 110], bandwidth=20)
    >>> sr.find_ridge(field, dim=0).points.round(1)
    array([[140.,  35., 100.]])
    """

    def __init__(
        self,
        *,
        lon: ArrayLike,
        lat: ArrayLike,
        radius: ArrayLike | None = None,
        depth: ArrayLike | None = None,
        bandwidth: Bandwidth = None,
        weights: ArrayLike | None = None,
        method: Method = "auto",
        accuracy: float = 1e-6,
        threads: int | None = None,
    ) -> None:
        given = {
            name: values for name, values in (("radius", radius), ("depth", depth)) if values is not None
        }
        if len(given) != 1:
            raise ValueError(
                "give radius or depth, not both: each is the third coordinate"
                if given
                else "give radius or depth as the third coordinate; for directions alone, use SphericalKDE"
            )
        run = runtime.quiet(threads)
        unit = unit_of(radius) if depth is None else "km"
        wanted, summing = checked_bandwidth(bandwidth, unit), checked_summing("gaussian", method, accuracy)
        (third,) = given
        self._adopt(
            PolarEstimate(stacked(unit, lon=lon, lat=lat, **given), third, weights, wanted, summing, run), run
        )
        self._backend.units = Units((DEGREES, DEGREES, unit), unit)

    def __repr__(self) -> str:
        samples = counted(self._backend.samples.count, "sample")
        return f"PolarKDE({samples} by {self._backend.columns[2]}, bandwidth={self.scale:.6g})"
