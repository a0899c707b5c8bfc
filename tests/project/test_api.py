"""The public surface is deliberate, and documented."""

import dataclasses
import re
from pathlib import Path

import pytest

import stableridge as sr
import stableridge.dask
import stableridge.sklearn
from helpers import ROOT

FIELDS = {
    sr.Ridge: "points density log_density stability tangents dim bandwidth min_density field "
    "curves junctions faces area",
    sr.Curve: "points density length closed ends",
    sr.Filament: "points density length closed ends significance widths width mass errors bandwidths bridged "
    "contrast label",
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


def test_nothing_else_is_public():
    assert {name for name in vars(sr) if name[0] != "_"} <= {*sr.__all__, "compat", "dask", "sklearn"}


@pytest.mark.parametrize("module", [sr, sr.theory, sr.datasets, sr.dask, stableridge.sklearn])
def test_the_reference_lists_every_public_name(module):
    page = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
    listed = {name.removeprefix("stableridge.") for name in re.findall(r"`([\w.]+)`", page)}
    names = {f"{module.__name__}.{name}".removeprefix("stableridge.") for name in module.__all__}
    assert names - {"datasets", "theory"} <= listed
    assert (ROOT / "docs" / "api" / f"{module.__name__.split('.')[-1]}.rst").exists()


@pytest.mark.parametrize("result", FIELDS)
def test_a_results_docstring_describes_its_fields(result):
    docstrings = " ".join(base.__doc__ or "" for base in result.__mro__)
    entries = re.findall(r"^ *(\w+(?:, \w+)*) : ", docstrings, re.MULTILINE)
    assert set(FIELDS[result].split()) <= set(", ".join(entries).split(", "))


def test_the_package_ships_its_types_and_says_how_it_was_built(capsys):
    assert all((Path(sr.__file__).parent / name).exists() for name in ("py.typed", "_core.pyi"))
    sr.show_config()
    assert re.fullmatch(
        r"compiler: .+\ninstruction set: (baseline|avx2|avx512)\nthreads: \d+ .*\n", capsys.readouterr().out
    )
