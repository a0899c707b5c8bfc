"""The manual's examples run, as do those of the last release, and its links lead somewhere."""

import re
import shlex

import numpy as np
import pandas as pd
import pytest
import tifffile
import zarr
from matplotlib import pyplot

import stableridge as sr
from helpers import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TEXTS = {page.name: page.read_text(encoding="utf-8") for page in PAGES}
_, *RELEASED = re.split(
    r"(?m)^## (?=\S+\.md$)", (ROOT / "tests/project/released_examples.md").read_text(encoding="utf-8")
)
TEXTS |= {f"released {text.split()[0]}": text for text in RELEASED}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", TEXTS[page], re.MULTILINE | re.DOTALL)


def write_inputs():
    """The files that examples take the reader to have."""
    rng = np.random.default_rng(0)
    z, y, x = np.indices((20, 60, 100)) * np.reshape([1.0, 0.4, 0.4], (3, 1, 1, 1))
    stack = np.uint8(rng.poisson(20 + 50 * np.exp(-((z - 6 - x / 5) ** 2 + (y - 12) ** 2) / 2)))
    about = {"axes": "ZYX", "unit": "um", "spacing": 1.0}
    tifffile.imwrite("neuron.tif", stack, imagej=True, resolution=(2.5, 2.5), metadata=about)
    zarr.create_array("brain.zarr", data=stack)
    for name, plane in ("left.png", 8), ("right.png", 12):
        pyplot.imsave(name, stack[plane], cmap="gray_r")
    ring = sr.datasets.noisy_circle(1000, seed=0)
    pd.DataFrame(ring, columns=["east", "north"]).to_csv("quakes.csv", index=False)
    kinds = np.where(ring[:, 0] > 1.8, "progenitor", "other")
    pd.DataFrame(ring, columns=["pc1", "pc2"]).assign(cell_type=kinds).to_csv("cells.csv", index=False)


@pytest.mark.filterwarnings("ignore:the file gives a voxel size")
@pytest.mark.parametrize("page", [page for page in TEXTS if blocks(page, "python")])
def test_the_examples_run(page, tmp_path, monkeypatch, cli):
    """A page's Python blocks are one program. Its commands then run on the files that this wrote."""
    monkeypatch.chdir(tmp_path)
    write_inputs()
    names = {"__name__": "__main__"}
    for block in blocks(page, "python"):
        exec(compile(block, page, "exec"), names)
    pyplot.close("all")
    assert "sr" in names
    for block in blocks(page, "sh"):
        for command in re.findall(r"^stableridge (.*)", block, re.MULTILINE):
            cli(*shlex.split(command, comments=True))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings]
