"""An image that is searched tile by tile gives the network that it gives in memory."""

import os
import pickle
import signal
import sys

import dask
import dask.array as da
import numpy as np
import pytest
import tifffile
import zarr
from distributed import Client, LocalCluster
from scenes_of_pixels import distance, gaussian, honeycomb, path
from scipy import ndimage
from scipy.spatial import KDTree

import stableridge as sr
from helpers import ROOT, real_data
from stableridge._fields import image, stored, tasks, tiling


@pytest.fixture(autouse=True)
def small_tiles(monkeypatch):
    monkeypatch.setattr(stored, "MOST_COPIED", 0)
    monkeypatch.setattr(tiling, "TILE_PIXELS", {2: 100**2, 3: 40**3})
    monkeypatch.setattr(tasks, "BLOCK_PIXELS", 40_000)


def noisy(pixels, deviation=0.1):
    return np.float32(pixels + np.random.default_rng(0).normal(0, deviation, pixels.shape))


def flat():
    """With seams at 100 and 200: lines along one, a crossing on a corner, a ring over four tiles, and a
    thick bar.
    """
    row, column = np.indices((300, 300))
    thin = np.vstack(
        [path((99.5, 10), (99.5, 290)), path((15, 99.5), (150, 99.5)), path((99.5, 199.5), (20, 260))]
    )
    lines = np.maximum(
        gaussian(distance((300, 300), thin), 4), gaussian(np.hypot(row - 200, column - 200) - 50, 5)
    )
    return noisy(lines + gaussian(column - 30 - row / 8, 22) * (row > 160))


def solid():
    lines = np.vstack(
        [
            path((20, 39.5, 3), (20, 39.5, 116)),
            path((20, 39.5, 39.5), (5, 5, 70)),
            path((20, 39.5, 79.5), (34, 75, 100)),
        ]
    )
    return noisy(gaussian(distance((40, 80, 120), lines), 4))


FLAT, SOLID = flat(), solid()


def assert_alike(found, expected, reach=1.0):
    counts = ["parts", "curves", "junctions", "ends", "loops"]
    (ours,), (theirs,) = (result.to_dataframe("network").to_dict("records") for result in (found, expected))
    assert [ours[name] for name in counts] == [theirs[name] for name in counts]
    assert (ours["length"], ours["length_density"]) == pytest.approx(
        (theirs["length"], theirs["length_density"]), rel=0.005
    )
    assert np.quantile(expected.project(found.points).distance, 0.95) < reach
    for name in ("width", "mass", "contrast"):
        np.testing.assert_allclose(
            *(sorted(getattr(curve, name) for curve in result.curves) for result in (found, expected)),
            rtol=0.12,
        )
    for junction in found.junctions:
        assert all((found.curves[c].points == junction.point).all(axis=1).any() for c in junction.curves)
    for curve in found.curves:
        steps = np.linalg.norm(np.diff(curve.points, axis=0), axis=1)
        assert ((steps > 0) & (steps < 0.5 * np.maximum(curve.bandwidths[1:], curve.bandwidths[:-1]))).all()


@pytest.mark.parametrize("side", [60, 100, 150])
def test_lines_and_junctions_on_the_seams_are_found_once(monkeypatch, side):
    monkeypatch.setitem(tiling.TILE_PIXELS, 2, side**2)
    found = sr.find_filaments(sr.Image(da.from_array(FLAT, chunks=70)))
    assert_alike(found, sr.find_filaments(sr.Image(FLAT)))
    assert (len(found.curves), sum(curve.closed for curve in found.curves)) == (5, 1)


@pytest.mark.parametrize(("step", "dark"), [(1, False), (2, True)])
def test_a_volume_with_oblong_voxels_and_dark_lines(step, dark):
    pixels, looks = (
        500 + SOLID[::step] * (-70 if dark else 70),
        {"spacing": (0.5 * step, 0.5, 0.5), "dark": dark},
    )
    assert_alike(
        sr.find_filaments(sr.Image(zarr.array(pixels), **looks)),
        sr.find_filaments(sr.Image(pixels, **looks)),
        0.5,
    )


