"""A small study: one key of a beam runs through a range, and each case is loaded to collapse."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import tomli_w

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.text import reading_only_under
from vierendeel.cases.reading.units import number_and_unit
from vierendeel.cases.schema.settings import TO_COLLAPSE
from vierendeel.cases.studies.variation import substance, varied
from vierendeel.fe.records.summary import Summary
from vierendeel.results.compare.parameters import plain_unit, units_of
from vierendeel.workbench.sources import Source

MOST_CASES = 25
Json = dict[str, Any]


def _values(key: str, low: str, high: str, cases: str) -> tuple[list[float], str]:
    """Return evenly spaced values, and their unit."""
    if not (cases.isdecimal() and 2 <= int(cases) <= MOST_CASES):
        raise InputError([("cases", f"must be a whole number from 2 to {MOST_CASES}; a study file takes more")])
    unit = units_of([{key: low}, {key: high}]).get(key)
    try:
        ends = [number_and_unit(unit.of(end) if unit else end)[0] for end in (low, high)]
    except ValueError as error:
        raise InputError([(key, str(error))]) from None
    return [float(f"{value:.5g}") for value in np.linspace(ends[0], ends[1], int(cases))], unit.name if unit else ""


@dataclass(frozen=True)
class SmallStudy:
    """`beams` are by the value of the key. `shown` is what the page is told before any of them is solved."""

    beams: dict[float, Beam]
    shown: Json

    @classmethod
    def of(cls, source: Source, model: str, asked: Mapping[str, Any]) -> "SmallStudy":
        key = str(asked["key"]).strip()
        numbers, unit = _values(key, str(asked["low"]), str(asked["high"]), str(asked["cases"]).strip())
        values = [f"{number} {unit}" if unit else number for number in numbers]
        base = source.beam.replace({**TO_COLLAPSE, "test": None}).to_dict()  # the cases are not the tested beam
        beams = {}
        refused = []
        for number, value in zip(numbers, values):
            try:
                with reading_only_under(source.folder.root):
                    beams[number] = varied(base, {key: value})
            except InputError as error:
                refused.append({"x": number, "note": str(error)})
        if len(set(map(substance, beams.values()))) < min(len(beams), 2) or not beams:
            no_effect = f"{key} has no effect on this beam over that range"
            raise InputError(str(refused[0]["note"]) if refused else no_effect)
        up = "Load factor at collapse" if source.beam.analysis.find == "load" else "Critical temperature, °C"
        across = ", ".join(filter(None, (key, unit or plain_unit(key))))
        file = tomli_w.dumps({"model": model, "vary": {key: values}, "base": base})
        return cls(beams, {"axes": [across, up], "cases": refused, "values": numbers, "file": file})


def case_of(beam: Beam, messages: Iterable[Json]) -> Json:
    """Return the point of one case, from what the solver has said of it."""
    found: Json = {}
    for message in messages:
        if "fe" in message:
            fe = Summary.from_dict(message["fe"])
            failed_checks = "".join(f"The {check} check failed. " for check in fe.failed_checks)
            found = {"fe": fe.critical_temperature_C or fe.collapse_factor, "mechanism": fe.mechanism}
            found["note"] = failed_checks if fe.finished else fe.reason
        elif "end" in message and beam.analysis.find == "load":
            found["rules"] = {name: [own["load_factor"], own["in_range"]] for name, own in message["end"].items()}
    return found
