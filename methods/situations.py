"""What sets a beam apart from those that the methods were written for. A method gives no number unless it covers it."""

from collections.abc import Collection

from vierendeel.cases.beam import Beam
from vierendeel.cases.validation.checks import is_short

HEAT, STAINLESS, AXIAL, POST, CONTINUITY = "heat", "stainless", "axial", "post", "continuity"
PLATES = "plates"
EVERY = (HEAT, STAINLESS, AXIAL, POST, CONTINUITY, PLATES)
CAUSES = {
    HEAT: "it does not cover steel at high temperature",
    STAINLESS: "it does not cover stainless steel",
    AXIAL: "it does not cover axial force",
    POST: "it does not cover a web post that is cut from its beam",
    CONTINUITY: "it does not cover fixed ends, inner supports or end moments",
    PLATES: "it does not cover segments, notches, broken openings, longitudinal stiffeners or very short spans",
}


def not_covered(beam: Beam, covers: Collection[str]) -> str:
    """Why a method that covers these situations has no number for the beam; empty if it has one."""
    present = {
        HEAT: bool(beam.temperature) or beam.analysis.find == "critical-temperature",
        STAINLESS: beam.steel.stainless,
        AXIAL: beam.has_load("axial"),
        POST: beam.analysis.part == "web-post",
        CONTINUITY: not beam.simply_supported or beam.has_load("end-moments"),
        PLATES: not beam.is_prismatic or bool(beam.broken_holes or beam.longitudinal_stiffeners) or is_short(beam),
    }
    return next((CAUSES[name] for name in EVERY if present[name] and name not in covers), "")
