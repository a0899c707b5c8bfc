"""The ridge as a scikit-learn transformer."""

import warnings
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from ._base import checks, runtime
from ._base.checks import Floats
from ._base.units import Unit, bare, converted
from ._fields.estimate import Bandwidth, few_samples
from ._fields.field import backend_of
from ._fields.kde import KDE, units_of_samples
from ._search.solvers import scms

runtime.extra("sklearn")

from sklearn.base import BaseEstimator, OneToOneFeatureMixin, TransformerMixin  # noqa: E402
from sklearn.exceptions import ConvergenceWarning  # noqa: E402
from sklearn.utils.validation import check_is_fitted, validate_data  # noqa: E402

__all__ = ["DensityRidge"]


def _plain(X: Any, unit: Unit) -> Any:
    """scikit-learn's validation drops units and masks."""
    X = converted(X, unit, "X")
    return checks.real_array(X, "X") if np.ma.isMaskedArray(X) else X


class DensityRidge(OneToOneFeatureMixin, TransformerMixin, BaseEstimator):  # type: ignore[misc]
    """Moves points to the stable ridge of the log-KDE of the training samples.

    Parameters
    ----------
    dim
        The ridge's dimension: 0 for modes, 1 for curves, 2 for surfaces.
    bandwidth
        As for `stableridge.KDE`.
    max_iter
        The most steps for each point.

    Attributes
    ----------
    field_
        The fitted `KDE`.
    bandwidth_
        Its bandwidth.
    n_iter_
        The most steps that any of 16 training samples took, and at least 1: a guide to `max_iter`.
    """

    def __init__(self, dim: int = 1, *, bandwidth: Bandwidth = None, max_iter: int = 1000) -> None:
        self.dim = dim
        self.bandwidth = bandwidth
        self.max_iter = max_iter

    def fit(self, X: ArrayLike, y: Any = None, sample_weight: ArrayLike | None = None) -> Self:
        """Estimate the density of `X`. `y` is ignored."""
        checks.integer(self.max_iter, "max_iter", 0)
        least_samples = 2 if self.bandwidth is None or isinstance(self.bandwidth, str) else 1
        least_features = checks.integer(self.dim, "dim", 0) + 1
        units = units_of_samples(X)
        checks.plain_beside_angles(self.bandwidth, "bandwidth", X, "X")
        sample_weight = bare(sample_weight, "sample_weight")
        data = validate_data(
            self,
            _plain(X, units.axes),
            dtype=np.float64,
            ensure_min_samples=least_samples,
            ensure_min_features=least_features,
        )
        if sample_weight is not None and np.ndim(weights := np.asarray(sample_weight)) == 0:
            sample_weight = np.full(len(data), weights)
        self.field_ = KDE(data, converted(self.bandwidth, units.length, "bandwidth"), weights=sample_weight)
        backend_of(self.field_).units = units
        self.bandwidth_ = self.field_.bandwidth
        trial = scms(self.field_, few_samples(self.field_, 16), self.dim, max_iter=self.max_iter)
        self.n_iter_ = int(trial.iterations.max(initial=1))
        return self

    def transform(self, X: ArrayLike) -> Floats:
        """Move each row to the ridge.

        One that does not converge comes back where it stopped, with a warning.
        """
        check_is_fitted(self)
        solution = scms(
            self.field_,
            validate_data(self, _plain(X, backend_of(self.field_).units.axes), dtype=np.float64, reset=False),
            self.dim,
            max_iter=self.max_iter,
        )
        if not solution.converged.all():
            warnings.warn(
                f"some rows did not reach the stable ridge: {solution!r}", ConvergenceWarning, stacklevel=2
            )
        return solution.points
