"""The promise of `false_alarms` in images, in small. benchmarks/false_alarms.py has the full study."""

import runpy

import numpy as np
import pytest
from scipy.stats import poisson

import stableridge as sr
from helpers import ROOT

STUDY = runpy.run_path(ROOT / "benchmarks" / "false_alarms.py")
NOISES = STUDY["NOISES"] | STUDY["FLAT_NOISES"]
# The chance that a true promise fails one comparison.
RISK = 1e-3


def count(noise, shape, dial, seeds):
    """These seeds are not those that the calibration used."""
    images = (NOISES[noise](np.random.default_rng([2, seed]), shape) for seed in range(seeds))
    return sum(
        len(sr.find_filaments(sr.Image(image), false_alarms=dial, threads=1).curves) for image in images
    )


@pytest.mark.parametrize(("dial", "seeds"), [(0.05, 200), (1, 20), (5, 6)])
@pytest.mark.parametrize("noise", NOISES)
def test_an_empty_picture_has_no_more_filaments_than_promised(noise, dial, seeds):
    most = poisson.isf(RISK, dial * seeds)
    assert poisson.sf(most, 3 * dial * seeds) > 0.9  # a threefold excess would show
    assert count(noise, (80, 96), dial, seeds) <= most


@pytest.mark.parametrize(("dial", "seeds"), [(0.05, 5), (5, 1)])
def test_the_promise_holds_for_large_pictures_too(dial, seeds):
    total = sum(count(noise, (600, 600), dial, seeds) for noise in NOISES)
    assert total <= poisson.isf(RISK, dial * seeds * len(NOISES))


def test_a_higher_setting_admits_fainter_lines():
    row, column = np.indices((100, 120))
    line = np.exp(-((row - 40 - column / 6) ** 2) / 8) * (abs(column - 60) < 25)
    images = [sr.Image(np.random.default_rng(seed).normal(line, 1.3)) for seed in range(30)]
    strict, usual, lenient = (
        sum(bool(sr.find_filaments(image, false_alarms=dial).curves) for image in images)
        for dial in (1e-4, 0.05, 5)
    )
    assert strict < usual < lenient


@pytest.mark.parametrize("dial", [0.05, 0.5, 5])
@pytest.mark.parametrize("noise", STUDY["NOISES"])
def test_an_empty_stack_has_no_more_filaments_than_promised(noise, dial):
    assert count(noise, (32, 32, 32), dial, 6) <= poisson.isf(RISK, dial * 6)


def test_in_a_stack_the_dial_is_no_mere_caution():
    assert count("white", (32, 32, 32), 5, 6) >= 1
