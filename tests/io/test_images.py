"""Each file holds the same line, and the commands find it where the flags and the file put it."""

import json
import os
from pathlib import Path

import numpy as np
import pytest
from picture_files import fits_image, mrc, nifti, pages, pillow, png, tiff

import stableridge as sr
from helpers import read_csv
from stableridge._cli import output

ROW, COLUMN = np.indices((64, 96))
LINE = np.exp(-((ROW - 20 - 0.25 * COLUMN) ** 2) / 8) + np.random.default_rng(0).normal(0, 0.02, ROW.shape)
WORDS = (1050 + 200 * LINE).astype(np.uint16)
BYTES = (20 + 200 * LINE).clip(0, 255).astype(np.uint8)
OTHER = WORDS[::-1]
LEVEL = np.arange(256)
LOOKUP = (257 * np.stack([255 - LEVEL, (3 * LEVEL) % 256, 255 - LEVEL])).astype(np.uint16)
BOTH = pytest.mark.parametrize("command", ["ridge", "filaments"])


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def file(data, name="input"):
    Path(name).write_bytes(data)
    return name


def on_the_line(out, spacing=(1, 1)):
    points = read_csv(out)
    row, column = points["row"] / spacing[0], points["column"] / spacing[1]
    off = (row - 20 - 0.25 * column)[column.between(10, 85)]
    return "plane" not in points and len(off) > 30 and off.abs().max() < 0.5


FILES = {
    "big-endian, compressed": (tiff(LINE.astype(">f4"), byteorder=">", compression="zlib"), ""),
    "float64": (tiff(LINE), ""),
    "signed bytes": (tiff((100 * LINE - 50).astype(np.int8)), ""),
    "16-bit colour": (tiff(np.dstack([WORDS] * 3), photometric="rgb"), ""),
    "no data": (
        tiff(np.where(ROW == 6, 65535, WORDS).astype("u2"), extratags=[(42113, "s", 0, "65535")]),
        "",
    ),
    "overview": (pages((WORDS, {}), (WORDS[::2, ::2], {"subfiletype": 1})), ""),
    "channels": (tiff(np.stack([OTHER, WORDS]), imagej=True, metadata={"axes": "CYX"}), "--channel 1"),
    "times": (tiff(np.stack([WORDS, OTHER]), ome=True, metadata={"axes": "TYX"}), "--time 0"),
    "lookup table": (tiff(BYTES, imagej=True, colormap=LOOKUP), ""),
    "min-is-white": (tiff(65535 - WORDS, photometric="miniswhite"), ""),
    "16-bit png": (png(np.dstack([OTHER, WORDS, OTHER]).astype(">u2"), 96, 16, 2), "--channel green"),
    "dark": (tiff(-LINE), "--dark"),
    "jpeg": (pillow(BYTES, "jpeg", quality=95), ""),
    "nifti": (nifti(LINE.T), ""),
    "mrc": (mrc(WORDS), ""),
    "fits": (fits_image(LINE), ""),
}


@BOTH
@pytest.mark.parametrize("form", FILES)
def test_the_line_is_found(cli, command, form):
    data, flags = FILES[form]
    assert on_the_line(cli(command, file(data), "--bandwidth", 2, *flags.split()).out)


@pytest.mark.parametrize("words", ["filaments", "ridge", "ridge --bandwidth auto"])
def test_an_image_needs_no_bandwidth(cli, words):
    assert on_the_line(cli(*words.split(), file(tiff(LINE))).out)


@BOTH
def test_the_zeros_of_a_mask_are_missing(cli, command):
    find = sr.find_ridge if command == "ridge" else sr.find_filaments
    expected = find(sr.Image(np.where(COLUMN < 50, LINE, np.nan), 2)).points
    mask = file(pillow(COLUMN < 50, "png", "RGB"), "mask.png")
    out, err = cli(command, file(tiff(LINE)), "--mask", mask, "--bandwidth", 2)
    np.testing.assert_array_equal(read_csv(out)[["row", "column"]], expected)
    assert (len(expected) > 10, err.count("\n")) == (True, 1)


def test_the_commands_take_the_files_size_and_spacing_overrides_it(cli):
    path = file(tiff(LINE.astype("f4"), imagej=True, resolution=(5, 4), metadata={"unit": "um"}))
    out, err = cli("filaments", path)
    assert on_the_line(out, (0.25, 0.2))
    assert "0.25 × 0.2 µm (row, column)" in err
    assert on_the_line(cli("ridge", path, "--bandwidth", 0.5).out, (0.25, 0.2))
    for command in ("ridge", "filaments"):
        out, err = cli(command, path, "--spacing", "3,2", "--bandwidth", 5)
        assert on_the_line(out, (3, 2))
        assert "µm" not in err


