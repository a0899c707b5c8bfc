"""Score a filament finder on scenes with a known truth: python benchmarks/scoreboard GROUP [options]

The groups `surveys`, `photos`, `stacks` and `exam` need STABLERIDGE_DATA. The finders `sato` and `frangi` are
scikit-image's, tuned on each scene against its truth. The group `quick` is a few scenes of each group, and
fails if one of them scores under its floor.
"""

import argparse
import os
import time
import warnings
from collections.abc import Callable

import numpy as np
from chains import frangi, sato
from floors import FLOORS, LEEWAY
from more_scenes import MORE_POINTS
from real import EXAM, PHOTOS, STACKS, SURVEYS
from scenes import IMAGES, POINTS
from scoring import Lines, Scene, branches, polylines, routes, score

import stableridge as sr


def whole_ridge(scene: Scene) -> Lines:
    with warnings.catch_warnings(action="ignore"):  # of an empty ridge
        return polylines(sr.find_ridge(scene.field(2)))


FINDERS: dict[str, Callable[[Scene], Lines]] = {
    "filaments": lambda scene: branches(sr.find_filaments(scene.field())),
    "ridge": whole_ridge,
    "sato": sato,
    "frangi": frangi,
}
MADE_UP = {"points": POINTS, "more": MORE_POINTS, "images": IMAGES}
GROUPS = MADE_UP | {"surveys": SURVEYS, "photos": PHOTOS, "stacks": STACKS, "exam": EXAM}


def draw(shown: list[tuple[str, Scene, Lines]], path: str) -> None:
    """The truth in cyan, and what was found in red."""
    from matplotlib.collections import LineCollection
    from matplotlib.figure import Figure

    columns = min(3, len(shown))
    rows = -(-len(shown) // columns)
    figure = Figure((8 * columns, 8 * rows), layout="tight")
    for index, (name, scene, lines) in enumerate(shown, 1):
        ax = figure.add_subplot(rows, columns, index, title=name)
        if scene.image:
            flat = scene.data if scene.data.ndim == 2 else scene.data.max(axis=0)
            ax.imshow(flat, cmap="gray", clim=np.nanpercentile(flat, [0.5, 99.5]))
        else:
            ax.plot(*scene.data[:: len(scene.data) // 20_000 + 1, :2].T, ".", color="0.5", markersize=1)
        axes, unit = ([-1, -2], (scene.spacing or (1, 1))[:-3:-1]) if scene.image else ([0, 1], 1)
        for some, colour in ([line for line, _ in scene.truth], "c"), (lines, "r"):
            flattened = [line[:, axes] / unit for line in some]
            ax.add_collection(LineCollection(flattened, colors=colour, linewidths=1), autolim=False)
        ax.set_aspect("equal")
    figure.savefig(path, dpi=70)


def scored(group: str, name: str, finder: str, seeds: int) -> tuple[np.ndarray, Scene, Lines]:
    """Prints a row. Returns the mean scores by length and by routes, and the last scene with its lines."""
    rows = []
    for seed in range(seeds if group in MADE_UP else 1):
        scene = GROUPS[group][name](np.random.default_rng(seed))
        start = time.perf_counter()
        lines = FINDERS[finder](scene)
        rows.append((time.perf_counter() - start, score(scene, lines), routes(scene, lines), len(lines)))
    seconds, by_length, by_routes, count = np.mean(rows, axis=0)
    print(f"{name:20} length {by_length:.3f}  routes {by_routes:.3f}  lines {count:7.1f}  {seconds:6.2f} s")
    return np.array([by_length, by_routes]), scene, lines


def check_floors() -> None:
    fallen = [
        name
        for (group, name), floor in FLOORS.items()
        if (group in MADE_UP or os.environ.get("STABLERIDGE_DATA"))
        and (scored(group, name, "filaments", 2)[0] < np.subtract(floor, LEEWAY)).any()
    ]
    if fallen:
        raise SystemExit(f"under the floors of benchmarks/scoreboard/floors.py: {', '.join(fallen)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("group", choices=[*GROUPS, "quick"])
    parser.add_argument("--finder", choices=FINDERS, default="filaments")
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument(
        "--only", type=lambda text: tuple(text.split(",")), default="", help="how names begin"
    )
    parser.add_argument("--plot")
    given = parser.parse_args()
    if given.group == "quick":
        return check_floors()
    kinds: dict[str, list[np.ndarray]] = {}
    shown = []
    for name in (name for name in GROUPS[given.group] if name.startswith(given.only)):
        scores, scene, lines = scored(given.group, name, given.finder, given.seeds)
        if scene.truth:
            kinds.setdefault(given.group if given.group in MADE_UP else name.split("_")[0], []).append(scores)
        shown.append((name, scene, lines))
    for kind, scores in kinds.items():
        print("mean of {:12} length {:.3f}  routes {:.3f}".format(kind, *np.mean(scores, axis=0)))
    if len(kinds) > 1:
        means = [np.mean(scores, axis=0) for scores in kinds.values()]
        print("mean of the kinds    length {:.3f}  routes {:.3f}".format(*np.mean(means, axis=0)))
    if given.plot:
        draw(shown, given.plot)


main()
