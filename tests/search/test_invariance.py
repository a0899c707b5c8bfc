"""Results follow the data's frame and units, and ignore threads, copies and containers."""

import numpy as np
import pandas as pd
import pytest

import stableridge as sr
from helpers import assert_close, rotation


@pytest.fixture(scope="module")
def helix():
    return sr.datasets.noisy_helix(1500, seed=0)


def assert_same_curves(ridge, points, unit, tolerance=0.03):
    """`points` lie on the ridge's curves, to the accuracy of their chords, and cover them."""
    assert ridge.project(points).distance.max() < tolerance * unit
    assert sr.hausdorff(ridge.points, points) < 0.5 * unit


@pytest.mark.parametrize("method", ["exact", "lattice"])
@pytest.mark.parametrize(
    ("turned", "shift", "unit"),
    [(True, 0, 1), (False, 5e6, 1), (False, 0, 1e-6), (False, 0, 1e6), (True, 5e6, 1e3)],
)
def test_results_follow_a_rotation_a_shift_and_a_change_of_units(helix, turned, shift, unit, method):
    q = rotation(3) if turned else np.eye(3)
    moved = unit * helix @ q.T + shift
    before, after = sr.KDE(helix, method=method), sr.KDE(moved, method=method)
    assert after.bandwidth == pytest.approx(unit * before.bandwidth, rel=1e-6)
    plain, other = sr.scms(before, helix[:50]), sr.scms(after, moved[:50])
    assert other.converged.all()
    assert_close((other.points - shift) @ q / unit, plain.points, 1e-6)
    assert_close(other.stability * unit**2, plain.stability, 1e-5)
    ridge, moved_ridge = sr.find_ridge(before), sr.find_ridge(after)
    assert moved_ridge.min_density * unit**3 == pytest.approx(ridge.min_density, rel=1e-5)
    assert_same_curves(ridge, (moved_ridge.points - shift) @ q / unit, ridge.bandwidth)


@pytest.mark.parametrize("bandwidth", [None, "silverman", 0.2])
def test_an_integer_weight_equals_repetition(helix, bandwidth):
    counts = np.random.default_rng(0).integers(0, 4, len(helix))
    repeated = sr.find_ridge(np.repeat(helix, counts, axis=0), bandwidth=bandwidth)
    for factor in (1, 1e-300, 3e300):
        weighted = sr.find_ridge(helix, bandwidth=bandwidth, weights=factor * counts)
        assert weighted.bandwidth == pytest.approx(repeated.bandwidth, rel=1e-10)
        assert weighted.min_density == pytest.approx(repeated.min_density, rel=1e-6)
        assert_close(weighted.points, repeated.points, 1e-5)


def test_silverman_is_the_rule_of_other_packages(helix):
    expected = (4 / 5) ** (1 / 7) * len(helix) ** (-1 / 7) * helix.std(axis=0).mean()
    assert sr.KDE(helix, "silverman").bandwidth == pytest.approx(expected, rel=1e-12)


@pytest.mark.slow
@pytest.mark.parametrize("method", ["exact", "lattice"])
@pytest.mark.parametrize("d", [2, 3])
def test_results_are_identical_on_any_number_of_threads(d, method):
    data = sr.datasets.branching_web(40_000, nodes=6, seed=0, ndim=d)

    def results(threads):
        kde = sr.KDE(data, method=method, threads=threads)
        ridge = sr.find_ridge(kde, threads=threads)
        solution = sr.scms(kde, data[:300], threads=threads)
        modes = sr.find_ridge(kde, 0, threads=threads)
        rest = ridge.project(data[:999], threads=threads).position, ridge.uncertainty(2, threads=threads)
        return (
            ridge.points,
            ridge.tangents,
            [j.point for j in ridge.junctions],
            solution.points,
            modes.points,
            *rest,
        )

    one = results(1)
    for threads in (2, 5):
        for a, b in zip(one, results(threads), strict=True):
            np.testing.assert_array_equal(a, b, strict=True)


FORMS = {
    "list": lambda x: x.tolist(),
    "frame": lambda x: pd.DataFrame(x, columns=["east", "north"]),
    "nullable frame": lambda x: pd.DataFrame(x).astype("Int64"),
    "float32": lambda x: x.astype(np.float32),
    "integers": lambda x: x.astype(np.int32),
    "big-endian": lambda x: x.astype(">f8"),
    "fortran": np.asfortranarray,
    "strided": lambda x: np.repeat(np.repeat(x, 2, axis=0), 3, axis=1)[::2, ::3],
    "unaligned": lambda x: np.frombuffer(b"0" + x.tobytes(), offset=1).reshape(x.shape),
}


@pytest.mark.parametrize("form", FORMS)
def test_any_container_gives_the_same_result(circle, form):
    whole = np.rint(1e5 * circle[:800])
    expected, found = sr.find_ridge(whole), sr.find_ridge(FORMS[form](whole))
    np.testing.assert_array_equal(found.points, expected.points)
    np.testing.assert_array_equal(found.field(FORMS[form](whole)), found.field(whole))


def sphere_of(rows):
    return sr.SphericalKDE(lon=20 * rows[:, 0], lat=10 * rows[:, 1] - 50)


ORDERED = {
    "plane": (lambda: sr.datasets.branching_web(20_000, seed=1), sr.KDE),
    "beyond the sketch": (lambda: sr.datasets.branching_web(300_000, seed=1), sr.KDE),
    "rounded": (lambda: sr.datasets.branching_web(20_000, seed=1).round(1), sr.KDE),
    "solid": (lambda: sr.datasets.branching_web(4000, seed=1, ndim=3), sr.KDE),
    "five dimensions": (lambda: sr.datasets.branching_web(3000, seed=1, ndim=5), sr.KDE),
    "box": (lambda: sr.datasets.branching_web(5000, seed=1), lambda rows: sr.KDE(rows, boxsize=9)),
    "sphere": (lambda: sr.datasets.branching_web(5000, seed=1), sphere_of),
}


@pytest.mark.parametrize("case", ORDERED)
def test_the_order_of_the_rows_changes_nothing(case):
    rows, field_of = ORDERED[case][0](), ORDERED[case][1]
    first, *others = (
        sr.find_ridge(field_of(np.random.default_rng(seed).permutation(rows))) for seed in range(4)
    )
    assert len(first.junctions) > 0
    for ridge in others:
        assert [j.curves for j in ridge.junctions] == [j.curves for j in first.junctions]
        assert [c.ends for c in ridge.curves] == [c.ends for c in first.curves]
        np.testing.assert_allclose(ridge.points, first.points, atol=1e-6)


@pytest.mark.parametrize(
    ("n", "digits", "least"), [(20_000, 1, 1), (200_000, 1, 1), (20_000, 1, 3), (3000, 2, 1)]
)
def test_counts_on_a_grid_equal_the_rounded_rows(n, digits, least):
    cells, counts = np.unique(sr.datasets.noisy_circle(n, seed=0).round(digits), axis=0, return_counts=True)
    counts += least - 1
    expected = sr.KDE(np.repeat(cells, counts, axis=0)).bandwidth
    for weights in (counts, counts / counts.sum(), (counts / 7).astype(np.float32)):
        assert sr.KDE(cells, weights=weights).bandwidth == pytest.approx(expected, rel=1e-6)
