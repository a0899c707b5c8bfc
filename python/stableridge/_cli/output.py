"""Writing the table and the picture: whole or not at all, and never over the input."""

import contextlib
import errno
import io
import json
import os
import stat
import sys
import uuid
from pathlib import Path

from .._base.runtime import extra
from .._io import delimited
from .._io.tables import UsageError
from .._results.plot import new_axes
from .._results.ridge import Ridge, subject_of, table_of

_NOT_WRITTEN = (
    ".gz",
    ".zip",
    ".npy",
    ".npz",
    ".parquet",
    ".xlsx",
    ".xls",
    ".fits",
    ".json",
    ".png",
    ".pdf",
    ".svg",
)
_PICTURES = (".png", ".pdf", ".svg", ".eps", ".jpg", ".jpeg", ".tif", ".tiff", ".webp")


def _suffix(path: str | None) -> str:
    return Path(path or "").suffix.lower()


def _identity(place: str | int) -> object:
    """What names a file through any link. None for a pipe or a device, which writing does not destroy."""
    try:
        status = os.stat(place)
    except OSError:
        return os.path.realpath(place) if isinstance(place, str) else None
    return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) else None


def _is_stream(path: str) -> bool:
    return _identity(path) is None or _identity(path) == _identity(1)


def _beside(path: str) -> Path:
    return Path(os.path.realpath(path)).with_name(f".stableridge-{uuid.uuid4().hex}")


def check(source: str | None, table: str | None, picture: str | None) -> None:
    """Refuse, before any work, what could not be written after it."""
    if _suffix(table) in _NOT_WRITTEN:
        raise UsageError(f"-o writes .csv, .tsv or .geojson, not {_suffix(table)}")
    if picture is not None:
        if _suffix(picture) not in _PICTURES:
            raise UsageError(f"--plot {picture} must end in one of {', '.join(_PICTURES)}")
        extra("matplotlib")
    taken = {} if source is None else {_identity(0 if source == "-" else source): "the input"}
    for path in [table] if picture is None else [table, picture]:
        identity = _identity(1 if path is None else path)
        if identity is not None and identity in taken:
            raise UsageError(
                f"{path or 'standard output'} is {taken[identity]}, which would be overwritten; "
                "choose another name"
            )
        taken[identity] = "the table"
        if path is not None:
            _check_writable(path)


def _check_writable(path: str) -> None:
    try:
        if os.path.isdir(path) or not os.path.basename(path):
            raise OSError(errno.EISDIR, "it is a folder")
        with contextlib.suppress(FileNotFoundError):
            os.stat(path)
            if not os.access(path, os.W_OK):
                raise OSError(errno.EACCES, "it is read-only")
        if not _is_stream(path):
            probe = _beside(path)
            probe.touch(exist_ok=False)
            probe.unlink()
    except OSError as error:
        raise UsageError(
            f"cannot write {path}: "
            f"{'its folder does not exist' if error.errno == errno.ENOENT else error.strerror}"
        ) from None


def check_dimension(table: str | None, ndim: int) -> None:
    if _suffix(table) == ".geojson" and ndim not in (2, 3):
        raise UsageError(f"GeoJSON holds points of 2 or 3 coordinates, not {ndim}; write CSV")


def _table(ridge: Ridge, suffix: str) -> bytes:
    if suffix == ".geojson":
        return json.dumps(ridge.to_geojson(), allow_nan=False).encode() + b"\n"
    return delimited.encode(table_of(ridge), "\t" if suffix == ".tsv" else ",")


def _picture(ridge: Ridge, suffix: str) -> bytes:
    figure = extra("matplotlib.figure").Figure(figsize=(9, 7), layout="constrained")
    ridge.plot(new_axes(subject_of(ridge), figure))
    buffer = io.BytesIO()
    figure.savefig(buffer, format=suffix[1:], dpi=150, bbox_inches="tight", pad_inches=0.2)
    return buffer.getvalue()


def write(ridge: Ridge, table: str | None, picture: str | None) -> None:
    contents = {table: _table(ridge, _suffix(table))}
    if picture is not None:
        contents[picture] = _picture(ridge, _suffix(picture))
    drafts = {path: _beside(path) for path in contents if path is not None and not _is_stream(path)}
    try:
        for path, draft in drafts.items():
            with draft.open("xb") as file:
                file.write(contents[path])
                file.flush()
                os.fsync(file.fileno())
            if os.path.exists(path):
                draft.chmod(stat.S_IMODE(os.stat(path).st_mode))
        for path, draft in drafts.items():
            draft.replace(os.path.realpath(path))
    except OSError as error:
        raise UsageError(f"cannot write {path}: {error.strerror}") from None
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
    for stream in contents.keys() - drafts.keys():
        with contextlib.nullcontext(sys.stdout.buffer) if stream is None else open(stream, "ab") as sink:
            remaining = memoryview(contents[stream])
            while remaining:  # an unbuffered stream may take only a part
                remaining = remaining[sink.write(remaining) :]
            sink.flush()
