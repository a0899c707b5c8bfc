"""Zip archives: a workbook, NumPy's .npz, or a shapefile with its companions."""

import io
import zipfile

from . import npy
from .content import Content
from .errors import UsageError, listed
from .request import Request
from .tables import vectors, xlsx


def read(data: bytes, request: Request) -> Content:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        if "[Content_Types].xml" in names:
            return xlsx.read(data, request)
        if any(name.lower().endswith(".shp") for name in names):
            return vectors.read(data, request)
        if not names or not all(name.endswith(".npy") for name in names):
            raise UsageError(f"the file is a zip archive of {listed(names) or 'nothing'}; unpack it")
        if len(names) > 1:
            held = listed([name.removesuffix(".npy") for name in names])
            raise UsageError(f"the .npz holds {len(names)} arrays ({held}); save one alone")
        if request.sheet is not None:
            raise UsageError("--sheet applies to a workbook or a map, but this file is .npz")
        with archive.open(names[0]) as member:
            npy.check_header(
                member.read(npy.LONGEST_HEADER), archive.getinfo(names[0]).file_size, request.image
            )
        return npy.read(archive.read(names[0]), request)
