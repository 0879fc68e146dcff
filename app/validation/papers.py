"""The suites of Chung, Saternus, Bartus and Nie: each paper's method beside the FE quantity that it predicts."""

from itertools import product
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.published.specimens import point_loads, published, specimen
from vierendeel.cases.schema.settings import TO_COLLAPSE
from vierendeel.cases.studies.built_in import bartus2024
from vierendeel.fe.records.section_forces import bottom_share
from vierendeel.methods.method import Check
from vierendeel.methods.registry import find_method
from vierendeel.results.compare.statistics import describe, score
from vierendeel.results.reports.tables import number, score_cells
from vierendeel.results.solved import Solved
from vierendeel.validation.bench import Bench, Findings

CD4_LOAD = 414.0  # kN, Chung et al. (2005), Table 1
END_FORCES = ("N", "V slab", "V top tee", "V bottom tee", "M top", "M bottom")


def _to_collapse(bench: Bench, beam: Beam) -> tuple[dict[str, Any], list[Any]]:
    """CD4 without the authors' stopping rule, and with the choices that its load could rest on."""
    free = beam.replace(TO_COLLAPSE)
    assert free.slab
    variants = {
        "As it stands": free,
        "With no hardening": free.replace({"steel.curve": "plateau"}),
        "With concrete half as strong in tension": free.replace({"slab.ft": 0.5 * free.slab.tensile_strength}),
    }
    per_factor, found, rows = sum(load.value for load in beam.loads) / 1e3 / CD4_LOAD, dict[str, Any](), []
    for model in ("shell", "plane"):
        for title, row in zip(variants, bench.solve(list(variants.values()), model)):
            if (end := row.fe.ultimate) and row.fe.failure_load_factor:
                found.setdefault(model, {})[title] = per_factor * end.load_factor
                cells = {"Model": model, "Beam": title, "At l_o/60": f"{per_factor * row.fe.failure_load_factor:.2f}"}
                cells |= {"At collapse": f"{per_factor * end.load_factor:.2f}", "Ended by": f"`{end.limit}`"}
                cells |= {"Failure mode": f"`{end.mechanism}`"}
                rows.append(cells | {"Hardening": number(end.hardening, ".0%")})
    page = [
        "**Run to collapse.** This is our only composite test with an opening whose peak is known. The table gives FE"
        " over that peak.",
        rows,
        "The rules for shear in the slab and for pull-out were fixed before this beam was solved with them.",
    ]
    return found, page


def forces_at_ends(result: Solved, check: Check) -> dict[str, dict[str, tuple[float, ...]]]:
    """The END_FORCES at each end of CD4's opening, in kN and kNm: by our FE and method, and by those of Table 3."""
    hole, found = result.beam.holes[0], {}
    keys = ("N_bottom_kN", "V_concrete_kN", "V_top_steel_kN", "V_bottom_kN", "M_top_kNm", "M_bottom_kNm")
    given: dict[str, Any] = check.figures
    shears = given["slab_shear_kN"], given["top_shear_kN"] - given["slab_shear_kN"], given["bottom_shear_kN"]
    for side, end, word, sign, x in (("LMS", "L", "low", -1, hole.left + 1), ("HMS", "H", "high", 1, hole.right - 1)):
        cut = result.cut(x)
        slab, top, bottom = cut["slab"], cut["top_tee"], cut["bottom_tee"]
        level = bottom["level_mm"] + check.working[f"z_{end}"]
        above = sum(part["M_kNm"] - part["N_kN"] * (part["level_mm"] - level) / 1e3 for part in (slab, top))
        paper = {
            row["source"]: tuple(row[key] for key in keys) for row in published("chung2005") if row["side"] == side
        }
        moments = given[f"top_moment_{word}_kNm"], given[f"bottom_moment_{word}_kNm"]
        found[f"{word} moment"] = {
            "Our FE": (bottom["N_kN"], slab["V_kN"], top["V_kN"], bottom["V_kN"], sign * above, sign * bottom["M_kNm"]),
            "Their FE": paper["FEM"],
            "chung": (given["axial_force_kN"], *shears, *moments),
            "Their method": paper["PDM"],
        }
    return found


