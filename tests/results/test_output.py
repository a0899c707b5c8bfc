"""Tables, GeoJSON and pictures of a ridge."""

import io
import json

import numpy as np
import pandas as pd
import pytest
from matplotlib import pyplot

import stableridge as sr


@pytest.fixture(autouse=True)
def _close_figures():
    yield
    pyplot.close("all")


@pytest.fixture(scope="module")
def web():
    return sr.find_ridge(
        pd.DataFrame(sr.datasets.branching_web(5000, seed=0), columns=["$\\east", "density"])
    )


def test_the_table_keeps_the_names_and_measures_along_each_curve(web):
    table = web.to_dataframe()
    assert list(table) == ["$\\east", "density", "ridge_density", "stability", "curve", "position"]
    for curve, (_, rows) in zip(web.curves, table.groupby("curve"), strict=True):
        np.testing.assert_array_equal(rows.iloc[:, :2], curve.points)
        steps = np.linalg.norm(np.diff(curve.points, axis=0), axis=1)
        np.testing.assert_allclose(rows.position, [0, *np.cumsum(steps)], atol=1e-12)


def test_geojson_has_a_line_for_each_curve_and_closes_a_loop(web, circle):
    features = json.loads(json.dumps(web.to_geojson(), allow_nan=False))["features"]
    assert [f["geometry"]["coordinates"] for f in features] == [curve.points.tolist() for curve in web.curves]
    loop = sr.find_ridge(circle).to_geojson()["features"][0]["geometry"]
    assert loop["type"] == "LineString"
    assert loop["coordinates"][0] == loop["coordinates"][-1]


def test_the_plot_has_the_curves_equal_axes_and_names_as_text(web):
    ax = web.plot()
    ax.figure.savefig(io.BytesIO())  # as markup, the first name would not parse
    drawn = ax.lines[0].get_xydata()
    np.testing.assert_array_equal(drawn[~np.isnan(drawn[:, 0])], web.points)
    assert (ax.get_xlabel(), ax.get_ylabel(), ax.get_aspect()) == ("$\\east", "density", 1)


def test_the_plot_draws_a_bounded_number_of_samples():
    ax = sr.find_ridge(sr.datasets.noisy_circle(300_000, seed=0), bandwidth=0.2).plot(pyplot.subplots()[1])
    assert 10_000 < len(ax.collections[0].get_offsets()) <= 2**15


def test_an_images_curves_lie_over_its_pixels():
    pixels = np.zeros((30, 50))
    pixels[10] = 1
    ax = sr.find_ridge(sr.Image(pixels, 3.0, spacing=[2, 1])).plot()
    np.testing.assert_allclose(ax.lines[0].get_ydata()[:-1], 20, atol=0.1)
    assert ax.images[0].get_extent() == [-0.5, 49.5, 59, -1]


@pytest.mark.parametrize(("ndim", "dim"), [(1, 0), (2, 0), (3, 1), (3, 2), (5, 1)])
def test_every_dimension_can_be_drawn(ndim, dim):
    ridge = sr.find_ridge(sr.datasets.noisy_helix(800, seed=0, ndim=5)[:, :ndim], dim, bandwidth=0.3)
    ax = ridge.plot()
    ax.figure.savefig(io.BytesIO())
    assert (ax.name == "3d") == (ndim >= 3)
    assert len(ax.lines[-1].get_xdata()) >= len(ridge.points) - len(np.unique(ridge.faces)) > 0
