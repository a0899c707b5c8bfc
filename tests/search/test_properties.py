"""Whatever comes in, a call gives a right answer or a clear error."""

import warnings

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from hypothesis.extra import numpy as arrays

import reference
import stableridge as sr
from helpers import cloud, usually_finds_some

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
seeds = st.integers(0, 2**32)
units = st.integers(-150, 150).map(lambda power: 10.0**power)
dtypes = st.sampled_from(["<f8", ">f8", "<f4", ">f4", "f2", "i2", ">i8", "u1", "g"])
layouts = st.sampled_from(
    [np.asarray, np.asfortranarray, lambda a: np.repeat(a, 3, axis=0)[::3], lambda a: a[::-1].copy()[::-1]]
)


@st.composite
def problems(draw):
    """Samples of about unit size with duplicates, their weights, and a bandwidth."""
    rng = np.random.default_rng(draw(seeds))
    d, n = draw(st.integers(1, 5)), draw(st.sampled_from([1, 2, 5, 63, 64, 65, 300]))
    data = cloud(n, d, draw(seeds))[rng.integers(draw(st.integers(1, n)), size=n)]
    spread = draw(st.sampled_from([0, 1, 10, 100]))
    weights = 10.0 ** (rng.uniform(-spread, spread, n) + draw(st.integers(-200, 200))) if spread else None
    return data, weights, draw(st.floats(0.1, 3))


def field_of(problem, unit, lattice):
    data, weights, h = problem
    return sr.KDE(
        data * unit,
        h * unit,
        weights=weights,
        method="lattice" if lattice and data.shape[1] in (2, 3) else "exact",
    )


@settings(max_examples=150)
@given(problems(), units, st.booleans())
def test_log_derivatives_equal_the_reference_in_any_units(problem, unit, lattice):
    data, weights, h = problem
    x = data[:1] + 0.7 * h
    expected = reference.log_derivatives(reference.gaussian_derivatives(x[0], data, h, 2, weights))
    expected[0] -= data.shape[1] * np.log(unit)
    for j, tensor in enumerate(field_of(problem, unit, lattice).derivatives(x * unit, log=True)):
        tolerance = 1e-6 if lattice else 1e-9
        np.testing.assert_allclose(
            tensor[0] * (h * unit) ** j, np.float64(expected[j]) * h**j, rtol=tolerance, atol=tolerance
        )


@usually_finds_some(0.5)
@settings(max_examples=150)
@given(
    problems(),
    units,
    st.booleans(),
    st.booleans(),
    st.sampled_from(["auto", "mean-shift"]),
    st.integers(0, 4),
)
def test_a_row_called_stable_is_stable_by_the_reference(sizes, problem, unit, lattice, log, step, dim):
    data, weights, h = problem
    dim %= data.shape[1]
    starts = data[:4] + h * cloud(4, data.shape[1])[: len(data)]
    solution = sr.scms(field_of(problem, unit, lattice), starts * unit, dim, log=log, step=step)
    assert np.isfinite(solution.points).all()
    sizes.append(solution.converged.sum())
    for point in solution.points[solution.converged]:
        expected = reference.kde_geometry(point / unit, data, h, dim, log, weights)
        assert h * np.linalg.norm(expected.xi) < 1e-5 * (1 if log else expected.value)
        assert expected.stability < 0


@usually_finds_some(0.3)
@settings(max_examples=60)
@given(problems(), units, st.booleans())
def test_the_whole_ridge_is_stable_by_the_reference_in_any_units(sizes, problem, unit, automatic):
    data, weights, h = problem
    dim = min(1, data.shape[1] - 1)
    if automatic and len(np.unique(data, axis=0)) == 1:
        with pytest.raises(ValueError, match="identical"):
            sr.find_ridge(data * unit, dim, weights=weights)
        return
    ridge = sr.find_ridge(data * unit, dim, bandwidth=None if automatic else h * unit, weights=weights)
    assert np.isfinite(ridge.log_density).all()
    sizes.append(len(ridge.points))
    for point in ridge.points[:: len(ridge.points) // 5 + 1]:
        expected = reference.kde_geometry(point / unit, data, ridge.bandwidth / unit, dim, True, weights)
        assert ridge.bandwidth / unit * np.linalg.norm(expected.xi) < 1e-5
        assert expected.stability < 0


@given(seeds, dtypes, layouts)
def test_the_dtype_and_strides_change_nothing(seed, dtype, layout):
    data = np.random.default_rng(seed).integers(0, 100, (70, 3))
    odd = layout(data.astype(dtype))
    expected = sr.scms(sr.KDE(data, 20, weights=data[:, 0]), data[:5])
    assert expected.converged.any()
    np.testing.assert_array_equal(
        sr.scms(sr.KDE(odd, 20, weights=odd[:, 0]), odd[:5]).points, expected.points
    )


@usually_finds_some(0.01)
@settings(max_examples=300)
@given(
    data=arrays.arrays(np.float64, arrays.array_shapes(min_dims=1, max_dims=3, min_side=0, max_side=6)),
    bandwidth=st.none() | st.floats(),
)
@example(data=np.array([[0, 9e307], [9e307, 9e307]]), bandwidth=None)
@example(data=np.array([[0, 1e300], [1e300, -1e300]]), bandwidth=None)
def test_any_array_gives_finite_points_or_an_error_that_names_an_argument(sizes, data, bandwidth):
    with warnings.catch_warnings(action="error", category=RuntimeWarning):
        try:
            outcome = sr.find_ridge(data, bandwidth=bandwidth).points
        except ValueError as error:
            outcome = str(error)
    if isinstance(outcome, str):
        assert any(name in outcome for name in ("data", "bandwidth", "dim"))
    else:
        sizes.append(len(outcome))
        assert np.isfinite(outcome).all()
