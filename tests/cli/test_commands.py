"""The two commands, and how a first word is understood."""

import json
import os

import meshio
import numpy as np
import pandas as pd
import pytest
import tifffile

import stableridge as sr
from helpers import read_csv
from stableridge._cli import main

RING = sr.datasets.noisy_circle(1500, noise=0.2, seed=0)


@pytest.fixture(autouse=True)
def table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    frame = pd.DataFrame(RING, columns=["a", "b"])
    frame.to_csv("in.csv", index=False)
    frame.assign(w=2 + RING[:, 0] ** 2, v=RING[:, 1] ** 3).to_csv("wide.csv", index=False)
    return frame


@pytest.mark.parametrize(
    ("word", "hint"), [("in.csv", "filaments, ridge or train"), ("filament", "did you mean filaments?")]
)
def test_a_command_must_be_named(capfd, word, hint):
    assert main([word]) == 2
    assert hint in capfd.readouterr().err


def test_csv_is_not_written_under_the_name_of_another_format(cli, refusal):
    assert "not .shp" in refusal("ridge", "in.csv", "-o", "out.shp")
    assert "only the filaments of an image" in refusal("filaments", "in.csv", "-o", "out.tif")
    cli("ridge", "in.csv", "-o", "out.txt")
    assert list(pd.read_csv("out.txt"))[:2] == ["a", "b"]


def test_the_help_presents_filaments_first_and_each_command_has_its_own(cli, capfd):
    def help_of(*words):
        with pytest.raises(SystemExit, match="0"):
            cli(*words, "--help")
        return capfd.readouterr().out

    assert "commands:\n  filaments" in help_of()
    for words, expected in [
        (["train"], (False, False)),
        (["filaments"], (True, False)),
        (["ridge"], (False, True)),
    ]:
        text = help_of(*words)
        assert ("--false-alarms" in text, "--trim" in text) == expected


@pytest.mark.parametrize(
    ("words", "call"),
    [
        ("in.csv", lambda t: sr.find_filaments(t).to_dataframe()),
        (
            "in.csv --bandwidth 0.2,0.3 --false-alarms 2 --min-length 1 --per curve --threads 1",
            lambda t: sr.find_filaments(t, bandwidths=[0.2, 0.3], false_alarms=2, min_length=1).to_dataframe(
                "curve"
            ),
        ),
        (
            "wide.csv --columns a,b --weights w --bandwidth 0.25 --per point",
            lambda t: sr.find_filaments(t, bandwidths=0.25, weights=2 + t.a**2).to_dataframe(),
        ),
        ("in.csv --boxsize 8", lambda t: sr.find_filaments(sr.KDE(t, boxsize=8)).to_dataframe()),
        (
            "in.csv --lon a --lat b --per curve",
            lambda t: sr.find_filaments(sr.SphericalKDE(lon=t.a, lat=t.b)).to_dataframe("curve"),
        ),
    ],
)
def test_filaments_gives_the_librarys_result(cli, table, words, call):
    out, err = cli("filaments", *words.split())
    pd.testing.assert_frame_equal(read_csv(out), call(table), check_exact=True)
    assert "filaments: 1," in err


def test_the_filaments_demo_finds_a_web_and_draws_it(cli, tmp_path):
    cli("filaments", "--demo", "-o", "out.geojson", "--plot", "out.png")
    assert len(json.loads((tmp_path / "out.geojson").read_text())["features"]) > 1
    assert (tmp_path / "out.png").read_bytes().startswith(b"\x89PNG")


def test_finding_no_filaments_is_a_success(cli):
    np.save("noise.npy", np.random.default_rng(0).random((500, 2)))
    out, err = cli("filaments", "noise.npy", "--false-alarms", "1e-6", "--plot", "out.png")
    assert (out.count("\n"), err.count("\n")) == (1, 1)
    assert "no filaments" in err
    assert "candidate" in err


