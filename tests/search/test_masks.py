"""A mask's curves have its parts and loops, and its lengths and widths."""

import numpy as np
import pytest
from pytest import approx  # noqa: PT013
from scenes_of_masks import ball, bar, blobs, capsule, places, topology, traced, way, whole, without_pinholes
from scipy import ndimage
from skimage.morphology import skeletonize

import stableridge as sr

AT = places((260, 260))
ANGLES = [0, 3, 10, 22.5, 30, 45, 58, 80, 90, 131]


def assert_length(length, expected):
    assert abs(length - expected) <= 0.01 * expected + 1


def assert_width(width, expected):
    assert abs(width - expected) <= max(0.05 * expected, 0.25)


def random_mask(shape, seed):
    rng = np.random.default_rng(seed)
    field = ndimage.gaussian_filter(rng.normal(size=shape), rng.choice([0, 0.6, 1, 2, 3]))
    return field > np.quantile(field, rng.uniform(0.25, 0.95)), rng.choice([1, 1, 0.4, 2.5], len(shape))


@pytest.mark.parametrize("shape", [(60, 70), (2, 90), (16, 20, 24), (2, 30, 30)], ids=str)
def test_parts_and_loops_are_those_of_a_random_mask(shape):
    for seed in range(60):
        mask, spacing = random_mask(shape, seed)
        found = traced(mask, spacing=spacing)
        network = whole(found)
        assert (network.parts + blobs(found), network.loops) == topology(mask), seed
        assert np.isfinite(found.to_dataframe()[["row", "column", "width", "curvature"]]).all(axis=None), seed
        for junction in found.junctions:
            assert all((found.curves[c].points == junction.point).all(axis=1).any() for c in junction.curves)


@pytest.mark.parametrize("width", [1, 2, 3, 5, 8, 15, 30])
def test_a_bar_has_its_length_width_and_area_at_any_angle(width):
    for degrees in ANGLES:
        mask = bar(AT, -90 * way(degrees), 90 * way(degrees), width)
        (curve,) = traced(mask).curves
        assert_length(curve.length, 180)
        # Along a diagonal, whole pixels cannot draw every width.
        assert_width(curve.width, mask.sum() / 180 if degrees == 45 else width)
        assert curve.mass == approx(mask.sum())
        # The nearest pixels would be off by a quarter. Near an axis, a bar shows no more than those do.
        off = np.abs((curve.points - np.argwhere(mask).mean(axis=0)) @ way(degrees + 90))
        assert np.median(off) < (0.25 if degrees == 3 else 0.1)


@pytest.mark.parametrize("width", [2, 6, 14])
def test_a_short_rod_reaches_from_tip_to_tip(width):
    for degrees in ANGLES:
        (curve,) = traced(capsule(AT, -2 * width * way(degrees), 2 * width * way(degrees), width)).curves
        assert_length(curve.length, 5 * width)


@pytest.mark.parametrize(("radius", "width"), [(15, 1), (15, 5), (30, 2), (30, 12), (100, 1), (90, 30)])
def test_a_ring_and_half_of_it_have_their_lengths_and_widths(radius, width):
    ring = np.abs(np.linalg.norm(AT, axis=-1) - radius) < width / 2
    (curve,) = traced(ring).curves
    assert curve.closed
    assert_length(curve.length, 2 * np.pi * radius)
    assert_width(curve.width, width)
    for degrees in 0, 20, 45:
        (half,) = traced(ring & (AT @ way(degrees) > 0)).curves
        assert_length(half.length, np.pi * radius)


@pytest.mark.parametrize("spacing", [(1, 1, 1), (2, 1, 1), (1.5, 0.5, 0.5), (1, 1, 2)], ids=str)
@pytest.mark.parametrize("width", [5, 10])
@pytest.mark.parametrize("axis", [(1, 0.5, 0.3), (0.2, 1, -0.7), (0.1, 0.13, 1)], ids=str)
def test_a_tube_has_its_length_and_width_whatever_the_voxels(axis, width, spacing):
    end = 30 * np.divide(axis, np.linalg.norm(axis))
    (curve,) = traced(bar(places((72, 72, 72), spacing), -end, end, width), spacing=spacing).curves
    assert curve.length == approx(60, abs=0.6 + max(spacing))
    assert_width(curve.width, width)


@pytest.mark.parametrize("degrees", [0, 25])
def test_a_flat_ribbon_is_one_curve_as_wide_as_the_disc_of_its_section(degrees):
    at = places((30, 100, 120))
    flat = bar(at[..., 1:], -45 * way(degrees), 45 * way(degrees), 16)
    (curve,) = traced(flat & (np.abs(at[..., 0] + 0.2 * at[..., 1:] @ way(degrees + 90)) < 2)).curves
    assert_length(curve.length, 90)
    assert_width(curve.width, 2 * np.sqrt(16 * 4 / np.pi))


def tree(at):
    ends = [
        ((0, -100), (0, 100), 12),
        ((0, -30), (-70, 20), 7),
        ((0, 20), (60, 70), 5),
        ((-35, -5), (-80, -40), 3),
    ]
    return np.any([capsule(at, *line) for line in ends], axis=0)


