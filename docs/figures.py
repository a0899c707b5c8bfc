"""Draws the pictures of the README and of spaces.md, by running their examples: `python docs/figures.py`."""

import contextlib
import re
import tempfile
from pathlib import Path

from matplotlib import pyplot

DOCS = Path(__file__).resolve().parent

for page in (DOCS.parent / "README.md", DOCS / "spaces.md"):
    text = page.read_text(encoding="utf-8")
    pictures = re.findall(r"!\[.*\]\((.*)\)", text)
    blocks = re.findall(r"^```python\n(.*?)^```", text, re.MULTILINE | re.DOTALL)
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        # Lines that read the user's own files draw nothing.
        exec(re.sub(r"(?m)^.*sr\.read\(.*$", "", "\n".join(blocks)), {})
    for picture, number in zip(pictures, pyplot.get_fignums(), strict=True):
        pyplot.figure(number).savefig(page.parent / picture, dpi=110, bbox_inches="tight")
    pyplot.close("all")
