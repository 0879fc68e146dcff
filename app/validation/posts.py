"""The web post on its own, beside the whole beam that it is cut from."""

from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.cases.studies.built_in import web_post
from vierendeel.results.compare.rows import Row
from vierendeel.results.compare.statistics import describe
from vierendeel.validation.bench import Bench, Findings, spread_cells

LONG_ROW = 4  # cells between two stiffeners


def _cut_out(beam: Beam, restraint: str) -> Beam:
    """The post in the middle of the first row."""
    post = (beam.openings[0].count - 2) // 2
    return beam.replace({"analysis.part": "web-post", "analysis.post": post, "analysis.post_restraint": restraint})


def _shear(row: Row) -> float:
    return abs(statics.post_shear(row.beam, statics.total(row.beam, row.fe.collapse_factor or 0.0), 0))


def _slenderness(beam: Beam) -> float:
    return beam.holes[0].height / beam.section.top.web_thickness


def against_beams(bench: Bench) -> Findings:
    every = bench.solve([case.beam for case in web_post()], "shell")
    whole = [row for row in every if row.fe.mechanism == "web-post-buckling"]
    kinds = {
        "All": lambda beam: True,
        f"Rows of {LONG_ROW} cells or more": lambda beam: beam.openings[0].count >= LONG_ROW,
        "Shorter rows": lambda beam: beam.openings[0].count < LONG_ROW,
    }
    found: dict[str, Any] = {}
    table, series = [], {}
    for restraint in ("periodic", "fixed"):
        alone = bench.solve([_cut_out(row.beam, restraint) for row in whole], "shell")
        ratios = [(beam.beam, _shear(post) / _shear(beam)) for post, beam in zip(alone, whole) if post.fe.finished]
        found[restraint] = {name: describe([r for beam, r in ratios if is_one(beam)]) for name, is_one in kinds.items()}
        table += [
            {"Cuts": restraint, "Beams": name} | spread_cells(spread) for name, spread in found[restraint].items()
        ]
        series[restraint] = [(_slenderness(beam), ratio) for beam, ratio in ratios]
    page = [
        "The isolated post beside the whole beam",
        f"Of the {len(every)} cellular beams of the study `web-post`, {len(whole)} fail by buckling of a"
        " post. The post in"
        " the middle of each one's row is cut out and solved with both restraints. The figures are its shear at"
        " collapse over the whole beam's.",
        table,
        "The manual's page on theory says where the short model may be trusted.",
    ]
    plot = {"across": "Diameter over web thickness", "up": "Post over whole beam", "series": series, "ratio": True}
    return found | {"plot": plot, "page": page}
