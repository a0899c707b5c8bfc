"""`stableridge filaments`, for one input."""

from argparse import Namespace

import numpy as np

from .._fields.field import Field, backend_of
from .._io.errors import UsageError
from .._io.request import Needs
from .._io.writers import labels
from .._io.writers.formats import LABELS, Writer, suffix
from .._results import plot
from .._results.filaments import LABELLED, Filaments, check_root, ladder_of, subject_of, views_of, why_empty
from .._search.filaments import find_filaments
from .._search.line_map import check_image, line_map
from . import inputs, output


def check(args: Namespace) -> None:
    """Refuses flags that would change nothing."""
    writer = LABELS.get(suffix(args.output)) or output.writer(args.output)
    labelled = suffix(args.output) in LABELS and args.per in LABELLED
    if args.per is not None and writer.ndims is not None and not labelled:
        raise UsageError(f"--per applies to CSV and TSV, not to {writer.name}")
    if args.map is not None and suffix(args.map) not in LABELS:
        raise UsageError(f"--map {args.map} must end in {' or '.join(LABELS)}")
    if args.color is not None and args.plot is None:
        raise UsageError("--color applies to a picture, so it needs --plot")
    if args.color == "distance" and args.root is None:
        raise UsageError("--color distance needs --root")
    if args.root is not None and args.color != "distance":
        check_root(suffix(args.output), args.per or "point")


def writer_for(field: Field, args: Namespace) -> Writer:
    writer = output.writer(args.output, labels=backend_of(field).grid is not None)
    writer.check(field.ndim)
    if args.map is not None:
        check_image(field, "--map")
    if args.root is not None and len(args.root) != field.ndim:
        raise UsageError(f"--root needs a number for each of {', '.join(backend_of(field).columns)}")
    return writer


def search(field: Field, args: Namespace, progress: bool | None = None) -> Filaments:
    found = find_filaments(
        field,
        bandwidths=args.bandwidth,
        false_alarms=args.false_alarms,
        min_length=args.min_length,
        threads=args.threads,
        progress=progress,
    )
    cuts = {name: getattr(args, name) for name in ("min_twig", "min_contrast", "parts")}
    return found.pruned(**cuts) if any(cut is not None for cut in cuts.values()) else found


def mapped(path: str | None, field: Field, args: Namespace) -> dict[str | None, bytes]:
    if path is None:
        return {}
    backend, marks = backend_of(field), line_map(field, threads=args.threads)
    assert backend.grid is not None
    return {
        path: labels.tiff_of(
            marks.shape, backend.grid.spacing, backend.origin.unit, np.float32, marks.__getitem__
        )
    }


def table_root(args: Namespace) -> list[float] | None:
    """A root may be meant for the picture alone."""
    return args.root if args.per in (None, "point", "branch") else None


def subject(found: Filaments, args: Namespace) -> plot.Subject:
    return subject_of(found, args.color, args.root if args.color == "distance" else None)


def run(args: Namespace) -> str:
    """Returns the summary."""
    if "{time}" in f"{args.output}{args.plot}{args.map}" and not isinstance(args.time, int):
        raise UsageError("{time} in a name needs --time each, or --time N")
    table, picture, marks = (
        output.named(path, args.file or "demo", args.time) for path in (args.output, args.plot, args.map)
    )
    check(args)
    output.check([args.file], args.mask, [table], [picture], [marks])
    field = inputs.read(args.file, inputs.request_of(args, Needs(threads=args.threads)))
    writer = writer_for(field, args)
    found = search(field, args)
    views = views_of(found, args.per, table_root(args))
    output.write(
        {table: writer.encode(views)}
        | output.drawn(picture, lambda: subject(found, args))
        | mapped(marks, field, args)
    )
    return _summary(found, args.dark)


def _summary(found: Filaments, dark: bool) -> str:
    # The field's own bandwidth plays no part in the search.
    backend = backend_of(found.field)
    at = "at " * (backend.grid is None)
    searched = f"{inputs.described(found.field, with_bandwidth=False)}, {at}{ladder_of(found)}"
    if not found.curves:
        other_way = "without --dark" if dark else "with --dark"
        return f"{searched}: no filaments; {why_empty(found, other_way)}"
    length = sum(curve.length for curve in found.curves)
    weakest = min(curve.significance for curve in found.curves)
    return (
        f"{searched}: filaments: {len(found.curves):,}, of total length {length:.6g}; "
        f"junctions: {len(found.junctions):,}"
        + f"; least significance {weakest:.1f}" * (not backend.segmentation)
        + "; these are bright lines, and --dark finds dark ones" * (backend.grid is not None and not dark)
    )
