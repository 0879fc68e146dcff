"""The workbench's queue of jobs. Its solver is a child process, so a job can be cancelled, and a crash costs one."""

import threading
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.worker import SolverProcess

SOLVER = "vierendeel.workbench.solving"
ENDED = ("done", "cancelled", "failed")


class Refusal(AnalysisError):
    """The solver has said why it gives no answer, and is ready for the next request."""


@dataclass
class Job:
    """`status` is "starting", "running" or one of ENDED. `shown` is all that the page is told of it."""

    status: str = "starting"
    shown: dict[str, Any] = field(default_factory=dict)


class JobQueue:
    """Runs one job at a time on one `SolverProcess`. A new job cancels the last."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._thread = ThreadPoolExecutor(1)
        self._lock = threading.Lock()
        self._process: SolverProcess | None = None
        self._job: Job | None = None
        self._is_closed = False

    def warm(self) -> SolverProcess:
        """The solver's process, started anew if none lives. Starting takes seconds, so it is done ahead of a job."""
        with self._lock:
            if self._is_closed:
                raise AnalysisError("the workbench was stopped")
            if self._process and self._process.exit_status is not None:
                self._process.close()
                self._process = None
            if not self._process:
                self._process = SolverProcess(SOLVER)
            return self._process

    def ask(self, job: Job, request: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
        """The solver's messages, up to that with an "end". There are none for a job that has ended."""
        process = self.warm()
        process.wait_until_ready()
        with self._lock:
            if job.status in ENDED:
                return
            job.status = "running"
        for message in process.ask({**request, "folder": str(self._folder)}):
            if "error" in message:
                raise Refusal(message["error"])
            yield message
            if "end" in message:
                return
        raise AnalysisError(f"the solver stopped with exit status {process.exit_status}. The beam is as you left it")

    def start(self, job: Job, work: Callable[[], None], on_end: Callable[[], None]) -> None:
        """Cancel the last job, and do `work` for this one on the queue's thread."""
        if self._job:
            self.cancel(self._job)
        self._job = job
        self._thread.submit(self._run, job, work, on_end)

    def _run(self, job: Job, work: Callable[[], None], on_end: Callable[[], None]) -> None:
        cause = None
        try:
            work()
        except Exception as error:  # whatever it is, the page must hear of it
            is_ours = isinstance(error, AnalysisError | InputError)
            cause = str(error) if is_ours else f"{type(error).__name__}: {error}"
            if self._process and not isinstance(error, Refusal):
                self._process.close()  # it may have more to say
        with self._lock:
            if self._is_closed and cause:
                job.status = "cancelled"
            if job.status not in ENDED:  # the solver of a cancelled job was killed, which is no error
                job.shown |= {"error": cause} if cause else {}
                job.status = "failed" if cause else "done"
        on_end()
        with suppress(AnalysisError):
            self.warm()

    def cancel(self, job: Job) -> None:
        """End a job. A process that is still starting, or compiling, is left to finish that."""
        with self._lock:
            if job is self._job and job.status not in ENDED:
                if job.status == "running" and self._process:
                    self._process.kill()
                job.status = "cancelled"

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
            if self._process:
                self._process.kill()
        self._thread.shutdown(cancel_futures=True)
        if self._process:
            self._process.close()
