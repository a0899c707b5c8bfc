"""The graph's tables, distances and pruning, on networks that are written out."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial import KDTree

import stableridge as sr
from results.built import built, cross, line, ring, space, sphere, through_a_face

PER = ("point", "curve", "branch", "junction", "network", "candidate")


def tree(**options):
    """A trunk of length 4 with twigs of 2 and 1.5, of which the first forks, and a lone line of length 1."""
    lines = [line([0, 0], [4, 0], 41), line([1, 0], [1, 2], 21), line([3, 0], [3, -1.5], 16)]
    lines += [line([9, 9], [9, 10]), line([1, 1.5], [1.3, 1.5], 4)]
    stops = [([1, 0], [(0, 10), (1, 0)]), ([3, 0], [(0, 30), (2, 0)]), ([1, 1.5], [(1, 15), (4, 0)])]
    return built(lines, junctions=stops, h=0.05, widths=0.05, **options)


def test_the_table_of_branches_is_the_graphs_edges():
    table, graph = tree().to_dataframe("branch"), tree().to_networkx()
    columns = "branch curve part start end kind length chord tortuosity width mass "
    columns += "score contrast curvature orientation"
    assert list(table) == columns.split()
    assert table["kind"].tolist() == ["twig", "link", "twig", "link", "twig", "twig", "lone", "twig"]
    np.testing.assert_allclose(table["length"], [1, 2, 1, 1.5, 0.5, 1.5, 1, 0.3])
    np.testing.assert_allclose(table["mass"], 2 * table["length"])
    assert table["part"].tolist() == [0] * 6 + [1, 0]
    for row in table.to_dict("records"):
        edge = dict(graph.edges[row["start"], row["end"], 0])
        assert len(edge.pop("points")) == round(10 * row["length"]) + 1
        assert edge == row


def test_junctions_have_their_degrees_and_angles():
    for found, degree in (tree(), 3), (cross(), 4):
        table = found.to_dataframe("junction")
        assert list(table) == ["x", "y", "junction", "degree", "least_angle", "greatest_angle"]
        np.testing.assert_allclose(table.iloc[:, 3:], [[degree, 90, 180]] * len(table), atol=1e-5)


def test_the_network_has_one_row():
    (row,) = tree(domain=sr.Box([0, -2], [10, 10])).to_dataframe("network").to_dict("records")
    counts = {"curves": 5, "branches": 8, "junctions": 3, "ends": 7, "parts": 2, "loops": 0}
    rest = {
        "length": 8.8,
        "length_density": 8.8 / 120,
        "width": 0.05,
        "orientation": 90,
        "alignment": 0.2 / 8.8,
    }
    assert list(row) == [*counts, *rest]
    assert row == pytest.approx(counts | rest)


def test_a_loop_has_no_chord_and_counts_as_a_cycle():
    found = built([ring(2, 200)], [0], h=0.05, widths=0.1)
    (branch,) = found.to_dataframe("branch").itertuples()
    assert (branch.kind, branch.curvature) == ("loop", pytest.approx(0.5, rel=1e-3))
    assert np.isnan([branch.chord, branch.tortuosity]).all()
    assert found.to_dataframe("network").loc[0, ["ends", "loops", "alignment"]].tolist() == pytest.approx(
        [0, 1, 0]
    )
    np.testing.assert_allclose(
        found.distances([3, 0], [[0, 2], [0, -2], [-2, 0]]), np.pi * np.array([1, 1, 2]), 1e-3
    )


def test_distances_run_along_the_network_from_the_nearest_place():
    places = [[0, 0], [0.7, 0.1], [1.3, 1.6], [3, -7], [9, 9]]
    np.testing.assert_allclose(tree().distances([0.5, -1], places), [0.5, 0.2, 2.3, 4, np.inf])
    table = tree().to_dataframe(root=[0, 0])
    np.testing.assert_allclose(
        table["distance"], np.where(table["curve"] == 3, np.nan, table["x"] + table["y"].abs())
    )


def test_strahlers_order_rises_where_equals_meet():
    table = tree().to_dataframe("branch", root=[0, 0])
    np.testing.assert_array_equal(table["order"], [3, 2, 1, 2, 1, 1, np.nan, 1])
    np.testing.assert_allclose(table["distance"], [0, 1, 3, 1, 2.5, 3, np.nan, 2.5])
    np.testing.assert_array_equal(
        tree().to_dataframe("branch", root=[4, 0])["order"], [1, 2, 2, 2, 1, 1, np.nan, 1]
    )


@pytest.fixture(scope="module")
def mesh():
    rng = np.random.default_rng(0)
    nearest = KDTree(rng.uniform(0, 130, (30, 2))).query(np.indices((130, 130)).T, 2)[0]
    pixels = np.exp(-(np.diff(nearest)[..., 0] ** 2) / 12)  # the walls of Voronoi cells
    pixels[:, 60:75] = 0
    return sr.find_filaments(sr.Image(pixels + np.random.default_rng(0).normal(0, 0.2, pixels.shape)))


def test_distances_in_a_mesh_are_those_of_networkx(mesh):
    graph = mesh.to_networkx()
    expected = nx.single_source_dijkstra_path_length(graph, 0, weight="length")
    found = mesh.distances(graph.nodes[0]["point"], [point for _, point in graph.nodes(data="point")])
    np.testing.assert_allclose(found, [expected.get(node, np.inf) for node in graph], atol=1e-6)
    assert 5 < len(expected) < len(graph)


def test_cutting_a_twig_mends_the_graph_once():
    once = tree().pruned(min_twig=0.4)
    assert ([curve.length for curve in once.curves], len(once.junctions)) == (
        pytest.approx([4, 2, 1.5, 1]),
        2,
    )
    # The trunk loses both its ends, and runs on into what is left of its twigs. The lone line is no twig.
    assert [curve.length for curve in tree().pruned(min_twig=1.2).curves] == pytest.approx([5, 1])
    assert [curve.ends for curve in tree().pruned(min_twig=1.2).curves] == [("faded", "faded")] * 2


@pytest.mark.parametrize(
    ("cut", "lengths"),
    [
        ({}, [4, 2, 1.5, 1, 0.3]),
        ({"min_length": 1.2}, [4, 2, 1.5]),
        ({"parts": 1}, [4, 2, 1.5, 0.3]),
        ({"min_significance": 8}, [4, 2]),
        ({"min_contrast": 80}, [1.5, 1, 0.3]),
        ({"min_score": 10.5}, [1, 0.3]),
        ({"parts": 0}, []),
    ],
)
def test_each_minimum_drops_its_curves(cut, lengths):
    assert [curve.length for curve in tree().pruned(**cut).curves] == pytest.approx(lengths)


def up_to(most):
    return st.none() | st.floats(0, most)


@settings(max_examples=60)
@given(
    length=up_to(60),
    twig=up_to(30),
    contrast=up_to(1.2),
    score=up_to(12),
    parts=st.none() | st.integers(0, 3),
)
def test_any_pruning_leaves_a_valid_network(mesh, length, twig, contrast, score, parts):
    left = mesh.pruned(min_length=length, min_twig=twig, min_contrast=contrast, min_score=score, parts=parts)
    graph, whole = left.to_networkx(), left.to_dataframe("network").iloc[0]
    assert all(graph.degree[index] > 2 for index in range(len(left.junctions)))
    for junction in left.junctions:
        assert all((left.curves[c].points == junction.point).all(axis=1).any() for c in junction.curves)
    for curve in left.curves:
        assert np.linalg.norm(np.diff(curve.points, axis=0), axis=1).min() > 0
        assert curve.closed == (curve.ends is None)
    lengths = [curve.length for curve in left.curves]
    assert lengths == sorted(lengths, reverse=True)
    assert set(map(tuple, left.points)) <= set(map(tuple, mesh.points))
    assert whole["length"] == pytest.approx(graph.size("length"))
    assert whole["parts"] == nx.number_connected_components(graph) <= (99 if parts is None else parts)
    assert whole["ends"] == sum(degree == 1 for _, degree in graph.degree)


def test_all_works_on_an_empty_result(tmp_path):
    empty = sr.find_filaments(sr.Image(np.zeros((30, 40))))
    assert [len(empty.to_dataframe(per)) for per in PER] == [0, 0, 0, 0, 1, 0]
    assert empty.to_dataframe("network").loc[0, ["curves", "length", "length_density"]].tolist() == [0, 0, 0]
    assert list(empty.to_dataframe("branch", root=[1, 2]))[-2:] == ["distance", "order"]
    assert (empty.distances([0, 0]).shape, empty.distances([0, 0], [[1, 1]]).tolist()) == ((0,), [np.inf])
    assert (empty.sample(np.ones((30, 40)), [0, 1]).shape, empty.to_labels().any()) == ((0, 2), False)
    assert not empty.pruned(min_twig=3, parts=1).curves
    empty.plot(color="width").figure.draw_without_rendering()
    for name in ("a.swc", "a.vtk", "a.csv"):
        empty.save(tmp_path / name, root=[0, 0])
    empty.save(tmp_path / "a.tif")
    assert "all were pruned" in repr(tree().pruned(parts=0))


def test_a_chord_through_a_periodic_face_goes_the_curves_way():
    long = built([line([3.1, 1], [6.1, 1]) % 4], field=space(boxsize=4))
    assert [found.to_dataframe("curve")["chord"][0] for found in (through_a_face(), long)] == pytest.approx(
        [2, 3]
    )
    assert long.to_dataframe("network")["length_density"][0] == pytest.approx(3 / 16)


def test_a_parallel_on_the_sphere_runs_east_and_bends_by_its_latitude():
    lon = (np.linspace(150, 210, 121) + 180) % 360 - 180
    found = built(
        [np.c_[lon, np.full(121, 60)]], field=sphere(), h=0.2, widths=0.4, domain=sr.Box([150, 30], [210, 90])
    )
    (curve,) = found.to_dataframe("curve").itertuples()
    assert np.cos(np.radians(2 * curve.orientation)) == pytest.approx(1)
    assert curve.curvature == pytest.approx(np.radians(np.tan(np.radians(60))), rel=1e-3)
    assert curve.chord == pytest.approx(2 * np.degrees(np.arcsin(0.25)))
    assert found.to_dataframe("network")["length_density"][0] == pytest.approx(
        30 / (30 * 180 / np.pi), rel=1e-4
    )


def test_under_a_metric_the_measures_are_those_of_the_whitened_curve():
    arc = ring(2, 200)[:60]
    plain = built([arc], h=0.05, domain=sr.Shell([0, 0], 1, 3))
    stretched = built([arc * [1, 50]], field=space(metric=[1, 50]), h=0.05, domain=sr.Shell([0, 0], 1, 3))
    for per in ("branch", "network"):
        pd.testing.assert_frame_equal(stretched.to_dataframe(per), plain.to_dataframe(per))
    assert plain.to_dataframe("network")["length_density"][0] == pytest.approx(
        plain.curves[0].length / (8 * np.pi)
    )


def test_beyond_three_dimensions_there_is_alignment_but_no_orientation():
    found = built([line([0] * 5, [1] * 5)])
    assert not {"orientation", "elevation"} & {name for per in PER for name in found.to_dataframe(per)}
    assert found.to_dataframe("network").loc[0, "alignment"] == pytest.approx(1)
    assert np.isnan(found.to_dataframe("network").loc[0, "length_density"])


@pytest.mark.parametrize("name", ["width", "branch", "orientation", "bridged", "distance", "x"])
@pytest.mark.parametrize("ndim", [2, 3])
def test_a_plot_takes_its_colours_from_any_column(name, ndim):
    found = built([line([0] * ndim, [1] * ndim)])
    root = {"root": [0] * ndim} if name == "distance" else {}
    ax = found.plot(color=name, **root)
    ax.figure.draw_without_rendering()
    if name != "branch":
        np.testing.assert_allclose(
            ax.collections[-1].get_array(), found.to_dataframe(**root)[name][:-1].astype(float)
        )
    pytest.importorskip("matplotlib.pyplot").close("all")


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda found: found.to_dataframe("curve", root=[0, 0]), "root applies to the tables of points"),
        (lambda found: found.distances([0, 0, 0]), "root must be one point, with a number for each of x, y"),
        (lambda found: found.distances([0, np.nan]), "root has NaN"),
        (lambda found: found.pruned(min_twig=-1), "min_twig must be finite and not negative"),
        (lambda found: found.plot(color="hue"), "color must be one of 'x', 'y', 'curve'"),
        (lambda found: found.plot(color="distance"), "give the root"),
        (lambda found: found.to_labels(), "needs the filaments of an Image"),
        (lambda found: found.sample(np.eye(3)), "needs the filaments of an Image"),
        (lambda found: found.save("a.tif"), "only the filaments of an image have labels"),
    ],
)
def test_a_mistake_is_named(call, cause):
    with pytest.raises(ValueError, match=cause):
        call(tree())
