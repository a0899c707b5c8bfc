"""What must not change the filaments."""

import functools

import dask.array as da
import numpy as np
import pytest
from scenes_of_samples import cross, stream

import stableridge as sr
from helpers import assert_close, rotation
from stableridge._fields import chunks

SCENES = {
    "cross": cross,
    "stream in space": lambda rng: stream(rng, ndim=3),
    "more than a sketch": lambda rng: cross(rng, 5000, 30_000),
}


# For what the sketch of 32,768 rows could upset.
also_large = pytest.mark.parametrize("searched", SCENES, indirect=True)


@functools.cache
def search(scene):
    data = SCENES[scene](np.random.default_rng(0))
    return data, sr.find_filaments(data)


@pytest.fixture(params=list(SCENES)[:2])
def searched(request):
    return search(request.param)


def assert_same(found, expected, tolerance=1e-6, unit=1.0, shift=0.0, weight=1.0):
    assert len(found.curves) == len(expected.curves) > 0
    assert len(found.junctions) == len(expected.junctions)
    assert_close(found.bandwidths / unit, expected.bandwidths, tolerance)
    for got, want in zip(found.curves, expected.curves, strict=True):
        assert_close((got.points - shift) / unit, want.points, tolerance)
        for name in ("widths", "errors", "bandwidths", "length"):
            assert_close(getattr(got, name) / unit, getattr(want, name), tolerance)
        assert_close(got.mass / weight, want.mass, tolerance)
        assert_close(got.significance, want.significance, tolerance)
        assert (got.closed, got.ends, list(got.bridged)) == (want.closed, want.ends, list(want.bridged))


@also_large
def test_the_order_of_the_rows_changes_nothing(searched):
    data, expected = searched
    assert_same(sr.find_filaments(np.random.default_rng(1).permutation(data)), expected)


@also_large
def test_a_shift_moves_the_filaments(searched):
    data, expected = searched
    shift = np.array([1234.5, -77.7, 0.3])[: data.shape[1]]
    assert_same(sr.find_filaments(data + shift), expected, shift=shift)


@pytest.mark.parametrize("unit", [3.7, 1e-150, 1e150])
def test_scaling_the_rows_changes_only_the_units(searched, unit):
    data, expected = searched
    assert_same(sr.find_filaments(data * unit), expected, unit=unit)


def test_the_number_of_threads_changes_no_bit(searched):
    data, expected = searched
    for threads in (1, 3):
        assert_same(sr.find_filaments(data, threads=threads), expected, tolerance=0)


@also_large
def test_merging_repeats_into_weights_changes_nothing(searched):
    data = searched[0]
    rng = np.random.default_rng(1)
    copies = rng.integers(1, 4, len(data))
    rows = rng.permutation(np.repeat(data, copies, axis=0))
    assert_same(sr.find_filaments(rows), sr.find_filaments(data, weights=copies))


def test_repeating_every_row_adds_mass_and_no_evidence(searched):
    data, expected = searched
    assert_same(sr.find_filaments(np.tile(data, (3, 1))), expected, weight=3)


@also_large
def test_counts_on_a_grid_equal_the_rounded_rows(searched):
    rows = searched[0].round(1)
    cells, counts = np.unique(rows, axis=0, return_counts=True)
    assert_same(sr.find_filaments(cells, weights=counts), sr.find_filaments(rows))


@pytest.mark.parametrize("factor", [0.37, 1e-200, 1e200])
@pytest.mark.parametrize("kind", ["even", "uneven", "counts"])
def test_scaling_the_weights_scales_only_the_mass(kind, factor):
    rng = np.random.default_rng(0)
    data = cross(rng)
    weights = rng.exponential(size=len(data)) if kind == "uneven" else np.ones(len(data))
    if kind == "counts":
        data, weights = np.unique(data.round(1), axis=0, return_counts=True)
    expected = sr.find_filaments(data, weights=weights)
    assert_same(sr.find_filaments(data, weights=factor * weights), expected, weight=factor)


def test_rows_of_no_weight_change_nothing():
    rng = np.random.default_rng(0)
    data = cross(rng)
    rows, weights = np.vstack([data, 3 * stream(rng)]), np.repeat([1, 0], 3000)
    assert_same(sr.find_filaments(rows, weights=weights), sr.find_filaments(data))


def test_rotation_changes_nothing_beyond_the_errors(searched):
    data, expected = searched
    turn = rotation(data.shape[1], seed=1)
    found = sr.find_filaments(data @ turn)
    assert (len(found.curves), len(found.junctions)) == (len(expected.curves), len(expected.junctions))
    for got, want in zip(found.curves, expected.curves, strict=True):
        # Errors are across the curve, and say nothing of where along it an end lies.
        inside = np.linalg.norm(got.points[:, None] - got.points[[0, -1]], axis=2).min(axis=1) > got.width
        distance = expected.project(got.points @ turn.T).distance
        assert (distance / got.errors)[inside].max() < 2
        assert np.mean((distance / got.errors)[inside] ** 2) < 1
        assert got.length == pytest.approx(want.length, abs=2 * want.width)
        assert got.width == pytest.approx(want.width, abs=np.median(want.errors))
        assert got.mass == pytest.approx(want.mass, abs=np.sqrt(want.mass))  # the error of a count


@pytest.mark.parametrize("weighted", [False, True], ids=["plain", "weighted"])
@pytest.mark.parametrize("kind", ["memmap", "dask"])
def test_an_array_read_in_chunks_gives_the_filaments_of_one_in_memory(kind, weighted, tmp_path, monkeypatch):
    monkeypatch.setattr(chunks, "CHUNK_VALUES", 2**11)
    rng = np.random.default_rng(0)
    data = cross(rng)
    weights = rng.exponential(size=len(data)) if weighted else None
    np.save(tmp_path / "rows.npy", data)
    lazy = np.load(tmp_path / "rows.npy", "r") if kind == "memmap" else da.from_array(data, chunks=(700, 1))
    assert_same(sr.find_filaments(lazy, weights=weights), sr.find_filaments(data, weights=weights))
