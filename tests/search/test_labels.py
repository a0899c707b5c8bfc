"""Which images are segmentations, and how their labels are traced, joined and written."""

import json
import pickle

import dask.array
import meshio
import numpy as np
import PIL.Image
import pytest
from pytest import approx  # noqa: PT013
from scenes_of_masks import ball, bar, blobs, places, traced, way, whole
from scipy import ndimage
from skimage.morphology import skeletonize

import stableridge as sr
from helpers import real_data
from stableridge._cli import main
from stableridge._fields import stored

AT = places((140, 200))
TRUNK = bar(AT, -80 * way(10), 80 * way(10), 11)
TWIG = bar(AT, (0, 0), 60 * way(70), 6) & ~TRUNK
LABELS = np.uint8(7 * TRUNK + 200 * TWIG)
SLOPE = np.exp(-((AT @ way(100)) ** 2) / 8)


def noise(seed=0):
    return np.random.default_rng(seed).normal(size=TRUNK.shape)


def is_segmentation(pixels, **options):
    return "segmentation" in repr(traced(pixels, **options))


SEGMENTATIONS = {
    "bool": TRUNK,
    "bool noise": noise() > 0,
    "0 and 255": np.uint8(255) * TRUNK,
    "0.0 and 1.0": 1.0 * TRUNK,
    "1 and 2": np.uint8(1) + TRUNK,
    "halves": 0.5 * TRUNK,
    "labels": LABELS,
    "labels as floats": LABELS.astype(">f4"),
    "skeleton": np.uint8(skeletonize(LABELS > 0)),
    "skeleton in a solid": np.uint8(np.eye(30)[:, :, None] * np.eye(30)),
    "specks": np.uint8(TRUNK | (noise() > 2.5)),
    "components": ndimage.label(ndimage.gaussian_filter(noise(), 2) > 0.1)[0],
    "lumen in its wall": np.uint8(TRUNK) + bar(AT, -75 * way(10), 75 * way(10), 5),
    "missing pixels": np.where(AT[..., 0] > 50, np.nan, TRUNK),
    "masked pixels": np.ma.masked_where(AT[..., 0] > 50, LABELS),
}
PICTURES = {
    "noise": TRUNK + 0.1 * noise(),
    "sparse photons": np.random.default_rng(0).poisson(0.02 + 0.5 * SLOPE),
    "single photons": np.random.default_rng(0).poisson(0.01 + 0.2 * SLOPE).clip(0, 1),
    "more photons": np.random.default_rng(0).poisson(0.3 + 5 * SLOPE),
    "photons on black": np.random.default_rng(0).poisson(3 * TRUNK),
    **{f"noise over {level}": np.uint8(255) * (noise() + SLOPE > level) for level in (-1, 0, 0.7, 1.5, 2.5)},
    "no noise": SLOPE,
    "no noise, bytes": np.uint8(255 * SLOPE),
    "no noise, few levels": np.uint8(8 * np.exp(-((AT @ way(100)) ** 2) / 200)),
    "soft edges": np.uint8(255 * ndimage.uniform_filter(1.0 * TRUNK, 2)),
    "steps of a ramp": np.uint8(60 + AT[..., 1] / 10 + 50 * TRUNK),
}


@pytest.mark.parametrize("name", SEGMENTATIONS)
def test_a_segmentation_is_recognised(name):
    assert is_segmentation(SEGMENTATIONS[name])
    assert "taken as a picture" in repr(traced(SEGMENTATIONS[name], labels=False))


@pytest.mark.parametrize("name", PICTURES)
def test_a_picture_is_no_segmentation(name):
    assert not is_segmentation(PICTURES[name])


@pytest.mark.parametrize(
    ("pixels", "cause"), [(SLOPE, "have fractions"), (np.uint8(100 + 20 * noise()), "as a photograph")]
)
def test_values_that_are_no_labels_are_refused(pixels, cause):
    with pytest.raises(ValueError, match=cause):
        sr.Image(pixels, labels=True)


def test_declared_labels_are_trusted_however_rough():
    pixels = np.random.default_rng(0).integers(0, 4, (80, 90))
    assert {curve.label for curve in traced(pixels, labels=True).curves} == {1, 2, 3}


def test_under_dark_the_greatest_value_is_the_ground():
    found, expected = traced(255 - LABELS, dark=True), traced(LABELS)
    assert [curve.label for curve in found.curves] == [248, 55]
    np.testing.assert_array_equal(found.points, expected.points)


