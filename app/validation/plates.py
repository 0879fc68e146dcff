"""Tapers, steps and notches against theory by hand, and tapered beams against a table of critical loads."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.published.tapered import COLUMNS, tapered_beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.limits import MAX_TABLE_BYTES
from vierendeel.cases.reading.sheets import read_rows
from vierendeel.cases.reading.text import read_text
from vierendeel.results.compare.statistics import describe
from vierendeel.validation.bench import Bench, Findings, spread_cells

SPAN, WIDTH, FLANGE, FY, YOUNG = 8000.0, 160.0, 14.0, 275.0, 210e3
WEB, THIN_WEB = 9.0, 6.0
DEPTHS, LINE_LOAD = (250.0, 550.0), 20.0
NOTCHED, NOTCH_DEPTH, NOTCH_LENGTH = 400.0, 150.0, 3000.0
STEEL = {"depth": NOTCHED, "flange_width": WIDTH, "flange_thickness": FLANGE}
STEEL_LAW = {"fy": FY, "E": YOUNG, "curve": "plateau"}
Diagrams = tuple[np.ndarray, np.ndarray]  # the shear and the moment at X
X = np.linspace(0, SPAN, 4001)


class ByHand(NamedTuple):
    """`figure` is the key of the summary that `expected` stands for."""

    name: str
    beam: Beam
    figure: str
    expected: float


def _beam(name: str, web: float = WEB, imperfection: float | None = None, **keys: Any) -> Beam:
    steel, loads = STEEL | STEEL_LAW | {"web_thickness": web}, [{"kind": "uniform", "value": LINE_LOAD}]
    analysis = {"until": "peak", "self_weight": False, "imperfection": imperfection}
    return Beam(name=name, span=SPAN, steel=steel, loads=loads, analysis=analysis, **keys)


def _virtual_work(web: float, depth: np.ndarray, loaded: Diagrams, unit: Diagrams) -> float:
    """From the loads and a unit load. The web takes the shear that sloping flanges leave it."""
    lever = depth - FLANGE
    inertia = (WIDTH * depth**3 - (WIDTH - web) * (depth - 2 * FLANGE) ** 3) / 12
    shears = [shear - moment * np.gradient(lever, X) / lever for shear, moment in (loaded, unit)]
    per_length = loaded[1] * unit[1] / (YOUNG * inertia) + shears[0] * shears[1] / (YOUNG / 2.6 * web * lever)
    return float(np.trapezoid(per_length, X))


def _simple_span() -> Diagrams:
    return LINE_LOAD * (SPAN / 2 - X), LINE_LOAD * X * (SPAN - X) / 2


def _sag_of_taper(web: float) -> float:
    unit = np.sign(SPAN / 2 - X) / 2, np.minimum(X, SPAN - X) / 2
    return _virtual_work(web, np.linspace(*DEPTHS, len(X)), _simple_span(), unit)


def _sag_of_cantilever() -> float:
    loaded, unit = (LINE_LOAD * (SPAN - X), -LINE_LOAD * (SPAN - X) ** 2 / 2), (np.ones_like(X), X - SPAN)
    return _virtual_work(WEB, np.linspace(*DEPTHS[::-1], len(X)), loaded, unit)


def _collapse_of_taper() -> float:
    depth = np.linspace(*DEPTHS, len(X))
    plastic = FY * (WIDTH * FLANGE * (depth - FLANGE) + WEB * (depth - 2 * FLANGE) ** 2 / 4)
    return float(1 / (_simple_span()[1] / plastic).max())


def _collapse_of_notch() -> float:
    """The tee's neutral axis lies in its flange."""
    stem = NOTCHED - NOTCH_DEPTH - FLANGE
    pulled = (WIDTH * FLANGE + WEB * stem) / 2 / WIDTH
    plastic = FY * (WIDTH * (pulled**2 + (FLANGE - pulled) ** 2) / 2 + WEB * stem * (FLANGE - pulled + stem / 2))
    return plastic / (LINE_LOAD * NOTCH_LENGTH * (SPAN - NOTCH_LENGTH) / 2)


