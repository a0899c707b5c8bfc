"""Ordinary pictures, with their shapes and their flaws, and the line map that they are traced by."""

import io

import numpy as np
import PIL.Image
import pytest
import tifffile
from pytest import approx  # noqa: PT013
from scenes_of_masks import whole
from scenes_of_pixels import distance, gaussian, path, search
from scipy import ndimage
from scipy.spatial import KDTree

import stableridge as sr
from helpers import ROOT, real_data

seeds = pytest.mark.parametrize("seed", range(3))


def drawn(shape, lines, width):
    return gaussian(distance(shape, np.vstack([path(*line) for line in lines])), width)


def band(shape, width, slope=0.1):
    row, column = np.indices(shape)
    return gaussian((row - shape[0] / 2 - slope * (column - shape[1] / 2)) / np.hypot(1, slope), width)


def fibres(seed):
    return drawn((240, 300), np.random.default_rng(seed).uniform(10, (230, 290), (8, 2, 2)), 4)


def noisy(pixels, deviation, seed=0):
    return np.random.default_rng(seed).normal(pixels, deviation)


@pytest.mark.parametrize("side", [140, 420, 1000])
@pytest.mark.parametrize("share", [0, 1 / 30, 1 / 14, 1 / 7])
def test_a_line_is_found_from_a_pixel_to_a_seventh_of_the_picture(share, side):
    width = max(1.2, share * side)
    (curve,) = search(noisy(band((side, side), width), 0.1)).curves
    assert curve.length == approx(side * np.hypot(1, 0.1), rel=0.04)
    assert curve.width == approx(width, rel=0.1, abs=0.4)


@pytest.mark.parametrize(("width", "pitch"), [(25, 70), (40, 100), (55, 60)])
def test_a_trunk_and_the_thin_lines_that_cross_it_are_all_kept(width, pitch):
    lines = [((115, x - 60), (285, x + 60)) for x in range(70, 540, pitch)]
    branches = search(noisy(band((400, 600), width) + drawn((400, 600), lines, 4), 0.1)).to_dataframe(
        "branch"
    )
    assert branches[branches.width > width / 2].length.sum() == approx(603, rel=0.1)
    assert branches[branches.width < width / 2].length.sum() == approx(208 * len(lines), rel=0.1)


@pytest.mark.parametrize(("length", "width"), [(18, 3), (30, 6), (50, 9)])
def test_short_rods_are_found_one_by_one(length, width):
    rng = np.random.default_rng(length)
    middles, turns = length * (1 + 1.7 * np.indices((5, 5)).reshape(2, -1).T), rng.uniform(0, np.pi, 25)
    halves = (length - width) / 2 * np.c_[np.sin(turns), np.cos(turns)]
    axes = np.vstack(
        [path(middle - half, middle + half) for middle, half in zip(middles, halves, strict=True)]
    )
    rods = ndimage.gaussian_filter(1.0 * (distance((9 * length,) * 2, axes) < width / 2), 1)
    lengths = [curve.length for curve in search(rng.poisson(10 + 150 * rods)).curves]
    assert lengths == approx([length] * 25, rel=0.15)


@pytest.mark.parametrize(("width", "gap"), [(2, 14), (5, 24), (10, 50)])
def test_a_plain_gap_is_not_bridged(width, gap):
    lines = [((40, 20), (50, 130 - gap / 2)), ((51, 130 + gap / 2), (60, 240))]
    assert whole(search(noisy(drawn((100, 260), lines, width), 0.05))).parts == 2


@pytest.mark.parametrize("opening", [26, 40, 70])
@pytest.mark.parametrize("width", [3, 5])
def test_a_sharp_kink_is_no_fork(width, opening):
    corners = (80 + opening, 127), (80, 30), (80 - opening, 127)
    (curve,) = search(noisy(drawn((160, 160), [corners], width), 0.05)).curves
    assert curve.length == approx(2 * np.hypot(opening, 97), rel=0.07)


