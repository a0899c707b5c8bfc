"""The most memory that a process takes beyond what it already holds, as Linux counts it."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

_CHILD = """
import sys, time, numpy as np, peak, stableridge as sr
x = np.load(sys.argv[1])
held, begin = peak.reset(), time.perf_counter()
{call}
print(time.perf_counter() - begin, peak.megabytes() - held)
"""


def megabytes() -> float:
    status = Path("/proc/self/status").read_text()
    return int(re.findall(r"VmHWM:\s+(\d+)", status)[0]) * 1024 / 1e6


def reset() -> float:
    """Forgets the peak so far, and returns the megabytes held now."""
    Path("/proc/self/clear_refs").write_text("5")
    return megabytes()


def in_child(call: str, x: np.ndarray) -> tuple[float, float]:
    """The seconds and extra megabytes of a statement on `x`, in a process with no freed memory to reuse."""
    with tempfile.TemporaryDirectory() as folder:
        np.save(path := Path(folder) / "x.npy", x)
        printed = subprocess.check_output(
            [sys.executable, "-c", _CHILD.format(call=call), path], cwd=Path(__file__).parent
        )
    seconds, extra = map(float, printed.split())
    return seconds, extra
