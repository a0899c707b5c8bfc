"""Whole made-up stacks of bright tubes, with their truth."""

import cv2
import numpy as np

from chance import Array
from stacks import camera, grounds, shapes
from stacks.painting import painted
from stacks.room import Room, blurred

SHARES = {
    shapes.neurites: 0.27,
    shapes.capillaries: 0.15,
    shapes.vessels: 0.13,
    shapes.mitochondria: 0.13,
    shapes.fibres: 0.08,
    shapes.figures: 0.16,
    shapes.nothing: 0.08,
}
HARD_SHARES = [0.27, 0.08, 0.22, 0.06, 0.05, 0.28, 0.04]


def roughened(rng: Room, voxels: Array) -> Array:
    """With sections that are not round, and planes that the specimen's motion has put a little aside."""
    scale, jitter = rng.spread(2, 7), rng.choice([0, 0.4])
    y, x = (
        along
        + rng.uniform(0.3, 1) * rng.cloud(scale)
        + rng.normal(0, jitter, (len(voxels), 1, 1)).astype("f4")
        for along in np.indices(voxels.shape[1:], "f4")
    )
    planes = zip(voxels, x, y, strict=True)
    return np.stack(
        [cv2.remap(*plane, cv2.INTER_LINEAR, borderMode=cv2.BORDER_REPLICATE) for plane in planes]
    )


def scene(rng: Room) -> tuple[Array, Array, Array]:
    """The voxels, and the centres and widths of their `Painting`."""
    kind = rng.choice(list(SHARES), p=HARD_SHARES if rng.hard else list(SHARES.values()))
    if rng.beaded:
        kind = rng.choice([shapes.varicose, shapes.neurites, kind], p=[0.5, 0.3, 0.2])
    voxels, lumens, centres, widths = painted(rng, kind(rng))
    hollow = {shapes.vessels: 0.45, shapes.capillaries: 0.3, shapes.mitochondria: 0.35}.get(kind, 0.12)
    if rng.some(hollow + 0.2 * (rng.hard and kind is shapes.vessels)):
        voxels *= 1 - min(1, rng.uniform(0.3, 1.2)) * lumens
    plain = rng.some(
        {shapes.figures: 0.6, shapes.vessels: 0.4, shapes.mitochondria: 0.4}.get(kind, 0.2)
        + 0.2 * rng.hard
        + 0.3 * rng.beaded
    )
    for share, scale, depth in (0.5, rng.spread(1, 8), 0.45), (0.4, 50, 0.6):
        if not plain and rng.some(share):
            voxels *= np.exp(rng.cloud(scale) * rng.uniform(0.05, depth))
    if not plain and rng.some(0.35):
        voxels = roughened(rng, voxels)
    flat = rng.spread(0.3, 1.4) * rng.some(0.5 if plain else 0.85)
    deep = min(flat * rng.spread(1, 5), 1.5 * rng.aspect + 1.5) / rng.aspect
    if rng.some(0.2 if plain else 0.4):  # a confocal microscope's, which makes ribbons of thin lines
        deep = min(rng.uniform(2.5, 8) / rng.aspect, 1.3 + 0.5 * rng.aspect, 2.8)
    sharp, on = voxels, centres > 0.7
    voxels = blurred(voxels, flat, deep)
    width = float(np.median(widths[on])) if on.any() else 3
    if on.any():  # the lines keep their height
        voxels *= min(8, np.quantile(sharp[on], 0.6) / (np.quantile(voxels[on], 0.6) + 1e-6) + 1e-3)
    if not plain and rng.some(0.35):  # haze from out of focus
        voxels += blurred(voxels, rng.spread(2, 8), rng.spread(5, 14) / rng.aspect) * rng.uniform(0.3, 2)
    quiet = rng.spread(0.3, 1.2)
    if not plain:
        voxels += quiet * blurred(grounds.things(rng, 2.5 if kind is shapes.nothing else 1), flat, deep)
    if rng.some(0.6 if kind is shapes.nothing else 0.1 if plain and not rng.beaded else 0.35):
        voxels += quiet * grounds.beads(rng)
    if rng.some(0.2):
        voxels += grounds.light(rng)
    level = quiet * rng.spread(0.06, 0.6)
    if rng.some(0.2):
        level = rng.spread(0.003, 0.06) * rng.some(0.6)
    elif kind in (shapes.figures, shapes.mitochondria, shapes.vessels) and rng.some(0.4):
        level = min(2.2, rng.uniform(0.08, 0.3) * width / rng.aspect**0.3)  # as faint as a voxel's noise
    # A plain scene is often as a textbook would draw it.
    if plain and rng.some(0.4):
        voxels = voxels + level * rng.standard_normal(voxels.shape, "f4")
    elif rng.beaded and rng.some(0.35):  # photons on a black ground
        voxels = np.minimum(
            rng.poisson(np.maximum(voxels, 0) * (gain := rng.spread(15, 200))), gain * rng.spread(1.2, 4)
        ).astype("f4")
    elif rng.hard and rng.some(0.4):
        voxels = voxels + rng.spread(0.02, 0.22) * rng.cloud(rng.spread(1.2, 5))
    else:
        voxels, centres = camera.stored(rng, camera.noisy(rng, voxels, level), centres, level)
    if rng.some(0.12):  # only a few planes
        kept = np.argmax(centres.sum(axis=(1, 2))) - rng.integers(2) + np.arange(int(rng.spread(2, 12)))
        kept = kept[(kept >= 0) & (kept < len(voxels))]
        voxels[len(kept) :], voxels[: len(kept)] = np.nan, voxels[kept]
        centres[: len(kept)], widths[: len(kept)] = centres[kept], widths[kept]
    return voxels, centres, np.hypot(widths, 2 * flat)
