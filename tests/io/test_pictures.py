"""PNG, JPEG, NIfTI, MRC and FITS give the pixels that were put into them."""

import gzip
import io
import itertools
import struct

import nibabel
import numpy as np
import pytest
from picture_files import (
    fits_image,
    holds,
    mrc,
    nifti,
    noise,
    patched,
    pillow,
    pixels_of,
    png,
    saved,
    stack_of,
)
from PIL import Image, ImageOps

GREY, RGB, VOLUME = noise(20, 30), noise(20, 30, 3), noise(5, 20, 30, dtype=np.int16)
DEEP = noise(20, 30, 3, dtype=">u2", top=65536)
HOLE = GREY < 40


def test_sixteen_bit_png_keeps_its_low_bytes():
    alpha = np.where(HOLE, 0, 1)
    holds(png(DEEP, 30, 16, 2), DEEP.mean(axis=-1))
    holds(png(DEEP, 30, 16, 2), DEEP[..., 2], channel="blue")
    holds(png(DEEP[..., 0], 30, 16, 0), DEEP[..., 0])
    holds(png(np.dstack([DEEP, alpha]).astype(">u2"), 30, 16, 6), np.where(HOLE, np.nan, DEEP.mean(axis=-1)))
    holds(
        png(np.dstack([DEEP[..., 0], alpha]).astype(">u2"), 30, 16, 4), np.where(HOLE, np.nan, DEEP[..., 0])
    )


@pytest.mark.parametrize(
    ("values", "depth", "kind"), [(GREY, 8, 0), (RGB, 8, 2), (DEEP[..., 0], 16, 0), (DEEP, 16, 2)]
)
def test_the_transparent_colour_of_a_png_is_missing(values, depth, kind):
    samples = np.atleast_3d(values)
    expected = np.where((samples == samples[3, 4]).all(axis=-1), np.nan, samples.mean(axis=-1))
    holds(png(values, 30, depth, kind, clear=samples[3, 4].astype(">u2").tobytes()), expected)


def test_the_transparent_grey_of_a_four_bit_png_is_missing():
    rows = np.array([[0x03, 0xF3], [0x30, 0x1F]], np.uint8)
    expected = np.array([[0, np.nan, 255, np.nan], [np.nan, 0, 17, 255]])
    holds(png(rows, 4, 4, 0, clear=b"\0\3"), expected)


def test_the_palette_of_a_png_gives_its_colours():
    picture = Image.fromarray(GREY)
    picture.putpalette(noise(256, 3).tobytes())
    holds(saved(lambda file: picture.save(file, "png")), noise(256, 3)[GREY, 1], channel="green")


@pytest.mark.parametrize("mode", ["L", "RGB", "CMYK"])
@pytest.mark.parametrize("turn", range(1, 9))
def test_a_jpeg_is_as_a_viewer_shows_it(mode, turn):
    exif = Image.Exif()
    exif[274] = turn
    data = pillow(RGB, "jpeg", mode, exif=exif, progressive=turn % 2)
    holds(
        data, np.asarray(ImageOps.exif_transpose(Image.open(io.BytesIO(data))).convert("RGB")).mean(axis=-1)
    )


def test_the_preview_in_a_cameras_jpeg_is_no_plane():
    data = pillow(RGB, "mpo", save_all=True, append_images=[Image.fromarray(RGB[::-1])])
    assert pixels_of(data).shape == GREY.shape


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize("packed", [bytes, gzip.compress])
def test_the_first_axis_of_nifti_is_the_column(version, packed):
    data = packed(nifti(VOLUME.T, (0.2, 0.3, 0.6), "micron", version))
    holds(data, VOLUME)
    assert (stack_of(data).sizes, stack_of(data).unit) == ({"X": 0.2, "Y": 0.3, "Z": 0.6}, "µm")
    holds(packed(nifti(GREY.T, version=version)), GREY)
    holds(packed(nifti(GREY.T[..., None, None], version=version)), GREY)


def test_nifti_is_scaled_and_may_be_big_endian():
    holds(patched(nifti(VOLUME.T), 112, "<ff", -0.5, 10), 10 - VOLUME / 2)
    holds(nibabel.Nifti1Image(VOLUME.T, None, nibabel.Nifti1Header(endianness=">")).to_bytes(), VOLUME)


def test_nifti_has_times_components_and_colours():
    values = noise(2, 3, 5, 20, 30)
    holds(nifti(values.T), values[1, 2], channel=1, time=2)
    holds(nifti(VOLUME[:, None].T), VOLUME, time="all")
    holds(nifti(RGB.view([(colour, "u1") for colour in "RGB"])[..., 0].T), RGB[..., 1], channel="green")
    with pytest.raises(ValueError, match=r"5 times.*--time all"):
        pixels_of(nifti(VOLUME[:, None].T))


@pytest.mark.parametrize("dtype", ["i1", "<i2", ">i2", "u2", "f2", "<f4", ">f4"])
def test_mrc_in_any_mode(dtype):
    for values in (VOLUME, GREY):
        holds(mrc((values // 2).astype(dtype)), values // 2)
    assert stack_of(mrc(VOLUME)).sizes == {}


@pytest.mark.parametrize("order", list(itertools.permutations("XYZ")), ids="".join)
def test_mrc_has_x_as_the_column_however_it_is_stored(order):
    maps, mapr, mapc = ("XYZ".index(axis) + 1 for axis in order)
    stored = np.einsum("ZYX->" + "".join(order), VOLUME).copy()
    data = mrc(stored, maps=maps, mapr=mapr, mapc=mapc, mx=30, my=20, mz=5, cella=(33, 40, 15))
    holds(data, VOLUME)
    assert stack_of(data).sizes == {"X": 1.1, "Y": 2, "Z": 3}


def test_mrc_with_an_extended_header_a_wrong_stamp_unsigned_bytes_or_several_volumes():
    data = mrc(VOLUME)
    holds(patched(data[:1024], 92, "<i", 80) + bytes(80) + data[1024:], VOLUME)
    holds(patched(data, 212, "<i", 0), VOLUME)
    holds(patched(mrc(GREY.view("i1")), 152, "<4si", struct.pack("<i", 1146047817), 0), GREY)
    holds(mrc(np.stack([VOLUME, -VOLUME])), -VOLUME, time=1)


def test_stokes_and_time_axes_of_fits_are_not_depth_but_a_spectral_axis_is():
    holds(fits_image(VOLUME, CTYPE3="FREQ"), VOLUME)
    holds(fits_image(VOLUME, CTYPE3="TIME"), VOLUME[2], time=2)
    holds(fits_image(np.stack([VOLUME, -VOLUME]), CTYPE4="STOKES"), -VOLUME, channel=1)
    with pytest.raises(ValueError, match="--channel"):
        pixels_of(fits_image(VOLUME[:, None], CTYPE3="FREQ", CTYPE4="STOKES"))


def test_the_short_last_axis_of_an_array_is_its_channels():
    holds(saved(lambda file: np.save(file, RGB)), RGB[..., 1], channel="green")
