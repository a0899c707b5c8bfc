"""What real images have besides lines neither hides a filament nor passes for one."""

import numpy as np
import pytest
from scenes_of_pixels import COLUMN, ROW, SHAPE, across, correlated, gaussian, search, tube
from scenes_of_samples import assert_finite
from scipy import ndimage
from scipy.stats import poisson

# The chance that a true promise fails one comparison.
RISK = 1e-3
WIDTH = 5
LINE = gaussian(across(ROW, COLUMN), WIDTH)
RADIUS = np.hypot(ROW - 48, COLUMN - 64)


def white(rng):
    return rng.normal(0, 0.1, SHAPE)


def stars(rng):
    """Up to a hundred times as bright as the line, and clear of it."""
    places = [(12, 15), (20, 60), (14, 100), (30, 118), (70, 12), (84, 45), (76, 80), (86, 112)]
    heights = rng.permutation(np.geomspace(1, 100, len(places)))
    return sum(
        h * gaussian(np.hypot(ROW - r, COLUMN - c), 4) for h, (r, c) in zip(heights, places, strict=True)
    )


# Each takes the line, or zeros, to a picture of it.
FLAWS = {
    "ramp": lambda line, rng: line + white(rng) + 0.05 * ROW + 0.03 * COLUMN,
    "vignette": lambda line, rng: (3 + line) * gaussian(RADIUS, 200) + white(rng),
    "bowl": lambda line, rng: line + white(rng) + (RADIUS / 40) ** 2,
    "fine grain": lambda line, rng: line + 0.1 * correlated(rng, SHAPE, 1),
    "coarse grain": lambda line, rng: line + 0.05 * correlated(rng, SHAPE, 3),
    "photons": lambda line, rng: rng.poisson(20 + 50 * line),
    "few photons": lambda line, rng: rng.poisson(0.2 + 10 * line),
    "growing noise": lambda line, rng: line + white(rng) * np.geomspace(0.2, 2, SHAPE[1]),
    "no noise": lambda line, rng: line,
    "no noise, ramp": lambda line, rng: line + 0.05 * ROW + 0.03 * COLUMN,
    "no noise, bytes": lambda line, rng: (100 * line + 0.3 * ROW + 0.1 * COLUMN).astype(np.uint8),
    "zero-filled corners": lambda line, rng: (line + white(rng)) * (np.abs(across(ROW, COLUMN)) < 28),
    "zero-filled margin": lambda line, rng: (3 + line + white(rng)) * (ROW > 20),
    "hot pixels": lambda line, rng: (
        line + white(rng) + 30 * ((rng.random(SHAPE) < 0.002) & (np.abs(across(ROW, COLUMN)) > 2 * WIDTH))
    ),
    "masked corners": lambda line, rng: np.ma.masked_where(
        np.abs(across(ROW, COLUMN)) > 28, 3 + line + white(rng)
    ),
    "masked column": lambda line, rng: np.where(COLUMN == 70, np.nan, 3 + line + white(rng)),
    "masked at random": lambda line, rng: np.where(rng.random(SHAPE) < 0.2, np.nan, 3 + line + white(rng)),
    "clipped black": lambda line, rng: np.maximum(line + white(rng), 0),
    "saturated patch": lambda line, rng: np.minimum(
        line + white(rng) + 9 * gaussian(np.hypot(ROW - 8, COLUMN - 100), 25), 2
    ),
    "stars": lambda line, rng: line + white(rng) + stars(rng),
    "step": lambda line, rng: line + white(rng) + 5 * (ROW > 78),
    "edge of an organ": lambda line, rng: (
        line + white(rng) + ndimage.gaussian_filter(5.0 * (np.hypot(ROW - 130, COLUMN - 40) < 60), 2)
    ),
}
each_flaw = pytest.mark.parametrize("flaw", FLAWS)


