"""Units, sexagesimal angles, nulls and swapped columns in tables."""

import io
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from astropy import units as u
from astropy.coordinates import SkyCoord
from astropy.io import fits
from astropy.table import MaskedColumn, Table

import stableridge as sr
from helpers import read_csv
from stableridge._io import formats
from stableridge._io.request import Request
from stableridge._io.tables import units

RNG = np.random.default_rng(0)
LON = RNG.uniform(100, 120, 300)
LAT = 0.4 * (LON - 110) + RNG.normal(0, 0.3, 300)
SKY = SkyCoord(LON, LAT, unit="deg")
FLAGS = ["--lon", "ra", "--lat", "dec", "--bandwidth", 1]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def text(header, *columns, gap=","):
    with open("in", "w", encoding="utf-8") as file:
        file.write("\n".join([header, *(gap.join(map(str, row)) for row in zip(*columns, strict=True))]))


def loaded(*names):
    table = formats.read("in", Request())
    return table.load([table.find(name) for name in names])[0]


def parts(sep):
    return (
        SKY.ra.to_string(u.hourangle, sep=sep, precision=6, pad=True),
        SKY.dec.to_string(u.deg, sep=sep, precision=5, pad=True, alwayssign=True),
    )


def in_units(form):
    Table(
        {"ra": SKY.ra.hour, "dec": SKY.dec.rad}, units=["hourangle" if form != "fits" else "h", "rad"]
    ).write("in", format=form)


HOURS, RADIANS = (
    "ra read as hours, minutes and seconds; dec read as degrees",
    "dec converted from rad to degrees",
)
FORMS = {
    "TUNIT": (lambda: in_units("fits"), RADIANS),
    "ECSV": (lambda: in_units("ascii.ecsv"), RADIANS),
    "Parquet": (lambda: in_units("parquet"), RADIANS),
    "SkyCoord": (lambda: Table({"place": SKY}).write("in", format="fits"), ""),
    "a row of units": (lambda: text("ra,dec\narcmin,rad", LON * 60, SKY.dec.rad), RADIANS),
    "colons": (lambda: text("ra,dec", *parts(":")), HOURS),
    "colons, spaces": (lambda: text("ra dec", *parts(":"), gap=" "), HOURS),
    "spaces, tabs": (lambda: text("ra\tdec", *parts(" "), gap="\t"), HOURS),
    "spaces, spaces": (lambda: text("# ra dec", *parts(" "), gap=" "), HOURS),
    "letters": (lambda: text("ra,dec", *parts("fromunit")), HOURS),
    "VizieR": (lambda: text('ra;dec\n"h:m:s";"d:m:s"\n-----;-----', *parts(" "), gap=";"), HOURS),
    "FITS strings": (lambda: Table(parts(":"), names=["ra", "dec"]).write("in", format="fits"), HOURS),
    "degrees by unit": (
        lambda: text("ra,dec\ndeg,deg", SKY.ra.to_string(u.deg, sep=":", precision=5), LAT),
        "ra read as degrees",
    ),
}


@pytest.mark.parametrize("command", ["ridge", "filaments"])
@pytest.mark.parametrize("form", FORMS)
def test_angles_in_any_form_give_the_result_of_degrees(cli, command, form):
    write, said = FORMS[form]
    write()
    out, err = cli(command, "in", *FLAGS)
    field = sr.SphericalKDE(lon=LON, lat=LAT, bandwidth=1)
    expected = (sr.find_ridge if command == "ridge" else sr.find_filaments)(field).points
    assert len(expected) > 0
    assert sr.hausdorff(read_csv(out).to_numpy()[:, :2].astype(float), expected) < 0.3
    assert said in err.splitlines()[-1]


@pytest.mark.parametrize("form", FORMS)
def test_angles_are_found_and_converted_on_a_plane_too(cli, form):
    FORMS[form][0]()
    points = read_csv(cli("in", "--bandwidth", 1).out).to_numpy()[:, :2]
    assert sr.hausdorff(points, sr.find_ridge(np.c_[LON, LAT], bandwidth=1).points) < 0.3


@pytest.mark.parametrize(
    ("name", "first"),
    [("RAJ2000", 15), ("alpha", 15), ("R.A. (J2000)", 15), ("RA_ICRS", 15), ("lon", 1), ("radius", 1)],
)
def test_only_right_ascension_is_in_hours(name, first):
    text(f"{name},y", ["01:30:00", "-00:30:00", "NA"], ["10°30′S", "W 1 30", "2.25"])
    np.testing.assert_array_equal(
        loaded(name, "y").T, [[1.5 * first, -0.5 * first, np.nan], [-10.5, -1.5, 2.25]]
    )


@pytest.mark.parametrize("unit", ["rad", "mrad", "arcmin", "arcsec", "mas", "uas", "hourangle", "10**-3 deg"])
def test_the_sizes_of_angles_are_astropy_s(unit):
    assert units.degrees(unit) == pytest.approx(u.Unit(unit).to(u.deg), rel=1e-12, abs=0)


@pytest.mark.parametrize(("header", "name"), [("ra,dec,d\ndeg,deg,m", "d"), ("ra,dec,d (m)", "d (m)")])
def test_depth_in_metres_becomes_kilometres(cli, header, name):
    text(header, LON, LAT, RNG.normal(30_000, 500, 300))
    found = read_csv(cli("in", *FLAGS[:4], "--depth", name, "--bandwidth", 100).out)
    assert 25 < found[name.replace("(m)", "(km)")].median() < 35


