"""Columns in different units."""

import numpy as np
import pandas as pd
import pytest
from scipy.linalg import sqrtm
from scipy.stats import multivariate_normal

import reference
import stableridge as sr
from helpers import assert_close, cloud
from reference.frames import turned

RING = sr.datasets.noisy_circle(1500, noise=0.2, seed=0)


def covariance(d):
    factor = np.random.default_rng(d).normal(size=(d, d)) + 2 * np.eye(d)
    return factor @ factor.T


@pytest.mark.parametrize("d", [1, 2, 3, 5])
@pytest.mark.parametrize("kernel", ["gaussian", "compact"])
@pytest.mark.parametrize("log", [False, True])
def test_derivatives_are_the_references_in_the_users_coordinates(d, kernel, log):
    data, metric, weights = cloud(100, d), covariance(d), np.linspace(1, 3, 100)
    white, x = np.linalg.inv(np.linalg.cholesky(metric)), data[0] + 0.05
    tensors = getattr(reference, f"{kernel}_derivatives")(white @ x, data @ white.T, 0.8, 4, weights)
    expected = [turned(tensor, white.T) * np.linalg.det(white) for tensor in tensors]
    field = sr.KDE(data, 0.8, weights=weights, kernel=kernel, metric=metric, method="exact")
    for found, wanted in zip(
        field.derivatives([x], 4, log=log),
        reference.log_derivatives(expected) if log else expected,
        strict=True,
    ):
        assert_close(found[0], wanted, 1e-10)


@pytest.mark.parametrize("method", ["exact", "lattice"])
def test_the_kernels_covariance_is_h_squared_times_the_metric(method):
    expected = [multivariate_normal(x, 0.09 * covariance(2)).pdf(RING).mean() for x in RING[:5]]
    assert_close(sr.KDE(RING, 0.3, metric=covariance(2), method=method)(RING[:5]), expected, 1e-6)


def test_geometry_is_whitened_by_the_symmetric_root():
    data, white = cloud(200, 3), np.linalg.inv(sqrtm(covariance(3)).real)
    found = sr.geometry(sr.KDE(data, 0.5, metric=covariance(3), method="exact"), data[:1])
    expected = reference.kde_geometry(white @ data[0], data @ white, 0.5, 1)
    for name in ("gradient", "hessian", "projector", "xi", "jacobian", "projector_derivative"):
        assert_close(getattr(found, name)[0], getattr(expected, name), 1e-9)


@pytest.mark.parametrize(
    "matrix",
    [[[2, 1], [0.5, -3]], [[1e-9, 0], [0, 1e9]], [[1e9, 5e8], [-1e-9, 2e-9]], [[1e-9, 1e-9], [0, 1e-9]]],
)
def test_a_linear_map_of_samples_and_metric_maps_the_ridge(matrix):
    matrix, plain = np.array(matrix), sr.KDE(RING, 0.3)
    field = sr.KDE(RING @ matrix.T, 0.3, metric=matrix @ matrix.T)
    ridge, back = sr.find_ridge(field), np.linalg.inv(matrix).T
    assert [curve.closed for curve in ridge.curves] == [True]
    assert_close(ridge.points @ back, sr.scms(plain, ridge.points @ back).points, 1e-5)
    assert_close(ridge.density * abs(np.linalg.det(matrix)), plain(ridge.points @ back), 1e-5)
    assert_close(sr.scms(field, RING[:20] @ matrix.T).points @ back, sr.scms(plain, RING[:20]).points, 1e-6)


@pytest.mark.parametrize("units", [(1, 1), (1e-9, 1e9), (1e9, 1e9), (1e-9, 1e-9)])
def test_standardizing_takes_out_the_units(units):
    weights = np.linspace(1, 2, len(RING))
    deviations = np.sqrt(np.diag(np.cov(RING.T, aweights=weights, ddof=0)))
    expected = sr.KDE(RING / deviations, 0.2, weights=weights)(RING[:9] / deviations) / deviations.prod()
    for metric in ("standardize", deviations * units, np.diag((deviations * units) ** 2)):
        field = sr.KDE(RING * units, 0.2, weights=weights, metric=metric)
        assert_close(field(RING[:9] * units) * np.prod(units), expected, 1e-9)
    (curve,) = sr.find_filaments(sr.KDE(RING * units, metric="standardize")).curves
    assert np.abs(np.linalg.norm(curve.points / units, axis=1) - 2).max() < 0.15


