"""Each compat module beside its package, on the same call."""

import importlib

import numpy as np
import pytest

import stableridge as sr
from stableridge.compat import crispy, dredge
from stableridge.compat.sconce import DirLinSCMS, DirSCMS, EucSCMS

PLANE = sr.datasets.noisy_circle(10_000, seed=0)
RING = np.column_stack([PLANE, np.full(len(PLANE), 4.0)])
RING /= np.linalg.norm(RING, axis=1, keepdims=True)
# The ring, tilted along a line.
CONE = np.column_stack([RING, np.random.default_rng(0).normal(0, 0.05, len(RING)) + PLANE[:, 0] / 4])
HELIX = sr.datasets.noisy_helix(10_000, seed=0)[:, :, None]

JOBS = {
    "sconce": (EucSCMS, "sconce.EucSCMS", lambda module: module.SCMSLog(PLANE[:50], PLANE, h=0.246)),
    "directional": (DirSCMS, "sconce.DirSCMS", lambda module: module.DirSCMSLog(RING[:50], RING, h=0.05)),
    "dirlin": (
        DirLinSCMS,
        "sconce.DirLinSCMS",
        lambda module: module.DirLinSCMSLog(CONE[:50], CONE, h=0.05, b=0.05)[0],
    ),
    "crispy": (
        crispy,
        "crispy.scms",
        lambda module: module.find_ridge(HELIX, HELIX[:1000], h=0.15, eps=1e-2, weights=np.ones(len(HELIX)))[
            0
        ],
    ),
    "dredge": (dredge, "dredge", lambda module: module.filaments(PLANE[:200] / 20, bandwidth=0.02)),
}


@pytest.mark.parametrize("name", JOBS)
def test_ours(timed, name):
    module, _, job = JOBS[name]
    assert len(timed(f"compat {name}", lambda: job(module))) > 0


@pytest.mark.parametrize("name", JOBS)
def test_theirs(timed, monkeypatch, name):
    _, package, job = JOBS[name]
    module, scale = pytest.importorskip(package), 1
    if name == "dredge":  # a hundredth of its mesh, since its time is in proportion to that
        source, scale = importlib.import_module("dredge.dredge"), 100
        mesh = source.mesh_generation
        monkeypatch.setattr(source, "mesh_generation", lambda points: mesh(points)[::100])
    assert len(timed(f"{name} itself", lambda: job(module), rounds=1, scale=scale)) > 0
