"""`stableridge ridge`, which is also the bare command."""

from argparse import Namespace

import numpy as np

from .._base.checks import counted
from .._results.ridge import Ridge, subject_of, views_of
from .._search.ridge import find_ridge
from . import inputs, output


def run(args: Namespace) -> str:
    """Returns the summary."""
    field, _, upward, remark = inputs.read(args, inputs.Needs(args.bandwidth, args.dim, f"--dim {args.dim}"))
    output.writer(args.output).check(field.ndim)
    ridge = find_ridge(
        field,
        args.dim,
        trim=args.trim,
        min_density=args.min_density,
        min_length=args.min_length,
        threads=args.threads,
    )
    output.write(views_of(ridge), subject_of(ridge, upward), args.output, args.plot)
    return _summary(ridge, remark)


def _summary(ridge: Ridge, remark: str) -> str:
    found = f"{counted(len(ridge.points), 'point')}"
    if ridge.dim == 1:
        length = np.sum([curve.length for curve in ridge.curves])
        found += f"; curves: {len(ridge.curves):,}, of total length {length:.6g}"
        found += f"; junctions: {len(ridge.junctions):,}"
    if ridge.dim == 2:
        found += f"; faces: {len(ridge.faces):,}, of total area {ridge.area:.6g}"
    return (
        f"{inputs.described(ridge.field)}{remark}: {found}; floor {ridge.min_density:.3g}; "
        "for only the curves that stand out from noise, use stableridge filaments"
    )
