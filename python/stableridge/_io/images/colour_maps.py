"""Pictures whose colours stand for numbers. In these maps the mean of the colours rises and falls again."""

import dataclasses
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._base.runtime import extra
from ..errors import note
from .stack import Stack

_MAPS = (
    "jet",
    "turbo",
    "rainbow",
    "gist_rainbow",
    "hsv",
    "nipy_spectral",
    "viridis",
    "plasma",
    "cividis",
    "cool",
)
_SAMPLED = 2000
# Distances between colours whose parts run to 255. JPEG moves a colour by a few.
_NEAR, _VIVID = 28, 30
# A few flat colours are a drawing or labels, though they may lie on a map.
_FEWEST_ENTRIES = 24


def _nearest(colours: NDArray[Any], entries: NDArray[Any]) -> NDArray[Any]:
    return np.asarray(np.argmin((entries**2).sum(axis=1) - 2 * colours @ entries.T, axis=1))


def _map_of(sample: NDArray[Any], maps: dict[str, NDArray[Any]]) -> str | None:
    misses = {
        name: np.linalg.norm(sample - entries[_nearest(sample, entries)], axis=1)
        for name, entries in maps.items()
    }
    name = min(misses, key=lambda name: misses[name].mean())
    return name if np.median(misses[name]) < _NEAR / 3 and np.mean(misses[name] < _NEAR) > 0.9 else None


def undone(stack: Stack) -> Stack:
    """With each colour's place along its map, if the picture is in one. Any other is returned as it is."""
    values = stack.values
    if (
        not isinstance(values, np.ndarray)
        or values.dtype != np.uint8
        or stack.count("S") != 3
        or stack.axes[-1] != "S"
    ):
        return stack
    colours = values.reshape(-1, 3)
    starts = np.linspace(0, len(colours) - 1, min(_SAMPLED, len(colours)), dtype=int)
    sample = colours[starts].astype(np.float32)
    if not len(sample) or np.mean(np.ptp(sample, axis=1) > _VIVID) < 0.75:
        return stack
    # One colour in several strengths is a channel, though it may lie at an end of a map.
    if np.sort(np.ptp(colours, axis=0))[1] < 2 * _VIVID:
        return stack
    maps = {
        name: extra("matplotlib").colormaps[name](np.arange(256), bytes=True)[:, :3].astype(np.float32)
        for name in _MAPS
    }
    name = _map_of(sample, maps)
    if name is None:
        return stack
    parts = np.array_split(colours, len(colours) // 2**14 + 1)
    places = np.concatenate(
        [_nearest(part.astype(np.float32), maps[name]).astype(np.uint8) for part in parts]
    )
    if np.count_nonzero(np.bincount(places)) < _FEWEST_ENTRIES:
        return stack
    note(f"the picture's colours are those of the colour map {name}, so the numbers behind them are used")
    missing = None if stack.missing is None else np.asarray(stack.missing.all(axis=-1))
    return dataclasses.replace(
        stack, values=places.reshape(values.shape[:-1]), axes=stack.axes[:-1], missing=missing, indices=None
    )
