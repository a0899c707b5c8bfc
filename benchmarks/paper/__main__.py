"""Runs the experiments of Qiao's paper, prints the slopes, and draws the five figures."""

import argparse
import time
from pathlib import Path

import experiments
import figures
import numpy as np
from experiments import STARTS, STEPS, Trials

PAPERS_REPLICATIONS = 15
PAPERS_SLOPES = {"mean-shift": (0.167, 0.174, 0.211), 0.2: (-0.037, -0.032, -0.038), "auto": (None,) * 3}


def report(runs: list[Trials]) -> None:
    def row(name: str, paper: float | None, fits: list[tuple[float, float]]) -> None:
        print(f"| {name} | {paper or ''} |", *(f"{slope:.3f} ± {error:.3f} |" for slope, error in fits))

    print("| log-log slope against n | paper |", *(f"{len(run.errors)} replications |" for run in runs))
    for step, slopes in PAPERS_SLOPES.items():
        for i, (u, paper) in enumerate(zip(STARTS, slopes, strict=True)):
            fits = [
                experiments.slope(run.sizes[-3:], run.iterations[:, -3:, STEPS.index(step), i])
                for run in runs
            ]
            row(f"iterations, {figures.step_name(step)}, u = {u}", paper, fits)
    row("Hausdorff error", -0.326, [experiments.slope(run.sizes, run.errors) for run in runs])
    last = runs[-1]
    for i, step in enumerate(STEPS):
        counts = last.iterations[:, :, i]
        means = ", ".join(f"{mean:.1f}" for mean in np.nanmean(counts, axis=(0, 2)))
        print(
            f"{figures.step_name(step)}: {means} iterations by n; "
            f"{np.isnan(counts).mean():.1%} of runs did not converge"
        )
    print("Hausdorff error by n:", last.errors.mean(axis=0).round(4))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="small samples and few replications")
    parser.add_argument("--replications", type=int, default=1000, help="for the settled slopes")
    parser.add_argument("--out", type=Path, default=Path("build/paper"), help="the folder for the figures")
    args = parser.parse_args()
    args.out.mkdir(parents=True, exist_ok=True)
    sizes = np.rint(np.logspace(3, 4 if args.quick else 5, 5)).astype(int)

    runs = []
    for count in [4] if args.quick else [PAPERS_REPLICATIONS, args.replications]:
        begin = time.perf_counter()
        runs.append(experiments.run(sizes, count))
        print(f"{count} replications took {time.perf_counter() - begin:.1f} s")
    report(runs)
    drawn = {
        "mixture": figures.mixture(),
        "iterations": figures.iterations(runs[0]),
        "overshoot": figures.overshoot(),
        "error": figures.error(runs[0]),
        "ridges": figures.static_and_stable(),
    }
    for name, figure in drawn.items():
        figure.savefig(args.out / f"paper-{name}.png", dpi=100)


main()
