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
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module, metadata
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.fe.records.solution import SOLVER_VERSION
from vierendeel.fe.records.summary import Summary

Answer = tuple[dict[str, Any], bytes | None]  # the "fe" summary as JSON, and the HDF5 file if it was asked for
Tell = Callable[[Any], None]
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


def failure(status: str, reason: str, time_limit: float | None = None) -> Answer:
    return Summary(status, reason, time_limit=time_limit).to_dict(), None


def start_child(module: str) -> subprocess.Popen[str]:
    """One whose module calls `serve`. Its first line says that it is ready."""
    pipes: dict[str, Any] = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    command = [sys.executable, "-P", "-m", module]
    return subprocess.Popen(command, env=os.environ | _ONE_THREAD, start_new_session=True, **pipes)


class Crew:
    """The children of any number of threads."""

    def __init__(self) -> None:
        self._children: dict[int, subprocess.Popen[str]] = {}
        self._lock, self._closed = threading.Lock(), False

    def _child(self) -> subprocess.Popen[str]:
        thread = threading.get_ident()
        with self._lock:
            if self._closed:
                raise AnalysisError("the study was stopped")
            if (child := self._children.get(thread)) and child.poll() is None:
                return child
            child = self._children[thread] = start_child(__name__)
        assert child.stdout
        child.stdout.readline()  # starting and compiling do not count against a case's time
        return child

    def solve(self, beam: dict[str, Any], model: str, fields: bool, time_limit: float) -> Answer:
        child, late, line = self._child(), threading.Event(), ""
        assert child.stdin and child.stdout

        def stop() -> None:
            late.set()
            child.kill()

        timer = threading.Timer(time_limit, stop)
        timer.daemon = True
        timer.start()
        with suppress(OSError, ValueError):
            print(json.dumps([beam, model, fields]), file=child.stdin, flush=True)
            line = child.stdout.readline()
        timer.cancel()
        if late.is_set() or not line.endswith("\n"):
            end_child(child)
        if line.endswith("\n"):
            summary, content = json.loads(line)
            return summary, content and base64.b64decode(content)
        if late.is_set():
            return failure("timed_out", f"passed its time limit of {time_limit:g} s", time_limit)
        return failure("crashed", f"its worker died with exit status {child.returncode}")

    def close(self) -> None:
        with self._lock:
            self._closed = True
            for child in self._children.values():
                end_child(child)


def end_child(child: subprocess.Popen[str]) -> None:
    child.kill()
    child.wait()
    for pipe in filter(None, (child.stdin, child.stdout)):
        with suppress(OSError):
            pipe.close()


_REMOTE_CREW = Crew()


def release() -> str:
    """What a Dask worker must share with its client."""
    return f"{metadata.version('vierendeel')} with solver {SOLVER_VERSION}"


def solve_checked(expected: str, beam: dict[str, Any], model: str, fields: bool, time_limit: float) -> Answer:
    """The task that Dask workers run. One may join at any time, so each task checks its release."""
    if release() != expected:
        raise AnalysisError(f"a worker runs vierendeel {release()}, and this is {expected}; install the same on all")
    return _REMOTE_CREW.solve(beam, model, fields, time_limit)


def _answer(beam: dict[str, Any], model: str, fields: bool) -> list[Any]:
    from vierendeel.fe.analysis import analyse

    try:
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
