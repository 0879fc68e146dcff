"""Checks that the model is made as the file says: the areas of its plates, its steel and its stiffness."""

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

AREA_TOLERANCE = 0.08  # of a plate's gross area. Curves are meshed as chords, and a stiffener may replace a plate
STRESS_TOLERANCE = 0.06  # an element's mean stress and mean strain need not lie on the curve together
YIELDED = 0.004  # a plastic strain at which an element has yielded throughout
STATIONS = 40  # along the beam, for the midpoint rule
GREATEST_STIFFNESS = 1.25  # times the stiffness of beam theory


def _mean_area(answer: Answer, elements: np.ndarray, start: float, end: float) -> float:
    """The mean cross-sectional area of these elements from `start` to `end`: their volume there over that length."""
    mesh = answer.model.mesh
    x = mesh.nodes[mesh.quads[elements], 0]
    length_inside = np.clip(x.max(axis=1), start, end) - np.clip(x.min(axis=1), start, end)
    share_inside = length_inside / np.maximum(np.ptp(x, axis=1), 1e-9)
    return float(answer.model.volumes[elements] @ share_inside) / (end - start)


def _flange_area(beam: Beam, half: str, x: float) -> float:
    return beam.section_at(x).tee(half).flange_area


def _web_area(beam: Beam, x: float, shell: bool) -> float:
    """The area that the model's web should have at x, with its root fillets.

    A shell's web reaches the mid-planes of the flanges. In plane stress, a transverse stiffener replaces the web.
    """
    if not shell and any(left < x < right for left, right in map(beam.faces, beam.plates)):
        return 0.0
    unit_stresses = dict.fromkeys(range(len(beam.laws)), 1.0)
    area = sum(strip.compression for strip in strips.steel(beam, x, unit_stresses) if strip.kind == "web")
    if shell:
        section = beam.section_at(x)
        area += sum(tee.flange_thickness * tee.web_thickness / 2 for tee in (section.top, section.bottom))
    return area


def _mean(beam: Beam, area: Callable[[float], float], start: float, end: float) -> float:
    """The mean of `area` from `start` to `end`, by Gauss quadrature over each length in which it is smooth."""
    edges = {*beam.changes(1), *(x for hole in beam.holes for x in (hole.left, hole.x, hole.right))}
    edges |= {x for plate in beam.plates for x in beam.faces(plate)}
    lengths = pairwise(sorted({start, end, *(x for x in edges if start < x < end)}))
    return sum((b - a) * weight * area(a + t * (b - a)) for a, b in lengths for t, weight in GAUSS) / (end - start)


def _errors_of_stiffeners(answer: Answer, start: float, end: float) -> dict[str, float]:
    """Return the error in the area of the horizontal stiffeners, and any lack of it at the crown of each ring."""
    beam = answer.file
    part = answer.model.mesh.part
    errors = {}
    edges = {x for hole in beam.holes for flat in hole.flats for x in (flat.left, flat.right)}
    edges |= {x for stiffener in beam.longitudinal_stiffeners for x in stiffener.extent(beam.ends)}
    lengths = pairwise(sorted({start, end, *(x for x in edges if start < x < end)}))
    volume = sum((b - a) * area for a, b in lengths for _, area in strips.flats_at(beam, (a + b) / 2))
    if expected := volume / (end - start):
        errors["the horizontal stiffeners"] = _mean_area(answer, part == Part.FLAT, start, end) / expected - 1
    for hole in beam.holes:
        if hole.ring and hole.right <= end:
            found = _mean_area(answer, part == Part.RING, hole.x - hole.length / 10, hole.x + hole.length / 10)
            errors[f"the ring at x = {hole.x:.0f} mm"] = min(found / (2 * hole.added_area) - 1, 0.0)
    return errors


def _errors_of_slab(answer: Answer, end: float) -> dict[str, float]:
    """Return the errors in the slab's area, and in its lever arm from the middle of the steel.

    In plane stress only a part of the width acts, so the area is that of the slab's side.
    """
    beam, model = answer.file, answer.model
    in_slab = model.mesh.part == Part.SLAB
    if not beam.slab or not model.slab_acts:
        return {}
    slab = beam.slab
    length = sum(max(min(right, end) - left, 0.0) for left, right in beam.slab_pieces)
    volumes = model.volumes[in_slab]
    found = (
        volumes.sum() if model.mesh.model == "shell" else slab.width * np.sum(volumes / model.mesh.thickness[in_slab])
    )
    lever = np.average(model.centres[in_slab, 1], weights=volumes) - beam.depth + beam.mean_depth / 2
    return {
        "the area of the slab": float(found / (length * slab.width * slab.thickness) - 1),
        "the lever arm of the slab": float(lever / (slab.depth - slab.thickness / 2 + beam.mean_depth / 2) - 1),
    }