def test_tiles_that_are_all_missing_or_all_black():
    pixels = np.ma.masked_array(np.pad(FLAT, [(0, 200), (0, 200)]))
    pixels[:, 300:] = np.ma.masked
    pixels[60:75, 90:110] = np.ma.masked
    assert_alike(
        sr.find_filaments(sr.Image(da.from_array(pixels, chunks=90))), sr.find_filaments(sr.Image(pixels))
    )
    with pytest.raises(ValueError, match="no valid pixel"):
        sr.find_filaments(sr.Image(da.full((150, 150), np.nan)))
    assert not sr.find_filaments(sr.Image(da.zeros((150, 150)))).curves


@pytest.mark.parametrize(
    "options", [{"domain": sr.Box([130, 120], [290, 290])}, {"bandwidths": [1.5, 8]}, {"min_length": 200}]
)
def test_the_other_arguments_hold(options):
    assert_alike(
        sr.find_filaments(sr.Image(zarr.array(FLAT)), **options), sr.find_filaments(sr.Image(FLAT), **options)
    )


def test_the_cells_of_a_mesh_close_across_the_seams():
    pixels = noisy(honeycomb(np.random.default_rng(0), 22, 0.1, 240)[0])
    ours, theirs = (
        sr.find_filaments(sr.Image(given)).to_dataframe("network") for given in (zarr.array(pixels), pixels)
    )
    np.testing.assert_allclose(ours[["loops", "length"]], theirs[["loops", "length"]], rtol=0.02)


