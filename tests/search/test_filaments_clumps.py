"""Samples that are not independent, gaps that are real, and results that hold still."""

import numpy as np
import pytest
from scenes_of_samples import on_sphere

import stableridge as sr
from helpers import real_data


def generators(count):
    return map(np.random.default_rng, range(count))


@pytest.mark.parametrize(
    ("places", "each", "spread", "ndim"),
    [(200, 10, 0.7, 2), (3000, 2, 0.05, 2), (500, 10, 1, 3), (3000, 2, 0.1, 3)],
)
def test_clusters_at_random_places_are_no_filaments(places, each, spread, ndim):
    clumps = (
        rng.normal(np.repeat(rng.uniform(0, 100, (places, ndim)), each, axis=0), spread)
        for rng in generators(6)
    )
    assert sum(len(sr.find_filaments(samples).curves) for samples in clumps) <= 2


def test_clusters_at_random_places_on_the_sphere_are_no_filaments():
    count = 0
    for rng in generators(4):
        lon, lat = rng.normal(np.repeat(on_sphere(300, rng), 10, axis=1), 0.8)
        count += len(sr.find_filaments(sr.SphericalKDE(lon=lon, lat=lat.clip(-90, 90))).curves)
    assert count <= 2


@pytest.mark.parametrize("ndim", [30, 100])
def test_noise_in_many_dimensions_has_no_spokes(ndim):
    assert not sr.find_filaments(np.random.default_rng(0).normal(size=(600, ndim))).curves


def test_an_arc_in_fifty_dimensions_has_its_length():
    rng = np.random.default_rng(0)
    t = rng.uniform(0, np.pi, 500)
    (curve,) = sr.find_filaments(rng.normal(np.c_[np.cos(t), np.sin(t), np.zeros((500, 48))], 0.04)).curves
    assert curve.length == pytest.approx(np.pi, rel=0.1)


def test_a_horseshoe_does_not_return_to_its_start():
    for rng in generators(40):
        time = rng.uniform(0, 2 * np.pi - 0.8, 3000)
        assert not sr.find_filaments(rng.normal(np.c_[np.cos(time), np.sin(time)], 0.12)).curves[0].closed


def test_a_plain_gap_is_not_bridged():
    for rng in generators(20):
        x = rng.uniform(0, 100, 6000)
        assert len(sr.find_filaments(np.c_[x, rng.normal(0, 0.5, 6000)][abs(x - 50) > 3.5]).curves) == 2


def test_a_curve_that_crosses_itself_is_one_loop():
    for rng in generators(3):
        t = rng.uniform(0, 2 * np.pi, 3000)
        samples = rng.normal((0.4 + 0.8 * np.cos(t))[:, None] * np.c_[np.cos(t), np.sin(t)], 0.02)
        assert [curve.length for curve in sr.find_filaments(samples).curves] == pytest.approx(
            [5.35], rel=0.05
        )


@pytest.mark.parametrize("width", [0.05, 0.1, 0.2])
def test_a_wide_flat_band_alone_is_one_curve_of_its_length(width):
    for rng in generators(3):
        curves = sr.find_filaments(rng.uniform(0, [1, width], (3000, 2))).curves
        assert [curve.length for curve in curves] == pytest.approx([1], rel=0.05)


def test_a_constant_third_column_changes_nothing():
    rng = np.random.default_rng(0)
    x = np.c_[rng.normal(20 * rng.integers(0, 5, 5000), 0.7), rng.uniform(0, 80, 5000)]
    x[::2] = x[::2, ::-1]
    flat, solid = (sr.find_filaments(samples) for samples in (x, np.c_[x, np.full(5000, 3.0)]))
    assert solid.to_dataframe("network")["loops"].item() == 16
    np.testing.assert_allclose(solid.points, np.c_[flat.points, np.full(len(flat.points), 3)], atol=1e-6)


def test_a_periodic_box_has_no_origin_and_needs_no_one_particle():
    x = np.load(real_data("nbody_box50.npy")).astype(float)
    found = sr.find_filaments(sr.KDE(x, boxsize=50))
    for samples, shift, least in (x, 7.3, 0.9), (x[np.random.default_rng(0).random(len(x)) > 0.02], 0, 0.8):
        other = sr.find_filaments(sr.KDE((samples + shift) % 50, boxsize=50))
        assert np.mean(found.project((other.points - shift) % 50).distance < 1) > least
        assert np.mean(other.project((found.points + shift) % 50).distance < 1) > least


def test_a_redshift_surveys_web_does_not_point_at_the_observer():
    ra, dec, z = np.loadtxt(real_data("sdss_galaxies.csv"), delimiter=",", skiprows=1).T
    along, lengths = [], []
    for curve in sr.find_filaments(sr.PolarKDE(lon=ra, lat=dec, radius=2998 * z)).curves:
        along.append(abs(np.diff(curve.points[:, 2])).sum())
        lengths.append(curve.length)
    # The mean cosine of random directions with the line of sight is a half.
    assert sum(along) / sum(lengths) == pytest.approx(0.5, abs=0.05)
