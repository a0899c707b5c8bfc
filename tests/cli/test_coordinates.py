"""--metric, --depth, --radius and --z."""

import meshio
import numpy as np
import pandas as pd
import pytest

import stableridge as sr
from helpers import read_csv

RING = sr.datasets.noisy_circle(800, noise=0.1, seed=0)
LON, LAT, THIRD = (RING[:, 0] + 360) % 360 - 180, RING[:, 1], np.random.default_rng(0).normal(300, 0.5, 800)
SKY = ["--lon", "a", "--lat", "b"]


@pytest.fixture(autouse=True)
def table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    columns = {"a": LON, "b": LAT, "c": THIRD, "u": RING[:, 0], "v": 1000 * RING[:, 1]}
    pd.DataFrame(columns).to_csv("in.csv", index=False)


@pytest.mark.parametrize("command", ["ridge", "filaments"])
@pytest.mark.parametrize(
    ("flags", "made", "bandwidth", "unit"),
    [
        (["--depth", "c"], {"depth": THIRD}, 30, "lengths in km"),
        (["--radius", "c"], {"radius": THIRD}, 1.5, "lengths in the unit of c"),
        (["--z", "c", "--z-unit", 100], {"z": THIRD, "z_unit": 100}, 0.3, "lengths in degrees"),
    ],
)
def test_a_third_coordinate_gives_what_python_gives(cli, command, flags, made, bandwidth, unit):
    out, err = cli(command, "in.csv", *SKY, *flags, "--bandwidth", bandwidth, "--plot", "a.png")
    field = (sr.SphericalKDE if "z" in made else sr.PolarKDE)(lon=LON, lat=LAT, bandwidth=bandwidth, **made)
    expected = (sr.find_ridge if command == "ridge" else sr.find_filaments)(field).points
    assert len(expected) > 0
    np.testing.assert_allclose(read_csv(out)[["a", "b", "c"]], expected, atol=1e-3)
    assert unit in err


@pytest.mark.parametrize("command", ["ridge", "filaments"])
def test_a_metric_finds_a_stretched_ring_and_silences_the_warning(cli, command):
    assert "give --metric standardize" in cli(command, "in.csv", "--columns", "u,v").err
    out, err = cli(command, "in.csv", "--columns", "u,v", "--metric", "1,1000")
    assert "warning" not in err
    assert "a length of 1 is 1 of u, 1000 of v" in err
    found = read_csv(out)
    assert np.median(np.hypot(found.u, found.v / 1000)) == pytest.approx(np.hypot(*RING.T).mean(), rel=0.05)
    assert (
        f"{1000 * RING[:, 1].std():.4g} of v"
        in cli(command, "in.csv", "--columns", "u,v", "--metric", "standardize").err
    )


def test_the_summary_has_the_faces_and_area_of_the_file(cli):
    err = cli("in.csv", *SKY, "--depth", "c", "--dim", 2, "--bandwidth", 40, "-o", "a.ply").err
    mesh = meshio.read("a.ply")
    a, b, c = mesh.points[mesh.cells_dict["triangle"].T]
    assert (
        f"faces: {len(a):,}, of total area {np.linalg.norm(np.cross(b - a, c - a), axis=1).sum() / 2:.6g};"
        in err
    )


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--depth", "c"], "--depth needs --lon and --lat"),
        ([*SKY, "--depth", "c", "--radius", "c"], "give --depth or --radius, not both"),
        ([*SKY, "--z", "c", "--radius", "c"], "give --radius or --z, not both"),
        ([*SKY, "--z-unit", 1], "needs --z"),
        ([*SKY, "--z", "c", "--z-unit", 0], "--z-unit must"),
        ([*SKY, "--metric", "1,1"], "give --lon or --metric, not both"),
        ([*SKY, "--radius", "u"], "negative radius"),
        ([*SKY, "--depth", "a"], "given twice"),
        ([*SKY, "--depth", "3-4"], "no column '3-4'"),
        ([*SKY, "--dim", 2], "add --depth, --radius or --z"),
        (["--columns", "u,v", "--metric", "1"], "each of the 2 coordinates"),
        (["--columns", "u,v", "--metric", "1,0"], "positive length"),
        (["--image", "--metric", "1,1"], "--metric applies to a table"),
    ],
)
def test_bad_combinations_are_refused_by_name(refusal, flags, cause):
    if "--image" in flags:
        np.save("a.npy", np.eye(20))
    assert cause in refusal("a.npy" if "--image" in flags else "in.csv", *flags)
