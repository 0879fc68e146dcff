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
    """A violation whose figure lies from `least` to `most`, and what it was traced to."""

    beam: str
    rule: str
    least: float
    most: float
    cause: str

    def covers(self, violation: Violation) -> bool:
        is_same = (violation.beam, violation.rule) == (self.beam, self.rule)
        return is_same and violation.figure is not None and self.least <= violation.figure <= self.most


KNOWN: tuple[Known, ...] = (
    Known(
        "cellular, solid slab, soft studs, two spans, opening in a notch, braced at loads, uplift, held load",
        "the equilibrium check",
        0.078,
        0.117,
        "The slab has lifted by the height of a stud, and the studs' shear across that gap is a couple",
    ),
    Known(
        "slender web, more hardening, row of circles, solid slab, linear studs, two spans, on one side, rolled "
        "stresses, perfect",
        "the lower-bound check",
        0.364,
        0.546,
        "A stiffener on one side bends the perfect web, which buckles. The check takes a perfect web to stay flat",
    ),
    Known(
        "quad-linear, wavy cut, heavy bars, elastic concrete, no warping, pull, held load, design values",
        "a filled opening",
        0.961,
        0.980,
        "Both runs end at the formula for the slab's shear, which the copy meets at its other end",
    ),
    Known(
        "no hardening, flats, both flanges held, end moments, factored weight, rolled stresses, hot, design values",
        "a filled opening",
        0.968,
        0.980,
        "The default bulges follow the openings, so the copy's differ. With a stated bulge it holds",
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
        "slender web, haunch, coupon, hexagon, solid slab, elastic concrete, overhang, notch, held load",
        "a filled opening",
        0.969,
        0.980,
        "The notch buckles sooner once the web beside it is stiffer. That is so with a twentieth of the "
        "imperfection too",
    ),
    Known(
        "unequal halves, quad-linear, cellular, overhang, bare web, high load, load on the steel, factored weight",
        "the first mode",
        0.969,
        0.980,
        "The first mode alone is a slightly worse shape for these posts than the default, in which every part bulges",
    ),
)


def cause_of(violation: Violation, known: Sequence[Known] = KNOWN) -> str | None:
    return next((entry.cause for entry in known if entry.covers(violation)), None)


def stale(violations: Sequence[Violation], beams: Collection[str], known: Sequence[Known] = KNOWN) -> list[Known]:
    """List the entries for these beams that cover none of their violations."""
    return [entry for entry in known if entry.beam in beams and not any(map(entry.covers, violations))]
