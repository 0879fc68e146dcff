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


KNOWN: tuple[Known, ...] = ()


def cause_of(violation: Violation, known: Sequence[Known] = KNOWN) -> str | None:
    return next((entry.cause for entry in known if entry.covers(violation)), None)


def stale(violations: Sequence[Violation], beams: Collection[str], known: Sequence[Known] = KNOWN) -> list[Known]:
    """List the entries for these beams that cover none of their violations."""
    return [entry for entry in known if entry.beam in beams and not any(map(entry.covers, violations))]
