"""Kernel density estimates."""

import copy
import math
from collections.abc import Callable
from typing import Any, Literal, Self

import numpy as np
from numpy.typing import ArrayLike

from . import _bandwidth, _checks, _core, _method, _runtime
from ._checks import Floats, counted
from ._field import Cache, Field, T
from ._samples import Samples, Sketch, add_lattices
from ._sources import samples_from

Bandwidth = float | Literal["auto", "silverman"] | None
Method = Literal["auto", "exact", "lattice"]


class SampleField(Field):
    """What the search for a ridge needs from a field that is made of samples."""

    _log_by_default = True

    @property
    def bandwidth(self) -> float:
        """The bandwidth in use, in the data's units."""
        return self.scale

    @property
    def _sums(self) -> "KDE":
        """The KDE that does the summing."""
        raise NotImplementedError

    def _sketch(self, run: _core.Run) -> Sketch:
        raise NotImplementedError

    def _from_sums(self, places: Floats) -> Floats:
        """Our points that correspond to places in the space of the sums."""
        return places

    def _log_peak(self) -> float:
        """The log of the kernel's height."""
        raise NotImplementedError

    def _resampled(self, rng: np.random.Generator) -> Self:
        """A bootstrap copy, good for evaluation alone."""
        raise NotImplementedError


def checked_bandwidth(bandwidth: Any) -> float | str:
    if bandwidth is None or isinstance(bandwidth, str):
        return _checks.choice(
            "auto" if bandwidth is None else bandwidth, "bandwidth, if not a number,", ("auto", "silverman")
        )
    return _checks.positive(bandwidth, "bandwidth")