@pytest.mark.parametrize("label", [np.int8(-5), np.uint64(2**64 - 3), np.int64(864691135771677771)])
def test_any_label_is_kept_exactly(label):
    found = traced(np.where(TRUNK, label, np.where(TWIG, label - 1, 0).astype(label.dtype)))
    assert found.to_dataframe("curve").label.tolist() == [int(label), int(label) - 1]


def test_a_side_branch_meets_its_trunk_at_a_junction():
    found = traced(LABELS)
    assert [(curve.label, round(curve.width)) for curve in found.curves] == [(7, 11), (200, 6)]
    assert [curve.length for curve in found.curves] == approx([160, 60], abs=1.6)
    assert [curve.mass for curve in found.curves] == approx([TRUNK.sum(), TWIG.sum()], rel=0.005)
    assert found.to_dataframe("junction").degree.tolist() == [3]


@pytest.mark.parametrize("ndim", [2, 3])
@pytest.mark.parametrize("width", [1.5, 4, 12])
@pytest.mark.parametrize("degrees", [0, 20, 45])
def test_labels_end_to_end_meet_and_labels_side_by_side_do_not(degrees, width, ndim):
    at = places((30, 140, 140)[-ndim:])
    along, across = (np.r_[0, way(turn)][-ndim:] for turn in (degrees, degrees + 90))
    found = traced(bar(at, -60 * along, 60 * along, width) * (2 + np.digitize(at @ along, [-20, 25])))
    assert sorted(curve.label for curve in found.curves) == [2, 3, 4]
    assert (whole(found).parts, whole(found).loops, len(found.junctions)) == (1, 0, 2)
    assert whole(found.pruned(min_length=1)).length == approx(120, abs=2.2)
    found = traced(bar(at, -60 * along, 60 * along, 2 * width + 1) * (1 + (at @ across > 0)))
    assert (len(found.curves), found.junctions) == (2, ())


def test_three_labels_at_a_fork_make_one_junction_and_no_loop():
    arms = [bar(AT, (0, 0), 60 * way(turn), 10) | ball(AT, 0, 10) for turn in (15, 135, 255)]
    nearest = np.argmax([AT @ way(turn) for turn in (15, 135, 255)], axis=0)
    found = traced(np.any(arms, axis=0) * (1 + nearest))
    assert found.to_dataframe("junction").degree.tolist() == [3]
    assert [curve.length for curve in found.curves] == approx([60] * 3, abs=1.6)


def test_a_stubby_label_links_its_neighbours_and_a_ball_on_one_side_is_a_blob():
    labels = np.zeros((80, 120), "u1")
    labels[20:28, 10:110], labels[36:44, 10:110], labels[28:36, 50:58], labels[44:52, 80:88] = 1, 2, 3, 4
    found = traced(labels)
    assert [(curve.label, round(curve.length)) for curve in found.curves] == [(1, 100), (2, 100), (3, 16)]
    assert (whole(found).parts, blobs(found)) == (1, 1)


def test_stubby_labels_in_a_row_do_not_break_their_vessel():
    network = whole(traced(bar(AT, (0, -60), (0, 60), 8) * (1 + np.digitize(AT[..., 1], [-15, -5, 5, 15]))))
    assert (network.curves, network.parts, network.length) == (5, 1, approx(120, abs=2))


@pytest.mark.parametrize("degrees", [15, 25, 40])
def test_a_shallow_side_branch_is_joined(degrees):
    network = whole(traced(np.where(TRUNK, 1, 2 * bar(AT, -50 * way(10), 40 * way(10 + 2 * degrees), 7))))
    assert (network.parts, network.junctions, network.loops) == (1, 1, 0)


@pytest.mark.parametrize(
    ("pixels", "labels"),
    [(np.where(LABELS > 0, LABELS, np.nan), [7, 200]), (np.where(TRUNK, 1, np.nan), [1]), (-1 * TRUNK, [-1])],
)
def test_a_missing_or_zero_ground_need_not_be_the_least_value(pixels, labels):
    assert [curve.label for curve in traced(pixels).curves] == labels


def test_a_mask_that_looks_inverted_says_so():
    assert "dark the other way" in repr(traced(~TRUNK))
    assert "dark the other way" not in repr(traced(TRUNK))


