"""Results as tables."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from numpy.typing import NDArray

from .._base.checks import Floats

if TYPE_CHECKING:
    import pandas

# Names may repeat, as a user's may.
Columns = list[tuple[str, NDArray[Any]]]


def with_coordinates(
    names: Sequence[str], points: Floats, measures: Mapping[str, NDArray[Any]], prefix: str
) -> Columns:
    """A measure gets the prefix if a coordinate has taken its name."""
    renamed = [(prefix + name if name in names else name, values) for name, values in measures.items()]
    return [*zip(names, points.T, strict=True), *renamed]


def frame(columns: Columns) -> "pandas.DataFrame":
    import pandas  # which is slow to import

    by_number = pandas.DataFrame({i: values for i, (_, values) in enumerate(columns)})
    named: pandas.DataFrame = by_number.set_axis([name for name, _ in columns], axis=1)
    return named
