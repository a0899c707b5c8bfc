"""One noisy ring, given in other coordinates, gives every call the answer of the plain KDE."""

import pickle
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.linalg import sqrtm

import stableridge as sr
from helpers import assert_close, rotation
from reference.frames import along_great_circles, cartesian, frames, polar, steps_to

RNG = np.random.default_rng(0)
ANGLE = RNG.uniform(0, 2 * np.pi, 1200)
PLANE = rotation(3, 1)[:2]
RING = 2 * np.column_stack([np.cos(ANGLE), np.sin(ANGLE)]) @ PLANE + RNG.normal(0, 0.15, (1200, 3))
STARTS, H = RING[:20], 0.35


def by_metric():
    root = sqrtm([[4, 30, 0.1], [30, 900, -1], [0.1, -1, 0.04]]).real
    return SimpleNamespace(
        given=lambda flat: flat @ root + 7,
        flat=lambda x: (x - 7) @ np.linalg.inv(root),
        make=lambda x, **options: sr.KDE(x, metric=root @ root, **options),
        stretch=1 / np.linalg.det(root),
        error=1e-6,
    )


def by_depth(lon, lat):
    centre = cartesian([[lon, lat, 6000]])
    return SimpleNamespace(
        given=lambda flat: polar(flat + centre) * [1, 1, -1] + [0, 0, 6371],
        flat=lambda x: cartesian(x * [1, 1, -1] + [0, 0, 6371]) - centre,
        make=lambda x, **options: sr.PolarKDE(lon=x[:, 0], lat=x[:, 1], depth=x[:, 2], **options),
        stretch=1,
        error=1e-6,
    )


def by_redshift(*origin):
    """Within 2.5° of a point, the sphere's lengths differ from a plane's by under (2.5°)²/2 = 1e-3."""
    return SimpleNamespace(
        given=lambda flat: np.column_stack([along_great_circles(origin, flat), 0.1 + 0.003 * flat[:, 2]]),
        flat=lambda x: np.column_stack([steps_to(origin, x), (x[:, 2] - 0.1) / 0.003]),
        make=lambda x, **options: sr.SphericalKDE(
            lon=x[:, 0], lat=x[:, 1], z=x[:, 2], z_unit=0.003, **options
        ),
        stretch=np.degrees(1) ** 2,
        error=1e-3,
    )


CASES = {
    "metric": by_metric(),
    "depth at the date line": by_depth(180, -20),
    "depth at a pole": by_depth(0, 90),
    "z at the date line": by_redshift(180, 30),
    "z at a pole": by_redshift(0, -90),
}


@pytest.fixture(scope="module")
def plain():
    return sr.find_ridge(sr.KDE(RING, H, method="exact"))


@pytest.fixture(scope="module", params=CASES)
def case(request):
    case = CASES[request.param]
    case.field = case.make(case.given(RING), bandwidth=H)
    case.ridge = sr.find_ridge(case.field)
    return case


def assert_on_ridge(case, plain, points):
    assert len(points)
    flat = case.flat(points)
    assert_close(flat, sr.scms(plain.field, flat).points, 10 * case.error)


@pytest.mark.parametrize(
    "solve",
    [
        sr.scms,
        lambda field, x: sr.scms(field, x, step="mean-shift"),
        lambda field, x: sr.scms(field, x, step=0.1),
        sr.flow,
    ],
    ids=["auto", "mean shift", "fixed", "flow"],
)
def test_the_solvers_end_where_they_do_in_flat_space(case, plain, solve):
    found, expected = solve(case.field, case.given(STARTS)), solve(plain.field, STARTS)
    assert found.converged.all()
    assert_close(case.flat(found.points), expected.points, case.error)
    assert_close(found.arc_length, expected.arc_length, 10 * case.error)


def test_paths_and_equilibria_are_in_the_users_coordinates(case, plain):
    moved = sr.scms(case.field, case.given(STARTS), paths=True)
    assert_close(case.flat(np.array([path[0] for path in moved.paths])), STARTS, 1e-9)
    np.testing.assert_array_equal([path[-1] for path in moved.paths], moved.points)
    rest = sr.equilibria(case.field, case.given(STARTS))
    assert rest.stable.all()
    assert_on_ridge(case, plain, rest.points)


def test_geometry_has_the_same_invariants(case, plain):
    found, expected = sr.geometry(case.field, case.given(STARTS)), sr.geometry(plain.field, STARTS)
    for name in ("eigenvalues", "eigengap", "stability"):
        assert_close(getattr(found, name), getattr(expected, name), 10 * case.error)
    assert_close(np.linalg.norm(found.xi, axis=1), np.linalg.norm(expected.xi, axis=1), 10 * case.error)


def test_the_ridge_is_the_ring(case, plain):
    (curve,) = case.ridge.curves
    assert curve.closed
    assert curve.length == pytest.approx(plain.curves[0].length, rel=2e-3)
    assert_on_ridge(case, plain, curve.points)
    assert_close(curve.density, case.stretch * plain.field(case.flat(curve.points)), 10 * case.error)
    assert_close(case.ridge.log_density, np.log(case.ridge.density), 1e-12)
    assert case.ridge.min_density == pytest.approx(case.stretch * plain.min_density, rel=0.05)


@pytest.mark.parametrize("log", [True, False])
def test_the_ridges_stability_is_that_of_geometry(case, log):
    ridge = sr.find_ridge(case.field, log=log, starts=case.given(STARTS[:1]))
    assert_close(ridge.stability, sr.geometry(case.field, ridge.points, log=log).stability, 1e-4)


