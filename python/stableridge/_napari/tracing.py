"""One layer's network as the user corrects it, with the way back."""

import numpy as np

import stableridge as sr

from . import aiming
from .aiming import Click
from .source import Floats, Source

TOOLS = {
    "select": "Click a branch to select it.",
    "delete": "Click a branch to delete it.",
    "cut": "Click where the network is to be opened.",
    "trace": "Click two places to trace between them.",
    "accept": "Click a candidate that was turned down, to add it.",
}


class Tracing:
    """`whole` is the network before the sliders prune it. An edit starts from what is shown."""

    def __init__(self, source: Source, dark: bool, found: sr.Filaments, checked: bool = False) -> None:
        self.source, self._dark, self.whole, self._opened = source, dark, found, checked
        self._earlier: list[sr.Filaments] = []
        self.start: Floats | None = None  # of a path, after its first click

    @property
    def can_undo(self) -> bool:
        return bool(self._earlier)

    @property
    def is_checked(self) -> bool:
        return self._opened or self.can_undo

    def keep(self, edited: sr.Filaments) -> None:
        self._earlier.append(self.whole)
        self.whole = edited

    def undo(self) -> None:
        self.whole, self.start = self._earlier.pop(), None

    def edited(self, tool: str, click: Click, shown: sr.Filaments, reasons: list[str]) -> sr.Filaments | None:
        """None if the click changes nothing yet."""
        if tool == "delete":
            branch = aiming.branch_at(click, shown, self.source)
            return None if branch is None else shown.without(branch)
        if tool == "cut":
            place = aiming.on_curves(click, shown, self.source)
            return None if place is None else shown.cut(place)
        if tool == "accept":
            return self._accepted(click, shown, reasons)
        start, end = self.start, aiming.in_data(click, self.source, self._dark)
        self.start = end if start is None else None
        return None if start is None or end is None else shown.with_path([start, end])

    def _accepted(self, click: Click, shown: sr.Filaments, reasons: list[str]) -> sr.Filaments | None:
        table = self.whole.to_dataframe("candidate")
        table = table[table["reason"].isin(reasons)]
        middles = table.iloc[:, : len(self.source.axes)].to_numpy(float)
        if (row := aiming.nearest(click, middles, self.source)) is None:
            return None
        length, bandwidth = table[["length", "bandwidth"]].to_numpy(float)[row]
        bandwidth = (
            bandwidth if self.source.is_cloud else float(np.fmax(bandwidth, 1.5 * self.source.spacing.min()))
        )
        field = self.source.searched(self._dark, bandwidth)
        course = aiming.course_of(field, middles[row], max(length, 2 * bandwidth), bandwidth)
        if not self.source.is_cloud:
            course = course.clip(0, self.source.point_at(np.array(self.source.data.shape) - 1.0))
        return shown.with_path(
            course[np.unique(np.linspace(0, len(course) - 1, len(course) // 3 + 2, dtype=int))]
        )
