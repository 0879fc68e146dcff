"""Section forces from internal nodal forces.

The elements that straddle a cut pass on everything that acts to its left, so their nodal forces on that side are the
section forces, with no stress recovery. N is positive in tension and M in sagging; V is as in `statics`.
"""

from dataclasses import replace
from typing import Any

import numpy as np

from vierendeel.cases import statics
from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.fe.solution import Fields
from vierendeel.meshes.parts import Part

PARTS = ("slab", "top_tee", "bottom_tee")


def _levels(beam: Beam, x: float) -> tuple[float, dict[str, float]]:
    """The height at which the two tees part, and the centroid of each part."""
    section = beam.section
    split, gap = section.depth / 2, 0.0
    levels = [y for hole in beam.holes if hole.left - 1e-6 <= x <= hole.right + 1e-6 for y in hole.crossings(0, x)]
    if levels:
        split, gap = (max(levels) + min(levels)) / 2, (max(levels) - min(levels)) / 2
    top, bottom = replace(section.top, depth=section.depth - split - gap), replace(section.bottom, depth=split - gap)
    slab = section.depth + (beam.slab.depth - beam.slab.thickness / 2 if beam.slab else 0.0)
    return split, dict(zip(PARTS, (slab, section.depth - top.centroid, bottom.centroid)))


def _resultant(forces: np.ndarray, points: np.ndarray, x: float, y: float) -> np.ndarray:
    fx, fy, mz = forces.astype(float).T
    return np.array([-fx.sum(), fy.sum(), np.sum(fy * (x - points[:, 0]) + fx * (points[:, 1] - y) - mz)])


def _thrust(beam: Beam, stud_shear: np.ndarray, x: float) -> float:
    """The slab's axial force: the shear of the studs to the left, each spread over its patch."""
    assert beam.studs
    starts, ends = np.reshape(beam.stud_patches, (-1, 2)).T
    return beam.studs.per_row * float(stud_shear @ np.clip((x - starts) / (ends - starts), 0, 1))


def section_cut(
    beam: Beam, fields: Fields, step: int, load_factor: float, x: float, stud_shear: np.ndarray | None = None
) -> dict[str, Any]:
    """N, V and M of each part about its own centroid, their total, and first-order statics to check it by.

    Without `stud_shear`, the slab's N is its mean over the element that is cut.
    """
    (start, end), margin = beam.ends, 0.01 + beam.imperfection
    if not start <= x <= end:
        raise InputError([("x", f"{x:g} mm is outside the span, which runs from {start:g} to {end:g} mm")])
    for low, high in ((0.0, beam.span), (start, 0.0), (beam.span, end)):
        if low <= x <= high:
            line = min(max(x, low + margin), high - margin)
            break
    left = fields.nodes[:, 0] < line - 1e-6
    u, corners = fields.displacements[step], left[fields.quads]
    crossing = corners.any(axis=1) & ~corners.all(axis=1)
    split, levels = _levels(beam, x)
    owner = np.where(fields.part == Part.SLAB, 0, np.where(fields.nodes[fields.quads, 1].mean(axis=1) > split, 1, 2))

    found, moved = {}, {}
    for i, name in enumerate(PARTS):
        chosen = corners & (crossing & (owner == i))[:, None]
        if chosen.any():
            nodes = fields.quads[chosen]
            moved[name] = np.array([x, levels[name]]) + u[nodes, :2].mean(axis=0)
            found[name] = _resultant(fields.element_forces[step][chosen], (fields.nodes + u)[nodes], *moved[name])

    # Studs and loads are lumped at nodes on either side of the cut. Put them back where they act.
    patches = statics.self_weight(beam) + [p._replace(force=load_factor * p.force) for p in statics.applied(beam)]
    before, after, moment = statics.both_sides(patches, beam.span, x)
    shear = after if x in (0, start) else before if x in (beam.span, end) else max(before, after, key=abs)
    supports = np.array([0.0, beam.span])
    reactions = np.array(statics.reactions(patches, beam.span)) * (supports < line)
    lumped = ([1, load_factor] @ fields.loads)[left]
    loaded = "slab" if "slab" in found else "top_tee"
    found[loaded] += _resultant(fields.link_forces[step][left], fields.nodes[left], x, levels[loaded])
    found[loaded][1] += lumped.sum() - reactions.sum() + shear
    found[loaded][2] += lumped @ (x - fields.nodes[left, 0]) - reactions @ (x - supports) + moment
    if stud_shear is not None and "slab" in found:
        moved_over = _thrust(beam, stud_shear, x) - found["slab"][0]
        for name, force in (("slab", moved_over), ("top_tee", -moved_over)):
            found[name] += force * np.array([1.0, 0.0, levels[name] - beam.section.depth])

    total = sum(found.values(), np.zeros(3))
    for name, (n, v, _) in found.items():
        right, up = moved[name] - moved["bottom_tee"]
        total[2] -= n * up + v * right

    def entry(forces: np.ndarray) -> dict[str, float]:
        return dict(zip(("N_kN", "V_kN", "M_kNm"), (forces / [1e3, 1e3, 1e6]).tolist()))

    parts = {name: entry(found[name]) | {"level_mm": levels[name]} if name in found else None for name in PARTS}
    return {"x_mm": x, **parts, "total": entry(total), "statics": entry(np.array([0.0, shear, moment]))}


def bottom_share(cut: dict[str, Any]) -> float | None:
    """The share of the shear that the bottom tee carries; None where there is no shear."""
    return cut["bottom_tee"]["V_kN"] / cut["total"]["V_kN"] if cut["statics"]["V_kN"] else None
