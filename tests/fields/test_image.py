"""Ridges in images."""

import warnings

import numpy as np
import pytest
from scipy import ndimage

import stableridge as sr
from helpers import assert_close, central_differences, real_data

H = 2.0
ROW, COLUMN = np.indices((120, 160), dtype=float)
CENTRE, RADIUS = (130.0, 70.0), 100.0


def off_arc(rows, columns):
    return np.hypot(rows - CENTRE[0], columns - CENTRE[1]) - RADIUS


def arc_image(noise=0.0):
    return np.exp(-(off_arc(ROW, COLUMN) ** 2) / 4.5) + np.random.default_rng(0).normal(0, noise, ROW.shape)


@pytest.mark.parametrize("holes", [False, True])
@pytest.mark.parametrize("spacing", [[1.0, 0.5], [2.0, 1.0, 1.5]])
def test_the_field_is_the_normalised_convolution(spacing, holes):
    rng = np.random.default_rng(0)
    pixels = rng.normal(size=(20, 45, 13)[: len(spacing)])
    pixels[rng.random(pixels.shape) < 0.2 * holes] = np.nan
    image = sr.Image(pixels, 1.7, spacing=spacing)
    x = rng.uniform(0, np.subtract(pixels.shape, 1) * spacing, (10, len(spacing)))
    valid = np.isfinite(pixels)
    kernel = np.exp(-((x[:, None] - np.argwhere(valid) * spacing) ** 2).sum(axis=2) / (2 * 1.7**2))
    assert_close(image(x), kernel @ pixels[valid] / kernel.sum(axis=1), 1e-12)
    for j in range(4):
        assert_close(
            image.derivatives(x, 4)[j + 1],
            central_differences(lambda y, j=j: image.derivatives(y, j)[j], x, 3e-3),
            1e-7,
        )


@pytest.mark.parametrize("hole", [False, True])
def test_a_curved_line_is_found_to_a_tenth_of_a_pixel_away_from_borders_and_holes(hole):
    pixels = arc_image(0.01)
    if hole:
        pixels[20:45, 60:85] = pixels[80:100, 60:80] = np.nan
    ridge = sr.find_ridge(sr.Image(pixels, H))
    assert len(ridge.curves) == 1 + hole
    assert {curve.ends for curve in ridge.curves} == {("boundary", "boundary")}
    clearance = (
        ndimage.map_coordinates(
            ndimage.distance_transform_edt(np.pad(np.isfinite(pixels), 1)), ridge.points.T + 1, order=1
        )
        - 0.5
    )
    error = np.abs(off_arc(*ridge.points.T))
    assert error[clearance > 2 * H].max() < 0.1
    assert error.max() < 1.1 * H


@pytest.mark.parametrize("noise", [0.0, 0.02, 0.2])
def test_no_ridge_runs_down_the_flanks_of_a_bright_ring(noise):
    ring = np.exp(-((np.hypot(ROW - 60, COLUMN - 80) - 40) ** 2) / 18) + np.random.default_rng(0).normal(
        0, noise, ROW.shape
    )
    (curve,) = sr.find_ridge(sr.Image(ring, H)).curves
    assert curve.closed
    assert curve.length == pytest.approx(2 * np.pi * 40, rel=0.02)


@pytest.mark.parametrize("kind", ["noise", "counts", "faint counts", "holes", "flat"])
def test_pure_noise_gives_next_to_nothing(kind):
    rng = np.random.default_rng(0)
    shape = (400, 400)
    pixels = {
        "counts": rng.poisson(30, shape),
        "faint counts": rng.poisson(0.2, shape),
        "flat": np.full(shape, 7.3),
    }.get(kind, rng.normal(100, 1, shape))
    if kind == "holes":
        pixels[np.indices(shape).max(axis=0) % 80 > 60] = np.nan
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "find_ridge found no ridge")
        assert sum(curve.length for curve in sr.find_ridge(sr.Image(pixels, H)).curves) < 20 * H


def test_a_constant_sky_the_units_and_the_dtype_change_nothing():
    pixels = np.rint(1000 * arc_image(0.05))
    expected = sr.find_ridge(sr.Image(pixels, H))
    for other in (
        pixels + 1e9,
        pixels - 5000,
        pixels * 1e-120,
        pixels.astype(">i2"),
        pixels.astype(">f4"),
        np.asfortranarray(pixels),
    ):
        assert_close(sr.find_ridge(sr.Image(other, H)).points, expected.points, 1e-8)


