"""Zip archives: a workbook, NumPy's .npz, or a shapefile with its companions."""

import io
import posixpath
import zipfile
from pathlib import PurePosixPath

from . import limits, npy
from .content import Content
from .errors import UsageError, listed, option
from .request import Request
from .tables import vectors, xlsx


def _flattened(archive: zipfile.ZipFile, held: int) -> bytes:
    """GDAL looks into no folder of an archive, and takes the companions that macOS adds for shapefiles."""
    members = [
        member
        for member in archive.infolist()
        if PurePosixPath(member.filename).name[:1] != "." and not member.is_dir()
    ]
    limits.check_bytes(sum(member.file_size for member in members), held, limits.DEFLATE)
    common, flat = (
        posixpath.commonpath([posixpath.dirname(member.filename) for member in members]),
        io.BytesIO(),
    )
    with zipfile.ZipFile(flat, "w") as copy:
        for member in members:
            copy.writestr(
                posixpath.relpath(member.filename, common or ".").replace("/", "_"), archive.read(member)
            )
    return flat.getvalue()


def read(data: bytes, request: Request) -> Content:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        if "[Content_Types].xml" in names:
            return xlsx.read(data, request)
        if any(name.lower().endswith(".shp") for name in names):
            return vectors.read(_flattened(archive, len(data)), request)
        if not names or not all(name.endswith(".npy") for name in names):
            raise UsageError(f"the file is a zip archive of {listed(names) or 'nothing'}; unpack it")
        if len(names) > 1:
            held = listed([name.removesuffix(".npy") for name in names])
            raise UsageError(f"the .npz holds {len(names)} arrays ({held}); save one alone")
        if request.sheet is not None:
            raise UsageError(f"{option('sheet')} applies to a workbook or a map, but this file is .npz")
        with archive.open(names[0]) as member:
            npy.check_header(
                member.read(npy.LONGEST_HEADER), archive.getinfo(names[0]).file_size, request.image
            )
        return npy.read(archive.read(names[0]), request)
