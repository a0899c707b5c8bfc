"""Whole made-up stacks of bright tubes, with their truth."""

import numpy as np

from chance import Array
from stacks import camera, grounds, shapes
from stacks.painting import painted
from stacks.room import Room, blurred

SHARES = {
    shapes.neurites: 0.30,
    shapes.capillaries: 0.17,
    shapes.vessels: 0.08,
    shapes.mitochondria: 0.13,
    shapes.fibres: 0.11,
    shapes.figures: 0.13,
    shapes.nothing: 0.08,
}


def scene(rng: Room) -> tuple[Array, Array, Array]:
    """The voxels, and the centres and widths of their `Painting`."""
    kind = rng.choice(list(SHARES), p=list(SHARES.values()))
    voxels, lumens, centres, widths = painted(rng, kind(rng))
    if rng.some({shapes.vessels: 0.4, shapes.capillaries: 0.25, shapes.mitochondria: 0.25}.get(kind, 0.05)):
        voxels *= 1 - rng.uniform(0.3, 1) * lumens
    plain = rng.some(0.55 if kind is shapes.figures else 0.2)
    for share, scale, depth in (0.5, rng.spread(1.5, 8), 0.4), (0.4, 50, 0.6):
        if not plain and rng.some(share):
            voxels *= np.exp(rng.cloud(scale) * rng.uniform(0.05, depth))
    flat = rng.spread(0.3, 1.4) * rng.some(0.8)
    deep = min(flat * rng.spread(1, 5), 1.5 * rng.aspect + 1.5) / rng.aspect
    sharp, on = voxels, centres > 0.7
    voxels = blurred(voxels, flat, deep)
    width = float(np.median(widths[on])) if on.any() else 3
    if on.any():  # the lines keep their height
        voxels *= min(5, np.quantile(sharp[on], 0.6) / (np.quantile(voxels[on], 0.6) + 1e-6) + 1e-3)
    if not plain and rng.some(0.35):  # haze from out of focus
        voxels += blurred(voxels, rng.spread(2, 8), rng.spread(5, 14) / rng.aspect) * rng.uniform(0.3, 2)
    quiet = rng.spread(0.3, 1.2)
    if not plain:
        voxels += quiet * blurred(grounds.things(rng, 2.5 if kind is shapes.nothing else 1), flat, deep)
    if rng.some(0.6 if kind is shapes.nothing else 0.1 if plain else 0.35):
        voxels += quiet * grounds.beads(rng)
    if rng.some(0.2):
        voxels += grounds.light(rng)
    level = quiet * rng.spread(0.06, 0.6)
    if rng.some(0.2):
        level = rng.spread(0.003, 0.06) * rng.some(0.7)
    elif kind in (shapes.figures, shapes.mitochondria, shapes.vessels) and rng.some(0.4):
        level = min(2.2, rng.uniform(0.08, 0.3) * width / rng.aspect**0.3)  # as faint as a voxel's noise
    voxels, centres = camera.stored(rng, camera.noisy(rng, voxels, level), centres, level)
    if rng.some(0.12):  # only a few planes
        kept = np.argmax(centres.sum(axis=(1, 2))) - rng.integers(2) + np.arange(int(rng.spread(2, 12)))
        kept = kept[(kept >= 0) & (kept < len(voxels))]
        voxels[len(kept) :], voxels[: len(kept)] = np.nan, voxels[kept]
        centres[: len(kept)], widths[: len(kept)] = centres[kept], widths[kept]
    return voxels, centres, np.hypot(widths, 2 * flat)
