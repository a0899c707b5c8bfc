"""The measures of what is found, against closed forms, at a signal-to-noise ratio of 10."""

import dask.array as da
import neurom
import numpy as np
import pytest
import skan
from scenes_of_pixels import distance, gaussian, path, search
from scipy.spatial import KDTree
from skimage.morphology import skeletonize

import stableridge as sr

turns = pytest.mark.parametrize("degrees", [0, 17, 45, 110])
T = np.linspace(-1, 1, 1500)


def noisy(pixels, deviation=0.1, seed=0):
    return pixels + np.random.default_rng(seed).normal(0, deviation, pixels.shape)


def drawn(lines, degrees, side=220):
    """Lines of x and y about the middle, 4.7 wide and 1 high, turned from x towards y."""
    z = (np.vstack(lines) @ [1, 1j]) * np.exp(1j * np.radians(degrees))
    return search(
        noisy(gaussian(distance((side, side), np.c_[z.imag, z.real] + side / 2), 4.7), seed=degrees)
    )


def apart(a, b):
    return np.abs((np.asarray(a) - b + 90) % 180 - 90)


def length_of(points):
    return np.linalg.norm(np.diff(points, axis=0), axis=1).sum()


@turns
def test_a_line(degrees):
    found = drawn([np.c_[200 * T, 0 * T]], degrees)
    (branch,) = found.to_dataframe("branch").itertuples()
    assert branch.length == pytest.approx(
        220 / np.abs([np.cos(np.radians(degrees)), np.sin(np.radians(degrees))]).max(), rel=0.02
    )
    assert (branch.tortuosity, branch.contrast) == (pytest.approx(1, abs=0.005), pytest.approx(1, rel=0.1))
    assert apart(branch.orientation, degrees) < 0.5
    assert np.quantile(apart(found.to_dataframe()["orientation"], degrees), 0.9) < 2
    assert branch.curvature < 1 / 300
    assert found.to_dataframe("network").loc[0, ["alignment", "length_density"]].tolist() == pytest.approx(
        [1, branch.length / 220**2], rel=0.005
    )


@turns
@pytest.mark.parametrize("radius", [45, 85])
def test_an_arc(radius, degrees):
    (branch,) = (
        drawn([radius * np.c_[np.sin(2 * T), np.cos(2 * T)]], degrees).to_dataframe("branch").itertuples()
    )
    # A round end is at half height 2.35 beyond its line.
    half = 2 + 2.35 / radius
    assert (branch.length, branch.tortuosity) == pytest.approx(
        (2 * half * radius, half / np.sin(half)), rel=0.02
    )
    assert branch.curvature == pytest.approx(1 / radius, rel=0.1)


@turns
def test_a_sine_wave(degrees):
    x, k = 90 * T, 2 * np.pi / 90
    wave = np.c_[x, 10 * np.cos(k * x)]
    (branch,) = drawn([wave], degrees).to_dataframe("branch").itertuples()
    length = length_of(wave) + 4.7
    assert (branch.length, branch.tortuosity) == pytest.approx((length, length / 184.7), rel=0.02)
    assert branch.curvature == pytest.approx(8 * np.arctan(10 * k) / length_of(wave), rel=0.1)
    assert apart(branch.orientation, degrees) < 2


@pytest.mark.parametrize("spacing", [(1, 1, 1), (2, 0.8, 1)], ids=str)
@pytest.mark.parametrize("axis", [0, 2])
def test_a_helix_in_oblong_voxels(axis, spacing):
    helix = np.roll(np.c_[48 + 48 * T, 30 + 20 * np.cos(6 * T), 30 + 20 * np.sin(6 * T)], axis, axis=1)
    shape = tuple(np.ceil(np.roll([96, 60, 60], axis) / spacing).astype(int))
    places = np.moveaxis(np.indices(shape), 0, -1) * spacing
    away = KDTree(helix[::3]).query(places, distance_upper_bound=9)[0]
    found = search(noisy(gaussian(away, 4.7)), spacing=spacing)
    (branch,) = found.to_dataframe("branch").itertuples()
    _, u, v = np.roll(found.points, -axis, axis=1).T - 30
    assert branch.length == pytest.approx(np.ptp(np.unwrap(np.arctan2(v, u))) * np.hypot(20, 8), rel=0.02)
    assert (branch.curvature, branch.contrast) == pytest.approx((20 / (20**2 + 8**2), 1), rel=0.1)
    if axis == 0:
        assert found.to_dataframe()["elevation"].median() == pytest.approx(
            np.degrees(np.arctan2(8, 20)), abs=2
        )


@turns
@pytest.mark.parametrize("fork", [60, 120])
def test_a_y(fork, degrees):
    arms = [
        path((0, 0), (80 * np.cos(turn), 80 * np.sin(turn)))
        for turn in np.radians([180, fork / 2, -fork / 2])
    ]
    found = drawn(arms, degrees)
    (junction,) = found.to_dataframe("junction").itertuples()
    assert (junction.degree, junction.least_angle, junction.greatest_angle) == pytest.approx(
        (3, fork, 180 - fork / 2), abs=5
    )
    assert found.to_dataframe("branch")["length"].sum() == pytest.approx(3 * 82.35, rel=0.02)


