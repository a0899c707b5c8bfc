"""What find_filaments finds among samples: its measures, its network, and its points."""

import numpy as np
import pytest
from scenes_of_samples import FULL_WIDTH, cross, line, ring, stream

import reference
import stableridge as sr
from helpers import assert_close

seeds = pytest.mark.parametrize("seed", range(3))


@seeds
@pytest.mark.parametrize("ndim", [2, 3])
def test_a_gaussian_filament_on_a_background_has_its_width_mass_and_length(ndim, seed):
    (curve,) = sr.find_filaments(
        stream(np.random.default_rng(seed), 3000, 6000, ndim), false_alarms=0.005
    ).curves
    assert curve.width == pytest.approx(FULL_WIDTH * 0.1, rel=0.1)
    assert curve.width == pytest.approx(np.median(curve.widths))
    assert curve.mass == pytest.approx(3000, rel=0.1)
    assert curve.length == pytest.approx(8, rel=0.1)
    assert curve.ends == ("faded", "faded")


def test_mass_is_the_weight_of_the_samples():
    rng = np.random.default_rng(0)
    data, weights = stream(rng, 3000, 6000), rng.uniform(1, 9, 9000)
    (curve,) = sr.find_filaments(data, weights=weights).curves
    assert curve.mass == pytest.approx(weights[:3000].sum(), rel=0.1)


def test_a_thin_and_a_thick_filament_come_out_once_each_with_their_widths():
    rng = np.random.default_rng(0)
    data = np.vstack([line(3000, (0, 0), (10, 0), 0.02, rng), line(3000, (0, 4), (10, 4), 0.4, rng)])
    thin, thick = sorted(sr.find_filaments(data).curves, key=lambda curve: curve.points[:, 1].mean())
    assert [thin.width, thick.width] == pytest.approx(FULL_WIDTH * np.array([0.02, 0.4]), rel=0.1)
    assert [thin.mass, thick.mass] == pytest.approx([3000, 3000], rel=0.1)


def test_specks_of_noise_on_the_finest_levels_do_not_cut_a_very_thick_filament():
    """The thin one is what takes the ladder down to those levels."""
    for rng in map(np.random.default_rng, range(20)):
        data = np.vstack([line(3000, (0, 0), (10, 0), 0.02, rng), line(3000, (0, 5), (14, 5), 0.8, rng)])
        thick = max(sr.find_filaments(data).curves, key=lambda curve: curve.width)
        assert [thick.length, thick.width] == pytest.approx([14, 0.8 * FULL_WIDTH], rel=0.15)


# The samples, and the distance of points from the true curve.
TRUTHS = {
    "line": (stream, lambda x: np.abs(x[:, 1])),
    "line in space": (lambda rng: stream(rng, ndim=3), lambda x: np.hypot(x[:, 1], x[:, 2])),
    "ring": (
        lambda rng: np.vstack([ring(2000, 2, 0.2, rng), rng.uniform(-4, 4, (2000, 2))]),
        lambda x: np.abs(np.hypot(*x.T) - 2),
    ),
}


@pytest.mark.parametrize("name", TRUTHS)
def test_the_truth_is_within_two_errors_at_most_points_but_not_all(name):
    make, distance = TRUTHS[name]
    curves = [sr.find_filaments(make(np.random.default_rng(seed))).curves[0] for seed in range(40)]
    within = np.concatenate([distance(curve.points) < 2 * curve.errors for curve in curves])
    assert 0.85 <= within.mean() <= 0.99


def test_a_hollow_tube_gives_its_axis_and_nothing_in_its_wall():
    rng = np.random.default_rng(0)
    turn = rng.uniform(0, 2 * np.pi, 20_000)
    wall = np.c_[np.cos(turn), np.sin(turn), rng.uniform(0, 30, 20_000)] + rng.normal(0, 0.02, (20_000, 3))
    (curve,) = sr.find_filaments(wall).curves
    assert np.median(np.hypot(*curve.points[:, :2].T)) < 0.1


@seeds
def test_an_x_is_two_curves_through_one_junction(seed):
    found = sr.find_filaments(cross(np.random.default_rng(seed)))
    (junction,) = found.junctions
    assert sorted(junction.curves) == [0, 1]
    assert np.linalg.norm(junction.point) < 0.3
    assert [curve.length for curve in found.curves] == pytest.approx([10, np.hypot(8, 4)], rel=0.1)
    for curve in found.curves:
        assert np.linalg.norm(curve.points[0] + curve.points[-1]) < 1  # it leaves opposite to where it came


@seeds
def test_a_y_has_one_junction(seed):
    rng = np.random.default_rng(seed)
    tips = np.array([[0, -4], [-3.2, 2.4], [3.2, 2.4]])
    arms = [line(600, (0, 0), tip, 0.1, rng) for tip in tips]
    found = sr.find_filaments(np.vstack([*arms, rng.uniform(-5, 5, (1000, 2))]))
    (junction,) = found.junctions
    assert np.linalg.norm(junction.point) < 0.3
    assert sum(curve.length for curve in found.curves) == pytest.approx(12, rel=0.1)
    assert sorted(degree for _, degree in found.to_networkx().degree) == [1, 1, 1, 3]


