"""OME-Zarr 0.4 and 0.5 at their full resolution, and bare Zarr arrays. The pixels stay in the store."""

import dataclasses
import math
import os
from typing import Any

import numpy as np

from ..._base.runtime import extra
from ..._fields.world import Affine, World
from .. import limits
from ..errors import UsageError, one_of, option
from ..request import Request
from . import microscopy
from .stack import Stack, of_array

_LETTERS = {"time": "T", "channel": "C", "channels": "C", "band": "C"}


def is_store(folder: str) -> bool:
    return any(os.path.exists(os.path.join(folder, name)) for name in ("zarr.json", ".zgroup", ".zarray"))


def _described(group: Any) -> dict[str, Any]:
    about: dict[str, Any] = group.attrs.get("ome", group.attrs.asdict())
    return about


def _image_in(root: Any, wanted: str | None) -> Any:
    """Converters put each series in a group of its own."""
    if "multiscales" in _described(root):
        if wanted is not None:
            raise UsageError(f"{option('sheet')} chooses among a store's images, but this one has one")
        return root
    names = sorted(name for name, group in root.groups() if "multiscales" in _described(group))
    if not names:
        raise UsageError("the Zarr store holds no OME image; give the folder of one image or array in it")
    return root[one_of(names, wanted, "image")]


def _letters(axes: list[dict[str, str]]) -> str:
    """An axis of space goes by its name, or failing that by its place."""
    letters = [_LETTERS.get(axis.get("type", axis["name"].lower())) or axis["name"].upper() for axis in axes]
    spatial = [i for i, letter in enumerate(letters) if letter not in ("T", "C")]
    if not 2 <= len(spatial) <= 3 or len(set(letters)) < len(letters):
        raise UsageError(
            f"the store's axes ({', '.join(axis['name'] for axis in axes)}) are not those of an image"
        )
    if {letters[i] for i in spatial} != set("ZYX"[-len(spatial) :]):
        for i, letter in zip(spatial, "ZYX"[-len(spatial) :], strict=True):
            letters[i] = letter
    return "".join(letters)


def _checked(array: Any) -> Any:
    from .blosc_store import guarded  # which imports zarr

    limits.check_stored_pixels(array.shape)
    if math.prod(array.chunks) * array.dtype.itemsize > limits.LARGEST_CHUNK:
        raise UsageError(
            f"the store's chunks are {' × '.join(map(str, array.chunks))}, over the limit of 2 GiB each"
        )
    return guarded(array)


def read(folder: str, request: Request) -> Stack:
    zarr = extra("zarr")
    root = zarr.open(zarr.storage.LocalStore(os.path.abspath(folder), read_only=True), mode="r")
    if isinstance(root, zarr.Array):
        names = getattr(root.metadata, "dimension_names", None) or root.attrs.get("_ARRAY_DIMENSIONS") or ()
        if len(names) != root.ndim or not all(names):
            return of_array(_checked(root))
        return Stack(_checked(root), _letters([{"name": name} for name in names]))
    group = _image_in(root, request.sheet)
    about = _described(group)
    pyramid = about["multiscales"][0]
    if not isinstance(pyramid.get("axes", [None])[0], dict):
        raise UsageError(
            f"the store is OME-Zarr {pyramid.get('version', about.get('version'))}; 0.4 and 0.5 are read"
        )
    axes, finest = _letters(pyramid["axes"]), pyramid["datasets"][0]
    array = _checked(group[finest["path"]])
    if array.ndim != len(axes):
        raise limits.Damaged(f"it names {len(axes)} axes for an array that has {array.ndim}")
    scale, shift = np.ones(len(axes)), np.zeros(len(axes))
    for step in [*finest.get("coordinateTransformations", ()), *pyramid.get("coordinateTransformations", ())]:
        scale, shift = scale * step.get("scale", 1), shift * step.get("scale", 1) + step.get("translation", 0)
    names = [channel.get("label", "") for channel in about.get("omero", {}).get("channels", ())]
    stack = Stack(array, axes, channels=names)
    if not request.needs.calibrated:
        return stack
    spatial = {letter: axes.index(letter) for letter in "XYZ" if letter in axes}
    units = {letter: pyramid["axes"][i].get("unit") or "" for letter, i in spatial.items()}
    stack = microscopy.with_sizes(stack, {letter: scale[i] for letter, i in spatial.items()}, units)
    if "T" in axes:
        unit = pyramid["axes"][axes.index("T")].get("unit") or ""
        stack = dataclasses.replace(stack, interval=microscopy.seconds(scale[axes.index("T")], unit))
    order, factors = (
        list(spatial.values()),
        [microscopy.factor(unit, units["X"]) or 1 for unit in units.values()],
    )
    place = Affine("".join(spatial), np.diag(scale[order] * factors), shift[order] * factors)
    return dataclasses.replace(stack, world=World(tuple(place.axes.lower()), place, mapped=False))
