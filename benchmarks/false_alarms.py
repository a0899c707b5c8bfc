"""The promise of `false_alarms`, on noise: python benchmarks/false_alarms.py [--images] [--seconds S]

The noise is uniform samples, or with --images, pixels of white, correlated and photon noise, speckle,
stars and JPEG. In a stack, the stars are beads and each plane is a JPEG.
Each case runs for about so many seconds. Each setting has a search of its own, since a high one admits
twigs that take the significance of the part which they join.
"""

import argparse
import io
import time
from collections.abc import Callable

import numpy as np
import PIL.Image
from scipy import ndimage

import stableridge as sr

Weights = np.ndarray | None
DIALS = (5, 0.5, 0.05)
HEADING = f"mean filaments at false_alarms = {' / '.join(map(str, DIALS))} (seeds)"


def on_sphere(rng: np.random.Generator, n: int, weights: Weights) -> sr.Field:
    lat = np.degrees(np.arcsin(rng.uniform(-1, 1, n)))
    return sr.SphericalKDE(lon=rng.uniform(0, 360, n), lat=lat, weights=weights)


SPACES: dict[str, Callable[[np.random.Generator, int, Weights], sr.Field]] = {
    "2-D": lambda rng, n, weights: sr.KDE(rng.random((n, 2)), weights=weights),
    "3-D": lambda rng, n, weights: sr.KDE(rng.random((n, 3)), weights=weights),
    "sphere": on_sphere,
    "2-D box": lambda rng, n, weights: sr.KDE(rng.random((n, 2)), weights=weights, boxsize=1),
    "3-D box": lambda rng, n, weights: sr.KDE(rng.random((n, 3)), weights=weights, boxsize=1),
    "4-D": lambda rng, n, weights: sr.KDE(rng.random((n, 4)), weights=weights),
    "6-D": lambda rng, n, weights: sr.KDE(rng.random((n, 6)), weights=weights),
}

Shape = tuple[int, ...]
SHAPES = [(64, 64), (256, 256), (1024, 1024), (2048, 2048), (32, 32, 32), (64, 64, 64), (128, 128, 128)]


def correlated(rng: np.random.Generator, shape: Shape, grain: float) -> np.ndarray:
    return ndimage.gaussian_filter(rng.standard_normal(shape), grain, mode="wrap")


def speckle(rng: np.random.Generator, shape: Shape) -> np.ndarray:
    """As a laser or ultrasound gives."""
    return correlated(rng, shape, 1) ** 2 + correlated(rng, shape, 1) ** 2


def stars(rng: np.random.Generator, shape: Shape) -> np.ndarray:
    """One in 400 pixels or 3,200 voxels, from the noise's height to 300 times that."""
    sky = (rng.random(shape) < 1 / 400) * 300 ** rng.random(shape) ** 2
    sky *= len(shape) == 2 or rng.random(shape) < 1 / 8
    return ndimage.gaussian_filter(sky, 1.5, truncate=6) * (2 * np.pi * 1.5**2) ** (
        len(shape) / 2
    ) + rng.normal(size=shape)


def jpeg(rng: np.random.Generator, shape: Shape) -> np.ndarray:
    """Of uneven light with a little noise."""
    light = correlated(rng, shape, 40)
    pixels = np.uint8(128 + 30 * (light - light.mean()) / np.ptp(light) + rng.normal(0, 2, shape))
    for plane in pixels.reshape(-1, *shape[-2:]):
        PIL.Image.fromarray(plane).save(file := io.BytesIO(), "JPEG", quality=75)
        plane[:] = PIL.Image.open(file)
    return pixels


NOISES: dict[str, Callable[[np.random.Generator, Shape], np.ndarray]] = {
    "white": lambda rng, shape: rng.standard_normal(shape),
    "correlated over 1 pixel": lambda rng, shape: correlated(rng, shape, 1),
    "correlated over 3 pixels": lambda rng, shape: correlated(rng, shape, 3),
    "photons, 0.5 a pixel": lambda rng, shape: rng.poisson(0.5, shape),
    "photons, 2 to 100 a pixel": lambda rng, shape: rng.poisson(np.geomspace(2, 100, shape[-1]), shape),
    "speckle": speckle,
    "stars": stars,
    "JPEG": jpeg,
}


