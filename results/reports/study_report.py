"""The files of a comparison: one HTML report to explore, a table and the figures."""

from pathlib import Path
from typing import Any

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.files import beam_toml
from vierendeel.cases.geometry import side_view
from vierendeel.results.compare.columns import CRITERION, OF_METHODS, method_cells
from vierendeel.results.compare.features import proportions
from vierendeel.results.compare.pairing import reference_name
from vierendeel.results.compare.parameters import as_numbers
from vierendeel.results.compare.rows import LAST_COLUMNS, Row, table_columns
from vierendeel.results.compare.scores import Scores, Stored
from vierendeel.results.pictures.frames import View
from vierendeel.results.pictures.image_files import image
from vierendeel.results.pictures.study_graphs import figures
from vierendeel.results.pictures.style import COLOURS, figure_bytes, stamped
from vierendeel.results.reports import tables
from vierendeel.results.reports.html import plotly_source, render
from vierendeel.results.solved import Solved
from vierendeel.results.store import result_file
from vierendeel.results.store.shipped import fe_against_tests
from vierendeel.results.store.writing import make_folder, unused, write, write_csv

LISTED = 10  # worst cases in the table
MOST_EXPLORED = 3000  # a larger study is thinned evenly on the page


def _picture(study: Stored, row: Row) -> bytes:
    if study.archive and (path := study.archive.fields_file(row.key)).exists():
        return image(Solved(result_file.read(path)[0]), View(zoom=True))
    from vierendeel.fe.analysis import analyse

    return image(Solved(analyse(row.beam, study.model)), View(zoom=True))


def _sketch(beam: Beam) -> dict[str, Any]:
    """What the page needs to draw a beam. Equal openings share one outline."""
    outlines: dict[str, list[int]] = {}
    for hole in beam.holes:
        points = np.round(np.array(hole.outline[:: 3 if len(hole.outline) > 60 else 1]) - (hole.x, 0)).astype(int)
        outlines.setdefault(" ".join(map(str, points.ravel())), []).append(round(hole.x))
    depth, slab = beam.depth, beam.slab
    boxes = [[*beam.faces(plate), *side_view.faces(beam, plate.x).values()] for plate in beam.plates] + [
        list(box) for hole in beam.holes for box in hole.flats
    ]
    slabs = [[*piece, depth + slab.deck_depth, depth + slab.depth] for piece in beam.slab_pieces] if slab else []
    loads = [load.extent(beam.ends) for load in beam.loads]
    return {
        "ends": beam.ends,
        "span": beam.span,
        "depth": depth,
        "steel": " ".join(f"{x:.0f} {y:.0f}" for x, y in side_view.silhouette(beam)),
        "holes": outlines,
        "plates": boxes,
        "slabs": slabs,
        "loads": loads,
    }


def _explored(row: Row, methods: list[str]) -> dict[str, Any]:
    beam, fe, pairs = row.beam, row.fe, {name: row.pairs[name] for name in methods if name in row.pairs}
    own = proportions(beam, fe.opening) if fe.opening is not None else {}
    numbers = {
        key: value for key, value in as_numbers(row.parameters, row.units).items() if isinstance(value, int | float)
    }
    return {
        "name": row.name,
        "family": row.group or "all",
        "shape": beam.holes[fe.opening or 0].shape if beam.holes else "none",
        "mechanism": fe.mechanism,
        "x": fe.mechanism_x_mm,
        "outcome": " ".join(tables.outcome(beam, fe)),
        "numbers": {key: float(f"{value:.4g}") for key, value in (own | numbers).items()},
        "pairs": {
            name: [round(p.ratio, 4), round(p.fe or 0, 2), p.standing, p.governs, p.note]
            for name, p in pairs.items()
            if p.ratio
        },
        "sketch": _sketch(beam),
        "file": beam_toml(beam),
    }


def write_report(scores: Scores, out: Path, overwrite: bool, pictures: int) -> Path:
    study, about, drawn = scores.study, scores.to_dict(), figures(scores)
    page, table = (unused(out / name, overwrite) for name in ("report.html", "comparison.csv"))
    files = [
        (unused(out / "figures" / f"{each.name}.{kind}", overwrite), each) for each in drawn for kind in ("svg", "pdf")
    ]
    make_folder(out)
    columns = table_columns((row.parameters, row.measured) for row in study.rows)
    columns += [f"{name} {key}" for name in scores.methods for key in OF_METHODS]
    columns += [*LAST_COLUMNS, *CRITERION, *dict.fromkeys(name for row in study.rows for name in row.columns)]
    write_csv(table, (row.cells() | method_cells(row) | {"criterion": study.criterion} for row in study.rows), columns)
    for each in drawn:
        stamped(each.figure, study.has_drafts)
    for path, each in files:
        write(path, figure_bytes(each.figure, path.suffix[1:]))

    methods = [name for name, found in scores.methods.items() if found.all_ratios.count]
    first = next((found.method for found in scores.methods.values() if found.scored.count), None)
    ranked = (
        sorted(study.pairs(first.id), key=lambda found: found[1].ratio or 0, reverse=first.gives_resistance)
        if first
        else []
    )
    worst = [
        {"Case": row.name, "Method": tables.number(found.value, ".4g"), "FE": tables.number(found.fe, ".4g")}
        | {"Method/FE": tables.number(found.ratio, ".3f"), "Failure mode": str(row.fe.mechanism)}
        for row, found in ranked[:LISTED]
    ]
    breakdowns = {
        name: [
            {"By": key, "Level": level} | tables.score_cells(spread)
            for key, levels in (
                {"group": found["by_group"], "mechanism": found["by_mechanism"]} | found["by_parameter"]
            ).items()
            for level, spread in levels.items()
        ]
        for name, found in about["methods"].items()
    }
    solved = [row for row in study.rows if row.fe.finished]
    content = render(
        "study.html",
        about=about,
        tables=tables,
        tests=fe_against_tests(study.model),
        input_cov=scores.scatter.input_cov,
        data={
            "methods": methods,
            "references": {name: reference_name(scores.methods[name].method, study.criterion) for name in methods},
            "colours": COLOURS,
            "cases": [_explored(row, methods) for row in solved[:: 1 + len(solved) // MOST_EXPLORED]],
        },
        plotly=plotly_source(),
        figures=[(each, figure_bytes(each.figure, "png", 110)) for each in drawn],
        breakdowns=breakdowns,
        first=first,
        worst=worst,
        pictures=[(row.name, _picture(study, row)) for row, _ in ranked[: max(pictures, 0)]],
    )
    return write(page, content)
