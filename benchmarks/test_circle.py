"""The paper's circle: n = 10,000, h = 0.246, and the first 200 samples as starts. Building is included."""

import os
import subprocess
import sys
import timeit
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import baselines
import stableridge as sr

H, TOL = 0.246, 1e-6
DATA = sr.datasets.noisy_circle(10_000, seed=0)
STARTS = DATA[:200]
FEW = 4  # the slow contenders move this many starts, and their time is scaled by the iterations


def exact(step="mean-shift", threads=None):
    return sr.scms(sr.KDE(DATA, H, method="exact"), STARTS, step=step, tol=TOL, threads=threads)


@pytest.fixture(scope="module")
def ours():
    return exact()


def share(solution):
    return (solution.iterations + 1).sum() / (solution.iterations[:FEW] + 1).sum()


def test_exact(timed):
    assert timed("exact", exact, rounds=15).converged.all()


def test_two_threads(note):
    """The jobs take turns, so that a slow spell falls on all. Separate jobs show the machine's limit."""
    with ThreadPoolExecutor(2) as pool:
        jobs = [
            lambda: exact(threads=1),
            lambda: exact(threads=2),
            lambda: list(pool.map(exact, ["mean-shift"] * 2, [1, 1])),
        ]
        one, two, pair = np.array([[timeit.timeit(job, number=1) for job in jobs] for _ in range(40)]).T
    note(
        f"two threads against one: {np.median(one / two):.2f}  >= 1.8; "
        f"two separate jobs get {np.median(2 * one / pair):.2f}"
    )


def test_automatic_step(timed, note):
    solution = timed("exact, automatic step", lambda: exact("auto"))
    note(f"evaluations a start with the automatic step: {solution.evaluations.mean():.2f}  <= 7")
    assert solution.converged.all()


def test_defaults(timed):
    assert timed("defaults", lambda: sr.scms(sr.KDE(DATA, H), STARTS), rounds=200).converged.all()


def test_whole_ridge(timed):
    assert timed("find_ridge of 1e4, automatic", lambda: sr.find_ridge(DATA), rounds=101).curves[0].closed


def test_that_bandwidth_given(timed):
    h = sr.KDE(DATA).bandwidth
    assert (
        timed("find_ridge of 1e4, given", lambda: sr.find_ridge(DATA, bandwidth=h), rounds=101)
        .curves[0]
        .closed
    )


@pytest.mark.parametrize("name", ["numba", "numpy"])
def test_fast_baseline(timed, ours, name):
    ends = timed(name, lambda: getattr(baselines, f"with_{name}")(DATA, STARTS, H, TOL))
    np.testing.assert_allclose(ends, ours.points, rtol=0, atol=1e-6)


def test_python(timed, ours):
    ends = timed(
        "python", lambda: baselines.with_python(DATA, STARTS[:FEW], H, TOL), rounds=1, scale=share(ours)
    )
    np.testing.assert_allclose(ends, ours.points[:FEW], rtol=0, atol=1e-6)


@pytest.mark.parametrize(("name", "eps"), [("sconce", TOL), ("sconce defaults", 1e-7)])
def test_sconce(timed, name, eps):
    sconce = pytest.importorskip("sconce.EucSCMS")
    ours = sr.scms(sr.KDE(DATA, H, method="exact"), STARTS, step="mean-shift", tol=eps)
    paths = timed(name, lambda: sconce.SCMSLog(STARTS[:FEW], DATA, h=H, eps=eps), rounds=3, scale=share(ours))
    np.testing.assert_allclose(paths[:, :, -1], ours.points[:FEW], rtol=0, atol=1e-6)


@pytest.mark.parametrize("isa", ["baseline", "avx2", "avx512"])
def test_instruction_set(note, isa):
    code = """
import timeit, test_circle as t
kde = t.sr.KDE(t.DATA, 3.0, method="exact")
job = min(timeit.repeat(lambda: t.exact(threads=1), number=1, repeat=25)) / t.exact().evaluations.sum()
pair = min(timeit.repeat(lambda: kde.derivatives(t.DATA[:2000], threads=1), number=1, repeat=25)) / 2000
print(t.sr._core.isa, job * 1e9 / len(t.DATA), pair * 1e9 / len(t.DATA))
"""
    env = {**os.environ, "STABLERIDGE_ISA": isa}
    used, job, pair = subprocess.check_output(
        [sys.executable, "-c", code], env=env, cwd=Path(__file__).parent, text=True
    ).split()
    if used != isa:
        pytest.skip(f"this processor has no {isa}")
    note(
        f"{isa}: {float(job):.2f} ns a sample and evaluation on one thread; "
        f"{float(pair):.2f} with no block skipped"
    )
