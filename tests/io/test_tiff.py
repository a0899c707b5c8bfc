"""A TIFF gives the pixels that were put into it."""

import io
import itertools

import imagecodecs
import numpy as np
import pytest
from picture_files import holds, noise, pages, pillow, pixels_of, retagged, stack_of, tiff
from PIL import Image, ImageOps

import stableridge as sr
from stableridge._fields.field import backend_of

GREY, RGB, VOLUME = noise(20, 30), noise(20, 30, 3), noise(5, 20, 30)
TABLE = noise(3, 256, dtype=np.uint16) * 257
HOLE = GREY < 40


def by_pillow(data):
    return np.asarray(Image.open(io.BytesIO(data)).convert("RGB")).mean(axis=-1)


@pytest.mark.parametrize("dtype", ["u1", "i1", "u2", "i2", "u4", "i4", "u8", "i8", "f2", "f4", "f8"])
@pytest.mark.parametrize("compression", [None, "zlib", "lzw", "packbits", "zstd", "lzma"])
def test_any_sample_type_byte_order_and_compression(dtype, compression):
    values = (GREY.astype(int) - 128 * (dtype[0] != "u")).astype(dtype)
    for order, big, tile in itertools.product("<>", (False, True), (None, (16, 16))):
        holds(tiff(values, byteorder=order, bigtiff=big, tile=tile, compression=compression), values)


@pytest.mark.parametrize(
    ("values", "options"),
    [
        (GREY / 7, {"compression": "zlib", "predictor": True, "byteorder": ">"}),
        (GREY * np.uint16(200), {"compression": "lzw", "predictor": True, "rowsperstrip": 3}),
        (GREY, {"compression": "png"}),
        (GREY, {"compression": "jpeg2000", "compressionargs": {"reversible": True}}),
        (GREY.astype("f4"), {"compression": "lerc"}),
        (np.zeros((3000, 3000), "u1"), {"compression": "zlib", "rowsperstrip": 3000}),
        (np.zeros((3000, 3000), "u1"), {"compression": "lzw", "rowsperstrip": 3000}),
        (VOLUME, {}),
        (VOLUME, {"metadata": None}),
        (VOLUME, {"truncate": True}),
        (VOLUME, {"volumetric": True, "tile": (2, 16, 16), "metadata": None}),
        (VOLUME, {"imagej": True, "truncate": True, "metadata": {"axes": "ZYX"}}),
        (VOLUME, {"ome": True, "compression": "zlib", "metadata": {"axes": "ZYX"}}),
    ],
)
def test_other_codings_and_layouts(values, options):
    holds(tiff(values, **options), values)


@pytest.mark.parametrize("metadata", [None, {}])
def test_pages_with_no_label_are_a_volume_in_their_order(metadata):
    own = [{"metadata": metadata, "compression": "zlib" if i % 2 else None} for i in range(5)]
    holds(pages(*zip(VOLUME, own, strict=True)), VOLUME)


def test_a_grey_page_may_lie_among_coloured_ones():
    holds(pages((GREY, {}), (RGB, {})), np.stack([GREY, RGB.mean(axis=-1)]))


@pytest.mark.parametrize("dtype", ["u1", "u2", "f4"])
def test_colours_are_averaged_unless_one_is_chosen(dtype):
    values = RGB.astype(dtype) * (1 if dtype == "u1" else 251)
    planar = tiff(np.moveaxis(values, -1, 0), photometric="rgb", planarconfig="separate")
    for data in (tiff(values, photometric="rgb"), planar, tiff(values, photometric="rgb", ome=True)):
        holds(data, values.mean(axis=-1, dtype=float))
        holds(data, values[..., 1], channel="green")
        holds(data, values[..., 2], channel=2)


@pytest.mark.parametrize(
    "data",
    [
        pillow(RGB, "tiff", "P"),
        pillow(RGB, "tiff", "CMYK"),
        tiff(noise(20, 30, 4), photometric="separated"),
        pillow(RGB, "tiff", compression="jpeg"),
        tiff(RGB, compression="jpeg"),
        tiff(GREY, photometric="miniswhite"),
        tiff(GREY, photometric="palette", colormap=TABLE),
    ],
    ids=["palette", "cmy", "cmyk", "jpeg", "jpeg ycbcr", "min-is-white", "any palette"],
)
def test_an_ordinary_picture_is_as_pillow_shows_it(data):
    holds(data, by_pillow(data))


@pytest.mark.parametrize("compression", ["raw", "tiff_lzw"])
@pytest.mark.parametrize("padding", [0, 1000])
def test_ycbcr_gives_its_colours(compression, padding):
    """With bytes to spare, a decoder that takes four for a pixel gives no error."""
    data = pillow(RGB, "tiff", "YCbCr", compression=compression) + bytes(padding)
    assert np.abs(pixels_of(data, "red") - RGB[..., 0].astype(int)).max() <= 3