class KDE(SampleField):
    """A kernel density estimate of (n, d) samples, which integrates to 1.

    Parameters
    ----------
    data
        A point in each row. An array in memory is copied. A memmap or Dask array is read in chunks,
        and must not change while the field is in use.
    bandwidth
        The Gaussian's standard deviation or the compact kernel's radius, in the data's units. None or
        "auto" chooses it for ridges; "silverman" is the normal reference rule.
    weights
        One for each sample. An integer weight equals that many copies.
    kernel
        "gaussian", or "compact", which is proportional to (1 − ‖u‖²)⁵ in the unit ball.
    boxsize
        Makes space periodic: one length, or one for each axis with `inf` for an open one.
    method
        "exact" sums over the samples. "lattice", for the Gaussian kernel in 2-D and 3-D, costs the
        same for any n. "auto" takes the cheaper for each call.
    accuracy
        The lattice's largest error in hʲ ∂ʲ log f for j ≤ 2, and a tenth of that for j = 3.
    """

    def __init__(
        self,
        data: ArrayLike,
        bandwidth: Bandwidth = None,
        *,
        weights: ArrayLike | None = None,
        kernel: Literal["gaussian", "compact"] = "gaussian",
        boxsize: ArrayLike | None = None,
        method: Method = "auto",
        accuracy: float = 1e-6,
        threads: int | None = None,
    ) -> None:
        run = _runtime.quiet(threads)
        wanted = checked_bandwidth(bandwidth)
        self._configure(kernel, method, accuracy)
        samples = samples_from(data, weights, boxsize)
        if method == "lattice" and (kernel != "gaussian" or samples.ndim not in (2, 3)):
            raise ValueError(
                f"method='lattice' needs the Gaussian kernel in 2 or 3 dimensions, not the {kernel} kernel "
                f"in {samples.ndim}; use method='auto'"
            )
        # The compact kernel's radius is this many of its standard deviations.
        self._deviations = 1.0 if kernel == "gaussian" else math.sqrt(samples.ndim + 12)
        limit = float(samples.periods.min()) / 2
        if isinstance(wanted, str):
            chosen = (
                _bandwidth.silverman(samples, run)
                if wanted == "silverman"
                else _bandwidth.automatic(samples.sketch(run), samples.periods, run)
            )
            h = min(_checks.positive(chosen * self._deviations, "the chosen bandwidth"), limit)
        elif wanted > limit:
            raise ValueError(
                f"bandwidth {wanted:g} is over the limit of half the shortest boxsize, {limit:g}"
            )
        else:
            h = wanted
            _bandwidth.warn_if_implausible(samples, h, run)
        names = tuple(getattr(data, "columns", ()))
        self._adopt(samples, h, names if all(isinstance(name, str) for name in names) else None)

    def _configure(self, kernel: str, method: str, accuracy: float) -> None:
        self._kernel = _checks.choice(kernel, "kernel", ("gaussian", "compact"))
        self._method = _checks.choice(method, "method", ("auto", "exact", "lattice"))
        self._accuracy = _checks.number(accuracy, "accuracy")
        self._deviations = 1.0
        if not 1e-12 <= self._accuracy <= 0.1:
            raise ValueError(
                f"accuracy must be from 1e-12 to 0.1, not {accuracy:g}; method='exact' is exact to rounding"
            )

    def _adopt(self, samples: Samples, bandwidth: float, columns: tuple[str, ...] | None = None) -> None:
        super().__init__(samples.ndim, bandwidth, columns)
        self._samples = samples
        self._periods = samples.periods.tolist()

    @classmethod
    def _of(cls, samples: Samples, bandwidth: float, method: str = "exact", accuracy: float = 1e-6) -> Self:
        """A Gaussian KDE of checked samples, with no opinion on its bandwidth."""
        kde = cls.__new__(cls)
        kde._configure("gaussian", method, accuracy)
        kde._adopt(samples, bandwidth)
        return kde

    @property
    def _sums(self) -> "KDE":
        return self

    def _sketch(self, run: _core.Run) -> Sketch:
        return self._samples.sketch(run)

    def _log_peak(self) -> float:
        d = self.ndim
        if self._kernel == "gaussian":
            return -d * math.log(math.sqrt(2 * math.pi) * self.scale)
        return math.lgamma(6 + d / 2) - math.log(120) - d * math.log(math.sqrt(math.pi) * self.scale)

    def _resampled(self, rng: np.random.Generator) -> Self:
        other = copy.copy(self)
        other._adopt(self._samples.resampled(rng), self.scale)
        return other

    def _uses_lattice(self, evaluations: int, run: _core.Run) -> bool:
        samples = self._samples
        if self._method == "exact" or self._kernel != "gaussian" or self.ndim not in (2, 3):
            return False
        if not _core.Lattice(self.ndim, self.scale, self._accuracy).reaches(
            max(samples.magnitude, *np.nan_to_num(samples.periods, posinf=0))
        ):
            return False
        if self._method == "lattice" or not samples.loadable:
            return True
        if _method.is_small(samples, evaluations):
            return False
        costs = self._cache.get("costs", lambda: _method.costs(samples, self.scale, self._accuracy, run))
        return costs.favour_lattice(evaluations)

    def _direct(self, run: _core.Run) -> _core.Field:
        build = _core.gaussian_kde if self._kernel == "gaussian" else _core.compact_kde
        return self._cache.get(
            "direct", lambda: build(*self._samples.load(run), self._space(), self.scale, run)
        )

    def _lattice(self, run: _core.Run) -> _core.Lattice:
        return self._cache.get("lattice", lambda: self._samples.spread(self.scale, self._accuracy, run))

    def _compute(self, work: Callable[[_core.Field], T], evaluations: int, run: _core.Run) -> T:
        if not self._uses_lattice(evaluations, run):
            return work(self._direct(run))
        lattice = self._lattice(run)
        if self._samples.loadable and _method.tree_is_cheap(self._samples, evaluations):
            self._direct(run)
        try:
            return work(_core.lattice_kde(lattice, self._space(), self._cache.peek("direct"), True))
        except _core.NeedsDirectSum:
            pass
        if self._samples.loadable:
            return work(_core.lattice_kde(lattice, self._space(), self._direct(run), True))
        _checks.warn(
            "some points need the direct sum, but the samples are too many to load; the field is undefined "
            "(NaN, or OUTSIDE) at those points, which are far from the data"
        )
        return work(_core.lattice_kde(lattice, self._space(), None, False))

    def _portable(self, evaluations: int, run: _core.Run) -> Self:
        other = copy.copy(self)
        other._cache = Cache()
        other._method = "lattice" if self._uses_lattice(evaluations, run) else "exact"
        if other._method == "lattice":
            other._cache.get("lattice", lambda: self._lattice(run))
        other._samples = self._samples.portable(other._method == "exact", run)
        return other

    def __getstate__(self) -> dict[str, Any]:
        lattice = self._cache.peek("lattice")
        return {**self.__dict__, "_cache": None if lattice is None else lattice.to_arrays()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state, _cache=Cache())
        if state["_cache"] is not None:
            self._cache.get(
                "lattice", lambda: add_lattices((self.ndim, self.scale, self._accuracy), [state["_cache"]])
            )

    def __copy__(self) -> Self:
        other = type(self).__new__(type(self))
        other.__dict__.update(self.__dict__)
        return other

    def __sizeof__(self) -> int:
        lattice = self._cache.peek("lattice")
        return (
            object.__sizeof__(self) + self._samples.nbytes + (0 if lattice is None else int(lattice.nbytes))
        )

    def __repr__(self) -> str:
        kernel = "" if self._kernel == "gaussian" else f", kernel={self._kernel!r}"
        box = f", boxsize={self._periods}" if min(self._periods) < math.inf else ""
        samples = counted(self._samples.count, "sample")
        return f"KDE({samples}, ndim={self.ndim}, bandwidth={self.scale:.6g}{kernel}{box})"
