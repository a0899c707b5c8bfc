"""The promise of `false_alarms` in images, in small. benchmarks/false_alarms.py has the full study."""

import runpy

import numpy as np
import pytest
from scipy.stats import poisson

import stableridge as sr
from helpers import ROOT

STUDY = runpy.run_path(ROOT / "benchmarks" / "false_alarms.py")
NOISES = STUDY["NOISES"]
# The chance that a true promise fails one comparison.
RISK = 1e-3


def count(noise, shape, dial, seeds):
    """These seeds are not those that the calibration used."""
    images = (STUDY["empty"](NOISES[noise], np.random.default_rng([2, seed]), shape) for seed in range(seeds))
    return sum(len(sr.find_filaments(image, false_alarms=dial, threads=1).curves) for image in images)


@pytest.mark.parametrize(("dial", "seeds"), [(0.05, 200), (1, 20), (5, 6)])
@pytest.mark.parametrize("noise", NOISES)
@pytest.mark.parametrize("shape", [(80, 96), (12, 32, 40)], ids=str)
def test_an_empty_image_has_no_more_filaments_than_promised(shape, noise, dial, seeds):
    most = poisson.isf(RISK, dial * seeds)
    assert poisson.sf(most, 3 * dial * seeds) > 0.9  # a threefold excess would show
    assert count(noise, shape, dial, seeds) <= most


@pytest.mark.parametrize(("dial", "seeds"), [(0.05, 5), (5, 1)])
@pytest.mark.parametrize("shape", [(600, 600), (48, 96, 96)], ids=str)
def test_the_promise_holds_for_large_images_too(shape, dial, seeds):
    total = sum(count(noise, shape, dial, seeds) for noise in NOISES)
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


def test_in_a_stack_too_a_higher_setting_admits_fainter_lines():
    z, y, x = np.indices((20, 32, 48))
    line = np.exp(-((z - 10) ** 2 + (y - 12 - x / 6) ** 2) / 6) * (abs(x - 24) < 12)
    images = [sr.Image(np.random.default_rng(seed).normal(line, 0.8)) for seed in range(30)]
    strict, usual, lenient = (
        sum(bool(sr.find_filaments(image, false_alarms=dial).curves) for image in images)
        for dial in (1e-4, 0.05, 5)
    )
    assert strict < usual < lenient
