"""NIfTI-1 and NIfTI-2, in one file. Their axes are column, row, plane, time and component."""

import dataclasses
import math
from typing import Any

import numpy as np

from ..._base.runtime import extra
from ..._fields.world import Affine, World
from .. import limits, logs
from ..errors import UsageError, note
from ..request import Request
from .microscopy import seconds
from .stack import Stack, known

_AXES = "XYZTCab"
_UNITS = {1: "m", 2: "mm", 3: "µm"}  # by the low three bits of xyzt_units
_TIMES = {8: "s", 16: "ms", 24: "µs"}  # by the next three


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


def _placed(stack: Stack, about: Any) -> Stack:
    """By its affine, which also gives the voxels' size where `pixdim` disagrees."""
    try:
        affine = (
            about.get_sform()
            if about["sform_code"] > 0
            else about.get_qform()
            if about["qform_code"] > 0
            else None
        )
    except (ValueError, extra("nibabel.spatialimages").HeaderDataError) as error:
        note(f"the file's world coordinates cannot be used, and are left out: {error}")
        return stack
    if affine is None or not np.isfinite(affine).all():
        return stack
    steps = known(dict(zip("XYZ", np.linalg.norm(affine[:3, :3], axis=0), strict=True)))
    sizes = {
        axis: size if math.isclose(size, steps.get(axis, size), rel_tol=1e-3) else steps[axis]
        for axis, size in stack.sizes.items()
    }
    world = World(("x", "y", "z"), Affine("XYZ", affine[:3, :3], affine[:3, 3]), mapped=False)
    return dataclasses.replace(stack, sizes=sizes, world=world)


def read(data: bytes, request: Request) -> Stack:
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
    stack = Stack(
        values, axes, missing, sizes=known(sizes), unit=_UNITS.get(int(about["xyzt_units"]) & 7, "")
    )
    stack = dataclasses.replace(
        stack, interval=seconds(float(str(about["pixdim"][4])), _TIMES.get(int(about["xyzt_units"]) & 56, ""))
    )
    return _placed(stack, about) if request.needs.calibrated else stack
