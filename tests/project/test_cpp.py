import subprocess
from pathlib import Path

import numpy as np
import pytest
from scipy import optimize, special

import stableridge as sr
from helpers import ROOT, build_cpp


def test_the_wheel_carries_one_public_header():
    assert [path.name for path in Path(sr.get_include()).rglob("*.*")] == ["stableridge.hpp"]


def test_the_example_builds_against_the_installed_package_and_finds_the_ring(tmp_path):
    build_cpp(ROOT / "examples" / "cpp", tmp_path)
    shape, _, length, _, radius, _, density = subprocess.check_output([tmp_path / "ring"], text=True).split()

    def smoothed_ring(r, h=0.2):
        return np.exp(-((r - 1) ** 2) / (2 * h * h)) * special.i0e(r / h**2) / (2 * np.pi * h * h)

    best = optimize.minimize_scalar(lambda r: -smoothed_ring(r), (0.9, 1.0)).x
    assert shape == "closed"
    assert (float(radius), float(density)) == pytest.approx((best, smoothed_ring(best)), rel=1e-5)
    assert float(length) == pytest.approx(2 * np.pi * best, rel=1e-3)


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    """Runs tests/native/installed on rows with a weight in their last column."""
    folder = tmp_path_factory.mktemp("installed")
    build_cpp(ROOT / "tests" / "native" / "installed", folder)

    def run(job, rows):
        given = " ".join(map(repr, [job, len(rows), rows.shape[1] - 1, *rows.ravel().tolist()]))
        lines = subprocess.check_output([folder / "installed"], input=given, text=True).splitlines()
        return [np.array(line.split(), float) for line in lines]

    return run


@pytest.mark.parametrize("ndim", [2, 3, 4])
def test_cpp_finds_the_curves_that_python_finds_at_the_automatic_bandwidth(program, ndim):
    data = sr.datasets.branching_web(4000, nodes=6, seed=0, ndim=ndim)
    weights = np.random.default_rng(0).integers(0, 3, len(data)) * 1e-3
    curves = sr.find_ridge(data, weights=weights).curves
    assert len(curves) > 0
    for found, curve in zip(program(0, np.c_[data, weights]), curves, strict=True):
        np.testing.assert_array_equal(found, [curve.length, *curve.points.ravel(), *curve.density])


def test_cpp_finds_the_filaments_that_python_finds(program):
    data = sr.datasets.branching_web(4000, seed=0)
    weights = np.random.default_rng(0).integers(0, 3, len(data)) * 1e-3
    assert_same(program(1, np.c_[data, weights]), sr.find_filaments(data, weights=weights))


def test_cpp_finds_the_filaments_of_an_image_that_python_finds(program):
    row, column = np.indices((80, 100))
    lines = np.exp(-((row - 40.3) ** 2) / 8) + np.exp(-((column - row - 10) ** 2) / 12)
    pixels = np.random.default_rng(0).normal(-lines, 0.05)
    expected = sr.find_filaments(sr.Image(pixels, spacing=(0.5, 0.4), dark=True))
    assert_same(program(2, np.c_[pixels, np.ones(80)]), expected)


def test_cpp_traces_the_labels_that_python_does(program):
    labels = np.full((80, 100), 9.0)
    labels[30:37, 5:95], labels[37:75, 40:45] = 2, 5
    expected = sr.find_filaments(sr.Image(labels, spacing=(0.5, 0.4), dark=True))
    assert [curve.label for curve in expected.curves] == [2, 5]
    assert_same(program(2, np.c_[labels, np.ones(80)]), expected)


@pytest.mark.parametrize(
    ("pixels", "cause"), [(np.ones((1, 9)), "two or more"), (np.ones((0, 9)), "no pixels")]
)
def test_cpp_names_what_is_wrong_with_an_image(program, pixels, cause, capfd):
    with pytest.raises(subprocess.CalledProcessError):
        program(2, pixels)
    assert cause in capfd.readouterr().err


def assert_same(lines, expected):
    *curves, junctions = lines
    assert len(expected.junctions) > 0
    np.testing.assert_array_equal(junctions, np.ravel([junction.point for junction in expected.junctions]))
    for found, c in zip(curves, expected.curves, strict=True):
        each = c.points.ravel(), c.density, c.widths, c.errors, c.bandwidths, c.bridged
        np.testing.assert_array_equal(
            found, np.concatenate([[c.length, c.significance, c.width, c.mass, c.label or 0], *each])
        )
