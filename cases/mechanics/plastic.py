"""The plastic resistance of a cross-section, by stress blocks."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.geometry.section import FILLET_AREA, Section
from vierendeel.cases.history import State, history
from vierendeel.cases.mechanics import statics
from vierendeel.cases.mechanics.roots import crossing

MUCH_HOGGING = 0.05  # of the greatest moment
LEAST_LEFT = 0.05  # of the section, for the growing loads, however much the held ones take


class Layer(NamedTuple):
    """A yield force in N, spread evenly between two heights."""

    low: float
    high: float
    force: float


def layers(section: Section, hole: Hole | None = None, flats: float = 0.0) -> list[Layer]:
    """The steel from the bottom up: plain, or through an opening with flats of this area along its edges."""
    top, bottom, (floor, ceiling) = section.top, section.bottom, section.web_faces
    found = [
        Layer(section.underside, floor, bottom.flange_area * bottom.fy_flange),
        Layer(ceiling, section.top_face, top.flange_area * top.fy_flange),
    ]
    for tee, y in ((bottom, floor + 0.2234 * bottom.root_radius), (top, ceiling - 0.2234 * top.root_radius)):
        found.append(Layer(y, y, FILLET_AREA * tee.root_radius**2 * tee.fy_web))
    edges = sorted({floor, section.seam, ceiling, *((hole.bottom, hole.top) if hole else ())})
    for low, high in pairwise(edges):
        tee = bottom if high <= section.seam else top
        if not (hole and hole.bottom < (low + high) / 2 < hole.top):
            found.append(Layer(low, high, (high - low) * tee.web_thickness * tee.fy_web))
    if hole:
        found += [Layer(y, y, flats * tee.fy_web) for y, tee in ((hole.bottom, bottom), (hole.top, top))]
    return sorted(found, key=lambda layer: layer.low + layer.high)


def stress_blocks(steel: Sequence[Layer], push: float = 0.0, level: float = 0.0) -> float:
    """The plastic moment of the steel together with a slab that pushes at this height."""
    pulling, moment = (sum(layer.force for layer in steel) + push) / 2, push * level
    for low, high, force in steel:
        part = min(pulling, force)
        pulling -= part
        if force:
            moment += force * (low + high) / 2 - 2 * part * (low + (high - low) * part / force / 2)
    return moment


def plastic_moment(section: Section, hole: Hole | None = None) -> float:
    return stress_blocks(layers(section, hole))


def squash_load(section: Section, hole: Hole | None = None) -> float:
    return sum(layer.force for layer in layers(section, hole))


def least_squash_load(beam: Beam, with_openings: bool = False) -> float:
    holes = beam.holes if with_openings else ()
    at_openings = (squash_load(beam.profile.at(hole.x), hole) for hole in holes)
    return min((*map(squash_load, beam.profile.sections), *at_openings))


def shear_resistance(section: Section) -> float:
    """Of the plain web over the full depth."""
    return sum(tee.depth * tee.web_thickness * tee.fy_web for tee in (section.top, section.bottom)) / 3**0.5


def _share_of(section: Section, shear: float, moment: float, thrust: float) -> float:
    bending = abs(moment) / plastic_moment(section) + abs(thrust) / squash_load(section)
    return max(bending, abs(shear) / shear_resistance(section))


def telling_places(beam: Beam, actions: statics.Actions) -> list[float]:
    """Those among which a plain section is used most, or very nearly."""
    return sorted({*actions.peaks(), *beam.changes(statics.TAPER_STEPS)})


def share_used(beam: Beam, actions: statics.Actions) -> float:
    """Roughly how much of the plain steel these actions use."""
    if beam.is_prismatic:
        return _share_of(beam.section, actions.greatest_shear(*beam.ends), actions.greatest_moment(), actions.thrust)
    return max(
        _share_of(beam.section_at(x), actions.shear(x), statics.about_centroid(beam, actions, x), actions.thrust)
        for x in telling_places(beam, actions)
    )


@lru_cache(maxsize=64)
def yield_factor(beam: Beam) -> float:
    """Roughly the load factor at which the plain steel section is used up.

    It tells how the held and the growing loads compare at failure, whatever size the file gives the latter.
    """
    held, growing = statics.held(beam), statics.applied(beam)
    alone = 1 / (share_used(beam, growing) or 1.0)
    already = share_used(beam, held)
    if not already:
        return alone
    # A slab carries more than the steel, by an amount that is not known here.
    wanted = 1 + already if beam.slab else max(1.0, already + LEAST_LEFT)
    most = (wanted + already) * alone
    return crossing(lambda factor: share_used(beam, held + factor * growing) - wanted, 0.0, most, 1e-4)


def near_failure(beam: Beam) -> statics.Actions:
    return statics.total(beam, yield_factor(beam))


def extreme_states(beam: Beam) -> list[State]:
    """The end of each stage before the loads grow, and a state near failure. The beam passes only between these."""
    loading = history(beam)
    return [*(stage.end for stage in loading.before_growth), loading.growth.at(yield_factor(beam))]


def hogs(actions: statics.Actions) -> bool:
    return min(map(actions.moment, actions.peaks())) < -MUCH_HOGGING * abs(actions.greatest_moment())
