"""Coordinates that are not those of the flat space in which the samples are summed."""

from typing import Any, NamedTuple

from .. import _core
from .._base.checks import Floats


class Chart(NamedTuple):
    """A recipe that pickles: `name` is a maker in `_core.Chart`, which takes `parts`."""

    name: str
    parts: tuple[Any, ...]

    def native(self) -> _core.Chart:
        chart: _core.Chart = getattr(_core.Chart, self.name)(*self.parts)
        return chart

    def embed(self, points: Floats, run: _core.Run) -> Floats:
        return self.native().embed(points, run)
