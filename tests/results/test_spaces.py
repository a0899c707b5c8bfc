"""Plots and exports under a metric, with depth, radius or z, and of surfaces."""

import json

import meshio
import numpy as np
import pytest
from built import built, line, space
from matplotlib.figure import Figure

import stableridge as sr
from stableridge._results import plot
from stableridge._results.filaments import forms_of

EARTH = 6371


def around_the_date_line(third, **options):
    """A curve along the equator from 178° to 182°, at 100 in the third coordinate and 2 wide."""
    points = line([178.1, 0, 100], [182.1, 0, 100])
    points[points[:, 0] > 180, 0] -= 360
    samples = {"lon": [177, -177, 179], "lat": [-3, 3, 0], third: [50, 200, 100]}
    field = (sr.SphericalKDE if third == "z" else sr.PolarKDE)(**samples, **options)
    return built([points], field=field, widths=2)


def axes(projection=None):
    return Figure().add_subplot(projection=projection)


@pytest.mark.parametrize(
    ("third", "options", "distance", "unit"),
    [
        ("depth", {"bandwidth": 300}, EARTH - 100, 1),
        ("radius", {"bandwidth": 50}, 100, 1),
        ("z", {"bandwidth": 3, "z_unit": 10}, np.exp(-np.pi / 18), np.exp(-np.pi / 18) * np.pi / 180),
    ],
)
def test_exports_across_the_date_line(tmp_path, third, options, distance, unit):
    found = around_the_date_line(third, **options)
    lon = np.radians(np.linspace(178.1, 182.1, 11))
    places = distance * np.column_stack([np.cos(lon), np.sin(lon), 0 * lon])
    for name in ("a.vtk", "a.ply"):
        found.save(tmp_path / name)
        mesh = meshio.read(tmp_path / name)
        np.testing.assert_allclose(mesh.points, places, atol=1e-9)
        assert len(mesh.cells_dict["line"]) == 10
        assert ("linear" in mesh.point_data) == (third == "z")
    found.save(tmp_path / "a.swc")
    np.testing.assert_allclose(np.loadtxt(tmp_path / "a.swc")[:, 5], unit)
    east, west = found.to_geojson()["features"][0]["geometry"]["coordinates"]
    height = -100_000 if third == "depth" else 100
    assert (east[-1], west[0]) == ([180, 0, height], [-180, 0, height])
    assert list(found.to_dataframe())[:3] == ["lon", "lat", third]
    ((*_, length),) = found.to_networkx().edges(data="length")
    assert length == pytest.approx(4 if third == "z" else distance * np.radians(4), rel=1e-4)
    for projection in (None, "3d"):
        found.plot(axes(projection)).figure.draw_without_rendering()


def test_depth_points_down_and_a_region_stays_in_one_piece():
    ax = around_the_date_line("depth", bandwidth=100).plot(axes("3d"))
    assert ax.zaxis_inverted()
    np.testing.assert_allclose(ax.lines[0].get_data_3d()[0][:-1], np.linspace(178.1, 182.1, 11))
    assert np.ptp(ax.get_xlim()) < 10


def test_a_band_in_kilometres_is_drawn_in_degrees():
    (band,) = around_the_date_line("depth", bandwidth=100).plot(axes()).patches
    assert band.get_path().vertices[:, 1].max() == pytest.approx(np.degrees(1 / (EARTH - 100)))


@pytest.mark.parametrize(("thickness", "projection"), [(2, "polar"), (40, "3d")])
def test_a_thin_slice_by_radius_is_a_wedge(thickness, projection):
    lon, lat, radius = np.random.default_rng(0).uniform([120, 0, 1], [240, thickness, 2], (200, 3)).T
    found = built([line([150, 1, 1.5], [170, 1, 1.5])], field=sr.PolarKDE(lon=lon, lat=lat, radius=radius))
    ax = found.plot(plot.new_axes(forms_of(found).subject(), Figure()))
    ax.figure.draw_without_rendering()
    assert ax.name == projection
    if projection == "polar":
        np.testing.assert_allclose(ax.lines[0].get_xydata()[0], [np.radians(150), 1.5])
    else:
        np.testing.assert_allclose(np.linalg.norm(ax.lines[0].get_data_3d(), axis=0)[:-1], 1.5)


