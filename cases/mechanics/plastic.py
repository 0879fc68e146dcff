"""The plastic resistance of a beam's steel section, and how much of it the loads use."""

from functools import lru_cache
from itertools import pairwise

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.geometry.section import FILLET_AREA, Section
from vierendeel.cases.history import State, history
from vierendeel.cases.mechanics import statics, stress_blocks
from vierendeel.cases.mechanics.roots import crossing
from vierendeel.cases.mechanics.stress_blocks import Strip, steel_strip

FILLET_CENTROID = 0.2234  # of the root radius, from the face of the flange
MUCH_HOGGING = 0.05  # of the greatest moment
LEAST_LEFT = 0.05  # of the section, for the growing loads, however much the held ones take


def steel_strips(section: Section, hole: Hole | None = None, flats: float = 0.0) -> list[Strip]:
    """The steel at yield, from the bottom up: plain, or through an opening with this area of stiffener at each edge."""
    top = section.top
    bottom = section.bottom
    floor, ceiling = section.web_faces
    found = [
        steel_strip(section.underside, floor, bottom.flange_area * bottom.fy_flange),
        steel_strip(ceiling, section.top_face, top.flange_area * top.fy_flange),
    ]
    bottom_fillets = floor + FILLET_CENTROID * bottom.root_radius
    top_fillets = ceiling - FILLET_CENTROID * top.root_radius
    for tee, y in ((bottom, bottom_fillets), (top, top_fillets)):
        found.append(steel_strip(y, y, FILLET_AREA * tee.root_radius**2 * tee.fy_web))
    edges = sorted({floor, section.seam, ceiling, *((hole.bottom, hole.top) if hole else ())})
    for low, high in pairwise(edges):
        tee = bottom if high <= section.seam else top
        if not (hole and hole.bottom < (low + high) / 2 < hole.top):
            found.append(steel_strip(low, high, (high - low) * tee.web_thickness * tee.fy_web))
    if hole:
        found += [steel_strip(y, y, flats * tee.fy_web) for y, tee in ((hole.bottom, bottom), (hole.top, top))]
    return sorted(found, key=lambda strip: strip.low + strip.high)


def plastic_moment(section: Section, hole: Hole | None = None) -> float:
    """M_pl of the steel, plain or through an opening."""
    return stress_blocks.plastic_moment(steel_strips(section, hole))


def squash_load(section: Section, hole: Hole | None = None) -> float:
    """N_pl = Σ A f_y of the steel, plain or through an opening."""
    return sum(strip.compression for strip in steel_strips(section, hole))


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
