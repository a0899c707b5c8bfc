"""The SCMS loop: its steps, statuses and paths."""

import numpy as np
import pytest

import reference
import stableridge as sr
from helpers import assert_close, cloud, run_python

H = 0.3
STARTS = np.array([[0.4, 0.0], [1.5, 0.2], [0.0, 3.0]])


@pytest.fixture(scope="module")
def kde(circle):
    return sr.KDE(circle, H, method="exact")


def assert_same_paths(solution, paths):
    for row, path in enumerate(paths):
        assert solution.iterations[row] == len(path) - 1
        assert_close(solution.paths[row], path, 1e-10)
        assert (solution.points[row] == solution.paths[row][-1]).all()
        assert solution.arc_length[row] == pytest.approx(np.linalg.norm(np.diff(path, axis=0), axis=1).sum())


@pytest.mark.parametrize("log", [True, False])
@pytest.mark.parametrize("kernel", ["gaussian", "compact"])
def test_mean_shift_reproduces_the_reference_iterates(circle, kernel, log):
    data, weights = circle[:600], np.random.default_rng(0).uniform(1, 2, 600)
    h, derivatives = (
        (0.4, reference.gaussian_derivatives)
        if kernel == "gaussian"
        else (1.5, reference.compact_derivatives)
    )

    def shift(x, here):
        s = ((data - x) ** 2).sum(axis=1) / h**2
        w = weights * (np.exp(-s / 2) if kernel == "gaussian" else np.maximum(1 - s, 0) ** 4)
        return here.projector @ (w @ data / w.sum() - x)

    def local(x):
        return reference.kde_geometry(x, data, h, 1, log, weights, 2, derivatives)

    field = sr.KDE(data, h, weights=weights, kernel=kernel, method="exact")
    solution = sr.scms(field, STARTS[1:], log=log, step="mean-shift", tol=1e-7, paths=True)
    assert_same_paths(solution, [reference.iterate(x, local, shift, 1e-7) for x in STARTS[1:]])


@pytest.mark.parametrize(("log", "alpha"), [(True, 0.2), (False, 3.0)])
def test_constant_steps_reproduce_the_reference_iterates(circle, kde, log, alpha):
    def local(x):
        return reference.kde_geometry(x, circle, H, 1, log, order=2)

    solution = sr.scms(kde, STARTS[1:], log=log, step=alpha, tol=1e-7, paths=True)
    assert_same_paths(
        solution, [reference.iterate(x, local, lambda _, here: alpha * here.xi, 1e-7) for x in STARTS[1:]]
    )


def test_the_automatic_step_ends_on_the_ridge_of_mean_shift_in_few_evaluations():
    data = sr.datasets.noisy_circle(10_000, seed=0)
    kde = sr.KDE(data, 0.246, method="exact")
    quick, slow = sr.scms(kde, data[:200], tol=1e-6), sr.scms(kde, data[:200], step="mean-shift", tol=1e-6)
    assert quick.converged.all()
    assert quick.evaluations.mean() <= 7
    assert np.mean(np.linalg.norm(quick.points - slow.points, axis=1) < 0.246 / 2) >= 0.99
    for point, stability in zip(quick.points[:10], quick.stability, strict=False):
        expected = reference.kde_geometry(point, data, 0.246, 1)
        assert np.linalg.norm(expected.xi) < 1e-6
        assert stability == pytest.approx(expected.stability, rel=1e-8)


@pytest.mark.parametrize(("d", "dim"), [(1, 0), (3, 0), (3, 1), (3, 2), (6, 1), (6, 3)])
def test_converged_rows_are_stable_by_the_reference(d, dim):
    data = cloud(500, d)
    solution = sr.scms(sr.KDE(data, 0.5, method="exact"), data[:20], dim)
    assert solution.converged.mean() >= 0.8
    for point in solution.points[solution.converged]:
        expected = reference.kde_geometry(point, data, 0.5, dim)
        assert 0.5 * np.linalg.norm(expected.xi) < 1e-6
        assert expected.stability < 0


@pytest.mark.parametrize("step", ["auto", "mean-shift"])
@pytest.mark.parametrize("bandwidths", [50, 1e4])
def test_a_start_far_from_every_sample_reaches_the_data(circle, kde, step, bandwidths):
    angle = np.linspace(0, 2 * np.pi, 24)
    starts = (np.abs(circle).max() * 1.5 + bandwidths * H) * np.column_stack([np.cos(angle), np.sin(angle)])
    solution = sr.scms(kde, starts, step=step)
    assert (solution.status <= sr.Status.UNSTABLE).all()
    assert np.linalg.norm(solution.points[:, None] - circle, axis=2).min(axis=1).max() < 3 * H


