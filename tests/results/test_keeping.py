"""The .filaments format, and SWC from other programs."""

import io
import json
import zipfile
from pathlib import Path

import numpy as np
import pytest
from built import built, cross
from hypothesis import given, settings
from hypothesis import strategies as st

import stableridge as sr
from helpers import segment

STORED = Path(__file__).parent / "stored"
TABLES = ("point", "curve", "branch", "junction", "network", "candidate")


def tee(ndim=2):
    rng, rest = np.random.default_rng(0), [0] * (ndim - 2)
    lines = [([-10, 0, *rest], [10, 0, *rest]), ([0, 0, *rest], [0, 10, *rest])]
    return np.vstack([segment(600, start, end, 0.3, rng) for start, end in lines])


def picture(*planes):
    *z, y, x = np.indices((*planes, 50, 70))
    off = np.minimum(np.hypot(y - 20, x - x.clip(8, 60)), np.hypot(y - y.clip(20, 42), x - 30))
    return np.random.default_rng(0).normal(20 * np.exp(-(off**2 + sum((one - 6) ** 2 for one in z)) / 3), 1)


FIELDS = {
    "plane": lambda: sr.KDE(tee()),
    "six dimensions": lambda: sr.KDE(tee(6)),
    "box": lambda: sr.KDE(tee() % 30, boxsize=30),
    "lengths": lambda: sr.KDE(tee() * [1, 100], metric=[1, 100]),
    "covariance": lambda: sr.KDE(tee(), metric=[[2, 0.5], [0.5, 1]]),
    "sphere": lambda: sr.SphericalKDE(lon=tee()[:, 0] + 180, lat=tee()[:, 1]),
    "sphere and line": lambda: sr.SphericalKDE(
        **dict(zip(("lon", "lat", "z"), tee(3).T, strict=True)), z_unit=1
    ),
    "depth": lambda: sr.PolarKDE(lon=tee(3)[:, 0], lat=tee(3)[:, 1], depth=300 + 100 * tee(3)[:, 2]),
    "picture": lambda: sr.Image(picture(), spacing=0.5, unit="µm", origin=(10, 20)),
    "stack": lambda: sr.Image(-picture(12), spacing=(1.5, 1, 1), dark=True),
    "labels": lambda: sr.Image((picture() > 8) * np.where(np.arange(50) > 22, 7, 3)[:, None]),
}


def assert_same(one, other):
    for per in TABLES:
        assert one.to_dataframe(per).equals(other.to_dataframe(per)), per
    assert repr(one) == repr(other)


@pytest.mark.parametrize("kind", FIELDS)
def test_a_loaded_result_gives_the_same_tables_exports_and_edits(kind, tmp_path):
    field = FIELDS[kind]()
    found = sr.find_filaments(field)
    assert len(found.junctions) == 1
    found.save(tmp_path / "a.filaments")
    again = sr.load(tmp_path / "a.filaments")
    assert_same(again, found)
    assert_same(again.without(0), found.without(0))
    np.testing.assert_array_equal(again.distances(found.points[0]), found.distances(found.points[0]))
    for suffix in [
        ".filaments",
        *[".swc", ".vtk", ".geojson"] * (field.ndim < 4),
        *[".tif"] * isinstance(field, sr.Image),
    ]:
        found.save(tmp_path / f"b{suffix}")
        again.save(tmp_path / f"c{suffix}")
        assert (tmp_path / f"b{suffix}").read_bytes() == (tmp_path / f"c{suffix}").read_bytes(), suffix
    ends = found.curves[1].points[[0, -1]]
    with pytest.raises(ValueError, match="data"):
        again.with_path(ends)
    with_data = sr.load(tmp_path / "a.filaments", field)
    assert_same(
        with_data.pruned(min_length=1e9).with_path(ends), found.pruned(min_length=1e9).with_path(ends)
    )


def test_an_empty_result_is_kept_too(tmp_path):
    built(strongest=0.5).save(tmp_path / "a.filaments")
    assert_same(sr.load(tmp_path / "a.filaments"), built(strongest=0.5))


def test_version_1_opens_whole():
    found = sr.load(STORED / "version_1.filaments")
    expected = np.genfromtxt(STORED / "version_1.csv", delimiter=",", names=True)
    table = found.to_dataframe()
    for name in "row", "column", "curve", "width", "x", "y":
        np.testing.assert_allclose(table[name], expected[name], rtol=1e-14)
    assert (len(found.curves), len(found.junctions)) == (2, 1)


def test_numpy_alone_reads_it():
    with np.load(STORED / "version_1.filaments") as file:
        assert json.loads(file["about.json"])["space"]["unit"] == "µm"
        np.testing.assert_array_equal(file["points/points"], sr.load(STORED / "version_1.filaments").points)


def test_other_data_are_refused():
    with pytest.raises(ValueError, match=r"shape \(50, 70\).*shape \(50, 60\)"):
        sr.load(STORED / "version_1.filaments", picture()[:, :60])


