"""Whole networks in samples: sparse, in swarms, or piled up at their ends."""

import networkx
import numpy as np
import pandas
import pytest
from scenes_of_samples import covered
from scipy.spatial import KDTree

import stableridge as sr
from helpers import real_data, rotation

seeds = pytest.mark.parametrize("seed", range(3))


def on(rng, corners, count, deviation):
    """Samples around a polyline, and its own points."""
    corners = np.array(corners, float)
    ends = np.r_[0, np.cumsum(np.linalg.norm(np.diff(corners, axis=0), axis=1))]

    def at(places):
        return np.transpose([np.interp(places, ends, axis) for axis in corners.T])

    return rng.normal(at(rng.uniform(0, ends[-1], count)), deviation), at(np.linspace(0, ends[-1], 200))


def swarms(rng):
    """The events of a fault of length 322, its trace, and the clutter."""
    shocks, trace = on(rng, [(0, 0), (100, 30), (200, 90), (300, 100)], 250, 1.5)
    sizes = (8 * rng.pareto(1.2, len(shocks)) + 4).astype(int) % 1500
    events = [
        shock + rng.standard_normal((size, 2)) @ rng.normal(0, 0.8, (2, 2))
        for shock, size in zip(shocks, sizes, strict=True)
    ]
    return np.vstack(events), trace, rng.uniform((-30, -60), (330, 160), (500, 2))


def lineage(rng, ndim):
    """Three arms, with most of the cells piled up at their tips."""
    tips = np.array([(0, 12), (-10, -7), (10, -7)])
    cells = np.vstack(
        [on(rng, [(0, 0), tip], 250, 1)[0] for tip in tips] + [rng.normal(tip, 1, (700, 2)) for tip in tips]
    )
    return np.c_[cells, rng.normal(0, 0.7, (len(cells), ndim - 2))]


def fault(seed):
    events, trace, clutter = swarms(np.random.default_rng(seed))
    return sr.find_filaments(np.vstack([events, clutter])), trace


@seeds
def test_a_fault_with_swarms_of_aftershocks_is_covered(seed):
    assert covered(*fault(seed), 4) > 0.9


def test_a_fault_with_swarms_of_aftershocks_is_one_curve():
    for seed in range(12):
        assert fault(seed)[0].curves[0].length == pytest.approx(322, rel=0.2)


@pytest.mark.parametrize("bandwidths", [None, [0.15, 0.21], [0.3], [0.3, 0.42], [0.6, 0.85]], ids=str)
def test_chance_rows_of_clusters_are_rare_and_weak_at_any_bandwidths(bandwidths):
    curves = []
    for rng in map(np.random.default_rng, range(6)):
        rows = np.vstack([rng.normal(centre, 0.1, (100, 2)) for centre in rng.uniform(0, 10, (60, 2))])
        curves += sr.find_filaments(rows, bandwidths=bandwidths).curves
    assert len(curves) < 6
    assert all(curve.significance < 3 for curve in curves)


@pytest.mark.parametrize("bandwidth", [2, 4, 8])
def test_a_fault_with_swarms_shows_at_a_given_bandwidth(bandwidth):
    events, trace, clutter = swarms(np.random.default_rng(0))
    assert covered(sr.find_filaments(np.vstack([events, clutter]), bandwidths=[bandwidth]), trace, 6) > 0.9


@seeds
def test_twigs_of_a_dozen_samples_on_an_empty_ground_are_found(seed):
    rng = np.random.default_rng(seed)
    twigs = [
        on(rng, [(x, 0), (x + 8, 25 * side)], 14, 0.3)
        for x, side in zip(range(10, 100, 12), [1, -1] * 4, strict=True)
    ]
    found = sr.find_filaments(
        np.vstack([on(rng, [(0, 0), (110, 0)], 90, 0.3)[0], *(rows for rows, _ in twigs)])
    )
    assert covered(found, np.vstack([axis for _, axis in twigs]), 2) > 0.8
    assert networkx.is_forest(found.to_networkx())


@seeds
def test_a_ring_with_a_bar_across_it_has_two_junctions_and_three_branches(seed):
    rng = np.random.default_rng(seed)
    turn = np.linspace(0, 2 * np.pi, 200)
    ring = on(rng, np.c_[6.5 * np.cos(turn), 1.9 * np.sin(turn)], 9000, 0.15)[0]
    bar = on(rng, [(0, -1.9), (0, 1.9)], 2200, 0.15)[0]
    graph = sr.find_filaments(
        np.vstack([ring, bar, rng.uniform((-8, -4), (8, 4), (18_000, 2))])
    ).to_networkx()
    assert (graph.number_of_nodes(), graph.number_of_edges()) == (2, 3)


@pytest.mark.parametrize("ndim", [5, 10, 20])
def test_a_lineage_whose_cells_pile_up_at_its_ends_has_a_fork(ndim):
    graph = sr.find_filaments(lineage(np.random.default_rng(0), ndim)).to_networkx()
    assert sorted(degree for _, degree in graph.degree) == [1, 1, 1, 3]


@seeds
@pytest.mark.parametrize("ndim", [10, 20])
def test_a_thin_winding_path_in_many_dimensions_is_found_whole(ndim, seed):
    along = np.linspace(0, 12, 200)
    rng = np.random.default_rng(seed)
    cells, axis = on(rng, np.c_[along, np.sin(1.5 * along), np.zeros((200, ndim - 2))], 2000, 0.15)
    found = sr.find_filaments(cells)
    assert len(found.curves) == 1
    assert covered(found, axis, 0.3) > 0.9


