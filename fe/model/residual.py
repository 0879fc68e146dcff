"""Residual stress along the beam. docs/theory.md gives the patterns, with their sources. Tension is positive."""

from collections.abc import Callable, Sequence

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.section import Section, Tee
from vierendeel.cases.mechanics.thin_walled import tallest
from vierendeel.cases.schema.steel import PLATES
from vierendeel.fe.core.elements.quad import SHAPE
from vierendeel.fe.model.assembly import Model
from vierendeel.meshes.parts import Part
from vierendeel.meshes.rims import sizes_at

Pattern = Callable[[np.ndarray], np.ndarray]  # stress in MPa, from the middle of a plate (0) to its edge (1)

WELD_DISTANCES = [0.15, 0.25]  # from the weld, over half the plate's width
WELD_STRESSES = [1.0, -0.25]  # at those distances, over f_y
MOST_OF_YIELD = 0.99  # the greatest residual stress, over f_y
SAMPLE_OFFSETS = np.linspace(-0.2, 0.2, 5)  # over an element's size. Each Gauss point takes the pattern's mean at these


def _piecewise_linear(positions: list[float], stresses: list[float], reference: float = 1.0) -> Pattern:
    return lambda at: reference * np.interp(at, positions, stresses)


def _parabolic(section: Section) -> tuple[Pattern, Pattern]:
    """Return Young's parabolas for flange and web.

    With r = A_w / A_f, of the web over both flanges, they pass through 100 (0.7 + r) MPa at the junction,
    -165 (1 - r / 1.2) at the flange's tips, and -100 (1.5 + r / 1.2) at mid-depth.
    """
    tees = section.top, section.bottom
    ratio = sum(tee.web_area for tee in tees) / sum(tee.flange_area for tee in tees)
    junction = 100 * (0.7 + ratio)
    tip = -165 * (1 - ratio / 1.2)
    middle = -100 * (1.5 + ratio / 1.2)

    def of_flange(at: np.ndarray) -> np.ndarray:
        return junction + (tip - junction) * at**2

    def of_web(at: np.ndarray) -> np.ndarray:
        return middle + (junction - middle) * at**2

    return of_flange, of_web


def _cellular(beam: Beam, section: Section, tee: Tee) -> tuple[Pattern, Pattern]:
    """Return Sonck's patterns. The stems balance the flanges, whose mean is -25 MPa; the posts are free of stress."""
    is_narrow = (beam.parent_depth or section.depth) > 1.2 * tee.flange_width
    centre = 50.0 if is_narrow else 100.0
    low, high = section.flange_levels
    hole = tallest(beam)
    open_share = hole.height / np.diff(beam.profile.at(hole.x).flange_levels)[0] if hole else 0.0
    stem = 50 * tee.flange_area / ((1 - open_share) * (high - low) * tee.web_thickness)
    return _piecewise_linear([0, 1], [centre, -centre - 50]), lambda at: np.where(at >= open_share, stem, 0.0)


def patterns(beam: Beam, section: Section, tee: Tee) -> tuple[Pattern, Pattern]:
    """Return the patterns of one tee's flange and web."""
    stated = beam.residual_stress
    assert stated
    fy_flange = stated.reference or tee.fy_flange
    fy_web = stated.reference or tee.fy_web
    if stated.pattern == "parabolic":
        return _parabolic(section)
    if stated.pattern == "cellular":
        return _cellular(beam, section, tee)
    if stated.pattern == "welded":
        from_weld = _piecewise_linear(WELD_DISTANCES, WELD_STRESSES, fy_web)
        return _piecewise_linear(WELD_DISTANCES, WELD_STRESSES, fy_flange), lambda at: from_weld(1 - at)
    if stated.pattern == "eccs":
        share = 0.3 if section.narrow else 0.5
        return _piecewise_linear([0, 1], [share, -share], fy_flange), _piecewise_linear([0, 1], [-share, share], fy_web)

    def through(points: Sequence[Sequence[float]] | None, reference: float) -> Pattern:
        positions, stresses = np.transpose(points or [(0.0, 0.0)]).tolist()
        return _piecewise_linear(positions, stresses, reference)

    return through(stated.flange, fy_flange), through(stated.web, fy_web)