def test_tangents_point_to_the_next_point_in_their_frame(case):
    points, tangents = case.ridge.points, case.ridge.tangents[:, :, 0]
    assert_close(np.linalg.norm(tangents, axis=1), np.ones(len(points)), 1e-12)
    ahead = np.roll(points, -1, axis=0)
    if isinstance(case.field, sr.KDE):
        # The metric would magnify the chord's small angle, so the tangents are taken to flat space.
        steps, tangents = case.flat(ahead) - case.flat(points), case.flat(tangents + 7)
    elif isinstance(case.field, sr.PolarKDE):
        steps = np.einsum("nab,nb->na", frames(points), case.flat(ahead) - case.flat(points))
    else:
        sky = [steps_to(here, there[None])[0] for here, there in zip(points, ahead, strict=True)]
        steps = np.column_stack([sky, (ahead - points)[:, 2] / case.field.z_unit])
    lengths = np.linalg.norm(steps, axis=1) * np.linalg.norm(tangents, axis=1)
    assert (np.abs((steps * tangents).sum(axis=1)) / lengths).min() > 0.98


def test_modes_are_those_of_flat_space(case, plain):
    modes = case.flat(sr.find_ridge(case.field, 0).points)
    assert sr.hausdorff(modes, sr.find_ridge(plain.field, 0).points) < 50 * case.error


def test_the_floor_is_a_density_that_the_user_sees(case):
    floor = np.median(case.field(case.ridge.points))
    ridge = sr.find_ridge(case.field, min_density=floor, min_length=0)
    assert ridge.min_density == floor
    assert case.field(ridge.points).min() == pytest.approx(floor, rel=0.01)
    assert {end for curve in ridge.curves for end in curve.ends} == {"floor"}
    trimmed = sr.find_ridge(case.field, trim=0.7).min_density
    assert trimmed == pytest.approx(np.quantile(case.field(case.given(RING)), 0.7), rel=0.01)


def test_starts_pick_one_of_two_rings(case, plain):
    field = case.make(case.given(np.vstack([RING, RING + 6])), bandwidth=H)
    (curve,) = sr.find_ridge(field, starts=case.given(STARTS[:1])).curves
    assert_on_ridge(case, plain, curve.points)


@pytest.mark.parametrize("search", [sr.find_ridge, sr.find_filaments])
def test_a_shell_has_its_radii_in_the_fields_distance(case, search):
    centre = 2 * PLANE[:1]
    found = search(case.field, domain=sr.Shell(case.given(centre)[0], 0.5, 3.5))
    distances = np.linalg.norm(case.flat(found.points) - centre, axis=1)
    assert len(found.curves) == 2
    assert 0.499 < distances.min() < 0.5 + H
    assert 3.5 - H < distances.max() < 3.504


@pytest.mark.parametrize("search", [sr.find_ridge, sr.find_filaments])
def test_a_box_is_in_the_users_coordinates(case, search):
    axis = 1 if isinstance(case.field, sr.KDE) else 2  # one that halves the ring, and does not graze it
    low = np.where(np.arange(3) == axis, case.given(np.zeros((1, 3)))[0], -200)
    (curve,) = search(case.field, domain=sr.Box(low, [200, 200, 1e4])).curves
    assert curve.points[:, axis].min() >= low[axis]
    top = case.given(2 * np.column_stack([np.cos(ANGLE), np.sin(ANGLE)]) @ PLANE)[:, axis].max()
    assert curve.points[:, axis].max() - low[axis] == pytest.approx(top - low[axis], rel=0.05)
    assert curve.ends == ("boundary", "boundary")
    assert curve.length == pytest.approx(2 * np.pi, rel=0.05)


def test_projection_measures_in_flat_space(case, plain):
    found, expected = case.ridge.project(case.given(STARTS)), plain.project(STARTS)
    # Two polygons of one ring differ by the sag of a step.
    sag = (0.4 * H) ** 2 / 8
    np.testing.assert_allclose(found.distance, expected.distance, atol=sag)
    assert_close(np.linalg.norm(case.flat(found.points) - STARTS, axis=1), found.distance, case.error)


def test_the_bootstrap_measures_in_flat_space(case, plain):
    assert np.mean(case.ridge.uncertainty(12)) == pytest.approx(np.mean(plain.uncertainty(12)), rel=0.25)


def test_the_filament_has_the_rings_measures_with_no_bandwidth_given(case):
    field = case.make(case.given(RING))
    assert field.bandwidth == pytest.approx(sr.KDE(RING).bandwidth, rel=0.2)
    found = sr.find_filaments(field)
    (curve,) = found.curves
    assert curve.closed
    assert curve.length == pytest.approx(4 * np.pi, rel=0.05)
    assert curve.width == pytest.approx(2.355 * 0.15, rel=0.2)
    assert curve.mass == pytest.approx(len(RING), rel=0.2)
    assert np.median(found.project(case.given(RING)).distance) == pytest.approx(1.177 * 0.15, rel=0.1)
    at_first = case.make(case.given(RING), bandwidth=curve.bandwidths[0])
    assert curve.density[0] == pytest.approx(at_first(curve.points[:1])[0], rel=0.01)


def test_a_pickle_gives_the_same_answers(case):
    ridge, x = pickle.loads(pickle.dumps(case.ridge)), case.given(STARTS)
    np.testing.assert_array_equal(ridge.field(x), case.field(x))
    np.testing.assert_array_equal(ridge.project(x).points, case.ridge.project(x).points)
    np.testing.assert_array_equal(sr.find_ridge(ridge.field).points, case.ridge.points)


def test_integer_weights_are_copies(case):
    x, counts = case.given(RING[:200]), np.arange(200) % 3
    copies = case.make(np.repeat(x, counts, axis=0), bandwidth=H)
    assert_close(case.make(x, bandwidth=H, weights=counts)(x), copies(x), 1e-9)
