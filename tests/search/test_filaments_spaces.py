"""Filaments on the sphere, in a box, in many dimensions, and as the arguments confine them."""

import numpy as np
import pandas as pd
import pytest
from scenes_of_samples import FULL_WIDTH, angles, line, on_sphere, ring, stream, unit_vectors

import stableridge as sr
from helpers import real_data, rotation

STREAM = stream(np.random.default_rng(0))


@pytest.mark.parametrize(
    ("middle", "way"),
    [((20, 0), (110, 30)), ((180, 0), (-90, 30)), ((0, 90), (40, 0)), ((0, -90), (0, 0))],
    ids=["plain", "date line", "north pole", "south pole"],
)
def test_an_arc_on_the_sphere_is_one_curve_wherever_it_lies(middle, way):
    rng = np.random.default_rng(0)
    (middle,), (way,) = unit_vectors(*middle), unit_vectors(*way)
    pole = np.cross(middle, way)
    arc = unit_vectors(rng.uniform(-40, 40, 2000), rng.normal(0, 1, 2000)) @ [middle, way, pole]
    lon, lat = np.hstack([angles(arc), on_sphere(4000, rng)])
    (curve,) = sr.find_filaments(sr.SphericalKDE(lon=lon, lat=lat)).curves
    assert np.degrees(np.abs(unit_vectors(*curve.points.T) @ pole)).max() < 1
    assert (curve.length, curve.width, curve.mass) == pytest.approx((80, FULL_WIDTH, 2000), rel=0.1)
    for h in np.unique(curve.bandwidths[~curve.bridged]):
        on = ~curve.bridged & (curve.bandwidths == h)
        field = sr.SphericalKDE(lon=lon, lat=lat, bandwidth=h, method="exact")
        at = sr.geometry(field, curve.points[on])
        assert at.attracting.all()
        assert (np.linalg.norm(at.xi, axis=1) / -at.stability).max() < 1e-4 * h
        np.testing.assert_allclose(curve.density[on], field(curve.points[on]), rtol=1e-5)


def staggered_arcs(seed):
    """Eight short, strong arcs, each 21° long and further than that from the next, on a sparse ground."""
    rng = np.random.default_rng(seed)
    along, across = rng.uniform(-8, 8, 2400), rng.normal(0, 0.7, 2400)
    arcs = [45 * np.repeat(np.arange(8), 300) + along + across, 20 + along - across]
    return np.hstack([arcs, on_sphere(1000, rng)])


def test_strong_arcs_seldom_lend_their_significance_to_the_noise_between_them():
    wrong = 0
    for seed in range(20):
        lon, lat = staggered_arcs(seed)
        curves = sr.find_filaments(sr.SphericalKDE(lon=lon, lat=lat)).curves
        wrong += 8 - sum(abs(curve.length - 21) < 5 for curve in curves)
    assert wrong <= 0.05 * 8 * 20


@pytest.mark.parametrize("turn", [1e-12, 1e-9])
def test_rounding_has_no_say_in_widths_and_masses_on_the_sphere(turn):
    """Short arcs have many ends, where a heading is read from a point to itself on one side."""
    lon, lat = staggered_arcs(0)
    found, turned = (sr.find_filaments(sr.SphericalKDE(lon=lon + by, lat=lat)) for by in (0, turn))
    assert len(found.curves) == len(turned.curves) == 8
    for curve, other in zip(found.curves, turned.curves, strict=True):
        np.testing.assert_allclose(other.widths, curve.widths, rtol=1e-5)
        assert (other.mass, other.significance) == pytest.approx((curve.mass, curve.significance), rel=1e-5)


def test_a_parallel_round_the_pole_is_closed():
    rng = np.random.default_rng(0)
    field = sr.SphericalKDE(lon=rng.uniform(0, 360, 2000), lat=rng.normal(60, 1, 2000))
    (curve,) = sr.find_filaments(field).curves
    assert curve.closed
    assert curve.length == pytest.approx(180, rel=0.03)


@pytest.mark.parametrize("ndim", [2, 3])
def test_a_line_round_a_periodic_box_is_closed_though_it_lies_on_a_face(ndim):
    rng = np.random.default_rng(0)
    around = line(2000, np.zeros(ndim), 10 * np.eye(ndim)[0], 0.1, rng)
    data = np.vstack([around, rng.uniform(0, 10, (3000, ndim))]) % 10
    (curve,) = sr.find_filaments(sr.KDE(data, boxsize=10)).curves
    assert curve.closed
    assert (curve.length, curve.width, curve.mass) == pytest.approx((10, FULL_WIDTH * 0.1, 2000), rel=0.1)
    assert ((curve.points >= 0) & (curve.points < 10)).all()
    assert np.abs((curve.points[:, 1:] + 5) % 10 - 5).max() < 0.1


