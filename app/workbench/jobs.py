"""The analyses of a workbench: runs, their buckling modes, small studies and maps.

This is the only list of them: the page draws what it is told here. Each is stored as it starts and as it ends.
"""

import base64
import shlex
import threading
import time
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.cases.reading.limits import MAX_RESULT_BYTES
from vierendeel.cases.reading.text import read_bytes, reading_only_under
from vierendeel.fe.records.summary import Summary
from vierendeel.results.display import Display
from vierendeel.results.reports.answer import provisional_line
from vierendeel.results.result import RESULT_FILE, Result
from vierendeel.results.store import result_file
from vierendeel.results.store.writing import write
from vierendeel.workbench import answers, form, zone
from vierendeel.workbench.job_queue import ENDED, Job, JobQueue
from vierendeel.workbench.small_study import SmallStudy, case_of
from vierendeel.workbench.sources import Source, signature
from vierendeel.workbench.storage import Storage

Json = dict[str, Any]
BEAM_ARCHIVE = "beam.zip"
MOST_PINNED = 6
MOST_KEPT = {"run": 30, "modes": 30, "study": 5, "map": 10, "unfinished": 5}  # of each kind, besides the pinned
OPEN_RESULTS = 4  # that are held in memory
IN_THE_LIST = ("id", "kind", "number", "pinned", "name", "beam_file", "model", "identity", "zone", "of_run", "error")


