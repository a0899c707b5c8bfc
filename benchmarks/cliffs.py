"""Inputs that could take far longer than their like: python benchmarks/cliffs.py [COUNT]

It times some awkward inputs, the seeds of two large jobs, and then COUNT random inputs of each kind, of which
it prints the slowest.
"""

import sys
import time
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from scipy import ndimage

import peak
import stableridge as sr
from jobs import Floats

Generator = np.random.Generator
SAMPLES, PIXELS = 20_000, 250_000

AWKWARD: dict[str, Callable[[Generator], Floats]] = {
    "20,000 Cauchy rows in 3-D": lambda rng: rng.standard_cauchy((20_000, 3)),
    "600 rows of 100 columns": lambda rng: rng.normal(size=(600, 100)),
    "100,000 points exactly on a line": lambda rng: rng.random((100_000, 1)) * (3, 1),
}


def walks(rng: Generator, ndim: int) -> Floats:
    steps = rng.normal(size=(rng.choice([1, 10, 200]), SAMPLES, ndim))
    steps = ndimage.gaussian_filter1d(steps[:, : SAMPLES // len(steps)], 10 ** rng.uniform(-1, 2), axis=1)
    return steps.cumsum(axis=1).reshape(-1, ndim)


def clusters(rng: Generator, ndim: int) -> Floats:
    centres = rng.random((int(10 ** rng.uniform(0, 3.5)), ndim))
    sizes = 10 ** rng.uniform(rng.uniform(-6, -2), -1.5, (len(centres), 1))
    which = rng.integers(len(centres), size=SAMPLES)
    return centres[which] + sizes[which] * rng.normal(size=(SAMPLES, ndim))


def segments(rng: Generator, ndim: int) -> Floats:
    ends = rng.random((2, int(10 ** rng.uniform(0, 2.5)), ndim))
    first, last = ends[:, rng.integers(ends.shape[1], size=SAMPLES)]
    return rng.normal(first + rng.random((SAMPLES, 1)) * (last - first), 10 ** rng.uniform(-7, -1.5))


CLOUDS: dict[str, Callable[[Generator, int], Floats]] = {
    "walks": walks,
    "clusters": clusters,
    "segments": segments,
    "heavy tails": lambda rng, ndim: rng.standard_t(rng.uniform(0.5, 4), (SAMPLES, ndim)),
    "unlike axes": lambda rng, ndim: rng.random((SAMPLES, ndim)) * 10 ** rng.uniform(-4, 0, ndim),
    "rounded": lambda rng, ndim: np.round(rng.normal(size=(SAMPLES, ndim)) * 10 ** rng.uniform(0, 2)),
}


def smooth(rng: Generator, shape: tuple[int, ...]) -> Floats:
    values = ndimage.gaussian_filter(rng.normal(size=shape), 10 ** rng.uniform(-0.3, 1.1, len(shape)))
    return values / values.std()


PICTURES: dict[str, Callable[[Generator, tuple[int, ...]], Floats]] = {
    "texture": smooth,
    "mask": lambda rng, shape: 1.0 * (smooth(rng, shape) > rng.uniform(-1, 2)),
    "contours": lambda rng, shape: np.exp(-np.abs(smooth(rng, shape)) * 10 ** rng.uniform(0, 1)),
    "stripes": lambda rng, shape: np.sin(np.tensordot(rng.random(len(shape)), np.indices(shape), 1)),
    "specks": lambda rng, shape: 1.0 * rng.poisson(10 ** rng.uniform(-4, 0), shape),
    "holes": lambda rng, shape: np.where(smooth(rng, shape) > rng.uniform(-1, 2), np.nan, smooth(rng, shape)),
}


def generated(kind: str, seed: int) -> Any:
    rng = np.random.default_rng(seed)
    if kind in CLOUDS:
        return CLOUDS[kind](rng, (2, 3, 2, 3, 6)[seed % 5])
    ndim = 2 + seed % 2
    sides = 10 ** rng.uniform(0, 0.7, ndim)
    shape = tuple(np.round(sides * (PIXELS / sides.prod()) ** (1 / ndim)).astype(int))
    return sr.Image(PICTURES[kind](rng, shape))


def seconds(search: Callable[[Any], Any], data: Any) -> float:
    begin = time.perf_counter()
    search(data)
    return time.perf_counter() - begin


def over_histogram(search: Callable[..., Any], samples: int) -> None:
    jobs = [partial(search, threads=1), partial(search, threads=2), lambda x: np.histogram2d(*x.T, bins=256)]
    webs = (sr.datasets.branching_web(samples, seed=seed) for seed in range(12))
    times = np.array([[min(seconds(job, x) for _ in range(2)) for job in jobs] for x in webs])
    for threads, ratios in enumerate(times[:, :2].T / times[:, 2], 1):
        spread = np.percentile(ratios, [0, 50, 100]).round(2)
        print(f"{search.__name__} of 12 webs over histogram2d, {threads} threads: {spread}", flush=True)


def main(count: int) -> None:
    warnings.simplefilter("ignore")
    for name, make in AWKWARD.items():
        taken, extra = peak.in_child("sr.find_filaments(x)", make(np.random.default_rng(0)))
        print(f"{name:36}{taken:6.2f} s {extra:5.0f} MB", flush=True)
    box = sr.KDE(np.random.default_rng(0).random((1400, 7)), boxsize=1)
    print(f"{'1,400 rows in a periodic 7-D box':36}{seconds(sr.find_filaments, box):6.2f} s", flush=True)
    for search, count_of_samples in (sr.find_filaments, 10**6), (sr.find_ridge, 10**7):
        over_histogram(search, count_of_samples)
    for kind in [*CLOUDS, *PICTURES]:
        times = [seconds(sr.find_filaments, generated(kind, seed)) for seed in range(count)]
        slowest = ", ".join(f"{times[seed]:.2f} s (seed {seed})" for seed in np.argsort(times)[:-4:-1])
        print(f"{kind:36}{np.median(times):6.2f} s, at most {slowest}", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 40)
