"""The widths in a picture of filaments, as they are rendered."""

import io

import numpy as np
import pytest
from matplotlib import pyplot
from mpl_toolkits.mplot3d.proj3d import proj_transform

import stableridge as sr
from results.built import built, cross, line, ring, space, sphere, through_a_face


@pytest.fixture(autouse=True)
def _close_figures():
    yield
    pyplot.close("all")


def ink(ax, places):
    """How much the band alone darkens the picture's blue at each place."""
    for artist in [*ax.lines, *ax.collections, *ax.images]:
        artist.set_visible(False)
    ax.set_axis_off()
    ax.figure.set_dpi(200)
    ax.figure.canvas.draw()
    places = np.array(places, float)
    if ax.name == "3d":
        places = np.column_stack(proj_transform(*places.T, ax.M)[:2])
    across, up = ax.transData.transform(places).astype(int).T
    return 255 - np.asarray(ax.figure.canvas.buffer_rgba())[::-1][up, across, 2].astype(int)


def assert_covers(ax, inside, outside):
    shades = ink(ax, [*inside, *outside])
    assert shades[0] > 30
    np.testing.assert_allclose(shades, [shades[0]] * len(inside) + [0] * len(outside), atol=2)


def test_the_band_is_as_wide_as_the_filament_and_no_darker_at_a_crossing():
    inside = [[1, 0.18], [1.2, -0.18], [0.18, 0.7], [0.05, 0.05]]
    assert_covers(cross(widths=0.4).plot(), inside, [[1, 0.22], [1, -0.22], [-0.22, 0.7]])


def test_the_band_follows_a_changing_width():
    found = built([line([-2, 0], [2, 0], 101)])  # the width is 0.6 + x/4
    assert_covers(found.plot(), [[-1.6, 0.08], [1.6, 0.48]], [[-1.6, 0.12], [1.6, 0.52]])


def test_the_band_goes_all_round_a_loop():
    around = ring(count=200)
    assert_covers(built([ring(count=60)], [0], widths=0.6).plot(), 1.25 * around, 0.65 * around)


def test_the_band_goes_through_a_periodic_face_and_not_across_the_box():
    assert_covers(through_a_face(widths=0.4).plot(), [[3.97, 1.1], [0.03, 1.1], [1, 1.1]], [[2, 1], [2, 1.1]])
    beside_a_face = built([line([0.1, 1], [0.1, 3])], field=space(boxsize=4), widths=0.6)
    assert_covers(beside_a_face.plot(), [[0.37, 2], [3.83, 2]], [[0.43, 2], [3.77, 2]])


def test_the_band_on_the_sphere_is_in_degrees_of_arc():
    meridian = built([line([0, -70], [0, 70], 71)], field=sphere(), widths=20)
    assert_covers(meridian.plot(), [[9, 0], [18.5, 60]], [[11, 0], [22, 60]])


def test_an_images_band_lies_along_its_row():
    found = built([line([20, 5], [20, 45])], field=sr.Image(np.eye(30, 50), 3.0, spacing=[2, 1]), widths=6)
    assert_covers(found.plot(), [[40, 22.5], [10, 17.5]], [[40, 23.5], [20, 40]])


def test_the_band_in_space_is_as_wide_from_any_side():
    ax = built([line([0, 0, -1], [0, 0, 1])], widths=1).plot()
    for azimuth in (0, 60, 135):
        ax.view_init(elev=0, azim=azimuth)
        sideways = np.array([-np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth)), 0])
        assert_covers(ax, [0.45 * sideways, -0.45 * sideways], [0.55 * sideways, -0.55 * sideways])


@pytest.mark.parametrize("ndim", [2, 3, 5])
@pytest.mark.parametrize("flat", [False, True])
def test_every_dimension_can_be_drawn_empty_or_not(ndim, flat):
    along_the_last_axis = line([0] * ndim, [0] * (ndim - 1) + [1])
    for lines, widths in (([], 1), ([along_the_last_axis], 0.3), ([along_the_last_axis], np.nan)):
        ax = built(lines, field=space(ndim), widths=widths).plot(pyplot.subplots()[1] if flat else None)
        ax.figure.savefig(io.BytesIO(), format="pdf")
        assert len(ax.patches) == len(lines)


def test_many_curves_are_one_band_and_one_line():
    ax = built([line([0, y], [1, y]) for y in np.linspace(0, 1, 500)]).plot()
    assert (len(ax.patches), len(ax.lines)) == (1, 1)
