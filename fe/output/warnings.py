"""What a reader must know before trusting the figures of an analysis."""

import math
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.section import Section
from vierendeel.cases.history import STAGE_WORDS
from vierendeel.cases.mechanics import plastic, statics
from vierendeel.cases.schema.conditions import PARTS
from vierendeel.cases.schema.slab import LEAST_MESH
from vierendeel.fe.failure_modes.slab_modes import DUCTILE_SLIP
from vierendeel.fe.limit_states.limits import longest_span
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.records.notices import ERROR, NOTE, WARNING, Notice
from vierendeel.fe.records.summary import Summary, Ultimate
from vierendeel.fe.stepping.termination import AssessedPath, goal_of
from vierendeel.meshes.features import TOO_COARSE
from vierendeel.meshes.grading import DEFAULT_DIVISIONS, mesh_size
from vierendeel.meshes.quads import LEAST_QUALITY

FAR_APART = 1.15  # collapse load over that at l_o/60
MUCH_HARDENING = 0.05
LARGE_DEFLECTION = 1 / 40  # of the span
MUCH_BENDING = 0.5  # of the plastic moment at an opening
MOSTLY_HELD = 0.4  # the share of the whole load that grows, below which its factor is sensitive to the temperature
LARGE_MESH_ERROR = 0.04


def _reserve(fe: Summary) -> float | None:
    """Return the shear at collapse over that at l_o/60. Unlike the load factors, those include the held loads."""
    if not fe.ultimate or fe.critical_temperature_C:
        return None
    if fe.failure_shear_kN:
        return fe.ultimate.shear_kN / fe.failure_shear_kN
    return fe.ultimate.load_factor / fe.failure_load_factor if fe.failure_load_factor else None


def _of_criterion(beam: Beam, fe: Summary) -> Iterator[str]:
    seen = "no mechanism has formed" if fe.mechanism == "none" else f"the mechanism is {fe.mechanism}"
    reserve = _reserve(fe)
    advice = f"Collapse comes at {reserve:.2f} times that load" if reserve else 'Try until = "peak"'
    slope = f"{1 - fe.net_delta_mm / fe.delta_mm:.0%}" if fe.delta_mm and fe.net_delta_mm is not None else "none"
    if fe.criterion_met_by == "slope":
        yield (
            f"l_o/60 was met without a Vierendeel mechanism, far from collapse: the beam was still stiff, and {slope}"
            f" of Δ is its overall slope. {advice}."
        )
    elif fe.criterion_mechanism not in (None, "vierendeel"):
        seen = f"the mechanism there is {fe.criterion_mechanism}"
        yield f"l_o/60 was met without a Vierendeel mechanism: {seen}, and {slope} of Δ is overall slope. {advice}."
    elif reserve and reserve > FAR_APART:
        yield f"The load at l_o/60 is far from collapse. {advice}."
    elif not fe.criterion_met_by and goal_of(beam) != "peak":
        yield f"Δ = l_o/60 does not govern: {fe.reason} first, and {seen}."


def _is_slender_in_shear(section: Section) -> bool:
    """Tell whether h_w/t_w is above 72 √(235/f_y), from which EN 1993-1-1, 6.2.6 asks for a check of shear buckling."""
    return section.web_depth / section.web_thickness > 72 * math.sqrt(235 / section.top.fy_web)


def _of_model(model: Model, fe: Summary) -> Iterator[str]:
    beam, mesh = model.beam, model.mesh
    has_slender_web = any(_is_slender_in_shear(section) for section in beam.profile.sections)
    if (mesh.model == "plane" and (fe.ultimate or has_slender_web)) or (mesh.model == "shell" and not fe.imperfection):
        cause = "With no imperfection the web" if mesh.model == "shell" else "The plane-stress model"
        yield f"{cause} stays in its plane: web and lateral buckling are not checked."
    if mesh.model == "plane" and fe.ultimate and beam.slab:
        yield "The slab cannot split along its studs in plane stress. With few bars across it, the shell fails sooner."


