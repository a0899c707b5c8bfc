"""What recording does to a stack: noise, clipping, rounding and missing voxels."""

import numpy as np

from chance import Array
from stacks.room import SHAPE, Room, blurred


def noisy(rng: Room, voxels: Array, level: float) -> Array:
    """`level` is about the noise's deviation."""
    above = np.maximum(voxels - np.percentile(voxels[::2, ::4, ::4], 20), 0)
    if level > 0.05 and rng.some(0.2):  # few photons
        dark = rng.spread(0.005, 2)
        photon = level**2 / (dark + 0.5)
        voxels = (photon * rng.poisson(np.minimum(above + dark, 1e3) / photon)).astype("f4")
        return blurred(voxels, rng.spread(0.4, 1), 0) if rng.some(0.3) else voxels
    grain = rng.spread(0.3, 1.8) if rng.some(0.45) else 0
    deep = grain * rng.choice([0, 0, 1 / rng.aspect, 1])
    noise = blurred(rng.standard_normal(SHAPE, "f4"), grain, deep)
    noise /= noise.std() * max(1, grain + 0.2) * max(1, deep + 0.3)
    if rng.some(0.5):  # photons and speckle
        noise *= (np.minimum(above, 4) + rng.spread(0.02, 1)) ** float(rng.choice([0.5, 0.5, 1]))
        noise += rng.uniform(0, 0.3) * noise**2 / noise.std()
    if rng.some(0.08):  # offsets of whole rows
        noise += rng.normal(0, rng.uniform(0.1, 0.7) * noise.std(), (*SHAPE[:2], 1))
    return voxels + level * noise


def stored(rng: Room, voxels: Array, centres: Array, level: float) -> tuple[Array, Array]:
    """The voxels as a file holds them, and what is left of the centre lines."""
    if rng.some(0.15):  # planes of unequal brightness
        voxels = voxels * rng.lognormal(0, 0.1, (SHAPE[0], 1, 1)).astype("f4")
    middle = np.median(voxels[::2, ::3, ::3])
    if rng.some(0.3):  # a detector's offset, which blanks the ground
        low = middle + rng.uniform(0, 1) * min(0.25, max(3 * level, 0.1))
        centres = centres * (blurred((voxels > low).astype("f4"), 2, 0.5) > 0.02)
        voxels = np.maximum(voxels, low)
    if rng.some(0.3):
        voxels = np.minimum(voxels, middle + level + rng.spread(0.6, 3))
    if rng.some(0.06):  # hot voxels, which may be the same in each plane
        wild = rng.random(SHAPE[rng.some(0.3) :]) < rng.spread(1e-4, 3e-3)
        voxels = voxels + wild * np.float32(rng.spread(1, 50))
    if rng.some(0.35):
        step = min(0.15, max(rng.spread(0.3, 3) * level, rng.spread(0.004, 0.03)))
        voxels = np.round(voxels / step)
    if rng.some(0.12):  # a margin of zeros, or holes
        z, y, x = rng.coordinates()
        gone = np.hypot(y, x) + rng.choice([0, 0.5]) * z > rng.uniform(45, 90)
        if hole := rng.some(0.6):
            gone = rng.choice(
                [gone, rng.cloud(rng.spread(4, 30)) > 1.2, rng.random(SHAPE) < rng.spread(0.01, 0.3)]
            )
        if gone.mean() < 0.7:
            voxels = np.where(
                gone, np.nan if hole else voxels.min() - rng.spread(0.1, 10) * voxels.std(), voxels
            )
            centres = centres * (blurred(gone.astype("f4"), 2, 0.5) < 0.7)
    return voxels.astype("f4"), centres
