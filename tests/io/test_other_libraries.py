"""Files that other libraries write, and exports that they read. `pip install --group formats` brings them."""

import importlib
import os
import re
import shutil
import struct
import sys

import numpy as np
import pytest

import stableridge as sr
from stableridge._fields.field import backend_of

pytestmark = pytest.mark.filterwarnings("ignore")
need = importlib.import_module if os.environ.get("STABLERIDGE_FORMATS") == "required" else pytest.importorskip


def line(shape=(70, 110), row=30):
    y = np.indices(shape)[-2]
    return np.random.default_rng(0).normal(100 + 20 * np.exp(-((y - row) ** 2) / 3), 1).astype("f4")


def czi(path):
    need("bioio_czi")
    return need("pylibCZIrw.czi").create_czi(str(path))


def test_red_of_a_colour_czi_is_red(tmp_path):
    bgr = np.broadcast_to(np.uint8([10, 100, 200]), (32, 40, 3)).copy()  # CZI's Bgr24
    with czi(tmp_path / "a.czi") as file:
        file.write(bgr)
    assert backend_of(sr.read(tmp_path / "a.czi", channel="red"))._pixels.mean() == 200


@pytest.mark.parametrize("axis", [b"H", b"V", b"I"])  # phases, views, illuminations
def test_a_czis_further_axis_is_not_dropped_in_silence(tmp_path, axis):
    path = tmp_path / "a.czi"
    with czi(path) as file:
        for t in range(3):
            file.write(np.full((32, 40, 1), 10 + t, "u2"), plane={"T": t})
    raw = re.sub(rb"T(\0\0\0[\x00-\x02]\0\0\0\x01\0\0\0)", axis + rb"\1", path.read_bytes())
    path.write_bytes(raw.replace(b"SizeT", b"Size" + axis))
    assert need("bioio_czi").Reader(path).dims[axis.decode()] == (3,)
    with pytest.raises(ValueError, match="axes"):
        sr.read(path)


def test_the_gap_between_a_czis_tiles_is_missing(tmp_path):
    noise = np.random.default_rng(0).normal(1000, 10, (2, 128, 128, 1)).astype("u2")
    with czi(tmp_path / "a.czi") as file:
        file.write(noise[0], location=(0, 0))
        file.write(noise[1], location=(134, 0))
    assert not sr.find_filaments(sr.read(tmp_path / "a.czi", dark=True)).curves


def test_a_lif_tile_scan_that_is_not_merged_is_refused(tmp_path):
    """Four tiles of 64 µm, 48 µm apart, show one line of 112 µm."""
    need("bioio_lif")
    grid, whole = [(0, 0), (0, 1), (1, 0), (1, 1)], line((112, 112), 20)
    tiles = np.stack([whole[48 * j : 48 * j + 64, 48 * i : 48 * i + 64] for i, j in grid]).astype("u1")
    dims = "".join(
        f'<DimensionDescription DimID="{dim}" NumberOfElements="{n}" Origin="0" Length="{(n - 1) * 1e-6}" '
        f'Unit="m" BitInc="0" BytesInc="{inc}"/>'
        for dim, n, inc in [(1, 64, 1), (2, 64, 64), (10, 4, 4096)]
    )
    places = "".join(
        f'<Tile FieldX="{i}" FieldY="{j}" PosX="{i * 48e-6}" PosY="{j * 48e-6}"/>' for i, j in grid
    )
    xml = (
        '<LMSDataContainerHeader Version="2"><Element Name="p"><Data/><Children>'
        '<Element Name="T" UniqueID="1">'
        "<Data><Image><ImageDescription><Channels>"
        '<ChannelDescription DataType="0" ChannelTag="0" Resolution="8" '
        'Min="0" Max="255" Unit="" NameOfMeasuredQuantity="" LUTName="Gray" IsLUTInverted="0" BytesInc="0" '
        f'BitInc="0"/></Channels><Dimensions>{dims}</Dimensions></ImageDescription>'
        f'<Attachment Name="TileScanInfo" FlipX="0" FlipY="0" SwapXY="0">{places}</Attachment></Image></Data>'
        f'<Memory Size="{tiles.size}" MemoryBlockID="M"/><Children/></Element></Children></Element>'
        "</LMSDataContainerHeader>"
    )
    head = struct.pack("<IIBI", 0x70, 5 + 2 * len(xml), 0x2A, len(xml)) + xml.encode("utf-16le")
    block = struct.pack("<IIBQBI", 0x70, 16, 0x2A, tiles.size, 0x2A, 1) + b"M\0" + tiles.tobytes()
    (tmp_path / "a.lif").write_bytes(head + block)
    with pytest.raises(ValueError, match="4 tiles"):
        sr.read(tmp_path / "a.lif")


