"""The sphere and images, beside the packages that people use for them."""

import os
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import ndimage
from skimage.filters import sato

import stableridge as sr

FEW = 20


@pytest.fixture(scope="module")
def events():
    if "STABLERIDGE_DATA" not in os.environ:
        pytest.skip("STABLERIDGE_DATA is not set")
    return pd.read_csv(Path(os.environ["STABLERIDGE_DATA"]) / "earthquakes_usgs.csv")[
        ["longitude", "latitude"]
    ].to_numpy()


def on_sphere(events):
    return sr.scms(
        sr.SphericalKDE(lon=events[:, 0], lat=events[:, 1], bandwidth=1), events, step="mean-shift"
    )


def test_sphere(timed, events):
    assert timed("sphere", lambda: on_sphere(events), rounds=3).converged.mean() > 0.9


def test_directional_sconce(timed, events):
    sconce = pytest.importorskip("sconce.DirSCMS")
    lon, lat = np.radians(events.T)
    vectors = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    steps = on_sphere(events).iterations + 1
    scale = steps.sum() / steps[:FEW].sum()
    paths = timed(
        "DirSCMSLog",
        lambda: sconce.DirSCMSLog(vectors[:FEW], vectors, h=np.radians(1)),
        rounds=3,
        scale=scale,
    )
    assert np.isfinite(paths).all()


@pytest.fixture(scope="module", params=["lines", "crowded"])
def picture(request):
    """2048² pixels with noise: a web of lines, or the zero contours of a random field all over."""
    rng = np.random.default_rng(0)
    if request.param == "lines":
        web = sr.datasets.branching_web(4 * 10**6, nodes=200, noise=0.01, seed=0)
        pixels = np.histogram2d(*web.T, bins=2048, range=[[0, 10], [0, 10]])[0] / 40
    else:
        waves = ndimage.gaussian_filter(rng.normal(size=(2048, 2048)), 20)
        pixels = np.exp(-(waves**2) / (8 * (np.array(np.gradient(waves)) ** 2).sum(axis=0)))
    return request.param, pixels + rng.normal(0, 0.1, pixels.shape)


def test_image(timed, note, picture):
    ridge = timed(f"image, {picture[0]}", lambda: sr.find_ridge(sr.Image(picture[1], 2.0)), rounds=3)
    note(
        f"image, {picture[0]}: "
        f"{len(ridge.curves)} curves, {sum(c.length for c in ridge.curves):,.0f} pixels long"
    )


def test_sato(timed, picture):
    assert (
        timed(
            f"sato, {picture[0]}", lambda: sato(picture[1], sigmas=[2.0], black_ridges=False), rounds=3
        ).max()
        > 0
    )
