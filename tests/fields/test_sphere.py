"""Ridges on the sphere."""

import json

import numpy as np
import pandas as pd
import pytest
from scipy.integrate import solve_ivp
from scipy.spatial import cKDTree
from scipy.stats import vonmises_fisher

import stableridge as sr
from helpers import assert_close, real_data, rotation


def vectors(points):
    lon, lat = np.radians(np.asarray(points, float)).T
    return np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=-1)


def degrees(v):
    return np.degrees(
        np.column_stack([np.arctan2(v[:, 1], v[:, 0]), np.arctan2(v[:, 2], np.hypot(v[:, 0], v[:, 1]))])
    )


def frame(point):
    return np.array([vectors([point[0] + 90, 0]), vectors([point[0], point[1] + 90])])


def field_of(points, bandwidth=None, **options):
    return sr.SphericalKDE(lon=points[:, 0], lat=points[:, 1], bandwidth=bandwidth, **options)


def arc(n, size, seed=0):
    """A wavy line through (30°, 50°), `size` degrees long."""
    rng = np.random.default_rng(seed)
    t = rng.uniform(-0.5, 0.5, n)
    offsets = np.radians(size) * (np.column_stack([t, 0.1 * np.sin(6 * t)]) + rng.normal(0, 0.04, (n, 2)))
    return degrees(vectors([30, 50]) + offsets @ frame([30, 50]))


@pytest.mark.filterwarnings("ignore:bandwidth .* is far too large")
@pytest.mark.parametrize("h", [0.5, 30.0, 120.0])
def test_the_density_is_the_von_mises_fisher_mixture(h):
    data = arc(40, 10)
    expected = np.mean(
        [vonmises_fisher(v, np.radians(h) ** -2).pdf(vectors(data[:5])) for v in vectors(data)], axis=0
    )
    np.testing.assert_allclose(field_of(data, h)(data[:5]), expected, rtol=1e-10)


@pytest.mark.parametrize("log", [True, False])
@pytest.mark.parametrize("h", [0.001, 1.0, 30.0])
def test_covariant_derivatives_and_the_jacobian_equal_finite_differences(h, log):
    data = arc(300, 6 * h)
    field, x, step = field_of(data, h, method="exact"), data[0], 1e-3 * h
    basis = frame(x)
    here, tensors = sr.geometry(field, [x], log=log), field.derivatives([x], 3, log=log)

    def carried(axis, distance):
        """Value, gradient, Hessian and ξ a little way along a geodesic, in the frame carried there."""
        angle = np.radians(distance)
        there = degrees((np.cos(angle) * vectors(x) + np.sin(angle) * basis[axis])[None])
        moved = basis.copy()
        moved[axis] = np.cos(angle) * basis[axis] - np.sin(angle) * vectors(x)
        turn, at = moved @ frame(there[0]).T, sr.geometry(field, there, log=log)
        return at.value[0], turn @ at.gradient[0], turn @ at.hessian[0] @ turn.T, turn @ at.xi[0]

    for i, found in enumerate([*tensors[1:], here.jacobian]):
        slopes = [
            sum(w * carried(axis, s * step)[i] for s, w in [(1, 8), (-1, -8), (2, -1), (-2, 1)]) / (12 * step)
            for axis in (0, 1)
        ]
        assert_close(found[0], np.stack(slopes, axis=-1), 1e-6)


def test_a_rotation_of_the_globe_rotates_the_result():
    data = arc(2000, 40)
    to_pole = np.vstack([frame([30, 50]), vectors([30, 50])])
    plain = field_of(data)
    for q in (rotation(3), to_pole):
        turned = degrees(vectors(data) @ q.T)
        field = field_of(turned)
        assert field.bandwidth == pytest.approx(plain.bandwidth, rel=1e-6)
        for solve in (sr.scms, sr.flow, sr.equilibria):
            assert_close(
                vectors(solve(field, turned[:20]).points) @ q, vectors(solve(plain, data[:20]).points), 1e-6
            )
        (curve,) = sr.find_ridge(field).curves
        assert (
            sr.find_ridge(plain).project(degrees(vectors(curve.points) @ q)).distance.max()
            < 0.02 * field.bandwidth
        )


def test_the_flow_agrees_with_solve_ivp_in_the_surrounding_space():
    data = arc(300, 120)
    field = field_of(data, 15.0, method="exact")

    def velocity(_, v):
        point = degrees(v[None])
        return np.radians(sr.geometry(field, point).xi[0]) @ frame(point[0])

    start = data[0] + [0, 12]
    expected = solve_ivp(velocity, (0, 300), vectors(start), "DOP853", rtol=1e-12, atol=1e-13).y[:, -1]
    assert_close(vectors(sr.flow(field, [start], time=300).points[0]), expected, 1e-8)


