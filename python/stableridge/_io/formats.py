"""Reading a file by what it holds, whatever its name, into a table or pixels."""

import contextlib
import gzip
import io
import sys
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from . import fits, jpeg, mrc, nifti, npy, parquet, png, text, tiff, xlsx
from .request import Content, Request
from .stack import of_array
from .tables import Note, Table, UsageError

# Enough of a file to tell its format, and to hold a header of fixed size.
_HEAD = 1024


class _Format(NamedTuple):
    name: str
    recognises: Callable[[bytes], bool]
    read: Callable[[bytes, Request], Content]
    # Refuses a file by its first bytes, before the rest is unpacked.
    check_head: Callable[[bytes], object] = lambda head: None


def _starts(*marks: bytes) -> Callable[[bytes], bool]:
    return lambda data: data.startswith(marks)


# Any other file is text.
_FORMATS = [
    _Format(".npy", _starts(b"\x93NUMPY"), npy.read),
    _Format("Parquet", _starts(b"PAR1\x15"), parquet.read),
    _Format("xlsx", _starts(b"PK\x03\x04"), xlsx.read),
    _Format("FITS", _starts(b"SIMPLE  ="), fits.read),
    _Format("PNG", _starts(b"\x89PNG"), png.read),
    _Format("TIFF", _starts(b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"), tiff.read),
    _Format("NIfTI", nifti.recognises, nifti.read, nifti.header),
    _Format("MRC", mrc.recognises, mrc.read, mrc.header),
    _Format("JPEG", _starts(b"\xff\xd8\xff"), jpeg.read),
]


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


def _format_of(data: bytes) -> _Format | None:
    return next((form for form in _FORMATS if form.recognises(data)), None)


def _unpacked(path: str, data: bytes) -> bytes:
    with _through_a_library(path, "gzip"), gzip.GzipFile(fileobj=io.BytesIO(data)) as file:
        head = file.read(_HEAD)
        if form := _format_of(head):
            with _through_a_library(path, form.name):
                form.check_head(head)
        return gzip.decompress(data)


def read(path: str, request: Request) -> Content:
    data = sys.stdin.buffer.read() if path == "-" else Path(path).read_bytes()
    if data.startswith(b"\x1f\x8b"):
        data = _unpacked(path, data)
    form = _format_of(data)
    kind = "text" if form is None else form.name
    for flag, needed in (("hdu", "FITS"), ("sheet", "xlsx")):
        if getattr(request, flag) is not None and kind != needed:
            raise UsageError(f"--{flag} applies to {needed} files, but this one is {kind}")
    content: Content
    if form is None:
        content = text.read(data, request.names)
    else:
        with _through_a_library(path, kind):
            content = form.read(data, request)
    if isinstance(content, Table):
        return of_array(content.load(content.numeric)[0]) if request.image else content
    if content.values.dtype.kind not in "biuf":
        raise UsageError(f"the pixels of {path} must be real numbers, not dtype {content.values.dtype}")
    return content
