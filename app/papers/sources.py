"""Where a paper's analyses come from: the results that are shipped, or a new solution of the same beams."""

import gzip
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.studies.case import Case
from vierendeel.cases.studies.study import Study, load_study
from vierendeel.fe.records.solution import Solution
from vierendeel.papers.items import AT_FAILURE, Item
from vierendeel.results.result import GAUGE_READINGS
from vierendeel.results.solved import Solved
from vierendeel.results.store import result_file
from vierendeel.results.store.shipped import DATA
from vierendeel.results.store.study_folder import Archive, case_key
from vierendeel.results.store.writing import file_stem
from vierendeel.runner import Options, run_study

if TYPE_CHECKING:
    from vierendeel.papers.workshop import Workshop

SHIPPED_STRESS = np.float16  # three digits, which is more than a contour plot shows


@dataclass(frozen=True)
class Paper:
    """What a paper needs solved, and what is made of that.

    `studies` are built-in ones, with their `columns`. The load paths of the `runs` are needed, and the fields at the
    answer of those that are named in `with_fields`.
    """

    name: str
    citation: str
    studies: Sequence[str]
    runs: Callable[[], Sequence[Beam]]
    items: Callable[["Workshop"], Iterator[Item]]
    with_fields: Sequence[str] = ()
    columns: Mapping[str, Callable[..., Any]] = field(default_factory=dict)
    assumptions: Sequence[str] = ()


def _path_alone(solution: Solution) -> bytes:
    readings = {name: values.tolist() for name, values in Solved(solution).gauges.items()}
    return result_file.to_bytes(replace(solution, fields=None, modes=None), {GAUGE_READINGS: readings})


def _answer_alone(solution: Solution) -> bytes:
    solved = Solved(solution)
    step, path, mesh = [solved.step()], solved.path, solved.fields
    by_step = {each.name: getattr(path, each.name)[step] for each in fields(path) if each.name != "stud_x"}
    arrays = {name: getattr(mesh, name)[step] for name in ("displacements", "element_forces", "link_forces")}
    arrays["values"] = mesh.values[step].astype(SHIPPED_STRESS).astype(np.float32)
    summary = replace(solved.summary, stop_step=0, failure_step=None, net_failure_step=None, events=())
    kept = replace(mesh, strains=mesh.strains[:0], **arrays)
    return result_file.to_bytes(Solution(solution.beam, summary, replace(path, **by_step), kept), {})


def solved_runs(paper: Paper, folder: Path, options: Options) -> tuple[dict[str, bytes], list[str]]:
    """Solve a paper's runs, and return the content of each result file by its name, and the runs that failed."""
    beams = paper.runs()
    if not beams:
        return {}, []
    study = Study(paper.name, [Case(beam.name, beam) for beam in beams])
    counts = run_study(study, folder, replace(options, fields=True))
    files = {}
    for beam in beams:
        solution, _ = result_file.read(Archive(folder).fields_file(case_key(beam, study.model)))
        solution = replace(solution, beam=beam)
        files[file_stem(beam.name)] = _path_alone(solution)
        if beam.name in paper.with_fields:
            files[file_stem(beam.name) + AT_FAILURE] = _answer_alone(solution)
    return files, [f"{each['name']}: {each['reason']}" for each in counts.failures]


def solve_studies(paper: Paper, folder: Path, options: Options) -> list[str]:
    """Solve each of a paper's studies into a folder of its name, and return the cases that failed."""
    failures = []
    for name in paper.studies:
        counts = run_study(load_study(name), folder / name, options, paper.columns)
        failures += [
            f"{name}, {each['name']}: {each['reason']}" for each in (*counts.failures, *counts.column_failures)
        ]
    return failures


def shipped_name(stem: str) -> str:
    return f"run-{stem}.h5.gz"


def shipped_runs(paper: Paper) -> dict[str, bytes]:
    stems = [file_stem(beam.name) for beam in paper.runs()] + [
        file_stem(name) + AT_FAILURE for name in paper.with_fields
    ]
    return {stem: gzip.decompress((DATA / shipped_name(stem)).read_bytes()) for stem in stems}
