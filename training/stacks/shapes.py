"""Made-up networks of tubes. Every property is drawn at random, and far more widely than it occurs."""

import numpy as np

from chance import Array
from pictures.shapes import STEP, Line, even, fading
from stacks.room import Room


def walk(rng: Room, start: Array, way: Array, length: float, bend: float, memory: float) -> Array:
    count = max(3, int(length / STEP))
    turns = [rng.wander(count, memory / STEP) + 0.6 * rng.wander(count, 2 * memory) for _ in range(3)]
    steps = way + bend * np.stack(turns, axis=1) * [min(1, 0.4 + 2 * abs(way[0])), 1, 1]
    steps *= STEP / np.linalg.norm(steps, axis=1, keepdims=True)
    return start + np.cumsum(steps, axis=0) - steps[0]


def through(rng: Room, way: Array, length: float, bend: float, memory: float) -> Array:
    """A walk whose middle is somewhere in the scene."""
    points = walk(rng, np.zeros(3), way, length, bend, memory)
    return points - points[len(points) // 2] + rng.place()


def _aside(rng: Room, points: Array, at: int, steep: float) -> Array:
    """The way of a twig that leaves a line."""
    along = (points[at] - points[at - 1]) / STEP
    across, turn = rng.way(steep), rng.uniform(0.55, 1.8)
    across -= along * (along @ across)
    return along * np.cos(turn) + across / np.linalg.norm(across) * np.sin(turn)


def _in_sight(rng: Room, point: Array) -> bool:
    return bool((np.abs(point - rng.size / 2) < rng.size / 2 + 8).all())


def ball(middle: Array, radius: float, height: float) -> Line:
    return even(middle[None], radius, height)


def neurites(rng: Room) -> list[Line]:
    """Trees with beads and with boutons at their tips. Some grow from a soma."""
    lines: list[Line] = []
    thin, steep = rng.spread(0.6, 2.4), rng.spread(0.3, 1.2)
    thick, bend, memory = thin * rng.spread(1, 3), rng.spread(0.15, 0.8), rng.spread(5, 25) + thin
    gap, beads, bead = rng.spread(9, 90) * thin**0.6, rng.uniform(0, 0.65), rng.spread(1.5, 5) * thin**0.5
    boutons, fade = rng.choice([0, 0.4, 0.9]), rng.uniform(0.2, 1.3)

    def grow(points: Array, radius: float, depth: int) -> None:
        count = len(points)
        swell = rng.wander(count, bead)
        radii = np.maximum(thin, radius * np.linspace(1, rng.uniform(0.4, 1), count))
        heights = (radii / thick) ** fade * rng.spread(0.6, 1.3) * np.exp(beads * swell)
        radii = radii * np.exp(0.35 * beads * swell)
        if rng.some(boutons):
            tip = np.exp(-(((np.arange(count) - count + 1.5) * STEP / (1.5 + 1.5 * thin)) ** 2))
            radii, heights = (
                radii * (1 + rng.uniform(0.2, 1.2) * tip),
                heights * (1 + rng.uniform(0, 2) * tip),
            )
        else:
            heights *= fading(rng, count, 15)
        lines.append(Line(points, radii, heights))
        for at in rng.integers(1, count, rng.poisson(STEP * count / gap) if depth < 3 else 0):
            if len(lines) < 110 * rng.capacity / thin and _in_sight(rng, points[at]):
                reach = 4 + 2 * (radii[at] + thin) + rng.spread(2, 55)
                twig = walk(rng, points[at], _aside(rng, points, at, steep), reach, bend, memory)
                grow(twig, radii[at] * rng.uniform(0.4, 1), depth + 1)

    if rng.some(0.7 if rng.hard or rng.beaded else 0.25):
        middle, size = rng.place(), thick + rng.spread(3, 11)
        lines.append(ball(middle, size, rng.spread(0.6, 3) if rng.hard or rng.beaded else rng.spread(1, 8)))
        for _ in range(rng.integers(1, 6)):
            grow(walk(rng, middle, rng.way(steep), rng.uniform(50, 140), bend, memory + size), thick, 0)
        if rng.hard:
            return lines
    for _ in range(int(rng.spread(1.5, 7) * rng.capacity)):
        grow(through(rng, rng.way(steep), rng.uniform(70, 200), bend, memory), thick * rng.uniform(0.6, 1), 0)
    return lines


def varicose(rng: Room) -> list[Line]:
    """Neurites that are far fainter than the beads along them."""
    lines, radius, steep = [], rng.spread(0.8, 2), rng.spread(0.15, 1)
    bend, gap, pitch = rng.spread(0.03, 0.6), rng.spread(7, 40), radius * rng.uniform(3.5, 9)
    bright, swollen, regular = rng.spread(1.5, 6), rng.uniform(1, 1.8), rng.spread(0.03, 0.5)
    for _ in range(int(rng.uniform(1, 3.5) * rng.capacity)):
        trunk = through(rng, rng.way(steep), 160, bend, 20)
        twigs = [
            walk(rng, trunk[at], _aside(rng, trunk, at, steep), rng.uniform(12, 45), bend, 20)
            for at in rng.integers(1, len(trunk), int(160 / gap))
        ]
        for points in [trunk, *twigs]:
            height = rng.spread(0.7, 1.3) / bright**0.5
            lines.append(even(points, radius, height))
            places = np.cumsum(rng.lognormal(np.log(pitch / STEP), regular, 60)).astype(int)
            places = places[places < len(points)] if points is not trunk or rng.some(0.5) else []
            for at in [0, *places]:
                lines.append(ball(points[-1 - at], radius * swollen, height * bright * rng.spread(0.8, 1.25)))
    return lines


def capillaries(rng: Room) -> list[Line]:
    """A bed of winding vessels, in which blood cells cast shadows."""
    lines: list[Line] = []
    radius, steep, uneven = rng.spread(1.2, 5), rng.spread(0.5, 1.3), rng.uniform(0.1, 0.6)
    bend, memory, shadows = rng.spread(0.3, 1), rng.spread(8, 25) + 2 * radius, rng.choice([0, 0.3, 0.6, 0.8])
    for index in range(int(rng.spread(14, 70) * rng.capacity / (radius + 0.5)) + 1):
        host = lines[rng.integers(index)].points if index and rng.some(0.55) else None
        if host is not None and _in_sight(rng, host[at := rng.integers(1, len(host))]):
            points = walk(rng, host[at], _aside(rng, host, at, steep), 130, bend, memory)
        else:
            points = through(rng, rng.way(steep), 220, bend, memory)
        shade = 1 - shadows * np.clip(1.5 * rng.wander(len(points), rng.spread(1.5, 4)) - 0.5, 0, 1)
        line = even(points, radius * rng.spread(0.7, 1.4), rng.lognormal(0, uneven))
        lines.append(line._replace(heights=line.heights * shade))
    return lines + (vessels(rng)[:1] if rng.some(0.35) else [])


def vessels(rng: Room) -> list[Line]:
    """A few thick ones, with thinner branches."""
    lines, radius = [], rng.spread(3, 9) if rng.some(0.7) else rng.spread(9, 28)
    for _ in range(int(rng.uniform(1, 22 / radius + 0.8) * rng.capacity) + 1):
        own = radius * rng.spread(0.7, 1.2)
        points = through(rng, rng.way(rng.spread(0.3, 3)), 300, rng.spread(0.05, 0.5), 20 + 4 * own)
        lines.append(even(points, own, rng.spread(0.7, 1.6)))
        for at in rng.integers(70, 130, rng.poisson(1.5)):
            twig = walk(rng, points[at], _aside(rng, points, at, 1), 120, 0.4, 15 + 2 * own)
            lines.append(even(twig, own * rng.spread(0.2, 0.9), rng.spread(0.5, 1.1)))
    return lines


def _ring(rng: Room, size: float, steep: float, pitch: float = 0) -> Array:
    """With a pitch, a helix of three turns."""
    first = rng.way(steep)
    axis = np.cross(first, rng.way(steep))
    axis /= np.linalg.norm(axis)
    turns = np.linspace(-np.pi, np.pi, int(4.5 * size) + 6)[:, None] * (3 if pitch else 1)
    round_ = np.cos(turns) * first + rng.spread(0.75, 1.3) * np.sin(turns) * np.cross(axis, first)
    return rng.place() + size * round_ + pitch * turns / (2 * np.pi) * axis


def mitochondria(rng: Room) -> list[Line]:
    """Short thick tubes, some forked and some closed."""
    lines, radius, steep = [], rng.spread(1.3, 7.5), rng.spread(0.25, 1)
    for _ in range(int(rng.spread(12, 50) * rng.capacity / (radius + 1)) + 1):
        own, height = radius * rng.spread(0.8, 1.25), rng.spread(0.6, 1.6)
        length = 4 + own * rng.spread(4.2, 16)
        points = through(rng, rng.way(steep), length, rng.spread(0.1, 0.8), 4 + 4 * own)
        if rng.some(0.12):
            points = _ring(rng, own * rng.uniform(2.3, 6) + 2, steep)
        elif rng.some(0.35):
            at = rng.integers(len(points) // 3, 2 * len(points) // 3 + 1)
            twig = walk(
                rng, points[at], _aside(rng, points, at, steep), own * rng.uniform(4, 9), 0.3, 4 * own
            )
            lines.append(even(twig, own * rng.uniform(0.7, 1), height * rng.uniform(0.6, 1)))
        swell = rng.uniform(0, 0.2) * rng.wander(len(points), 2 * own)
        lines.append(Line(points, own * np.exp(swell), height * np.exp(1.5 * swell)))
    return lines


def fibres(rng: Room) -> list[Line]:
    """A mat of loose ones, which cross."""
    radius, steep, uneven = rng.spread(0.55, 4), rng.spread(0.08, 1.2), rng.uniform(0.05, 0.6)
    bend, memory, length = rng.spread(0.02, 0.6), rng.spread(10, 60), 10 * radius + rng.spread(20, 250)
    lean, lines = rng.way(steep) * rng.choice([0, 0, 1, 3]), []
    for _ in range(int(rng.spread(1500, 14000) * rng.capacity / (radius + 0.7) ** 1.3 / length) + 1):
        way = rng.way(steep) + lean
        points = through(rng, way / np.linalg.norm(way), length * rng.spread(0.6, 1.6), bend, memory)
        lines.append(even(points, radius * rng.spread(0.75, 1.35), rng.lognormal(0, uneven)))
    return lines


def figures(rng: Room) -> list[Line]:
    """A few smooth lines of any width: straight ones, also along the axes, rings, helices and stars."""
    radius, lines = rng.spread(0.55, 9) if rng.some(0.6) else rng.spread(2, 9), []
    for _ in range(int(rng.uniform(1.5, 5) * rng.capacity)):
        own, kind, pieces = radius * rng.spread(0.7, 1.3), rng.integers(6), []
        ways = np.eye(3)[rng.permutation(3)] if rng.some(0.3) else [rng.way() for _ in range(3)]
        if kind == 0:
            size = 3 * own + rng.spread(5, 35)
            pieces = [_ring(rng, size, rng.spread(0.1, 1), rng.some(0.3) * (size + 2 * own + 3 * rng.aspect))]
        elif kind == 1:
            middle = rng.place()
            ways = [*ways[: rng.integers(1, 3)], *(-way for way in ways[: rng.integers(1, 3)])]
            pieces = [walk(rng, middle, way, 8 * own + rng.spread(15, 120), 0, 9) for way in ways]
        else:
            bend = rng.spread(0.02, 0.6) * rng.some(0.6)
            pieces = [through(rng, ways[0], 12 * own + rng.spread(25, 400), bend, rng.spread(25, 80))]
        lines += [even(piece, own, rng.spread(0.8, 1.25)) for piece in pieces]
    return lines


def nothing(rng: Room) -> list[Line]:
    return []
