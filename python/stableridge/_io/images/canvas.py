"""What transparency means: the ground of a drawing, or pixels that are missing."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._base.checks import Flags
from ..errors import note

# In strokes of up to about twenty pixels, at least this share of what is seen lies at the rim.
_RIM = 0.1
_PENS = 8


def _is_drawing(samples: NDArray[Any], seen: Flags) -> bool:
    """Ink of one colour, or thin strokes of a few. A picture that was cut out is neither."""
    if not 0 < seen.mean() < 0.5:
        return False
    ink = samples[seen]
    if (ink == ink[0]).all():
        return True
    rim = np.count_nonzero(np.diff(seen, axis=-1)) + np.count_nonzero(np.diff(seen, axis=-2))
    if rim <= _RIM * len(ink):
        return False
    return bool(np.sort(np.unique(ink, axis=0, return_counts=True)[1])[-_PENS:].sum() > 0.9 * len(ink))


def with_alpha(samples: NDArray[Any], alpha: NDArray[Any], full: float) -> tuple[NDArray[Any], Flags | None]:
    """The pixels, and which are missing. Both arrays end in rows, columns and samples, up to `full`."""
    seen = alpha[..., 0] > 0
    if not _is_drawing(samples, seen):
        return samples, ~seen[..., None]
    dark = samples[seen].mean() < 0.6 * full
    note(
        f"the picture is a drawing on a transparent canvas, which is taken as {'white' if dark else 'black'}"
    )
    shown = alpha / full * samples + (1 - alpha / full) * (full if dark else 0)
    return (shown if samples.dtype.kind == "f" else np.rint(shown)).astype(samples.dtype), None
