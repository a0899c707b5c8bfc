"""The public surface. A name or an argument here is kept for good."""

import dataclasses
import inspect
import re
from pathlib import Path

import pytest

import stableridge as sr
import stableridge.dask
from helpers import ROOT
from stableridge.sklearn import DensityRidge

SCMS = (
    "field, starts, dim=1, *, log=None, step='auto', tol=None, max_iter=1000, paths=False, "
    "progress=None, threads=None"
)
SIGNATURES = {
    sr.find_ridge: "data, dim=1, *, bandwidth=None, weights=None, log=None, trim=None, min_density=None, "
    "min_length=None, starts=None, domain=None, threads=None, progress=None",
    sr.KDE: "data, bandwidth=None, *, weights=None, kernel='gaussian', boxsize=None, method='auto', "
    "accuracy=1e-06, threads=None",
    sr.SphericalKDE: "*, lon, lat, bandwidth=None, weights=None, method='auto', accuracy=1e-06, threads=None",
    sr.Image: "array, bandwidth, *, spacing=None",
    sr.GaussianMixture: "means, covariances, weights=None",
    sr.Polynomial: "terms, *, scale=1.0",
    sr.CallableField: "derivatives, ndim, scale",
    sr.Box: "low, high",
    sr.Shell: "center, inner, outer",
    sr.Field.derivatives: "self, x, order=2, *, log=False, threads=None",
    sr.Ridge.project: "self, x, *, threads=None",
    sr.Ridge.uncertainty: "self, resamples=100, seed=0, *, threads=None, progress=None",
    sr.Ridge.plot: "self, ax=None",
    sr.geometry: "field, x, dim=1, *, log=None, threads=None",
    sr.scms: SCMS,
    stableridge.dask.scms: SCMS + ", client=None",
    sr.flow: "field, starts, dim=1, *, log=None, time=None, tol=None, rtol=1e-09, paths=False, threads=None",
    sr.equilibria: "field, starts, dim=1, *, log=None, threads=None",
    sr.hausdorff: "a, b, *, threads=None",
    sr.theory.regularity: "field, domain, dim=1, *, log=None, spacing=None, kappa=None, threads=None",
    sr.theory.boundary: "field, ridge_points, epsilon, dim=1, *, log=None, threads=None",
    sr.theory.bandwidth_rate: "n, d, delta=0.1",
    sr.datasets.noisy_circle: "n, radius=2.0, noise=0.5, seed=None",
    sr.datasets.noisy_spiral: "n, turns=2.0, noise=0.1, seed=None",
    sr.datasets.noisy_helix: "n, turns=2.0, noise=0.1, seed=None, *, ndim=3",
    sr.datasets.branching_web: "n, nodes=16, noise=0.1, seed=None, *, ndim=2",
    sr.datasets.circle_density: "radius=2.0, noise=0.5",
    DensityRidge: "dim=1, *, bandwidth=None, max_iter=1000",
}
FIELDS = {
    sr.Ridge: "points density log_density stability tangents dim bandwidth min_density field "
    "curves junctions",
    sr.Curve: "points density length closed ends",
    sr.Junction: "point curves",
    sr.Projection: "points distance curve position",
    sr.Solution: "points residual stability status iterations evaluations arc_length paths",
    sr.Equilibria: "points found static stable",
    sr.Geometry: "value gradient hessian eigenvalues eigenvectors eigengap projector xi jacobian "
    "jacobian_eigenvalues stability concave attracting",
    sr.theory.Regularity: "eta gamma kappa L M d_boundary regular failure where",
}


@pytest.mark.parametrize("call", SIGNATURES, ids=lambda call: call.__qualname__)
def test_a_signature_is_as_promised(call):
    bare = [p.replace(annotation=p.empty) for p in inspect.signature(call).parameters.values()]
    assert str(inspect.Signature(bare)) == f"({SIGNATURES[call]})"


@pytest.mark.parametrize("result", FIELDS)
def test_a_result_is_frozen_and_has_its_fields(result):
    assert [f.name for f in dataclasses.fields(result) if f.name[0] != "_"] == FIELDS[result].split()
    assert result.__dataclass_params__.frozen


def test_the_statuses_count_from_zero():
    assert [sr.Status(i).name for i in range(5)] == [
        "STABLE",
        "UNSTABLE",
        "MAX_ITER",
        "DEGENERATE",
        "OUTSIDE",
    ]


def test_the_reference_documents_every_public_name():
    words = set(re.findall(r"\w+", (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")))
    assert {name for name in vars(sr) if name[0] != "_"} <= {*sr.__all__, "compat", "dask", "sklearn"}
    for module in (sr, sr.theory, sr.datasets):
        for name in module.__all__:
            value = getattr(module, name)
            members = [*vars(value), *FIELDS.get(value, "").split()] if isinstance(value, type) else []
            assert {name, *(member for member in members if member[0] != "_")} <= words


def test_the_package_ships_its_types_and_says_how_it_was_built(capsys):
    assert all((Path(sr.__file__).parent / name).exists() for name in ("py.typed", "_core.pyi"))
    sr.show_config()
    assert re.fullmatch(
        r"compiler: .+\ninstruction set: (baseline|avx2|avx512)\nthreads: \d+ .*\n", capsys.readouterr().out
    )
