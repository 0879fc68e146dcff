"""Element sizes that the beam's own features ask for: a corner, a tee, a post, the half-wave of a buckle.

They are stated for the default mesh; `Grading` scales them all together.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.section import Section
from vierendeel.cases.mechanics import plastic, statics
from vierendeel.meshes.grading import CORNER_SIZES_IN_DEPTH, Grading

TEE_ROWS = 5  # least number of elements through the stem of a tee
POST_COLUMNS = 5  # least number across a post
SUB_PANEL_ROWS = 7  # least number between a longitudinal stiffener and a flange
STOCKY = 2.5  # web thicknesses: the least size that those need
COMPACT_FLANGE = 9.0  # outstand over thickness, times sqrt(f_y / 235), up to which a flange does not buckle early
RESIDUAL_STRIPS = 4  # least number across each half of a flange that has a pattern of residual stress
SQUASHED = 0.1  # of the squash load: a thrust that can buckle plates all along the member
TOO_COARSE = 1.6  # times the default size


def _web_slenderness(section: Section) -> float:
    tees = section.top, section.bottom
    return max(section.web_depth / tee.web_thickness * math.sqrt(tee.fy_web / 235) for tee in tees)


def _flange_waves(
    beam: Beam, diagram: Sequence[tuple[float, float, float]], column: bool
) -> Iterator[tuple[float, float]]:
    """The places where a slender flange is pressed hard, each with the size that its buckles need."""
    sections = [beam.profile.at(x) for x, _, _ in diagram]
    used = [moment / section.rough_moment for (_, _, moment), section in zip(diagram, sections)]
    greatest = max(map(abs, used))
    for (x, _, _), section, share in zip(diagram, sections, used):
        for tee, sign in ((section.top, 0 if beam.slab else 1), (section.bottom, -1)):
            outstand = (tee.flange_width - tee.web_thickness) / 2 - tee.root_radius
            slender = outstand / tee.flange_thickness * math.sqrt(tee.fy_flange / 235) > COMPACT_FLANGE
            if slender and (sign * share > 0.8 * greatest or (sign and column)):
                yield x, tee.flange_width / 4


class Features:
    """`across` and `length` are the largest height and length of an element in plain web."""

    def __init__(self, beam: Beam, model: str, coarsening: float = 1.0) -> None:
        depth, shell = beam.mean_depth, model == "shell"
        self.grading, self.corner = Grading.of(beam, model, coarsening), depth / CORNER_SIZES_IN_DEPTH
        slenderness = shell * max(map(_web_slenderness, beam.profile.sections))
        edges = sorted([*beam.ends, *(x for hole in beam.holes for x in (hole.left, hole.right))])
        plain = max(b - a for a, b in zip(edges[::2], edges[1::2])) > 0.8 * depth
        # A stocky web yields first. A slender one buckles in waves that shorten as it is pushed past its critical load.
        self.across = depth / np.interp(
            slenderness, *([65, 100, 170, 220], [8, 14, 24, 34]) if plain else ([100, 170], [8, 14])
        )
        self.length = depth / np.interp(slenderness, [55, 75, 100, 170, 220], [2.5, 5, 10, 20, 30])
        self.fine = [(x, depth / 8) for x in (*(plate.x for plate in beam.plates), *beam.supports, *beam.point_loads)]
        stiffened = [plate.x for plate in beam.plates]
        self.fine += [(x, depth / 20) for x in (*beam.supports, *beam.point_loads) if x not in stiffened]
        self._thinnest = min(section.web_thickness for section in beam.profile.sections)
        self.fine += self._at_bearings(beam, [x for x in (*beam.supports, *beam.point_loads) if x not in stiffened])
        self.flange_strips = 2.0
        actions = plastic.near_failure(beam)
        diagram, column = (
            statics.diagram(beam, 60, actions),
            actions.thrust > SQUASHED * plastic.least_squash_load(beam),
        )
        if column:  # a web in even compression buckles at half the slenderness of one in bending
            self.length = min(self.length, depth / np.interp(slenderness, [35, 50, 100], [2.5, 6, 10]))
        if shell and (waves := list(_flange_waves(beam, diagram, column))):
            self.fine, self.flange_strips = self.fine + waves, 3
        for x in beam.profile.samples(statics.TAPER_STEPS):  # a hinge can form there, and the web may be shallower
            local = max(beam.profile.at(x).depth, depth / 3)
            self.fine.append((x, local / 8 if x in beam.profile.joints else self.length * local / depth))
        for cope in beam.copes:  # the stem that is left is most stressed near the corner, and can buckle
            self.fine += [(x, depth / 12) for x in (cope.x, cope.x + cope.outwards * depth / 2)]
        if beam.residual_stress:
            self.flange_strips = RESIDUAL_STRIPS

    def _at_bearings(self, beam: Beam, places: Sequence[float]) -> Iterator[tuple[float, float]]:
        """A force on a bare web folds it between the flange and a longitudinal stiffener, in short waves."""
        for each, x in product(beam.longitudinal_stiffeners, places):
            start, end = each.extent(beam.ends)
            height = min(abs(each.level(beam.profile, x) - face) for face in beam.profile.at(x).web_faces)
            if start <= x <= end:
                yield from ((x + side * height / 2, float(self.in_sub_panel(height))) for side in (-1, 0, 1))

    def in_sub_panel(self, height: np.ndarray | float) -> np.ndarray:
        return np.maximum(height / SUB_PANEL_ROWS, STOCKY * self._thinnest)

    def in_post(self, width: np.ndarray | float) -> np.ndarray:
        """The size in a post of this width. One narrower than the web's corner elements carries next to nothing."""
        return np.maximum(width / POST_COLUMNS, self.corner / 3)

    def along(self, start: float, end: float, fine: Sequence[tuple[float, float]] = ()) -> np.ndarray:
        """Node positions along plain web, with these further pairs of position and size."""
        return self.grading.line(start, end, [*self.fine, *fine], self.length)
