"""The usual chain for images, from scikit-image: a ridge filter, a threshold, no specks, and a skeleton.

Each scene gets the settings that score best against its own truth, which is more than a user could do.
So a scene with no filament has no meaningful score, and the time is that of the whole tuning.
"""

import itertools
from collections.abc import Callable, Iterator

import numpy as np
from real import links
from scipy import ndimage
from scoring import Lines, Scene, score

SIGMAS = (1, 2, 3, 4.5, 7, 11)
# Slices of SIGMAS. The response is the greatest over the slice.
SPANS = [(0, 3), (1, 2), (1, 4), (2, 3), (2, 5), (3, 6), (0, 6)]
# The share of the pixels that passes the threshold.
SHARES = 0.3 * 0.75 ** np.arange(22)
# Parts with fewer pixels are specks.
SPECKS = (0, 30, 100, 300, 1000)
# The pixels to leave out beside a blank region, as around an eye.
MARGINS = (0, 6, 15)
# Frangi's gamma, in medians of the Laplacian's size.
GAMMAS = (2, 6, 20)


def _cubes(scene: Scene) -> tuple[np.ndarray, np.ndarray]:
    """Pixels with equal sides, no holes and bright lines, and their exact spacing."""
    pixels = scene.data.astype(float)
    pixels = np.where(np.isnan(pixels), np.nanmedian(pixels), pixels)
    spacing = np.array(scene.spacing or (1.0,) * pixels.ndim)
    cubes = ndimage.zoom(pixels, spacing / spacing.min(), order=1)
    return -cubes if scene.dark else cubes, spacing * (np.array(pixels.shape) - 1) / (
        np.array(cubes.shape) - 1
    )


def _from_blank(pixels: np.ndarray) -> np.ndarray:
    """The distance from the regions that are all but zero."""
    blank = ndimage.binary_opening(np.abs(pixels) <= 0.04 * np.abs(pixels).max(), iterations=4)
    return ndimage.distance_transform_edt(~blank) if blank.any() else np.full(pixels.shape, np.inf)


def _tuned(scene: Scene, responses: Callable[[np.ndarray], Iterator[list[np.ndarray]]]) -> Lines:
    """Each setting in turn takes its best value, with the threshold tuned anew, until none gains."""
    if not scene.image:
        raise SystemExit("sato and frangi are for the groups images, photos and stacks")
    pixels, spacing = _cubes(scene)
    stacks, distance = list(responses(pixels)), _from_blank(pixels)
    scores: dict[tuple[int, ...], float] = {}

    def lines(setting: tuple[int, ...]) -> Lines:
        span, stack, margin, speck, share = setting
        response = np.max(stacks[stack][slice(*SPANS[span])], axis=0) * (distance >= MARGINS[margin])
        parts = ndimage.label(
            response > np.quantile(response, 1 - SHARES[share]), np.ones((3,) * pixels.ndim)
        )[0]
        kept = (parts > 0) & (np.bincount(parts.ravel()) >= SPECKS[speck])[parts]
        return [link * spacing for link in links(kept)]

    def scored(setting: tuple[int, ...]) -> float:
        if setting not in scores:
            scores[setting] = score(scene, lines(setting))
        return scores[setting]

    def climbed(setting: tuple[int, ...]) -> tuple[int, ...]:
        *rest, share = setting
        near = [(*rest, s) for s in (share, share - 1, share + 1) if 0 <= s < len(SHARES)]
        best = max(near, key=scored)
        return setting if best == setting else climbed(best)

    best = max(((2, len(stacks) // 2, 0, 2, share) for share in range(0, len(SHARES), 2)), key=scored)
    counts = len(SPANS), len(stacks), len(MARGINS), len(SPECKS)
    before = None
    while best != before:
        before = best
        for axis, count in enumerate(counts):
            others = (climbed((*best[:axis], i, *best[axis + 1 :])) for i in range(count))
            best = max(itertools.chain([best], others), key=scored)
    return lines(best)


def sato(scene: Scene) -> Lines:
    from skimage import filters

    def responses(pixels: np.ndarray) -> Iterator[list[np.ndarray]]:
        yield [filters.sato(pixels, [sigma], black_ridges=False) for sigma in SIGMAS]

    return _tuned(scene, responses)


def frangi(scene: Scene) -> Lines:
    from skimage import filters

    def responses(pixels: np.ndarray) -> Iterator[list[np.ndarray]]:
        # The default gamma is set by the strongest edge. scikit-image does not scale the Hessian by sigma²,
        # so each sigma has its own.
        bends = [
            np.abs(ndimage.gaussian_laplace(pixels - np.median(pixels), sigma, truncate=8))
            for sigma in SIGMAS
        ]
        units = [max(np.median(bend), 1e-3 * bend.max()) for bend in bends]
        for gamma in GAMMAS:
            yield [
                filters.frangi(pixels, [sigma], gamma=gamma * unit, black_ridges=False)
                for sigma, unit in zip(SIGMAS, units, strict=True)
            ]

    return _tuned(scene, responses)
