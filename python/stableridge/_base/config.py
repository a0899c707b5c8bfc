"""Facts about the installed build."""

from pathlib import Path

from .. import _core

__version__ = "0.1.0"


def show_config() -> None:
    """Print the compiler, the instruction set in use and the default number of threads.

    `STABLERIDGE_ISA` in the environment at import caps the instruction set at `baseline`, `avx2` or
    `avx512`.

    Examples
    --------
    >>> import stableridge as sr
    >>> sr.show_config()  # doctest: +ELLIPSIS
    compiler: ...
    instruction set: ...
    threads: ...
    """
    print(f"compiler: {_core.compiler}")
    print(f"instruction set: {_core.isa}")
    print(f"threads: {_core.default_threads()} ({'OpenMP' if _core.openmp else 'std::thread'})")


def get_include() -> str:
    """Give the folder of the C++ headers.

    Returns
    -------
    str
        The folder that holds `stableridge/stableridge.hpp`.

    Examples
    --------
    >>> import stableridge as sr
    >>> from pathlib import Path
    >>> Path(sr.get_include()).name
    'include'
    """
    return str(Path(_core.__file__).parent / "include")


def get_cmake_dir() -> str:
    """Give the folder of the CMake package.

    Returns
    -------
    str
        Where `find_package(stableridge)` finds the target `stableridge::core`.

    Examples
    --------
    >>> import stableridge as sr
    >>> from pathlib import Path
    >>> Path(sr.get_cmake_dir()).parts[-2:]
    ('cmake', 'stableridge')
    """
    return str(Path(_core.__file__).parent / "lib" / "cmake" / "stableridge")
