"""The Monte Carlo study on the noisy circle."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

import stableridge as sr

Floats = NDArray[np.float64]

STARTS = (0.1, 1.5, 3.0)
STEPS = ("mean-shift", 0.1, 0.2, 0.3, 0.4, "auto")
TOLERANCE = 1e-6
TRUE_RADIUS = 1.934256205884054


class Trials(NamedTuple):
    sizes: NDArray[np.int64]
    iterations: Floats  # by replication, size, step and start; NaN where a run did not converge
    errors: Floats  # by replication and size


def bandwidth(n: int) -> float:
    return 0.3 * sr.theory.bandwidth_rate(n, 2) / sr.theory.bandwidth_rate(1000, 2)


def ring(radius: float, count: int) -> Floats:
    angle = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return radius * np.column_stack([np.cos(angle), np.sin(angle)])


def sample(n: int, replication: int) -> Floats:
    return sr.datasets.noisy_circle(n, seed=np.random.default_rng([n, replication]))


def run(sizes: NDArray[np.int64], replications: int) -> Trials:
    trials = Trials(
        sizes,
        np.empty((replications, len(sizes), len(STEPS), len(STARTS))),
        np.empty((replications, len(sizes))),
    )
    starts = np.column_stack([STARTS, np.zeros(len(STARTS))])
    truth = ring(TRUE_RADIUS, 3000)  # its gaps are far under the errors
    for replication, size in np.ndindex(trials.errors.shape):
        n = int(sizes[size])
        # The lattice is asked for far less error than the tolerance.
        field = sr.KDE(sample(n, replication), bandwidth(n), accuracy=1e-9, method="lattice")
        for i, step in enumerate(STEPS):
            solution = sr.scms(field, starts, step=step, tol=TOLERANCE, max_iter=5000)
            trials.iterations[replication, size, i] = np.where(
                solution.converged, solution.iterations, np.nan
            )
        ridge = sr.scms(field, truth, step=0.2, tol=TOLERANCE)
        trials.errors[replication, size] = sr.hausdorff(ridge.points[ridge.converged], truth)
    return trials


def slope(sizes: NDArray[np.int64], values: Floats) -> tuple[float, float]:
    """The slope of the log of the mean against log n, and its standard error by the delta method."""
    x = np.log(sizes) - np.log(sizes).mean()
    mean, error = mean_and_error(values)
    return float(x @ np.log(mean) / (x @ x)), float(np.linalg.norm(x * error / mean) / (x @ x))


def mean_and_error(values: Floats) -> tuple[Floats, Floats]:
    """Over the replications that converged."""
    masked = np.ma.masked_invalid(values)
    error = masked.std(axis=0, ddof=1) / np.ma.sqrt(masked.count(axis=0))
    return masked.mean(axis=0).filled(np.nan), error.filled(np.nan)