@pytest.mark.parametrize(("metric", "reach"), [([2, 3], 3), ([[4, 4.8], [4.8, 9]], 3)])
def test_a_band_and_a_radius_under_a_metric_are_in_the_users_units(tmp_path, metric, reach):
    """Across a curve along x, the unit ellipse of C reaches √C_yy."""
    found = built([line([-1, 0], [1, 0])], field=space(metric=metric), widths=2)
    ax = found.plot(axes())
    assert ax.patches[0].get_path().vertices[:, 1].max() == pytest.approx(reach)
    assert ax.get_aspect() == pytest.approx(2 / 3)
    found.save(tmp_path / "a.swc")
    np.testing.assert_allclose(np.loadtxt(tmp_path / "a.swc")[:, 5], reach)


def test_an_elliptical_tube_keeps_its_cross_section(tmp_path):
    found = built([line([-1, 0, 0], [1, 0, 0])], field=space(3, metric=[5, 1, 4]), widths=2)
    found.save(tmp_path / "a.swc")
    np.testing.assert_allclose(np.loadtxt(tmp_path / "a.swc")[:, 5], np.sqrt(1 * 4))
    found.plot(axes("3d")).figure.draw_without_rendering()


@pytest.mark.parametrize("third", ["depth", "radius", "z"])
def test_an_empty_result_is_drawn_and_saved(tmp_path, third):
    found = built(field=around_the_date_line(third).field)
    ax = found.plot(plot.new_axes(forms_of(found).subject(), Figure()))
    ax.figure.draw_without_rendering()
    assert not any(len(drawn.get_xdata()) for drawn in ax.lines)
    for suffix in ("vtk", "ply", "swc", "geojson"):
        found.save(tmp_path / f"a.{suffix}")
    assert b"POINTS 0 " in (tmp_path / "a.vtk").read_bytes()
    assert b"element vertex 0\n" in (tmp_path / "a.ply").read_bytes()
    assert not sr.load(tmp_path / "a.swc").curves
    assert json.loads((tmp_path / "a.geojson").read_text())["features"] == []


@pytest.mark.parametrize("suffix", ["vtk", "ply"])
@pytest.mark.parametrize("boxsize", [None, 4])
def test_faces_are_saved_and_drawn_but_none_runs_back_across_a_box(tmp_path, suffix, boxsize):
    x, y = np.mgrid[0:4:0.1, 0:4:0.1].reshape(2, -1)
    sheet = np.column_stack([x, y, np.random.default_rng(0).normal(2, 0.05, len(x))])
    ridge = sr.find_ridge(sr.KDE(sheet, 0.4, boxsize=boxsize), 2)
    kept = [face for face in ridge.faces.tolist() if np.ptp(ridge.points[face], axis=0).max() < 2]
    assert 100 < len(kept) <= len(ridge.faces) - (boxsize is not None)
    ridge.save(tmp_path / f"a.{suffix}")
    assert meshio.read(tmp_path / f"a.{suffix}").cells_dict["triangle"].tolist() == kept
    for projection in (None, "3d"):
        ax = ridge.plot(axes(projection))
        ax.figure.draw_without_rendering()
        assert len(ax.collections[-1].get_paths()) == len(kept)


def test_the_theory_refuses_other_spaces_by_name():
    box = sr.Box([0, 0, 0], [1, 1, 1])
    for field, name in [
        (space(3, metric=[1, 2, 3]), "metric"),
        (around_the_date_line("depth").field, "PolarKDE"),
        (around_the_date_line("z").field, "SphericalKDE"),
    ]:
        with pytest.raises(ValueError, match=name):
            sr.theory.regularity(field, box)
        with pytest.raises(ValueError, match=name):
            sr.theory.boundary(field, [[0, 0, 1]], 0.1)