def ring(lat, n=4000):
    rng = np.random.default_rng(0)
    return degrees(
        vectors(np.column_stack([rng.uniform(0, 360, n), np.full(n, lat)])) + rng.normal(0, 0.01, (n, 3))
    )


@pytest.mark.parametrize("lat", [80, -85, 0])
def test_a_ring_round_a_pole_is_one_closed_curve(lat):
    ridge = sr.find_ridge(field_of(ring(lat)))
    (curve,) = ridge.curves
    assert curve.closed
    assert curve.length == pytest.approx(360 * np.cos(np.radians(lat)), rel=0.02)
    pole = ridge.project([[0, 90 if lat >= 0 else -90]])
    assert pole.distance[0] == pytest.approx(
        90 - np.abs(curve.points[:, 1] if lat else curve.points[:, 1].max()).max(), abs=0.01
    )


def test_a_curve_across_the_date_line_is_one_curve_in_either_convention_and_is_cut_for_maps():
    data = arc(2000, 40) + np.array([150, 0])
    ridge = sr.find_ridge(field_of(data))
    signed = sr.find_ridge(field_of(np.column_stack([(data[:, 0] + 180) % 360 - 180, data[:, 1]])))
    assert len(ridge.curves) == 1
    assert_close(ridge.points, signed.points, 1e-9)
    assert -180 <= ridge.points[:, 0].min() < ridge.points[:, 0].max() < 180
    (feature,) = json.loads(json.dumps(ridge.to_geojson(), allow_nan=False))["features"]
    assert feature["geometry"]["type"] == "MultiLineString"
    first, second = feature["geometry"]["coordinates"]
    assert (abs(first[-1][0]), first[-1][0] + second[0][0], first[-1][1]) == (180, 0, second[0][1])
    from matplotlib.figure import Figure

    (line,) = ridge.plot(Figure().add_subplot()).lines
    assert np.nanmax(np.abs(np.diff(line.get_xdata()))) < 5
    assert 0 < ridge.uncertainty(10).max() < ridge.bandwidth


def test_the_lattice_keeps_its_accuracy_on_the_sphere():
    data = arc(2000, 20)
    exact, lattice = (
        field_of(data, 1.0, method=m).derivatives(data[:200] + 1, 3, log=True) for m in ("exact", "lattice")
    )
    for a, b in zip(exact, lattice, strict=True):
        np.testing.assert_allclose(b, a, rtol=1e-6, atol=1e-6)


def test_a_latitude_beyond_ninety_suggests_swapped_columns():
    with pytest.raises(ValueError, match="swapped"):
        sr.SphericalKDE(lon=[10, 20], lat=[0, 120], bandwidth=1)
    with pytest.raises(ValueError, match=r"starts.*swapped"):
        sr.scms(field_of(arc(99, 10), 1.0), [[0, 120]])


def test_mean_shift_ends_where_sconces_does():
    sconce = pytest.importorskip("sconce.DirSCMS")
    data = arc(400, 40)
    theirs = sconce.DirSCMSLog(vectors(data[:15]), vectors(data), h=np.radians(3))[:, :, -1]
    ours = sr.scms(field_of(data, 3.0), data[:15], step="mean-shift").points
    assert np.degrees(np.linalg.norm(vectors(ours) - theirs, axis=1)).max() < 3 / 100


def test_the_earthquakes_ridge_follows_the_plate_boundaries():
    events = pd.read_csv(real_data("earthquakes_usgs.csv"))
    lines = [
        vectors(f["geometry"]["coordinates"])
        for f in json.loads(real_data("plate_boundaries.geojson").read_text())["features"]
    ]
    dense = np.vstack([line[:-1] * (1 - t) + line[1:] * t for line in lines for t in np.linspace(0, 1, 20)])
    ridge = sr.find_ridge(sr.SphericalKDE(lon=events.longitude, lat=events.latitude, bandwidth=1))
    distance = np.degrees(
        cKDTree(dense / np.linalg.norm(dense, axis=1, keepdims=True)).query(vectors(ridge.points))[0]
    )
    # By length, since points are closer together where a curve bends.
    lengths = np.concatenate(
        [np.linalg.norm(np.gradient(vectors(c.points), axis=0), axis=1) for c in ridge.curves]
    )
    assert np.average(distance < 2, weights=lengths) >= 0.75
