"""Many samples, many starts and many dimensions."""

import subprocess
import sys

import numpy as np
import pytest

import stableridge as sr


@pytest.fixture(scope="module")
def data():
    return sr.datasets.noisy_circle(10**7, seed=0)


def test_histogram(timed, data):
    assert timed("histogram2d", lambda: np.histogram2d(*data.T, bins=256), rounds=5)[0].sum() == len(data)


@pytest.mark.parametrize(
    ("name", "n", "h"),
    [("1e7 samples", 10**7, 0.13), ("1e7 samples, automatic", 10**7, None), ("1e6 samples", 10**6, 0.13)],
)
def test_find_ridge(timed, data, name, n, h):
    assert timed(name, lambda: sr.find_ridge(data[:n], bandwidth=h), rounds=5).curves[0].closed


@pytest.mark.parametrize("power", [5, 6])
def test_starts(timed, data, power):
    solution = timed(
        f"1e{power} starts", lambda: sr.scms(sr.KDE(data[:100_000], 0.2), data[: 10**power]), rounds=3
    )
    assert solution.converged.mean() > 0.99


@pytest.mark.parametrize("n", [10**6, 10**7])
@pytest.mark.parametrize(
    "call", ["sr.find_ridge(x, bandwidth=0.13)", "sr.scms(sr.KDE(x[:100_000], 0.2), x[: len(x) // 10])"]
)
def test_memory(note, call, n):
    code = f"""
import re, stableridge as sr
def status(name): return int(re.search(name + r":\\s+(\\d+)", open("/proc/self/status").read())[1]) * 1024
x = sr.datasets.noisy_circle({n}, seed=0)
open("/proc/self/clear_refs", "w").write("5")  # forget the peak so far
before = status("VmRSS")
{call}
print(status("VmHWM") - before)
"""
    extra = int(subprocess.check_output([sys.executable, "-c", code]))
    note(f"extra peak memory of {call} on {16 * n / 1e6:.0f} MB: {extra / 1e6:.0f} MB")


def test_web(timed):
    web = sr.datasets.branching_web(10**6, seed=0, ndim=3)
    assert timed("3-D web of 1e6", lambda: sr.find_ridge(web), rounds=3).junctions


@pytest.mark.parametrize("d", [10, 50])
def test_helix(timed, d):
    helix = sr.datasets.noisy_helix(10**5, seed=0, ndim=d)
    assert timed(f"{d}-D helix of 1e5", lambda: sr.find_ridge(helix), rounds=1).curves[0].length > 11


def test_project(timed, data):
    ridge = sr.find_ridge(data[:100_000])
    assert timed("project 1e6", lambda: ridge.project(data[: 10**6]), rounds=3).distance.max() < 4


def test_hausdorff(timed, data):
    assert (
        timed(
            "hausdorff of 2e6 and 2e6", lambda: sr.hausdorff(data[: 2 * 10**6], data[-2 * 10**6 :]), rounds=3
        )
        < 1
    )


def test_plot(timed, data, tmp_path):
    from matplotlib.figure import Figure

    ridge = sr.find_ridge(data, bandwidth=0.13)
    timed(
        "plot 1e7",
        lambda: ridge.plot(Figure().add_subplot()).figure.savefig(tmp_path / "ridge.png"),
        rounds=3,
    )
    assert (tmp_path / "ridge.png").stat().st_size > 0


def test_dask(timed, tmp_path):
    import dask.array as da
    from distributed import Client

    # The chunks are made once and held by the workers, so that drawing random numbers is not timed.
    with Client(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None, local_directory=tmp_path
    ):
        chunks = da.map_blocks(
            lambda block_id: sr.datasets.noisy_circle(4 * 10**6, seed=block_id[0]),
            chunks=((4 * 10**6,) * 25, (2,)),
            meta=np.empty((0, 2)),
        ).persist()
        assert (
            timed("1e8 through Dask", lambda: sr.find_ridge(chunks, bandwidth=0.1), rounds=2).curves[0].closed
        )
