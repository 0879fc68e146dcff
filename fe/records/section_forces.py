"""Section forces from internal nodal forces. The limits, the self-checks and `Result.cut` all take this one cut.

The elements that straddle a cut pass on everything that acts to its left, so their nodal forces on that side are the
section forces, with no stress recovery. Studs and contact that straddle the cut pass on a part too.
N is positive in tension and M in sagging; V is as in `statics`.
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
    """Return the height at which the two tees part, and that of the centroid of each part."""
    section = beam.section_at(x)
    split, gap = section.middle, 0.0
    levels = [y for hole in beam.holes if hole.left - 1e-6 <= x <= hole.right + 1e-6 for y in hole.crossings(0, x)]
    if levels:
        split, gap = (max(levels) + min(levels)) / 2, (max(levels) - min(levels)) / 2
    top = replace(section.top, depth=max(section.top_face - split - gap, NOTHING))
    bottom = replace(section.bottom, depth=max(split - gap - section.underside, NOTHING))
    slab = beam.depth + (beam.slab.depth - beam.slab.thickness / 2 if beam.slab else 0.0)
    return split, dict(zip(PARTS, (slab, section.top_face - top.centroid, section.underside + bottom.centroid)))


class NodalState(NamedTuple):
    """What a cut needs of one state. Nodal actions are (F_x, F_y, M_z) in global axes."""

    displacements: np.ndarray  # (nodes, 3 or more)
    element_forces: np.ndarray  # (elements, 4, 3)
    connector_forces: np.ndarray  # (nodes, 3), of studs and contact


def _resultant(forces: np.ndarray, points: np.ndarray, x: float, y: float) -> np.ndarray:
    """Return N, V and M about the point (x, y) of nodal actions at these points."""
    fx, fy, mz = forces.astype(float).T
    return np.array([-fx.sum(), fy.sum(), np.sum(fy * (x - points[:, 0]) + fx * (points[:, 1] - y) - mz)])


def _slab_force(beam: Beam, stud_shear: np.ndarray, x: float) -> float:
    """Return the slab's axial force: the shear of the studs to the left, each spread over its patch."""
    assert beam.studs
    starts, ends = np.reshape(beam.stud_patches, (-1, 2)).T
    return beam.studs.per_row * float(stud_shear @ np.clip((x - starts) / (ends - starts), 0, 1))


def _line(beam: Beam, x: float) -> float:
    """Return where the mesh is cut: at x, but just inside the span or the overhang that x belongs to."""
    if beam.analysis.part == "web-post":
        raise InputError([("x", "a post on its own has no cuts; fe.horizontal_shear_kN is the force across it")])
    start, end = beam.ends
    if not start <= x <= end:
        raise InputError([("x", f"{x:g} mm is outside the span, which runs from {start:g} to {end:g} mm")])
    lengths = (*beam.spans, (start, 0.0), (beam.span, end))
    low, high = next((low, high) for low, high in lengths if low <= x <= high)
    margin = 0.01 + beam.imperfection
    return min(max(x, low + margin), high - margin)


def crossing(on_one_side: np.ndarray, quads: np.ndarray) -> np.ndarray:
    """Mark the corners (elements, 4) that are among the nodes `on_one_side`, of the elements that also have others."""
    corners = on_one_side[quads]
    return corners & ~corners.all(axis=1, keepdims=True)


def _by_statics(beam: Beam, actions: statics.Actions, x: float) -> np.ndarray:
    """Return N, V and M at x. At a support V is that inside the beam, and under a point load it is the greater."""
    before, after, moment = actions.both_sides(x)
    if x in (0, beam.ends[0]):
        shear = after
    elif x in (*(end for _, end in beam.spans), beam.ends[1]):
        shear = before
    else:
        shear = max(before, after, key=abs)
    return np.array([-actions.thrust + 0.0, shear, moment])


