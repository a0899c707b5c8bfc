"""What the fields that are made of samples have in common."""

import copy
import math
from typing import Any, Literal, NamedTuple, Self

import numpy as np

from .. import _core
from .._base import checks, runtime
from .._base.cache import Cache
from .._base.checks import Floats
from .._base.units import Unit, converted
from .backend import Backend, Scatter
from .charts import Chart
from .field import Field
from .samples import Samples

Bandwidth = float | Literal["auto", "silverman"] | None
Method = Literal["auto", "exact", "lattice"]
_ENOUGH_PLACES = 256


class _Later(str):
    """The automatic bandwidth, chosen only when it is read. The search for filaments does not read it."""

    __slots__ = ()


LATER: Any = _Later("auto")


class Summing(NamedTuple):
    """How samples are summed. `kernel` names a maker in `_core.Kernel`, which takes `numbers`."""

    kernel: str = "gaussian"
    method: str = "exact"
    accuracy: float = 1e-6
    numbers: tuple[float, ...] = ()


def checked_summing(kernel: str, method: str, accuracy: float) -> Summing:
    method = checks.choice(method, "method", ("auto", "exact", "lattice"))
    if not 1e-12 <= checks.number(accuracy, "accuracy") <= 0.1:
        raise ValueError(
            f"accuracy must be from 1e-12 to 0.1, not {accuracy:g}; method='exact' is exact to rounding"
        )
    return Summing(kernel, method, float(accuracy))


def checked_bandwidth(bandwidth: Any, unit: Unit = None) -> float | str:
    if isinstance(bandwidth, _Later):
        return bandwidth
    if bandwidth is None or isinstance(bandwidth, str):
        return checks.choice(
            "auto" if bandwidth is None else bandwidth, "bandwidth, if not a number,", ("auto", "silverman")
        )
    return checks.positive(converted(bandwidth, unit, "bandwidth"), "bandwidth")


class Estimate(Backend):
    """A kernel density estimate. A pickle carries its lattice, which is dear to build."""

    log_by_default = True
    has_samples = True

    def __init__(
        self,
        samples: Samples,
        bandwidth: float | str,
        summing: Summing,
        run: _core.Run | None = None,
        chart: Chart | None = None,
    ) -> None:
        run = run or runtime.quiet()
        super().__init__(samples.ndim, math.nan)
        # With a chart, the samples are held in its flat space.
        self.samples = samples.flattened(chart, run) if chart else samples
        self.summing, self.chart = summing, chart
        self.periods = samples.periods
        self.bounds = [(0, side) if side < math.inf else (-side, side) for side in self.periods]
        self.scale_given = not isinstance(bandwidth, str)
        self._bandwidth = bandwidth
        self._lattice = np.empty(0)
        self._store: Cache[_core.Store] = Cache()
        # The rule has errors for samples at too few places, and those are not put off.
        if bandwidth is not LATER or len(self.store().few(2 * _ENOUGH_PLACES, run)) < _ENOUGH_PLACES:
            self._bandwidth = self.source(run).scale

    @property
    def scale(self) -> float:
        if isinstance(self._bandwidth, str):
            self._bandwidth = self.source(runtime.quiet()).scale
        return self._bandwidth

    def filament_source(self, run: _core.Run) -> _core.SampleSource:
        return self._source_at(1.0, run) if isinstance(self._bandwidth, str) else self.source(run)

    def space(self) -> _core.Space:
        return self.chart.native() if self.chart else super().space()

    def store(self) -> _core.Store:
        return self._store.get(
            lambda: self.samples.store(_core.Space(self.samples.periods) if self.chart else self.space())
        )

    def lifted(self, stored: Floats) -> Floats:
        """Points of the store, in the user's coordinates."""
        return self.chart.native().lift(stored) if self.chart else stored

    def build(self, run: _core.Run) -> _core.SampleSource:
        wanted = getattr(_core.Rule, self._bandwidth) if isinstance(self._bandwidth, str) else self._bandwidth
        source = self._source_at(wanted, run)
        if self._lattice.size:
            source.spread(self._lattice, run)
            self._lattice = np.empty(0)
        return source

    def _source_at(self, wanted: "float | _core.Rule", run: _core.Run) -> _core.SampleSource:
        kernel, method, accuracy, numbers = self.summing
        return _core.SampleSource(
            self.store(),
            getattr(_core.Kernel, kernel)(*numbers),
            getattr(_core.Method, method),
            accuracy,
            wanted,
            self.chart.native() if self.chart else None,
            run,
        )

    def source(self, run: _core.Run) -> _core.SampleSource:
        source = super().source(run)
        assert isinstance(source, _core.SampleSource)
        return source

    def backdrop(self) -> Scatter:
        points, weights = self.store().sketch(runtime.quiet())
        return Scatter(self.lifted(points), weights)

    def portable(self, evaluations: int, run: _core.Run) -> Self:
        source = self.source(run)
        on_lattice = source.uses_lattice(evaluations, run)
        if on_lattice:
            source.spread(self._lattice, run)
        other = copy.copy(self)
        other.compiled, other._store = Cache(), Cache()
        if not on_lattice:
            other._lattice = np.empty(0)
        other.summing = self.summing._replace(method="lattice" if on_lattice else "exact")
        other.samples = self.samples.portable(not on_lattice, run)
        return other

    def __getstate__(self) -> dict[str, Any]:
        source = self.compiled.item
        lattice = source.packed_lattice() if isinstance(source, _core.SampleSource) else self._lattice
        return {**self.__dict__, "_lattice": lattice, "_bandwidth": self.scale}

    @property
    def nbytes(self) -> int:
        source = self.compiled.item
        lattice = source.lattice_bytes if isinstance(source, _core.SampleSource) else self._lattice.nbytes
        return self.samples.nbytes + lattice


class SampleField(Field):
    """A field that is made of samples."""

    _backend: Estimate

    def _adopt(self, estimate: Estimate, run: _core.Run) -> None:
        super().__init__(estimate)
        if estimate.scale_given:
            estimate.source(run).warn_if_implausible(run)

    @property
    def bandwidth(self) -> float:
        """The bandwidth in use, in the field's own lengths."""
        return self.scale


def few_samples(field: SampleField, count: int) -> Floats:
    """Some of the field's distinct samples, at random."""
    return field._backend.lifted(field._backend.store().few(count, runtime.quiet()))
