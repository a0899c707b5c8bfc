"""Sexagesimal angles, and the names that columns of longitude and latitude go by."""

import math
import re

from ..._base.checks import Floats
from . import units
from .numbers import each_cell, is_missing

_PART = r"\d{1,2}(?:[.,]\d{0,20})?"
_ANGLE = re.compile(
    rf"""(?P<before>[NSEW]?)\ ?(?P<sign>[-+−–]?)\ ?(?P<whole>\d{{1,3}}(?:[.,]\d{{1,20}})?)
    (?: (?:(?P<mark>[hHdD°ºʰ])\ ?|[:\ ]) (?P<minutes>{_PART})
        (?:(?:[mM'′’ᵐ]\ ?|[:\ ]) (?P<seconds>{_PART}) (?:[s"″”ˢ]|''|′′)? | [m'′’ᵐ]?)
      | \ ?(?P<alone>[°º]) )
    \ ?(?P<after>[NSEW]?)""",
    re.VERBOSE,
)
_EPOCH = r"([jb]?(2000|1950)|icrs|deg|rad)?"
_RIGHT_ASCENSION = re.compile(rf"(ra|alpha|α|rightascension){_EPOCH}")
_LONGITUDE = re.compile(rf"([ge]?lon|long|lng|longitude){_EPOCH}")
_LATITUDE = re.compile(rf"([ge]?lat|latitude|de|decl?|declination){_EPOCH}")


def words_of(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).casefold())


def _is_named(name: str, pattern: re.Pattern[str]) -> bool:
    """By any word of the name, as in pickup_longitude, decimalLatitude or R.A. (J2000)."""
    words = words_of(name)
    # "de" is a word of other languages too, so it counts only at the start.
    single = [word for i, word in enumerate(words) if i == 0 or word != "de"]
    return any(map(pattern.fullmatch, [*single, "".join(words[:2])]))


def is_right_ascension(name: str) -> bool:
    return _is_named(name, _RIGHT_ASCENSION)


def role(name: str) -> str | None:
    """Gives "lon" or "lat", if a column's name says one and not the other."""
    lon, lat = is_right_ascension(name) or _is_named(name, _LONGITUDE), _is_named(name, _LATITUDE)
    return None if lon == lat else "lon" if lon else "lat"


def _match(cell: str) -> re.Match[str] | None:
    parts = _ANGLE.fullmatch(" ".join(cell.split()))
    if parts is None:
        return None
    *leading, _ = filter(None, parts.group("whole", "minutes", "seconds"))
    return parts if all(map(str.isdecimal, leading)) else None  # only the last part may have a fraction


def looks_like_angle(cell: str) -> bool:
    return _match(cell) is not None


def is_sexagesimal(cells: list[str]) -> bool:
    """Whether a column is meant to hold such angles. Among decimals, "12 30" is a mistake."""
    present = [cell for cell in cells if not is_missing(cell)]
    return 2 * sum(map(looks_like_angle, present)) > len(present)


def _marked_hours(parts: re.Match[str]) -> bool | None:
    if parts["mark"]:
        return parts["mark"] in "hHʰ"
    return False if parts["alone"] or parts["before"] or parts["after"] else None


def in_hours(cells: list[str], name: str, unit: str) -> bool:
    """Whether a column's first parts are hours: by their own marks, else its unit, else its name."""
    marks = [_marked_hours(parts) for parts in map(_match, cells) if parts]
    if marks and None not in marks:
        return bool(marks[0])
    size = units.degrees(unit, hours_are_angles=True)
    return size == 15 if size in (1, 15) else is_right_ascension(name)


def degrees(cell: str, hours: bool) -> float:
    """One cell of a sexagesimal column. `hours` applies unless the cell has a mark of its own."""
    if is_missing(cell):
        return math.nan
    parts = _match(cell)
    if parts is None:
        if not re.fullmatch(r"[-+]?\d{1,3}(\.\d{0,20})?", cell.strip()) or abs(float(cell.strip())) > 360:
            raise ValueError("is not an angle such as 12:30:45.6")
        if hours:
            raise ValueError("may be hours or degrees; write it as the others are")
        return float(cell.strip())
    whole, minutes, seconds = (
        float((part or "0").replace(",", ".")) for part in parts.group("whole", "minutes", "seconds")
    )
    if seconds > 60 or minutes + seconds / 60 > 60:  # 59.996 is often printed as 60.00
        raise ValueError("has more than 60 minutes or seconds")
    signs = [sign for sign in parts.group("before", "sign", "after") if sign]
    if len(signs) > 1:
        raise ValueError("has more than one sign or hemisphere")
    marked = _marked_hours(parts)
    hours = hours if marked is None else marked
    size = whole + minutes / 60 + seconds / 3600
    if hours and size > 24:
        raise ValueError("is over 24 hours; if the column is in degrees, put deg in a row under its name")
    if size > 360:
        raise ValueError("is over 360 degrees")
    return (-1 if signs and signs[0] in "-−–SW" else 1) * (15 if hours else 1) * size


def parse(cells: list[str], hours: bool, column: int) -> Floats:
    return each_cell(cells, lambda cell: degrees(cell, hours), column)
