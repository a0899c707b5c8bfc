"""A Zarr store that refuses Blosc chunks which are cut short. Blosc itself would read on past their ends."""

from typing import Any

import zarr

from .. import limits

_METADATA = ("zarr.json", ".zarray", ".zattrs", ".zgroup", ".zmetadata")
_HEADER = 16  # bytes, of which the last four give the chunk's length


class _BloscStore(zarr.storage.LocalStore):  # type: ignore[misc]
    async def get(self, key: str, prototype: Any = None, byte_range: Any = None) -> Any:
        chunk = await super().get(key, prototype, byte_range)
        if chunk is not None and not key.endswith(_METADATA):
            claimed = int.from_bytes(chunk[_HEADER - 4 : _HEADER].to_bytes(), "little")
            limits.check_bytes(max(claimed, _HEADER), len(chunk))
        return chunk


def guarded(array: Any) -> Any:
    """The same array of a local store. Shards need no guard, since they have a checksum."""
    if array.shards or not array.compressors or "Blosc" not in type(array.compressors[-1]).__name__:
        return array
    return zarr.open_array(_BloscStore(array.store.root, read_only=True), path=array.path, mode="r")
