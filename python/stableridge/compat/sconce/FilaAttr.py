"""Where filaments meet, with sconce's arguments."""

import numpy as np
from numpy.typing import ArrayLike

from ..._base import checks, runtime

__all__ = ["DetectKnot"]

# A filament that only passes through a point leaves it in two directions.
_ARMS_OF_A_KNOT = 3


def DetectKnot(x: ArrayLike, r_in: float, r_out: float, fila_map: ArrayLike) -> str:
    """Say "Knot" if three or more arms of the filament points `fila_map` leave `x`, or else "Non-Knot".

    The arms are the clusters of the points from `r_in` to `r_out` away, by average linkage up to the mean of
    the two radii. This needs scikit-learn.
    """
    centre = checks.finite_array(x, "x")
    if centre.ndim != 1:
        raise ValueError(f"x must be one point, of shape (D,), but has shape {centre.shape}")
    points = checks.points(fila_map, "fila_map", len(centre))
    inner, outer = checks.non_negative(r_in, "r_in"), checks.positive(r_out, "r_out")
    if inner > outer:
        raise ValueError(f"r_in={inner:g} must not be over r_out={outer:g}")
    linkage = runtime.extra("sklearn.cluster").AgglomerativeClustering(
        None, linkage="average", distance_threshold=(inner + outer) / 2
    )
    distances = np.linalg.norm(points - centre, axis=1)
    shell = points[(inner <= distances) & (distances <= outer)]
    meet = len(shell) >= _ARMS_OF_A_KNOT and linkage.fit(shell).n_clusters_ >= _ARMS_OF_A_KNOT
    return "Knot" if meet else "Non-Knot"
