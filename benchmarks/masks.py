"""Masks, beside scikit-image with skan: python benchmarks/masks.py lengths|speed

All run on one thread, and kimimaro too if it is installed.
`lengths` compares total lengths with those that were drawn.
"""

import argparse
import importlib.util
import time
from collections.abc import Callable

import numpy as np
import skan
from scipy import ndimage
from scipy.spatial import KDTree
from skimage.morphology import skeletonize

import peak
import stableridge as sr


def ours(mask: np.ndarray) -> float:
    return sr.find_filaments(sr.Image(mask), threads=1).to_dataframe("branch").length.sum()


def by_skan(mask: np.ndarray) -> float:
    """With the distance transform, which gives the widths."""
    skeleton = skan.Skeleton(skeletonize(mask) * ndimage.distance_transform_edt(mask))
    return skan.summarize(skeleton, separator="_").branch_distance.sum()


def by_kimimaro(mask: np.ndarray) -> float:
    import kimimaro

    found = kimimaro.skeletonize(
        mask, {"scale": 1.5, "const": 4}, dust_threshold=0, progress=False, parallel=1
    )
    return sum(tree.cable_length() for tree in found.values())


def lengths() -> None:
    row, column = np.indices((240, 240)) - 119.63
    for width in 1, 5, 15:
        errors = {"bar": [], "semicircle": []}
        for turn in np.radians(np.arange(0, 91, 7.5)):
            along, across = (
                column * np.cos(turn) + row * np.sin(turn),
                row * np.cos(turn) - column * np.sin(turn),
            )
            bar = (abs(along) < 100) & (abs(across) < width / 2)
            arc = (abs(np.hypot(row, column) - 80) < width / 2) & (across > 0)
            for name, mask, length in ("bar", bar, 200), ("semicircle", arc, 80 * np.pi):
                errors[name].append([finder(mask) / length - 1 for finder in (ours, by_skan)])
        for name, rows in errors.items():
            spans = " | ".join(f"{min(some):+.1%} to {max(some):+.1%}" for some in np.transpose(rows))
            print(f"| {name}, {width} wide | {spans} |")


def mesh(side: int, seed: int) -> np.ndarray:
    """Walls 5 pixels wide, round cells some 40 across."""
    sites = np.argwhere(np.ones((side // 40 + 1,) * 2))
    tree = KDTree(40 * (sites + np.random.default_rng(seed).random(sites.shape)))
    cells = tree.query(np.moveaxis(np.indices((side, side)), 0, -1))[1]
    edges = (cells != np.roll(cells, 1, 0)) | (cells != np.roll(cells, 1, 1))
    return ndimage.binary_dilation(edges, iterations=2)


def vessels(side: int, seed: int) -> np.ndarray:
    """Tubes 4 to 10 voxels wide, from each of some points 48 apart to its three nearest."""
    rng, mask = np.random.default_rng(seed), np.zeros((side,) * 3, bool)
    nodes = rng.uniform(8, side - 8, (round((side / 48) ** 3), 3))
    for node, others in zip(nodes, KDTree(nodes).query(nodes, [2, 3, 4])[1], strict=True):
        for other in nodes[others]:
            ball = np.argwhere(np.linalg.norm(np.indices((11,) * 3) - 5, axis=0) < rng.uniform(2, 5)) - 5
            axis = np.linspace(node, other, 2 + int(np.linalg.norm(other - node))).round().astype(int)
            mask[tuple((axis[:, None] + ball).reshape(-1, 3).T)] = True
    return ndimage.binary_closing(mask)


def seconds(job: Callable[[np.ndarray], float], mask: np.ndarray) -> float:
    start = time.process_time()
    job(mask)
    return time.process_time() - start


def speed(seeds: int) -> None:
    peers = [by_skan, *[by_kimimaro] * bool(importlib.util.find_spec("kimimaro"))]
    for make, side, tenth in (mesh, 4000, 1265), (vessels, 512, 238):
        for seed in range(seeds):
            mask, small = make(side, seed), make(tenth, seed)
            by_skan(small[:100, :100])  # numba compiles it
            own = min(seconds(ours, mask) for _ in range(2))
            growth = own / min(seconds(ours, small) for _ in range(3))
            extra = peak.in_child("sr.find_filaments(sr.Image(x), threads=1)", mask)[1]
            print(
                f"{make.__name__} {mask.shape}, {mask.mean():.1%} full: {own:.2f} s, "
                f"{growth:.1f} times a tenth of it, {1e6 * extra / mask.size:.1f} bytes a pixel",
                flush=True,
            )
            # kimimaro cuts every loop, and takes many minutes to do that to a mesh.
            for peer in peers if make is vessels and seed == 0 else peers[:1]:
                print(f"  {peer.__name__} takes {seconds(peer, mask) / own:.1f} times as long", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("study", choices=["lengths", "speed"])
    parser.add_argument("--seeds", type=int, default=2)
    given = parser.parse_args()
    lengths() if given.study == "lengths" else speed(given.seeds)
