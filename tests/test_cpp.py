import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from scipy import optimize, special

import stableridge as sr
from helpers import ROOT


def test_the_wheel_carries_one_public_header():
    assert [path.name for path in Path(sr.get_include()).rglob("*.*")] == ["stableridge.hpp"]


@pytest.mark.skipif(not (shutil.which("cmake") and shutil.which("c++")), reason="needs CMake and a compiler")
def test_the_example_builds_against_the_installed_package_and_finds_the_ring(tmp_path):
    subprocess.run(
        ["cmake", "-S", ROOT / "examples" / "cpp", "-B", tmp_path, f"-Dstableridge_DIR={sr.get_cmake_dir()}"],
        check=True,
    )
    subprocess.run(["cmake", "--build", tmp_path], check=True)
    shape, _, length, _, radius, _, density = subprocess.check_output([tmp_path / "ring"], text=True).split()

    def smoothed_ring(r, h=0.2):
        return np.exp(-((r - 1) ** 2) / (2 * h * h)) * special.i0e(r / h**2) / (2 * np.pi * h * h)

    best = optimize.minimize_scalar(lambda r: -smoothed_ring(r), (0.9, 1.0)).x
    assert shape == "closed"
    assert (float(radius), float(density)) == pytest.approx((best, smoothed_ring(best)), rel=1e-5)
    assert float(length) == pytest.approx(2 * np.pi * best, rel=1e-3)
