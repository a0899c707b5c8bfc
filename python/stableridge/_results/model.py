"""A taught line map, and its file."""

import math
import os
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import _core
from .._base import checks
from .._fields.backend import Backend
from .._io import container
from .._io.writers import destination

VERSION = 1
# As the core takes one: its weights, and by how much significances are lowered.
Taught = tuple[NDArray[np.float32], float]


class Model:
    """What a line looks like in one kind of picture or stack.

    `train` returns it, and `find_filaments` and `line_map` take it or its file as `model`.

    Examples
    --------
    >>> import stableridge as sr
    >>> model = sr.train([(image, corrected)])  # doctest: +SKIP
    >>> model.save("roots.model")  # doctest: +SKIP
    >>> found = sr.find_filaments(another, model="roots.model")  # doctest: +SKIP
    """

    def __init__(self, ndim: int, taught: Taught, before: float = math.nan, after: float = math.nan) -> None:
        _core.check_model(taught, ndim)
        self._ndim, self._taught, self._scores = ndim, taught, (before, after)

    @property
    def ndim(self) -> int:
        """2 if it is for pictures, and 3 for stacks."""
        return self._ndim

    @property
    def score_before(self) -> float:
        """How well the model that it started from traced the part of the examples that was left out.

        The score runs from 0 to 1. It is the harmonic mean of the share of the truth that was found, and the
        share of the found length that is true.
        """
        return self._scores[0]

    @property
    def score_after(self) -> float:
        """The same for this model. It is never lower, since `train` keeps the better of the two."""
        return self._scores[1]

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a file, whole or not at all.

        Parameters
        ----------
        path : str or path-like
            It must end in `.model`.
        """
        name = checks.path(path)
        check_name(name)
        about = {"ndim": self._ndim, "caution": self._taught[1]}
        arrays: dict[str, NDArray[Any]] = {"weights": self._taught[0], "scores": np.array(self._scores)}
        destination.write({name: container.packed("model", VERSION, about, arrays)})

    def __repr__(self) -> str:
        kind, (before, after) = "pictures" if self._ndim == 2 else "stacks", self._scores
        if not after > before:
            return (
                f"Model(for {kind}; teaching did not improve on the score of {before:.2f}, "
                "so it is unchanged)"
            )
        return f"Model(for {kind}; on what was left out, the score rose from {before:.2f} to {after:.2f})"


def check_name(path: str) -> None:
    """Raises what saving would."""
    if not path.lower().endswith(".model"):
        raise ValueError(f"a model's file must end in .model, but this is {path!r}")
    destination.check(path)


def loaded(path: str) -> Model:
    with container.opened(path, Path(path).read_bytes(), "model", VERSION) as (about, arrays):
        weights, (before, after) = arrays["weights"], arrays["scores"].astype(float).tolist()
        plain = weights.dtype == np.float32 and weights.ndim == 1 and (abs(weights) < 1e4).all()
        container.require(plain, "its weights are no ordinary numbers")
        caution = checks.non_negative(about["caution"], "caution")
        return Model(checks.integer(about["ndim"], "ndim", 2, 3), (weights, caution), before, after)


def model_of(given: object) -> Model:
    if isinstance(given, Model):
        return given
    if not isinstance(given, str | os.PathLike):
        raise TypeError(
            f"model must be what train returns, or the name of its file, not {type(given).__name__}"
        )
    return loaded(os.fsdecode(given))


def taught_for(backend: Backend, given: object) -> Taught | None:
    """None for the model that is built in."""
    if given is None:
        return None
    model = model_of(given)
    if backend.grid is None:
        raise ValueError("model applies to a picture or a stack, not to samples")
    if model.ndim != backend.ndim:
        raise ValueError(f"model was taught on {model.ndim}-D images, but this one is {backend.ndim}-D")
    return model._taught
