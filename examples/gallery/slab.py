"""The Tonga slab, as a surface through the hypocentres of its earthquakes."""

import os
from pathlib import Path

import pandas as pd

import stableridge as sr

DATA = Path(os.environ["STABLERIDGE_DATA"])
quakes = pd.read_csv(DATA / "earthquakes_usgs.csv")
quakes = quakes[quakes.latitude.between(-38, -14) & ((quakes.longitude > 176) | (quakes.longitude < -171))]

field = sr.PolarKDE(lon=quakes.longitude, lat=quakes.latitude, depth=quakes.depth)
slab = sr.find_ridge(field, dim=2)
print(f"{slab.area:,.0f} km² at a bandwidth of {slab.bandwidth:.0f} km, from {len(quakes)} earthquakes")

slab.plot().figure.savefig("slab.png", dpi=160, bbox_inches="tight")