@pytest.mark.parametrize("name", ["a.png", "a.tif"])
def test_a_palette_does_not_hide_the_labels(name, tmp_path):
    picture = PIL.Image.fromarray(np.uint8(TRUNK + 2 * TWIG))
    picture.putpalette([255, 255, 255, 128, 0, 0, 0, 128, 0])
    picture.save(tmp_path / name)
    assert [curve.label for curve in sr.find_filaments(sr.read(tmp_path / name)).curves] == [1, 2]


def test_a_saved_bool_array_is_a_mask(tmp_path):
    np.save(tmp_path / "a.npy", TRUNK)
    np.testing.assert_array_equal(sr.find_filaments(sr.read(tmp_path / "a.npy")).points, traced(TRUNK).points)


def test_a_label_across_a_ring_makes_two_loops():
    ring = np.abs(np.linalg.norm(AT, axis=-1) - 50) < 4
    network = whole(traced(np.where(ring, 1, 2 * bar(AT, -50 * way(30), 50 * way(30), 5))))
    assert (network.curves, network.parts, network.loops) == (2, 1, 2)
    assert network.length == approx(100 * np.pi + 100, rel=0.01)


@pytest.mark.parametrize("name", ["willis_ct_003", "willis_ct_014", "willis_mr_014"])
def test_every_artery_of_a_scan_has_its_line_and_its_volume(name):
    nibabel = pytest.importorskip("nibabel")
    path = real_data(f"masks/{name}.nii.gz")
    scan = nibabel.load(path)
    labels, counts = np.unique(scan.get_fdata(), return_counts=True)
    with pytest.warns(UserWarning, match="voxel size"):
        found = sr.find_filaments(sr.read(path))
    masses = found.to_dataframe("curve").groupby("label").mass.sum()
    assert masses.index.tolist() == labels[1:].tolist()
    assert masses.tolist() == approx(counts[1:] * np.prod(scan.header.get_zooms()), rel=0.03)
    assert whole(found).parts == ndimage.label(scan.get_fdata() > 0, np.ones((3, 3, 3)))[1]


def test_every_table_export_and_plot_has_the_labels(tmp_path):
    found = pickle.loads(pickle.dumps(traced(LABELS, spacing=0.5))).pruned(min_twig=1)
    for per in "point", "curve", "branch":
        table = found.to_dataframe(per)
        assert set(zip(table.curve, table.label, strict=True)) == {(0, 7), (1, 200)}
        assert (table.contrast == 1).all()
        assert (table.score == np.inf).all()
    assert {label for *_, label in found.to_networkx().edges(data="label")} == {7, 200}
    for suffix in "csv", "geojson", "vtk", "ply", "swc", "tif":
        found.save(tmp_path / f"found.{suffix}")
    features = json.loads((tmp_path / "found.geojson").read_text())["features"]
    assert [feature["properties"]["label"] for feature in features] == [7, 200]
    for suffix in "vtk", "ply":
        assert set(meshio.read(tmp_path / f"found.{suffix}").point_data["label"]) == {7, 200}
    assert (np.loadtxt(tmp_path / "found.swc")[:, 6] < 0).sum() == 1
    assert ((found.to_labels() > 0) != (LABELS > 0)).sum() < 0.12 * (LABELS > 0).sum()
    for color in None, "label", "score", "significance":
        np.testing.assert_array_equal(found.plot(color=color).images[0].get_array(), LABELS)


def test_other_calls_still_read_a_segmentation_as_pixels():
    fields = sr.Image(LABELS, 2), sr.Image(LABELS, 2, labels=False)
    np.testing.assert_array_equal(*(sr.find_ridge(field).points for field in fields))


def test_a_stored_segmentation_is_trusted_too(monkeypatch):
    monkeypatch.setattr(stored, "MOST_COPIED", 100)
    found = traced(dask.array.from_array(LABELS, chunks=50))
    assert found.to_dataframe().equals(traced(LABELS).to_dataframe())


@pytest.mark.parametrize(
    ("flags", "taken"),
    [([], "segmentation with 2"), (["--labels"], "segmentation"), (["--no-labels"], "picture")],
)
def test_the_command_says_what_it_took_an_image_for(flags, taken, tmp_path, capsys):
    PIL.Image.fromarray(LABELS).save(tmp_path / "labels.png")
    assert main(["filaments", str(tmp_path / "labels.png"), "--per", "curve", *flags]) == 0
    table, summary = capsys.readouterr()
    assert f"taken as a {taken}" in summary
    assert table.splitlines()[0].endswith(",label") == (taken != "picture")
