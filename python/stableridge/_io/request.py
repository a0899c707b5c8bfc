"""What a reader is asked."""

import itertools
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from typing import Any

from .._base.checks import Floats
from .._fields.estimate import Bandwidth
from .errors import UsageError, option

# The choices that add a coordinate to longitude and latitude, each named as the field's argument.
THIRDS = ("depth", "radius", "z")
FOR_TABLES = ("columns", "weights", "lon", *THIRDS, "boxsize", "metric")
FOR_IMAGES = ("dark", "labels", "channel", "time", "mask", "spacing")


def check_spread(points: Floats, weights: Floats | None) -> None:
    """The field's own error would ask for a bandwidth, which is no help to a search for filaments."""
    counted = points if weights is None else points[weights > 0]
    if len(counted) and (counted[-1] == counted[0]).all() and (counted == counted[0]).all():
        cause = "there is only one sample" if len(counted) == 1 else "all samples are identical"
        raise UsageError(f"{cause}, but a filament needs samples at different places")


@dataclass(frozen=True)
class Needs:
    """What a search asks of its input. The defaults are those of filaments."""

    bandwidth: Bandwidth = None
    dim: int = 1
    asker: str = "a filament"  # what needs more than `dim` coordinates, for the error
    calibrated: bool = True  # whether to use an image's own pixel size and world coordinates
    check_samples: Callable[[Floats, Floats | None], None] | None = check_spread
    threads: int | None = None
    unit: str | None = None  # that lengths are converted to, where they can be


@dataclass(frozen=True)
class Request:
    """The arguments of `read`, which are the command's input flags."""

    columns: Sequence[str] | None = None
    weights: str | None = None
    lon: str | None = None
    lat: str | None = None
    depth: str | None = None
    radius: str | None = None
    z: str | None = None
    z_unit: float | None = None
    boxsize: Any = None
    metric: Any = None
    image: bool = False
    hdu: int | None = None
    sheet: str | None = None
    dark: bool = False
    labels: bool | None = None
    channel: int | str | None = None
    time: int | str | None = None
    mask: Any = None  # a path or an array
    spacing: Sequence[float] | None = None
    needs: Needs = Needs()

    def __post_init__(self) -> None:
        if len(self.given("lon", "lat")) == 1:
            raise UsageError(f"{option('lon')} and {option('lat')} go together")
        for pair in [
            ("lon", "columns"),
            ("lon", "boxsize"),
            ("lon", "metric"),
            *itertools.combinations(THIRDS, 2),
        ]:
            if len(self.given(*pair)) == 2:
                raise UsageError(f"give {option(pair[0])} or {option(pair[1])}, not both")
        if self.z_unit is not None and self.z is None:
            raise UsageError(
                f"{option('z_unit')} is the length of {option('z')} that counts as one degree, "
                f"so it needs {option('z')}"
            )

    def given(self, *names: str) -> list[str]:
        return [
            name for name in names if getattr(self, name) is not None and getattr(self, name) is not False
        ]

    @property
    def names(self) -> list[str]:
        """Of columns that a header should have."""
        return [
            *(self.columns or ()),
            *(getattr(self, name) for name in self.given("lon", "lat", *THIRDS, "weights")),
        ]


CHOICES = tuple(member.name for member in fields(Request) if member.name != "needs")
