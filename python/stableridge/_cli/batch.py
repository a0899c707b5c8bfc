"""`stableridge filaments`, for several files or for each frame of a series."""

import contextlib
import dataclasses
import functools
import itertools
import os
import signal
import threading
from argparse import Namespace
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .. import _core
from .._base import runtime
from .._base.checks import counted
from .._fields.field import Field, backend_of
from .._io import formats
from .._io.content import Content
from .._io.errors import UsageError
from .._io.images.stack import Stack
from .._io.read import field_of
from .._io.request import Needs, Request
from .._io.writers import delimited
from .._io.writers.formats import suffix
from .._results.filaments import forms_of
from .._results.tables import Columns
from . import filaments, inputs, messages, output, workers

# Starting a process takes about as long as a small picture does, so a few are done in turn. So are files of
# over so many bytes, each on all the threads, since several of those might not fit in memory.
_FEWEST_SHARED = 4
_LARGEST_SHARED = 2**25


class Terminated(KeyboardInterrupt):
    """SIGTERM, which ends a batch as Ctrl-C does."""


class _Job(NamedTuple):
    path: str
    time: int | None  # under --time each
    seconds: float  # from the first frame, or NaN
    table: str | None  # the name of a file of its own
    picture: str | None
    map: str | None

    def __str__(self) -> str:
        return self.path if self.time is None else f"{self.path}, time {self.time}"


class _Outcome(NamedTuple):
    said: list[str]
    error: str | None = None
    columns: Columns | None = None  # for the one table
    contents: dict[str | None, bytes] | None = None
    curves: int = 0


class _Reader:
    """Keeps the last series, so that it is not read again for each frame."""

    def __init__(self) -> None:
        self.last: tuple[str, Content, list[str]] | None = None

    def __call__(self, path: str, request: Request) -> tuple[Content, list[str]]:
        if self.last is None or self.last[0] != path:
            self.last = None
            with messages.gathered() as said:
                content = formats.read(path, request)
            self.last = path, content, said
        return self.last[1:]


_read = _Reader()


def _field(job: _Job, request: Request, said: list[str]) -> Field:
    content, before = _read(job.path, request)
    said += before
    if job.time is not None:
        request = dataclasses.replace(request, time=job.time if _frames(content) > 1 else None)
    return field_of(content, job.path, request)


def _first_unit(args: Namespace, jobs: list[_Job]) -> str | None:
    """That of the lengths in the first file that can be read."""
    request = inputs.request_of(args, Needs(threads=args.threads))
    for job in jobs:
        with contextlib.suppress(*messages.BAD_INPUT), messages.gathered():
            saved = inputs.is_result(job.path)
            field = filaments.opened(job.path, request, args).field if saved else _field(job, request, [])
            return backend_of(field).origin.unit
    return None


def _check_unit(field: Field, args: Namespace) -> None:
    if args.one_unit and (own := backend_of(field).origin.unit) != args.unit:
        own, first = (f"are in {unit}" if unit else "have no unit" for unit in (own, args.unit))
        raise UsageError(
            f"its lengths {own}, but the first file's {first}; for one table give --spacing, "
            "or put {name} in the name of -o for a table each"
        )


def _work(args: Namespace, job: _Job) -> _Outcome:
    try:
        request, before = inputs.request_of(args, Needs(threads=args.threads, unit=args.unit)), list[str]()
        with messages.gathered() as said:
            if inputs.is_result(job.path):
                found = filaments.opened(job.path, request, args)
                filaments.writer_for(found.field, args)
                _check_unit(found.field, args)
            else:
                _check_unit(field := _field(job, request, before), args)
                found = filaments.search(field, args, progress=False)
            contents, columns = filaments.pictures(found, args, job.picture, job.map), None
            if job.table is None:
                columns = forms_of(found).table(args.per or "point", filaments.table_root(args))
            else:
                contents[job.table] = filaments.encoded(found, args)
        return _Outcome(before + said, None, columns, contents, forms_of(found).network.size)
    except messages.BAD_INPUT as error:
        return _Outcome([], messages.cause_of(error))


def _frames(content: Content) -> int:
    return content.count("T") if isinstance(content, Stack) else 1


def _fail(job: object, path: str, cause: str) -> None:
    messages.say(f"error: {job}: {cause.removeprefix(f'{path}: ')}")


def _jobs(args: Namespace) -> tuple[list[_Job], int, float]:
    """Also the number of files that could not be opened, and the most bytes that a job has."""
    jobs, failed, largest = [], 0, 0.0
    for path in args.files:
        times: list[int | None] = [None]
        interval = np.nan
        size = (
            os.path.getsize(path)
            if os.path.isfile(path)
            else np.inf
            if os.path.exists(path) or path == "-"
            else 0
        )
        if args.time == "each":
            try:
                content, _ = _read(path, inputs.request_of(args, Needs()))
                if _frames(content) == 1 and len(args.files) == 1:
                    raise UsageError(
                        "--time applies to an image with several times, but this one has no time axis"
                    )
            except messages.BAD_INPUT as error:
                _fail(path, path, messages.cause_of(error))
                failed += 1
                continue
            times = list(range(_frames(content)))
            interval = content.interval if isinstance(content, Stack) else np.nan
        largest = max(largest, size / len(times))
        for time in times:
            table, picture, marks = (
                output.named(name, path, args.time if time is None else time)
                for name in (args.output, args.plot, args.map)
            )
            table = table if output.is_pattern(args.output) else None
            jobs.append(_Job(path, time, float(f"{(time or 0) * interval:.12g}"), table, picture, marks))
    return jobs, failed, largest