class SectionCut:
    """A vertical cut through a mesh at x, which gives the section forces in any state of that mesh.

    `parts` are those of PARTS that it crosses, from the top down. `group_loads` is as in `Fields`.
    """

    def __init__(
        self, beam: Beam, nodes: np.ndarray, quads: np.ndarray, part: np.ndarray, group_loads: np.ndarray, x: float
    ) -> None:
        self.x = x
        self._beam = beam
        self._nodes = nodes
        self._line = _line(beam, x)
        self._left = nodes[:, 0] < self._line - 1e-6
        split, self.levels = _levels(beam, x)

        elements, corners = np.nonzero(crossing(self._left, quads))
        in_top_tee = nodes[quads[elements], 1].mean(axis=1) > split
        owner = np.where(part[elements] == Part.SLAB, "slab", np.where(in_top_tee, "top_tee", "bottom_tee"))
        self.parts = [name for name in PARTS if name in owner]
        self._corners = {name: (elements[owner == name], corners[owner == name]) for name in self.parts}
        self._cut_nodes = {name: quads[own] for name, own in self._corners.items()}

        on_left = group_loads[:, self._left]
        self._lumped_force = on_left.sum(axis=1)
        self._lumped_moment = on_left @ (x - nodes[self._left, 0])

    def centroid(self, name: str, state: NodalState) -> np.ndarray:
        """Return the x and y to which the centroid of a part has moved."""
        return np.array([self.x, self.levels[name]]) + state.displacements[self._cut_nodes[name], :2].mean(axis=0)

    def in_elements(self, name: str, state: NodalState) -> np.ndarray:
        """Return N, V and M in the elements of one part, about its centroid in the deformed position."""
        nodes = self._cut_nodes[name]
        points = self._nodes[nodes, :2] + state.displacements[nodes, :2]
        return _resultant(state.element_forces[self._corners[name]], points, *self.centroid(name, state))

    def _with_connectors(self, state: NodalState) -> dict[str, np.ndarray]:
        """Return N, V and M of each part. The topmost has those of the studs and the contact that straddle the cut."""
        forces = {name: self.in_elements(name, state) for name in self.parts}
        top = self.parts[0]
        forces[top] += _resultant(state.connector_forces[self._left], self._nodes[self._left], self.x, self.levels[top])
        return forces

    def carried(self, state: NodalState) -> np.ndarray:
        """Return N, V and M that the model carries, in which the file's loads have no part.

        M is about the line that the beam's axis had before it deflected, so that an axial force adds nothing to it.
        """
        point = np.array([self._axis(state)[0], self._beam.axis(self.x)])
        return self._total(self._with_connectors(state), state, point)

    def _axis(self, state: NodalState) -> np.ndarray:
        """Return the x and y of the beam's axis, as the lowest part has carried it along."""
        lowest = self.parts[-1]
        return np.asarray(self.centroid(lowest, state) + [0.0, self._beam.axis(self.x) - self.levels[lowest]])

    def _total(self, forces: dict[str, np.ndarray], state: NodalState, point: np.ndarray) -> np.ndarray:
        """Add up the forces of the parts about a point."""
        total = sum(forces.values(), np.zeros(3))
        for name, (axial, shear, _) in forces.items():
            right, up = self.centroid(name, state) - point
            total[2] -= axial * up + shear * right
        return total

    def _lumping_error(self, shares: Shares, actions: statics.Actions) -> np.ndarray:
        """Return N, V and M by statics, less what statics would give for the loads as they are lumped at the nodes."""
        beam = self._beam
        reactions = [reaction for reaction in actions.reactions if reaction.start < self._line]
        force = shares @ self._lumped_force + sum(reaction.force for reaction in reactions)
        of_forces = shares @ self._lumped_moment + sum(each.force * (self.x - each.start) for each in reactions)
        of_couples = sum(step for at, step in actions.couples if at < self._line)
        of_thrust = actions.thrust * (beam.axis(beam.ends[0]) - beam.axis(self.x))
        lumped = np.array([-actions.thrust, -force, of_couples + of_thrust - of_forces])
        return np.asarray(_by_statics(beam, actions, self.x) - lumped)

    def forces(self, state: NodalState, shares: Shares, actions: statics.Actions) -> dict[str, np.ndarray]:
        """Return N, V and M of each part about its own centroid.

        The loads are lumped at nodes on either side of the cut. They are put back where they act, on the topmost part.
        """
        forces = self._with_connectors(state)
        forces[self.parts[0]] += self._lumping_error(shares, actions)
        return forces

    def shears(self, state: NodalState, shares: Shares, actions: statics.Actions) -> dict[str, float]:
        """Return the V of `forces` alone, which needs no lever arms. A limit reads it at every step."""
        shears = {name: float(state.element_forces[corners][:, 1].sum()) for name, corners in self._corners.items()}
        shears[self.parts[0]] += state.connector_forces[self._left, 1].sum() + self._lumping_error(shares, actions)[1]
        return shears

    def table(
        self, state: NodalState, shares: Shares, actions: statics.Actions, stud_shear: np.ndarray | None = None
    ) -> dict[str, Any]:
        """Return the forces of each part, their total, and first-order statics to check it by, in kN and kNm.

        Without `stud_shear`, or if the slab's end is anchored, its N is its mean over the element that is cut.
        """
        forces = self.forces(state, shares, actions)
        if stud_shear is not None and "slab" in forces and not actions.couples:
            passed_on = _slab_force(self._beam, stud_shear, self.x) - forces["slab"][0]
            for name, force in (("slab", passed_on), (self.parts[1], -passed_on)):
                forces[name] += force * np.array([1.0, 0.0, self.levels[name] - self._beam.depth])

        def entry(values: np.ndarray) -> dict[str, float]:
            return dict(zip(("N_kN", "V_kN", "M_kNm"), (values / [1e3, 1e3, 1e6]).tolist()))

        parts = {name: entry(own) | {"level_mm": self.levels[name]} for name, own in forces.items()}
        totals = {
            "total": self._total(forces, state, self._axis(state)),
            "statics": _by_statics(self._beam, actions, self.x),
        }
        return {"x_mm": self.x} | dict.fromkeys(PARTS) | parts | {name: entry(own) for name, own in totals.items()}


def cut_of_fields(
    beam: Beam,
    fields: Fields,
    step: int,
    shares: Shares,
    redundants: Sequence[float],
    x: float,
    stud_shear: np.ndarray | None = None,
) -> dict[str, Any]:
    """Return `SectionCut.table` for one step of stored fields."""
    cut = SectionCut(beam, fields.nodes, fields.quads, fields.part, fields.group_loads, x)
    state = NodalState(fields.displacements[step], fields.element_forces[step], fields.link_forces[step])
    return cut.table(state, shares, statics.at(beam, shares, redundants), stud_shear)


def bottom_share(cut: dict[str, Any]) -> float | None:
    """The share of the shear that the bottom tee carries; None where there is no shear."""
    carried = cut["bottom_tee"]["V_kN"] if cut["bottom_tee"] else 0.0
    return carried / cut["total"]["V_kN"] if cut["statics"]["V_kN"] else None
