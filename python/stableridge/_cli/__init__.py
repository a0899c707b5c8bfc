"""The command line. It is the only part of the package that prints unasked."""

import os
import re
import sys
import warnings
from argparse import Namespace
from collections.abc import Sequence

import numpy as np

from .. import datasets
from .._base.checks import counted
from .._fields.field import Field, backend_of
from .._fields.image import Image
from .._fields.kde import KDE
from .._fields.sphere import SphericalKDE
from .._io import formats
from .._io.request import Request
from .._io.tables import Note, Table, note
from .._results.ridge import Ridge
from .._search.ridge import find_ridge
from . import arguments, output


def main(argv: Sequence[str] | None = None) -> int:
    """Returns 0 on success, 2 on bad input, and a shell's codes for Ctrl-C and for a closed pipe."""
    try:
        with warnings.catch_warnings(record=True, action="ignore") as caught:
            warnings.simplefilter("always", UserWarning)
            ridge = _run(arguments.parse(argv))
        for line in dict.fromkeys(
            ("" if w.category is Note else "warning: ") + str(w.message) for w in caught
        ):
            _say(line)
        _say(_summary(ridge))
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # Python flushes standard output again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        _say(f"error: {error.filename}: {error.strerror}" if error.filename else f"error: {error}")
    except MemoryError:
        _say("error: there is not enough memory for this input")
    except (ValueError, ImportError) as error:  # any other kind is our own fault, and shows its traceback
        _say(f"error: {error}")
    else:
        return 0
    return 2


def _say(message: str) -> None:
    """One line on standard error, whatever a file has put into it, with arguments named as flags."""
    text = "".join(letter if letter.isprintable() else " " for letter in message)
    text = re.sub(r"\bmin_(density|length)\b", r"--min-\1", text).replace("lower trim", "lower --trim")
    print("stableridge:", text, file=sys.stderr)


def _run(args: Namespace) -> Ridge:
    output.check(args.file, args.output, args.plot)
    field = _field(args)
    output.check_dimension(args.output, field.ndim)
    ridge = find_ridge(
        field,
        args.dim,
        trim=args.trim,
        min_density=args.min_density,
        min_length=args.min_length,
        threads=args.threads,
    )
    output.write(ridge, args.output, args.plot)
    return ridge


def _field(args: Namespace) -> Field:
    if args.demo:
        return KDE(
            datasets.branching_web(20_000, seed=0), args.bandwidth, boxsize=args.boxsize, threads=args.threads
        )
    names = [*(args.columns or ()), *(name for name in (args.lon, args.lat, args.weights) if name)]
    content = formats.read(args.file, Request(names, args.image, args.hdu, args.sheet))
    if isinstance(content, Table):
        return _of_table(content, args)
    for flag in ("columns", "weights", "lon", "boxsize"):
        if getattr(args, flag) is not None:
            raise ValueError(f"--{flag} applies to a table, but {args.file} is read as an image")
    if not isinstance(args.bandwidth, float):
        raise ValueError("an image needs --bandwidth, in pixels: about the half width of its lines")
    return Image(content, args.bandwidth)


def _of_table(table: Table, args: Namespace) -> Field:
    weight = [] if args.weights is None else [table.find(args.weights)]
    chosen = table.choose(args.columns if args.lon is None else [args.lon, args.lat], weight)
    if len(chosen) <= args.dim:
        found = ", ".join(map(table.label, chosen))
        raise ValueError(
            f"--dim {args.dim} needs {args.dim + 1} or more columns of coordinates, but has only {found}"
        )
    values = table.complete_rows(chosen, weight)
    points, weights = values[:, : len(chosen)], values[:, -1] if weight else None
    names = tuple(table.names[column] for column in chosen)
    field: Field
    if args.lon is None:
        _point_out_sphere(names)
        field = KDE(points, args.bandwidth, weights=weights, boxsize=args.boxsize, threads=args.threads)
    else:
        field = SphericalKDE(
            lon=points[:, 0],
            lat=points[:, 1],
            bandwidth=args.bandwidth,
            weights=weights,
            threads=args.threads,
        )
    if all(names):
        backend_of(field).columns = names
    return field


def _point_out_sphere(names: Sequence[str]) -> None:
    lon, lat = (
        next((name for name in names if re.fullmatch(rf"({words})([\W_].*)?", name, re.IGNORECASE)), None)
        for words in ("g?lon|long|lng|longitude|ra", "g?lat|latitude|dec")
    )
    if lon and lat:
        note(f"{lon} and {lat} are used as a plane; for distances on the sphere, use --lon {lon} --lat {lat}")


def _summary(ridge: Ridge) -> str:
    found = f"{counted(len(ridge.points), 'point')}"
    if ridge.dim == 1:
        length = np.sum([curve.length for curve in ridge.curves])
        found += f"; curves: {len(ridge.curves):,}, of total length {length:.6g}"
        found += f"; junctions: {len(ridge.junctions):,}"
    columns = ", ".join(backend_of(ridge.field).columns)
    return f"{ridge.field!r} in {columns}: {found}; floor {ridge.min_density:.3g}"
