"""Surfaces as meshes."""

from collections import Counter

import numpy as np
import pytest
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

import stableridge as sr
from helpers import assert_close, rotation
from reference.frames import cartesian, polar


def noisy(points, noise=0.08):
    return points + np.random.default_rng(1).normal(0, noise, points.shape)


def sphere(n=6000):
    points = np.random.default_rng(0).normal(size=(n, 3))
    return noisy(2 * points / np.linalg.norm(points, axis=1, keepdims=True))


def disc(n=6000, inner=0.0):
    squares, angle = np.random.default_rng(0).uniform([inner**2, 0], [9, 2 * np.pi], (n, 2)).T
    return noisy(np.sqrt(squares)[:, None] * np.column_stack([np.cos(angle), np.sin(angle), 0 * angle]))


def pieces(edges):
    """How many connected parts the edges make."""
    if len(edges) == 0:
        return 0
    used, ends = np.unique(np.ravel(edges), return_inverse=True)
    graph = coo_array((np.ones(len(edges)), (ends[::2], ends[1::2])), shape=(len(used),) * 2)
    return connected_components(graph, directed=False)[0]


def topology(ridge):
    """Parts, Euler characteristic and boundaries, of a mesh whose faces all turn alike."""
    edges = Counter(map(tuple, ridge.faces[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2).tolist()))
    assert set(edges.values()) == {1}
    rim = [(a, b) for a, b in edges if (b, a) not in edges]
    euler = len(np.unique(ridge.faces)) - (len(edges) + len(rim)) // 2 + len(ridge.faces)
    return pieces(list(edges)), euler, pieces(rim)


@pytest.fixture(scope="module")
def ball():
    return sr.find_ridge(sphere(), 2, bandwidth=0.25)


def test_a_sphere_is_closed_and_has_its_area(ball):
    assert topology(ball) == (1, 2, 0)
    assert ball.area == pytest.approx(16 * np.pi, rel=0.05)


def test_faces_look_outwards_and_add_up_to_the_area(ball):
    a, b, c = ball.points[ball.faces.T]
    normals = np.cross(b - a, c - a)
    assert ((normals * a).sum(axis=1) > 0).all()
    assert ball.area == pytest.approx(np.linalg.norm(normals, axis=1).sum() / 2, rel=1e-12)


def test_vertices_are_on_the_stable_ridge(ball):
    moved = sr.scms(sr.KDE(sphere(), 0.25, method="exact"), ball.points[::10], 2)
    assert moved.converged.all()
    assert_close(ball.points[::10], moved.points, 1e-5)


def test_threads_and_the_order_of_rows_change_no_face():
    one = sr.find_ridge(sphere(2000), 2, bandwidth=0.4, threads=1)
    three = sr.find_ridge(sphere(2000), 2, bandwidth=0.4, threads=3)
    assert one.area == three.area > 0
    np.testing.assert_array_equal(one.faces, three.faces)
    np.testing.assert_array_equal(one.faces, sr.find_ridge(sphere(2000)[::-1], 2, bandwidth=0.4).faces)


def test_a_torus_is_closed_and_has_its_area():
    u, v, chance = np.random.default_rng(0).uniform(0, [2 * np.pi, 2 * np.pi, 4.2], (20_000, 3)).T
    radius = 3 + 1.2 * np.cos(v)
    points = np.column_stack([radius * np.cos(u), radius * np.sin(u), 1.2 * np.sin(v)])[chance < radius]
    ridge = sr.find_ridge(noisy(points), 2, bandwidth=0.27)
    assert topology(ridge) == (1, 0, 0)
    assert ridge.area == pytest.approx(4 * np.pi**2 * 3 * 1.2, rel=0.05)


def test_a_disc_has_one_boundary():
    ridge = sr.find_ridge(disc(), 2, bandwidth=0.3)
    assert topology(ridge) == (1, 1, 1)
    assert ridge.area == pytest.approx(9 * np.pi, rel=0.15)  # the rim is known to half a bandwidth or so


def test_a_real_hole_stays_open():
    ridge = sr.find_ridge(disc(inner=0.9), 2, bandwidth=0.3)
    assert topology(ridge) == (1, 0, 2)
    assert np.linalg.norm(ridge.points[ridge.faces].mean(axis=1), axis=1).min() > 0.5


def test_two_sheets_four_bandwidths_apart_stay_two():
    ridge = sr.find_ridge(
        disc(12_000) + np.resize([[0, 0, 0.6], [0, 0, -0.6]], (12_000, 3)), 2, bandwidth=0.3
    )
    assert topology(ridge) == (2, 2, 2)
    assert np.abs(np.abs(ridge.points[ridge.faces, 2]) - 0.6).max() < 0.15


