"""Running a study: what is missing is solved in parallel, and each case is stored as soon as it ends."""

import os
import time
from array import array
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from functools import cached_property, partial
from importlib import metadata
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from filelock import FileLock, Timeout

from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.cases.studies.case import Case
from vierendeel.cases.studies.study import Study
from vierendeel.fe.records.solution import SOLVER_VERSION
from vierendeel.fe.records.summary import Summary
from vierendeel.own_columns import Columns, refuse_taken_names, warnings_on, work_out
from vierendeel.results.compare.rows import record, rows_of, write_summary
from vierendeel.results.store.study_folder import Archive, case_key
from vierendeel.results.store.writing import PARTIAL, make_folder
from vierendeel.worker import ANALYSIS, Answer, WorkerPool, failure, release, solve_checked

Submit = Callable[..., Future[Answer]]
WAIT_FOR_WORKERS = 20.0  # seconds


@dataclass(frozen=True)
class Options:
    """How cases are run. `progress` is told how many are done, and how many there are to solve."""

    jobs: int | None = None
    scheduler: str | None = None
    fields: bool = False
    time_limit: float = 1800.0
    retry_failed: bool = False
    progress: Callable[[int, int], None] | None = None

    def __post_init__(self) -> None:
        problems = [("jobs", "must be 1 or more")] * (self.jobs is not None and self.jobs < 1)
        problems += [("time_limit", "must be a positive number of seconds")] * (not 0 < self.time_limit < 1e6)
        if problems:
            raise InputError(problems)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _local(jobs: int) -> Iterator[tuple[Submit, Callable[[], int]]]:
    workers = WorkerPool()
    threads = ThreadPoolExecutor(jobs)
    try:
        yield lambda *case: threads.submit(workers.solve, *case), lambda: jobs
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        workers.close()


@contextmanager
def _remote(address: str) -> Iterator[tuple[Submit, Callable[[], int]]]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            [("scheduler", 'needs Dask: install vierendeel with its extra, pip install ".[dask]"')]
        ) from None
    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError([("scheduler", f"no Dask scheduler answers at {address} ({error})")]) from None
    last_seen = time.monotonic()

    def workers() -> int:
        nonlocal last_seen
        if count := sum(client.nthreads().values()):
            last_seen = time.monotonic()
        elif time.monotonic() - last_seen > WAIT_FOR_WORKERS:
            cause = f"has had no workers for {WAIT_FOR_WORKERS:g} s; start some with `dask worker {address}`"
            raise AnalysisError(f"the Dask scheduler {cause}. Finished cases are kept")
        return count or 1

    with client:
        _check_workers(client)
        yield partial(client.get_executor(pure=False).submit, solve_checked, release()), workers


def _check_workers(client: Any) -> None:
    """A worker with another release, or none, may be unable even to read a task."""

    def installed() -> str:  # sent by value, so it needs nothing of ours there
        import importlib

        try:
            return str(importlib.import_module("vierendeel.worker").release())
        except (ImportError, AttributeError):
            return "in an earlier release, or not at all"

    if others := set(client.run(installed).values()) - {release()}:
        raise AnalysisError(
            f"a Dask worker has vierendeel {others.pop()}, and this is {release()}; install the same on all"
        )


@contextmanager
def sole_use(folder: Path) -> Iterator[None]:
    """Lock a folder, and clear it of the files that a killed process left half written."""
    try:
        lock = FileLock(folder / "study.lock").acquire(timeout=0)
    except Timeout:
        raise InputError([("out", f"another study is running in {folder}")]) from None
    except OSError as error:
        raise AnalysisError(f"cannot write in {folder}: {error.strerror}") from None
    with lock:
        for pattern in ("", "cases/", "fields/"):
            for leftover in folder.glob(f"{pattern}{PARTIAL}-*"):
                leftover.unlink()
        yield


def _wanted(archive: Archive, key: str, options: Options) -> bool:
    if (stored := archive.get(key)) is None:
        return True
    if (fe := Summary.from_dict(stored["fe"])).finished:
        return options.fields and not archive.fields_file(key).exists()
    return options.retry_failed or options.time_limit > (fe.time_limit or options.time_limit)


