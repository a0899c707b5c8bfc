"""What the network is shown of the examples, and what it should mark there."""

import itertools
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import _core
from .._base import runtime
from .._fields.field import backend_of
from .examples import Example

Array = NDArray[Any]

SHAPES = {2: (1, 96, 96), 3: (16, 48, 48)}
BATCHES = {2: 8, 3: 4}
# In a copy's pixels. A line is marked on a reduced copy from the first width on, and on none beyond the
# second.
_WIDE, _WIDEST = {2: 5.0, 3: 6.0}, {2: 30.0, 3: 20.0}
# A centre line's deviation, in pixels: the least, and for a radius of 0 and for each pixel of radius.
_LEAST_SPREAD, _SPREAD = 1.2, (0.9, 0.15)
# The share of the patches that come from the reduced copies.
_REDUCED = 0.15


def eights(voxels: Array) -> Array:
    """The eight corners of each cube of 2 by 2 by 2 voxels."""
    z, y, x = (side // 2 for side in voxels.shape)
    return voxels.reshape(z, 2, y, 2, x, 2).transpose(1, 3, 5, 0, 2, 4).reshape(8, z, y, x)


def cells(detail: Array, awake: Array, aspect: float) -> Array:
    """A stack network's ten inputs for each cube, and then whether it is awake."""
    eight = eights(detail)
    there = (~np.isnan(eight)).mean(axis=0)
    return np.stack([*np.nan_to_num(eight), there, there * np.log(aspect), awake], dtype="f4")


def _marked(shape: tuple[int, ...], points: Array, spreads: Array) -> Array:
    """A Gaussian of the distance from the nearest point. Each has a deviation for each axis."""
    marks, nearest = np.zeros(shape, np.float32), np.rint(points).astype(int)
    reach = np.minimum(np.ceil(2.5 * spreads.max(axis=0, initial=0)), np.subtract(shape, 1)).astype(int)
    for step in itertools.product(*(range(-side, side + 1) for side in reach)):
        pixels = nearest + step
        values = np.exp(-0.5 * (((pixels - points) / spreads) ** 2).sum(axis=1)).astype(np.float32)
        inside = (values > 0.02) & ((pixels >= 0) & (pixels < shape)).all(axis=1)
        np.maximum.at(marks, tuple(pixels[inside].T), values[inside])
    return marks


class Lesson:
    """An example at one resolution, in planes. A picture is one plane."""

    def __init__(self, example: Example, seen: tuple[Any, ...]) -> None:
        details, awake, axes, pixel, self.aspect, block, depth, _ = seen
        self.ndim, self.wide = example.image.ndim, block > 1
        sizes, padding = np.array([depth, block, block]), 3 - self.ndim
        inputs = np.array(details)[:, None] if padding else np.array([details])
        shape = inputs.shape[1:]
        points = np.pad(example.truth.points / example.image.spacing, [(0, 0), (padding, 0)])[:, axes]
        points, widths = (points + 0.5) / sizes - 0.5, example.truth.widths / pixel / block
        spread = np.clip(_SPREAD[0] + _SPREAD[1] * widths / 2, _LEAST_SPREAD, 3)
        spreads = np.column_stack([np.maximum(spread / self.aspect, 0.72), spread, spread])
        # A tracing's widths may be only those of its pen. So where a line seems not to belong on this copy,
        # the copy is left to mark it or not.
        own = (widths < _WIDEST[self.ndim]) & (widths >= _WIDE[self.ndim] * self.wide)
        centres, others = (_marked(shape, points[some], spreads[some]) for some in (own, ~own))
        middles = (
            np.minimum(np.arange(n) * size + size // 2, side - 1)
            for n, size, side in zip(
                shape, sizes, np.take((1,) * padding + example.taught.shape, axes), strict=True
            )
        )
        known = example.taught.reshape((1,) * padding + example.taught.shape).transpose(axes)[
            np.ix_(*middles)
        ]
        known = known & ((others < 0.1) | (centres > others))
        if not padding:
            stirred = np.array(awake).repeat(2, 0).repeat(2, 1).repeat(2, 2)[tuple(map(slice, shape))]
            inputs = np.concatenate([inputs, stirred[None]])
        self.planes = np.concatenate([inputs, centres[None], known[None]], dtype=np.float16)
        # Half of the patches are centred on a line, since most of a stack is empty.
        self.places = [np.flatnonzero(where)[::7] for where in (known, known & (centres > 0.5))]
        on = np.rint(points).astype(int).clip(0, np.subtract(shape, 1))
        # How far the truth stands out, in about the size of the picture's own detail.
        self.standing = (
            float(np.nan_to_num(inputs[0][tuple(on.T)]).mean() - np.nanmean(inputs[0])) if len(on) else 1.0
        )

    def patch(self, rng: np.random.Generator) -> tuple[Array, Array]:
        """The network's inputs, and the centre lines with where they are known."""
        places = self.places[int(len(self.places[1]) > 0 and rng.random() < 0.5)]
        side, shape = np.array(SHAPES[self.ndim]), np.array(self.planes.shape[1:])
        middle = np.unravel_index(rng.choice(places), tuple(shape)) + rng.integers(-side // 4, side // 4 + 1)
        corner = (middle - side // 2).clip(0, np.maximum(shape - side, 0))
        some = self.planes[(slice(None), *map(slice, corner, corner + side))]
        some = np.rot90(some, int(rng.integers(4)), (2, 3))[:, :: rng.choice([-1, 1]), :: rng.choice([-1, 1])]
        cut = np.full((len(some), *side), np.nan, np.float32)
        cut[tuple(map(slice, some.shape))] = some
        detail, second, targets = cut[0], np.nan_to_num(cut[1]), np.nan_to_num(cut[2:])
        if self.ndim == 2:
            return np.concatenate([np.nan_to_num(detail), second, ~np.isnan(detail)], dtype="f4"), targets[
                :, 0
            ]
        awake = eights(second).max(axis=0)
        return cells(detail, awake, min(self.aspect, 9)), np.stack([eights(one) * awake for one in targets])


class Lessons:
    def __init__(self, examples: list[Example]) -> None:
        run, self.ndim = runtime.quiet(), examples[0].image.ndim
        self._all: list[Lesson] = []
        for number, example in enumerate(examples, 1):
            seen = _core.lessons(backend_of(example.image).filament_source(run), run)
            own = [Lesson(example, one) for one in seen]
            _check_fit([lesson.standing for lesson in own], number, backend_of(example.image).dark)
            self._all += [lesson for lesson in own if len(lesson.places[0])]
        # A large example counts for more than a small one, but not by as much.
        sizes, wide = (
            np.sqrt([len(one.places[0]) for one in self._all]),
            np.array([one.wide for one in self._all]),
        )
        shares = sizes * np.where(
            wide, _REDUCED / max(sizes[wide].sum(), 1), (1 - _REDUCED) / max(sizes[~wide].sum(), 1)
        )
        self._shares = shares / shares.sum()

    def batch(self, rng: np.random.Generator) -> tuple[Array, Array, Array]:
        """Inputs, targets, and for each patch whether it is of a reduced copy."""
        chosen = [
            self._all[index] for index in rng.choice(len(self._all), BATCHES[self.ndim], p=self._shares)
        ]
        inputs, targets = zip(*(lesson.patch(rng) for lesson in chosen), strict=True)
        return np.stack(inputs), np.stack(targets), np.array([lesson.wide for lesson in chosen])


def _check_fit(standing: list[float], number: int, dark: bool) -> None:
    if max(standing[:2]) > 0.15:
        return
    if min(standing[:2]) < -0.15:
        raise ValueError(
            f"the truth of example {number} runs along {'bright' if dark else 'dark'} lines; "
            f"give its image dark={not dark}"
        )
    raise ValueError(
        f"the truth of example {number} does not lie on any lines of its image; "
        "is it that of another image, or shifted, or transposed?"
    )