@pytest.mark.parametrize("metric", [[100, 0.1], [[1e4, 0], [0, 0.01]]])
@pytest.mark.parametrize("search", [sr.find_ridge, sr.find_filaments])
def test_a_periodic_box_takes_a_diagonal_metric(metric, search):
    units = np.array([100, 0.1])
    field = sr.KDE(RING * units, 0.3, boxsize=8 * units, metric=metric)
    assert_close(field(RING[:9] * units) * 10, sr.KDE(RING, 0.3)(RING[:9]), 1e-6)
    (curve,) = search(field).curves
    assert curve.closed
    assert ((curve.points >= 0) & (curve.points < 8 * units)).all()
    assert np.abs(np.linalg.norm((curve.points / units + 4) % 8 - 4, axis=1) - 2).max() < 0.15
    with pytest.raises(ValueError, match="half the shortest boxsize, 4"):
        sr.KDE(RING * units, 5, boxsize=8 * units, metric=metric)


def test_a_frame_keeps_its_names_and_the_input_is_unchanged():
    data = RING.copy()
    ridge = sr.find_ridge(sr.KDE(pd.DataFrame(data, columns=["age", "pay"]), 0.3, metric=[1, 2]))
    assert list(ridge.to_dataframe())[:2] == ["age", "pay"]
    np.testing.assert_array_equal(data, RING)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"metric": [[1, 2], [2, 4]]}, "singular"),
        ({"metric": [[1e-18, 1], [1, 1e18]]}, "singular"),
        ({"metric": [[0, 0], [0, 1]]}, "singular"),
        ({"metric": [[1, 0.5], [0.2, 1]]}, "symmetric"),
        ({"metric": [[1, 2], [2, 1]]}, "positive definite"),
        ({"metric": [1, 0]}, "each length of metric"),
        ({"metric": [1, -1]}, "each length of metric"),
        ({"metric": [1, np.nan]}, "metric"),
        ({"metric": [1, 2, 3]}, r"shape \(3,\)"),
        ({"metric": 2}, r"shape \(\)"),
        ({"metric": "whiten"}, "standardize"),
        ({"metric": [[1, 0.5], [0.5, 1]], "boxsize": 8}, "periodic"),
    ],
)
def test_a_bad_metric_is_refused_with_its_cause(options, cause):
    with pytest.raises(ValueError, match=cause):
        sr.KDE(RING, 0.3, **options)


@pytest.mark.parametrize("value", [0, 0.1, 1e9 / 3])
def test_a_constant_column_cannot_be_standardized(value):
    with pytest.raises(ValueError, match="column 2 is constant"):
        sr.KDE(np.column_stack([RING, np.full(len(RING), value)]), metric="standardize")


@pytest.mark.parametrize("call", [sr.KDE, sr.find_filaments])
@pytest.mark.parametrize("units", [(1 / 40, 40), (1e-9, 1), (1, 1e9), (1e-9, 1e9)])
def test_degrees_beside_kilometres_get_a_warning(call, units):
    with pytest.warns(UserWarning, match="column 1 spreads .* column 0.*metric") as caught:
        call(RING * units)
    assert [warning.filename for warning in caught] == [__file__]


def test_a_bandwidth_a_metric_a_constant_or_an_outlier_gets_no_warning():
    sr.KDE(RING * [1, 1000], 100)
    sr.KDE(RING * [1, 1000], metric=[1, 1])
    sr.KDE(RING * [1, 50])
    sr.KDE(np.column_stack([RING, np.full(len(RING), 0.1)]))
    sr.KDE(np.vstack([RING, [1e6, 0]]))


def test_tangents_of_a_surface_are_orthonormal_in_the_users_coordinates():
    rng = np.random.default_rng(0)
    flat = np.column_stack([rng.uniform(-2, 2, (3000, 2)), rng.normal(0, 0.01, 3000)])
    matrix = np.array([[1, 0.5, 0], [0, 30, 2], [1, 1, 5]])
    field = sr.KDE(flat @ matrix.T, 0.5, metric=matrix @ matrix.T)
    tangents = sr.find_ridge(field, 2, domain=sr.Shell([0, 0, 0], 0, 1)).tangents
    assert_close(
        tangents.transpose(0, 2, 1) @ tangents, np.broadcast_to(np.eye(2), (len(tangents), 2, 2)), 1e-12
    )
    normal = np.cross(matrix[:, 0], matrix[:, 1])
    assert np.abs(normal @ tangents).max() < 0.01 * np.linalg.norm(normal)
