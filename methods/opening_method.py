"""A paper's method for one opening, applied to every opening of a beam."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import ROUNDED_RECTANGLES
from vierendeel.cases.geometry.symmetry import earlier_images
from vierendeel.cases.history import history
from vierendeel.cases.mechanics import statics
from vierendeel.cases.mechanics.roots import crossing
from vierendeel.cases.mechanics.stress_blocks import tee_plastic_moment
from vierendeel.methods.actions import ARCHING, local_moment, on_tee, short_load_over
from vierendeel.methods.method import Check, Method, NotApplicable, Predicts, outside
from vierendeel.methods.perforated import Failure, Site, Solver
from vierendeel.methods.sheet import Sheet

Limits = Callable[[Site, Failure], list[str]]
Pair = tuple[float, float]  # shear and moment
LEAST_POST = 0.3  # of an opening's length: the least that SCI P355 allows beside any opening


def _load_over(site: Site, tee: str, moment: float, local: float) -> float:
    """The utilisation of the tee "t" or "b" under the line load that bears on it. The papers leave this out."""
    section = site.top if tee == "t" else site.bottom
    hinge = tee_plastic_moment(section)
    start = Sheet(site.working)
    site.slab_limit(start, site.hole.x)

    def excess(factor: float) -> float:
        trial = Sheet(start)
        trial.given("M", factor * moment, "N·mm", "trial moment")
        site.axial_forces(trial)
        axial = trial[f"N_{tee}"] / section.squash_load
        return factor * local / hinge + axial**2 - 1

    return 1 / crossing(excess, 0.0, hinge / local) if local else 0.0


def _at_failure(actions: Callable[[float], Pair], solve: Callable[[float, float], Failure], live: Pair) -> Pair:
    def excess(factor: float) -> float:
        return 1 / solve(*actions(factor)).factor - 1 if any(actions(factor)) else -1.0

    return actions(max(crossing(excess, 0.0, 3 * solve(*live).factor, 1e-6), 1e-9))


def _check(site: Site, solve: Solver, limits: Limits) -> Check:
    beam, hole = site.beam, site.hole
    loads = statics.total(beam)
    short = short_load_over(loads, hole.x, site.l_o)
    reach = site.l_o / 2 if short else 0.0

    def actions(loads: statics.Actions) -> tuple[float, float]:
        """Under a short load, the shear at the centre says nothing of what the ends carry."""
        shear = loads.greatest_shear(hole.x - reach, hole.x + reach)
        return abs(shear), abs(loads.moment(hole.x))

    live, total = actions(statics.applied(beam)), actions(loads)
    shear, moment = live if any(live) else (1.0, 0.0)  # an overhang may carry no load
    if beam.held_loads and any(live):  # the ray on which the opening fails, held loads included
        shear, moment = _at_failure(lambda factor: actions(statics.total(beam, factor)), partial(solve, site), live)
    failure = solve(site, shear, moment)
    demand = 1 / (failure if total == (shear, moment) else solve(site, *total)).factor if any(total) else 0.0
    over, loading = 0.0, history(beam)
    for tee, section in (("t", site.top), ("b", site.bottom)):
        if not short and site.l_o > ARCHING * section.depth:
            local = local_moment(on_tee(beam, loading.loads(loading.growth.end.shares), tee), hole.x, site.l_o)
            over = max(over, _load_over(site, tee, total[1], abs(local)))
    figures = {"moment_kNm": failure.factor * moment / 1e6} | failure.figures
    passed = limits(site, failure) + _disturbances(site)
    passed += ["a short load stands over the opening"] * (short and not any("stands over" in line for line in passed))
    place, value = f"opening {site.index}", failure.factor * shear
    mode = "load-over-opening" if over > 1.02 * demand else failure.mode
    return Check(value, mode, place, hole.x, max(demand, over), failure.working, tuple(passed), site.index, figures)


def _disturbances(site: Site) -> list[str]:
    """What makes an opening unlike the lone, plain ones that the papers studied."""
    beam, hole = site.beam, site.hole
    gaps = beam.slab.openings if beam.slab else ()
    found = {
        "a point load stands over the opening": any(hole.left < x < hole.right for x in beam.point_loads),
        "an opening in the slab lies over the opening in the web": any(
            abs(gap.x - hole.x) < (gap.length + hole.length) / 2 for gap in gaps
        ),
        f"the method does not cover {hole.shape} openings": hole.shape not in ROUNDED_RECTANGLES,
        "the method leaves out horizontal and ring stiffeners": bool(hole.reinforcement or hole.ring),
        "another opening stands above or below it": beam.stacked(hole),
        "the slab is in tension there, and is left out": bool(beam.slab) and site.hogging,
    }
    posts = beam.post_widths(site.index)
    size = hole.length if hole.shape == "rectangular" else hole.height
    end = beam.from_support(hole.x) - hole.length / 2
    return [
        *filter(found.get, found),
        *outside("web post/opening", min(posts, default=math.inf) / size, LEAST_POST, None),
        *outside("end post/height", end / hole.height, 0.5, None),
    ]


def _checks(solve: Solver, limits: Limits, beam: Beam) -> list[Check]:
    if not beam.holes:
        raise NotApplicable("the beam has no web opening")
    images, checks = earlier_images(beam), list[Check]()
    for i, hole in enumerate(beam.holes):
        if i in images:
            checks.append(replace(checks[images[i]], place=f"opening {i}", x=hole.x, opening=i))
        else:
            checks.append(_check(Site(beam, i), solve, limits))
    return checks


def _curve(solve: Solver, beam: Beam, opening: int) -> list[tuple[float, float]]:
    site = Site(beam, opening)
    most_shear, most_moment = solve(site, 1.0, 0.0).factor, solve(site, 0.0, 1.0).factor
    rays = [(most_shear * math.cos(math.pi * i / 80), most_moment * math.sin(math.pi * i / 80)) for i in range(40)]
    return [(t * v, t * m) for v, m in (*rays, (0.0, most_moment)) for t in [solve(site, v, m).factor]]


def opening_method(
    name: str, title: str, source: str, validity: str, predicts: Predicts, solve: Solver, limits: Limits
) -> Method:
    """A method that checks every opening under the shear and moment at its centre."""
    return Method(name, title, source, validity, predicts, partial(_checks, solve, limits), partial(_curve, solve))
