"""Life inside someone else's program."""

import gc
import pickle
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import joblib
import numpy as np
import pytest

import stableridge as sr
from helpers import run_python

linux = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc and fork")
DATA = sr.datasets.noisy_circle(2000, seed=0)
FIELDS = {
    "exact": lambda: sr.KDE(DATA, 0.3, method="exact"),
    "lattice": lambda: sr.KDE(DATA, 0.3, method="lattice"),
    "compact": lambda: sr.KDE(DATA, 1.2, kernel="compact", boxsize=20),
    "sphere": lambda: sr.SphericalKDE(lon=DATA[:, 0], lat=DATA[:, 1], bandwidth=0.3),
    "image": lambda: sr.Image(np.eye(40), 2.0),
    "mixture": lambda: sr.GaussianMixture([[0, 0]], [np.diag([4, 1])]),
    "polynomial": sr.datasets.pitchfork,
    "circle": sr.datasets.circle_density,
}


def test_the_gil_is_released_during_work():
    field, order = FIELDS["exact"](), []
    field(DATA[:1])
    entering = threading.Event()

    def work():
        entering.set()
        sr.scms(field, DATA[:1], step=1e-9, tol=0, max_iter=50_000, threads=1)
        order.append("work")

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)  # now only a thread that lets go of the GIL gives way
    try:
        with ThreadPoolExecutor(1) as pool:
            job = pool.submit(work)
            entering.wait()
            order.append("host")
            job.result()
    finally:
        sys.setswitchinterval(interval)
    assert order == ["host", "work"]


@pytest.mark.parametrize("kind", FIELDS)
def test_many_threads_share_a_field_from_its_first_use(kind):
    field, together = FIELDS[kind](), threading.Barrier(8)
    starts = np.vstack([DATA[:40], [[25, 25]]])

    def work(_):
        together.wait()
        return sr.scms(field, starts).points

    with ThreadPoolExecutor(8) as pool:
        for points in pool.map(work, range(8)):
            np.testing.assert_array_equal(points, sr.scms(FIELDS[kind](), starts).points)


@linux
def test_threadpoolctl_limits_the_threads():
    counts = run_python("""
        import os, threadpoolctl, stableridge as sr
        data = sr.datasets.noisy_circle(3000, seed=0)
        def started(**options):
            before = len(os.listdir("/proc/self/task"))
            sr.find_ridge(data, **options)
            return len(os.listdir("/proc/self/task")) - before
        with threadpoolctl.threadpool_limits(1):
            print(started(), started(threads=3))
    """)
    assert counts.split() == ["0", "2"]


@linux
def test_a_child_forked_after_a_parallel_call_works():
    same = run_python("""
        import multiprocessing, stableridge as sr
        data = sr.datasets.noisy_circle(3000, seed=0)
        def length(_):
            return sr.find_ridge(data, threads=2).curves[0].length
        first = length(0)
        with multiprocessing.get_context("fork").Pool(2) as pool:
            print(pool.map(length, range(4)) == [first] * 4, length(0) == first)
    """)
    assert same.split() == ["True", "True"]


@pytest.mark.parametrize("kind", FIELDS)
def test_a_field_pickles_before_and_after_use(kind):
    field = FIELDS[kind]()
    fresh, expected = pickle.dumps(field), field(DATA[:50])
    for stored in (fresh, pickle.dumps(field)):
        np.testing.assert_array_equal(pickle.loads(stored)(DATA[:50]), expected)


def test_results_pickle():
    ridge = sr.find_ridge(DATA)
    x = DATA[:9]
    for result, use in [
        (ridge, lambda r: r.project(x).position),
        (ridge, lambda r: r.uncertainty(2)),
        (ridge.project(x), lambda r: r.distance),
        (sr.scms(ridge.field, x, paths=True), lambda r: r.paths[3]),
        (sr.geometry(ridge.field, x), lambda r: r.projector_derivative),
        (sr.equilibria(ridge.field, x), lambda r: r.points),
    ]:
        copy = pickle.loads(pickle.dumps(result))
        np.testing.assert_array_equal(use(copy), use(result))
        assert repr(copy) == repr(result)


@pytest.mark.parametrize("backend", ["loky", "threading"])
def test_joblib_gives_the_same_result(backend):
    field = sr.KDE(
        sr.datasets.noisy_circle(100_000, seed=0), 0.3, method="lattice"
    )  # joblib maps large arrays
    parts = joblib.Parallel(2, backend=backend)(
        joblib.delayed(sr.scms)(field, part) for part in np.split(DATA, 4)
    )
    np.testing.assert_array_equal(np.vstack([part.points for part in parts]), sr.scms(field, DATA).points)


def test_fields_and_results_do_not_depend_on_their_inputs():
    def build(data, weights, pixels):
        field = sr.KDE(data, 0.3, weights=weights)
        sphere = sr.SphericalKDE(lon=data[:, 0], lat=data[:, 1], bandwidth=0.3, weights=weights)
        return field, sphere, sr.Image(pixels, 2.0), sr.geometry(sr.KDE(data, 0.3), data[:5])

    inputs = [DATA.copy(), np.linspace(1, 2, len(DATA)), np.eye(40)]
    expected, built = build(*(array.copy() for array in inputs)), build(*inputs)
    while inputs:
        inputs.pop().fill(np.nan)
    gc.collect()
    for field, same in zip(built[:3], expected[:3], strict=True):
        np.testing.assert_array_equal(field(DATA), same(DATA))
    np.testing.assert_array_equal(built[3].projector_derivative, expected[3].projector_derivative)


def test_the_import_loads_no_extra_and_a_missing_one_is_named():
    printed = run_python("""
        import sys, stableridge as sr
        extras = {"matplotlib", "pandas", "scipy", "sklearn", "dask", "astropy", "PIL"}
        print(sorted(extras & set(sys.modules)))
        sys.modules["matplotlib"] = None
        try:
            sr.find_ridge(sr.datasets.noisy_circle(500, seed=0)).plot()
        except ImportError as error:
            print(error)
    """)
    assert printed.startswith("[]\n")
    assert "stableridge[plot]" in printed


@pytest.mark.parametrize(
    "imports", ["stableridge, sklearn.cluster, scipy.linalg", "sklearn.cluster, scipy.linalg, stableridge"]
)
def test_it_runs_beside_other_openmp_and_blas_runtimes(imports):
    printed = run_python(f"""
        import {imports}
        data = stableridge.datasets.noisy_circle(5000, seed=0)
        for _ in range(2):
            sklearn.cluster.KMeans(3, n_init=1, random_state=0).fit(data)
            scipy.linalg.svd(data[:300] @ data[:300].T)
            print(stableridge.find_ridge(data, threads=2).curves[0].closed)
    """)
    assert printed.split() == ["True", "True"]
