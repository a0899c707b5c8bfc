"""Exact fields, against closed forms."""

import numpy as np
import pytest
from scipy.special import i0e
from scipy.stats import multivariate_normal

import reference
import stableridge as sr
from helpers import assert_close, central_differences, cloud

RADIUS = 1.934256205884054
MEANS = np.array([[0.0, 0.0, 0.0], [1.5, 0.5, -1.0]])
COVARIANCES = np.array([np.diag([1.0, 0.25, 0.5]), [[0.8, 0.3, 0.1], [0.3, 0.6, 0.0], [0.1, 0.0, 0.4]]])


def bowl(x, order):
    """f = 5 − u²/4 − (v − u²/10)², by way of a polynomial, as a user's own function."""
    return BOWL.derivatives(x, order)


BOWL = sr.Polynomial({(0, 0): 5.0, (2, 0): -0.25, (0, 2): -1.0, (2, 1): 0.2, (4, 0): -0.01}, scale=0.5)
FIELDS = {
    "mixture": sr.GaussianMixture(MEANS, COVARIANCES, [1, 3]),
    "polynomial": sr.Polynomial(
        {(0, 0, 0): 30.0, (3, 1, 1): 0.5, (0, 4, 0): -0.2, (1, 0, 2): 1.0}, scale=0.3
    ),
    "circle": sr.datasets.circle_density(),
    "callable": sr.CallableField(bowl, 2, 0.5),
}


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("name", FIELDS)
def test_derivatives_to_the_fourth_equal_finite_differences(name, log):
    field = FIELDS[name]
    x = 0.6 * cloud(6, field.ndim)
    for j in range(4):
        slope = central_differences(lambda y, j=j: field.derivatives(y, j, log=log)[j], x, 1e-3)
        assert_close(field.derivatives(x, 4, log=log)[j + 1], slope, 1e-8)


def test_the_mixture_equals_scipys():
    x = cloud(20, 3)
    parts = [multivariate_normal(m, c).pdf(x) for m, c in zip(MEANS, COVARIANCES, strict=True)]
    np.testing.assert_allclose(FIELDS["mixture"](x), (parts[0] + 3 * parts[1]) / 4, rtol=1e-13)
    assert FIELDS["mixture"].scale == pytest.approx(0.5)


def test_the_mixtures_hessian_does_not_cancel_far_away():
    hessian = FIELDS["mixture"].derivatives([[-1e7, 0, 0]], log=True)[2][0]
    assert_close(hessian, -np.linalg.inv(COVARIANCES[0]), 1e-13)


def test_the_polynomial_equals_its_formula():
    u, v, w = (x := cloud(20, 3)).T
    assert_close(FIELDS["polynomial"](x), 30 + u**3 * v * w / 2 - v**4 / 5 + u * w**2, 1e-15)


@pytest.mark.parametrize("noise", [0.5, 0.01, 10.0])
def test_the_circle_density_equals_its_bessel_form(noise):
    r = np.concatenate([np.linspace(0, 6, 200), [50.0, 1e4]])
    expected = np.log(i0e(2 * r / noise**2) / (2 * np.pi * noise**2)) - (r - 2) ** 2 / (2 * noise**2)
    found = sr.datasets.circle_density(2.0, noise).derivatives(r[:, None] * [0.6, -0.8], 0, log=True)[0]
    np.testing.assert_allclose(found, expected, rtol=1e-12, atol=1e-12)


@pytest.mark.parametrize("log", [True, False])
def test_the_circles_ridge_has_the_known_radius(log):
    field, starts = sr.datasets.circle_density(), [[1.5, 0.3], [-1.6, 1.5]]
    ends = [
        sr.scms(field, starts, log=log, tol=1e-12),
        sr.flow(field, starts, log=log, tol=1e-12),
        sr.equilibria(field, starts, log=log),
    ]
    for end in ends:
        np.testing.assert_allclose(np.linalg.norm(end.points, axis=1), RADIUS, rtol=0, atol=1e-9)
    assert sr.geometry(field, [[RADIUS, 0]]).stability[0] == pytest.approx(-3.86155, abs=1e-5)


def test_pitchfork_rates_on_its_axis_and_wings():
    field, c = sr.datasets.pitchfork(), 3 / 8
    v = np.linspace(0.1, 1.5, 30)
    np.testing.assert_allclose(
        sr.geometry(field, np.column_stack([0 * v, v])).stability, c / v - 2 * c * v, rtol=0, atol=1e-9
    )
    u = np.linspace(-0.9, 0.9, 30)
    wings = sr.geometry(field, np.column_stack([u, (1 - u**2) / np.sqrt(2 * (1 + u**2))]))
    rate = -c * np.sqrt(2 * (1 + u**2)) * (1 + (1 - u**2) * (3 * u**2 - 1) / (3 * u**2 + 1) ** 2)
    np.testing.assert_allclose(wings.xi, 0, rtol=0, atol=1e-12)
    np.testing.assert_allclose(wings.stability, rate, rtol=0, atol=1e-9)


