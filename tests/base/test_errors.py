import numpy as np
import pandas as pd
import pytest

import stableridge as sr

X = sr.datasets.noisy_circle(300, seed=0)
KDE = sr.KDE(X, 0.4)


def spoiled(value):
    data = X.copy()
    data[7, 1] = value
    return data


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: sr.find_ridge(spoiled(np.nan)), r"data has NaN in 1 of 300 rows \(first: row 7\)"),
        (lambda: sr.find_ridge(spoiled(-np.inf)), "data has infinity.*row 7"),
        (lambda: sr.KDE(np.ma.masked_equal(spoiled(99), 99)), "NaN.*row 7"),
        (lambda: sr.KDE(pd.DataFrame(spoiled(np.nan)).astype("Float64")), "NaN.*row 7"),
        (lambda: sr.scms(KDE, spoiled(np.nan)), "starts has NaN"),
        (lambda: sr.find_ridge(np.empty((0, 2))), "no rows"),
        (lambda: sr.find_ridge(X[:, 0]), r"must be 2-D.*\(300,\)"),
        (lambda: sr.scms(KDE, [1.0, 2.0]), r"starts\[None\]"),
        (lambda: sr.KDE([[1, 2], [3]]), "rectangular"),
        (lambda: sr.geometry(KDE, np.zeros((5, 3))), r"\(5, 3\).*2 columns"),
        (lambda: sr.hausdorff(X, np.zeros((5, 3))), "b has shape"),
        (lambda: sr.find_ridge(X, 2), "dim=2 must be less"),
        (lambda: sr.scms(KDE, X, -1), "dim must be at least 0"),
        *[(lambda h=h: sr.KDE(X, h), "bandwidth must be") for h in (0, -1, np.inf, np.nan)],
        *[(lambda h=h: sr.KDE(X, h), "'auto', 'silverman'") for h in ("scott", "")],
        (lambda: sr.KDE(X, weights=-np.ones(300)), "weights must not be negative"),
        (lambda: sr.KDE(X, weights=np.zeros(300)), "weights are all zero"),
        (lambda: sr.KDE(X, weights=np.ones(299)), r"weights has shape \(299,\)"),
        (lambda: sr.KDE(np.ones((50, 2))), "identical"),
        (lambda: sr.KDE(np.ones((50, 2)), "silverman"), "identical"),
        (lambda: sr.KDE(X.T), "transposed"),
        (lambda: sr.KDE(X, kernel="box"), "kernel must be one of"),
        (lambda: sr.KDE(X, kernel="compact", method="lattice"), "needs the Gaussian kernel"),
        (lambda: sr.KDE(X, accuracy=0), "accuracy must be"),
        (lambda: sr.KDE(X, boxsize=[1, 2, 3]), "boxsize must be"),
        (lambda: sr.find_ridge(X, trim=0.1, min_density=1), "not both"),
        (lambda: sr.find_ridge(X, trim=1), "trim is a share"),
        (lambda: sr.find_ridge(KDE, bandwidth=1), "belong to the field"),
        (lambda: sr.find_ridge(X, threads=0), "threads must be at least 1"),
        (lambda: sr.find_ridge(X, domain=sr.Box([0] * 3, [1] * 3)), "domain has 3 dimensions"),
        (lambda: sr.find_ridge(sr.datasets.valley()), "give starts or a domain"),
        (lambda: sr.find_ridge(sr.datasets.valley(), starts=X, trim=0.1), "trim needs samples"),
        (lambda: sr.scms(sr.datasets.valley(), X, step="mean-shift"), "needs a KDE"),
        (lambda: sr.scms(KDE, X, step=-1), "step must be positive"),
        (lambda: KDE.derivatives(X, 5), "order must be from 0 to 4"),
        (lambda: sr.GaussianMixture([[0, 0]], [[[1, 2], [2, 1]]]), "positive definite"),
    ],
)
def test_a_bad_value_is_an_error_that_names_the_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: sr.find_ridge(pd.DataFrame({"x": [1.0, 2], "name": ["a", "b"]})), "text 'a'"),
        (lambda: sr.find_ridge(X + 0j), "complex"),
        (lambda: sr.find_ridge("events.csv"), "array of numbers"),
        (lambda: sr.KDE(X, [0.1, 0.2]), "bandwidth must be a single number"),
        (lambda: sr.scms(X, X), "field must be a field"),
        (lambda: sr.scms(KDE, X, 1.0), "dim must be an integer"),
        (lambda: sr.scms(KDE, X, log="yes"), "log must be True or False"),
    ],
)
def test_a_bad_type_is_an_error_that_names_the_cause(call, cause):
    with pytest.raises(TypeError, match=cause):
        call()


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: sr.KDE(X[:60].T, 1.0), "transposed"),
        (lambda: sr.KDE(X, 100), "far too large"),
        (lambda: sr.KDE(X * 1e5, 0.3), "far too small"),
    ],
)
def test_a_likely_mistake_gets_a_warning_at_the_callers_line(call, cause):
    with pytest.warns(UserWarning, match=cause) as caught:
        call()
    assert caught[0].filename == __file__


def test_inputs_are_not_modified_and_nothing_is_printed(capfd):
    data, weights = X + 10, np.full(300, 3.0)
    sr.find_ridge(sr.KDE(data, weights=weights, boxsize=8), starts=data).project(data)
    np.testing.assert_array_equal(data, X + 10)
    assert (weights == 3).all()
    assert capfd.readouterr() == ("", "")
