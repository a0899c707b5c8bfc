"""The layers that show a result over its data."""

from typing import Any

import numpy as np
from napari.layers import Points

import stableridge as sr

from .aiming import Click
from .colours import REASONS, coloured
from .source import OURS, Floats, Source, in_layer, viewer_units

# A line's width, as a share of the data's longest side.
_LINE = 1 / 300


class Overlay:
    """Each layer is added when it first has something to show, and again if it was deleted."""

    def __init__(self, viewer: Any, source: Source) -> None:
        self._viewer, self.source = viewer, source
        self._layers: dict[str, Any] = {}
        self._width = float(source.extent) * _LINE

    def show_curves(self, found: sr.Filaments, measure: str) -> str:
        """Returns the key to the colours."""
        starts, ends, first = [np.empty(0, int)], [np.empty(0, int)], 0
        for curve in found.curves:
            rows = first + np.arange(len(curve.points))
            steps = len(rows) if curve.closed else len(rows) - 1
            starts.append(rows[:steps])
            ends.append(np.roll(rows, -1)[:steps])
            first += len(rows)
        start, end = np.concatenate(starts), np.concatenate(ends)
        layer = self._lines("curves", found.points[start], found.points[end], self._width)
        if not found.curves:
            return ""
        table = found.to_dataframe()
        layer.edge_color, key = coloured(
            measure, table.get(measure, 0 * table["curve"]).to_numpy(float)[start]
        )
        return key

    def show_junctions(self, found: sr.Filaments) -> None:
        points = [junction.point for junction in found.junctions]
        self._marks("junctions", points, face_color="white", border_color="black", border_width=0.2)

    def show_candidates(self, found: sr.Filaments, reasons: list[str]) -> None:
        table = found.to_dataframe("candidate")
        table = table[table["reason"].isin(reasons)].reset_index(drop=True)
        colours = [REASONS[reason] for reason in table["reason"]]
        self._remove("turned down")
        self._marks(
            "turned down",
            table.iloc[:, : len(self.source.axes)].to_numpy(float),
            features=table[["reason", "significance", "length", "bandwidth"]],
            face_color=colours,
            symbol="diamond",
            text={"string": "{reason}", "size": 8, "color": colours, "anchor": "upper_left"},
        )

    def highlight(self, points: Floats | None) -> None:
        """Marks one branch, or none, and moves the sliders to its middle."""
        if points is None:
            self._remove("branch")
            return
        layer = self._lines("branch", points[:-1], points[1:], 2.5 * self._width)
        layer.edge_color = "magenta"
        dims, (middle,) = self._viewer.dims, self.source.placed(points[len(points) // 2])
        for axis, at in enumerate(
            layer.data_to_world(middle) / viewer_units(layer, dims), dims.ndim - layer.ndim
        ):
            if axis in dims.not_displayed:
                dims.set_point(axis, at)

    def show_start(self, point: Floats | None) -> None:
        """Of a path that awaits its second click."""
        self._marks("start", [] if point is None else [point], face_color="magenta", symbol="cross")

    def click_of(self, event: Any) -> Click | None:
        """None if another frame is in view than the one that was traced."""
        source, dims = self.source, self._viewer.dims
        ruler = Points(ndim=len(source.frame), **source.placement)
        place = in_layer(ruler, dims, event.position)
        if (np.abs(np.delete(place - source.frame, source.axes)) > 0.5).any() and dims.ndisplay == 2:
            return None
        point = source.point_at(place)
        if dims.ndisplay == 2 or len(source.axes) == 2:
            return Click(point)
        way = source.point_at(in_layer(ruler, dims, np.add(event.position, event.view_direction))) - point
        return Click(point, way / np.linalg.norm(way))

    def add_labels(self, found: sr.Filaments) -> None:
        source = self.source
        index = tuple(slice(None) if axis in source.axes else None for axis in range(len(source.frame)))
        shift = source.placement["translate"] + source.placement["scale"] * source.frame
        placement = source.placement | {"translate": shift}
        name, ours = f"{source.name} labels", {OURS: "labels"}
        self._viewer.add_labels(found.to_labels()[index], name=name, metadata=ours, **placement)

    def clear(self) -> None:
        for role in list(self._layers):
            self._remove(role)

    def _remove(self, role: str) -> None:
        layer = self._layers.pop(role, None)
        if layer is not None and layer in self._viewer.layers:
            self._viewer.layers.remove(layer)

    def _lines(self, role: str, starts: Floats, ends: Floats, width: float) -> Any:
        starts, ends = self.source.placed(starts), self.source.placed(ends)
        vectors = np.stack([starts, ends - starts], axis=1)
        return self._shown(role, self._viewer.add_vectors, vectors, vector_style="line", edge_width=width)

    def _marks(self, role: str, points: Any, **style: Any) -> None:
        self._shown(
            role, self._viewer.add_points, self.source.placed(points), size=3.5 * self._width, **style
        )

    def _shown(self, role: str, add: Any, data: Floats, **style: Any) -> Any:
        layer = self._layers.get(role)
        if layer is not None and layer in self._viewer.layers:
            layer.data = data
        elif len(data):
            # Without a depth test, the curves show through the volume that they lie in.
            style |= {"opacity": 1, "blending": "translucent_no_depth", "metadata": {OURS: role}}
            name = f"{self.source.name} {role}"
            layer = self._layers[role] = add(data, name=name, **self.source.placement, **style)
        return layer
