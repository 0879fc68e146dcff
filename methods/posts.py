"""The web post between two round-ended openings, and what the web-post methods share.

Equation numbers are those of Saternus. Its formulas are for symmetric bare steel; other beams are flagged.
"""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from vierendeel.cases import statics
from vierendeel.cases.beam import Beam
from vierendeel.cases.outline import Hole
from vierendeel.methods.method import Check, Method, NotApplicable
from vierendeel.methods.working import Working


class Post:
    """`working` lists the inputs. With two webs, the thinner and the weaker count."""

    def __init__(self, beam: Beam, left: Hole, right: Hole) -> None:
        self.beam, self.holes, self.x = beam, (left, right), (left.right + right.left) / 2
        top, bottom = beam.section.top, beam.section.bottom
        w = self.working = Working()
        self.depth = w.given("H", beam.section.depth, "mm", "depth of the steel")
        self.d_0 = w.given("d_0", max(left.height, right.height), "mm", "diameter")
        self.s_0 = w.given("s_0", right.left - left.right, "mm", "clear width of the post")
        self.s = w("s", "d_0 + s_0", self.d_0 + self.s_0, "mm")
        self.t_w = w.given("t_w", min(top.web_thickness, bottom.web_thickness), "mm", "web thickness")
        self.fy = w.given("f_y", min(top.fy_web, bottom.fy_web), "MPa", "web strength")
        self.young = w.given("E", beam.steel.E, "MPa", "modulus")
        self.gamma = w.given("gamma_M1", beam.factors.gamma_m1, "", "partial factor")
        hole = max(left, right, key=lambda hole: hole.height)
        z_t = w.given("z_t", replace(top, depth=self.depth - hole.top).centroid, "mm", "top tee's centroid")
        z_b = w.given("z_b", replace(bottom, depth=hole.bottom).centroid, "mm", "bottom tee's centroid")
        self.h_eff = w("h_eff", "H - z_t - z_b", self.depth - z_t - z_b, "mm", "Eq. 5")
        self.pitch = w.given("p", right.x - left.x, "mm", "between the centres of the openings")

    def departures(self) -> list[str]:
        (left, right), section = self.holes, self.beam.section
        unequal = replace(section.top, depth=0) != replace(section.bottom, depth=0)
        return [
            *["the beam is composite"] * bool(self.beam.slab),
            *["the tees differ"] * (unequal or abs(left.y / self.depth - 0.5) > 0.005),
            *["an opening is elongated"] * (left.length > left.height or right.length > right.height),
            *["the two openings differ in height or level"] * (left.height != right.height or left.y != right.y),
        ]


def posts_of(beam: Beam) -> list[tuple[int, Post]]:
    """Unstiffened posts no wider than their openings are high, each with the number of the opening on its left."""
    return [
        (i, Post(beam, left, right))
        for i, (left, right) in enumerate(pairwise(beam.holes))
        if "rectangular" not in (left.shape, right.shape)
        and right.left - left.right <= 1.005 * max(left.height, right.height)
        and not any(left.right < plate.x < right.left for plate in beam.plates)
    ]


def post_method(
    name: str,
    title: str,
    source: str,
    validity: str,
    resistance: Callable[[Post, Working], float],
    limits: Callable[[Post], list[str]],
    mode: str = "web-post-buckling",
) -> Method:
    """A method that gives the vertical shear resistance at the middle of every post."""

    def checks(beam: Beam) -> list[Check]:
        found, loads = [], statics.applied(beam) + statics.self_weight(beam)
        for i, post in posts_of(beam):
            w = Working(post.working)
            value, shear = resistance(post, w), abs(statics.actions(loads, beam.span, post.x)[0])
            place, passed = f"post between openings {i} and {i + 1}", (*limits(post), *post.departures())
            figures: dict[str, float | None] = {"horizontal_shear_kN": value * post.pitch / post.h_eff / 1e3}
            found.append(Check(value, mode, place, post.x, shear / value, w, passed, None, figures))
        if not found:
            raise NotApplicable("the beam has no unstiffened post between round openings a diameter or less apart")
        return found

    return Method(name, title, source, f"{validity}; symmetric bare steel", "post-peak", checks)