@pytest.mark.parametrize("method", ["exact", "lattice"])
@pytest.mark.parametrize("step", ["auto", "mean-shift", 0.05])
def test_a_start_on_or_beside_an_isolated_sample_is_degenerate(circle, step, method):
    kde = sr.KDE(np.vstack([circle, [[20.0, 20.0]]]), H, method=method)
    solution = sr.scms(kde, [[20.0, 20.0], [20.1, 19.8]], step=step)
    assert (solution.status == sr.Status.DEGENERATE).all()
    np.testing.assert_allclose(solution.points, 20, atol=1e-6)


def test_a_saddle_is_unstable_for_modes():
    solution = sr.scms(sr.KDE([[-2.0, 0.0], [2.0, 0.0]], 1.0), [[0.0, 0.5], [1e-3, 0.5]], dim=0)
    assert solution.status.tolist() == [sr.Status.UNSTABLE, sr.Status.STABLE]
    assert solution.stability[0] == pytest.approx(3)  # the variance of ±2, less 1


def test_max_iter_stops_a_row_where_it_is(kde):
    solution = sr.scms(kde, STARTS, step="mean-shift", max_iter=3)
    assert (solution.status == sr.Status.MAX_ITER).all()
    assert (solution.iterations == 3).all()
    assert_close(solution.residual, np.linalg.norm(sr.geometry(kde, solution.points).xi, axis=1), 1e-12)
    assert (sr.scms(kde, STARTS, max_iter=0).points == STARTS).all()


@pytest.mark.parametrize("alpha", [0.7, 5.0, 1e6, 1e300])
def test_too_large_a_step_ends_as_a_status(kde, alpha):
    for field in (kde, sr.datasets.circle_density(), sr.datasets.valley()):
        solution = sr.scms(field, STARTS + 0.01, step=alpha)
        assert np.isfinite(solution.points).all()
        assert np.isfinite(solution.residual[solution.converged]).all()
    assert not sr.scms(sr.datasets.circle_density(), STARTS, step=alpha).converged.any()


def test_one_starts_trouble_leaves_the_other_rows_alone(kde):
    mixed = sr.scms(kde, [STARTS[1], [1e300, -1e300], STARTS[2]])
    assert mixed.status[1] == sr.Status.OUTSIDE
    assert (mixed.points[::2] == sr.scms(kde, STARTS[1:]).points).all()


@pytest.mark.parametrize("log", [True, False])
def test_a_start_out_of_the_compact_kernels_reach_is_outside(circle, log):
    solution = sr.scms(sr.KDE(circle, 1.0, kernel="compact"), [[30.0, 0.0], [1.8, 0.0]], log=log)
    assert solution.status.tolist() == [sr.Status.OUTSIDE, sr.Status.STABLE]


def test_progress_is_shown_only_when_asked_or_watched(kde, capsys):
    sr.scms(kde, STARTS)
    assert capsys.readouterr() == ("", "")
    sr.scms(kde, STARTS, progress=True)
    assert "scms" in capsys.readouterr().err


@pytest.mark.parametrize(
    "call",
    [
        "sr.scms(sr.KDE(x[:, :2], 1.0, method='exact'), x[:, :2], step='mean-shift')",
        "sr.scms(sr.KDE(x, 3.0), x[:2], step=1e-9, max_iter=10**9, threads=2)",
        "sr.KDE(x, 3.0).derivatives(x[:200], 4)",
        "sr.find_ridge(x[:, :3], bandwidth=0.3).uncertainty(10**6)",
    ],
)
def test_ctrl_c_stops_a_job_that_would_run_for_hours(call):
    code = f"""
        import signal, threading, numpy as np, stableridge as sr
        x = np.random.default_rng(0).normal(size=(200_000, 20))
        signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job starts with it ignored.
        threading.Timer(1, signal.raise_signal, [signal.SIGINT]).start()
        try:
            while True:
                {call}
        except KeyboardInterrupt:
            print("stopped", sr.scms(sr.datasets.circle_density(), [[1.0, 1.0]] * 9).converged.all())
    """
    assert run_python(code).split() == ["stopped", "True"]
