"""Tracing, junctions, projection and uncertainty."""

import warnings

import numpy as np
import pytest
from scipy.spatial import cKDTree

import stableridge as sr
from helpers import assert_close, real_data, segment

TRUE_LENGTH = 2 * np.pi * 1.934256205884054


def steps(curve):
    return np.linalg.norm(np.diff(curve.points, axis=0, append=curve.points[:1]), axis=1)[
        : None if curve.closed else -1
    ]


@pytest.mark.parametrize(("n", "seeds", "share"), [(2000, 40, 0.9), (10_000, 15, 1), (50_000, 5, 1)])
def test_the_papers_circle_is_one_closed_curve_of_the_right_length(n, seeds, share):
    # At n = 2,000 smoothing shrinks the circle by 1.5% and sampling moves it by 1%, so a few seeds miss 3%.
    good = []
    for seed in range(seeds):
        first, *others = sr.find_ridge(sr.datasets.noisy_circle(n, seed=seed)).curves
        short = all(curve.length < TRUE_LENGTH / 10 for curve in others)
        good.append(
            first.closed and first.ends is None and abs(first.length / TRUE_LENGTH - 1) < 0.03 and short
        )
    assert np.mean(good) >= share


@pytest.mark.parametrize("shape", ["spiral", "helix", "helix in 10-D"])
def test_a_winding_curve_is_one_open_curve_in_order(shape):
    data = (
        sr.datasets.noisy_spiral(4000, seed=0)
        if shape == "spiral"
        else sr.datasets.noisy_helix(4000, seed=0, ndim=3 if shape == "helix" else 10)
    )
    ridge = sr.find_ridge(data)
    (curve,) = ridge.curves
    turn = np.diff(np.unwrap(np.arctan2(curve.points[:, 1], curve.points[:, 0])))
    assert not curve.closed
    assert (turn > 0).all() or (turn < 0).all()
    assert abs(turn.sum()) == pytest.approx(4 * np.pi, rel=0.06)
    assert curve.length == pytest.approx(steps(curve).sum())
    assert (np.einsum("ia,ia->i", np.diff(curve.points, axis=0), ridge.tangents[:-1, :, 0]) > 0).all()


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("arms", [3, 4])
def test_a_y_or_a_cross_has_one_junction(arms, seed):
    rng = np.random.default_rng(seed)
    angles = 2 * np.pi * np.arange(arms) / arms + 0.3
    ridge = sr.find_ridge(
        np.vstack([segment(1500, [0, 0], [3 * np.cos(a), 3 * np.sin(a)], 0.1, rng) for a in angles])
    )
    (junction,) = ridge.junctions
    assert np.linalg.norm(junction.point) < 0.25
    assert junction.curves == tuple(range(len(ridge.curves)))
    tips = np.vstack([curve.points[[0, -1]] for curve in ridge.curves])
    assert np.count_nonzero(np.linalg.norm(tips, axis=1) > 2.7) == arms
    assert any("junction" in curve.ends for curve in ridge.curves)


def test_parallel_lines_four_bandwidths_apart_stay_two_curves():
    rng = np.random.default_rng(0)
    ridge = sr.find_ridge(
        np.vstack([segment(3000, [0, y], [8, y], 0.05, rng) for y in (0, 0.8)]), bandwidth=0.2
    )
    assert sorted(np.round(curve.points[:, 1].mean(), 1) for curve in ridge.curves) == [0, 0.8]
    assert ridge.junctions == ()


def catalogue(name):
    if name == "web":
        return sr.datasets.branching_web(5000, seed=1)
    if name == "noise":
        return np.random.default_rng(0).random((2000, 2))
    import pandas as pd

    return pd.read_csv(real_data("earthquakes_usgs.csv"))[["longitude", "latitude"]].to_numpy()


@pytest.mark.parametrize("name", ["web", "noise", "earthquakes"])
def test_the_curves_are_complete_and_no_stretch_appears_twice(name):
    data = catalogue(name)
    ridge = sr.find_ridge(data)
    h = ridge.bandwidth
    axes = [
        np.arange(low - 2 * h, high + 2 * h, h / 3)
        for low, high in zip(data.min(axis=0), data.max(axis=0), strict=True)
    ]
    grid = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
    solution = sr.scms(ridge.field, grid[ridge.field(grid) > ridge.min_density / 3])
    ends = solution.points[solution.converged & (ridge.field(solution.points) > ridge.min_density)]
    missed = ends[ridge.project(ends).distance > h / 4]
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "find_ridge found no ridge")
        assert sr.find_ridge(ridge.field, starts=missed, min_density=ridge.min_density).curves == ()

    table = ridge.to_dataframe()
    a, b = cKDTree(ridge.points).query_pairs(0.05 * h, output_type="ndarray").T
    apart = (table.curve.values[a] != table.curve.values[b]) | (
        np.abs(table.position.values[a] - table.position.values[b]) > h
    )
    assert np.count_nonzero(apart) <= len(ridge.junctions)
    assert max(steps(curve).max() for curve in ridge.curves) < h / 2
    lengths = [curve.length for curve in ridge.curves]
    assert lengths == sorted(lengths, reverse=True)
    assert lengths[-1] >= 2 * h
    np.testing.assert_array_equal(ridge.points, np.vstack([curve.points for curve in ridge.curves]))


