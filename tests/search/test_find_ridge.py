"""find_ridge with its own choices, on awkward but ordinary data."""

import warnings

import numpy as np
import pandas as pd
import pytest
from scipy.spatial import cKDTree

import reference
import shapes
import stableridge as sr
from helpers import assert_close, central_differences, segment


def radii(ridge):
    return np.linalg.norm(ridge.curves[0].points[:, :2], axis=1)


@pytest.mark.parametrize("n", [500, 20_000])
@pytest.mark.parametrize("name", shapes.SHAPES)
def test_the_default_bandwidth_is_nearly_as_good_as_the_best(name, n):
    data = shapes.draw(name, n, seed=7)
    kde = sr.KDE(data)
    best = min(
        shapes.ridge_error(name, sr.KDE(data, kde.bandwidth * 2 ** (i / 4)), data) for i in range(-4, 7)
    )
    assert shapes.ridge_error(name, kde, data) <= 1.5 * best


def test_points_density_stability_and_tangents_equal_the_reference():
    data = sr.datasets.noisy_helix(600, seed=0)
    ridge = sr.find_ridge(sr.KDE(data, 0.2, method="exact"))
    assert ridge.tangents.shape == (len(ridge.points), 3, 1)
    for i in range(0, len(ridge.points), 10):
        expected = reference.kde_geometry(ridge.points[i], data, 0.2, 1)
        assert 0.2 * np.linalg.norm(expected.xi) < 1e-6
        assert ridge.log_density[i] == pytest.approx(expected.value, abs=1e-10)
        assert ridge.density[i] == pytest.approx(np.exp(expected.value), rel=1e-10)
        assert ridge.stability[i] == pytest.approx(expected.stability, rel=1e-9)
        assert np.abs(expected.trailing.T @ expected.jacobian @ ridge.tangents[i]).max() < 1e-8
        assert np.linalg.norm(ridge.tangents[i]) == pytest.approx(1)


@pytest.mark.parametrize("case", ["duplicates", "rounded", "many rounded", "constant column", "outlier"])
def test_ordinary_blemishes_leave_the_circle_whole(case):
    data = sr.datasets.noisy_circle(300_000 if case == "many rounded" else 10_000, seed=1)
    blemished = {
        "duplicates": lambda: np.tile(data, (5, 1)),
        "constant column": lambda: np.column_stack([data, np.full(len(data), 7.0)]),
        "outlier": lambda: np.vstack([data, [[1e9, -1e9]]]),
    }.get(case, lambda: data.round(1))()
    ridge = sr.find_ridge(blemished)
    assert ridge.bandwidth == pytest.approx(sr.KDE(data).bandwidth, rel=0.25)
    assert ridge.curves[0].closed
    assert np.abs(radii(ridge) - 1.92).mean() < 0.06


def test_trim_is_the_density_below_which_that_share_of_the_weight_lies(circle):
    weights = np.random.default_rng(0).exponential(size=len(circle))
    ridge = sr.find_ridge(circle, bandwidth=0.3, weights=weights, trim=0.7)
    assert np.average(ridge.field(circle) < ridge.min_density, weights=weights) == pytest.approx(
        0.7, abs=0.003
    )
    assert ridge.density.min() >= ridge.min_density
    assert {curve.ends for curve in ridge.curves} == {("floor", "floor")}


def test_curves_run_right_down_to_the_floor():
    ridge = sr.find_ridge(
        segment(2000, [0, 0], [5, 0], 0.1, np.random.default_rng(0)), bandwidth=0.2, min_density=0.01
    )
    assert ridge.min_density == 0.01
    np.testing.assert_allclose(ridge.curves[0].density[[0, -1]], 0.01, rtol=0.03)


def test_a_density_that_underflows_keeps_its_log():
    unit = 1e40
    ridge = sr.find_ridge(unit * sr.datasets.noisy_helix(1000, noise=0.03, seed=0, ndim=12))
    assert len(ridge.curves) == 1
    assert (ridge.density == 0).all()
    assert_close(ridge.log_density, ridge.field.derivatives(ridge.points, 0, log=True)[0], 1e-12)


