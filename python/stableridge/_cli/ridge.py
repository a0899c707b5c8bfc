"""`stableridge ridge`."""

from argparse import Namespace

import numpy as np

from .._base.checks import counted
from .._io.errors import UsageError
from .._io.request import Needs
from .._results.ridge import Ridge, subject_of, views_of
from .._search.ridge import find_ridge
from . import inputs, output


def run(args: Namespace) -> str:
    """Returns the summary."""
    writer = output.writer(args.output, filaments=False)
    if inputs.is_result(args.file):
        raise UsageError(f"{args.file} is a saved result, which stableridge filaments opens")
    output.check([args.file], {args.mask: "the mask"}, [args.output], [args.plot])
    needs = Needs(args.bandwidth, args.dim, f"--dim {args.dim}", check_samples=None, threads=args.threads)
    field = inputs.read(args.file, inputs.request_of(args, needs))
    writer.check(field.ndim)
    ridge = find_ridge(
        field,
        args.dim,
        trim=args.trim,
        min_density=args.min_density,
        min_length=args.min_length,
        threads=args.threads,
    )
    output.write(
        {args.output: writer.encode(views_of(ridge))} | output.drawn(args.plot, lambda: subject_of(ridge))
    )
    return _summary(ridge)


def _summary(ridge: Ridge) -> str:
    found = f"{counted(len(ridge.points), 'point')}"
    if ridge.dim == 1:
        length = np.sum([curve.length for curve in ridge.curves])
        found += f"; curves: {len(ridge.curves):,}, of total length {length:.6g}"
        found += f"; junctions: {len(ridge.junctions):,}"
    if ridge.dim == 2:
        found += f"; faces: {len(ridge.faces):,}, of total area {ridge.area:.6g}"
    return (
        f"{inputs.described(ridge.field)}: {found}; floor {ridge.min_density:.3g}; "
        "for only the curves that stand out from noise, use stableridge filaments"
    )
