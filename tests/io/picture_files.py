"""Image files, written by their formats' own libraries or byte by byte, and the pixels that we read."""

import io
import struct
import tempfile
import warnings
import zlib
from pathlib import Path

import mrcfile
import nibabel
import numpy as np
import tifffile
from astropy.io import fits
from PIL import Image

from stableridge._io import formats
from stableridge._io.images.stack import select
from stableridge._io.request import Request


def noise(*shape, dtype=np.uint8, top=256):
    return np.random.default_rng(0).integers(0, top, shape).astype(dtype)


def saved(write):
    buffer = io.BytesIO()
    write(buffer)
    return buffer.getvalue()


def tiff(values, **options):
    return saved(lambda file: tifffile.imwrite(file, values, **options))


def pages(*written, **options):
    """Each is (values, its own options)."""
    buffer = io.BytesIO()
    with tifffile.TiffWriter(buffer, **options) as file:
        for values, own in written:
            file.write(values, **{"metadata": None} | own)
    return buffer.getvalue()


def retagged(data, **tags):
    buffer = io.BytesIO(data)
    with tifffile.TiffFile(buffer) as file:
        for name, value in tags.items():
            file.pages[0].tags[name].overwrite(value)
    return buffer.getvalue()


def pillow(values, kind, mode=None, **options):
    picture = Image.fromarray(values)
    return saved(lambda file: picture.convert(mode or picture.mode).save(file, kind, **options))


def png(rows, width, depth, colour_type, height=None, clear=None):
    """From the bytes of each row."""
    header = struct.pack(">IIBBBBB", width, height or len(rows), depth, colour_type, 0, 0, 0)
    body = zlib.compress(b"".join(b"\0" + row.tobytes() for row in rows))
    chunks = [b"IHDR" + header, *([b"tRNS" + clear] if clear else []), b"IDAT" + body, b"IEND"]
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )


def nifti(values, sizes=(1, 1, 1), unit="mm", version=1):
    """The axes of `values` are NIfTI's: column first."""
    kind = nibabel.Nifti1Image if version == 1 else nibabel.Nifti2Image
    image = kind(values, np.diag([*sizes, 1.0]), dtype=values.dtype)
    image.header.set_xyzt_units(unit)
    return image.to_bytes()


def mrc(values, size=0, **header):
    with tempfile.TemporaryDirectory() as folder:
        with mrcfile.new(Path(folder) / "a.mrc", values) as file:
            file.voxel_size = size
            for name, value in header.items():
                file.header[name] = value
        return (Path(folder) / "a.mrc").read_bytes()


def fits_image(values, **cards):
    return saved(fits.PrimaryHDU(values, fits.Header(cards)).writeto)


def patched(data, at, form, *values):
    return data[:at] + struct.pack(form, *values) + data[at + struct.calcsize(form) :]


def stack_of(data):
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(record=True):
        (Path(folder) / "input").write_bytes(data)
        return formats.read(str(Path(folder) / "input"), Request(image=True))


def pixels_of(data, channel=None, time=None):
    with warnings.catch_warnings(action="ignore"):
        return select(stack_of(data), channel, time).pixels


def holds(data, expected, **choices):
    pixels = pixels_of(data, **choices)
    assert pixels.shape == expected.shape
    np.testing.assert_array_equal(pixels.astype(float), expected.astype(float))
