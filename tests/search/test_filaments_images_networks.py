"""Whole networks in images: at any scale, in a crowd, through crossings, and with nothing added."""

import networkx
import numpy as np
import pytest
from scenes_of_pixels import correlated, distance, gaussian, honeycomb, path, search
from scenes_of_samples import covered
from scipy.spatial import KDTree

seeds = pytest.mark.parametrize("seed", range(3))


def noise(shape, deviation, seed=0):
    return np.random.default_rng(seed).normal(0, deviation, shape)


@pytest.mark.parametrize(("side", "radius"), [(15, 4), (21, 6), (31, 8)])
@pytest.mark.parametrize("axis", [0, 2])
@pytest.mark.parametrize("labels", [False, True])
def test_a_tube_is_found_in_a_volume_cropped_around_it(side, radius, axis, labels):
    z, y, x = np.indices((side, side, 120))
    mask = (np.hypot(z - side // 2, y - side // 2) < radius) & (abs(x - 60) < 50)
    (curve,) = search(np.swapaxes(mask, 2, axis), labels=labels).curves
    assert curve.length == pytest.approx(99, abs=5)


@pytest.mark.parametrize("step", [1, 2])
@pytest.mark.parametrize("depth", [10, 16])
def test_a_vessel_as_thick_as_its_stack_is_found(depth, step):
    z, y, x = np.indices((depth // step, 80, 120))
    offset = np.hypot(step * z - (depth - step) / 2, y - 35 - x / 10)
    (curve,) = search((offset < depth / 2) + noise(z.shape, 0.1), spacing=(step, 1, 1)).curves
    assert curve.length == pytest.approx(120, abs=4)
    assert np.abs(curve.points[:, 1] - 35 - curve.points[:, 2] / 10).max() < 1.5


@pytest.mark.parametrize("width", [10, 20, 40])
@pytest.mark.parametrize("labels", [False, True])
def test_the_centre_line_of_a_thick_bar_reaches_its_ends(width, labels):
    mask = np.zeros((120, 400), np.uint8)
    mask[40 : 40 + width, 40:360] = 255
    (curve,) = search(mask, labels=labels).curves
    assert curve.length == pytest.approx(320, abs=8)


@seeds
@pytest.mark.parametrize("step", [0.5, 1.0, 2.0])
def test_fibres_apart_in_each_plane_stay_apart_when_the_planes_are_far_apart(step, seed):
    spacing = (step, 0.2, 0.2)
    z, y, _ = np.indices((int(16 / step), 60, 100)) * np.reshape(spacing, (3, 1, 1, 1))
    fibres = sum(np.exp(-((z - 8) ** 2) / 2 - (y - at) ** 2 / 0.125) for at in (5, 7))
    curves = search(np.random.default_rng(seed).poisson(10 + 100 * fibres), spacing=spacing).curves
    assert sorted(np.median(curve.points[:, 1]) for curve in curves) == pytest.approx([5, 7], abs=0.2)


@pytest.mark.parametrize("deviation", [0, 0.03, 0.1])
@pytest.mark.parametrize("cell", [14, 22])
def test_every_wall_of_a_honeycomb_is_found_and_its_cells_close(cell, deviation):
    pixels, walls, centres = honeycomb(np.random.default_rng(0), cell, 0.1, 160)
    found = search(pixels + noise(pixels.shape, deviation))
    assert covered(found, walls[(abs(walls - 80) < 75).all(axis=1)], 2) > 0.95
    graph = found.to_networkx()
    loops = graph.number_of_edges() - len(graph) + networkx.number_connected_components(graph)
    assert loops >= 0.95 * (abs(centres - 79.5) < 80 - 0.8 * cell).all(axis=1).sum()


@seeds
@pytest.mark.parametrize(("cell", "deviation"), [(22, 0.1), (30, 0.2)])
def test_each_loop_of_a_honeycomb_is_a_cell(cell, deviation, seed):
    pixels, _, centres = honeycomb(np.random.default_rng(seed), cell, 0.1, 200)
    network = search(pixels + noise(pixels.shape, deviation, seed)).to_dataframe("network")

    def cells(margin):
        """Those that keep so far inside the picture. One whose wall is on the border may go either way."""
        low, high = margin, 199 - margin
        border = path((low, low), (low, high), (high, high), (high, low), (low, low))
        inside = np.flatnonzero((abs(centres - 99.5) < 100).all(axis=1))
        return np.setdiff1d(inside, KDTree(centres).query(border)[1]).size

    assert cells(4) <= network["loops"].item() <= cells(-2)


@seeds
def test_little_of_a_dense_network_at_three_times_the_noise_is_false(seed):
    pixels, walls, _ = honeycomb(np.random.default_rng(seed), 22, 0.35, 250)
    found = search(pixels + noise(pixels.shape, 1 / 3, seed))
    assert np.mean(KDTree(walls).query(found.points)[0] > 2) <= 0.05
    assert covered(found, walls[(abs(walls - 125) < 120).all(axis=1)], 2) > 0.9


def braided_river():
    x = np.arange(600.0)
    braids = [(-45, 40, 0, 9), (-12, 47, 3, 14), (20, 37, 0.5, 7), (50, 52, 4, 12)]
    axes = [np.c_[200 + side + 32 * np.sin(x / rate + phase), x] for side, rate, phase, _ in braids]
    channels = [distance((400, 600), axis) < braid[3] for axis, braid in zip(axes, braids, strict=True)]
    return np.any(channels, axis=0), axes


def test_every_channel_of_a_braided_river_has_a_centre_line():
    mask, axes = braided_river()
    found = search(mask)
    assert min(covered(found, axis, 20) for axis in axes) > 0.95


def beaded_twigs(rng):
    shape = (24, 120, 160)
    twigs = [
        path((12, 60, x), (12 + rng.uniform(-6, 6), 60 + side * rng.uniform(16, 30), x + 10))
        for x, side in zip(range(20, 140, 10), [1, -1] * 6, strict=True)
    ]
    beads = np.exp(-(distance(shape, np.vstack([twig[::-32] for twig in twigs])) ** 2) / 6)
    fibres = np.exp(-(distance(shape, np.vstack([path((12, 60, 0), (12, 60, 159)), *twigs])) ** 2) / 3)
    return search(rng.poisson(80 * fibres + 300 * beads).clip(0, 255)), np.vstack(twigs)


@seeds
def test_short_beaded_twigs_on_a_black_ground_are_found(seed):
    found, twigs = beaded_twigs(np.random.default_rng(seed))
    assert covered(found, twigs, 2.5) > 0.9


@pytest.mark.parametrize("seed", range(10))
def test_beaded_twigs_make_one_tree_with_their_trunk(seed):
    assert networkx.is_tree(beaded_twigs(np.random.default_rng(seed))[0].to_networkx())


@seeds
def test_lines_that_only_pass_near_each_other_are_not_linked(seed):
    lines = [path((30, 0), (30, 159)), path((44, 60), (119, 80)), path((44, 110), (119, 130))]
    found = search(gaussian(distance((120, 160), np.vstack(lines)), 3.5) + noise((120, 160), 0.08, seed))
    assert (len(found.curves), found.junctions) == (3, ())


@pytest.mark.parametrize("apart", [50, 70, 90])
def test_two_rings_that_cross_are_two_rings(apart):
    row, column = np.indices((200, 260))
    rings = sum(gaussian(np.hypot(row - 100, column - 130 + side * apart / 2) - 60, 7) for side in (1, -1))
    curves = search(rings + noise(row.shape, 0.03)).curves
    assert [curve.length for curve in curves] == pytest.approx([120 * np.pi] * 2, rel=0.03)
    assert all(curve.closed for curve in curves)


@pytest.mark.parametrize("pitch", [16, 24])
@pytest.mark.parametrize("meeting", [np.max, np.sum], ids=["opaque", "clear"])
def test_threads_run_straight_through_square_crossings(meeting, pitch):
    threads = meeting(np.exp(-((np.indices((192, 192)) % pitch - pitch / 2) ** 2) / 4.5), axis=0)
    curves = search(threads + noise(threads.shape, 0.03)).curves
    assert max(np.ptp(curve.points, axis=0).min() for curve in curves) < 5
    assert len(curves) == 2 * 192 // pitch


@pytest.mark.parametrize("degrees", [20, 30, 45])
@pytest.mark.parametrize("meeting", [np.max, np.sum], ids=["opaque", "clear"])
def test_a_curve_leaves_a_shallow_crossing_on_its_own_line(meeting, degrees):
    row, column = np.indices((140, 240)) - np.reshape([69.7, 120], (2, 1, 1))
    turns = np.radians([degrees / 2, -degrees / 2])
    lines = meeting([gaussian(row * np.cos(turn) - column * np.sin(turn), 4) for turn in turns], axis=0)
    spans = [curve.points[-1] - curve.points[0] for curve in search(lines + noise(row.shape, 0.05)).curves]
    assert sorted(rise / run for rise, run in spans) == pytest.approx(np.tan(turns[::-1]), abs=0.02)


@pytest.mark.parametrize("shape", [(30, 200, 200), (400, 400)], ids=str)
@pytest.mark.parametrize("offset", [1, 2])
def test_noise_that_is_mostly_clipped_to_black_has_no_filaments(offset, shape):
    """As a confocal microscope records it, with its offset turned down."""
    haze = correlated(np.random.default_rng(0), shape, (0.5, 1, 1)[-len(shape) :])
    pixels = np.clip(8 * (haze - offset), 0, 255).astype("u1")
    assert not search(pixels, spacing=(3, 1, 1)[-len(shape) :]).curves


NOISES = {
    "white": lambda line, rng: rng.normal(line, 0.3),
    "mottled": lambda line, rng: rng.normal(line + 0.15 * correlated(rng, line.shape, 2), 0.02),
    "photons": lambda line, rng: rng.poisson(1 + 6 * line),
}


@pytest.mark.parametrize("kind", NOISES)
@pytest.mark.parametrize("ring", [False, True])
def test_a_lone_line_seldom_gets_a_false_twig(ring, kind):
    row, column = np.indices((200, 256))
    line = gaussian(np.hypot(row - 100, column - 128) - 70 if ring else row - 60 - column / 4, 5)
    counts = [len(search(NOISES[kind](line, np.random.default_rng(seed))).curves) for seed in range(20)]
    assert counts.count(1) >= 18


def test_curves_that_meet_share_the_junction_and_no_step_is_empty():
    pixels, *_ = honeycomb(np.random.default_rng(0), 22, 0.35, 200)
    found = search(pixels + noise(pixels.shape, 0.2))
    assert len(found.junctions) > 100
    for junction in found.junctions:
        assert all((found.curves[c].points == junction.point).all(axis=1).any() for c in junction.curves)
    assert min(np.linalg.norm(np.diff(curve.points, axis=0), axis=1).min() for curve in found.curves) > 0