def test_starts_and_a_domain_confine_the_search():
    rng = np.random.default_rng(0)
    data = np.vstack([segment(1500, [0, y], [6, y], 0.1, rng) for y in (0, 3)])
    (one,) = sr.find_ridge(data, bandwidth=0.25, starts=[[2.0, 2.8]]).curves
    assert np.abs(one.points[:, 1] - 3).max() < 0.2
    (part,) = sr.find_ridge(data, bandwidth=0.25, domain=sr.Box([1, -1], [4, 1])).curves
    assert part.ends == ("boundary", "boundary")
    assert part.length == pytest.approx(3, abs=0.02)


@pytest.mark.parametrize("d", [1, 2, 5])
def test_each_mode_comes_once_and_the_highest_first(d):
    rng = np.random.default_rng(0)
    centres = 6.0 * np.arange(3)[:, None] * np.ones(d)
    data = np.repeat(centres, [300, 600, 900], axis=0) + rng.normal(0, 0.4, (1800, d))
    ridge = sr.find_ridge(data, 0, bandwidth=0.6)
    np.testing.assert_allclose(ridge.points, centres[::-1], atol=0.1)
    assert (ridge.tangents.shape, ridge.curves, ridge.junctions) == ((3, d, 0), (), ())


def test_a_surface_is_covered_evenly_with_its_tangent_planes():
    rng = np.random.default_rng(0)
    directions = rng.normal(size=(25_000, 3))
    directions /= np.linalg.norm(directions, axis=1, keepdims=True)
    ridge = sr.find_ridge(2 * directions[:5000] + rng.normal(0, 0.1, (5000, 3)), 2)
    h = ridge.bandwidth
    assert sr.hausdorff(ridge.points, sr.scms(ridge.field, 2 * directions, 2).points) < h / 2
    gaps = cKDTree(ridge.points).query(ridge.points, 2)[0][:, 1]
    assert h / 4 < gaps.min() < gaps.max() < h / 2
    assert_close(
        ridge.tangents.swapaxes(1, 2) @ ridge.tangents, np.broadcast_to(np.eye(2), (len(gaps), 2, 2)), 1e-12
    )
    slope = central_differences(lambda x: sr.geometry(ridge.field, x, 2).xi, ridge.points[:50], 1e-3 * h)
    assert np.abs(slope @ ridge.tangents[:50]).max() < 1e-3 * np.abs(slope).max()


def test_the_compact_kernel_finds_the_circle(circle):
    ridge = sr.find_ridge(sr.KDE(circle, kernel="compact"))
    assert ridge.curves[0].closed
    assert np.abs(radii(ridge) - 1.92).mean() < 0.08


def test_a_ridge_without_end_stops_at_the_limit():
    (line,) = sr.find_ridge(sr.Polynomial({(0, 2): -1.0}), starts=[[0, 1]]).curves
    assert line.ends == ("limit", "limit")
    assert line.length == pytest.approx(2000, abs=1)


def test_no_floor_still_ends_near_the_data():
    data = np.column_stack([np.linspace(0, 5, 60), np.zeros(60)])
    assert np.abs(sr.find_ridge(data, bandwidth=1.0, min_density=0).points).max() < 17


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"min_density": 10.0}, "above the floor"),
        ({"min_length": 100.0}, "shorter than"),
        ({"domain": sr.Box([9, 9], [10, 10])}, "domain"),
    ],
)
def test_finding_nothing_warns_and_gives_an_empty_ridge_that_still_works(circle, options, cause):
    with pytest.warns(UserWarning, match=cause):
        ridge = sr.find_ridge(circle, bandwidth=0.3, **options)
    assert (ridge.points.shape, ridge.tangents.shape, ridge.curves) == ((0, 2), (0, 2, 1), ())
    assert len(ridge.to_dataframe()) == len(ridge.to_geojson()["features"]) == len(ridge.uncertainty()) == 0


