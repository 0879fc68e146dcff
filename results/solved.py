"""A solution with the ways of reading it. Pictures, reports and exports need no more than this."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import Shares
from vierendeel.cases.mechanics import statics
from vierendeel.cases.reading.errors import InputError
from vierendeel.fe.records.quantities import element_values
from vierendeel.fe.records.section_forces import cut_of_fields
from vierendeel.fe.records.solution import Fields, LoadPath, Modes, Solution
from vierendeel.fe.records.summary import Summary
from vierendeel.results.along_span import along, stations
from vierendeel.results.gauges import readings
from vierendeel.results.store import result_file


class Solved:
    """Arrays are in N, mm and MPa."""

    def __init__(self, solution: Solution) -> None:
        self._solution = solution

    @property
    def beam(self) -> Beam:
        return self._solution.beam

    @property
    def summary(self) -> Summary:
        """The figures of the analysis, as attributes."""
        if not isinstance(self._solution.summary, Summary):
            raise InputError("this result holds buckling modes only; `run` gives a load path")
        return self._solution.summary

    @property
    def path(self) -> LoadPath:
        """Load factor, shear, deflections and stud forces at every step."""
        if self._solution.path is None:
            raise InputError("this result holds buckling modes only; `run` gives a load path")
        return self._solution.path

    @property
    def fields(self) -> Fields:
        """The mesh and its raw arrays at every step."""
        if self._solution.fields is None:
            raise InputError("this result holds no stress fields; `run` stores them")
        return self._solution.fields

    @property
    def modes(self) -> Modes | None:
        """Those of `buckle`, or those found for the imperfection."""
        return self._solution.modes

    @property
    def has_path(self) -> bool:
        return self._solution.path is not None

    @property
    def has_fields(self) -> bool:
        return self._solution.fields is not None

    @property
    def total_load(self) -> np.ndarray:
        """By step, the sum of the loads that grow: what the jacks of a test would read."""
        return self.path.load_factor * statics.total_load(self.beam)

    @cached_property
    def gauges(self) -> dict[str, np.ndarray]:
        """By name, and then by step: in mm, plain strain or radians. Each is zero once the held loads are on."""
        return readings(self.beam, self.path, self.fields, str(self.summary.model)) if self.beam.gauges else {}

    def step(self, step: int | None = None) -> int:
        """A checked step number. The default is that of the answer: the criterion or collapse.

        The path may go on beyond it. Only a run that has no answer defaults to its last step.
        """
        count = len(self.path.load_factor)
        if step is None:
            return count - 1 if self.summary.stop_step is None else self.summary.stop_step
        if not -count <= step < count:
            raise InputError([("step", f"the result has steps 0 to {count - 1}, not {step}")])
        return step % count

    def field(self, name: str = "von_mises", step: int | None = None, level: str = "envelope") -> np.ndarray:
        """One value for each element, at the shell's bottom, middle or top, or the most severe of the three."""
        return element_values(self.fields.values[self.step(step)], name, level)

    def cut(self, x: float, step: int | None = None) -> dict[str, Any]:
        """N, V and M in slab, top tee and bottom tee at x, with their total and statics."""
        step, path = self.step(step), self.path
        shares, redundants = Shares(*path.shares[step].tolist()), path.redundants[step] if path.redundants.size else ()
        stud_shear = path.stud_shear[step] if path.stud_shear.size else None
        return cut_of_fields(self.beam, self.fields, step, shares, redundants, x, stud_shear)

    def along(self, step: int | None = None, x: Sequence[float] | None = None) -> dict[str, np.ndarray]:
        """N, V and M of the slab and the tees, with slip and uplift, as named columns against `x_mm`.

        By default the beam is cut through each element, at the ends of each opening, and beside each point load.
        """
        step = self.step(step)
        places = stations(self.beam, self.fields) if x is None else np.atleast_1d(np.asarray(x, dtype=float))
        return along(self.beam, self.path, step, lambda place: self.cut(place, step), places)

    def table(self) -> dict[str, np.ndarray]:
        """The load path as named columns, ready for `pandas.DataFrame`."""
        path = self.path
        columns = {"load_factor": path.load_factor, "shear_kN": path.shear / 1e3, "deflection_mm": path.deflection}
        if np.ptp(path.temperature):
            columns["temperature_C"] = path.temperature
        if stage := self.summary.early_stage:
            columns |= {"stage_share": self.progress_in(stage)} if stage in Shares._fields else {}
        columns |= {"sway_mm": path.sway} if path.sway.any() else {}
        for i in range(path.delta.shape[1]):
            columns |= {f"delta_{i}_mm": path.delta[:, i], f"net_delta_{i}_mm": path.net_delta[:, i]}
        if self.beam.gauges:
            columns["total_load_kN"] = self.total_load / 1e3
            columns |= {gauge.column: self.gauges[gauge.name] for gauge in self.beam.gauges}
        return columns

    def progress_in(self, stage: str) -> np.ndarray:
        """By step, the share of a stage's change of load that has been made."""
        shares = self.path.shares[:, Shares._fields.index(stage)]
        return 1 - shares if stage == "construction" else shares

    def to_bytes(self) -> bytes:
        """The content of a result file."""
        return result_file.to_bytes(self._solution, {})
