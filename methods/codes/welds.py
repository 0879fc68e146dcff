"""The forces that the welds of an opening's stiffeners must carry, by SCI P355 and AISC Design Guide 2 alike."""

from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole


def _entry(beam: Beam, number: int, hole: Hole) -> dict[str, Any]:
    """The welds develop the yield force: of horizontal stiffeners beyond the opening, of a ring in half its depth."""
    section = beam.profile.at(hole.x)
    strength = max(section.top.fy_web, section.bottom.fy_web)
    opening = beam.opening_of(hole)
    assert opening
    if flats := hole.reinforcement:
        plate, is_late = "flats", opening.has_late_flats
        length = flats.anchorage + (hole.length - hole.equivalent_length) / 2
    else:
        plate, is_late, length = "ring", opening.has_late_ring, hole.height / 2
    force = hole.added_area * strength
    return {
        "opening": number,
        "plate": plate,
        "stage": "alteration" if is_late else "original",
        "force_kN": force / 1e3,
        "length_mm": length,
        "shear_flow_kN_per_m": force / length if length else None,
        "fe_force_kN": None,
    }


def welds_of(beam: Beam) -> list[dict[str, Any]]:
    """List an entry for each stiffened opening. Its force is that of all the plates along one edge."""
    return [_entry(beam, number, hole) for number, hole in enumerate(beam.holes) if hole.added_area]
