"""Run with `pytest benchmarks`, on a quiet machine.

The figures are printed after pytest-benchmark's tables.
"""

from collections.abc import Callable
from typing import Any

import pytest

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
    ("find_ridge of 1e7 over histogram2d", "1e7 samples", "histogram2d", "<= 1"),
    ("the same with the automatic bandwidth", "1e7 samples, automatic", "histogram2d", "<= 2"),
    ("ten times the samples", "1e7 samples", "1e6 samples", "<= 12"),
    ("ten times the starts", "1e6 starts", "1e5 starts", "<= 12"),
    ("the sphere against DirSCMSLog", "DirSCMSLog", "sphere", ">= 200"),
    ("a whole image against sato, few lines", "sato, lines", "image, lines", ">= 1"),
    ("a whole image against sato, crowded", "sato, crowded", "image, crowded", ">= 1"),
    *[
        (f"compat.{name}", f"{name} itself", f"compat {name}", "")
        for name in ("sconce", "directional", "crispy", "dredge")
    ],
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
