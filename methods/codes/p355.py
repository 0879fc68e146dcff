"""SCI P355 (Lawson and Hicks 2011), for bare and composite beams."""

from vierendeel.cases.beam import Beam
from vierendeel.cases.outline import ROUNDED_RECTANGLES
from vierendeel.methods.codes import deflection, p355_limits
from vierendeel.methods.codes.assessment import Assessment, assess
from vierendeel.methods.codes.euro_openings import YOUNG, Opening, Reading, base_sheet, plain_rules
from vierendeel.methods.codes.euro_posts import post_rules
from vierendeel.methods.codes.layout import Layout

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


def check(beam: Beam) -> Assessment:
    design, factors = beam.factors.p355 == "design", beam.factors
    layout, rolled = Layout(beam, 1.35 if design else 1.0), beam.section.top.root_radius > 0
    reading = Reading(CLAUSES, True, 0.34 if rolled else 0.49, factors.partial(design), factors.stems == "cut")
    base = base_sheet(layout, reading)
    openings = [Opening(layout, reading, base, site) for site in layout.sites]
    rules = [rule for opening in openings for rule in opening.rules()]
    rules += [*post_rules(layout, reading, openings, capped=False), *plain_rules(layout, reading, base)]
    layout.flag_common(ROUNDED_RECTANGLES)
    for site in layout.sites:
        p355_limits.of_opening(layout, site)
    left_out = ["shear buckling of the web as an opening reduces it", "sway across one opening in service"]
    left_out += ["buckling of the top tee, for which the limit on its depth stands in"]
    figures = deflection.figures(layout, YOUNG, deflection.p355_share(layout))
    return assess("p355", TITLE, factors.p355, layout, rules, figures, left_out)
