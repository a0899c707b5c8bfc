"""A Zarr store traced on two workers: `python benchmarks/tiles.py FOLDER [Z Y X]`.

The store is Z × Y × X copies of one cube of fibres, 256 voxels a side. 3 × 4 × 5 of them are 10⁹ voxels, and
take 1 GB in the folder.
"""

import sys
import tempfile
import time

import numpy as np
import zarr
from distributed import Client, LocalCluster

import jobs
import peak
import stableridge as sr

SIDE = 256


def main(folder: str, copies: tuple[int, ...]) -> None:
    cube = np.uint8(np.clip(64 + 64 * jobs.fibres((SIDE,) * 3), 0, 255))
    with (
        tempfile.TemporaryDirectory(dir=folder) as scratch,
        LocalCluster(
            n_workers=2, threads_per_worker=1, dashboard_address=None, memory_limit="3GB"
        ) as cluster,
        Client(cluster) as client,
    ):
        shape = tuple(SIDE * count for count in copies)
        store = zarr.create_array(scratch, shape=shape, dtype="uint8", chunks=(128,) * 3)
        for corner in np.ndindex(copies):
            store[tuple(slice(SIDE * at, SIDE * (at + 1)) for at in corner)] = cube
        peak.reset()
        begin = time.perf_counter()
        found = sr.find_filaments(sr.Image(store))
        seconds = time.perf_counter() - begin
        worker = max(client.run(peak.megabytes).values())
    own = peak.megabytes()
    begin = time.perf_counter()
    sr.find_filaments(sr.Image(cube), threads=2)
    in_memory = (time.perf_counter() - begin) / cube.size
    print(f"{store.size:.3g} voxels, {len(found.curves)} curves, {seconds:.1f} s")
    print(f"a voxel costs {seconds / store.size / in_memory:.2f} times what it does in memory")
    print(f"peak memory: {worker:.0f} MB in a worker, {own:.0f} MB in the client")


if __name__ == "__main__":
    main(sys.argv[1], tuple(map(int, sys.argv[2:])) or (3, 4, 5))
