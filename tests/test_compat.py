"""Each compat module beside the real package."""

import importlib
import inspect
import warnings

import numpy as np
import pytest

import reference
import stableridge as sr
from stableridge.compat import crispy, dredge
from stableridge.compat.sconce import DirSCMS, EucSCMS

RNG = np.random.default_rng(0)
HELIX = sr.datasets.noisy_helix(300, turns=1, noise=0.2, seed=0)
PLANE = sr.datasets.noisy_circle(300, noise=0.3, seed=0)
RING = np.column_stack([PLANE, np.full(300, 3.0)]) @ np.linalg.qr(RNG.normal(size=(3, 3)))[0]
RING /= np.linalg.norm(RING, axis=1, keepdims=True)
WT = RNG.uniform(0.1, 2, 300)


def real(ours):
    name = ours.__name__.removeprefix("stableridge.compat.")
    return pytest.importorskip({"crispy": "crispy.scms"}.get(name, name))


def assert_same(module, name, data, **options):
    ours, theirs = (getattr(source, name)(data[:12], data, **options) for source in (module, real(module)))
    assert ours.shape == theirs.shape
    np.testing.assert_allclose(ours, theirs, rtol=1e-10, atol=1e-8)


@pytest.mark.parametrize("module", [EucSCMS, DirSCMS, crispy, dredge])
def test_arguments_and_defaults_are_the_same(module):
    for name in module.__all__:
        ours, theirs = (
            inspect.signature(getattr(source, name)).parameters for source in (module, real(module))
        )
        assert [(p.name, p.default) for p in ours.values()] == [(p.name, p.default) for p in theirs.values()]


@pytest.mark.parametrize(
    "options", [{}, {"wt": WT}, {"h": 0.25, "wt": WT / WT.sum()}], ids=["defaults", "wt", "h"]
)
@pytest.mark.parametrize(
    ("module", "data", "name"),
    [
        pytest.param(EucSCMS, data, name, id=f"{name}-{data.shape[1]}")
        for name in EucSCMS.__all__
        for data in (PLANE, HELIX)
    ]
    + [pytest.param(DirSCMS, RING, name, id=name) for name in DirSCMS.__all__],
)
def test_sconce_agrees_paths_included(module, data, name, options):
    assert_same(module, name, data, **options)


@pytest.mark.parametrize(
    ("module", "data", "name", "options"),
    [
        (EucSCMS, HELIX, "SCMS", {"d": 2, "stop_cri": "pts_diff"}),
        (EucSCMS, HELIX, "SCMSLog", {"d": 0, "stop_cri": "pts_diff", "eps": 1e-3}),
        (DirSCMS, RING, "DirSCMS", {"stop_cri": "pts_diff", "eps": 1e-4}),
        (DirSCMS, RING, "DirSCMSLog", {"d": 0, "stop_cri": "pts_diff", "h": 0.1}),
        (DirSCMS, RING, "DirMS", {"diff_method": "mean", "h": 0.1}),
    ],
)
def test_sconces_stopping_rules_agree(module, data, name, options):
    assert_same(module, name, data, **options)