def test_padding_flips_and_units_change_no_measure():
    mask = tree(AT)
    expected = traced(mask).to_dataframe("branch").sort_values("length")[["length", "width"]].to_numpy()
    assert len(expected) == 7
    for same, unit in [
        (np.pad(mask, (7, 40)), 1),
        (mask[::-1], 1),
        (mask[:, ::-1], 1),
        (mask.T, 1),
        (mask, 3e-7),
    ]:
        table = traced(same, spacing=unit).to_dataframe("branch").sort_values("length")
        assert table[["length", "width"]].to_numpy() / unit == approx(expected, rel=0.02)


def test_the_number_of_threads_changes_no_bit():
    image = sr.Image(random_mask((300, 300), 2)[0])
    one, three = (sr.find_filaments(image, threads=count).to_dataframe() for count in (1, 3))
    assert len(one) > 1000
    assert one.equals(three)


@pytest.mark.parametrize("ndim", [2, 3])
@pytest.mark.parametrize("width", [6, 12, 24])
def test_a_rough_edge_grows_no_spur(width, ndim):
    at = places((40, 60, 140)[-ndim:])
    for seed in range(4):
        rough = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=at.shape[:-1]), 1.2)
        # Each bump reaches straight out from the axis, so that none closes a loop.
        off = (at - 0.1 * at[..., -1:])[..., :-1]
        radius = np.linalg.norm(off, axis=-1, keepdims=True)
        surface = np.concatenate([off * (width / 2 / radius), at[..., -1:]], axis=-1) - at[(0,) * ndim]
        bumps = ndimage.map_coordinates(rough / rough.std(), np.moveaxis(surface, -1, 0), order=1)
        mask = (radius[..., 0] < width / 2 + bumps * (0.3 + width / 25)) & (np.abs(at[..., -1]) < 60)
        (curve,) = traced(without_pinholes(mask)).curves
        assert curve.length == approx(121, rel=0.03)


@pytest.mark.parametrize("ndim", [2, 3])
@pytest.mark.parametrize("width", [1.5, 5, 11])
@pytest.mark.parametrize("degrees", [30, 50, 90])
def test_two_bars_run_through_one_junction(degrees, width, ndim):
    at = places((16, 180, 180)[-ndim:])
    ends = [np.r_[0, 80 * way(turn)][-ndim:] for turn in (17, 17 + degrees)]
    mask = without_pinholes(np.any([bar(at, -end, end, width + ndim - 2) for end in ends], axis=0))
    assert topology(mask) == (1, 0)
    found = traced(mask)
    (junction,) = found.junctions
    assert np.linalg.norm(junction.point + at[(0,) * ndim]) < 1.5
    assert [curve.length for curve in found.curves] == approx([160, 160], abs=2.6)
    assert sum(curve.mass for curve in found.curves) == approx(mask.sum(), rel=0.005)


@pytest.mark.parametrize("arms", [3, 5, 6])
def test_a_thick_star_has_one_junction(arms):
    mask = np.any([capsule(AT, (0, 0), 100 * way(10 + 360 * k / arms), 16) for k in range(arms)], axis=0)
    found = traced(mask)
    assert found.to_dataframe("junction").degree.tolist() == [arms]
    assert found.to_dataframe("branch").length.tolist() == approx([108] * arms, abs=2.1)


@pytest.mark.parametrize("degrees", [35, 60, 90])
def test_a_side_branch_starts_on_the_axis_of_its_trunk(degrees):
    mask = bar(AT, -100 * way(8), 100 * way(8), 12) | bar(AT, (0, 0), 90 * way(8 + degrees), 6)
    found = traced(without_pinholes(mask))
    for curve, length, width in zip(found.curves, (200, 90), (12, 6), strict=True):
        assert_length(curve.length, length)
        assert_width(curve.width, width)


@pytest.mark.parametrize("width", [1.5, 5, 11])
@pytest.mark.parametrize("degrees", [70, 90, 130])
def test_a_bent_bar_keeps_its_corner(degrees, width):
    mask = np.any([capsule(AT, (0, 0), 90 * way(17 + turn), width) for turn in (0, degrees)], axis=0)
    (curve,) = traced(without_pinholes(mask)).curves
    assert_length(curve.length, 180 + width)


@pytest.mark.parametrize("radius", [15, 25])
def test_a_round_bend_gets_no_corner(radius):
    bend = (np.abs(np.linalg.norm(AT, axis=-1) - radius) < 6) & (AT.min(axis=-1) > 0)
    arms = bar(AT, (radius, 0), (radius, -70), 12) | bar(AT, (0, radius), (-70, radius), 12)
    assert_length(traced(bend | arms).curves[0].length, 140 + np.pi * radius / 2)


@pytest.mark.parametrize("width", [1, 5, 21])
def test_a_square_frame_has_the_length_of_its_middle(width):
    mask = np.pad(np.pad(np.zeros((150, 150), bool), width, constant_values=True), 3)
    assert_length(traced(mask).curves[0].length, 4 * (150 + width))


