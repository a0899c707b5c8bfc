"""Real jobs, each beside a baseline that its users already run.

`JOBS[name]()` builds the input and returns a `Job`. Real files come from the folder that STABLERIDGE_DATA
names. `python benchmarks/jobs.py [NAME …]` prints each job's time and its ratio to the baseline.
"""

import os
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage
from scipy.spatial import Delaunay

import stableridge as sr
from line_filter import line_map

Floats = NDArray[np.float64]
Search = Callable[..., Any]

HUBBLE_DISTANCE = 2998  # c / H₀ in Mpc/h


class Job(NamedTuple):
    ours: Search  # takes threads=None, and includes building the field
    baseline: Callable[[], Any]
    target: float  # the most that our time may be over the baseline's, on one thread


class NoDataError(Exception):
    """A real file is needed, and STABLERIDGE_DATA is not set."""


def real(name: str) -> Path:
    if not os.environ.get("STABLERIDGE_DATA"):
        raise NoDataError(f"set STABLERIDGE_DATA to the folder that holds {name}")
    return Path(os.environ["STABLERIDGE_DATA"]) / name


def galaxies() -> Floats:
    """The SDSS sample in space, in Mpc/h."""
    ra, dec, z = np.loadtxt(real("sdss_galaxies.csv"), delimiter=",", skiprows=1).T
    ra, dec = np.radians(ra), np.radians(dec)
    directions = np.column_stack([np.cos(dec) * np.cos(ra), np.cos(dec) * np.sin(ra), np.sin(dec)])
    return HUBBLE_DISTANCE * z[:, None] * directions


def web(n: int, ndim: int = 2) -> Floats:
    return sr.datasets.branching_web(n, seed=0, ndim=ndim)


def fibres(shape: tuple[int, ...] = (160, 256, 256), count: int = 30) -> NDArray[np.float32]:
    """Arcs of height 1, from 2.5 to 5 pixels wide at half of that, in white noise of deviation 0.2."""
    rng = np.random.default_rng(0)
    pixels = 0.2 * rng.standard_normal(shape, np.float32)
    step, length = 0.25, 0.8 * max(shape)
    t = np.arange(-length / 2, length / 2, step)[:, None]
    for sigma, share in zip((1.1, 1.5, 2.1), np.array_split(np.arange(count), 3), strict=True):
        ink = np.zeros(shape, np.float32)
        for _ in share:
            along, across = np.linalg.qr(rng.normal(size=(len(shape), 2)))[0].T
            radius = rng.uniform(0.4, 1.5) * length
            middle = rng.uniform(0.15, 0.85, len(shape)) * shape
            arc = middle + radius * (np.sin(t / radius) * along + (1 - np.cos(t / radius)) * across)
            arc = arc[((arc >= 0) & (arc < np.array(shape) - 1)).all(axis=1)]
            mass = step * (np.sqrt(2 * np.pi) * sigma) ** (len(shape) - 1)
            for corner in np.ndindex((2,) * len(shape)):  # shared linearly, so that no staircase shows
                node = arc.astype(int) + corner
                np.add.at(ink, tuple(node.T), mass * (1 - np.abs(arc - node)).prod(axis=1))
        pixels += ndimage.gaussian_filter(ink, sigma)
    return pixels


def sdss_ridge(target: float) -> Job:
    x = galaxies()
    return Job(
        lambda threads=None: sr.find_ridge(x, bandwidth=4, threads=threads), lambda: Delaunay(x), target
    )


def beside_delaunay(load: Callable[[], Floats], target: float) -> Job:
    x = load()
    return Job(lambda threads=None: sr.find_filaments(x, threads=threads), lambda: Delaunay(x), target)


def table(name: str, columns: int) -> Floats:
    return np.loadtxt(real(name), delimiter=",", skiprows=1, usecols=range(columns))


def aftershocks() -> Floats:
    with np.load(real("surveys/aftershocks.npz")) as file:
        return file["data"]


def blood_cells(target: float) -> Job:
    x = table("blood_cells.csv", 10)
    return Job(
        lambda threads=None: sr.find_filaments(x, threads=threads),
        lambda: sr.find_ridge(x, threads=1),
        target,
    )


def nbody_ridge(target: float) -> Job:
    x = np.load(real("nbody_box50.npy")).astype(np.float64)
    return Job(
        lambda threads=None: sr.find_ridge(sr.KDE(x, 1.5, boxsize=50, threads=threads), threads=threads),
        lambda: sr.find_ridge(sr.KDE(x, 1.5, threads=1), threads=1),
        target,
    )


