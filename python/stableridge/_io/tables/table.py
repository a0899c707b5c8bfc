"""A table from any file, and the choice of its columns."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..._base.checks import Floats, Integers
from ..errors import UsageError, caution, listed, note, option
from . import angles, roles
from .units import bare, of_name

_MOST_UNASKED = 3


def _plain(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


@dataclass
class Table:
    names: list[str]  # "" where the file gives none
    numeric: list[int]  # the columns that hold numbers, row names aside
    # Some columns as numbers, with NaN where one is missing, and the place of each row in the file.
    load: Callable[[list[int]], tuple[Floats, Integers]]
    place: str = "line"
    units: dict[int, str] = field(default_factory=dict)  # as the file gives them; `load` does not apply them
    # The sexagesimal columns, which `load` gives in degrees, and whether each is written in hours.
    hours: dict[int, bool] = field(default_factory=dict)
    # The columns that are not among `numeric` though they might be meant to, with the reason.
    doubts: dict[int, str] = field(default_factory=dict)
    # The columns that the file itself says are its coordinates, whether those are angles, and their system.
    own: list[int] = field(default_factory=list)
    geographic: bool = False
    system: str | None = None
    # Why no columns are coordinates unless they are asked for.
    not_points: str = ""

    def label(self, column: int) -> str:
        return self.names[column] or str(column + 1)

    def unit(self, column: int) -> str:
        """From the file's own units, or from a name such as "x [nm]"."""
        return bare(self.units.get(column, "")) or of_name(self.names[column])[1]

    def _labels(self, columns: Sequence[int]) -> str:
        return listed([self.label(column) for column in columns])

    def find(self, wanted: str) -> int:
        """By its name, then by that in any case and spacing, then by its number."""
        for form in (str.strip, _plain):
            matches = [i for i, name in enumerate(self.names) if name and form(name) == form(wanted)]
            if len(matches) > 1:
                numbers = " and ".join(str(i + 1) for i in matches)
                raise UsageError(
                    f"columns {numbers} are each named {wanted!r}; give {option('columns')} by number"
                )
            if matches:
                return matches[0]
        if wanted.strip().isdecimal() and 1 <= int(wanted) <= len(self.names):
            return int(wanted) - 1
        # astropy saves a SkyCoord named c as c.ra and c.dec.
        parts = [i for i, name in enumerate(self.names) if _plain(name).endswith(f".{_plain(wanted)}")]
        if len(parts) == 1 and wanted.strip():
            return parts[0]
        raise UsageError(
            f"there is no column {wanted!r}; the columns are {self._labels(range(len(self.names)))}"
        )

    def _expand(self, wanted: str) -> Sequence[int]:
        span = re.fullmatch(r"\s*(\d+)-(\d+)\s*", wanted)
        if span and wanted.strip() not in self.names and 1 <= int(span[1]) < int(span[2]) <= len(self.names):
            return range(int(span[1]) - 1, int(span[2]))
        return [self.find(wanted)]

    def distinct(self, chosen: list[int]) -> list[int]:
        if len(set(chosen)) < len(chosen):
            raise UsageError(f"a column is given twice among the coordinates: {self._labels(chosen)}")
        return chosen

    def choose(self, wanted: Sequence[str] | None, taken: list[int]) -> list[int]:
        """The coordinate columns."""
        if wanted is not None:
            return self.distinct([column for name in wanted for column in self._expand(name)])
        if self.own:
            return self.own
        if self.not_points:
            raise UsageError(
                f"{self.not_points}; save its pixels' longitudes, latitudes and values as a table"
            )
        chosen = [column for column in self.numeric if column not in taken]
        if named := roles.on_a_plane({column: self.names[column] for column in chosen}):
            if others := [column for column in chosen if column not in named]:
                note(
                    f"took {self._labels(named)} as the coordinates, and not {self._labels(others)}; "
                    f"{option('columns')} chooses"
                )
            self._doubt(named, taken)
            return named
        if len(chosen) < 2:  # only then, and by name, since a time of day looks the same
            chosen = sorted({*chosen, *(column for column in self.hours if angles.role(self.names[column]))})
        if not chosen:
            raise UsageError(
                f"no column holds numbers; the columns are {self._labels(range(len(self.names)))}"
            )
        if len(chosen) > _MOST_UNASKED:
            pixels = "" if any(self.names) else f", or give {option('image', True)} if the numbers are pixels"
            raise UsageError(
                f"{len(chosen)} columns hold numbers ({self._labels(chosen)}); "
                f"choose the coordinates with {option('columns')}{pixels}"
            )
        if len(chosen) == _MOST_UNASKED:
            for column, values in zip(chosen, self.load(chosen)[0].T, strict=True):
                if re.fullmatch(
                    r"(.*[\W_])?(id|index|weights?)", self.names[column], re.IGNORECASE
                ) or _counts_rows(values):
                    raise UsageError(
                        f"column {self.label(column)} may not be a coordinate; "
                        f"choose among {self._labels(chosen)} with {option('columns')}"
                    )
        self._doubt(chosen, taken)
        return chosen

    def _doubt(self, chosen: list[int], taken: list[int]) -> None:
        for column, doubt in self.doubts.items():
            if column not in taken and len(chosen) < _MOST_UNASKED:
                caution(
                    f"column {self.label(column)} {doubt}, so it is not taken as a coordinate; "
                    f"{option('columns')} chooses"
                )

    def complete_rows(self, coordinates: list[int], weight: list[int]) -> Floats:
        """The coordinates and the weight of the rows that have them all."""
        if weight and weight[0] in self.hours:
            raise UsageError(f"column {self.label(weight[0])} is sexagesimal, so it cannot be a weight")
        columns = coordinates + weight
        values, places = self.load(columns)
        if len(values) and np.isfinite(values).all() and (values[:, len(coordinates) :] >= 0).all():
            return values
        bad = np.isinf(values)
        bad[:, len(coordinates) :] |= values[:, len(coordinates) :] < 0
        if bad.any():
            row, column = np.argwhere(bad)[0]
            fault = (
                "is not finite" if np.isinf(values[row, column]) else "is negative, so it cannot be a weight"
            )
            raise UsageError(
                f"{self.place} {places[row]}, column {self.label(columns[column])}: "
                f"{values[row, column]:g} {fault}"
            )
        missing = np.isnan(values).any(axis=1)
        what = "coordinate or weight" if weight else "coordinate"
        if missing.all():
            raise UsageError(
                f"every row lacks a {what} in {self._labels(columns)}"
                if len(values)
                else "the table has no rows"
            )
        note(
            f"left out {missing.sum()} of {len(values)} rows with a missing {what} (first: "
            f"{self.place} {places[missing.argmax()]})"
        )
        return values[~missing]


def _counts_rows(values: Floats) -> bool:
    return len(values) > 2 and values[0] in (0, 1) and bool((np.diff(values) == 1).all())
