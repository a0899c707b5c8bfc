"""NIfTI-1 and NIfTI-2, in one file. Their axes are column, row, plane, time and component."""

import math
from typing import Any

import numpy as np

from .._base.runtime import extra
from . import limits, logs
from .request import Content, Request
from .stack import Stack, known
from .tables import UsageError

_AXES = "XYZTCab"
_UNITS = {1: "m", 2: "mm", 3: "µm"}  # by the low three bits of xyzt_units


def _version(data: bytes) -> int | None:
    if data[344:348] in (b"n+1\0", b"ni1\0"):
        return 1
    return 2 if data[4:8] in (b"n+2\0", b"ni2\0") else None


def recognises(data: bytes) -> bool:
    return _version(data) is not None


def header(data: bytes) -> Any:
    """As it is written: nibabel's own checks would turn an unknown size into 1."""
    kind = getattr(extra("nibabel"), f"Nifti{_version(data)}Header")
    limits.check_bytes(kind.sizeof_hdr, len(data))
    found = kind(data[: kind.sizeof_hdr], check=False)
    if found["magic"].item().startswith(b"ni"):
        raise UsageError(
            "this is the header of a NIfTI pair, whose pixels are elsewhere; save it as one .nii"
        )
    limits.check_pixels(found.get_data_shape())
    return found


def read(data: bytes, request: Request) -> Content:
    about = header(data)
    size = math.prod(about.get_data_shape()) * about.get_data_dtype().itemsize
    limits.check_bytes(about.get_data_offset() + size, len(data))
    with logs.captured("nibabel.global"):
        stored = getattr(extra("nibabel"), f"Nifti{_version(data)}Image").from_bytes(data).dataobj
        values = (stored.get_unscaled() if stored.dtype.names else np.asarray(stored)).T
    axes, missing = _AXES[: values.ndim][::-1], None
    if values.dtype.names:
        missing = values["A"][..., None] == 0 if "A" in values.dtype.names else None
        values, axes = np.stack([values[colour] for colour in "RGB"], axis=-1), axes + "S"
    # A float32 such as 0.6 stands for that decimal.
    sizes = {axis: abs(float(str(step))) for axis, step in zip("XYZ", about["pixdim"][1:], strict=False)}
    return Stack(values, axes, missing, sizes=known(sizes), unit=_UNITS.get(int(about["xyzt_units"]) & 7, ""))
