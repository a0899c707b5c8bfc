"""crispy's pipeline from an image to walkers on its ridges. Coordinates have shape (n, D, 1)."""

import os
import warnings
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..._base import checks, runtime
from ..._base.checks import Flags, Floats, Integers
from . import scms

__all__ = ["image2data", "read_output", "run", "write_output"]

_Path = str | os.PathLike[str]
_Coordinates = NDArray[np.floating[Any]]

# By default walkers start a tenth above the threshold, clear of the mask's edge.
_WALKER_MARGIN = 1.1


def _components(count: int, first: Integers, second: Integers) -> Integers:
    """For each of `count` nodes, the lowest node that the edges (first[i], second[i]) join it to."""
    roots = np.arange(count, dtype=np.int64)
    while first.size:
        np.minimum.at(roots, np.maximum(first, second), np.minimum(first, second))
        while not np.array_equal(above := roots[roots], roots):
            roots = above
        apart = roots[first] != roots[second]
        first, second = roots[first[apart]], roots[second[apart]]
    return roots


def _without_specks(mask: Flags, most: int) -> Flags:
    """Drop each piece of at most `most` pixels. Pixels are joined by their faces."""
    count = int(mask.sum())
    nodes = np.zeros(mask.shape, np.int64)
    nodes[mask] = np.arange(count)
    edges = []
    for axis in range(mask.ndim):
        inside, node = np.moveaxis(mask, axis, 0), np.moveaxis(nodes, axis, 0)
        joined = inside[:-1] & inside[1:]
        edges.append([node[:-1][joined], node[1:][joined]])
    pieces = _components(count, *np.concatenate(edges, axis=1))
    kept = np.zeros_like(mask)
    kept[mask] = np.bincount(pieces)[pieces] > most
    return kept


def image2data(
    image: ArrayLike,
    thres: float = 0.5,
    ordXYZ: bool = True,
    walkerThres: float | None = None,
    overmask: ArrayLike | None = None,
    min_size: int | None = 9,
) -> tuple[Integers, Integers, NDArray[Any], int]:
    """The samples, the walkers, the samples' weights and the dimension, as `scms.find_ridge` takes them.

    The samples are the finite pixels over `thres` and within `overmask`, less any piece of `min_size` pixels
    or fewer. The walkers are those of them over `walkerThres`, by default 1.1 `thres`. `ordXYZ` puts the
    array's last axis first.
    """
    pixels = np.asarray(image)
    checks.real_dtype(pixels.dtype, "image")
    if pixels.ndim == 0:
        raise ValueError(f"image must be an array of pixels, not the single number {pixels}")
    thres = checks.number(thres, "thres")
    walker_level = (
        _WALKER_MARGIN * thres if walkerThres is None else checks.number(walkerThres, "walkerThres")
    )
    mask = np.isfinite(pixels) & (pixels > thres) & ~np.ma.getmask(image)
    if overmask is not None:
        allowed = np.asarray(overmask, dtype=bool)
        try:
            mask &= allowed
        except ValueError:
            raise ValueError(f"overmask has shape {allowed.shape}, but the image has {mask.shape}") from None
    if min_size is not None:
        mask = _without_specks(mask, checks.integer(min_size, "min_size", 0))
    places = np.argwhere(mask)[:, :: -1 if ordXYZ else 1, None].astype(np.int64)
    weights = pixels[mask]
    return places, places[weights > walker_level], weights, pixels.ndim


def run(
    image: ArrayLike | _Path,
    h: float = 1,
    eps: float = 1e-2,
    maxT: int = 1000,
    thres: float = 0.135,
    ordXYZ: bool = True,
    crdScaling: ArrayLike | None = None,
    converge_frac: float = 99,
    ncpu: int | None = None,
    walkerThres: float | None = None,
    overmask: ArrayLike | None = None,
    walkers: ArrayLike | None = None,
    min_size: int | None = 9,
    return_unconverged: bool = True,
    f_h: float = 5,
) -> tuple[_Coordinates, ...] | _Coordinates:
    """`scms.find_ridge` on `image2data` of an array or a FITS file.

    `walkers`, of shape (n, D, 1) or (n, D), replace the starts. The search divides the coordinates by
    `crdScaling`, so that the bandwidth along each is `h` times its entry.
    """
    if isinstance(image, str | os.PathLike):
        pixels = runtime.extra("astropy.io.fits").getdata(os.fspath(image), memmap=False)
    else:
        pixels = image
    samples, placed, weights, ndim = image2data(pixels, thres, ordXYZ, walkerThres, overmask, min_size)
    if len(samples) == 0:
        raise ValueError(f"image has no piece over thres={thres} of more than min_size={min_size} pixels")
    starts = checks.real_array(placed if walkers is None else walkers, "walkers")
    if starts.shape[1:] not in ((ndim,), (ndim, 1)):
        raise ValueError(f"walkers must have shape (n, {ndim}, 1) or (n, {ndim}), but has {starts.shape}")
    scales = checks.per_axis(1 if crdScaling is None else crdScaling, "crdScaling", ndim)[:, None]
    found = scms.find_ridge(
        samples / scales,
        starts.reshape(-1, ndim, 1) / scales,
        ndim,
        h,
        1,
        eps,
        maxT,
        weights,
        converge_frac,
        ncpu,
        return_unconverged,
        f_h,
    )
    if crdScaling is None:
        return found
    return tuple(part * scales for part in found) if isinstance(found, tuple) else found * scales


def _unconverged(fname: _Path) -> Path:
    path = Path(fname)
    return path.with_stem(path.stem + "_unconverged")


def write_output(coords: ArrayLike | tuple[ArrayLike, ArrayLike], fname: _Path, **kwargs: Any) -> None:
    """Save walkers as text, a row each, with the options of `np.savetxt`.

    The second of a pair goes to a file whose stem ends in `_unconverged`.
    """
    parts = coords if isinstance(coords, tuple) else (coords,)
    tables = [checks.real_array(part, "coords") for part in parts]
    if len(tables) not in (1, 2) or any(
        table.ndim < 2 or table.shape[2:] not in ((), (1,)) for table in tables
    ):
        raise ValueError(
            f"coords must be an array of shape (n, D, 1) or (n, D), or a pair of them, "
            f"not {' and '.join(str(table.shape) for table in tables)}"
        )
    for table, path in zip(tables, (fname, _unconverged(fname)), strict=False):
        np.savetxt(path, table.reshape(table.shape[:2]), **kwargs)


def _read(path: _Path, ndim: int) -> Floats:
    """`ndim` is for a file without rows, which cannot tell its own."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "loadtxt: input contained no data")
        table = np.loadtxt(path, ndmin=2)
    return table[:, :, None] if table.size else np.empty((0, ndim, 1))


def read_output(fname: _Path, get_unconverged: bool = True) -> tuple[Floats, Floats] | Floats:
    """The walkers that `write_output` saved, and with `get_unconverged` those of its second file too."""
    converged = _read(fname, 0)
    if not get_unconverged:
        return converged
    others = _read(_unconverged(fname), converged.shape[1])
    return converged if len(converged) else np.empty((0, *others.shape[1:])), others