@seeds
def test_a_ring_is_one_closed_curve(seed):
    rng = np.random.default_rng(seed)
    found = sr.find_filaments(np.vstack([ring(1500, 2, 0.1, rng), rng.uniform(-4, 4, (1500, 2))]))
    (curve,) = found.curves
    assert (curve.closed, curve.ends, found.junctions) == (True, None, ())
    assert curve.length == pytest.approx(4 * np.pi, rel=0.03)


def test_a_thick_ring_is_not_taken_for_the_shape_of_a_survey():
    rings = (sr.find_filaments(ring(5000, 2, 0.5, rng)) for rng in map(np.random.default_rng, range(40)))
    assert [[curve.closed for curve in found.curves] for found in rings].count([True]) >= 36


@seeds
def test_tracks_that_weave_along_a_road_are_one_filament(seed):
    rng = np.random.default_rng(seed)
    x = rng.uniform(0, 20, (10, 600))
    y = rng.uniform(0.08, 0.2, (10, 1)) * np.sin(rng.uniform(1, 3, (10, 1)) * x + rng.uniform(0, 7, (10, 1)))
    (curve,) = sr.find_filaments(np.c_[x.ravel(), y.ravel()] + rng.normal(0, 0.01, (6000, 2))).curves
    assert curve.length == pytest.approx(20, rel=0.1)
    assert np.abs(curve.points[:, 1]).max() < 0.2


@pytest.mark.parametrize("ndim", [2, 3, 6])
@pytest.mark.parametrize("deviation", [0.3, 0.7, 1.3, 2])
def test_a_blob_that_spans_only_a_few_steps_of_its_rounding_has_no_filament(deviation, ndim):
    samples = np.random.default_rng(0).normal(0, deviation, (3000, ndim)).round()
    assert sr.find_filaments(samples).curves == ()


@pytest.mark.parametrize("ndim", [4, 7])
def test_the_scraps_that_a_high_dial_admits_have_finite_measures(ndim):
    curves = []
    for rng in map(np.random.default_rng, range(30)):
        samples = np.repeat(rng.random((30, ndim)), 5, axis=0) + rng.normal(0, 0.01, (150, ndim))
        curves += sr.find_filaments(samples, false_alarms=1000).curves
    assert curves
    assert np.isfinite([(curve.width, curve.mass, curve.length) for curve in curves]).all()


@pytest.mark.parametrize(("count", "seed"), [(5, 0), *((2, seed) for seed in range(12))])
def test_thin_lines_that_keep_apart_stay_apart(count, seed):
    """The blur beyond their ends is no link between them."""
    rng = np.random.default_rng(seed)
    levels = 0.2 * np.arange(count)
    found = sr.find_filaments(np.vstack([line(1500, (0, y), (10, y), 0.02, rng) for y in levels]))
    assert sorted(curve.points[:, 1].mean() for curve in found.curves) == pytest.approx(levels, abs=0.01)
    assert [curve.length for curve in found.curves] == pytest.approx([10] * count, rel=0.05)
    assert found.junctions == ()


@pytest.fixture(scope="module", params=["cross", "weighted cross", "web", "helix", "5-D helix"])
def searched(request):
    rng = np.random.default_rng(0)
    data = {
        "web": lambda: sr.datasets.branching_web(4000, seed=1),
        "helix": lambda: sr.datasets.noisy_helix(2000, seed=0),
        "5-D helix": lambda: sr.datasets.noisy_helix(1000, seed=0, ndim=5),
    }.get(request.param, lambda: cross(rng))()
    weights = rng.uniform(0.2, 3, len(data)) if "weighted" in request.param else None
    found = sr.find_filaments(data, weights=weights)
    assert found.curves
    return data, weights, found


def column(found, name):
    return np.concatenate([getattr(curve, name) for curve in found.curves])


def test_every_point_that_is_not_bridged_is_on_the_stable_ridge_at_its_bandwidth(searched):
    data, weights, found = searched
    bandwidths, free = column(found, "bandwidths"), ~column(found, "bridged")
    assert free.mean() > 0.7
    for h in np.unique(bandwidths[free]):
        points = found.points[free & (bandwidths == h)]
        at = sr.geometry(sr.KDE(data, h, weights=weights, method="exact"), points)
        assert at.attracting.all()
        assert (np.linalg.norm(at.xi, axis=1) / -at.stability).max() < 1e-4 * h
        expected = reference.kde_geometry(points[len(points) // 2], data, h, 1, weights=weights)
        assert 0 <= np.linalg.norm(expected.xi) / -expected.stability < 1e-4 * h


def test_density_is_the_estimate_at_each_points_own_bandwidth(searched):
    data, weights, found = searched
    expected = [
        reference.gaussian_derivatives(x, data, h, 0, weights)[0]
        for x, h in zip(found.points, column(found, "bandwidths"), strict=True)
    ]
    assert_close(column(found, "density") / np.float64(expected), np.ones(len(expected)), 1e-5)


def test_steps_are_under_half_a_bandwidth_and_add_up_to_the_length(searched):
    found = searched[2]
    for curve in found.curves:
        count = len(curve.points) - (not curve.closed)
        steps = np.linalg.norm(np.roll(curve.points, -1, axis=0) - curve.points, axis=1)[:count]
        assert (steps / np.maximum(curve.bandwidths, np.roll(curve.bandwidths, -1))[:count]).max() < 0.5
        assert curve.length == pytest.approx(steps.sum())
        assert np.isin(curve.bandwidths, found.bandwidths).all()
    assert (np.diff([curve.length for curve in found.curves]) <= 0).all()
