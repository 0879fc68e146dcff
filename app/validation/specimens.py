"""FE and the methods against physical tests: the 13 of Panedpojaman (2018), and seventeen with solid webs."""

from typing import Any

from vierendeel.cases.mechanics import statics
from vierendeel.cases.published.specimens import lab_tests, published, specimen
from vierendeel.methods.registry import check_all
from vierendeel.results.checked import Checked
from vierendeel.results.compare.rows import Row
from vierendeel.results.compare.statistics import describe
from vierendeel.results.reports.tables import number
from vierendeel.validation.bench import Bench, Findings, spread_cells

METHODS = ("ppm", "ppm-beff", "sci-p355", "sci-p355-plastic")


def against_tests(bench: Bench) -> Findings:
    table = published("panedpojaman2018")
    table = [*table, next(row for row in table if row["specimen"] == "PB5") | {"specimen": "PB5-W21x44"}]
    beams, entries, rows = [specimen(row["specimen"]) for row in table], [], []
    ratios: dict[str, list[float]] = {name: [] for name in ("fe", "published_fe", *METHODS)}
    for row, beam, record in zip(table, beams, bench.solve(beams)):
        methods, test, fe = Checked(beam, check_all(beam)).methods, row["V_test_kN"], record.fe.to_dict()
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
    points = [(each["test_shear_kN"], each["fe"]["failure_shear_kN"] or 0) for each in entries[:-1]]
    theirs = [(row["V_test_kN"], row["V_fe_kN"]) for row in table[:-1]]
    titles = {"fe": "FE", "published_fe": "Paper's FE"}
    summary = [{"Over test": titles.get(name, name)} | spread_cells(found) for name, found in statistics.items()]
    page = [
        f"Panedpojaman (2018): 13 tests, {bench.model} model",
        "Shear at Δ = l_o/60, in kN.",
        rows,
        summary,
        "The stud patch, the stiffness of studs in tension and the default reinforcement were settled with these tests"
        " in view, so they show that the model can fit such beams, and are not independent validation.",
        "PB5 has the plates as printed, which repeat the row of PB4. PB5-W21x44 has the probable ones and is not in"
        " the statistics.",
        f"Inferred for all: {'; '.join(beams[0].inferred)}. For CB: {'; '.join(beams[-2].inferred[2:])}.",
    ]
    return {
        "model": bench.model,
        "specimens": entries[:-1],
        "variants": entries[-1:],
        "statistics": statistics,
        "plot": {
            "across": "Shear in the test, kN",
            "up": "Shear by FE, kN",
            "series": {"Ours": points, "The paper's": theirs},
        },
        "page": page,
    }


def _guided(row: Row) -> bool:
    """Whether a rule that was chosen with these tests in view could have ended it: any with a connection that acts."""
    return len(row.beam.stud_rows) > 2


def against_lab_tests(bench: Bench) -> Findings:
    tests = lab_tests()
    solved = bench.solve([specimen(name) for name in tests])
    entries: list[dict[str, Any]] = [
        {
            "name": row.name,
            "observed": tests[row.name]["observed"],
            "ratio": row.fe.collapse_factor,
            "fe": row.fe.to_dict(),
        }
        for row in solved
    ]
    rows = [
        {"Test": row.name, "Observed": tests[row.name]["observed"], "FE/test": number(end.load_factor, ".2f")}
        | {"Limit": end.limit, "Mechanism": end.mechanism, "Slip, mm": number(end.largest_slip_mm)}
        for row in solved
        if (end := row.fe.ultimate)
    ]
    statistics = describe([row.fe.ultimate.load_factor for row in solved if row.fe.ultimate])
    unseen = describe([end.load_factor for row in solved if (end := row.fe.ultimate) and not _guided(row)])
    page = [
        f"Seventeen tests with solid webs, {bench.model} model",
        "These try the slab, the studs and web buckling up to collapse. Each is a built-in beam under the name below.",
        rows,
        [{"FE/test": "All"} | spread_cells(statistics), {"FE/test": "Did not guide the model"} | spread_cells(unseen)],
        "The slip capacities and the limit on the bottom flange's stretch are published figures, but they were chosen"
        " with the composite tests in view. Those tests are therefore no independent validation.",
        "The originals were not seen. Sandesh Lamsal transcribed the composite beams (GitHub"
        " sandslamsal/composite-girder-surrogate, MIT), and the girders come from GitHub Johnsonlijian/Auto-PHSSCW"
        " (Apache-2.0). Chapman's beams had overhangs with studs, a load plate and bond, all of which are left out.",
    ]
    series: dict[str, list[tuple[float, float]]] = {}
    for row in solved:
        load = statics.total_load(row.beam) / 1e3
        series.setdefault(str(row.fe.mechanism), []).append((load, load * (row.fe.collapse_factor or 0)))
    plot = {"across": "Highest load in the test, kN", "up": "Collapse by FE, kN", "series": series}
    return {"specimens": entries, "statistics": statistics, "independent": unseen, "plot": plot, "page": page}
