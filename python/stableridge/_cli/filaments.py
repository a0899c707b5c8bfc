"""`stableridge filaments`."""

import re
from argparse import Namespace
from typing import Any

from numpy.typing import NDArray

from .._base.checks import Floats
from .._fields.field import Field, backend_of
from .._io.tables import UsageError
from .._results.filaments import Filaments, ladder_of, subject_of, views_of, why_empty
from .._search.filaments import find_filaments
from . import inputs, output


def run(args: Namespace) -> str:
    """Returns the summary."""
    writer = output.writer(args.output)
    if args.per is not None and writer.ndims is not None:
        raise UsageError(f"--per applies to CSV and TSV, not to {writer.name}")
    field = inputs.field(args, inputs.Needs(None, 1, "a filament", _of_pixels, _check_samples))
    writer.check(field.ndim)
    found = find_filaments(
        field,
        bandwidths=args.bandwidth,
        false_alarms=args.false_alarms,
        min_length=args.min_length,
        threads=args.threads,
    )
    output.write(views_of(found, args.per or "point"), subject_of(found), args.output, args.plot)
    return _summary(found)


def _of_pixels(pixels: NDArray[Any]) -> Field:
    raise UsageError(
        f"filaments takes a table of points, not an image of shape {pixels.shape}; "
        "use stableridge ridge, with --bandwidth"
    )


def _check_samples(points: Floats, weights: Floats | None) -> None:
    """The field's own error would ask for a bandwidth, which is no help here."""
    counted = points if weights is None else points[weights > 0]
    if len(counted) and (counted == counted[0]).all():
        cause = "there is only one sample" if len(counted) == 1 else "all samples are identical"
        raise UsageError(f"{cause}, but a filament needs samples at different places")


def _summary(found: Filaments) -> str:
    # The field's own bandwidth plays no part in the search.
    data = re.sub(r", bandwidth=[^,)]*", "", repr(found.field))
    searched = f"{data} in {', '.join(backend_of(found.field).columns)}, at {ladder_of(found)}"
    if not found.curves:
        return f"{searched}: no filaments; {why_empty(found)}"
    length = sum(curve.length for curve in found.curves)
    weakest = min(curve.significance for curve in found.curves)
    return (
        f"{searched}: filaments: {len(found.curves):,}, of total length {length:.6g}; "
        f"junctions: {len(found.junctions):,}; least significance {weakest:.1f}"
    )
