"""Files that are easy to misread: their units, their geometry, their metadata and their columns."""

import contextlib
import csv
import io
import json
import re
import types

import numpy as np
import pandas as pd
import pytest
import tifffile

import stableridge as sr
from stableridge._cli import main

ROW, COLUMN = np.indices((64, 96))
LINE = np.exp(-((ROW - 20 - 0.25 * COLUMN) ** 2) / 8) + np.random.default_rng(0).normal(0, 0.02, ROW.shape)
WORDS = (1000 + 2000 * LINE).astype(np.uint16)
SQUARE = np.eye(3)
LENGTH = 96 * np.hypot(1, 0.25)


def run(*words):
    out, err = io.TextIOWrapper(io.BytesIO()), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        code = main(list(map(str, words)))
    return types.SimpleNamespace(
        returncode=code, stdout=out.buffer.getvalue().decode(), stderr=err.getvalue()
    )


def table(*words):
    done = run(*words)
    assert done.returncode == 0, done.stderr
    return pd.read_csv(io.StringIO(done.stdout))


def geojson(path, *words):
    """The collection, the vertices of its lines, and the messages."""
    done = run(*words, "-o", path)
    assert done.returncode == 0, done.stderr
    collection = json.loads(path.read_text())
    shapes = [feature["geometry"] for feature in collection["features"]]
    lines = [
        line
        for s in shapes
        for line in ([s["coordinates"]] if s["type"] == "LineString" else s["coordinates"])
    ]
    return collection, np.vstack(lines), done.stderr


def tube(shape, start, end, axes=SQUARE):
    """A bar between two voxels, and its length. Each column of `axes` is a step along an axis."""
    places = np.indices(shape).reshape(3, -1).T @ axes.T
    start, step = axes @ start, axes @ np.subtract(end, start)
    along = np.clip((places - start) @ step / (step @ step), 0, 1)
    away = np.linalg.norm(places - start - along[:, None] * step, axis=1).reshape(shape)
    return (np.exp(-(away**2) / 4.5) + np.random.default_rng(0).normal(0, 0.02, shape)).astype(
        "f4"
    ), np.linalg.norm(step)


def has_a_column_near(points, value):
    return any(abs(points[name].median() - value) < 1 for name in points.select_dtypes("number"))


