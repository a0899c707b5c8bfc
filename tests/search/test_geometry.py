"""Π, ξ, the Jacobian and stability."""

import os

import numpy as np
import pytest

import reference
import stableridge as sr
from helpers import ROOT, assert_close, central_differences, cloud, rotation, run_python

CASES = [
    (1, 0),
    (2, 0),
    (2, 1),
    (3, 0),
    (3, 1),
    (3, 2),
    *[(5, k) for k in range(5)],
    (20, 1),
    (20, 7),
    (20, 19),
]
NAMES = [
    "value",
    "gradient",
    "hessian",
    "eigenvalues",
    "projector",
    "xi",
    "projector_derivative",
    "jacobian",
    "stability",
]


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize(("d", "dim"), CASES)
def test_geometry_equals_the_reference(d, dim, log):
    data, x = cloud(300, d), cloud(3, d, seed=1)
    weights = np.random.default_rng(2).exponential(size=300)
    found = sr.geometry(sr.KDE(data, 0.6, weights=weights, method="exact"), x, dim, log=log)
    for row, point in enumerate(x):
        expected = reference.kde_geometry(point, data, 0.6, dim, log, weights)
        for name in NAMES:
            assert_close(getattr(found, name)[row], getattr(expected, name), 1e-10)
        assert found.eigengap[row] == pytest.approx(expected.eigengap, rel=1e-9)
        vectors = found.eigenvectors[row]
        assert_close(vectors * found.eigenvalues[row] @ vectors.T, expected.hessian, 1e-10)
        mu = np.linalg.eigvals(expected.jacobian)
        assert_close(found.jacobian_eigenvalues[row].real, np.sort(mu.real)[::-1], 1e-9)
        np.testing.assert_allclose(
            np.sort(found.jacobian_eigenvalues[row].imag), np.sort(mu.imag), atol=1e-9 * abs(mu).max()
        )
        assert found.concave[row] == (expected.eigenvalues[dim] < 0)
        assert found.attracting[row] == (expected.stability < 0)


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize(("d", "dim"), CASES)
def test_jacobian_and_projector_derivative_equal_finite_differences(d, dim, log):
    kde, x = sr.KDE(cloud(300, d), 0.6, method="exact"), cloud(3, d, seed=1)
    found = sr.geometry(kde, x, dim, log=log)
    assert_close(
        found.jacobian, central_differences(lambda y: sr.geometry(kde, y, dim, log=log).xi, x, 1e-5), 1e-7
    )
    slope = central_differences(lambda y: sr.geometry(kde, y, dim, log=log).projector, x, 1e-5)
    np.testing.assert_allclose(found.projector_derivative, slope, atol=1e-7 * np.abs(slope).max() + 1e-9)


def test_the_second_pass_in_many_dimensions_holds_far_from_the_data():
    data = cloud(200, 6) * [0.01, 1, 1, 1, 1, 1] + 5e6
    x = np.array([[30.0, 0.2, 0.1, 0, 0, 0]]) + 5e6
    found = sr.geometry(sr.KDE(data, 0.6), x, 2)
    assert_close(found.jacobian[0], reference.kde_geometry(x[0], data, 0.6, 2).jacobian, 1e-9)


def test_repeated_eigenvalues_inside_either_group_do_no_harm():
    rng = np.random.default_rng(0)
    q = rotation(5)
    hessian = q * [1, 1, -2, -2, -2] @ q.T
    third = sum(np.einsum("a,b,c->abc", v, v, v) for v in rng.normal(size=(4, 5)))
    gradient = rng.normal(size=5)

    def cubic(x, order):
        h = hessian + np.einsum("abc,mc->mab", third, x)
        g = gradient + np.einsum("mab,mb->ma", (h + hessian) / 2, x)
        return np.ones(len(x)), g, h, np.broadcast_to(third, (len(x), 5, 5, 5))

    field, origin = sr.CallableField(cubic, 5, 1.0), np.zeros((1, 5))
    slope = central_differences(lambda y: sr.geometry(field, y, 2).xi, origin, 1e-4)
    assert_close(sr.geometry(field, origin, 2).jacobian, slope, 1e-9)


def test_without_an_eigengap_the_jacobian_is_nan_and_nothing_attracts():
    found = sr.geometry(sr.KDE([[0.0, 0.0], [100.0, 0.0]], 1.0), [[0.1, 0.2]])
    assert found.eigengap[0] < 1e-14
    assert np.isnan(found.jacobian).all()
    assert np.isnan(found.stability[0])
    assert not found.attracting[0]


@pytest.mark.slow
@pytest.mark.parametrize("isa", ["baseline", "avx2", "avx512"])
def test_every_instruction_set_passes_the_numerical_tests(isa):
    ask = "from stableridge import _core; print(_core.isa)"
    if run_python(ask, STABLERIDGE_ISA=isa).strip() != isa:
        pytest.skip(f"this processor has no {isa}")
    if run_python(ask, STABLERIDGE_ISA=os.environ.get("STABLERIDGE_ISA", "")).strip() == isa:
        pytest.skip("the main run uses this instruction set")
    files = [
        __file__,
        *(str(ROOT / "tests" / "fields" / f"test_{n}.py") for n in ("kde", "lattice", "image")),
    ]
    arguments = [*files, "-q", "-p", "no:cacheprovider", "-k", "not instruction_set"]
    assert " passed" in run_python(
        f"import pytest, sys; sys.exit(pytest.main({arguments}))", 900, STABLERIDGE_ISA=isa
    )


def test_an_unknown_instruction_set_is_an_error_at_import():
    code = """
        try:
            import stableridge
        except ImportError as error:
            print(error)
    """
    assert "baseline, avx2 or avx512" in run_python(code, STABLERIDGE_ISA="sse9")
