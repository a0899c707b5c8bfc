"""Stacks as microscopes give them, and the line map that they are traced by."""

import itertools

import numpy as np
import pytest
import tifffile
from pytest import approx  # noqa: PT013
from scenes_of_masks import whole
from scenes_of_pixels import distance, gaussian, path, search, tube
from scipy import ndimage

import stableridge as sr

seeds = pytest.mark.parametrize("seed", range(3))
OBLIQUE = (0.15, 0.3, 1)


def noisy(voxels, deviation, seed=0):
    return np.random.default_rng(seed).normal(voxels, deviation).astype(np.float32)


@pytest.mark.parametrize(
    ("profile", "width"), [("soft", 2), *itertools.product(["soft", "flat"], [5, 9, 13, 18, 26])]
)
def test_a_tube_is_found_at_any_width(profile, width):
    side = max(48, 4 * width)
    voxels, off = tube(OBLIQUE, (0.75 * side, side, side), width=width)
    (curve,) = search(noisy(voxels if profile == "soft" else np.clip(4 * voxels - 1.5, 0, 1), 0.08)).curves
    assert curve.length == approx(side * np.linalg.norm(OBLIQUE), rel=0.08)
    assert np.median(off(curve.points)) < 0.1 + 0.03 * width
    assert curve.width == approx(width, rel=0.1, abs=0.5)


@pytest.mark.parametrize("width", [9, 14, 22])
def test_a_hollow_vessel_has_one_axis(width):
    side = 4 * width + 20
    inside, off = tube(OBLIQUE, (0.6 * side, side, side), width=width)
    radius = width / 2 * np.sqrt(-np.log2(inside + 1e-300))
    (curve,) = search(noisy(gaussian(radius - 0.4 * width, 0.25 * width), 0.1)).curves
    assert curve.length > 0.9 * side
    assert np.median(off(curve.points)) < 0.1 * width


@pytest.mark.parametrize("radius", [12, 20, 30])
def test_a_ring_is_no_hollow_tube(radius):
    z, y, x = np.indices((16, 120, 120))
    ring = gaussian(np.hypot(y - 60, x - 58) - radius, 7) * gaussian(4 * z - 31, 14)
    (curve,) = search(noisy(ring, 0.2), spacing=(4, 1, 1)).curves
    assert (curve.closed, curve.length) == (True, approx(2 * np.pi * radius, rel=0.1))


@pytest.mark.parametrize("step", [1, 2, 4, 8])
def test_a_fork_is_found_however_far_apart_the_planes_are(step):
    lines = np.vstack([path((30, 40, 0), (42, 45, 119)), path((36, 42.5, 60), (28, 80, 90))])
    blurred = ndimage.gaussian_filter(gaussian(distance((72, 90, 120), lines), 3), (1 + step / 2, 0.5, 0.5))
    found = search(noisy(blurred[::step] / blurred.max(), 0.08), spacing=(step, 1, 1))
    assert (whole(found).parts, whole(found).loops, len(found.junctions)) == (1, 0, 1)
    assert whole(found).length == approx(120 + 49 + 2, rel=0.05)


@pytest.mark.parametrize("planes", [2, 3, 5, 9])
def test_a_stack_of_a_few_planes_has_its_line(planes):
    z, y, x = np.indices((planes, 60, 100))
    voxels = gaussian(y - 20 - x / 5, 4) * gaussian(z - (planes - 1) / 2, 2.5)
    (curve,) = search(noisy(voxels, 0.1), spacing=(3, 1, 1)).curves
    assert curve.length == approx(102, rel=0.04)


@pytest.mark.parametrize("order", [(1, 2, 0), (1, 0, 2)])
def test_the_coarse_axis_may_be_any(order):
    spacing = np.array([3.0, 1, 1])
    voxels = noisy(tube(OBLIQUE, (45, 50, 60), spacing)[0], 0.1)
    expected = sr.line_map(sr.Image(voxels, spacing=spacing))
    turned = sr.Image(voxels.transpose(order).copy(), spacing=spacing[list(order)])
    np.testing.assert_allclose(sr.line_map(turned), expected.transpose(order), atol=0.02)
    assert whole(sr.find_filaments(turned)).length == approx(60 * np.linalg.norm(OBLIQUE), rel=0.04)