class Jobs:
    """Each kind has a queue and a solver of its own. So a new job cancels only the last one of its own kind."""

    def __init__(self, storage: Storage, queue_of: Callable[[], JobQueue]) -> None:
        self._storage = storage
        self._queues = {kind: queue_of() for kind in ("run", "modes", "study", "map")}
        self._lock = threading.RLock()
        self._kept: dict[int, Job] = {}
        self._opened = lru_cache(OPEN_RESULTS)(self._open)
        for number, record in storage.jobs():
            status = record.pop("status", None)
            if record.get("kind") in self._queues:
                self._kept[number] = Job(status if status in ENDED else "cancelled", record | {"id": number})
        self._queues["run"].warm()

    def close(self) -> None:
        for queue in self._queues.values():
            queue.close()

    def get(self, number: int) -> Job:
        if number not in self._kept:
            raise InputError("that analysis is no longer kept; pin those that you want to come back to")
        return self._kept[number]

    def listed(self) -> list[Json]:
        """List every job in brief, from the oldest."""
        with self._lock:
            jobs = list(self._kept.values())
        return [{"status": job.status} | {key: job.shown.get(key) for key in IN_THE_LIST} for job in jobs]

    def stored(self, number: int, name: str) -> bytes:
        """Return one of the files of a job."""
        folder = self._storage.job_folder(self.get(number).shown["id"])
        if not (folder / name).is_file():
            raise InputError("that analysis has no result")
        with reading_only_under(folder.parent):
            return read_bytes(folder / name, MAX_RESULT_BYTES)

    def _open(self, number: int, started: float) -> Result:
        """`started` tells a job from an earlier one that had its number."""
        return Result(*result_file.from_bytes(self.stored(number, RESULT_FILE)))

    def result(self, number: int) -> Result:
        return self._opened(number, self.get(number).shown["started"])

    def pin(self, number: int, pinned: bool) -> None:
        with self._lock:
            job = self.get(number)
            others = sum(bool(each.shown.get("pinned")) for each in self._kept.values() if each is not job)
            if pinned and others >= MOST_PINNED:
                raise InputError(f"at most {MOST_PINNED} runs can be pinned")
            job.shown["pinned"] = pinned
            self._store(job)

    def cancel(self, number: int) -> None:
        job = self.get(number)
        self._queues[job.shown["kind"]].cancel(job)

    def _store(self, job: Job) -> None:
        with self._lock:
            if self._kept.get(job.shown["id"]) is job:
                self._storage.put_job(job.shown["id"], job.shown | {"status": job.status})

    def _forget_the_oldest(self) -> None:
        """Finished runs make room only for other finished runs."""
        groups: dict[str, list[int]] = {}
        for number, job in self._kept.items():
            if job.status in ENDED and not job.shown.get("pinned"):
                groups.setdefault(job.shown["kind"] if job.status == "done" else "unfinished", []).append(number)
        for group, numbers in groups.items():
            for number in numbers[: -MOST_KEPT[group]]:
                del self._kept[number]
                self._storage.delete_job(number)

    def _start(self, kind: str, shown: Json, work: Callable[[Job], None], source: Source | None = None) -> Job:
        with self._lock:
            number = self._storage.new_job()
            earlier = [job.shown.get("number", 0) for job in self._kept.values() if job.shown["kind"] == kind]
            own = {"id": number, "kind": kind, "number": max(earlier, default=0) + 1, "started": time.time()}
            job = Job(shown=own | shown | (_origin(source) if source else {}))
            if source and kind == "run":
                write(self._storage.job_folder(number) / BEAM_ARCHIVE, source.archive())
            self._kept[number] = job
            self._store(job)
            self._forget_the_oldest()
            self._queues[kind].start(job, partial(work, job), partial(self._store, job))
        return job

    def _keep_result(self, job: Job, content: str) -> Result:
        write(self._storage.job_folder(job.shown["id"]) / RESULT_FILE, base64.b64decode(content))
        return self.result(job.shown["id"])

    def run(self, source: Source, model: str) -> Job:
        beam = source.beam
        key, axes = answers.axes_of(beam)
        length = Display(beam.units).size("mm")
        command = ["vierendeel", "run", source.name, *(["--model", model] if model != "shell" else [])]

        def work(job: Job) -> None:
            for message in self._queues["run"].ask(job, {"kind": "run", "beam": beam.to_dict(), "model": model}):
                if step := message.get("step"):
                    job.shown["steps"].append((step["movement"] / length, step[key]))
                elif "provisional" in message:
                    job.shown["provisional"].append(provisional_line(message["provisional"]))
                elif "fe" in message:
                    job.shown |= answers.of_analysis(Beam(**message["beam"]), Summary.from_dict(message["fe"]))
                else:
                    job.shown |= answers.of_run(self._keep_result(job, message["end"]))

        shown: Json = {"model": model, "command": shlex.join(command), "axes": axes, "steps": [], "provisional": []}
        shown["levels"] = {"Applied load": 1.0} if key == "load_factor" else {}
        return self._start("run", shown, work, source)

    def modes(self, of_run: int) -> Job:
        beam = self.result(of_run).beam.replace({"test": None})

        def work(job: Job) -> None:
            for message in self._queues["modes"].ask(job, {"kind": "modes", "beam": beam.to_dict()}):
                self._keep_result(job, message["end"])

        return self._start("modes", {"of_run": of_run}, work)

    def study(self, source: Source, model: str, asked: Mapping[str, Any]) -> Job:
        study = SmallStudy.of(source, model, asked)

        def work(job: Job) -> None:
            for value, beam in study.beams.items():
                request = {"kind": "case", "beam": beam.to_dict(), "model": model}
                try:
                    found = case_of(beam, self._queues["study"].ask(job, request))
                except AnalysisError as error:
                    found = {"note": str(error)}
                if job.status in ENDED:
                    return
                job.shown["cases"].append({"x": value} | found)

        return self._start("study", study.shown | {"model": model}, work, source)

    def map(self, source: Source, model: str, asked: Mapping[str, Any]) -> Job:
        keys = zone.keys_of(source)
        if int(asked["opening"]) not in keys:
            raise InputError([("opening", "a map moves a single opening, and not one of a row or of a cut")])
        request = {"kind": "map", "beam": source.beam.to_dict(), "model": model}
        request |= {"grid": zone.request_for(source.beam, asked), "out": str(self._storage.folder("maps"))}

        def work(job: Job) -> None:
            for message in self._queues["map"].ask(job, request):
                job.shown |= zone.shown(message["end"]) if "end" in message else message

        return self._start("map", {"model": model, "zone": keys[int(asked["opening"])]}, work, source)


def _origin(source: Source) -> Json:
    """Return what a job was made from, by which the page knows its beam, and can bring that back."""
    return {
        "identity": source.identity,
        "signature": signature(source.beam),
        "name": source.beam.name,
        "beam_file": source.file,
        "text": source.text,
        "contents": form.contents(source.tables),
        "data_files": source.data_files,
    }