@pytest.mark.parametrize("form", ["imagej", "ome", "nifti", "mrc"])
def test_the_size_of_voxels_comes_from_the_file(cli, form):
    _, row, column = np.indices((30, 40, 40))
    tube = np.exp(-((row - 20) ** 2 + (column - 20) ** 2) / 8) + np.random.default_rng(0).normal(
        0, 0.05, row.shape
    )
    tube, sizes = tube.astype("f4"), (0.2, 0.2, 0.6)
    physical = {f"PhysicalSize{axis}": size for axis, size in zip("XYZ", sizes, strict=True)}
    data = {
        "imagej": tiff(
            tube, imagej=True, resolution=(5, 5), metadata={"axes": "ZYX", "spacing": 0.6, "unit": "um"}
        ),
        "ome": tiff(tube, ome=True, metadata={"axes": "ZYX"} | physical),
        "nifti": nifti(tube.T, sizes),
        "mrc": mrc(tube, sizes),
    }[form]
    out, err = cli("filaments", file(data), "--per", "curve")
    assert read_csv(out)["length"].tolist() == [pytest.approx(29 * 0.6, rel=0.1)]
    assert "0.6 × 0.2 × 0.2" in err


def test_time_may_be_a_further_axis(cli):
    time, row, column = np.indices((24, 24, 40))
    spot = np.exp(-((row - 12) ** 2 + (column - 8 - time) ** 2) / 8).astype("f4")
    path = file(tiff(spot, imagej=True, metadata={"axes": "TYX"}))
    points = read_csv(cli(path, "--time", "all", "--bandwidth", 1.5).out).query("5 < plane < 18")
    assert len(points) > 10
    np.testing.assert_allclose(points["column"], 8 + points["plane"], atol=0.1)


@pytest.mark.parametrize(
    ("sign", "flags", "hint"), [(-1, [], "with --dark"), (1, ["--dark"], "without --dark")]
)
def test_an_empty_result_says_if_the_other_way_has_lines(cli, sign, flags, hint):
    err = cli("filaments", file(tiff(sign * LINE)), *flags).err
    assert "no filaments" in err
    assert hint in err


def with_geojson(cli, *words):
    cli("filaments", *words, "-o", "out.geojson")
    return read_csv(cli("filaments", *words).out), json.loads(Path("out.geojson").read_text())


SKY = {"CRPIX1": 41, "CRPIX2": 31, "CDELT1": -0.01, "CDELT2": 0.02}


@pytest.mark.parametrize("step", [1, 3])
def test_fits_world_coordinates_follow_the_gnomonic_projection(cli, step):
    path = file(
        fits_image(
            LINE[None], CTYPE1="RA---TAN", CTYPE2="DEC--TAN", CTYPE3="FREQ", CRVAL1=200, CRVAL2=60, **SKY
        )
    )
    points, collection = with_geojson(cli, path, "--spacing", step)
    east, north = np.radians([-0.01 * (points["column"] / step - 40), 0.02 * (points["row"] / step - 30)])
    sin, cos = np.sqrt(3) / 2, 1 / 2
    ra = 200 + np.degrees(np.arctan2(east, cos - north * sin))
    dec = np.degrees(np.arctan2(sin + north * cos, np.hypot(east, cos - north * sin)))
    assert list(points)[-3:] == ["orientation", "ra", "dec"]
    np.testing.assert_allclose(points[["ra", "dec"]], np.c_[ra, dec], atol=1e-9)
    np.testing.assert_allclose(
        collection["features"][0]["geometry"]["coordinates"], np.c_[ra, dec], atol=1e-9
    )
    assert "ra" not in read_csv(cli(path, "--bandwidth", 2).out)


def test_a_line_on_the_sky_is_cut_where_longitude_starts_again(cli):
    points, collection = with_geojson(
        cli, file(fits_image(LINE, CTYPE1="GLON-CAR", CTYPE2="GLAT-CAR", **SKY))
    )
    np.testing.assert_allclose(points["glon"], -0.01 * (points["column"] - 40) % 360, atol=1e-9)
    first, second = collection["features"][0]["geometry"]["coordinates"]
    assert {first[-1][0], second[0][0]} == {0, 360}


def test_world_coordinates_that_make_no_sense_are_left_out(cli):
    out, err = cli("filaments", file(fits_image(LINE, CTYPE1="RA---XYZ", CTYPE2="DEC--XYZ")))
    assert list(read_csv(out))[-1] == "orientation"
    assert "left out" in err