def specks(rng, shape, count, deviations):
    voxels = np.zeros(shape)
    voxels[tuple(rng.integers(0, shape, (count, 3)).T)] = rng.uniform(0.5, 1.5, count)
    return ndimage.gaussian_filter(voxels, deviations) * np.prod(np.sqrt(2 * np.pi) * np.array(deviations))


@seeds
@pytest.mark.parametrize("deviations", [(1.2, 1.2, 1.2), (2, 1, 1), (1, 2.5, 2.5)])
def test_beads_under_a_long_blur_are_no_filaments(deviations, seed):
    beads = specks(np.random.default_rng(seed), (32, 96, 96), 15, deviations)
    assert not search(noisy(beads, 0.03, seed), spacing=(0.3, 0.1, 0.1)).curves


@seeds
def test_a_neurite_is_found_alone_in_a_haze_of_specks(seed):
    """The specks are up to nearly as bright as it is, and may hide one end."""
    voxels, off = tube(OBLIQUE, (60, 80, 120), (3, 1, 1), width=4)
    haze = 0.6 * specks(np.random.default_rng(seed), voxels.shape, 700, (0.6, 0.8, 0.8))
    found = search(np.maximum(noisy(voxels + haze, 0.03, seed), 0.1), spacing=(3, 1, 1))
    assert whole(found).parts == 1
    assert np.mean(off(found.points) < 2) > 0.9
    assert np.ptp(found.points[:, 2]) > 0.8 * 120


@pytest.mark.parametrize("thing", ["ball", "sheet", "face"])
def test_what_is_no_line_is_not_drawn(thing):
    z, y, x = np.indices((40, 64, 64))
    across = (z - 20 + 0.4 * (y - 32) - 0.2 * (x - 32)) / 1.1
    ball = gaussian(np.sqrt((z - 20) ** 2 + (y - 30) ** 2 + (x - 33) ** 2), 12)
    assert not search(
        noisy({"ball": ball, "sheet": gaussian(across, 4), "face": across > 0}[thing], 0.05)
    ).curves


@seeds
def test_short_thick_tubes_are_found_one_by_one(seed):
    rng = np.random.default_rng(seed)
    middles, turns = np.c_[[30] * 4, [35, 35, 105, 105], [35, 105, 35, 105]], rng.uniform(0, np.pi, 4)
    halves = 14 * np.c_[rng.uniform(-0.2, 0.2, 4), np.sin(turns), np.cos(turns)]
    axes = np.vstack(
        [path(middle - half, middle + half) for middle, half in zip(middles, halves, strict=True)]
    )
    rods = ndimage.gaussian_filter(1.0 * (distance((60, 140, 140), axes) < 4.5), (3, 1, 1))[::4]
    curves = search(rng.poisson(10 + 30 * rods), spacing=(4, 1, 1)).curves
    assert [curve.length for curve in curves] == approx([28 + 9] * 4, rel=0.2)


def test_the_map_of_a_crowded_stack_is_the_same_in_slabs():
    """The whole is too large to go through the network at once, and too thin for a reduced copy."""
    grain = ndimage.gaussian_filter(noisy(np.zeros((64, 7, 40_000)), 1), 1.5, mode="wrap")
    grain[::2, 0, ::50], grain[::2, 6, ::50] = 1, -1  # so that both have the same range
    marks, middle = (
        sr.line_map(sr.Image(one, spacing=(3, 1, 1))) for one in (grain, grain[..., 19_200:20_800])
    )
    np.testing.assert_allclose(marks[..., 19_400:20_600], middle[..., 200:-200], atol=1e-3)


def test_the_map_has_the_same_bits_on_any_number_of_threads_and_the_command_writes_it(cli, tmp_path):
    voxels, off = tube(OBLIQUE, (30, 60, 70))
    voxels = noisy(voxels, 0.1)
    marks, away = sr.line_map(voxels, threads=1), off(np.moveaxis(np.indices(voxels.shape), 0, -1))
    assert np.median(marks[away < 0.5]) > 0.7
    assert marks[away > 6].max() < 0.3
    np.testing.assert_array_equal(sr.line_map(voxels, threads=3), marks)
    tifffile.imwrite(tmp_path / "a.tif", voxels, metadata={"axes": "ZYX"})
    cli("filaments", tmp_path / "a.tif", "--map", tmp_path / "map.tif")
    np.testing.assert_array_equal(tifffile.imread(tmp_path / "map.tif"), marks)
