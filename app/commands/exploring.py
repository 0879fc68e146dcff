"""Commands that search among many beams: map and lightest."""

import argparse
from argparse import Namespace
from collections import Counter
from collections.abc import Mapping
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import Any

from vierendeel import api
from vierendeel.cases.files import load_beam
from vierendeel.cases.reading.text import user_path
from vierendeel.commands.design import add_code_options, status_of, with_options
from vierendeel.commands.terminal import (
    Add,
    Outcome,
    Table,
    add_beam,
    add_jobs,
    add_model,
    add_overwrite,
    described,
    listing,
    progress_bar,
)
from vierendeel.methods.registry import CODES
from vierendeel.results.design.verdict import Verdict
from vierendeel.results.display import Display
from vierendeel.results.reports.verdict import verdict_lines
from vierendeel.results.store.writing import file_stem

Json = Mapping[str, Any]
TITLES = {"codes": {name: {"title": title} for name, (title, _) in CODES.items()}}
LIGHTER_SHOWN = 5
JUDGED_BY = {"code": "the code", "coarse": "a coarse mesh", "fine": "the default mesh"}
WORDS = {True: "passes", False: "fails", None: "not verified"}


def add_commands(add: Add) -> None:
    mapping = add(
        "map", "map the positions and sizes at which an opening passes, by a design code and by FE", capacity_map
    )
    add_beam(mapping)
    mapping.add_argument("--opening", type=int, metavar="N", help="the index of the opening to move; the leftmost is 0")
    row = {"nargs": 3, "metavar": ("LOW", "HIGH", "COUNT")}
    for flag, words in (
        ("--x", "the positions of its centre, in mm or with a unit (default: 19 along the beam)"),
        ("--height", "its heights; its length keeps in proportion (default: 8, from 0.4 to 0.75 of the depth)"),
    ):
        mapping.add_argument(flag, help=words, **row)  # type: ignore[arg-type]
    add_model(mapping)

    searching = add("lightest", "find the case of a study that passes with the least steel", lightest)
    searching.add_argument("study", metavar="STUDY", help="a study file")
    add_model(searching, None)
    for command in (mapping, searching):
        _add_shared(command)


def _add_shared(command: argparse.ArgumentParser) -> None:
    add_code_options(command)
    command.add_argument(
        "--code",
        dest="rules",
        type=str.lower,
        choices=tuple(CODES),
        metavar="ID",
        help=f"the design code: {', '.join(CODES)}",
    )
    kept = "the output folder (default: under runs/). The same command again solves only what is missing"
    command.add_argument("--out", type=user_path, metavar="DIR", help=kept)
    add_overwrite(command)
    add_jobs(command)
    command.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler")
    command.add_argument(
        "--time-limit",
        type=float,
        default=1800.0,
        metavar="SECONDS",
        help="the longest time for one analysis (default: 1800)",
    )


def _settings(options: Namespace) -> dict[str, Any]:
    return {key: getattr(options, key) for key in ("model", "overwrite", "jobs", "scheduler", "time_limit")}


def _stopped_by(column: list[Json], height: float | None) -> str:
    """Say what rules out the next taller opening."""
    above = next((point for point in column if point["height_mm"] > (height or 0)), None)
    if above is None:
        return "nothing: this is the tallest of the map"
    verdict = above["verdict"]
    if not above["fits"]:
        return "it does not fit"
    if verdict["passed"] is False:
        digits = 2 if verdict["utilisation"] > 1.01 else 4
        return f"{verdict['governs'] or 'collapse'}, at a utilisation of {verdict['utilisation']:.{digits}f}"
    if verdict["limits_passed"]:
        return f"out of range: {verdict['limits_passed'][0].partition(' (opening')[0]}"
    return f"not verified: {(*verdict['doubts'], 'there is no utilisation')[0]}"


def _largest_rows(document: Json, show: Display) -> Table:
    columns = (list(points) for _, points in groupby(document["points"], key=lambda point: point["x_mm"]))
    unit = show.unit("mm")
    rows = []
    for largest, column in zip(document["largest"], columns):
        height = largest["height_mm"]
        sizes = (show.number(size, "mm", ".4g") for size in (height, largest["length_mm"]) if size)
        rows.append(
            {
                f"Centre, {unit}": show.number(largest["x_mm"], "mm", ".0f" if unit == "mm" else ".1f"),
                f"Height × length, {unit}": " × ".join(sizes) or "none",
                "The next height is ruled out by": _stopped_by(column, height),
            }
        )
    return rows


