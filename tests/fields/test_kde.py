"""The KDE's values and derivatives."""

import numpy as np
import pytest
from scipy.stats import norm

import reference
import stableridge as sr
from helpers import assert_close, central_differences, cloud

KERNELS = {"gaussian": (reference.gaussian_derivatives, 0.7), "compact": (reference.compact_derivatives, 2.5)}


@pytest.mark.parametrize("kernel", KERNELS)
@pytest.mark.parametrize("d", [1, 2, 3, 5, 20])
def test_derivatives_equal_the_reference(d, kernel):
    derivatives, h = KERNELS[kernel]
    data, x = cloud(70 if d == 20 else 700, d), 0.5 * cloud(2, d, seed=1)
    weights = np.random.default_rng(2).exponential(size=len(data))
    kde = sr.KDE(data, h, weights=weights, kernel=kernel, method="exact")
    for row, point in enumerate(x):
        plain = derivatives(point, data, h, 4, weights)
        for log, expected in [(False, plain), (True, reference.log_derivatives(plain))]:
            for order in range(5):
                found = kde.derivatives(x, order, log=log)
                assert len(found) == order + 1
                for j in range(order + 1):
                    assert_close(found[j][row], expected[j], 1e-10)


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("kernel", KERNELS)
@pytest.mark.parametrize("d", [1, 2, 3, 5, 20])
def test_derivatives_equal_finite_differences(d, kernel, log):
    kde = sr.KDE(cloud(200, d), KERNELS[kernel][1], kernel=kernel, method="exact")
    x = 0.5 * cloud(2, d, seed=1)
    for j in range(4):
        slope = central_differences(lambda y, j=j: kde.derivatives(y, j, log=log)[j], x, 1e-4)
        assert_close(kde.derivatives(x, j + 1, log=log)[j + 1], slope, 1e-7)


def test_a_hundred_dimensions_equal_the_reference():
    data, x = cloud(100, 100), 0.3 * cloud(1, 100, seed=1)
    expected = reference.log_derivatives(reference.gaussian_derivatives(x[0], data, 0.6, 2))
    for found, wanted in zip(sr.KDE(data, 0.6).derivatives(x, log=True), expected, strict=True):
        assert_close(found[0], wanted, 1e-10)


@pytest.mark.parametrize("kernel", KERNELS)
def test_the_density_integrates_to_one(kernel):
    axis = np.arange(-12, 12, 0.08)
    grid = np.stack(np.meshgrid(axis, axis), axis=-1).reshape(-1, 2)
    kde = sr.KDE(cloud(50, 2), 1.0, weights=np.arange(50), kernel=kernel)
    assert kde(grid).sum() * 0.08**2 == pytest.approx(1, abs=1e-6)


def test_the_exponential_is_exact_to_rounding():
    x = np.linspace(0, 8, 5001)
    pair = sr.KDE([[-8.0], [8.0]], 1.0)
    np.testing.assert_allclose(pair(x[:, None]), (norm.pdf(x, 8) + norm.pdf(x, -8)) / 2, rtol=2e-14)


@pytest.mark.parametrize("distance", [50, 1e3, 1e6, 1e9])
def test_cumulants_do_not_cancel_far_from_the_samples(distance):
    # Between two samples, log f = −‖x‖²/2 + log cosh v + constant.
    v = 0.3
    _, gradient, hessian, third, fourth = sr.KDE([[0, -1], [0, 1]], 1.0).derivatives(
        [[distance, v]], 4, log=True
    )
    t = np.tanh(v)
    np.testing.assert_allclose(gradient[0], [-distance, t - v], rtol=1e-12)
    assert_close(hessian[0], [[-1, 0], [0, -t * t]], 1e-12)
    assert third[0, 1, 1, 1] == pytest.approx(-2 * t * (1 - t * t), rel=1e-12)
    assert fourth[0, 1, 1, 1, 1] == pytest.approx((1 - t * t) * (6 * t * t - 2), rel=1e-12)


def test_a_distant_heavy_sample_is_not_skipped():
    data = np.vstack([0.2 * cloud(500, 2), [[20.0, 0.0]]])
    weights = np.append(np.ones(500), 500 * np.exp(200.0))
    expected = reference.log_derivatives(reference.gaussian_derivatives([0, 0], data, 1.0, 3, weights))
    for found, wanted in zip(
        sr.KDE(data, 1.0, weights=weights).derivatives([[0, 0]], 3, log=True), expected, strict=True
    ):
        assert_close(found[0], wanted, 1e-10)


def test_the_compact_kernel_is_zero_out_of_reach():
    kde = sr.KDE([[0.0, 0.0]], 1.0, kernel="compact")
    assert all((tensor == 0).all() for tensor in kde.derivatives([[1.5, 0]], 4))
    assert np.isnan(kde.derivatives([[1.5, 0]], 0, log=True)[0][0])


def test_no_points_give_empty_tensors():
    shapes = [tensor.shape for tensor in sr.KDE(cloud(20, 3), 1.0).derivatives(np.empty((0, 3)))]
    assert shapes == [(0,), (0, 3), (0, 3, 3)]