def lattice():
    return [path((-75, at), (75, at))[:, ::way] for at in (-50, 0, 50) for way in (1, -1)]


@turns
def test_a_lattice(degrees):
    found = drawn(lattice(), degrees)
    (whole,) = found.to_dataframe("network").itertuples()
    assert (whole.curves, whole.branches, whole.junctions, whole.ends, whole.parts, whole.loops) == (
        6,
        24,
        9,
        12,
        1,
        4,
    )
    assert (whole.length, whole.alignment) == (pytest.approx(6 * 154.7, rel=0.02), pytest.approx(0, abs=0.02))
    np.testing.assert_allclose(
        found.to_dataframe("junction")[["least_angle", "greatest_angle"]], [[90, 180]] * 9, atol=5
    )
    np.testing.assert_allclose(found.to_dataframe("branch").query("kind == 'link'")["length"], 50, rtol=0.02)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("degrees", [0, 22])
def test_on_a_clean_mask_the_counts_are_skans(degrees):
    combs = [
        path((-90, 0), (90, 0)),
        *(path((x, 0), (x + 15, side * 60)) for x, side in [(-60, 1), (-20, -1), (20, 1), (55, -1)]),
    ]
    z = (np.vstack(combs) @ [1, 1j]) * np.exp(1j * np.radians(degrees))
    mask = distance((220, 220), np.c_[z.imag, z.real] + 110) < 2.5
    theirs, (ours,) = skan.Skeleton(skeletonize(mask)), search(mask).to_dataframe("network").itertuples()
    assert (ours.branches, ours.junctions) == (theirs.n_paths, (theirs.degrees > 2).sum()) == (9, 4)


@pytest.mark.parametrize("dark", [False, True])
def test_contrast_is_in_the_pixels_values(dark):
    line = noisy(gaussian(np.indices((60, 200))[0] - 30.3, 6))
    (curve,) = search(900 + (-50 if dark else 50) * line, dark=dark, spacing=0.3).curves
    assert curve.contrast == pytest.approx(50, rel=0.1)


@pytest.mark.parametrize("ndim", [2, 3, 4])
def test_among_samples_contrast_is_weight_per_unit_of_volume(ndim):
    rng = np.random.default_rng(0)
    rows = np.c_[rng.uniform(0, 10, 6000), rng.normal(0, 0.1, (6000, ndim - 1))]
    (curve,) = sr.find_filaments(rows, weights=np.full(6000, 3.0)).curves
    assert curve.contrast == pytest.approx(1800 / (0.1 * np.sqrt(2 * np.pi)) ** (ndim - 1), rel=0.1)


Z, Y, X = np.indices((44, 44, 100))
RADIUS = np.hypot(Z - 21.7, Y - 22.2)


@pytest.mark.parametrize("narrowest", [5, 8])
def test_a_narrowing_has_its_own_width(narrowest):
    wall = 6 - (6 - narrowest / 2) * np.exp(-((X - 50) ** 2) / 50)
    (curve,) = search(noisy(np.clip(wall + 0.5 - RADIUS, 0, 1), 0.03)).curves
    assert (curve.widths.min(), curve.width) == (
        pytest.approx(narrowest, abs=1.5),
        pytest.approx(12, rel=0.05),
    )


@pytest.mark.parametrize("diameter", [6, 10, 16])
def test_a_solid_round_tube_has_its_diameter_its_volume_and_its_height(diameter):
    (curve,) = search(noisy(np.clip(diameter / 2 + 0.5 - RADIUS, 0, 1), 0.05)).curves
    assert (curve.width, curve.mass) == pytest.approx((diameter, 100 * np.pi * diameter**2 / 4), rel=0.05)
    assert curve.contrast == pytest.approx(1, rel=0.1)


@pytest.mark.parametrize("seed", range(3))
def test_a_scanned_trunk_is_as_wide_as_its_diameter(seed):
    rng = np.random.default_rng(seed)
    turn = rng.uniform(0, 2 * np.pi, 8000)
    bark = np.c_[0.15 * np.cos(turn), 0.15 * np.sin(turn), rng.uniform(0, 4, 8000)]
    (curve,) = sr.find_filaments(rng.normal(bark, 0.003)).curves
    assert (curve.width, curve.mass) == pytest.approx((0.3, 8000), rel=0.1)


SOMA, FORK = np.array([15, 45, 45]), np.array([15, 20, 42])
TIPS = np.array([(15, 5, 40), (12, 80, 15), (18, 75, 85), (15, 8, 75)])


def neuron(radius, seed=0):
    """Three dendrites 2.9 wide leave a soma, and one has a side branch at 77°."""
    arms = np.vstack([*(path(SOMA, tip) for tip in TIPS[:3]), path(FORK, TIPS[3])])
    soma = np.clip(radius + 0.5 - distance((30, 90, 90), [SOMA]), 0, 1)
    cell = np.maximum(np.exp(-(distance((30, 90, 90), arms) ** 2) / 3), soma)
    return search(np.random.default_rng(seed).poisson(10 + 100 * cell))