def chung(bench: Bench) -> Findings:
    beam = specimen("CD4")
    (record,), check, title = (
        bench.solve([beam], fields=True),
        find_method("chung")(beam).governing,
        "Chung, Ko and Wang (2005): test CD4",
    )
    if not record.fe.finished:
        return {"load_kN": None, "page": [title, f"No result: {record.fe.reason}."]}
    result, hole = bench.result(beam), beam.holes[0]
    load = result.fe["load_factor"] * sum(each.value for each in beam.loads) / 1e3
    ends = {"LMS": result.cut(hole.left + 1), "HMS": result.cut(hole.right - 1)}
    rows = [
        {"End": end, "From": name} | dict(zip(END_FORCES, map(number, values)))
        for end, sources in forces_at_ends(result, check).items()
        for name, values in sources.items()
    ]
    collapse, of_collapse = _to_collapse(bench, beam)
    page = [
        title,
        f"At their stopping rule, a largest deflection of {beam.analysis.deflection_limit:.1f} mm, our {bench.model}"
        f" model carries {load:.0f} kN: {load / CD4_LOAD - 1:+.1%} on the test's {CD4_LOAD:.0f} kN. The method gives"
        f" {2 * check.value / 1e3:.0f} kN.",
        "Forces at the ends of the opening beside their Table 3, in kN and kNm. M top is that of slab and top tee"
        " about the method's plastic centroid; the paper does not say about which level its FE value is taken.",
        rows,
        *of_collapse,
        f"Inferred: {'; '.join(beam.inferred)}.",
    ]
    return {
        "load_kN": load,
        "collapse_over_test": collapse,
        "test_load_kN": CD4_LOAD,
        "method_load_kN": 2 * check.value / 1e3,
        "cuts": ends,
        "fe": result.fe,
        "page": page,
    }


def saternus(bench: Bench) -> Findings:
    beams = [specimen(row["specimen"]) for row in published("saternus")]
    records, names = (
        bench.solve(beams, "shell"),
        ["wpb-" + name for name in ("lawson", "tsavdaridis", "panedpojaman", "wang", "grilo")],
    )
    solved = [record for record in records if record.fe.finished]
    rows = [
        {
            "Beam": record.name,
            "FE peak, kN": number(record.fe.peak_shear_kN),
            "Mechanism": str(record.fe.mechanism),
        }
        | {name: number(record.pairs[name].ratio, ".2f") + " *" * (not record.pairs[name].in_range) for name in names}
        for record in solved
    ]
    pairs = {name: {r.name: r.pairs[name] for r in solved if r.pairs[name].ratio} for name in names}
    statistics = {name: score(list(found.values())).to_dict() for name, found in pairs.items()}
    misses = {
        name: sum(abs((p.ratio or 0) - 1) for p in found.values()) / len(found)
        for name, found in pairs.items()
        if found
    }
    nearest = min(misses, key=lambda name: misses[name], default=None)
    unsafe = {name: over for name, found in pairs.items() if (over := [beam for beam, p in found.items() if p.unsafe])}
    series = {name: [(p.fe, p.value) for p in found.values()] for name, found in pairs.items()}
    plot = {"across": "Shear at the FE peak, kN", "up": "By the method, kN", "series": series}
    page = [
        "Saternus: web-post buckling of B1 to B7",
        "Method/FE at the peak of the imperfect shell. * marks a beam outside the method's range.",
        rows,
        [
            {"Method": name} | score_cells(found) | {"Mean miss": number(misses.get(name), ".1%")}
            for name, found in statistics.items()
        ],
        f"Nearest to FE: {nearest}. Above FE, so unsafe:"
        f" {'; '.join(f'{n} for ' + ', '.join(b) for n, b in unsafe.items()) or 'none'}.",
        f"Inferred: {'; '.join(beams[0].inferred)}. In so short a row the tees bridge a failed post. The same cells in"
        " a long row carry less, so a method that is safe here may not be there: see `vierendeel compare web-post`.",
    ]
    specimens = [{"name": r.name, "fe": r.fe.to_dict(), "methods": r.to_dict()["pairs"]} for r in records]
    return {
        "specimens": specimens,
        "statistics": statistics,
        "nearest": nearest,
        "unsafe": unsafe,
        "plot": plot,
        "page": page,
    }