def test_the_pitchforks_curves_are_the_wings_and_the_upper_axis():
    ridge = sr.find_ridge(sr.datasets.pitchfork(), domain=sr.Box([-0.9, 0.1], [0.9, 1.5]))
    u, v = np.linspace(-0.872, 0.872, 2000), np.linspace(2**-0.5, 1.5, 1000)
    u = u[(1 - u**2) / np.sqrt(2 * (1 + u**2)) > 0.1]
    truth = np.vstack(
        [np.column_stack([u, (1 - u**2) / np.sqrt(2 * (1 + u**2))]), np.column_stack([0 * v, v])]
    )
    assert sr.hausdorff(ridge.points, truth) < 0.04
    assert len(ridge.curves) == 2
    np.testing.assert_allclose(ridge.junctions[0].point, [0, 2**-0.5], atol=0.01)


def test_the_circle_density_gives_its_circle():
    (curve,) = sr.find_ridge(sr.datasets.circle_density(), domain=sr.Shell([0, 0], 1, 3)).curves
    assert curve.closed
    assert curve.length == pytest.approx(TRUE_LENGTH, rel=1e-3)


@pytest.mark.parametrize("name", ["noise", "blob", "three samples", "two samples"])
def test_shapeless_data_end_with_a_result_or_a_warning(name):
    rng = np.random.default_rng(0)
    data = {
        "noise": rng.random((5000, 2)),
        "blob": rng.normal(size=(5000, 2)),
        "three samples": rng.random((3, 2)),
        "two samples": np.eye(2),
    }[name]
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        ridge = sr.find_ridge(data)
    assert bool(caught) == (len(ridge.points) == 0)
    assert sr.geometry(ridge.field, ridge.points).attracting.all()
    assert (cKDTree(data).query(ridge.points)[0] < 3 * ridge.bandwidth).all()


@pytest.mark.parametrize("even", [False, True])
def test_exactly_collinear_samples_give_their_line(even):
    t = np.linspace(0, 10, 500) if even else np.random.default_rng(0).uniform(0, 10, 500)
    (curve,) = sr.find_ridge(np.column_stack([t, 2 * t + 1])).curves
    np.testing.assert_allclose(curve.points[:, 1], 2 * curve.points[:, 0] + 1, atol=1e-6)
    assert curve.length == pytest.approx(10 * np.sqrt(5), rel=0.06)


def test_projection_equals_a_search_of_every_segment(circle):
    ridge = sr.find_ridge(np.vstack([circle, sr.datasets.branching_web(3000, seed=0) + 4]), bandwidth=0.3)
    x = np.random.default_rng(0).uniform(-20, 30, (400, 2))
    best = np.full((len(x), 5), np.inf)
    for index, curve in enumerate(ridge.curves):
        lengths = steps(curve)
        for i, length in enumerate(lengths):
            a, b = curve.points[i], curve.points[(i + 1) % len(curve.points)]
            share = np.clip((x - a) @ (b - a) / length**2, 0, 1)
            foot = a + share[:, None] * (b - a)
            row = np.column_stack(
                [
                    np.linalg.norm(x - foot, axis=1),
                    np.full(len(x), index),
                    lengths[:i].sum() + share * length,
                    foot,
                ]
            )
            best = np.where(row[:, :1] < best[:, :1], row, best)
    found = ridge.project(x)
    assert_close(np.column_stack([found.distance, found.curve, found.points]), best[:, [0, 1, 3, 4]], 1e-12)
    period = np.array([curve.length if curve.closed else 1e9 for curve in ridge.curves])[found.curve]
    assert np.abs((found.position - best[:, 2] + 1) % period - 1).max() < 1e-6


@pytest.mark.parametrize("weighted", [False, True])
def test_uncertainty_matches_the_spread_over_fresh_samples(weighted):
    def fresh(seed):
        weights = np.random.default_rng(seed + 1000).exponential(size=4000) if weighted else None
        return sr.find_ridge(
            sr.datasets.noisy_circle(4000, noise=0.3, seed=seed), bandwidth=0.3, weights=weights
        )

    ridge = fresh(0)
    spread = np.concatenate(
        [np.linalg.norm(fresh(seed).curves[0].points, axis=1) for seed in range(1, 30)]
    ).std()
    estimate = ridge.uncertainty(60)
    assert 1 / 1.5 < np.sqrt(np.mean(estimate**2)) / spread < 1.5
    assert (ridge.uncertainty(3, seed=1) == ridge.uncertainty(3, seed=1)).all()
    assert (ridge.uncertainty(3, seed=1) != ridge.uncertainty(3, seed=2)).any()
