"""One analysed beam, as users hold it."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.files import with_gauges
from vierendeel.cases.mechanics import statics
from vierendeel.cases.reading.text import user_path
from vierendeel.cases.schema.combinations import named
from vierendeel.fe.records.notices import NOTE, OF_COLLAPSE, Notice
from vierendeel.fe.records.solution import Solution
from vierendeel.fe.records.summary import Summary
from vierendeel.methods.method import MethodResult
from vierendeel.methods.registry import as_check, check_all, code_methods
from vierendeel.results.against_test import against_test
from vierendeel.results.assumptions import values_used
from vierendeel.results.checked import Checked
from vierendeel.results.combined import margin_by_fe, of_all
from vierendeel.results.compare.pairing import pair
from vierendeel.results.design.by_analysis import Design
from vierendeel.results.design.verdict import of_loading as verdict_of
from vierendeel.results.design.welds import with_fe_forces
from vierendeel.results.document import complete_run
from vierendeel.results.exports.paper_tables import write_tables
from vierendeel.results.gauges import doubts
from vierendeel.results.logged import Logged, read_test
from vierendeel.results.pictures.look import Look
from vierendeel.results.reports.for_paper import gauge_table, model_table
from vierendeel.results.reports.paragraph import paragraph
from vierendeel.results.solved import Solved
from vierendeel.results.store import result_file
from vierendeel.results.store.writing import PathLike, unused, write

if TYPE_CHECKING:
    import pyvista

RESULT_FILE = "result.h5"
GAUGE_READINGS = "gauge_readings"  # in the document of a result that was stored without its fields


class Result(Solved):
    """What `run`, `buckle` and `load_result` return. Arrays are in N, mm and MPa; keys name their units."""

    def __init__(
        self,
        solution: Solution,
        document: dict[str, Any] | None = None,
        logged: Logged | None = None,
        design: Design | None = None,
        kind: str | None = None,
    ) -> None:
        """`kind` is that of the combination that was solved."""
        super().__init__(solution)
        self._stored = document
        self._logged = logged
        self._design = design
        self._kind = kind

    @cached_property
    def _document(self) -> dict[str, Any]:
        """The hand methods are worked out when they are first asked for."""
        document = _document(self._solution, self._design, self._kind) if self._stored is None else self._stored
        if isinstance(self._solution.summary, Summary):
            document = complete_run(document)
        if self.beam.gauges and self.has_fields:
            warnings = dict.fromkeys([*document.get("warnings", ()), *doubts(self.beam, self.fields)])
            document = document | {"warnings": list(warnings)}
        return document | {"test": against_test(self, self._logged)} if self._logged else document

    @cached_property
    def gauges(self) -> dict[str, np.ndarray]:
        """By name, and then by step: in mm, plain strain or radians. Each is zero once the held loads are on."""
        stored = (self._stored or {}).get(GAUGE_READINGS, {})
        if self.has_fields or any(gauge.name not in stored for gauge in self.beam.gauges):
            return super().gauges
        return {name: np.array(values) for name, values in stored.items()}

    @cached_property
    def fe(self) -> dict[str, Any]:
        """The analysis in figures: status, failure shear, collapse, mechanism, warnings and cost."""
        return self._solution.summary.to_dict()

    @property
    def verdict(self) -> dict[str, Any] | None:
        """Pass or fail, with the utilisation and what governs. A result of an earlier release has none."""
        return self._document.get("verdict")

    @property
    def design(self) -> dict[str, Any] | None:
        """The design resistance from FE, if `factors.fe` names a safety format."""
        return self._document.get("design")

    @property
    def service(self) -> dict[str, Any] | None:
        """The deflections, the slip and the natural frequency under the loads of the file."""
        return self._document.get("service")

    @property
    def methods(self) -> dict[str, dict[str, Any]]:
        """Each paper's method that applies, with its comparison under "against_fe"."""
        return self._document.get("methods", {})

    @property
    def codes(self) -> dict[str, dict[str, Any]]:
        """Each rule set, with its comparison under "against_fe"."""
        return self._document.get("codes", {})

    @property
    def test(self) -> dict[str, Any] | None:
        """FE over the beam's `[test]`: the ratios of peak, stiffness and deflection, and each gauge's curve."""
        return self._document.get("test")

    def with_gauges(
        self, gauges: PathLike | Sequence[Mapping[str, Any]], test: PathLike | Mapping[str, Any] | None = None
    ) -> "Result":
        """The same analysis with further gauges. One of the same name as an old one takes its place.

        `gauges` is a list, or a TOML file with `[[gauges]]` and perhaps `[test]`. `test` is a logger's file, or
        the keys of `[test]`.
        """
        beam = with_gauges(self.beam, gauges, test)
        result = Result(replace(self._solution, beam=beam), self._document, read_test(beam))
        result.table()  # refuses now what the stored arrays cannot give
        return result

    def mesh(self, step: int | None = None, level: str = "envelope") -> "pyvista.UnstructuredGrid":
        """The undeformed PyVista mesh, with every field on its cells and "displacement" on its points."""
        from vierendeel.results.pictures.scene import grid_of

        return grid_of(self, step, level)

    def picture(
        self, path: PathLike, overwrite: bool = False, others: Iterable["Result | PathLike"] = (), **view: Any
    ) -> Path:
        """Write a .png, an animated .gif, an interactive .html page, a vector .svg or .pdf, or a .pvd series.

        The options are `field`, `level`, `step`, `scale`, `mode`, `studs`, `zoom` and `smooth`. `figure` chooses the
        "elevation", the slab's "plan" or the "utilisation", or one of these graphs, over which `others` can be laid:
        "curve", "load-deflection", "shear-deflection", "gauges", "studs", "stud-curve" and "along". A figure takes
        `width` in mm, `font`, `font_size`, `xlabel`, `ylabel`, `xlim`, `ylim`, `labels` and `caption`.
        """
        from vierendeel.results.pictures.frames import View
        from vierendeel.results.pictures.image_files import write_picture

        look = Look.taken_from(view)
        listed = [others] if isinstance(others, Result | str | os.PathLike) else others
        results = [self, *(each if isinstance(each, Result) else load_result(each) for each in listed)]
        tests = [each.test if each.beam.test else None for each in results]
        return write_picture(results, tests, unused(path, overwrite), View(**view), look)

    def model_table(self, path: PathLike, overwrite: bool = False) -> Path:
        """Write the model's assumptions and answer, and the ratios to its test, as .tex or .xlsx."""
        tested = [gauge_table(self.beam.name, self.test)] if self.test else []
        return write_tables([model_table(self.beam, self.summary), *tested], path, overwrite)

    def save(self, path: PathLike, overwrite: bool = False) -> Path:
        """Write the HDF5 file."""
        return write(unused(path, overwrite), self.to_bytes())

    def to_bytes(self) -> bytes:
        return result_file.to_bytes(self._solution, self._document)

    def to_dict(self) -> dict[str, Any]:
        """The JSON document of the command line."""
        figures = {"fe": self.fe} if self._solution.path is not None else self.fe
        return {"name": self.beam.name} | figures | self._document

    def __repr__(self) -> str:
        shear = self.fe.get("failure_shear_kN")
        return f"<Result {self.beam.name}: {self.fe.get('status', 'buckling')}{f', {shear:.1f} kN' if shear else ''}>"

    def _repr_html_(self) -> str:
        from vierendeel.results.reports.pages import notebook_card

        return notebook_card(self, self._document)


