"""Is the default mesh sound on any layout, and fine enough?"""

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.cases.studies.random_beams import random_beam, random_layout
from vierendeel.meshes.grading import mesh_size
from vierendeel.validation.bench import Bench, Findings

HALVED, LAYOUTS, WITHIN = 30, 1000, 0.03


def mesh_fault(beam: Beam, model: str) -> str | None:
    """What is wrong with the mesh of its web, if anything."""
    from vierendeel.meshes.mesh import build_mesh
    from vierendeel.meshes.parts import Part
    from vierendeel.meshes.quads import LEAST_QUALITY, edges_of

    try:
        mesh = build_mesh(beam, model)
    except (InputError, AnalysisError) as error:
        return f"refused: {error}"
    quads = mesh.quads[(mesh.part == Part.WEB) | (mesh.part == Part.STIFFENER) & (model == "plane")]
    x, y, _ = mesh.nodes[quads].transpose(2, 0, 1)
    area = (x * np.roll(y, -1, axis=1) - y * np.roll(x, -1, axis=1)).sum() / 2
    edges = np.unique(edges_of(quads), axis=0)
    faults = {
        "an element is past the quality limit": mesh.quality < LEAST_QUALITY,
        "the area is wrong": abs(area / (np.ptp(x) * np.ptp(y) - sum(hole.area for hole in beam.holes)) - 1) > 2e-3,
        "a node is split": len(np.unique(quads)) - len(edges) + len(quads) != 1 - len(beam.holes),  # Euler's formula
    }
    return next(filter(faults.get, faults), None)


def meshes(bench: Bench) -> Findings:
    table, changes = [], {}
    for model in ("shell", "plane"):
        beams = [random_beam(seed) for seed in range(HALVED)]
        rows = bench.solve(
            beams + [beam.replace({"analysis.mesh_size": mesh_size(beam, model) / 2}) for beam in beams], model
        )
        for title, key in (("l_o/60", "failure_load_factor"), ("collapse", "collapse_factor")):
            loads = np.array([getattr(row.fe, key) or np.nan for row in rows])
            found = changes[f"{model}, {title}"] = loads[:HALVED] / loads[HALVED:] - 1
            table.append(
                {"Model": model, "Load at": title, "Within 3 %": f"{(np.abs(found) <= WITHIN).sum()} of {HALVED}"}
                | {
                    name: f"{of(found):+.1%}"
                    for name, of in (("Mean", np.nanmean), ("Least", np.nanmin), ("Greatest", np.nanmax))
                }
            )
    checked = ((seed, mesh_fault(random_layout(seed), ("shell", "plane")[seed % 2])) for seed in range(LAYOUTS))
    faults = [f"Layout {seed}: {fault}." for seed, fault in checked if fault]
    page = [
        "The default mesh",
        f"The load on the default mesh over that on one of half the size, less one, for the first {HALVED} beams of the"
        " [sweep](sweep.md). A coarser mesh is usually the stronger.",
        table,
        f"Of {LAYOUTS} random layouts of every shape, with flats, rings and stacked openings, {len(faults)} were"
        " refused or had a split node, a wrong area or an element past the quality limit.",
        *faults,
    ]
    return {"changes": {key: found.tolist() for key, found in changes.items()}, "faults": faults, "page": page}
