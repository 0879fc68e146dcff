"""The forces in the elements, against the statics of the file's loads and the resistance of its studs."""

from collections.abc import Sequence

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.fe.checks.answer import Answer
from vierendeel.fe.model.snapshot import section_cut
from vierendeel.fe.model.spreading import UY
from vierendeel.fe.records.section_forces import SectionCut
from vierendeel.fe.records.summary import SelfCheck
from vierendeel.meshes.mesh import Mesh
from vierendeel.meshes.parts import Part

CUTS = 24
UNBALANCED = 0.05  # of the greatest moment. Statics is of first order, and the model spreads its point loads
STUDS_ALLOWED = 1.05  # times their resistance
SLIDING = 4.0  # mm
DEVELOPED = 0.85  # of its resistance, which a stud carries at that slip


def _is_anchored(beam: Beam) -> bool:
    """Tell whether a slab is tied to the steel's section at an outer support."""
    return bool(beam.fixed_ends) or beam.has_load("end-moments")


def _longest_in_slab(mesh: Mesh) -> float:
    return float(np.ptp(mesh.nodes[mesh.quads[mesh.part == Part.SLAB], 0], axis=1).max(initial=0.0))


def cuts_along(answer: Answer) -> list[SectionCut]:
    """Cut the beam at even steps. No cut passes between a support and the row of slab that is tied to it."""
    beam, model = answer.file, answer.model
    start = beam.ends[0]
    end = min(beam.ends[1], model.mesh.middle)
    places = start + (end - start) * (np.arange(CUTS) + 0.5) / CUTS
    if _is_anchored(beam):
        from_outer_support = np.minimum(np.abs(places), np.abs(places - beam.span))
        places = places[from_outer_support > _longest_in_slab(model.mesh) / 2]
    for hole in beam.late_holes if answer.stop.state.cut < 1 else ():  # the web that is still there carries a part
        places = places[np.abs(places - hole.x) > hole.length / 2 + beam.mean_depth / 4]
    return [section_cut(model, x) for x in places.tolist()]


def _allowance_everywhere(answer: Answer) -> float:
    """Return the moment by which a right model may differ from statics at any section.

    An axial force on a free tip moves off the line of the supports. A line load q is lumped at nodes that are h apart,
    which changes the moment by up to q h²/8.
    """
    beam, actions, mesh = answer.file, answer.actions, answer.model.mesh
    line_load = sum(abs(patch.force) / (patch.end - patch.start) for patch in actions.loads if patch.end > patch.start)
    allowance = line_load * np.diff(mesh.flange_line(mesh.top_flange)[0]).max() ** 2 / 8
    if any(beam.overhang) or beam.is_cantilever:
        x = mesh.nodes[:, 0]
        off_line = answer.model.nodes[:, UY] - mesh.nodes[:, UY] + answer.stop.u[:, UY]
        allowance += 2 * abs(actions.thrust) * np.abs(off_line[np.isin(x, (x.min(), x.max()))]).max()
    return float(allowance)


def _allowance_near_forces(answer: Answer, x: float) -> float:
    """Return the moment that the model rounds off at x, by spreading each point load and reaction."""
    beam, actions = answer.file, answer.actions
    spread = beam.mean_depth + max((load.bearing or 0.0) / 2 for load in beam.loads)
    forces = (patch for patch in actions.loads + actions.reactions if patch.start == patch.end)
    return sum(abs(patch.force) * max(spread - abs(patch.start - x), 0.0) / 8 for patch in forces)


def equilibrium(answer: Answer, cuts: Sequence[SectionCut]) -> SelfCheck:
    """Set the moment and the axial force at each cut against statics. The shear is the slope of that moment."""
    actions = answer.actions
    state = answer.stop.nodal(answer.model)
    lever = answer.file.mean_depth / 2  # turns an axial force into a moment
    allowance = _allowance_everywhere(answer)
    errors = {}
    for cut in cuts:
        axial, _, moment = cut.carried(state)
        in_moment = abs(moment - actions.moment(cut.x)) - allowance - _allowance_near_forces(answer, cut.x)
        errors[cut.x] = max(in_moment, abs(axial + actions.thrust) * lever)
    greatest = max(abs(actions.greatest_moment()), abs(actions.thrust) * lever)
    worst = max(errors, key=errors.__getitem__)
    error = errors[worst] / (greatest or np.inf)
    detail = f"the section forces differ from the statics of the file's loads by {error:.1%}, at x = {worst:.0f} mm"
    return SelfCheck("equilibrium", bool(error <= UNBALANCED), detail, figure=float(error))


def studs(answer: Answer, cuts: Sequence[SectionCut]) -> SelfCheck:
    """Check that the slab's force changes by no more than the studs can pass, and that sliding studs pass it all."""
    beam, model = answer.file, answer.model
    assert beam.studs
    of_row = beam.studs.per_row * beam.stud_strength
    sliding = beam.studs.scales[1] * SLIDING + (
        beam.stud_strength / beam.studs.stiffness if beam.studs.stiffness else 0
    )
    is_whole = not answer.stop.pulled_out(model).any() and not beam.studs.points  # else they may slide at less
    slips, stud_forces = np.abs(answer.stop.links[model.roles("slip")]).T
    if is_whole and slips.max() > sliding and stud_forces.max() < DEVELOPED * of_row:
        return SelfCheck("studs", False, f"they slide at {stud_forces.max() / of_row:.2f} of the file's resistance")

    state = answer.stop.nodal(answer.model)
    in_slab = {cut.x: cut.in_elements("slab", state)[0] if "slab" in cut.parts else 0.0 for cut in cuts}
    if _is_anchored(beam):
        in_slab = {x: force for x, force in in_slab.items() if 0 < x < beam.span}
    else:
        in_slab = {-np.inf: 0.0} | in_slab
    places, forces = np.array(list(in_slab.items())).T
    reach = beam.analysis.stud_patch / 2 + _longest_in_slab(model.mesh)
    rows_before = np.searchsorted(beam.stud_rows, places - reach)
    rows_between = np.searchsorted(beam.stud_rows, places + reach)[None, :] - rows_before[:, None]
    most = float(np.triu(np.abs(forces - forces[:, None]) / (of_row * np.maximum(rows_between, 1))).max())
    return SelfCheck("studs", most <= STUDS_ALLOWED, f"the slab's thrust needs {most:.2f} of the file's resistance")
