"""Density on the sphere."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._base import checks, runtime
from .._base.checks import Floats, counted
from .._base.units import DEGREES, Unit, Units, converted, unit_of
from .estimate import Bandwidth, Estimate, Method, SampleField, Summing, checked_bandwidth, checked_summing
from .metric import FEW, are_constant
from .samples import Samples, samples_from


def stacked(third: Unit = None, /, **columns: ArrayLike) -> Floats:
    """Longitudes, latitudes and perhaps a column in the unit `third`, checked, with a point in each row."""
    arrays = [
        checks.finite_array(converted(values, unit, name), name)
        for (name, values), unit in zip(columns.items(), (DEGREES, DEGREES, third), strict=False)
    ]
    if arrays[0].ndim != 1 or any(array.shape != arrays[0].shape for array in arrays):
        *names, last = columns
        *shapes, final = (str(array.shape) for array in arrays)
        raise ValueError(
            f"{', '.join(names)} and {last} must be 1-D and equally long, "
            f"but have shapes {', '.join(shapes)} and {final}"
        )
    check_latitudes(arrays[1], "lat")
    return np.column_stack(arrays)


def check_latitudes(lat: Floats, name: str) -> None:
    bad = np.flatnonzero(np.abs(lat) > 90)
    if bad.size:
        raise ValueError(
            f"{name} has a latitude beyond ±90 in {counted(bad.size, 'row')} "
            f"(first: row {bad[0]}, {lat[bad[0]]:g}); are longitude and latitude swapped?"
        )


class GeographicEstimate(Estimate):
    """Whose points start with a longitude and a latitude."""

    geographic = True

    def name_axes(self, *further: str) -> None:
        self.columns = ("lon", "lat", *further)
        self.periods = [360.0, *[math.inf] * (self.ndim - 1)]
        self.bounds = [(-180, 180), (-90, 90), *[(-math.inf, math.inf)] * len(further)]

    def points(self, x: ArrayLike, name: str) -> Floats:
        points = super().points(x, name)
        check_latitudes(points[:, 1], name)
        return points


class SphericalEstimate(GeographicEstimate):
    """Of (lon, lat) in each row, or (lon, lat, z)."""

    highest_order = 3
    angular = True

    def __init__(
        self,
        places: Floats,
        weights: ArrayLike | None,
        bandwidth: float | str,
        summing: Summing,
        run: _core.Run,
        z_unit: float | None = None,
    ) -> None:
        lined = places.shape[1] == 3
        samples = samples_from(
            (_core.SphereAndLine(1) if lined else _core.Sphere()).wrap(places), weights, None, run
        )
        # 0 stands for no line.
        self.z_unit = (z_unit or _matching_unit(samples, run)) if lined else 0.0
        if lined and np.abs(places[:, 2]).max() > 1e300 * self.z_unit:
            raise ValueError(f"z overflows when it is divided by z_unit={self.z_unit:g}")
        super().__init__(
            samples, bandwidth, summing._replace(kernel="spherical", numbers=(self.z_unit,)), run
        )
        self.name_axes(*["z"] * lined)

    def space(self) -> _core.Space:
        return _core.SphereAndLine(self.z_unit) if self.z_unit else _core.Sphere()

    def greatest_z(self) -> float:
        return float(self.backdrop().points[:, 2].max()) if self.z_unit else 0.0


def _matching_unit(samples: Samples, run: _core.Run) -> float:
    """The unit in which z spreads as far as the samples do along each of the sky's two directions."""
    store = samples.store(_core.SphereAndLine(1))
    *around, line = store.deviations(run)
    sky = math.hypot(*around) / math.sqrt(2)
    # One direction still shows the rounding of its mean, on a sphere whose radius is a radian.
    one_direction = sky <= (samples.count + 4) * np.finfo(float).eps * math.degrees(1)
    if one_direction or are_constant(store.few(FEW, run)[:, 2:], np.array([line]), samples.count)[0]:
        constant = "lon and lat are" if one_direction else "z is"
        raise ValueError(f"z_unit cannot be matched to the sky, since {constant} constant; give z_unit")
    return float(line / sky)


class SphericalKDE(SampleField):
    """The von Mises–Fisher KDE of points on the sphere, as a density per steradian.

    Everything is in degrees: points are (lon, lat), and the bandwidth and all lengths are degrees of arc.

    Parameters
    ----------
    lon, lat : array_like of shape (n,)
        In degrees, unless they carry an astropy unit.
    bandwidth : float or {"auto", "silverman"}, optional
        As for `KDE`, from 1e-6 to 180 degrees. The concentration is 1/h² for h in radians.
    weights : array_like of shape (n,), optional
        As for `KDE`.
    method : {"auto", "exact", "lattice"}, default "auto"
        As for `KDE`. There is no lattice with `z`.
    accuracy : float, default 1e-6
        As for `KDE`.
    z : array_like of shape (n,), optional
        A linear coordinate, such as redshift or time. Points are then (lon, lat, z), the kernel is
        multiplied by a Gaussian, and the density is per steradian and per `z_unit`.
    z_unit : float, optional
        How much of `z` counts as one degree, in lengths, derivatives and the density. By default it matches
        the spread of `z` to the sky's.
    threads : int, optional
        By default, OpenMP's current setting, within the process's CPU allowance.

    Notes
    -----
    Derivatives are covariant, per degree, in the local east–north frame. They stop at the third, whose last
    index is the direction of differentiation.

    Examples
    --------
    >>> import stableridge as sr
    >>> field = sr.SphericalKDE(lon=range(0, 360, 2), lat=[0] * 180, bandwidth=5)
    >>> (equator,) = sr.find_ridge(field).curves
    >>> equator.closed, round(equator.length)
    (True, 360)
    """

    _backend: SphericalEstimate

    def __init__(
        self,
        *,
        lon: ArrayLike,
        lat: ArrayLike,
        bandwidth: Bandwidth = None,
        weights: ArrayLike | None = None,
        method: Method = "auto",
        accuracy: float = 1e-6,
        z: ArrayLike | None = None,
        z_unit: float | None = None,
        threads: int | None = None,
    ) -> None:
        run = runtime.quiet(threads)
        wanted = checked_bandwidth(bandwidth, DEGREES)
        if z is None and z_unit is not None:
            raise ValueError("z_unit is the length of z that counts as one degree, so it needs z")
        if z is not None and method == "lattice":
            raise ValueError("method='lattice' serves the sphere alone, not with z; use method='auto'")
        line = unit_of(z)
        unit = None if z_unit is None else checks.positive(converted(z_unit, line, "z_unit"), "z_unit")
        places = stacked(lon=lon, lat=lat) if z is None else stacked(line, lon=lon, lat=lat, z=z)
        if not isinstance(wanted, str) and not 1e-6 <= wanted <= 180:
            raise ValueError(f"bandwidth must be from 1e-6 to 180 degrees of arc, not {wanted:g}")
        summing = checked_summing("spherical", method, accuracy)
        self._adopt(SphericalEstimate(places, weights, wanted, summing, run, unit), run)
        self._backend.units = Units((DEGREES, DEGREES, line)[: self.ndim], DEGREES)

    @property
    def z_unit(self) -> float | None:
        """The length of z that counts as one degree, or None without z."""
        return self._backend.z_unit or None

    def __repr__(self) -> str:
        line = f", z_unit={self.z_unit:.6g}" if self.z_unit else ""
        samples = counted(self._backend.samples.count, "sample")
        return f"SphericalKDE({samples}, bandwidth={self.scale:.6g}°{line})"
