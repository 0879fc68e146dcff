"""Does a small change to a beam make only a small change to its loads?

An opening's place, its size and the web's thickness are each moved in small, even steps. The trend of a load is the
median of its changes from step to step. A jump is the amount by which one change differs from that, over the load.

The openings of the composite beams are also lengthened in large steps. That should never raise the greatest load.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.fe.records.summary import Summary
from vierendeel.validation.bench import Bench, Findings

LARGEST_JUMP = 0.02
PLACE_STEP = 15.0  # mm. Ten of them pass a stud, and several elements of the slab
SIZE_STEP = 0.005  # of the opening's size, and of the web's thickness
LENGTHS = (0.6, 0.8, 1.0, 1.2, 1.4, 1.6)  # over the opening's own length
LARGEST_RISE = 0.02
LOADS: dict[str, Callable[[Summary], float | None]] = {
    "At l_o/60": lambda fe: fe.failure_load_factor,
    "At the net l_o/60": lambda fe: fe.net_failure_load_factor,
    "First limit": lambda fe: fe.ultimate.first_limit_load_factor if fe.ultimate else None,
    "Greatest": lambda fe: fe.collapse_factor,
}

IPE300 = {"depth": 300, "flange_width": 150, "flange_thickness": 10.7, "web_thickness": 7.1, "fy": 355}
IPE400 = {"depth": 400, "flange_width": 180, "flange_thickness": 13.5, "web_thickness": 8.6, "fy": 355}
GIRDER = {"depth": 600, "flange_width": 200, "flange_thickness": 15, "web_thickness": 7, "fy": 355}
SOLID_SLAB: dict[str, Any] = {"slab": {"width": 1000, "thickness": 100, "fc": 30}, "studs": {"spacing": 150}}
DECK = {"width": 2250, "thickness": 70, "deck_depth": 60, "rib_width": 150, "rib_spacing": 300, "fc": 30}


class Series(NamedTuple):
    """Beams that differ by even steps in one `parameter`."""

    name: str
    parameter: str
    model: str
    beams: list[Beam]


def _beam(name: str, span: float, steel: dict, opening: dict, load_at: float | None = None, **tables: Any) -> Beam:
    load = {"kind": "point", "x": load_at, "value": 1e5} if load_at else {"kind": "uniform", "value": 30}
    return Beam(
        name=name, span=span, steel=steel, openings=[opening], loads=[load], analysis={"until": "peak"}, **tables
    )


def base_beams() -> list[tuple[Beam, str]]:
    """List the beams that are varied, each with its model."""
    short = {"shape": "rectangular", "x": 794, "length": 400, "height": 180}
    duct = {"shape": "rectangular", "x": 1500, "length": 480, "height": 240, "corner_radius": 20}
    circle = {"shape": "circular", "x": 900, "diameter": 280}
    cells = {"shape": "circular", "x": 600, "diameter": 400, "count": 8, "pitch": 540}
    floor: dict[str, Any] = {"slab": DECK, "studs": {"spacing": 300, "height": 95}}
    return [
        (_beam("Bare, rectangle", 3600, IPE300, short, 1800), "shell"),
        (_beam("Bare, circle", 5000, IPE400, circle, 2500), "shell"),
        (_beam("Bare, cells", 5200, GIRDER, cells), "shell"),
        (_beam("Solid slab, rectangle", 3600, IPE300, short, 1800, **SOLID_SLAB), "shell"),
        (_beam("Solid slab, in plane stress", 3600, IPE300, short, 1800, **SOLID_SLAB), "plane"),
        (_beam("Floor on a deck", 9000, IPE400, duct, **floor), "shell"),
    ]


def series_of(beam: Beam, model: str, places: int = 11, sizes: int = 7) -> Iterator[Series]:
    """Yield the three series of one beam, with this many places of its opening, and this many sizes and thicknesses."""
    opening = beam.to_dict()["openings"][0]
    dimensions = {key: opening[key] for key in ("length", "height", "diameter") if key in opening}
    factors = [1 + SIZE_STEP * step for step in range(sizes)]
    changes = {
        "Place": [{"openings.0.x": opening["x"] + PLACE_STEP * step} for step in range(places)],
        "Size": [{f"openings.0.{key}": factor * size for key, size in dimensions.items()} for factor in factors],
        "Web": [{"steel.web_thickness": factor * beam.section.web_thickness} for factor in factors],
    }
    for parameter, own in changes.items():
        yield Series(beam.name, parameter, model, [beam.replace(change) for change in own])


def largest_jump(loads: Sequence[float | None]) -> float | None:
    """Return the greatest jump in a series of loads. It is None if one of them is missing."""
    if not all(loads):
        return None
    values = np.array(loads, dtype=float)
    changes = np.diff(values)
    return float(np.max(np.abs(changes - np.median(changes)) / values[1:]))


def jumps_in(bench: Bench, every_series: Sequence[Series]) -> list[dict[str, Any]]:
    """Solve the series, and return for each its loads and their greatest jumps."""
    found = []
    for model in sorted({series.model for series in every_series}, reverse=True):
        own = [series for series in every_series if series.model == model]
        rows = iter(bench.solve([beam for series in own for beam in series.beams], model))
        for series in own:
            summaries = [next(rows).fe for _ in series.beams]
            loads = {title: [read(fe) for fe in summaries] for title, read in LOADS.items()}
            jumps = {title: largest_jump(values) for title, values in loads.items()}
            is_smooth = all(jump is not None and jump <= LARGEST_JUMP for jump in jumps.values())
            found.append(
                {
                    "name": series.name,
                    "parameter": series.parameter,
                    "loads": loads,
                    "jumps": jumps,
                    "smooth": is_smooth,
                }
            )
    return found


def largest_rise(loads: Sequence[float | None]) -> float | None:
    """Return the greatest share by which a load exceeds any before it. It is None if one of them is missing."""
    if not all(loads):
        return None
    values = np.array(loads, dtype=float)
    return float(np.max(values / np.minimum.accumulate(values)) - 1)


def rises_with_length(bench: Bench) -> list[dict[str, Any]]:
    """Lengthen the opening of each composite beam, with all its studs and with half of them."""
    found = []
    for beam, model in base_beams():
        if not beam.studs or not beam.studs.spacing:
            continue
        lengths = [factor * beam.holes[0].length for factor in LENGTHS]
        for spacing in (beam.studs.spacing, 2 * beam.studs.spacing):
            beams = [beam.replace({"openings.0.length": length, "studs.spacing": spacing}) for length in lengths]
            loads = [row.fe.collapse_factor for row in bench.solve(beams, model)]
            found.append({"name": beam.name, "spacing": spacing, "loads": loads, "rise": largest_rise(loads)})
    return found


def smoothness(bench: Bench) -> Findings:
    found = jumps_in(bench, [series for beam, model in base_beams() for series in series_of(beam, model)])
    rough = [each for each in found if not each["smooth"]]
    lengthened = rises_with_length(bench)
    rising = [each for each in lengthened if each["rise"] is None or each["rise"] > LARGEST_RISE]
    bench.unfinished += len(rough) + len(rising)
    page = [
        "Smoothness",
        f"An opening is moved along the beam in steps of {PLACE_STEP:g} mm. Its size and the web's thickness grow in"
        f" steps of {SIZE_STEP:.1%}. The table has the greatest jump of each load beyond its trend, which is the median"
        f" change from step to step."
        f" {len(found) - len(rough)} of the {len(found)} series have none over {LARGEST_JUMP:.0%}.",
        [
            {"Beam": each["name"], "Varied": each["parameter"]}
            | {title: "no load" if jump is None else f"{jump:.1%}" for title, jump in each["jumps"].items()}
            for each in found
        ],
        f"The opening of each composite beam is also given {len(LENGTHS)} lengths, from {LENGTHS[0]:g} to"
        f" {LENGTHS[-1]:g} times its own, with two spacings of the studs. In {len(lengthened) - len(rising)} of those"
        f" {len(lengthened)} series no longer opening raises the greatest load by over {LARGEST_RISE:.0%}.",
        [
            {
                "Lengthened": each["name"],
                "Studs at, mm": f"{each['spacing']:g}",
                "Greatest rise": "no load" if each["rise"] is None else f"{each['rise']:.1%}",
            }
            for each in lengthened
        ],
    ]
    greatest = max(jump or 0.0 for each in found for jump in each["jumps"].values())
    return {"series": found, "largest_jump": greatest, "rough": len(rough), "lengthened": lengthened, "page": page}
