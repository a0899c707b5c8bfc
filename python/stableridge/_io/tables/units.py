"""The units of a table's columns, as people spell them. astropy knows few of those spellings."""

import math
import re

from ..._base.runtime import extra
from ..errors import UsageError
from .numbers import is_missing

_ANGLES = {
    r"°|deg|degs|(decimal )?degrees?|(°|deg|degrees?)[ _]?(e|n|east|north)": 1.0,
    r"d:m(:s)?|dms|dd:mm(:ss(\.s+)?)?": 1.0,
    r"rad|rads|radians?": 180 / math.pi,
    r"mrad": 0.18 / math.pi,
    r"[uμ]rad": 0.00018 / math.pi,
    r"hourangle|h:m(:s)?|hms|hh:mm(:ss(\.s+)?)?": 15.0,
    r"arcmin(ute)?s?|′": 1 / 60,
    r"arcsec(ond)?s?|″": 1 / 3600,
    r"mas|marcsec": 1e-3 / 3600,
    r"[uμ]as": 1e-6 / 3600,
}
_PARSEC = 3.0856775814913674e13
_LENGTHS = {
    r"km|kilomet(er|re)s?": 1.0,
    r"m|met(er|re)s?": 1e-3,
    r"cm": 1e-5,
    r"mm": 1e-6,
    r"[uμ]m|microns?": 1e-9,
    r"nm": 1e-12,
    r"ft|foot|feet": 0.0003048,
    r"us ft": 1.2 / 3937,
    r"mi|miles?": 1.609344,
    r"au": 149_597_870.7,
    r"pc": _PARSEC,
    r"kpc": 1e3 * _PARSEC,
    r"mpc": 1e6 * _PARSEC,
}
# Only their capitals tell these from others.
_CAPITALS = {"Mm": 1e3, "Gm": 1e6, "NM": 1.852}
_HOURS = r"h|hrs?|hours?"
# These only help to tell a row of units from a row of names.
_OTHERS = r"s|sec|ms|min|d|days?|yr|mag|m?jy|k|kg|g|[km]?ev|px|pix(els?)?|counts?|%|°c|\w{1,4}/\w{1,4}"
_FACTOR = re.compile(r"(?:10(?:\*\*|\^)\(?([-+]?\d{1,2})\)?|(\d{1,9}(?:\.\d{1,20})?(?:e[-+]?\d{1,2})?))[ *]?")
_IN_NAME = re.compile(r"(.*\S) ?[(\[]([^()\[\]]{1,20})[)\]]")


def bare(unit: str) -> str:
    """Without brackets or quotation marks. Dashes stand for no unit."""
    return "" if is_missing(unit) else unit.strip().strip("()[]\"' ").strip("-")


def _size(unit: str, sizes: dict[str, float]) -> float | None:
    text, factor = bare(unit).casefold(), 1.0
    if scaled := _FACTOR.match(text):
        text, factor = text[scaled.end() :], float(scaled[2] or f"1e{scaled[1]}")
    return next((factor * size for names, size in sizes.items() if re.fullmatch(names, text)), None)


def degrees(unit: str, hours_are_angles: bool = False) -> float | None:
    """The degrees in one of this unit, if it is an angle."""
    return _size(unit, _ANGLES | {_HOURS: 15.0} if hours_are_angles else _ANGLES)


def kilometres(unit: str) -> float | None:
    for name, size in _CAPITALS.items():
        if bare(unit).endswith(name):
            return _size(unit, {name.casefold(): size})
    return _size(unit, _LENGTHS)


def _is_known(unit: str) -> bool:
    return bool(degrees(unit, True) or kilometres(unit) or _size(unit, {_OTHERS: 1.0}))


def are_units(cells: list[str], surely: bool = False) -> bool:
    """Whether words under a header are units. `surely` is for words that could be the header themselves."""
    present = [cell.strip() for cell in cells if bare(cell)]
    known = [cell for cell in present if _is_known(cell) or re.fullmatch(r"\[\D.*\]", cell)]
    if not surely:
        return bool(known) or (not present and any(cell.strip() in ("-", "[-]", "(-)") for cell in cells))
    # Single letters, such as h and m, are common as names, but names are not repeated.
    telling = any(len(cell) > 1 for cell in known) or len(set(known)) < len(known)
    return telling and 2 * len(known) >= len(present)


def of_name(name: str) -> tuple[str, str]:
    """A name such as "depth (m)" as its two parts."""
    parts = _IN_NAME.fullmatch(name)
    return (parts[1], parts[2]) if parts and _is_known(parts[2]) else (name, "")


def of_yaml(text: str) -> dict[str, str]:
    """From the list of columns that ECSV has in its comments, and astropy puts into Parquet."""
    listed = re.search(r"(?ms)^datatype:.*?(?=^\w|\Z)", text)
    if listed is None or "unit:" not in listed[0]:
        return {}
    meta = extra("astropy.table.meta")
    try:
        columns = meta.get_header_from_yaml(listed[0].splitlines())["datatype"]
        return {str(column["name"]): str(column["unit"]) for column in columns if "unit" in column}
    except (meta.YamlParseError, KeyError, TypeError):
        raise UsageError("the list of columns in its header, which gives their units, is damaged") from None
