"""Writing files whole or not at all."""

import contextlib
import errno
import os
import stat
import sys
import uuid
from collections.abc import Mapping
from pathlib import Path


def identity(place: str | int) -> object:
    """What names a file through any link. None for a pipe or a device, which writing does not destroy."""
    try:
        status = os.stat(place)
    except OSError:
        return os.path.realpath(place) if isinstance(place, str) else None
    return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) else None


def _is_stream(path: str) -> bool:
    return identity(path) is None or identity(path) == identity(1)


def _beside(path: str) -> Path:
    return Path(os.path.realpath(path)).with_name(f".stableridge-{uuid.uuid4().hex}")


def check(path: str) -> None:
    """Raise the OSError that writing would, under the name `path`."""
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
        cause = "its folder does not exist" if error.errno == errno.ENOENT else error.strerror
        raise OSError(error.errno, cause, path) from None


def write(contents: Mapping[str | None, bytes]) -> None:
    """No file is replaced until all are on the disk. None stands for standard output."""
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
        raise OSError(error.errno, error.strerror, path) from None
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
    for stream in contents.keys() - drafts.keys():
        with contextlib.nullcontext(sys.stdout.buffer) if stream is None else open(stream, "ab") as sink:
            remaining = memoryview(contents[stream])
            while remaining:  # an unbuffered stream may take only a part
                remaining = remaining[sink.write(remaining) :]
            sink.flush()
