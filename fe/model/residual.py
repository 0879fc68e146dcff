"""Residual stress along the beam. docs/theory.md gives the patterns, with their sources. Tension is positive."""

from collections.abc import Callable

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.section import Tee
from vierendeel.cases.thin_walled import tallest
from vierendeel.fe.core.quad import SHAPE
from vierendeel.fe.model.assembly import Model
from vierendeel.meshes.parts import Part

Profile = Callable[[np.ndarray], np.ndarray]  # stress in MPa, from the middle of a plate (0) to its edge (1)
POISSON = 0.3
WELD = ([0.15, 0.25], [1.0, -0.25])  # distance from the weld as a share of the plate's half, and stress over f_y
BELOW_YIELD = 0.99  # the most that a residual stress may be, as a share of f_y
SAMPLES = np.linspace(-0.2, 0.2, 5)  # of an element's size, over which each Gauss point takes the pattern's mean


def _lines(positions: list[float], stresses: list[float], reference: float = 1.0) -> Profile:
    return lambda at: reference * np.interp(at, positions, stresses)


def _young(beam: Beam) -> tuple[Profile, Profile]:
    tees = beam.section.top, beam.section.bottom
    ratio = sum(tee.web_area for tee in tees) / sum(tee.flange_area for tee in tees)
    junction, tip, middle = 100 * (0.7 + ratio), -165 * (1 - ratio / 1.2), -100 * (1.5 + ratio / 1.2)
    return (lambda at: junction + (tip - junction) * at**2), (lambda at: middle + (junction - middle) * at**2)


def _sonck(beam: Beam, tee: Tee) -> tuple[Profile, Profile]:
    """The stems balance the flanges, whose mean is -25 MPa, and the posts are free of stress."""
    centre = 50.0 if (beam.parent_depth or beam.section.depth) > 1.2 * tee.flange_width else 100.0
    (low, high), hole = beam.section.flange_levels, tallest(beam)
    gap = hole.height / (high - low) if hole else 0.0
    stem = 50 * tee.flange_area / ((1 - gap) * (high - low) * tee.web_thickness)
    return _lines([0, 1], [centre, -centre - 50]), lambda at: stem * (at >= gap)


def profiles(beam: Beam, tee: Tee) -> tuple[Profile, Profile]:
    """Of one half's flange and web."""
    stated = beam.residual_stress
    assert stated
    flange, web = stated.reference or tee.fy_flange, stated.reference or tee.fy_web
    if stated.pattern == "parabolic":
        return _young(beam)
    if stated.pattern == "cellular":
        return _sonck(beam, tee)
    if stated.pattern == "welded":
        return _lines(*WELD, flange), lambda at: _lines(*WELD, web)(1 - at)
    if stated.pattern == "eccs":
        share = 0.3 if beam.section.narrow else 0.5
        return _lines([0, 1], [share, -share], flange), _lines([0, 1], [-share, share], web)
    of_flange, of_web = (np.transpose(points or [(0.0, 0.0)]).tolist() for points in (stated.flange, stated.web))
    return _lines(of_flange[0], of_flange[1], flange), _lines(of_web[0], of_web[1], web)


def _sampled(profile: Profile, corners: np.ndarray) -> np.ndarray:
    """At the Gauss points, from the signed positions (elements, 4) of the corners."""
    around = (corners @ SHAPE.T)[:, :, None] + np.ptp(corners, axis=1)[:, None, None] * SAMPLES
    return profile(np.minimum(np.abs(around), 1.0)).mean(axis=2)


def pattern_stress(model: Model) -> np.ndarray:
    """(elements, 4), before it is balanced. A flange of the plane-stress model has its mean."""
    beam, mesh = model.beam, model.mesh
    assert beam.residual_stress
    _, y, z = mesh.nodes[mesh.quads].transpose(2, 0, 1)
    (low, high), upper = beam.section.flange_levels, model.centres[:, 1] > beam.section.bottom.depth
    stress = np.zeros((len(mesh.quads), 4))
    for tee, part, half in (
        (beam.section.top, Part.TOP_FLANGE, upper),
        (beam.section.bottom, Part.BOTTOM_FLANGE, ~upper),
    ):
        (of_flange, of_web), flange, web = profiles(beam, tee), mesh.part == part, (mesh.part == Part.WEB) & half
        stress[web] = _sampled(of_web, (2 * y[web] - low - high) / (high - low))
        if mesh.model == "shell":
            stress[flange] = _sampled(of_flange, z[flange] / z[flange].max())
        else:
            stress[flange] = of_flange(np.linspace(0.005, 0.995, 100)).mean()
        for chosen, fy in ((web, tee.fy_web), (flange, tee.fy_flange)):
            stress[chosen] = np.clip(beam.residual_stress.scale * stress[chosen], -BELOW_YIELD * fy, BELOW_YIELD * fy)
    return stress


def lock_in(model: Model) -> None:
    """Give the steel its residual stress, in equilibrium with no movement.

    The pattern is released elastically, which balances each section and frees the edges of openings. The stresses
    that remain are then carried back to the geometry that the model was given.
    """
    structure, strain = model.bare_steel.structure, pattern_stress(model) / model.beam.steel.E
    rest = np.zeros(structure.size)
    factor = structure.factor(rest)
    small = 1e-3  # of the pattern, so that its release is elastic and linear
    for numbers, elements in model.steel_groups:
        elements.prestrain(small * strain[numbers, :, None] * [1.0, -POISSON, 0.0])
    structure.forces(-factor.solve(structure.forces(rest)))
    for _, elements in model.steel_groups:
        elements.relaxed[:] = -elements.deformation / small
