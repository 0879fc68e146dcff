"""Regenerating one paper into a folder: its figures, its tables, one page that holds them, and files to start from."""

import inspect
import json
import os
from importlib import import_module
from pathlib import Path
from typing import Any

from vierendeel.cases.files import beam_toml
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.studies.copies import text_of_built_in
from vierendeel.fe.records.quantities import one_of
from vierendeel.papers.sources import Paper, shipped_runs, solve_studies, solved_runs
from vierendeel.papers.workshop import StudyResults, Workshop
from vierendeel.results.reports.html import render
from vierendeel.results.store.result_file import versions
from vierendeel.results.store.writing import file_stem, make_folder, write
from vierendeel.runner import Options

PAPERS = ("panedpojaman2018", "chung2005", "bartus2024", "nie2012", "saternus")
PAGE = "index.html"
WRITTEN = (PAGE, "items.json", "figures", "tables", "results", "inputs")


def paper_named(name: str) -> Paper:
    one_of("paper", name.lower(), PAPERS)
    paper: Paper = import_module(f"vierendeel.papers.{name.lower()}").PAPER
    return paper


def _write_inputs(paper: Paper, folder: Path) -> list[str]:
    """Write each study and beam as a file, and the code of any columns. Return their names."""
    texts = {f"{name}.toml": text_of_built_in(name) or "" for name in paper.studies}
    texts |= {f"{file_stem(beam.name)}.toml": beam_toml(beam) for beam in paper.runs()}
    for function in paper.columns.values():
        file = Path(inspect.getfile(function))
        texts[file.name] = file.read_text(encoding="utf-8")
    return [write(folder / name, text).name for name, text in texts.items()]


def reproduce(name: str, out: Path, overwrite: bool, solve: Options | None) -> dict[str, Any]:
    """With options to `solve` by, everything is solved into out/analyses, from which a later call resumes."""
    paper = paper_named(name)
    if not overwrite and (taken := [each for each in WRITTEN if os.path.lexists(out / each)]):
        raise InputError([("out", f"{out} already holds {taken[0]}; choose another folder, or add --overwrite")])
    folder, failed = make_folder(out), []
    if solve:
        failed = solve_studies(paper, folder / "analyses", solve)
        results, failed_runs = solved_runs(paper, folder / "analyses" / "runs", solve)
        failed += failed_runs
        studies = {own: StudyResults(folder / "analyses" / own, f"analyses/{own}") for own in paper.studies}
    else:
        results = shipped_runs(paper)
        studies = {own: StudyResults(own, own) for own in paper.studies}
    for stem, content in results.items():
        write(folder / "results" / f"{stem}.h5", content)
    items = list(paper.items(Workshop(folder, studies)))
    inputs = _write_inputs(paper, folder / "inputs")
    about = {"paper": paper, "items": items, "inputs": inputs, "failed": failed, "solved": bool(solve)}
    write(folder / PAGE, render("paper.html", **about, versions=versions(), folder=folder))
    document = {"paper": paper.name, "citation": paper.citation, "page": str(folder / PAGE), "solved": bool(solve)}
    document |= {"items": [item.to_dict() for item in items], "failed": failed}
    document["inputs"] = [str(folder / "inputs" / each) for each in inputs]
    write(folder / "items.json", json.dumps(document, indent=2))
    return document
