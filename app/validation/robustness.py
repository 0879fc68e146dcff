"""The sweep: seeded random beams of the kind that is built, to see how often the solver finishes."""

import random
from collections import Counter
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.catalogue import dimensions
from vierendeel.cases.reading.errors import InputError
from vierendeel.results.store.study_folder import finished
from vierendeel.validation.bench import Bench, Findings

SECTIONS = (
    "IPE270",
    "IPE360",
    "IPE450",
    "IPE600",
    "HEA300",
    "HEB400",
    "HEA600",
    "UB457x191x67",
    "UB533x210x92",
    "W14x34",
    "W21x44",
)
COUNTS, MIRRORED = {"shell": 80, "plane": 120}, 6


def _drawn(draw: random.Random) -> dict[str, Any]:
    section = draw.choice(SECTIONS)
    depth = dimensions(section)["depth"]
    span, height = round(depth * draw.uniform(8, 22), -1), round(depth * draw.uniform(0.4, 0.75))
    shape = draw.choice(("rectangular", "circular", "elongated"))
    length = height if shape == "circular" else round(height * draw.uniform(1.05, 2.6))
    opening: dict[str, Any] = {"shape": shape, "x": round(span * draw.uniform(0.08, 0.4))}
    opening |= {"diameter": height} if shape == "circular" else {"length": length, "height": height}
    opening["corner_radius"] = draw.choice((0, round(height / 10))) if shape == "rectangular" else 0
    opening["eccentricity"] = draw.choice((0, round(depth * draw.uniform(-0.06, 0.06))))
    if draw.random() < 0.35:
        opening |= {"count": draw.randint(2, 4), "pitch": length + round(height * draw.uniform(0.3, 1.2))}
    points = [
        {"kind": "point", "x": round(span * share), "value": 100e3}
        for share in draw.choice(((0.5,), (0.45, 0.7), (0.62,)))
    ]
    data = {"span": span, "steel": {"section": section, "fy": draw.choice((235, 275, 355, 460))}, "openings": [opening]}
    data["loads"] = draw.choice((points, [{"kind": "uniform", "value": 30}]))
    if draw.random() < 0.6:
        deck = draw.choice((0, 50, 75))
        thickness = draw.randrange(60, 110, 10) + 40 * (not deck)
        sizes = {"width": round(draw.uniform(1000, 3000), -2), "thickness": thickness, "deck_depth": deck}
        data["slab"] = sizes | {"rib_width": 150, "fc": draw.randrange(25, 50, 5)}
        data["studs"] = {"spacing": draw.choice((150, 200, 300)), "per_row": draw.randint(1, 2)}
    return data


def random_beam(seed: int) -> Beam:
    draw = random.Random(seed)
    while True:
        try:
            return Beam(name=f"random {seed}", **_drawn(draw))
        except InputError:
            continue


def sweep(bench: Bench) -> Findings:
    rows, failures, mirror, first = [], [], {}, 0
    for model, count in COUNTS.items():
        beams = [random_beam(seed) for seed in range(first, first + count)]
        records = bench.solve([*beams, *(beam.mirrored() for beam in beams[:MIRRORED])], model)
        both = [
            (a["fe"]["load_factor"], b["fe"]["load_factor"])
            for a, b in zip(records, records[count:])
            if finished(a) and finished(b)
        ]
        mirror[model] = max((abs(a / b - 1) for a, b in both), default=0.0)
        statuses, first = Counter(record["fe"]["status"] for record in records[:count]), first + count
        failures += [
            {"name": r["name"], "model": model, "reason": r["fe"]["reason"]} for r in records[:count] if not finished(r)
        ]
        counts = {
            "Beams": count,
            "Composite": sum(bool(beam.slab) for beam in beams),
            "Criterion": statuses["criterion"],
        }
        counts |= {"Peak": statuses["peak"], "Unfinished": count - statuses["criterion"] - statuses["peak"]}
        rows.append(
            {"Model": model}
            | {key: str(value) for key, value in counts.items()}
            | {"Mirrored, worst": f"{mirror[model]:.3%}"}
        )
    page = [
        f"A sweep of {first} random beams",
        "Rolled sections with spans of 8 to 22 depths; rectangular, rounded, circular and elongated openings, single"
        f" or in rows, 0.4 to 0.75 of the depth; point or uniform loads; default settings. The first {MIRRORED} of"
        " each model are also solved mirrored.",
        rows,
        *(f"{each['name']} ({each['model']}): {each['reason']}." for each in failures),
    ]
    return {
        "total": first,
        "finished": first - len(failures),
        "failures": failures,
        "mirror_difference": mirror,
        "page": page,
    }
