"""Scenes as they are stored, and batches of patches of them."""

import numpy as np

from chance import SIDE, Array, Chance
from pictures.levelling import levelled
from pictures.scenes import scene

SCENES, STEPS = 10_000, 42_000
BATCH, PATCH = 8, 128


def example(seed: int, index: int) -> Array:
    """The network's three planes, and its four targets."""
    pixels, centres, widths = scene(Chance(seed, 0, index))
    planes = np.empty((7, SIDE, SIDE), "f2")
    planes[:3], planes[3::2], planes[4::2] = levelled(pixels), centres, np.log(widths)
    return planes


def batch(rng: Chance, scenes: list[Array], step: int) -> tuple[Array, Array]:
    patches = np.empty((BATCH, 7, PATCH, PATCH), "f2")
    for patch in patches:
        # Many patches touch a true border of their scene, where the levelling sees only one side.
        y, x = rng.integers(-24, SIDE - PATCH + 25, 2).clip(0, SIDE - PATCH)
        cut = scenes[rng.integers(len(scenes))][:, y : y + PATCH, x : x + PATCH]
        patch[:] = np.rot90(cut, rng.integers(4), (1, 2))[:, :: rng.sign()]
        if rng.some(0.15):  # a picture is filled up to a multiple of 16 with missing pixels
            patch[:, PATCH - rng.integers(16) :] = patch[:, :, PATCH - rng.integers(16) :] = 0
    return patches[:, :3], patches[:, 3:]


def pace(step: int, steps: int) -> float:
    """The share of the full rate of learning."""
    return 1 - step / steps
