import csv
import json
import os
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import numpy as np
import pytest

import stableridge as sr

ROOT = Path(__file__).parent.parent


def build_cpp(source, folder):
    """Builds a CMake project against the installed package, or skips the test if that cannot be done."""
    if not (shutil.which("cmake") and shutil.which("c++")):
        pytest.skip("needs CMake and a compiler")
    subprocess.run(
        ["cmake", "-S", source, "-B", folder, f"-Dstableridge_DIR={sr.get_cmake_dir()}"], check=True
    )
    subprocess.run(["cmake", "--build", folder], check=True)


def assert_close(actual, expected, tolerance):
    """Equal to within a share of the expected array's largest entry."""
    expected = np.asarray(expected, np.float64)
    assert np.shape(actual) == expected.shape
    np.testing.assert_allclose(
        actual, expected, rtol=0, atol=tolerance * np.abs(expected).max(), equal_nan=False
    )


def central_differences(function, x, step):
    """The derivative of a function of rows, along a new last axis. It is of fourth order."""

    def along(e):
        return (8 * (function(x + e) - function(x - e)) - (function(x + 2 * e) - function(x - 2 * e))) / (
            12 * step
        )

    return np.stack([along(e) for e in step * np.eye(x.shape[1])], axis=-1)


def usually_finds_some(share):
    """A property of every point says nothing of an empty result. The test appends each size to `sizes`."""

    def decorate(test):
        def counted():
            sizes = []
            test(sizes)
            assert np.count_nonzero(sizes) >= max(1, share * len(sizes))

        return counted

    return decorate


def rotation(d, seed=0):
    q = np.linalg.qr(np.random.default_rng(seed).normal(size=(d, d)))[0]
    return q * np.sign(np.linalg.det(q)) if d % 2 else q


def cloud(n, d, seed=0):
    """A lopsided cloud, whose neighbours are about a unit apart or less in any dimension."""
    return np.random.default_rng(seed).normal(size=(n, d)) * np.linspace(2, 1, d) / np.sqrt(d)


def segment(n, start, end, noise, rng):
    start, end = np.asarray(start, float), np.asarray(end, float)
    return start + rng.random((n, 1)) * (end - start) + rng.normal(0, noise, (n, len(start)))


def run_python(code, timeout=120, **environment):
    """Run code in a new interpreter and return what it prints."""
    path = os.pathsep.join([str(ROOT / "tests"), os.environ.get("PYTHONPATH", "")])
    env = {**os.environ, "PYTHONPATH": path, **environment}
    done = subprocess.run(
        [sys.executable, "-c", textwrap.dedent(code)],
        env=env,
        capture_output=True,
        text=True,
        timeout=timeout,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def read_csv(text):
    """A frame with every number read exactly, which not every version of pandas does by itself."""
    import pandas

    names, *rows = csv.reader(text.splitlines())
    return pandas.DataFrame(
        [[json.loads(cell.replace("nan", "NaN")) for cell in row] for row in rows], columns=names
    )


def real_data(name):
    folder = os.environ.get("STABLERIDGE_DATA")
    if not folder:
        pytest.skip("STABLERIDGE_DATA is not set")
    return Path(folder) / name
