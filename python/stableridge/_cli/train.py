"""`stableridge train`."""

from argparse import Namespace
from typing import Any

import numpy as np

from .._base.checks import counted
from .._fields.field import Field, backend_of
from .._io import formats
from .._io.errors import UsageError
from .._io.images.field import mask_in
from .._io.request import Needs
from .._results.loading import load
from .._results.model import check_name
from .._teaching.train import train
from . import inputs, output


def _example(args: Namespace, path: str, truth: str, region: str | None) -> tuple[Any, ...]:
    request = inputs.request_of(args, Needs())
    image: Field = inputs.read(path, request)
    if backend_of(image).grid is None:
        raise UsageError(f"{path} is a table of points, but only pictures and stacks can be taught")

    def mask(name: str, flag: str) -> Any:
        return np.nan_to_num(mask_in(name, flag, request, formats.read)) != 0

    lines = load(truth, image) if inputs.is_result(truth) else mask(truth, "--truth")
    return (image, lines) if region is None else (image, lines, mask(region, "--region"))


def run(args: Namespace) -> str:
    """Returns the summary."""
    if args.truth is None or args.output is None:
        raise UsageError('train needs --truth, such as "{name}.filaments", and -o, such as roots.model')
    if len(args.files) > 1 and not output.is_pattern(args.truth):
        raise UsageError(f"--truth {args.truth} names one file; put {{name}} in it, for each image's own")
    check_name(args.output)
    truths, regions = (
        [output.named(name, path, args.time) for path in args.files] for name in (args.truth, args.region)
    )
    output.check(args.files, dict.fromkeys([*truths, *regions, args.mask], "an input"), [args.output], [])
    examples = [
        _example(args, path, str(truth), region)
        for path, truth, region in zip(args.files, truths, regions, strict=True)
    ]
    model = train(examples, model=args.model, steps=args.steps, seed=args.seed)
    model.save(args.output)
    return f"{counted(len(examples), 'example')}: {model!r}"
