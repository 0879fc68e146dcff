"""The analyses of a workbench: runs, their buckling modes, and small studies. They are kept in memory."""

import base64
import shlex
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
import tomli_w

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.cases.reading.text import reading_only_under
from vierendeel.cases.reading.units import number_and_unit
from vierendeel.cases.schema.settings import TO_COLLAPSE
from vierendeel.cases.studies.variation import substance, varied
from vierendeel.fe.records.summary import Summary
from vierendeel.results.compare.parameters import plain_unit, units_of
from vierendeel.results.display import Display
from vierendeel.results.reports import tables, verdict
from vierendeel.results.result import Result
from vierendeel.results.store import result_file
from vierendeel.workbench.job_queue import ENDED, Job, JobQueue
from vierendeel.workbench.preview import signature

MOST_KEPT, MOST_PINNED, MOST_CASES = 8, 6, 25


@dataclass
class Solving(Job):
    """`stored` is its result file."""

    stored: bytes = b""
    result: Result | None = None
    pinned: bool = False

    def keep(self, content: str) -> Result:
        self.stored = base64.b64decode(content)
        self.result = Result(*result_file.from_bytes(self.stored))
        return self.result


def _axis(beam: Beam) -> tuple[str, str, float]:
    """What a load curve rises by: its key in a step, its title, and what it is multiplied by."""
    if beam.analysis.find != "load":
        return "temperature", "Temperature, °C", 1.0
    if beam.combinations or not all(load.transverse for load in beam.growing_loads) or not statics.total_load(beam):
        return "load_factor", "Load factor", 1.0
    show = Display(beam.units)
    return "load_factor", f"Total load, {show.unit('N')}", abs(statics.total_load(beam)) / show.size("N")


def _of_answer(beam: Beam, fe: Summary) -> dict[str, Any]:
    found = {"lines": tables.outcome(beam, fe), "warnings": list(fe.warnings), "failed_checks": fe.failed_checks}
    return found | {"finished": fe.finished, "load_factor": fe.load_factor, "mechanism": fe.mechanism}


def _of_result(result: Result, file: Beam) -> dict[str, Any]:
    from vierendeel.results.pictures.graphs import marked_steps

    beam, path, document, (key, _, size) = result.beam, result.path, result.to_dict(), _axis(file)
    show, test = Display(beam.units), document["test"]
    moved = np.maximum(np.abs(path.deflection), np.abs(path.sway)) / show.size("mm")
    warnings = verdict.messages(document)
    if test:
        warnings += test["notes"]
    return {
        "curve": {"x": moved.tolist(), "y": (size * getattr(path, key)).tolist(), "stop": result.step()},
        "marks": marked_steps(result.summary),
        "methods": tables.method_rows(document["methods"], show, result.summary),
        "warnings": list(dict.fromkeys(warnings)),
        "rule_sets": tables.code_rows(document, show),
        "combinations": verdict.combination_rows(document, show),
        "test": tables.line_on_test(test, show) if test else "",
        "cut": {"ends": beam.ends, "x": result.summary.mechanism_x_mm or beam.span / 2},
    }


def _values(key: str, low: str, high: str, cases: str) -> tuple[list[float], str]:
    """Evenly spaced, with their unit."""
    if not (cases.isdecimal() and 2 <= int(cases) <= MOST_CASES):
        raise InputError([("cases", f"must be a whole number from 2 to {MOST_CASES}; a study file takes more")])
    unit = units_of([{key: low}, {key: high}]).get(key)
    try:
        ends = [number_and_unit(unit.of(end) if unit else end)[0] for end in (low, high)]
    except ValueError as error:
        raise InputError([(key, str(error))]) from None
    return [float(f"{value:.5g}") for value in np.linspace(ends[0], ends[1], int(cases))], unit.name if unit else ""


