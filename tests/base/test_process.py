"""The host process's own events: its exit, its forks, and its limits on threads."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from stableridge import _core

linux = pytest.mark.skipif(sys.platform != "linux" or not _core.openmp, reason="needs libgomp and fork")

JOBS = {
    "short calls": "sr.find_ridge(rows, bandwidth=0.3)",
    "a long call that reports": "sr.scms(ring, np.tile(rows, (99, 1)), progress=True)",
    "filaments": "sr.find_filaments(rows)",
    "a callback": "sr.scms(sr.CallableField(ring.derivatives, 2, scale=0.3), rows)",
    "chunks": "sr.find_ridge(mapped, bandwidth=0.3)",
}


def exits(script, *arguments, count=1):
    command = [sys.executable, "-c", script, *map(str, arguments)]
    with ThreadPoolExecutor(2) as pool:
        runs = pool.map(lambda _: subprocess.run(command, capture_output=True, timeout=120), range(count))
    return [(run.returncode, run.stderr[-300:] if run.returncode else b"") for run in runs]


@pytest.mark.parametrize("job", JOBS)
def test_the_interpreter_exits_while_a_daemon_thread_computes(job, tmp_path):
    script = f"""if True:
        import os, sys, threading, time, numpy as np, stableridge as sr
        rows = sr.datasets.noisy_circle(2000, seed=0)
        ring = sr.KDE(rows, 0.3, method="exact")
        path = os.path.join(sys.argv[1], f"{{os.getpid()}}.npy")
        np.save(path, rows)
        mapped = np.load(path, mmap_mode="r")
        def work():
            while True: {JOBS[job]}
        class Slow:  # keeps the interpreter exiting for long enough that the thread asks for the GIL
            def __del__(self, sleep=time.sleep): sleep(0.15)
        sys.slow = Slow()
        sys.stderr = open(os.devnull, "w")
        thread = threading.Thread(target=work, daemon=True)
        thread.start()
        time.sleep(0.2)
        assert thread.is_alive()"""
    assert exits(script, tmp_path, count=4) == [(0, b"")] * 4


@linux
def test_a_child_works_after_another_library_used_openmp():
    script = """if True:
        import ctypes, os, signal, stableridge as sr
        # The copy that we use, which a wheel carries under a name of its own.
        (path,) = {line.split()[-1] for line in open("/proc/self/maps") if "libgomp" in line}
        nothing = ctypes.CFUNCTYPE(None, ctypes.c_void_p)(lambda _: None)
        ctypes.CDLL(path).GOMP_parallel(nothing, None, 2, 0)
        if os.fork() == 0:
            signal.alarm(30)
            sr.find_ridge(sr.datasets.noisy_circle(2000, seed=0), threads=2)
            os._exit(0)
        raise SystemExit(os.wait()[1] != 0)"""
    assert exits(script) == [(0, b"")]


@linux
def test_a_limit_from_threadpoolctl_holds_in_the_thread_that_sets_it():
    from threadpoolctl import threadpool_limits

    def within_limit():
        with threadpool_limits(1, user_api="openmp"), ThreadPoolExecutor(1) as inner:
            return _core.default_threads(), inner.submit(_core.default_threads).result()

    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(within_limit).result() == (1, pool.submit(_core.default_threads).result())


@pytest.mark.parametrize("setting", ["1", "1,4"])
def test_omp_num_threads_holds_in_every_thread(setting, monkeypatch):
    monkeypatch.setenv("OMP_NUM_THREADS", setting)
    script = """if True:
        from concurrent.futures import ThreadPoolExecutor
        from stableridge._core import default_threads
        assert default_threads() == ThreadPoolExecutor(1).submit(default_threads).result() == 1"""
    assert exits(script) == [(0, b"")]


@pytest.mark.parametrize(
    ("groups", "files", "expected"),
    [
        ("0::/", {"cpu.max": "max 100000"}, 0),
        ("0::/", {"cpu.max": "150000 100000"}, 2),
        ("0::/jobs/ours", {"jobs/ours/cpu.max": "300000 100000"}, 3),
        ("0::/jobs/ours", {"jobs/cpu.max": "200000 100000", "jobs/ours/cpu.max": "max 100000"}, 2),
        ("0::/jobs/ours", {"jobs/cpu.max": "800000 100000", "jobs/ours/cpu.max": "50000 100000"}, 1),
        ("0::/jobs/ours", {"jobs/theirs/cpu.max": "100000 100000"}, 0),
        ("0::/the/name/outside", {"cpu.max": "400000 100000"}, 4),
        (
            "5:cpuset:/other\n4:cpu,cpuacct:/jobs/ours",
            {
                "cpu,cpuacct/jobs/cpu.cfs_quota_us": "500000",
                "cpu,cpuacct/jobs/cpu.cfs_period_us": "100000",
                "cpu,cpuacct/jobs/ours/cpu.cfs_quota_us": "-1",
                "cpu,cpuacct/jobs/ours/cpu.cfs_period_us": "100000",
            },
            5,
        ),
        ("nonsense", {}, 0),
    ],
)
def test_the_least_quota_of_nested_cgroups_counts(tmp_path, groups, files, expected):
    paths = {"proc/self/cgroup": groups} | {f"sys/fs/cgroup/{name}": text for name, text in files.items()}
    for name, text in paths.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text + "\n")
    assert _core.cpu_quota(str(tmp_path)) == expected