def test_masked_pixels_are_missing():
    mask = (ROW < 40) & (np.abs(COLUMN - 70) < 9)
    masked, blank = (
        np.ma.array(np.where(mask, 1e6, arc_image()), mask=mask),
        np.where(mask, np.nan, arc_image()),
    )
    np.testing.assert_array_equal(
        sr.find_ridge(sr.Image(masked, H)).points, sr.find_ridge(sr.Image(blank, H)).points
    )


def test_a_filament_in_a_volume_with_unequal_spacing():
    spacing = np.array([2.0, 1.0, 0.5])
    z, y, x = np.indices((20, 40, 120)) * spacing[:, None, None, None]
    volume = np.exp(-((z - 20 - 4 * np.sin(x / 15)) ** 2 + (y - 15 - x / 6) ** 2) / 12)
    image = sr.Image(volume, 2.0, spacing=spacing)
    (curve,) = sr.find_ridge(image).curves
    z, y, x = curve.points[np.abs(curve.points[:, 2] - 30) < 24].T
    assert np.hypot(z - 20 - 4 * np.sin(x / 15), y - 15 - x / 6).max() < 0.1
    assert sr.flow(image, [[21, 19, 20]]).converged.all()
    assert sr.scms(image, [[-9, 0, 0]]).status[0] == sr.Status.OUTSIDE


def test_a_colour_image_is_told_what_to_pass():
    with pytest.raises(ValueError, match=r"colour image; pass one channel"):
        sr.Image(np.zeros((30, 40, 3)), H)


def test_the_filaments_image_gives_long_curves_on_bright_pixels():
    from astropy.io import fits

    pixels = fits.getdata(real_data("filaments.fits"))
    ridge = sr.find_ridge(sr.Image(pixels, H))
    assert ridge.curves[0].length > 60
    assert np.median(ndimage.map_coordinates(pixels.astype(float), ridge.points.T, order=1)) > np.quantile(
        pixels, 0.75
    )


@pytest.mark.parametrize("widths", [(2, 9), (2, 20), (0.3, 0.3), (2, 3, 12), (0.3, 0.3, 0.3)])
@pytest.mark.parametrize("shift", [0, 1, 2, 3])
def test_a_peak_of_any_shape_and_place_is_found_just_above_the_floor(widths, shift):
    centre = 28 + shift
    offsets = (np.moveaxis(np.indices([60] * len(widths)), 0, -1) - centre) / widths
    image = sr.Image(np.exp(-(offsets**2).sum(axis=-1) / 2), H)
    peak = np.full((1, len(widths)), centre)
    modes = sr.find_ridge(image, 0, min_density=0.95 * image(peak)[0])
    np.testing.assert_allclose(modes.points, peak, atol=0.01)


def test_a_ribbon_in_a_volume_gives_its_centre_line():
    i, j, k = np.indices((40, 40, 40))
    pixels = np.exp(-((i - 20.2) ** 2) / 8 - (j - 19.7) ** 2 / 200 - (k - 20.1) ** 2 / 1000)
    curve = sr.find_ridge(sr.Image(pixels, H)).curves[0]
    assert curve.length > 30
    assert np.abs(curve.points[:, :2] - [20.2, 19.7]).max() < 0.1


def test_every_peak_of_the_smoothed_pixels_is_a_mode():
    pixels = ndimage.gaussian_filter(np.random.default_rng(0).normal(size=(200, 200)), (1, 6))
    smooth = ndimage.gaussian_filter(pixels, H, truncate=8)
    peaks = np.argwhere((smooth == ndimage.maximum_filter(smooth, 7)) & (smooth > 0))
    peaks = peaks[((peaks > 12) & (peaks < 187)).all(axis=1)]
    modes = sr.find_ridge(sr.Image(pixels, H), 0, min_density=0).points
    assert len(peaks) > 50
    assert np.linalg.norm(peaks[:, None] - modes, axis=2).min(axis=1).max() < 2 * H


def test_the_log_of_negative_pixels_is_named_as_the_cause():
    with pytest.warns(UserWarning, match="log=True"):
        sr.find_ridge(sr.Image(arc_image() - 5, H), log=True)
