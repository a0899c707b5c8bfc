"""LAS and LAZ, the point clouds of laser scanners."""

import io

import numpy as np

from ..._base.runtime import extra
from .. import limits
from ..errors import note
from ..request import Request
from . import geometry
from .table import Table

# LAZ seldom gets under a twentieth. A regular grid of points comes nearer to this.
_MOST_PACKED = 2000
_AT_ONCE = 2**20
_LEAST_RECORD = 54  # bytes, of those that describe the file


def read(data: bytes, request: Request) -> Table:
    # laspy would set aside room for the header and for each record that it claims.
    limits.check_bytes(int.from_bytes(data[96:100], "little"), len(data))
    limits.check_bytes(_LEAST_RECORD * int.from_bytes(data[100:104], "little"), len(data))
    with extra("laspy").open(io.BytesIO(data), read_evlrs=False) as file:
        header = file.header
        stored = header.point_count * header.point_format.size
        limits.check_bytes(
            header.offset_to_point_data + stored,
            len(data),
            _MOST_PACKED if header.are_points_compressed else 1,
        )
        limits.check_bytes(_LEAST_RECORD * header.number_of_evlrs, len(data))
        names = [name for name in header.point_format.dimension_names if name not in ("X", "Y", "Z")]
        # Attributes take more memory than the points, so they are kept only if some column is named.
        names = names if request.names else []
        # The standard counts a withheld point as deleted.
        kept = (part[np.asarray(part.withheld) == 0] for part in file.chunk_iterator(_AT_ONCE))
        parts = [
            [np.column_stack([part.x, part.y, part.z]), *(np.array(part[name]) for name in names)]
            for part in kept
        ]
        file.read_evlrs()
        system = geometry.system_of(header.parse_crs())
    if not parts:
        return geometry.located(np.empty((0, 3)), system, [])
    points, *columns = map(np.concatenate, zip(*parts, strict=True))
    if withheld := header.point_count - len(points):
        note(f"left out {withheld:,} of {header.point_count:,} points, which the file marks as withheld")
    return geometry.located(points, system, zip(names, columns, strict=True))