def test_a_ring_of_equal_maxima_has_no_stable_mode():
    ring = sr.datasets.circle_density()
    starts = np.random.default_rng(0).uniform(-3, 3, (500, 2))
    assert not sr.scms(ring, starts, 0).converged.any()
    with pytest.warns(UserWarning, match="stable point"):
        assert len(sr.find_ridge(ring, 0, starts=starts).points) == 0


def test_a_frame_with_the_fields_columns_in_another_order_gets_a_warning(circle):
    frame = pd.DataFrame(circle, columns=["east", "north"])
    ridge = sr.find_ridge(frame)
    assert ridge.project(frame).distance.mean() < 0.5
    with pytest.warns(UserWarning, match="another order"):
        ridge.project(frame[["north", "east"]])


@pytest.mark.parametrize("heavy", ["weights", "copies"])
@pytest.mark.parametrize("seed", range(3))
def test_trim_is_a_share_of_the_weight_when_few_places_hold_it(seed, heavy):
    rows = sr.datasets.noisy_circle(100_000, seed=seed)
    weights = np.floor(np.random.default_rng(seed).pareto(1.1, len(rows)) + 1).astype(int)
    if heavy == "copies":
        ridge = sr.find_ridge(np.repeat(rows, weights, axis=0), bandwidth=0.2, trim=0.5)
    else:
        ridge = sr.find_ridge(rows, bandwidth=0.2, weights=weights, trim=0.5)
    levels = ridge.field(rows) / ridge.min_density
    # One place may hold much of the weight, and lie on the floor itself.
    assert np.average(levels < 1 - 1e-6, weights=weights) < 0.51
    assert np.average(levels < 1 + 1e-6, weights=weights) > 0.49


@pytest.mark.parametrize(("large", "seeds"), [(5000, 12), (300_000, 1)])
def test_a_small_filament_beside_a_large_one_is_found_in_five_dimensions(large, seeds):
    for seed in range(seeds):
        rng = np.random.default_rng(seed)
        rows = rng.normal(0, 0.02, (large + 40, 5))
        rows[:large, 0] += rng.uniform(0, 10, large)
        rows[large:, :2] += np.c_[np.linspace(0, 2, 40), np.full(40, 5)]
        ridge = sr.find_ridge(rng.permutation(rows), bandwidth=0.2, min_density=10 / large)
        assert [round(curve.points[:, 1].mean()) for curve in ridge.curves] == [0, 5]


@pytest.mark.parametrize("accuracy", [1e-2, 1e-6])
def test_exact_sums_decide_what_the_lattice_cannot(accuracy):
    """Between samples six bandwidths apart the ridge is straight, but on each the gap is only 10⁻⁷."""
    data = np.column_stack([6.2 * np.arange(6), np.zeros(6)])
    exact, rough = (
        sr.find_ridge(sr.KDE(data, 1.0, method=method, accuracy=accuracy), min_density=1e-5)
        for method in ("exact", "lattice")
    )
    assert max(curve.length for curve in exact.curves) > 31
    assert [curve.ends for curve in rough.curves] == [curve.ends for curve in exact.curves]
    assert rough.curves[0].length == pytest.approx(exact.curves[0].length, abs=0.1)


def test_resamples_without_a_ridge_are_counted_in_a_warning():
    ridge = sr.find_ridge([[0, 0], [1, 0]], bandwidth=1.0)
    # Half of all resamples draw one of the two samples twice, and a lone sample has no ridge.
    with pytest.warns(UserWarning, match="of 200 resamples have no ridge") as caught:
        assert np.isfinite(ridge.uncertainty(200)).all()
    assert 70 < int(str(caught[0].message).split()[0]) < 130
    with warnings.catch_warnings(record=True, action="always") as caught:
        infinite = [np.isinf(ridge.uncertainty(1, seed)).all() for seed in range(20)]
    assert 0 < sum(infinite) == sum("infinite" in str(warning.message) for warning in caught) < 20
