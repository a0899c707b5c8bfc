"""From a table and the choices of its columns to a field."""

from collections.abc import Sequence
from typing import Any

from ..._base.checks import Floats
from ..._fields.field import Field, backend_of
from ..._fields.kde import KDE
from ..._fields.polar import PolarKDE
from ..._fields.sphere import SphericalKDE
from ..._fields.world import Origin
from ..errors import UsageError
from ..request import THIRDS, Request
from . import coordinates, units
from .table import Table


def flat(points: Floats, weights: Floats | None, names: Sequence[str], request: Request) -> KDE:
    metric, needs = request.metric, request.needs
    if isinstance(metric, list) and len(metric) != len(names):
        raise UsageError(
            f"--metric needs a length for each of the {len(names)} coordinates ({', '.join(names)}), "
            f"but has {len(metric)}"
        )
    return KDE(
        points,
        needs.bandwidth,
        weights=weights,
        boxsize=request.boxsize,
        metric=metric,
        threads=needs.threads,
    )


def _angles(table: Table, request: Request) -> dict[str, str]:
    """The columns of longitude, latitude and a third coordinate, if there are any, under their flags."""
    angles = {flag: getattr(request, flag) for flag in request.given("lon", "lat", *THIRDS)}
    if "lon" not in angles and table.geographic and not request.given("columns", "boxsize", "metric"):
        return {"lon": table.names[0], "lat": table.names[1], **angles}
    if angles and "lon" not in angles:
        raise UsageError(
            f"--{next(iter(angles))} needs --lon and --lat; on a plane, list its column in --columns"
        )
    return angles


def _unit(table: Table, chosen: list[int], request: Request) -> str | None:
    """Of the field's lengths, if they are plainly the columns'."""
    if request.depth is not None:
        return "km"
    lengths = chosen[2:] if request.radius is not None else chosen
    found = {units.bare(table.units.get(column, "")) for column in lengths}
    return found.pop() if len(found) == 1 and units.kilometres(next(iter(found))) else None


def of_table(table: Table, request: Request) -> Field:
    needs, angles = request.needs, _angles(table, request)
    weight = [] if request.weights is None else [table.find(request.weights)]
    chosen = table.choose(list(angles.values()) or request.columns, weight)
    if angles and len(chosen) != len(angles):
        raise UsageError(f"{', '.join(f'--{flag}' for flag in angles)} take one column each, not a range")
    labels = [table.label(column) for column in chosen]
    if len(chosen) <= needs.dim:
        raise UsageError(
            f"{needs.asker} needs {needs.dim + 1} or more columns of coordinates, "
            f"but has only {', '.join(labels)}"
            + ("; add --depth, --radius or --z" if angles and needs.dim == 2 else "")
        )
    values = table.complete_rows(chosen, weight)
    points, weights = values[:, : len(chosen)], values[:, -1] if weight else None
    if needs.check_samples:
        needs.check_samples(points, weights)
    points, names, remark = coordinates.converted(table, chosen, list(angles), points)
    made: Field
    if angles:
        coordinates.check_order(labels[0], labels[1], points)
        given: dict[str, Any] = dict(zip(angles, points.T, strict=True))
        given |= {"bandwidth": needs.bandwidth, "weights": weights, "threads": needs.threads}
        in_space = request.given("depth", "radius")
        made = PolarKDE(**given) if in_space else SphericalKDE(**given, z_unit=request.z_unit)
    else:
        coordinates.point_out_sphere(names)
        if request.metric is None:
            coordinates.check_lengths(table, chosen)
        made = flat(points, weights, labels, request)
    backend = backend_of(made)
    if all(names):
        backend.columns = names
    epsg = table.epsg if chosen[:2] == table.own[:2] else None
    backend.origin = Origin(_unit(table, chosen, request), epsg=epsg, remark=remark)
    return made
