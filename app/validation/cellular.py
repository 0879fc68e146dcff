"""Ultimate loads of cellular beams against someone else's simulations, read from the user's copy of their table."""

import csv
import random
from pathlib import Path

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.limits import MAX_TABLE_BYTES
from vierendeel.cases.reading.text import read_text
from vierendeel.results.compare.statistics import describe
from vierendeel.results.reports.tables import number
from vierendeel.validation.bench import Bench, Findings

SEED, PER_MODE = 0, 6
COLUMNS = ("row", "H", "bf", "tw", "tf", "L", "h0", "s", "se", "fy", "wu_FEA")
ASSUMPTIONS = (
    "One set of assumptions serves every row: shell model, E = 210 GPa, no hardening, no fillets, no residual stress,"
    " no self-weight, load on a top flange that is held laterally, end plates, imperfection H/500 in the first mode."
    " The ultimate load is the first peak, or the load at 5 % plastic strain."
)


def _beam(row: dict[str, float]) -> Beam:
    count = round((row["L"] - 2 * row["se"] - row["h0"]) / row["s"]) + 1
    plates = {
        "depth": row["H"] + row["tf"],
        "flange_width": row["bf"],
        "flange_thickness": row["tf"],
        "web_thickness": row["tw"],
    }
    return Beam(
        name=f"row {row['row']:g}",
        span=row["L"],
        steel=plates | {"fy": row["fy"], "E": 210e3, "hardening": 0},
        openings=[
            {
                "shape": "circular",
                "x": row["se"] + row["h0"] / 2,
                "diameter": row["h0"],
                "count": count,
                "pitch": row["s"],
            }
        ],
        loads=[{"kind": "uniform", "value": row["wu_FEA"]}],
        analysis={"until": "peak", "self_weight": False},
    )


def sample(path: Path) -> list[tuple[str, Beam]]:
    """The same number of rows from each failure mode, each loaded with its published ultimate load."""
    rows, draw = list(csv.DictReader(read_text(path, MAX_TABLE_BYTES).splitlines())), random.Random(SEED)
    if missing := [column for column in (*COLUMNS, "Failure_mode") if not rows or column not in rows[0]]:
        raise InputError(f"lacks the columns {', '.join(missing)}", str(path))
    chosen = []
    for mode in sorted({str(row["Failure_mode"]) for row in rows}):
        members = [row for row in rows if row["Failure_mode"] == mode]
        for row in draw.sample(members, min(PER_MODE, len(members))):
            try:
                chosen.append((mode, _beam({column: float(row[column]) for column in COLUMNS})))
            except (ValueError, TypeError, ZeroDivisionError) as error:
                raise InputError(f"row {row['row']} makes no beam: {error}", str(path)) from None
    return chosen


def ultimate_loads(bench: Bench) -> Findings:
    chosen = sample(Path(bench.data or ""))
    found = [
        {
            "name": beam.name,
            "mode": mode,
            "openings": len(beam.holes),
            "ratio": record["fe"].get("load_factor"),
            "fe": record["fe"],
        }
        for (mode, beam), record in zip(chosen, bench.solve([beam for _, beam in chosen], "shell"))
    ]
    groups = {mode: [each for each in found if each["mode"] == mode] for mode, _ in chosen} | {"All": found}
    statistics = {
        mode: describe([each["ratio"] for each in members if each["ratio"]]) for mode, members in groups.items()
    }
    rows = [
        {"Their mode": mode, "Reached a peak": f"{statistics[mode]['count']} of {len(members)}"}
        | {title: number(statistics[mode][title.lower()], ".3f") for title in ("Mean", "CoV", "Min", "Max")}
        | {"Our mechanisms": ", ".join(sorted({str(each["fe"]["mechanism"]) for each in members})) * (mode != "All")}
        for mode, members in groups.items()
    ]
    page = [
        "Ultimate loads of cellular beams against other simulations",
        f"Ours over theirs, for a seeded sample with up to {max(each['openings'] for each in found)} openings, under"
        " uniform load. The data are the FE results published by the GitHub user Sinasrfz"
        " (Cellular-Beam-Inverse-Design-GUI, 21.xlsx, as CSV), whose modelling is not described. Their modes are"
        " probably global bending and shear, Vierendeel, and web-post buckling and shear.",
        rows,
        ASSUMPTIONS,
    ]
    return {"specimens": found, "statistics": statistics["All"], "by_mode": statistics, "page": page}
