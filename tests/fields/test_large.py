"""Memmaps, Dask arrays and clusters."""

import os
import pickle
import signal

import dask.array as da
import numpy as np
import pytest
from distributed import Client, LocalCluster

import stableridge as sr
import stableridge.dask
from helpers import assert_close
from stableridge._fields import chunks, samples

DATA = sr.datasets.noisy_circle(60_000, seed=1)
WEIGHTS = np.random.default_rng(0).integers(0, 4, len(DATA)).astype(float)
FAR = np.array([[30.0, 0.0]])


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dask")
    options = {
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
        "local_directory": folder,
        "silence_logs": 50,
    }
    with LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster, Client(cluster) as client:
        yield client


@pytest.fixture(params=["memmap", "dask"])
def lazy(request, tmp_path, monkeypatch):
    """Turns an array into one that is read in several chunks."""
    monkeypatch.setattr(chunks, "CHUNK_VALUES", 2**14)
    if request.param == "dask":
        request.getfixturevalue("client")
        return lambda array: da.from_array(array, chunks=(11_000, 1)[: array.ndim])

    def mapped(array):
        path = tmp_path / f"{len(list(tmp_path.iterdir()))}.npy"
        np.save(path, array)
        return np.load(path, mmap_mode="r")

    return mapped


@pytest.mark.parametrize("method", ["lattice", "exact"])
def test_chunks_give_the_field_of_the_whole_array(lazy, method):
    x = np.vstack([DATA[:50], FAR])
    single = DATA.astype(">f4")
    expected = sr.KDE(single, 0.2, weights=WEIGHTS, method="exact").derivatives(x, log=True)
    found = sr.KDE(lazy(single), 0.2, weights=lazy(WEIGHTS), method=method).derivatives(x, log=True)
    for j in range(3):
        np.testing.assert_allclose(0.2**j * found[j], 0.2**j * expected[j], rtol=1e-6, atol=1e-6)


def test_chunks_give_the_bandwidth_and_ridge_of_the_whole_array(lazy):
    ridge, expected = sr.find_ridge(lazy(DATA)), sr.find_ridge(DATA)
    assert ridge.bandwidth == pytest.approx(expected.bandwidth, rel=1e-9)
    assert [curve.closed for curve in ridge.curves] == [True]
    assert expected.project(ridge.points).distance.max() < 0.01
    assert np.median(ridge.uncertainty(6) / np.median(expected.uncertainty(20))) == pytest.approx(1, abs=0.5)


@pytest.mark.parametrize(
    "options",
    [{"metric": "standardize"}, {"metric": [[1, 20], [20, 900]]}, {"metric": [1, 30], "boxsize": [9, 270]}],
)
def test_chunks_take_a_metric(lazy, options):
    data = DATA[:25_000] * [1, 30]
    field, whole = sr.KDE(lazy(data), 0.3, **options), sr.KDE(data, 0.3, **options)
    assert_close(pickle.loads(pickle.dumps(field))(data[:20]), whole(data[:20]), 2e-6)
    points = sr.find_ridge(field).points
    assert len(points)
    assert sr.scms(whole, points).arc_length.max() < 1e-4


def test_chunks_beyond_three_dimensions_are_loaded(lazy):
    helix = sr.datasets.noisy_helix(12_000, seed=0, ndim=4)
    assert_close(sr.KDE(lazy(helix), 0.2)(helix[:20]), sr.KDE(helix, 0.2)(helix[:20]), 1e-12)


def test_a_bad_row_in_a_later_chunk_is_named(lazy):
    data = DATA.copy()
    data[45_678, 0] = np.nan
    with pytest.raises(ValueError, match="row 45678"):
        sr.KDE(lazy(data), 0.2)


