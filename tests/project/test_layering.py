"""Dependencies run one way, as docs/architecture.md lists them."""

import ast
import graphlib
import re
import subprocess
import sys

import stableridge as sr
from helpers import ROOT

CORE = """
base spatial sums fields geometry solvers samples select ridge filaments sample_search skeleton masks network
sources line_map images tiles api
""".split()  # noqa: SIM905
LAYERS = """
_core _base _fields _io _results _search _teaching datasets theory compat sklearn dask
_cli __init__ __main__ _napari
""".split()  # noqa: SIM905
PACKAGE = ROOT / "python" / "stableridge"
MODULES = {
    file.relative_to(PACKAGE).with_suffix("").parts: ast.parse(file.read_text(encoding="utf-8"))
    for file in PACKAGE.rglob("*.py")
}


def test_each_folder_of_the_core_includes_only_those_before_it():
    files = list((ROOT / "cpp" / "stableridge").glob("*/*pp"))
    assert {file.parent.name for file in files} == set(CORE)
    for file in files:
        text = file.read_text(encoding="utf-8")
        assert "pybind11" not in text
        for folder in re.findall(r'#include "stableridge/(\w+)/', text):
            assert CORE.index(folder) <= CORE.index(file.parent.name), file


def test_the_vector_loops_include_no_library_code():
    for file in (ROOT / "cpp" / "stableridge" / "sums").iterdir():
        if file.name != "dispatch.cpp":
            assert set(re.findall(r"#include <(.*)>", file.read_text(encoding="utf-8"))) <= {"cstdint"}, file


def imported(parts):
    """The modules of the package that one imports, for its types too."""
    for node in ast.walk(MODULES[parts]):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = (*parts[: -node.level], *(node.module.split(".") if node.module else ()))
            for alias in node.names:
                options = (*base, alias.name), (*base, alias.name, "__init__"), base, (*base, "__init__")
                yield ("_core",) if alias.name == "_core" else next(o for o in options if o in MODULES)


def test_each_folder_of_the_package_imports_only_those_before_it():
    assert {parts[0] for parts in MODULES} == set(LAYERS[1:])
    for parts in MODULES:
        for other in imported(parts):
            assert LAYERS.index(other[0]) <= LAYERS.index(parts[0]), (parts, other)


def test_no_modules_import_each_other():
    graph = {parts: set(imported(parts)) for parts in MODULES}
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(MODULES) + 1


def test_no_module_reaches_into_the_private_members_of_another():
    def private(name):
        return re.fullmatch(r"_[^_].*", name) and name not in {*LAYERS, "_replace", "_asdict", "_getframe"}

    for parts, tree in MODULES.items():
        nodes = list(ast.walk(tree))
        members = [node for node in nodes if isinstance(node, ast.Attribute) and private(node.attr)]
        own = {node.attr for node in members if ast.unparse(node.value) == "self"}
        own |= {
            node.target.id for node in nodes if isinstance(node, ast.AnnAssign) and hasattr(node.target, "id")
        }
        assert {node.attr for node in members} <= own, parts
        names = [alias.name for node in nodes if isinstance(node, ast.ImportFrom) for alias in node.names]
        assert all((*parts[:-1], name) in MODULES for name in names if private(name)), parts


def test_nothing_beyond_the_fields_asks_what_kind_of_field_it_has():
    for parts, tree in MODULES.items():
        if parts[0] != "_fields":
            assert not re.search(r"isinstance\([^)]*(KDE|Image|Estimate|SampleField)", ast.unparse(tree)), (
                parts
            )
    for file in (ROOT / "cpp" / "stableridge").glob("*/*pp"):
        assert "dynamic_cast" not in file.read_text(encoding="utf-8"), file


def test_the_plugin_uses_only_the_public_interface():
    used = set()
    for parts in (parts for parts in MODULES if parts[0] == "_napari"):
        assert {other[0] for other in imported(parts)} <= {"_napari"}, parts
        for node in ast.walk(MODULES[parts]):
            if isinstance(node, ast.Import | ast.ImportFrom) and "stableridge" in ast.unparse(node):
                assert ast.unparse(node) == "import stableridge as sr", parts
            if isinstance(node, ast.Attribute) and ast.unparse(node.value) == "sr":
                used.add(node.attr)
    assert {"find_filaments"} <= used <= set(sr.__all__)


def test_importing_the_package_does_not_import_the_viewer():
    code = "import sys, stableridge; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert "stableridge" in loaded.split()
    assert not re.search("napari|magicgui|qtpy", loaded)