def _of_mesh(model: Model, fe: Summary) -> Iterator[str]:
    beam, mesh = model.beam, model.mesh
    size = mesh_size(beam, mesh.model)
    default = beam.mean_depth / DEFAULT_DIVISIONS[mesh.model]
    if size > TOO_COARSE * default:
        yield (
            f"The mesh is too coarse for this beam's tees, posts and corners, and will overstate its strength:"
            f" mesh_size is {size:.3g} mm, and the default is {default:.3g} mm."
        )
    elif fe.mesh_error is not None and abs(fe.mesh_error) > LARGE_MESH_ERROR:
        yield f"The load still depends on the mesh, whose error is about {fe.mesh_error:+.0%}. Try --converge."
    if mesh.quality < LEAST_QUALITY:
        yield "Some elements of the web are badly distorted. Check the answer with --converge."


def _of_collapse(model: Model, fe: Summary, end: Ultimate) -> Iterator[str]:
    beam = model.beam
    if end.limit == "deflection" and beam.analysis.until != "deflection":
        yield f"There is no peak: the load was still rising when {fe.reason}."
    span = longest_span(beam)
    deflection = end.deflection_mm or 0.0
    causes = []
    if end.hardening and end.hardening > MUCH_HARDENING:
        causes.append(f"strain hardening ({end.hardening:.0%} above yield where it fails)")
    if deflection > LARGE_DEFLECTION * span and not model.is_post:
        length = "span" if span == max(last - first for first, last in beam.spans) else "twice the free length"
        causes.append(f"a very large deflection ({deflection:.0f} mm, or {length}/{span / deflection:.0f})")
    if causes:
        yield f"The load at collapse rests on {' and '.join(causes)}."


def _where_on_path(state: Snapshot) -> str:
    return f"at load factor {state.load_factor:.4g}" if state.stage == "growing" else STAGE_WORDS[state.stage]


def _of_limit_points(assessed: AssessedPath) -> Iterator[str]:
    """Yield what a reader must know of a drop in load that is not the answer."""
    states = assessed.path.states
    points = assessed.assessment.limit_points
    if not assessed.finished:
        if points:
            yield (
                f"Before that the load had dropped by {points[0].drop:.0%} from a first limit point"
                f" {_where_on_path(states[points[0].step])}. Whether it would rise higher is not known."
            )
        return
    if points and points[0].step < (assessed.stop or 0):
        yield (
            f"The load dropped by {points[0].drop:.1%} {_where_on_path(states[points[0].step])}, and rose again."
            " Under dead weight the beam would snap through there."
        )
    if assessed.ends_at_criterion and not assessed.at_net_criterion:
        yield f"There is no load at the net criterion: {assessed.path.unfinished_reason}."


def _of_shear_in_slab(model: Model, fe: Summary, end: Ultimate) -> Iterator[str]:
    if not model.slab_acts or end.by_formula:
        return
    at_opening = fe.mechanism_opening is not None and end.mechanism in ("vierendeel", "shear")
    if model.beam.analysis.slab_shear == "none" and model.mesh.model == "shell":
        yield 'With slab_shear = "none" nothing bounds the shear in the slab, so the load at collapse may be too high.'
    elif model.beam.analysis.concrete != "softening" and at_opening:
        yield "The concrete does not soften, so the load at collapse of a composite opening may be too high."
    rules = {"slab-shear": "shear in the slab", "stud-pull-out": "the pull-out of studs"}
    if end.mechanism in rules:
        yield (
            f"The load at collapse rests on an empirical rule for {rules[end.mechanism]}. It has been compared"
            " with only one test of a composite opening whose peak is known."
        )


def _of_slab(model: Model, fe: Summary) -> Iterator[str]:
    beam = model.beam
    if not beam.slab:
        return
    if model.is_post:
        yield "The post is cut from the steel alone, and carries the whole shear: the slab is left out."
        return
    slip = (fe.ultimate.largest_slip_mm if fe.ultimate else fe.largest_slip_mm) or 0
    is_held_to_it = beam.studs and beam.studs.capacity_in(beam.slab) <= DUCTILE_SLIP
    if slip > DUCTILE_SLIP and not is_held_to_it:
        yield (
            f"Studs slip {slip:.1f} mm, beyond the 6 mm that EN 1994-1-1 asks of a ductile stud. The result rests on"
            " their slip capacity: set studs.slip_capacity if it is known."
        )
    if plastic.hogs(plastic.near_failure(beam)) and beam.slab.bar_ratio == LEAST_MESH and not beam.slab.bars:
        yield "In hogging the slab relies on its bars, and the file gives none: set slab.bar_area and slab.bar_depth."