def saved(found, folder, **options):
    found.save(folder / "cell.swc", **options)
    nodes = np.loadtxt(folder / "cell.swc")
    return nodes[:, 1], nodes[:, [4, 3, 2]], nodes[:, 6].astype(int) - 1


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("radius", [4.5, 7])
def test_a_saved_neuron_has_its_soma_its_neurites_and_its_angles(tmp_path, radius, seed):
    types, places, parents = saved(neuron(radius, seed), tmp_path)
    assert (types[parents < 0].tolist(), types.sum()) == ([1], 1)
    assert np.linalg.norm(places[0] - SOMA) < radius / 3
    assert np.linalg.norm(places[1:] - places[parents[1:]], axis=1).min() > 1e-6
    (fork,) = np.flatnonzero(np.bincount(parents[1:])[1:] > 1) + 1
    a, b = (step / np.linalg.norm(step) for step in places[parents == fork] - places[fork])
    assert np.degrees(np.arccos(a @ b)) == pytest.approx(77, abs=15)
    cell = neurom.load_morphology(tmp_path / "cell.swc")
    assert (len(cell.neurites), cell.soma.radius) == (3, pytest.approx(radius, rel=0.15))
    outside = np.linalg.norm(TIPS - [SOMA, SOMA, SOMA, FORK], axis=1).sum() - 3 * radius + 4 * 1.45
    assert neurom.get("total_length", cell) == pytest.approx(outside, rel=0.04)


def test_a_chosen_root_roots_the_tree_and_is_a_soma_only_in_one(tmp_path):
    found = neuron(7)
    types, places, _ = saved(found, tmp_path, root=TIPS[1])
    assert (types.sum(), np.linalg.norm(places[0] - TIPS[1]) < 1) == (0, True)
    assert saved(found, tmp_path, root=SOMA + 2)[0][0] == 1


def test_a_crossing_is_no_soma(tmp_path):
    assert not saved(drawn(lattice(), 17), tmp_path)[0].any()


def test_sample_reads_across_the_curve_towards_its_turned_tangent():
    row, column = np.indices((60, 100)) * np.reshape([0.5, 2.0], (2, 1, 1))
    found = search(gaussian(row - 14.2, 3), spacing=(0.5, 2))
    forwards = np.sign(found.points[-1, 1] - found.points[0, 1])
    np.testing.assert_allclose(
        found.sample(row, [-3, 0, 2]), [14.2 + forwards * np.array([-3, 0, 2])] * len(found.points), atol=0.02
    )
    np.testing.assert_allclose(
        found.sample(da.from_array(column, chunks=20)), found.points[:, 1].clip(0, 198)
    )
    assert np.isnan(found.sample(row, 20)).all()
    assert np.isnan(found.sample(np.ma.masked_all(row.shape))).all()
    with pytest.raises(ValueError, match=r"array has shape \(100, 60\), but the image has \(60, 100\)"):
        found.sample(row.T)


def test_in_a_volume_sample_gives_the_mean_around_a_circle():
    profiles = search(gaussian(RADIUS, 5)).sample(RADIUS + Y, [3, 6, -6])
    np.testing.assert_allclose(np.nanmedian(profiles, axis=0), 22.2 + np.array([3, 6, 6]), atol=0.05)


def test_labels_mark_the_pixels_within_half_a_width_with_the_nearest_branch():
    found = drawn(lattice(), 17)
    labels, nearest = found.to_labels("curve"), found.project(np.indices((220, 220)).reshape(2, -1).T)
    assert (
        labels.ravel()[nearest.distance < 1.7] == nearest.curve[nearest.distance < 1.7] + 1
    ).mean() > 0.995
    assert np.count_nonzero(labels) == pytest.approx((nearest.distance < 2.35).sum(), rel=0.06)
    assert not labels.ravel()[nearest.distance > 8].any()
    assert [found.to_labels(per).max() for per in ("branch", "part")] == [24, 1]


@pytest.mark.filterwarnings("ignore:the file gives")
def test_labels_are_saved_with_their_spacing_and_are_lazy_for_a_dask_array(tmp_path):
    found = search(da.from_array(gaussian(RADIUS, 5), chunks=30), spacing=(2, 1, 1))
    labels = found.to_labels()
    assert (type(labels), labels.chunksize) == (da.Array, (30, 30, 30))
    found.save(tmp_path / "a.tif")
    np.testing.assert_array_equal(
        pytest.importorskip("tifffile").imread(tmp_path / "a.tif"), labels.compute()
    )
    assert sr.read(tmp_path / "a.tif").spacing.tolist() == [2, 1, 1]
    assert labels.sum().compute() == pytest.approx(100 * np.pi * found.curves[0].width ** 2 / 8, rel=0.15)
