"""The `[studs]` table, with the resistances of one stud in shear and in tension."""

import math
from collections.abc import Mapping, Sequence
from pathlib import PurePath
from typing import Annotated, Any

from pydantic import PlainSerializer, PlainValidator

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.places import FileNotes, with_file_note
from vierendeel.cases.reading.schema import Choice, Problems, Record, key_spelling, quantity, whole
from vierendeel.cases.schema import measured_curves
from vierendeel.cases.schema.slab import Slab
from vierendeel.cases.schema.steel import Position, Strength

CURVES = {"standard": (1.0, 1.0), "soft": (1.0, 5.0), "stiff": (1.5, 1.0)}  # factors on a stud's force and slip
ROUNDING = 0.5  # mm by which a span that was given in other units may fall short of a whole number of spacings
CONE_FACTOR = 16.8  # of the mean resistance, with f_c of cylinders (Eligehausen, Mallée and Silva 2006)
CONE_WIDTH = 3.0  # at its base, over the embedded depth
ACROSS_ROW = 4.0  # diameters between the studs of a row: the least of EN 1994-1-1, 6.6.5.7
MOST_OVER_SHANK = 1.5  # the resistance of a stud in a push-out test, over A f_u
DECK_POSITIONS = 24  # that are tried, within one spacing of the ribs
_AS_IT_IS = PlainSerializer(lambda curve: curve)


class _Measured(Record):
    curve: measured_curves.PushOutCurve

    def _problems(self) -> Problems:
        return measured_curves.of_push_out(self.curve) or [("curve", "is empty")] * (not self.curve)


def _with_file_read(data: dict[str, Any]) -> dict[str, Any]:
    """A curve that is a push-out test's file becomes its points, so that the beam needs the file no more."""
    key = next((key for key in data if key_spelling(key) == "curve"), "curve")
    given = data.get(key)
    if not (isinstance(given, Mapping) or (isinstance(given, str) and PurePath(given).suffix.strip("."))):
        return data
    from vierendeel.cases.schema.push_out import PushOutFile, read_push_out

    try:
        points, note = read_push_out(PushOutFile(**{"file": given} if isinstance(given, str) else given))
    except InputError as error:
        raise InputError([("curve", str(error))]) from None
    return with_file_note(data | {key: points}, "curve", note)


def _read_curve(given: Any) -> str | measured_curves.PushOutCurve:
    """Read a word of CURVES, or a list of points."""
    if isinstance(given, str):
        return Choice(tuple(CURVES))(given)
    try:
        return _Measured(curve=given).curve
    except InputError as error:
        raise InputError([(key.partition(".")[2], cause) for key, cause in error.problems]) from None