class Jobs:
    def __init__(self, folder: Path) -> None:
        self._folder, self._numbers = folder, count(1)
        self._runs = JobQueue(folder)
        self._studies = JobQueue(folder)
        self._kept: dict[int, Solving] = {}
        self._runs.warm()

    def _new(self, **shown: Any) -> Solving:
        number, spare = next(self._numbers), [key for key, job in self._kept.items() if not job.pinned]
        for key in spare[:-MOST_KEPT]:
            if self._kept[key].status in ENDED:
                del self._kept[key]
        self._kept[number] = Solving(shown={"id": number} | shown)
        return self._kept[number]

    def get(self, number: int) -> Solving:
        if number not in self._kept:
            raise InputError("that analysis is no longer kept; pin those that you want to come back to")
        return self._kept[number]

    def pin(self, number: int, pinned: bool) -> None:
        if pinned and sum(job.pinned for job in self._kept.values()) >= MOST_PINNED:
            raise InputError(f"at most {MOST_PINNED} runs can be pinned")
        self.get(number).pinned = pinned

    def cancel(self, number: int) -> None:
        for queue in (self._runs, self._studies):
            queue.cancel(self.get(number))

    def close(self) -> None:
        self._runs.close()
        self._studies.close()

    def run(self, beam: Beam, model: str, file: str) -> Solving:
        (key, title, size), show = _axis(beam), Display(beam.units)
        command = shlex.join(["vierendeel", "run", file, *(["--model", model] if model != "shell" else [])])
        axes = [f"Greatest movement, {show.unit('mm')}", title]
        job = self._new(name=beam.name, signature=signature(beam), model=model, command=command, axes=axes, steps=[])

        def work() -> None:
            for message in self._runs.ask(job, {"kind": "run", "beam": beam.to_dict(), "model": model}):
                if step := message.get("step"):
                    job.shown["steps"].append((step["movement"] / show.size("mm"), size * step[key]))
                elif "fe" in message:
                    job.shown |= _of_answer(Beam(**message["beam"]), Summary.from_dict(message["fe"]))
                elif "end" in message:
                    job.shown |= _of_result(job.keep(message["end"]), beam)
                else:
                    raise AnalysisError(message["error"])

        self._runs.start(job, work)
        return job

    def modes(self, beam: Beam) -> Solving:
        job = self._new()

        def work() -> None:
            for message in self._runs.ask(job, {"kind": "modes", "beam": beam.to_dict()}):
                if "error" in message:
                    raise AnalysisError(message["error"])
                job.keep(message["end"])

        self._runs.start(job, work)
        return job

    def _case(self, job: Job, beam: Beam, model: str) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for message in self._studies.ask(job, {"kind": "case", "beam": beam.to_dict(), "model": model}):
            if "fe" in message:
                fe = Summary.from_dict(message["fe"])
                found = {"fe": fe.critical_temperature_C or fe.collapse_factor, "mechanism": fe.mechanism}
                found["note"] = fe.reason if not fe.finished else "".join(f"failed {c}. " for c in fe.failed_checks)
            elif "end" in message and beam.analysis.find == "load":
                found["rules"] = {name: [own["load_factor"], own["in_range"]] for name, own in message["end"].items()}
            elif "error" in message:
                found = {"note": message["error"]}
        return found

    def study(self, beam: Beam, model: str, asked: Mapping[str, Any]) -> Solving:
        """FE to collapse beside the rule sets, as one key runs through a range."""
        key = str(asked["key"]).strip()
        numbers, unit = _values(key, str(asked["low"]), str(asked["high"]), str(asked["cases"]).strip())
        values = [f"{number} {unit}" if unit else number for number in numbers]
        base, beams, refused = beam.replace(TO_COLLAPSE).to_dict(), {}, []
        for number, value in zip(numbers, values):
            try:
                with reading_only_under(self._folder):
                    beams[number] = varied(base, {key: value})
            except InputError as error:
                refused.append({"x": number, "note": str(error)})
        if len(set(map(substance, beams.values()))) < min(len(beams), 2) or not beams:
            raise InputError(
                str(refused[0]["note"]) if refused else f"{key} has no effect on this beam over that range"
            )
        study = {"model": model, "vary": {key: values}, "base": base}
        up = "Load factor at collapse" if beam.analysis.find == "load" else "Critical temperature, °C"
        axes = [", ".join(filter(None, (key, unit or plain_unit(key)))), up]
        job = self._new(signature=signature(beam), model=model, axes=axes, cases=refused, values=numbers)
        job.shown["file"] = tomli_w.dumps(study)

        def work() -> None:
            for number, own in beams.items():
                try:
                    found = self._case(job, own, model)
                except AnalysisError as error:
                    found = {"note": str(error)}
                if job.status in ENDED:
                    return
                job.shown["cases"].append({"x": number} | found)

        self._studies.start(job, work)
        return job
