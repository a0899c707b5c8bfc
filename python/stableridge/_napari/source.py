"""What is searched of a layer, and the way back from a result to the layer's coordinates."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from napari.layers import Image, Labels, Points
from numpy.typing import ArrayLike, NDArray

import stableridge as sr

Floats = NDArray[np.float64]

SEARCHABLE = (Image, Labels, Points)
# The key in the metadata of the layers that show a result.
OURS = "stableridge"
# An axis that is no longer than this more likely holds channels than planes.
_MOST_CHANNELS = 4


@dataclass(frozen=True)
class Source:
    """A layer's frame in view, as it was when the search began."""

    name: str
    data: Any
    is_cloud: bool
    is_labels: bool
    axes: list[int]  # the layer's axis for each coordinate of the result
    frame: Floats  # the place in view along the other axes, and 0 along these
    spacing: Floats
    offset: Floats
    placement: dict[str, Any]  # the arguments that lay a new layer over this one
    extent: float  # the longest side, in the layer's own coordinates
    unit: str | None = None
    origin: Floats | None = None  # of an image, in that unit

    def searched(self, dark: bool, bandwidth: float | None = None) -> Any:
        """What `find_filaments` takes. This may read a file, so it is for the search's thread."""
        if self.is_cloud:
            samples = self.data * self.spacing + self.offset
            return samples if bandwidth is None else sr.KDE(samples, bandwidth)
        index = tuple(slice(None) if axis in self.axes else int(at) for axis, at in enumerate(self.frame))
        pixels = self.data if len(index) == len(self.axes) else self.data[index]
        return sr.Image(
            pixels,
            bandwidth,
            spacing=self.spacing,
            dark=dark and not self.is_labels,
            labels=self.is_labels or None,
            unit=self.unit,
            origin=self.origin,
        )

    def placed(self, points: ArrayLike) -> Floats:
        """A result's points in the layer's own coordinates."""
        rows = np.asarray(points, np.float64).reshape(-1, len(self.axes))
        places = np.tile(self.frame, (len(rows), 1))
        places[:, self.axes] = (rows - self.offset) / self.spacing
        return places

    def point_at(self, place: Floats) -> Floats:
        """The inverse of `placed`, for one."""
        return np.asarray(place[self.axes] * self.spacing + self.offset)


def is_searchable(layer: Any) -> bool:
    return isinstance(layer, SEARCHABLE) and OURS not in layer.metadata


def is_cloud(layer: Any) -> bool:
    return isinstance(layer, Points)


def can_be_dark(layer: Any) -> bool:
    return not isinstance(layer, (Labels, Points))


def _in_view_order(layer: Any, dims: Any) -> list[int]:
    """The layer's axes, with those on the screen last."""
    lacking = dims.ndim - layer.ndim
    return [axis - lacking for axis in dims.order if axis >= lacking]


def looks_deep(layer: Any, dims: Any) -> bool:
    """Whether the layer is more likely a volume than a few pictures."""
    if layer.ndim < 3:
        return False
    return is_cloud(layer) or bool(layer.level_shapes[0][_in_view_order(layer, dims)[-3]] > _MOST_CHANNELS)


def _factors(units: Sequence[Any], wanted: Sequence[Any]) -> Floats:
    """1 where they do not convert, as pixels do not."""
    return np.array(
        [
            float((1 * own).to(other).magnitude) if own.is_compatible_with(other) else 1.0
            for own, other in zip(units, wanted, strict=True)
        ]
    )


def viewer_units(layer: Any, dims: Any) -> Floats:
    """How many of the layer's units one of the viewer's is, along each of the layer's axes."""
    return _factors((dims.units or layer.units)[-layer.ndim :], layer.units)


def in_layer(layer: Any, dims: Any, position: ArrayLike) -> Floats:
    """From a place in the viewer to the layer's own coordinates."""
    return np.array(
        layer.world_to_data(np.asarray(position)[-layer.ndim :] * viewer_units(layer, dims)), np.float64
    )


def _sizes(layer: Any, axes: list[int]) -> tuple[Floats, Floats, str | None]:
    """The layer's scale and translation along these axes, in the unit of the last of them, and that unit."""
    unit = layer.units[max(axes)]
    factors = _factors([layer.units[axis] for axis in axes], [unit] * len(axes))
    name = f"{unit:~}".replace("μ", "µ") if unit.is_compatible_with("m") else None
    return np.array(layer.scale)[axes] * factors, np.array(layer.translate)[axes] * factors, name


def source_of(layer: Any, dims: Any, deep: bool) -> Source:
    """The volume in view if `deep`, and else the plane. A ValueError says what is wrong with the layer."""
    if layer is None:
        raise ValueError("Open an image or labels, or add a layer of points, and choose it above.")
    axes = sorted(_in_view_order(layer, dims)[-3 if deep else -2 :])
    frame = in_layer(layer, dims, dims.point)
    placement = {name: getattr(layer, name) for name in ("scale", "translate", "rotate", "shear", "units")}
    placement["affine"] = np.array(layer.affine.affine_matrix)
    return (_cloud if is_cloud(layer) else _picture)(layer, axes, frame, placement)


def _cloud(layer: Any, axes: list[int], frame: Floats, placement: dict[str, Any]) -> Source:
    if not len(layer.data):
        raise ValueError(f"{layer.name} is empty: it has no points.")
    points = np.asarray(layer.data, np.float64)
    rows = points[(np.abs(np.delete(points - frame, axes, axis=1)) <= 0.5).all(axis=1)]
    if not len(rows):
        raise ValueError(f"{layer.name} has no points in the frame in view.")
    frame[axes] = 0
    # A volume that is flat is a plane. Samples have x first, and napari has it last.
    spread = [axis for axis in axes if np.ptp(rows[:, axis]) > 0]
    if len(spread) == 2:
        frame[axes], axes = np.where(np.isin(axes, spread), 0, rows[0, axes]), spread
    axes = axes[::-1]
    rows, (scale, offset, _) = rows[:, axes], _sizes(layer, axes)
    return Source(
        layer.name, rows, True, False, axes, frame, scale, offset, placement, np.ptp(rows, axis=0).max()
    )


def _picture(layer: Any, axes: list[int], frame: Floats, placement: dict[str, Any]) -> Source:
    if getattr(layer, "rgb", False):
        raise ValueError(
            f"{layer.name} is in colour. Right-click it in the layer list, choose Split RGB, "
            "and trace one channel."
        )
    data = layer.data[0] if layer.multiscale else layer.data
    shape, frame = np.array(data.shape), np.round(frame)
    frame[axes] = 0
    if ((frame < 0) | (frame >= shape)).any():
        raise ValueError(f"{layer.name} has no pixels in the frame in view.")
    axes = [axis for axis in axes if shape[axis] > 1]
    if len(axes) < 2:
        raise ValueError(f"{layer.name} is only one pixel wide.")
    scale, shift, unit = _sizes(layer, axes)
    return Source(
        layer.name,
        data,
        False,
        isinstance(layer, Labels),
        axes,
        frame,
        np.abs(scale),
        np.zeros(len(axes)),
        placement,
        shape[axes].max(),
        unit,
        shift if shift.any() and (scale > 0).all() else None,
    )
