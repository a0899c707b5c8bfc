"""SCMS over a Dask cluster."""

from __future__ import annotations

import concurrent.futures
import dataclasses
import itertools
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._base import runtime
from ._base.checks import Floats
from ._fields.backend import Backend
from ._fields.field import Field, backend_of
from ._results.solution import Solution
from ._search.solvers import Step, plan_scms

__all__ = ["scms"]

_TASKS_A_THREAD = 4
_ATTEMPTS = 4


def _solve(backend: Backend, starts: Floats, options: tuple[Any, ...], threads: int | None) -> Solution:
    return plan_scms(backend, *options).solve(backend, starts, runtime.quiet(threads))


def _joined(parts: list[Solution]) -> Solution:
    names = [field.name for field in dataclasses.fields(Solution) if field.name != "paths"]
    paths = (
        None
        if parts[0].paths is None
        else list(itertools.chain.from_iterable(part.paths or () for part in parts))
    )
    return Solution(
        **{name: np.concatenate([getattr(part, name) for part in parts]) for name in names}, paths=paths
    )


def scms(
    field: Field,
    starts: ArrayLike,
    dim: int = 1,
    *,
    log: bool | None = None,
    step: Step = "auto",
    tol: float | None = None,
    max_iter: int = 1000,
    paths: bool = False,
    progress: bool | None = None,
    threads: int | None = None,
    client: Any = None,
) -> Solution:
    """Run `stableridge.scms` with the starts shared among a cluster's workers.

    The field is sent to the workers once, and again if it is lost with one of them. This needs the `dask`
    extra.

    Parameters
    ----------
    field : Field
        The function f, such as a `KDE`.
    starts : array_like of shape (m, d)
        A point in each row.
    dim : int, default 1
        The ridge's dimension k, with 0 ≤ k < d: 0 for modes, 1 for curves, 2 for surfaces.
    log : bool, optional
        Whether to use log f. By default True for KDEs, mixtures and `datasets.circle_density`, and False
        for other fields.
    step : {"auto", "mean-shift"} or float, default "auto"
        "auto" needs no tuning and few steps. "mean-shift" is the classical x + Π·MS(x), for KDEs. A number
        α gives x + αξ(x).
    tol : float, optional
        Stop at ‖ξ‖ < `tol`. By default, stop about 1e-7 of `field.scale` from the ridge, in any units.
    max_iter : int, default 1000
        The most steps for each point.
    paths : bool, default False
        Whether to keep every iterate.
    progress : bool, optional
        By default, a bar shows on a terminal or in a notebook after a second.
    threads : int, optional
        For each task. By default, the worker's setting.
    client : distributed.Client, optional
        By default, the current one.

    Returns
    -------
    Solution
        The same as on one machine.

    Examples
    --------
    >>> import stableridge as sr
    >>> from distributed import Client
    >>> from stableridge.dask import scms
    >>> with Client(processes=False, n_workers=1, dashboard_address=None):
    ...     scms(sr.datasets.circle_density(), [[1.5, 0.0], [0.0, 2.5]])
    Solution(2 starts, 2 STABLE)
    """
    backend = backend_of(field)
    points = backend.points(starts, "starts")
    options = dim, log, step, tol, max_iter, paths
    walk = plan_scms(backend, *options)
    run = runtime.quiet(threads)
    distributed = runtime.extra("distributed")
    if client is None:
        try:
            client = distributed.get_client()
        except ValueError:
            raise ValueError(
                "there is no Dask client: start a distributed.Client, or pass one as client"
            ) from None
    elif not isinstance(client, distributed.Client):
        raise TypeError(f"client must be a distributed.Client, not {type(client).__name__}")

    portable = backend.portable(walk.evaluations(len(points)), run)
    count = max(
        1, min(len(points), max(_TASKS_A_THREAD * sum(client.nthreads().values()), points.nbytes // 2**22))
    )
    pieces = np.array_split(points, count)
    done: dict[int, Solution] = {}
    with runtime.progress_bar(progress, "scms") as bar:
        for _ in range(_ATTEMPTS):
            tasks = {}
            try:
                # Scattered data is not recomputed, so losing its last copy cancels the tasks.
                (shared,) = client.scatter([portable], hash=False)
                for i in range(count):
                    if i not in done:
                        tasks[client.submit(_solve, shared, pieces[i], options, threads, pure=False)] = i
                for task in distributed.as_completed(tasks):
                    done[tasks[task]] = task.result()
                    bar(len(done), count)
                return _joined([done[i] for i in range(count)])
            except (concurrent.futures.CancelledError, distributed.comm.CommClosedError) as error:
                lost = error
            finally:
                client.cancel(list(tasks))
    raise RuntimeError(
        f"the cluster lost the field {_ATTEMPTS} times; its workers may be short of memory"
    ) from lost
