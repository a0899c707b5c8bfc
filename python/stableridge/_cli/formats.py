"""Reading a file by what it holds, whatever its name, into a table or pixels."""

import gzip
import io
import itertools
import math
import sys
import warnings
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._checks import Floats, Integers
from .._image import MAX_PIXELS
from .._runtime import extra
from . import header, numbers, text
from .rows import table_of
from .tables import Note, Table, UsageError, listed, note

Content = Table | NDArray[Any]


def _of_columns(named: Iterable[tuple[str, Any]]) -> Table:
    """A table of typed columns, which may be masked. A column of vectors gives one for each entry."""
    names: list[str] = []
    arrays: list[Any] = []
    for name, array in named:
        parts = [array] if array.ndim == 1 else list(array.reshape(len(array), math.prod(array.shape[1:])).T)
        names += [name.strip()] if len(parts) == 1 else [f"{name.strip()}_{i + 1}" for i in range(len(parts))]
        arrays += parts

    def cells(array: Any) -> list[str]:
        values = np.ma.asarray(array).tolist()
        return [
            ""
            if v is None
            else (v.decode("latin-1") if isinstance(v, bytes) else str(v)).replace(numbers.JOINT, " ")
            for v in values
        ]

    def values_of(column: int) -> Floats:
        array = arrays[column]
        if array.dtype.kind in "biuf" or len(array) == 0:
            return np.asarray(np.ma.filled(np.ma.asarray(array).astype(np.float64), np.nan))
        try:
            return numbers.parse(
                [numbers.JOINT.join(cells(array.astype(str) if array.dtype.kind in "mM" else array))], False
            )[:, 0]
        except numbers.BadCell as bad:
            raise UsageError(f"row {bad.args[1] + 1}, column {table.label(column)}: {bad.args[2]}") from None

    def load(columns: list[int]) -> tuple[Floats, Integers]:
        return np.column_stack([values_of(column) for column in columns]), np.arange(len(arrays[0])) + 1

    numeric = [
        i
        for i, array in enumerate(arrays)
        if array.dtype.kind in "iuf"
        or (array.dtype.kind in "OSU" and header.is_numeric(cells(array[: header.SAMPLED_ROWS])))
    ]
    table = Table(names, numeric, load, "row")
    return table


def _wanted(args: Namespace) -> list[str]:
    return [*(args.columns or ()), *(name for name in (args.lon, args.lat, args.weights) if name)]


def _npy(data: bytes, args: Namespace) -> Content:
    array: NDArray[Any] = np.load(io.BytesIO(data), allow_pickle=False)
    if array.dtype.names:
        return _of_columns((name, array.reshape(-1)[name]) for name in array.dtype.names)
    if args.image or array.ndim > 2:
        return array
    return _of_columns([("", column) for column in (array.T if array.ndim == 2 else [array.reshape(-1)])])


def _parquet(data: bytes, args: Namespace) -> Content:
    table = extra("pyarrow.parquet").ParquetFile(io.BytesIO(data)).read()
    pairs = zip(table.column_names, table.columns, strict=True)
    return _of_columns(
        [(name, column.to_numpy()) for name, column in pairs if not name.startswith("__index_level_")]
    )


def _xlsx(data: bytes, args: Namespace) -> Content:
    load = extra("openpyxl").load_workbook
    book, formulas = (load(io.BytesIO(data), read_only=True, data_only=values) for values in (True, False))

    def rows(name: str) -> Iterator[header.Row]:
        for source in (book, formulas):
            source[name].reset_dimensions()  # some programs declare a wrong size
        pairs = zip(book[name].values, formulas[name].values, strict=True)
        for number, (values, written) in enumerate(pairs, 1):
            # A formula that was never computed has no value, and must not pass for an empty cell.
            cells = [
                str(formula or "") if value is None else str(value)
                for value, formula in zip(values, written, strict=True)
            ]
            if any(cell.strip() for cell in cells):
                yield number, cells

    def has_numbers(name: str) -> bool:
        return header.usual_width(list(itertools.islice(rows(name), header.SAMPLED_ROWS))) > 0

    filled = [sheet for sheet in book.worksheets if has_numbers(sheet.title)]
    titles = [sheet.title for sheet in filled]
    if args.sheet is None:
        chosen = [sheet.title for sheet in filled if sheet.sheet_state == "visible"]
    else:
        chosen = [title for title in titles if title.strip().casefold() == args.sheet.strip().casefold()]
    if len(chosen) != 1:
        fault = (
            "several sheets hold numbers"
            if chosen
            else f"no sheet{'' if args.sheet is None else f' named {args.sheet!r}'} holds numbers"
        )
        raise UsageError(fault + (f"; choose among {listed(titles)} with --sheet" if titles else ""))
    held = list(rows(chosen[0]))
    margin = min(next(i for i, cell in enumerate(cells) if cell.strip()) for _, cells in held)
    width = max(len(cells) for _, cells in held)
    held = [(number, cells[margin:] + [""] * (width - len(cells))) for number, cells in held]
    return table_of(lambda: iter(held), _wanted(args), place="row")


