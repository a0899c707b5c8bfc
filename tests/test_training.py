"""The recipe of the weights runs and resumes, and the core computes what PyTorch does.

They need the dependency group `training`. With STABLERIDGE_TRAINING=required nothing skips.
"""

import importlib.util
import os
import signal
import subprocess
import sys

import numpy as np
import pytest
from scipy import ndimage
from scipy.special import expit

from helpers import ROOT, run_python

pytestmark = pytest.mark.skipif(
    os.environ.get("STABLERIDGE_TRAINING") != "required"
    and not all(map(importlib.util.find_spec, ("torch", "numba", "cv2"))),
    reason="needs the dependency group training",
)


@pytest.fixture(autouse=True)
def recipe(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "training")


def log_odds(pixels, plane):
    import torch

    import network
    from pictures.levelling import levelled

    net = network.load(network.PictureNetwork(), ROOT / "cpp" / "stableridge" / "line_map" / "pictures.weights")
    rows, columns = pixels.shape
    padded = np.pad(levelled(pixels), [(0, 0), (0, -rows % 16), (0, -columns % 16)])
    with torch.no_grad():
        return net(torch.from_numpy(padded)[None].float())[:, plane : plane + 1, :rows, :columns]


def halved_and_opened(pixels):
    small = pixels.reshape(len(pixels) // 2, 2, -1, 2).mean(axis=(1, 3))
    least = ndimage.minimum_filter(np.nan_to_num(small, nan=np.inf), 3)
    return np.where(
        np.isnan(small), np.nan, ndimage.maximum_filter(np.where(np.isnan(small), -np.inf, least), 3)
    )


@pytest.mark.parametrize("isa", ["baseline", "avx2", "avx512"])
def test_the_core_makes_the_map_that_pytorch_does(isa, tmp_path):
    import torch

    row, column = np.indices((236, 252))
    pixels = np.exp(-((row - 30 - column / 3) ** 2) / 8) + np.exp(-((column - 90 - row / 4) ** 2) / 500)
    pixels = np.random.default_rng(0).normal(pixels, 0.1).clip(-0.1, 1)  # so that no copy is clipped again
    pixels[100:140, 200:232] = np.nan
    np.save(tmp_path / "a.npy", pixels)
    code = "import numpy as np, stableridge as sr; np.save({0!r}, sr.line_map(np.load({0!r}), threads=2))"
    run_python(code.format(str(tmp_path / "a.npy")), STABLERIDGE_ISA=isa)
    wide = log_odds(halved_and_opened(halved_and_opened(pixels)), 2) - 1.2
    wide = torch.nn.functional.interpolate(wide, scale_factor=4.0, mode="bilinear")
    expected = expit(torch.maximum(log_odds(pixels, 0), wide)[0, 0].numpy())
    assert min(expected[60, 90], expected[200, 140]) > 0.5
    np.testing.assert_allclose(np.load(tmp_path / "a.npy"), expected, atol=1e-3)


def test_training_that_is_killed_goes_on_to_the_same_weights(tmp_path):
    def command(folder):
        return [sys.executable, ROOT / "training", "pictures", tmp_path / folder, "--scenes=12", "--steps=60", "--lap=10"]

    losses = [
        float(line.split()[-1]) for line in subprocess.check_output(command("whole"), text=True).splitlines()
    ]
    assert losses[-1] < 0.9 * losses[0]
    with subprocess.Popen(command("killed"), stdout=subprocess.PIPE) as first:
        first.stdout.readline()
        first.stdout.readline()
        first.send_signal(signal.SIGKILL)
    assert len(subprocess.check_output(command("killed")).splitlines()) < len(losses)
    whole, resumed = ((tmp_path / folder / "pictures.weights").read_bytes() for folder in ("whole", "killed"))
    assert whole == resumed
    assert len(whole) == (ROOT / "cpp" / "stableridge" / "line_map" / "pictures.weights").stat().st_size < 1e6
