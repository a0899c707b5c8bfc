"""The promise of `false_alarms`, in small. benchmarks/false_alarms.py is the full study."""

import functools

import numpy as np
import pytest
from scenes_of_samples import on_sphere, stream
from scipy.stats import poisson

import stableridge as sr

# The space, the number of samples and the number of seeds.
CASES = [
    ("2-D", 300, 40),
    ("2-D", 3000, 20),
    ("3-D", 300, 30),
    ("3-D", 2000, 12),
    ("sphere", 1500, 12),
    ("2-D box", 1000, 30),
    ("3-D box", 1000, 12),
]
each_case = pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case[0]}, {case[1]}")
each_weighting = pytest.mark.parametrize("weighted", [False, True], ids=["plain", "weighted"])
# The chance that a true promise fails one comparison.
RISK = 1e-3


def uniform(space, n, weighted, rng):
    weights = rng.exponential(size=n) if weighted else None
    if space == "sphere":
        lon, lat = on_sphere(n, rng)
        return sr.SphericalKDE(lon=lon, lat=lat, weights=weights)
    return sr.KDE(rng.random((n, int(space[0]))), weights=weights, boxsize=1 if "box" in space else None)


@functools.cache
def significances(case, weighted):
    """Of all that the seeds give at false_alarms=5, which includes what any lower setting would."""
    space, n, seeds = case
    fields = (uniform(space, n, weighted, np.random.default_rng([seed, n])) for seed in range(seeds))
    return np.array([c.significance for f in fields for c in sr.find_filaments(f, false_alarms=5).curves])


@each_weighting
@each_case
def test_noise_gives_no_more_filaments_than_promised(case, weighted):
    for dial in (5, 0.5, 0.05):
        count = np.sum(significances(case, weighted) >= -np.log10(dial))
        assert count <= poisson.isf(RISK, dial * case[2]), dial


@pytest.mark.parametrize("dial", [0.5, 0.05])
def test_the_promise_holds_over_all_the_cases_together(dial):
    found = np.concatenate([significances(case, weighted) for case in CASES for weighted in (False, True)])
    assert np.sum(found >= -np.log10(dial)) <= poisson.isf(RISK, dial * 2 * sum(case[2] for case in CASES))


@each_weighting
@each_case
def test_the_dial_is_no_mere_caution(case, weighted):
    """At false_alarms=5 the mean is at least 1, within sampling error."""
    assert len(significances(case, weighted)) >= poisson.ppf(RISK, case[2])


def test_raising_the_dial_adds_fainter_filaments_and_keeps_the_strong_one():
    data = stream(np.random.default_rng(0))
    counts = []
    for dial in (1e-6, 0.05, 50):
        found = sr.find_filaments(data, false_alarms=dial)
        assert min(curve.significance for curve in found.curves) >= -np.log10(dial)
        assert found.project([[-3, 0], [0, 0], [3, 0]]).distance.max() < 0.1
        counts.append(len(found.curves))
    assert 1 == counts[0] <= counts[1] < counts[2]


def test_finding_nothing_is_an_answer_that_names_the_strongest_candidate():
    found = sr.find_filaments(np.random.default_rng(0).random((3000, 2)), false_alarms=1e-4)
    assert (found.curves, found.junctions, found.points.shape) == ((), (), (0, 2))
    assert "significance" in repr(found)
    assert "too short" not in repr(found)


def test_an_empty_result_says_when_a_significant_curve_was_too_short():
    found = sr.find_filaments(sr.datasets.noisy_circle(1000, noise=0.2, seed=0), min_length=100)
    assert not found.curves
    assert repr(found).endswith("but is too short)")


def holed(rng):
    data = rng.uniform(0, 10, (8000, 2))
    return data[np.linalg.norm(data[:, None] - [[3, 3], [7, 3.4], [5, 7.5]], axis=2).min(axis=1) > 1.5]


def corner(rng):
    data = rng.uniform(0, 10, (8000, 2))
    return data[data.min(axis=1) < 4]


def wedge(rng):
    data = rng.uniform(0, 1, (8000, 3))
    return data[(data[:, 1] < data[:, 0]) & (data[:, 2] < data[:, 0])]


def patch_of_sky(rng):
    lon, lat = on_sphere(30_000, rng)
    seen = (np.abs(lon) < 60) & (lat > 0) & (lat < 60)
    return sr.SphericalKDE(lon=lon[seen], lat=lat[seen])


def blob(rng):
    return rng.normal(size=(3000, 2))


def counts_on_a_grid(rng):
    return sr.KDE(np.indices((50, 50)).reshape(2, -1).T, weights=rng.poisson(4, 2500))


def rounded(rng):
    return rng.uniform(0, 5, (4000, 2)).round(1)


def repeated(rng):
    return np.repeat(rng.random((1000, 2)), rng.integers(1, 10, 1000), axis=0)


@pytest.mark.parametrize(
    "make", [holed, corner, wedge, patch_of_sky, blob, counts_on_a_grid, rounded, repeated]
)
def test_edges_holes_slopes_grids_and_repeats_are_no_filaments(make):
    counts = [len(sr.find_filaments(make(np.random.default_rng(seed))).curves) for seed in range(5)]
    assert sum(counts) <= poisson.isf(RISK, 0.05 * 5), counts
