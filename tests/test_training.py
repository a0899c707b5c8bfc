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
from stableridge import _core

WEIGHTS = ROOT / "cpp" / "stableridge" / "line_map"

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

    from pictures.levelling import levelled
    from stableridge._teaching.network import network_of

    net = network_of(2, _core.built_in_weights(2))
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


@pytest.mark.parametrize("isa", ["baseline", "avx2", "avx512"])
def test_the_core_makes_the_map_of_a_stack_that_pytorch_does(isa, tmp_path):
    import torch

    from stableridge._teaching.network import network_of
    from stacks.levelling import cells, in_spans, levelled

    # So narrow that no reduced copy is made.
    z, y, x = np.indices((45, 23, 21))
    voxels = np.random.default_rng(0).normal(
        np.exp(-((y - 5 - z / 4) ** 2 + (x - 9) ** 2) / 5) * (z < 30), 0.1
    )
    voxels[8:20, 14:, 13:] = np.nan
    np.save(tmp_path / "a.npy", voxels)
    code = "np.save({0!r}, sr.line_map(sr.Image(np.load({0!r}), spacing=(3, 1, 1))))"
    run_python(
        "import numpy as np, stableridge as sr; " + code.format(str(tmp_path / "a.npy")), STABLERIDGE_ISA=isa
    )
    given = cells(np.pad(levelled(in_spans(voxels)), [(0, 1)] * 3, constant_values=np.nan), 3)
    assert 0.2 < given[-1].mean() < 0.8  # some cubes are asleep
    net = network_of(3, _core.built_in_weights(3))
    with torch.no_grad():
        eights = net(torch.from_numpy(np.pad(given, [(0, 0), (0, 1), (0, 0), (0, 1)]))[None])[0, 0].numpy()
    expected = expit(eights.reshape(2, 2, 2, 24, 12, 12).transpose(3, 0, 4, 1, 5, 2).reshape(48, 24, 24))[
        :45, :23, :21
    ]
    assert expected[16].max() > 0.5
    np.testing.assert_allclose(np.load(tmp_path / "a.npy"), expected, atol=1e-3)


@pytest.mark.parametrize("kind", ["pictures", "stacks"])
def test_training_that_is_killed_goes_on_to_the_same_weights(kind, tmp_path):
    def command(folder):
        return [
            sys.executable,
            ROOT / "training",
            kind,
            tmp_path / folder,
            "--scenes=12",
            "--steps=60",
            "--lap=10",
        ]

    losses = [
        float(line.split()[-1]) for line in subprocess.check_output(command("whole"), text=True).splitlines()
    ]
    assert losses[-1] < 0.9 * losses[0]
    with subprocess.Popen(command("killed"), stdout=subprocess.PIPE) as first:
        first.stdout.readline()
        first.stdout.readline()
        first.send_signal(signal.SIGKILL)
    assert len(subprocess.check_output(command("killed")).splitlines()) < len(losses)
    whole, resumed = ((tmp_path / folder / f"{kind}.weights").read_bytes() for folder in ("whole", "killed"))
    assert whole == resumed
    assert len(whole) == (WEIGHTS / f"{kind}.weights").stat().st_size < 1e6
