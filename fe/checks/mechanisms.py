"""Plastic mechanisms by hand: a hinge under moment and thrust, a web in shear, and the tees and posts of openings.

Each asks only for what equilibrium and the stress blocks cannot do without, so the load that it allows is an upper
bound. Shear and normal stress do not weaken one another here.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.geometry.symmetry import earlier_images
from vierendeel.cases.mechanics.statics import TAPER_STEPS, Actions
from vierendeel.fe.checks import strips
from vierendeel.fe.checks.answer import Plate
from vierendeel.fe.checks.strips import Strip

CONFINED = 2 / math.sqrt(3)  # von Mises steel that cannot narrow is this much stronger
FREE = 1.05  # the plates overlap where they meet, and the mesh errs high
HINGE = 0.5  # depths: how far from a peak of moment the steel is free to narrow
FLANGE_RACKS_OVER = 0.1  # of the depth: the least length between two hinges of a flange that carries shear
LEVEL = 0.1  # of their height: within which two openings stand at one level
MOST = 100.0  # times the loads. A mechanism that needs more is of no interest


class Use(NamedTuple):
    """The loads over those of a mechanism, and the share that the model may reach. `what` names it."""

    share: float
    allowed: float
    what: str


@dataclass(frozen=True)
class Loaded:
    """A beam under `actions`, with these `stresses` in its plates. `sag` gives its deflection, for the thrust."""

    beam: Beam
    actions: Actions
    stresses: Mapping[Plate, float]
    sag: Callable[[float], float]

    def strips(self, x: float) -> list[Strip]:
        return strips.steel(self.beam, x, self.stresses) + strips.slab_at_strength(self.beam)

    def moment(self, x: float) -> float:
        """About the height y = 0."""
        return self.actions.moment(x) + self.actions.thrust * (self.beam.axis(x) + self.sag(x))

    def in_flanges(self, x: float) -> float:
        """The most shear that sloping flanges can take from the web, with their forces along them."""
        stretch, found = self.beam.profile.stretch_at(x), abs(self.actions.thrust * self.beam.axis_slope)
        for side, half in enumerate(("bottom", "top")):
            rise = stretch.last.flange_levels[side] - stretch.first.flange_levels[side]
            force = stretch.at(x).tee(half).squash_load * self.stresses[self.beam.plate_number(half, "flange", x)]
            found += force / stretch.at(x).tee(half).fy_flange * abs(rise) / (stretch.end - stretch.start)
        return found

    def shear_resistance(self, own: Sequence[Strip]) -> float:
        """A flange adds the shear that it can carry between two hinges of its own."""
        found, length = 0.0, FLANGE_RACKS_OVER * self.beam.mean_depth
        for strip in own:
            if strip.kind == "flange":
                found += strip.push * min((strip.high - strip.low) / (2 * length), 1 / math.sqrt(3))
            else:
                found += strip.push / math.sqrt(3)
        return found


def _hinge(loaded: Loaded, x: float, allowed: float) -> Use:
    own = loaded.strips(x)
    levels = strips.pivots(own)
    sagging, hogging = strips.resistances(own, levels)
    moments = loaded.moment(x) - loaded.actions.thrust * levels
    share = np.maximum(moments / np.maximum(sagging, 1.0), -moments / np.maximum(hogging, 1.0)).max()
    return Use(float(share), allowed, f"a hinge at x = {x:.0f} mm")


def _sections(loaded: Loaded) -> Iterator[Use]:
    beam, actions = loaded.beam, loaded.actions
    peaks = [*actions.peaks(), *beam.profile.joints, *(cope.x + cope.outwards * cope.radius for cope in beam.copes)]
    for x in (*peaks, *beam.profile.samples(TAPER_STEPS), *(hole.x for hole in beam.holes)):
        yield _hinge(loaded, x, CONFINED)
    for x in (peak + side * HINGE * beam.profile.at(peak).depth for peak in peaks for side in (-1, 1)):
        if beam.ends[0] < x < beam.ends[1] and not any(hole.left < x < hole.right for hole in beam.holes):
            yield _hinge(loaded, x, FREE)
            share = max(abs(actions.shear(x)) - loaded.in_flanges(x), 0.0) / loaded.shear_resistance(loaded.strips(x))
            yield Use(share, CONFINED, f"shear at x = {x:.0f} mm")


class _Rows(NamedTuple):
    """Conditions of the form `terms` @ unknowns ≤ `limits`, on the unknowns that are numbered in `columns`."""

    columns: list[int]
    terms: np.ndarray
    limits: np.ndarray
    what: str


def _tees(loaded: Loaded, hole: Hole, first: int) -> _Rows:
    """The unknowns are the multiple of the loads, and the top tee's thrust, moment about the underside, and shear.

    Loads that stand over the opening are let go to whichever tee can take them.
    """
    thrust, rows = loaded.actions.thrust, []
    left, right = loaded.moment(hole.left), loaded.moment(hole.right)
    middle, slope = (left + right) / 2, (right - left) / hole.length
    reaches = {0.499 * hole.equivalent_length, 0.4 * hole.length}
    for offset in sorted({0.0, *reaches, *(-reach for reach in reaches)}):
        own, chord = loaded.strips(hole.x + offset), middle + slope * offset
        local, split = abs(loaded.moment(hole.x + offset) - chord), np.mean(hole.crossings(0, hole.x + offset))
        for is_top in (True, False):
            tee = [strip for strip in own if (strip.low > split) == is_top]
            levels = strips.pivots(tee)
            one = np.ones_like(levels)
            of_top = np.column_stack((0 * one, -levels, one, offset * one))
            moments = of_top if is_top else np.outer(chord - thrust * levels, [1, 0, 0, 0]) - of_top
            for sign, resistance in zip((1, -1), strips.resistances(tee, levels)):
                rows.append(np.column_stack((sign * moments - [local, 0, 0, 0], resistance)))
            shear = np.array([0, 0, 0, 1.0] if is_top else [slope, 0, 0, -1.0])
            rows += [
                np.append(sign * shear, loaded.shear_resistance(tee) + loaded.in_flanges(hole.x))[None]
                for sign in (1, -1)
            ]
    table = np.concatenate(rows)
    return _Rows([0, first, first + 1, first + 2], table[:, :4], table[:, 4], f"the tees at x = {hole.x:.0f} mm")


def _post(loaded: Loaded, left: Hole, right: Hole, thrusts: list[int]) -> Iterator[_Rows]:
    """A bare post passes the difference between the thrusts of two top tees."""
    beam = loaded.beam
    stiffened = left.added_area or right.added_area or any(left.x < plate.x < right.x for plate in beam.plates)
    stiffened = stiffened or bool(beam.longitudinal_stiffeners)
    if not stiffened and abs(left.y - right.y) < LEVEL * left.height and left.shape != "polygon" != right.shape:
        flow = max(
            beam.profile.at(x).tee(half).web_thickness * loaded.stresses[beam.plate_number(half, "web", x)]
            for half in ("top", "bottom")
            for x in (left.right, right.left)
        ) / math.sqrt(3)
        limits = np.full(2, flow * (right.left - left.right))
        yield _Rows(thrusts, np.array([[1.0, -1.0], [-1.0, 1.0]]), limits, f"the post at x = {left.right:.0f} mm")


def _openings(loaded: Loaded) -> Iterator[Use]:
    """The greatest multiple of the loads that all the tees and posts can carry together, as a linear programme."""
    beam = loaded.beam
    alone = [i for i, hole in enumerate(beam.holes) if not beam.stacked(hole) and hole not in beam.broken_holes]
    images = earlier_images(beam)
    alone = [i for i in alone if i not in images]
    if not alone:
        return
    from scipy.optimize import linprog

    first = {i: 1 + 3 * place for place, i in enumerate(alone)}
    blocks = [_tees(loaded, beam.holes[i], first[i]) for i in alone]
    for i, j in beam.narrow_posts:
        if i in first and j in first:
            blocks += _post(loaded, beam.holes[i], beam.holes[j], [first[i], first[j]])
    force, depth = sum(strip.push for strip in strips.steel(beam, 0.0, loaded.stresses)), beam.depth
    sizes = np.array([1.0, *[force, force * depth, force] * len(alone)])  # of the unknowns
    unknowns = sparse.diags_array(sizes).tocsr()
    terms = sparse.vstack(
        [sparse.csr_array(rows.terms / rows.limits[:, None]) @ unknowns[rows.columns] for rows in blocks]
    )
    bounds = [(0, MOST)] + [(None, None)] * (len(sizes) - 1)
    solved = linprog(-np.eye(len(sizes))[0], terms, np.ones(terms.shape[0]), bounds=bounds, options={"presolve": False})
    if solved.success:
        work = np.add.reduceat(-solved.ineqlin.marginals, np.cumsum([0, *(len(rows.limits) for rows in blocks[:-1])]))
        yield Use(1 / float(solved.x[0]), CONFINED, blocks[int(work.argmax())].what)


def uses(loaded: Loaded) -> list[Use]:
    return [*_sections(loaded), *_openings(loaded)]