def test_a_ring_about_the_corner_of_a_box_is_whole():
    data = ring(1500, 2, 0.1, np.random.default_rng(0)) % [10, 7]
    (curve,) = sr.find_filaments(sr.KDE(data, boxsize=[10, 7])).curves
    assert curve.closed
    assert curve.length == pytest.approx(4 * np.pi, rel=0.03)


@pytest.mark.parametrize("clutter", [0, 200])
def test_a_line_in_five_dimensions_has_its_place_width_and_mass(clutter):
    turn = rotation(5)
    (curve,) = sr.find_filaments(stream(np.random.default_rng(0), 1000, clutter, 5) @ turn).curves
    assert np.linalg.norm((curve.points @ turn.T)[:, 1:], axis=1).max() < 0.1
    assert (curve.length, curve.width, curve.mass) == pytest.approx((8, FULL_WIDTH * 0.1, 1000), rel=0.1)


def test_a_filament_is_found_up_to_the_edges_of_a_survey_and_on_both_sides_of_a_hole():
    rng = np.random.default_rng(0)
    data = np.vstack([line(2000, (-5, 0), (5, 0), 0.1, rng), rng.uniform(-5, 5, (6000, 2))])
    found = sr.find_filaments(data[np.hypot(*data.T) > 1.5])
    assert [curve.length for curve in found.curves] == pytest.approx([3.5, 3.5], rel=0.1)
    assert np.abs(found.points[:, 1]).max() < 0.1


@pytest.mark.parametrize("domain", [sr.Box([-2, -5], [2, 5]), sr.Shell([0, 0], 0, 2)], ids=["box", "ball"])
def test_a_domain_cuts_a_filament_at_its_boundary(domain):
    (curve,) = sr.find_filaments(STREAM, domain=domain).curves
    assert np.abs(curve.points[:, 0]).max() <= 2
    assert curve.length == pytest.approx(4, rel=0.05)
    assert curve.ends == ("boundary", "boundary")


def test_no_bridge_crosses_what_a_domain_leaves_out():
    found = sr.find_filaments(STREAM, domain=sr.Shell([0, 0], 0.2, 10))
    assert np.hypot(*found.points.T).min() >= 0.2
    assert len(found.curves) == 2


def test_a_domain_beside_the_filament_holds_nothing():
    for domain in (sr.Box([-5, 2], [5, 5]), sr.Box([100, 100], [101, 101])):
        assert sr.find_filaments(STREAM, domain=domain).curves == ()


def test_min_length_drops_shorter_curves():
    data = np.vstack([STREAM, line(400, (0, 3), (3, 3), 0.1, np.random.default_rng(1))])
    for least, lengths in [(None, [8, 3]), (0, [8, 3]), (5, [8]), (20, [])]:
        found = sr.find_filaments(data, min_length=least)
        assert [curve.length for curve in found.curves] == pytest.approx(lengths, rel=0.1)


@pytest.mark.parametrize("bandwidths", [0.15, [0.15], [0.3, 0.1, 0.2, 0.1]])
def test_only_the_given_bandwidths_are_searched(bandwidths):
    found = sr.find_filaments(STREAM, bandwidths=bandwidths)
    (curve,) = found.curves
    assert found.bandwidths.tolist() == np.unique(bandwidths).tolist()
    assert np.isin(curve.bandwidths, bandwidths).all()
    assert (curve.length, curve.width) == pytest.approx((8, FULL_WIDTH * 0.1), rel=0.1)


def test_a_field_that_was_given_a_number_is_searched_at_that_alone():
    field = sr.KDE(STREAM, 0.15)
    found = sr.find_filaments(field)
    assert (found.field, found.bandwidths.tolist(), len(found.curves)) == (field, [0.15], 1)
    np.testing.assert_array_equal(found.points, sr.find_filaments(STREAM, bandwidths=0.15).points)
    assert sr.find_filaments(field, bandwidths=[0.1, 0.2]).bandwidths.tolist() == [0.1, 0.2]


@pytest.mark.parametrize("rule", [None, "silverman"])
def test_a_field_with_a_rule_for_its_bandwidth_gets_the_ladder(rule):
    found = sr.find_filaments(sr.KDE(STREAM, rule))
    assert found.bandwidths[0] < 0.1 < 1 < found.bandwidths[-1]
    np.testing.assert_allclose(found.points, sr.find_filaments(STREAM).points, atol=1e-6)


def test_no_curve_spills_from_the_earthquakes_of_alaska_into_the_empty_arctic():
    events = pd.read_csv(real_data("earthquakes_usgs.csv"))
    lon, lat = sr.find_filaments(sr.SphericalKDE(lon=events.longitude, lat=events.latitude)).points.T
    west = lon < -100
    assert 60 < lat[west].max() < 70