def _check(args: Namespace) -> None:
    filaments.check(args)
    if args.mask == "-" or ("-" in args.files and len(args.files) > 1):
        raise UsageError("standard input can be read once, so it cannot be part of a batch")
    if "{time}" in f"{args.output}{args.plot}{args.map}" and args.time in (None, "all"):
        raise UsageError("{time} in a name needs --time each, or --time N")
    exported = output.writer(args.output).ndims is not None
    for flag, name in (("-o", args.output if exported else None), ("--plot", args.plot), ("--map", args.map)):
        if name is not None and not output.is_pattern(name):
            holder = "{time}" if args.time == "each" else "{name}"
            raise UsageError(f"{flag} {name} holds one result; put {holder} in its name, for a file each")


def _table(args: Namespace, done: list[tuple[_Job, Columns]]) -> bytes:
    tables, timed = [], any(np.isfinite(job.seconds) for job, _ in done)
    for job, columns in done:
        named: dict[str, object] = {"file": job.path} if len(args.files) > 1 else {}
        named |= {} if job.time is None else {"time": job.time}
        named |= {"seconds": job.seconds} if timed else {}
        # A coordinate keeps its name, as it does beside our other columns.
        taken = {name for name, _ in columns}
        tables.append(
            [
                *(
                    ("filament_" * (name in taken) + name, np.full(len(columns[0][1]), value))
                    for name, value in named.items()
                ),
                *columns,
            ]
        )
    return delimited.encode_all(tables, "\t" if suffix(args.output) == ".tsv" else ",")


@contextlib.contextmanager
def _ended_by_sigterm() -> Iterator[None]:
    def end(*_: object) -> None:
        raise Terminated

    with contextlib.ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():  # only it may handle signals
            stack.callback(signal.signal, signal.SIGTERM, signal.signal(signal.SIGTERM, end))
        yield


def _beside(path: str | None) -> str | None:
    """A name for part of a table, which takes the place of no file."""
    if path is None or not os.path.isfile(path):
        return path
    stem, ending = os.path.splitext(path)
    names = (f"{stem}.part{number}{ending}" for number in itertools.count(1))
    return next(name for name in names if not os.path.lexists(name))


@_ended_by_sigterm()
def run(args: Namespace) -> int:
    """Returns the exit status. What was finished is written, whatever happens to the rest."""
    _check(args)
    gathered: dict[int, Columns] = {}
    stopped = True
    try:
        jobs, failed, largest = _jobs(args)
        tables = [job.table for job in jobs] if output.is_pattern(args.output) else [args.output]
        output.check(
            args.files,
            filaments.other_inputs(args),
            tables,
            [job.picture for job in jobs],
            [job.map for job in jobs],
        )
        threads = runtime.thread_count(args.threads) or _core.default_threads()
        shared = len(jobs) >= _FEWEST_SHARED and largest <= _LARGEST_SHARED
        processes = min(threads, len(jobs), _core.default_threads()) if shared else 1
        one_unit = len(args.files) > 1 and not output.is_pattern(args.output)
        unit = _first_unit(args, jobs) if one_unit else None
        own = {"files": [], "threads": threads // processes, "one_unit": one_unit, "unit": unit}
        work = functools.partial(_work, Namespace(**vars(args) | own))
        said, finished, curves = set(), 0, 0
        with (
            runtime.progress_bar(None, "files") as bar,
            contextlib.closing(workers.outcomes(work, jobs, processes)) as outcomes,
        ):
            for count, (index, outcome) in enumerate(outcomes, 1):
                job = jobs[index]
                outcome = outcome or _Outcome([], "its process died, perhaps for lack of memory")
                try:
                    if outcome.error is not None:
                        raise UsageError(outcome.error)
                    if outcome.columns is not None:
                        gathered[index] = outcome.columns
                    output.write(outcome.contents or {})
                    finished, curves = finished + 1, curves + outcome.curves
                except UsageError as error:
                    _fail(job, job.path, str(error))
                    failed += 1
                for line in outcome.said:
                    # A note that files share is said for the first, and a warning for each.
                    if (key := (line, job.path * line.startswith("warning"))) not in said:
                        said.add(key)
                        messages.say(f"{job.path}: {line}")
                bar(count, len(jobs))
        stopped = False
    finally:
        _read.last = None
        if gathered:
            path = _beside(args.output) if stopped else args.output
            output.write({path: _table(args, [(jobs[index], gathered[index]) for index in sorted(gathered)])})
            if stopped:
                messages.say(
                    f"stopped after {len(gathered):,} of {len(jobs):,}; "
                    f"their rows are in {path or 'the output'}"
                )
    searched = counted(finished, "frame" if args.time == "each" else "file")
    messages.say(f"{searched}: filaments: {curves:,}" + f"; failed: {failed:,}" * bool(failed))
    return 2 if failed else 0