@pytest.mark.parametrize(
    ("content", "flags", "cause"),
    [
        ("ra,dec\nkm,km\n1,2\n3,4", [], "--lon needs an angle, but column ra is in km"),
        ("ra,dec,d\n,,rad\n1,2,3\n3,4,5", ["--depth", "d"], "--depth needs a length"),
        ("ra,dec,t\n1,2,3:30\n3,4,5:30", ["--z", "t"], "column t is sexagesimal"),
        ("ra,dec,t\n1,2,3:30\n3,4,5:30", ["--weights", "t"], "cannot be a weight"),
        ("ra,dec\n1:30,2\n187:30,4", [], "line 3, column ra: '187:30' is over 24 hours"),
        ("ra,dec\n1:30,2\n1:75,4", [], "more than 60 minutes"),
        ("ra,dec\n1:30,2\n2:30,3\n12.5,4", [], "may be hours or degrees"),
        ("ra,dec\n1.5,2\n2.5,3\n12 30,4", [], "'12 30' is not a number"),
        ("ra dec n\nrad rad\n1 2 3\n3 4 5", [], "2 units for 3 columns"),
        ("ra,dec\n10,120\n20,130", [], "look swapped; if so, give --lon dec --lat ra"),
    ],
)
def test_doubtful_angles_are_refused_with_the_cause(refusal, content, flags, cause):
    text(content)
    assert cause in refusal("in", *FLAGS, *flags)


def test_units_that_are_not_used_are_pointed_out(cli):
    text("ra,dec\ndeg,furlong", LON, LAT)
    assert "'furlong', which is not known" in cli("in", *FLAGS).err
    text("x,y\nkm,m", LON, LAT)
    assert "x in km, y in m" in cli("in").err


def test_whole_numbers_between_tabs_and_spaces_are_not_angles():
    text("x y\tw\n1 20\t3\n4 50\t6")
    np.testing.assert_array_equal(loaded("x", "y", "w"), [[1, 20, 3], [4, 50, 6]])


def test_a_first_row_of_missing_cells_is_not_one_of_units(cli):
    text("x,y,name\nN/A,N/A,m", LON, LAT)
    assert "left out 1 of 301" in cli("in").err


@pytest.mark.parametrize(("kind", "form"), [(fits.BinTableHDU, "J"), (fits.TableHDU, "I6")])
def test_a_fits_null_is_a_stored_value(kind, form):
    part = kind.from_columns([fits.Column("a", form, null=-1, array=[4, -1, -2, 0])])
    part.header["TSCAL1"] = 0.5
    part.writeto("in")
    np.testing.assert_array_equal(loaded("a")[:, 0], [2, np.nan, -1, 0])


@pytest.mark.parametrize("method", ["null_value", "data_mask"])
@pytest.mark.parametrize("dtype", ["i2", "u1", "u2", "u4", "f4"])
def test_a_masked_column_that_astropy_wrote_is_missing(dtype, method):
    column = MaskedColumn(
        [1, 2, 3], mask=[False, True, False], dtype=dtype, fill_value=np.nan if dtype == "f4" else 99
    )
    Table({"a": column}).write("in", format="fits", serialize_method=method)
    np.testing.assert_array_equal(loaded("a")[:, 0], [1, np.nan, 3])


@pytest.mark.parametrize("values", [["1.5", None, "2"], [1.5, None, 2.0]])
def test_a_null_in_a_dictionary_column_is_missing(values):
    pq.write_table(pa.table({"a": pa.array(values).dictionary_encode()}), "in")
    np.testing.assert_array_equal(loaded("a")[:, 0], [1.5, np.nan, 2])


def test_a_formula_that_gave_the_empty_string_is_missing():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in (["a", "b"], [1, 2], ['=""', 3], [4, 5]):
        book.active.append(row)
    book.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile("in", "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b'<c r="A3"', b'<c r="A3" t="str"'))
    np.testing.assert_array_equal(loaded("a")[:, 0], [1, np.nan, 4])


@pytest.mark.parametrize("command", ["ridge", "filaments"])
@pytest.mark.parametrize(("lat", "lon"), [("latitude", "longitude"), ("decimalLatitude", "decimalLongitude")])
def test_latitude_first_is_never_taken_in_silence(cli, command, lat, lon):
    text(f"{lat},{lon}", LAT, LON - 100)
    assert cli(command, "in") == cli(command, "in", "--lon", lon, "--lat", lat)
    err = cli(command, "in", "--columns", "1,2", "-o", "a.geojson").err
    assert f"{lat} was written as x" in err
    assert f"--lon {lon} --lat {lat}" in err
    assert "look swapped" in cli(command, "in", "--lon", lat, "--lat", lon).err
    assert "swap" not in cli(command, "in", "--lon", lon, "--lat", lat, "-o", "a.geojson").err


@pytest.mark.parametrize("find", [sr.find_ridge, sr.find_filaments])
def test_a_frame_with_latitude_first_gets_a_warning_in_geojson(find):
    found = find(pd.DataFrame({"lat": LAT, "lon": LON}))
    with pytest.warns(UserWarning, match="swapped"):
        found.to_geojson()
