"""The 13 tests of Panedpojaman (2018): FE and methods against them, and how firm the FE values are."""

from collections.abc import Callable
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.published.specimens import published, specimen
from vierendeel.meshes.grading import mesh_size
from vierendeel.methods.registry import check_all
from vierendeel.results.checked import Checked
from vierendeel.results.compare.statistics import describe
from vierendeel.results.reports.tables import number
from vierendeel.validation.bench import Bench, Findings

METHODS = ("ppm", "ppm-beff", "sci-p355", "sci-p355-plastic")


def against_tests(bench: Bench) -> Findings:
    table = published("panedpojaman2018")
    table = [*table, next(row for row in table if row["specimen"] == "PB5") | {"specimen": "PB5-W21x44"}]
    beams, entries, rows = [specimen(row["specimen"]) for row in table], [], []
    ratios: dict[str, list[float]] = {name: [] for name in ("fe", "published_fe", *METHODS)}
    for row, beam, record in zip(table, beams, bench.solve(beams)):
        methods, test, fe = Checked(beam, check_all(beam)).methods, row["V_test_kN"], record["fe"]
        entries.append(
            {"name": beam.name, "test_shear_kN": test, "fe": fe, "methods": methods, "inferred": list(beam.inferred)}
        )
        counted = beam is not beams[-1]
        shears = {"fe": fe["failure_shear_kN"], "published_fe": row["V_fe_kN"] if counted else None}
        shears |= {name: methods[name]["shear_kN"] for name in METHODS}
        for name, shear in shears.items():
            ratios[name] += [shear / test] if shear and counted else []
        rows.append(
            {
                "Specimen": beam.name,
                "Test": number(test),
                "FE": number(shears["fe"]),
                "FE/test": number(shears["fe"] and shears["fe"] / test, ".2f"),
            }
            | {
                "Status": fe["status"],
                "Mechanism": fe["mechanism"] or "-",
                "Paper's FE": number(shears["published_fe"]),
            }
            | {name: number(shears[name]) for name in METHODS}
        )
    statistics = {name: describe(values) for name, values in ratios.items()}
    titles = {"fe": "FE", "published_fe": "Paper's FE"}
    summary = [
        {"Over test": titles.get(name, name), "Count": str(found["count"])}
        | {title: number(found[title.lower()], ".3f") for title in ("Mean", "CoV", "Min", "Max")}
        for name, found in statistics.items()
    ]
    page = [
        f"Panedpojaman (2018): 13 tests, {bench.model} model",
        "Shear at Δ = l_o/60, in kN.",
        rows,
        summary,
        "PB5 has the plates as printed, which repeat the row of PB4. PB5-W21x44 has the probable ones and is not in"
        " the statistics.",
        f"Inferred for all: {'; '.join(beams[0].inferred)}. For CB: {'; '.join(beams[-2].inferred[2:])}.",
    ]
    return {
        "model": bench.model,
        "specimens": entries[:-1],
        "variants": entries[-1:],
        "statistics": statistics,
        "page": page,
    }


def _variations(model: str) -> dict[str, Callable[[Any], dict[str, float]]]:
    return {
        "Mesh ÷ 2": lambda beam: {"analysis.mesh_size": mesh_size(beam, model) / 2},
        "Step ÷ 2": lambda beam: {"analysis.step": beam.analysis.step / 2},
        "Bars ÷ 2": lambda beam: {"slab.reinforcement": beam.slab.reinforcement / 2},
        "Bars × 2": lambda beam: {"slab.reinforcement": beam.slab.reinforcement * 2},
        "f_t × 0.7": lambda beam: {"slab.ft": beam.slab.tensile_strength * 0.7},
        "f_t × 1.3": lambda beam: {"slab.ft": beam.slab.tensile_strength * 1.3},
        "G_F ÷ 2": lambda beam: {"slab.fracture_energy": beam.slab.cracking_energy / 2},
        "G_F × 2": lambda beam: {"slab.fracture_energy": beam.slab.cracking_energy * 2},
    }


def sensitivity(bench: Bench) -> Findings:
    variations, beams = _variations(bench.model), list[Beam]()
    names = [row["specimen"] for row in published("panedpojaman2018")]
    for beam in map(specimen, names):
        beams += [beam, *(beam.replace(change(beam)) for change in variations.values())]
    shears = iter([record["fe"]["failure_shear_kN"] for record in bench.solve(beams)])
    changes = {}
    for name, base in zip(names, shears):
        changes[name] = {
            title: shear / base - 1 if shear and base else None for title, shear in zip(variations, shears)
        }
    largest = {title: max((each[title] or 0 for each in changes.values()), key=abs) for title in variations}
    rows = [
        {"Specimen": name} | {title: number(change, "+z.1%") for title, change in each.items()}
        for name, each in {**changes, "Largest": largest}.items()
    ]
    note = (
        "Change in the failure shear with softening concrete when the mesh size or the step is halved, and when an"
        " input that the tests do not report is moved: the reinforcement ratio, the tensile strength f_t and the"
        " fracture energy G_F."
    )
    return {
        "changes": changes,
        "largest": largest,
        "page": [f"Sensitivity of the 13 specimens, {bench.model} model", note, rows],
    }