def empty(
    noise: Callable[[np.random.Generator, Shape], np.ndarray], rng: np.random.Generator, shape: Shape
) -> sr.Image:
    """A stack's planes are 1, 3 or 6 pixels apart."""
    pixels = noise(rng, shape)
    return sr.Image(pixels, spacing=(rng.choice([1, 3, 6]), 1, 1) if len(shape) == 3 else 1, labels=False)


def counts(make: Callable[[np.random.Generator], sr.Field], seconds: float) -> np.ndarray:
    """A row for each seed, and a column for each of DIALS."""
    rows: list[list[int]] = []
    until = time.perf_counter() + seconds
    while len(rows) < 2 or (time.perf_counter() < until and len(rows) < 400):
        field = make(np.random.default_rng(len(rows)))
        rows.append([len(sr.find_filaments(field, false_alarms=dial).curves) for dial in DIALS])
    return np.array(rows)


def summary(found: np.ndarray) -> str:
    return " / ".join(f"{mean:.2f}" for mean in found.mean(axis=0)) + f" ({len(found)})"


def study_samples(spaces: list[str], sizes: list[int], seconds: float) -> None:
    print(f"{HEADING}, for n =", *sizes)
    for name in spaces:
        for weighted in (False, True):
            row = [
                summary(
                    counts(
                        lambda rng, n=n, w=weighted, space=SPACES[name]: space(
                            rng, n, rng.exponential(size=n) if w else None
                        ),
                        seconds,
                    )
                )
                for n in sizes
            ]
            print(f"| {name}{', weighted' * weighted} |", " | ".join(row), "|", flush=True)


def study_tail(shapes: list[Shape], seconds: float) -> None:
    """The tail in skeleton/prices.cpp is fitted so that no count here is over its bound."""
    bounds = [100, 10, 1, 0.1, 0.01]
    print("parts and twigs in an image that are as strong as these many should be:", *bounds)
    for name, noise in NOISES.items():
        for shape in shapes:
            found, until = [], time.perf_counter() + seconds
            while time.perf_counter() < until:
                image = empty(noise, np.random.default_rng([1, len(found)]), shape)
                found.append(
                    sr.find_filaments(image, false_alarms=1e-30).to_dataframe("candidate").significance
                )
            means = (np.sum(np.concatenate(found) > -np.log10(bound)) / len(found) for bound in bounds)
            print(
                f"{name:28}{shape!s:16}", *(f"{mean:8.3f}" for mean in means), f"({len(found)})", flush=True
            )


def study_images(shapes: list[Shape], seconds: float) -> None:
    print(f"{HEADING}, for noise that is:", "; ".join(NOISES))
    for shape in shapes:
        row = [
            summary(counts(lambda rng, noise=noise, shape=shape: empty(noise, rng, shape), seconds))
            for noise in NOISES.values()
        ]
        print(f"| {' × '.join(map(str, shape))} |", " | ".join(row), "|", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=20)
    parser.add_argument("--sizes", type=int, nargs="+", default=[300, 3000, 30_000, 1_000_000])
    parser.add_argument("--spaces", choices=SPACES, nargs="+", default=list(SPACES)[:5])
    parser.add_argument(
        "--images",
        type=lambda text: tuple(map(int, text.split("x"))),
        nargs="*",
        metavar="SHAPE",
        help="study images, of these shapes, such as 64x64, or of all from 64² to 2048² and 32³ to 128³",
    )
    parser.add_argument("--tail", action="store_true", help="count the candidates in empty images")
    given = parser.parse_args()
    if given.tail:
        study_tail(given.images or [(64, 64), (512, 512), (32, 32, 32), (96, 96, 96)], given.seconds)
    elif given.images is None:
        study_samples(given.spaces, given.sizes, given.seconds)
    else:
        study_images(given.images or SHAPES, given.seconds)
