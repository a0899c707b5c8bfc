"""Each saved file is read back by another package."""

import json
import os

import meshio
import networkx as nx
import numpy as np
import pandas as pd
import pytest

import stableridge as sr
from helpers import segment
from results.built import built, cross, line, ring, space, sphere, through_a_face

MESHES = [".vtk", ".ply"]


@pytest.fixture
def saved(tmp_path):
    def save(result, suffix):
        result.save(tmp_path / f"out{suffix}")
        return tmp_path / f"out{suffix}"

    return save


@pytest.fixture(scope="module")
def tee():
    rng = np.random.default_rng(0)
    arms = [segment(3000, [0, 0], 3 * tip, 0.1, rng) for tip in ring(count=3)]
    return sr.find_ridge(np.vstack(arms), bandwidth=0.2)


def trees(path):
    """The rows of an SWC file, and their forest, with the length of each edge."""
    rows = np.loadtxt(path, ndmin=2)
    assert rows[:, 0].tolist() == list(range(1, len(rows) + 1))
    assert (rows[:, 6] < rows[:, 0]).all()
    forest = nx.empty_graph(len(rows))
    for child, parent in enumerate(rows[:, 6].astype(int) - 1):
        if parent >= 0:
            forest.add_edge(child, parent, weight=np.linalg.norm(rows[child, 2:5] - rows[parent, 2:5]))
    return rows, forest


def places(path):
    return trees(path)[0][:, 2:5] if path.suffix == ".swc" else meshio.read(path).points


@pytest.mark.parametrize(("suffix", "separator"), [(".csv", ","), (".TSV", "\t")])
def test_a_table_reads_back(saved, tee, suffix, separator):
    for result in (cross(), tee):
        table = pd.read_csv(saved(result, suffix), sep=separator)
        pd.testing.assert_frame_equal(table, result.to_dataframe(), rtol=1e-12, atol=1e-15)


def test_geojson_reads_back_exactly(saved, tee):
    for result in (cross(), tee):
        assert json.loads(saved(result, ".geojson").read_text()) == result.to_geojson()


@pytest.mark.parametrize("suffix", MESHES)
def test_a_mesh_has_the_points_and_the_measures(saved, tee, suffix):
    for result in (cross(), cross(widths=np.nan), tee):
        mesh, table = meshio.read(saved(result, suffix)), result.to_dataframe()
        np.testing.assert_array_equal(mesh.points, np.column_stack([result.points, np.zeros(len(table))]))
        assert list(mesh.point_data) == list(table)[2:]
        for name, values in mesh.point_data.items():
            np.testing.assert_array_equal(values, table[name])


@pytest.mark.parametrize("suffix", MESHES)
def test_a_mesh_closes_a_loop_and_keeps_curves_apart(saved, suffix):
    mesh = meshio.read(saved(built([ring(count=3), line([2, 0], [3, 0], 3)], closed=[0]), suffix))
    assert mesh.cells_dict["line"].tolist() == [[0, 1], [1, 2], [2, 0], [3, 4], [4, 5]]


@pytest.mark.parametrize("suffix", MESHES)
def test_no_line_runs_back_across_a_periodic_box(saved, suffix):
    mesh = meshio.read(saved(through_a_face(), suffix))
    steps = np.diff(mesh.points[mesh.cells_dict["line"]], axis=1)[:, 0]
    np.testing.assert_allclose(steps, [[0.2, 0, 0]] * 9, atol=1e-12)


def test_a_tree_runs_on_through_a_periodic_face(saved):
    rows, forest = trees(saved(through_a_face(), ".swc"))
    np.testing.assert_allclose(rows[:, 2:5], line([3.1, 1, 0], [5.1, 1, 0]))
    assert nx.is_tree(forest)


@pytest.mark.parametrize("suffix", [*MESHES, ".swc"])
def test_the_sphere_is_cartesian(saved, suffix):
    found = built([np.array([[90.0, 0], [180, 0], [-90, 30], [0, 90]])], field=sphere(), widths=18)
    path = saved(found, suffix)
    np.testing.assert_allclose(
        places(path), [[0, 1, 0], [-1, 0, 0], [0, -(0.75**0.5), 0.5], [0, 0, 1]], atol=1e-15
    )
    if suffix == ".swc":
        np.testing.assert_allclose(trees(path)[0][:, 5], np.pi / 20)
    else:
        assert len(meshio.read(path).cells_dict["line"]) == 3