@pytest.mark.parametrize("period", [20, 30])
def test_a_tight_wave_is_followed(period):
    x = np.linspace(20, 236, 4000)
    wave = np.c_[64 + 10 * np.sin(2 * np.pi * x / period), x]
    network = whole(search(noisy(gaussian(distance((128, 256), wave), 3), 0.05)))
    assert (network.length, network.width) == approx((np.hypot(*np.diff(wave.T)).sum(), 3), rel=0.15)


@pytest.mark.parametrize("pitch", [8, 11])
def test_a_fine_clear_mesh_is_no_noise(pitch):
    mesh = gaussian(np.abs(np.indices((20 * pitch,) * 2) % pitch - 4).min(axis=0), 2)
    assert whole(search(noisy(mesh, 0.1))).loops == approx(19**2, rel=0.03)


@seeds
def test_widths_do_not_swell_at_crossings(seed, tmp_path):
    found = search(noisy(fibres(seed), 0.1))
    found.save(tmp_path / "fibres.swc")
    assert found.to_dataframe().width.max() < 10
    assert not np.loadtxt(tmp_path / "fibres.swc")[:, 1].any()  # no soma


@pytest.mark.parametrize("contrast", [0.3, 0.1])
def test_a_clear_faint_line_is_kept_beside_bright_ones(contrast):
    bright = drawn((200, 300), [((y, 0), (y + 20, 299)) for y in (20, 50, 80)], 4)
    found = search(noisy(bright + contrast * drawn((200, 300), [((140, 0), (170, 299))], 4), 0.01))
    assert [curve.length for curve in found.curves] == approx([301] * 4, rel=0.03)


@seeds
def test_a_long_streak_fainter_than_the_noise_is_found(seed):
    found = search(noisy(band((200, 400), 7), 1.2, seed))
    assert whole(found).length == approx(402, rel=0.1)
    assert np.abs(found.points[:, 0] - 80 - found.points[:, 1] / 10).max() < 5


def test_bandwidths_choose_the_lines_of_about_twice_their_width():
    row = np.indices((340, 340))[0]
    image = sr.Image(noisy(gaussian(row - 40, 3) + gaussian(row - 90, 12) + gaussian(row - 230, 48), 0.05))
    for bandwidths, widths in ([1.5], [3]), ([6], [12]), ([24], [48]), ([1.5, 24], [3, 48]):
        found = sr.find_filaments(image, bandwidths=bandwidths)
        assert sorted(curve.width for curve in found.curves) == approx(widths, rel=0.15)


LINE = drawn((400, 400), [((80, 40), (320, 360))], 4)


@pytest.mark.parametrize("quality", [50, 75, 90])
@pytest.mark.parametrize("deviation", [1, 4])
def test_a_jpeg_of_one_line_has_one_curve(deviation, quality):
    file = io.BytesIO()
    PIL.Image.fromarray(np.uint8(noisy(200 - 80 * LINE, deviation).round())).save(
        file, "JPEG", quality=quality
    )
    assert len(search(np.asarray(PIL.Image.open(file)), dark=True).curves) == 1


@pytest.mark.parametrize("dark", [False, True])
@pytest.mark.parametrize("flatness", [1500, 4000, 15000])
def test_the_steps_of_an_8_bit_gradient_are_no_lines(flatness, dark):
    ground = 160 - ((np.indices(LINE.shape) - 200) ** 2).sum(axis=0) / flatness
    pixels = np.uint8((ground + (-80 if dark else 80) * LINE).round())
    assert whole(search(pixels, dark=dark)).length == approx(404, rel=0.05)


@pytest.mark.parametrize(("count", "value"), [(20, 65535), (100, 0), (1, -3.4e38), (5, 1e30)])
def test_a_few_wild_pixels_change_no_measure(count, value):
    pixels = np.float32(noisy(500 + 30 * fibres(0), 3))
    clean = whole(search(pixels))
    pixels[tuple(np.random.default_rng(1).integers(0, pixels.shape, (count, 2)).T)] = value
    wild = whole(search(pixels))
    assert (wild.length, wild.width) == approx((clean.length, clean.width), rel=0.03)


