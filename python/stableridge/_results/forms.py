"""A network of filaments in each form that can be written or drawn."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._base import checks
from .._base.checks import Floats
from .._fields.field import Field
from .._io.writers import formats as writers
from .._io.writers.mesh import Mesh
from . import geojson, keeping, meshes, pixels, plot, tables, world
from .account import Account
from .network import Network

PER = ("point", "curve", "branch", "junction", "network", "candidate")
LABELLED = ("branch", "curve", "part")


def check_root(suffix: str, per: str) -> None:
    """Refuses a root that would change nothing."""
    if suffix in (".geojson", ".filaments", *writers.LABELS):
        raise ValueError(f"root applies to tables, SWC, VTK and PLY, not to {suffix}")
    if per not in ("point", "branch"):
        raise ValueError(f"root applies to the tables of points and of branches, not to that per {per}")


class Forms:
    def __init__(self, network: Network, account: Account) -> None:
        self.network, self.account, self.backend = network, account, network.backend

    def table(self, per: str, root: ArrayLike | None = None) -> tables.Columns:
        network = self.network
        if root is not None:
            check_root("", per)
        if per == "curve":
            return list(network.per_curve().items())
        if per == "branch":
            return list(network.per_branch(root).items())
        if per == "network":
            return list(network.whole(self.account.extent(network)).items())
        if per == "point":
            points, measures = network.points, network.per_point(root)
        elif per == "junction":
            points, measures = network.points[network.stop_rows()[1]], network.per_junction()
        else:
            points, measures = self.account.rejections.middles, self.account.rejections.measures()
        columns = tables.with_coordinates(self.backend.columns, points, measures, "filament_")
        return world.extended(self.backend.origin.placement, columns, points)

    def features(self) -> dict[str, Any]:
        measures = ("width", "mass", "significance", *self.network.labels())
        return geojson.of_curves(self.backend, self.network.curves(), measures)

    def mesh(self, root: ArrayLike | None, measures: bool) -> Mesh:
        network = self.network
        values = network.per_point(root) if measures or root is not None else {}
        radii = network.listing.columns["widths"] / 2
        mesh = meshes.mesh_of(self.backend, network.points, values, radii, network.outline, network.joints())
        rooted = root is not None and network.size
        return mesh._replace(measured=True, root=int(np.nanargmin(values["distance"])) if rooted else None)

    def views(self, per: str | None = None, root: ArrayLike | None = None) -> writers.Views:
        """`per` is that of the table or of the labels."""
        return writers.Views(
            self.backend.ndim,
            lambda: self.table(per or "point", root),
            self.features,
            lambda measures: self.mesh(root, measures),
            (lambda: pixels.labels_of(self.network, per or "branch")) if self.backend.grid else None,
            lambda: keeping.packed(self.network, self.account),
        )

    def _colours(self, color: Any, root: ArrayLike | None) -> tuple[str, Floats]:
        if isinstance(color, str):
            if color == "distance" and root is None and color not in self.backend.columns:
                raise ValueError("to colour by distance, give the root from which it is measured")
            columns = dict(self.table("point", root))
            return color, columns[checks.choice(color, "color", columns)]
        values, count = checks.real_array(color, "color"), len(self.network.points)
        if values.shape != (count,):
            raise ValueError(f"color has shape {values.shape}, but needs a value for each point: ({count},)")
        return "", values

    def subject(self, color: Any = None, root: ArrayLike | None = None) -> plot.Subject:
        if root is not None and not (isinstance(color, str) and color.endswith("distance")):
            raise ValueError("root applies to a plot only with color='distance'")
        points, density, widths = (
            self.network.listing.columns[name] for name in ("points", "density", "widths")
        )
        colours = None if color is None else self._colours(color, root)
        return plot.Subject(
            Field(self.backend), points, density, 1, self.network.curves(), None, widths, colours=colours
        )
