"""Running a batch's jobs: in turn, or side by side in processes of their own."""

import multiprocessing
import signal
import sys
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from typing import Any, TypeVar

Job = TypeVar("Job")
Outcome = TypeVar("Outcome")


def _leave_interrupts_to_the_command() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _in_turn(work: Callable[[Job], Outcome], jobs: Sequence[Job]) -> Iterator[tuple[int, Outcome]]:
    """Python drops a Ctrl-C that falls in a finaliser, of which drawing has many.

    Here it still ends the batch.
    """
    dropped, usual = [], sys.unraisablehook

    def hook(event: Any) -> None:
        dropped.append(event.exc_type) if issubclass(event.exc_type, KeyboardInterrupt) else usual(event)

    sys.unraisablehook = hook
    try:
        for index, job in enumerate(jobs):
            yield index, work(job)
            if dropped:
                raise dropped[0]
    finally:
        sys.unraisablehook = usual


def _in_pool(
    work: Callable[[Job], Outcome], jobs: dict[int, Job], size: int
) -> Iterator[tuple[int, Outcome]]:
    """Takes each job that it finishes out of `jobs`. It stops if a process dies."""
    others = set(multiprocessing.active_children())
    # A forked copy of a process that has used OpenMP would hang.
    pool = ProcessPoolExecutor(size, multiprocessing.get_context("spawn"), _leave_interrupts_to_the_command)
    try:
        futures = {pool.submit(work, job): index for index, job in jobs.items()}
        for future in as_completed(futures):
            index = futures.pop(future)
            if not isinstance(future.exception(), BrokenProcessPool):
                del jobs[index]
                yield index, future.result()
    except BrokenProcessPool:
        return
    finally:
        for process in set(multiprocessing.active_children()) - others if jobs else ():
            process.terminate()
        pool.shutdown(cancel_futures=True)


def outcomes(
    work: Callable[[Job], Outcome], jobs: Sequence[Job], processes: int
) -> Generator[tuple[int, Outcome | None], None, None]:
    """Each job's index and its outcome, as they finish. That is None if the job killed its process."""
    if processes == 1:
        yield from _in_turn(work, jobs)
        return
    left = dict(enumerate(jobs))
    while left:
        yield from _in_pool(work, left, processes)
        # One of those that were running is to blame, perhaps for the memory that it took. Each is tried
        # alone.
        for index in list(left)[:processes]:
            alone = {index: left.pop(index)}
            yield from _in_pool(work, alone, 1)
            if alone:
                yield index, None
