"""Correcting a result."""

import functools

import numpy as np
import pytest
from built import built, cross, ring, through_a_face
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx  # noqa: PT013

import stableridge as sr


def lengths(found):
    return sorted(found.to_dataframe("branch")["length"])


def test_deleting_branches_leaves_no_junction_of_two():
    table = cross().to_dataframe("branch")
    long, short = (table["branch"][table["curve"] == curve].tolist() for curve in (0, 1))
    assert lengths(cross().without(short[0])) == approx([1, 2, 2])
    corner = cross().without([long[0], short[0]])
    assert ([curve.length for curve in corner.curves], corner.junctions) == (approx([3]), ())
    assert not cross().without(range(4)).curves


@pytest.mark.parametrize(("branches", "error"), [(4, ValueError), (-1, ValueError), (0.5, TypeError)])
def test_a_branch_that_is_not_there_is_refused(branches, error):
    with pytest.raises(error, match="branch"):
        cross().without(branches)


def test_a_cut_opens_a_loop_and_parts_a_line():
    (curve,) = sr.find_filaments(sr.datasets.noisy_circle(1000, noise=0.2, seed=0)).cut([3, 0]).curves
    assert not curve.closed
    np.testing.assert_allclose(curve.points[[0, -1]], [[2, 0], [2, 0]], atol=0.3)
    parted = cross().cut([1.1, 0.3])
    assert parted.to_dataframe("network")["parts"].item() == 2
    assert lengths(parted) == approx([0.9, 1, 1, 1.1, 2], abs=0.05)


def test_sholl_counts_crossings():
    assert cross().sholl([0, 0], [0.5, 1.5, 2.5, 0.8]).tolist() == [4, 2, 0, 4]
    assert cross().sholl([1, 0.1], 0.15) == 2  # within one step
    assert built([ring(count=90)], closed=[0]).sholl([1, 0], [1, 2.1]).tolist() == [2, 0]
    assert through_a_face().sholl([0, 1], [0.5, 1]).tolist() == [2, 1]


def wave(x):
    return 40 + 12 * np.sin(x / 18)


@functools.cache
def scene(kind):
    """A wave, and a twig down from it at 85, as a result."""
    rng = np.random.default_rng(0)
    if kind == "samples":
        along, down = rng.uniform(10, 130, 1500), rng.uniform(wave(85), 85, 600)
        return sr.find_filaments(
            rng.normal(np.vstack([np.c_[wave(along), along], np.c_[down, 0 * down + 85]]))
        )
    *z, y, x = np.indices((13, 100, 140)[kind == "picture" :])
    off = np.minimum(np.hypot(y - wave(x), x - x.clip(10, 130)), np.hypot(y - y.clip(wave(85), 85), x - 85))
    return sr.find_filaments(
        sr.Image(rng.normal(10 * np.exp(-(off**2 + sum((one - 6) ** 2 for one in z)) / 5), 1))
    )


def at(kind, *places):
    return [[6] * (kind == "stack") + list(place) for place in places]


@pytest.mark.parametrize("kind", ["samples", "picture", "stack"])
def test_a_path_follows_the_data_and_is_measured(kind):
    found = scene(kind)
    (curve,) = found.pruned(min_length=1e9).with_path(at(kind, (wave(15) + 1, 15), (wave(65) - 1, 65))).curves
    y, x = curve.points[:, -2:].T
    assert np.abs(y - wave(x))[2:-2].max() < 1
    assert curve.width == approx(found.curves[0].width, rel=0.25)


@pytest.mark.parametrize("kind", ["samples", "picture", "stack"])
def test_a_path_restores_a_deleted_twig_and_adds_nothing_twice(kind):
    found = scene(kind)
    twig = found.to_dataframe()["branch"][np.argmax(found.points[:, -2])]
    assert (len(found.junctions), len(found.without(twig).junctions)) == (1, 0)
    ends = at(kind, (85, 85), (wave(85) + 1, 85))
    assert lengths(found.without(twig).with_path(ends)) == approx(lengths(found), abs=3)
    assert lengths(found.with_path(ends)) == approx(lengths(found), abs=3)


def test_a_path_closes_a_gap():
    found = scene("picture")
    cut = found.cut([wave(25), 25]).cut([wave(45), 45])
    table = cut.to_dataframe()
    gapped = cut.without(table["branch"][np.argmin(abs(table["column"] - 35))])
    assert gapped.to_dataframe("network")["parts"].item() == 2
    assert lengths(gapped.with_path([[wave(25), 25], [wave(45), 45]])) == approx(lengths(found), abs=1.5)


def test_a_path_in_a_label_image_keeps_to_its_own_label():
    labels = np.zeros((60, 60), int)
    labels[10:14, 5:55], labels[14:18, 5:55], labels[18:50, 28:32] = 3, 7, 9
    found = sr.find_filaments(sr.Image(labels, labels=True))
    (curve,) = found.pruned(min_length=1e9).with_path([[15, 6], [16, 22]]).curves
    assert (curve.label, np.median(curve.points[:, 0])) == (7, approx(15.5, abs=0.2))
    table = found.to_dataframe("branch")
    redrawn = found.without(table["branch"][table["label"] == 9]).with_path([[48, 30], [16, 30]])
    assert sorted(curve.label for curve in redrawn.curves) == [3, 7, 9]


def test_a_path_that_ends_on_a_missing_pixel_is_refused():
    pixels = np.random.default_rng(0).normal(size=(40, 40))
    pixels[:10] = np.nan
    with pytest.raises(ValueError, match="missing pixel"):
        sr.find_filaments(sr.Image(pixels)).with_path([[5, 5], [30, 30]])


def test_a_point_outside_the_image_is_refused():
    with pytest.raises(ValueError, match="outside the image"):
        scene("picture").with_path([[5, 5], [5, 500]])


PLACES = st.tuples(st.integers(5, 95), st.integers(5, 135))
EDITS = st.one_of(st.integers(0, 50), PLACES, st.lists(PLACES, min_size=2, max_size=3, unique=True))


@settings(max_examples=60)
@given(st.sampled_from(["samples", "picture"]), st.lists(EDITS, min_size=1, max_size=6))
def test_any_series_of_edits_leaves_the_graph_and_the_tables_in_agreement(tmp_path, kind, edits):
    import networkx

    found = scene(kind)
    for edit in edits:
        if isinstance(edit, list):
            found = found.with_path(edit)
        elif found.curves:
            found = found.cut(edit) if isinstance(edit, tuple) else found.without(edit % len(lengths(found)))
        graph, whole = found.to_networkx(), found.to_dataframe("network").iloc[0]
        drawn = sum(
            np.linalg.norm(np.diff(points, axis=0), axis=1).sum()
            for _, _, points in graph.edges(data="points")
        )
        totals = [sum(lengths(found)), sum(curve.length for curve in found.curves), whole["length"]]
        assert totals == approx([drawn] * 3)
        parts = networkx.number_connected_components(graph)
        assert (whole["parts"], whole["loops"]) == (parts, len(graph.edges) - len(graph) + parts)
        assert all(graph.degree[number] >= 3 for number in range(len(found.junctions)))
        assert np.isfinite(found.to_dataframe()["width"]).all()
    found.save(tmp_path / "a.filaments")
    assert sr.load(tmp_path / "a.filaments").to_dataframe("branch").equals(found.to_dataframe("branch"))
