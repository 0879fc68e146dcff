"""Running a study: what is missing is solved in parallel, and each case is stored as soon as it ends."""

import os
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.cases.studies.study import Case, Study
from vierendeel.results.store.study_folder import Archive, Record, case_key, finished, make_record
from vierendeel.results.store.writing import PARTIAL, make_folder
from vierendeel.worker import Answer, Crew, failure, solve_remotely

Submit = Callable[..., Future[Answer]]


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
    crew, threads = Crew(), ThreadPoolExecutor(jobs)
    try:
        yield lambda *case: threads.submit(crew.solve, *case), lambda: jobs
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        crew.close()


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
    with client:
        yield (
            partial(client.get_executor(pure=False).submit, solve_remotely),
            lambda: sum(client.nthreads().values()) or 1,
        )


@contextmanager
def _sole_use(folder: Path) -> Iterator[None]:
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


def _wanted(archive: Archive, key: str, record: Record | None, options: Options) -> bool:
    if record is None:
        return True
    if finished(record):
        return options.fields and not archive.fields_file(key).exists()
    return options.retry_failed or options.time_limit > record["fe"].get("time_limit", options.time_limit)


def _solve(todo: dict[str, Case], model: str, options: Options) -> Iterator[tuple[str, Answer]]:
    """Answers as they come. Few cases are handed out ahead, so that memory does not grow with their number."""
    waiting, running = iter(todo), dict[Future[Answer], str]()
    with _remote(options.scheduler) if options.scheduler else _local(options.jobs or cores()) as (submit, workers):
        while True:
            for key in islice(waiting, max(2 * workers() - len(running), 0)):
                running[submit(todo[key].beam.to_dict(), model, options.fields, options.time_limit)] = key
            if not running:
                return
            for future in wait(running, timeout=1, return_when=FIRST_COMPLETED).done:
                error = future.exception() if not future.cancelled() else ConnectionError("the scheduler was lost")
                if error and type(error).__name__ != "KilledWorker":
                    raise AnalysisError(f"the workers cannot run cases ({error}). Finished cases are kept") from None
                yield running.pop(future), failure("crashed", "it killed its Dask worker") if error else future.result()


def run_study(study: Study, out: str | os.PathLike[str], options: Options) -> dict[str, Any]:
    """Counts of cases: `total` is `solved` now, plus `reused`, plus `failed` now or before."""
    archive = Archive(make_folder(out))
    keys = [case_key(case.beam, study.model) for case in study.cases]
    with _sole_use(archive.folder):
        if (archive.folder / "study.json").exists():
            archive.description()
        elif (archive.folder / "summary.csv").exists():
            raise InputError(
                [("out", f"{archive.folder} holds a summary.csv that no study wrote; choose another folder")]
            )
        archive.describe(study, keys)
        todo, failures = {}, {}
        for key, case in zip(keys, study.cases):
            if _wanted(archive, key, record := archive.get(key), options):
                todo[key] = case
            elif record and not finished(record):
                failures[key] = record["fe"]["reason"]
        report = options.progress or (lambda done, total: None)
        report(0, len(todo))
        for done, (key, (fe, fields)) in enumerate(_solve(todo, study.model, options) if todo else (), start=1):
            record = make_record(todo[key].beam, fe)
            archive.put(key, record, fields)
            if not finished(record):
                failures[key] = fe["reason"]
            report(done, len(todo))
        archive.write_summary()
    counts = Counter(key in failures for key in keys)
    solved = len(todo.keys() - failures.keys())
    return {
        "total": len(keys),
        "solved": solved,
        "reused": counts[False] - solved,
        "failed": counts[True],
        "failures": [
            {"name": case.name, "reason": failures[key]} for key, case in zip(keys, study.cases) if key in failures
        ],
        "skipped": study.skipped,
    }
