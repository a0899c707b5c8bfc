"""Colours for the measures, and for the reasons to turn a candidate down."""

from typing import Any

import numpy as np
from napari.utils.colormaps import AVAILABLE_COLORMAPS
from numpy.typing import NDArray

from .source import Floats

MEASURES = (
    "width",
    "contrast",
    "score",
    "significance",
    "density",
    "curvature",
    "error",
    "curve",
    "branch",
    "label",
)
REASONS = {
    "weak": "#56b4e9",
    "short": "#f0e442",
    "blob": "#e69f00",
    "edge": "#cc79a7",
    "duplicate": "#999999",
    "outside": "#009e73",
}
_GOLDEN = (5**0.5 - 1) / 2


def coloured(measure: str, values: NDArray[Any]) -> tuple[Floats, str]:
    """A colour for each value, and the key to them in words."""
    finite = values[np.isfinite(values)]
    if measure in ("curve", "branch", "label") or not len(finite):
        return AVAILABLE_COLORMAPS["hsv"].map(np.nan_to_num(values, posinf=0) * _GOLDEN % 1), ""
    low, high = np.percentile(finite, [2, 98])
    shares = np.nan_to_num((values - low) / ((high - low) or 1)).clip(0, 1)
    # The map's ends are too dark to see on a dark image.
    return AVAILABLE_COLORMAPS["turbo"].map(0.12 + 0.78 * shares), f"blue {low:.3g} to red {high:.3g}"
