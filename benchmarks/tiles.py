"""A Zarr store traced on two workers: `python benchmarks/tiles.py FOLDER [Z Y X] [--fibres N] [--mask]`.

The store is Z × Y × X copies of one cube of fibres, 256 voxels a side. 3 × 4 × 5 of them are 10⁹ voxels, and
take 1 GB in the folder.
"""

import argparse
import tempfile
import time

import numpy as np
import zarr
from distributed import Client, LocalCluster
from scipy import ndimage

import jobs
import peak
import stableridge as sr

SIDE = 256


def main(folder: str, copies: tuple[int, ...], cube: np.ndarray) -> None:
    with (
        tempfile.TemporaryDirectory(dir=folder) as scratch,
        LocalCluster(
            n_workers=2, threads_per_worker=1, dashboard_address=None, memory_limit="4GB"
        ) as cluster,
        Client(cluster) as client,
    ):
        shape = tuple(SIDE * count for count in copies)
        store = zarr.create_array(scratch, shape=shape, dtype=cube.dtype, chunks=(128,) * 3)
        for corner in np.ndindex(copies):
            store[tuple(slice(SIDE * at, SIDE * (at + 1)) for at in corner)] = cube
        held, begin = peak.reset(), time.perf_counter()
        found = sr.find_filaments(sr.Image(store))
        seconds, own = time.perf_counter() - begin, peak.megabytes() - held
        worker = max(client.run(peak.megabytes).values())
    in_memory = jobs.median_seconds(lambda: sr.find_filaments(sr.Image(cube), threads=2)) / cube.size
    curves = sum(curve.length for curve in found.curves) / 200
    print(f"{store.size:.3g} voxels, {len(found.curves)} curves, {len(found.points)} points, {seconds:.1f} s")
    print(f"a voxel costs {seconds / store.size / in_memory:.2f} times what it does in memory")
    print(f"peak memory: {worker:.0f} MB in a worker; in the client {own:.0f} MB more than before,")
    print(f"which is {1000 * own / curves:.0f} kB for each 200 voxels of curve")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder")
    parser.add_argument("copies", type=int, nargs="*", default=[3, 4, 5])
    parser.add_argument("--fibres", type=int, default=30, help="in each cube")
    parser.add_argument("--mask", action="store_true", help="threshold the cube")
    given = parser.parse_args()
    voxels = jobs.fibres((SIDE,) * 3, given.fibres)
    grey = np.uint8(np.clip(64 + 64 * voxels, 0, 255))
    main(given.folder, tuple(given.copies), ndimage.gaussian_filter(voxels, 1) > 0.3 if given.mask else grey)
