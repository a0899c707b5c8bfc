"""`read`, and the formats of maps, scanners and stores. Each file is written by its usual library."""

import json
import pickle
import struct
import sys
import warnings
from pathlib import Path

import laspy
import numpy as np
import pandas as pd
import pyarrow
import pyarrow.parquet
import pyogrio.raw
import pyproj
import pytest
import tifffile
import zarr

import stableridge as sr
from helpers import run_python

RNG = np.random.default_rng(0)
LON = RNG.uniform(20, 60, 500).round(5)
LAT = (10 + 0.4 * (LON - 20) + RNG.normal(0, 0.5, 500)).round(5)
CLOUD = (sr.datasets.noisy_helix(800, seed=0) * 10).round(3) + np.array([500_000, 4_000_000, 0])
Z, Y, X = np.indices((12, 40, 60))
STACK = RNG.poisson(10 + 200 * np.exp(-(4 * (Z - 6) ** 2 + (Y - 15 - X / 6) ** 2) / 6)).astype("u2")
SPACING = (1.0, 0.5, 0.5)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def quietly(path, **choices):
    with warnings.catch_warnings(action="ignore"):
        return sr.read(path, **choices)


def wkb(points):
    return np.array([struct.pack(f"<BI{len(p)}d", 1, 1001 if len(p) == 3 else 1, *p) for p in points], object)


def vector(path, points=None, crs="EPSG:4326", **options):
    points = np.c_[LON, LAT] if points is None else points
    fields = (
        ([], [])
        if path.endswith("gpx")
        else ([np.full(len(points), 30.0) + np.arange(len(points)) % 7], ["depth"])
    )
    pyogrio.raw.write(
        path, wkb(points), *fields, geometry_type="Point" + " Z" * (points.shape[1] == 3), crs=crs, **options
    )


def track(path):
    fixes = "".join(
        f'<trkpt lat="{lat}" lon="{lon}"><ele>5</ele></trkpt>' for lon, lat in zip(LON, LAT, strict=True)
    )
    body = f'<wpt lat="1" lon="1"/><trk><trkseg>{fixes}</trkseg></trk>'
    Path(path).write_text(f'<?xml version="1.0"?><gpx version="1.1" creator="a">{body}</gpx>')


def geoparquet(path, points=None, **column):
    shapes = wkb(np.c_[LON, LAT] if points is None else points)
    about = {
        "version": "1.1.0",
        "primary_column": "geometry",
        "columns": {"geometry": {"encoding": "WKB", **column}},
    }
    table = pyarrow.table(
        {"mag": RNG.random(len(shapes)), "geometry": shapes, "rms": RNG.random(len(shapes))}
    )
    pyarrow.parquet.write_table(table.replace_schema_metadata({"geo": json.dumps(about)}), path)


def scan(path):
    header = laspy.LasHeader(version="1.4", point_format=6)
    header.scales, header.offsets = [0.001] * 3, [500_000, 4_000_000, 0]
    header.add_crs(pyproj.CRS(32633))
    cloud = laspy.LasData(header)
    cloud.x, cloud.y, cloud.z = CLOUD.T
    cloud.intensity = np.full(len(CLOUD), 3)
    cloud.write(path)


def store(path, version="0.5", values=STACK, **array):
    group = zarr.open_group(path, mode="w", zarr_format=3 if version == "0.5" else 2)
    made = group.create_array(
        "0", **{"shape": (1, 2, *STACK.shape), "chunks": (1, 1, 6, 20, 60), "dtype": "u2"} | array
    )
    if values is not None:
        made[0, 1] = values
    axes = [{"name": "t", "type": "time"}, {"name": "c", "type": "channel"}]
    axes += [{"name": name, "type": "space", "unit": "micrometer"} for name in "zyx"]
    datasets = [{"path": "0", "coordinateTransformations": [{"type": "scale", "scale": [1, 1, *SPACING]}]}]
    about = {
        "multiscales": [{"axes": axes, "datasets": datasets}],
        "omero": {"channels": [{"label": "DAPI"}, {"label": "GFP"}]},
    }
    group.attrs.update({"ome": {"version": version, **about}} if version == "0.5" else about)


