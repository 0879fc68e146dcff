"""Does the solver finish, and always alike? The sweep of random beams, and beams that are hard to follow."""

import math
from collections import Counter

from vierendeel.cases.beam import Beam
from vierendeel.cases.published.specimens import point_loads
from vierendeel.cases.studies.built_in import panedpojaman2018
from vierendeel.cases.studies.random_beams import random_beam
from vierendeel.cases.studies.random_members import random_member
from vierendeel.fe.records.summary import LIMITS, OWN_CRITERION
from vierendeel.methods.registry import CODES
from vierendeel.results.compare.rows import Row
from vierendeel.results.reports.tables import number
from vierendeel.validation.bench import Bench, Findings
from vierendeel.validation.members import by_rolled_curve

COUNTS, MIRRORED = {"shell": 220, "plane": 80}, 10
UNSAFE = 0.9  # collapse over a rule set's load, below which a beam is listed
PERTURBATIONS = 20
_SPANS = {
    "IPE300": (1500, 2200, 3200, 4500, 6000),
    "IPE500": (2000, 3000, 4500, 7500),
    "HEA300": (3000, 6000, 10000, 15000),
}
UNBRACED = [(section, span) for section, spans in _SPANS.items() for span in spans]


def _counts(rows: list[Row]) -> dict[str, int]:
    beams, limits = [row.beam for row in rows], Counter(row.fe.ultimate.limit for row in rows if row.fe.ultimate)
    kinds = {"Beams": len(rows), "Composite": sum(bool(beam.slab) for beam in beams)}
    kinds |= {
        "Cellular": sum(bool(beam.cut) for beam in beams),
        "Several openings": sum(len(b.holes) > 1 for b in beams),
    }
    kinds |= {"Unbraced": sum(beam.lateral_restraint != "top-flange" for beam in beams)}
    ends = {limit: limits[limit] for limit in LIMITS if limit != OWN_CRITERION}
    return kinds | ends | {"Unfinished": sum(not row.fe.finished for row in rows)}


def sweep(bench: Bench) -> Findings:
    table, every, mirror = {}, list[tuple[str, Row]](), {}
    for model, count in COUNTS.items():
        beams = [
            (random_member if seed % 4 == 3 else random_beam)(seed) for seed in range(len(every), len(every) + count)
        ]
        rows = bench.solve([*beams, *(beam.mirrored() for beam in beams[:MIRRORED])], model)
        both = ((a.fe.load_factor, b.fe.load_factor) for a, b in zip(rows, rows[count:]))
        mirror[model] = max((abs(a / b - 1) for a, b in both if a and b), default=0.0)
        table[model] = {key: str(n) for key, n in _counts(rows[:count]).items()} | {
            "Mirrored, worst": f"{mirror[model]:.2%}"
        }
        every += [(model, row) for row in rows[:count]]
    failures = [
        {"name": row.name, "model": model, "reason": row.fe.reason} for model, row in every if not row.fe.finished
    ]
    pairs = [
        (model, row, name, row.pairs[name])
        for model, row in every
        for name in CODES
        if row.pairs[name].standing == "scored"
    ]
    unsafe = [
        {"Beam": row.name, "Model": model, "Rule set": name, "Over FE": number(found.ratio, ".2f")}
        | {
            "Its check": str(found.governs),
            "FE limit": str(row.fe.ultimate and row.fe.ultimate.limit),
            "FE mechanism": str(found.mechanism),
        }
        for model, row, name, found in pairs
        if (found.ratio or 0) * UNSAFE > 1
    ]
    held = max(row.fe.stabilisation_share or 0 for _, row in every)
    page = [
        f"A sweep of {len(every)} random beams",
        "Rolled sections with spans of 8 to 22 depths, six shapes of opening, point or uniform loads, and default"
        " settings. Every fourth is a member with other supports, restraints or loads, as in the relations."
        f" Each is loaded to collapse. The first {MIRRORED} of each model are also solved mirrored.",
        [{"": key} | {model: cells[key] for model, cells in table.items()} for key in table["shell"]],
        *(f"{each['name']} ({each['model']}): {each['reason']}." for each in failures),
        f"Holding the softening of concrete within a step took at most {held:.2%} of the work of the loads.",
        f"A design code calls a beam in range {len(pairs)} times. FE collapses more than 10 % below it in"
        f" {len(unsafe)} of them. The manual's page on studies gives the causes.",
        unsafe,
    ]
    counts = {"total": len(every), "finished": len(every) - len(failures), "failures": failures}
    return counts | {"mirror_difference": mirror, "unsafe": unsafe, "page": page}


def unbraced(section: str, span: float) -> Beam:
    steel, loads = {"section": section, "fy": 275, "E": 210e3}, [{"kind": "uniform", "value": 1}]
    settings = {"lateral_restraint": "supports", "analysis": {"self_weight": False}}
    return Beam(name=f"{section} {span:g}", span=span, steel=steel, loads=loads, **settings)


def hard_beams() -> dict[str, tuple[Beam, str]]:
    """Each with the key that is disturbed: a crack that runs, an unbraced span, and a web whose buckle jumps."""
    cracking = next(case.beam for case in panedpojaman2018() if case.name == "IPE400 0.5 2 p4 close studs")
    light = {"self_weight": False, "until": "peak"}
    plates = {"depth": 840, "flange_width": 250, "flange_thickness": 20, "web_thickness": 4.5, "fy": 355}
    hole = [{"shape": "circular", "x": 700, "diameter": 160}]
    return {
        "running crack": (cracking.replace({"analysis.until": None}), "slab.fc"),
        "unbraced span": (unbraced("IPE300", 3200), "steel.fy"),
        "mode jump": (
            Beam(span=2800, steel=plates, openings=hole, loads=point_loads([1400], 1e3), analysis=light),
            "steel.fy",
        ),
    }


def stability(bench: Bench) -> Findings:
    spreads = []
    for name, (beam, key) in hard_beams().items():
        value = beam.slab.fc if beam.slab else beam.section.top.fy_web
        rows = bench.solve([beam.replace({key: value * (1 + 1e-9 * i)}) for i in range(PERTURBATIONS)], "shell")
        loads, counts = [row.fe.load_factor or math.nan for row in rows], [row.fe.iterations or 1 for row in rows]
        spreads.append(
            {"Beam": name, "Finished": f"{sum(row.fe.finished for row in rows)} of {len(rows)}"}
            | {
                "Spread of the load": f"{max(loads) / min(loads) - 1:.3%}",
                "Iterations": f"{min(counts)} to {max(counts)}",
            }
        )
    page = [
        "Stability of the answer",
        f"Three beams that are hard to follow, each solved {PERTURBATIONS} times with a strength moved in its"
        " ninth digit.",
        spreads,
    ]
    lateral = [by_rolled_curve(row) for row in bench.solve([unbraced(*each) for each in UNBRACED], "shell")]
    page += [
        "χ of rolled beams under uniform load on the top flange, held at their supports only, with the default"
        " imperfection, against EN 1993-1-1, 6.3.2.3. The critical moment is the model's own.",
        [result.cells() for _, result in lateral],
    ]
    points = [[slenderness, result.ratio] for slenderness, result in lateral]
    return {"perturbed": spreads, "lateral": points, "page": page}
