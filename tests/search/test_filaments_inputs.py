"""Whatever comes in, find_filaments gives a sensible result or a clear error, promptly."""

import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scenes_of_samples import FULL_WIDTH, assert_finite, line, stream

import stableridge as sr
from helpers import run_python, usually_finds_some

STREAM = stream(np.random.default_rng(0))


def assert_is_the_stream(found):
    (curve,) = found.curves
    assert np.abs(curve.points[:, 1]).max() < 0.1
    assert curve.length == pytest.approx(8, rel=0.1)
    return curve


@pytest.mark.parametrize("step", [0.01, 0.1, 0.25])
def test_rounded_coordinates_give_the_filament_and_not_the_grid(step):
    curve = assert_is_the_stream(sr.find_filaments(np.round(STREAM / step) * step))
    assert curve.mass == pytest.approx(1000, rel=0.1)


def test_one_rounded_column_makes_no_stripes():
    assert_is_the_stream(sr.find_filaments(np.c_[np.round(4 * STREAM[:, 0]) / 4, STREAM[:, 1]]))


def test_counts_on_a_full_grid_are_samples():
    edges = np.linspace(-5, 5, 101)
    counts = np.histogram2d(*stream(np.random.default_rng(0), 5000, 50_000).T, [edges, edges])[0]
    centres = np.indices(counts.shape).reshape(2, -1).T / 10 - 4.95
    curve = assert_is_the_stream(sr.find_filaments(centres, weights=counts.ravel()))
    assert curve.mass == pytest.approx(5000, rel=0.1)
    assert curve.width == pytest.approx(FULL_WIDTH * np.sqrt(0.1**2 + 0.1**2 / 12), rel=0.1)


def test_one_row_repeated_many_times_hides_nothing():
    assert_is_the_stream(sr.find_filaments(np.vstack([STREAM, np.tile([1.234, 3.456], (20_000, 1))])))


@pytest.mark.parametrize("distance", [1e2, 1e6, 1e30, 1e300])
def test_a_few_far_outliers_change_nothing_that_matters(distance):
    outliers = distance * np.array([[1, 0.3], [-0.5, 1], [0.9, -0.8]])
    curve = assert_is_the_stream(sr.find_filaments(np.vstack([STREAM, outliers])))
    assert (curve.width, curve.mass) == pytest.approx((FULL_WIDTH * 0.1, 1000), rel=0.1)


@pytest.mark.parametrize("distance", [1e2, 1e4])
def test_two_groups_far_apart_each_have_their_filament(distance):
    found = sr.find_filaments(np.vstack([STREAM, STREAM + distance]))
    assert [curve.length for curve in found.curves] == pytest.approx([8, 8], rel=0.1)


@pytest.mark.parametrize("even", [False, True], ids=["random", "evenly spaced"])
@pytest.mark.parametrize(
    "way", [(1, 0), (0.6, 0.8), (1 / 3, 2 / 3, 2 / 3)], ids=["axis", "slanted", "in space"]
)
def test_collinear_samples_are_one_thin_filament(way, even):
    along = np.linspace(0, 10, 500) if even else np.random.default_rng(0).uniform(0, 10, 500)
    found = sr.find_filaments(np.outer(along, way))
    assert_finite(found)
    (curve,) = found.curves
    assert np.abs(curve.points - np.outer(curve.points @ way, way)).max() < 1e-4
    assert (curve.length, curve.mass) == pytest.approx((10, 500), rel=0.1)
    assert curve.width < 0.1


@pytest.mark.parametrize("ndim", [2, 3, 5])
def test_one_to_ten_samples_hold_no_filament(ndim):
    rng = np.random.default_rng(0)
    for n in range(1, 11):
        data = rng.random((n, ndim))
        assert sr.find_filaments(data, bandwidths=0.2).curves == ()
        if n > 1:
            assert sr.find_filaments(data).curves == ()


@pytest.mark.parametrize("n", [1, 100])
def test_samples_at_one_place_have_no_scale_to_search_at(n):
    with pytest.raises(ValueError, match="bandwidth"):
        sr.find_filaments(np.ones((n, 2)))


