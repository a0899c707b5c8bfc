"""Interstellar filaments in a FITS image."""

import os
from pathlib import Path

from astropy.io import fits
from matplotlib import pyplot

import stableridge as sr

DATA = Path(os.environ["STABLERIDGE_DATA"])
pixels = fits.getdata(DATA / "filaments.fits")

found = sr.find_filaments(sr.Image(pixels))
ridge = sr.find_ridge(sr.Image(pixels, bandwidth=1.5))  # every crest, as a simulation has no noise to reject
print(found.to_dataframe(per="curve"))

figure, axes = pyplot.subplots(1, 2, figsize=(10, 5.2), layout="constrained")
for result, ax, title in zip((found, ridge), axes, ("find_filaments", "find_ridge"), strict=True):
    result.plot(ax)
    ax.set_title(title)
    ax.invert_yaxis()  # FITS has its first row at the bottom
figure.savefig("interstellar.png")
