"""Whole members against theory and the standards: critical loads, mechanisms, buckling curves and heat."""

import math
from typing import Any, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import curves, member, plastic, statics
from vierendeel.cases.mechanics.roots import crossing
from vierendeel.cases.published import members as known
from vierendeel.fe.analysis import buckle
from vierendeel.methods.sheet import chi
from vierendeel.results.compare.rows import Row
from vierendeel.validation.bench import Bench, Findings

YOUNG = 210e3
WITHOUT_OVERLAP = 213.7 / 217.6  # M_pl of the plates as plane stress has them, over that on their mid-surfaces
BAYS = (
    ("IPE400", (1, 1), "points"),
    ("IPE400", (1, 1.6), "uniform"),
    ("IPE300", (1, 1, 1), "points"),
    ("HEA300", (1, 0.6, 1.3), "uniform"),
    ("IPE500", (1, 1, 1, 1), "uniform"),
    ("UB457x191x67", (0.6, 1, 0.8, 1.2), "points"),
)


class Result(NamedTuple):
    case: str
    expected: float
    found: float | None

    @property
    def ratio(self) -> float:
        return (self.found or math.nan) / self.expected

    def cells(self) -> dict[str, str]:
        return {
            "Case": self.case,
            "Expected": f"{self.expected:.4g}",
            "FE": f"{self.found or math.nan:.4g}",
            "Ratio": f"{self.ratio:.3f}",
        }


def _critical(beam: Beam) -> float:
    modes = buckle(beam.replace({"analysis.auto_stiffeners": False}), 1).modes
    assert modes
    return float(modes.load_factors[0])


def critical_loads() -> list[Result]:
    found = [
        Result(f"End moments, ψ = {ratio:g}", moment, _critical(known.plain([known.end_moments(ratio)])))
        for ratio, moment in known.END_MOMENTS.items()
    ]
    for kind, moments in known.AT_HEIGHTS.items():
        found += [
            Result(f"A {kind} load, {at}", moment, _critical(known.at_height(kind, at)))
            for at, moment in moments.items()
        ]
    for thrust, moment in known.UNDER_THRUST.items():
        beam = known.plain([known.end_moments(), known.THRUST | {"value": thrust, "held": True}])
        found.append(Result(f"ψ = 1 with {thrust / 1e3:g} kN held", moment, _critical(beam)))
    for axis, inertia, span, held in (
        ("weak", known.WEAK, 6000, "supports"),
        ("strong", known.STRONG, 18_000, "both-flanges"),
    ):
        beam = known.plain([known.THRUST], span, lateral_restraint=held)
        found.append(Result(f"Euler load, {axis} axis", math.pi**2 * YOUNG * inertia / span**2 / 1e3, _critical(beam)))
    return found


def mechanisms(bench: Bench) -> list[Result]:
    return [
        Result(
            f"{row.name}, {model}",
            known.MECHANISMS[row.name] * (WITHOUT_OVERLAP if model == "plane" else 1),
            row.fe.collapse_factor,
        )
        for model in ("shell", "plane")
        for row in bench.solve(list(map(known.continuous, known.MECHANISMS)), model)
    ]


def column(slenderness: float) -> Beam:
    length = slenderness * math.pi * math.sqrt(YOUNG * known.WEAK / (known.AREA * 235))
    return known.plain([known.THRUST], round(length), {"fy": 235}, **known.AS_THEORY)


def columns(bench: Bench) -> list[Result]:
    rows = bench.solve(list(map(column, known.COLUMNS)), "shell")
    return [
        Result(f"Slenderness {slenderness:g}", expected, 1e3 * (row.fe.collapse_factor or 0) / (known.AREA * 235))
        for (slenderness, expected), row in zip(known.COLUMNS.items(), rows)
    ]


def _sized(make: Any, slenderness: float) -> Beam:
    """`make` gives a beam from a length, which is chosen for this slenderness."""
    return make(
        round(crossing(lambda length: (member.slenderness(make(length)) or 0) - slenderness, 500, 20_000, 1e-4))
    )


def _plastic_factor(beam: Beam) -> float:
    return plastic.plastic_moment(beam.section) / abs(statics.applied(beam).greatest_moment())


def under_uniform_moment(bench: Bench) -> list[Result]:
    """Against the general case with curve a, which is that of a rolled section with h/b = 2."""

    def make(length: float) -> Beam:
        return known.plain([known.end_moments()], length, {"fy": 235}, **known.AS_THEORY)

    slendernesses = 0.4, 0.6, 0.8, 1.0, 1.3, 1.6, 2.0
    rows = bench.solve([_sized(make, slenderness) for slenderness in slendernesses], "shell")
    return [
        Result(
            f"Slenderness {slenderness:g}",
            chi(slenderness, 0.21),
            (row.fe.collapse_factor or 0) / _plastic_factor(row.beam),
        )
        for slenderness, row in zip(slendernesses, rows)
    ]


