"""A table as people save it gives the same result as a clean one."""

import gzip
import io
import re

import numpy as np
import openpyxl
import pandas as pd
import pytest
from astropy.io import fits
from astropy.table import Table
from PIL import Image

import stableridge as sr
from helpers import read_csv

POINTS = (sr.datasets.noisy_spiral(150, turns=0.7, seed=0) * 900).round(2)
FRAME = pd.DataFrame(POINTS, columns=["x", "y"])
CLEAN = FRAME.to_csv(index=False, lineterminator="\n")
BODY = CLEAN.partition("\n")[2]
EXPECTED = sr.find_ridge(POINTS).points
PIXELS = np.rint(200 * np.exp(-((np.arange(30)[:, None] - 8 - np.arange(40) / 3) ** 2) / 6)).astype(np.uint8)


def rows(form, header):
    return header + "\n" + "".join(form.format(i=i + 1, x=x, y=y) + "\n" for i, (x, y) in enumerate(POINTS))


def swap_marks(text):
    return text.translate(str.maketrans(",.", ".,"))


def saved(write):
    buffer = io.BytesIO()
    write(buffer)
    return buffer.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()
    for name, content in sheets.items():
        sheet = book.create_sheet(name)
        for row in content:
            sheet.append(row)
    return saved(book.save)


@pytest.fixture
def file(tmp_path):
    def write(content):
        (tmp_path / "input").write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / "input"

    return write


def points(out, ndim=2):
    return read_csv(out).to_numpy()[:, :ndim]


