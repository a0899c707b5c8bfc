"""The public surface is deliberate, and documented. tests/released pins what is kept for good."""

import dataclasses
import re
from pathlib import Path

import pytest

import stableridge as sr
import stableridge.dask
from helpers import ROOT

FIELDS = {
    sr.Ridge: "points density log_density stability tangents dim bandwidth min_density field "
    "curves junctions faces area",
    sr.Curve: "points density length closed ends",
    sr.Filaments: "curves junctions points field bandwidths",
    sr.Filament: "points density length closed ends significance widths width mass errors bandwidths bridged",
    sr.Junction: "point curves",
    sr.Projection: "points distance curve position",
    sr.Solution: "points residual stability status iterations evaluations arc_length paths",
    sr.Equilibria: "points found static stable",
    sr.Geometry: "value gradient hessian eigenvalues eigenvectors eigengap projector xi jacobian "
    "jacobian_eigenvalues stability concave attracting",
    sr.theory.Regularity: "eta gamma kappa L M d_boundary regular failure where",
}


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
