"""What sets a beam apart from those that the methods were written for. A method gives no number unless it covers it."""

from collections.abc import Collection

from vierendeel.cases.beam import Beam

HEAT, STAINLESS, AXIAL, POST, CONTINUITY = "heat", "stainless", "axial", "post", "continuity"
EVERY = (HEAT, STAINLESS, AXIAL, POST, CONTINUITY)
CAUSES = {
    HEAT: "it does not cover steel at high temperature",
    STAINLESS: "it does not cover stainless steel",
    AXIAL: "it does not cover axial force",
    POST: "it does not cover a web post that is cut from its beam",
    CONTINUITY: "it does not cover fixed ends, inner supports or end moments",
}


def not_covered(beam: Beam, covers: Collection[str]) -> str:
    """Why a method that covers these situations has no number for the beam; empty if it has one."""
    present = {
        HEAT: bool(beam.temperature) or beam.analysis.find == "critical-temperature",
        STAINLESS: beam.steel.stainless,
        AXIAL: beam.has_load("axial"),
        POST: beam.analysis.part == "web-post",
        CONTINUITY: not beam.determinate or beam.has_load("end-moments"),
    }
    return next((CAUSES[name] for name in EVERY if present[name] and name not in covers), "")
