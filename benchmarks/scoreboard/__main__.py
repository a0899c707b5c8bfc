"""Score a filament finder on scenes with a known truth: python benchmarks/scoreboard GROUP [options]

The groups `real` and `retinas` need STABLERIDGE_DATA. The finders `sato` and `frangi` are scikit-image's,
tuned on each scene against its truth.
"""

import argparse
import time
import warnings
from collections.abc import Callable

import numpy as np
from chains import frangi, sato
from more_scenes import MORE_POINTS
from real import REAL, RETINAS
from scenes import IMAGES, POINTS
from scoring import Scene, polylines, score

import stableridge as sr

Lines = list[np.ndarray]


def filaments(scene: Scene) -> Lines:
    data = sr.Image(scene.data, spacing=scene.spacing, dark=scene.dark) if scene.image else scene.data
    return polylines(sr.find_filaments(data))


def whole_ridge(scene: Scene) -> Lines:
    data = sr.Image(scene.data, 2, spacing=scene.spacing, dark=scene.dark) if scene.image else scene.data
    with warnings.catch_warnings(action="ignore"):  # of an empty ridge
        return polylines(sr.find_ridge(data))


FINDERS: dict[str, Callable[[Scene], Lines]] = {
    "filaments": filaments,
    "ridge": whole_ridge,
    "sato": sato,
    "frangi": frangi,
}
GROUPS = {"points": POINTS, "more": MORE_POINTS, "real": REAL, "images": IMAGES, "retinas": RETINAS}


def draw(shown: list[tuple[str, Scene, Lines]], path: str) -> None:
    from matplotlib.figure import Figure

    rows = -(-len(shown) // 4)
    figure = Figure((20, 5 * rows), layout="tight")
    for index, (name, scene, lines) in enumerate(shown, 1):
        ax = figure.add_subplot(rows, 4, index, title=name, aspect="equal")
        if scene.image:
            flat = scene.data if scene.data.ndim == 2 else scene.data.max(axis=0)
            ax.imshow(flat, cmap="gray", clim=np.nanpercentile(flat, [0.5, 99.5]))
        else:
            ax.plot(*scene.data[:: len(scene.data) // 20_000 + 1, :2].T, ".", color="0.5", markersize=1)
        for line in lines:
            ax.plot(*(line[:, :-3:-1] if scene.image else line[:, :2]).T)
    figure.savefig(path, dpi=70)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("group", choices=GROUPS)
    parser.add_argument("--finder", choices=FINDERS, default="filaments")
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--only", type=lambda names: names.split(","))
    parser.add_argument("--plot")
    given = parser.parse_args()
    scores, shown = [], []
    for name in given.only or GROUPS[given.group]:
        rows = []
        for seed in range(1 if given.group in ("real", "retinas") else given.seeds):
            scene = GROUPS[given.group][name](np.random.default_rng(seed))
            start = time.perf_counter()
            lines = FINDERS[given.finder](scene)
            rows.append((time.perf_counter() - start, score(scene, lines), len(lines)))
        seconds, mean, curves = np.mean(rows, axis=0)
        print(f"{name:20} score {mean:.3f}  curves {curves:6.1f}  {seconds:6.2f} s", flush=True)
        scores += [mean] if scene.truth else []
        shown.append((name, scene, lines))
    if scores:
        print(f"mean of {len(scores)} scenes with filaments: {np.mean(scores):.3f}")
    if given.plot:
        draw(shown, given.plot)


main()
