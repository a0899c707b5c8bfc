"""The sphere times a line. test_other_coordinates.py takes the field through every call."""

import numpy as np
import pytest

import stableridge as sr
from helpers import assert_close, central_differences
from reference.frames import along_great_circles, frames, polar

RNG = np.random.default_rng(0)
DATA = np.column_stack([polar(RNG.normal(size=(300, 3)))[:, :2], RNG.normal(0, 2, 300)])
H, UNIT = 25, 0.1
LON = RNG.uniform(0, 360, 1500)
BELT = np.column_stack([LON, RNG.normal(0, 3, 1500), 20 * np.sin(np.radians(LON)) + RNG.normal(0, 3, 1500)])


def lined(data, **options):
    return sr.SphericalKDE(lon=data[:, 0], lat=data[:, 1], z=data[:, 2], **options)


def density(x):
    """Von Mises–Fisher per steradian, times a Gaussian per unit of z."""
    kappa = np.radians(H) ** -2
    sky = np.exp(kappa * (frames(x)[:, 2] @ frames(DATA)[:, 2].T - 1)) * kappa / -np.expm1(-2 * kappa)
    line = np.exp(-(((x[:, 2:] - DATA[:, 2]) / (UNIT * H)) ** 2) / 2) / (np.sqrt(2 * np.pi) * H)
    return (sky * line).mean(axis=1) / (2 * np.pi)


@pytest.mark.parametrize("x", [(20, 40, 1), (180, -5, 0), (35, 90, -2), (0, -89.99, 3)])
@pytest.mark.parametrize("log", [False, True])
def test_derivatives_match_finite_differences_along_geodesics(x, log):
    def function(steps):
        values = density(np.column_stack([along_great_circles(x, steps), x[2] + UNIT * steps[:, 2]]))
        return np.log(values) if log else values

    found = lined(DATA, bandwidth=H, z_unit=UNIT).derivatives([x], 3, log=log)
    # Differences along geodesics give only the symmetric part of the third derivative.
    third = sum(np.moveaxis(found[3], 3, axis) for axis in (1, 2, 3)) / 3
    for tensor in (*found[:3], third):
        assert_close(tensor, function(np.zeros((1, 3))), 1e-6)
        function = lambda steps, f=function: central_differences(f, steps, 0.2)  # noqa: E731


def test_the_jacobian_is_the_derivative_of_xi():
    """On the equator, the frame is carried without turning by steps along each axis."""
    field, x = lined(DATA, bandwidth=H, z_unit=UNIT), np.array([[40.0, 0, 5], [179.99, 0, -10]])
    expected = central_differences(lambda y: sr.geometry(field, y * [1, 1, UNIT]).xi, x, 0.01)
    assert_close(sr.geometry(field, x * [1, 1, UNIT]).jacobian, expected, 1e-6)


@pytest.mark.parametrize("unit", [1e-9, 1, 1e9])
@pytest.mark.parametrize("search", [sr.find_ridge, sr.find_filaments])
def test_a_belt_round_the_sky_is_one_closed_curve_in_any_unit_of_z(unit, search):
    found = search(lined(BELT * [1, 1, unit], z_unit=unit, bandwidth=6))
    assert [curve.closed for curve in found.curves] == [True]
    assert list(found.to_dataframe())[:3] == ["lon", "lat", "z"]
    lon, lat, z = found.points.T
    assert np.hypot(lat, z / unit - 20 * np.sin(np.radians(lon))).max() < 2


@pytest.mark.parametrize("unit", [1e-9, 1, 1e9])
def test_the_default_unit_matches_the_spread_of_z_to_the_skys(unit):
    patch = np.random.default_rng(1).normal(size=(500, 3))
    data = np.column_stack([along_great_circles((180, 70), patch), unit * (5 + patch[:, 2])])
    sky = np.sqrt(patch[:, :2].var(axis=0).mean())
    assert lined(data).z_unit == pytest.approx(data[:, 2].std() / sky, rel=1e-3)


@pytest.mark.parametrize("value", [0.1, 1 / 3, 0.7])
def test_many_equal_values_have_no_spread_to_match(value):
    same, varied = np.full(30_000, value), np.linspace(0, 1, 30_000)
    with pytest.raises(ValueError, match="z is constant"):
        sr.SphericalKDE(lon=varied, lat=varied, z=same, bandwidth=1)
    with pytest.raises(ValueError, match="lon and lat are constant"):
        sr.SphericalKDE(lon=same, lat=same, z=varied, bandwidth=1)


def test_without_z_there_is_no_unit():
    assert sr.SphericalKDE(lon=LON, lat=BELT[:, 1], bandwidth=5).z_unit is None


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"z_unit": 1}, "needs z"),
        ({"z": [1, 2, 3], "z_unit": 0}, "z_unit"),
        ({"z": [1, 2]}, "equally long"),
        ({"z": [1, 2, np.inf]}, "z"),
        ({"z": [0.1, 0.1, 0.1]}, "z is constant"),
        ({"z": [1, 2, 3], "lon": [7, 7, 7], "lat": [3, 3, 3]}, "lon and lat are constant"),
        ({"z": [1, 2, 3], "method": "lattice"}, "lattice"),
    ],
)
def test_a_bad_line_is_refused_with_its_cause(options, cause):
    with pytest.raises(ValueError, match=cause):
        sr.SphericalKDE(**{"lon": [0, 1, 2], "lat": [0, 1, 0], "bandwidth": 1, **options})
