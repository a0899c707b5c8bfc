"""Reading a file by what it holds, whatever its name, into a table or pixels."""

import contextlib
import functools
import gzip
import io
import os
import re
import sys
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from . import archive, fits, npy
from .content import Content
from .errors import Note, UsageError, option
from .images import folder, mrc, nifti, ome_zarr, photo, png, tiff, vendors
from .images.stack import of_array
from .request import Request
from .tables import las, parquet, text, vectors
from .tables.table import Table

# Enough of a file to tell its format, and to hold a header of fixed size.
_HEAD = 1024
_GZIP = b"\x1f\x8b"


class _Format(NamedTuple):
    name: str
    recognises: Callable[[bytes], object]
    read: Callable[[bytes, Request], Content] | None
    # Refuses a file by its first bytes, before the rest is unpacked.
    check_head: Callable[[bytes], object] = lambda head: None
    # For a file on the disk, in place of `read`.
    open: Callable[[str, Request], Content] | None = None
    # The choice that picks one of its parts.
    part: str | None = None


def _starts(*marks: bytes) -> Callable[[bytes], bool]:
    return lambda data: data.startswith(marks)


# Any other file is text.
_FORMATS = [
    _Format(".npy", _starts(b"\x93NUMPY"), npy.read),
    _Format("Parquet", _starts(b"PAR1\x15"), parquet.read),
    _Format("xlsx, .npz or zip", _starts(b"PK\x03\x04", b"PK\x05\x06"), archive.read, part="sheet"),
    _Format("FITS", _starts(b"SIMPLE  ="), fits.read, part="hdu"),
    _Format("PNG", _starts(b"\x89PNG"), png.read),
    _Format("TIFF", _starts(b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"), tiff.read, open=tiff.read_file),
    _Format("NIfTI", nifti.recognises, nifti.read, nifti.header),
    _Format("MRC", mrc.recognises, mrc.read, mrc.header),
    *(
        _Format(kind, re.compile(mark).match, functools.partial(photo.read, kind=kind))
        for kind, mark in photo.MARKS.items()
    ),
    _Format("LAS", lambda head: head.startswith(b"LASF") and b"\0" in head[:32], las.read),
    _Format("GeoJSON", vectors.is_geojson, vectors.read),
    _Format("GPX", vectors.is_gpx, vectors.read, part="sheet"),
    _Format("a GeoPackage", _starts(b"SQLite format 3\0"), vectors.read, part="sheet"),
    _Format("a shapefile", _starts(b"\0\0\x27\x0a\0"), None, open=vectors.read_shapefile),
    _Format("a microscope's file", vendors.kind_of, None, open=vendors.read, part="sheet"),
]
_TEXT = _Format(
    "text",
    bool,
    lambda data, request: text.read(data, request.names),
    open=lambda path, request: text.read_file(path, request.names),
)
_ZARR = _Format("Zarr", bool, None, open=ome_zarr.read, part="sheet")
_PARTS = {"hdu": "FITS files", "sheet": "xlsx files, and others that have named parts"}


@contextlib.contextmanager
def _through_a_library(path: str, kind: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and header cards, which do not concern us
            warnings.simplefilter("always", Note)
            yield
    except (UsageError, ImportError, MemoryError):
        raise
    except Exception as error:  # each library has its own kinds for a damaged file
        raise UsageError(f"cannot read {path} as {kind}: {error}") from error


def _format_of(data: bytes) -> _Format:
    return next((form for form in _FORMATS if form.recognises(data[:_HEAD])), _TEXT)


def _unpacked(path: str, data: bytes) -> bytes:
    with _through_a_library(path, "gzip"), gzip.GzipFile(fileobj=io.BytesIO(data)) as file:
        head = file.read(_HEAD)
        with _through_a_library(path, _format_of(head).name):
            _format_of(head).check_head(head)
        return gzip.decompress(data)


def _opened(path: str) -> tuple[_Format, bytes | None]:
    """The format, and the file's bytes unless its reader opens it."""
    if os.path.isdir(path):
        return _ZARR, None
    with contextlib.nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb") as file:
        if path != "-" and os.path.isfile(path):
            form = _format_of(head := file.read(_HEAD))
            if form.open and not head.startswith(_GZIP):
                return form, None
            data = Path(path).read_bytes()  # reading on from the buffer would copy it all twice
        else:
            data = file.read()
    if data.startswith(_GZIP):
        data = _unpacked(path, data)
    return _format_of(data), data


def read(path: str, request: Request) -> Content:
    if os.path.isdir(path) and not ome_zarr.is_store(path):
        return folder.read(path, request, read)
    form, data = _opened(path)
    for flag in request.given(*_PARTS):
        if form.part != flag:
            raise UsageError(f"{option(flag)} applies to {_PARTS[flag]}, but this one is {form.name}")
    content: Content
    with contextlib.nullcontext() if form is _TEXT else _through_a_library(path, form.name):
        if data is None and form.open:
            content = form.open(path, request)
        elif data is not None and form.read:
            content = form.read(data, request)
        else:
            raise UsageError(f"{form.name} is read only from the disk, and not gzipped")
    if isinstance(content, Table):
        return of_array(content.load(content.numeric)[0]) if request.image else content
    if content.values.dtype.kind not in "biuf":
        raise UsageError(f"the pixels of {path} must be real numbers, not dtype {content.values.dtype}")
    return content