class Studs(Record):
    """Headed studs in rows across the flange: evenly spaced, or at listed positions."""

    spacing: Annotated[float, quantity("length", 30, 5_000)] | None = None
    first: Position | None = None
    positions: tuple[Position, ...] = ()
    per_row: Annotated[int, whole(1, 6)] = 1
    resistance: Annotated[float, quantity("force", 2_000, 1_000_000)] | None = None
    diameter: Annotated[float, quantity("length", 6, 40)] = 19.0
    height: Annotated[float, quantity("length", 25, 600)] | None = None
    fu: Strength = 450.0
    curve: Annotated[str | measured_curves.PushOutCurve, PlainValidator(_read_curve), _AS_IT_IS] = "standard"
    stiffness: Annotated[float, quantity("force per length", 1_000, 1e9)] | None = None
    slip_capacity: Annotated[float, quantity("length", 0.5, 1_000)] | None = None
    pull_out_resistance: Annotated[float, quantity("force", 1_000, 1_000_000)] | None = None
    file_notes: FileNotes

    def __init__(self, /, **data: Any) -> None:
        super().__init__(**_with_file_read(data))

    def _problems(self) -> Problems:
        shank = self.fu * math.pi * self.diameter**2 / 4
        peak = max((force for _, force in self.points), default=0.0)
        if peak > MOST_OVER_SHANK * shank and not self.resistance:
            cause = f"peaks at {peak / 1e3:.0f} kN, and the shank of one stud breaks at {shank / 1e3:.0f} kN"
            advice = 'If that is the force on several studs, write { file = "...", studs = 4 }; or give diameter and fu'
            return [("curve", f"{cause}. {advice}")]
        if self.points and self.stiffness:
            return [("stiffness", "cannot be given together with a measured curve")]
        if self.positions and (self.spacing or self.first is not None) and not self._listed_at_spacing():
            return [("positions", "cannot be given together with spacing or first")]
        if not self.positions and not self.spacing:
            return [("spacing", "is required, unless positions are listed")]
        if len(set(self.positions)) < len(self.positions):
            return [("positions", "lists a position twice; use per_row for studs side by side")]
        return []

    @property
    def points(self) -> list[tuple[float, float]]:
        """The slip and the force of one stud on a measured curve, from the end of its elastic line, or none."""
        return [] if isinstance(self.curve, str) else measured_curves.from_elastic_line(self.curve)

    @property
    def scales(self) -> tuple[float, float]:
        """The factors on the force and on the slip of Gattesco's curve."""
        return CURVES[self.curve] if isinstance(self.curve, str) and not self.stiffness else (1.0, 1.0)

    def _listed_at_spacing(self) -> bool:
        """Whether both say the same, as they do in a result's record of the values used."""
        start = self.positions[0] if self.first is None else self.first
        steps = [(x - start) / (self.spacing or 1.0) for x in self.positions]
        return bool(self.spacing) and len(steps) > 2 and all(abs(step - round(step)) < 1e-6 for step in steps)

    def rows(self, ends: tuple[float, float]) -> list[float]:
        """Positions of the rows. Without `first`, the layout is symmetric about the middle of the beam."""
        if self.positions or not self.spacing:
            return sorted(self.positions)
        if self.first is None:
            count = math.floor((ends[1] - ends[0] + ROUNDING) / self.spacing)
            return [sum(ends) / 2 + (i - (count - 1) / 2) * self.spacing for i in range(count)]
        count = math.floor((ends[1] - self.first) / self.spacing + 1e-9) + 1
        return [self.first + i * self.spacing for i in range(count)]

    def capacity_in(self, slab: Slab) -> float:
        """The slip at which a stud fails, in mm. A measured curve fails at its last point.

        In a solid slab it is the mean of Oehlers and Coughlan (1986), (0.48 - 0.0042 f_c) d. In ribs across the beam
        it is the 10 mm of SCI P405. Both are recalled, and unverified. A stud of stated stiffness has that much
        beyond its elastic slip.
        """
        if self.slip_capacity or self.points:
            return self.slip_capacity or self.points[-1][0]
        plastic = 10.0 if slab.ribs_across else (0.48 - 0.0042 * min(slab.fc, 70)) * self.diameter
        if self.stiffness:
            return stud_resistance(self, slab) / self.stiffness + plastic
        return self.scales[1] * plastic

    def height_in(self, slab: Slab) -> float:
        """The stated height, or one that leaves 20 mm of cover."""
        return self.height or max(slab.depth - 20, 3 * self.diameter)


def stud_resistance(studs: Studs, slab: Slab) -> float:
    """Resistance of one stud in N, unfactored: as given, or a measured peak, or by EN 1994-1-1, 6.6.3.1 and 6.6.4.

    These are Eqs. 28 and 29 of Panedpojaman (2018), with alpha and the place of k_t restored to the standard's.
    k_t is capped as in Table 6.2 for through-deck welding and sheeting up to 1 mm thick. Only the height that lies in
    concrete counts.
    """
    if studs.resistance:
        return studs.resistance
    if studs.points:
        return max(force for _, force in studs.points)
    d, height = studs.diameter, max(min(studs.height_in(slab), slab.depth), slab.deck_depth + 1)
    alpha = min(0.2 * (height / d + 1), 1.0)
    fu = min(studs.fu, 450.0 if slab.deck_depth else 500.0)
    solid = min(0.8 * fu * math.pi * d**2 / 4, 0.29 * alpha * d**2 * math.sqrt(slab.fc * slab.modulus))
    if not slab.deck_depth:
        return solid
    assert slab.rib_width, "the beam's checks ask for rib_width"
    n_r, h_p = min(studs.per_row, 2), slab.deck_depth
    if slab.deck_orientation == "parallel":
        return solid * min(0.6 * slab.rib_width / h_p * (min(height, h_p + 75) / h_p - 1), 1.0)
    k_t = 0.7 / math.sqrt(n_r) * slab.rib_width / h_p * (height / h_p - 1)
    return solid * min(k_t, 0.85 if n_r == 1 else 0.70)


