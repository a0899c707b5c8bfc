"""Many samples, many starts and many dimensions."""

import pytest

import peak
import stableridge as sr


@pytest.fixture(scope="module")
def data():
    return sr.datasets.noisy_circle(10**7, seed=0)


@pytest.mark.parametrize("power", [5, 6])
def test_starts(timed, data, power):
    solution = timed(
        f"1e{power} starts", lambda: sr.scms(sr.KDE(data[:100_000], 0.2), data[: 10**power]), rounds=3
    )
    assert solution.converged.mean() > 0.99


@pytest.mark.parametrize("power", [5, 6])
def test_memory_of_starts(note, data, power):
    _, extra = peak.in_child("sr.scms(sr.KDE(x[:100_000], 0.2), x)", data[: 10**power])
    note(f"extra memory for 1e{power} starts: {extra:.0f} MB")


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