def _sampled(pattern: Pattern, corners: np.ndarray) -> np.ndarray:
    """Return a pattern's stress at the Gauss points, from the signed positions (elements, 4) of the corners."""
    around = (corners @ SHAPE.T)[:, :, None] + np.ptp(corners, axis=1)[:, None, None] * SAMPLE_OFFSETS
    return pattern(np.minimum(np.abs(around), 1.0)).mean(axis=2)


def _in_section(model: Model, section: Section, own: np.ndarray) -> np.ndarray:
    """Return the stress (elements, 4) at the Gauss points of the elements `own`, by the patterns of this section."""
    beam = model.beam
    mesh = model.mesh
    assert beam.residual_stress
    x, y, z = mesh.nodes[mesh.quads[own]].transpose(2, 0, 1)
    inside = (x + 1e-3 * (model.centres[own, :1] - x)).ravel()  # on the element's own side of a step in depth
    low = sizes_at(beam.profile, inside, lambda there: there.flange_levels[0]).reshape(x.shape)
    high = sizes_at(beam.profile, inside, lambda there: there.flange_levels[1]).reshape(x.shape)
    part = mesh.part[own]
    plate = mesh.plate[own] % len(PLATES)
    stress = np.zeros(x.shape)
    for half, grid in (("top", mesh.top_flange), ("bottom", mesh.bottom_flange)):
        tee = section.tee(half)
        of_flange, of_web = patterns(beam, section, tee)
        flange = plate == PLATES.index((half, "flange"))
        web = (part == Part.WEB) & (plate == PLATES.index((half, "web")))
        stress[web] = _sampled(of_web, ((2 * y - low - high) / (high - low))[web])
        if mesh.model == "shell":
            tips = mesh.nodes[grid[:, -1]]
            stress[flange] = _sampled(of_flange, z[flange] / np.interp(x[flange], tips[:, 0], tips[:, 2]))
        else:
            stress[flange] = of_flange(np.linspace(0.005, 0.995, 100)).mean()
        for chosen, fy in ((web, tee.fy_web), (flange, tee.fy_flange)):
            stress[chosen] = np.clip(
                beam.residual_stress.scale * stress[chosen], -MOST_OF_YIELD * fy, MOST_OF_YIELD * fy
            )
    return stress


def pattern_stress(model: Model) -> np.ndarray:
    """Return the residual stress (elements, 4) at the Gauss points, before it is balanced.

    Each stretch of the beam has the patterns of the section at its middle. A flange in plane stress has their mean.
    """
    stress = np.zeros((len(model.mesh.quads), 4))
    for number, stretch in enumerate(model.beam.profile.stretches):
        own = np.flatnonzero(model.mesh.plate // len(PLATES) == number)
        stress[own] = _in_section(model, stretch.at((stretch.start + stretch.end) / 2), own)
    return stress


def apply_residual_stress(model: Model) -> None:
    """Give the steel its residual stress, in equilibrium with no movement.

    The pattern is released elastically, which balances each section and frees the edges of openings. The stresses
    that remain are then carried back to the geometry that the model was given.
    """
    structure = model.bare_steel.structure
    strain = pattern_stress(model) / model.beam.steel.E
    rest = np.zeros(structure.size)
    factor = structure.factor(rest)
    small = 1e-3  # of the pattern, so that its release is elastic and linear
    for numbers, elements in model.steel_groups:
        elements.prestrain(small * strain[numbers, :, None] * [1.0, -model.beam.steel.poisson, 0.0])
    structure.forces(-factor.solve(structure.forces(rest)))
    for _, elements in model.steel_groups:
        elements.relaxed[:] = -elements.deformation / small