@pytest.mark.parametrize(("width", "arm"), [(3, 6), (9, 13), (15, 19)])
def test_a_cross_with_short_arms_is_no_blob(width, arm):
    mask = np.zeros((2 * arm + width,) * 2, bool)
    mask[arm:-arm] = mask[:, arm:-arm] = True
    assert [curve.length for curve in traced(mask).curves] == approx([len(mask)] * 2, abs=1)


@pytest.mark.parametrize("spacing", [(1, 4), (1, 8), (5, 1)], ids=str)
def test_a_bar_in_oblong_pixels_stays_straight(spacing):
    for degrees in 0, 10, 45, 90:
        mask = bar(places((240, 240), spacing), -100 * way(degrees), 100 * way(degrees), 2 * max(spacing))
        assert traced(mask, spacing=spacing).curves[0].length == approx(200, abs=2 + max(spacing))


@pytest.mark.parametrize("shape", [(150, 150), (20, 30, 40)], ids=str)
def test_a_flip_changes_nothing_even_in_a_shapeless_mask(shape):
    mask = ndimage.gaussian_filter(np.random.default_rng(0).normal(size=shape), 3) > 0.01
    expected = traced(mask)
    for axis, side in enumerate(shape):
        points = traced(np.flip(mask, axis)).points.copy()
        points[:, axis] = side - 1 - points[:, axis]
        np.testing.assert_allclose(points, expected.points, atol=1e-9)


def test_a_skeleton_is_a_mask_too():
    thick = whole(traced(tree(AT)))
    thin = whole(traced(np.uint8(255) * skeletonize(tree(AT))))
    assert (thin.branches, thin.junctions) == (thick.branches, thick.junctions)
    assert thin.length == approx(thick.length, rel=0.06)  # it stops short of the five tips
    assert thin.width == approx(1, abs=0.25)


@pytest.mark.parametrize("gap", [1, 3, 30])
def test_no_gap_is_bridged(gap):
    mask = np.zeros((60, 200), bool)
    mask[10:19, 10:190] = mask[19 + gap : 28 + gap, 10:190] = True
    mask[:, 90 : 90 + gap] = False
    assert whole(traced(mask)).parts == 4


@pytest.mark.parametrize("side", [-1, 1])
@pytest.mark.parametrize("ndim", [2, 3])
def test_a_vessel_runs_straight_past_an_aneurysm(ndim, side):
    at = places((30, 70, 160)[-ndim:])
    middle = np.array([0, 11 * side, 5])[-ndim:]
    curve = traced((np.linalg.norm(at[..., :-1], axis=-1) < 5) | ball(at, middle, 20)).curves[0]
    assert np.abs(curve.points[:, -2] - 35.13).max() < 2
    assert_length(curve.length, 160)
    assert curve.ends == ("boundary", "boundary")


@pytest.mark.parametrize("ndim", [2, 3])
@pytest.mark.parametrize("width", [1.2, 3, 9, 24])
def test_a_ball_or_a_cube_is_a_blob(width, ndim):
    at = places((30,) * ndim)
    for mask in ball(at, 0, width), np.abs(at).max(axis=-1) < width / 2:
        found = traced(mask)
        assert found.curves == ()
        (blob,) = found.to_dataframe("candidate").itertuples()
        assert (blob.reason, blob.row, blob.column) == (
            "blob",
            *map(approx, np.argwhere(mask).mean(axis=0)[-2:]),
        )


def test_a_closed_cavity_is_filled():
    at = places((30, 30, 90))
    outer = capsule(at, (0, 0, -30), (0, 0, 30), 16)
    hollow = traced(outer & ~capsule(at, (0, 0, -30), (0, 0, 30), 10))
    assert hollow.to_dataframe().equals(traced(outer).to_dataframe())


@pytest.mark.parametrize("mask", [np.zeros((20, 30), bool), np.zeros((5, 6, 7), "u1"), np.zeros((9, 9))])
def test_an_empty_mask_gives_an_empty_result(mask):
    found = traced(mask)
    assert (found.curves, whole(found).length) == ((), 0)
    assert list(found.to_dataframe("branch"))[-1] == "label"


def test_min_length_domain_and_bandwidths_apply():
    image = sr.Image(bar(AT, (0, -100), (0, 100), 5) | bar(AT, (40, 0), (40, 30), 5))

    def lengths(**options):
        return [curve.length for curve in sr.find_filaments(image, **options).curves]

    assert lengths(false_alarms=1e-30) == approx([200, 30], abs=1)
    assert lengths(min_length=50) == approx([200], abs=1)
    assert lengths(domain=sr.Box([0, 0], [150, 100])) == approx([69.87], abs=2)  # to within a step
    wave = np.abs(AT[..., 0] - 3 * np.sin(AT[..., 1] / 4)) < 2
    assert traced(wave).curves[0].length > 285
    assert np.ptp(traced(wave, bandwidth=30).curves[0].points[3:-3, 0]) < 1
