"""Solving cases in child processes, so that a hang or a crash costs one case and not the study.

Each calling thread keeps one child. That serves a local thread pool and Dask workers alike, which multiprocessing
pools do not: they cannot start inside a Dask worker, and need a __main__ guard in the user's script. A child ends as
soon as its parent's pipe closes, so even a killed study leaves none behind.
"""

import base64
import gc
import json
import os
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from importlib import import_module, metadata
from typing import Any, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.fe.records.solution import SOLVER_VERSION
from vierendeel.fe.records.summary import Summary

Answer = tuple[dict[str, Any], bytes | None]  # the "fe" summary as JSON, and the HDF5 file if it was asked for
Tell = Callable[[Any], None]
# What a worker can be asked. The last two are answered under their own name, in place of the summary, unless they fail.
ANALYSIS, FINDINGS, SCREENING = "analysis", "findings", "screening"
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


def failure(status: str, reason: str, time_limit: float | None = None) -> Answer:
    return Summary(status, reason, time_limit=time_limit).to_dict(), None


class SolverProcess:
    """A child process that runs a module which calls `serve`. It starts at once, and answers one request at a time.

    Any thread may `kill` it, which ends the answer that another thread is reading.
    """

    def __init__(self, module: str) -> None:
        self._child = subprocess.Popen(
            [sys.executable, "-P", "-m", module],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            env=os.environ | _ONE_THREAD,
            start_new_session=True,
        )
        self._is_ready = False

    @property
    def exit_status(self) -> int | None:
        """The status with which the process ended, or None while it lives."""
        return self._child.poll()

    def wait_until_ready(self) -> None:
        """Return when the child has loaded and compiled the solver, or has died."""
        assert self._child.stdout
        if not self._is_ready:
            with suppress(OSError, ValueError):
                self._is_ready = bool(self._child.stdout.readline())

    def ask(self, request: Any) -> Iterator[Any]:
        """Send a request, and yield the child's messages. The caller knows which is the last, and stops there.

        The messages run out only if the child has died, and it is then closed.
        """
        assert self._child.stdin and self._child.stdout
        self.wait_until_ready()
        with suppress(OSError, ValueError):  # a broken pipe, or one that another thread has closed
            print(json.dumps(request), file=self._child.stdin, flush=True)
            for line in self._child.stdout:
                if not line.endswith("\n"):
                    break
                yield json.loads(line)
        self.close()

    def kill(self) -> None:
        self._child.kill()

    def close(self) -> None:
        """Kill the process, wait for it to end, and release its pipes."""
        self.kill()
        self._child.wait()
        for pipe in filter(None, (self._child.stdin, self._child.stdout)):
            with suppress(OSError):
                pipe.close()


class Reply(NamedTuple):
    """The child's `message`, which is None if it has `timed_out`, or else died with `exit_status`."""

    message: Any
    timed_out: bool
    exit_status: int | None


class WorkerPool:
    """One `SolverProcess` for each thread that asks. One that has died is replaced at the next request."""

    def __init__(self, module: str = "vierendeel.worker") -> None:
        self._module = module
        self._processes: dict[int, SolverProcess] = {}
        self._lock = threading.Lock()
        self._is_closed = False

    def _own_process(self) -> SolverProcess:
        thread = threading.get_ident()
        with self._lock:
            if self._is_closed:
                raise AnalysisError("the study was stopped")
            if thread not in self._processes or self._processes[thread].exit_status is not None:
                self._processes[thread] = SolverProcess(self._module)
            return self._processes[thread]

    def ask(self, request: Any, time_limit: float) -> Reply:
        """Send a request that has one message for its answer, and wait for that up to `time_limit` seconds."""
        process = self._own_process()
        process.wait_until_ready()  # starting and compiling do not count against a case's time
        timed_out = threading.Event()

        def stop() -> None:
            timed_out.set()
            process.kill()

        timer = threading.Timer(time_limit, stop)
        timer.daemon = True
        timer.start()
        message = next(process.ask(request), None)
        timer.cancel()
        if timed_out.is_set():
            process.close()
        return Reply(message, timed_out.is_set(), process.exit_status)

    def solve(self, beam: dict[str, Any], model: str, fields: bool, time_limit: float, job: str = ANALYSIS) -> Answer:
        """Solve one case within `time_limit` seconds. A crash or a lack of time is an answer too."""
        message, timed_out, exit_status = self.ask([beam, model, fields, job], time_limit)
        if message is not None:
            summary, content = message
            return summary, content and base64.b64decode(content)
        if timed_out:
            return failure("timed_out", f"passed its time limit of {time_limit:g} s", time_limit)
        return failure("crashed", f"its worker died with exit status {exit_status}")

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
            for process in self._processes.values():
                process.close()


_REMOTE_POOL = WorkerPool()


def release() -> str:
    """What a Dask worker must share with its client."""
    return f"{metadata.version('vierendeel')} with solver {SOLVER_VERSION}"


def solve_checked(
    expected: str, beam: dict[str, Any], model: str, fields: bool, time_limit: float, job: str = ANALYSIS
) -> Answer:
    """The task that Dask workers run. One may join at any time, so each task checks its release."""
    if release() != expected:
        raise AnalysisError(f"a worker runs vierendeel {release()}, and this is {expected}; install the same on all")
    return _REMOTE_POOL.solve(beam, model, fields, time_limit, job)


def _answer(beam: dict[str, Any], model: str, fields: bool, job: str = ANALYSIS) -> list[Any]:
    from vierendeel import loadings
    from vierendeel.fe.analysis import analyse

    try:
        if job == FINDINGS:
            found = loadings.findings_of(Beam(**beam), model)
            return [{job: {name: each.to_dict() for name, each in found.items()}}, None]
        if job == SCREENING:
            return [{job: loadings.screened_utilisation(Beam(**beam), model)}, None]
        solution = analyse(Beam(**beam), model, fields)
        if not fields:
            return [solution.summary.to_dict(), None]
        from vierendeel.results.result import Result

        return [solution.summary.to_dict(), base64.b64encode(Result(solution).to_bytes()).decode()]
    except (InputError, AnalysisError) as error:
        return list(failure("error", str(error)))
    except Exception as error:  # recorded, so that the study goes on
        return list(failure("error", f"{type(error).__name__}: {error}"))


def serve(answer: Callable[[Any, Tell], None]) -> None:
    """Each request is a line of JSON, and so is everything that `answer` tells."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    answers, requests = os.fdopen(os.dup(1), "w"), queue.SimpleQueue[str]()
    os.dup2(2, 1)  # whatever a library prints must not mix with the answers
    # On Windows a pending read of standard input blocks the loading of libraries, so the pipe is moved off it.
    pipe = os.fdopen(os.dup(0))
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)

    def listen() -> None:
        for line in pipe:
            requests.put(line)
        os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    from vierendeel.fe.core.warmup import warm_up

    import_module("vierendeel.fe.analysis")
    warm_up()
    gc.freeze()  # what has been imported is never garbage
    with suppress(BrokenPipeError):
        print("ready", file=answers, flush=True)
        while True:
            answer(json.loads(requests.get()), lambda message: print(json.dumps(message), file=answers, flush=True))
    os._exit(0)


if __name__ == "__main__":
    serve(lambda request, tell: tell(_answer(*request)))
