"""Invariances of filaments, metrics, the fields with a third coordinate, and meshes."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

import stableridge as sr
from helpers import cloud, rotation, usually_finds_some

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
seeds = st.integers(0, 2**32)
units = st.integers(-100, 100).map(lambda power: 2.0**power)
longitudes, latitudes = st.floats(-360, 360), st.floats(-90, 90)


def directions(lon, lat):
    lon, lat = np.radians(lon), np.radians(lat)
    return np.c_[np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)]


def patch(seed, lon, lat):
    """Places about a centre, which may be a pole or on the seam, with a positive third coordinate."""
    rng = np.random.default_rng(seed)
    x, y, z = (directions(lon, lat) + rng.normal(0, 0.05, (80, 3))).T
    return np.c_[
        np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y))), rng.uniform(9, 11, 80)
    ]


@usually_finds_some(0.8)
@settings(max_examples=12)
@given(seeds, units)
def test_filaments_do_not_depend_on_the_unit_or_the_order_of_rows(sizes, seed, unit):
    data = sr.datasets.noisy_circle(600, noise=0.15, seed=seed)
    found = sr.find_filaments(data, bandwidths=[0.2, 0.3])
    other = sr.find_filaments(data[::-1] * unit, bandwidths=[0.2 * unit, 0.3 * unit])
    sizes.append(len(found.curves))
    assert len(other.curves) == len(found.curves)
    if found.curves:
        assert found.project(other.points / unit).distance.max() < 0.02


@settings(max_examples=40)
@given(seeds, st.integers(2, 4), st.sampled_from([1, 2, 5, 64, 200]), st.integers(1, 200), units)
def test_any_samples_give_finite_filaments_or_a_clear_error(seed, d, n, distinct, unit):
    data = cloud(distinct, d, seed)[np.random.default_rng(seed).integers(distinct, size=n)] * unit
    if len(np.unique(data, axis=0)) == 1:
        with pytest.raises(ValueError, match="bandwidth"):
            sr.find_filaments(data)
        return
    found = sr.find_filaments(data, false_alarms=10)
    assert found.points.shape[1] == d
    assert np.isfinite(found.points).all()


@settings(max_examples=40)
@given(seeds, st.integers(2, 4), st.floats(0.3, 2))
def test_a_metric_gives_the_density_of_the_whitened_samples(seed, d, h):
    white = cloud(60, d, seed)
    lengths = 10.0 ** np.random.default_rng(seed).uniform(-8, 8, d)
    root = lengths[:, None] * rotation(d, seed) * np.linspace(1, 3, d)
    field = sr.KDE(white @ root.T, h, metric=root @ root.T, method="exact")
    expected = np.exp(-((white[:5, None] - white) ** 2).sum(axis=2) / (2 * h**2)).mean(axis=1)
    volume = (2 * np.pi * h**2) ** (d / 2) * lengths.prod() * np.linspace(1, 3, d).prod()
    assert_allclose(field(white[:5] @ root.T), expected / volume, rtol=1e-6)


@settings(max_examples=40)
@given(seeds, longitudes, latitudes, st.floats(0.2, 2))
def test_a_polar_density_is_the_gaussian_sum_in_space(seed, lon, lat, h):
    places = patch(seed, lon, lat)
    field = sr.PolarKDE(lon=places[:, 0], lat=places[:, 1], radius=places[:, 2], bandwidth=h, method="exact")
    x = directions(*places.T[:2]) * places[:, 2:]
    expected = np.exp(-((x[:5, None] - x) ** 2).sum(axis=2) / (2 * h**2)).mean(axis=1)
    assert_allclose(field(places[:5]), expected / (2 * np.pi * h**2) ** 1.5, rtol=1e-8)


@settings(max_examples=40)
@given(seeds, longitudes, latitudes, st.floats(1, 10), units)
def test_the_sphere_with_a_line_is_fisher_times_gauss(seed, lon, lat, h, unit):
    places = patch(seed, lon, lat) * [1, 1, unit]
    lon, lat, z = places.T
    field = sr.SphericalKDE(lon=lon, lat=lat, z=z, z_unit=unit / 4, bandwidth=h, method="exact")
    x = directions(lon, lat)
    exponents = (x[:5] @ x.T - 1) / np.radians(h) ** 2 - (4 * (z[:5, None] - z) / (unit * h)) ** 2 / 2
    expected = np.exp(exponents).mean(axis=1)
    assert_allclose(field(places[:5]) / field(places[:1]), expected / expected[0], rtol=1e-8)


@settings(max_examples=6)
@given(seeds, units)
def test_a_mesh_has_distinct_faces_that_sum_to_its_area(seed, unit):
    rng = np.random.default_rng(seed)
    sheet = np.c_[rng.uniform(0, 8, (500, 2)), rng.normal(0, 0.1, 500)] @ rotation(3, seed)
    ridge = sr.find_ridge(sheet * unit, 2, bandwidth=unit)
    faces = np.sort(ridge.faces, axis=1)
    assert 0 < len(np.unique(faces, axis=0)) == len(faces)
    assert 0 <= faces.min() <= faces.max() < len(ridge.points)
    assert (np.diff(faces, axis=1) > 0).all()
    edges = faces[:, [[0, 1], [1, 2], [0, 2]]].reshape(-1, 2)
    assert np.unique(edges, axis=0, return_counts=True)[1].max() <= 2
    a, b, c = ridge.points[faces.T] / unit
    assert ridge.area / unit**2 == pytest.approx(np.linalg.norm(np.cross(b - a, c - a), axis=1).sum() / 2)