@pytest.mark.parametrize("fill", [0, 10, np.nan])
def test_a_blank_surround_adds_no_lines(fill):
    pixels = noisy(2 + fibres(1), 0.1)[30:210, 40:260]
    padded = np.pad(pixels, 60, constant_values=fill)
    assert whole(search(padded)).length == approx(whole(search(pixels)).length, rel=0.05)


@seeds
@pytest.mark.parametrize("turned", [False, True])
def test_offsets_of_whole_rows_or_columns_are_no_lines(turned, seed):
    pixels = noisy(LINE, 0.2, seed) + noisy(np.zeros((400, 1)), 0.1, 10 + seed)
    assert len(search(pixels.T if turned else pixels).curves) == 1


def test_photographs_that_are_transposed_or_cropped_keep_their_points(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "benchmarks" / "scoreboard")
    real_data("photos")
    import real

    shares = []
    for make in {name.split("_")[0]: make for name, make in real.PHOTOS.items()}.values():
        scene = make(None)
        tree = KDTree(search(scene.data, dark=scene.dark).points)
        transposed = search(scene.data.T, dark=scene.dark).points[:, ::-1]
        cropped = search(scene.data[3:, 5:], dark=scene.dark).points + np.array([3, 5])
        shares.append([np.mean(tree.query(points)[0] < 2) for points in (transposed, cropped)])
    assert np.mean(shares, axis=0).min() > 0.93


@pytest.mark.parametrize("shape", [(2, 2), (2, 300), (17, 5), (33, 47)], ids=str)
def test_a_tiny_picture_has_a_map_and_a_result(shape):
    pixels = noisy(np.zeros(shape), 1)
    assert sr.line_map(pixels).shape == shape
    assert search(pixels).curves == ()


def test_the_map_is_near_one_on_a_centre_line_and_near_zero_away_from_it():
    pixels = noisy(50 - 20 * LINE, 2)
    marks = sr.line_map(sr.Image(pixels, dark=True))
    assert (marks.dtype, marks.shape) == (np.float32, pixels.shape)
    assert np.median(marks[LINE > 0.98]) > 0.85
    assert marks[LINE < 0.01].max() < 0.2
    np.testing.assert_allclose(sr.line_map(7 - 1e-9 * pixels), marks, atol=1e-3)


def test_the_number_of_threads_changes_no_bit_of_the_map():
    pixels = noisy(np.tile(fibres(0), (4, 1)), 0.2)
    one, *others = (sr.line_map(pixels, threads=count) for count in (1, 2, 5))
    for other in others:
        np.testing.assert_array_equal(other, one)


def test_the_map_needs_an_image():
    with pytest.raises(ValueError, match="not samples"):
        sr.line_map(sr.KDE(np.eye(2), 1))


def test_the_command_writes_the_map_of_each_file(cli, refusal, tmp_path):
    pixels = np.float32(noisy(fibres(0), 0.1))
    for name in "ab":
        tifffile.imwrite(tmp_path / f"{name}.tif", pixels)
    cli("filaments", tmp_path / "a.tif", "--map", tmp_path / "map.tif")
    cli("filaments", tmp_path / "a.tif", tmp_path / "b.tif", "--map", tmp_path / "{name}-map.tif")
    for name in "map", "a-map", "b-map":
        np.testing.assert_array_equal(tifffile.imread(tmp_path / f"{name}.tif"), sr.line_map(pixels))
    assert "would be overwritten" in refusal("filaments", tmp_path / "a.tif", "--map", tmp_path / "a.tif")
    assert "must end in .tif" in refusal("filaments", tmp_path / "a.tif", "--map", tmp_path / "map.csv")
    assert "pixels of an image" in refusal("filaments", "--demo", "--map", tmp_path / "map.tif")