class Workers:
    """Local processes or a Dask cluster. They start at the first case, and are kept until the block is left."""

    def __init__(self, options: Options) -> None:
        self._options = options
        self._stack = ExitStack()

    def __enter__(self) -> "Workers":
        return self

    def __exit__(self, *_: object) -> None:
        self._stack.close()

    @cached_property
    def _started(self) -> tuple[Submit, Callable[[], int]]:
        options = self._options
        pool = _remote(options.scheduler) if options.scheduler else _local(options.jobs or cores())
        return self._stack.enter_context(pool)

    @property
    def count(self) -> int:
        return self._started[1]()

    def answers(self, todo: Iterator[Case], model: str, job: str = ANALYSIS) -> Iterator[tuple[Case, Answer]]:
        """Answers as they come. Few cases are handed out ahead, so that memory does not grow with their number."""
        options = self._options
        submit, _ = self._started
        running = dict[Future[Answer], Case]()
        while True:
            for case in islice(todo, max(2 * self.count - len(running), 0)):
                running[submit(case.beam.to_dict(), model, options.fields, options.time_limit, job)] = case
            if not running:
                return
            for future in wait(running, timeout=1, return_when=FIRST_COMPLETED).done:
                error = future.exception() if not future.cancelled() else ConnectionError("the scheduler was lost")
                if error and type(error).__name__ != "KilledWorker":
                    raise AnalysisError(f"the workers cannot run cases ({error}). Finished cases are kept") from None
                yield running.pop(future), failure("crashed", "it killed its Dask worker") if error else future.result()


def _describe(study: Study, archive: Archive, options: Options) -> np.ndarray:
    """List the cases in the folder, and return the numbers of those to solve. Equal beams are solved once."""
    numbers, keys = array("i"), array("q")

    def entries() -> Iterator[dict[str, Any]]:
        for number, case in enumerate(study.cases):
            if _wanted(archive, key := case_key(case.beam, study.model), options):
                numbers.append(number)
                keys.append(int(key[:15], 16))
            entry = {"key": key, "name": case.name, "group": case.group, "parameters": dict(case.parameters)}
            yield entry | ({"measured": dict(case.measured)} if case.measured else {})

    about = {"name": study.name, "model": study.model, "solver_version": SOLVER_VERSION, "skipped": study.skipped}
    archive.describe(about | {"question": study.question, "plot": study.plot}, entries())
    return np.sort(np.asarray(numbers)[np.unique(keys, return_index=True)[1]])


@dataclass(frozen=True)
class Counts:
    """`total` is `solved` now, plus `reused`, plus `failed` now or before.

    `column_failures` lists the cases on which the function of a user's column went wrong.
    """

    total: int
    solved: int
    reused: int
    failed: int
    failures: Sequence[Mapping[str, str]]
    skipped: Sequence[Mapping[str, Any]]
    warnings: Sequence[str]
    column_failures: Sequence[Mapping[str, str]] = ()


def run_study(study: Study, out: str | os.PathLike[str], options: Options, columns: Columns | None = None) -> Counts:
    """Solve what is missing. The user's `columns` are read from each case's fields, which are then stored too."""
    if columns:
        refuse_taken_names(columns, study.cases)
        options = replace(options, fields=True)
    archive, solved = Archive(make_folder(out)), 0
    with sole_use(archive.folder), Workers(options) as workers:
        if archive.index.exists():
            archive.about()
        elif (archive.folder / "summary.csv").exists():
            raise InputError(
                [("out", f"{archive.folder} holds a summary.csv that no study wrote; choose another folder")]
            )
        todo, report = _describe(study, archive, options), options.progress or (lambda done, total: None)
        report(0, len(todo))
        answers = workers.answers((study.cases[int(number)] for number in todo), study.model) if len(todo) else ()
        for done, (case, (stored, fields)) in enumerate(answers, start=1):
            fe = Summary.from_dict(stored)
            archive.put(case_key(case.beam, study.model), record(case.beam, fe, metadata.version("vierendeel")), fields)
            solved += fe.finished
            report(done, len(todo))
        column_failures = work_out(columns, archive) if columns else []
        warnings = [*study.warnings, *warnings_on(columns or {}, archive)]
        write_summary(archive)
        failures = [
            {"name": row.name, "reason": row.fe.reason} for row in rows_of(archive, False) if not row.fe.finished
        ]
    total = len(study.cases)
    reused = total - solved - len(failures)
    return Counts(total, solved, reused, len(failures), failures, study.skipped, warnings, column_failures)
