"""The body of a text table: its numbers to the bit, and the line of each fault, however far down it is."""

import numpy as np
import pytest

from stableridge._io import formats
from stableridge._io.errors import UsageError
from stableridge._io.request import Request
from stableridge._io.tables import text

# More rows than are sampled for the header.
LONG = "x,y,name\n" + "1.5,2.5,a\n" * 600


def loaded(content):
    return text.read(content.encode(), []).load([0, 1])


@pytest.mark.parametrize(("delimiter", "mark"), [",.", ";,", " ."])
def test_numbers_of_every_size_keep_their_bits(delimiter, mark):
    values = np.random.default_rng(0).integers(0, 2**64, (20_000, 2), np.uint64).view(np.float64)
    values = np.vstack([values[np.isfinite(values).all(axis=1)], [1.23e-21, 0.1]])
    rows = [f"{x!r}{delimiter}{y:.25g}" for x, y in values[:-1].tolist()]
    rows.append(f"0.00000000000000000000123{delimiter}0.1")
    np.testing.assert_array_equal(loaded("\n".join(rows).replace(".", mark))[0], values)


@pytest.mark.parametrize(
    ("tail", "rows", "lines"),
    [
        ("\n,,\n# a remark, with a comma\n3,4,b\n", [[3, 4]], [605]),
        ("NA,NA,\n3,n/a,b\n", [[np.nan, np.nan], [3, np.nan]], [602, 603]),
        ('3,4,"two\nlines"\n\n5,6,b', [[3, 4], [5, 6]], [602, 605]),
        ("3,4,b,,\n,,,,,,\n5,6\n", [[3, 4], [5, 6]], [602, 604]),
        ('"1,234.5",−2,b\n', [[1234.5, -2]], [602]),
        ('3,4,"a\nb"\nNA,NA,NA\n5,6,c\n', [[3, 4], [np.nan, np.nan], [5, 6]], [602, 604, 605]),
        ("  \t \n\f\n3,4,b\n", [[3, 4]], [604]),
        ("3,4,#17\n", [[3, 4]], [602]),
    ],
)
def test_odd_rows_far_down_keep_their_values_and_lines(tail, rows, lines):
    values, places = loaded(LONG + tail)
    np.testing.assert_array_equal(values, [[1.5, 2.5]] * 600 + rows)
    assert places.tolist() == [*range(2, 602), *lines]


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (LONG + "3,4,b,5\n", "line 602 has 4 cells, but the table has 3"),
        (LONG + "3,true,b\n", "line 602, column y: 'true' is not a number"),
        (LONG + '3,4,"b\n5,6,c\n', "line 602 has a quotation mark"),
        (LONG + '3,4,"b\n5,6,"c\n7,8,d\n', "line 602 has a quotation mark"),
        (LONG + '"1"2,3,b\n', "line 602 has a quotation mark"),
        ("ra dec\n" + "12 30 11.5 +10 20 30.1\n" * 4 + "12 30 11.5 +10 20 30.1 5", "line 6 has 7 cells"),
        ((LONG + "3,4\n").replace(",", " "), "line 602 has 2 cells, but the table has 3"),
    ],
    ids=["long", "word", "open quote", "two open quotes", "stray quote", "split angles", "short"],
)
def test_a_fault_far_down_is_named_by_its_line(content, fault):
    with pytest.raises(UsageError, match=fault):
        loaded(content)


@pytest.mark.parametrize("end", ["\n", "\r\n"])
@pytest.mark.parametrize("odd", [[], [""], ["# 1,2"], ["# Zürich"]], ids=str)
def test_a_large_file_keeps_its_values_and_lines_whatever_lies_far_down(tmp_path, odd, end):
    values = np.random.default_rng(0).normal(size=(50_000, 2))
    rows = [f"{x!r},{y!r}" for x, y in values.tolist()]
    lines = ["# a remark", "x,y", "", *rows[:40_000], *odd, *rows[40_000:]]
    (tmp_path / "a.csv").write_bytes(end.join(lines).encode("cp1252"))
    found, places = formats.read(str(tmp_path / "a.csv"), Request()).load([0, 1])
    np.testing.assert_array_equal(found, values)
    assert places[[0, -1]].tolist() == [4, len(lines)]


@pytest.mark.parametrize(
    "content",
    ["x,y\n7,5,8.5\n" + "1.125,2.375\n" * 100_000, "x y\n" + "1.125 2.375 \n" * 100_000 + "12 345.5 7.5"],
    ids=["first", "last"],
)
def test_a_row_that_is_too_long_is_refused_in_a_large_file(tmp_path, content):
    (tmp_path / "a.csv").write_text(content)
    with pytest.raises(UsageError, match="has 3 cells"):
        formats.read(str(tmp_path / "a.csv"), Request()).load([0, 1])


def test_only_the_columns_of_an_ecsv_header_count():
    header = (
        "# %ECSV 1.0\n# ---\n# datatype:\n# - {name: x, unit: nm}\n# - {name: y}\n# meta: {a: !other 3}\n"
    )
    assert text.read((header + "x y\n1.5 2.5\n").encode(), []).units == {0: "nm"}


def test_points_between_thousands_are_not_decimal_beside_a_column_of_commas():
    assert loaded("x;y\n1.234;0,5\n2.345;1,5\n")[0].tolist() == [[1234, 0.5], [2345, 1.5]]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_names_keep_their_letters(encoding):
    assert text.read("Zürich €,Å ±,x (µm)\n1,2,3\n".encode(encoding), []).names == [
        "Zürich €",
        "Å ±",
        "x (µm)",
    ]