def geotiff(model, raster, code, *tags):
    keys = (1, 1, 0, 3, 1024, 0, 1, model, 1025, 0, 1, raster, 2048 if model == 2 else 3072, 0, 1, code)
    return file(tiff(LINE, extratags=[(34735, "H", 16, keys), *((tag, "d", len(v), v) for tag, v in tags)]))


@pytest.mark.parametrize(("raster", "centre"), [(1, 15), (2, 0)], ids=["pixel is area", "pixel is point"])
def test_a_projected_geotiff_is_measured_and_placed_in_its_units(cli, raster, centre):
    path = geotiff(1, raster, 32633, (33550, (30, 30, 0)), (33922, (0, 0, 0, 5e5, 4e6, 0)))
    points, collection = with_geojson(cli, path)
    assert on_the_line(cli("filaments", path).out, (30, 30))
    expected = np.c_[5e5 + centre + points["column"], 4e6 - centre - points["row"]]
    np.testing.assert_allclose(points[["x", "y"]], expected, rtol=1e-12)
    np.testing.assert_allclose(collection["features"][0]["geometry"]["coordinates"], expected, rtol=1e-12)
    assert collection["crs"]["properties"]["name"].endswith("EPSG::32633")


def test_a_turned_geotiff_in_degrees_is_measured_in_rows(cli):
    matrix = (0.03, 0.04, 0, 10, 0.04, -0.03, 0, 50, 0, 0, 0, 0, 0, 0, 0, 1)
    points, collection = with_geojson(cli, geotiff(2, 1, 4326, (34264, matrix)))
    shrink = np.cos(np.radians(50 + 0.04 * 48 - 0.03 * 32))
    share = np.hypot(0.03 * shrink, 0.04) / np.hypot(0.04 * shrink, 0.03)
    u, v = points["column"] / share + 0.5, points["row"] + 0.5
    np.testing.assert_allclose(
        points[["lon", "lat"]], np.c_[10 + 0.03 * u + 0.04 * v, 50 + 0.04 * u - 0.03 * v]
    )
    assert (len(points) > 30, "crs" in collection) == (True, False)


@BOTH
@pytest.mark.parametrize(("form", "upward"), [("fits", True), ("float64", False)])
def test_only_fits_is_drawn_with_its_first_row_at_the_bottom(cli, monkeypatch, command, form, upward):
    drawn, draw = [], output.plot.draw
    monkeypatch.setattr(output.plot, "draw", lambda *arguments: drawn.append(draw(*arguments)))
    cli(command, file(FILES[form][0]), "--bandwidth", 2, "--plot", "out.png")
    assert drawn[0].get_ylim() == ((-0.5, 63.5) if upward else (63.5, -0.5))
    assert (drawn[0].images[0].origin, drawn[0].images[0].get_extent()[2:]) == ("upper", [63.5, -0.5])


@BOTH
@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("channels", "2 channels; choose among 0, 1 with --channel"),
        ("channels --channel 2", "no one channel is 2"),
        ("channels --channel red", "no one channel is 'red'"),
        ("channels --channel 0 --time 0", "no time axis"),
        (
            "times",
            "from 0 to 1 with --time, or search them all with --time each, "
            "or take time as a further axis with --time all",
        ),
        ("times --time 2", "no time 2"),
        ("times --time last", "not a frame's number"),
        ("float64 --channel 0", "has one"),
        ("float64 --spacing 1,2,3", "has 2 axes: row,column"),
        *[(f"float64 --spacing {bad}", "not a positive length") for bad in ("0,1", "nan", "inf", "a")],
        ("float64 --mask absent", "absent: No such file"),
        ("float64 --mask small", "has shape (5, 96), but the image has (64, 96)"),
        ("float64 --mask zeros", "leaves no pixel"),
        ("float64 --mask zeros -o ./zeros", "is the mask"),
        ("float64 --mask m.png --plot m.png", "is the mask"),
        ("- --mask -", "not both"),
        *[
            (f"{source} {flag}", cause)
            for source, cause in (("table", "applies to an image"), ("--demo", "not both"))
            for flag in ("--dark", "--channel 0", "--time 0", "--mask zeros", "--spacing 1")
        ],
    ],
)
def test_a_flag_that_cannot_be_followed_is_refused(refusal, command, words, cause):
    for name in ("channels", "times", "float64"):
        file(FILES[name][0], name)
    for name, data in {
        "small": tiff(LINE[:5]),
        "zeros": tiff(0 * LINE),
        "table": b"x,y\n1,2\n3,5\n",
        "m.png": pillow(BYTES, "png"),
    }.items():
        file(data, name)
    before = {name: Path(name).read_bytes() for name in os.listdir()}
    assert cause in refusal(command, *words.split())
    assert {name: Path(name).read_bytes() for name in os.listdir()} == before