def by_rolled_curve(row: Row) -> tuple[float, Result]:
    """The slenderness, and χ beside that of EN 1993-1-1, 6.3.2.3. M_cr is the model's own."""
    section, plastic_factor = row.beam.section, _plastic_factor(row.beam)
    slenderness = math.sqrt(plastic_factor / (row.fe.global_critical_load_factor or math.nan))
    alpha = 0.34 if section.depth <= 2 * section.top.flange_width else 0.49
    phi = (1 + alpha * (slenderness - 0.4) + 0.75 * slenderness**2) / 2
    expected = min(1 / (phi + math.sqrt(phi**2 - 0.75 * slenderness**2)), 1, slenderness**-2)
    theory = member.near_failure(row.beam, YOUNG)
    k_c = min(math.sqrt(theory.uniform_moment / theory.moment), 1.0)  # as one over the root of C_1
    expected = min(expected / min(1 - (1 - k_c) * (1 - 2 * (slenderness - 0.8) ** 2) / 2, 1), 1, slenderness**-2)
    return slenderness, Result(
        f"{row.name}; slenderness {slenderness:.2f}", expected, (row.fe.collapse_factor or 0) / plastic_factor
    )


def braced_in_bays(bench: Bench) -> list[tuple[float, Result]]:
    def beam(section: str, shares: tuple[float, ...], load: str, slenderness: float) -> Beam:
        return _sized(lambda length: known.in_bays(section, [length * share for share in shares], load), slenderness)

    beams = [beam(section, shares, load, each) for section, shares, load in BAYS for each in (0.5, 0.8, 1.2, 1.6)]
    return list(map(by_rolled_curve, bench.solve(beams, "shell")))


def braced_compact(load: float = 1.0, **changes: Any) -> Beam:
    return known.plain([known.UNIFORM | {"value": load}], lateral_restraint="top-flange").replace(
        {"analysis.imperfection": 0} | changes
    )


def heat(bench: Bench) -> list[Result]:
    hot: dict[str, Any] = {"temperature.steel": 600}
    plastic_load = 8 * 217.6e6 / 6000**2
    shares = 0.3, 0.5, 0.7
    beams = [braced_compact(), braced_compact(**{"temperature.steel": 20}), braced_compact(**hot)]
    beams.append(beams[-1].replace({"analysis.until": "deflection", "analysis.deflection_limit": 200}))
    beams += [braced_compact(share * plastic_load, **{"analysis.find": "critical-temperature"}) for share in shares]
    beams += [beam.replace({"analysis.imperfection": None}) for beam in beams[-len(shares) :]]
    names = [f"μ = {share}{kind}" for kind in ("", ", default imperfection") for share in shares]
    cold, room, at_600, earlier, *heated = (row.fe for row in bench.solve(beams, "shell"))
    k_y, k_e = (curves.reduction(table, 600) for table in (curves.K_Y, curves.K_E))
    return [
        Result("20 °C, against the cold beam", cold.load_factor or math.nan, room.load_factor),
        Result(
            "Stiffness at 600 °C: k_E",
            k_e * (cold.initial_stiffness_kN_per_mm or 0),
            at_600.initial_stiffness_kN_per_mm,
        ),
        Result("Critical load at 600 °C: k_E", k_e * _critical(beams[0]), _critical(beams[2])),
        Result("Load at 600 °C and L/30: 0.873 k_y", 0.873 * k_y * plastic_load, earlier.load_factor),
        Result("Load at 600 °C and L/20: 0.963 k_y", 0.963 * k_y * plastic_load, at_600.load_factor),
        *(
            Result(f"Critical temperature at {name}", curves.formula_temperature(share), fe.critical_temperature_C)
            for name, share, fe in zip(names, shares * 2, heated)
        ),
    ]


def members(bench: Bench) -> Findings:
    bays = braced_in_bays(bench)
    groups = {
        "critical": (
            "Elastic critical moments in kNm and loads in kN, against thin-walled beam theory. The shell's"
            " web distorts, which lowers the higher ones.",
            critical_loads(),
        ),
        "mechanisms": (
            "Collapse in kN/m of 12 m spans that cannot buckle or harden, against their plastic mechanisms.",
            mechanisms(bench),
        ),
        "columns": (
            "χ of columns with a bow of L/1000 and the ECCS residual stresses, against a fibre model.",
            columns(bench),
        ),
        "uniform_moment": (
            "χ of beams with the same under uniform moment, against EN 1993-1-1, 6.3.2.2.",
            under_uniform_moment(bench),
        ),
        "bays": (
            "χ of rolled beams braced in bays, at the defaults, against EN 1993-1-1, 6.3.2.3.",
            [result for _, result in bays],
        ),
        "heat": (
            "A braced compact beam at high temperature, perfect unless said, against identities of EN"
            " 1993-1-2 and its Eq. 4.22.",
            heat(bench),
        ),
    }
    page: list[Any] = [
        "Members against theory and the standards",
        "Unless a section is named, the plates are 300 × 150 × 7.1 × 10.7 mm.",
    ]
    page += [block for text, results in groups.values() for block in (text, [result.cells() for result in results])]
    series = {"Braced in bays": [(slenderness, result.ratio) for slenderness, result in bays]}
    plot = {"across": "Lateral slenderness", "up": "FE over EN 1993-1-1", "series": series, "ratio": True}
    ratios = {key: {result.case: result.ratio for result in results} for key, (_, results) in groups.items()}
    return ratios | {"plot": plot, "page": page}