@pytest.mark.parametrize("compression", ["raw", "group4", "packbits"])
def test_one_bit_pixels(compression):
    holds(pillow(HOLE, "tiff", compression=compression), HOLE)


@pytest.mark.parametrize(
    ("values", "expected"),
    [(HOLE, ~HOLE), (GREY.astype("u2"), 65535 - GREY.astype(int)), (GREY / 3, GREY / -3)],
)
def test_min_is_white_is_inverted_at_any_depth(values, expected):
    holds(tiff(values, photometric="miniswhite"), expected)


def test_four_bit_greys_span_a_byte():
    packed = tiff(GREY[:, :15], photometric="miniswhite", metadata=None)
    data = retagged(packed, ImageWidth=30, BitsPerSample=4)
    holds(data, by_pillow(data))


@pytest.mark.parametrize("kind", ["imagej", "ome"])
def test_a_lookup_table_does_not_change_a_measurement(kind):
    options = {"photometric": "palette"} if kind == "ome" else {}
    holds(tiff(GREY, colormap=TABLE, **{kind: True}, **options), GREY)


@pytest.mark.parametrize(
    ("dtype", "text", "value"),
    [
        ("u2", "65535", 65535),
        ("i2", "-9999", -9999),
        ("i2", "-9999.0", -9999),
        ("f4", "-9999.9", -9999.9),
        ("f4", "nan", np.nan),
        ("f4", "-3.40282e+38", np.finfo("f4").min),
        ("f8", "-1.7976931348623157e+308", np.finfo("f8").min),
    ],
)
def test_no_data_pixels_are_missing(dtype, text, value):
    values = GREY.astype(dtype)
    values[HOLE] = value
    holds(tiff(values, extratags=[(42113, "s", 0, text)]), np.where(HOLE, np.nan, GREY))


def test_the_mask_inside_lerc_is_missing():
    values, valid = (np.pad(array, [(0, 12), (0, 2)]) for array in (GREY.astype("f4"), ~HOLE))
    corners = itertools.product((slice(16), slice(16, 32)), repeat=2)
    tiles = (imagecodecs.lerc_encode(values[at].copy(), masks=valid[at].copy()) for at in corners)
    data = tiff(tiles, shape=GREY.shape, dtype="f4", tile=(16, 16), compression="lerc", metadata=None)
    holds(data, np.where(HOLE, np.nan, GREY))


def test_every_page_of_a_stored_lerc_stack_keeps_its_holes(tmp_path, monkeypatch):
    monkeypatch.setattr("stableridge._fields.stored.MOST_COPIED", 100)
    planes = [imagecodecs.lerc_encode(GREY.astype("f4"), masks=~HOLE)] * 10
    about = {"dtype": "f4", "compression": "lerc", "photometric": "minisblack", "metadata": None}
    (tmp_path / "a.tif").write_bytes(tiff(iter(planes), shape=(10, *GREY.shape), **about))
    stored = backend_of(sr.read(tmp_path / "a.tif")).stored.source
    np.testing.assert_array_equal(stored[0:10, 0:20, 0:30], [np.where(HOLE, np.nan, GREY)[:20, :30]] * 10)


def test_a_no_data_value_that_no_pixel_can_have_hides_none():
    holds(tiff(GREY, extratags=[(42113, "s", 0, "-9999")]), GREY)


def test_a_coloured_pixel_has_no_data_only_if_no_colour_has():
    values = np.where(HOLE[..., None], 0, np.maximum(RGB, [0, 1, 1])).astype("u1")
    holds(tiff(values, extratags=[(42113, "s", 0, "0")]), np.where(HOLE, np.nan, values.mean(axis=-1)))


