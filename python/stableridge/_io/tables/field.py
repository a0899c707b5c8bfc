"""From a table and the choices of its columns to a field."""

from collections.abc import Sequence
from typing import Any

from ..._base.checks import Floats
from ..._fields.field import Field, backend_of
from ..._fields.kde import KDE
from ..._fields.polar import PolarKDE
from ..._fields.sphere import SphericalKDE
from ..._fields.world import Origin
from ..errors import UsageError, note, option
from ..request import THIRDS, Request
from . import coordinates, roles, units
from .table import Table


def flat(points: Floats, weights: Floats | None, names: Sequence[str], request: Request) -> KDE:
    metric, needs = request.metric, request.needs
    if isinstance(metric, list) and len(metric) != len(names):
        raise UsageError(
            f"{option('metric')} needs a length for each of the {len(names)} coordinates "
            f"({', '.join(names)}), "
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


def _angles(table: Table, request: Request) -> dict[str, int]:
    """The columns of longitude, latitude and a third coordinate, if there are any, under their flags."""
    given = {flag: table.find(getattr(request, flag)) for flag in request.given("lon", "lat", *THIRDS)}
    if "lon" in given:
        return given
    if not request.given("columns", "boxsize", "metric") and not table.not_points:
        if table.geographic:
            return {"lon": 0, "lat": 1, **given}
        # Sexagesimal angles beside x and y are only a place's name.
        placed = roles.on_a_plane({column: table.names[column] for column in table.numeric})
        valued = [] if table.own else table.numeric if placed else sorted({*table.numeric, *table.hours})
        weight = None if request.weights is None else table.find(request.weights)
        if named := roles.on_the_sphere(
            {column: table.names[column] for column in valued if column != weight}
        ):
            if not given and "depth" not in named and (third := roles.beside_the_sphere(table.names)):
                note(
                    f"{third} is left out, and the search is on the sphere; "
                    f"{option('radius')} or {option('z')} adds it"
                )
            return {"lon": named["lon"], "lat": named["lat"], **given} if given else named
    if given:
        raise UsageError(
            f"{option(next(iter(given)))} needs {option('lon')} and {option('lat')}; on a plane, "
            f"list its column in {option('columns')}"
        )
    return {}


def _unit(table: Table, chosen: list[int], angles: dict[str, int]) -> str | None:
    """Of the field's lengths, if they are plainly the columns'."""
    if "depth" in angles:
        return "km"
    found = {table.unit(column) for column in (chosen[2:] if "radius" in angles else chosen)}
    return found.pop() if len(found) == 1 and units.kilometres(next(iter(found))) else None


def of_table(table: Table, request: Request) -> Field:
    needs, angles = request.needs, _angles(table, request)
    weight = [] if request.weights is None else [table.find(request.weights)]
    chosen = table.distinct(list(angles.values())) if angles else table.choose(request.columns, weight)
    labels = [table.label(column) for column in chosen]
    if len(chosen) <= needs.dim:
        raise UsageError(
            f"{needs.asker} needs {needs.dim + 1} or more columns of coordinates, "
            f"but has only {', '.join(labels)}"
            + (
                f"; add {option('depth')}, {option('radius')} or {option('z')}"
                if angles and needs.dim == 2
                else ""
            )
        )
    values = table.complete_rows(chosen, weight)
    points, weights = values[:, : len(chosen)], values[:, -1] if weight else None
    if needs.check_samples:
        needs.check_samples(points, weights)
    points, names, remark = coordinates.converted(table, chosen, list(angles), points)
    made: Field
    unit = _unit(table, chosen, angles)
    if angles:
        coordinates.check_order(labels[0], labels[1], points)
        given: dict[str, Any] = dict(zip(angles, points.T, strict=True))
        given |= {"bandwidth": needs.bandwidth, "weights": weights, "threads": needs.threads}
        in_space = angles.keys() & {"depth", "radius"}
        made = PolarKDE(**given) if in_space else SphericalKDE(**given, z_unit=request.z_unit)
    else:
        coordinates.point_out_sphere(names)
        if (
            unit
            and needs.unit
            and (own := units.kilometres(unit))
            and (wanted := units.kilometres(needs.unit))
        ):
            points, unit = points * float(f"{own / wanted:.15g}"), needs.unit
        if request.metric is None:
            coordinates.check_lengths(table, chosen)
        made = flat(points, weights, labels, request)
    backend = backend_of(made)
    if all(names):
        backend.columns = names
    system = table.system if chosen[:2] == table.own[:2] else None
    backend.origin = Origin(unit, system=system, remark=remark)
    return made