@pytest.mark.parametrize(
    ("share", "seed", "ndim"), [(1, 0, 5), (1, 0, 10), (1, 0, 20), (0.9, 0, 10), (0.9, 1, 10), (0.9, 2, 10)]
)
def test_blood_cells_are_joined_from_the_red_cells_to_the_white(share, seed, ndim):
    table = pandas.read_csv(real_data("blood_cells.csv")).sample(frac=share, random_state=seed)
    cells = table.iloc[:, :ndim]
    found = sr.find_filaments(cells.to_numpy())
    middles = cells.groupby(table["cell_type"]).median().loc[["Erythrocyte", "GMP", "Monocytes"]]
    assert networkx.is_connected(found.to_networkx())
    assert found.project(middles.to_numpy()).distance.max() < 3.5


def test_turning_the_globe_leaves_the_plate_boundaries_in_place():
    events = pandas.read_csv(real_data("earthquakes_usgs.csv")).query("mag >= 4")

    def vectors(lon, lat):
        lon, lat = np.radians(lon), np.radians(lat)
        return np.c_[np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)]

    def search(turn):
        x, y, z = (vectors(events.longitude, events.latitude) @ turn).T
        found = sr.find_filaments(
            sr.SphericalKDE(lon=np.degrees(np.arctan2(y, x)), lat=np.degrees(np.arcsin(z)))
        )
        lengths = np.concatenate([curve.bandwidths for curve in found.curves])
        return vectors(*found.points.T) @ turn.T, lengths

    (points, lengths), (turned, _) = search(np.eye(3)), search(rotation(3))
    assert np.average(KDTree(turned).query(points)[0] < 200 / 6371, weights=lengths) > 0.9


def test_close_sparse_lanes_are_mostly_drawn_apart():
    right = 0
    for rng in map(np.random.default_rng, range(8)):
        lanes = [on(rng, [(0, y), (5, y + 1), (10, y)], 600, 0.03) for y in (0, 0.2, 0.4)]
        found = sr.find_filaments(np.vstack([rows for rows, _ in lanes]))
        right += min(covered(found, axis, 0.05) for _, axis in lanes) > 0.7
    assert right >= 6


@seeds
@pytest.mark.parametrize(("ndim", "degrees"), [(2, 10), (2, 20), (3, 20)])
def test_two_tubes_that_cross_at_a_shallow_angle_keep_their_own_axes(ndim, degrees, seed):
    rng = np.random.default_rng(seed)
    rise = 10 * np.tan(np.radians(degrees / 2))
    tubes = [on(rng, np.c_[[-10, 10], [-y, y], np.zeros((2, ndim - 2))], 3000, 0.15) for y in (rise, -rise)]
    found = sr.find_filaments(np.vstack([rows for rows, _ in tubes]))
    assert [curve.points[0, 1] * curve.points[-1, 1] < 0 for curve in found.curves] == [True, True]
    assert min(covered(found, axis, 0.25) for _, axis in tubes) > 0.95


def piled_path(rng):
    along = np.linspace(0, 1, 50)
    cells, axis = on(rng, np.c_[14 * along, 4 * np.sin(3 * along), 0 * along], 400, 1)
    return np.vstack([cells, rng.normal(axis[0], 1, (1000, 3)), rng.normal(axis[-1], 1, (600, 3))]), axis


def test_a_path_between_two_piles_is_covered():
    for rng in map(np.random.default_rng, range(12)):
        cells, axis = piled_path(rng)
        assert covered(sr.find_filaments(cells), axis, 1.5) > 0.8


def test_a_path_between_two_piles_is_found_on_the_density_of_the_samples_as_given():
    cells, axis = piled_path(np.random.default_rng(0))
    found = sr.find_filaments(cells)
    assert covered(found, axis, 1.5) > 0.8
    curve = found.curves[0]
    squares = ((curve.points[:, None] - cells) ** 2).sum(axis=2) / curve.bandwidths[:, None] ** 2
    densities = np.exp(-squares / 2).mean(axis=1) / (np.sqrt(2 * np.pi) * curve.bandwidths) ** 3
    np.testing.assert_allclose(curve.density, densities, rtol=1e-4)


def test_among_piles_the_order_of_the_rows_and_the_threads_change_nothing():
    cells, _ = piled_path(np.random.default_rng(0))
    expected = sr.find_filaments(cells, threads=1).points
    np.testing.assert_array_equal(sr.find_filaments(cells, threads=3).points, expected)
    np.testing.assert_allclose(sr.find_filaments(cells[::-1]).points, expected, atol=1e-5)


def test_points_exactly_on_a_line_in_space_are_one_curve():
    (curve,) = sr.find_filaments(np.random.default_rng(0).uniform(0, 1, (10_000, 1)) * [1, 2, 3]).curves
    assert curve.length == pytest.approx(14**0.5, rel=0.05)


def test_a_field_crowded_with_clusters_gives_under_one_curve_on_average():
    fields = (
        rng.normal(rng.uniform(0, 10, (60, 1, 2)), 0.1, (60, 100, 2))
        for rng in map(np.random.default_rng, range(8))
    )
    assert np.mean([len(sr.find_filaments(field.reshape(-1, 2)).curves) for field in fields]) < 1


@seeds
def test_a_blob_in_ten_dimensions_is_no_filament(seed):
    assert not sr.find_filaments(np.random.default_rng(seed).normal(size=(3000, 10))).curves
