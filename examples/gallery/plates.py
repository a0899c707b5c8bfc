"""Plate boundaries from six months of earthquakes."""

import json
import os
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib import pyplot

import stableridge as sr

DATA = Path(os.environ["STABLERIDGE_DATA"])
quakes = pd.read_csv(DATA / "earthquakes_usgs.csv")
quakes = quakes[quakes.mag >= 4]  # smaller ones are listed almost only in and around the United States

found = sr.find_filaments(sr.SphericalKDE(lon=quakes.longitude, lat=quakes.latitude))

figure, ax = pyplot.subplots(figsize=(10, 4.9), layout="constrained")
for boundary in json.loads((DATA / "plate_boundaries.geojson").read_text(encoding="utf-8"))["features"]:
    ax.plot(*np.transpose(boundary["geometry"]["coordinates"]), color="#7fb8d8", linewidth=0.7, zorder=0)
found.plot(ax)
ax.set(xlim=(-180, 180), ylim=(-75, 88))
figure.savefig("plates.png")
