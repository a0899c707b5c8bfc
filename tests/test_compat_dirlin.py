"""sconce's `DirLinSCMS` beside ours."""

import inspect

import numpy as np
import pytest
from scipy import stats

from stableridge.compat.sconce import DirLinSCMS

# pytest.warns raises sconce's own warnings again, without the module that pyproject.toml filters by.
pytestmark = pytest.mark.filterwarnings("ignore::numpy.exceptions.ComplexWarning")


def spiral(q=2, D=1, n=80):
    rng = np.random.default_rng(0)
    along = rng.uniform(0, 3, (n, 1))
    units = rng.normal(0, 0.15, (n, q + 1))
    units[:, :2] += np.hstack([np.cos(along), np.sin(along)])
    units /= np.linalg.norm(units, axis=1, keepdims=True)
    return np.hstack([units, along * np.arange(1, D + 1) / D + rng.normal(0, 0.2, (n, D))])


SPIRAL = spiral()
ITERATIONS = DirLinSCMS.__all__[1:]


@pytest.fixture
def sconce():
    return pytest.importorskip("sconce.DirLinSCMS")


def assert_same(sconce, name, data, **options):
    ours, theirs = (getattr(source, name)(data[:4], data, **options) for source in (DirLinSCMS, sconce))
    assert type(ours) is type(theirs)
    for mine, other in zip(ours, theirs, strict=True) if "SCMS" in name else [(ours, theirs)]:
        np.testing.assert_allclose(mine, other, rtol=1e-10, atol=0 if name == "DirLinKDE" else 1e-8)
        assert (mine.shape, mine.dtype) == (other.shape, other.dtype)


@pytest.mark.parametrize("name", DirLinSCMS.__all__)
def test_arguments_and_defaults_are_the_same(sconce, name):
    ours, theirs = (inspect.signature(getattr(source, name)).parameters for source in (DirLinSCMS, sconce))
    assert [(p.name, p.default) for p in ours.values()] == [(p.name, p.default) for p in theirs.values()]


@pytest.mark.parametrize(("q", "D"), [(2, 1), (1, 1), (3, 2)])
@pytest.mark.parametrize("name", DirLinSCMS.__all__)
def test_whole_paths_agree_at_the_default_bandwidths(sconce, name, q, D):
    assert_same(sconce, name, spiral(q, D), q=q, D=D)


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("DirLinKDE", {"h": 0.01, "b": 0.1}),
        ("DirLinKDE", {"h": 5.0, "b": 0.1}),
        ("DirLinMS", {"eps": 1e-2}),
        ("DirLinMS_CA", {"eps": 1e-2}),
        ("DirLinSCMS", {"d": 2, "h": 0.2, "b": 0.3, "eps": 1e-2}),
        ("DirLinSCMSLog", {"d": 0, "h": 0.3, "b": 0.3, "eps": 0.1}),
        ("DirLinSCMSLog", {"h": 1.0, "b": 1.2}),  # the step's factor stops at 1
    ],
)
def test_other_options_agree(sconce, name, options):
    assert_same(sconce, name, SPIRAL, **options)


@pytest.mark.parametrize("name", ["DirLinKDE", "DirLinMS", "DirLinMS_CA"])
def test_a_bandwidth_for_each_linear_axis_agrees(sconce, name):
    assert_same(sconce, name, spiral(2, 2), b=np.array([0.4, 0.7]), D=2)


def test_vectors_rounded_to_single_precision_agree(sconce):
    assert_same(sconce, "DirLinKDE", SPIRAL.astype(np.float32).astype(float), h=0.02, b=0.3)


@pytest.mark.parametrize("max_iter", [2, 3, 6])
@pytest.mark.parametrize("name", ITERATIONS)
def test_the_cap_on_iterations_agrees_and_warns(sconce, name, max_iter):
    with pytest.warns(UserWarning, match="had not converged"):
        assert_same(sconce, name, SPIRAL, max_iter=max_iter)


def test_convergence_on_the_last_step_allowed_counts(sconce):
    iterates = sconce.DirLinSCMSLog(SPIRAL[:4], SPIRAL, eps=1e-2)[0].shape[2]
    assert_same(sconce, "DirLinSCMSLog", SPIRAL, eps=1e-2, max_iter=iterates)
    with pytest.warns(UserWarning, match="had not converged"):
        assert_same(sconce, "DirLinSCMSLog", SPIRAL, eps=1e-2, max_iter=iterates - 1)


@pytest.mark.parametrize("q", [1, 2, 3, 12])
@pytest.mark.parametrize("h", [3, 0.3, 0.16, 0.15, 0.1, 0.01])
def test_one_kernel_is_von_mises_fisher_times_normal(q, h):
    row = spiral(q)[:1]
    expected = stats.vonmises_fisher(row[0, :-1], h**-2).pdf(row[0, :-1]) * stats.norm(0, 0.5).pdf(0)
    assert DirLinSCMS.DirLinKDE(row, row.repeat(20, axis=0), h, 0.5, q) == pytest.approx(expected, rel=1e-10)


def test_a_start_beyond_every_kernel_still_climbs():
    far = SPIRAL[:1] + np.array([0, 0, 0, 100])
    end = DirLinSCMS.DirLinMS(far, SPIRAL)[:, :, -1]
    assert DirLinSCMS.DirLinKDE(end, SPIRAL) > np.median(DirLinSCMS.DirLinKDE(SPIRAL, SPIRAL))


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: DirLinSCMS.DirLinKDE(SPIRAL, SPIRAL, D=2), "5 columns"),
        (lambda: DirLinSCMS.DirLinKDE(SPIRAL, SPIRAL[:0]), "no rows"),
        (lambda: DirLinSCMS.DirLinMS(2 * SPIRAL, SPIRAL), "columns of mesh_0 must hold unit vectors"),
        (lambda: DirLinSCMS.DirLinMS(SPIRAL, SPIRAL, b=-1), "b must be positive"),
        (lambda: DirLinSCMS.DirLinMS(SPIRAL, SPIRAL * [1, 1, 1, 0]), "give b"),
        (lambda: DirLinSCMS.DirLinSCMS(SPIRAL, SPIRAL, d=3), "d must be from 0 to 2"),
        (lambda: DirLinSCMS.DirLinSCMS(spiral(2, 2), spiral(2, 2), b=[1, 2], D=2), "single number"),
    ],
)
def test_what_cannot_be_honoured_is_an_error(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()