@pytest.mark.parametrize("bandwidths", [1e-300, 1e-9, 1e9, 1e300, [1e-9, 1e9]])
def test_bandwidths_far_from_the_datas_scale_find_nothing_and_get_a_warning(bandwidths):
    with pytest.warns(UserWarning, match="far too"):
        assert sr.find_filaments(STREAM, bandwidths=bandwidths).curves == ()


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        *[({"false_alarms": bad}, "false_alarms") for bad in (0, -1, np.nan, np.inf, "few", None)],
        *[
            ({"bandwidths": bad}, "bandwidths")
            for bad in (0, [], [1, -1], [1, np.nan], np.inf, [[1]], "auto")
        ],
        ({"bandwidths": np.linspace(1, 2, 101)}, "up to 100"),
        *[({"bandwidths": bad}, "bandwidth") for bad in ([1e-310, 0.1, 0.2], [0.1, 0.2, 1e305])],
        *[({"min_length": bad}, "min_length") for bad in (-1, np.nan, "long")],
        *[({"weights": bad}, "weights") for bad in ([1, 2], -np.ones(3000), np.zeros(3000))],
        *[({"domain": bad}, "domain") for bad in (sr.Box([0] * 3, [1] * 3), (0, 1))],
        ({"threads": 0}, "threads"),
        ({"data": STREAM[:, :1]}, "two or more"),
        ({"data": STREAM[:0]}, "data"),
        ({"data": np.vstack([STREAM, [np.nan, 0]])}, "NaN"),
        ({"data": sr.KDE(STREAM, 0.2), "weights": np.ones(3000)}, "weights belong to the field"),
        ({"data": sr.KDE(STREAM, 0.5, kernel="compact")}, "Gaussian"),
        ({"data": sr.KDE(STREAM % 10, boxsize=10), "bandwidths": [1, 6]}, "boxsize"),
        ({"data": sr.SphericalKDE(lon=STREAM[:, 0], lat=STREAM[:, 1]), "bandwidths": [1, 500]}, "180"),
        ({"data": sr.datasets.circle_density()}, "find_ridge"),
    ],
)
def test_a_bad_argument_is_refused_by_name(arguments, named):
    with pytest.raises((ValueError, TypeError), match=named):
        sr.find_filaments(**{"data": STREAM, **arguments})


def test_progress_is_shown_only_when_asked_or_watched(capsys):
    sr.find_filaments(STREAM)
    assert capsys.readouterr() == ("", "")
    sr.find_filaments(STREAM, progress=True)
    assert "find_filaments" in capsys.readouterr().err


@pytest.mark.skipif(sys.platform == "win32", reason="needs a timer's signal")
@pytest.mark.parametrize("shape", [(1_000_000, 3), (20_000, 8)])
def test_ctrl_c_stops_a_search_and_the_next_one_works(shape):
    delay, count = run_python(f"""
        import signal, time, numpy as np, stableridge as sr
        field = sr.KDE(np.random.default_rng(0).random({shape}), 0.1)
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        signal.setitimer(signal.ITIMER_REAL, 0.4)
        start = time.perf_counter()
        try:
            sr.find_filaments(field, bandwidths=np.geomspace(0.005, 0.2, 100))
        except KeyboardInterrupt:
            print(time.perf_counter() - start - 0.4)
        print(len(sr.find_filaments(sr.datasets.noisy_circle(1000, noise=0.1, seed=0)).curves))
    """).split()
    assert float(delay) < 1
    assert count == "1"


@st.composite
def problems(draw):
    """Lines among clutter, perhaps rounded or repeated, in any unit; and the arguments of a search."""
    rng = np.random.default_rng(draw(st.integers(0, 2**32)))
    ndim, n = draw(st.sampled_from([2, 2, 3, 4])), draw(st.sampled_from([300, 100, 30, 3]))
    noise = draw(st.sampled_from([0.01, 0.05, 1e-9, 0]))
    lines = [line(n, *rng.random((2, ndim)), noise, rng) for _ in range(draw(st.integers(1, 3)))]
    data = np.vstack([*lines, rng.random((draw(st.sampled_from([0, 5, 200])), ndim))])
    data = data.round(draw(st.sampled_from([15, 15, 2, 1])))
    if draw(st.booleans()):
        data = data[rng.integers(len(data), size=len(data))]
    unit = 10.0 ** draw(st.sampled_from([0, -150, -9, 9, 150]))
    spread = draw(st.sampled_from([0, 0, 0.5, 3, 100]))
    field = {
        "data": (data % 1) * unit,
        "weights": 10 ** rng.uniform(-spread, spread, len(data)),
        "boxsize": draw(st.sampled_from([None, unit])),
    }
    search = {
        "bandwidths": draw(st.sampled_from([None, None, 0.03 * unit, [0.001 * unit, 0.4 * unit]])),
        "false_alarms": draw(st.sampled_from([0.05, 5, 1e6, 1e-9])),
    }
    return field, search


@pytest.mark.filterwarnings("ignore::UserWarning")
@usually_finds_some(0.3)
@settings(max_examples=100)
@given(problems())
def test_any_samples_give_finite_filaments_or_a_clear_error(sizes, problem):
    field, search = problem
    if len(np.unique(field["data"], axis=0)) == 1:
        with pytest.raises(ValueError, match="bandwidth"):
            sr.KDE(**field)
        return
    found = sr.find_filaments(sr.KDE(**field), **search)
    sizes.append(len(found.curves))
    assert_finite(found)
    for curve in found.curves:
        assert curve.significance >= -np.log10(search["false_alarms"])
        assert len(curve.points) == len(curve.widths) == len(curve.errors) == len(curve.bridged) > 1
    assert all(0 <= index < len(found.curves) for junction in found.junctions for index in junction.curves)
