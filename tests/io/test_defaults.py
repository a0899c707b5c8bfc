"""What is taken from a file when nothing is said about it."""

import matplotlib
import numpy as np
import PIL.Image
import pytest
import tifffile

import stableridge as sr
from helpers import read_csv
from stableridge._fields.field import backend_of

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
ROW, COLUMN = np.indices((80, 120))
LINE = np.exp(-((ROW - 20 - COLUMN / 3) ** 2) / 8)
PICTURE = np.uint8(np.random.default_rng(0).normal(40 + 180 * LINE, 4))


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def pixels_of(path):
    backend = backend_of(sr.read(path))
    return backend.part(tuple(map(slice, backend.grid.shape)))


@pytest.mark.parametrize(
    ("header", "kind", "columns"),
    [
        ("x,y,intensity", sr.KDE, "x,y"),
        ("frame,x [nm],y [nm],sigma_x,z [nm]", sr.KDE, "x [nm],y [nm],z [nm]"),
        ("Position X,Position Y,width,height", sr.KDE, "Position X,Position Y"),
        ("easting,northing,elevation", sr.KDE, "easting,northing,elevation"),
        ("x,y,long_axis,lat_ms,z_score", sr.KDE, "x,y"),
        ("lon,lat,read_depth", sr.SphericalKDE, "lon,lat"),
        ("a,b,c", sr.KDE, "a,b,c"),
        ("latitude,longitude", sr.SphericalKDE, "longitude,latitude"),
        ("ra,ra_error,dec,pm_dec,z", sr.SphericalKDE, "ra,dec"),
        ("lat,lon,depth,mag,depthError", sr.PolarKDE, "lon,lat,depth"),
    ],
)
def test_the_names_of_columns_tell_the_coordinates(header, kind, columns):
    numbers = np.random.default_rng(0).uniform(1, 50, (30, header.count(",") + 1))
    np.savetxt("a.csv", numbers, delimiter=",", header=header, comments="")
    field = sr.read("a.csv")
    assert (type(field), ",".join(backend_of(field).columns)) == (kind, columns)
    assert type(sr.read("a.csv", columns=[1, 2])) is sr.KDE


@pytest.mark.parametrize("date", ["01.01.2020", "2020.1.31", "2020-01-31", "1/31/20"])
def test_a_column_of_dates_is_no_coordinate(date):
    np.savetxt(
        "a.csv", np.random.default_rng(0).random((30, 2)), f"{date},%g,%g", header="day,a,b", comments=""
    )
    assert backend_of(sr.read("a.csv")).columns == ("a", "b")


@pytest.mark.parametrize(
    "names",
    [
        "z_-10um z_-2um z_0um z_1um z_10um",
        "s-1 s-2 s-10",
        "z0.25 z0.5 z1",
        "ch1_z9 ch1_z10",
        "a b c d e",
        "s1.1 s1.2 s1.10",
        "i1_at7 i2_at9 i3_at11",
    ],
)
def test_a_folders_planes_are_in_the_order_of_their_numbers(names):
    for plane, name in enumerate(names.split()):
        tifffile.imwrite(f"{name}.tif", PICTURE + plane)
    np.testing.assert_array_equal(pixels_of(".")[:, 0, 0] - PICTURE[0, 0], range(len(names.split())))


@pytest.mark.parametrize(
    "names",
    [
        "z0_ch0 z0_ch1 z1_ch0",
        "t0_z0 t0_z1 t1_z0 t1_z1",
        "z0_red z0_green",
        "a_c1 a_c2",
        "DAPI GFP",
        "a_405nm a_488nm",
        "s_z0 s_z1 MAX_s",
    ],
)
def test_a_folder_that_counts_more_than_planes_is_refused(names):
    for name in names.split():
        tifffile.imwrite(f"{name}.tif", PICTURE)
    with pytest.raises(ValueError, match="channels or times"):
        sr.read(".")


@pytest.mark.parametrize("name", ["a.png", "a.tif", "a.webp"])
@pytest.mark.parametrize(("ink", "dark"), [((0, 0, 0), True), ((200, 0, 0), True), ((255, 255, 255), False)])
def test_ink_on_a_transparent_canvas_is_found(name, ink, dark):
    drawing = np.dstack([np.full((*LINE.shape, 3), ink), 255 * np.clip(2 * LINE - 0.5, 0, 1)])
    PIL.Image.fromarray(np.uint8(drawing)).save(name, lossless=True)
    (curve,) = sr.find_filaments(sr.read(name, dark=dark)).curves
    assert curve.length == pytest.approx(119 * np.hypot(1, 1 / 3), rel=0.03)


@pytest.mark.parametrize("suffix", ["bmp", "gif", "webp", "pgm"])
def test_the_pictures_that_pillow_opens_are_read(suffix):
    PIL.Image.fromarray(PICTURE).save(f"a.{suffix}", lossless=True)
    np.testing.assert_array_equal(pixels_of(f"a.{suffix}"), PICTURE)


