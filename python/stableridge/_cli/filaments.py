"""`stableridge filaments`."""

from argparse import Namespace

from .._base.checks import Floats
from .._fields.backend import Raster
from .._fields.field import backend_of
from .._io.tables import UsageError
from .._results.filaments import Filaments, ladder_of, subject_of, views_of, why_empty
from .._search.filaments import find_filaments
from . import inputs, output


def run(args: Namespace) -> str:
    """Returns the summary."""
    writer = output.writer(args.output)
    if args.per is not None and writer.ndims is not None:
        raise UsageError(f"--per applies to CSV and TSV, not to {writer.name}")
    needs = inputs.Needs(None, 1, "a filament", calibrated=True, check_samples=_check_samples)
    field, chart, upward, remark = inputs.read(args, needs)
    writer.check(field.ndim)
    found = find_filaments(
        field,
        bandwidths=args.bandwidth,
        false_alarms=args.false_alarms,
        min_length=args.min_length,
        threads=args.threads,
    )
    output.write(
        views_of(found, args.per or "point", chart), subject_of(found, upward), args.output, args.plot
    )
    return _summary(found, args.dark, remark)


def _check_samples(points: Floats, weights: Floats | None) -> None:
    """The field's own error would ask for a bandwidth, which is no help here."""
    counted = points if weights is None else points[weights > 0]
    if len(counted) and (counted[-1] == counted[0]).all() and (counted == counted[0]).all():
        cause = "there is only one sample" if len(counted) == 1 else "all samples are identical"
        raise UsageError(f"{cause}, but a filament needs samples at different places")


def _summary(found: Filaments, dark: bool, remark: str) -> str:
    backend = backend_of(found.field)
    # The field's own bandwidth plays no part in the search.
    if backend.angular and found.field.ndim == 2:
        remark = " (lengths in degrees)" + remark
    searched = f"{inputs.described(found.field, with_bandwidth=False)}{remark}, at {ladder_of(found)}"
    if not found.curves:
        other_way = "without --dark" if dark else "with --dark"
        return f"{searched}: no filaments; {why_empty(found, other_way)}"
    length = sum(curve.length for curve in found.curves)
    weakest = min(curve.significance for curve in found.curves)
    return (
        f"{searched}: filaments: {len(found.curves):,}, of total length {length:.6g}; "
        f"junctions: {len(found.junctions):,}; least significance {weakest:.1f}"
        + "; these are bright lines, and --dark finds dark ones"
        * (isinstance(backend.backdrop(), Raster) and not dark)
    )
