"""What must not change the filaments of an image."""

import functools

import numpy as np
import pytest
from scenes_of_pixels import crossing, search, tube

import stableridge as sr
from helpers import assert_close


def holed(rng):
    pixels = crossing(rng)
    pixels[10:30, 5:25] = np.nan
    return pixels


SCENES = {
    "crossing": crossing,
    "holed": holed,
    "tube": lambda rng: rng.normal(tube((1, 0.5, 0.3), (29, 32, 35))[0], 0.05),
}


@functools.cache
def searched(scene):
    """The pixels are whole numbers that any dtype can hold."""
    pixels = np.round(20 + 40 * SCENES[scene](np.random.default_rng(0)))
    return pixels, search(pixels)


each_scene = pytest.mark.parametrize("scene", SCENES)


def assert_same(found, expected, tolerance=1e-6, unit=1.0, gain=1.0):
    assert len(found.curves) == len(expected.curves) > 0
    assert len(found.junctions) == len(expected.junctions)
    assert_close(found.bandwidths / unit, expected.bandwidths, tolerance)
    for got, want in zip(found.curves, expected.curves, strict=True):
        for name in ("points", "widths", "errors", "bandwidths", "length"):
            assert_close(getattr(got, name) / unit, getattr(want, name), tolerance)
        assert_close(got.mass / gain / unit**expected.field.ndim, want.mass, tolerance)
        assert_close(got.significance, want.significance, tolerance)
        assert (got.closed, got.ends, list(got.bridged)) == (want.closed, want.ends, list(want.bridged))


def assert_same_curves(found, expected, back):
    """A curve may be traced from another start, so its points lie elsewhere along it, half a pixel or so.

    The line map is not quite symmetric, so only the points on the ridge agree.
    """
    assert len(found.curves) == len(expected.curves) > 0
    assert len(found.junctions) == len(expected.junctions)
    distance = expected.project(back(found.points)).distance
    assert np.median(distance) < 0.05
    assert distance.max() < 2
    masses = [sum(curve.mass for curve in result.curves) for result in (found, expected)]
    assert masses[0] == pytest.approx(masses[1], rel=0.05)
    for name in "length", "width":
        got, want = (result.to_dataframe("curve")[name].tolist() for result in (found, expected))
        assert got == pytest.approx(want, rel=0.05), name


@each_scene
@pytest.mark.parametrize("constant", [-1000, 0.37, 1e9])
def test_adding_a_constant_changes_nothing(scene, constant):
    pixels, expected = searched(scene)
    assert_same(search(pixels + constant), expected)


@each_scene
@pytest.mark.parametrize("gain", [3.7, 1e-200, 1e200])
def test_scaling_the_values_scales_only_the_mass(scene, gain):
    pixels, expected = searched(scene)
    assert_same(search(gain * pixels), expected, gain=gain)


@each_scene
@pytest.mark.parametrize("unit", [0.37, 1e-9, 1e6])
def test_spacing_changes_only_the_units(scene, unit):
    pixels, expected = searched(scene)
    assert_same(search(pixels, spacing=unit), expected, unit=unit)


@pytest.mark.parametrize("dtype", ["u1", "i1", ">u2", "i8", "f2", "f4"])
def test_the_dtype_changes_no_bit(dtype):
    pixels, expected = searched("crossing")
    assert_same(search(pixels.astype(dtype)), expected, tolerance=0)


def test_the_layout_in_memory_and_what_lies_under_a_mask_change_no_bit():
    pixels, expected = searched("holed")
    masked = np.ma.array(np.nan_to_num(pixels, nan=1e6), mask=np.isnan(pixels))
    for same in (np.asfortranarray(pixels), np.repeat(pixels, 2, axis=1)[:, ::2], masked):
        assert_same(search(same), expected, tolerance=0)


@each_scene
def test_negating_with_dark_changes_no_bit(scene):
    pixels, expected = searched(scene)
    assert_same(search(-pixels, dark=True), expected, tolerance=0)


def test_dark_does_not_wrap_unsigned_pixels():
    pixels, expected = searched("crossing")
    assert_same(search((255 - pixels).astype(np.uint8), dark=True), expected)


@each_scene
def test_the_number_of_threads_changes_no_bit(scene):
    pixels, expected = searched(scene)
    assert_same(sr.find_filaments(sr.Image(pixels), threads=3), expected, tolerance=0)


@each_scene
def test_transposing_transposes_the_filaments(scene):
    pixels, expected = searched(scene)
    assert_same_curves(search(pixels.T), expected, lambda points: points[:, ::-1])


@each_scene
@pytest.mark.parametrize("axis", [0, -1])
def test_flipping_flips_the_filaments(scene, axis):
    pixels, expected = searched(scene)
    flipped = np.arange(pixels.ndim) == axis % pixels.ndim
    last = np.subtract(pixels.shape, 1)
    assert_same_curves(search(np.flip(pixels, axis)), expected, lambda x: np.where(flipped, last - x, x))
