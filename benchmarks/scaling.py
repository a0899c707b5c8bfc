"""Draws time against n for 200 starts on the paper's circle: `python benchmarks/scaling.py PICTURE`."""

import contextlib
import functools
import io
import sys
import timeit

from matplotlib.figure import Figure
from sconce import EucSCMS

import baselines
import stableridge as sr
from baselines import Floats

H, TOL = 0.246, 1e-6


def defaults(data: Floats) -> None:
    sr.scms(sr.KDE(data, H), data[:200])


def exact(data: Floats, starts: int = 200) -> sr.Solution:
    return sr.scms(sr.KDE(data, H, method="exact"), data[:starts], step="mean-shift", tol=TOL)


def sconce(data: Floats) -> None:
    with contextlib.redirect_stdout(io.StringIO()):
        EucSCMS.SCMSLog(data[:4], data, h=H, eps=TOL)


# Each with its largest power of ten.
CONTENDERS = {
    "sconce (4 starts, scaled)": (sconce, 5),
    "NumPy": (lambda data: baselines.with_numpy(data, data[:200], H, TOL), 5),
    "numba": (lambda data: baselines.with_numba(data, data[:200], H, TOL), 5),
    "stableridge, exact mean shift": (exact, 6),
    "stableridge, defaults": (defaults, 7),
}


def main(picture: str) -> None:
    pool = sr.datasets.noisy_circle(10**7, seed=0)
    ax = Figure(figsize=(6.5, 4.2), layout="constrained").add_subplot(xscale="log", yscale="log")
    for name, (job, top) in CONTENDERS.items():
        sizes, seconds = [10**power for power in range(3, top + 1)], []
        for n in sizes:
            best = min(timeit.repeat(functools.partial(job, pool[:n]), number=1, repeat=3))
            steps = exact(pool[:n]).iterations + 1 if job is sconce else None
            seconds.append(best if steps is None else best * steps.sum() / steps[:4].sum())
        ax.plot(sizes, seconds, "o-", label=name)
    ax.set(xlabel="samples", ylabel="seconds for 200 starts, building included")
    ax.grid(alpha=0.3)
    ax.legend(frameon=False, fontsize=9, loc="upper right")
    ax.figure.savefig(picture, dpi=110)


if __name__ == "__main__":
    main(sys.argv[1])