def capacity_map(options: Namespace) -> Outcome:
    beam = with_options(load_beam(options.beam), options)
    folder = options.out or Path("runs") / f"{file_stem(beam.name)}-map"
    with progress_bar("Analyses, of an estimated total") as report:
        where = options.opening, options.x, options.height
        found = api.capacity_map(
            beam, *where, out=folder, combination=options.combination, progress=report, **_settings(options)
        )
    document = found.to_dict()
    fitting = [point for point in document["points"] if point["fits"]]
    verdicts = Counter(point["verdict"]["passed"] for point in fitting)
    solved = Counter(point["solved"] for point in fitting)
    total = len(document["points"])
    authority = Verdict(by=found.code, basis=found.basis)
    if beam.factors.fe != "nominal":
        authority = Verdict(by="fe", basis=beam.factors.fe)
    left_out = tuple(dict.fromkeys(line for point in fitting for line in point["verdict"]["not_checked"]))
    _, *basis = verdict_lines(
        TITLES | {"verdict": authority.to_dict() | {"not_checked": left_out}}, Display(beam.units)
    )
    blocks: list[str | Table] = [
        f"{beam.name}, opening {document['opening'] + 1}: {verdicts[True]} of {total} points pass,"
        f" {verdicts[False]} fail, {verdicts[None]} are not verified, and {total - len(fitting)} do not fit.",
        *basis,
        "The largest opening that passes at each place, as confirmed on the default mesh:",
        _largest_rows(document, Display(beam.units)),
        f"Points solved on the default mesh: {solved['fine']}. On the coarse mesh alone: {solved['coarse']}."
        f" Interpolated: {solved[None]}.",
        f"Analyses that were found in the folder: {found.reused}." if found.reused else "",
        f"The table map.csv and the figures zone.png, capacity.png and ratio.png are in {folder}",
    ]
    status = status_of(bool(verdicts[True]), options)
    return Outcome(document | {"out": str(folder)}, blocks, document["warnings"], status)


def _mass(case: Json, show: Display) -> str:
    return f"{case['mass_kg'] / 0.45359237:.0f} lb" if show.unit("mm") != "mm" else f"{case['mass_kg']:.0f} kg"


def _lighter_rows(found: Json, show: Display) -> Table:
    """List the cases just below the best."""
    names = [case["name"] for case in found["cases"]]
    lighter = found["cases"][: names.index(found["best"]["name"])][-LIGHTER_SHOWN:] if found["best"] else []
    return [
        {
            "The next lighter": described(case),
            "Steel": _mass(case, show),
            "Verdict": WORDS[case["verdict"]["passed"]],
            "Utilisation": f"{case['verdict']['utilisation']:.2f}" if case["verdict"]["utilisation"] else "",
            "Governs": case["verdict"]["governs"] or ("FE" if case["judged_by"] == "coarse" else ""),
            "Judged by": JUDGED_BY[case["judged_by"]],
        }
        for case in reversed(lighter)
    ]


def lightest(options: Namespace) -> Outcome:
    folder = options.out or Path("runs") / f"{file_stem(Path(options.study).stem)}-lightest"
    with progress_bar("Cases") as report:
        changes = partial(with_options, options=options)
        found = api.lightest(options.study, folder, changes=changes, progress=report, **_settings(options))
    chosen = found["best"] or found["nearest"]
    show = Display(chosen["beam"].get("units", "si"))
    lead = "The lightest that passes is" if found["best"] else f"None of the {found['total']} cases passes. Nearest is"
    blocks: list[str | Table] = [
        f"{lead} {described(chosen)}, with {_mass(chosen, show)} of steel.",
        *verdict_lines(TITLES | {"verdict": chosen["verdict"]}, show),
        _lighter_rows(found, show),
        f"{found['tried']} of {found['total']} cases needed FE. All are listed in {folder / 'lightest.csv'}",
        f"Its beam file: {found['file']}" if found["file"] else "",
    ]
    warnings = [*found["warnings"], *listing("skipped", found["skipped"])]
    return Outcome(found | {"out": str(folder)}, blocks, warnings, status_of(bool(found["best"]), options))
