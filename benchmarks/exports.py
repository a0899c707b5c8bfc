"""What follows the search of a fine mesh, in time and in memory: python benchmarks/exports.py"""

import tempfile
from functools import partial
from pathlib import Path

import numpy as np
from scipy import ndimage

import peak
import stableridge as sr
from jobs import median_seconds
from masks import mesh


def report(side: int, folder: Path) -> None:
    rng = np.random.default_rng(0)
    picture = rng.normal(ndimage.gaussian_filter(mesh(side, 0).astype(float), 1), 0.1).astype(np.float32)
    before = peak.reset()
    found = sr.find_filaments(sr.Image(picture))
    memory = peak.megabytes() - before
    search = median_seconds(lambda: sr.find_filaments(sr.Image(picture)))
    print(f"{len(found.to_dataframe('branch')):,} branches in {search:.2f} s and {memory:.0f} MB")
    steps = {
        "tables": lambda fresh: [fresh.to_dataframe(name) for name in ("branch", "junction", "network")],
        **{
            kind: partial(sr.Filaments.save, path=folder / f"mesh.{kind}")
            for kind in ("swc", "csv", "filaments")
        },
    }
    for name, step in steps.items():
        fresh = sr.find_filaments(sr.Image(picture))
        before = peak.reset()
        taken = median_seconds(partial(step, fresh), 1e-9)
        print(
            f"  {name:10}{taken:6.2f} s, {taken / search:4.0%} of that, {peak.megabytes() - before:4.0f} MB"
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        for pixels in 1250, 3750:
            report(pixels, Path(temporary))