def section(answer: Answer) -> SelfCheck:
    """Check each plate's mean area against the file: along the beam, at each opening and at each notch."""
    beam = answer.file
    mesh = answer.model.mesh
    whole = beam.ends[0], min(beam.ends[1], mesh.middle)
    errors = {}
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
            gross = beam.profile.mean(lambda section: section.top.web_area + section.bottom.web_area, start, end)
            errors[name] = (_mean_area(answer, mesh.part == Part.WEB, start, end) - expected) / gross
    errors |= _errors_of_stiffeners(answer, *whole)
    errors = {f"the area of {name}": error for name, error in errors.items()} | _errors_of_slab(answer, whole[1])
    worst = max(errors, key=lambda name: abs(errors[name]))
    detail = f"{worst} differs from the file's by {errors[worst]:+.1%}, and no part differs more"
    return SelfCheck("section", abs(errors[worst]) <= AREA_TOLERANCE, detail)


def material(answer: Answer) -> SelfCheck:
    """Check that no stress lies above the file's stress-strain curve, and that yielded steel reaches it somewhere."""
    strain = answer.stop.field("plastic_strain")
    stress = answer.stop.field("von_mises")
    shares = np.zeros_like(stress)
    for plate, own in answer.elements.items():
        shares[own] = stress[own] / answer.stress_at(plate, strain[own] + YIELDED / 2)
    highest = float(shares.max())
    has_yielded = strain[shares > 0].max(initial=0.0) > YIELDED
    too_weak = highest < 1 - 2 * STRESS_TOLERANCE and has_yielded
    detail = f"the highest stress is {highest:.2f} of the file's curve at its strain"
    return SelfCheck("material", highest <= 1 + STRESS_TOLERANCE and not too_weak, detail)


def _redundant_moments(beam: Beam, places: np.ndarray) -> np.ndarray:
    """The moment diagram of a unit moment at each inner support and fixed end. Its shape is (places, redundants)."""
    last = len(beam.supports) - 1
    if not last:  # a cantilever is statically determinate
        return np.zeros((len(places), 0))
    redundants = [i for i, x in enumerate(beam.supports) if 0 < i < last or x in beam.fixed_ends]
    diagrams = [np.interp(places, beam.supports, np.eye(last + 1)[i], left=0.0, right=0.0) for i in redundants]
    return np.reshape(diagrams, (len(redundants), len(places))).T


def stiffness(beam: Beam, work: float) -> SelfCheck:
    """Check that the model is not much stiffer than beam theory with plane sections, no shear strain and no slip.

    `work` is Σ P δ of the variable loads on the elastic model. Beam theory gives ∫ (M² / E I + N² / E A) dx, with the
    redundant moments that make it least (Castigliano's theorem of least work).
    """
    actions = statics.applied(beam)
    moduli = {plate: law.young for plate, law in enumerate(beam.laws)}
    slab_modulus = beam.slab.modulus + beam.slab.bar_ratio * beam.steel.E if beam.slab else 0.0
    step = (beam.ends[1] - beam.ends[0]) / STATIONS
    places = beam.ends[0] + step * (np.arange(STATIONS) + 0.5)
    sections = [strips.steel(beam, x, moduli) + strips.slab(beam, slab_modulus, slab_modulus) for x in places]
    axial, centroid, bending = np.transpose([strips.elastic_section(each) for each in sections])
    eccentricities = np.array([beam.axis(x) for x in places]) - centroid
    moments = np.array([actions.moment(x) for x in places]) + actions.thrust * eccentricities

    # Least work is a problem of least squares in M / √(E I)
    weighted = moments / np.sqrt(bending)
    redundant = _redundant_moments(beam, places) / np.sqrt(bending)[:, None]
    weighted -= redundant @ np.linalg.lstsq(redundant, weighted)[0]

    work_by_beam_theory = step * float(weighted @ weighted + np.sum(actions.thrust**2 / axial))
    ratio = work_by_beam_theory / work
    detail = f"the model is {ratio:.2f} times as stiff as plane sections are"
    return SelfCheck("stiffness", ratio <= GREATEST_STIFFNESS, detail)