class TestTables:
    RNG = np.random.default_rng(0)
    LON = RNG.uniform(20, 60, 600)
    LAT = 10 + 0.4 * (LON - 20) + RNG.normal(0, 0.5, 600)

    @pytest.mark.parametrize("suffix", ["ecsv", "parquet"])
    def test_a_column_with_meta_keeps_its_unit(self, tmp_path, suffix):
        """astropy writes such a column's YAML as a block, not in braces."""
        columns = {"ra": np.radians(self.LON), "dec": np.radians(self.LAT)}
        sky = pytest.importorskip("astropy.table").Table(columns, units=["rad", "rad"])
        for name in columns:
            sky[name].meta = {"ucd": f"pos.eq.{name}"}
        sky.write(tmp_path / f"a.{suffix}")
        assert table("filaments", tmp_path / f"a.{suffix}", "--lon", "ra", "--lat", "dec")[
            "ra"
        ].max() == pytest.approx(60, abs=2)

    def test_megametres_are_not_millimetres(self, tmp_path):
        pd.DataFrame(
            {"lon": self.LON, "lat": self.LAT, "depth (Mm)": self.RNG.normal(0.3, 0.02, 600)}
        ).to_csv(tmp_path / "a.csv", index=False)
        done = run("filaments", tmp_path / "a.csv", "--lon", "1", "--lat", "2", "--depth", "3")
        assert pd.read_csv(io.StringIO(done.stdout)).iloc[:, 2].median() == pytest.approx(300, rel=0.1)

    def test_a_healpix_map_is_not_points_in_i_q_and_u(self, tmp_path):
        fits = pytest.importorskip("astropy.io.fits")
        maps = self.RNG.normal(size=(3, 12 * 8**2))
        hdu = fits.BinTableHDU.from_columns(
            [fits.Column(f"{n}_STOKES", "E", array=m) for n, m in zip("IQU", maps, strict=True)]
        )
        hdu.header.update(PIXTYPE="HEALPIX", ORDERING="RING", NSIDE=8, INDXSCHM="IMPLICIT")
        hdu.writeto(tmp_path / "a.fits")
        done = run("filaments", tmp_path / "a.fits")
        assert "healpix" in done.stderr.replace(str(tmp_path), "").lower()

    def test_the_attributes_of_geoparquet_are_not_its_coordinates(self, tmp_path):
        pa, pq = pytest.importorskip("pyarrow"), pytest.importorskip("pyarrow.parquet")
        points = [
            b"\1\1\0\0\0" + np.array(place, "<f8").tobytes() for place in zip(self.LON, self.LAT, strict=True)
        ]
        column = {"encoding": "WKB", "geometry_types": ["Point"]}
        about = {"version": "1.0.0", "primary_column": "geometry", "columns": {"geometry": column}}
        events = pa.table({"geometry": points, "mag": self.RNG.random(600), "rms": self.RNG.random(600)})
        pq.write_table(events.replace_schema_metadata({"geo": json.dumps(about)}), tmp_path / "a.parquet")
        done = run("filaments", tmp_path / "a.parquet")
        assert done.stdout.startswith("lon,lat,")

    def test_a_named_pandas_index_is_no_coordinate_in_silence(self, tmp_path):
        index = pd.Index(self.RNG.permutation(900)[:600], name="event")
        pd.DataFrame({"x": self.LON, "y": self.LAT}, index=index).to_parquet(tmp_path / "a.parquet")
        done = run("filaments", tmp_path / "a.parquet")
        assert "index" in done.stderr.replace(str(tmp_path), "")
        assert done.stdout.startswith("x,y,curve")

    def test_a_parquet_column_of_vectors_is_read_as_in_fits(self, tmp_path):
        pytest.importorskip("astropy.table").Table({"pos": np.c_[self.LON, self.LAT]}).write(
            tmp_path / "a.parquet"
        )
        assert list(table("filaments", tmp_path / "a.parquet").columns[:2]) == ["pos_1", "pos_2"]

    def test_a_coordinate_with_many_bad_cells_is_not_dropped_in_silence(self, tmp_path):
        rows = pd.DataFrame(sr.datasets.noisy_helix(600, seed=0).round(3), columns=list("xyz"))
        rows["z"] = [f"({-z})" if z < 0 else z for z in (rows["z"] - rows["z"].quantile(0.6)).round(3)]
        rows.to_csv(tmp_path / "a.csv", index=False)
        done = run("filaments", tmp_path / "a.csv")
        assert re.search(r"\bz\b", done.stderr)

    def test_a_zip_archive_is_not_called_a_damaged_workbook(self, tmp_path):
        np.savez(tmp_path / "a.npz", points=np.c_[self.LON, self.LAT])
        assert run("filaments", tmp_path / "a.npz").stdout.startswith("x,y,curve")


