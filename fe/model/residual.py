"""Residual stress along the beam. docs/theory.md gives the patterns, with their sources. Tension is positive."""

from collections.abc import Callable

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.section import Section, Tee
from vierendeel.cases.mechanics.thin_walled import tallest
from vierendeel.cases.schema.steel import PLATES
from vierendeel.fe.core.elements.quad import SHAPE
from vierendeel.fe.model.assembly import Model
from vierendeel.meshes.parts import Part
from vierendeel.meshes.rims import sizes_at

Profile = Callable[[np.ndarray], np.ndarray]  # stress in MPa, from the middle of a plate (0) to its edge (1)
WELD = ([0.15, 0.25], [1.0, -0.25])  # distance from the weld as a share of the plate's half, and stress over f_y
BELOW_YIELD = 0.99  # the most that a residual stress may be, as a share of f_y
SAMPLES = np.linspace(-0.2, 0.2, 5)  # of an element's size, over which each Gauss point takes the pattern's mean


def _lines(positions: list[float], stresses: list[float], reference: float = 1.0) -> Profile:
    return lambda at: reference * np.interp(at, positions, stresses)


def _young(section: Section) -> tuple[Profile, Profile]:
    tees = section.top, section.bottom
    ratio = sum(tee.web_area for tee in tees) / sum(tee.flange_area for tee in tees)
    junction, tip, middle = 100 * (0.7 + ratio), -165 * (1 - ratio / 1.2), -100 * (1.5 + ratio / 1.2)
    return (lambda at: junction + (tip - junction) * at**2), (lambda at: middle + (junction - middle) * at**2)


def _sonck(beam: Beam, section: Section, tee: Tee) -> tuple[Profile, Profile]:
    """The stems balance the flanges, whose mean is -25 MPa, and the posts are free of stress."""
    centre = 50.0 if (beam.parent_depth or section.depth) > 1.2 * tee.flange_width else 100.0
    (low, high), hole = section.flange_levels, tallest(beam)
    gap = hole.height / np.diff(beam.profile.at(hole.x).flange_levels)[0] if hole else 0.0
    stem = 50 * tee.flange_area / ((1 - gap) * (high - low) * tee.web_thickness)
    return _lines([0, 1], [centre, -centre - 50]), lambda at: stem * (at >= gap)


def profiles(beam: Beam, section: Section, tee: Tee) -> tuple[Profile, Profile]:
    """Of one half's flange and web."""
    stated = beam.residual_stress
    assert stated
    flange, web = stated.reference or tee.fy_flange, stated.reference or tee.fy_web
    if stated.pattern == "parabolic":
        return _young(section)
    if stated.pattern == "cellular":
        return _sonck(beam, section, tee)
    if stated.pattern == "welded":
        return _lines(*WELD, flange), lambda at: _lines(*WELD, web)(1 - at)
    if stated.pattern == "eccs":
        share = 0.3 if section.narrow else 0.5
        return _lines([0, 1], [share, -share], flange), _lines([0, 1], [-share, share], web)
    of_flange, of_web = (np.transpose(points or [(0.0, 0.0)]).tolist() for points in (stated.flange, stated.web))
    return _lines(of_flange[0], of_flange[1], flange), _lines(of_web[0], of_web[1], web)


def _sampled(profile: Profile, corners: np.ndarray) -> np.ndarray:
    """At the Gauss points, from the signed positions (elements, 4) of the corners."""
    around = (corners @ SHAPE.T)[:, :, None] + np.ptp(corners, axis=1)[:, None, None] * SAMPLES
    return profile(np.minimum(np.abs(around), 1.0)).mean(axis=2)


def _in_section(model: Model, section: Section, own: np.ndarray) -> np.ndarray:
    """(elements, 4), of the elements `own`, with the patterns of this section."""
    beam, mesh = model.beam, model.mesh
    assert beam.residual_stress
    x, y, z = mesh.nodes[mesh.quads[own]].transpose(2, 0, 1)
    inside = (x + 1e-3 * (model.centres[own, :1] - x)).ravel()
    low = sizes_at(beam.profile, inside, lambda there: there.flange_levels[0]).reshape(x.shape)
    high = sizes_at(beam.profile, inside, lambda there: there.flange_levels[1]).reshape(x.shape)
    part, plate, stress = mesh.part[own], mesh.plate[own] % len(PLATES), np.zeros(x.shape)
    for half, grid in (("top", mesh.top_flange), ("bottom", mesh.bottom_flange)):
        tee, flange = section.tee(half), (plate == PLATES.index((half, "flange")))
        (of_flange, of_web), web = (
            profiles(beam, section, tee),
            (part == Part.WEB) & (plate == PLATES.index((half, "web"))),
        )
        stress[web] = _sampled(of_web, ((2 * y - low - high) / (high - low))[web])
        if mesh.model == "shell":
            tips = mesh.nodes[grid[:, -1]]
            stress[flange] = _sampled(of_flange, z[flange] / np.interp(x[flange], tips[:, 0], tips[:, 2]))
        else:
            stress[flange] = of_flange(np.linspace(0.005, 0.995, 100)).mean()
        for chosen, fy in ((web, tee.fy_web), (flange, tee.fy_flange)):
            stress[chosen] = np.clip(beam.residual_stress.scale * stress[chosen], -BELOW_YIELD * fy, BELOW_YIELD * fy)
    return stress


def pattern_stress(model: Model) -> np.ndarray:
    """(elements, 4), before it is balanced. A flange of the plane-stress model has its mean.

    Each stretch of the beam has the patterns of the section at its middle.
    """
    stress = np.zeros((len(model.mesh.quads), 4))
    for number, stretch in enumerate(model.beam.profile.stretches):
        own = np.flatnonzero(model.mesh.plate // len(PLATES) == number)
        stress[own] = _in_section(model, stretch.at((stretch.start + stretch.end) / 2), own)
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
        elements.prestrain(small * strain[numbers, :, None] * [1.0, -model.beam.steel.poisson, 0.0])
    structure.forces(-factor.solve(structure.forces(rest)))
    for _, elements in model.steel_groups:
        elements.relaxed[:] = -elements.deformation / small
