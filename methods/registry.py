"""The lists of methods and rule sets. A new paper's module defines METHODS, and is named in MODULES."""

from collections.abc import Callable
from functools import cache, partial
from importlib import import_module

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.methods import situations
from vierendeel.methods.codes import dg2, dg31, en1993, p355
from vierendeel.methods.codes.assessment import Assessment
from vierendeel.methods.codes.judging import RuleSet
from vierendeel.methods.method import Check, Method, MethodResult, NotApplicable
from vierendeel.methods.sheet import Sheet

MODULES = ("ppm", "sci_p355", "chung", "web_post", "grilo", "special_posts", "bartus", "nie")
CODES: dict[str, tuple[str, Callable[[Beam], Assessment]]] = {
    "p355": (p355.TITLE, p355.check),
    "en1993-1-13": (en1993.TITLE, en1993.check),
    "aisc-dg2": (dg2.TITLE, dg2.check),
    "aisc-dg31": (dg31.TITLE, dg31.check),
}
RULE_SETS: dict[str, Callable[[Beam], RuleSet]] = {
    "p355": p355.rule_set,
    "en1993-1-13": en1993.rule_set,
    "aisc-dg2": dg2.rule_set,
    "aisc-dg31": dg31.rule_set,
}
# Every rule set builds on the elastic critical load, and both of AISC's guides take the slab's shear alike.
SHARED_LIMITS = {
    "p355": ("critical-load",),
    "en1993-1-13": ("critical-load",),
    "aisc-dg2": ("critical-load", "slab-shear"),
    "aisc-dg31": ("critical-load", "slab-shear"),
}


@cache
def all_methods() -> dict[str, Method]:
    """Those of the papers."""
    modules = (import_module(f"vierendeel.methods.papers.{name}") for name in MODULES)
    return {method.id: method for module in modules for method in module.METHODS}


def as_check(beam: Beam, found: Assessment) -> Check:
    """A rule set's answer as the sum of the loads that grow, at its load factor."""
    total, rule = statics.total_load(beam), found.governing
    return Check(
        found.load_factor * total, rule.name, rule.place, rule.x, found.utilisation, Sheet(), found.limits_passed
    )


def refusal(name: str, beam: Beam) -> str:
    """Why a rule set has no number for the beam; empty if it has one. None covers axial force in a composite beam."""
    axial = name != "aisc-dg2" and not beam.slab
    return situations.not_covered(beam, (situations.CONTINUITY, situations.PLATES, *[situations.AXIAL] * axial))


def chosen_code(beam: Beam) -> str:
    """The code of the verdict: the file's, or else the first that has rules for such a beam.

    Of the four, only AISC Design Guide 31 has them for hexagonal openings.
    """
    if beam.code:
        return beam.code
    is_castellated = bool(beam.narrow_posts) and all(hole.shape == "hexagonal" for hole in beam.holes)
    if beam.factors.fe == "aisc-360" or is_castellated:
        return aisc_guide_for(beam)
    return "p355"


def aisc_guide_for(beam: Beam) -> str:
    """Design Guide 31 is for rows of cells or hexagons, and Design Guide 2 for isolated openings."""
    in_rows = bool(beam.narrow_posts) and all(hole.shape in ("circular", "hexagonal") for hole in beam.holes)
    return "aisc-dg31" if in_rows else "aisc-dg2"


def assess(name: str, beam: Beam) -> Assessment:
    return CODES[name][1](beam)


def _code_checks(name: str, beam: Beam) -> list[Check]:
    if reason := refusal(name, beam):
        raise NotApplicable(reason)
    return [as_check(beam, assess(name, beam))]


@cache
def code_methods() -> dict[str, Method]:
    """The rule sets as methods, so that they can be scored like any other."""
    return {
        name: Method(
            name,
            title,
            f"{title}, from secondary sources",
            "its own limits",
            "collapse",
            partial(_code_checks, name),
            covers=situations.EVERY,
            shares=SHARED_LIMITS[name],
        )
        for name, (title, _) in CODES.items()
    }


def find_method(name: str) -> Method:
    methods = all_methods() | code_methods()
    if name.lower() not in methods:
        hint = suggestion(name, methods) or f"; use one of {', '.join(methods)}, or FILE.py:FUNCTION"
        raise InputError([("method", f"unknown method '{name}'{hint}")])
    return methods[name.lower()]


def check_all(beam: Beam) -> dict[str, MethodResult]:
    """The result of every paper's method, those that do not apply included."""
    return {name: method(beam) for name, method in all_methods().items()}


def assess_all(beam: Beam) -> dict[str, Assessment]:
    """Of the rule sets that cover the beam."""
    return {name: assess(name, beam) for name in CODES if not refusal(name, beam)}
