"""The gallery's scripts run, and find what its page says they find."""

import json
import runpy

import networkx
import numpy as np
import pytest
from matplotlib import pyplot
from scipy import ndimage
from scipy.spatial import KDTree

from helpers import ROOT, real_data

GALLERY = ROOT / "examples" / "gallery"

pytestmark = pytest.mark.slow


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs a script if its files are there, and returns its names."""

    def run(script, *files):
        for name in files:
            if not real_data(name).exists():
                pytest.skip(f"STABLERIDGE_DATA has no {name}")
        monkeypatch.chdir(tmp_path)
        names = runpy.run_path(str(GALLERY / f"{script}.py"))
        assert [path.name for path in tmp_path.iterdir()] == [f"{script}.png"]
        return names

    yield run
    pyplot.close("all")


def along(lines, step):
    """Points at even steps along polylines."""
    parts = []
    for line in lines:
        arc = np.append(0, np.linalg.norm(np.diff(line, axis=0), axis=1).cumsum())
        parts.append(np.column_stack([np.interp(np.arange(0, arc[-1], step), arc, x) for x in line.T]))
    return np.vstack(parts)


def near(points, others, distance):
    """The share of the points that are within a distance of the others."""
    return np.mean(KDTree(others).query(points)[0] < distance)


def in_space(degrees, radius):
    lon, lat = np.radians(degrees).T
    return np.transpose(
        radius * np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    )


def test_the_page_shows_every_script():
    page = (ROOT / "docs" / "gallery.md").read_text(encoding="utf-8")
    for script in GALLERY.glob("*.py"):
        assert f"(../examples/gallery/{script.name})" in page


def test_earthquakes_trace_the_plate_boundaries(run):
    found = run("plates", "earthquakes_usgs.csv", "plate_boundaries.geojson")["found"]
    features = json.loads(real_data("plate_boundaries.geojson").read_text(encoding="utf-8"))["features"]
    truth = along([in_space(feature["geometry"]["coordinates"], 6371) for feature in features], 20)
    curves = along([in_space(curve.points, 6371) for curve in found.curves], 20)
    assert near(curves, truth, 200) > 0.85
    assert near(truth, curves, 200) > 0.5


def test_the_slab_dips_to_the_west(run):
    slab = run("slab", "earthquakes_usgs.csv")["slab"]
    lon, lat, depth = slab.points[np.unique(slab.faces)].T
    tonga = (lat > -24) & (lat < -18)
    shallow, middle, deep = (np.median(lon[tonga & (abs(depth - at) < 50)] % 360) for at in (50, 300, 550))
    assert shallow > middle + 1 > deep + 2
    assert 1e6 < slab.area < 2.5e6


def test_the_fixes_trace_streets(run):
    names = run("streets", "chicago_gps.csv", "chicago_roads.csv")
    roads = names["roads"].to_numpy()
    truth = along(np.split(roads[:, 1:], np.flatnonzero(np.diff(roads[:, 0])) + 1), 4)
    curves = along([curve.points for curve in names["found"].curves], 4)
    assert near(curves, truth, 20) > 0.95
    assert near(names["fixes"], curves, 30) > 0.9


def test_the_stream_follows_its_published_track(run):
    names = run("stream", "gd1_field.csv", "gd1_track.csv")
    (stream,), track = names["found"].curves, names["track"]
    offsets = stream.points[:, 1] - np.interp(stream.points[:, 0], track.phi1_deg, track.phi2_deg)
    assert stream.length > 18
    assert np.sqrt(np.mean(offsets**2)) < 0.3


def test_the_web_holds_more_galaxies_than_chance_gives(run):
    names = run("cosmic_web", "sdss_galaxies.csv")
    galaxies = names["galaxies"]
    shuffled = np.c_[galaxies[["ra", "dec"]], np.random.default_rng(0).permutation(galaxies["radius"])]
    assert np.mean(galaxies["distance"] < 3) > 2 * np.mean(names["web"].project(shuffled).distance < 3)


def test_interstellar_filaments_are_brighter_than_their_surroundings(run):
    names = run("interstellar", "filaments.fits")
    pixels = names["pixels"].astype(float)
    excess = pixels - ndimage.median_filter(pixels, 15)
    for result in names["found"], names["ridge"]:
        assert len(result.curves) >= 8
        assert np.mean(ndimage.map_coordinates(excess, result.points.T, order=1) > 0) > 0.85
    crests = np.argwhere((pixels > np.quantile(pixels, 0.95)) & (excess > 0.1 * pixels))
    for tangle in crests[crests[:, 0] < 215], crests[(crests[:, 0] > 215) & (crests[:, 1] < 170)]:
        assert near(tangle, names["found"].points, 4) > 0.7


def test_vessels_are_dark_connected_and_wider_near_the_disc(run):
    names = run("vessels")
    green, graph, points = names["green"].astype(float), names["graph"], names["found"].points
    excess = green - ndimage.uniform_filter(green, 31)
    assert np.mean(ndimage.map_coordinates(excess, points.T, order=1) < 0) > 0.9
    assert max(map(len, networkx.connected_components(graph))) > len(graph) / 4
    widths = np.concatenate([curve.widths for curve in names["found"].curves])
    from_disc, from_fovea = (np.linalg.norm(points - at, axis=1) for at in [(350, 130), (400, 610)])
    assert np.median(widths[from_disc < 150]) > 1.3 * np.median(widths[from_fovea < 150])


def test_mature_blood_cells_come_later_than_their_progenitors(run):
    names = run("lineages", "blood_cells.csv")
    assert np.isfinite(names["pseudotime"]).all()
    times = names["cells"].assign(time=names["pseudotime"]).groupby("cell_type").time.median()
    assert min(times["Erythrocyte"], times["Neutrophils"]) > 3 * times["Multipotent progenitors"]
