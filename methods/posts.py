"""The web post between two round-ended openings, and what the web-post methods share.

Equation numbers are those of Saternus. Its formulas are for symmetric bare steel; other beams are flagged.
"""

import math
from collections.abc import Callable
from dataclasses import astuple, replace
from functools import partial

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.mechanics import statics
from vierendeel.methods.actions import post_shear
from vierendeel.methods.method import Check, Method, NotApplicable
from vierendeel.methods.sheet import Sheet
from vierendeel.methods.situations import CONTINUITY, POST


class Post:
    """`working` lists the inputs. With two webs, the thinner and the weaker count."""

    def __init__(self, beam: Beam, left: Hole, right: Hole) -> None:
        self.beam, self.holes, self.x = beam, (left, right), (left.right + right.left) / 2
        top, bottom = beam.section.top, beam.section.bottom
        w = self.working = Sheet()
        self.depth = w.given("H", beam.section.depth, "mm", "depth of the steel")
        self.d_0 = w.given("d_0", max(left.height, right.height), "mm", "diameter")
        self.s_0 = w.given("s_0", right.left - left.right, "mm", "clear width of the post")
        self.s = w.let("s [mm] = d_0 + s_0")
        w.given("t_w", min(top.web_thickness, bottom.web_thickness), "mm", "web thickness")
        w.given("f_y", min(top.fy_web, bottom.fy_web), "MPa", "web strength")
        w.given("E", beam.steel.E, "MPa", "modulus")
        w.given("gamma_M1", beam.factors.gamma_m1, "", "partial factor")
        hole = max(left, right, key=lambda hole: hole.height)
        w.given("z_t", replace(top, depth=self.depth - hole.top).centroid, "mm", "top tee's centroid")
        w.given("z_b", replace(bottom, depth=hole.bottom).centroid, "mm", "bottom tee's centroid")
        self.h_eff = w.let("h_eff [mm] = H - z_t - z_b  # Eq. 5")
        self.pitch = w.given("p", right.x - left.x, "mm", "between the centres of the openings")

    def departures(self) -> list[str]:
        (left, right), section = self.holes, self.beam.section
        unequal = math.dist(*(astuple(tee)[1:] for tee in (section.top, section.bottom))) > 0.05
        return [
            *["the beam is composite"] * bool(self.beam.slab),
            *["the tees differ"] * (unequal or abs(left.y / self.depth - 0.5) > 0.005),
            *["an opening is elongated"] * (any(hole.length > hole.height + 0.5 for hole in self.holes)),
            *["the two openings differ in height or level"]
            * (math.dist((left.height, left.y), (right.height, right.y)) > 0.5),
            *["an opening is reinforced"] * any(hole.reinforcement or hole.ring for hole in self.holes),
            *["a point load bears on the post"] * any(left.x < x < right.x for x in self.beam.point_loads),
        ]


def posts_of(beam: Beam) -> list[tuple[int, int, Post]]:
    """Unstiffened posts no wider than their round openings are high, each after the numbers of those openings."""
    return [
        (i, j, Post(beam, left, right))
        for i, j in beam.posts
        for left, right in [(beam.holes[i], beam.holes[j])]
        if {left.shape, right.shape} <= {"circular", "elongated"}
        and right.left - left.right <= 1.005 * max(left.height, right.height)
        and not any(left.right < plate.x < right.left for plate in beam.plates)
    ]


def _checks(
    resistance: Callable[[Post, Sheet], float], limits: Callable[[Post], list[str]], mode: str, beam: Beam
) -> list[Check]:
    found, loads = [], statics.total(beam)
    alone = beam.posts[statics.chosen_post(beam)] if beam.analysis.part == "web-post" else None
    for i, j, post in (each for each in posts_of(beam) if alone in (None, each[:2])):
        w = Sheet(post.working)
        value, shear = resistance(post, w), abs(post_shear(beam, loads, beam.holes[i].x, beam.holes[j].x))
        place, passed = f"post between openings {i} and {j}", (*limits(post), *post.departures())
        figures: dict[str, float | None] = {"horizontal_shear_kN": value * post.pitch / post.h_eff / 1e3}
        found.append(Check(value, mode, place, post.x, shear / value, w, passed, None, figures))
    if not found:
        raise NotApplicable("the beam has no unstiffened post between round openings a diameter or less apart")
    return found


def post_method(
    name: str,
    title: str,
    source: str,
    validity: str,
    resistance: Callable[[Post, Sheet], float],
    limits: Callable[[Post], list[str]],
    mode: str = "web-post-buckling",
    also: tuple[str, ...] = (),
) -> Method:
    """A method that gives the vertical shear resistance at the middle of every post, and `also` covers these."""
    checks, covers = partial(_checks, resistance, limits, mode), (POST, CONTINUITY, *also)
    return Method(name, title, source, f"{validity}; symmetric bare steel", "post-peak", checks, covers=covers)
