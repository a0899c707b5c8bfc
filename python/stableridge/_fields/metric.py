"""The metric of columns in different units."""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import _core
from .._base import checks
from .._base.checks import Floats
from .._base.units import Units, converted
from .charts import Chart
from .samples import Samples

Metric = ArrayLike | Literal["standardize"] | None


# So many samples show whether a column varies at all.
FEW = 256


def are_constant(few: Floats, deviations: Floats, count: int) -> NDArray[np.bool_]:
    """For each column. The mean of `count` equal values misses them by rounding, which looks like spread."""
    rounding = np.finfo(float).eps * np.abs(few[0])
    alike = np.ptp(few, axis=0) <= 4 * rounding
    constant: NDArray[np.bool_] = (deviations == 0) | (alike & (deviations <= (count + 4) * rounding))
    return constant


def chart_of(metric: Metric, samples: Samples, units: Units, run: _core.Run) -> Chart:
    """From lengths, a covariance or "standardize"."""
    ndim, periods = samples.ndim, samples.periods
    if isinstance(metric, str):
        checks.choice(metric, "metric, if not numbers,", ("standardize",))
        store = samples.store(_core.Space(periods))
        lengths = store.deviations(run)
        constant = are_constant(store.few(FEW, run), lengths, samples.count)
        if constant.any():
            raise ValueError(
                f"metric='standardize' divides by each column's spread, but column {constant.argmax()} is "
                "constant; drop it, or give a length for each column"
            )
        return Chart("lengths", (periods, lengths.tolist()))
    square = isinstance(metric, list | tuple) and any(np.iterable(row) for row in metric)
    unit = units.of_covariance() if square or getattr(metric, "ndim", 1) == 2 else units.axes
    values = checks.finite_array(converted(metric, unit, "metric"), "metric")
    if values.shape == (ndim, ndim):
        return Chart("covariance", (periods, values.ravel().tolist()))
    if values.shape != (ndim,):
        raise ValueError(
            f"metric must be a length for each of the {ndim} columns, their {ndim} × {ndim} covariance or "
            f"'standardize', but has shape {values.shape}"
        )
    return Chart("lengths", (periods, [checks.positive(value, "each length of metric") for value in values]))
