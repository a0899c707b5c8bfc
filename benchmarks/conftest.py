"""Run with `pytest benchmarks`, on a quiet machine.

The figures are printed after pytest-benchmark's tables.
"""

from collections.abc import Callable
from typing import Any

import pytest

import jobs
from stableridge import _core

SECONDS: dict[str, float] = {}
NOTES: list[str] = []

# A description, the slower and the faster job, and the target for their ratio.
RATIOS = [
    ("exact mean shift against numba", "numba", "exact", ">= 4"),
    ("exact mean shift against sconce", "sconce", "exact", ">= 200"),
    ("exact mean shift against NumPy", "numpy", "exact", ""),
    ("exact mean shift against plain Python", "python", "exact", ""),
    ("our defaults against sconce's", "sconce defaults", "defaults", ">= 10,000"),
    (
        "the automatic bandwidth over a given one",
        "find_ridge of 1e4, automatic",
        "find_ridge of 1e4, given",
        "<= 1.5",
    ),
    *[
        (f"{name} over {baseline}", name, f"{name}, baseline", f"<= {target}")
        for name, (target, baseline, _) in jobs.ROWS.items()
    ],
    ("the command over pandas.read_csv", "stableridge ridge FILE", "pandas.read_csv", "<= 2"),
    ("the same for filaments", "stableridge filaments FILE", "pandas.read_csv", "<= 2"),
    *[
        (f"two threads against one, {name}", f"{name}, on 1", f"{name}, on 2", ">= 1.7")
        for name in jobs.THREADED
    ],
    *[
        (f"ten times the {name}", f"10 x {name}", f"1 x {name}", "<= 12")
        for name in (
            *("samples, ridge", "samples, ridge in 3-D", "samples, filaments"),
            *("area, ridge", "area, filaments", "pixels", "voxels"),
        )
    ],
    *[
        (f"far outliers, {name}", f"{name}, outliers", f"{name}, clean", "about 1")
        for name in ("ridge in 2-D", "ridge in 3-D", "filaments in 2-D", "filaments in 3-D")
    ],
    ("ten times the starts", "1e6 starts", "1e5 starts", "<= 12"),
    ("the sphere against DirSCMSLog", "DirSCMSLog", "sphere", ">= 200"),
    ("a whole image against sato, few lines", "sato, lines", "image, lines", ">= 1"),
    ("a whole image against sato, crowded", "sato, crowded", "image, crowded", ">= 1"),
    *[
        (f"compat.{name}", f"{name} itself", f"compat {name}", "")
        for name in ("sconce", "directional", "crispy", "dredge")
    ],
    ("compat.dirlin", "dirlin itself", "compat dirlin", ">= 100"),
]


@pytest.fixture
def timed(benchmark: Any) -> Callable[..., Any]:
    """Time a job under a name. `scale` multiplies the time of a job that was cut short."""

    def run(name: str, job: Callable[[], Any], rounds: int = 7, scale: float = 1.0) -> Any:
        benchmark.extra_info.update(compiler=_core.compiler, isa=_core.isa, scale=scale)
        result = benchmark.pedantic(job, rounds=rounds, warmup_rounds=int(rounds > 1))
        SECONDS[name] = scale * benchmark.stats.stats.median
        return result

    return run


@pytest.fixture
def record() -> Callable[[str, float], None]:
    """Enter a time that another process measured."""
    return SECONDS.__setitem__


@pytest.fixture
def note() -> Callable[[str], None]:
    return NOTES.append


def pytest_terminal_summary(terminalreporter: Any) -> None:
    terminalreporter.section(f"stableridge: {_core.compiler}, {_core.isa}, {_core.default_threads()} threads")
    for name, seconds in SECONDS.items():
        terminalreporter.line(f"{name:42}{seconds:12.4g} s")
    for text, slow, fast, target in RATIOS:
        if slow in SECONDS and fast in SECONDS:
            terminalreporter.line(f"{text:42}{SECONDS[slow] / SECONDS[fast]:12,.2f} x  {target}")
    for text in NOTES:
        terminalreporter.line(text)
