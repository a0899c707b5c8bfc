"""Runs the scripts beside this one, and puts their pictures, trimmed and in 256 colours, in the docs."""

import contextlib
import runpy
import tempfile
from pathlib import Path

from PIL import Image, ImageOps

HERE = Path(__file__).resolve()
PICTURES = HERE.parents[2] / "docs" / "images"

with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
    for script in sorted(set(HERE.parent.glob("*.py")) - {HERE}):
        runpy.run_path(str(script))
        picture = Image.open(f"{script.stem}.png").convert("RGB")
        picture = ImageOps.expand(picture.crop(ImageOps.invert(picture).getbbox()), 8, "white")
        picture = picture.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=1, dither=Image.Dither.NONE)
        picture.save(PICTURES / f"gallery-{script.stem.replace('_', '-')}.png", optimize=True)
