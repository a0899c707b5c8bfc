"""The ridge as a scikit-learn transformer."""

from __future__ import annotations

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
    """A transformer that moves points to the stable ridge of the training samples' log-KDE.

    It needs the `sklearn` extra.

    Parameters
    ----------
    dim : int, default 1
        The ridge's dimension k, with 0 ≤ k < d: 0 for modes, 1 for curves, 2 for surfaces.
    bandwidth : float or {"auto", "silverman"}, optional
        As for `stableridge.KDE`.
    max_iter : int, default 1000
        The most steps for each point.

    Attributes
    ----------
    field_ : KDE
        The fitted density.
    bandwidth_ : float
        Its bandwidth.
    n_iter_ : int
        The most steps that any of 16 training samples took, and at least 1: a guide to `max_iter`.

    Examples
    --------
    >>> import numpy as np
    >>> import stableridge as sr
    >>> from stableridge.sklearn import DensityRidge
    >>> data = sr.datasets.noisy_circle(1000, noise=0.2, seed=0)
    >>> moved = DensityRidge(bandwidth=0.4).fit_transform(data)
    >>> [round(float(np.hypot(*points.T).std()), 1) for points in (data, moved)]
    [0.2, 0.0]
    """

    def __init__(self, dim: int = 1, *, bandwidth: Bandwidth = None, max_iter: int = 1000) -> None:
        self.dim = dim
        self.bandwidth = bandwidth
        self.max_iter = max_iter

    def fit(self, X: ArrayLike, y: Any = None, sample_weight: ArrayLike | None = None) -> Self:
        """Estimate the density of the samples.

        Parameters
        ----------
        X : array_like of shape (n, d)
            A sample in each row.
        y : object, optional
            Ignored.
        sample_weight : float or array_like of shape (n,), optional
            As `weights` for `stableridge.KDE`.

        Returns
        -------
        DensityRidge
            This transformer, fitted.
        """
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

        Parameters
        ----------
        X : array_like of shape (m, d)
            A point in each row.

        Returns
        -------
        ndarray of shape (m, d)
            The moved points. One that does not converge comes back where it stopped, with a
            `ConvergenceWarning`.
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