@each_flaw
def test_a_line_is_found_whole_and_alone(flaw):
    others = 0
    for seed in range(2):
        found = search(FLAWS[flaw](LINE, np.random.default_rng(seed)))
        assert_finite(found)
        curve = found.curves[0]
        assert curve.length > 0.9 * SHAPE[1]
        assert curve.width == pytest.approx(WIDTH, rel=0.1)
        assert np.median(np.abs(across(*curve.points.T))) < 0.2
        others += len(found.curves) - 1
    assert others <= poisson.isf(RISK, 0.05 * 2)


@each_flaw
def test_a_flaw_is_no_filament(flaw):
    counts = [len(search(FLAWS[flaw](0 * LINE, np.random.default_rng(seed))).curves) for seed in range(3)]
    assert sum(counts) <= poisson.isf(RISK, 0.05 * 3), counts


def test_the_edge_of_a_zero_filled_margin_is_no_filament():
    assert search((3 + white(np.random.default_rng(0))) * (ROW > 20)).curves == ()


@pytest.mark.parametrize("height", [2, 10])
def test_a_saturated_line_has_its_centre_and_the_width_that_shows(height):
    (curve,) = search(np.minimum(height * LINE + white(np.random.default_rng(0)), 1)).curves
    assert curve.width == pytest.approx(WIDTH * np.sqrt(np.log2(2 * height)), rel=0.1)
    assert np.median(np.abs(across(*curve.points.T))) < 0.2


@pytest.mark.parametrize("height", [3, 30])
def test_a_line_runs_through_a_star(height):
    star = height * gaussian(np.hypot(ROW - 48.3, COLUMN - 64), 5)
    (curve,) = search(LINE + star + white(np.random.default_rng(0))).curves
    assert curve.length > 0.9 * SHAPE[1]


@pytest.mark.parametrize("outside", [0, np.nan])
@pytest.mark.parametrize("dark", [False, True])
def test_a_line_ends_at_the_rim_of_the_field_of_view_and_the_rim_is_none(dark, outside):
    pixels = np.where(RADIUS < 45, 3 + (-LINE if dark else LINE) + white(np.random.default_rng(0)), outside)
    (curve,) = search(pixels, dark=dark).curves
    assert curve.length == pytest.approx(90, abs=4 * WIDTH)
    assert np.abs(across(*curve.points.T)).max() < WIDTH / 2


def test_a_line_is_found_on_both_sides_of_a_hole_and_not_in_it():
    pixels = np.where(np.abs(COLUMN - 64) < 20, np.nan, 3 + LINE + white(np.random.default_rng(0)))
    found = search(pixels)
    assert [curve.length for curve in found.curves] == pytest.approx([45, 45], abs=WIDTH)
    assert np.abs(found.points[:, 1] - 64).min() > 20 - WIDTH


@pytest.mark.parametrize("kept", [20, 60, 110])
def test_how_far_a_line_runs_into_a_mask_does_not_depend_on_its_size(kept):
    found = search(np.where(np.less(COLUMN, kept), 3 + LINE + white(np.random.default_rng(0)), np.nan))
    assert found.points[:, 1].max() == pytest.approx(kept - 1, abs=2)


SOLID_FLAWS = {
    "grain": lambda line, rng: line + 0.1 * correlated(rng, line.shape, 1),
    "photons": lambda line, rng: rng.poisson(1 + 20 * line),
    "ramp": lambda line, rng: rng.normal(line + np.tensordot([0.1, 0, 0.05], np.indices(line.shape), 1), 0.1),
    "no noise": lambda line, rng: line,
    "masked": lambda line, rng: np.where(rng.random(line.shape) < 0.2, np.nan, rng.normal(3 + line, 0.1)),
}


@pytest.mark.parametrize("flaw", SOLID_FLAWS)
def test_a_tube_is_found_whole_and_alone(flaw):
    voxels, distance = tube((1, 0.3, 0.1), (32, 32, 32), width=WIDTH)
    (curve,) = search(SOLID_FLAWS[flaw](voxels, np.random.default_rng(0))).curves
    assert curve.length > 0.9 * 32
    assert curve.width == pytest.approx(WIDTH, rel=0.1)
    assert np.median(distance(curve.points)) < 0.2