class TestMicroscopy:
    def test_an_inverting_lookup_table_of_imagej_does_not_change_a_measurement(self, tmp_path):
        """ImageJ saves Image > Lookup Tables > Invert LUT as min-is-white, with the values as they were."""
        options = {"photometric": "miniswhite", "description": "ImageJ=1.54f\n", "metadata": None}
        tifffile.imwrite(tmp_path / "a.tif", WORDS, **options)
        assert table("filaments", tmp_path / "a.tif", "--per", "curve")["length"].tolist() == [
            pytest.approx(LENGTH, rel=0.05)
        ]

    def test_nor_does_it_turn_a_mask_inside_out(self, tmp_path):
        options = {"photometric": "miniswhite", "description": "ImageJ=1.54f\n", "metadata": None}
        tifffile.imwrite(tmp_path / "a.tif", WORDS)
        tifffile.imwrite(tmp_path / "mask.tif", np.uint8(255) * (COLUMN < 50), **options)
        assert table("filaments", tmp_path / "a.tif", "--mask", tmp_path / "mask.tif")["column"].max() < 51

    def test_the_voxel_size_is_that_of_the_series_that_is_read(self, tmp_path):
        with tifffile.TiffWriter(tmp_path / "a.ome.tif") as file:
            for name, pixels, size in ("thumbnail", WORDS[::4, ::4], 8), ("cells", WORDS, 2):
                file.write(pixels, metadata={"Name": name, "PhysicalSizeX": size, "PhysicalSizeY": size})
        assert table("filaments", tmp_path / "a.ome.tif", "--per", "curve")["length"][0] == pytest.approx(
            2 * LENGTH, rel=0.05
        )

    def test_a_stack_with_no_spacing_gets_the_size_of_its_pixels(self, tmp_path):
        """As files.md says of a file that has no size for the planes."""
        stack, _ = tube((20, 40, 60), (10, 20, 0), (10, 20, 59))
        about = {"axes": "ZYX", "unit": "inch"}
        tifffile.imwrite(tmp_path / "a.tif", stack, imagej=True, resolution=(72, 72), metadata=about)
        assert len(table("filaments", tmp_path / "a.tif", "--per", "curve")) == 1

    def test_swc_names_its_unit(self, tmp_path):
        tifffile.imwrite(
            tmp_path / "a.tif", WORDS, imagej=True, resolution=(1 / 200,) * 2, metadata={"unit": "nm"}
        )
        assert run("filaments", tmp_path / "a.tif", "-o", tmp_path / "a.swc").returncode == 0
        assert (tmp_path / "a.swc").read_text().startswith("# unit: nm\n")

    def test_png_is_turned_upright_as_jpeg_is(self, tmp_path):
        pillow = pytest.importorskip("PIL.Image")
        exif = pillow.Exif()
        exif[274] = 6
        pillow.fromarray(np.rot90(20 + 200 * LINE).clip(0, 255).astype("u1")).save(
            tmp_path / "a.png", exif=exif
        )
        points = table("filaments", tmp_path / "a.png")
        assert np.abs(points["row"] - 20 - 0.25 * points["column"]).median() < 0.5


class TestVolumes:
    def test_the_angles_of_an_mrc_cell_count(self, tmp_path):
        gamma = np.radians(120)
        axes = np.array([[1, 0, 0], [0, np.sin(gamma), 0], [0, np.cos(gamma), 1]])
        volume, length = tube((16, 48, 48), (8, 0, 47), (8, 47, 0), axes)
        with pytest.importorskip("mrcfile").new(tmp_path / "a.mrc", volume) as file:
            file.voxel_size, file.header.cellb.gamma, file.header.ispg = 1, 120, 169
        done = run("filaments", tmp_path / "a.mrc", "--per", "curve")
        assert (done.returncode, "miss a right angle by 30°" in done.stderr) == (2, True)
        # Taken as square, its world coordinates are still right.
        ends = table("filaments", tmp_path / "a.mrc", "--spacing", 1)[["x", "y", "z"]].iloc[[0, -1]]
        assert np.linalg.norm(ends.diff().iloc[1]) == pytest.approx(length, rel=0.05)

    @pytest.mark.parametrize("kept_in", ["origin", "nystart"])
    def test_an_mrc_map_has_world_coordinates(self, tmp_path, kept_in):
        with pytest.importorskip("mrcfile").new(
            tmp_path / "a.mrc", tube((16, 24, 48), (8, 12, 4), (8, 12, 44))[0]
        ) as file:
            file.voxel_size = 2
            setattr(file.header, kept_in, (0, 200, 0) if kept_in == "origin" else 100)
        assert has_a_column_near(table("filaments", tmp_path / "a.mrc"), 200 + 2 * 12)

    def test_a_nifti_volume_has_world_coordinates(self, tmp_path):
        nibabel = pytest.importorskip("nibabel")
        affine = np.array([[-0.5, 0, 0, 90], [0, 0.5, 0, -126], [0, 0, 0.5, -72], [0, 0, 0, 1]])
        nibabel.save(
            nibabel.Nifti1Image(tube((24, 48, 16), (12, 4, 8), (12, 44, 8))[0], affine), tmp_path / "a.nii"
        )
        assert has_a_column_near(table("filaments", tmp_path / "a.nii"), 90 - 0.5 * 12)

    @pytest.mark.parametrize("axis", [0, 1], ids=["sagittal", "coronal"])
    def test_one_slice_is_a_flat_image_along_any_axis(self, tmp_path, axis):
        nibabel = pytest.importorskip("nibabel")
        nibabel.save(
            nibabel.Nifti1Image(np.expand_dims(LINE.T, axis).astype("f4"), np.eye(4)), tmp_path / "a.nii"
        )
        assert table("filaments", tmp_path / "a.nii", "--per", "curve")["length"].tolist() == [
            pytest.approx(LENGTH, rel=0.05)
        ]


