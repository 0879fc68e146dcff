"""Section forces from internal nodal forces.

The elements that straddle a cut pass on everything that acts to its left, so their nodal forces on that side are the
section forces, with no stress recovery. N is positive in tension and M in sagging; V is as in `statics`.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import Shares
from vierendeel.cases.mechanics import statics
from vierendeel.cases.reading.errors import InputError
from vierendeel.fe.records.solution import Fields
from vierendeel.meshes.parts import Part

PARTS = ("slab", "top_tee", "bottom_tee")
NOTHING = 1e-6  # mm: the depth of a tee that a notch and an opening have taken between them


def _levels(beam: Beam, x: float) -> tuple[float, dict[str, float]]:
    """The height at which the two tees part, and the centroid of each part."""
    section = beam.section_at(x)
    split, gap = section.middle, 0.0
    levels = [y for hole in beam.holes if hole.left - 1e-6 <= x <= hole.right + 1e-6 for y in hole.crossings(0, x)]
    if levels:
        split, gap = (max(levels) + min(levels)) / 2, (max(levels) - min(levels)) / 2
    top = replace(section.top, depth=max(section.top_face - split - gap, NOTHING))
    bottom = replace(section.bottom, depth=max(split - gap - section.underside, NOTHING))
    slab = beam.depth + (beam.slab.depth - beam.slab.thickness / 2 if beam.slab else 0.0)
    return split, dict(zip(PARTS, (slab, section.top_face - top.centroid, section.underside + bottom.centroid)))


def _resultant(forces: np.ndarray, points: np.ndarray, x: float, y: float) -> np.ndarray:
    fx, fy, mz = forces.astype(float).T
    return np.array([-fx.sum(), fy.sum(), np.sum(fy * (x - points[:, 0]) + fx * (points[:, 1] - y) - mz)])


def _thrust(beam: Beam, stud_shear: np.ndarray, x: float) -> float:
    """The slab's axial force: the shear of the studs to the left, each spread over its patch."""
    assert beam.studs
    starts, ends = np.reshape(beam.stud_patches, (-1, 2)).T
    return beam.studs.per_row * float(stud_shear @ np.clip((x - starts) / (ends - starts), 0, 1))


class _Part(NamedTuple):
    """N, V and M about the part's centroid, which has moved to `place`."""

    forces: np.ndarray
    place: np.ndarray


def _line(beam: Beam, x: float) -> float:
    """Where the mesh is cut: at x, but just inside the span or the overhang that x belongs to."""
    if beam.analysis.part == "web-post":
        raise InputError([("x", "a post on its own has no cuts; fe.horizontal_shear_kN is the force across it")])
    (start, end), margin = beam.ends, 0.01 + beam.imperfection
    if not start <= x <= end:
        raise InputError([("x", f"{x:g} mm is outside the span, which runs from {start:g} to {end:g} mm")])
    lengths = (*beam.spans, (start, 0.0), (beam.span, end))
    low, high = next((low, high) for low, high in lengths if low <= x <= high)
    return min(max(x, low + margin), high - margin)


def owners(nodes: np.ndarray, quads: np.ndarray, part: np.ndarray, split: float) -> np.ndarray:
    """For each element, its place in PARTS."""
    return np.where(part == Part.SLAB, 0, np.where(nodes[quads, 1].mean(axis=1) > split, 1, 2))


def crossing(left: np.ndarray, quads: np.ndarray) -> np.ndarray:
    """(elements, 4): the corners among the nodes `left`, of the elements that also have others."""
    corners = left[quads]
    return corners & ~corners.all(axis=1, keepdims=True)