def test_a_czi_is_recognised_by_content(tmp_path):
    with czi(tmp_path / "a.czi") as file:
        file.write(line()[..., None].astype("u2"))
    (curve,) = sr.find_filaments(sr.read(shutil.copy(tmp_path / "a.czi", tmp_path / "download"))).curves
    np.testing.assert_allclose(curve.points[:, 0], 30, atol=0.5)


def test_a_missing_plugin_is_named(tmp_path, monkeypatch):
    (tmp_path / "a.nd2").write_bytes(b"\xda\xce\xbe\x0a" + bytes(100))
    monkeypatch.setitem(sys.modules, "bioio_nd2", None)
    with pytest.raises(ImportError, match="install bioio-nd2"):
        sr.read(tmp_path / "a.nd2")


def test_nan_in_a_large_lerc_geotiff_stays_missing(tmp_path):
    rasterio = need("rasterio")
    pixels = np.full((5800, 5800), 500, "f4")  # over 2**25, so read in tiles
    pixels[10:30, 10:30] = np.nan
    about = {"width": 5800, "height": 5800, "count": 1, "dtype": "float32", "compress": "lerc", "tiled": True}
    with rasterio.open(tmp_path / "a.tif", "w", driver="GTiff", **about) as file:
        file.write(pixels, 1)
    read = backend_of(sr.read(tmp_path / "a.tif"))
    corner = read.stored.source[0:64, 0:64]
    assert np.isnan(corner).sum() == 400


def test_a_large_compressed_tiff_with_a_last_axis_of_one_is_read(tmp_path):
    need("tifffile").imwrite(tmp_path / "a.tif", np.full((5800, 5800, 1), 7, "u1"), compression="zlib")
    read = backend_of(sr.read(tmp_path / "a.tif"))
    assert (read.stored.source[0:64, 0:64] == 7).all()


def test_withheld_las_points_are_left_out(tmp_path):
    cloud = need("laspy").create(point_format=6, file_version="1.4")
    cloud.x, cloud.y, cloud.z = np.random.default_rng(0).normal(0, 10, (3, 100))
    cloud.withheld = np.arange(100) < 40
    cloud.write(tmp_path / "a.las")
    assert "(60 samples" in repr(sr.read(tmp_path / "a.las"))


def geotiff(path, crs, *transform):
    rasterio = need("rasterio")
    about = {
        "width": 110,
        "height": 70,
        "count": 1,
        "dtype": "float32",
        "crs": crs,
        "transform": rasterio.Affine(*transform),
    }
    with rasterio.open(path, "w", driver="GTiff", **about) as file:
        file.write(line(), 1)
    return sr.find_filaments(sr.read(path))


def test_a_geotiffs_labels_lie_over_it(tmp_path):
    geotiff(tmp_path / "a.tif", 32618, 10, 0, 5e5, 0, -10, 4e6).save(tmp_path / "labels.tif")
    with need("rasterio").open(tmp_path / "labels.tif") as labels:
        assert (labels.crs, tuple(labels.transform)[:6]) == ("EPSG:32618", (10, 0, 5e5, 0, -10, 4e6))


def test_an_images_geojson_has_x_as_the_column(tmp_path):
    """As in SWC, VTK and PLY."""
    sr.find_filaments(sr.Image(line())).save(tmp_path / "a.geojson")
    np.testing.assert_allclose(
        need("geopandas").read_file(tmp_path / "a.geojson").get_coordinates().y, 30, atol=1
    )