def by_hand() -> list[ByHand]:
    taper, thin = (
        _beam(f"a taper with a web of {web:g}", web, segments=[{"depth": DEPTHS}]) for web in (WEB, THIN_WEB)
    )
    cantilever = _beam(
        "a cantilever", segments=[{"depth": DEPTHS[::-1]}], ends=["fixed", "free"], lateral_restraint="both-flanges"
    )
    notches = [{"end": "left", "flange": "top", "length": NOTCH_LENGTH, "depth": NOTCH_DEPTH}]
    notch = _beam("a notch held in its plane", notches=notches, imperfection=0)
    edge = _beam(
        "a notch held at its edge", notches=notches, braces=[{"x": x} for x in range(100, int(NOTCH_LENGTH), 100)]
    )
    sag, load = "elastic_deflection_mm", "collapse_factor"
    return [
        ByHand(f"Deflection of a taper, web {THIN_WEB:g} mm", thin, sag, _sag_of_taper(THIN_WEB)),
        ByHand(f"Deflection of a taper, web {WEB:g} mm", taper, sag, _sag_of_taper(WEB)),
        ByHand("Deflection of a tapered cantilever", cantilever, sag, _sag_of_cantilever()),
        ByHand("Collapse of a taper", taper, load, _collapse_of_taper()),
        ByHand("Collapse of a long notch, held in its plane", notch, load, _collapse_of_notch()),
        ByHand("The same, braced only along its edge", edge, load, _collapse_of_notch()),
    ]


def _against_theory(bench: Bench) -> Iterator[dict[str, Any]]:
    cases = by_hand()
    beams = list(dict.fromkeys(case.beam for case in cases))
    solved = {model: {row.name: row.fe for row in bench.solve(beams, model)} for model in ("shell", "plane")}
    for name, beam, figure, expected in cases:
        ratios = {model: (getattr(own[beam.name], figure) or 0.0) / expected for model, own in solved.items()}
        yield {"name": name, "expected": expected} | ratios


def _against_table(path: Path) -> Iterator[dict[str, Any]]:
    """A test is given as a share of the uniform beam's load."""
    from vierendeel.fe.analysis import buckle

    rows = read_rows(read_text(path / "data.csv" if path.is_dir() else path, MAX_TABLE_BYTES))
    if not rows or not rows[0].keys() >= set(COLUMNS):
        raise InputError([("data", f"{path} is not a table with the columns {', '.join(COLUMNS)}")])

    @cache
    def critical(beam: Beam) -> float:
        modes = buckle(beam, 1, 1).modes
        assert modes
        return float(modes.load_factors[0])

    def ratio(row: dict[str, Any], diaphragms: bool) -> float:
        own, uniform = (Beam(**tapered_beam(each, diaphragms)) for each in (row, row | {"alpha": 1.0}))
        unit = critical(uniform) if row["kind"] == "test" else {"N": 1.0, "kN": 1e3}[row["unit"]]
        return float(critical(own) / unit / row["value"])

    for row in rows:
        yield {key: row[key] for key in COLUMNS[:5]} | {"ratio": ratio(row, True), "stiffened_ratio": ratio(row, False)}


def plates(bench: Bench) -> Findings:
    theory = list(_against_theory(bench))
    page: list[Any] = [
        "Tapers and notches",
        f"A span of {SPAN / 1e3:g} m under a uniform load, with flanges of {WIDTH:g} × {FLANGE:g} mm and no hardening."
        " The figures are FE over virtual work with shear, or over the plastic load at the critical section. The"
        " shell's web runs on to the flanges' mid-planes, which makes it a little stiff. The stem of the notch is 26"
        " times as deep as it is thick, and buckles if it can.",
        [
            {"Case": each["name"], "Theory": f"{each['expected']:.4g}"}
            | {"Shell": f"{each['shell']:.3f}", "Plane stress": f"{each['plane']:.3f}"}
            for each in theory
        ],
    ]
    buckling, groups = list(_against_table(Path(bench.data))) if bench.data else [], defaultdict(list)
    for each in buckling:
        groups["Tests of beam A" if each["kind"] == "test" else f"Beam {each['beam']}, {each['kind']}"].append(
            each["ratio"]
        )
    statistics = {name: describe(ratios) for name, ratios in groups.items()}
    if stiffened := [each["stiffened_ratio"] for each in buckling if each["kind"] != "test"]:
        page += [
            "**Elastic lateral buckling of tapered beams.** The table is from PyLTB, by Jorge Luis Medina Torrez (MIT"
            " licence). The tests are those of Kitipornchai and Trahair (1972), on aluminium, as shares of the uniform"
            " beam's load. The rest are by beam theory: Bradford and Cuk (1988), Beyer (2015, the references) and the"
            " program LTBeamN. A tapers in depth, width or thickness, B in depth, and C is a cantilever.",
            "Beam theory has neither stiffeners nor a web that distorts, so ours are diaphragms here, a third as thick"
            " as the web. The default stiffeners also resist warping, and give"
            f" {min(stiffened):.2f} to {max(stiffened):.2f} times beam theory.",
            [{"FE over": name} | spread_cells(found) for name, found in statistics.items()],
        ]
    return {"theory": theory, "buckling": buckling, "statistics": statistics, "page": page}
