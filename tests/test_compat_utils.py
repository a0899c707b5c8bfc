"""sconce's `utils` and `FilaAttr` beside ours."""
# ruff: noqa: NPY002

import inspect

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from stableridge.compat.sconce import DirSCMS, FilaAttr, utils

POLES = np.array([[0, 0.6, 0.8], [1, 0, 0]])
MEANS = np.array([[1, 1], [-5, 0]])
COVARIANCES = np.dstack([np.eye(2), [[2, 1], [1, 3]]])
SHARES = [0.4, 0.6]


def real(ours):
    return pytest.importorskip(ours.__name__.removeprefix("stableridge.compat."))


@pytest.fixture(autouse=True)
def _global_generator():
    state = np.random.get_state()
    np.random.seed(0)
    yield
    np.random.set_state(state)


@pytest.mark.parametrize("module", [utils, FilaAttr])
def test_functions_arguments_and_defaults_are_the_same(module):
    theirs = dict(inspect.getmembers(real(module), inspect.isfunction))
    assert set(theirs) == set(module.__all__)
    for name, function in theirs.items():
        mine, other = (inspect.signature(f).parameters for f in (getattr(module, name), function))
        assert list(mine) == list(other)
        assert all(np.array_equal(mine[key].default, other[key].default) for key in mine)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("cart2sph", (1, -2, 3)),
        ("cart2sph", POLES.T),
        ("sph2cart", (200, -30)),
        ("sph2cart", POLES.T * 100),
        ("CirSphSampling", (50,)),
        ("CirSphSampling", (50, 20, [-30, 90], 0.1, POLES[0])),
        ("GaussMixture", (50,)),
        ("GaussMixture", (50, MEANS, COVARIANCES, SHARES)),
        ("vMFSamp", (50,)),
        ("vMFSamp", (50, POLES[0], 800)),
        ("vMFSamp", (50, np.array([0.6, -0.8]), 5)),
        ("vMFSamp", (50, np.full(4, 0.5), 20)),
        ("vMFRejectSamp", (50, POLES[0], 3)),
        ("vMFMixtureSamp", (50, POLES, [3, 10], SHARES)),
        ("vMFMixtureSamp", (50, POLES, [3, 10], [0, 1])),
        ("vMFGaussMixture", (50,)),
        ("vMFGaussMixture", (50, 2, 2, POLES, [3, 10], MEANS, COVARIANCES, SHARES)),
        ("vMFGaussMixture", (50, 1, 2, np.eye(2), [3, 10], MEANS, COVARIANCES, SHARES)),
        ("SmoothBootstrap_vMF", (POLES, 50, 0.2)),
    ],
)
def test_a_seed_gives_sconces_numbers_and_leaves_the_same_state(name, arguments):
    results = []
    for source in (utils, real(utils)):
        np.random.seed(1)
        results.append((getattr(source, name)(*arguments), np.random.rand()))
    (ours, after_ours), (theirs, after_theirs) = results
    assert np.shape(ours) == np.shape(theirs)
    np.testing.assert_allclose(ours, theirs, rtol=0, atol=1e-12)
    assert after_ours == after_theirs


@pytest.mark.parametrize("ndim", [2, 3, 5])
def test_the_density_is_scipys(ndim):
    poles, points = np.eye(ndim)[:2], utils.vMFSamp(20, np.eye(ndim)[1], 30)
    expected = [stats.vonmises_fisher(poles[k], kappa).pdf(points) for k, kappa in enumerate([2, 900])]
    density = utils.vMFDensity(points, poles, [2, 900], SHARES)
    np.testing.assert_allclose(density, np.dot(SHARES, expected), rtol=1e-10)


def test_no_concentration_is_uniform():
    points = utils.vMFSamp(2000, kappa=0)
    assert stats.kstest(points[:, 2], stats.uniform(-1, 2).cdf).pvalue > 0.01
    assert utils.vMFDensity(points, kappa=[0]) == pytest.approx(1 / (4 * np.pi))


@pytest.mark.parametrize("axis", [[0, 0, -1], [2, 0, 0]])
def test_any_axis_gives_a_circle_about_it(axis):
    heights = utils.CirSphSampling(20, 30, sigma=0, pv_ax=axis) @ axis / np.linalg.norm(axis)
    assert heights == pytest.approx(0.5)


def test_the_bootstrap_defaults_to_the_bandwidth_of_the_kde(capsys):
    data = utils.vMFSamp(100, kappa=10)
    real(DirSCMS).DirKDE(data[:1], data)
    printed = float(capsys.readouterr().out.split()[-1].rstrip("."))
    samples = []
    for h in (None, printed):
        np.random.seed(1)
        samples.append(utils.SmoothBootstrap_vMF(data, 20, h))
    np.testing.assert_allclose(*samples, rtol=0, atol=1e-12)


def star(arms):
    angles = np.repeat(2 * np.pi * np.arange(arms) / arms, 20)
    return np.tile(np.linspace(0, 2, 20), arms)[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])


@pytest.mark.parametrize("arms", range(5))
def test_a_knot_has_three_arms_or_more(arms):
    points = star(arms) if arms else np.empty((0, 2))
    assert FilaAttr.DetectKnot([0, 0], 0.6, 1, points) == ("Knot" if arms >= 3 else "Non-Knot")


def test_knots_agree(monkeypatch):
    sconce = real(FilaAttr)
    cluster = sconce.AgglomerativeClustering
    # sconce passes an argument that scikit-learn has since renamed.
    monkeypatch.setattr(
        sconce, "AgglomerativeClustering", lambda affinity, **rest: cluster(metric=affinity, **rest)
    )
    points = pd.DataFrame(star(3) + np.random.normal(0, 0.1, (60, 2)))
    ours, theirs = (
        [source.DetectKnot(row, 0.4, 0.8, points) for _, row in points.iterrows()]
        for source in (FilaAttr, sconce)
    )
    assert ours == theirs
    assert set(ours) == {"Knot", "Non-Knot"}


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: utils.vMFSamp(5, [0, 0, 0]), "mu must be a direction"),
        (lambda: utils.vMFSamp(5, kappa=-1), "kappa must be finite and not negative"),
        (lambda: utils.vMFMixtureSamp(5, POLES, [1], SHARES), r"kappa must have shape \(2,\)"),
        (lambda: utils.GaussMixture(5, MEANS, COVARIANCES, [1, 1]), "prob must sum to 1"),
        (lambda: utils.GaussMixture(5, MEANS, -COVARIANCES, SHARES), "positive-semidefinite"),
        (lambda: utils.SmoothBootstrap_vMF(2 * POLES), "unit vectors"),
        (lambda: FilaAttr.DetectKnot([0, 0], 2, 1, star(3)), "r_in=2"),
        (lambda: FilaAttr.DetectKnot([0, 0, 0], 1, 2, star(3)), "3 columns"),
    ],
)
def test_what_cannot_be_honoured_is_an_error(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()
