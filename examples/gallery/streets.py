"""A street map from the GPS fixes of Chicago's shuttle buses."""

import os
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib import pyplot

import stableridge as sr

DATA = Path(os.environ["STABLERIDGE_DATA"])
fixes = pd.read_csv(DATA / "chicago_gps.csv")  # in projected metres
roads = pd.read_csv(DATA / "chicago_roads.csv")

found = sr.find_filaments(fixes)
print(f"{sum(curve.length for curve in found.curves) / 1000:.0f} km, {len(found.junctions)} junctions")

figure, ax = pyplot.subplots(figsize=(10, 6.4), layout="constrained")
lines = np.insert(roads[["x_m", "y_m"]].to_numpy(), np.flatnonzero(np.diff(roads.curve)) + 1, np.nan, axis=0)
ax.plot(*lines.T, color="#b5d5e8", linewidth=0.6, zorder=0)
found.plot(ax)
ax.ticklabel_format(style="plain", useOffset=False)
figure.savefig("streets.png")