# pytest.warns raises sconce's own warnings again, without the module that pyproject.toml filters by.
@pytest.mark.filterwarnings("ignore::numpy.exceptions.ComplexWarning")
@pytest.mark.parametrize("max_iter", [2, 3, 11])
@pytest.mark.parametrize(
    ("module", "data", "name"),
    [(EucSCMS, PLANE, "SCMSLog"), (DirSCMS, RING, "DirMS"), (DirSCMS, RING, "DirSCMS")],
)
def test_sconces_cap_on_iterations_agrees_and_warns(module, data, name, max_iter):
    with pytest.warns(UserWarning, match="had not converged"):
        assert_same(module, name, data, max_iter=max_iter)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: DirSCMS.DirKDE(np.eye(4), np.eye(4), 0.3), "ordinary sphere"),
        (lambda: DirSCMS.DirSCMSLog(RING, 2 * RING, h=0.3), "unit vectors"),
        (lambda: EucSCMS.SCMS(PLANE, PLANE, stop_cri="other"), "stop_cri"),
        (lambda: EucSCMS.KDE(PLANE, PLANE, wt=-WT), "wt must not be negative"),
        (lambda: crispy.find_ridge(HELIX[..., None], HELIX[..., None], f_h=2), "f_h=2"),
        (lambda: crispy.find_ridge(HELIX, HELIX), r"\(n, D, 1\)"),
        (lambda: dredge.filaments(HELIX), "2 columns"),
    ],
)
def test_what_cannot_be_honoured_is_an_error(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


@pytest.mark.parametrize("data", [PLANE, HELIX], ids=["2-D", "3-D"])
@pytest.mark.parametrize(
    "options", [{"converge_frac": 100}, {"converge_frac": 100, "maxT": 5}, {"converge_frac": 50}]
)
@pytest.mark.parametrize("f_h", [5, 6])
def test_crispy_agrees_to_single_precision(data, options, f_h, monkeypatch):
    arguments = data[..., None], data[:41, :, None], data.shape[1], 0.4
    options = {"eps": 1e-2, "weights": WT, "ncpu": 1, "f_h": f_h, **options}
    if f_h == 5:  # crispy drops a sample for good once no walker is near it, which shows at this cut-off
        weigh = real(crispy).wgauss_n_filtered_points_multiproc
        samples, weights = arguments[0].astype(np.float32), WT.astype(np.float32)
        monkeypatch.setattr(
            real(crispy),
            "wgauss_n_filtered_points_multiproc",
            lambda _, walkers, h, __, **rest: weigh(samples, walkers, h, weights, **rest),
        )
    for ours, theirs in zip(
        crispy.find_ridge(*arguments, **options), real(crispy).find_ridge(*arguments, **options), strict=True
    ):
        assert (ours.shape, ours.dtype) == (theirs.shape, theirs.dtype)
        np.testing.assert_allclose(ours, theirs, rtol=0, atol=1e-5)


def test_crispys_image_pipeline_runs_on_top(monkeypatch):
    pipeline = pytest.importorskip("crispy.image_ridge_find")
    row, column = np.indices((30, 40))
    image = np.exp(-((row - 15 - 4 * np.sin(column / 7)) ** 2) / 8) * (1 + column / 20)
    options = {"h": 1.5, "thres": 0.2, "ncpu": 1, "converge_frac": 100}
    with warnings.catch_warnings(action="ignore"):  # crispy's own use of scikit-image
        theirs = pipeline.run(image, **options)[0]
        monkeypatch.setattr(pipeline, "scms_mul", crispy)
        ours = pipeline.run(image, **options)[0]
    assert len(ours) > 100
    np.testing.assert_allclose(ours, theirs, rtol=0, atol=1e-4)


def test_dredge_gives_points_on_the_true_ridge():
    ridge = dredge.filaments(PLANE, bandwidth=0.4)
    assert len(ridge) > 10_000
    for point in ridge[::500]:
        expected = reference.kde_geometry(point, PLANE, 0.4, 1)
        assert np.linalg.norm(expected.xi) < 1e-5 / 0.4
        assert expected.stability < 0
    densest = dredge.filaments(PLANE, bandwidth=0.4, percentage=10)
    assert len(densest) == pytest.approx(len(ridge) / 10, abs=2)
    assert sr.KDE(PLANE, 0.4)(densest).min() > np.quantile(sr.KDE(PLANE, 0.4)(ridge), 0.89)


def test_dredges_default_bandwidth_is_the_same(capsys, monkeypatch):
    real(dredge)
    source = importlib.import_module("dredge.dredge")
    monkeypatch.setattr(source, "mesh_generation", lambda points: points[:20].copy())
    points = PLANE / 20 + [41.8, -87.6]
    source.filaments(points, neighbors=20, convergence=1e3)
    bandwidth = float(capsys.readouterr().out.split("bandwidth:")[1].split()[0])
    assert dredge._neighbour_distance(points, 20) == pytest.approx(bandwidth, abs=1e-6)
