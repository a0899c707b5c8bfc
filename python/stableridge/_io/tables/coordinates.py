"""A table's coordinates in the units that the fields take, and doubts about which is which."""

import itertools
from collections.abc import Sequence

import numpy as np

from ..._base.checks import Floats
from ..errors import UsageError, caution, note, on_the_sphere, option
from . import angles, units
from .table import Table


def _factor(label: str, unit: str, flag: str | None) -> tuple[float, str]:
    """What a column is multiplied by, and the unit that it then has."""
    angle = units.degrees(unit, flag == "lon" or angles.is_right_ascension(label))
    length = units.kilometres(unit)
    if not unit or flag in ("radius", "z"):
        return 1, unit
    if flag is None:
        return angle or 1, "degrees"
    size, other, target = (length, angle, "km") if flag == "depth" else (angle, length, "degrees")
    if other:
        kind = "a length" if flag == "depth" else "an angle"
        raise UsageError(f"{option(flag)} needs {kind}, but column {label} is in {unit}")
    if not size:
        caution(f"column {label} is in {unit!r}, which is not known; took it as {target}")
    return size or 1, target


def converted(
    table: Table, chosen: list[int], flags: Sequence[str], points: Floats
) -> tuple[Floats, tuple[str, ...], str]:
    """The points with angles in degrees and depth in km, their columns' names, and words for the summary.

    `flags` are those that chose the columns, as "lon" does, or none on a plane.
    """
    names, factors, remarks = [], [], []
    for column, flag in itertools.zip_longest(chosen, flags):
        name, label = table.names[column], table.label(column)
        stem, named_unit = units.of_name(name) if flag else (name, "")
        unit = units.bare(table.units.get(column, "")) or named_unit
        if column in table.hours:
            if flag not in (None, "lon", "lat"):
                raise UsageError(f"{option(flag)} needs plain numbers, but column {label} is sexagesimal")
            factor, target, changed = 1.0, "degrees", table.hours[column]
            remarks.append(f"{label} read as {'hours' if changed else 'degrees'}, minutes and seconds")
        else:
            factor, target = _factor(label, unit, flag)
            if changed := factor != 1:
                remarks.append(f"{label} converted from {unit} to {target}")
        names.append(f"{stem} ({target})" if changed and named_unit else name)
        factors.append(factor)
    if any(factor != 1 for factor in factors):
        points = points * factors
    return points, tuple(names), f" ({'; '.join(remarks)})" if remarks else ""


def check_lengths(table: Table, chosen: list[int]) -> None:
    """For columns that are used as they stand, with no metric."""
    given = {table.label(column): units.bare(table.units.get(column, "")) for column in chosen}
    if len({units.kilometres(unit) for unit in given.values()} - {None}) > 1:
        each = ", ".join(f"{label} in {unit}" for label, unit in given.items() if unit)
        caution(f"the columns' units differ ({each}); give {option('metric')} to relate them")


def check_order(lon: str, lat: str, points: Floats) -> None:
    """Columns are never reordered, but a likely swap is pointed out."""
    advice = f"{option('lon')} and {option('lat')} look swapped; if so, give {on_the_sphere(lat, lon)}"
    by_name = angles.role(lon) == "lat" or angles.role(lat) == "lon"
    widest_lon, widest_lat = np.abs(points[:, :2]).max(axis=0)
    if widest_lat > 90 and (by_name or widest_lon <= 90):
        raise UsageError(f"column {lat} has a latitude beyond ±90 ({widest_lat:g} in size), so {advice}")
    if by_name:
        caution(f"took {lon} as longitude and {lat} as latitude, but {advice}")


def point_out_sphere(names: Sequence[str]) -> None:
    lon, lat = (next((name for name in names if angles.role(name) == role), None) for role in ("lon", "lat"))
    if lon and lat:
        order = f", with {lat} as x and {lon} as y" if tuple(names[:2]) == (lat, lon) else ""
        note(
            f"{lon} and {lat} are used as a plane{order}; "
            f"for distances on the sphere, use {on_the_sphere(lon, lat)}"
        )
