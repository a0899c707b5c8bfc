"""The fast readers of text give what the careful one gives, to the bit and to the letter."""

import random
import sys
import warnings

import numpy as np
import pytest
from test_files import BODY, CLEAN, NAMED, UNNAMED, rows

from helpers import real_data, run_python
from stableridge._io.errors import UsageError
from stableridge._io.tables import bulk, text

# Cells on which two parsers might differ.
ODD_CELLS = [
    *"""NA na nan NaN NAN -nan +nan nan(1) nan() N/A #N/A <NA> null NULL None inf -inf +Infinity infinit 1e400
    1e-400 4.9e-324 2.4703282292062327e-324 1.7976931348623159e308 9007199254740993 -0 -0.0 +1 +-1 ++1 --1 - +
    . .5 5. 1e 1e+ e5 1E5 1e+05 1d5 1f 0x10 0x1p3 1_0 007 1,5 ,5 1,234 1.234,5 1,234.5 1.2.3 1'000 −1 １２ ٣
    true 12:30 2024-01-02 Total mean: ſum é # #1 a#b " "" \"\"\" "1" "1 1" "1"2 1"2" "NA" "1,5" "a,b" "a;b"
    "a""b" \"\"\"\" "1""2" '1' \\ \\" ; | ,""".split(),  # noqa: SIM905
    *[
        "",
        " ",
        "\t",
        " 1",
        "1 ",
        "\t1",
        "1 000",
        "1 2",
        " NA",
        "1 # a",
        ' "1"',
        '"1" ',
        '" 1"',
        '" "',
        ' "a,b"',
    ],
    *['"a\nb"', '"1\n"', '"a\n1,2,b"', '"a"" ,b"', "\n", "\r", "0." + "3" * 400, "1" * 400, "Grand total"],
    *[form.format(c) for c in "\v\f\x1a\x1c\x1f\x85\xa0\u2028\u3000\ufeff" for form in ("{}", "{}1", "1{}")],
]
ODD_LINES = [
    "",
    " ",
    "\t",
    "# a",
    " # 1,2",
    "#1,2",
    "Total",
    "1",
    "1,2",
    ",",
    ",,",
    ";;",
    '"",""',
    "1,2,3,4,5",
]


def outcome(data, picks=()):
    """All that a caller can see of a table: its names, numbers, lines, notes and errors."""
    seen = []
    with warnings.catch_warnings(record=True, action="always") as caught:
        try:
            table = text.read(data, [])
        except UsageError as error:
            return str(error)
        for columns in (table.numeric, [pick % len(table.names) for pick in picks]):
            try:
                seen += [(array.dtype, array.shape, array.tobytes()) for array in table.load(columns)]
            except ValueError as error:
                seen.append(repr(error))
    return table.names, seen, [str(warning.message) for warning in caught]


@pytest.fixture
def compare(monkeypatch):
    """Asserts that both ways agree on a file, and says whether the fast one read its numeric columns."""
    load, taken = bulk.load, []

    def watched(*arguments):
        loaded = load(*arguments)
        taken.append(loaded is not None)
        return loaded

    def run(content, picks=(0,)):
        data = content.encode() if isinstance(content, str) else content
        monkeypatch.setattr(bulk, "load", lambda *arguments: None)
        careful = outcome(data, picks)
        taken.clear()
        monkeypatch.setattr(bulk, "load", watched)
        assert outcome(data, picks) == careful, data[:2000]
        return any(taken[:1])

    monkeypatch.setattr(bulk, "LEAST_BYTES", 0)
    return run


def test_the_forms_that_people_save_are_read_alike_and_the_usual_ones_fast(compare):
    fast = {form for form, content in (NAMED | UNNAMED).items() if compare(content)}
    usual = {"clean", "tabs", "commas and spaces", "utf-8-sig", "code page", "title", "write.csv", "pandas"}
    assert fast >= usual | {"savetxt", "no header", repr("\r\n")}
    assert compare(CLEAN + "\n\n")
    assert compare(CLEAN.rstrip())
    assert compare(CLEAN.replace("\n", ",\n"), picks=[2])
    assert compare(rows('"5 km N, of ""here""",{x},{y}', "place,x,y"))
    assert fast >= {"decimal commas", repr("\n\n"), repr("\n,\n")}
    assert compare(CLEAN + "NA,1\n,\nnan,\n2,\n" + BODY)


