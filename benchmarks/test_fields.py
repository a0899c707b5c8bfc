"""What a metric, polar coordinates and the sphere with a line cost, beside a plain KDE of the same points."""

import timeit

import numpy as np
import pytest

import jobs
import stableridge as sr

BANDWIDTH = 4  # Mpc/h, as in jobs.sdss_ridge
UNITS = np.array([1, 10, 1000])
TARGETS = {"metric": 1.5, "polar": 1.5, "sphere with a line": 3}


def fields(h):
    """Builders of the SDSS galaxies' fields. On the sphere, a degree is its arc at the median distance."""
    x = jobs.galaxies()
    radius = np.linalg.norm(x, axis=1)
    sky = {"lon": np.degrees(np.arctan2(x[:, 1], x[:, 0])), "lat": np.degrees(np.arcsin(x[:, 2] / radius))}
    stretched, degree = x * UNITS, np.radians(np.median(radius))
    return {
        "plain": lambda: sr.KDE(x, h),
        "metric": lambda: sr.KDE(stretched, h, metric=UNITS),
        "polar": lambda: sr.PolarKDE(**sky, radius=radius, bandwidth=h),
        "sphere with a line": lambda: sr.SphericalKDE(
            **sky, z=radius, z_unit=degree, bandwidth=h and h / degree
        ),
    }


@pytest.mark.parametrize(("search", "h"), [(sr.find_ridge, BANDWIDTH), (sr.find_filaments, None)])
def test_against_plain(note, search, h):
    """The fields take turns, so that a slow spell falls on all."""
    try:
        builders = fields(h)
    except jobs.NoDataError as error:
        pytest.skip(str(error))
    seconds = {name: [] for name in builders}
    for _ in range(3):
        for name, build in builders.items():
            start = timeit.default_timer()
            assert search(build()).curves
            seconds[name].append(timeit.default_timer() - start)
    for name, target in TARGETS.items():
        ratio = np.median(np.divide(seconds[name], seconds["plain"]))
        note(f"{search.__name__}, {name} over a plain KDE: {ratio:.2f}  <= {target}")
