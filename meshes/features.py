"""Element sizes that the beam's own features ask for: a corner, a tee, a post, the half-wave of a buckle.

They are stated for the default mesh; `Grading` scales them all together.
"""

import math
from collections.abc import Sequence

import numpy as np

from vierendeel.cases import plastic, statics
from vierendeel.cases.beam import Beam
from vierendeel.meshes.grading import CORNER_SIZES_IN_DEPTH, Grading

TEE_ROWS = 5  # least number of elements through the stem of a tee
POST_COLUMNS = 5  # least number across a post
COMPACT_FLANGE = 9.0  # outstand over thickness, times sqrt(f_y / 235), up to which a flange does not buckle early
RESIDUAL_STRIPS = 4  # least number across each half of a flange that has a pattern of residual stress
SQUASHED = 0.1  # of the squash load: a thrust that can buckle plates all along the member
TOO_COARSE = 1.6  # times the default size


class Features:
    """`across` and `length` are the largest height and length of an element in plain web."""

    def __init__(self, beam: Beam, model: str) -> None:
        section, shell = beam.section, model == "shell"
        self.grading, self.corner = Grading.of(beam, model), section.depth / CORNER_SIZES_IN_DEPTH
        tees, depth = (section.top, section.bottom), section.depth
        slenderness = shell * max(section.web_depth / t.web_thickness * math.sqrt(t.fy_web / 235) for t in tees)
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
        self.flange_strips = 2
        actions = plastic.near_failure(beam)
        diagram, column = statics.diagram(beam, 60, actions), actions.thrust > SQUASHED * plastic.squash_load(beam)
        if column:  # a web in even compression buckles at half the slenderness of one in bending
            self.length = min(self.length, depth / np.interp(slenderness, [35, 50, 100], [2.5, 6, 10]))
        greatest = max(abs(moment) for _, _, moment in diagram)
        for tee, sign in zip(tees, (0 if beam.slab else 1, -1)):
            outstand = (tee.flange_width - tee.web_thickness) / 2 - tee.root_radius
            if shell and outstand / tee.flange_thickness * math.sqrt(tee.fy_flange / 235) > COMPACT_FLANGE:
                pressed = [x for x, _, moment in diagram if sign * moment > 0.8 * greatest or (sign and column)]
                self.fine += [(x, tee.flange_width / 4) for x in pressed]
                self.flange_strips = 3 if pressed else self.flange_strips
        if beam.residual_stress:
            self.flange_strips = RESIDUAL_STRIPS

    def in_post(self, width: np.ndarray | float) -> np.ndarray:
        """The size in a post of this width. One narrower than the web's corner elements carries next to nothing."""
        return np.maximum(width / POST_COLUMNS, self.corner / 3)

    def along(self, start: float, end: float, fine: Sequence[tuple[float, float]] = ()) -> np.ndarray:
        """Node positions along plain web, with these further pairs of position and size."""
        return self.grading.line(start, end, [*self.fine, *fine], self.length)
