"""crispy's `image_ridge_find` beside ours."""

import inspect
import warnings

import numpy as np
import pytest
from astropy.io import fits
from scipy import ndimage

from stableridge.compat.crispy import image_ridge_find as irf

ROW, COLUMN = np.indices((20, 24))
IMAGE = np.exp(-((ROW - 10 - 3 * np.sin(COLUMN / 5)) ** 2) / 8) * (1 + COLUMN / 20)
IMAGE[0, :3] = 1, np.nan, np.inf
WALKERS = np.array([[5.0, 11], [12, 13], [18, 8]])[:, :, None]


@pytest.fixture
def crispy():
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="crispy")  # its own use of scikit-image
        yield pytest.importorskip("crispy.image_ridge_find")


def assert_same(ours, theirs, atol=0):
    assert type(ours) is type(theirs)
    for mine, other in zip(ours, theirs, strict=True) if isinstance(ours, tuple) else [(ours, theirs)]:
        assert (np.shape(mine), np.result_type(mine)) == (np.shape(other), np.result_type(other))
        np.testing.assert_allclose(mine, other, rtol=0, atol=atol)


@pytest.mark.parametrize("name", irf.__all__)
def test_arguments_and_defaults_are_the_same(crispy, name):
    ours, theirs = (inspect.signature(getattr(source, name)).parameters for source in (irf, crispy))
    assert [(p.name, p.default) for p in ours.values()] == [(p.name, p.default) for p in theirs.values()]


@pytest.mark.parametrize(
    "image", [IMAGE, np.stack([IMAGE, IMAGE / 2]).astype(np.float32)], ids=["2-D", "3-D"]
)
@pytest.mark.parametrize(
    "options",
    [{}, {"min_size": None, "ordXYZ": False}, {"thres": 0.2, "walkerThres": 0.9}, {"overmask": COLUMN != 1}],
)
def test_samples_and_walkers_agree(crispy, image, options):
    if "overmask" in options:
        options = {"overmask": np.broadcast_to(options["overmask"], image.shape), "min_size": 15}
    ours = irf.image2data(image, **options)
    assert len(ours[1]) > 20
    assert_same(ours, crispy.image2data(image, **options))


@pytest.mark.parametrize(("shape", "share"), [((200,), 0.8), ((60, 70), 0.55), ((12, 14, 16), 0.3)])
def test_pieces_of_min_size_or_fewer_pixels_are_dropped(shape, share):
    mask = np.random.default_rng(0).random(shape) < share
    pieces = ndimage.label(mask)[0]
    expected = mask & (np.bincount(pieces.ravel())[pieces] > 4)
    assert 0 < expected.sum() < mask.sum()
    np.testing.assert_array_equal(
        irf.image2data(mask, ordXYZ=False, min_size=4)[0][..., 0], np.argwhere(expected)
    )


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"crdScaling": [1.5, 1], "ordXYZ": False},
        {"crdScaling": [1.5, 1], "walkers": WALKERS, "return_unconverged": False},
    ],
)
def test_ridges_agree_to_single_precision(crispy, options):
    options = {"h": 1.5, "thres": 0.2, "ncpu": 1, "converge_frac": 100, "f_h": 8, **options}
    ours = irf.run(IMAGE, **options)
    assert len(ours[0]) > 1
    assert_same(ours, crispy.run(IMAGE, **options), atol=1e-4)


def test_a_fits_file_goes_to_text_that_crispy_writes_and_reads_alike(crispy, tmp_path):
    fits.writeto(tmp_path / "image.fits", IMAGE)
    found = irf.run(tmp_path / "image.fits", h=2, thres=0.5, converge_frac=80)
    assert_same(found, irf.run(IMAGE, h=2, thres=0.5, converge_frac=80))
    assert min(map(len, found)) > 1
    for name, source in (("ours", irf), ("theirs", crispy)):
        source.write_output(coords=found, fname=str(tmp_path / f"{name}.txt"), fmt="%.5f")
    for end in (".txt", "_unconverged.txt"):
        assert (tmp_path / f"ours{end}").read_text() == (tmp_path / f"theirs{end}").read_text()
    for both in (True, False):
        assert_same(*(source.read_output(str(tmp_path / "ours.txt"), both) for source in (irf, crispy)))


@pytest.mark.parametrize("rows", [(1, 0), (0, 1)])
def test_files_of_one_walker_or_none_keep_their_shape(tmp_path, rows):
    walkers = tuple(WALKERS[:count] for count in rows)
    irf.write_output(walkers, tmp_path / "ridge.txt")
    assert_same(irf.read_output(tmp_path / "ridge.txt"), walkers)


def test_walkers_may_be_plain_rows():
    assert_same(irf.run(IMAGE, walkers=WALKERS[:, :, 0]), irf.run(IMAGE, walkers=WALKERS))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"thres": 10}, "no piece over thres=10"),
        ({"overmask": np.ones((3, 3))}, "overmask has shape"),
        ({"walkers": np.ones((4, 3))}, "walkers must have shape"),
        ({"crdScaling": [1, 0]}, "crdScaling must be positive"),
    ],
)
def test_what_cannot_be_honoured_is_an_error(options, cause):
    with pytest.raises(ValueError, match=cause):
        irf.run(IMAGE, **options)
