"""What a reader is asked, and what it returns."""

from dataclasses import dataclass, field
from typing import Any

from numpy.typing import NDArray

from .tables import Table

Content = Table | NDArray[Any]


@dataclass(frozen=True)
class Request:
    """The choices of the command's input flags."""

    names: list[str] = field(default_factory=list)  # of columns that a header should have
    image: bool = False
    hdu: int | None = None
    sheet: str | None = None