def _notices(fe: Summary, design: Design | None, kind: str | None) -> list[Notice]:
    """Those of the analysis that is the answer. Beside a design, or in service, the nominal collapse is not."""
    if not design and kind != "service":
        return list(fe.notices)
    of_design = design.notices if design else []
    topics = ("criterion", *OF_COLLAPSE)
    nominal = [replace(each, level=NOTE) if each.topic in topics else each for each in fe.notices]
    labelled = [replace(each, message=f"With design values: {each.message}") for each in of_design]
    return [*labelled, *(each for each in nominal if all(each.message != own.message for own in of_design))]


def _document(solution: Solution, design: Design | None, kind: str | None) -> dict[str, Any]:
    beam, fe, document = solution.beam, solution.summary, {}
    if isinstance(fe, Summary):
        checked = Checked(beam, check_all(beam))
        document = checked.to_dict()
        for name, entry in document["methods"].items():
            entry["against_fe"] = pair(beam, fe, checked.results[name]).to_dict()
        for name, found in checked.assessments.items():
            result = MethodResult(code_methods()[name], (as_check(beam, found),))
            paired = pair(beam, fe, result)
            document["codes"][name]["against_fe"] = paired.to_dict()
            if paired.ratio:
                by_code, by_fe = (statics.load_at(beam, found.load_factor * each) for each in (1, 1 / paired.ratio))
                document["codes"][name]["total_load_over_fe"] = by_code / by_fe
        document["model_paragraph"] = paragraph(beam, fe, result_file.versions()["vierendeel"])
        document["design"] = design and design.to_dict()
        document["service"] = solution.service and solution.service.to_dict()
        document["notices"] = list(map(asdict, _notices(fe, design, kind)))
        if solution.fields and solution.path:
            document["welds"] = with_fe_forces(document["welds"], beam, solution.fields, solution.path.load_factor)
        document["verdict"] = verdict_of(beam, document | {"fe": fe.to_dict()}, checked.code, kind).to_dict()
    return document | {"values_used": values_used(beam), "versions": result_file.versions()}


def worst_of(file: Beam, results: Iterable[tuple[str, Result]]) -> Result:
    """Of the combinations of a file, with the figures of all. Only its own fields are kept.

    A service combination is the worst only where there is no other.
    """
    documents: dict[str, dict[str, Any]] = {}
    worst: tuple[str, Result] | None = None

    def margin(name: str, result: Result) -> tuple[bool, tuple[float, float]]:
        return named(file.combinations, name).kind == "service", margin_by_fe(result.summary, result.design)

    for name, result in results:
        documents[name] = result.to_dict()
        if worst is None or margin(name, result) < margin(*worst):
            worst = name, result
    assert worst
    name, result = worst
    document = of_all(file, documents, name)
    del document["fe"]
    return Result(result._solution, document | {"beam_file": file.to_dict()})


def load_result(path: PathLike) -> Result:
    """Open a result file, or the folder that holds one."""
    path = user_path(path)
    return Result(*result_file.read(path / RESULT_FILE if os.path.isdir(path) else path))
