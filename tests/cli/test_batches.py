"""Several files, or the frames of a series, in one command."""

import io
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import tifffile

from stableridge._cli import workers

ROW = np.indices((60, 80))[0]


def lines(count):
    return np.float32(sum((np.exp(-((ROW - 10.3 - 13 * i) ** 2) / 4) for i in range(count)), 0 * ROW))


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for count in range(5):
        tifffile.imwrite(f"{count}.tif", lines(count))
    tifffile.imwrite(
        "film.tif", np.stack([lines(2), lines(1), lines(3)]), imagej=True, metadata={"axes": "TYX"}
    )
    return [f"{count}.tif" for count in range(5)]


def table(text):
    return pd.read_csv(io.StringIO(text))


@pytest.mark.parametrize("threads", [1, 2])
def test_files_give_one_table_in_their_order_and_a_file_each(cli, files, threads):
    words = ["--per", "network", "--threads", threads]
    rows = table(cli("filaments", *files[:2], *words, *files[2:], "--plot", "{name}.png").out)
    assert rows.iloc[:, :2].to_dict("list") == {"file": files, "curves": [0, 1, 2, 3, 4]}
    pd.testing.assert_frame_equal(
        rows.iloc[3:4, 1:].reset_index(drop=True), table(cli("filaments", "3.tif", *words).out)
    )
    assert len(list(Path().glob("?.png"))) == 5


def test_each_frame_has_its_rows_or_its_file(cli):
    assert table(cli("filaments", "film.tif", "--time", "each", "--per", "curve").out)["time"].tolist() == [
        0,
        0,
        1,
        2,
        2,
        2,
    ]
    both = table(cli("filaments", "film.tif", "1.tif", "--time", "each", "--per", "network").out)
    assert (list(both)[:2], both["curves"].tolist()) == (["file", "time"], [2, 1, 3, 1])
    assert cli("filaments", "film.tif", "--time", "each", "-o", "{name}-{time}.tif").out == ""
    assert [tifffile.imread(f"film-{time}.tif").max() for time in range(3)] == [2, 1, 3]


def test_a_bad_file_loses_no_other(cli, files):
    Path("bad.tif").write_bytes(Path("1.tif").read_bytes()[:300])
    out, err = cli("filaments", "bad.tif", *files, "absent.tif", "--per", "network", code=2)
    assert table(out)["file"].tolist() == files
    assert sorted(line.split(": ")[2] for line in err.splitlines() if "error" in line) == [
        "absent.tif",
        "bad.tif",
    ]
    assert err.endswith("5 files: filaments: 10; failed: 2\n")


def test_files_with_other_coordinates_leave_cells_empty(cli):
    pd.DataFrame(np.random.default_rng(0).normal(size=(500, 2)) * [30, 0.5], columns=["a", "file"]).to_csv(
        "t.csv", index=False
    )
    rows = table(cli("filaments", "1.tif", "t.csv").out)
    assert rows["row"].isna().tolist() == rows["a"].notna().tolist()
    assert rows["filament_file"].iloc[-1] == "t.csv"


@pytest.mark.parametrize("name", ["=1+1.tif", "+a.tif", "@a.tif", "-a.tif", "\ta.tif", 'a,"b"\r=2.tif'])
def test_a_files_name_stays_text(cli, name):
    os.rename("2.tif", name)
    cli("filaments", "--per", "network", "-o", "out.csv", "--", "1.tif", name)
    assert pd.read_csv("out.csv")["file"].tolist() == ["1.tif", name if name[0] == "a" else "'" + name]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("1.tif 2.tif -o a.swc", "-o a.swc holds one result; put {name}"),
        ("1.tif 2.tif --plot a.png", "--plot a.png holds one result"),
        ("1.tif ./1.tif -o {name}.csv", "1.csv is another result's file"),
        ("1.tif 2.tif -o {name}.tif", "1.tif is the input"),
        ("film.tif --time each --plot {name}.png", "film.png is another result's file"),
        ("1.tif 2.tif -o {time}.csv", "needs --time each"),
        ("1.tif - ", "standard input can be read once"),
        ("1.tif --root 1,2,3", "--root needs a number for each of row, column"),
        ("1.tif --root 1,2 --per network", "--root applies to the tables of points"),
        ("1.tif --color width", "needs --plot"),
        ("1.tif --min-twig -1", "not a number from 0 up"),
    ],
)
def test_a_mistake_is_refused_before_the_work(refusal, words, cause):
    before = sorted(os.listdir())
    assert cause in refusal("filaments", *words.split())
    assert sorted(os.listdir()) == before


def test_the_flags_prune_and_root(cli):
    rows = table(
        cli(
            "filaments",
            "3.tif",
            "--parts",
            1,
            "--min-twig",
            2,
            "--root",
            "-1,0",
            "--plot",
            "a.png",
            "--color",
            "distance",
        ).out
    )
    np.testing.assert_allclose(rows["distance"], rows["column"].abs(), atol=0.01)
    assert "all were pruned" in cli("filaments", "3.tif", "--min-contrast", 2).err


def test_a_job_that_kills_its_process_loses_no_other():
    jobs = ["1", "__import__('os')._exit(1)", "3", "4", "5"]
    assert dict(workers.outcomes(eval, jobs, 2)) == {0: 1, 1: None, 2: 3, 3: 4, 4: 5}


@pytest.mark.skipif(sys.platform == "win32", reason="needs a process group")
@pytest.mark.parametrize("threads", ["1", "2"])
@pytest.mark.parametrize(("how", "earlier"), [(signal.SIGINT, False), (signal.SIGTERM, True)])
def test_a_stopped_batch_keeps_what_was_finished_and_any_earlier_table(how, earlier, threads):
    names = [f"copy{i}.tif" for i in range(300)]
    for name in names:
        os.link("2.tif", name)
    words = [
        "filaments",
        *names,
        "--per",
        "network",
        "-o",
        "all.csv",
        "--plot",
        "{name}.png",
        "--threads",
        threads,
    ]
    if earlier:
        Path("all.csv").write_text("whole")
    with subprocess.Popen(
        [sys.executable, "-m", "stableridge", *words],
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        stderr=subprocess.PIPE,
    ) as command:
        while len(list(Path().glob("copy*.png"))) < 2 and command.poll() is None:
            time.sleep(0.02)
        (os.killpg if how == signal.SIGINT else os.kill)(command.pid, how)
        said = command.communicate(timeout=60)[1].decode()  # a worker that was left would hold the pipe open
    name = "all.part1.csv" if earlier else "all.csv"
    rows = pd.read_csv(name)
    assert (said, command.returncode) == (
        f"stableridge: stopped after {len(rows)} of 300; their rows are in {name}\n",
        128 + how,
    )
    assert not earlier or Path("all.csv").read_text() == "whole"
    assert 2 <= len(rows) < 300
    assert set(rows["curves"]) == {2}
