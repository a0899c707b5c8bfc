"""What find_filaments finds in images and volumes: its network, its measures, and its arguments."""

from itertools import product

import numpy as np
import pytest
from scenes_of_pixels import COLUMN, ROW, SHAPE, across, crossing, flat_top, gaussian, search, tube
from scenes_of_samples import FULL_WIDTH, assert_finite
from scipy import ndimage, special

import stableridge as sr

seeds = pytest.mark.parametrize("seed", range(3))


def noisy(pixels, deviation, seed=0):
    return pixels + np.random.default_rng(seed).normal(0, deviation, pixels.shape)


@seeds
@pytest.mark.parametrize("slopes", [(0.5, -0.3), (0, 0.7), (1, -1)], ids=str)
def test_crossing_fibres_run_through_one_junction(slopes, seed):
    row, column = np.indices((160, 200))
    lines = sum(np.exp(-((row - 80 - slope * (column - 100)) ** 2) / 8) for slope in slopes)
    found = search(noisy(lines, 0.03, seed))
    (junction,) = found.junctions
    assert np.hypot(*(junction.point - [80, 100])) < 2
    spans = [curve.points[-1] - curve.points[0] for curve in found.curves]
    assert sorted(rise / run for rise, run in spans) == pytest.approx(sorted(slopes), abs=0.03)
    assert min(abs(run) for _, run in spans) > 150


@seeds
def test_a_fork_has_one_junction(seed):
    trunk = gaussian(ROW - 30.3, 6)
    branch = gaussian(across(ROW + 18, COLUMN, slope=1.5), 4) * (ROW > 30)
    found = search(noisy(np.maximum(trunk, branch), 0.05, seed))
    (junction,) = found.junctions
    assert len(found.curves) == 2
    assert np.hypot(*(junction.point - [30.3, 64])) < 3  # within the trunk's half width


@seeds
def test_a_ring_is_one_closed_curve(seed):
    (curve,) = search(noisy(gaussian(np.hypot(ROW - 48, COLUMN - 60) - 30, 5), 0.1, seed)).curves
    assert curve.closed
    assert curve.length == pytest.approx(2 * np.pi * 30, rel=0.02)


@pytest.mark.parametrize("degrees", [0, 20, 45, 90])
@pytest.mark.parametrize("deviation", [1.5, 3])
def test_a_bar_has_its_own_length_width_and_mass(deviation, degrees):
    row, column = np.indices((160, 200)) - np.reshape([80, 100], (2, 1, 1))
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    bar = gaussian(cos * row - sin * column, FULL_WIDTH * deviation) * flat_top(sin * row + cos * column, 101)
    (curve,) = search(noisy(7 + bar, 0.03)).curves
    assert curve.length == pytest.approx(101, abs=4)
    assert curve.width == pytest.approx(FULL_WIDTH * deviation, rel=0.1)
    assert curve.mass == pytest.approx(bar.sum(), rel=0.1)
    assert curve.ends == ("faded", "faded")


LINES = [
    *product([gaussian], [2, 3, 5, 8, 13, 20, 30], ["level", "slope"]),
    # At 2 pixels this noise hides whether a top is flat, and a Gaussian of its variance is a fifth narrower.
    *product([flat_top], [3, 5, 8, 13, 20, 30], ["level", "slope"]),
]


@pytest.mark.parametrize(("profile", "width", "ground"), LINES)
def test_a_line_ten_times_the_noise_has_its_width_and_centre(profile, width, ground):
    shape = (max(96, 8 * width),) * 2
    offset = across(*np.indices(shape), shape)
    # This slope moves the crest of a Gaussian line by about a tenth of its width.
    pixels = profile(offset, width) + (0.5 * offset / width if ground == "slope" else 0)
    (curve,) = search(noisy(pixels, 0.1)).curves
    assert curve.length > 0.9 * shape[1]
    assert curve.width == pytest.approx(width, rel=0.1)
    assert np.median(np.abs(across(*curve.points.T, shape))) < max(0.2, 0.02 * width)


def test_a_thin_and_a_thick_line_come_out_once_each_with_their_widths():
    row = np.indices((200, 160))[0]
    found = search(noisy(gaussian(row - 40.3, 3) + gaussian(row - 130, 20), 0.1))
    assert sorted(curve.width for curve in found.curves) == pytest.approx([3, 20], rel=0.1)


def test_the_truth_is_within_two_errors_at_most_points_but_not_all():
    line = gaussian(across(ROW, COLUMN), 5)
    curves = [search(noisy(line, 0.2, seed)).curves[0] for seed in range(8)]
    ratios = np.concatenate([np.abs(across(*curve.points.T)) / curve.errors for curve in curves])
    assert 0.85 < np.mean(ratios < 2) < 1


def test_density_is_the_smoothed_image_and_steps_are_under_half_a_bandwidth():
    pixels = 5 + crossing(np.random.default_rng(0))
    found = search(pixels)
    assert len(found.curves) == 2
    assert_finite(found)
    for curve in found.curves:
        steps = np.linalg.norm(np.diff(curve.points, axis=0), axis=1)
        assert (steps < np.maximum(curve.bandwidths[1:], curve.bandwidths[:-1]) / 2).all()
        for point, h, density in zip(curve.points, curve.bandwidths, curve.density, strict=True):
            kernel = gaussian(np.hypot(ROW - point[0], COLUMN - point[1]), FULL_WIDTH * h)
            assert density == pytest.approx(np.average(pixels, weights=kernel), abs=1e-3)


