"""Ridges in periodic boxes."""

import itertools

import numpy as np
import pytest
from matplotlib.figure import Figure

import stableridge as sr
from helpers import assert_close


@pytest.mark.parametrize("h", [0.1, 0.4, 1.0])
@pytest.mark.parametrize("box", [[2, 3], [2, np.inf], [np.inf, 2, 2.5], [2, 2, 2]])
@pytest.mark.parametrize(
    ("kernel", "method"), [("gaussian", "exact"), ("gaussian", "lattice"), ("compact", "exact")]
)
def test_a_periodic_kde_equals_that_of_tiled_copies(kernel, method, box, h):
    rng = np.random.default_rng(0)
    data = rng.uniform(-1, 4, (150, len(box)))
    data[0], data[1] = 0, 2  # on the faces
    x = data[:20] + rng.uniform(-0.2, 0.2, (20, len(box))) * h
    shifts = np.array(
        list(itertools.product(*[np.arange(-7, 8) * size if size < np.inf else [0] for size in box]))
    )
    tiled = sr.KDE(
        (data + shifts[:, None]).reshape(-1, len(box)), h, kernel=kernel, method="exact"
    ).derivatives(x, 3, log=True)
    found = sr.KDE(data, h, boxsize=box, kernel=kernel, method=method).derivatives(x, 3, log=True)
    for j, expected in enumerate([tiled[0] + np.log(len(shifts)), *tiled[1:]]):
        np.testing.assert_allclose(
            found[j] * h**j, expected * h**j, atol=1e-6 if method == "lattice" else 1e-10, rtol=0
        )


def winding(n=4000):
    """A line that closes after going twice round one axis of the box and once round the other."""
    rng = np.random.default_rng(0)
    return rng.random((n, 1)) * [20, 10] + rng.normal(0, 0.15, (n, 2))


@pytest.mark.parametrize("method", ["exact", "lattice"])
def test_a_filament_that_winds_round_the_box_is_one_closed_curve(method):
    ridge = sr.find_ridge(sr.KDE(winding(), boxsize=10, method=method))
    (curve,) = ridge.curves
    assert curve.closed
    assert curve.length == pytest.approx(np.hypot(20, 10), rel=0.01)
    assert 0 <= curve.points.min() < curve.points.max() < 10


def test_shifting_the_box_changes_nothing():
    data, shift = winding(), np.array([3.3, -27.1])
    plain, moved = sr.KDE(data, boxsize=10), sr.KDE(data + shift, boxsize=10)
    assert moved.bandwidth == pytest.approx(plain.bandwidth, rel=1e-9)
    for solve in (sr.scms, sr.flow):
        a, b = solve(plain, data[:100]), solve(moved, data[:100] + shift)
        assert np.abs((b.points - shift - a.points + 5) % 10 - 5).max() < 1e-6
        assert_close(b.arc_length, a.arc_length, 1e-5)
    assert (
        sr.find_ridge(plain).project(sr.find_ridge(moved).points - shift).distance.max()
        < 0.02 * plain.bandwidth
    )


def test_projection_and_the_plot_respect_the_wrap():
    rng = np.random.default_rng(0)
    level = sr.find_ridge(
        sr.KDE(np.column_stack([rng.uniform(0, 10, 3000), rng.normal(0.5, 0.02, 3000)]), 0.3, boxsize=10)
    )
    found = level.project([[9.99, 9.5], [-4.0, 21.5]])
    np.testing.assert_allclose(found.distance, 1, atol=0.01)
    np.testing.assert_allclose(found.points[1], [6, 0.5], atol=0.05)
    ax = sr.find_ridge(sr.KDE(winding(), boxsize=10)).plot(Figure().add_subplot())
    jumps = np.linalg.norm(np.diff(ax.lines[0].get_xydata(), axis=0), axis=1)
    assert np.nanmax(jumps) < 0.2
    assert np.nansum(jumps) == pytest.approx(np.hypot(20, 10), rel=0.01)
    assert ax.get_xlim() == ax.get_ylim() == (0, 10)


def test_a_bandwidth_over_half_the_box_is_refused():
    with pytest.raises(ValueError, match="half the shortest boxsize"):
        sr.KDE(winding(), 5.1, boxsize=[10, 20])
