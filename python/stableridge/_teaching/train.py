"""From corrected results to a model of their kind of picture."""

import itertools
import os
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import _core
from .._base import checks, runtime
from .._fields.field import backend_of
from .._results.model import Model, taught_for
from . import checking
from .examples import examples_of
from .patches import Lessons

_STEPS = 600
# The last layer's log-odds are tried with each of these added, since loose labels flatten the map.
_SHIFTS = (0.0, 0.7, 1.4, 2.1)


def _shifted(weights: NDArray[np.float32], ndim: int, shift: float) -> NDArray[np.float32]:
    """The weights end in the last layer's biases: log-odds and widths, for all lines and for wide ones."""
    shifted = weights.copy()
    shifted[-4 * 2**ndim :].reshape(4, -1)[::2] += shift
    return shifted


def train(
    examples: Iterable[tuple[Any, ...]],
    *,
    model: Model | str | os.PathLike[str] | None = None,
    steps: int | None = None,
    seed: int = 0,
    progress: bool | Callable[[int, int], object] | None = None,
) -> Model:
    """Teach the finder what counts as a line in your kind of picture or stack.

    It needs PyTorch, which the extra `train` brings, and uses a GPU if that has one. A fifth of each example
    is left out of the teaching. If the taught model does not trace that better, the one that it started from
    is kept.

    Parameters
    ----------
    examples : list of tuple
        Each is `(image, truth)` or `(image, truth, region)`. The image is an `Image`, or an array with bright
        lines. The truth is a `Filaments`, such as a corrected result or a loaded SWC file, or a mask of the
        lines. The region is a mask of the pixels that were checked; by default, all.
    model : Model, str or path-like, optional
        The one to start from. By default, that which is built in.
    steps : int, optional
        By default, about a minute's worth on two cores. More help if there are many examples.
    seed : int, default 0
        Chooses the patches that are shown.
    progress : bool or callable, optional
        As for `find_filaments`.

    Returns
    -------
    Model
        Its `repr` gives the scores before and after.

    Raises
    ------
    ValueError
        If a truth does not fit its image.

    Examples
    --------
    >>> import stableridge as sr
    >>> image = sr.read("roots_1.png")  # doctest: +SKIP
    >>> model = sr.train([(image, sr.load("roots_1.filaments"))])  # doctest: +SKIP
    >>> model.save("roots.model")  # doctest: +SKIP
    """
    steps = None if steps is None else checks.integer(steps, "steps", 1)
    seed, done = checks.integer(seed, "seed", 0), itertools.count(1)
    with runtime.progress_bar(progress, "train") as bar:
        checked = examples_of(examples)
        ndim, lessons = checked[0].image.ndim, Lessons(checked)
        start = taught_for(backend_of(checked[0].image), model) or (_core.built_in_weights(ndim), 0.0)
        runtime.extra("torch")
        from .fitting import fitted

        steps = steps or _STEPS
        total = steps + len(_SHIFTS) + 1

        def tick() -> None:
            bar(next(done), total)

        weights = fitted(start[0], lessons, steps, seed, tick)
        before = checking.scores_of(Model(ndim, start), checked)[1]
        if not np.isfinite(weights).all():
            return Model(ndim, start, before, before)
        trials = []
        for shift in _SHIFTS:
            trial = _shifted(weights, ndim, shift)
            taught = trial, checking.caution_of(Model(ndim, (trial, 0.0)))
            trials.append((checking.scores_of(Model(ndim, taught), checked), taught))
            tick()
        # The part that was left out has no say in this, so that it can judge the outcome.
        (_, after), taught = max(trials, key=lambda trial: trial[0][0])
        tick()
    return Model(ndim, taught, before, after) if after > before else Model(ndim, start, before, before)
