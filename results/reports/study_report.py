"""The files of a comparison: one HTML report, a table and the figures."""

from pathlib import Path
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.results.comparison import Comparison, fe_against_tests
from vierendeel.results.pictures.frames import View
from vierendeel.results.pictures.graphs import figure_bytes
from vierendeel.results.pictures.image_files import image
from vierendeel.results.pictures.study_graphs import figures
from vierendeel.results.reports.pages import render
from vierendeel.results.reports.tables import comparison_rows, number, score_cells
from vierendeel.results.result import Result, load_result
from vierendeel.results.store.study_folder import FE_COLUMNS, Record
from vierendeel.results.store.writing import csv_text, make_folder, unused, write

LISTED = 10  # worst cases in the table


def _picture(comparison: Comparison, row: Record) -> bytes:
    if comparison.archive and (path := comparison.archive.fields_file(row["key"])).exists():
        return image(load_result(path), View(zoom=True))
    from vierendeel.fe.analysis import analyse

    return image(Result(analyse(Beam(**row["beam"]), comparison.model)), View(zoom=True))


def _table(comparison: Comparison) -> str:
    keys = ("value", "fe", "ratio", "standing", "note")
    columns = [
        "name",
        "group",
        *dict.fromkeys(key for row in comparison.rows for key in row["parameters"]),
        *FE_COLUMNS,
    ]
    columns += [f"{method.id} {key}" for method in comparison.methods for key in keys]

    def flat(row: Record) -> dict[str, Any]:
        pairs = {f"{name} {key}": found.get(key) for name, found in row["pairs"].items() for key in keys}
        return dict(row["fe"]) | dict(row["parameters"]) | row | pairs

    return csv_text(map(flat, comparison.rows), columns)


def write_report(comparison: Comparison, out: Path, overwrite: bool, pictures: int) -> Path:
    page, table = (unused(out / name, overwrite) for name in ("report.html", "comparison.csv"))
    make_folder(out)
    write(table, _table(comparison))
    drawn = list(figures(comparison))
    for each in drawn:
        for kind in ("svg", "pdf"):
            write(out / "figures" / f"{each.name}.{kind}", figure_bytes(each.figure, kind))

    first = next((method for method in comparison.methods if comparison.pairs(method.id)), None)
    ranked = (
        sorted(comparison.pairs(first.id), key=lambda found: found[1]["ratio"], reverse=first.gives_resistance)
        if first
        else []
    )
    worst = [
        {"Case": row["name"], "Method": number(found["value"], ".4g"), "FE": number(found["fe"], ".4g")}
        | {"Method/FE": number(found["ratio"], ".3f"), "Mechanism": row["fe"]["mechanism"]}
        for row, found in ranked[:LISTED]
    ]
    breakdowns = {
        name: [
            {"By": key, "Level": level} | score_cells(figures)
            for key, levels in ({"group": found["by_group"]} | found["by_parameter"]).items()
            for level, figures in levels.items()
        ]
        for name, found in comparison.statistics.items()
    }
    content = render(
        "study.html",
        about=comparison.to_dict(),
        rows=comparison_rows(comparison.statistics),
        tests=fe_against_tests(comparison.model),
        input_cov=comparison.input_cov,
        figures=drawn,
        breakdowns=breakdowns,
        first=first,
        worst=worst,
        pictures=[(row["name"], _picture(comparison, row)) for row, _ in ranked[: max(pictures, 0)]],
    )
    return write(page, content)
