"""The density under which a ridge is not reported."""

import math
from typing import NamedTuple

import numpy as np

from . import _core
from ._checks import Floats
from ._field import Field
from ._image import Image, scattered_values
from ._kde import SampleField

# Smoothed noise passes this many of its deviations at about one place in 300,000.
_NOISE_DEVIATIONS = 4.5
# Without noise, the floor is this share of the way from the background to the brightest level.
_LEAST_CONTRAST = 0.01


class Floor(NamedTuple):
    level: float  # what the core compares: a log density for a KDE, and otherwise a density
    density: float | None


def _exp(level: float) -> float:
    return math.exp(level) if level < 709 else math.inf


def of_samples(
    field: SampleField, core: _core.Field, dim: int, trim: float | None, least: float | None, run: _core.Run
) -> Floor:
    samples = field._sums._samples
    log_unit = field._log_peak() - math.log(samples.total_weight(run))
    empty = log_unit + math.log(samples.least_weight) - _core.empty_depth
    if least is not None:
        return Floor(max(math.log(least), empty) if least > 0 else empty, least)
    points, weights, _, _ = field._sketch(run)
    if trim is None:
        level = _core.default_floor(core, points, weights, dim, log_unit, run)
    else:
        level = _core.trimmed_floor(core, points, weights, trim, run)
    level = max(level, empty)
    return Floor(level, _exp(level))


def smoothed_noise(image: Image) -> float:
    """The deviation that white noise keeps after smoothing, from the pixels' differences."""
    pixels = image._pixels
    # Rows far apart are enough. A second difference ignores gradients and has variance 6σ².
    rows = pixels.reshape(-1, pixels.shape[-1])
    rows = rows[:: max(1, rows.size // 2**17)]
    bends = scattered_values(np.abs(np.diff(rows, 2, axis=1)))
    if bends.size == 0:
        return 0.0
    deviation = float(np.median(bends)) / 0.6745 / math.sqrt(6)
    if deviation == 0 and (bends > 0).mean() > 0.02 and np.mean(pixels == image._background) < 0.98:
        deviation = _sparse_deviation(rows, image._background)
    averaged = np.prod(np.maximum(1, 2 * math.sqrt(math.pi) * image.scale / image._spacing))
    return deviation / math.sqrt(averaged)


def _sparse_deviation(rows: Floats, background: float) -> float:
    """Faint counts leave most differences zero. Pixels that stand alone are then the noise."""
    excess = np.nan_to_num(rows - background)
    alone = (excess[:, :-2] == 0) & (excess[:, 2:] == 0)
    return float(np.sqrt(np.mean(excess[:, 1:-1][alone] ** 2))) if alone.any() else 0.0


def of_image(image: Image, levels: Floats, trim: float | None, least: float | None) -> Floor:
    """`levels` are the smoothed values on a grid."""
    valid = scattered_values(np.where(np.isfinite(levels), levels, np.nan))
    if least is None and valid.size == 0:
        least = image._background
    elif least is None and trim is not None:
        least = float(np.quantile(valid, trim))
    elif least is None:
        sky = float(np.median(valid))
        contrast = _LEAST_CONTRAST * (float(np.quantile(valid, 0.999)) - sky)
        least = sky + max(_NOISE_DEVIATIONS * smoothed_noise(image), contrast, 1e-12 * abs(sky))
    return Floor(least, least)


def of_formula(field: Field, trim: float | None, least: float | None) -> Floor:
    if trim is not None:
        raise ValueError(f"trim needs samples or pixels, which {field!r} does not have; give min_density")
    return Floor(-math.inf if least is None else least, least)
