"""Whether the model is made as the file says: its plates, its steel and its stiffness."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.cases.mechanics.member import GAUSS
from vierendeel.fe.checks import strips
from vierendeel.fe.checks.answer import Answer
from vierendeel.fe.records.summary import SelfCheck
from vierendeel.meshes.parts import Part

AREA_SLACK = 0.08  # of a plate's whole area. Curves are meshed as chords, and stiffeners may take a plate's place
STRESS_SLACK = 0.06  # an element's mean stress and mean strain need not lie on the curve together
YIELDED = 0.004  # a plastic strain at which an element is flowing all over
STATIONS = 40
STIFFEST = 1.25  # times the stiffness of beam theory


def _mean_area(answer: Answer, elements: np.ndarray, start: float, end: float) -> float:
    mesh = answer.model.mesh
    x = mesh.nodes[mesh.quads[elements], 0]
    inside = np.clip(x.max(axis=1), start, end) - np.clip(x.min(axis=1), start, end)
    return float(answer.model.volumes[elements] @ (inside / np.maximum(np.ptp(x, axis=1), 1e-9))) / (end - start)


def _flange_area(beam: Beam, half: str, x: float) -> float:
    return beam.section_at(x).tee(half).flange_area


def _web_area(beam: Beam, x: float, shell: bool) -> float:
    """A shell's web reaches into its flanges. In plane stress a stiffener takes its place."""
    if not shell and any(left < x < right for left, right in map(beam.faces, beam.plates)):
        return 0.0
    section = beam.section_at(x)
    in_flanges = sum(tee.flange_thickness * tee.web_thickness / 2 for tee in (section.top, section.bottom))
    unit = dict.fromkeys(range(len(beam.laws)), 1.0)
    return shell * in_flanges + sum(strip.push for strip in strips.steel(beam, x, unit) if strip.kind == "web")


def _mean(beam: Beam, area: Callable[[float], float], start: float, end: float) -> float:
    """By Gauss's rule, over each length in which the area changes smoothly."""
    edges = {*beam.changes(1), *(x for hole in beam.holes for x in (hole.left, hole.x, hole.right))}
    edges |= {x for plate in beam.plates for x in beam.faces(plate)}
    lengths = pairwise(sorted({start, end, *(x for x in edges if start < x < end)}))
    return sum((b - a) * weight * area(a + t * (b - a)) for a, b in lengths for t, weight in GAUSS) / (end - start)


def section(answer: Answer) -> SelfCheck:
    """The mean area of each plate, along the beam, at each opening and at each notch."""
    beam, mesh = answer.file, answer.model.mesh
    whole, errors = (beam.ends[0], min(beam.ends[1], mesh.middle)), {}
    for half, part in (("top", Part.TOP_FLANGE), ("bottom", Part.BOTTOM_FLANGE)):
        expected = _mean(beam, partial(_flange_area, beam, half), *whole)
        errors[f"the {half} flange"] = _mean_area(answer, mesh.part == part, *whole) / expected - 1
    lengths = {"the web": whole}
    lengths |= {f"the web at x = {h.x:.0f} mm": (h.left, h.right) for h in beam.holes if not beam.stacked(h)}
    for cope in beam.copes:
        ends = cope.x, beam.ends[cope.outwards > 0]
        lengths[f"the web in the notch up to x = {cope.x:.0f} mm"] = min(ends), max(ends)
    for name, (start, end) in lengths.items():
        if whole[0] <= start and end <= whole[1]:
            expected = _mean(beam, partial(_web_area, beam, shell=mesh.model == "shell"), start, end)
            uncut = beam.profile.mean(lambda section: section.top.web_area + section.bottom.web_area, start, end)
            errors[name] = (_mean_area(answer, mesh.part == Part.WEB, start, end) - expected) / uncut
    worst = max(errors, key=lambda name: abs(errors[name]))
    detail = f"the area of {worst} differs from the file's by {errors[worst]:+.1%}, and no plate differs more"
    return SelfCheck("section", abs(errors[worst]) <= AREA_SLACK, detail)


def material(answer: Answer) -> SelfCheck:
    """No stress lies above the file's curve, and steel that has yielded reaches it somewhere."""
    strain, stress = answer.stop.field("plastic_strain"), answer.stop.field("von_mises")
    shares = np.zeros_like(stress)
    for plate, own in answer.elements.items():
        shares[own] = stress[own] / answer.stress_at(plate, strain[own] + YIELDED / 2)
    highest = float(shares.max())
    too_weak = highest < 1 - 2 * STRESS_SLACK and strain[shares > 0].max(initial=0.0) > YIELDED
    detail = f"the highest stress is {highest:.2f} of the file's curve at its strain"
    return SelfCheck("material", highest <= 1 + STRESS_SLACK and not too_weak, detail)


def _redundant_moments(beam: Beam, places: np.ndarray) -> np.ndarray:
    """(places, redundants): the diagram of a unit moment at each support that can have any."""
    last = len(beam.supports) - 1
    held = [i for i, x in enumerate(beam.supports) if (0 < i < last or x in beam.fixed_ends) and last]
    diagrams = [np.interp(places, beam.supports, np.eye(last + 1)[i], left=0.0, right=0.0) for i in held]
    return np.reshape(diagrams, (len(held), len(places))).T


def stiffness(beam: Beam, work: float) -> SelfCheck:
    """The elastic `work` of the loads that grow is no less than that of plane sections, with no shear and no slip.

    The redundant moments are those that make it least (Castigliano).
    """
    actions, moduli = statics.applied(beam), {plate: law.young for plate, law in enumerate(beam.laws)}
    concrete = beam.slab.modulus + beam.slab.bar_ratio * beam.steel.E if beam.slab else 0.0
    step = (beam.ends[1] - beam.ends[0]) / STATIONS
    places = beam.ends[0] + step * (np.arange(STATIONS) + 0.5)
    sections = [strips.steel(beam, x, moduli) + strips.slab(beam, concrete, concrete) for x in places]
    axial, centroid, bending = np.transpose([strips.stiffnesses(each) for each in sections])
    moments = np.array([actions.moment(x) for x in places]) + actions.thrust * (
        np.array(list(map(beam.axis, places))) - centroid
    )
    weighted, redundant = moments / np.sqrt(bending), _redundant_moments(beam, places) / np.sqrt(bending)[:, None]
    weighted -= redundant @ np.linalg.lstsq(redundant, weighted)[0]
    ratio = step * float(weighted @ weighted + np.sum(actions.thrust**2 / axial)) / work
    return SelfCheck("stiffness", ratio <= STIFFEST, f"the model is {ratio:.2f} times as stiff as plane sections are")