GEOGRAPHIC = {1024: 2, 1025: 1, 2048: 4326}
# As GDAL writes the sinusoidal grid of MODIS, which has no EPSG code.
SINUSOIDAL = {1024: 1, 1025: 1, 2048: 32767, 3072: 32767, 3074: 32767, 3075: 24, 3076: 9001}


class TestWorlds:
    def geotiff(self, path, pixels, keys, size, west, north):
        directory = [1, 1, 0, len(keys), *(n for key, value in keys.items() for n in (key, 0, 1, value))]
        tags = [
            (33550, "d", 3, (size, size, 0)),
            (33922, "d", 6, (0, 0, 0, west, north, 0)),
            (34735, "H", len(directory), directory),
        ]
        tifffile.imwrite(path, pixels, extratags=tags, metadata=None)
        return path

    def test_metres_with_no_epsg_code_do_not_pass_for_degrees(self, tmp_path):
        path = self.geotiff(tmp_path / "a.tif", WORDS, SINUSOIDAL, 30, 5e5, 4e6)
        assert "no EPSG code" in geojson(tmp_path / "a.geojson", "filaments", path)[2]

    def test_ridge_does_not_put_rows_and_columns_on_the_map(self, tmp_path):
        path = self.geotiff(tmp_path / "a.tif", WORDS, GEOGRAPHIC, 0.01, 10, 50)
        _, vertices, _ = geojson(tmp_path / "a.geojson", "ridge", path, "--bandwidth", 2)
        assert np.abs(vertices - [10.5, 49.7]).max() < 1

    def test_pixels_in_degrees_are_oblong_on_the_ground(self, tmp_path):
        """At 60° north, two lines of one length and width on the ground: one runs east and one north."""
        north, east = np.indices((140, 200)) * np.reshape([1, 0.5], (2, 1, 1))
        lines = np.exp(-((north - 20) ** 2) / 8) * (abs(east - 50) <= 30) + np.exp(
            -((east - 50) ** 2) / 8
        ) * (abs(north - 95) <= 30)
        pixels = (lines + np.random.default_rng(0).normal(0, 0.02, lines.shape)).astype("f4")
        curves = table(
            "filaments",
            self.geotiff(tmp_path / "a.tif", pixels, GEOGRAPHIC, 0.001, 10, 60.07),
            "--per",
            "curve",
        )
        assert [curves[name].max() / curves[name].min() for name in ("length", "width")] == pytest.approx(
            [1, 1], abs=0.15
        )

    def test_a_geotiff_across_the_date_line_is_cut_there(self, tmp_path):
        path = self.geotiff(tmp_path / "a.tif", WORDS, GEOGRAPHIC, 0.1, 175, -15)
        assert np.abs(geojson(tmp_path / "a.geojson", "filaments", path)[1][:, 0]).max() <= 180

    def test_the_third_number_in_geojson_is_a_height_in_metres(self, tmp_path):
        rng = np.random.default_rng(0)
        lon = rng.uniform(140, 160, 800)
        events = {
            "lon": lon,
            "lat": 0.3 * (lon - 140) + rng.normal(0, 0.3, 800),
            "depth": rng.normal(100, 20, 800),
        }
        pd.DataFrame(events).to_csv(tmp_path / "a.csv", index=False)
        _, vertices, _ = geojson(
            tmp_path / "a.geojson",
            "filaments",
            tmp_path / "a.csv",
            "--lon",
            "lon",
            "--lat",
            "lat",
            "--depth",
            "depth",
        )
        assert np.median(vertices[:, 2]) == pytest.approx(-100_000, rel=0.1)

    def fits(self, path, *ctypes):
        fits = pytest.importorskip("astropy.io.fits")
        header = fits.Header({"CRPIX1": 48, "CRPIX2": 32})
        for axis, ctype in enumerate(ctypes, 1):
            header.update(
                {f"CTYPE{axis}": ctype, f"CUNIT{axis}": "arcsec", f"CDELT{axis}": 0.6, f"CRVAL{axis}": 0.0}
            )
        fits.writeto(path, LINE, header)
        return path

    @pytest.mark.parametrize(
        "ctypes", [("SOLAR-X", "SOLAR-Y"), ("LINEAR", "LINEAR")], ids=["solar", "linear"]
    )
    def test_world_columns_have_different_names(self, tmp_path, ctypes):
        names = run("filaments", self.fits(tmp_path / "a.fits", *ctypes)).stdout.splitlines()[0].split(",")
        assert len(set(names)) == len(names)

    def test_a_world_angle_is_in_degrees_on_a_linear_axis_too(self, tmp_path):
        """A position-velocity diagram has such an axis."""
        points = table("filaments", self.fits(tmp_path / "a.fits", "OFFSET", "ANGLE"))
        assert points["offset"].max() == pytest.approx(48 * 0.6 / 3600, rel=0.05)


