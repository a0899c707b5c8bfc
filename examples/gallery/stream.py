"""The stellar stream GD-1, among stars that were chosen by their proper motion alone."""

import os
from pathlib import Path

import pandas as pd
from matplotlib import pyplot

import stableridge as sr

DATA = Path(os.environ["STABLERIDGE_DATA"])
stars = pd.read_csv(DATA / "gd1_field.csv")  # phi1_deg and phi2_deg, along the stream and across it
track = pd.read_csv(DATA / "gd1_track.csv")

found = sr.find_filaments(stars)
print(found.to_dataframe(per="curve"))

figure, (above, below) = pyplot.subplots(2, figsize=(9, 5), sharex=True, sharey=True, layout="constrained")
above.scatter(stars.phi1_deg, stars.phi2_deg, s=2, color="#334a66", linewidths=0)
above.set(aspect="equal", ylabel="phi2_deg")
below.plot(track.phi1_deg, track.phi2_deg, "--", color="#1f77b4", linewidth=0.8)
found.plot(below)
figure.savefig("stream.png")