def test_many_parts_are_listed_as_in_memory(monkeypatch):
    """They are more than the client draws at a time."""
    monkeypatch.setitem(tiling.TILE_PIXELS, 2, 500**2)
    row, column = np.indices((1000, 1000))
    down, across = row % 50 - 25, column % 50 - 25
    arm = 11 + (row // 50 + column // 50) % 9
    off = np.minimum(
        np.hypot(down, across - across.clip(-16, 16)), np.hypot(down - down.clip(0, arm), across)
    )
    pixels = noisy(gaussian(off, 3), 0.05)
    found = sr.find_filaments(sr.Image(zarr.array(pixels)))
    assert (len(found.curves), len(found.junctions)) == (800, 400)
    assert found.to_dataframe("curve").length.is_monotonic_decreasing
    assert_alike(found, sr.find_filaments(sr.Image(pixels)))


@pytest.mark.parametrize("dtype", [bool, np.uint64, np.float32])
@pytest.mark.parametrize("pixels", [FLAT, SOLID], ids=["flat", "solid"])
def test_a_stored_segmentation_gives_the_same_bits(pixels, dtype):
    parts = ndimage.label(ndimage.gaussian_filter(pixels, 1) > 0.4)[0]
    labels = np.where(parts > 0, parts.astype(dtype) + dtype(2**60 if dtype is np.uint64 else 1), dtype(0))
    expected = sr.find_filaments(sr.Image(labels)).to_dataframe()
    assert "label" in expected
    for stored_labels in zarr.array(labels, chunks=(16,) * labels.ndim), da.from_array(labels, chunks=35):
        assert sr.find_filaments(sr.Image(stored_labels)).to_dataframe().equals(expected)


@pytest.mark.slow
def test_a_segmentation_may_be_larger_than_any_image_in_memory(monkeypatch):
    monkeypatch.setattr(tasks, "BLOCK_PIXELS", 2**25)
    labels = zarr.zeros((550, 2000, 2000), chunks=(50, 250, 2000), dtype="u1")
    labels[3:8, 3:8, 100:1900], labels[400:540, 1990:1995, 1990:1995] = 7, 9
    curves = sr.find_filaments(sr.Image(labels)).curves
    assert [(curve.label, round(curve.length, -1)) for curve in curves] == [(7, 1800), (9, 140)]


def test_false_alarms_is_for_the_whole_image():
    fields = (np.random.default_rng(seed).normal(size=(500, 500)) for seed in range(8))
    assert (
        np.mean(
            [
                len(sr.find_filaments(sr.Image(zarr.array(pixels)), false_alarms=0.5).curves)
                for pixels in fields
            ]
        )
        <= 0.75
    )


@pytest.mark.slow
@pytest.mark.parametrize(("name", "pixels"), [("photos/cornea_1", 300**2), ("stacks/capillaries_1", 2**20)])
def test_real_scenes_keep_their_scores(monkeypatch, name, pixels):
    monkeypatch.syspath_prepend(ROOT / "benchmarks" / "scoreboard")
    monkeypatch.setattr(tiling, "TILE_PIXELS", {2: pixels, 3: pixels})
    monkeypatch.setattr(tasks, "BLOCK_PIXELS", 2**25)
    real_data(name)
    import real
    import scoring

    scene = real.packed(name)
    fields = (
        sr.Image(given, spacing=scene.spacing, dark=scene.dark)
        for given in (zarr.array(scene.data), scene.data)
    )
    ours, theirs = (scoring.score(scene, scoring.polylines(sr.find_filaments(field))) for field in fields)
    assert ours == pytest.approx(theirs, abs=0.01)


def test_the_tiles_of_a_stack_that_is_mostly_black_are_levelled_alike(monkeypatch):
    """The margin is wide here, so that only the range of the values could make a difference."""
    monkeypatch.setitem(tiling.TILE_PIXELS, 3, 2**23)
    monkeypatch.setitem(tiling._MAP_MARGIN, 3, 64)
    with np.load(real_data("stacks/neuron_6.npz")) as file:
        voxels, spacing = file["data"], file["spacing"]
    ours, theirs = (
        sr.find_filaments(sr.Image(given, spacing=spacing)).to_dataframe("network").iloc[0]
        for given in (da.from_array(voxels), voxels)
    )
    assert (ours.parts, ours.loops) == (theirs.parts, theirs.loops)
    assert ours.length == pytest.approx(theirs.length, rel=0.005)


def test_the_store_the_chunks_and_the_scheduler_change_nothing(tmp_path, monkeypatch):
    expected = sr.find_filaments(sr.Image(zarr.array(FLAT)), threads=1).points
    np.save(tmp_path / "a.npy", np.pad(FLAT, 3).T)
    mapped = sr.Image(np.load(tmp_path / "a.npy", mmap_mode="r").T[3:-3, 3:-3])
    assert len(pickle.dumps(mapped)) < 5000
    for field in mapped, sr.Image(da.from_array(FLAT, chunks=(33, 300))):
        np.testing.assert_array_equal(sr.find_filaments(field, threads=3).points, expected)
    monkeypatch.setitem(sys.modules, "dask", None)
    np.testing.assert_array_equal(sr.find_filaments(mapped).points, expected)


def dying_once(block, mark, block_id=None):
    if block_id == (2, 2) and not os.path.exists(mark):
        open(mark, "w").close()
        os.kill(os.getpid(), signal.SIGKILL)
    return block


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::ResourceWarning")
def test_a_worker_that_is_killed_costs_only_time(tmp_path):
    expected = sr.find_filaments(sr.Image(zarr.array(FLAT))).points
    doomed = da.from_array(FLAT, chunks=70).map_blocks(dying_once, str(tmp_path / "died"), meta=FLAT[:0, :0])
    options = {
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
        "local_directory": tmp_path,
        "silence_logs": 50,
    }
    with LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster, Client(cluster):
        np.testing.assert_array_equal(sr.find_filaments(sr.Image(doomed)).points, expected)
    assert (tmp_path / "died").exists()


@pytest.mark.parametrize("through", [lambda array: array, da.from_zarr], ids=["zarr", "dask"])
def test_a_chunk_that_cannot_be_read_is_named(tmp_path, through):
    array = zarr.create_array(tmp_path / "a.zarr", data=FLAT, chunks=(50, 60))
    (tmp_path / "a.zarr" / "c" / "3" / "1").write_bytes(b"broken")
    with pytest.raises(
        OSError, match=r"cannot read the pixels \[1[5-9]\d:(200|1[5-9]\d), [6-9]\d:(120|1[01]\d)\]"
    ):
        sr.find_filaments(sr.Image(through(array)))


def test_infinity_and_too_many_pixels_are_refused():
    with pytest.raises(ValueError, match=r"infinity at \(250, 170\)"):
        sr.find_filaments(sr.Image(zarr.array(np.where(FLAT[250, 170] == FLAT, np.inf, FLAT))))
    with pytest.raises(ValueError, match=r"limit of 2\*\*42 pixels"):
        sr.Image(zarr.zeros((10**5,) * 3, chunks=(64,) * 3))
    with pytest.raises(ValueError, match=r"limit of 2\*\*31 pixels that are held"):
        sr.find_ridge(sr.Image(zarr.zeros((10**5,) * 2, chunks=(512,) * 2), 2.0))


def test_a_plot_reads_a_reduced_copy_and_find_ridge_the_whole(monkeypatch):
    monkeypatch.setattr(image, "_MOST_DRAWN", 80**2)
    field = sr.Image(da.from_array(FLAT, chunks=100), 2.0)
    with dask.config.set(scheduler="synchronous"):
        (shown,) = sr.find_filaments(field).plot().images
    np.testing.assert_allclose(shown.get_array(), FLAT.reshape(75, 4, 75, 4).mean(axis=(1, 3)), atol=1e-6)
    assert shown.get_extent() == [-0.5, 299.5, 299.5, -0.5]
    np.testing.assert_array_equal(sr.find_ridge(field).points, sr.find_ridge(sr.Image(FLAT, 2.0)).points)
    pytest.importorskip("matplotlib.pyplot").close("all")


@pytest.mark.parametrize(
    "options",
    [
        {"imagej": True, "metadata": {"axes": "ZYX"}},
        {"byteorder": ">", "metadata": None},
        {"compression": "zlib", "rowsperstrip": 7, "predictor": True},
        {"compression": "lzw", "tile": (32, 48), "ome": True, "metadata": {"axes": "ZYX"}},
    ],
    ids=["imagej", "big-endian", "strips", "tiles"],
)
def test_the_command_reads_a_large_tiff_in_tiles(cli, tmp_path, options):
    words = (1000 + 200 * SOLID).astype("u2")
    tifffile.imwrite(tmp_path / "a.tif", words, **options)
    assert sys.getsizeof(sr.read(tmp_path / "a.tif")) < 1000
    points = np.loadtxt(
        cli("filaments", tmp_path / "a.tif").out.splitlines()[1:], delimiter=",", usecols=range(3)
    )
    assert KDTree(sr.find_filaments(sr.Image(zarr.array(words))).points).query(points)[0].max() == 0


@pytest.mark.parametrize("planarconfig", ["contig", "separate"])
def test_a_channel_of_a_large_colour_tiff_is_read_in_tiles(tmp_path, planarconfig):
    green = (60 + 100 * FLAT).clip(0, 255).astype("u1")
    colours = np.stack([0 * green, green, green.T], axis=0 if planarconfig == "separate" else -1)
    tifffile.imwrite(
        tmp_path / "a.tif",
        colours,
        photometric="rgb",
        planarconfig=planarconfig,
        tile=(64, 64),
        compression="zlib",
    )
    found = sr.find_filaments(sr.read(tmp_path / "a.tif", channel="green"))
    np.testing.assert_array_equal(found.points, sr.find_filaments(sr.Image(zarr.array(green))).points)
