"""Units are converted or refused by name, and masks are honoured, wherever astropy's objects come in."""

import pickle

import numpy as np
import pytest
from astropy import units as u
from astropy.coordinates import Angle, Latitude, Longitude
from astropy.nddata import CCDData, NDData
from astropy.table import Column, MaskedColumn, QTable, Table
from astropy.utils.masked import Masked
from numpy.testing import assert_allclose, assert_array_equal

import stableridge as sr
from helpers import run_python

RNG = np.random.default_rng(0)
LON = RNG.uniform(150, 190, 600)
LAT = 10 + 0.4 * (LON - 150) + RNG.normal(0, 0.5, 600)
Z = 100 + LON / 10 + RNG.normal(0, 0.3, 600)
XY, XYZ = np.c_[LON, LAT], np.c_[LON, LAT, Z]
PIXELS = np.exp(-((np.indices((30, 40))[0] - 15.0) ** 2) / 8)
HIDDEN = np.arange(600) == 7


def metres(kilometres):
    return np.asarray(kilometres) * 1000.0 * u.m


def sky(**more):
    return sr.SphericalKDE(**{"lon": LON, "lat": LAT, "bandwidth": 1, **more})


def polar(**more):
    return sr.PolarKDE(lon=np.radians(LON) * u.rad, lat=LAT, **more)


def assert_same(field, plain, x):
    assert field.scale == pytest.approx(plain.scale)
    assert plain(x[:9]).min() > 0
    assert_allclose(field(x[:9]), plain(x[:9]), rtol=1e-6)


@pytest.mark.parametrize(
    ("lon", "lat"),
    [
        (np.radians(LON) * u.rad, np.radians(LAT) * u.rad),
        (Longitude(LON / 15, u.hourangle), Latitude(LAT * 60, u.arcmin)),
        (Angle(LON, u.deg), list(LAT * 3600 * u.arcsec)),
        (Column(np.radians(LON), unit="rad"), MaskedColumn(np.radians(LAT), unit="rad")),
        (Column(np.radians(LON), unit="RADIANS"), Column(LAT, unit="degrees")),
        (Masked(np.radians(LON) * u.rad), Column(LAT)),
    ],
)
def test_angles_become_degrees(lon, lat):
    assert_same(sky(lon=lon, lat=lat, bandwidth=60 * u.arcmin), sky(), XY)


def test_the_third_coordinate_and_its_lengths_agree():
    assert_same(sky(z=Z * u.km, z_unit=metres(2)), sky(z=Z, z_unit=2), XYZ)
    assert_same(polar(depth=metres(Z), bandwidth=metres(90)), polar(depth=Z, bandwidth=90), XYZ)
    field = polar(radius=Z * u.km, bandwidth=metres(2))
    assert_same(field, polar(radius=Z, bandwidth=2), XYZ)
    table = QTable([np.radians(LON) * u.rad, LAT * u.deg, metres(Z)])
    assert_allclose(field(table[:5]), field(XYZ[:5]))


@pytest.mark.parametrize(
    "data",
    [XY * u.km, list(XY * u.km), QTable([LON * u.km, metres(LAT)]), Table([LON * u.km, metres(LAT)])],
)
def test_lengths_take_the_unit_of_the_data(data):
    field = pickle.loads(pickle.dumps(sr.KDE(data, metres(2), boxsize=metres(30))))
    assert_same(field, sr.KDE(XY, 2, boxsize=30), XY)
    assert_allclose(field(metres(XY[:5])), field(XY[:5]))


def test_a_metric_takes_the_units_of_the_columns():
    plain = sr.KDE(XY, 1, metric=[2, 3])
    assert_same(sr.KDE(QTable([LON * u.km, LAT * u.s]), 1, metric=[metres(2), 3000 * u.ms]), plain, XY)
    assert_same(sr.KDE(XY * u.km, 1, metric=np.diag([4e6, 9e6]) * u.m**2), plain, XY)


def test_the_other_fields_convert_too():
    image = sr.Image(PIXELS * u.Jy, metres(4), spacing=[2 * u.km, metres(1)])
    assert_same(image, sr.Image(PIXELS, 4, spacing=[2, 1]), np.array([[30.0, 20]]))
    mixture = sr.GaussianMixture([[0, 0]] * u.km, [np.eye(2) * 1e6] * u.m**2)
    assert mixture(metres([[1, 0]]))[0] == pytest.approx(np.exp(-0.5) / (2 * np.pi))
    assert sr.hausdorff([[0, 0]] * u.km, metres([[3, 4]])) == pytest.approx(5)


def test_a_plain_length_beside_radians_is_degrees_with_a_warning():
    with pytest.warns(UserWarning, match="bandwidth is taken as degrees"):
        assert_same(sr.KDE(np.radians(XY) * u.rad, 1), sr.KDE(XY, 1), XY)


@pytest.mark.parametrize("solve", [sr.scms, sr.flow, sr.equilibria])
def test_starts_are_converted(solve):
    assert_allclose(solve(sky(), np.radians(XY[:3]) * u.rad).points, solve(sky(), XY[:3]).points)


@pytest.mark.parametrize(
    ("search", "name"), [(sr.find_ridge, "bandwidth"), (sr.find_filaments, "bandwidths")]
)
@pytest.mark.parametrize(
    ("domain", "plain"),
    [
        (sr.Box(metres([155, 0]), [180 * u.km, metres(40)]), sr.Box([155, 0], [180, 40])),
        (sr.Shell(metres([170, 18]), 0, metres(12)), sr.Shell([170, 18], 0, 12)),
    ],
)
def test_both_searches_convert_all_their_lengths(search, name, domain, plain):
    found = search(XY * u.km, min_length=metres(5), domain=domain, **{name: metres(1)})
    expected = search(XY, min_length=5, domain=plain, **{name: 1})
    assert len(expected.points)
    assert_allclose(found.points, expected.points, atol=1e-5)
    assert_allclose(found.project(metres(XY)).distance, expected.project(XY).distance, atol=1e-5)


