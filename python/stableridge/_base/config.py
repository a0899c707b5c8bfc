"""Facts about the installed build."""

from pathlib import Path

from .. import _core

__version__ = "0.1.0"


def show_config() -> None:
    """Print the compiler, the instruction set in use and the default number of threads."""
    print(f"compiler: {_core.compiler}")
    print(f"instruction set: {_core.isa}")
    print(f"threads: {_core.default_threads()} ({'OpenMP' if _core.openmp else 'std::thread'})")


def get_include() -> str:
    """The folder that holds the C++ header `stableridge/stableridge.hpp`."""
    return str(Path(_core.__file__).parent / "include")


def get_cmake_dir() -> str:
    """The folder in which CMake's `find_package(stableridge)` finds the target `stableridge::core`."""
    return str(Path(_core.__file__).parent / "lib" / "cmake" / "stableridge")
