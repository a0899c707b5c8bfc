"""The lattice keeps its promise of accuracy everywhere."""

import numpy as np
import pytest

import stableridge as sr
from helpers import assert_close
from stableridge._base import runtime
from stableridge._fields.field import backend_of

H = 0.2


def has_tree(kde):
    return backend_of(kde).source(runtime.quiet()).has_tree


def scene(name, d):
    """Samples, weights, and points inside the data, at its edge and far away."""
    rng = np.random.default_rng(d)
    data = rng.uniform(-1, 1, (1500, d))
    directions = rng.normal(size=(400, d))
    radii = np.concatenate([rng.uniform(0, 1, 100), rng.uniform(1, 4, 280), np.geomspace(4, 1e4, 20)])
    x = directions * (radii / np.linalg.norm(directions, axis=1))[:, None]
    weights = None
    if name == "heavy":
        weights = np.append(1e7, np.ones(len(data) - 1))
        data[0] = 0.9
    elif name == "crushing":  # beyond the window's sight, and still dominant
        weights = np.append(1e40, np.ones(len(data) - 1))
        data[0, 0] = 3.0
    elif name == "sparse":
        data = 3 * data[:12]
    elif name == "shifted":
        data, x = data + 5e6, x + 5e6
    elif name == "outlier":
        data[0] = 1e9 * H
        x = np.vstack([x, data[0] + 0.3 * x[:200]])
    return data, weights, x


@pytest.mark.filterwarnings("ignore:bandwidth 0.2 is far too small")
@pytest.mark.parametrize("d", [2, 3])
@pytest.mark.parametrize("name", ["plain", "heavy", "crushing", "sparse", "shifted", "outlier"])
def test_the_error_is_under_the_accuracy_asked(name, d):
    data, weights, x = scene(name, d)
    exact = sr.KDE(data, H, weights=weights, method="exact").derivatives(x, 3, log=True)
    for accuracy in 10.0 ** -np.arange(3, 11):
        kde = sr.KDE(data, H, weights=weights, method="lattice", accuracy=accuracy)
        for order in range(4):
            for j, found in enumerate(kde.derivatives(x, order, log=True)):
                error = np.abs(found - exact[j]) * H**j / np.maximum(1, np.abs(exact[j]) * H**j * (j > 0))
                assert error.max() < accuracy * (10 if j == 3 else 1) + 4e-16 * np.abs(exact[0]).max() * (
                    j == 0
                )


@pytest.mark.parametrize("d", [2, 3])
@pytest.mark.parametrize("accuracy", [1e-3, 1e-6, 1e-10])
def test_the_lattice_alone_serves_points_within_two_bandwidths_of_the_data(d, accuracy):
    data, _, _ = scene("plain", d)
    kde = sr.KDE(data, H, method="lattice", accuracy=accuracy)
    x = np.random.default_rng(0).uniform(-1 - 2 * H, 1 + 2 * H, (500, d))
    assert np.isfinite(kde.derivatives(x, 3, log=True)[3]).all()
    assert not has_tree(kde)


def test_fourth_derivatives_are_exact(circle):
    x = circle[:5]
    exact = sr.KDE(circle, H, method="exact").derivatives(x, 4)[4]
    assert_close(sr.KDE(circle, H, method="lattice", accuracy=1e-3).derivatives(x, 4)[4], exact, 1e-14)


@pytest.mark.parametrize("d", [2, 3])
def test_converged_points_lie_on_the_exact_ridge(d):
    data = np.random.default_rng(0).standard_t(3, (4000, d))
    solution = sr.scms(sr.KDE(data, H, method="lattice"), data)
    exact = sr.geometry(sr.KDE(data, H, method="exact"), solution.points[solution.converged])
    assert solution.converged.mean() > 0.9
    assert H * np.linalg.norm(exact.xi, axis=1).max() < 1e-5
    assert exact.attracting.all()


def test_the_automatic_method_ignores_earlier_calls(circle):
    few, many = circle[:2], np.tile(circle, (10, 1))
    used = sr.KDE(circle, H)
    first = used(few)
    assert (used(many) == sr.KDE(circle, H, method="lattice")(many)).all()
    assert (used(few) == first).all()
    assert (first == sr.KDE(circle, H, method="exact")(few)).all()


def test_find_ridge_on_many_samples_builds_no_tree():
    ridge = sr.find_ridge(sr.datasets.noisy_circle(1_200_000, seed=0), bandwidth=0.15)
    assert not has_tree(ridge.field)
    blurred = sr.datasets.circle_density(noise=np.hypot(0.5, 0.15))
    radius = sr.scms(blurred, [[2.0, 0.0]]).points[0, 0]
    assert np.linalg.norm(ridge.curves[0].points, axis=1).mean() == pytest.approx(radius, abs=0.005)


def test_one_outlier_does_not_size_the_lattice():
    data, _, x = scene("outlier", 3)
    kde = sr.KDE(data, H, method="lattice")
    kde(x[:1])
    assert kde.__sizeof__() < 5e6


def test_coordinates_beyond_the_lattices_reach_are_summed_exactly(circle):
    data = np.vstack([circle, [[1e30, 0]]])
    assert (
        sr.KDE(data, H, method="lattice")(circle[:5]) == sr.KDE(data, H, method="exact")(circle[:5])
    ).all()
