"""From the input flags to a field."""

import re
from argparse import Namespace

from .. import datasets
from .._fields.field import Field, backend_of
from .._io import formats
from .._io.read import field_of
from .._io.request import CHOICES, Needs, Request
from .._io.tables.field import flat
from .._io.writers.formats import suffix
from .._results.views import metric_root, third_of


def request_of(args: Namespace, needs: Needs) -> Request:
    return Request(**{name: getattr(args, name) for name in CHOICES if name in args}, needs=needs)


def is_result(path: str | None) -> bool:
    """Whether a file holds a network, and not data to search."""
    return suffix(path) in (".filaments", ".swc")


def read(path: str | None, request: Request) -> Field:
    """With no path, the demo's."""
    if path is None:
        return flat(datasets.branching_web(20_000, seed=0), None, ("x", "y"), request)
    return field_of(formats.read(path, request), path, request)


def described(field: Field, with_bandwidth: bool = True) -> str:
    """For a summary: the field, its columns, and the unit of length where it is not plainly theirs."""
    backend = backend_of(field)
    data = repr(field) if with_bandwidth else re.sub(r", bandwidth=[^,)]*", "", repr(field))
    text = f"{data} in {', '.join(backend.columns)}"
    third, root = third_of(backend), metric_root(backend)
    if root is not None:
        steps = (f"{step:.4g} of {name}" for step, name in zip(root.diagonal(), backend.columns, strict=True))
        text += f" (a length of 1 is {', '.join(steps)})"
    elif third is not None:
        unit = {"depth": "km", "radius": f"the unit of {backend.columns[2]}", "z": "degrees"}[third]
        text += f" (lengths in {unit})"
    elif backend.angular and not with_bandwidth:
        text += " (lengths in degrees)"
    return text + backend.origin.remark