@pytest.mark.parametrize("delimiter", ",; ")
def test_each_odd_cell_is_read_alike_in_each_place(compare, monkeypatch, delimiter):
    monkeypatch.setattr(
        "stableridge._io.tables.header.SAMPLED_ROWS", 4
    )  # so that the last row is not sampled
    for cell in ODD_CELLS:
        for row, column in [(1, 0), (4, 0), (4, 1), (4, 2)]:
            cells = [["x", "name", "y"], *([f"{i}.5", "a", "2"] for i in range(4))]
            cells[row][column] = cell
            compare("\n".join(map(delimiter.join, cells)), picks=[2])


def random_table(rng):
    delimiter = rng.choice([",", ",", ",", ";", ";", "\t", "|", " ", "   ", ", "])
    mark = "," if rng.random() < (0.5 if delimiter == ";" else 0.05) else "."
    numbers = ["{!r}", "{:.3f}", "{:.0f}", "{:.18e}", "{:+g}", '"{:.2f}"', "{:9.2f}"]
    forms = rng.choices([*numbers, *numbers, "a", "Zürich", '"a, b"', ""], k=rng.randint(1, 4))
    table = [
        [form.format(rng.gauss(0, 1) * 10 ** rng.randint(-3, 4)).replace(".", mark) for form in forms]
        for _ in range(rng.randint(1, 12))
    ]
    for _ in range(rng.choice([0, 0, 1, 1, 2, 4])):
        rng.choice(table)[rng.randrange(len(forms))] = rng.choice(rng.choice([ODD_CELLS, ["", "NA", "nan"]]))
    if rng.random() < 0.2:
        table.insert(rng.randint(0, len(table)), [rng.choice(["", " ", "NA", '""'])] * len(forms))
    lines = [delimiter.join(cells) for cells in table]
    if rng.random() < 0.2:
        lines.insert(rng.randint(0, len(lines)), rng.choice(ODD_LINES))
    names = delimiter.join("wxyz"[: len(forms)])
    above = [[], ["# " + names], ['A "title"', "", names], ["sep=" + delimiter[0], names], ['"a\nb"' + names]]
    end = rng.choice(["\n", "\n", "\n", "\r\n", "\r"])
    whole = end.join(rng.choice([*above, *[[names]] * 5]) + lines) + end * rng.randint(0, 2)
    return whole.encode(rng.choice(["utf-8"] * 5 + ["utf-8-sig", "utf-16", "cp1252"]), "replace")


def test_random_tables_with_random_flaws_are_read_alike(compare, monkeypatch):
    monkeypatch.setattr("stableridge._io.tables.header.SAMPLED_ROWS", 6)
    monkeypatch.setattr(bulk, "_PIECE", 64)
    rng = random.Random(0)
    fast = [compare(random_table(rng), rng.choices(range(4), k=2)) for _ in range(800)]
    assert 0.15 < np.mean(fast) < 0.85


def test_without_pyarrow_a_large_table_is_read_row_by_row(compare, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    assert not compare(CLEAN)


def test_a_cell_too_long_for_the_careful_reader_is_refused_alike(compare):
    assert not compare("x,y,name\n" + "1.5,2,a\n" * 600 + "1,2," + "a" * 200_000)


def test_numbers_of_every_size_keep_their_bits_across_the_parsers_blocks(compare):
    values = np.random.default_rng(0).integers(0, 2**64, (60_000, 2), np.uint64).view(np.float64)
    data = ("x,y\n" + "".join(f"{x!r},{y:.25g}\n" for x, y in values.tolist())).encode()
    assert compare(data)
    np.testing.assert_array_equal(text.read(data, []).load([0, 1])[0], values)


@pytest.mark.parametrize("name", ["earthquakes_usgs.csv", "chicago_gps.csv"])
def test_real_tables_are_read_alike(compare, name):
    compare(real_data(name).read_bytes(), picks=[2, 1])


def test_pyarrow_is_imported_only_for_a_large_table_and_pandas_never():
    printed = run_python("""
        import sys
        from stableridge._io.tables import text
        for count in (100, 100_000):
            text.read(b"x,y\\n" + b"1.5,2\\n3,\\n" * count, []).load([0, 1])
            print("pyarrow" in sys.modules, "pandas" in sys.modules)
        """)
    assert printed.split() == ["False", "False", "True", "False"]
