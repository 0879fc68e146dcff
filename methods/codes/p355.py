"""SCI P355 (Lawson and Hicks 2011), for bare and composite beams."""

from collections.abc import Iterator

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import ROUNDED_RECTANGLES
from vierendeel.methods.codes import deflection, p355_limits, shear_connection
from vierendeel.methods.codes.assessment import Assessment, assess
from vierendeel.methods.codes.euro_openings import YOUNG, Opening, Reading, plain_rules
from vierendeel.methods.codes.euro_posts import post_rules
from vierendeel.methods.codes.judging import RuleSet
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.rule import Requirement, Rule

TITLE = "SCI P355"
CLAUSES = {
    "shear": "Eqs. 12 and 13",
    "bending": "Eqs. 5 to 9",
    "vierendeel": "Eqs. 14 to 25",
    "web-post-shear": "Eqs. 29, 31 and 36",
    "web-post-bending": "Eqs. 34, 44, 45 and 47 to 53",
    "web-post-buckling": "Eqs. 33, 40 to 42 and 47 to 53",
    "web-buckling": "Eqs. 32, 37 to 39 and 43",
    "end-post": "as EN 1993-1-13",
}
LEFT_OUT = (
    "shear buckling of the web as an opening reduces it",
    "buckling of the top tee, which is covered only by the limit on its depth",
)


def _rules(layout: Layout) -> list[Rule]:
    factors, rolled = layout.beam.factors, all(each.top.root_radius for each in layout.beam.profile.sections)
    design = factors.p355 == "design"
    reading = Reading(CLAUSES, True, 0.34 if rolled else 0.49, factors.partial(design), factors.stems == "cut")
    openings = [Opening(layout, reading, site) for site in layout.sites]
    rules = [rule for opening in openings for rule in opening.rules()]
    rules += [*post_rules(layout, reading, openings, capped=False), *plain_rules(layout, reading)]
    layout.flag_common(ROUNDED_RECTANGLES)
    for site in layout.sites:
        p355_limits.of_opening(layout, site)
    return rules


def _requirements(layout: Layout) -> Iterator[Requirement]:
    factors = layout.beam.factors
    return shear_connection.by_eurocode(layout, factors.partial(factors.p355 == "design"))


def rule_set(beam: Beam) -> RuleSet:
    basis = beam.factors.p355
    return RuleSet("p355", TITLE, basis, YOUNG, _rules, deflection.p355_share, LEFT_OUT, requirements=_requirements)


def check(beam: Beam) -> Assessment:
    return assess(rule_set(beam), beam)
