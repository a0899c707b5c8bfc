"""Curves in the colours of a measure. Importing this needs matplotlib."""

from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.collections import LineCollection
from mpl_toolkits.mplot3d.art3d import Line3DCollection
from numpy.typing import NDArray

from .._base.checks import Floats, Integers

_NO_VALUE = "#9a9a9a"


def draw(ax: Any, places: Floats, steps: Integers, name: str, values: NDArray[Any], linewidth: float) -> None:
    """Each step has the value of its first point."""
    style: dict[str, Any] = {"linewidths": linewidth, "capstyle": "round", "zorder": 3}
    lines: Any = (LineCollection if places.shape[1] == 2 else Line3DCollection)(list(places[steps]), **style)
    shown = values[steps[:, 0]].astype(np.float64)
    if name in ("curve", "branch"):  # numbers that only tell one from another
        lines.set_color(colormaps["tab10"](shown.astype(np.int64) % 10))
    else:
        lines.set_array(np.ma.masked_invalid(shown))
        lines.set_cmap(colormaps["hsv" if name == "orientation" else "plasma"].with_extremes(bad=_NO_VALUE))
        known = shown[np.isfinite(shown)]
        # A few extreme values, as at a junction, must not take the whole scale.
        low, high = (
            (0, 180) if name == "orientation" else np.quantile(known, [0.01, 0.99]) if len(known) else (0, 1)
        )
        lines.set_clim(*((low, high) if low < high else (known.min(), known.max())))
        ax.figure.colorbar(lines, ax=ax, shrink=0.7).set_label(name, parse_math=False, usetex=False)
    ax.add_collection(lines, autolim=False)