def on_web(search: Search, n: int, ndim: int, target: float) -> Job:
    x = web(n, ndim)
    return Job(
        lambda threads=None: search(x, threads=threads),
        lambda: np.histogram2d(*x.T, bins=256) if ndim == 2 else np.histogramdd(x, bins=128),
        target,
    )


def helix(target: float, n: int = 10**5, ndim: int = 20) -> Job:
    """The baseline surveys our latest result, so it must search first if `ours` has not yet run."""
    x = sr.datasets.noisy_helix(n, seed=0, ndim=ndim)
    latest: list[sr.Ridge] = []

    def ours(threads: int | None = None) -> sr.Ridge:
        latest[:] = [sr.find_ridge(x, threads=threads)]
        return latest[0]

    def baseline() -> sr.Geometry:
        ridge = latest[0] if latest else ours()
        return sr.geometry(ridge.field, ridge.points, threads=1)

    return Job(ours, baseline, target)


def on_pixels(pixels: NDArray[Any], dark: bool, target: float, spacing: Floats | None = None) -> Job:
    return Job(
        lambda threads=None: sr.find_filaments(sr.Image(pixels, dark=dark, spacing=spacing), threads=threads),
        lambda: line_map(pixels, dark),
        target,
    )


def packed(name: str, target: float) -> Job:
    with np.load(real(f"{name}.npz")) as file:
        return on_pixels(file["data"], bool(file["dark"]), target, file["spacing"])


def retina(target: float) -> Job:
    """The green channel of a photograph from CHASE_DB1, as on the scoreboard."""
    from PIL import Image

    with Image.open(real("retinas/Image_01L.jpg")) as photograph:
        return on_pixels(np.asarray(photograph)[..., 1].copy(), True, target)


# Each job's target, its baseline's name, and what builds it.
ROWS: dict[str, tuple[float, str, Callable[[float], Job]]] = {
    "sdss_ridge": (1, "Delaunay", sdss_ridge),
    "nbody_ridge": (1.3, "open box", nbody_ridge),
    "web3_1e6": (6, "histogramdd", partial(on_web, sr.find_ridge, 10**6, 3)),
    "web3_1e7": (2.5, "histogramdd", partial(on_web, sr.find_ridge, 10**7, 3)),
    "web2_1e7": (0.35, "histogram2d", partial(on_web, sr.find_ridge, 10**7, 2)),
    "helix20": (10, "geometry", helix),
    "web2_filaments_1e6": (2, "histogram2d", partial(on_web, sr.find_filaments, 10**6, 2)),
    "web2_filaments_1e7": (2, "histogram2d", partial(on_web, sr.find_filaments, 10**7, 2)),
    "sdss_filaments": (0.8, "Delaunay", partial(beside_delaunay, galaxies)),
    "chicago": (2, "Delaunay", partial(beside_delaunay, partial(table, "chicago_gps.csv", 2))),
    "aftershocks": (1.5, "Delaunay", partial(beside_delaunay, aftershocks)),
    "blood_cells": (5, "find_ridge", blood_cells),
    "retina": (3, "line_map", retina),
    "cornea": (8, "line_map", partial(packed, "photos/cornea_1")),
    "capillaries": (0.6, "line_map", partial(packed, "stacks/capillaries_1")),
    "neuron": (0.2, "line_map", partial(packed, "stacks/neuron_1")),
}
JOBS: dict[str, Callable[[], Job]] = {
    name: partial(build, target) for name, (target, _, build) in ROWS.items()
}
# These are timed on one thread and on two.
THREADED = ("sdss_ridge", "sdss_filaments", "retina", "capillaries")


def median_seconds(work: Callable[[], Any], seconds: float = 1.5) -> float:
    """Of as many runs as fit in about so many seconds."""
    times: list[float] = []
    while sum(times) < seconds:
        begin = time.perf_counter()
        work()
        times.append(time.perf_counter() - begin)
    return float(np.median(times))


if __name__ == "__main__":
    for name in sys.argv[1:] or JOBS:
        job = JOBS[name]()
        one, two = (median_seconds(partial(job.ours, threads=threads)) for threads in (1, 2))
        theirs = median_seconds(job.baseline)
        print(
            f"{name:20}{one:7.3f} s {one / theirs:6.2f} x {ROWS[name][1]:12} (target {job.target}); "
            f"on two threads {two / one:.2f} of that",
            flush=True,
        )
