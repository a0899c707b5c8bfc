"""Teaching, and models in use. Only the tests that train need PyTorch."""

import importlib.util
import os
import zipfile
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import stableridge as sr
from helpers import run_python
from stableridge._fields import stored, tiling
from stableridge._fields.field import backend_of

# It was taught that only narrow lines count.
MODEL = Path(__file__).parent.parent / "results" / "stored" / "version_1.model"
trains = pytest.mark.skipif(
    os.environ.get("STABLERIDGE_TRAINING") != "required" and not importlib.util.find_spec("torch"),
    reason="needs PyTorch",
)


def thick_and_thin(seed, shape=(192, 192)):
    """Wide lines that cross narrow ones at random angles, and a mask of the narrow ones."""
    rng, places = np.random.default_rng(seed), np.stack(np.indices(shape), axis=-1)

    def lines(width):
        offsets = [
            (places - rng.uniform(0.15, 0.85, 2) * shape) @ [np.cos(turn), np.sin(turn)]
            for turn in rng.uniform(0, np.pi, 3)
        ]
        return np.exp(-np.min(np.square(offsets), axis=0) / (2 * width**2))

    thin = lines(0.9)
    return rng.normal(thin + lines(3), 0.05), thin > 0.4


def share_on(found, mask):
    from scipy import ndimage

    return ndimage.binary_dilation(mask)[tuple(np.rint(found.points).astype(int).T)].mean()


def test_version_1_opens_and_runs_without_pytorch(tmp_path):
    pixels, thin = thick_and_thin(10)
    assert share_on(sr.find_filaments(sr.Image(pixels)), thin) < 0.8
    found = sr.find_filaments(sr.Image(pixels), model=MODEL)
    assert share_on(found, thin) > 0.9
    np.save(tmp_path / "a.npy", pixels)
    code = f"""
import sys, numpy, stableridge as sr
sys.modules["torch"] = None
print(len(sr.find_filaments(sr.Image(numpy.load({str(tmp_path / "a.npy")!r})), model={str(MODEL)!r}).points))
"""
    assert int(run_python(code)) == len(found.points)


def test_a_model_works_in_tiles_and_in_a_batch(tmp_path, monkeypatch, cli):
    import dask.array

    monkeypatch.setattr(stored, "MOST_COPIED", 0)
    monkeypatch.setattr(tiling, "TILE_PIXELS", {2: 100**2, 3: 40**3})
    pixels, thin = thick_and_thin(10)
    image = sr.Image(dask.array.from_array(pixels, 96))
    assert backend_of(image).stored is not None
    assert share_on(sr.find_filaments(image, model=MODEL), thin) > 0.9
    np.save(tmp_path / "a.npy", pixels)
    table = cli("filaments", *[tmp_path / "a.npy"] * 2, "--image", "--model", MODEL).out
    assert table.count("\n") == 1 + 2 * len(sr.find_filaments(sr.Image(pixels), model=MODEL).points)


def test_a_model_is_refused_where_it_cannot_apply(tmp_path):
    for data, cause in (
        (np.eye(9, 2), "samples"),
        (sr.Image(np.random.default_rng(0).random((9, 9, 9))), "2-D"),
    ):
        with pytest.raises(ValueError, match=cause):
            sr.find_filaments(data, model=MODEL)
    with zipfile.ZipFile(MODEL) as old, zipfile.ZipFile(tmp_path / "a.model", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b'"version": 1', b'"version": 2'))
    with pytest.raises(ValueError, match=r"version 2.*upgrade"):
        sr.line_map(thick_and_thin(0)[0], model=tmp_path / "a.model")


@settings(max_examples=30)
@given(st.floats(0.01, 0.99), st.booleans())
def test_a_damaged_model_is_refused(tmp_path, share, cut):
    data = MODEL.read_bytes()
    at = int(share * len(data))
    (tmp_path / "a.model").write_bytes(data[:at] + (b"" if cut else bytes([data[at] ^ 1]) + data[at + 1 :]))
    with pytest.raises(ValueError, match="cut short or damaged"):
        sr.line_map(np.eye(20), model=tmp_path / "a.model")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda pixels, mask: (pixels, mask[:, :100]), r"truth of example 1 has shape \(192, 100\)"),
        (
            lambda pixels, mask: (pixels[:100], sr.find_filaments(sr.Image(mask))),
            "traced on an image of shape",
        ),
        (lambda pixels, mask: (pixels, ~mask), "0 must be the ground"),
        (lambda pixels, mask: (pixels, mask, 0 * mask), "no pixel was checked"),
    ],
)
def test_a_truth_that_does_not_fit_is_refused(change, cause):
    with pytest.raises(ValueError, match=cause):
        sr.train([change(*thick_and_thin(0))])


@trains
def test_teaching_by_the_command_changes_what_counts_as_a_line(tmp_path, monkeypatch, cli):
    monkeypatch.chdir(tmp_path)
    for seed, shape in enumerate([(192, 192), (150, 230)]):
        pixels, thin = thick_and_thin(seed, shape)
        np.save(f"{seed}.npy", pixels)
        sr.find_filaments(sr.Image(thin)).save(f"{seed}.filaments")
    said = cli(
        "train", "0.npy", "1.npy", "--image", "--truth", "{name}.filaments", "--steps", 150, "-o", "a.model"
    ).err
    assert "the score rose" in said
    pixels, thin = thick_and_thin(10)
    assert share_on(sr.find_filaments(sr.Image(pixels), model="a.model"), thin) > 0.9


@trains
@pytest.mark.parametrize("ndim", [2, 3])
def test_teaching_that_cannot_help_keeps_the_model(ndim):
    *across, _ = np.indices((20, 40, 90)[-ndim:])
    line = np.exp(-sum((one - 10) ** 2 for one in across) / 3)
    pixels, reports = np.random.default_rng(0).normal(line, 0.03), []
    model = sr.train(
        [(pixels, line > 0.4, np.ones(line.shape))], steps=3, progress=lambda *done: reports.append(done)
    )
    assert (model.ndim, model.score_before, model.score_after) == (ndim, 1, 1)
    np.testing.assert_array_equal(sr.line_map(pixels, model=model), sr.line_map(pixels))
    assert reports[-1][0] == reports[-1][1]
