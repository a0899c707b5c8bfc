"""What each release offered is still offered. Cases are added here, and never changed or removed."""

import ast
import json
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from astropy.io import fits

import stableridge as sr
from helpers import read_csv
from released import surface

HERE = Path(__file__).parent
PROMISED = [line for file in sorted(HERE.glob("*.txt")) for line in file.read_text().splitlines()]


def parameters(signature):
    """The positional names in order, and every name's default, or None where it is required."""
    given = ast.parse(f"def f({signature.replace('<factory>', '...')}: pass").body[0].args
    defaults = [None] * (len(given.args) - len(given.defaults)) + given.defaults + given.kw_defaults
    named = zip(given.args + given.kwonlyargs, defaults, strict=True)
    return [a.arg for a in given.args], {a.arg: default and ast.unparse(default) for a, default in named}


def test_every_name_takes_the_arguments_that_it_took():
    offered = dict(line.partition("(")[::2] for line in surface.lines())
    assert len(PROMISED) > 150
    for name, _, signature in (line.partition("(") for line in PROMISED):
        assert name in offered
        if signature:
            (old_order, old), (order, new) = parameters(signature), parameters(offered[name])
            assert order[: len(old_order)] == old_order, name
            assert all(key in new and old[key] in (None, new[key]) for key in old), name
            assert all(new[key] is not None for key in new.keys() - old.keys()), name


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ring = sr.datasets.noisy_circle(600, noise=0.2, seed=0) + 5
    pd.DataFrame(ring, columns=["a", "b"]).to_csv("two.csv", index=False)
    pd.DataFrame(ring, columns=["a", "b"]).assign(w=2.0, v=0.5).to_csv("four.csv", index=False)
    pd.DataFrame(ring, columns=["a", "b"]).to_excel("two.xlsx", sheet_name="ring", index=False)
    np.save("ring.npy", ring)
    np.save("pixels.npy", np.eye(40))
    fits.writeto("pixels.fits", np.eye(40))


CURVES = "density stability curve position"
COMMANDS = {
    "--demo": f"x y {CURVES}",
    "two.csv": f"a b {CURVES}",
    "ring.npy --bandwidth silverman --threads 1": f"x y {CURVES}",
    "two.csv --dim 0 --bandwidth auto": "a b density stability",
    "two.csv --bandwidth 0.3 --trim 0.01 --min-length 1 --boxsize 10": f"a b {CURVES}",
    "two.csv --min-density 1e-3 --boxsize 10,inf -o -": f"a b {CURVES}",
    "four.csv --columns b,1 --weights w": f"b a {CURVES}",
    "four.csv --lon a --lat b": f"a b {CURVES}",
    "two.xlsx --sheet ring": f"a b {CURVES}",
    "pixels.npy --image --bandwidth 2": f"row column {CURVES}",
    "pixels.fits --hdu 0 --bandwidth 2": f"row column {CURVES}",
}


@pytest.mark.usefixtures("files")
@pytest.mark.parametrize("command", COMMANDS)
def test_the_flags_give_the_columns_that_they_gave(cli, command):
    table = read_csv(cli(*command.split()).out)
    assert list(table) == COMMANDS[command].split()
    assert len(table) > 0


@pytest.mark.usefixtures("files")
def test_the_output_flags_write_what_they_wrote(cli):
    cli("two.csv", "-o", "out.tsv", "--plot", "out.png")
    cli("two.csv", "--output", "out.geojson")
    assert Path("out.tsv").read_text().startswith("a\tb\tdensity\tstability\tcurve\tposition\n")
    assert Path("out.png").read_bytes().startswith(b"\x89PNG")
    properties = json.loads(Path("out.geojson").read_text())["features"][0]["properties"]
    assert list(properties) == ["curve", "length", "closed", "ends"]
    for flag in ("--version", "--help", "-h"):
        with pytest.raises(SystemExit, match="0"):
            cli(flag)


@pytest.mark.skipif(not (shutil.which("cmake") and shutil.which("c++")), reason="needs CMake and a compiler")
def test_a_program_against_the_installed_header_builds_and_runs(tmp_path):
    configure = ["cmake", "-S", HERE / "program", "-B", tmp_path, f"-Dstableridge_DIR={sr.get_cmake_dir()}"]
    subprocess.run(configure, check=True)
    subprocess.run(["cmake", "--build", tmp_path], check=True)
    answers, refusal = subprocess.check_output([tmp_path / "99258cc"], text=True).splitlines()
    # Smoothing by h shrinks the unit circle by about h²/2.
    assert list(map(float, answers.split())) == [1, pytest.approx(2 * np.pi * 0.98, rel=0.005), 2, 1, 0]
    assert "bandwidth" in refusal
