"""Plastic mechanisms by hand: a hinge under moment and thrust, a web in shear, and the tees and posts of openings.

Each mechanism imposes only some of the conditions of equilibrium and yield, so its load is an upper bound on the
collapse load. The interaction of shear and normal stress is left out, which keeps it an upper bound.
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
from vierendeel.cases.mechanics.stress_blocks import Strip
from vierendeel.fe.checks import strips
from vierendeel.fe.checks.answer import Plate

# The greatest ratios of the FE load to a mechanism's load that pass
CONSTRAINED_LIMIT = 2 / math.sqrt(3)  # von Mises steel is this much stronger in plane strain, where it cannot contract
UNCONSTRAINED_LIMIT = 1.05  # the model's plates overlap where they meet, and its mesh errs on the stiff side

CONSTRAINED_LENGTH = 0.5  # of the depth: beyond this distance from a peak of moment, the steel is free to contract
FLANGE_HINGE_SPACING = 0.1  # of the depth: the least length between the two hinges of a flange that carries shear
SAME_LEVEL = 0.1  # of their height: two openings whose centres differ by less stand at one level
GREATEST_LOAD_FACTOR = 100.0  # a mechanism that needs more is of no interest


class Use(NamedTuple):
    """The utilisation of one mechanism, which `what` names.

    `share` is the load over the mechanism's load, and `allowed` the greatest share that the model may reach.
    """

    share: float
    allowed: float
    what: str


@dataclass(frozen=True)
class Loaded:
    """A beam under `actions`, whose plates yield at `stresses`. `sag` is its deflection below the line of thrust."""

    beam: Beam
    actions: Actions
    stresses: Mapping[Plate, float]
    sag: Callable[[float], float]

    def strips(self, x: float) -> list[Strip]:
        """The steel and the slab at x, at their strengths."""
        return strips.steel(self.beam, x, self.stresses) + strips.slab_at_strength(self.beam)

    def moment(self, x: float) -> float:
        """The second-order moment about y = 0: M + N (y_N + δ), for a thrust N at height y_N and a deflection δ."""
        return self.actions.moment(x) + self.actions.thrust * (self.beam.axis(x) + self.sag(x))

    def inclined_shear(self, x: float) -> float:
        """The most shear that inclined forces can take from the web: |N tan α| + Σ F |tan β|.

        The thrust N slopes at α. Each flange slopes at β, and F is the squash load of its half of the section.
        """
        stretch = self.beam.profile.stretch_at(x)
        shear = abs(self.actions.thrust * self.beam.axis_slope)
        for side, half in enumerate(("bottom", "top")):
            tee = stretch.at(x).tee(half)
            rise = stretch.last.flange_levels[side] - stretch.first.flange_levels[side]
            stress = self.stresses[self.beam.plate_number(half, "flange", x)]
            force = tee.squash_load * stress / tee.fy_flange
            shear += force * abs(rise) / (stretch.end - stretch.start)
        return shear

    def shear_resistance(self, section: Sequence[Strip]) -> float:
        """The plastic shear resistance Σ A f / √3 of these strips.

        A flange of thickness t carries no more than the shear between two hinges a length l apart,
        2 M_pl / l = A f t / (2 l).
        """
        hinge_spacing = FLANGE_HINGE_SPACING * self.beam.mean_depth
        resistance = 0.0
        for strip in section:
            if strip.kind == "flange":
                thickness = strip.high - strip.low
                resistance += strip.compression * min(thickness / (2 * hinge_spacing), 1 / math.sqrt(3))
            else:
                resistance += strip.compression / math.sqrt(3)
        return resistance


def _hinge(loaded: Loaded, x: float, allowed: float) -> Use:
    """A plastic hinge at x. Its utilisation is the greatest |M - N y| / M_R(y) over the trial neutral axes y."""
    section = loaded.strips(x)
    levels = strips.trial_neutral_axes(section)
    sagging, hogging = strips.resistances(section, levels)
    moments = loaded.moment(x) - loaded.actions.thrust * levels
    in_sagging = moments / np.maximum(sagging, 1.0)
    in_hogging = -moments / np.maximum(hogging, 1.0)
    return Use(float(np.maximum(in_sagging, in_hogging).max()), allowed, f"a hinge at x = {x:.0f} mm")


def _shear(loaded: Loaded, x: float) -> Use:
    """Yield in shear at x, under what the inclined forces leave of the shear force."""
    shear = max(abs(loaded.actions.shear(x)) - loaded.inclined_shear(x), 0.0)
    return Use(shear / loaded.shear_resistance(loaded.strips(x)), CONSTRAINED_LIMIT, f"shear at x = {x:.0f} mm")


def _sections(loaded: Loaded) -> Iterator[Use]:
    """The mechanisms of one cross-section: at and beside each peak of moment or change of section, and at openings."""
    beam = loaded.beam
    notch_corners = [cope.x + cope.outwards * cope.radius for cope in beam.copes]
    peaks = [*loaded.actions.peaks(), *beam.profile.joints, *notch_corners]
    for x in (*peaks, *beam.profile.samples(TAPER_STEPS), *(hole.x for hole in beam.holes)):
        yield _hinge(loaded, x, CONSTRAINED_LIMIT)
    for peak in peaks:
        distance = CONSTRAINED_LENGTH * beam.profile.at(peak).depth
        for x in (peak - distance, peak + distance):
            in_opening = any(hole.left < x < hole.right for hole in beam.holes)
            if beam.ends[0] < x < beam.ends[1] and not in_opening:
                yield _hinge(loaded, x, UNCONSTRAINED_LIMIT)
                yield _shear(loaded, x)


class _Constraints(NamedTuple):
    """The inequalities `terms` @ unknowns ≤ `limits`, on the unknowns that are numbered in `columns`."""

    columns: list[int]
    terms: np.ndarray
    limits: np.ndarray
    what: str


def _tees(loaded: Loaded, hole: Hole, first: int) -> _Constraints:
    """The yield conditions of the two tees, at up to five sections along an opening (the Vierendeel mechanism).

    The unknowns are the load factor λ, and from number `first` on the top tee's thrust N_t, its moment M_t about
    y = 0 at the opening's centre, and its shear V_t. At a distance a from the centre, about a neutral axis at y:

        top tee:     M_t + V_t a - N_t y
        bottom tee:  λ (M - N y), less the top tee's moment

    M varies linearly between the ends of the opening. The rest of the moment comes from loads over the opening, and
    is added to the resistance of both tees, so that either may carry those loads.
    """
    left_moment = loaded.moment(hole.left)
    right_moment = loaded.moment(hole.right)
    mean_moment = (left_moment + right_moment) / 2
    mean_shear = (right_moment - left_moment) / hole.length
    inclined_shear = loaded.inclined_shear(hole.x)
    distances = {0.499 * hole.equivalent_length, 0.4 * hole.length}
    rows = []  # each has the four terms, and then the limit
    for offset in sorted({0.0, *distances, *(-distance for distance in distances)}):
        x = hole.x + offset
        section = loaded.strips(x)
        linear_moment = mean_moment + mean_shear * offset
        local_moment = abs(loaded.moment(x) - linear_moment)
        mid_height = np.mean(hole.crossings(0, x))
        for is_top in (True, False):
            tee = [strip for strip in section if (strip.low > mid_height) == is_top]
            levels = strips.trial_neutral_axes(tee)
            ones = np.ones_like(levels)
            top_moments = np.column_stack((np.zeros_like(levels), -levels, ones, offset * ones))
            if is_top:
                moments = top_moments
                shear = np.array([0, 0, 0, 1.0])
            else:
                moments = np.outer(linear_moment - loaded.actions.thrust * levels, [1, 0, 0, 0]) - top_moments
                shear = np.array([mean_shear, 0, 0, -1.0])
            for sign, resistance in zip((1, -1), strips.resistances(tee, levels)):
                rows.append(np.column_stack((sign * moments - [local_moment, 0, 0, 0], resistance)))
            shear_resistance = loaded.shear_resistance(tee) + inclined_shear
            rows.append(np.array([[*shear, shear_resistance], [*-shear, shear_resistance]]))
    table = np.concatenate(rows)
    columns = [0, first, first + 1, first + 2]
    return _Constraints(columns, table[:, :4], table[:, 4], f"the tees at x = {hole.x:.0f} mm")


def _post(loaded: Loaded, left: Hole, right: Hole, thrusts: list[int]) -> Iterator[_Constraints]:
    """Horizontal shear in a web post of clear width s_0: |N_t,left - N_t,right| ≤ s_0 t_w f_y / √3.

    `thrusts` numbers those two unknowns. The condition holds only for an unstiffened post between level openings.
    """
    beam = loaded.beam
    has_transverse_stiffener = any(left.x < plate.x < right.x for plate in beam.plates)
    is_stiffened = left.added_area or right.added_area or has_transverse_stiffener or beam.longitudinal_stiffeners
    is_level = abs(left.y - right.y) < SAME_LEVEL * left.height
    if is_stiffened or not is_level or "polygon" in (left.shape, right.shape):
        return
    shear_flow = max(
        beam.profile.at(x).tee(half).web_thickness * loaded.stresses[beam.plate_number(half, "web", x)]
        for half in ("top", "bottom")
        for x in (left.right, right.left)
    ) / math.sqrt(3)
    limits = np.full(2, shear_flow * (right.left - left.right))
    yield _Constraints(thrusts, np.array([[1.0, -1.0], [-1.0, 1.0]]), limits, f"the post at x = {left.right:.0f} mm")


def _openings(loaded: Loaded) -> Iterator[Use]:
    """The mechanism of all the tees and posts together, by a linear programme: maximise λ subject to their conditions.

    The dual values share out the plastic work, and the part that does the most names the mechanism. An opening is
    left out if it mirrors an earlier one, lies above or below another, or breaks through an edge of the web.
    """
    beam = loaded.beam
    images = earlier_images(beam)
    included = [
        i for i, hole in enumerate(beam.holes) if not (i in images or beam.stacked(hole) or hole in beam.broken_holes)
    ]
    if not included:
        return
    from scipy.optimize import linprog

    first_unknown = {i: 1 + 3 * place for place, i in enumerate(included)}
    parts = [_tees(loaded, beam.holes[i], first_unknown[i]) for i in included]
    for i, j in beam.narrow_posts:
        if i in first_unknown and j in first_unknown:
            parts += _post(loaded, beam.holes[i], beam.holes[j], [first_unknown[i], first_unknown[j]])

    # Scale the unknowns to the order of one, and each condition to a limit of one
    squash_load = sum(strip.compression for strip in strips.steel(beam, 0.0, loaded.stresses))
    scales = np.array([1.0, *[squash_load, squash_load * beam.depth, squash_load] * len(included)])
    scaling = sparse.diags_array(scales).tocsr()
    terms = sparse.vstack(
        [sparse.csr_array(part.terms / part.limits[:, None]) @ scaling[part.columns] for part in parts]
    )

    objective = -np.eye(len(scales))[0]
    bounds = [(0, GREATEST_LOAD_FACTOR)] + [(None, None)] * (len(scales) - 1)
    solved = linprog(objective, terms, np.ones(terms.shape[0]), bounds=bounds, options={"presolve": False})
    if solved.success:
        first_rows = np.cumsum([0, *(len(part.limits) for part in parts[:-1])])
        work = np.add.reduceat(-solved.ineqlin.marginals, first_rows)
        yield Use(1 / float(solved.x[0]), CONSTRAINED_LIMIT, parts[int(work.argmax())].what)


def uses(loaded: Loaded) -> list[Use]:
    """The utilisation of every mechanism that is tried."""
    return [*_sections(loaded), *_openings(loaded)]
