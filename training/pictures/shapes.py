"""Made-up networks of lines. Every property is drawn at random, and far more widely than it occurs."""

from typing import NamedTuple

import numpy as np
from scipy.spatial import Voronoi

from chance import SIDE, Array, Chance, unit

STEP = 1.5
MIDDLE = SIDE / 2


class Line(NamedTuple):
    points: Array
    radii: Array  # half the width at half maximum, at each point
    heights: Array

    def part(self, rows: slice) -> "Line":
        return Line(self.points[rows], self.radii[rows], self.heights[rows])


def even(points: Array, radius: float, height: float = 1) -> Line:
    return Line(points, np.full(len(points), radius, float), np.full(len(points), height, float))


def walk(rng: Chance, start: Array, heading: float, length: float, bend: float, memory: float) -> Array:
    count = max(3, int(length / STEP))
    turns = rng.wander(count, memory / STEP) + 0.4 * rng.wander(count, memory * 2.5)
    steps = STEP * unit(heading + bend * turns)
    return start + np.cumsum(steps, axis=0) - steps[0]


def through(rng: Chance, heading: float, length: float, bend: float, memory: float) -> Array:
    """A walk whose middle is somewhere in the scene."""
    points = walk(rng, np.zeros(2), heading, length, bend, memory)
    return points - points[len(points) // 2] + rng.uniform(0, SIDE, 2)


def straight(start: Array, end: Array) -> Array:
    return np.linspace(start, end, int(np.hypot(*(end - start)) / 2.5) + 2)


def fading(rng: Chance, count: int, longest: float) -> Array:
    """Heights that fall towards the last point."""
    return np.minimum(1, np.linspace(count * STEP, 0, count) / rng.spread(1, longest) + 0.3)


def trees(rng: Chance) -> list[Line]:
    """Vessels, neurites and roots."""
    lines: list[Line] = []
    zoom = rng.spread(1, 3.5) if rng.some(0.65) else 1
    bend, memory, fade = rng.spread(0.12, 0.8), rng.spread(6, 40) * zoom, rng.uniform(0.1, 1)
    gap, thin = rng.spread(22, 140) * zoom**0.7, rng.uniform(0.5, 1.1) * zoom
    thick = min(17, thin * rng.spread(1.3, 7))

    def grow(points: Array, radius: float, depth: int) -> None:
        length = STEP * len(points)
        radii = np.maximum(thin, radius * np.linspace(1, rng.uniform(0.3, 1), len(points)))
        heights = (radii / thick) ** fade * fading(rng, len(points), 30) * rng.spread(0.75, 1.3)
        lines.append(Line(points, radii, heights))
        twigs = rng.poisson(length / gap / (1 + 0.3 * depth)) if depth < 3 else 0
        for at in rng.integers(1, len(points), twigs):
            if len(lines) < 150 and np.abs(points[at] - MIDDLE).max() < 0.65 * SIDE:
                way = points[at] - points[at - 1]
                heading = np.arctan2(way[1], way[0]) + rng.sign() * rng.uniform(0.4, 1.6)
                reach = max(14 + 4 * radii[at], length * rng.uniform(0.12, 0.6))
                twig = walk(rng, points[at], heading, reach, bend, memory)
                grow(twig, radii[at] * rng.uniform(0.25, 0.9), depth + 1)

    for _ in range(rng.integers(1, 5)):
        heading, radius = rng.angle(), thick * rng.uniform(0.5, 1)
        trunk = through(rng, heading, rng.uniform(220, 420), bend, memory + 2 * radius)
        grow(trunk, radius, 0)
        if rng.some(0.1):  # a vein beside its artery
            beside = trunk + unit(heading + np.pi / 2) * (2.5 * radius + rng.uniform(2, 6))
            drift = rng.wander(len(trunk), 40)[:, None] * unit(heading + np.pi / 2) * radius
            grow(beside + drift, radius * rng.uniform(0.6, 1), 1)
    return lines


def walls(rng: Chance) -> list[Line]:
    """Those of cells, foams and grains."""
    size = rng.spread(8, 100)
    steps = np.arange(-2, SIDE * 1.3 / size + 3)
    sites = np.stack(np.meshgrid(steps, steps), -1)
    sites[::2, :, 0] += 0.5
    sites = (sites * [1, 0.87]).reshape(-1, 2)
    sites = size * (sites + rng.normal(0, rng.spread(0.08, 0.5), sites.shape))
    if rng.some(0.5):  # cells of very unequal sizes
        share = np.prod(np.sin(sites @ rng.normal(0, 0.6 / size, (2, 2)) + [0, 1]), axis=1)
        sites = sites[rng.random(len(sites)) < 0.55 + 0.6 * share]
    diagram, radius = Voronoi(sites), np.clip(size * rng.spread(0.025, 0.15), 0.55, 6)
    scales = size * np.array([1.5, 1, 0.5, 0.4, 0.25, 0.15])[:, None]
    waves, phases = rng.normal(0, 1 / scales, (6, 2)), rng.uniform(0, 7, 6)
    shifts = rng.normal(0, scales * rng.uniform(0, 0.22, (6, 1)), (6, 2))
    missing, uneven, turn = rng.choice([0, 0, 0, 0.1, 0.3]), rng.uniform(0, 0.45), rng.angle()
    frame = np.array([unit(turn), unit(turn + np.pi / 2) * rng.spread(0.8, 1.4)])
    corners, lines = (diagram.vertices - 0.6 * SIDE) @ frame + MIDDLE, []
    away = np.abs(corners - MIDDLE).max(axis=1)
    for a, b in diagram.ridge_vertices:
        seen = min(a, b) >= 0 and max(away[a], away[b]) < 1.2 * SIDE and min(away[a], away[b]) < MIDDLE + size
        if seen and not rng.some(missing):
            points = straight(corners[a], corners[b])
            points += np.sin(points @ waves.T + phases) @ shifts
            lines.append(even(points, radius * rng.lognormal(0, 0.7 * uneven), rng.lognormal(0, uneven)))
    return lines


def fibres(rng: Chance) -> list[Line]:
    """Loose ones, which cross."""
    radius = rng.spread(0.55, 11) if rng.some(0.6) else rng.spread(0.7, 2.5)
    bend, memory = rng.spread(0.02, 0.9), rng.spread(8, 60) + 3 * radius
    length = max(11 * radius, rng.spread(18, 600))
    lean, scatter, uneven = rng.angle(), rng.spread(0.25, 5), rng.uniform(0.05, 0.6)
    lines = []
    for _ in range(int(SIDE**2 * rng.spread(0.003, 0.22 / (radius + 0.7)) / length) + 1):
        points = through(rng, rng.normal(lean, scatter), length * rng.spread(0.6, 1.6), bend, memory)
        ending = fading(rng, len(points), 15)
        line = even(points, radius * rng.spread(0.75, 1.35), rng.lognormal(0, uneven))
        lines.append(line._replace(heights=line.heights * ending * ending[::-1]))
    return lines


def bundles(rng: Chance) -> list[Line]:
    """Wavy fibres that lie side by side and drift in and out of focus, as collagen does."""
    radius, lean, scatter = rng.spread(0.8, 3), rng.angle(), rng.spread(0.1, 0.8)
    bend, memory = rng.spread(0.1, 0.6), rng.spread(5, 30) + 2 * radius
    length, uneven, lines = rng.spread(35, 160) + 6 * radius, rng.uniform(0.3, 0.9), []
    for _ in range(int(SIDE**2 * rng.spread(0.02, 0.09) / (radius + 0.5) / length) + 1):
        heading, height = rng.normal(lean, scatter), rng.lognormal(0, uneven)
        course, aside = through(rng, heading, 1.5 * length, bend, memory), 0.0
        for _ in range(rng.integers(1, 6)):
            first = rng.integers(len(course) // 2)
            points = course[first : first + int(len(course) * rng.uniform(0.35, 0.9))]
            shift = aside + 0.6 * radius * rng.wander(len(points), memory)
            ending = fading(rng, len(points), 20)
            heights = height * np.exp(0.35 * rng.wander(len(points), 12)) * ending * ending[::-1]
            points = points + shift[:, None] * unit(heading + np.pi / 2)
            lines.append(even(points, radius * rng.spread(0.75, 1.3))._replace(heights=heights))
            aside += 1 + radius * rng.uniform(2.6, 5.5)
    return lines


def cracks(rng: Chance) -> list[Line]:
    lines: list[Line] = []
    radius, bend = rng.spread(0.6, 5), rng.uniform(0.2, 0.8)
    for index in range(rng.integers(1, 7)):
        memory = rng.spread(2.5, 9) + radius
        if index and rng.some(0.7):
            start = rng.choice(lines[rng.integers(index)].points)
            points = walk(rng, start, rng.angle(), rng.uniform(30, 250), bend, memory)
        else:
            points = through(rng, rng.angle(), 350, bend, memory)
        radii = radius * rng.spread(0.6, 1.2) * np.exp(0.3 * rng.wander(len(points), 5))
        lines.append(Line(points, radii, np.exp(0.25 * rng.wander(len(points), 12))))
    return lines


def streaks(rng: Chance) -> list[Line]:
    """A few long smooth lines of any width: wires, trails, streams and filaments of gas."""
    radius, bend, lines = rng.spread(0.5, 16), rng.spread(0.01, 0.8), []
    for _ in range(rng.integers(1, 6)):
        heading = rng.integers(4) * np.pi / 2 if rng.some(0.12) else rng.angle()
        points = through(rng, heading, rng.uniform(150, 700) + 10 * radius, bend, rng.spread(30, 100))
        lines.append(even(points, min(16, radius * rng.spread(0.6, 1.6)), rng.spread(0.7, 1.4)))
    return lines


def weave(rng: Chance) -> list[Line]:
    """Gratings and square meshes."""
    pitch = rng.spread(6, 50)
    radius, lines = max(0.5, pitch * rng.spread(0.04, 0.17)), []
    heading, jitter = 0.0 if rng.some(0.3) else rng.angle(), rng.choice([0, 0.03, 0.12])
    for turn in (0, np.pi / 2 if rng.some(0.6) else rng.uniform(0.7, 1.5))[: 1 + rng.some(0.8)]:
        along, across = unit(heading + turn), unit(heading + turn + np.pi / 2)
        for aside in np.arange(-185, 185, pitch) + rng.uniform(0, pitch):
            middle = MIDDLE + across * rng.normal(aside, jitter * pitch)
            lines.append(even(straight(middle - 185 * along, middle + 185 * along), radius))
    return lines


def figures(rng: Chance) -> list[Line]:
    """Rings, tight waves, sharp kinks and stars."""
    radius, lines = rng.spread(0.55, 4), []
    for _ in range(rng.integers(2, 7)):
        middle, heading, kind = rng.uniform(0, SIDE, 2), rng.angle(), rng.integers(4)
        if kind == 0:
            size = rng.spread(8 + 3 * radius, 90)
            pieces = [size * unit(np.linspace(0, 2 * np.pi, int(4 * size))) * [1, rng.spread(0.7, 1.4)]]
        elif kind == 1:
            period, x = rng.spread(8 + 7 * radius, 80), np.arange(-100, 100, 0.6)
            pieces = [np.c_[x, period * rng.uniform(0.15, 0.55) * np.sin(2 * np.pi * x / period)]]
        else:
            arms = rng.integers(3, 7)
            turns = [0, rng.uniform(0.45, 2.2)] if kind == 2 else np.arange(arms) * 2 * np.pi / arms
            pieces = [straight(np.zeros(2), unit(turn) * rng.uniform(40, 130)) for turn in turns]
        frame, height = np.array([unit(heading), unit(heading + np.pi / 2)]), rng.spread(0.7, 1.4)
        lines += [even(middle + piece @ frame, radius, height) for piece in pieces]
    return lines


def rods(rng: Chance) -> list[Line]:
    """Short ones that lie apart, as bacteria and mitochondria do."""
    radius = rng.spread(0.9, 5)
    length = 6 + radius * rng.uniform(6.5, 14)
    pitch, bend, lines = length * rng.uniform(1.1, 2.2), rng.spread(0.01, 0.5), []
    for cell in np.argwhere(np.ones((int(SIDE / pitch) + 1,) * 2)):
        points = walk(rng, np.zeros(2), rng.angle(), length * rng.spread(0.9, 1.3), bend, length)
        middle = pitch * (cell + rng.uniform(0.2, 0.8, 2))
        lines.append(even(points - points.mean(axis=0) + middle, radius, rng.spread(0.7, 1.4)))
    return lines


def trunk(rng: Chance) -> list[Line]:
    """One wide line, to lie under others."""
    points = through(rng, rng.angle(), 700, rng.spread(0.01, 0.3), 150)
    return [even(points[::3], rng.spread(3.5, 30), rng.spread(0.6, 2))]


def with_gaps(rng: Chance, lines: list[Line]) -> list[Line]:
    """Plain gaps, which are not to be bridged."""
    pieces = []
    for line in lines:
        at, gap = rng.integers(len(line.points)), int(3 + line.radii[0] * rng.uniform(3.5, 10))
        pieces += [line.part(np.s_[:at]), line.part(np.s_[at + gap :])]
    return [piece for piece in pieces if len(piece.points) > 6 and len(piece.points) > 6 * piece.radii[0]]
