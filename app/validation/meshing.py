"""Is the default mesh sound on any layout, fine enough, and right about its own error?"""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import shapely

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics.curves import strength_reduction
from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.cases.studies.pairs import drawn, sweep
from vierendeel.cases.studies.random_beams import random_beam, random_layout
from vierendeel.fe.records.summary import Summary
from vierendeel.meshes.grading import mesh_size
from vierendeel.meshes.mesh import COARSE, Mesh, Sizing, build_mesh
from vierendeel.meshes.quads import LEAST_QUALITY, edges_of
from vierendeel.meshes.refinement import Refinement
from vierendeel.results.reports.tables import number
from vierendeel.validation.bench import Bench, Findings

RANDOM, OF_PAIRS, LAYOUTS = 30, 22, 1000
WITHIN, WITHIN_WITH_SLAB, FORESEEN = 0.02, 0.03, 0.015
HARD = (
    ["fixed ends"],
    ["one fixed end", "point load"],
    ["cantilever"],
    ["fixed ends", "rectangle"],
    ["bare web", "point load"],
    ["bare web", "point load", "slender web"],
    ["bare web", "point load", "long stiffener", "slender web"],
    ["bare web", "hybrid"],
)


def refined_at_random(beam: Beam, model: str) -> Mesh:
    """From the coarse mesh, as an analysis might ask for it."""
    coarse, draw = build_mesh(beam, model, sizing=COARSE), np.random.default_rng(0)
    if coarse.quality < LEAST_QUALITY:
        coarse = build_mesh(beam, model)
    web = coarse.nodes[coarse.quads[coarse.in_web], :2]
    places, sizes = draw.choice(web.mean(axis=1), 6), beam.mean_depth * draw.uniform(0.01, 0.06, 6)
    refinement = Refinement(web, draw.random(len(web)) < 0.1, places, sizes)
    return build_mesh(beam, model, sizing=Sizing(refinement=refinement))


def mesh_fault(beam: Beam, model: str) -> str | None:
    """What is wrong with the mesh of its web, even or refined, if anything."""
    try:
        return _fault(beam, build_mesh(beam, model)) or _fault(beam, refined_at_random(beam, model))
    except (InputError, AnalysisError) as error:
        return f"refused: {error}"


def _fault(beam: Beam, mesh: Mesh) -> str | None:
    quads = mesh.quads[mesh.in_web]
    x, y, _ = mesh.nodes[quads].transpose(2, 0, 1)
    area = (x * np.roll(y, -1, axis=1) - y * np.roll(x, -1, axis=1)).sum() / 2
    edges = np.unique(edges_of(quads), axis=0)
    web = shapely.box(x.min(), y.min(), x.max(), y.max())
    holes = [shapely.Polygon(hole.outline) for hole in beam.holes]  # a free end may cut one
    expected, whole = web.difference(shapely.union_all(holes)).area, sum(map(web.contains, holes))
    faults = {
        "an element is past the quality limit": mesh.quality < LEAST_QUALITY,
        "the area is wrong": abs(area / expected - 1) > 2e-3,
        "a node is split": len(np.unique(quads)) - len(edges) + len(quads) != 1 - whole,  # Euler's formula
    }
    return next(filter(faults.get, faults), None)


def _beams() -> list[tuple[Beam, str]]:
    """Each with its model."""
    of_pairs = [each for each in sweep() if each.file and not each.beam.analysis.mesh_size]
    chosen = [*map(drawn, HARD), *of_pairs[:: len(of_pairs) // OF_PAIRS][:OF_PAIRS]]
    return [(random_beam(seed), "shell") for seed in range(RANDOM)] + [(each.beam, each.model) for each in chosen]


def _figure(fe: Summary) -> float | None:
    """One that goes as the load. For a critical temperature, that is one over the strength that is left at it."""
    if fe.critical_temperature_C:
        return strength_reduction(fe.critical_temperature_C)
    return (fe.stage_share if fe.early_stage else fe.load_factor) if fe.finished else None


def _errors(bench: Bench, beams: Sequence[Beam], model: str) -> Iterator[dict[str, Any]]:
    from vierendeel.fe.adaptivity.error import REFINEMENT, extrapolate

    sized = [b.replace({"analysis.mesh_size": mesh_size(b, model) / REFINEMENT**n}) for n in range(3) for b in beams]
    rows = bench.solve([*beams, *sized], model)
    for i, row in enumerate(rows[: len(beams)]):
        own, *evens = (_figure(each.fe) for each in rows[i :: len(beams)])
        converged = extrapolate(evens)["extrapolated"] or evens[-1]
        default, even = (load / converged - 1 if load and converged else None for load in (own, evens[0]))
        yield {
            "name": row.name,
            "composite": bool(row.beam.slab),
            "mechanism": row.fe.mechanism,
            "error": default,
            "estimate": row.fe.mesh_error,
            "even": even,
        }


def _is_near(error: float | None, other: float | None, within: float) -> bool:
    return error is not None and other is not None and abs(error - other) <= within


def _row(title: str, errors: Sequence[float | None]) -> dict[str, str]:
    known = np.array([error for error in errors if error is not None])
    counts = {
        f"Within {bound:.0%}": f"{sum(_is_near(error, 0.0, bound) for error in errors)} of {len(errors)}"
        for bound in (WITHIN, WITHIN_WITH_SLAB)
    }
    spread = {"Median": np.median(known), "Least": known.min(), "Greatest": known.max()}
    return {"Mesh": title} | counts | {name: f"{value:+.1%}" for name, value in spread.items()}


def meshes(bench: Bench) -> Findings:
    beams, found = _beams(), list[dict[str, Any]]()
    for model in sorted({model for _, model in beams}):
        found += _errors(bench, [beam for beam, own in beams if own == model], model)
    within = [_is_near(each["error"], 0.0, WITHIN) for each in found]
    foreseen = [_is_near(each["error"], each["estimate"], FORESEEN) for each in found]
    checked = ((seed, mesh_fault(random_layout(seed), ("shell", "plane")[seed % 2])) for seed in range(LAYOUTS))
    faults = [f"Layout {seed}: {fault}." for seed, fault in checked if fault]
    page = [
        "The default mesh",
        f"The error of the load on {len(found)} beams: {RANDOM} of the suite `sweep`, {OF_PAIRS} of"
        f" `pairs`, and {len(HARD)} with a hinge at a fixed end or a load on a bare web. The converged load"
        " is that of `run --converge`: extrapolated from three uniform meshes, or the finest where that cannot"
        " be done.",
        [
            _row("The default, which follows the beam", [each["error"] for each in found]),
            _row("The same, on the beams with a slab", [each["error"] for each in found if each["composite"]]),
            _row("Uniform, at the default size", [each["even"] for each in found]),
        ],
        f"`fe.mesh_error` is within {100 * FORESEEN:g} points of the true error on {sum(foreseen)}. These beams miss"
        " one mark or the other:",
        [
            {"Beam": each["name"], "Mechanism": str(each["mechanism"])}
            | {title: number(each[title.lower()], "+.1%") for title in ("Error", "Estimate")}
            for each, *good in zip(found, within, foreseen)
            if not all(good)
        ],
        f"Of {LAYOUTS} random layouts of every shape, with flats, rings and stacked openings, {len(faults)} were"
        " refused or had a split node, a wrong area or an element past the quality limit, on the even mesh or on one"
        " that was refined at random places.",
        *faults,
    ]
    return {"beams": found, "within": sum(within), "foreseen": sum(foreseen), "faults": faults, "page": page}
