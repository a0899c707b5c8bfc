"""Reading a file by what it holds, whatever its name, into a table or pixels."""

import contextlib
import gzip
import sys
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path

from . import fits, npy, parquet, picture, text, xlsx
from .request import Content, Request
from .tables import Note, Table, UsageError

# How a file starts, its format's name, and its reader. Any other file is text.
_FORMATS: list[tuple[tuple[bytes, ...], str, Callable[[bytes, Request], Content]]] = [
    ((b"\x93NUMPY",), ".npy", npy.read),
    ((b"PAR1\x15",), "Parquet", parquet.read),
    ((b"PK\x03\x04",), "xlsx", xlsx.read),
    ((b"SIMPLE  =",), "FITS", fits.read),
    ((b"\x89PNG",), "PNG", picture.read),
    ((b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"), "TIFF", picture.read),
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


def read(path: str, request: Request) -> Content:
    data = sys.stdin.buffer.read() if path == "-" else Path(path).read_bytes()
    if data.startswith(b"\x1f\x8b"):
        with _through_a_library(path, "gzip"):
            data = gzip.decompress(data)
    kind, reader = next(
        ((kind, reader) for starts, kind, reader in _FORMATS if data.startswith(starts)), ("text", None)
    )
    for flag, needed in (("hdu", "FITS"), ("sheet", "xlsx")):
        if getattr(request, flag) is not None and kind != needed:
            raise UsageError(f"--{flag} applies to {needed} files, but this one is {kind}")
    content: Content
    if reader is None:
        content = text.read(data, request.names)
    else:
        with _through_a_library(path, kind):
            content = reader(data, request)
    if isinstance(content, Table):
        return content.load(content.numeric)[0] if request.image else content
    if content.dtype.kind not in "biuf":
        raise UsageError(f"the pixels of {path} must be real numbers, not dtype {content.dtype}")
    return content
