"""Is a design by analysis safe against the physical tests, and near the codes where their formulas are sound?"""

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import member, plastic, statics
from vierendeel.cases.published.specimens import lab_tests, published, specimen
from vierendeel.fe.records.summary import Summary
from vierendeel.methods.codes.design_by_analysis import TITLES
from vierendeel.methods.registry import assess
from vierendeel.results.compare.statistics import describe
from vierendeel.results.design.by_analysis import Design, design_of
from vierendeel.validation.bench import Bench, Findings, spread_cells

SPANS = {"IPE200": (1.5, 2.5, 5), "IPE400": (2.5, 4.5, 8), "UB533x210x82": (3, 5, 9), "HEA300": (5, 9, 16)}  # in m


def designs_of(bench: Bench, beams: Sequence[Beam]) -> list[Design]:
    """Design all the beams together. Each round solves the analyses that their designs have asked for so far."""
    solved: dict[Beam, Summary] = {}
    wanted = [beam.replace({"factors.fe": None, "analysis.until": "peak"}) for beam in beams]
    nominal = list(wanted)

    def solve(beam: Beam) -> Summary:
        if beam not in solved:
            wanted.append(beam)
        return solved[beam]

    while True:
        distinct = list(dict.fromkeys(wanted))
        solved |= {beam: row.fe for beam, row in zip(distinct, bench.solve(distinct))}
        wanted.clear()
        found = []
        for beam, own in zip(beams, nominal):
            with suppress(KeyError):
                found.append(design_of(beam, solved[own], solve))
        if not wanted:
            return found


def _of_tests(bench: Bench) -> dict[str, list[dict[str, Any]]]:
    """The loads of each specimen are those that it carried. Its measured strengths stand for the nominal ones."""
    names = [*lab_tests(), "CD4", *(row["specimen"] for row in published("panedpojaman2018"))]
    as_tested = {"analysis.self_weight_factor": 1.0, "analysis.deflection_limit": None, "analysis.until": "peak"}
    found = {}
    for safety_format in TITLES:
        beams = [specimen(name).replace(as_tested | {"factors.fe": safety_format}) for name in names]
        found[safety_format] = [
            {"name": name, "test_over_design": each.utilisation, "mechanism": each.mechanism, "doubts": each.doubts}
            for name, each in zip(names, designs_of(bench, beams))
        ]
    return found


def unbraced_beam(section: str, span: float) -> Beam:
    """Return a rolled beam between forks under a uniform moment, for a design with no γ_FE."""
    return Beam(
        name=f"{section}, {span / 1e3:g} m",
        span=span,
        steel={"section": section, "fy": 355, "E": 210e3},
        lateral_restraint="supports",
        loads=[{"kind": "end-moments", "left": 1e7, "right": 1e7}],
        analysis={"self_weight": False},
        factors={"fe": "en1993-1-14", "gamma_fe": 1.0},
    )


def _by_rolled_curve(beam: Beam) -> float:
    """Return the load factor of EN 1993-1-1, 6.3.2.3 (recalled), which is its curve for rolled sections.

    Φ = (1 + α (λ − 0.4) + 0.75 λ²) / 2        χ = 1 / (Φ + √(Φ² − 0.75 λ²)) ≤ 1/λ²
    """
    slenderness, section = member.slenderness(beam), beam.section
    assert slenderness, "an unbraced beam in bending has one"
    alpha = 0.34 if section.depth <= 2 * section.top.flange_width else 0.49
    phi = (1 + alpha * (slenderness - 0.4) + 0.75 * slenderness**2) / 2
    chi = min(1 / (phi + math.sqrt(phi**2 - 0.75 * slenderness**2)), 1 / slenderness**2, 1.0)
    return chi * plastic.plastic_moment(section) / statics.applied(beam).greatest_moment()


def _of_unbraced(bench: Bench) -> list[dict[str, Any]]:
    beams = [unbraced_beam(section, 1e3 * span) for section, spans in SPANS.items() for span in spans]
    found = []
    for beam, each in zip(beams, designs_of(bench, beams)):
        load_factor = each.load_factor or 0.0
        found.append(
            {
                "name": beam.name,
                "slenderness": member.slenderness(beam),
                "over_curve": load_factor / assess("en1993-1-13", beam).load_factor,
                "over_rolled_curve": load_factor / _by_rolled_curve(beam),
            }
        )
    return found


def _of_braced(bench: Bench) -> list[dict[str, Any]]:
    plain = {"lateral_restraint": "both-flanges", "analysis": {"self_weight": False}, "factors": {"fe": "aisc-360"}}
    beams = [
        Beam(
            name=name,
            span=span,
            steel={"section": name, "fy": "A992"},
            loads=[{"kind": "uniform", "value": 10}],
            **plain,
        )
        for name, span in (("W12x26", 6e3), ("W18x50", 9e3), ("W24x76", 11e3))
    ]
    return [
        {"name": beam.name}
        | {
            "over_plastic": (each.load_factor or 0.0)
            * statics.applied(beam).greatest_moment()
            / plastic.plastic_moment(beam.section)
        }
        for beam, each in zip(beams, designs_of(bench, beams))
    ]


def design(bench: Bench) -> Findings:
    tests, unbraced, braced = _of_tests(bench), _of_unbraced(bench), _of_braced(bench)
    ratios = {
        name: [each["test_over_design"] for each in own if each["test_over_design"]] for name, own in tests.items()
    }
    below = {name: sum(ratio < 1 for ratio in own) for name, own in ratios.items()}
    over_curve = [each["over_curve"] for each in unbraced]
    over_rolled = [each["over_rolled_curve"] for each in unbraced]
    over_plastic = [each["over_plastic"] for each in braced]
    page = [
        "Design by analysis",
        "The load that each physical test carried, over its design resistance. Measured strengths stand for the nominal"
        " ones, so the margin that those have in practice is left out.",
        [
            {"Test over design": TITLES[name]} | spread_cells(describe(own)) | {"Below one": str(below[name])}
            for name, own in ratios.items()
        ],
        f"Before γ_FE, {len(unbraced)} unbraced rolled beams by EN 1993-1-14 carry {min(over_curve):.2f} to"
        f" {max(over_curve):.2f} times the moment of EN 1993-1-1, 6.3.2.2, and {min(over_rolled):.2f} to"
        f" {max(over_rolled):.2f} times that of its curves for rolled sections, 6.3.2.3."
        f" By AISC 360, {len(braced)} compact, braced"
        f" beams carry {min(over_plastic):.3f} to {max(over_plastic):.3f} times their plastic moment.",
        [
            {"Beam": each["name"], "Slenderness": f"{each['slenderness']:.2f}"}
            | {"Over 6.3.2.2": f"{general:.2f}", "Over 6.3.2.3": f"{rolled:.2f}"}
            for each, general, rolled in zip(unbraced, over_curve, over_rolled)
        ],
    ]
    return {"tests": tests, "below": below, "unbraced": unbraced, "braced": braced, "page": page}