class TestHosts:
    def test_the_mask_of_a_dask_array_hides_pixels(self):
        da = pytest.importorskip("dask.array")
        pixels = np.ma.masked_array(LINE + 50 * (ROW == 6), mask=ROW == 6)
        assert len(sr.find_filaments(sr.Image(pixels)).curves) == 1
        assert len(sr.find_filaments(sr.Image(da.from_array(pixels, chunks=32))).curves) == 1

    def test_the_mask_of_a_dask_array_is_not_dropped_from_samples_or_weights(self):
        da = pytest.importorskip("dask.array")
        rows = sr.datasets.noisy_circle(100, seed=0)
        masked = da.from_array(np.ma.masked_greater(rows, 1.5), chunks=(30, 2))
        for call in (
            lambda: sr.KDE(masked, 0.3),
            lambda: sr.KDE(rows, 0.3)(masked),
            lambda: sr.KDE(rows, 0.3, weights=abs(masked[:, 0])),
            lambda: sr.KDE(da.from_array(rows), 0.3, weights=abs(masked[:, 0])),
            lambda: sr.SphericalKDE(lon=masked[:, 0], lat=rows[:, 1]),
        ):
            with pytest.raises(ValueError, match="has NaN"):
                call()

    def test_a_carriage_return_in_a_name_starts_no_row(self, tmp_path):
        rows = pd.DataFrame(sr.datasets.noisy_circle(400, seed=0), columns=["a\r=1+1", "y"])
        sr.find_filaments(rows).save(tmp_path / "a.csv")
        with open(tmp_path / "a.csv", newline="") as file:
            assert next(csv.reader(file))[:2] == ["a\r=1+1", "y"]