@pytest.mark.parametrize("suffix", ["png", "jpg"])
@pytest.mark.parametrize("name", ["jet", "turbo", "viridis"])
def test_a_colour_map_gives_back_its_numbers(name, suffix):
    colours = PIL.Image.fromarray(matplotlib.colormaps[name](PICTURE, bytes=True)[..., :3])
    colours.save(f"a.{suffix}", quality=95, subsampling=0)
    assert np.median(abs(pixels_of(f"a.{suffix}") - PICTURE.astype(float))) <= 2 * (suffix == "jpg")
    assert len(sr.find_filaments(sr.read(f"a.{suffix}")).curves) == 1


def test_an_electron_micrograph_has_its_pixel_size_and_no_data_bar():
    about = "[Scan]\r\nPixelWidth=2.5e-009\r\nPixelHeight=2.5e-009\r\n"
    about += "[Image]\r\nResolutionX=120\r\nResolutionY=80\r\n"
    tifffile.imwrite("a.tif", np.pad(PICTURE, [(0, 15), (0, 0)]), extratags=[(34682, "s", 0, about, True)])
    assert (sr.read("a.tif").spacing.tolist(), sr.read("a.tif").unit) == ([2.5, 2.5], "nm")
    np.testing.assert_array_equal(pixels_of("a.tif"), PICTURE)


def test_one_table_has_the_first_files_unit(cli):
    for unit, size in ("um", 0.1), ("nm", 100):
        tifffile.imwrite(
            f"{unit}.tif", PICTURE, imagej=True, resolution=(1 / size,) * 2, metadata={"unit": unit}
        )
    tifffile.imwrite("bare.tif", PICTURE)
    out, err = cli("filaments", "um.tif", "nm.tif", "bare.tif", "--per", "network", code=2)
    lengths = [float(row.split(",")[out.split(",").index("length")]) for row in out.splitlines()[1:]]
    assert lengths == pytest.approx([11.9 * np.hypot(1, 1 / 3)] * 2, rel=0.03)
    assert "bare.tif: its lengths have no unit, but the first file's are in µm" in err


@pytest.mark.parametrize(
    "about",
    [
        {"imagej": True, "metadata": {"axes": "TYX", "finterval": 0.5, "tunit": "min"}},
        {"ome": True, "metadata": {"axes": "TYX", "TimeIncrement": 30}},
    ],
)
def test_a_films_frames_have_their_seconds(cli, about):
    tifffile.imwrite("a.tif", np.stack([PICTURE] * 2), **about)
    assert list(read_csv(cli("filaments", "a.tif", "--time", "each", "--per", "network").out)["seconds"]) == [
        0,
        30,
    ]


def test_a_users_own_text_is_not_taken_for_a_flag():
    np.savetxt("a.csv", np.eye(4), delimiter=",", header="--dark,b,c,d", comments="")
    with pytest.raises(ValueError, match=r"\(--dark, b, c, d\); choose the coordinates with `columns`"):
        sr.read("a.csv")


def test_a_redshift_is_not_left_out_in_silence():
    np.savetxt("a.csv", np.eye(3), delimiter=",", header="ra,dec,z", comments="")
    with pytest.warns(UserWarning, match="z is left out.*`radius`"):
        sr.read("a.csv")


def test_a_folder_of_times_is_a_film():
    for time in range(3):
        tifffile.imwrite(f"a_t{time}.tif", PICTURE)
    with pytest.raises(ValueError, match="3 times"):
        sr.read(".")


def test_one_bright_channel_is_no_colour_map():
    red = 130 + PICTURE // 2
    PIL.Image.fromarray(np.dstack([red, 0 * red, 0 * red])).save("a.png")
    np.testing.assert_allclose(pixels_of("a.png"), red / 3, rtol=1e-6)


def test_a_narrow_photograph_that_was_cut_out_is_no_drawing():
    seen = abs(ROW - 40) < 8
    PIL.Image.fromarray(np.dstack([PICTURE] * 3 + [np.uint8(255 * seen)])).save("a.png")
    np.testing.assert_array_equal(np.isnan(pixels_of("a.png")), ~seen)


def test_the_labels_of_one_slice_keep_the_scans_axes():
    import nibabel

    affine = np.array([[-1.0, 0, 0, 9], [0, 2, 0, 8], [0, 0, 1, 7], [0, 0, 0, 1]])
    nibabel.save(nibabel.Nifti1Image(PICTURE.T[:, None], affine), "a.nii")
    sr.find_filaments(sr.read("a.nii")).save("b.nii")
    labels = nibabel.load("b.nii")
    np.testing.assert_array_equal(labels.affine, affine)
    assert LINE.T[:, None][labels.get_fdata() > 0].min() > 0.2
