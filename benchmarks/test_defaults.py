"""How good the automatic choices are, over more seeds and shapes than the tests have time for."""

import numpy as np
import pytest

import shapes
import stableridge as sr

TRUE_LENGTH = 2 * np.pi * 1.934256205884054

# The bandwidth rule's constants were fitted on tests/shapes.py. These had no part in that.
UNSEEN = {
    "ellipse": (lambda t: np.column_stack([4 * np.cos(2 * np.pi * t), 1.5 * np.sin(2 * np.pi * t)]), 0.25),
    "parabola": (lambda t: np.column_stack([4 * t - 2, (4 * t - 2) ** 2]), 0.1),
    "chirp": (lambda t: np.column_stack([12 * t, 0.8 * np.sin(14 * t * t)]), 0.08),
    "saddle": (
        lambda t: np.column_stack(
            [2 * np.cos(2 * np.pi * t), 2 * np.sin(2 * np.pi * t), np.cos(4 * np.pi * t)]
        ),
        0.3,
    ),
}


@pytest.mark.parametrize("n", [2000, 5000, 20_000, 50_000])
def test_the_circle_over_many_seeds(note, n):
    whole = good = 0
    for seed in range(1000, 1200):
        first, *others = sr.find_ridge(sr.datasets.noisy_circle(n, seed=seed)).curves
        one = first.closed and all(curve.length < TRUE_LENGTH / 10 for curve in others)
        whole += one
        good += one and abs(first.length / TRUE_LENGTH - 1) < 0.03
    note(f"circle, n={n}: one closed curve for {whole} of 200 seeds, and within 3% of its length for {good}")


@pytest.mark.parametrize("family", ["fitted", "unseen"])
def test_the_bandwidth_against_the_best_of_a_grid(note, monkeypatch, family):
    if family == "unseen":
        monkeypatch.setattr(shapes, "SHAPES", UNSEEN)
    ratios = {}
    for name in shapes.SHAPES:
        for n in (500, 3000, 20_000):
            for seed in range(100, 103):
                data = shapes.draw(name, n, seed)
                h = sr.KDE(data).bandwidth
                errors = {
                    i: shapes.ridge_error(name, sr.KDE(data, h * 2 ** (i / 4)), data) for i in range(-4, 7)
                }
                ratios[name, n, seed] = errors[0] / min(errors.values())
    values = np.array(list(ratios.values()))
    note(
        f"bandwidth, {family} shapes: "
        f"{np.median(values):.2f} times the best error at the median of {values.size}"
    )
    note(f"  worst {values.max():.2f} {max(ratios, key=ratios.get)}; over 1.5: {(values > 1.5).sum()}")