def planes(path):
    Path(path).mkdir()
    Path(path, "notes.txt").write_text("a")
    for index, plane in enumerate(STACK):
        tifffile.imwrite(
            f"{path}/z{index}.tif", plane, imagej=True, resolution=(2, 2), metadata={"unit": "um"}
        )


def sphere():
    return sr.SphericalKDE(lon=LON, lat=LAT)


def stack():
    return sr.Image(STACK, spacing=SPACING)


# What writes each, the same data as a field, and any choices.
FILES = {
    "a.geojson": (vector, sphere, {}),
    "a.shp": (vector, sphere, {}),
    "a.gpkg": (vector, sphere, {}),
    "a.gpx": (vector, sphere, {}),
    "track.gpx": (track, sphere, {}),
    "a.parquet": (geoparquet, sphere, {}),
    "utm.parquet": (
        lambda path: geoparquet(path, CLOUD, crs=pyproj.CRS(32633).to_json_dict()),
        lambda: CLOUD,
        {},
    ),
    "utm.gpkg": (lambda path: vector(path, CLOUD, "EPSG:32633"), lambda: CLOUD, {}),
    "a.las": (scan, lambda: CLOUD, {}),
    "a.laz": (scan, lambda: CLOUD, {}),
    "a.npz": (lambda path: np.savez_compressed(path, points=CLOUD), lambda: CLOUD, {}),
    "new.zarr": (store, stack, {"channel": "gfp"}),
    "old.zarr": (lambda path: store(path, "0.4"), stack, {"channel": 1}),
    "planes": (planes, lambda: sr.Image(STACK, spacing=0.5), {}),
    "a.tif": (
        lambda path: tifffile.imwrite(
            path, STACK, imagej=True, resolution=(2, 2), metadata={"axes": "ZYX", "unit": "um", "spacing": 1}
        ),
        stack,
        {},
    ),
}


@pytest.mark.parametrize("name", FILES)
def test_a_file_gives_the_curves_of_its_data_from_python_and_from_the_command(cli, name):
    write, field, choices = FILES[name]
    write(name)
    expected, found = sr.find_filaments(field()), sr.find_filaments(quietly(name, **choices))
    assert expected.curves
    np.testing.assert_allclose(found.points, expected.points, rtol=0, atol=1e-5)
    cli("filaments", name, *(f"--{flag}={value}" for flag, value in choices.items()), "-o", "out.csv")
    pd.testing.assert_frame_equal(pd.read_csv("out.csv"), pickle.loads(pickle.dumps(found)).to_dataframe())


@pytest.mark.parametrize("share", [0, 0.6])
@pytest.mark.parametrize("name", FILES)
def test_a_file_that_is_empty_or_cut_short_is_refused_in_one_line(refusal, name, share):
    write, _, choices = FILES[name]
    write(name)
    inner = {"new.zarr": "0/c/0/1/1/0/0", "old.zarr": "0/0.1.1.0.0", "planes": "z3.tif"}
    damaged = Path(name, inner.get(name, ""))
    damaged.write_bytes(damaged.read_bytes()[: int(share * damaged.stat().st_size)])
    assert "error" in refusal("filaments", name, *(f"--{flag}={value}" for flag, value in choices.items()))


@pytest.mark.parametrize("lost", [1, 100])
@pytest.mark.parametrize("version", ["0.4", "0.5"])
def test_a_blosc_chunk_that_is_cut_short_is_not_decoded(refusal, version, lost):
    old = version == "0.4"
    store("a.zarr", version, compressors={"id": "blosc"} if old else zarr.codecs.BloscCodec())
    assert sr.find_filaments(quietly("a.zarr", channel=1)).curves
    chunk = Path("a.zarr", "0/0.1.1.0.0" if old else "0/c/0/1/1/0/0")
    chunk.write_bytes(chunk.read_bytes()[:-lost])
    assert "cut short" in refusal("filaments", "a.zarr", "--channel=1")


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's own account of memory")
def test_a_header_that_claims_too_much_is_refused_under_a_cap():
    store("huge.zarr", values=None, shape=(1, 2, 10**5, 10**5, 10**5))
    store("lumpy.zarr", values=None, chunks=(1, 1, 2000, 2000, 2000))
    for name in ("a.las", "a.laz"):
        scan(name)
        data = Path(name).read_bytes()
        Path(name).write_bytes(data[:247] + struct.pack("<Q", 10**11) + data[255:])
    with (
        pytest.importorskip("zipfile").ZipFile("a.npz", "w") as archive,
        archive.open("a.npy", "w") as member,
    ):
        np.lib.format.write_array_header_1_0(
            member, {"descr": "<f8", "fortran_order": False, "shape": (10**10, 2)}
        )
    printed = run_python("""
        import resource, laspy, zarr, stableridge as sr
        held = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (held + 2**30,) * 2)
        for name in ("huge.zarr", "lumpy.zarr", "a.las", "a.laz", "a.npz"):
            try:
                sr.read(name)
            except ValueError as error:
                print(error)
    """)
    causes = ["limit of 2**42 pixels", "limit of 2 GiB", *["its header claims"] * 3]
    assert all(cause in line for cause, line in zip(causes, printed.splitlines(), strict=True))