def _fits(data: bytes, args: Namespace) -> Content:
    # Unless it is kept from making unsigned integers, astropy leaves BLANK pixels as numbers.
    with extra("astropy.io.fits").open(io.BytesIO(data), uint=False) as parts:
        filled = [i for i, part in enumerate(parts) if part.header.get("NAXIS", 0) > 0 and part.size > 0]
        choices = listed(
            [
                f"{i} ({parts[i].name or 'unnamed'}, {'image' if parts[i].is_image else 'table'})"
                for i in filled
            ]
        )
        if not filled:
            raise UsageError("the FITS file holds no data")
        if args.hdu not in filled and (args.hdu is not None or len(filled) > 1):
            fault = "several HDUs hold data" if args.hdu is None else f"HDU {args.hdu} holds no data"
            raise UsageError(f"{fault}; choose among {choices} with --hdu")
        part = parts[filled[0] if args.hdu is None else args.hdu]
        if part.is_image:
            return np.array(part.data).squeeze()
        table = extra("astropy.table").Table.read(part, unit_parse_strict="silent")
        return _of_columns((name, table[name].data) for name in table.colnames)


def _brightness(frame: Any) -> NDArray[Any]:
    if len(frame.getbands()) == 1 and frame.mode != "P":
        return np.asarray(frame)
    channels = np.asarray(frame.convert("RGBA"))
    if (channels[..., :2] != channels[..., 1:3]).any():
        note(
            "the picture is in colour, so the mean of its red, green and blue is used; "
            "for one channel, save it alone"
        )
    return np.where(channels[..., 3] == 0, np.nan, channels[..., :3].mean(axis=-1))


def _picture(data: bytes, args: Namespace) -> Content:
    pillow: Any = extra("PIL.Image")
    pillow.MAX_IMAGE_PIXELS = None  # our own limit follows
    with pillow.open(io.BytesIO(data)) as picture:
        if math.prod(picture.size) * getattr(picture, "n_frames", 1) > MAX_PIXELS:
            raise UsageError("the picture is over the limit of 2**31 pixels; work on tiles of it")
        frames = [_brightness(frame) for frame in extra("PIL.ImageSequence").Iterator(picture)]
    if len({frame.shape for frame in frames}) > 1:
        raise UsageError("the picture's pages differ in size, so they are not a volume; save one page alone")
    return frames[0] if len(frames) == 1 else np.stack(frames)


def _text(data: bytes, args: Namespace) -> Content:
    return text.read(data, _wanted(args))


_FORMATS: list[tuple[tuple[bytes, ...], str, Callable[[bytes, Namespace], Content]]] = [
    ((b"\x93NUMPY",), ".npy", _npy),
    ((b"PAR1\x15",), "Parquet", _parquet),
    ((b"PK\x03\x04",), "xlsx", _xlsx),
    ((b"SIMPLE  =",), "FITS", _fits),
    ((b"\x89PNG",), "PNG", _picture),
    ((b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"), "TIFF", _picture),
    ((b"",), "text", _text),
]


def read(args: Namespace) -> Content:
    data = sys.stdin.buffer.read() if args.file == "-" else Path(args.file).read_bytes()
    kind = "gzip"
    try:
        if data.startswith(b"\x1f\x8b"):
            data = gzip.decompress(data)
        kind, reader = next((kind, reader) for starts, kind, reader in _FORMATS if data.startswith(starts))
        for flag, needed in (("hdu", "FITS"), ("sheet", "xlsx")):
            if getattr(args, flag) is not None and kind != needed:
                raise UsageError(f"--{flag} applies to {needed} files, but this one is {kind}")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and header cards, which do not concern us
            warnings.simplefilter("always", Note)
            content = reader(data, args)
    except (UsageError, ImportError, MemoryError):
        raise
    except Exception as error:  # each library has its own kinds for a damaged file
        raise UsageError(f"cannot read {args.file} as {kind}: {error}") from error
    if args.image and isinstance(content, Table):
        return content.load(content.numeric)[0]
    return content
