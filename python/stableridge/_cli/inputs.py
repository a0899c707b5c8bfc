"""From the input flags to a field."""

import re
from argparse import Namespace
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from .. import datasets
from .._base.checks import Floats
from .._fields.estimate import Bandwidth
from .._fields.field import Field, backend_of
from .._fields.kde import KDE
from .._fields.polar import PolarKDE
from .._fields.sphere import SphericalKDE
from .._io import formats
from .._io.request import Request
from .._io.tables import Table
from .._results.views import metric_root, third_of
from . import coordinates, images
from .images import Input

# The flags that add a coordinate to --lon and --lat, each named as the field's argument.
THIRDS = ("depth", "radius", "z")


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
        return Input(_flat(web, None, ("x", "y"), args, needs))
    names = [*(args.columns or ()), *(name for name in (*_angles(args).values(), args.weights) if name)]
    content = formats.read(args.file, Request(names, args.image, args.hdu, args.sheet, needs.calibrated))
    if isinstance(content, Table):
        for flag in images.FLAGS:
            if getattr(args, flag) is not None and getattr(args, flag) is not False:
                raise ValueError(
                    f"--{flag} applies to an image, but {args.file} is read as a table of points; "
                    "give --image if its numbers are pixels"
                )
        return _of_table(content, args, needs)
    for flag in ("columns", "weights", "lon", "boxsize", "metric"):
        if getattr(args, flag) is not None:
            raise ValueError(f"--{flag} applies to a table, but {args.file} is read as an image")
    return images.of_stack(content, args, needs.bandwidth, needs.calibrated)


def _angles(args: Namespace) -> dict[str, str]:
    """The columns of --lon, --lat and a third coordinate, if there are any, under their flags."""
    return {flag: getattr(args, flag) for flag in ("lon", "lat", *THIRDS) if getattr(args, flag) is not None}


def _flat(points: Floats, weights: Floats | None, names: Sequence[str], args: Namespace, needs: Needs) -> KDE:
    if isinstance(args.metric, list) and len(args.metric) != len(names):
        raise ValueError(
            f"--metric needs a length for each of the {len(names)} coordinates ({', '.join(names)}), "
            f"but has {len(args.metric)}"
        )
    return KDE(
        points,
        needs.bandwidth,
        weights=weights,
        boxsize=args.boxsize,
        metric=args.metric,
        threads=args.threads,
    )


def described(field: Field, with_bandwidth: bool = True) -> str:
    """For a summary: the field, its columns, and the unit of length where it is not plainly theirs."""
    backend = backend_of(field)
    data = repr(field) if with_bandwidth else re.sub(r", bandwidth=[^,)]*", "", repr(field))
    text = f"{data} in {', '.join(backend.columns)}"
    third, root = third_of(backend), metric_root(backend)
    if root is not None:
        steps = (f"{step:.4g} of {name}" for step, name in zip(root.diagonal(), backend.columns, strict=True))
        return f"{text} (a length of 1 is {', '.join(steps)})"
    if third is None:
        return text
    unit = {"depth": "km", "radius": f"the unit of {backend.columns[2]}", "z": "degrees"}[third]
    return f"{text} (lengths in {unit})"


def _of_table(table: Table, args: Namespace, needs: Needs) -> Input:
    weight = [] if args.weights is None else [table.find(args.weights)]
    chosen = table.choose(list(_angles(args).values()) or args.columns, weight)
    if args.lon is not None and len(chosen) != len(_angles(args)):
        flags = ", ".join(f"--{flag}" for flag in _angles(args))
        raise ValueError(f"{flags} take one column each, not a range")
    if len(chosen) <= needs.dim:
        found = ", ".join(map(table.label, chosen))
        raise ValueError(
            f"{needs.asker} needs {needs.dim + 1} or more columns of coordinates, but has only {found}"
            + ("; add --depth, --radius or --z" if args.lon is not None and needs.dim == 2 else "")
        )
    values = table.complete_rows(chosen, weight)
    points, weights = values[:, : len(chosen)], values[:, -1] if weight else None
    needs.check_samples(points, weights)
    points, names, remark = coordinates.converted(table, chosen, list(_angles(args)), points)
    made: Field
    if args.lon is None:
        coordinates.point_out_sphere(names)
        if args.metric is None:
            coordinates.check_lengths(table, chosen)
        made = _flat(points, weights, [table.label(column) for column in chosen], args, needs)
    else:
        coordinates.check_order(table.label(chosen[0]), table.label(chosen[1]), points)
        given: dict[str, Any] = dict(zip(_angles(args), points.T, strict=True))
        given |= {"bandwidth": needs.bandwidth, "weights": weights, "threads": args.threads}
        in_space = args.depth is not None or args.radius is not None
        made = PolarKDE(**given) if in_space else SphericalKDE(**given, z_unit=args.z_unit)
    if all(names):
        backend_of(made).columns = names
    return Input(made, remark=remark)
