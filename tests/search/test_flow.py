"""The continuous flow, against SciPy's integrator on the NumPy reference."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

import reference
import stableridge as sr
from helpers import assert_close


@pytest.mark.parametrize(("log", "time"), [(True, 0.05), (False, 0.3)])
@pytest.mark.parametrize("d", [2, 3])
def test_flow_agrees_with_solve_ivp(d, log, time):
    data = sr.datasets.noisy_helix(150, turns=0.7, noise=0.15, seed=0)[:, :d]
    kde, start = sr.KDE(data, 0.35, method="exact"), data[0] + 0.15

    def with_arc(_, state):
        xi = reference.kde_geometry(state[:d], data, 0.35, 1, log, order=2).xi
        return np.append(xi, np.linalg.norm(xi))

    expected = solve_ivp(
        with_arc, (0, 100 * time), np.append(start, 0), "DOP853", [time, 100 * time], rtol=1e-11, atol=1e-12
    ).y
    partway, limit = sr.flow(kde, [start], log=log, time=time, paths=True), sr.flow(kde, [start], log=log)
    assert (partway.status[0], limit.status[0]) == (sr.Status.MAX_ITER, sr.Status.STABLE)
    assert_close(np.append(partway.points, partway.arc_length), expected[:, 0], 1e-8)
    assert_close(np.append(limit.points, limit.arc_length), expected[:, 1], 1e-7)
    assert partway.paths[0].shape == (partway.iterations[0] + 1, d)
    assert (partway.paths[0][[0, -1]] == [start, partway.points[0]]).all()


@pytest.mark.parametrize("rtol", [1e-3, 1e-6, 1e-12])
def test_flow_of_a_quadratic_is_its_closed_form(rtol):
    field = sr.Polynomial({(2, 0, 0): -0.05, (0, 2, 0): -0.5, (0, 0, 2): -20.0})
    assert_close(
        sr.flow(field, [[1, 1, 1]], time=0.5, rtol=rtol).points[0], [1, np.exp(-0.5), np.exp(-20)], 10 * rtol
    )
    assert sr.flow(field, [[1, 1, 1]], rtol=rtol).converged.all()


def test_no_time_leaves_the_start_where_it_is():
    solution = sr.flow(sr.datasets.circle_density(), [[1.0, 1.0]], time=0)
    assert (solution.points.tolist(), solution.iterations[0]) == ([[1.0, 1.0]], 0)


def test_a_flow_to_infinity_ends_as_outside():
    solution = sr.flow(sr.Polynomial({(2, 0): 2.0, (0, 2): 1.0}), [[0.0, 0.1]])
    assert solution.status[0] == sr.Status.OUTSIDE
    assert np.isfinite(solution.points).all()
