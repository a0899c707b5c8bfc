"""The jobs of jobs.py and the command beside their baselines, and how their cost grows."""

import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import jobs
import peak
import stableridge as sr

RIDGE = "sr.find_ridge(x, threads=2)"
FILAMENTS = "sr.find_filaments(x, threads=2)"
PIXELS = "sr.find_filaments(sr.Image(x), threads=2)"
CHUNK = 4 * 10**6


def built(name):
    try:
        return jobs.JOBS[name]()
    except jobs.NoDataError as error:
        pytest.skip(str(error))


@pytest.fixture(scope="module", params=jobs.JOBS)
def job(request):
    return request.param, built(request.param)


def test_ours(timed, job):
    name, (ours, *_) = job
    assert timed(name, lambda: ours(threads=1), rounds=3).curves


def test_baseline(timed, job):
    name, (_, baseline, *_) = job
    timed(f"{name}, baseline", baseline, rounds=3)


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("name", jobs.THREADED)
def test_threads(timed, name, threads):
    ours = built(name).ours
    assert timed(f"{name}, on {threads}", lambda: ours(threads=threads), rounds=3).curves


@pytest.mark.parametrize("name", jobs.JOBS)
def test_serial_share(note, name):
    """Idle threads sleep here, so whatever the processor time lacks of twice the clock's was serial."""
    built(name)
    code = """
import sys, time, jobs
ours = jobs.JOBS[sys.argv[1]]().ours
for _ in range(3):
    clock, work = time.perf_counter(), time.process_time()
    ours(threads=2)
    print(2 * (time.perf_counter() - clock) / (time.process_time() - work) - 1)
"""
    env = {**os.environ, "OMP_WAIT_POLICY": "passive", "OPENBLAS_NUM_THREADS": "1"}
    shares = subprocess.check_output([sys.executable, "-c", code, name], env=env, cwd=Path(__file__).parent)
    note(f"serial share of {name}: {np.median(np.array(shares.split(), float)):.0%}")


@pytest.fixture(scope="module")
def table(tmp_path_factory):
    path = tmp_path_factory.mktemp("table") / "web.csv"
    pd.DataFrame(jobs.web(2 * 10**6), columns=["x", "y"]).to_csv(path, index=False)
    return path


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("pandas.read_csv", ["-c", "import sys, pandas; pandas.read_csv(sys.argv[1])"]),
        ("stableridge ridge FILE", ["-m", "stableridge", "ridge"]),
        ("stableridge filaments FILE", ["-m", "stableridge", "filaments"]),
    ],
)
def test_command(timed, table, name, arguments):
    # The round that warms up compiles the modules, as installing would have.
    env = {
        **os.environ,
        "PYTHONPYCACHEPREFIX": str(table.parent),
        "PYTHONDONTWRITEBYTECODE": "",
        "OMP_NUM_THREADS": "2",
    }
    timed(name, lambda: subprocess.check_output([sys.executable, *arguments, table], env=env), rounds=5)


def tiles(count):
    """Webs side by side, five to a row."""
    return np.concatenate(
        [sr.datasets.branching_web(10**5, seed=i) + 11 * np.array(divmod(i, 5)) for i in range(count)]
    )


def drawn(shape, count, share):
    """A share of the pixels of `jobs.fibres(shape, count)`, with as much fibre in each."""
    side = share ** (1 / len(shape))
    return jobs.fibres(tuple(round(side * n) for n in shape), round(count * share / side))


# A call, and its input at 1 or 10 times a size.
GROWTH = {
    "samples, ridge": (RIDGE, lambda times: jobs.web(times * 10**6)),
    "samples, ridge in 3-D": (RIDGE, lambda times: jobs.web(times * 10**6, 3)),
    "samples, filaments": (FILAMENTS, lambda times: jobs.web(times * 10**6)),
    "area, ridge": (RIDGE, tiles),
    "area, filaments": (FILAMENTS, tiles),
    "pixels": (PIXELS, lambda times: drawn((3200, 3200), 60, times / 10)),
    "voxels": (PIXELS, lambda times: drawn((160, 256, 256), 30, times / 10)),
}


@pytest.mark.parametrize("name", GROWTH)
def test_ten_times(record, note, name):
    call, make = GROWTH[name]
    extras = []
    for times in (1, 10):
        x = make(times)
        seconds, extra = peak.in_child(call, x)
        record(f"{times} x {name}", seconds)
        extras.append(extra)
        if call == PIXELS:
            note(f"extra memory for {x.shape} pixels: {extra:.0f} MB  <= {6 * 4 * x.size / 1e6 + 100:.0f}")
    small, large = extras
    note(f"ten times the {name}: extra memory {small:.0f} to {large:.0f} MB, {large / small:.2f} x  <= 12")


@pytest.mark.parametrize("ndim", [2, 3])
@pytest.mark.parametrize(("search", "call"), [("ridge", RIDGE), ("filaments", FILAMENTS)])
def test_outliers(record, note, search, call, ndim):
    """Five samples, from a hundred to a million times as far out as the web is wide."""
    name, web = f"{search} in {ndim}-D", jobs.web(10**6, ndim)
    far = np.random.default_rng(0).normal(size=(5, ndim)) * np.logspace(3, 7, 5)[:, None]
    extras = []
    for kind, x in (("clean", web), ("outliers", np.concatenate([web, far]))):
        seconds, extra = peak.in_child(call, x)
        record(f"{name}, {kind}", seconds)
        extras.append(extra)
    note(f"far outliers, {name}: extra memory {extras[1]:.0f} MB, and {extras[0]:.0f} without them")


@pytest.mark.parametrize(
    ("name", "search"),
    [("ridge", lambda x: sr.find_ridge(x, bandwidth=0.1)), ("filaments", sr.find_filaments)],
)
def test_dask(timed, note, tmp_path, name, search):
    import dask.array as da
    from distributed import Client, wait

    # The chunks are made once and held by the workers, so that drawing random numbers is not timed.
    with Client(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None, local_directory=tmp_path
    ) as client:
        chunks = da.map_blocks(
            lambda block_id, n=CHUNK: sr.datasets.noisy_circle(n, seed=block_id[0]),
            chunks=((CHUNK,) * 25, (2,)),
            meta=np.empty((0, 2)),
        ).persist()
        wait(chunks)
        held, own = client.run(peak.reset), peak.reset()
        assert timed(f"{name} of 1e8 through Dask", lambda: search(chunks), rounds=1).curves[0].closed
        extra = max(most - held[worker] for worker, most in client.run(peak.megabytes).items())
        note(
            f"{name} through Dask, in chunks of {16 * CHUNK / 1e6:.0f} MB: "
            f"extra memory {extra:.0f} MB in a worker, {peak.megabytes() - own:.0f} MB in the client"
        )
