"""The units and masks of astropy's objects. Anything else passes through untouched.

astropy is never imported here: if the user has not loaded it, no argument can be one of its objects.
"""

import sys
from typing import Any, NamedTuple, TypeAlias

import numpy as np

# One of astropy's units, the name of one, or None for plain numbers. A tuple has one for each column.
Unit: TypeAlias = Any

DEGREES = "deg"
# Catalogues spell angles in ways that astropy keeps as unrecognized units.
_SPELLINGS = {
    "deg": "deg",
    "degree": "deg",
    "degrees": "deg",
    "rad": "rad",
    "radian": "rad",
    "radians": "rad",
}
# Lists are searched as deep as a volume's, which also ends the search of one that holds itself.
_DEEPEST = 3


def _is(value: object, module: str, *kinds: str) -> bool:
    loaded = sys.modules.get(f"astropy.{module}")
    return any(isinstance(value, getattr(loaded, kind, ())) for kind in kinds)


def _carries(value: Any, depth: int = _DEEPEST) -> bool:
    """Whether it may have a unit or a mask that `np.asarray` would drop."""
    if "astropy" not in sys.modules or isinstance(value, float | int):
        return False
    if isinstance(value, list | tuple):
        return depth > 0 and any(_carries(entry, depth - 1) for entry in value)
    return (
        _is(value, "units", "Quantity")
        or _is(value, "table", "Table", "Column", "MaskedColumn")
        or _is(value, "utils.masked", "Masked")
        or _is(value, "nddata", "NDData")
    )


def _entries(value: Any) -> list[Any] | None:
    """The columns of a table, or the numbers of one point. Each may have a unit of its own."""
    if _is(value, "table", "Table"):
        return list(value.columns.values())
    if isinstance(value, list | tuple) and not any(
        isinstance(entry, list | tuple) or getattr(entry, "shape", ()) for entry in value
    ):
        return list(value)
    return None


def _own(value: Any) -> Unit:
    """The first unit that it carries."""
    if not _carries(value):
        return None
    if isinstance(value, list | tuple):
        return next((unit for unit in map(_own, value) if unit is not None), None)
    unit, module = getattr(value, "unit", None), sys.modules.get("astropy.units")
    if unit is None or module is None or (unit == "" and not _is(value, "units", "Quantity")):
        return None
    return module.Unit(_SPELLINGS.get(str(unit).lower(), unit))


def _working(unit: Unit) -> Unit:
    degrees = None if unit is None else sys.modules["astropy.units"].deg
    return degrees if unit is not None and unit.is_equivalent(degrees) else unit


def unit_of(*values: Any) -> Unit:
    """The unit to work in: the first that they carry, or degrees if that is an angle."""
    return _working(_own(values))


def _columns(value: Any) -> Unit:
    if not _carries(value):
        return None
    if (entries := _entries(value)) is not None:
        return tuple(map(_own, entries))
    return _columns(next(filter(_carries, value))) if isinstance(value, list | tuple) else _own(value)


def column_units(value: Any) -> Unit:
    """The unit to work in, for all the columns of some points or for each."""
    units = _columns(value)
    return tuple(map(_working, units)) if isinstance(units, tuple) else _working(units)


def rescaled_angle(value: Any) -> Unit:
    """A unit of angle that it carries, other than the degree."""
    return next((unit for unit in each(_columns(value)) if _working(unit) != unit), None)


def each(units: Unit, count: int = 1) -> tuple[Unit, ...]:
    return units if isinstance(units, tuple) else (units,) * count


def attached(numbers: Any, unit: Unit) -> Any:
    """The inverse of `converted`, for a number or one point."""
    if isinstance(unit, tuple):
        return [attached(*pair) for pair in zip(numbers, unit, strict=True)]
    return numbers if unit is None else sys.modules["astropy.units"].Quantity(numbers, unit)


def _scaled(numbers: Any, unit: Unit, target: Unit, name: str) -> Any:
    if unit == target:
        return numbers
    try:
        return np.asarray(unit.to("" if target is None else target, numbers.astype(np.float64)))
    except (ValueError, TypeError):
        if target is None:
            need = "what it is measured against has no unit; give it as plain numbers"
        else:
            need = "must be an angle" if target == DEGREES else f"must be in a unit that converts to {target}"
        raise ValueError(f"{name} is in {str(unit) or 'a dimensionless unit'}, but {need}") from None


def _unmasked(value: Any) -> Any:
    numbers = np.asarray(value.data if _is(value, "nddata", "NDData") else getattr(value, "unmasked", value))
    mask = getattr(value, "mask", None)
    if numbers.dtype.kind in "biuf" and mask is not None and np.any(mask):
        return np.where(mask, np.nan, numbers)
    return numbers


def converted(value: Any, target: Unit, name: str) -> Any:
    """Plain numbers in the `target` unit, with NaN for masked ones. What has no unit is in it already."""
    if not _carries(value):
        return value
    if (entries := _entries(value)) is not None:
        targets = each(target, len(entries))
        if len(targets) != len(entries):  # the caller refuses the shape
            targets = tuple(map(_own, entries))
        if not _is(value, "table", "Table"):
            return [converted(*pair, name) for pair in zip(entries, targets, strict=True)]
        labels = [f"column {column!r} of {name}" for column in value.colnames]
        columns = [converted(*parts) for parts in zip(entries, targets, labels, strict=True)]
        for column, label in zip(columns, labels, strict=True):
            if not isinstance(column, np.ndarray) or column.ndim != 1 or column.dtype.kind not in "biuf":
                raise TypeError(f"{label} must hold a number in each row; select the numeric columns")
        return np.column_stack(columns) if columns else np.empty((0, 0))
    if isinstance(value, list | tuple):
        return [converted(entry, target, name) for entry in value]
    numbers, unit = _unmasked(value), _own(value)
    if unit is None or numbers.dtype.kind not in "biuf":
        return numbers
    if not isinstance(target, tuple):
        return _scaled(numbers, unit, target, name)
    if numbers.shape[-1:] not in ((), (len(target),)):
        return numbers
    numbers = np.broadcast_to(numbers, (*numbers.shape[:-1], len(target)))
    return np.stack([_scaled(numbers[..., a], unit, to, name) for a, to in enumerate(target)], axis=-1)


def bare(value: Any, name: str) -> Any:
    """Plain numbers in its own unit, for values whose unit plays no part, such as weights and pixels."""
    return converted(value, _columns(value) if _is(value, "table", "Table") else _own(value), name)


class Units(NamedTuple):
    """A field's units: of its coordinates, and of its bandwidth and other lengths."""

    axes: Unit = None
    length: Unit = None

    @classmethod
    def shared(cls, value: Any, name: str, advice: str = "") -> "Units":
        """Of points whose columns are all lengths of one kind, in the unit of the first."""
        found = [unit for unit in each(column_units(value)) if unit is not None]
        for unit in found:
            if unit != found[0] and not unit.is_equivalent(found[0]):
                raise ValueError(
                    f"{name} has columns in {found[0]} and in {unit}, which do not convert{advice}"
                )
        return cls(found[0], found[0]) if found else cls()

    def of_covariance(self) -> Unit:
        """None unless all the coordinates have one unit."""
        first, *others = each(self.axes)
        return None if first is None or any(unit != first for unit in others) else first**2
