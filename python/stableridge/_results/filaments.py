"""The result of `find_filaments`."""

import dataclasses
from dataclasses import dataclass
from typing import Any

from .._base.checks import Flags, Floats, counted
from .._fields.field import Field
from .curves import Curve, Junction, junctions_of, stretches_of


@dataclass(frozen=True, eq=False, repr=False)
class Filament(Curve):
    """A `Curve` with its evidence and its measures."""

    significance: float
    widths: Floats
    width: float
    mass: float
    errors: Floats
    bandwidths: Floats
    bridged: Flags


@dataclass(frozen=True, eq=False, repr=False)
class Filaments:
    """The curves that are really there, and where they meet."""

    curves: tuple[Filament, ...]
    junctions: tuple[Junction, ...]
    points: Floats
    field: Field
    bandwidths: Floats
    _stops: tuple[tuple[int, int, int], ...] = dataclasses.field(kw_only=True)
    _strongest: float | None = dataclasses.field(kw_only=True)
    _other_way: bool = dataclasses.field(kw_only=True)

    def __repr__(self) -> str:
        return f"Filaments({counted(len(self.curves), 'curve')}, {counted(len(self.junctions), 'junction')})"


def filaments_from(field: Field, found: dict[str, Any]) -> Filaments:
    """From what the core returns."""
    columns, measures = found["columns"], found["measures"]
    curves = tuple(
        Filament(
            length=length,
            closed=closed,
            ends=ends,
            **{name: values[rows] for name, values in columns.items()},
            **{name: float(values[index]) for name, values in measures.items()},
        )
        for index, (rows, length, closed, ends) in enumerate(stretches_of(found["curves"]))
    )
    return Filaments(
        curves,
        junctions_of(found["junctions"]),
        columns["points"],
        field,
        found["bandwidths"],
        _stops=tuple(found["stops"]),
        _strongest=found["strongest"],
        _other_way=found["other_way"],
    )
