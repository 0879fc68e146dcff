"""Input that is accepted, but is probably not what was meant."""

import re
from collections.abc import Iterator
from typing import Any

from vierendeel.cases.mechanics import curves
from vierendeel.cases.schema.combinations import unused_cases
from vierendeel.cases.schema.layout import Layout

AGREE = 0.02  # the share within which a stated strength is that of its measured curve
SAME_OFFSET = 0.05  # mm, within which two readings of an imperfection agree
_TEXTS = ("name", "source", "inferred", "case", "file_notes")
_NOT_A_LENGTH = re.compile(r"\S+ (MPa|N|N/mm|kg/m3)")


def _unusual(data: Any, path: str = "") -> Iterator[str]:
    """The values that keep their unit when they are written out. A length shows in the drawing, and is left out."""
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from () if key in _TEXTS else _unusual(value, f"{path}{key}.")
    elif isinstance(data, str) and (found := _NOT_A_LENGTH.fullmatch(data)):
        yield f"{path[:-1]}: {float(data.split()[0]):g} {found[1]} is outside the usual range, and is taken as given."


def _of_slab(beam: Layout) -> Iterator[str]:
    slab, studs = beam.slab, beam.studs
    if not slab or not studs:
        return
    if beam.spacing and beam.analysis.self_weight and abs(beam.spacing / slab.width - 1) > AGREE:
        yield (
            f"slab.width: the slab is weighed over its width of {slab.width:g} mm, and the beams are at a spacing of"
            f" {beam.spacing:g} mm. Give the whole width, which the codes reduce to an effective one."
        )
    if (studs.height or 0) > slab.depth + 1e-6:
        sizes = f"{studs.height:g} mm stands above a slab {slab.depth:g} mm deep"
        yield f"studs.height: {sizes}. Only the height that lies in concrete counts."
    if slab.rib_width and slab.rib_spacing and slab.rib_width > slab.rib_spacing:
        yield f"slab.rib_width: {slab.rib_width:g} mm is more than the rib_spacing of {slab.rib_spacing:g} mm."
    if lost := len(beam.stud_rows_in_slab) - len(beam.stud_rows):
        yield (
            f"studs: {lost} of {len(beam.stud_rows_in_slab)} rows have no rib of their own, with ribs every"
            f" {slab.rib_spacing:g} mm, and are left out. Space the rows at a multiple of slab.rib_spacing, and"
            " use per_row for several studs in one rib."
        )
    for limit in beam.stud_limits_passed:
        yield f"studs: {limit}. It is used all the same, and may overstate their resistance: give studs.resistance."
    if studs.points and abs(beam.stud_resistance / beam.stud_strength - 1) > AGREE:
        sizes = (
            f"{beam.stud_resistance / 1e3:.3g} kN, and FE the curve, which peaks at {beam.stud_strength / 1e3:.3g} kN"
        )
        yield f"studs.resistance: the design codes use {sizes}."
    peak = max((stress for _, stress in slab.curve), default=slab.fc)
    if abs(slab.fc / peak - 1) > AGREE:
        yield f"slab.fc: the formulas use {slab.fc:g} MPa, and FE the curve, which peaks at {peak:g} MPa."
    if (slab.curve or slab.tension_curve) and beam.analysis.concrete != "softening":
        yield f'slab: with concrete = "{beam.analysis.concrete}", FE does not follow the measured curves.'


def _of_readings(beam: Layout) -> Iterator[str]:
    """What was done to the laboratory's data."""
    for name, table in (("steel", beam.steel), ("studs", beam.studs)):
        for key, note in table.file_notes.items() if table else ():
            yield f"{name}.{key}: as the file was read, {note}."
    for i, shape in enumerate(beam.imperfections):
        if shape.shape != "measured" or shape.is_of_the_line:
            continue
        groups = [[shape.points[each][-1] for each in group] for group in shape.groups(beam.profile.deepest)]
        if (difference := max(max(offsets) - min(offsets) for offsets in groups)) > SAME_OFFSET:
            count = sum(len(offsets) for offsets in groups if len(offsets) > 1)
            yield (
                f"imperfections.{i}: {count} readings lie much closer together than the others, and differ by up to"
                f" {difference:.2g} mm. Each such group is replaced by its mean."
            )


def cautions_of(beam: Layout) -> Iterator[str]:
    yield from _unusual(beam.to_dict())
    yield from _of_readings(beam)
    yield from dict.fromkeys(note for each in beam.profile.stretches for note in each.steel.notes())
    yield from _of_slab(beam)
    for i, opening in enumerate(beam.openings):
        if opening.is_late and opening.reinforcement and not opening.has_late_flats:
            yield (
                f"openings.{i}.reinforcement is taken to be there before any load. If it is welded on after the cut,"
                ' give it stage = "alteration" too.'
            )
    if beam.is_altered and not any(load.held or load.stage == "steel" for load in beam.loads):
        yield (
            "loads: none is constant, so the alteration is made under self-weight alone. Give held = true to the"
            " permanent loads that are in place then."
        )
    for name, gamma in beam.factors.partial().items():
        if gamma < 1:
            yield f"factors.{name}: {gamma:g} is less than 1, and so raises the resistance."
    for kind in dict.fromkeys(load.kind for load in beam.negligible_loads if not beam.combinations):
        yield f"loads: a negligible {kind} load is left out. It is under 0.01 % of what the beam carries."
    for case in unused_cases(beam.combinations, beam.loads):
        yield f"loads: the case '{case}' is in no combination, so it is never carried."
    strongest = max(metal.fy for each in beam.profile.stretches for metal in each.metals)
    if (beam.temperature or beam.analysis.find != "load") and strongest > curves.STRONGEST_IN_HEAT:
        yield (
            f"steel: f_y = {strongest:g} MPa is beyond the range of EN 1993-1-2, which ends at S460, or at S700"
            " with EN 1993-1-12. Its reduction factors are used all the same, and may overstate its strength."
        )
    stress = beam.residual_stress
    if stress and stress.reference and stress.pattern in ("parabolic", "cellular"):
        yield f"residual_stress.reference has no effect: the {stress.pattern} pattern is stated in MPa."