def test_a_niftis_vtk_holds_its_world_coordinates(tmp_path):
    """So that it lies over the scan."""
    nibabel, affine = need("nibabel"), np.diag([-1.0, 1, 1, 1])
    affine[:3, 3] = 90, -120, -70
    nibabel.save(nibabel.Nifti1Image(line().T, affine), tmp_path / "a.nii")
    found = sr.find_filaments(sr.read(tmp_path / "a.nii"))
    found.save(tmp_path / "a.vtk")
    mesh = need("meshio").read(tmp_path / "a.vtk")
    np.testing.assert_allclose(mesh.points[:, 1], -90, atol=1)


def test_the_swc_of_two_cells_opens_in_neurom(tmp_path):
    y, x = np.indices((70, 110))
    cell = np.maximum(line(), line(row=-99) + 20 / (1 + np.exp(np.hypot(y - 30, x - 40) - 8)))
    sr.find_filaments(sr.Image(np.concatenate([cell, cell]))).save(tmp_path / "a.swc")
    assert need("neurom").load_morphology(tmp_path / "a.swc").soma.radius == pytest.approx(8, rel=0.3)


def ome_zarr(path, units, *steps):
    group = need("zarr").open_group(path, mode="w", zarr_format=2)
    z = np.indices((24, 70, 110))[0]
    group.create_array("0", data=(line(z.shape) - 100) * np.exp(-((z - 12) ** 2) / 3) + line(z.shape, -99))
    axes = [{"name": name, "type": "space", "unit": unit} for name, unit in zip("zyx", units, strict=True)]
    moves = [{"type": kind, kind: step} for kind, step in zip(("scale", "translation"), steps, strict=False)]
    levels = [{"path": "0", "coordinateTransformations": moves}]
    group.attrs["multiscales"] = [{"version": "0.4", "axes": axes, "datasets": levels}]
    return sr.find_filaments(sr.read(path)).to_dataframe()


def test_an_ome_zarrs_world_is_in_one_unit(tmp_path):
    table = ome_zarr(tmp_path, ["micrometer", "nanometer", "nanometer"], [0.2, 100, 100], [5, 1000, 2000])
    assert (table.y - table.row).mean() == pytest.approx(1000)
    assert (table.z - table.plane).mean() == pytest.approx(5000)


def test_an_ome_zarr_at_the_origin_has_world_coordinates(tmp_path):
    assert {"x", "y", "z"} <= set(ome_zarr(tmp_path, ["micrometer"] * 3, [0.2, 0.1, 0.1], [0, 0, 0]))


def test_a_zarr_arrays_named_channels_are_no_volume(tmp_path):
    need("zarr").create_array(tmp_path, data=line((2, 70, 110)), dimension_names=["c", "y", "x"])
    with pytest.raises(ValueError, match="channel"):
        sr.read(tmp_path)


def points(crs):
    geopandas = need("geopandas")
    x, y = np.random.default_rng(0).normal(5e5, 100, (2, 200))
    return geopandas.GeoDataFrame(geometry=geopandas.points_from_xy(x, y), crs=crs)


def test_a_zipped_folder_with_a_shapefile_is_read(tmp_path):
    (tmp_path / "wells").mkdir()
    points(32618).to_file(tmp_path / "wells" / "wells.shp")
    assert "(200 samples" in repr(sr.read(shutil.make_archive(tmp_path / "a", "zip", tmp_path, "wells")))


def test_us_survey_feet_are_kept_as_the_unit(tmp_path):
    points(2263).to_file(tmp_path / "a.gpkg")
    assert backend_of(sr.read(tmp_path / "a.gpkg")).origin.unit == "US ft"


def test_geojson_on_mars_names_its_system(tmp_path):
    found = geotiff(tmp_path / "a.tif", "IAU_2015:49900", 1e-3, 0, 10, 0, -1e-3, 10)
    found.save(tmp_path / "a.geojson")
    assert need("geopandas").read_file(tmp_path / "a.geojson").crs.ellipsoid.semi_major_metre == 3396190