@pytest.mark.parametrize("suffix", [*MESHES, ".swc"])
def test_x_is_an_images_column(saved, suffix):
    flat = built([line([1, 2], [1, 5], 2)], field=sr.Image(np.eye(9), 1.0))
    assert places(saved(flat, suffix)).tolist() == [[2, 1, 0], [5, 1, 0]]
    volume = built([line([1, 2, 3], [4, 5, 6], 2)], field=sr.Image(np.ones((9, 9, 9)), 1.0))
    assert places(saved(volume, suffix)).tolist() == [[3, 2, 1], [6, 5, 4]]


def test_swc_joins_a_crossing_and_has_half_the_widths(saved):
    found = cross(widths=0.15)
    rows, forest = trees(saved(found, ".swc"))
    assert nx.is_tree(forest)
    assert forest.size("weight") == pytest.approx(6)
    expected = np.column_stack([np.unique(found.points, axis=0), np.zeros(21), np.full(21, 0.075)])
    assert sorted(rows[:, 2:6].tolist()) == expected.tolist()


def test_swc_has_a_tree_for_each_part_and_opens_loops(saved):
    lines = [ring(), line([0, 1], [0, 2]), ring() + 5]
    rows, forest = trees(saved(built(lines, [0, 2], [([0, 1], [(0, 3), (1, 0)])]), ".swc"))
    assert nx.is_forest(forest)
    assert sorted(map(len, nx.connected_components(forest))) == [12, 23]
    assert forest.size("weight") == pytest.approx(1 + 2 * 11 * 2 * np.sin(np.pi / 12))
    assert rows[0, 2:5].tolist() == [0, 2, 0]  # the free end


def test_a_ridges_curves_are_joined_at_their_junctions(saved, tee):
    rows, forest = trees(saved(tee, ".swc"))
    assert len(tee.curves) > 1
    assert nx.is_tree(forest)
    assert max(weight for *_, weight in forest.edges(data="weight")) < 2 * 0.2
    assert set(rows[:, 5]) == {0.2}


@pytest.mark.parametrize(("ndim", "dim"), [(1, 0), (2, 0), (3, 2)])
@pytest.mark.parametrize("suffix", [*MESHES, ".swc"])
def test_a_ridge_without_curves_is_saved_as_points(saved, suffix, ndim, dim):
    ridge = sr.find_ridge(sr.datasets.noisy_helix(300, seed=0)[:, :ndim], dim, bandwidth=0.4)
    path = saved(ridge, suffix)
    assert len(ridge.points) > 0
    np.testing.assert_array_equal(places(path), np.pad(ridge.points, [(0, 0), (0, 3 - ndim)]))
    if suffix == ".vtk":
        lone = sorted(set(range(len(ridge.points))) - set(ridge.faces.ravel()))
        assert np.ravel(meshio.read(path).cells_dict.get("vertex", [])).tolist() == lone


@pytest.mark.parametrize("field", [space, sphere])
def test_an_empty_result_is_saved_in_every_format(saved, field):
    empty = built(field=field())
    assert pd.read_csv(saved(empty, ".csv")).shape == (0, 14)
    assert json.loads(saved(empty, ".geojson").read_text())["features"] == []
    assert all(row.startswith("#") for row in saved(empty, ".swc").read_text().splitlines())
    assert [meshio.read(saved(empty, suffix)).points.shape for suffix in MESHES] == [(0, 3)] * 2


@pytest.mark.parametrize("suffix", [*MESHES, ".swc", ".geojson"])
def test_four_dimensions_are_refused_by_name(saved, tmp_path, suffix):
    with pytest.raises(ValueError, match=f"(?i){suffix[1:]}.* 3 coordinates, not 4"):
        saved(built([line([0] * 4, [1] * 4)]), suffix)
    assert os.listdir(tmp_path) == []


def test_a_users_names_stay_text(saved):
    found = cross(field=sr.KDE(pd.DataFrame(ring(), columns=["=1+1", "a\nend_header"]), 0.5))
    assert list(pd.read_csv(saved(found, ".csv")))[:2] == ["'=1+1", "a\nend_header"]
    for suffix in [*MESHES, ".swc"]:
        assert places(saved(found, suffix)).shape == (22 - (suffix == ".swc"), 3)


def test_a_bad_path_is_named(tmp_path):
    with pytest.raises(ValueError, match=r"must end in one of \.filaments, \.csv, .*\.swc"):
        cross().save(tmp_path / "out.xlsx")
    with pytest.raises(FileNotFoundError, match=r"folder does not exist.*out\.csv"):
        cross().save(tmp_path / "absent" / "out.csv")
    with pytest.raises(TypeError, match="name of a file"):
        cross().save(None)
    assert os.listdir(tmp_path) == []


def test_a_failed_save_leaves_the_old_file(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "out.vtk").write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(OSError, match=r"No space.*out\.vtk"):
        cross().save(str(tmp_path / "out.vtk"))
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("out.vtk", "old")]
