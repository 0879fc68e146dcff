"""The known violations of the sweep of pairs. Each is one rule on one named beam, with bounds on its figure.

The suite fails on a violation that is not listed here, on one whose figure has left its bounds, and on an entry that no
longer occurs. An entry is for a limit of the model that has been traced. A defect is mended, and not listed.
"""

from collections.abc import Collection, Sequence
from typing import NamedTuple


class Violation(NamedTuple):
    """A rule that a beam breaks. `figure` measures by how much, and `found` says it in words."""

    beam: str
    rule: str
    figure: float | None
    found: str


class Known(NamedTuple):
    """A violation whose figure lies from `least` to `most`, and what it was traced to.

    One that round-off decides `is_erratic`. It need not occur on every machine, so it is bounded but cannot go stale.
    """

    beam: str
    rule: str
    least: float | None
    most: float | None
    cause: str
    is_erratic: bool = False

    def covers(self, violation: Violation) -> bool:
        is_same = (violation.beam, violation.rule) == (self.beam, self.rule)
        if self.least is None or self.most is None:  # the rule has no figure
            return is_same and violation.figure is None
        return is_same and violation.figure is not None and self.least <= violation.figure <= self.most


_ONE_SIDED = (
    "slender web, more hardening, row of circles, solid slab, linear studs, two spans, on one side, rolled stresses, "
    "perfect"
)
_BEARING = (
    "flats on one side, solid slab, listed studs, bare web, construction load, factored weight, stated mode, "
    "design values"
)
_CANTILEVER = "haunch, ribs across, linear studs, cantilever, a stiffener, unbraced, stated bow, design values"
_SAME_BEAM = ("scaled loads", "part of it held")
_OTHER_MESH = "The slab cracks otherwise on the coarse mesh, so the copy is refined elsewhere. On an even mesh it holds"

KNOWN: tuple[Known, ...] = (
    Known(
        _ONE_SIDED,
        "the lower-bound check",
        0.364,
        0.546,
        "A stiffener on one side bends the perfect web, which buckles. The check takes a perfect web to stay flat",
    ),
    Known(
        _ONE_SIDED,
        "the stability check",
        None,
        None,
        "The beam is perfect, as its file asks, so the path can pass a bifurcation of its slender web. It says so",
        is_erratic=True,
    ),
    Known(
        "slender web, castellated, ribs across, two spans, notch and fin plate, high load, stated mode, less strain",
        "the stability check",
        None,
        None,
        "Its file states the second mode alone, and the check is right to object. With the default shapes it passes",
        is_erratic=True,
    ),
    *(Known(_BEARING, rule, 1.02, 1.04, _OTHER_MESH, is_erratic=True) for rule in _SAME_BEAM),
    *(Known(_CANTILEVER, rule, 0.94, 1.06, _OTHER_MESH, is_erratic=True) for rule in _SAME_BEAM),
    Known(
        "light ribs along, fin plate, on one side, a brace, point load, held load, stated bulge, hot below",
        "part of it held",
        0.96,
        0.98,
        _OTHER_MESH,
        is_erratic=True,
    ),
    Known(
        "slender web, narrowing, stainless, ring, a stiffener, held thrust, own stresses, stated mode",
        "part of it held",
        0.96,
        0.98,
        "Long steps through yielding put one 1 % high and the other 2 % low. With step = 0.03 they agree",
    ),
    Known(
        "cellular, solid slab, soft studs, two spans, opening in a notch, braced at loads, uplift, held load",
        "part of it held",
        0.94,
        1.04,
        "The lifted slab cracks, and other steps crack it elsewhere. On an even mesh too the load scatters by 2.5 %",
        is_erratic=True,
    ),
    Known(
        "quad-linear, wavy cut, heavy bars, elastic concrete, no warping, pull, held load, design values",
        "a filled opening",
        0.961,
        0.980,
        "Both runs end at the formula for the slab's shear, which the copy meets at its other end",
    ),
    Known(
        "thicker middle, row of circles, light ribs along, overhang, opening in a notch, long stiffener, hot "
        "below, design values",
        "a filled opening",
        0.940,
        0.960,
        "The default bulges follow the openings, so the copy's differ. With a stated bulge it holds",
    ),
    Known(
        "perfect, by gmsh",
        "upside down",
        1.04,
        1.08,
        "The copy's supports stay under its bottom flange, which is worth 4.6 % at span/20. The rest is a"
        " flange's buckle",
    ),
)


def cause_of(violation: Violation, known: Sequence[Known] = KNOWN) -> str | None:
    return next((entry.cause for entry in known if entry.covers(violation)), None)


def stale(violations: Sequence[Violation], beams: Collection[str], known: Sequence[Known] = KNOWN) -> list[Known]:
    """List the entries for these beams that cover none of their violations."""
    expected = [entry for entry in known if entry.beam in beams and not entry.is_erratic]
    return [entry for entry in expected if not any(map(entry.covers, violations))]
