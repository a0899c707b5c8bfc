"""The promise of `false_alarms`, on uniform samples: python benchmarks/false_alarms.py [--seconds S]

Each case runs for about so many seconds. One search at false_alarms=5 serves every lower setting too,
since a filament is reported whenever its significance passes.
"""

import argparse
import time
from collections.abc import Callable

import numpy as np

import stableridge as sr

Weights = np.ndarray | None
DIALS = (5, 0.5, 0.05)


def on_sphere(rng: np.random.Generator, n: int, weights: Weights) -> sr.Field:
    lat = np.degrees(np.arcsin(rng.uniform(-1, 1, n)))
    return sr.SphericalKDE(lon=rng.uniform(0, 360, n), lat=lat, weights=weights)


SPACES: dict[str, Callable[[np.random.Generator, int, Weights], sr.Field]] = {
    "2-D": lambda rng, n, weights: sr.KDE(rng.random((n, 2)), weights=weights),
    "3-D": lambda rng, n, weights: sr.KDE(rng.random((n, 3)), weights=weights),
    "sphere": on_sphere,
    "2-D box": lambda rng, n, weights: sr.KDE(rng.random((n, 2)), weights=weights, boxsize=1),
    "3-D box": lambda rng, n, weights: sr.KDE(rng.random((n, 3)), weights=weights, boxsize=1),
    "4-D": lambda rng, n, weights: sr.KDE(rng.random((n, 4)), weights=weights),
    "6-D": lambda rng, n, weights: sr.KDE(rng.random((n, 6)), weights=weights),
}


def counts(make: Callable[[np.random.Generator], sr.Field], seconds: float) -> np.ndarray:
    """A row for each seed, and a column for each of DIALS."""
    rows: list[list[int]] = []
    until = time.perf_counter() + seconds
    while len(rows) < 2 or (time.perf_counter() < until and len(rows) < 400):
        found = sr.find_filaments(make(np.random.default_rng(len(rows))), false_alarms=DIALS[0])
        rows.append([sum(c.significance >= -np.log10(dial) for c in found.curves) for dial in DIALS])
    return np.array(rows)


def summary(found: np.ndarray) -> str:
    return " / ".join(f"{mean:.2f}" for mean in found.mean(axis=0)) + f" ({len(found)})"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=20)
    parser.add_argument("--sizes", type=int, nargs="+", default=[300, 3000, 30_000, 1_000_000])
    parser.add_argument("--spaces", choices=SPACES, nargs="+", default=list(SPACES)[:5])
    given = parser.parse_args()
    print(f"mean filaments at false_alarms = {' / '.join(map(str, DIALS))} (seeds), for n =", *given.sizes)
    for name in given.spaces:
        for weighted in (False, True):
            row = [
                summary(
                    counts(
                        lambda rng, n=n, w=weighted, space=SPACES[name]: space(
                            rng, n, rng.exponential(size=n) if w else None
                        ),
                        given.seconds,
                    )
                )
                for n in given.sizes
            ]
            print(f"| {name}{', weighted' * weighted} |", " | ".join(row), "|", flush=True)
