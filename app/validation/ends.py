"""Does a code that calls itself in range stay near FE, on beams with notches, connections and cantilevers?"""

from collections.abc import Sequence
from typing import Any

from vierendeel.cases.studies.random_ends import random_end
from vierendeel.methods.registry import CODES, assess_all
from vierendeel.results.compare.rows import Row
from vierendeel.results.compare.statistics import describe
from vierendeel.validation.bench import Bench, Findings, spread_cells

COUNT = 200  # the checks were developed on other seeds, from 1000
FAR_ABOVE = 1.1  # times FE


def over_fe(rows: Sequence[Row]) -> list[dict[str, Any]]:
    """List each code that is in range on each beam that has collapsed, with its load factor over that of FE."""
    return [
        {"name": row.name, "code": code, "ratio": found.load_factor / collapse, "check": found.governing.name}
        | {"clause": found.governing.clause, "mechanism": row.fe.mechanism}
        for row in rows
        if (collapse := row.fe.collapse_factor)
        for code, found in assess_all(row.beam).items()
        if not found.limits_passed
    ]


def ends(bench: Bench) -> Findings:
    rows = bench.solve([random_end(seed) for seed in range(COUNT)])
    found = over_fe(rows)
    above = [each for each in found if each["ratio"] > FAR_ABOVE]
    statistics = {code: describe([each["ratio"] for each in found if each["code"] == code]) for code in CODES}
    page = [
        "Notches, connections and cantilevers",
        f"Of {COUNT} random beams, {sum(row.fe.finished for row in rows)} finish. A code is in range {len(found)}"
        f" times, and above {FAR_ABOVE:g} times FE in {len(above)} of them.",
        [{"Code over FE": f"`{code}`"} | spread_cells(own) for code, own in statistics.items() if own["count"]],
        [
            {"Beam": each["name"], "Code": f"`{each['code']}`", "Over FE": f"{each['ratio']:.2f}"}
            | {"Its check": f"{each['check']} ({each['clause']})", "FE": each["mechanism"]}
            for each in above
        ],
    ]
    return {"ratios": found, "above": above, "statistics": statistics, "page": page}
