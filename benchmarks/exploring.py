"""What `map`, `lightest` and a draft save, against solving every beam in full. One thread, in one run.

    python benchmarks/exploring.py [bare-map] [composite-map] [lightest] [draft] [--write]

Times are processor seconds, with those of the worker and of its start.
--write puts the tables on the manual's speed page. It needs Linux or macOS, and takes about an hour.
"""

import argparse
import os
import random
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import tomlkit
from measure import publish, table

import vierendeel
from vierendeel.cases.history import steel_mass
from vierendeel.cases.studies.opening_grid import OpeningGrid
from vierendeel.cases.studies.study import load_study
from vierendeel.results.compare.scores import Stored

Rows = list[dict[str, Any]]
BARE = vierendeel.Beam(
    name="Bare, UB 457 of 8 m",
    span=8000,
    steel={"section": "UB457x191x67", "fy": 355},
    openings=[{"shape": "elongated", "x": 2000, "length": 450, "height": 250}],
    loads=[{"kind": "uniform", "value": 8, "held": True}, {"kind": "uniform", "value": 34}],
)
COMPOSITE = vierendeel.Beam(
    name="Composite, IPE 450 of 9 m",
    span=9000,
    steel={"section": "IPE450", "fy": 275},
    slab={"width": 2250, "thickness": 80, "deck_depth": 50, "rib_width": 150, "rib_spacing": 300, "fc": 30},
    studs={"spacing": 300, "height": 100, "per_row": 2},
    openings=[{"shape": "rectangular", "x": 2000, "length": 375, "height": 250, "corner_radius": 30}],
    loads=[{"kind": "uniform", "value": 50}],
)
MAPS = {
    "bare-map": (BARE, (600, 4000, 25), (180, 345, 12)),
    "composite-map": (COMPOSITE, (600, 4500, 25), (180, 345, 12)),
}
PROBLEMS, EVERY = 10, 7
SECTIONS = ["IPE270", "IPE300", "IPE330", "IPE360", "IPE400", "IPE450", "IPE500", "HEA300", "HEA320"]
SECTIONS += ["UB305x165x40", "UB356x171x45", "UB356x171x57", "UB406x178x54", "UB406x178x67", "UB457x191x67"]
SECTIONS += ["UB457x191x82", "UB533x210x82"]


def timed(work: Callable[[], Any]) -> tuple[Any, float]:
    """What the work returns, and its processor seconds, with those of the children that it has ended."""
    start = sum(os.times()[:4])
    return work(), sum(os.times()[:4]) - start


def _run(beam: vierendeel.Beam) -> tuple[float, bool]:
    result = vierendeel.run(beam)
    return result.fe["load_factor"] if result.summary.finished else np.nan, bool(result.verdict["passed"])


def one_map(name: str) -> Rows:
    beam, x, height = MAPS[name]
    found, seconds = timed(lambda: vierendeel.capacity_map(beam, x=x, height=height, jobs=1))
    grid = OpeningGrid.of(beam, None, x, height)
    points = [point for point in found.points if point["fits"]]
    direct, in_full = timed(lambda: [_run(grid.beam_at(each["x_mm"], each["height_mm"])) for each in points])
    errors = np.array([point["load_factor"] / load - 1 for point, (load, _) in zip(points, direct)])
    wrong = sum(bool(point["verdict"]["passed"]) and not passed for point, (_, passed) in zip(points, direct))
    solved = [point["solved"] for point in points]
    return [
        {
            "Beam": beam.name,
            "Points": len(points),
            "Full runs": solved.count("fine"),
            "Coarse alone": solved.count("coarse"),
            "Times faster": f"{in_full / seconds:.1f}",
            "Error, rms": f"{np.sqrt(np.nanmean(errors**2)):.1%}",
            "From, to": f"{np.nanmin(errors):+.1%}, {np.nanmax(errors):+.1%}",
            "Wrong passes": wrong,
        }
    ]


def _problem(seed: int) -> dict[str, Any]:
    """A study of 51 cases. It is judged in turn by a code, by FE, and by a code with a limit on deflection."""
    draw = random.Random(seed)
    span = draw.randrange(4000, 6500, 100)
    hole = {"shape": "circular", "x": round(span * draw.uniform(0.2, 0.5)), "diameter": draw.randrange(150, 190, 10)}
    base: dict[str, Any] = {
        "span": span,
        "steel": {"section": "IPE400", "fy": 355},
        "openings": [hole],
        "loads": [{"kind": "uniform", "value": round(8e6 * draw.uniform(180, 330) / span**2, 1)}],
        "analysis": {"until": "peak"},
    }
    base |= [{}, {"factors": {"fe": "en1993-1-14"}}, {"limits": {"deflection": "L/250"}}][seed % 3]
    return {"base": base, "vary": {"section": SECTIONS, "fy": [235, 275, 355]}}


def _by_solving_all(file: Path) -> str | None:
    cases = load_study(file).cases
    passing = [case for case in cases if _run(case.beam)[1]]
    return min(passing, key=lambda case: round(steel_mass(case.beam), 6)).name if passing else None


def lightest() -> Rows:
    figures: dict[str, list[tuple[bool, int, float]]] = {}
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "study.toml")
        for seed in range(PROBLEMS):
            file.write_text(tomlkit.dumps(_problem(seed)))
            found, seconds = timed(partial(vierendeel.lightest, file, jobs=1))
            winner, in_full = timed(partial(_by_solving_all, file))
            kind = ("A code", "FE, to EN 1993-1-14", "A code, and the deflection by FE")[seed % 3]
            is_same = (found["best"] and found["best"]["name"]) == winner
            figures.setdefault(kind, []).append((is_same, found["tried"], seconds / in_full))
            print(seed, winner, figures[kind][-1], found["total"], flush=True)
    return [
        {
            "Judged by": kind,
            "Same winner": f"{sum(same)} of {len(same)}",
            "Cases that needed FE": f"{min(tried)} to {max(tried)}",
            "Share of the time": f"{min(shares):.2f} to {max(shares):.2f}",
        }
        for kind, own in figures.items()
        for same, tried, shares in [zip(*own)]
    ]


def draft() -> Rows:
    """An even sample of the atlas."""
    errors, seconds = [], np.zeros(2)
    for row in Stored.read("atlas").rows[1::EVERY]:
        beams = row.beam, row.beam.replace({"analysis.accuracy": "draft"})
        (normal, in_full), (quick, as_draft) = (timed(partial(vierendeel.run, beam)) for beam in beams)
        errors.append(quick.fe["load_factor"] / normal.fe["load_factor"] - 1 if quick.summary.finished else np.inf)
        seconds += in_full, as_draft
    return [
        {
            "Beams of the atlas": len(errors),
            "Times faster": f"{seconds[0] / seconds[1]:.2f}",
            "Within 4 %": f"{np.mean(np.abs(errors) <= 0.04):.0%}",
            "Mean error": f"{np.mean(errors):+.1%}",
            "From, to": f"{min(errors):+.1%}, {max(errors):+.1%}",
        }
    ]


if __name__ == "__main__":
    parts = {name: partial(one_map, name) for name in MAPS} | {"lightest": lightest, "draft": draft}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--write", action="store_true")
    options = parser.parse_args()
    vierendeel.run("PB4").to_dict()
    for name in options.parts:
        rows = parts[name]()
        print(table(rows), flush=True)
        if options.write:
            publish(name, rows)
