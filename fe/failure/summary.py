"""From the states that an analysis passed to its load path, its figures and its warnings."""

from typing import Any

import numpy as np

from vierendeel.cases import statics
from vierendeel.fe.failure.measures import Measures, delta_limits
from vierendeel.fe.failure.mechanism import DUCTILE_SLIP, Mechanism, name_mechanism
from vierendeel.fe.failure.snapshot import Snapshot
from vierendeel.fe.failure.stopping import PEAK_DROP, Course
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.solution import LoadPath


def load_path(model: Model, measures: Measures, states: list[Snapshot], step: int) -> tuple[LoadPath, int | None]:
    """The path, and the governing opening: the watched one that is nearest to its limit at `step`."""
    beam, u = model.beam, np.array([state.u.ravel() for state in states]).T
    delta = (measures.delta @ u).T
    opening, factors = None, np.array([state.load_factor for state in states])
    if beam.holes:
        shares = np.abs(delta[step]) / delta_limits(beam)
        opening = max(beam.watched, key=lambda i: round(shares[i], 6))
    places = (0.0, beam.span) if opening is None else (beam.holes[opening].x,)
    shear = np.array([max(statics.shear_at(beam, x, factor) for x in places) for factor in factors])
    links, per_row = np.array([state.links for state in states]), beam.studs.per_row if beam.studs else 1
    slip, uplift = (links[:, [link.role == role for link in model.links]] for role in ("slip", "uplift"))
    studs = np.array(beam.stud_rows), slip[:, :, 0], slip[:, :, 1] / per_row, np.maximum(uplift[:, :, 1], 0) / per_row
    net = (measures.net_delta @ u).T * np.where(delta < 0, -1, 1)
    return LoadPath(factors, shear, (measures.deflection @ u)[0], np.abs(delta), net, *studs), opening


def _mechanism(model: Model, measures: Measures, course: Course, curve: LoadPath, opening: int | None) -> Mechanism:
    states = course.states
    if course.drop > PEAK_DROP:
        return name_mechanism(model, measures, states[course.highest], states[-1], -1.0)
    at_criterion = opening is not None and course.status == "criterion" and model.beam.analysis.until == "criterion"
    movement = curve.delta[:, opening] if at_criterion else curve.deflection
    slopes = np.abs(np.diff(curve.load_factor) / np.diff(movement))
    return name_mechanism(model, measures, states[-2], states[-1], slopes[-1] / slopes[0])


def elastic_figures(model: Model, measures: Measures) -> dict[str, float | None]:
    """The linear response to the file's loads. A stud's curve starts flat, so studs take a secant stiffness."""
    u, slips = model.elastic_response()
    sag = float((measures.deflection @ u.ravel())[0])
    return {
        "initial_stiffness_kN_per_mm": sum(patch.force for patch in statics.applied(model.beam)) / sag / 1e3,
        "elastic_deflection_mm": sag,
        "elastic_slip_mm": float(np.abs(slips).max()) if len(slips) else None,
    }


def figures(model: Model, measures: Measures, course: Course, curve: LoadPath, opening: int | None) -> dict[str, Any]:
    """What was reached. A value that was not reached is None."""
    failure = course.failure
    mechanism = None if course.stop is None else _mechanism(model, measures, course, curve, opening)

    def at(step: int | None, values: np.ndarray, unit: float = 1.0) -> float | None:
        return None if step is None else float(values[step]) / unit

    return {
        "status": course.status,
        "reason": course.reason,
        "model": model.mesh.model,
        "failure_shear_kN": at(failure, curve.shear, 1e3),
        "peak_shear_kN": at(course.stop if course.status == "peak" else None, curve.shear, 1e3),
        "load_factor": at(course.stop, curve.load_factor),
        "failure_load_factor": at(failure, curve.load_factor),
        "failure_step": failure,
        "stop_step": course.stop,
        "opening": opening,
        "delta_mm": None if opening is None else at(failure, curve.delta[:, opening]),
        "net_delta_mm": None if opening is None else at(failure, curve.net_delta[:, opening]),
        "largest_slip_mm": at(failure, np.abs(curve.stud_slip).max(axis=1)) if len(curve.stud_x) else None,
        "mechanism": mechanism and mechanism.name,
        "mechanism_x_mm": mechanism and mechanism.x,
        "mechanism_opening": mechanism and mechanism.opening,
    }


def warnings(model: Model, summary: dict[str, Any], unstable_from: float | None) -> list[str]:
    beam, mechanism, found = model.beam, summary["mechanism"], []
    seen = "no mechanism has formed" if mechanism == "none" else f"the mechanism is {mechanism}"
    if summary["status"] == "not_converged":
        found.append(f"The analysis did not converge and gives no failure load: {summary['reason']}.")
    elif beam.holes and (until := beam.analysis.until) != "deflection":
        met = summary["status"] == "criterion" or summary["failure_step"] < summary["stop_step"]
        if met and mechanism != "vierendeel":
            slope = f"{1 - summary['net_delta_mm'] / summary['delta_mm']:.0%} of Δ is the beam's overall slope"
            advice = "Use the peak shear" if until == "peak" else 'Try until = "peak"'
            found.append(f"l_o/60 was met without a Vierendeel mechanism: {seen}, and {slope}. {advice}.")
        elif not met and until == "criterion":
            found.append(f"Δ = l_o/60 does not govern: {summary['reason']} first, and {seen}.")
    if unstable_from is not None and unstable_from < (summary["load_factor"] or 0):
        found.append(
            f"The path is unstable from load factor {unstable_from:.4g}: the beam can buckle in a mode that its"
            " imperfection lacks. Try another imperfection_mode."
        )
    if model.mesh.half or (model.mesh.model == "plane" and beam.analysis.until == "peak"):
        cause = "With no imperfection the web" if model.mesh.half else "The plane-stress model"
        found.append(f"{cause} stays in its plane: web and lateral buckling are not checked.")
    if (slip := summary["largest_slip_mm"] or 0) > DUCTILE_SLIP:
        found.append(f"Studs slip {slip:.1f} mm, beyond the 6 mm of a ductile stud; the model never lets them break.")
    return found
