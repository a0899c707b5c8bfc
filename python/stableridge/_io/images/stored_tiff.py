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
            series = file.series[self._index]
            lerc.keep_holes(series.pages)
            with series.aszarr(level=0, maxworkers=1) as store:
                return extra("zarr").open_array(store, mode="r")[region]
