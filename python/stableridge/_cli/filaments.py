"""`stableridge filaments`, for one input."""

from argparse import Namespace

import numpy as np

from .._fields.field import Field, backend_of
from .._io.errors import UsageError, option
from .._io.request import CHOICES, Needs, Request
from .._io.writers import labels
from .._io.writers.formats import LABELS, Writer, suffix
from .._results.filaments import Filaments, forms_of
from .._results.forms import LABELLED, check_root
from .._results.loading import load
from .._search.filaments import find_filaments
from .._search.line_map import check_image, line_map
from . import inputs, output

_MAPS = (".tif", ".tiff")


def check(args: Namespace) -> None:
    """Refuses flags that would change nothing."""
    writer = output.writer(args.output)
    labelled = suffix(args.output) in LABELS and args.per in LABELLED
    if args.per is not None and writer.ndims is not None and not labelled:
        raise UsageError(f"--per applies to CSV and TSV, not to {writer.name}")
    if args.map is not None and suffix(args.map) not in _MAPS:
        raise UsageError(f"--map {args.map} must end in {' or '.join(_MAPS)}")
    for name in ("color", "flat"):
        if getattr(args, name) and args.plot is None:
            raise UsageError(f"--{name} applies to a picture, so it needs --plot")
    if args.color == "distance" and args.root is None:
        raise UsageError("--color distance needs --root")
    if args.root is not None and args.color != "distance":
        check_root(suffix(args.output), args.per or "point")
    saved = [path for path in args.files if inputs.is_result(path)]
    if args.data is not None and len(saved) < len(args.files):
        raise UsageError("--data applies to a saved result, whose name ends in .filaments or .swc")
    for name in ("bandwidth", "false_alarms", "model", "map") if saved else ():
        if getattr(args, name) is not None:
            raise UsageError(f"{option(name)} applies to a search, but {saved[0]} is a saved result")
    for name in inputs.request_of(args, Needs()).given(*CHOICES) if saved and args.data is None else ():
        raise UsageError(f"{option(name)} says how to read data, so for a saved result it needs --data")


def other_inputs(args: Namespace) -> dict[str | None, str]:
    data = {output.named(args.data, path or "demo", args.time): "the data" for path in args.files}
    return {args.mask: "the mask", args.model: "the model"} | data


def writer_for(field: Field, args: Namespace) -> Writer:
    writer = output.writer(args.output, labels=backend_of(field).grid is not None)
    writer.check(field.ndim)
    if args.map is not None:
        check_image(field, "--map")
    if args.root is not None and len(args.root) != field.ndim:
        raise UsageError(f"--root needs a number for each of {', '.join(backend_of(field).columns)}")
    return writer


def _pruned(found: Filaments, args: Namespace, *more: str) -> Filaments:
    cuts = {name: getattr(args, name) for name in ("min_twig", "min_contrast", "parts", *more)}
    return found.pruned(**cuts) if any(cut is not None for cut in cuts.values()) else found


def opened(path: str, request: Request, args: Namespace) -> Filaments:
    data = output.named(args.data, path, args.time)
    return _pruned(load(path, None if data is None else inputs.read(data, request)), args, "min_length")


def search(field: Field, args: Namespace, progress: bool | None = None) -> Filaments:
    writer_for(field, args)
    found = find_filaments(
        field,
        bandwidths=args.bandwidth,
        false_alarms=0.05 if args.false_alarms is None else args.false_alarms,
        min_length=args.min_length,
        model=args.model,
        threads=args.threads,
        progress=progress,
    )
    return _pruned(found, args)


def table_root(args: Namespace) -> list[float] | None:
    """A root may be meant for the picture alone."""
    return args.root if args.per in (None, "point", "branch") else None


def encoded(found: Filaments, args: Namespace) -> bytes:
    return writer_for(found.field, args).encode(forms_of(found).views(args.per, table_root(args)))


def pictures(
    found: Filaments, args: Namespace, picture: str | None, marks: str | None
) -> dict[str | None, bytes]:
    """The plot and the line map, if they have names."""
    root = args.root if args.color == "distance" else None
    contents = output.drawn(picture, lambda: forms_of(found).subject(args.color, root), args.flat)
    if marks is not None:
        backend, values = (
            backend_of(found.field),
            line_map(found.field, model=args.model, threads=args.threads),
        )
        assert backend.grid is not None
        drawn = labels.Labels(
            values.shape, backend.grid.spacing, backend.origin, np.float32, values.__getitem__
        )
        contents[marks] = labels.as_tiff(drawn)
    return contents


def run(args: Namespace) -> str:
    """Returns the summary."""
    if "{time}" in f"{args.output}{args.plot}{args.map}" and not isinstance(args.time, int):
        raise UsageError("{time} in a name needs --time each, or --time N")
    table, picture, marks = (
        output.named(path, args.file or "demo", args.time) for path in (args.output, args.plot, args.map)
    )
    check(args)
    output.check([args.file], other_inputs(args), [table], [picture], [marks])
    request, saved = inputs.request_of(args, Needs(threads=args.threads)), inputs.is_result(args.file)
    found = opened(args.file, request, args) if saved else search(inputs.read(args.file, request), args)
    output.write({table: encoded(found, args)} | pictures(found, args, picture, marks))
    return _summary(found, args.dark, args.file if saved else None)


def _summary(found: Filaments, dark: bool, saved: str | None) -> str:
    backend, forms = backend_of(found.field), forms_of(found)
    at = "at " * (backend.grid is None)
    # The field's own bandwidth plays no part in the search.
    searched = (
        saved
        or f"{inputs.described(found.field, with_bandwidth=False)}, {at}{forms.account.ladder(forms.network)}"
    )
    if not found.curves:
        other_way = "without --dark" if dark else "with --dark"
        return f"{searched}: no filaments; {forms.account.why_empty(other_way)}"
    length = sum(curve.length for curve in found.curves)
    weakest = min(curve.significance for curve in found.curves)
    return (
        f"{searched}: filaments: {len(found.curves):,}, of total length {length:.6g}; "
        f"junctions: {len(found.junctions):,}"
        + f"; least significance {weakest:.1f}" * bool(np.isfinite(weakest))
        + "; these are bright lines, and --dark finds dark ones"
        * (backend.grid is not None and not dark and not saved)
    )
