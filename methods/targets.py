"""What a user's equation can be for: a mechanism, its places on a beam, and the force that acts there."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.mechanics import statics
from vierendeel.cases.reading.errors import InputError, suggestion

OF_POSTS = ("web-post-buckling", "web-post-shear")
FORCES = dict.fromkeys(("vierendeel", *OF_POSTS, "shear", "slab-shear", "stud-pull-out", "notch-buckling"), "shear")
FORCES |= dict.fromkeys(("global-bending", "slab-crushing", "studs"), "moment")
FORCES |= dict.fromkeys(("lateral-torsional-buckling", "distortional-buckling"), "greatest moment")
FORCES |= dict.fromkeys(("flexural-buckling", "local-buckling", "axial-yield"), "thrust") | {"web-bearing": "bearing"}


@dataclass(frozen=True)
class WebPost:
    """The web between the openings `left` and `right`, in mm and MPa. `x` is its middle.

    `width` is its clear width, `pitch` that between the openings' centres, and `height` that of the taller. `depth` is
    the steel's, and `lever` is between the tees' centroids. Of two webs, the thinner and the weaker count.
    """

    left: Hole
    right: Hole
    x: float
    width: float
    pitch: float
    height: float
    depth: float
    lever: float
    thickness: float
    fy: float

    @classmethod
    def of(cls, beam: Beam, number: int) -> "WebPost":
        left, right = (beam.holes[i] for i in beam.posts[number])
        x, taller = (left.right + right.left) / 2, max(left, right, key=lambda hole: hole.height)
        section = beam.profile.at(taller.x)
        tees = (
            replace(section.top, depth=section.top_face - taller.top),
            replace(section.bottom, depth=taller.bottom - section.underside),
        )
        lever, own = section.depth - sum(tee.centroid for tee in tees), beam.profile.at(x)
        web = min(own.top.web_thickness, own.bottom.web_thickness), min(own.top.fy_web, own.bottom.fy_web)
        return cls(left, right, x, right.left - left.right, right.x - left.x, taller.height, own.depth, lever, *web)


class Place(NamedTuple):
    """`argument` is what the function is given beside the beam."""

    name: str
    x: float
    argument: Hole | WebPost | None = None
    opening: int | None = None


def mechanisms_of(given: Any, name: str) -> tuple[str, ...]:
    """From a function's attribute: one name or several. "web-post" stands for both of a post's."""
    words = [given] if isinstance(given, str) or not isinstance(given, Iterable) else list(given)
    words = ["-".join(str(word).lower().replace("_", " ").split()) for word in words]
    found = tuple(each for word in words for each in (OF_POSTS if word == "web-post" else (word,)))
    for word in (word for word in found if word not in FORCES):
        hint = suggestion(word, FORCES) or f"; the mechanisms are {', '.join(FORCES)}"
        raise InputError([("method", f"{name}.mechanism: '{word}' is not known{hint}")])
    return found


def posts(beam: Beam) -> list[Place]:
    numbers = [statics.chosen_post(beam)] if beam.analysis.part == "web-post" else range(len(beam.posts))
    return [
        Place("post between openings {} and {}".format(*beam.posts[number]), post.x, post)
        for number in numbers
        for post in [WebPost.of(beam, number)]
    ]


def openings(beam: Beam) -> list[Place]:
    return [Place(f"opening {i}", beam.holes[i].x, beam.holes[i], i) for i in beam.watched]


def force_at(beam: Beam, actions: statics.Actions, force: str, x: float) -> float:
    """The size of one of FORCES, in N and mm. A bearing is the point load or the reaction nearest to x."""
    if force == "bearing":
        points = [patch.start for patch in actions.loads + actions.reactions if patch.start == patch.end]
        nearest = min(points, key=lambda point: abs(point - x))
        on_it = (
            [patch.force for patch in each if patch[:2] == (nearest, nearest)]
            for each in (actions.loads, actions.reactions)
        )
        return max(abs(sum(forces)) for forces in on_it)
    if force == "shear":
        return abs(actions.shear(min(max(x, beam.ends[0]), beam.ends[1])))
    return abs({"moment": actions.moment(x), "greatest moment": actions.greatest_moment()}.get(force, actions.thrust))
