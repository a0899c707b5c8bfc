"""What each release offered is still offered. Cases are added here, and never changed or removed."""

import ast
import json
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import tifffile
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
    line = np.exp(-((np.indices((60, 80))[0] - 30.3) ** 2) / 8)
    tifffile.imwrite("film.tif", np.float32([[line, -line]] * 2), imagej=True, metadata={"axes": "TCYX"})
    tifffile.imwrite("mask.tif", np.ones(line.shape, "u1"))
    depths = np.random.default_rng(0).normal(100, 5, len(ring))
    pd.DataFrame(ring, columns=["a", "b"]).assign(c=depths).to_csv("three.csv", index=False)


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
POINTS = "curve position density width error bridged significance"
PER_CURVE = "curve length closed width mass significance"
# From c47d3c4 on, a table may gain columns after those that it had.
GROWING = {
    "ridge two.csv --metric 1,2": f"a b {CURVES}",
    "ridge three.csv --lon a --lat b --z c --z-unit 25 --bandwidth 0.3": f"a b c {CURVES}",
    "filaments --demo": f"x y {POINTS}",
    "filaments two.csv --per point --false-alarms 0.1 --min-length 1 --threads 1": f"a b {POINTS}",
    "filaments two.csv --per curve --bandwidth 0.2,0.3 --boxsize 10": PER_CURVE,
    "filaments two.xlsx --sheet ring --metric standardize": f"a b {POINTS}",
    "filaments four.csv --columns 1-2 --weights w": f"a b {POINTS}",
    "filaments four.csv --lon a --lat b": f"a b {POINTS}",
    "filaments three.csv --lon a --lat b --depth c": f"a b c {POINTS}",
    "filaments three.csv --lon a --lat b --radius c --false-alarms 5": f"a b c {POINTS}",
    "filaments film.tif --channel 0 --time 1 --spacing 2,2": f"row column {POINTS}",
    "filaments film.tif --channel 1 --time 0 --dark --mask mask.tif": f"row column {POINTS}",
}


@pytest.mark.usefixtures("files")
@pytest.mark.parametrize("command", COMMANDS)
def test_the_flags_give_the_columns_that_they_gave(cli, command):
    table = read_csv(cli(*command.split()).out)
    assert list(table) == COMMANDS[command].split()
    assert len(table) > 0


@pytest.mark.usefixtures("files")
@pytest.mark.parametrize("command", GROWING)
def test_the_flags_give_first_the_columns_that_they_gave(cli, command):
    header, *rows = cli(*command.split()).out.splitlines()
    expected = GROWING[command].split()
    assert header.split(",")[: len(expected)] == expected
    assert rows


@pytest.mark.usefixtures("files")
def test_filaments_keep_their_tables_their_graph_and_their_exports():
    found = sr.find_filaments(np.load("ring.npy"))
    assert list(found.to_dataframe())[:9] == f"x y {POINTS}".split()
    assert list(found.to_dataframe("curve"))[:6] == PER_CURVE.split()
    graph = found.to_networkx()
    assert "point" in graph.nodes[0]
    assert graph.edges[0, 0, 0].keys() >= {"curve", "points", "length", "width"}
    properties = found.to_geojson()["features"][0]["properties"]
    assert list(properties)[:7] == ["curve", "length", "closed", "ends", "width", "mass", "significance"]
    starts = {"csv": "x,y,", "tsv": "x\ty\t", "geojson": "{", "vtk": "# vtk", "ply": "ply", "swc": "#"}
    for suffix, start in starts.items():
        found.save(f"out.{suffix}")
        assert Path(f"out.{suffix}").read_bytes().startswith(start.encode())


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
def test_programs_against_the_installed_header_build_and_run(tmp_path):
    configure = ["cmake", "-S", HERE / "program", "-B", tmp_path, f"-Dstableridge_DIR={sr.get_cmake_dir()}"]
    subprocess.run(configure, check=True)
    subprocess.run(["cmake", "--build", tmp_path], check=True)
    answers, refusal = subprocess.check_output([tmp_path / "99258cc"], text=True).splitlines()
    # Smoothing by h shrinks the unit circle by about h²/2.
    assert list(map(float, answers.split())) == [1, pytest.approx(2 * np.pi * 0.98, rel=0.005), 2, 1, 0]
    assert "bandwidth" in refusal
    answers, refusal = subprocess.check_output([tmp_path / "c47d3c4"], text=True).splitlines()
    assert list(map(float, answers.split())) == pytest.approx([1, 1, 1, 2 * np.pi, 1000, 1, 0, 2, 0], rel=0.1)
    assert "false_alarms" in refusal