def test_a_sheet_across_a_periodic_box_is_a_torus():
    points = noisy(np.random.default_rng(0).uniform(0, [5, 5, 0], (5000, 3)))
    ridge = sr.find_ridge(sr.KDE(points, 0.3, boxsize=5), 2)
    assert topology(ridge) == (1, 0, 0)
    assert ridge.area == pytest.approx(25, rel=0.01)


def test_a_sphere_in_four_dimensions_is_closed():
    ridge = sr.find_ridge(noisy(sphere(4000) @ rotation(4)[:3], 0.05), 2, bandwidth=0.28)
    assert topology(ridge) == (1, 2, 0)
    assert ridge.area == pytest.approx(16 * np.pi, rel=0.05)


def test_a_band_with_one_side_has_one_boundary():
    u, v = np.random.default_rng(0).uniform([0, -1], [2 * np.pi, 1], (8000, 2)).T
    radius = 3 + v * np.cos(u / 2)
    band = np.column_stack([radius * np.cos(u), radius * np.sin(u), v * np.sin(u / 2)])
    faces = sr.find_ridge(noisy(band), 2, bandwidth=0.3).faces
    edges = Counter(map(tuple, np.sort(faces[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)).tolist()))
    assert set(edges.values()) == {1, 2}
    assert pieces([edge for edge, count in edges.items() if count == 1]) == 1
    assert len(np.unique(faces)) - len(edges) + len(faces) == 0


@pytest.mark.parametrize("unit", [1e-9, 1e9])
def test_the_area_is_in_the_datas_units(unit):
    ridge = sr.find_ridge(sphere(3000) * unit, 2, bandwidth=0.28 * unit)
    assert topology(ridge) == (1, 2, 0)
    assert ridge.area / unit**2 == pytest.approx(16 * np.pi, rel=0.05)


def test_the_area_under_a_metric_is_whitened(ball):
    ridge = sr.find_ridge(sr.KDE(sphere() * [1e-3, 1, 50], 0.25, metric=[1e-3, 1, 50]), 2)
    assert topology(ridge) == (1, 2, 0)
    assert ridge.area == pytest.approx(ball.area, rel=0.002)


def test_a_shell_of_one_radius_closes_over_the_poles_and_the_date_line(ball):
    lon, lat, radius = polar(sphere()).T
    ridge = sr.find_ridge(sr.PolarKDE(lon=lon, lat=lat, radius=radius, bandwidth=0.25), 2)
    assert topology(ridge) == (1, 2, 0)
    assert ridge.area == pytest.approx(ball.area, rel=0.002)
    assert (np.linalg.det(cartesian(ridge.points)[ridge.faces]) > 0).all()


def test_a_shell_of_one_redshift_is_the_whole_sky():
    lon, lat, z = polar(sphere(3000)).T
    ridge = sr.find_ridge(sr.SphericalKDE(lon=lon, lat=lat, z=z, z_unit=0.03, bandwidth=12), 2)
    assert topology(ridge) == (1, 2, 0)
    assert ridge.area == pytest.approx(4 * np.pi * np.degrees(1) ** 2, rel=0.01)


@pytest.mark.parametrize("dim", [0, 1])
def test_other_dims_have_no_faces(circle, dim):
    ridge = sr.find_ridge(circle, dim)
    assert (ridge.faces.shape, ridge.faces.dtype.kind, ridge.area) == ((0, 3), "i", 0)


def test_an_empty_surface_has_no_faces():
    with pytest.warns(UserWarning, match="ridge"):
        ridge = sr.find_ridge(sphere(500), 2, bandwidth=0.4, min_density=1e3)
    assert (ridge.faces.shape, ridge.area) == ((0, 3), 0)


def test_the_tangents_of_a_shell_have_no_part_upwards():
    lon, lat, radius = polar(sphere()).T
    ridge = sr.find_ridge(sr.PolarKDE(lon=lon, lat=lat, radius=radius, bandwidth=0.25), 2)
    assert np.abs(ridge.tangents[:, 2]).max() < 0.2


def test_a_membrane_in_a_volume_is_closed():
    radius = np.linalg.norm(np.indices((36, 36, 36)) - 17.5, axis=0)
    ridge = sr.find_ridge(sr.Image(np.exp(-((radius - 11) ** 2) / 2), 1.5), 2, min_density=0.2)
    assert topology(ridge) == (1, 2, 0)
    assert ridge.area == pytest.approx(4 * np.pi * 11**2, rel=0.05)
