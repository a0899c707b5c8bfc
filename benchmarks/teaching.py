"""What teaching gains. A model learns from two pictures of a kind in `photos`, and is scored on `exam`.

    python benchmarks/teaching.py [KIND ...] [--steps N]

It needs PyTorch, and the scoreboard's data in the folder that STABLERIDGE_DATA names.
"""

import argparse
import sys
import time
from pathlib import Path

import numpy as np

import stableridge as sr

sys.path.insert(0, str(Path(__file__).parent / "scoreboard"))
import real
import scoring


def kind_of(name: str) -> str:
    return name.rpartition("_")[0]


def image_of(scene: scoring.Scene) -> sr.Image:
    return sr.Image(scene.data, dark=scene.dark, labels=False)


def example_of(scene: scoring.Scene) -> tuple[object, ...]:
    """The truth is drawn as a mask of lines one pixel wide."""
    points = scoring.along([curve for curve, _ in scene.truth], 0.3)[0]
    mask = np.zeros(scene.data.shape, bool)
    mask[tuple(np.rint(points).astype(int).clip(0, np.subtract(mask.shape, 1)).T)] = True
    return image_of(scene), mask, scene.labelled


def scores_of(scenes: list[scoring.Scene], model: sr.Model | None) -> np.ndarray:
    traced = [(scene, scoring.branches(sr.find_filaments(image_of(scene), model=model))) for scene in scenes]
    return np.mean([(scoring.score(*pair), scoring.routes(*pair)) for pair in traced], axis=0)


def main() -> None:
    taught = [kind_of(name) for name in real.PHOTOS]
    kinds = [kind for kind in dict.fromkeys(map(kind_of, real.EXAM)) if taught.count(kind) >= 2]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kinds", nargs="*", default=kinds)
    parser.add_argument("--steps", type=int)
    args, rows = parser.parse_args(), []
    for kind in args.kinds:
        lessons = [make(None) for name, make in real.PHOTOS.items() if kind_of(name) == kind][:2]
        exam = [make(None) for name, make in real.EXAM.items() if kind_of(name) == kind]
        start = time.perf_counter()
        model = sr.train(list(map(example_of, lessons)), steps=args.steps, progress=False)
        seconds = time.perf_counter() - start
        rows.append([*scores_of(exam, None), *scores_of(exam, model)])
        print(
            "{:12} {:.2f} / {:.2f} -> {:.2f} / {:.2f}".format(kind, *rows[-1]),
            f"{seconds:4.0f} s",
            model,
            flush=True,
        )
    print("{:12} {:.3f} / {:.3f} -> {:.3f} / {:.3f}".format("mean", *np.mean(rows, axis=0)))


if __name__ == "__main__":
    main()
