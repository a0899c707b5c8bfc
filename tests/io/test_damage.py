"""A file that is cut short, or claims too much, is refused at once and in little memory."""

import gzip
import sys

import numpy as np
import pytest
from astropy.io import fits
from picture_files import (
    fits_image,
    mrc,
    nifti,
    noise,
    patched,
    pillow,
    pixels_of,
    png,
    retagged,
    saved,
    tiff,
)
from PIL import Image

from helpers import run_python
from stableridge._io.errors import UsageError

GREY, VOLUME = noise(40, 60), noise(5, 40, 60, dtype=np.int16)
ZYX = {"metadata": {"axes": "ZYX"}}
WHOLE = {
    "tiff": tiff(GREY),
    "tiff pages": tiff(VOLUME, metadata=None),
    "tiff tiles": tiff(VOLUME, compression="lzw", tile=(16, 16), metadata=None, bigtiff=True),
    "tiff shaped": tiff(VOLUME, compression="zlib"),
    "tiff jpeg": tiff(GREY, compression="jpeg"),
    "libtiff": pillow(
        GREY, "tiff", compression="tiff_lzw", save_all=True, append_images=[Image.fromarray(GREY)]
    ),
    "imagej": tiff(VOLUME, imagej=True, **ZYX),
    "imagej, one directory": tiff(VOLUME, imagej=True, truncate=True, **ZYX),
    "ome": tiff(VOLUME, ome=True, **ZYX),
    "png": pillow(GREY, "png"),
    "deep png": png(noise(40, 60, 3, dtype=">u2"), 60, 16, 2),
    "jpeg": pillow(GREY, "jpeg"),
    "progressive jpeg": pillow(GREY, "jpeg", progressive=True),
    "nifti": nifti(VOLUME),
    "nifti.gz": gzip.compress(nifti(VOLUME)),
    "mrc": mrc(VOLUME),
    "fits": fits_image(VOLUME),
    "compressed fits": saved(fits.CompImageHDU(VOLUME).writeto),
    "npy": saved(lambda file: np.save(file, VOLUME)),
}


@pytest.mark.parametrize("form", WHOLE)
def test_a_file_cut_anywhere_is_refused_unless_it_lost_no_pixel(form, capfd):
    data = WHOLE[form]
    whole = pixels_of(data)
    for length in [*range(4, len(data), len(data) // 97), *range(len(data) - 30, len(data))]:
        try:
            pixels = pixels_of(data[:length])
        except UsageError:
            continue
        assert np.array_equal(pixels, whole), length
    assert capfd.readouterr() == ("", "")


def claiming(side):
    """Small files whose headers claim side × side pixels."""
    square = {"ImageWidth": side, "ImageLength": side}
    jpeg, npy = WHOLE["jpeg"], {"descr": "<f8", "fortran_order": False, "shape": (side, side)}
    cards = {"SIMPLE": True, "BITPIX": 8, "NAXIS": 2, "NAXIS1": side, "NAXIS2": side}
    planes = side * side // GREY.size
    files = {
        "png": png(GREY, side, 8, 0, height=side),
        "deep.png": png(GREY, side, 16, 2, height=side),
        "jpg": patched(jpeg, jpeg.index(b"\xff\xc0") + 5, ">HH", side, side),
        "nii": patched(WHOLE["nifti"], 42, "<3h", side // 2, side // 2, 4),
        "mrc": patched(WHOLE["mrc"], 0, "<3i", side, side, 1),
        "fits": fits.Header(cards).tostring().encode() + bytes(2880),
        "npy": saved(lambda file: np.lib.format.write_array_header_1_0(file, npy)),
        "ome.tif": retagged(
            WHOLE["ome"],
            ImageDescription=WHOLE["ome"][WHOLE["ome"].index(b"<?xml") :]
            .rstrip(b"\0")
            .replace(b'SizeZ="5"', b'SizeZ="%d"' % planes),
        ),
        "imagej.tif": retagged(
            WHOLE["imagej, one directory"], ImageDescription=f"ImageJ=1\nimages={planes}\nslices={planes}\n"
        ),
        "strips.tif": retagged(tiff(GREY, compression="zstd", metadata=None), **square),
    }
    for coding in (None, "zlib", "lzw", "zstd", "jpeg"):
        files[f"{coding}.tif"] = retagged(
            tiff(GREY, compression=coding, metadata=None), RowsPerStrip=side, **square
        )
    return files | {f"{name}.gz": gzip.compress(files[name]) for name in ("nii", "mrc")}


@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on the address space")
@pytest.mark.parametrize(
    ("side", "causes"), [(60_000, ("over the limit", "cut short")), (40_000, ("cut short",))]
)
def test_a_header_that_claims_too_much_is_refused_in_little_memory(tmp_path, side, causes):
    files = claiming(side) | {"extended.mrc": patched(WHOLE["mrc"], 92, "<i", 2**31 - 1)}
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    printed = run_python(
        f"""
        import pathlib, resource, sys
        import astropy.io.fits, imagecodecs, mrcfile, nibabel, PIL.Image, tifffile
        from stableridge._cli import main
        used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (used + 2**28,) * 2)
        sys.stderr = sys.stdout
        for path in pathlib.Path({str(tmp_path)!r}).iterdir():
            print(path.name, end=" ")
            assert main(["filaments", str(path), "--image"]) == 2
        """,
        timeout=30,
    ).splitlines()
    assert len(printed) == len(files)
    assert [line for line in printed if not any(cause in line for cause in causes)] == []
