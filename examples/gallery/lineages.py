"""The paths along which blood cells mature, and each cell's pseudotime."""

import os
from pathlib import Path

import pandas as pd
from matplotlib import pyplot

import stableridge as sr

cells = pd.read_csv(Path(os.environ["STABLERIDGE_DATA"]) / "blood_cells.csv")
components = cells.iloc[:, :10]

found = sr.find_filaments(components)
root = components[cells.cell_type == "Multipotent progenitors"].median()
pseudotime = found.distances(root, components)

figure, (left, right) = pyplot.subplots(1, 2, figsize=(10, 4), sharex=True, sharey=True, layout="constrained")
for name, some in cells.groupby("cell_type"):
    left.scatter(some.pc1, some.pc2, s=4, linewidths=0, label=name)
left.legend(fontsize=7, markerscale=3, frameon=False)
left.set(xlabel="pc1", ylabel="pc2")
figure.colorbar(right.scatter(cells.pc1, cells.pc2, c=pseudotime, s=4, linewidths=0), label="pseudotime")
for curve in found.curves:
    right.plot(*curve.points.T[:2], color="tab:red")
right.set(xlabel="pc1")
figure.savefig("lineages.png")