@pytest.mark.parametrize("spacing", [(1, 1, 1), (2, 1, 1), (2.4, 0.8, 0.8), (1, 1, 2)], ids=str)
@pytest.mark.parametrize("way", [(1, 0, 0), (0, 0, 1), (1, 0.5, 0.3)], ids=str)
def test_a_tube_has_its_axis_length_and_width_whatever_the_shape_of_the_voxels(way, spacing):
    voxels, distance = tube(way, (36, 36, 36), spacing)
    (curve,) = search(noisy(voxels, 0.1), spacing=spacing).curves
    assert np.median(distance(curve.points)) < 0.2 * max(spacing)
    assert curve.length == pytest.approx(36 * np.linalg.norm(way), rel=0.1)
    assert curve.width == pytest.approx(5, rel=0.1)


@pytest.mark.parametrize("spacing", [(0.5, 1), (1, 0.5), (1.5, 0.5)], ids=str)
def test_a_ring_in_oblong_pixels_is_round_in_the_units_of_spacing(spacing):
    row, column = np.meshgrid(*(np.arange(0, 90, step) for step in spacing), indexing="ij")
    pixels = noisy(gaussian(np.hypot(row - 45, column - 45) - 30, 5), 0.1)
    (curve,) = search(pixels, spacing=spacing).curves
    assert np.median(np.abs(np.hypot(*(curve.points - 45).T) - 30)) < 0.2 * max(spacing)
    assert curve.length == pytest.approx(2 * np.pi * 30, rel=0.02)
    assert curve.width == pytest.approx(5, rel=0.1)


def test_bandwidths_min_length_and_domain_are_in_the_units_of_spacing():
    bars = gaussian(ROW - 30, 5) * flat_top(COLUMN - 64, 100) + gaussian(ROW - 70, 5) * flat_top(
        COLUMN - 64, 40
    )
    image = sr.Image(noisy(bars, 0.05), spacing=0.1)

    def lengths(**options):
        return [curve.length for curve in sr.find_filaments(image, **options).curves]

    assert lengths(bandwidths=0.2) == pytest.approx([10, 4], abs=0.4)
    assert lengths(min_length=6) == pytest.approx([10], abs=0.4)
    assert lengths(domain=sr.Box([5, 0], [9, 6.4])) == pytest.approx([2], abs=0.4)


def test_an_image_is_searched_at_its_own_bandwidth_or_else_at_a_ladder():
    pixels = crossing(np.random.default_rng(0))
    given = search(pixels, bandwidth=2)
    assert set(given.bandwidths) == set(given.curves[0].bandwidths) == {2}
    image = sr.Image(pixels)
    found = sr.find_filaments(image)
    ladder = found.bandwidths
    assert set(ladder) == {h for curve in found.curves for h in curve.bandwidths}
    assert image.bandwidth > 0  # choosing one for other calls leaves the ladder as it was
    assert list(sr.find_filaments(image).bandwidths) == list(ladder)


@pytest.mark.parametrize("width", [3, 6, 12])
def test_with_no_bandwidth_find_ridge_gets_one_that_suits_the_line(width):
    ridge = sr.find_ridge(sr.Image(noisy(gaussian(across(ROW, COLUMN), width), 0.1)))
    assert width / 5 < ridge.bandwidth < width
    assert ridge.curves[0].length > 0.9 * SHAPE[1]
    assert np.median(np.abs(across(*ridge.curves[0].points.T))) < 0.1 * width


@pytest.mark.parametrize("dark", [False, True])
@pytest.mark.parametrize("ndim", [2, 3])
def test_an_empty_result_says_if_dark_the_other_way_has_lines(ndim, dark):
    line = gaussian(across(ROW, COLUMN), 5) if ndim == 2 else tube((1, 0.5, 0.3), (30, 30, 30))[0]
    wrong = search(noisy(line if dark else -line, 0.1), dark=dark)
    assert wrong.curves == ()
    assert "dark the other way" in repr(wrong)
    assert "the other way" not in repr(search(noisy(0 * line, 0.1), dark=dark))


def test_a_blurred_bar_is_as_wide_as_the_image_shows_it():
    """Only our own smoothing is taken out, and not that of the lens."""
    offset = across(ROW, COLUMN, slope=0)
    (curve,) = search(noisy(ndimage.gaussian_filter(gaussian(offset, 4), 2), 0.03)).curves
    assert curve.width == pytest.approx(np.hypot(4, 2 * FULL_WIDTH), rel=0.1)


@pytest.mark.parametrize("arms", [4, 6])
def test_a_body_where_fibres_meet_is_weighed_once_and_roots_the_tree(arms, tmp_path):
    row, column = np.indices((200, 200)) - 99.7
    turns = 0.3 + np.arange(arms // 2) * 2 * np.pi / arms
    fibres = np.max([gaussian(row * np.cos(turn) + column * np.sin(turn), 4) for turn in turns], axis=0)
    body = 4 * gaussian(np.hypot(row, column), 24)
    found = search(noisy(fibres + body, 0.03))
    # A curve is as wide as the body only between its half maxima. Further out the body is a fibre's ground.
    core = special.erf(np.sqrt(np.log(2))) * body.sum()
    assert sum(curve.mass for curve in found.curves) == pytest.approx(fibres.sum() + core, rel=0.1)
    found.save(tmp_path / "cell.swc")
    nodes = np.loadtxt(tmp_path / "cell.swc")
    (root,) = nodes[nodes[:, 6] < 0]
    assert np.hypot(*(root[2:4] - 99.7)) < 12
