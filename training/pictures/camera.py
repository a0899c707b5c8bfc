"""What recording does to a scene: noise, clipping, rounding, compression and missing pixels."""

import cv2
import numpy as np

from chance import SIDE, Array, Chance, blur


def noisy(rng: Chance, pixels: Array, level: float, gravel: bool) -> Array:
    """`level` is about the noise's deviation."""
    above = np.maximum(pixels - np.percentile(pixels[::4, ::4], 5), 0)
    if level > 0.05 and rng.some(0.12):  # few photons
        dark = rng.spread(0.02, 3)
        photon = level**2 / (dark + 0.5)
        pixels = (photon * rng.poisson(np.minimum(above + dark, 1e3) / photon)).astype("f4")
        return blur(pixels, rng.spread(0.4, 1)) if rng.some(0.3) else pixels
    grain = rng.spread(0.3, 1.6) if rng.some(0.6) else 0
    noise = rng.mottle(grain) / max(1, grain + 0.35)
    if gravel:
        noise = 1.6 * np.sinh(0.5 * (noise + rng.uniform(0.3, 1) * rng.mottle(rng.uniform(1, 2.5))))
    if rng.some(0.35):  # photons and speckle
        noise *= (np.minimum(above, 4) + rng.spread(0.05, 1)) ** float(rng.choice([0.5, 1]))
        noise += rng.uniform(0, 0.3) * noise**2 / noise.std()
    if rng.some(0.3):
        noise *= np.exp(rng.mottle(80) * 0.4)
    if rng.some(0.14):  # offsets of whole rows
        noise += rng.normal(0, rng.uniform(0.15, 1.1), (SIDE, 1))
    return pixels + level * noise


def terraced(rng: Chance, pixels: Array, light: Array) -> Array:
    """A slope of light with no noise, rounded to steps that are 2 to 40 pixels wide."""
    step, slope = rng.spread(0.005, 0.1), np.hypot(*np.gradient(light)).mean()
    return step * np.round(pixels / step + light / (slope * rng.spread(2, 40)))


def outside(rng: Chance) -> Array:
    """A region beyond a field of view, a frame or a mask."""
    y, x = np.indices((SIDE, SIDE)) - rng.normal(SIDE / 2, 60, (2, 1, 1))
    turn, kind = 0 if rng.some(0.5) else rng.angle(), rng.integers(4)
    u, v = np.abs([y * np.cos(turn) + x * np.sin(turn), x * np.cos(turn) - y * np.sin(turn)])
    if kind == 0:
        return np.hypot(y, x) > rng.spread(70, 220)
    if kind == 1:
        return np.maximum(u, v * rng.choice([0, 1])) > rng.uniform(50, 140)
    if kind == 2:
        return u > rng.uniform(30, 130)
    return np.hypot(y + 600 * np.cos(turn), x + 600 * np.sin(turn)) > 660


def holes(rng: Chance) -> Array:
    kind = rng.integers(4)
    if kind == 0:
        return rng.random((SIDE, SIDE)) < rng.spread(0.005, 0.45)
    if kind == 1:
        return np.broadcast_to(rng.wander(SIDE, rng.spread(1, 30)) > rng.uniform(1, 2), (SIDE, SIDE))
    return rng.mottle(rng.spread(4, 60)) > rng.uniform(0.8, 2) if kind == 2 else outside(rng)


def stored(rng: Chance, pixels: Array, centre: Array, level: float) -> tuple[Array, Array]:
    """The pixels as a file holds them, and what is left of the centre lines."""
    if rng.some(0.3):
        low, high = np.percentile(pixels[::3, ::3], [rng.uniform(0, 60), rng.uniform(90, 100)])
        clipped = np.clip(pixels, low if rng.some(0.6) else None, high if rng.some(0.6) else np.inf)
        # A line is lost where all around it is clipped.
        centre = centre * (blur((clipped == pixels).astype("f4"), 4) > 0.02)
        pixels = clipped
    if rng.some(0.15) and 0 < (beyond := outside(rng)).mean() < 0.7:
        share, value = blur(beyond.astype("f4"), rng.spread(0.1, 2.5)), rng.sign() * rng.spread(0.5, 25)
        if rng.some(0.3):  # the light falls towards the rim
            pixels = pixels + blur(share, rng.spread(5, 20)) * value * rng.uniform(-0.5, 0.7)
        fill = np.median(pixels) + value * (not rng.some(0.15))
        pixels, centre = pixels * (1 - share) + share * fill, centre * ~beyond
    if rng.some(0.12):  # a camera's sharpening
        pixels = pixels + rng.uniform(0.2, 1) * (pixels - blur(pixels, rng.spread(0.8, 2.5)))
    if rng.some(0.06):  # hot and dead pixels
        wild = rng.random(pixels.shape) < rng.spread(1e-4, 5e-3)
        pixels = pixels + wild * np.float32(rng.sign() * rng.spread(1, 100))
    if rng.some(0.4):  # eight bits, and JPEG's blocks
        step = min(0.2, max(rng.spread(0.3, 3) * level, rng.spread(0.005, 0.04)))
        pixels = np.round((pixels - np.median(pixels)) / step)
        if rng.some(0.55) and np.ptp(pixels) < 256:
            quality = [cv2.IMWRITE_JPEG_QUALITY, int(rng.integers(45 if step < 0.03 else 70, 96))]
            pixels = cv2.imdecode(cv2.imencode(".jpg", (pixels - pixels.min()).astype("u1"), quality)[1], 0)
    if rng.some(0.1) and (missing := holes(rng)).mean() < 0.7:
        pixels = np.where(missing, np.nan, pixels)
        centre = centre * (blur(missing.astype("f4"), 2.5) < 0.7)
    return pixels.astype("f4"), centre
