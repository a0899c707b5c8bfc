"""Which columns are coordinates, as far as their names tell."""

import re
from collections.abc import Callable, Mapping, Sequence

from . import angles, units

_PLANE = ("x|easting", "y|northing")
_HEIGHTS = "depth|height|elev(ation)?|alt(itude)?"
# Words that make a column a measure of a coordinate, as in x_err or pm_ra.
_ABOUT = (
    "e|err(or)?|sig(ma)?|std|sd|var|unc(ertainty)?|precision|pm|v|vel(ocity)?|d|delta"
    "|size|width|score|axis|offset|is"
)


def _one(names: Mapping[int, str], has_role: Callable[[str], bool]) -> int | None:
    """The only column that has a role, or else the only one whose name says nothing more."""
    found = {
        column: angles.words_of(units.of_name(name)[0]) for column, name in names.items() if has_role(name)
    }
    own = [column for column, words in found.items() if not any(re.fullmatch(_ABOUT, word) for word in words)]
    bare = [column for column in own if len(found[column]) == 1]
    return next((columns[0] for columns in (own, bare) if len(columns) == 1), None)


def _named(names: Mapping[int, str], pattern: str) -> int | None:
    return _one(names, lambda name: any(re.fullmatch(pattern, word) for word in angles.words_of(name)))


def on_the_sphere(names: Mapping[int, str]) -> dict[str, int]:
    """Longitude, latitude and any depth, under those words, or nothing."""
    lon = _one(names, lambda name: angles.role(name) == "lon")
    lat = _one(names, lambda name: angles.role(name) == "lat")
    if lon is None or lat is None:
        return {}
    if on_a_plane(names) and any(
        len(angles.words_of(units.of_name(names[column])[0])) > 1 for column in (lon, lat)
    ):
        return {}  # beside x and y, only the plain names count
    depth = (
        None
        if angles.is_right_ascension(names[lon])
        else _one(names, lambda name: angles.words_of(name)[:1] == ["depth"])
    )
    return {"lon": lon, "lat": lat} | ({} if depth is None else {"depth": depth})


def beside_the_sphere(names: Sequence[str]) -> str | None:
    """A name that could be meant as a third coordinate."""
    column = _named(dict(enumerate(names)), f"z|redshift|dist(ance)?|radius|{_HEIGHTS}")
    return None if column is None else names[column]


def on_a_plane(names: Mapping[int, str]) -> list[int]:
    """x, y and any z, in the file's order, or nothing. Among many measures, a height is one of them."""
    x, y = (_named(names, pattern) for pattern in _PLANE)
    if x is None or y is None or x == y:
        return []
    z = _named(names, "z")
    if z is None and len(names) == 3:
        z = _named(names, _HEIGHTS)
    return sorted({x, y} | (set() if z is None else {z}))