def _parts(beam: Beam, fields: Fields, step: int, x: float, left: np.ndarray) -> dict[str, _Part]:
    split, levels = _levels(beam, x)
    u, cut = fields.displacements[step], crossing(left, fields.quads)
    owner, found = owners(fields.nodes, fields.quads, fields.part, split), {}
    for i, name in enumerate(PARTS):
        if (chosen := cut & (owner == i)[:, None]).any():
            nodes = fields.quads[chosen]
            place = np.array([x, levels[name]]) + u[nodes, :2].mean(axis=0)
            found[name] = _Part(
                _resultant(fields.element_forces[step][chosen], (fields.nodes + u)[nodes], *place), place
            )
    return found


def _by_statics(beam: Beam, actions: statics.Actions, x: float) -> np.ndarray:
    before, after, moment = actions.both_sides(x)
    ends_here = x in (*(end for _, end in beam.spans), beam.ends[1])
    shear = after if x in (0, beam.ends[0]) else before if ends_here else max(before, after, key=abs)
    return np.array([-actions.thrust + 0.0, shear, moment])


def _unlumped(
    beam: Beam, fields: Fields, shares: Shares, actions: statics.Actions, x: float, line: float
) -> np.ndarray:
    """What statics would give if the loads acted at the nodes where they are lumped."""
    left = fields.nodes[:, 0] < line - 1e-6
    held = [reaction for reaction in actions.reactions if reaction.start < line]
    forces = np.append((shares @ fields.group_loads)[left], [reaction.force for reaction in held])
    levers = x - np.append(fields.nodes[left, 0], [reaction.start for reaction in held])
    couples = sum(step for at, step in actions.couples if at < line)
    of_thrust = actions.thrust * (beam.axis(beam.ends[0]) - beam.axis(x))
    return np.array([-actions.thrust, -forces.sum(), couples + of_thrust - forces @ levers])


def section_cut(
    beam: Beam,
    fields: Fields,
    step: int,
    shares: Shares,
    redundants: Sequence[float],
    x: float,
    stud_shear: np.ndarray | None = None,
) -> dict[str, Any]:
    """N, V and M of each part about its own centroid, their total, and first-order statics to check it by.

    Without `stud_shear`, or if the slab's end is anchored, its N is its mean over the element that is cut.
    """
    line, actions, levels = _line(beam, x), statics.at(beam, shares, redundants), _levels(beam, x)[1]
    left = fields.nodes[:, 0] < line - 1e-6
    parts, expected = _parts(beam, fields, step, x, left), _by_statics(beam, actions, x)
    found = {name: part.forces for name, part in parts.items()}

    # Studs and loads are lumped at nodes on either side of the cut. Put them back where they act.
    loaded, lowest = next(iter(found)), next(reversed(found))
    found[loaded] += _resultant(fields.link_forces[step][left], fields.nodes[left], x, levels[loaded])
    found[loaded] += expected - _unlumped(beam, fields, shares, actions, x, line)
    if stud_shear is not None and "slab" in found and not actions.couples:
        moved_over = _thrust(beam, stud_shear, x) - found["slab"][0]
        for name, force in (("slab", moved_over), (list(found)[1], -moved_over)):
            found[name] += force * np.array([1.0, 0.0, levels[name] - beam.depth])

    total = sum(found.values(), np.zeros(3))
    centroid = parts[lowest].place + [0.0, beam.axis(x) - levels[lowest]]
    for name, (n, v, _) in found.items():
        right, up = parts[name].place - centroid
        total[2] -= n * up + v * right

    def entry(forces: np.ndarray) -> dict[str, float]:
        return dict(zip(("N_kN", "V_kN", "M_kNm"), (forces / [1e3, 1e3, 1e6]).tolist()))

    entries = {name: entry(found[name]) | {"level_mm": levels[name]} if name in found else None for name in PARTS}
    return {"x_mm": x, **entries, "total": entry(total), "statics": entry(expected)}


def bottom_share(cut: dict[str, Any]) -> float | None:
    """The share of the shear that the bottom tee carries; None where there is no shear."""
    carried = cut["bottom_tee"]["V_kN"] if cut["bottom_tee"] else 0.0
    return carried / cut["total"]["V_kN"] if cut["statics"]["V_kN"] else None
