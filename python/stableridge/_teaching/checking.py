"""How well a model traces the examples, and what it draws where there is nothing."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from .. import _core
from .._base import runtime
from .._base.checks import Flags
from .._fields.image import Image
from .._results.filaments import forms_of
from .._results.model import Model
from .._results.network import Network
from .._search.filaments import find_filaments
from .examples import Example, Lines, lines_along

# A line is found within so many pixels, or half its width.
_LEEWAY = 2.5
# Of the empty scenes, and the default of `false_alarms`.
_SHAPES, _FALSE_ALARMS = {2: (400, 400), 3: (32, 96, 96)}, 0.05


def _hits(some: Lines, others: Lines, leeway: float) -> Flags:
    if not len(some.points) or not len(others.points):
        return np.zeros(len(some.points), bool)
    return np.asarray(_core.nearest_distances(some.points, others.points, runtime.quiet()) < leeway)


def _traced(model: Model, image: Image) -> Network:
    return forms_of(find_filaments(image, model=model, progress=False)).network


def scores_of(model: Model, examples: list[Example]) -> tuple[float, float]:
    """On what was taught, and on what was left out: the harmonic mean of the shares found and true."""
    counts = np.zeros((2, 4))
    for image, truth, *parts in examples:
        network, spacing = _traced(model, image), image.spacing
        found = lines_along(network, network.points, network.listing.columns["widths"], spacing)
        leeway = max(
            _LEEWAY * spacing.min(), spacing.max(), np.median(truth.widths) / 2 if len(truth.widths) else 0
        )
        for tally, part in zip(counts, parts, strict=True):
            true, right = (
                _hits(truth.within(part, spacing), found, leeway),
                _hits(found.within(part, spacing), truth, leeway),
            )
            # A line that is drawn twice counts once.
            tally += true.sum(), len(true), min(right.sum(), 1.15 * true.sum()), len(right)
    recall, precision = (counts[:, ::2] / np.maximum(counts[:, 1::2], 1)).T
    taught, left_out = (2 * recall * precision / np.maximum(recall + precision, 1e-300)).tolist()
    return taught, left_out


def _empty_scenes(shape: tuple[int, ...]) -> Iterator[NDArray[np.floating]]:
    """White noise, mottles of several grains, sparse photons, and stars."""
    rng = np.random.default_rng(0)
    waves = sum(
        np.square(one) for one in np.meshgrid(*map(np.fft.fftfreq, shape), indexing="ij", sparse=True)
    )

    def blurred(pixels: NDArray[np.floating], grain: float) -> NDArray[np.floating]:
        return np.fft.ifftn(np.fft.fftn(pixels) * np.exp(-2 * (np.pi * grain) ** 2 * waves)).real

    for _ in range(2):
        yield from (blurred(rng.normal(size=shape), grain) for grain in (0, 0.8, 1.5, 3))
        yield rng.poisson(0.5, shape).astype(float)
        stars = blurred((rng.random(shape) < 3e-4) * 10 ** rng.uniform(0, 2, shape), 1.5)
        yield rng.normal(stars, stars.max() / 300)


def caution_of(model: Model) -> float:
    """By how much its significances must be lowered, for `false_alarms` to hold in made-up empty scenes."""
    worst = 0.0
    for pixels in _empty_scenes(_SHAPES[model.ndim]):
        found = find_filaments(Image(pixels, labels=False), model=model, progress=False)
        # The k-th strongest of one scene should have a significance of about -log10(k), and none may pass.
        strongest = sorted((curve.significance for curve in found.curves), reverse=True)
        excesses = np.add(strongest, np.log10(np.arange(len(strongest)) + 1))
        worst = max(worst, excesses.max(initial=0) + np.log10(_FALSE_ALARMS) + 0.1)
    return float(worst)
