"""The triangles of a surface, drawn. Importing this needs matplotlib."""

from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.collections import PolyCollection
from matplotlib.colors import Normalize, to_rgba_array
from mpl_toolkits.mplot3d.art3d import Poly3DCollection

from .._base.checks import Floats

_LIGHT = np.array([-0.35, -0.45, 0.82])


def _brightness(corners: Floats) -> Floats:
    """Either side of a face is lit alike, since a surface need not have an outside."""
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    sizes = np.linalg.norm(normals, axis=1)
    return np.asarray(0.62 + 0.38 * np.abs(normals @ _LIGHT) / np.where(sizes > 0, sizes, 1)).clip(0, 1)


def draw(ax: Any, corners: Floats, lengths: Floats, colour: str, depths: Floats | None) -> None:
    """`corners` are (f, 3, 2 or 3), and `lengths` move equally far along each axis.

    With each face's depth, they run from red for the shallow to blue for the deep, as seismologists have it.
    """
    if depths is None:
        colours = np.tile(to_rgba_array(colour), (len(corners), 1))
    else:
        colours = colormaps["turbo_r"](0.08 + 0.84 * Normalize()(depths))
    style: dict[str, Any] = {
        "zorder": 2,
        "linewidths": 0,
        "antialiased": False,
        "rasterized": len(corners) > 20_000,
    }
    if corners.shape[2] == 2:
        ax.add_collection(PolyCollection(list(corners), facecolors=colours, alpha=0.45, **style))
    else:
        colours[:, :3] *= _brightness(corners / lengths)[:, None]
        ax.add_collection3d(Poly3DCollection(corners, facecolors=colours, alpha=0.85, **style))
