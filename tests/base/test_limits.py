"""Past a limit the refusal is quick and clear, and calls leave nothing behind."""

import ctypes
import os
import sys

import pytest

from helpers import run_python

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or "asan" in os.environ.get("LD_PRELOAD", ""),
    reason="needs Linux's own account of memory",
)

PRELUDE = """
import resource, numpy as np, stableridge as sr
def size(): return int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
def cap(more): resource.setrlimit(resource.RLIMIT_AS, (size() + more,) * 2)
x = sr.datasets.noisy_circle(1000, seed=0)
kde = sr.KDE(x, 0.3)
sr.find_ridge(kde)
wide = sr.KDE(np.random.default_rng(0).normal(size=(200, 100)), 3.0)
"""


def under_a_cap(call, more=2**28):
    return run_python(f"""{PRELUDE}
cap({more})
try:
    {call}
except (ValueError, MemoryError) as error:
    print(type(error).__name__, error)
print("then", sr.scms(kde, x[:5]).converged.all())
""")


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ("sr.KDE(np.zeros((200, 101)), 1.0)", "1 to 100 columns"),
        ("wide.derivatives(np.zeros((100, 100)), 4)", "limit of 16 GiB"),
        ("sr.geometry(wide, np.zeros((60_000, 100)))", "limit of 16 GiB"),
        ("sr.Image(np.broadcast_to(0.0, (50_000, 50_000)), 2.0)", "limit of 2**31 pixels"),
        ("sr.Image(np.broadcast_to(0.0, (1300, 1300, 1300)))", "limit of 2**31 pixels"),
        ("sr.find_filaments(x, bandwidths=np.geomspace(0.1, 1, 101))", "up to 100"),
        ("sr.find_filaments(x, bandwidths=np.broadcast_to(1.0, 10**9))", "up to 100"),
        (
            "sr.scms(sr.datasets.valley(), np.tile(x, (100, 1)), step=1e-12, tol=0, max_iter=10**9,"
            " paths=True)",
            "2 GiB",
        ),
        ("sr.theory.regularity(kde, sr.Box([0, 0], [1, 1]), spacing=1e-6)", "limit of 20,000,000 nodes"),
    ],
)
def test_a_limit_is_named_before_memory_runs_out(call, cause):
    printed = under_a_cap(call)
    assert printed.startswith("ValueError")
    assert cause in printed


@pytest.mark.parametrize(
    "search",
    [
        "np.random.default_rng(0).random((2_000_000, 3)) * (1000, 1000, 0.1), bandwidth=1",
        "sr.Image(np.broadcast_to(np.sin(np.arange(200, dtype='f4')), (200,) * 3), 1.0), min_density=0",
    ],
    ids=["samples", "pixels"],
)
def test_a_surface_past_its_limit_is_refused_before_it_is_covered(search):
    printed = under_a_cap(f"sr.find_ridge({search}, dim=2, threads=2)", 2**30)
    assert printed.startswith("ValueError")
    assert "five million" in printed


@pytest.mark.parametrize(
    "call",
    [
        "sr.KDE(np.random.default_rng(0).random((20_000, 3)), 1e-3, method='lattice')(np.zeros((1, 3)))",
        "sr.scms(sr.datasets.valley(), x, step=1e-12, tol=0, max_iter=10**9, paths=True)",
        "wide.derivatives(np.zeros((2, 100)), 4)",
    ],
)
def test_running_out_of_memory_is_an_error_that_the_process_survives(call):
    printed = under_a_cap(call)
    assert printed.startswith("MemoryError") or "limit of" in printed
    assert printed.endswith("then True\n")


def test_more_threads_than_memory_allows_do_not_end_the_process():
    assert under_a_cap("sr.scms(kde, x, threads=32)", 2**25).endswith("then True\n")


@pytest.mark.slow
def test_ten_thousand_calls_leave_nothing_allocated():
    """It counts what is in use, since the resident size wanders by half a megabyte with no leak."""
    if not hasattr(ctypes.CDLL(None), "mallinfo2"):
        pytest.skip("needs glibc 2.33's account of the heap")
    growth = run_python(f"""{PRELUDE}
import ctypes, gc, sys
class Heap(ctypes.Structure):
    _fields_ = [(name, ctypes.c_size_t) for name in "a b c d mapped e f used g h".split()]
heap = ctypes.CDLL(None).mallinfo2
heap.restype = Heap
def fail(x, order): raise KeyError
calls = [
    lambda: sr.scms(sr.KDE(x[:100], 0.5), x[:3], paths=True),
    lambda: sr.geometry(kde, x[:3]).projector_derivative,
    lambda: sr.KDE(x[:50], 0.5, method="lattice")([[40, 40]]),
    lambda: sr.find_ridge(x[:30], bandwidth=1.0).project(x[:5]),
    lambda: sr.flow(sr.CallableField(fail, 2, 1.0), x[:3]),
]
def run(count):
    for i in range(count):
        try:
            calls[i % 5]()
        except KeyError:
            pass
    gc.collect()
    return np.array([heap().used + heap().mapped, sys.getallocatedblocks()])
before = run(1000)
print(*run(10_000) - before)
""")
    heap_bytes, objects = map(int, growth.split())
    # Each call is made 2,000 times, and the least allocation takes 32 bytes.
    assert heap_bytes < 2000 * 32
    assert objects < 2000
