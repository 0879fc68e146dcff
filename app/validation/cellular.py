"""Ultimate loads of cellular beams against someone else's simulations, read from the user's copy of their table."""

import csv
import random
from pathlib import Path

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.limits import MAX_TABLE_BYTES
from vierendeel.cases.reading.text import read_text
from vierendeel.results.compare.statistics import describe
from vierendeel.validation.bench import Bench, Findings, spread_cells

SEED, PER_MODE = 0, 6
COLUMNS = ("row", "H", "bf", "tw", "tf", "L", "h0", "s", "se", "fy", "wu_FEA")
ASSUMPTIONS = (
    "One set of assumptions serves every row: shell model, E = 210 GPa, no hardening, no fillets, no self-weight,"
    " load on a top flange that is held laterally, end plates, and the default imperfection."
)
DOUBTED = "row 3126"
DOUBT = (
    "Row 3126 is at odds with its own table: it has 29.6 kN/m, while row 7286, the same beam and openings with narrower"
    " posts, has 41.5."
)


def beam_of(row: dict[str, float]) -> Beam:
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
                chosen.append((mode, beam_of({column: float(row[column]) for column in COLUMNS})))
            except (ValueError, TypeError, ZeroDivisionError) as error:
                raise InputError(f"row {row['row']} makes no beam: {error}", str(path)) from None
    return chosen


def ultimate_loads(bench: Bench) -> Findings:
    chosen = sample(Path(bench.data or ""))
    solved = list(zip((mode for mode, _ in chosen), bench.solve([beam for _, beam in chosen], "shell")))
    groups = {mode: [row for own, row in solved if own == mode] for mode, _ in chosen}
    mechanisms = {mode: ", ".join(sorted({str(row.fe.mechanism) for row in rows})) for mode, rows in groups.items()}
    groups |= {
        "All": [row for _, row in solved],
        f"All but {DOUBTED}": [row for _, row in solved if row.name != DOUBTED],
    }
    statistics = {
        mode: describe([row.fe.collapse_factor for row in rows if row.fe.collapse_factor])
        for mode, rows in groups.items()
    }
    page = [
        "Ultimate loads of cellular beams against other simulations",
        f"Ours over theirs, for a seeded sample with up to {max(len(beam.holes) for _, beam in chosen)} openings, under"
        " uniform load. The data are the FE results published by the GitHub user Sinasrfz"
        " (Cellular-Beam-Inverse-Design-GUI, 21.xlsx, as CSV), whose modelling is not described. Each row is"
        " labelled with the check of P355 that governs it: bending or shear at an opening, Vierendeel, and"
        " web-post buckling or shear.",
        [
            {"Label": mode} | spread_cells(found) | {"Our mechanisms": mechanisms.get(mode, "")}
            for mode, found in statistics.items()
        ],
        ASSUMPTIONS,
        DOUBT * any(row.name == DOUBTED for _, row in solved),
    ]
    series = {
        mode: [(load := row.beam.loads[0].value, load * (row.fe.collapse_factor or 0)) for row in groups[mode]]
        for mode in mechanisms
    }
    plot = {"across": "Their ultimate load, kN/m", "up": "Ours, kN/m", "series": series}
    specimens = [
        {
            "name": row.name,
            "mode": mode,
            "openings": len(row.beam.holes),
            "ratio": row.fe.collapse_factor,
            "fe": row.fe.to_dict(),
        }
        for mode, row in solved
    ]
    return {"specimens": specimens, "statistics": statistics["All"], "by_mode": statistics, "plot": plot, "page": page}
