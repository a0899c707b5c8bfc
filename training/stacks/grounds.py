"""All that a stack shows besides its lines, in units of a typical line's height."""

import numpy as np

from chance import Array
from pictures.shapes import Line, even
from stacks import shapes
from stacks.painting import painted
from stacks.room import SHAPE, Room, blurred


def _lump(rng: Room, radius: float, height: float) -> Line:
    """A ball, or one drawn out to less than twice its width."""
    middle = rng.place()
    return even(np.stack([middle, middle + rng.way() * radius * rng.uniform(0, 1.4)]), radius, height)


def lumps(rng: Room) -> Array:
    """Granules and cells, of which some have a dark nucleus."""
    radius = rng.spread(0.8, 13)
    count = int(rng.spread(1, 3 + 900 / radius**2.5) * rng.capacity) + 1
    some = painted(
        rng, [_lump(rng, radius * rng.spread(0.7, 1.4), rng.spread(0.4, 1.3)) for _ in range(count)]
    )
    return some.voxels * (1 - rng.choice([0, 0, 0.5, 0.9]) * some.lumens) * np.exp(0.2 * rng.cloud(3))


def beads(rng: Room) -> Array:
    """Points under a blur that is up to five times as long across the planes. Very many are a haze."""
    voxels, flat = np.zeros(SHAPE, "f4"), rng.spread(0.3, 2.8)
    deep = min(3.5, flat * rng.spread(1, 5) / rng.aspect)
    count = int(rng.spread(4, 1500 / (flat**2 * max(deep, 0.5))) + 3)
    places = tuple(rng.integers(0, SHAPE, (count, 3)).T)
    voxels[places] = rng.lognormal(0, rng.uniform(0.1, 0.8), count)
    if rng.some(0.4):
        voxels *= rng.cloud(rng.spread(8, 40)) > 0
    bright = rng.spread(0.25, 0.9 + 60 / count**0.7)
    return blurred(voxels, flat, deep) * bright * max(1, 6.3 * flat**2) * max(1, 2.5 * deep)


def _surface(rng: Room) -> Array:
    """About the signed distance from a plane, a wavy sheet or a large ball."""
    z, y, x = rng.coordinates()
    if rng.some(0.3):
        return np.sqrt(z**2 + y**2 + x**2) - rng.spread(14, 60)
    way = np.eye(3)[rng.integers(3)] if rng.some(0.4) else rng.way(rng.spread(0.5, 4))
    wave = rng.spread(25, 80)
    return (z * way[0] + y * way[1] + x * way[2] + rng.cloud(wave) * wave * rng.choice([0, 0.1, 0.2])).astype(
        "f4"
    )


def sheet(rng: Room) -> Array:
    """A membrane. Some end within the scene."""
    thickness = np.hypot(rng.spread(0.8, 5), 0.4 * rng.aspect)
    voxels = np.exp(-np.minimum((_surface(rng) / thickness) ** 2, 30))
    return voxels * (_surface(rng) < 10) if rng.some(0.3) else voxels


def region(rng: Room) -> Array:
    """An organ or a block, with a sharp or a soft face. Two faces make an edge."""
    inside = np.maximum(_surface(rng), _surface(rng)) if rng.some(0.3) else _surface(rng)
    return (1 - np.tanh(inside / rng.spread(0.4, 6))) / 2


def light(rng: Room) -> Array:
    """A slope and a bowl."""
    z, y, x = (along / SHAPE[1] for along in rng.coordinates())
    slope = rng.normal() * z / rng.aspect + rng.normal() * y + rng.normal() * x
    return (slope + 0.5 * rng.normal() * (y * y + x * x)) * rng.spread(0.1, 4)


def things(rng: Room, many: float) -> Array:
    """Those that the microscope blurs as it does the lines."""
    voxels = np.zeros(SHAPE, "f4")
    for _ in range(rng.poisson(0.55 * many)):
        voxels += lumps(rng) * rng.spread(0.3, 2.5) * (1 if rng.some(0.92) else -0.4)
    for _ in range(rng.poisson(0.1 * many)):
        voxels += sheet(rng) * rng.spread(0.2, 1.5)
    if rng.some(0.14 * many):
        voxels += region(rng) * rng.sign() * rng.spread(0.2, 5)
    if rng.some(0.06):  # lines of the other sign
        voxels -= painted(rng, shapes.figures(rng)).voxels * rng.spread(0.3, 1.5)
    for scale, most in (50, 0.7), (16, 0.25), (6, 0.16), (2.5, 0.14):
        if rng.some(0.35):
            voxels += rng.cloud(scale * rng.spread(0.7, 1.4)) * most * rng.spread(0.08, 1)
    return voxels
