"""All that a picture shows besides its lines, in units of a typical line's height."""

import cv2
import numpy as np

from chance import SIDE, Array, Chance, blank, blur
from pictures import shapes
from pictures.painting import Painting, painted


def _ellipse(pixels: Array, middle: Array, radii: tuple[float, float], turn: float, *style: float) -> None:
    """The style is the value, and the thickness or -1 to fill it."""
    centre, axes = [int(16 * x) for x in middle[::-1]], [int(16 * radius) for radius in radii]
    cv2.ellipse(pixels, centre, axes, turn, 0, 360, style[0], int(style[1]), cv2.LINE_8, 4)


def _places(rng: Chance, count: int) -> Array:
    places = rng.uniform(0, SIDE, (count, 2))
    return places[rng.mottle(40)[tuple(places.astype(int).T)] > 0] if rng.some(0.5) else places


def spots(rng: Chance, count: int, radius: float, rings: bool = False) -> Array:
    pixels, longest = blank(), rng.uniform(1, 2)
    for middle in _places(rng, count):
        own = radius * rng.spread(0.6, 1.5)
        radii = own * rng.uniform(1, longest), own
        _ellipse(pixels, middle, radii, rng.uniform(0, 180), rng.spread(0.4, 1.3), 1 if rings else -1)
    return blur(pixels, rng.uniform(0.5, 0.8 + (0 if rings else 0.4 * radius)))


def stars(rng: Chance) -> Array:
    """Of one size, and very unequal brightness."""
    pixels, deviation = blank(), rng.spread(0.4, 3)
    places = _places(rng, int(rng.spread(5, 600 / deviation))).astype(int)
    pixels[tuple(places.T)] = 0.3 * rng.spread(5, 1000) ** (rng.random(len(places)) ** rng.uniform(1, 3))
    return 2 * np.pi * deviation**2 * cv2.GaussianBlur(pixels, (2 * int(5 * deviation) + 3,) * 2, deviation)


def bodies(rng: Chance) -> Array:
    """Cells, round or spindle-shaped, whose nuclei are darker or brighter."""
    pixels, size, nucleus = blank(), rng.spread(4, 18), rng.choice([0.3, 0.5, 0.7, 1, 1.6])
    for middle in _places(rng, rng.integers(2, 14)):
        radius, turn, value = size * rng.spread(0.7, 1.3), rng.uniform(0, 180), rng.spread(0.4, 1.3)
        _ellipse(pixels, middle, (radius * rng.uniform(1, 3.2), radius), turn, value, -1)
        _ellipse(pixels, middle, (0.8 * radius, 0.5 * radius), turn, value * nucleus, -1)
    return blur(pixels, size * rng.uniform(0.08, 0.3)) * np.exp(0.2 * rng.mottle(rng.spread(1, 6)))


def rubble(rng: Chance) -> Array:
    """Things of all sizes that hide each other, as stones and leaves do."""
    pixels, least, skew = blank(), rng.spread(1, 4), rng.uniform(0, 1.2)
    count = int(rng.spread(3000, 16000) / least**2)
    radii = np.minimum(least / np.sqrt(rng.random(count)), 8 * least)
    values = np.expm1(skew * rng.standard_normal(count)) / (skew + 1e-9)
    for middle, radius, value in zip(rng.uniform(0, SIDE, (count, 2)), radii, values, strict=True):
        _ellipse(pixels, middle, (radius * (1 + rng.random()), radius), 180 * rng.random(), value, -1)
    return blur(pixels / pixels.std(), rng.uniform(0.5, 1.2))


def grain(rng: Chance, scale: float, length: float) -> Array:
    """Short dashes that all run one way, as in ground metal, foliage or a lung."""
    turn = cv2.getRotationMatrix2D((SIDE / 2, SIDE / 2), rng.uniform(0, 180), 1)
    dashes = cv2.GaussianBlur(rng.mottle(scale), (0, 0), length, sigmaY=0.3)
    return cv2.warpAffine(dashes / dashes.std(), turn, (SIDE, SIDE), borderMode=cv2.BORDER_REFLECT)


def rim(rng: Chance) -> Array:
    """Light that rises or falls steeply just inside the picture's border."""
    inside = np.minimum(np.arange(SIDE, dtype="f4"), np.arange(SIDE, dtype="f4")[::-1])
    profile = np.exp(-((inside / rng.spread(1, 20)) ** rng.uniform(1, 4)))
    return np.maximum.outer(profile, profile) * rng.sign() * rng.spread(0.3, 6)


