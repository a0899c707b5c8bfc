"""Whole made-up pictures of bright lines, with their truth. All that the network knows comes from here."""

import numpy as np

from chance import Array, Chance, blur
from pictures import camera, grounds, shapes
from pictures.painting import Painting, painted
from pictures.shapes import Line


def nothing(rng: Chance) -> list[Line]:
    return []


SHARES = {
    shapes.trees: 0.28,
    shapes.walls: 0.16,
    shapes.fibres: 0.11,
    shapes.bundles: 0.08,
    shapes.cracks: 0.07,
    shapes.streaks: 0.11,
    shapes.figures: 0.04,
    shapes.weave: 0.02,
    shapes.rods: 0.03,
    nothing: 0.10,
}


def _network(rng: Chance, kind: object, lines: list[Line]) -> Painting:
    loose = kind in (shapes.fibres, shapes.streaks, shapes.figures, shapes.weave, shapes.bundles)
    if lines and rng.some(0.1):
        lines += rng.choice([shapes.trees, shapes.fibres, shapes.streaks])(rng)
    if kind in (shapes.trees, shapes.fibres) and rng.some(0.4):  # faint lines among bright ones
        lines = [
            line._replace(heights=line.heights * rng.spread(0.2, 0.7)) if rng.some(0.5) else line
            for line in lines
        ]
    if kind in (shapes.fibres, shapes.streaks) and rng.some(0.25):
        lines = shapes.with_gaps(rng, lines)
    if loose and rng.some(0.15):
        lines += shapes.trunk(rng)
    painting = painted(rng, lines, rng.choice([0, 0.5, 1, 1] if loose else [0, 0, 0.3]))
    pixels = painting.pixels
    if rng.some(0.65):  # beads and faint stretches
        pixels *= np.exp(rng.mottle(rng.spread(1.2, 9)) * rng.uniform(0.05, 0.5))
    if rng.some(0.4):
        pixels *= np.exp(rng.mottle(90) * rng.uniform(0.1, 0.5))
    if rng.some(0.12):
        pixels **= rng.uniform(0.6, 1)
    if lines and rng.some(0.08):  # cell bodies and stars on the lines
        knots = np.zeros_like(pixels)
        size, on = rng.spread(1.5, 9), np.argwhere(painting.centres[0] > 0.95)
        knots[tuple(on[rng.random(len(on)) < 4 / (len(on) + 1)].T)] = rng.spread(1, 12)
        pixels += 2 * np.pi * size**2 * blur(knots, size)
    return painting


def scene(rng: Chance) -> tuple[Array, Array, Array]:
    """The pixels, and the centres and widths of their `Painting`."""
    kind = rng.choice(list(SHARES), p=list(SHARES.values()))
    lines = kind(rng)
    painting = _network(rng, kind, lines)
    pixels = painting.pixels.copy()
    quiet = rng.spread(0.35, 1.5) * {shapes.trees: 0.65, shapes.bundles: 0.3}.get(kind, 1)
    plain = rng.some(0.4 if kind in (shapes.streaks, shapes.figures, shapes.weave, nothing) else 0.12)
    if not plain:
        pixels += quiet * grounds.ground(rng, painting)
        if kind is shapes.trees and rng.some(0.3):
            pixels += grounds.backdrop(rng)
        if kind is shapes.walls:
            pixels += quiet * grounds.contents(rng, painting.centres[0])
    elif rng.some(0.25):
        pixels += grounds.stars(rng) if rng.some(0.5) else grounds.region(rng) * rng.normal(0, 4)
    if plain and rng.some(0.14):
        pixels = camera.terraced(rng, pixels, grounds.light(rng))
        return *camera.stored(rng, pixels, painting.centres, 0), painting.widths
    if rng.some(0.3):
        pixels += grounds.light(rng)
    if rng.some(0.08):
        pixels += grounds.rim(rng)
    if rng.some(0.7):
        pixels = blur(pixels, rng.spread(0.3, 1.3))
    level = quiet * rng.spread(0.1, 0.75)
    if rng.some(0.4 if plain else 0.2):
        level = rng.spread(0.005, 0.1) * rng.some(0.7)
    elif kind is shapes.streaks and plain and lines:  # fainter than the noise of one pixel
        level = rng.uniform(0.3, 1.1) * float(np.median([line.radii[0] for line in lines])) ** 0.5
    gravel = kind in (shapes.cracks, nothing) and not plain and rng.some(0.6)
    pixels = camera.noisy(rng, pixels, rng.spread(0.2, 0.6) if gravel else level, gravel)
    if plain and kind is nothing and rng.some(0.4):  # coarse noise alone
        pixels += rng.mottle(rng.spread(1, 12)) * rng.spread(0.3, 10) * max(level, 0.01)
    return *camera.stored(rng, pixels, painting.centres, level), painting.widths
