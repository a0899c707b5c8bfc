"""From the input flags to a field."""

import re
from argparse import Namespace
from collections.abc import Callable, Sequence
from typing import NamedTuple

from .. import datasets
from .._base.checks import Floats
from .._fields.estimate import Bandwidth
from .._fields.field import Field, backend_of
from .._fields.kde import KDE
from .._fields.sphere import SphericalKDE
from .._io import formats
from .._io.request import Request
from .._io.tables import Table, note
from . import images
from .images import Input


class Needs(NamedTuple):
    """What a command asks of its input."""

    bandwidth: Bandwidth
    dim: int
    asker: str  # what needs more than `dim` coordinates, for the error
    calibrated: bool = False  # whether to use an image's own pixel size and world coordinates
    check_samples: Callable[[Floats, Floats | None], None] = lambda points, weights: None


def read(args: Namespace, needs: Needs) -> Input:
    if args.demo:
        web = datasets.branching_web(20_000, seed=0)
        return Input(KDE(web, needs.bandwidth, boxsize=args.boxsize, threads=args.threads))
    names = [*(args.columns or ()), *(name for name in (args.lon, args.lat, args.weights) if name)]
    content = formats.read(args.file, Request(names, args.image, args.hdu, args.sheet, needs.calibrated))
    if isinstance(content, Table):
        for flag in images.FLAGS:
            if getattr(args, flag) is not None and getattr(args, flag) is not False:
                raise ValueError(
                    f"--{flag} applies to an image, but {args.file} is read as a table of points; "
                    "give --image if its numbers are pixels"
                )
        return Input(_of_table(content, args, needs))
    for flag in ("columns", "weights", "lon", "boxsize"):
        if getattr(args, flag) is not None:
            raise ValueError(f"--{flag} applies to a table, but {args.file} is read as an image")
    return images.of_stack(content, args, needs.bandwidth, needs.calibrated)


def _of_table(table: Table, args: Namespace, needs: Needs) -> Field:
    weight = [] if args.weights is None else [table.find(args.weights)]
    chosen = table.choose(args.columns if args.lon is None else [args.lon, args.lat], weight)
    if len(chosen) <= needs.dim:
        found = ", ".join(map(table.label, chosen))
        raise ValueError(
            f"{needs.asker} needs {needs.dim + 1} or more columns of coordinates, but has only {found}"
        )
    values = table.complete_rows(chosen, weight)
    points, weights = values[:, : len(chosen)], values[:, -1] if weight else None
    needs.check_samples(points, weights)
    names = tuple(table.names[column] for column in chosen)
    made: Field
    if args.lon is None:
        _point_out_sphere(names)
        made = KDE(points, needs.bandwidth, weights=weights, boxsize=args.boxsize, threads=args.threads)
    else:
        made = SphericalKDE(
            lon=points[:, 0],
            lat=points[:, 1],
            bandwidth=needs.bandwidth,
            weights=weights,
            threads=args.threads,
        )
    if all(names):
        backend_of(made).columns = names
    return made


def _point_out_sphere(names: Sequence[str]) -> None:
    lon, lat = (
        next((name for name in names if re.fullmatch(rf"({words})([\W_].*)?", name, re.IGNORECASE)), None)
        for words in ("g?lon|long|lng|longitude|ra", "g?lat|latitude|dec")
    )
    if lon and lat:
        note(f"{lon} and {lat} are used as a plane; for distances on the sphere, use --lon {lon} --lat {lat}")