def _of_post(model: Model, end: Snapshot) -> Iterator[str]:
    """Name the loads of the beam that a post on its own does not get."""
    if not model.is_post:
        return
    beam, actions = model.beam, end.actions(model.beam)
    post = statics.chosen_post(beam)
    left, right = beam.centres_beside(post)
    hole = beam.holes[beam.posts[post][0]]
    section = beam.profile.at(hole.x)
    left_out = []
    if actions.thrust:
        left_out.append(
            f"the axial force, {abs(actions.thrust) / plastic.squash_load(section, hole):.0%} of the squash load"
        )
    bending = abs(actions.moment((left + right) / 2)) / plastic.plastic_moment(section, hole)
    if bending > MUCH_BENDING:
        left_out.append(f"the moment, {bending:.0%} of the steel's plastic one")
    if any(left < x < right for x in beam.point_loads):
        left_out.append("the point load that bears on it")
    if left_out:
        yield f"The post on its own carries shear alone. It leaves out {'; '.join(left_out)}. Solve the whole beam too."


def _of_critical_temperature(model: Model, end: Snapshot) -> Iterator[str]:
    growing, whole = (float(np.abs(loads).sum()) for loads in (model.load, model.external(end.state.shares)))
    if growing < MOSTLY_HELD * whole:
        yield (
            f"The variable loads are only {growing / whole:.0%} of the whole. If the beam is loaded at this"
            f" temperature, each 1 % of its strength moves their load factor by {whole / growing:.0f} %."
        )


def _of_conditions(model: Model) -> Iterator[str]:
    beam, heat = model.beam, model.beam.temperature
    if heat and model.mesh.slabs:
        yield "The slab and its studs stay cold, and the steel's thermal expansion against them is left out."
    elif heat and len({heat.of(part) for part in PARTS}) > 1:
        yield "The parts differ in temperature, but thermal expansion is left out, with its stresses and its bowing."
    if beam.residual_stress and model.mesh.model == "plane":
        yield "In plane stress a flange has only the mean of its residual stress."


DRAFTS = {
    "draft": "This is a draft, with few elements. Its load may be 4 % too high, or more. Do not design from it.",
    "coarse": "This is a draft on the coarse mesh alone, with no self-checks. Its load may be 15 % too high, or more.",
}


def _errors(fe: Summary) -> list[Notice]:
    found = [
        Notice(ERROR, "self-check", f"The {check.name} check failed: {check.detail}.")
        for check in fe.checks
        if not check.passed
    ]
    if not fe.finished:
        message = f"The analysis did not converge and gives no failure load: {fe.reason}."
        found.append(Notice(ERROR, "convergence", message))
    return found


def notices(assessed: AssessedPath, fe: Summary, of_shapes: Sequence[str]) -> list[Notice]:
    """List the notices of an analysis, with its errors first. Those on l_o/60 are notes if collapse is the answer."""
    model, end = assessed.model, assessed.end
    beam = model.beam
    found = _errors(fe)

    def add(topic: str, messages: Iterable[str]) -> None:
        level = NOTE if topic == "criterion" and fe.ultimate else WARNING
        found.extend(Notice(level, topic, message) for message in messages)

    if fe.is_draft:
        add("draft", [DRAFTS[fe.accuracy]])
    if fe.finished and fe.early_stage:
        add("stage", [f"The beam carries none of the variable loads: {fe.reason}."])
    elif fe.finished and fe.failure_stage != fe.stage:
        when = STAGE_WORDS[fe.failure_stage or "held"]
        add("criterion", [f"Δ passed l_o/60 {when}. The failure shear is the one there."])
    if fe.critical_temperature_C:
        add("temperature", _of_critical_temperature(model, end))
    add("imperfection", of_shapes)
    add("limit-point", _of_limit_points(assessed))
    add("input", beam.cautions)
    has_criterion = beam.holes and not (model.is_post or model.before_slab) and beam.analysis.until != "deflection"
    if fe.finished and has_criterion and not (fe.critical_temperature_C and fe.ultimate):
        add("criterion", _of_criterion(beam, fe))
    if fe.ultimate:
        add("collapse", _of_collapse(model, fe, fe.ultimate))
        add("slab", _of_shear_in_slab(model, fe, fe.ultimate))
    add("slab", _of_slab(model, fe))
    add("post", _of_post(model, end))
    add("conditions", _of_conditions(model))
    add("model", _of_model(model, fe))
    add("mesh", _of_mesh(model, fe))
    return found
