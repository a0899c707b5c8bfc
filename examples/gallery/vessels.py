"""The vessels of a retina, with their widths and their graph. The photograph comes with scikit-image."""

import numpy as np
from matplotlib import pyplot
from matplotlib.collections import LineCollection
from skimage import data

import stableridge as sr

green = data.retina()[300:1000, 100:900, 1]  # vessels are darkest in green

found = sr.find_filaments(sr.Image(green, dark=True))
graph = found.to_networkx()
print(graph)

figure, (photo, network) = pyplot.subplots(
    1, 2, figsize=(11, 4.4), sharex=True, sharey=True, layout="constrained"
)
edges = [edge for _, _, edge in graph.edges(data=True)]
widths = np.array([edge["width"] for edge in edges])
lines = LineCollection([edge["points"][:, ::-1] for edge in edges], array=widths, linewidths=widths / 4)
figure.colorbar(network.add_collection(lines), label="width (pixels)", extend="max")
lines.set_clim(3, 18)
network.plot(*np.transpose([junction.point[::-1] for junction in found.junctions]), "r.", markersize=3)
network.set_aspect("equal")
photo.imshow(green, cmap="gray")
figure.savefig("vessels.png")