def bartus(bench: Bench) -> Findings:
    cases, levels = list(bartus2024()), dict[float, dict[str, Any]]()
    unyielding = {"studs.stiffness": 1e7, "studs.resistance": 1e6, "studs.pull_out_resistance": 1e6}
    rigid = [case.beam.replace({"name": f"{case.name} rigid"} | unyielding) for case in cases]
    records = bench.solve([case.beam for case in cases] + rigid, fields=True)
    for case, stiff, record, stiff_record in zip(cases, rigid, records, records[len(cases) :]):
        if record.fe.finished and stiff_record.fe.finished:
            figures = find_method("bartus")(case.beam).governing.figures
            level = levels.setdefault(case.parameters["opening/web"], {"figures": figures})
            slipping, held = bench.result(case.beam), bench.result(stiff)
            for key, result, step in (("first", slipping, 1), ("failure", slipping, None), ("rigid", held, None)):
                level.setdefault(key, []).extend(
                    bottom_share(result.cut(hole.x, step)) for hole in case.beam.holes if not 1450 < hole.x < 3050
                )
    found: list[dict[str, Any]] = []
    rows = []
    for ratio, level in levels.items():
        figures, shares = level["figures"], level["failure"]
        most = {"top": 1 - min(shares), "bottom": max(shares)}
        holds = {tee: most[tee] <= figures[f"{tee}_share"] for tee in most}
        found.append(
            {"ratio": ratio, "fe_largest_share": most, "holds": holds}
            | {f"{tee}_share": figures[f"{tee}_share"] for tee in most}
        )
        rows.append(
            {"Opening/web": str(ratio), "Eq. 4": f"{figures['top_share']:.2f}", "FE top": f"{most['top']:.2f}"}
            | {"FE top, first step": f"{1 - min(level['first']):.2f}", "Eq. 5": f"{figures['bottom_share']:.2f}"}
            | {"FE bottom": f"{most['bottom']:.2f}", "FE bottom, first step": f"{max(level['first']):.2f}"}
            | {"FE bottom, rigid studs": f"{max(level['rigid']):.2f}"}
            | {"P355 bottom": f"{figures['p355_bottom_share']:.2f}"}
        )
    passed = {tee: [str(each["ratio"]) for each in found if not each["holds"][tee]] for tee in ("top", "bottom")}
    page = [
        "Bartus and Odrobinak (2024): the split of shear",
        "The largest share of the shear in each tee, over five web depths and the openings of the shear spans, at"
        " l_o/60 and at the first load step. The top tee includes the slab. The older rules give the bottom tee"
        " nothing, or 0.10 to 0.40. The paper's own FE model joins slab and flange by surface contact, which the"
        " column for rigid studs is nearest to.",
        rows,
        " ".join(
            f"The {tee} envelope {'is passed at ' + ' and '.join(at) if at else 'holds at every ratio'}."
            for tee, at in passed.items()
        ),
        f"Inferred: {'; '.join(cases[0].beam.inferred)}.",
    ]
    return {"ratios": found, "page": page}


def nie(bench: Bench) -> Findings:
    table = {row["specimen"]: row for row in published("nie2012")}
    linear = {
        "studs.stiffness": 0.66 * 57_100,
        "analysis": {"self_weight": False, "concrete": "elastic", "imperfection": 0},
    }
    linear |= {"analysis.until": "deflection", "analysis.deflection_limit": 1}
    beams = [specimen(name).replace(linear) for name in table]
    loadings = {
        "one load": point_loads([1850], 80e3),
        "two loads": point_loads([1300, 2400], 40e3),
        "uniform": [{"kind": "uniform", "value": 13.3}],
    }
    for (loading, loads), length, kind in product(loadings.items(), (200, 500), (1, 2, 3)):
        centre = (1850, 900, length / 2)[kind - 1]
        gaps = [{"x": x, "length": length} for x in sorted({centre, 3700 - centre})]
        beams.append(
            beams[0].replace({"name": f"type {kind}, {length} mm, {loading}", "loads": loads, "slab.openings": gaps})
        )
    records, rows, found = [record for record in bench.solve(beams) if record.fe.finished], [], []
    for record in records:
        (beam,), fe, pairs = (
            [beam for beam in beams if beam.name == record.name],
            record.fe.to_dict(),
            record.to_dict()["pairs"],
        )
        slip = find_method("nie")(beam).governing.figures["slip_mm"]
        printed = find_method("nie-simplified")(beam).governing.figures["deflection_as_printed_mm"]
        ratios = {name: pairs[name]["ratio"] for name in ("nie", "nie-simplified")}
        ratios |= {
            "Eq. 24 as printed": printed / fe["elastic_deflection_mm"],
            "nie, slip": slip / fe["elastic_slip_mm"],
        }
        found.append(
            {
                "name": beam.name,
                "fe_deflection_mm": fe["elastic_deflection_mm"],
                "fe_slip_mm": fe["elastic_slip_mm"],
                "ratios": ratios,
            }
        )
        rows.append(
            {"Beam": beam.name, "Test, mm": number(table.get(beam.name, {}).get("deflection_test_mm"), ".2f")}
            | {
                "FE, mm": number(fe["elastic_deflection_mm"], ".2f"),
                "FE slip, mm": number(fe["elastic_slip_mm"], ".2f"),
            }
            | {name: number(ratio, ".2f") for name, ratio in ratios.items()}
        )
    statistics = {
        name: describe([each["ratios"][name] for each in found]) for name in (found[0]["ratios"] if found else ())
    }
    page = [
        "Nie, Wang and Cai (2012): deflection with openings in the slab",
        "Mid-span deflection and largest slip of the elastic FE model, with studs of stiffness 0.66 V_u, and"
        " method/FE.",
        rows,
        [
            {"Over FE": name} | {t: number(each[t.lower()], ".2f") for t in ("Mean", "CoV", "Min", "Max")}
            for name, each in statistics.items()
        ],
        f"Inferred: {'; '.join(beams[0].inferred)}. The tests are therefore a plausibility check only.",
    ]
    return {"specimens": found, "statistics": statistics, "page": page}
