"""The cosmic web in a thin slice of the Sloan Digital Sky Survey."""

import os
from pathlib import Path

import pandas as pd
from matplotlib import pyplot

import stableridge as sr

DATA = Path(os.environ["STABLERIDGE_DATA"])
galaxies = pd.read_csv(DATA / "sdss_galaxies.csv")
galaxies = galaxies[galaxies.dec.between(0, 3) & galaxies.ra.between(120, 240)]

distance = 2998 * galaxies.z  # in Mpc/h, near enough at these redshifts
field = sr.PolarKDE(lon=galaxies.ra, lat=galaxies.dec, radius=distance, bandwidth=5)
web = sr.find_ridge(field, min_length=20)
print(f"{len(web.curves)} curves through {len(galaxies)} galaxies")

figure = pyplot.figure(figsize=(10, 10))
ax = web.plot(figure.add_subplot(projection="polar"))
ax.set_title("right ascension around, Mpc/h outwards", y=0.82)
figure.savefig("cosmic_web.png", bbox_inches="tight")
