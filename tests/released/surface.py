"""The installed package's public Python names, a line each.

For a release, run this as a script and add its output to this folder as `<commit>.txt`.
"""

import dataclasses
import enum
import importlib
import inspect

MODULES = [
    "",
    ".theory",
    ".datasets",
    ".dask",
    ".sklearn",
    ".compat",
    ".compat.crispy",
    ".compat.dredge",
    ".compat.sconce",
    ".compat.sconce.EucSCMS",
    ".compat.sconce.DirSCMS",
    ".compat.sconce.DirLinSCMS",
    ".compat.sconce.FilaAttr",
    ".compat.sconce.utils",
    ".compat.crispy.scms",
    ".compat.crispy.image_ridge_find",
]


def arguments(call):
    bare = [p.replace(annotation=p.empty) for p in inspect.signature(call).parameters.values()]
    return str(inspect.Signature([p for p in bare if p.name[0] != "_"]))


def _members(cls):
    if issubclass(cls, enum.Enum):
        yield from (f".{member.name} = {member.value}" for member in cls)
        return
    if dataclasses.is_dataclass(cls):
        yield from (f".{field.name}" for field in dataclasses.fields(cls) if field.name[0] != "_")
    ours = [base for base in cls.__mro__ if base.__module__.startswith("stableridge")]
    yield from (f" is a {base.__name__}" for base in ours[1:] if base.__name__ in ("Field", "Curve"))
    for name in sorted({name for base in ours for name in vars(base)}):
        if name == "__call__" or not name.startswith(("_", "set_")):  # scikit-learn writes the latter
            member = getattr(cls, name)
            yield f".{name}{arguments(member) if inspect.isfunction(member) else ''}"


def lines():
    for path in MODULES:
        module = importlib.import_module("stableridge" + path)
        for name in module.__all__:
            value, full = getattr(module, name), f"{module.__name__}.{name}"
            made_by_users = callable(value) and name not in ("Field", "Status")
            yield full + (arguments(value) if made_by_users else "")
            if isinstance(value, type):
                yield from (full + member for member in _members(value))


if __name__ == "__main__":
    print("\n".join(lines()))
