"""What a reader is asked, and what it returns."""

from dataclasses import dataclass, field

from .stack import Stack
from .tables import Table

Content = Table | Stack


@dataclass(frozen=True)
class Request:
    """The choices of the command's input flags."""

    names: list[str] = field(default_factory=list)  # of columns that a header should have
    image: bool = False
    hdu: int | None = None
    sheet: str | None = None
    calibrated: bool = False  # whether an image's pixel size and world coordinates are wanted