def test_valley_rate_on_its_axis():
    v = np.linspace(-0.1, 0.4, 30)
    found = sr.geometry(sr.datasets.valley(), np.column_stack([0 * v, v]))
    np.testing.assert_allclose(found.stability, (36 * v**2 + 4 * v + 1) / (2 * v - 1), rtol=0, atol=1e-9)
    assert (found.concave == (v < -1 / 18)).all()


SOLVERS = [sr.scms, sr.flow, lambda field, starts: sr.scms(field, starts, step=0.05, max_iter=5000)]


@pytest.mark.parametrize("solve", SOLVERS)
def test_pitchfork_axis_repels_below_the_fork(solve):
    solution = solve(sr.datasets.pitchfork(), [[1e-3, 0.3], [-1e-3, 0.5], [0.0, 0.4], [0.1, 1.2]])
    assert solution.status.tolist() == [0, 0, sr.Status.UNSTABLE, 0]
    u, v = solution.points[:2].T
    assert u[0] > 0.3 > -0.3 > u[1]
    np.testing.assert_allclose(v, (1 - u**2) / np.sqrt(2 * (1 + u**2)), rtol=0, atol=1e-7)
    assert abs(solution.points[3, 0]) < 1e-7


@pytest.mark.parametrize("solve", SOLVERS)
def test_the_valley_attracts_where_it_is_not_concave(solve):
    field = sr.datasets.valley()
    solution = solve(field, [[0.05, 0.1], [-0.05, 0.2]])
    assert solution.converged.all()
    assert np.abs(solution.points[:, 0]).max() < 1e-7
    assert not sr.geometry(field, solution.points).concave.any()


def test_equilibria_tell_the_static_ridge_from_the_stable():
    v = np.array([0.3, 0.5, 1.0, 1.3])
    fork = sr.equilibria(sr.datasets.pitchfork(), np.column_stack([np.full(4, 0.02), v]))
    assert np.abs(fork.points[:, 0]).max() < 1e-9
    assert fork.found.all()
    assert fork.static.all()
    assert fork.stable.tolist() == [False, False, True, True]
    valley = sr.equilibria(sr.datasets.valley(), [[0.01, -0.09], [0.01, 0.2]])
    assert (valley.static.tolist(), valley.stable.tolist()) == ([True, False], [True, True])


def test_equilibria_are_not_found_where_there_are_none():
    result = sr.equilibria(sr.Polynomial({(0, 1): 1.0, (2, 0): 1.0}), [[0.3, 0.1]])
    assert not (result.found | result.static | result.stable).any()


@pytest.mark.parametrize("solve", [*SOLVERS, sr.equilibria])
def test_a_callable_is_called_on_batches_and_gives_the_same_ends(solve):
    sizes = []

    def counted(x, order):
        sizes.append(len(x))
        return bowl(x, order)

    starts = 0.5 * cloud(300, 2)
    assert_close(solve(sr.CallableField(counted, 2, 0.5), starts).points, solve(BOWL, starts).points, 1e-12)
    assert sizes[0] == 300
    assert sizes == sorted(sizes, reverse=True)
    assert np.mean(sizes) > 100


def test_an_exception_in_the_users_function_comes_back_as_itself():
    error = ZeroDivisionError("mine")

    def broken(x, order):
        raise error

    field = sr.CallableField(broken, 2, 1.0)
    for call in (sr.scms, sr.flow, sr.geometry, lambda f, x: sr.find_ridge(f, starts=x)):
        with pytest.raises(ZeroDivisionError) as caught:
            call(field, [[0.0, 0.0]])
        assert caught.value is error


def test_a_function_that_returns_wrong_shapes_or_nan_is_caught():
    with pytest.raises(ValueError, match=r"\[1\] has shape \(1,\), but x needs \(1, 2\)"):
        sr.CallableField(lambda x, order: (x[:, 0],) * 3, 2, 1.0).derivatives([[0, 0]])

    def half(x, order):
        value, *rest = bowl(x, order)
        return np.where(x[:, 0] < 0, np.nan, value), *rest

    assert sr.scms(sr.CallableField(half, 2, 0.5), [[-1, 1], [1, 1]]).status.tolist() == [
        sr.Status.OUTSIDE,
        0,
    ]


@pytest.mark.parametrize("factor", [1e-200, 1e200])
def test_the_default_tolerance_ignores_the_units_of_f(factor):
    scaled = sr.Polynomial({(0, 1): 0.375 * factor, (2, 1): -0.375 * factor}, scale=0.1)
    starts = [[0.3, 0.3], [0.1, 1.2]]
    for solve in (sr.scms, sr.flow):
        assert_close(solve(scaled, starts).points, solve(sr.datasets.pitchfork(), starts).points, 1e-7)


def test_the_reference_agrees_with_a_mixture_of_equal_round_gaussians():
    data, x = cloud(30, 2), [0.2, 0.1]
    mixture = sr.GaussianMixture(data, np.tile(0.25 * np.eye(2), (30, 1, 1)))
    assert_close(
        sr.geometry(mixture, [x]).jacobian[0], reference.kde_geometry(x, data, 0.5, 1).jacobian, 1e-10
    )