def rewritten(path, change):
    """A copy of the stored file, whose members have passed through `change`."""
    with zipfile.ZipFile(STORED / "version_1.filaments") as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(name, old.read(name)))
    return path


def as_npy(array):
    np.save(file := io.BytesIO(), array)
    return file.getvalue()


@pytest.mark.parametrize(
    ("member", "change", "cause"),
    [
        ("about.json", lambda data: data.replace(b'"version": 1', b'"version": 2'), "version 2.*upgrade"),
        ("about.json", lambda data: data.replace(b".filaments", b".model"), "no .filaments file"),
        (
            "stops.npy",
            lambda data: data.replace(b"(2, 3), }" + b" " * 12, b"(2000000000000, 3), }"),
            "claims",
        ),
        ("stops.npy", lambda _: as_npy(np.array([print], object)), "damaged"),
        ("stops.npy", lambda _: as_npy([[0, 0, 0], [0, 1, 3]]), "do not meet"),
    ],
)
def test_a_file_that_is_not_what_it_claims_is_refused(tmp_path, member, change, cause):
    path = rewritten(tmp_path / "a.filaments", lambda name, data: change(data) if name == member else data)
    with pytest.raises(ValueError, match=cause):
        sr.load(path)


@settings(max_examples=150)
@given(
    st.floats(0, 1, exclude_max=True),
    st.integers(0, 255),
    st.sampled_from(["cut", "file", "member"]),
    st.integers(0, 99),
)
def test_a_damaged_file_is_refused_or_still_makes_sense(tmp_path, share, byte, where, number):
    def damaged(data):
        at = int(share * len(data))
        return data[:at] if where == "cut" else data[:at] + bytes([byte]) + data[at + 1 :]

    path, names = (
        tmp_path / "a.filaments",
        zipfile.ZipFile(io.BytesIO(whole := (STORED / "version_1.filaments").read_bytes())).namelist(),
    )
    if where == "member":
        rewritten(path, lambda name, data: damaged(data) if name == names[number % len(names)] else data)
    else:
        path.write_bytes(damaged(whole))
    try:
        found = sr.load(path)
    except ValueError as error:
        cause = str(error)
    else:
        cause = str(path)
        assert found.to_dataframe("branch")["length"].sum() == pytest.approx(
            sum(c.length for c in found.curves)
        )
    assert str(path) in cause


Y = "# a fork\n1 1 0 0 0 2 -1\n2 3 0 4 0 1 1\n3 3 3 8 0 0.5 2\n4 3 -5 16 0 0.5 2\n"


@pytest.mark.parametrize(
    "text",
    [
        Y,
        Y.replace("\n", "\r\n"),
        Y.replace(" ", "\t"),
        Y.replace(" ", ","),
        "\ufeff" + Y,
        "".join(Y.splitlines(True)[::-1]),
    ],
)
def test_swc_loads_as_programs_write_it(tmp_path, text):
    (tmp_path / "a.swc").write_bytes(text.encode())
    found = sr.load(tmp_path / "a.swc")
    assert sorted(found.to_dataframe("branch")["length"]) == pytest.approx([4, 5, 13])
    np.testing.assert_array_equal([junction.point for junction in found.junctions], [[0, 4, 0]])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (Y[:-6], "line 5"),
        (Y + "5 3 0 0 0 1 9\n", "line 6.*parent"),
        (Y.replace("2 -1", "2 3"), "no tree"),
        ("", "empty"),
    ],
)
def test_swc_that_is_no_tree_is_refused(tmp_path, text, cause):
    (tmp_path / "a.swc").write_text(text)
    with pytest.raises(ValueError, match=cause):
        sr.load(tmp_path / "a.swc")


def test_our_swc_comes_back_onto_its_image(tmp_path):
    image = FIELDS["picture"]()
    found = sr.find_filaments(image)
    found.save(tmp_path / "a.swc")
    again = sr.load(tmp_path / "a.swc", image)
    assert found.project(again.points).distance.max() < 1e-4
    assert sum(c.length for c in again.curves) == pytest.approx(sum(c.length for c in found.curves), rel=1e-4)


def test_the_command_measures_prunes_and_exports_a_saved_result(tmp_path, monkeypatch, cli, refusal):
    monkeypatch.chdir(tmp_path)
    cross().save("a.filaments")
    assert cli("filaments", "a.filaments", "--per", "curve", "--min-length", 3).out.count("\n") == 2
    assert cli("filaments", "a.filaments", "a.filaments", "--per", "branch").out.count("\n") == 9
    cli("filaments", "a.filaments", "-o", "a.swc", "--plot", "a.png")
    assert "total length 6;" in cli("filaments", "a.swc").err
    assert "applies to a search" in refusal("filaments", "a.filaments", "--false-alarms", 1)
    assert "overwritten" in refusal("filaments", "a.filaments", "-o", "a.filaments")
