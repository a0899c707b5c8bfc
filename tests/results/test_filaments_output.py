"""Tables, graphs and GeoJSON of filaments."""

import json
import pickle

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import stableridge as sr
from results.built import built, cross, line, ring, space, sphere, through_a_face
from stableridge._results.filaments import forms_of

PER_POINT = ["curve", "position", "density", "width", "error", "bridged", "significance"]


def test_the_table_has_a_row_for_each_point():
    table, rows = cross().to_dataframe(), np.arange(22)
    assert list(table) == ["x", "y", *PER_POINT, "branch", "score", "contrast", "curvature", "orientation"]
    expected = {
        "x": [*np.linspace(-2, 2, 11), *[0.0] * 11],
        "y": [*[0.0] * 11, *np.linspace(-1, 1, 11)],
        "curve": rows // 11,
        "position": [*np.linspace(0, 4, 11), *np.linspace(0, 2, 11)],
        "density": 1 / (rows + 3),
        "width": 0.1 + rows / 100,
        "error": rows / 7,
        "bridged": rows % 5 == 4,
        "significance": 9.5 - rows // 11,
        "branch": np.repeat([0, 1, 2, 3], [5, 6, 5, 6]),
        "score": 3 + rows / 10,
        "contrast": 20.0 + rows,
        "curvature": 0.0,
        "orientation": 90.0 * (rows // 11),
    }
    pd.testing.assert_frame_equal(table, pd.DataFrame(expected))


def test_the_table_has_a_row_for_each_curve():
    expected = {
        "curve": [0, 1],
        "length": [4.0, 2.0],
        "closed": False,
        "width": [0.25, 1.25],
        "mass": [100.0, 101.0],
        "significance": [9.5, 8.5],
        "part": 0,
        "score": [3.5, 4.6],
        "contrast": [25.0, 36.0],
        "chord": [4.0, 2.0],
        "tortuosity": 1.0,
        "curvature": 0.0,
        "orientation": [0.0, 90.0],
    }
    pd.testing.assert_frame_equal(cross().to_dataframe(per="curve"), pd.DataFrame(expected))
    with pytest.raises(ValueError, match="per must be one of 'point', 'curve'"):
        cross().to_dataframe(per="row")


def test_a_coordinate_keeps_its_name():
    field = sr.KDE(pd.DataFrame(ring(), columns=["width", "height"]), 0.5)
    assert {"width", "filament_width"} < set(cross(field=field).to_dataframe())


def test_projection_finds_the_nearest_curve():
    nearest = cross().project([[1.5, 0.25], [-0.1, 0.9]])
    np.testing.assert_allclose(nearest.points, [[1.5, 0], [0, 0.9]], atol=1e-12)
    np.testing.assert_allclose([nearest.distance, nearest.position], [[0.25, 0.1], [3.5, 1.9]])
    assert nearest.curve.tolist() == [0, 1]


def test_geojson_has_the_measures_and_no_infinity():
    found = built([line([0, 0], [1, 0])])
    forms_of(found).network.listing.measures["significance"][0] = np.inf
    (feature,) = json.loads(json.dumps(found.to_geojson(), allow_nan=False))["features"]
    assert feature["geometry"] == {"type": "LineString", "coordinates": found.points.tolist()}
    assert feature["properties"] == {
        "curve": 0,
        "length": pytest.approx(1),
        "closed": False,
        "ends": ["faded", "faded"],
        "width": 0.25,
        "mass": 100,
        "significance": None,
    }


def degrees(graph):
    return sorted(degree for _, degree in graph.degree)


def lengths(graph):
    return sorted(length for *_, length in graph.edges(data="length"))


def test_a_crossing_is_one_node_with_four_edges():
    graph = cross().to_networkx()
    assert type(graph) is nx.MultiGraph
    assert (degrees(graph), lengths(graph)) == ([1, 1, 1, 1, 4], pytest.approx([1, 1, 2, 2]))
    places = [point.tolist() for _, point in graph.nodes(data="point")]
    assert places == [[0, 0], [-2, 0], [2, 0], [0, -1], [0, 1]]
    edge = graph.edges[0, 4, 0]
    np.testing.assert_allclose(edge["points"], line([0, 0], [0, 1], 6), atol=1e-15)
    assert (edge["curve"], edge["width"]) == (1, pytest.approx(0.1 + 18.5 / 100))


SIDE = 2 * np.sin(np.pi / 12)  # of the ring, which is a dodecagon
STEM = line([0, 0], [0, 1])
NETWORKS = {
    "a lone line": (([STEM],), [1, 1], [1]),
    "a lone loop": (([ring()], [0]), [2], [12 * SIDE]),
    "a T": (([line([-1, 0], [3, 0], 5), STEM], [], [([0, 0], [(0, 1), (1, 0)])]), [1, 1, 1, 3], [1, 1, 3]),
    "a loop with a tail": (
        ([ring(), STEM + np.array([0, 1])], [0], [([0, 1], [(0, 3), (1, 0)])]),
        [1, 3],
        [1, 12 * SIDE],
    ),
    "a loop with a chord": (
        ([ring(), line([0, 1], [-1, 0])], [0], [([0, 1], [(0, 3), (1, 0)]), ([-1, 0], [(0, 6), (1, 10)])]),
        [3, 3],
        [2**0.5, 3 * SIDE, 9 * SIDE],
    ),
    "a lasso": (
        ([np.vstack([[3, 0], ring(), [1, 0]])], [], [([1, 0], [(0, 13), (0, 1)])]),
        [1, 3],
        [2, 12 * SIDE],
    ),
    "a figure of eight": (
        ([np.vstack([ring() - [1, 0], ring() * [-1, 1] + [1, 0]])], [0], [([0, 0], [(0, 0), (0, 12)])]),
        [4],
        [12 * SIDE, 12 * SIDE],
    ),
    "two junctions at one point": (
        ([STEM], [], [([0, 0.5], [(0, 5)]), ([0.1, 0.5], [(0, 5)])]),
        [1, 1, 2, 2],
        [0, 0.5, 0.5],
    ),
}


@pytest.mark.parametrize("name", NETWORKS)
def test_the_graph_has_the_networks_degrees_and_lengths(name):
    parts, expected_degrees, expected_lengths = NETWORKS[name]
    graph = built(*parts).to_networkx()
    assert (degrees(graph), lengths(graph)) == (expected_degrees, pytest.approx(expected_lengths))


def test_an_edges_length_is_measured_in_the_fields_space():
    assert lengths(through_a_face().to_networkx()) == pytest.approx([2])
    over_the_date_line = np.array([[170.0, 0], [179, 0], [-175, 0]])
    assert lengths(built([over_the_date_line], field=sphere()).to_networkx()) == pytest.approx([15])


def test_an_empty_result_has_empty_tables_and_graphs():
    empty = built()
    for per in ("point", "curve", "branch", "junction"):
        pd.testing.assert_frame_equal(empty.to_dataframe(per), cross().to_dataframe(per).iloc[:0])
    assert len(empty.to_networkx()) == 0
    assert empty.to_geojson() == {"type": "FeatureCollection", "features": []}
    assert built(field=space(3)).points.shape == (0, 3)
    with pytest.raises(ValueError, match="empty"):
        empty.project([[0, 0]])


def test_the_repr_says_what_was_found_or_how_near_it_came():
    assert repr(cross()) == "Filaments(2 curves, 1 junction, 3 bandwidths from 0.25 to 1)"
    assert repr(cross().curves[0]).startswith("Filament(11 points, length=4, width=0.25, significance=9.5")
    assert repr(built()).endswith("there was no candidate)")
    assert repr(built(strongest=-0.25)).endswith("the strongest candidate has significance -0.25)")
    assert "dark the other way" in repr(built(strongest=0.0, other_way=True))


@pytest.mark.parametrize("found", [cross, lambda: built(strongest=0.5)])
def test_filaments_pickle(found):
    copy = pickle.loads(pickle.dumps(found()))
    assert repr(copy) == repr(found())
    assert degrees(copy.to_networkx()) == degrees(found().to_networkx())
    pd.testing.assert_frame_equal(copy.to_dataframe(), found().to_dataframe())