def test_samples_too_many_to_load_leave_far_points_undefined(lazy, monkeypatch):
    monkeypatch.setattr(samples, "MOST_LOADED_VALUES", 1000)
    field = sr.KDE(lazy(DATA), 0.2)
    with pytest.warns(UserWarning, match="too many to load"):
        status = sr.scms(field, np.vstack([FAR, [[2.0, 0.0]]])).status
    assert status.tolist() == [sr.Status.OUTSIDE, sr.Status.STABLE]
    assert sr.find_ridge(field).curves[0].closed


@pytest.mark.parametrize(
    "make",
    [
        lambda: sr.KDE(DATA, 0.2),
        lambda: sr.KDE(da.from_array(DATA, chunks=(20_000, 2)), 0.2, weights=WEIGHTS),
        lambda: sr.SphericalKDE(lon=DATA[:2000, 0], lat=DATA[:2000, 1], bandwidth=0.3),
        lambda: sr.KDE(da.from_array(DATA, chunks=(20_000, 2)), 0.2, metric=[[1, 0.5], [0.5, 2]]),
        sr.datasets.circle_density,
    ],
)
def test_a_cluster_gives_the_result_of_one_machine(client, make):
    field, starts = make(), np.vstack([DATA[:500], FAR])
    shared, alone = stableridge.dask.scms(field, starts, paths=True), sr.scms(field, starts, paths=True)
    for name in ("points", "status", "iterations", "stability"):
        np.testing.assert_array_equal(getattr(shared, name), getattr(alone, name))
    np.testing.assert_array_equal(np.vstack(shared.paths), np.vstack(alone.paths))
    assert len(stableridge.dask.scms(field, starts[:0], client=client).points) == 0


@pytest.mark.parametrize(("kind", "third"), [(sr.PolarKDE, "depth"), (sr.SphericalKDE, "z")])
def test_a_cluster_takes_a_third_coordinate(client, kind, third):
    points = np.column_stack([DATA[:2000], DATA[-2000:, 0]])
    field = kind(lon=points[:, 0], lat=points[:, 1], **{third: points[:, 2]})
    shared, alone = stableridge.dask.scms(field, points[:50]), sr.scms(field, points[:50])
    np.testing.assert_array_equal(shared.points, alone.points)


def test_a_pickled_field_carries_its_lattice_and_knows_its_size():
    field = sr.KDE(DATA, 0.05, method="lattice")
    field(DATA[:1])
    assert len(pickle.dumps(field)) == pytest.approx(field.__sizeof__(), rel=0.05)
    assert field.__sizeof__() > 1.2 * DATA.nbytes


def fatal_once(marker):
    """A function that kills the first process to call it. It is local, so that Dask sends it by value."""

    def strike():
        try:
            marker.touch(exist_ok=False)
        except FileExistsError:
            return
        os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))

    return strike


def test_a_worker_killed_among_the_starts_changes_nothing(client, tmp_path):
    strike, circle = fatal_once(tmp_path / "struck"), sr.datasets.circle_density()
    field = sr.CallableField(lambda x, order: strike() or circle.derivatives(x, order), 2, 0.5)
    solution = stableridge.dask.scms(
        field, DATA[:200] / np.linalg.norm(DATA[:200], axis=1, keepdims=True) * 1.7
    )
    assert (tmp_path / "struck").exists()
    np.testing.assert_allclose(np.linalg.norm(solution.points, axis=1), 1.934256205884054, atol=1e-6)


def test_a_worker_killed_while_spreading_changes_nothing(client, tmp_path):
    client.wait_for_workers(2, timeout=60)
    marker = tmp_path / "struck"
    marker.touch()
    strike = fatal_once(marker)
    data = da.from_array(DATA, chunks=(5000, 2)).map_blocks(lambda block: strike() or block, meta=DATA[:0])
    field = sr.KDE(data, 0.2, method="lattice")
    marker.unlink()
    assert_close(field(DATA[:100]), sr.KDE(DATA, 0.2, method="exact")(DATA[:100]), 1e-6)
    assert marker.exists()
