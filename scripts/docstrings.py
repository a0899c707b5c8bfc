"""Check the public docstrings of the installed package with numpydoc. Exits with 1 on any fault.

Needs numpydoc and the `sklearn` extra. tests/project/test_docstrings.py runs the examples.
"""

import functools
import importlib
import inspect
import sys
from collections.abc import Iterator

from numpydoc.validate import validate

MODULES = ["stableridge", *(f"stableridge.{name}" for name in ("theory", "datasets", "dask", "sklearn"))]

OFF = {
    # An extended summary and a See Also on every name would be padding. They stand where they help.
    "ES01",
    "SA01",
    # This wants a line break after the opening quotes. All our docstrings start on that line.
    "GL01",
}
# A class's example shows its members in use.
OFF_FOR_MEMBERS = OFF | {"EX01"}
# Users do not build results, so their fields are Attributes, and not Parameters a second time.
OFF_FOR_RESULTS = OFF | {"PR01"}
NOT_BUILT_BY_USERS = {
    *("Curve", "Equilibria", "Field", "Filament", "Filaments", "Geometry", "Junction", "Model"),
    *("Projection", "Regularity", "Ridge", "Solution", "Status"),
}


def members(cls: type) -> Iterator[str]:
    """The public methods and properties that this package gives a class."""
    kinds = property | functools.cached_property
    for base in cls.__mro__:
        for name, member in vars(base).items():
            public = name == "__call__" or not name.startswith("_")
            callable_ = inspect.isfunction(member) or isinstance(member, kinds)
            if public and callable_ and base.__module__.startswith("stableridge"):
                yield name


def public_names() -> Iterator[tuple[str, set[str]]]:
    """Each name, with the checks that do not apply to it."""
    for module in map(importlib.import_module, MODULES):
        for name in module.__all__:
            thing, path = getattr(module, name), f"{module.__name__}.{name}"
            if inspect.isfunction(thing) or inspect.isclass(thing):
                yield path, OFF_FOR_RESULTS if name in NOT_BUILT_BY_USERS else OFF
            if inspect.isclass(thing):
                yield from ((f"{path}.{member}", OFF_FOR_MEMBERS) for member in members(thing))


def main() -> int:
    names = dict(public_names())
    faults = [
        f"{name}: {code} {message}"
        for name, off in names.items()
        for code, message in validate(name)["errors"]
        if code not in off
    ]
    print(*faults, f"{len(names)} docstrings, {len(faults)} faults", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