def test_a_stack_carries_its_spacing_and_its_unit_into_swc():
    FILES["a.tif"][0]("a.tif")
    with pytest.warns(UserWarning, match=r"1 × 0.5 × 0.5 µm .* unless `spacing` gives"):
        image = sr.read(Path("a.tif"))
    assert (image.spacing.tolist(), image.unit, sr.Image(STACK).unit) == (list(SPACING), "µm", None)
    sr.find_filaments(image).save("a.swc")
    assert Path("a.swc").read_text().startswith("# unit: um\n")
    assert np.loadtxt("a.swc")[:, 2].max() == pytest.approx(29.75, abs=0.5)
    assert sr.read("a.tif", spacing=2).unit is None
    assert not sr.find_filaments(quietly("a.tif", mask=(Y < 5) | (Y > 35))).curves


def test_a_maps_attributes_and_its_system_are_used():
    vector("a.gpkg")
    assert type(sr.read("a.gpkg", depth="depth")) is sr.PolarKDE
    assert type(sr.read("a.gpkg", columns=["lat", "depth"])) is sr.KDE
    scan("a.laz")
    found = sr.find_filaments(sr.read("a.laz", weights="intensity"))
    assert found.curves[0].mass == pytest.approx(3 * len(CLOUD), rel=0.15)
    assert found.to_geojson()["crs"]["properties"]["name"].endswith("EPSG::32633")
    vector("a.gpkg", CLOUD, "EPSG:32633", layer="other", append=True)
    with pytest.raises(ValueError, match="2 layers; choose among a, other with `sheet`"):
        sr.read("a.gpkg")
    assert sr.read("a.gpkg", sheet="other").ndim == 3


@pytest.mark.parametrize(
    ("choices", "error", "cause"),
    [
        ({}, ValueError, "choose the coordinates with `columns`$"),
        ({"lon": "a"}, ValueError, "`lon` and `lat` go together"),
        ({"lon": "b", "lat": "c"}, ValueError, 'look swapped; if so, give lon="c", lat="b"$'),
        ({"columns": "a,b", "dark": True}, ValueError, "`dark` applies to an image.* give image=True"),
        ({"columns": [1, 2], "depth": 3}, ValueError, "`depth` needs `lon` and `lat`"),
        ({"columns": [1.5, 2]}, TypeError, "each of columns must be a column's name"),
        ({"time": "each"}, ValueError, "time must be one of 'all'"),
        ({"spacing": [1, 0]}, ValueError, "spacing must be positive"),
    ],
)
def test_errors_name_arguments_and_not_flags(choices, error, cause):
    pd.DataFrame({"a": LON, "b": LAT, "c": LON + 100, "d": LAT}).to_csv("a.csv", index=False)
    with pytest.raises(error, match=cause):
        sr.read("a.csv", **choices)


def test_a_folder_or_an_archive_that_is_not_one_thing_is_refused(refusal):
    planes("planes")
    tifffile.imwrite("planes/z10.tif", STACK[0, :30])
    assert "planes/z0.tif is 40 × 60, but planes/z10.tif is 30 × 60" in refusal("filaments", "planes")
    Path("none").mkdir()
    assert "holds no pictures" in refusal("filaments", "none")
    np.savez("a.npz", x=LON, y=LAT)
    assert "holds 2 arrays (x, y)" in refusal("filaments", "a.npz")
    Path("a.geojson").write_text('{"type": "FeatureCollection", "crs": {"type": "link"}, "features": []}')
    assert "not followed" in refusal("filaments", "a.geojson")