SHEET = [["x", "y"], *POINTS.tolist()]
NAMED = {
    "clean": CLEAN,
    "tabs": CLEAN.replace(",", "\t"),
    "commas and spaces": CLEAN.replace(",", ", "),
    "bars": CLEAN.replace(",", " | "),
    "aligned": rows("  {x:10} {y:10}  # note", "# a survey\n#\n# x  y"),
    "comments": "# made, by hand\n" + CLEAN.replace("\n", "\n# 1,2\n", 3),
    "gzip": gzip.compress(CLEAN.encode()),
    **{encoding: CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")},
    "code page": rows("{x},{y},Zürich €", "x,y,Größe").encode("cp1252"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "decimal commas, spaces": CLEAN.replace(",", " ").replace(".", ","),
    "decimal commas, quoted": rows('"{x}","{y}"', "x,y").replace(".", ","),
    "thousands": rows('"{x:,}","{y:,}"', "x,y"),
    "thousands, continental": swap_marks(rows("{x:,};{y:,}", "x;y")),
    "declared": "sep=;\n" + CLEAN.replace(",", ";"),
    **{repr(end): CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", "\n\n", "\n,\n", ",\n")},
    "title": "Survey of 2024\n\n" + CLEAN,
    "padded title": "Survey,\nRows:,150\n,\n" + CLEAN,
    "title with a comma": "Survey, second edition\n" + CLEAN,
    **{
        f"units {units}": f"x,y\n{units}\n{BODY}"
        for units in (
            "km,km",
            "m,m",
            "[kpc],[kpc]",
            "deg,degrees",
            "-,-",
            "km,",
            "deg,mag\n---,----",
            "--,--",
        )
    },
    "units in a comment": "# x,y\n# deg,deg\n" + BODY,
    "units under a comment": "# x,y\ndeg,deg\n" + BODY,
    "case and spaces": " X , Y \n" + BODY,
    "quoted commas": rows('"5 km N, of\nhere",{x},{y}', "place,x,y"),
    **{
        f"numbered labels, {gap!r}": rows(gap.join(["Site {i}", "{x}", "{y}"]), gap.join(["name", "x", "y"]))
        for gap in ("\t", ", ", " ; ", " | ")
    },
    "labels and decimal commas, spaces": rows("a {x} b {y}", "p x q y").replace(".", ","),
    "total": rows("a,{x},{y}", "name,x,y") + "Total,9000.5,-800\n",
    "write.csv": rows('"{i}",{x},{y}', '"","x","y"'),
    "write.table": rows('"{i}" {x} {y}', '"x" "y"'),
    "write.table, commas": rows("{i},{x},{y}", "x,y"),
    "names that start with #": rows("#{i},{x},{y}", "name,x,y"),
    "minus signs and exponents": rows("{x:.6E},{y}", "x,y").replace("E", "D").replace("-", "−"),
    "records": saved(lambda f: np.save(f, FRAME.to_records(index=False))),
    "parquet": FRAME.assign(name="a").set_axis(np.arange(150) ** 2).to_parquet(),
    "dask": FRAME.set_axis(np.arange(150) ** 2).rename_axis("__null_dask_index__").to_parquet(),
    "a time of day": rows("12:30:45,{x},{y}", "time,x,y"),
    "a date and a time": rows("{x},{y},2020-01-01 12:30:45", "x,y,time"),
    "angles beside": rows("12:30:45 +10:20:30 {x} {y}", "ra dec x y"),
    "fits, as text": saved(
        fits.TableHDU.from_columns([fits.Column(n, "F10.2", array=FRAME[n]) for n in "xy"]).writeto
    ),
    "xlsx": workbook(notes=[["Read me"]], events=[["A title"], [], *([None, *row] for row in SHEET)]),
    "fits": saved(lambda f: Table.from_pandas(FRAME).write(f, format="fits")),
}
UNNAMED = {
    "no header": BODY,
    "title alone": "A survey of the area\n" + BODY,
    "pandas": pd.DataFrame(POINTS).to_csv(),
    "savetxt": saved(lambda f: np.savetxt(f, POINTS)),
    "npy": saved(lambda f: np.save(f, POINTS.astype(">f8"))),
    "vectors": saved(lambda f: Table({"position": POINTS}).write(f, format="fits")),
}


@pytest.mark.parametrize("form", [*NAMED, *UNNAMED])
def test_a_table_in_any_form_gives_the_clean_result(cli, file, form):
    path = file((NAMED | UNNAMED)[form])
    for flags in [[], ["--columns", "x,y"]] if form in NAMED else [[]]:
        out, err = cli(path, *flags)
        np.testing.assert_array_equal(points(out), EXPECTED)
        assert "missing" not in err


def test_rows_with_a_missing_coordinate_are_left_out_and_counted(cli, file):
    out, err = cli(file("x,y\nNA,1\n" + BODY + "2,\n nan ,3\n#N/A,4\n5\n"))
    np.testing.assert_array_equal(points(out), EXPECTED)
    assert "left out 5 of 155 rows with a missing coordinate (first: line 2)" in err


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("x,y\n1.5,oops\n" + BODY, "line 2, column y: 'oops' is not a number"),
        ("x,y\n\n" + BODY * 5 + "1_0,2\n", "line 753, column x: '1_0' is not a number"),
        (rows('{x},{y},"a\nb"', "x,y,note") + "12 km,3,c\n", "line 302, column x: '12 km'"),
        ("1.5,oops\n" + BODY, "line 1, column 2: 'oops'"),
        ("x,y\noops,oops\n" + BODY, "line 2, column x: 'oops'"),
        (CLEAN + "inf,1\n", "line 152, column x: inf is not finite"),
        (CLEAN + "1,5,2,5\n", "line 152 has 4 cells"),
        (CLEAN.replace(",", " ") + "1\n", "line 152 has 1 cells"),
        (CLEAN + '"1,2\n3,4\n', "line 152 has a quotation mark"),
        ("x\ty\n1,234\t5\n2,345\t6\n", "'1,234' may be 1234 or 1.234"),
        ("x;y\n1,5;2\n2.5;3\n", "line 3, column x: '2.5' is not a number where"),
        (rows("{i},{x},{y}", "event,u,v"), "column event may not be a coordinate.*--columns"),
        ("x,y\n", "no rows"),
        ("", "empty"),
        (bytes(range(256)), "not text"),
        (NAMED["gzip"][:-20], "as gzip"),
        *[(NAMED[form][:300], "cannot read") for form in ("parquet", "xlsx", "fits", "records")],
        (saved(lambda f: np.save(f, np.array([{}]))), "cannot read"),
        (saved(lambda f: np.save(f, PIXELS)), "--columns, or give --image"),
        (workbook(a=[*SHEET, ["=A2", 1]]), "row 152, column x: '=A2'"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 60 else "",
)
def test_a_doubtful_file_is_refused_with_the_place_and_the_cause(refusal, file, content, cause):
    assert re.search(cause, refusal(file(content)))


def test_a_name_that_two_columns_share_is_ambiguous(refusal, file):
    assert "columns 1 and 3 are each named 'x'" in refusal(
        file(rows("{x},{y},{y}", "x,y,x")), "--columns", "x,y"
    )


def test_a_sheet_or_an_hdu_is_asked_for_and_then_used(cli, refusal, file):
    book = file(workbook(notes=[[1, 2]], Events=SHEET))
    assert "among notes, Events with --sheet" in refusal(book)
    np.testing.assert_array_equal(points(cli(book, "--sheet", "events")[0]), EXPECTED)
    parts = file(
        saved(
            fits.HDUList([fits.PrimaryHDU(PIXELS), fits.BinTableHDU(FRAME.to_records(index=False))]).writeto
        )
    )
    assert "among 0 (PRIMARY, image), 1 (unnamed, table) with --hdu" in refusal(parts)
    np.testing.assert_array_equal(points(cli(parts, "--hdu", "1")[0]), EXPECTED)


@pytest.mark.parametrize(
    "write",
    [
        lambda f: np.save(f, PIXELS),
        lambda f: np.savetxt(f, PIXELS, delimiter=","),
        lambda f: Image.fromarray(PIXELS).save(f, "png"),
        lambda f: Image.fromarray(PIXELS).convert("RGBA").save(f, "png"),
        lambda f: Image.fromarray(PIXELS.astype(np.uint16)).save(f, "png"),
        lambda f: Image.fromarray(PIXELS.astype(np.float32)).save(f, "tiff"),
        lambda f: fits.PrimaryHDU(PIXELS[None, None].astype(np.uint16)).writeto(f),
    ],
)
def test_an_image_in_any_format_gives_the_same_curves(cli, file, write):
    out, _ = cli(file(saved(write)), "--image", "--bandwidth", "2")
    np.testing.assert_array_equal(points(out), sr.find_ridge(sr.Image(PIXELS, 2)).points)


def test_blank_pixels_of_a_fits_image_are_missing(cli, file):
    holed = PIXELS.astype(np.uint16)
    holed[20:24, 5:9] = 65535
    part = fits.PrimaryHDU(holed)
    part.header["BLANK"] = 32767  # as stored, before BZERO is added
    expected = sr.find_ridge(sr.Image(np.ma.masked_equal(holed, 65535), 2)).points
    np.testing.assert_array_equal(points(cli(file(saved(part.writeto)), "--bandwidth", "2")[0]), expected)


def test_the_pages_of_a_tiff_are_a_volume(cli, file):
    volume = (np.exp(-((np.arange(11) - 5.0) ** 2) / 6)[:, None, None] * PIXELS).astype(np.float32)
    first, *rest = map(Image.fromarray, volume)
    out, _ = cli(
        file(saved(lambda f: first.save(f, "tiff", save_all=True, append_images=rest))), "--bandwidth", "1.5"
    )
    np.testing.assert_array_equal(points(out, 3), sr.find_ridge(sr.Image(volume, 1.5)).points)
