"""The space of a field whose data are not at hand, as when a result was loaded from a file."""

from typing import Any

from numpy.typing import ArrayLike

from .. import _core
from .._base.checks import Floats
from .backend import Backend, Grid, Raster, Scatter
from .sphere import check_latitudes

_NO_DATA = "the data are not at hand; give them to load, as in load(path, data=image)"


class Detached(Backend):
    """Whoever makes one sets what is special about its space."""

    # The data, if they were given again. They are drawn under the result.
    data: Backend | None = None
    # The greatest z of samples on the sphere times a line.
    top = 0.0

    def __init__(self, columns: tuple[str, ...], scale: float, grid: Grid | None = None) -> None:
        super().__init__(len(columns), scale, columns)
        self._grid = grid

    @property
    def grid(self) -> Grid | None:
        return self._grid

    def build(self, run: _core.Run) -> Any:
        raise ValueError(_NO_DATA)

    def part(self, region: tuple[slice, ...]) -> Any:
        raise ValueError(_NO_DATA)

    def space(self) -> _core.Space:
        if self.chart:
            return self.chart.native()
        if self.angular:
            return _core.SphereAndLine(self.z_unit) if self.z_unit else _core.Sphere()
        return super().space()

    def points(self, x: ArrayLike, name: str) -> Floats:
        points = super().points(x, name)
        if self.geographic:
            check_latitudes(points[:, 1], name)
        return points

    def backdrop(self) -> Scatter | Raster | None:
        return self.data.backdrop() if self.data else None

    def greatest_z(self) -> float:
        return self.top