def backdrop(rng: Chance) -> Array:
    """A layer of lines far out of focus, too faint beside the others to count as lines."""
    layer = painted(rng, rng.choice([shapes.trees, shapes.fibres, shapes.walls])(rng), 0.5).pixels
    layer = blur(layer, rng.uniform(1.5, 4)) * np.exp(0.5 * rng.mottle(rng.spread(6, 20)))
    return layer / (np.percentile(layer[::4, ::4], 98) + 0.05) * rng.spread(0.05, 0.16)


def region(rng: Chance) -> Array:
    """An organ, a shadow or a patch, with a sharp or a soft edge."""
    inside = (rng.mottle(rng.spread(70, 250)) > rng.normal()).astype("f4")
    return blur(inside, rng.spread(0.3, 6))


def contents(rng: Chance, centre: Array) -> Array:
    """What lies between the walls of cells: a shade for each, vesicles and organelles."""
    pixels = blank()
    if rng.some(0.5):
        held = spots(rng, int(rng.spread(100, 2500)), rng.uniform(1.3, 3.2), rng.some(0.7))
        held *= rng.uniform(0.3, 1.3)
        organelles = spots(rng, rng.integers(0, 9), rng.uniform(6, 17))
        held += organelles * rng.uniform(0.3, 1.1) * (1 + 0.25 * rng.mottle(1.3))
        pixels += held * blur((cv2.dilate(centre, np.ones((5, 5))) < 0.3).astype("f4"), 1)
    if rng.some(0.55):
        count, labels = cv2.connectedComponents((centre < 0.6).astype("u1"), connectivity=4)
        shades = np.minimum(rng.uniform(0.05, 0.4) * rng.standard_exponential(count), 1) - 0.15
        pixels += blur(np.r_[0, shades[1:]].astype("f4")[labels], 1)
    return pixels


def ground(rng: Chance, lines: Painting) -> Array:
    pixels = blank()
    for scale, most in (80, 2.5), (25, 0.6), (10, 0.3), (4.5, 0.2):
        if rng.some(0.55):
            pixels += rng.mottle(scale * rng.spread(0.7, 1.4)) * most * rng.spread(0.08, 1)
    for _ in range(rng.poisson(0.35)):
        pixels += region(rng) * rng.sign() * rng.spread(0.3, 7)
    for _ in range(rng.poisson(0.7)):
        radius = rng.spread(0.7, 14)
        some = spots(rng, int(rng.spread(3, 1500 / radius**1.6 + 4)), radius)
        pixels += some * rng.spread(0.3, 1.8) * (1 if rng.some(0.7) else -1)
    if rng.some(0.1):
        pixels += stars(rng)
    if rng.some(0.16):
        pixels += bodies(rng) * rng.spread(0.1, 1.5)
    if rng.some(0.17):
        pixels += rubble(rng) * rng.spread(0.1, 0.6)
    if rng.some(0.1):
        pixels += np.exp(rng.uniform(0.2, 0.9) * rng.turbulence(rng.spread(1.5, 5))) * rng.spread(0.3, 1.5)
    if rng.some(0.1):
        pixels += grain(rng, rng.spread(0.6, 1.5), rng.spread(2, 20)) * rng.spread(0.05, 0.25)
    if rng.some(0.2):
        scale = rng.spread(2, 12)
        pixels += grain(rng, scale, scale * rng.uniform(0.7, 2)) * rng.spread(0.04, 0.3)
    if rng.some(0.15):  # crumbs
        crumbs = rng.mottle(rng.spread(2, 7)) + 0.6 * rng.mottle(1.5) + 0.7 * rng.mottle(14)
        pixels += np.tanh(np.maximum(crumbs - rng.uniform(0, 2), 0)) * rng.sign() * rng.spread(0.2, 0.9)
    if rng.some(0.1):  # worms, such as capillaries too fine to follow
        worms = np.exp(-2 * rng.mottle(rng.spread(1.1, 2.2)) ** 2) * np.exp(0.5 * rng.mottle(1.5))
        pixels += worms * rng.spread(0.15, 0.5)
    if rng.some(0.15):  # lines of the other sign
        others = rng.choice([shapes.fibres, shapes.cracks, shapes.streaks, shapes.trees])(rng)[:12]
        pixels -= painted(rng, others, 0).pixels * rng.spread(0.3, 2)
    if rng.some(0.25):  # haze from out of focus
        pixels += blur(lines.pixels, rng.spread(4, 12)) * rng.uniform(0.3, 2)
    return pixels


def light(rng: Chance) -> Array:
    """A slope and a bowl."""
    y, x = np.indices((SIDE, SIDE), "f4") / SIDE - rng.random((2, 1, 1), "f4")
    return (rng.normal() * y + rng.normal() * x + rng.normal() * (y * y + x * x)) * rng.spread(0.3, 12)
