"""The pixels of a large TIFF, read a box at a time."""

import os
from typing import Any

import numpy as np

from ..._base.runtime import extra
from ..._fields.stored import View
from .. import logs
from . import lerc


class StoredSeries(View):
    """It opens the file for each read, so that any thread or process may."""

    def __init__(self, path: str, index: int, series: Any) -> None:
        self._path, self._index = os.path.abspath(path), index
        self.shape, self.dtype = series.shape, series.dtype
        self._offset, self._order = series.dataoffset, series.parent.byteorder

    def __getitem__(self, region: tuple[Any, ...]) -> Any:
        if self._offset is not None:
            stored = np.memmap(
                self._path, self.dtype.newbyteorder(self._order), "r", self._offset, self.shape
            )
            return np.array(stored[region], self.dtype)
        with logs.captured("tifffile"), extra("tifffile").TiffFile(self._path, _multifile=False) as file:
            return self._decoded(file.series[self._index], region)

    def _decoded(self, series: Any, region: tuple[Any, ...]) -> Any:
        """Only the strips or tiles that the region touches."""
        spans = [
            range(side)[part if isinstance(part, slice) else slice(part, part + 1)]
            for side, part in zip(self.shape, region, strict=True)
        ]
        found = np.zeros([len(span) for span in spans], self.dtype)
        first = series.keyframe
        # A series may have further axes of one entry, after those of its pages.
        outer = series.axes.index("Y") - first.axes.index("Y")
        # A page's own axes, in tifffile's order of five.
        named = dict(zip(series.axes[outer:], spans[outer:], strict=True))
        planar = first.shaped[0] > 1
        wanted = [named.get(axis, range(1)) for axis in ("SZYX." if planar else ".ZYXS")]
        for index in np.ndindex(found.shape[:outer]):
            page = series.pages[
                int(
                    np.ravel_multi_index(
                        [span[i] for span, i in zip(spans, index, strict=False)], self.shape[:outer]
                    )
                )
                if outer
                else 0
            ]
            into = found[index].reshape([len(span) for span in wanted])
            for segment, (offset, size) in enumerate(zip(page.dataoffsets, page.databytecounts, strict=True)):
                _, corner, shape = first.decode(None, segment)
                sides = (1, *shape)
                shared = [
                    range(max(span.start, at), min(span.stop, at + side))
                    for span, at, side in zip(wanted, corner, sides, strict=True)
                ]
                if size and all(shared):
                    page.parent.filehandle.seek(offset)
                    stored = page.parent.filehandle.read(size)
                    values = first.decode(stored, segment, jpegtables=first.jpegtables)[0]
                    if lerc.has_holes(first) and (valid := lerc.valid_in(stored)) is not None:
                        values = np.where(valid.reshape(*values.shape[:-1], 1), values, np.nan)
                    place = tuple(
                        slice(part.start - span.start, part.stop - span.start)
                        for part, span in zip(shared, wanted, strict=True)
                    )
                    into[place] = values[None][
                        tuple(
                            slice(part.start - at, part.stop - at)
                            for part, at in zip(shared, corner, strict=True)
                        )
                    ]
        return found[tuple(slice(None) if isinstance(part, slice) else 0 for part in region)]
