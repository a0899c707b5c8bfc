import json
import os
import signal
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from PIL import Image

import stableridge as sr
from helpers import read_csv, real_data

POINTS = sr.datasets.noisy_spiral(600, turns=1, seed=0)
COMMAND = [sys.executable, "-m", "stableridge"]
posix = pytest.mark.skipif(os.name != "posix", reason="needs signals, links and pipes")


@pytest.fixture
def table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    frame = pd.DataFrame(POINTS, columns=["longitude", "latitude"]).assign(
        depth=1.5, mag=1 + POINTS[:, 0] ** 2
    )
    frame.to_csv("in.csv", index=False)
    return frame


XY = ["in.csv", "--columns", "longitude,latitude"]


@pytest.mark.parametrize(
    ("flags", "call"),
    [
        ("", lambda t: sr.find_ridge(t.iloc[:, :2])),
        (
            "--bandwidth 0.2 --weights mag --trim 0.2",
            lambda t: sr.find_ridge(t.iloc[:, :2], bandwidth=0.2, weights=t.mag, trim=0.2),
        ),
        ("--dim 0 --min-density 0.2 --threads 1", lambda t: sr.find_ridge(t.iloc[:, :2], 0, min_density=0.2)),
        (
            "--boxsize 3,inf --min-length 1",
            lambda t: sr.find_ridge(sr.KDE(t.iloc[:, :2], boxsize=[3, np.inf]), min_length=1),
        ),
    ],
)
def test_the_table_reads_back_as_the_librarys_result(cli, table, flags, call):
    out, err = cli(*XY, *flags.split())
    pd.testing.assert_frame_equal(read_csv(out), call(table).to_dataframe(), check_exact=True)
    assert "--lon longitude --lat latitude" in err


def test_the_sphere_writes_geojson_and_a_picture(cli, table, tmp_path):
    out, err = cli(
        "in.csv", "--lon", "longitude", "--lat", "latitude", "-o", "out.geojson", "--plot", "out.png"
    )
    expected = sr.find_ridge(sr.SphericalKDE(lon=table.longitude, lat=table.latitude)).to_geojson()
    assert json.loads((tmp_path / "out.geojson").read_text()) == expected
    assert (out, "plane" in err) == ("", False)
    with Image.open("out.png") as picture:
        assert (np.asarray(picture)[..., :3] == (209, 38, 31)).all(axis=-1).sum() > 500
    assert sorted(os.listdir()) == ["in.csv", "out.geojson", "out.png"]


def test_the_demo_finds_a_web(cli):
    assert read_csv(cli("--demo")[0]).curve.nunique() > 1


def test_the_earthquakes_give_long_curves(cli):
    out, _ = cli(real_data("earthquakes_usgs.csv"), "--columns", "longitude,latitude", "--bandwidth", "2")
    assert read_csv(out).position.max() > 60


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "give a FILE"),
        (["absent.csv"], "absent.csv: No such file"),
        (["in.csv", "--columns", "x,y"], "no column 'x'; the columns are longitude"),
        (["in.csv", "--columns", "mag,4"], "twice"),
        (["in.csv", "--lon", "longitude"], "go together"),
        (["in.csv", "--demo"], "not both"),
        (["in.csv", "--hdu", "1"], "applies to FITS"),
        (["in.csv", "--image", "--bandwidth", "silverman"], "is a rule for points"),
        (["in.csv", "--colour"], "unrecognized"),
        (["in.csv", "--columns", "3,4", "--bandwidth", "-1"], "bandwidth must be positive"),
        (["in.csv", "--columns", "3,4", "--bandwidth", "wide"], "'wide' is not a number"),
        (["in.csv", "--columns", "3,4", "--weights", "latitude"], "is negative"),
        (["in.csv", "--columns", "3,4", "--dim", "2"], "needs 3 or more columns"),
        (["in.csv", "--columns", "1-4", "-o", "out.geojson"], "2 or 3 coordinates"),
        # Without --columns the input is ambiguous, so these are refused before it is read.
        (["in.csv", "-o", "./in.csv"], "is the input"),
        (["in.csv", "-o", "absent/out.csv"], "folder does not exist"),
        (["in.csv", "-o", "."], "is a folder"),
        (["in.csv", "-o", "out.xlsx"], "not .xlsx"),
        (["in.csv", "--plot", "out.bmpx"], "must end in"),
    ],
)
def test_bad_input_gets_one_line_and_writes_nothing(refusal, table, arguments, cause):
    assert cause in refusal(*arguments)
    assert os.listdir() == ["in.csv"]


@posix
@pytest.mark.parametrize("link", [os.link, os.symlink])
def test_a_link_to_the_input_is_not_overwritten(refusal, table, link):
    link("in.csv", "other.csv")
    assert "is the input" in refusal(*XY, "-o", "other.csv")


def test_a_failed_write_leaves_the_old_file(cli, table, tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "out.csv").write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    assert "cannot write out.csv: No space" in cli(*XY, "-o", "out.csv", code=2)[1]
    assert (tmp_path / "out.csv").read_text() == "old"
    assert sorted(os.listdir()) == ["in.csv", "out.csv"]


def test_names_are_written_as_text(cli, table):
    table.iloc[:, :2].set_axis(["=SUM(A1,2)", "$\\bad{"], axis=1).to_csv("in.csv", index=False)
    assert list(read_csv(cli("in.csv", "--plot", "out.svg")[0]))[:2] == ["'=SUM(A1,2)", "$\\bad{"]


@posix
def test_standard_input_and_a_closed_pipe(table):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as closed:
        text = table.iloc[:, :2].to_csv(index=False, header=False).encode()
        done = subprocess.run(
            [*COMMAND, "ridge", "-"], input=text, stdout=closed, stderr=subprocess.PIPE, timeout=60
        )
    assert (done.returncode, done.stderr) == (141, b"")


@posix
def test_ctrl_c_ends_quietly(table):
    pipes = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE}
    restore = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731
    with subprocess.Popen([*COMMAND, "ridge", "-", "-o", "out.csv"], preexec_fn=restore, **pipes) as process:
        process.stdin.write(b"1,2\n" * 500_000)  # more than a pipe holds, so the command has begun to read
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=60)[1] == b""
    assert process.returncode == 130
    assert os.listdir() == ["in.csv"]


def test_a_negative_floor_may_have_an_exponent(cli, tmp_path):
    np.save(tmp_path / "line.npy", np.eye(30) - 1)
    _, err = cli(tmp_path / "line.npy", "--image", "--bandwidth", 2, "--min-density", "-9e-1")
    assert "floor -0.9" in err


@pytest.mark.parametrize("where", ["stableridge._io.tables.field.KDE", "stableridge._io.tables.text.as_utf8"])
def test_a_fault_of_our_own_is_not_called_bad_input(cli, tmp_path, monkeypatch, where):
    np.savetxt(tmp_path / "a.txt", POINTS)
    monkeypatch.setattr(where, None)
    with pytest.raises(TypeError, match="not callable"):
        cli(tmp_path / "a.txt")


@pytest.mark.parametrize("dtype", [complex, "U3", "M8[s]"])
def test_pixels_that_are_no_real_numbers_are_bad_input(refusal, tmp_path, dtype):
    np.save(tmp_path / "a.npy", np.zeros((9, 9), dtype))
    assert "real numbers" in refusal(tmp_path / "a.npy", "--image", "--bandwidth", 2)
