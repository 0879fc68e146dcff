"""From the file of a push-out test to a few points of slip and of the force on one stud."""

import re
from typing import Annotated

import numpy as np

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.readings import Readings, heading_of, is_named
from vierendeel.cases.reading.schema import Problems, Record, whole
from vierendeel.cases.reading.text import user_path
from vierendeel.cases.schema.coupons import few_points

WORDS = {"slip": r"slip|schlupf|glissement|displacement|weg", "force": r"force|load|kraft|shear"}
LEAST_SLIP = 0.05  # mm. A slip that is less is within the error of the gauges


class PushOutFile(Record):
    """`slip` and `force` name its columns, where their headings leave doubt. The force is that on so many `studs`."""

    file: str
    slip: str | None = None
    force: str | None = None
    studs: Annotated[int, whole(1, 100)] = 1

    def _problems(self) -> Problems:
        return [] if self.file.strip() else [("file", "is empty")]


def _is_of(cell: object, kind: str, name: str | None) -> bool:
    return is_named(cell, name) if name else bool(re.search(WORDS[kind], heading_of(cell).name.lower()))


def _column(readings: Readings, kind: str, name: str | None) -> int:
    found = readings.find(lambda cell: _is_of(cell, kind, name))
    if len(found) != 1:
        titles = ", ".join(f"'{readings.title(i)}'" for i in found or readings.find(bool))
        advice = f'write {{ file = "...", {kind} = "its heading" }}'
        raise InputError(f"has {len(found) or 'no'} columns of {name or kind} among {titles}; {advice}")
    return found[0]


def read_push_out(test: PushOutFile) -> list[tuple[float, float]]:
    """Return the envelope of the test: the readings at which the slip is greater than at any before."""
    try:
        readings = Readings(user_path(test.file), lambda cell: _is_of(cell, "force", test.force), "of force")
        slip = readings.values(_column(readings, "slip", test.slip), "length")
        force = readings.values(_column(readings, "force", test.force), "force") / test.studs
        order = readings.order()
        order = order[np.isfinite(slip + force)[order]]
        slip, force = np.abs(slip[order]), np.abs(force[order])
        is_new = slip > np.maximum.accumulate(np.concatenate(([LEAST_SLIP - 1e-9], slip)))[:-1]
        if np.count_nonzero(is_new) < 2:
            raise InputError(f"has fewer than two readings with a slip of {LEAST_SLIP:g} mm or more")
    except InputError as error:
        raise InputError(error.problems, test.file) from None
    slip, force = slip[is_new], force[is_new]
    return [(float(slip[i]), float(force[i])) for i in few_points(slip, force)]
