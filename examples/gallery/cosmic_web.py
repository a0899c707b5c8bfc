"""The cosmic web of the Sloan Digital Sky Survey, and each galaxy's distance from it."""

import os
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib import pyplot

import stableridge as sr

DATA = Path(os.environ["STABLERIDGE_DATA"])
galaxies = pd.read_csv(DATA / "sdss_galaxies.csv")
galaxies["radius"] = 2998 * galaxies.z  # in Mpc/h, near enough at these redshifts

web = sr.find_filaments(sr.PolarKDE(lon=galaxies.ra, lat=galaxies.dec, radius=galaxies.radius))
galaxies["distance"] = web.project(galaxies[["ra", "dec", "radius"]]).distance
print(
    f"{len(web.curves)} curves; half of the galaxies are within {galaxies.distance.median():.1f} Mpc/h of one"
)


def in_slice(ra: np.ndarray, dec: np.ndarray, radius: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Places in a slice 3° thick, and NaN outside it."""
    ra = ra % 360
    radius = np.where((dec > 9) & (dec < 12) & (ra > 130) & (ra < 240), radius, np.nan)
    return radius * np.sin(np.radians(185 - ra)), radius * np.cos(np.radians(185 - ra))


figure, ax = pyplot.subplots(figsize=(12, 7))
places = in_slice(*galaxies[["ra", "dec", "radius"]].to_numpy().T)
dots = ax.scatter(*places, c=galaxies.distance, s=3, cmap="viridis", vmax=10)
for curve in web.curves:
    ax.plot(*in_slice(*curve.points.T), color="tab:red", linewidth=1.3)
ax.set(aspect="equal", xlabel="Mpc/h", ylabel="Mpc/h")
figure.colorbar(dots, label="distance from the web (Mpc/h)", shrink=0.7)
figure.savefig("cosmic_web.png", bbox_inches="tight")
