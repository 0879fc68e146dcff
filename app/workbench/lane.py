"""A solver in a process of its own, so that it can be cancelled, and its crash costs one job."""

import json
import threading
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from subprocess import Popen
from typing import Any

from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.worker import end_child, start_child

SOLVER = "vierendeel.workbench.solving"
ENDED = ("done", "cancelled", "failed")


@dataclass
class Job:
    """`status` is "starting", "running" or one of ENDED. `shown` is all that the page is told of it."""

    status: str = "starting"
    shown: dict[str, Any] = field(default_factory=dict)


class Lane:
    """One job at a time. A new one cancels the last."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._thread, self._lock = folder, ThreadPoolExecutor(1), threading.Lock()
        self._child: Popen[str] | None = None
        self._job: Job | None = None
        self._is_ready = self._is_closed = False

    def warm(self) -> Popen[str]:
        """Starting takes seconds, so it is done ahead."""
        with self._lock:
            if self._is_closed:
                raise AnalysisError("the workbench was stopped")
            if self._child and self._child.poll() is not None:
                end_child(self._child)
                self._child = None
            if not self._child:
                self._child, self._is_ready = start_child(SOLVER), False
            return self._child

    def ask(self, job: Job, request: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
        """The child's messages, up to that with an "end" or an "error"."""
        child = self.warm()
        assert child.stdin and child.stdout
        with suppress(OSError, ValueError):
            self._is_ready = self._is_ready or bool(child.stdout.readline())
            with self._lock:
                if job.status in ENDED:
                    return
                job.status = "running"
            print(json.dumps({**request, "folder": str(self._folder)}), file=child.stdin, flush=True)
            for message in map(json.loads, child.stdout):
                yield message
                if message.keys() & {"end", "error"}:
                    return
        end_child(child)
        raise AnalysisError(f"the solver stopped with exit status {child.returncode}. The beam is as you left it")

    def start(self, job: Job, work: Callable[[], None]) -> None:
        def guarded() -> None:
            status = "done"
            try:
                work()
            except Exception as error:  # whatever it is, the page must hear of it
                is_ours = isinstance(error, AnalysisError | InputError)
                status, job.shown["error"] = "failed", str(error) if is_ours else f"{type(error).__name__}: {error}"
                if self._child:
                    end_child(self._child)  # it may have more to say
            with self._lock:
                job.status = job.status if job.status in ENDED else status
            with suppress(AnalysisError):
                self.warm()

        if self._job:
            self.cancel(self._job)
        self._job = job
        self._thread.submit(guarded)

    def cancel(self, job: Job) -> None:
        """A child that is still starting, or compiling, is left to finish that."""
        with self._lock:
            if job is self._job and job.status not in ENDED:
                if job.status == "running" and self._child:
                    self._child.kill()
                job.status = "cancelled"

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
            if self._child:
                self._child.kill()
        self._thread.shutdown(cancel_futures=True)
        if self._child:
            end_child(self._child)
