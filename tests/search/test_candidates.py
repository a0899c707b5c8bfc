"""What is turned down is listed with its reason, and what is returned meets every argument."""

import numpy as np
import pytest
from scenes_of_pixels import COLUMN, ROW, flat_top, gaussian
from scenes_of_samples import cross, line, stream

import stableridge as sr


def candidates(found, reason):
    table = found.to_dataframe(per="candidate")
    return table[table.reason == reason]


def noisy(pixels):
    return sr.Image(np.random.default_rng(0).normal(pixels, 0.05))


def test_the_table_has_the_strongest_first_and_at_most_a_thousand():
    row, column = np.indices((900, 900))
    dashes = gaussian(row % 20 - 10, 3) * flat_top(column % 30 - 15, 4 + row / 50)
    table = sr.find_filaments(noisy(dashes), false_alarms=1e-30).to_dataframe("candidate")
    assert list(table) == ["row", "column", "bandwidth", "length", "significance", "reason"]
    assert 100 < len(table) <= 1000
    assert table.significance.is_monotonic_decreasing
    assert set(table.reason) <= {"weak", "short", "blob", "edge", "duplicate", "outside"}


def test_a_weak_line_is_admitted_by_the_dial_that_its_significance_names():
    data = stream(np.random.default_rng(0), n=150)
    weak = candidates(sr.find_filaments(data, false_alarms=1e-30), "weak").iloc[0]
    assert abs(weak.y) < 0.2
    assert sr.find_filaments(data, false_alarms=10 ** (1 - weak.significance)).curves


def test_a_short_line_is_listed_with_its_place_and_length():
    found = sr.find_filaments(noisy(gaussian(ROW - 30, 4) * flat_top(COLUMN - 64, 40)), min_length=50)
    (short,) = candidates(found, "short").itertuples()
    assert not found.curves
    assert (short.row, short.column, short.length) == pytest.approx((30, 64, 40), abs=3)


def test_a_weak_line_in_a_picture_is_listed_with_the_significance_that_admits_it():
    image = noisy(gaussian(ROW - 30, 4) * flat_top(COLUMN - 64, 40))
    weak = candidates(sr.find_filaments(image, false_alarms=1e-30), "weak").iloc[0]
    assert (weak.row, weak.column, weak.length) == pytest.approx((30, 64, 40), abs=4)
    assert sr.find_filaments(image, false_alarms=10 ** (0.1 - weak.significance)).curves
    assert not sr.find_filaments(image, false_alarms=10 ** (-0.1 - weak.significance)).curves


def test_the_command_lists_them(cli):
    header, *rows = cli("filaments", "--demo", "--per", "candidate").out.splitlines()
    assert header == "x,y,bandwidth,length,significance,reason"
    assert rows


@pytest.mark.parametrize("edge", [0.05, 0.3, 2])
def test_bridges_stay_in_the_domain(edge):
    found = sr.find_filaments(cross(np.random.default_rng(0)), domain=sr.Box([-5, -5], [edge, 5]))
    assert len(found.curves) > 0
    assert found.points[:, 0].max() <= edge


def test_min_length_is_judged_by_the_length_that_is_reported():
    rng = np.random.default_rng(0)
    rows = np.vstack([line(4000, (0, 0), (10, 0), 0.1, rng), line(1200, (5, 0), (5, 3), 0.1, rng)])
    shortest = sr.find_filaments(rows).curves[-1].length
    assert len(sr.find_filaments(rows, min_length=0.999 * shortest).curves) == 2
    assert len(sr.find_filaments(rows, min_length=1.001 * shortest).curves) == 1


def test_a_bridge_has_a_larger_error_than_the_ridge():
    curve = sr.find_filaments(cross(np.random.default_rng(0))).curves[0]
    assert curve.bridged.any()
    assert (curve.errors >= curve.bandwidths / 2)[curve.bridged].all()
    assert curve.errors[curve.bridged].min() > np.median(curve.errors[~curve.bridged])


def test_a_lone_line_among_uniform_samples_seldom_gets_a_false_twig():
    counts = [len(sr.find_filaments(stream(np.random.default_rng(seed))).curves) for seed in range(20)]
    assert counts.count(1) >= 18
