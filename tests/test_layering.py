"""Dependencies run one way, as docs/architecture.md lists them."""

import ast
import re

from helpers import ROOT

CORE = ["base", "spatial", "sums", "fields", "geometry", "solvers", "ridge", "api"]
PACKAGE = """
_core _checks _runtime _config _domains _field _samples _sources _bandwidth _method _analytic _kde _sphere
_image _geometry _hausdorff _solvers _floor _search _bootstrap _export _plot _ridge _find
datasets theory compat sklearn dask _cli __init__ __main__
""".split()  # noqa: SIM905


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


def test_each_module_imports_only_those_before_it():
    package = ROOT / "python" / "stableridge"
    for file in package.rglob("*.py"):
        parts = file.relative_to(package).with_suffix("").parts
        tree = ast.parse(file.read_text(encoding="utf-8"))
        tree.body = [
            n for n in tree.body if not (isinstance(n, ast.If) and ast.unparse(n.test) == "TYPE_CHECKING")
        ]
        for node in ast.walk(tree):
            if isinstance(node, ast.ImportFrom) and node.level == len(parts):
                for name in [node.module] if node.module else [alias.name for alias in node.names]:
                    assert PACKAGE.index(name) < PACKAGE.index(parts[0]), (file, name)
