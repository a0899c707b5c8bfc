"""MRC and CCP4 maps. Whatever order they are stored in, X is the column, Y the row and Z the plane."""

import io
import math
from typing import Any

import numpy as np

from ..._base.runtime import extra
from ..._fields.world import Affine, World
from .. import limits
from ..request import Request
from .stack import Stack, known

_HEADER_BYTES = 1024
_EXTENDED_AT = 92  # where the length of the extended header is
# IMOD's stamp and flags are at this byte. Its bytes are unsigned unless the lowest flag is set.
_IMOD_AT, _IMOD_STAMP = 152, 1146047817


def recognises(data: bytes) -> bool:
    return data[208:211] == b"MAP" and b"\0\0" in data[:16]


def header(data: bytes) -> Any:
    limits.check_bytes(_HEADER_BYTES, len(data))
    # mrcfile would set aside whatever the extended header claims, so it is shown none.
    fixed = data[:_EXTENDED_AT] + bytes(4) + data[_EXTENDED_AT + 4 : _HEADER_BYTES]
    interpreter = extra("mrcfile.mrcinterpreter").MrcInterpreter
    # Many programs write a wrong machine stamp, which only the permissive mode lets pass.
    found = interpreter(io.BytesIO(fixed), permissive=True, header_only=True).header
    limits.check_pixels((found.nz, found.ny, found.nx))
    return found


def _world(about: Any, letters: str, sizes: dict[str, float]) -> World | None:
    """In Å.

    Microscopy gives an origin, and crystallography the numbers of the first column, row and section.
    """
    if not sizes:
        return None
    # The cell's first edge lies along x, and its second in the plane of x and y. Angles of 0 are not set.
    cosines = [
        math.cos(math.radians(angle)) if 0 < angle < 180 and angle != 90 else 0.0
        for angle in about.cellb.item()
    ]
    alpha, beta, gamma = cosines
    sine = math.sqrt(1 - gamma**2)
    lean = (alpha - beta * gamma) / sine
    edges = np.array([[1, gamma, beta], [0, sine, lean], [0, 0, math.sqrt(max(0, 1 - beta**2 - lean**2))]])
    steps = edges * [sizes.get(axis, min(sizes.values())) for axis in "XYZ"]
    starts = dict(zip(letters, (about.nzstart, about.nystart, about.nxstart), strict=True))
    origin = np.nan_to_num(np.array(about.origin.item(), np.float64))
    if not origin.any():
        origin = steps @ [float(starts[axis]) for axis in "XYZ"]
    return World(("x", "y", "z"), Affine("XYZ", steps, origin), mapped=False)


def read(data: bytes, request: Request) -> Stack:
    about = header(data)
    dtype = extra("mrcfile.utils").data_dtype_from_header(about)
    shape = int(about.nz), int(about.ny), int(about.nx)
    start = _HEADER_BYTES + int(np.frombuffer(data, about.mode.dtype, 1, _EXTENDED_AT)[0])
    limits.check_bytes(start + math.prod(shape) * dtype.itemsize, len(data))
    stamp, flags = np.frombuffer(data, about.mode.dtype, 2, _IMOD_AT)
    if dtype == np.int8 and stamp == _IMOD_STAMP and not flags & 1:
        dtype = np.uint8
    values = np.frombuffer(data, dtype, math.prod(shape), start)
    values = values.reshape(extra("mrcfile.utils").data_shape_from_header(about))
    order = [int(about.maps), int(about.mapr), int(about.mapc)]
    letters = "".join("XYZ"[axis - 1] for axis in order) if sorted(order) == [1, 2, 3] else "ZYX"
    if values.ndim == 2:
        values = values[None]
    cell = zip("XYZ", about.cella.item(), (about.mx, about.my, about.mz), strict=True)
    # The cell is in float32, so digits beyond the seventh are noise.
    sizes = {axis: float(f"{length / int(steps):.7g}") for axis, length, steps in cell if steps > 0}
    world = _world(about, letters, known(sizes)) if request.needs.calibrated else None
    return Stack(values, ("T" + letters)[-values.ndim :], sizes=known(sizes), unit="Å", world=world)