def test_transparent_pixels_are_missing():
    alpha = np.where(HOLE, 0, 255).astype("u1")
    grey, colour = np.where(HOLE, np.nan, GREY), np.where(HOLE, np.nan, RGB.mean(axis=-1))
    holds(pillow(np.dstack([GREY, alpha]), "tiff"), grey)
    holds(pillow(np.dstack([RGB, alpha]), "tiff"), colour)
    holds(pages((GREY, {}), (~HOLE, {"subfiletype": 4, "photometric": "mask"})), grey)
    third = np.dstack([RGB // 3, alpha // 3])
    holds(tiff(third, extrasamples=["assocalpha"]), np.where(HOLE, np.nan, RGB[..., 0] // 3 * 3), channel=0)


def test_an_extra_band_is_no_colour_and_no_transparency():
    data = tiff(np.dstack([RGB, GREY]), photometric="rgb", extrasamples=["unspecified"])
    holds(data, RGB.mean(axis=-1))
    holds(data, GREY, channel=3)


def test_overviews_are_not_pages():
    small = {"subfiletype": 1}
    holds(pages((GREY, {}), (GREY[::2, ::2], small), (GREY[::4, ::4], small)), GREY)
    holds(pages((GREY[:7, :7], small), (GREY, {})), GREY)
    holds(pages((GREY, {"metadata": {}}), (GREY[::2, ::2], small | {"metadata": {}})), GREY)
    holds(pages(*[page for v in VOLUME for page in ((v, {}), (v[::2, ::2], small))]), VOLUME)
    pyramid = (VOLUME, {"subifds": 1, "metadata": {"axes": "ZYX"}}), (VOLUME[:, ::2, ::2], small)
    holds(pages(*pyramid, ome=True), VOLUME)


@pytest.mark.parametrize(
    ("kind", "axes"),
    [("imagej", "TZCYX"), ("ome", "TZCYX"), ("ome", "CTZYX"), ("ome", "ZCTYX"), ("shaped", "ZTCYX")],
)
def test_labelled_axes_are_taken_by_their_labels(kind, axes):
    values = noise(2, 5, 3, 20, 30)
    data = tiff(
        np.einsum(f"TZCYX->{axes}", values), photometric="minisblack", metadata={"axes": axes}, **{kind: True}
    )
    holds(data, values[1, :, 2], channel=2, time=1)
    with pytest.raises(
        ValueError, match=r"0, 1, 2 with --channel.*0 to 1 with --time, or search them all with --time each$"
    ):
        pixels_of(data)
    with pytest.raises(ValueError, match="four axes"):
        pixels_of(data, 0, "all")


@pytest.mark.parametrize("layout", ["contig", "separate"])
def test_bands_are_channels(layout):
    values = VOLUME if layout == "separate" else np.moveaxis(VOLUME, 0, -1)
    data = tiff(values, photometric="minisblack", planarconfig=layout, metadata=None)
    holds(data, VOLUME[4], channel=4)
    with pytest.raises(ValueError, match="5 channels"):
        pixels_of(data)


def test_a_channel_may_be_chosen_by_its_name():
    data = tiff(VOLUME[:2], ome=True, metadata={"axes": "CYX", "Channel": {"Name": ["DAPI", "Actin"]}})
    holds(data, VOLUME[1], channel="actin")
    with pytest.raises(ValueError, match=r"0 \(DAPI\), 1 \(Actin\)"):
        pixels_of(data, "green")


@pytest.mark.parametrize("turn", range(1, 9))
def test_a_picture_is_turned_as_its_orientation_says(turn):
    picture = Image.fromarray(GREY)
    picture.getexif()[274] = turn
    holds(tiff(GREY, extratags=[(274, "H", 1, turn)]), np.asarray(ImageOps.exif_transpose(picture)))


@pytest.mark.parametrize(
    ("options", "about", "sizes", "unit"),
    [
        ({"imagej": True, "resolution": (5, 4)}, {"spacing": 0.6, "unit": "micron"}, (0.2, 0.25, 0.6), "µm"),
        ({"imagej": True, "resolution": (5, 5)}, {"unit": "\\u00B5m"}, (0.2, 0.2, 1), "µm"),
        (
            {"imagej": True, "resolution": (1, 1)},
            {"spacing": 2, "unit": "nm", "zunit": "um"},
            (1, 1, 2000),
            "nm",
        ),
        (
            {"ome": True},
            {"PhysicalSizeX": 0.1, "PhysicalSizeY": 0.2, "PhysicalSizeZ": 500, "PhysicalSizeZUnit": "nm"},
            (0.1, 0.2, 0.5),
            "µm",
        ),
        ({"resolution": (300, 300), "resolutionunit": "inch"}, {}, (), ""),
    ],
)
def test_the_size_of_voxels(options, about, sizes, unit):
    stack = stack_of(tiff(VOLUME, metadata={"axes": "ZYX"} | about, **options))
    assert (stack.sizes, stack.unit) == (dict(zip("XYZ", sizes, strict=False)), unit)


def test_a_page_that_kept_its_stacks_description_is_read():
    holds(tiff(GREY, description="ImageJ=1.53\nimages=9\nslices=9\n", metadata=None), GREY)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (pages((GREY, {}), (GREY[:13], {})), "differ in size"),
        (pages((GREY, {"metadata": {}}), (GREY, {"metadata": {}}), ome=True), "2 separate images"),
        (tiff(noise(2, 5, 20, 30)), "axes labelled"),
        (tiff(GREY.astype(complex)), "real numbers"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_image_or_volume_is_refused(data, cause):
    with pytest.raises(ValueError, match=cause):
        pixels_of(data)
