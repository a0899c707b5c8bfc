"""Direction and distance. test_other_coordinates.py takes the field through every call."""

import numpy as np
import pytest

import reference
import stableridge as sr
from helpers import assert_close
from reference.frames import cartesian, frames, polar, turned

PLACES = np.random.default_rng(0).normal(size=(300, 3))
RING = np.column_stack([sr.datasets.noisy_circle(1500, noise=0.2, seed=0), np.resize(PLACES, 1500) / 5])


def by_radius(places, bandwidth=None, **options):
    lon, lat, radius = polar(places).T
    return sr.PolarKDE(lon=lon, lat=lat, radius=radius, bandwidth=bandwidth, **options)


@pytest.mark.parametrize(
    "x", [(20, 40, 1), (180, 0, 1), (-180, 5, 2), (300, -10, 1), (35, 90, 1), (0, -90, 1), (10, 20, 0)]
)
def test_derivatives_and_geometry_are_the_cartesian_ones_in_east_north_and_up(x):
    field = by_radius(PLACES, 0.5, method="exact")
    tensors = reference.gaussian_derivatives(cartesian([x])[0], PLACES, 0.5, 4)
    expected = [turned(tensor, frames([x])[0]) for tensor in tensors]
    for found, wanted in zip(field.derivatives([x], 4), expected, strict=True):
        assert_close(found[0], wanted, 1e-11)
    found, wanted = sr.geometry(field, [x]), reference.geometry(reference.log_derivatives(expected[:4]), 1)
    for name in ("gradient", "hessian", "xi", "jacobian", "projector_derivative"):
        assert_close(getattr(found, name)[0], getattr(wanted, name), 1e-9)


def test_depth_is_under_6371_km_and_up_is_still_up():
    lon, lat, radius = polar(20 * PLACES + [-6340, 0, 0]).T  # some lie above the sea
    deep = sr.PolarKDE(lon=lon, lat=lat, depth=6371 - radius, bandwidth=10).derivatives([[180, 0, 21]])
    far = sr.PolarKDE(lon=lon, lat=lat, radius=radius, bandwidth=10).derivatives([[180, 0, 6350]])
    for found, wanted in zip(deep, far, strict=True):
        assert_close(found, wanted, 1e-9)


@pytest.mark.parametrize("unit", [1e-9, 1, 1e9])
@pytest.mark.parametrize("method", ["exact", "lattice"])
def test_the_ridge_is_the_cartesian_one_in_any_unit(unit, method):
    ridge = sr.find_ridge(by_radius(RING * unit, 0.4 * unit, method=method))
    assert [curve.closed for curve in ridge.curves] == [True]
    assert list(ridge.to_dataframe())[:3] == ["lon", "lat", "radius"]
    assert ((ridge.points[:, 0] >= -180) & (ridge.points[:, 0] < 180)).all()
    places = cartesian(ridge.points) / unit
    assert_close(places, sr.scms(sr.KDE(RING, 0.4), places).points, 1e-5)


def test_a_line_through_the_centre_is_one_curve():
    line = PLACES / 10 + np.linspace(-3, 3, 300)[:, None] * [0, 0, 1]
    (curve,) = sr.find_ridge(by_radius(line, 0.4)).curves
    assert curve.length > 5.5


@pytest.mark.parametrize("search", [sr.find_ridge, sr.find_filaments])
def test_a_box_may_straddle_the_date_line(search):
    (curve,) = search(by_radius(RING, 0.3), domain=sr.Box([90, -90, 0], [270, 90, 9])).curves
    assert np.abs(curve.points[:, 0]).min() >= 90
    assert curve.length == pytest.approx(2 * np.pi, rel=0.1)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"radius": [1, -2]}, "negative radius in 1 row .*row 1"),
        ({"radius": [1, 2], "depth": [1, 2]}, "not both"),
        ({}, "radius or depth"),
        ({"depth": [10, 33_000]}, "kilometres"),
        ({"depth": [10, np.nan]}, "depth"),
        ({"depth": [1, 2, 3]}, "equally long"),
        ({"depth": [1, 2], "lat": [0, 100]}, "swapped"),
    ],
)
def test_bad_columns_are_refused_with_their_cause(options, cause):
    with pytest.raises(ValueError, match=cause):
        sr.PolarKDE(**{"lon": [0, 1], "lat": [0, 1], "bandwidth": 1, **options})


def test_a_start_with_a_negative_radius_is_refused():
    with pytest.raises(ValueError, match="starts has a negative radius"):
        sr.scms(by_radius(PLACES, 0.5), [[0, 0, -1]])
