"""The forces in the elements, against the statics of the file's loads and the resistance of its studs."""

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.schema.slab import CURVES
from vierendeel.fe.checks.answer import Answer
from vierendeel.fe.model.connection import CONNECTING
from vierendeel.fe.model.spreading import RZ, UX, UY
from vierendeel.fe.records.summary import SelfCheck
from vierendeel.meshes.mesh import Mesh
from vierendeel.meshes.parts import Part

CUTS = 24
UNBALANCED = 0.05  # of the greatest moment. Statics is of first order, and the model spreads its point loads
STUD_SLACK = 1.05
SLIDING, DEVELOPED = 4.0, 0.85  # at this slip in mm, a stud carries more than this share of its resistance


def _on_nodes(answer: Answer, elements: np.ndarray) -> np.ndarray:
    """(nodes, 3): the forces along and up, and the moment, with which these elements resist."""
    mesh = answer.model.mesh
    found = np.zeros((len(mesh.nodes), 3))
    np.add.at(found, mesh.quads[elements], answer.stop.forces[elements])
    return found


def _carried(answer: Answer) -> np.ndarray:
    """What steel, slab and studs together take from outside at each node, whatever its cause."""
    model = answer.model
    found = _on_nodes(answer, np.arange(len(model.mesh.quads)))
    if model.springs:
        inside = np.array([link.role in CONNECTING for link in model.links])
        found += (model.springs.gauges.T @ (inside * answer.stop.links[:, 1])).reshape(-1, 6)[:, [UX, UY, RZ]]
    return found


def _is_anchored(beam: Beam) -> bool:
    """Whether a slab is tied to the steel's section at an outer support."""
    return bool(beam.fixed_ends) or beam.has_load("end-moments")


def _longest_in_slab(mesh: Mesh) -> float:
    return float(np.ptp(mesh.nodes[mesh.quads[mesh.part == Part.SLAB], 0], axis=1).max(initial=0.0))


def _cuts(answer: Answer) -> np.ndarray:
    """None passes between a support and the row of slab that is tied to it."""
    beam, mesh = answer.file, answer.model.mesh
    start, end = beam.ends[0], min(beam.ends[1], mesh.middle)
    cuts = start + (end - start) * (np.arange(CUTS) + 0.5) / CUTS
    from_outer_support = np.minimum(np.abs(cuts), np.abs(cuts - beam.span))
    return cuts[from_outer_support > _longest_in_slab(mesh) / 2] if _is_anchored(beam) else cuts


def equilibrium(answer: Answer) -> SelfCheck:
    """The moment and the thrust at even steps along the beam. The shear is the slope of that moment.

    A thrust on a free tip moves off the line of the supports, which statics of first order leaves out.
    It also has a line load where it acts, and not at the nodes.
    """
    beam, actions, carried = answer.file, answer.actions, _carried(answer)
    x, y, _ = answer.model.mesh.nodes.T
    spread = beam.mean_depth + max((load.bearing or 0.0) / 2 for load in beam.loads)
    at_ends = np.isin(x, (x.min(), x.max()))
    off_line = (
        2 * abs(actions.thrust) * np.abs(answer.stop.u[at_ends, UY]).max() * (any(beam.overhang) or beam.is_cantilever)
    )
    line_load = sum(abs(patch.force) / (patch.end - patch.start) for patch in actions.loads if patch.end > patch.start)
    lumped = line_load * np.diff(answer.model.mesh.flange_line(answer.model.mesh.top_flange)[0]).max() ** 2 / 8
    errors = {}
    for cut in _cuts(answer):
        along, up, turning = carried[x < cut].T
        moment = up @ (cut - x[x < cut]) + along @ (y[x < cut] - beam.axis(cut)) - turning.sum()
        near = (patch for patch in actions.loads + actions.reactions if patch.start == patch.end)
        rounded_off = sum(abs(patch.force) * max(spread - abs(patch.start - cut), 0.0) / 8 for patch in near)
        of_moment = max(abs(moment - actions.moment(cut)) - rounded_off - lumped - off_line, 0.0)
        errors[cut] = max(of_moment, abs(along.sum() - actions.thrust) * beam.mean_depth / 2)
    greatest = max(abs(actions.greatest_moment()), abs(actions.thrust) * beam.mean_depth / 2)
    worst = max(errors, key=errors.__getitem__)
    error = errors[worst] / (greatest or np.inf)
    detail = f"the section forces differ from the statics of the file's loads by {error:.1%}, at x = {worst:.0f} mm"
    return SelfCheck("equilibrium", bool(error <= UNBALANCED), detail)


def studs(answer: Answer) -> SelfCheck:
    """The slab's thrust changes by no more than the studs on the way can pass, and those that slide pass it all."""
    beam, model = answer.file, answer.model
    assert beam.studs
    factor, stretch = CURVES[beam.studs.curve]
    row = factor * beam.studs.per_row * beam.stud_resistance
    in_slab, x = np.flatnonzero(model.mesh.part == Part.SLAB), model.mesh.nodes[:, 0]
    along, cuts = _on_nodes(answer, in_slab)[:, 0], _cuts(answer)
    cuts = cuts[(cuts > 0) & (cuts < beam.span)] if _is_anchored(beam) else np.append(-np.inf, cuts)
    reach = beam.analysis.stud_patch / 2 + _longest_in_slab(model.mesh)
    thrusts = np.array([along[x < cut].sum() for cut in cuts])
    rows = (
        np.searchsorted(beam.stud_rows, cuts + reach)[None, :] - np.searchsorted(beam.stud_rows, cuts - reach)[:, None]
    )
    most = float(np.triu(np.abs(thrusts - thrusts[:, None]) / (row * np.maximum(rows, 1))).max())
    slips, forces = np.abs(answer.stop.links[model.roles("slip")]).T
    if slips.max() > stretch * SLIDING and forces.max() < DEVELOPED * row:
        return SelfCheck("studs", False, f"they slide at {forces.max() / row:.2f} of the file's resistance")
    return SelfCheck("studs", most <= STUD_SLACK, f"the slab's thrust needs {most:.2f} of the file's resistance")
