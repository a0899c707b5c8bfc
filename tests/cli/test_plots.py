"""The pixels under a result, as --plot draws them."""

import numpy as np
import pytest
import tifffile

import stableridge as sr
from stableridge._cli import output

PLANE, ROW, COLUMN = np.indices((20, 30, 40))
NOISE = np.random.default_rng(0).normal(0, 0.02, ROW.shape)
TUBE = np.exp(-((PLANE - 10) ** 2 + (ROW - 12) ** 2) / 4) + NOISE


@pytest.fixture
def drawn(cli, tmp_path, monkeypatch):
    def run(command, pixels, dark):
        axes, draw = [], output.plot.draw
        monkeypatch.setattr(output.plot, "draw", lambda *arguments: axes.append(draw(*arguments)))
        np.save(tmp_path / "a.npy", 5 - pixels if dark else pixels)
        cli(command, tmp_path / "a.npy", "--image", "--plot", tmp_path / "a.png", *["--dark"] * dark)
        monkeypatch.undo()
        return axes[0]

    return run


def contrast(ax):
    """How much lighter the line is drawn than its background."""
    (image,) = ax.images
    shade = image.to_rgba(image.get_array())[..., 0].mean(axis=1)
    return shade[12] - shade[2]


@pytest.mark.parametrize(("command", "dark"), [("filaments", False), ("filaments", True), ("ridge", True)])
def test_a_picture_looks_like_itself(drawn, command, dark):
    assert contrast(drawn(command, TUBE[10], dark)) * (-1 if dark else 1) > 0.5


@pytest.mark.parametrize("dark", [False, True])
def test_a_volume_shows_its_lines_in_space_and_when_seen_through(drawn, dark):
    ax = drawn("filaments", TUBE, dark)
    _, row, plane = ax.collections[0]._offsets3d
    assert np.mean(np.hypot(plane - 10, row - 12) < 5) > 0.9
    found = sr.find_filaments(sr.Image(5 - TUBE if dark else TUBE, 1.5, dark=dark))
    assert contrast(found.plot(ax.figure.add_subplot())) * (-1 if dark else 1) > 0.5


def test_a_stack_is_drawn_along_z_in_its_unit(cli, tmp_path, monkeypatch):
    axes, draw = [], output.plot.draw
    monkeypatch.setattr(output.plot, "draw", lambda *arguments: axes.append(draw(*arguments)))
    about = {"axes": "ZYX", "unit": "um", "spacing": 0.5}
    tifffile.imwrite(tmp_path / "a.tif", TUBE.astype("f4"), imagej=True, resolution=(2, 2), metadata=about)
    cli("filaments", tmp_path / "a.tif", "--flat", "--plot", tmp_path / "a.png")
    (ax,) = axes
    assert (ax.name, ax.get_xlabel(), ax.get_ylabel()) == ("rectilinear", "column (µm)", "row (µm)")
    assert contrast(ax) > 0.5