def cone_resistance(studs: Studs, slab: Slab, spacing: float) -> float:
    """Return the resistance of one stud in tension, in N, by the concrete capacity method (Fuchs et al. 1995).

        N_R = 16.8 √f_c h_ef^1.5 A_N / A_N0 ≤ A f_u

    h_ef is the depth to the underside of the head. A_N0 is the base of a whole cone, 3 h_ef square, and A_N is this
    stud's share of the base of its group. The rows within one cone's width pull together, so rows at the `spacing` s
    each have the share t (2 - t) of its length, with t = s / (3 h_ef). A rib of the deck cuts the cone short. The
    factor is recalled, and unverified.
    """
    d = studs.diameter
    embedded = max(min(studs.height_in(slab), slab.depth), 2 * d) - d / 2
    base = CONE_WIDTH * embedded
    t = min(spacing / base, 1.0)
    along = t * (2 - t)
    across = min((base + (studs.per_row - 1) * ACROSS_ROW * d) / (studs.per_row * base), 1.0)
    if slab.deck_depth and slab.rib_width:
        in_rib = max(slab.rib_width, CONE_WIDTH * (embedded - slab.deck_depth)) / base
        if slab.deck_orientation == "transverse":
            along = min(along, in_rib)
        else:
            across = min(across, (in_rib + (studs.per_row - 1) * ACROSS_ROW * d / base) / studs.per_row)
    cone = CONE_FACTOR * math.sqrt(slab.fc) * slab.lightweight_factor * embedded**1.5 * along * across
    return min(cone, studs.fu * math.pi * d**2 / 4)


def in_ribs(rows: Sequence[float], studs: Studs, slab: Slab) -> list[float]:
    """Return the rows that stand in a rib of a deck across the beam, one diameter from its sides, and one to a rib.

    The deck is laid so that as many as possible do, and then so that they are nearest to the middles of their ribs.
    """
    if not slab.ribs_across or not slab.rib_spacing or not rows:
        return list(rows)
    pitch = slab.rib_spacing
    reach = max(slab.rib_share * pitch / 2 - studs.diameter, pitch / DECK_POSITIONS)

    def placed(middle: float) -> list[tuple[float, float]]:
        """Return the distance from the middle of its rib, and the x, of each row, if one rib is at `middle`."""
        by_rib: dict[int, tuple[float, float]] = {}
        for x in rows:
            rib = round((x - middle) / pitch)
            if (distance := round(abs(x - middle - rib * pitch), 6)) <= reach:
                by_rib[rib] = min(by_rib.get(rib, (math.inf, x)), (distance, x))
        return list(by_rib.values())

    layouts = (placed(rows[0] + pitch * i / DECK_POSITIONS) for i in range(DECK_POSITIONS))
    best = max(layouts, key=lambda layout: (len(layout), -sum(distance for distance, _ in layout)))
    return [x for _, x in best]


def limits_of_k_t(studs: Studs, slab: Slab) -> list[str]:
    """List the limits of EN 1994-1-1, 6.6.4.2(3) that are passed, if its k_t gives the resistance of the studs."""
    if studs.resistance or studs.points or not slab.ribs_across:
        return []
    passed = {
        f"the deck is {slab.deck_depth:g} mm deep, more than 85 mm": slab.deck_depth > 85,
        "the ribs are narrower than they are deep": (slab.rib_width or 0.0) < slab.deck_depth,
        f"a stud of {studs.diameter:g} mm is too thick to weld through the deck, over 20 mm": studs.diameter > 20,
    }
    return [f"k_t of EN 1994-1-1, 6.6.4.2 does not apply: {limit}" for limit, is_passed in passed.items() if is_passed]
