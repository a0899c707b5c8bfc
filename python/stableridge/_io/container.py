"""The package's own files: zip archives of NumPy arrays, with a description in JSON."""

import contextlib
import io
import json
import zipfile
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import limits, npy
from .errors import UsageError

Arrays = dict[str, NDArray[Any]]

_ABOUT = "about.json"
_LONGEST_ABOUT = 2**24


def packed(kind: str, version: int, about: Mapping[str, Any], arrays: Mapping[str, NDArray[Any]]) -> bytes:
    """The same content gives the same bytes."""
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        described = {"format": f"stableridge.{kind}", "version": version, **about}
        archive.writestr(zipfile.ZipInfo(_ABOUT), json.dumps(described, indent=1, allow_nan=False))
        for name, array in arrays.items():
            with archive.open(zipfile.ZipInfo(f"{name}.npy"), "w", force_zip64=True) as member:
                np.lib.format.write_array(member, array, allow_pickle=False)
    return file.getvalue()


def _array(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> NDArray[Any]:
    data = archive.read(member)  # which checks its sum
    npy.check_header(data, len(data), image=False)
    array: NDArray[Any] = np.load(io.BytesIO(data), allow_pickle=False)
    return array.astype(array.dtype.newbyteorder("="), copy=False)


@contextlib.contextmanager
def opened(path: str, data: bytes, kind: str, newest: int) -> Iterator[tuple[dict[str, Any], Arrays]]:
    """The description and the arrays. Whatever goes wrong in making sense of them is the file's fault."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            limits.check_bytes(sum(member.file_size for member in members), len(data), limits.DEFLATE)
            listed = _ABOUT in archive.namelist() and archive.getinfo(_ABOUT).file_size < _LONGEST_ABOUT
            about = json.loads(archive.read(_ABOUT)) if listed else {}
            if about.get("format") != f"stableridge.{kind}":
                raise UsageError(f"{path} is no .{kind} file")
            if about["version"] not in range(1, newest + 1):
                raise UsageError(
                    f"{path} is a .{kind} file of version {about['version']!r}, "
                    f"but only up to version {newest} "
                    "is read here; upgrade stableridge"
                )
            arrays = {
                member.filename.removesuffix(".npy"): _array(archive, member)
                for member in members
                if member.filename.endswith(".npy")
            }
        yield about, arrays
    except UsageError:
        raise
    except Exception as error:  # a zip archive, JSON and NumPy each have their own kinds
        cause = f"it lacks {error}" if isinstance(error, KeyError) else str(error)
        raise UsageError(
            f"cannot read {path} as a .{kind} file; it is cut short or damaged: {cause}"
        ) from error


def require(holds: object, fault: str) -> None:
    """Within `opened`."""
    if not holds:
        raise limits.Damaged(fault)