@pytest.mark.parametrize("command", ["ridge", "filaments"])
@pytest.mark.parametrize("suffix", [".vtk", ".ply", ".swc"])
def test_both_commands_write_meshes_and_trees(cli, command, suffix):
    cli(command, "in.csv", "--bandwidth", 0.3, "-o", "out" + suffix)
    points = np.loadtxt("out.swc")[:, 2:5] if suffix == ".swc" else meshio.read("out" + suffix).points
    assert len(points) > 50
    np.testing.assert_allclose(np.linalg.norm(points, axis=1), 2, atol=0.15)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("filaments", "give a FILE"),
        ("ridge --dim 0", "give a FILE"),
        ("filaments in.csv --demo", "not both"),
        ("filaments in.csv --trim 0.1", "--trim belongs to stableridge ridge"),
        ("filaments --dim 1 in.csv", "--dim belongs to stableridge ridge"),
        ("in.csv --false-alarms=1", "--false-alarms belongs to stableridge filaments"),
        ("ridge in.csv --bandwidth 1,2", "not a number"),
        ("filaments in.csv --bandwidth 1,wide", "'1,wide' is not a length"),
        ("filaments in.csv --bandwidth 1,0", "--bandwidth must be positive"),
        ("filaments in.csv --false-alarms 0", "--false-alarms must be positive"),
        ("filaments in.csv --min-length -1", "--min-length must be"),
        ("filaments in.csv --per row", "invalid choice"),
        ("filaments in.csv --per curve -o out.vtk", "--per applies to CSV and TSV"),
        ("filaments in.csv --columns a", "2 or more columns"),
        ("filaments in.csv --image --columns a,b", "--columns applies to a table"),
        ("filaments in.csv -o in.csv", "is the input"),
        (
            "filaments wide.csv --columns 1-4 -o out.swc",
            "(.swc) holds points of 1, 2 or 3 coordinates, not 4",
        ),
        ("wide.csv --columns 1-4 -o out.ply", "(.ply) holds points of 1, 2 or 3 coordinates, not 4"),
    ],
)
def test_bad_words_get_one_line_and_write_nothing(refusal, words, cause):
    assert cause in refusal(*words.split())
    assert sorted(os.listdir()) == ["in.csv", "wide.csv"]


@pytest.mark.parametrize("flags", [[], ["--bandwidth", 1], ["--lon", "a", "--lat", "b"]])
@pytest.mark.parametrize(
    ("rows", "cause"), [("1,2,1", "only one sample"), ("1,2,1\n1,2,3\n5,6,0", "all samples are identical")]
)
def test_samples_at_one_place_are_refused(refusal, tmp_path, rows, cause, flags):
    (tmp_path / "same.csv").write_text(f"a,b,w\n{rows}\n")
    error = refusal("filaments", "same.csv", "--weights", "w", *flags)
    assert cause in error
    assert "bandwidth" not in error


def test_our_own_geojson_is_refused_as_lines(cli, refusal):
    cli("filaments", "in.csv", "-o", "out.geojson")
    assert "holds lines" in refusal("filaments", "out.geojson")


def test_the_summary_of_filaments_names_degrees_and_bright_lines(cli):
    assert "lengths in degrees" in cli("filaments", "in.csv", "--lon", "a", "--lat", "b").err
    line = np.exp(-((np.indices((40, 60))[0] - 20) ** 2) / 8)
    np.save("bright.npy", line)
    np.save("dark.npy", -line)
    assert "--dark finds dark ones" in cli("filaments", "bright.npy", "--image").err
    assert "--dark" not in cli("filaments", "dark.npy", "--image", "--dark").err


@pytest.mark.parametrize(("spacing", "warned"), [("0.4,0.4,1", True), ("1,0.4,0.4", False), ("1", False)])
def test_a_spacing_in_the_order_x_y_z_gets_a_warning(cli, spacing, warned):
    stack = np.random.default_rng(0).poisson(20, (8, 20, 20)).astype(np.uint16)
    tifffile.imwrite(
        "z.tif", stack, imagej=True, resolution=(2.5, 2.5), metadata={"spacing": 1, "axes": "ZYX"}
    )
    assert ("backwards" in cli("filaments", "z.tif", "--spacing", spacing).err) == warned


@pytest.mark.parametrize("shape", [(120, 130), (10, 20, 30)])
def test_pixels_given_as_samples_are_pointed_to_image(shape):
    with pytest.raises(ValueError, match=r"pass Image\(array\)"):
        sr.find_filaments(np.zeros(shape))