def test_a_search_of_the_sphere_takes_any_angle():
    cap = sr.Shell(np.radians([170, 18]) * u.rad, 0, 600 * u.arcmin)
    found = sr.find_filaments(sky(), bandwidths=[60] * u.arcmin, min_length=120 * u.arcmin, domain=cap)
    expected = sr.find_filaments(sky(), min_length=2, domain=sr.Shell([170, 18], 0, 10))
    assert len(expected.points)
    assert_allclose(found.points, expected.points, atol=1e-5)


def test_the_transformer_keeps_units_and_masks():
    from stableridge.sklearn import DensityRidge

    moved = DensityRidge(bandwidth=metres(1)).fit(XY * u.km).transform(metres(XY[:5]))
    assert_allclose(moved, DensityRidge(bandwidth=1).fit(XY).transform(XY[:5]))
    for kind in (Masked, np.ma.array):
        with pytest.raises(ValueError, match="NaN"):
            DensityRidge().fit(kind(XY, mask=np.c_[HIDDEN, HIDDEN]))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sky(lon=LON * u.km), "lon is in km, but must be an angle"),
        (lambda: sky(lat=Column(LAT, unit="furlongs!")), "lat is in furlongs!"),
        (lambda: sky(bandwidth=1 * u.Mpc), "bandwidth is in Mpc"),
        (lambda: sky(z=Z, z_unit=1 * u.s), "z_unit is in s"),
        (lambda: sky()(XY * u.m), "x is in m"),
        (lambda: polar(depth=Z * u.s), "depth is in s"),
        (lambda: sr.KDE(XY, 1 * u.km), "bandwidth is in km"),
        (lambda: sr.KDE(XY * u.km, 1, boxsize=9 * u.s), "boxsize is in s"),
        (lambda: sr.KDE(XY * u.km, 1 * u.km, metric=[1, 1]), "bandwidth is in km"),
        (lambda: sr.KDE(XY, 1, metric=[1, 1] * u.km), "metric is in km"),
        (lambda: sr.KDE(QTable([LON * u.deg, Z * u.km])), "deg and in km.*metric"),
        (lambda: sr.Image(PIXELS, 2 * u.arcsec), "bandwidth is in arcsec"),
        (lambda: sr.find_filaments(XY, bandwidths=[1, 2] * u.km), "bandwidths is in km"),
        (lambda: sr.find_ridge(sky(), min_length=1 * u.km), "min_length is in km"),
        (lambda: sr.find_ridge(sky(), starts=XY * u.km), "starts is in km"),
        (lambda: sr.find_ridge(sky(), domain=sr.Box([0, 0] * u.m, [1, 1] * u.m)), "domain is in m"),
        (lambda: sr.Box([0, 0] * u.m, [1, 1] * u.s), "high is in s"),
    ],
)
def test_what_does_not_convert_is_refused_by_name(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize(
    "kind",
    [
        Masked,
        NDData,
        lambda a, mask: CCDData(a, mask=mask, unit="adu"),
        lambda a, mask: Masked(a * u.K, mask),
    ],
)
def test_masked_pixels_are_missing(kind):
    mask = np.indices(PIXELS.shape)[0] == 13
    pixels, x = PIXELS + 50 * mask, [[15, 20], [13, 5]]
    assert_array_equal(
        sr.Image(kind(pixels, mask=mask), 2)(x), sr.Image(np.ma.array(pixels, mask=mask), 2)(x)
    )
    assert np.isfinite(pixels).all()


@pytest.mark.parametrize(
    "column",
    [
        Masked(LAT, HIDDEN),
        MaskedColumn(LAT, mask=HIDDEN, unit="deg"),
        QTable([MaskedColumn(LAT, mask=HIDDEN, unit="deg")]).columns[0],
    ],
)
def test_masked_rows_are_refused_as_numpys_are(column):
    for name, call in {
        "lat": lambda: sky(lat=column),
        "weights": lambda: sky(weights=column),
        "data": lambda: sr.KDE(QTable([LON, column], names=["a", "b"])),
        "starts": lambda: sr.scms(sky(), QTable([LON, column], names=["a", "b"])),
    }.items():
        with pytest.raises(ValueError, match=rf"{name} has NaN in 1 of 600 rows \(first: row 7"):
            call()


def test_plain_arrays_do_not_load_astropy():
    script = """
import sys, stableridge as sr
x = sr.datasets.noisy_circle(200, seed=0)
sr.find_ridge(sr.PolarKDE(lon=x[:, 0], lat=x[:, 1], depth=x[:, 0]), domain=sr.Shell([0, 0, 0], 0, 900))
print("astropy" in sys.modules)
"""
    assert run_python(script) == "False\n"


@pytest.mark.parametrize(
    ("plain", "with_units"),
    [
        (sr.Box([-1, -1], [1, 1]), sr.Box([-1000, -1000] * u.m, [1000, 1000] * u.m)),
        (sr.Shell([0, 0], 0, 1), sr.Shell([0, 0] * u.m, 0 * u.m, 1000 * u.m)),
    ],
)
def test_regularity_converts_its_domain(plain, with_units):
    field = sr.GaussianMixture([[0, 0], [1, 0]] * u.km, [np.diag([4, 1])] * 2)
    expected, found = (sr.theory.regularity(field, domain, spacing=0.25) for domain in (plain, with_units))
    assert_allclose([found.eta, found.gamma, found.L], [expected.eta, expected.gamma, expected.L])
