"""One curve of `find_filaments`."""

import math
from dataclasses import dataclass

from .._base.checks import Flags, Floats, counted
from .curves import Curve


@dataclass(frozen=True, eq=False, repr=False)
class Filament(Curve):
    """A `Curve` with its evidence and its measures.

    Attributes
    ----------
    points : ndarray of shape (p, d)
        In order, with steps under half of each point's bandwidth. A closed curve does not repeat its first.
    density : ndarray of shape (p,)
        At each point's own bandwidth.
    length : float
        The arc length, in the field's own lengths.
    closed : bool
        Whether it is a loop.
    ends : tuple of two str, or None
        As on `Curve`, with "faded" where the evidence runs out.
    significance : float
        −log₁₀ of the number of filaments as strong to be expected where there is none. A curve of a
        network has that of the strongest path through its connected part.
    widths : ndarray of shape (p,)
        The full width at half maximum above the local background, with the smoothing taken out.
    width : float
        The median of `widths`.
    mass : float
        The weight of the samples, or the integral of the pixels in the units of `spacing`, above the local
        background. Curves that meet in a heavy knot share it.
    errors : ndarray of shape (p,)
        The root-mean-square error of each point's place across the curve: its noise, and the estimated bias
        from bends and slopes.
    bandwidths : ndarray of shape (p,)
        The bandwidth at which each point was found.
    bridged : ndarray of bool, of shape (p,)
        True where a point only joins two stretches, as through a crossing, or carries a curve on to a
        junction or a blunt end. Every other point is on the stable ridge
        at its bandwidth; for an image, on that of the image less its local background.
    contrast : float
        The median height above the local background, with the smoothing taken out: in the pixels' values, or
        in weight per unit of volume. It is positive for dark lines too.
    label : int or None
        In a segmentation, the value of its object's pixels.

    Examples
    --------
    >>> import stableridge as sr
    >>> data = sr.datasets.noisy_circle(1000, noise=0.2, seed=0)
    >>> (ring,) = sr.find_filaments(data).curves
    >>> round(ring.length), round(ring.width, 1), ring.significance > 10
    (12, 0.5, True)
    """

    significance: float
    widths: Floats
    width: float
    mass: float
    errors: Floats
    bandwidths: Floats
    bridged: Flags
    contrast: float = math.nan
    label: float | None = None

    def __repr__(self) -> str:
        return (
            f"Filament({counted(len(self.points), 'point')}, length={self.length:.6g}, "
            f"width={self.width:.3g}, significance={self.significance:.1f}, "
            f"{'closed' if self.closed else f'ends={self.ends}'})"
        )
