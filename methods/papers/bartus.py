"""The split of shear between the tees of a composite beam, by Bartus and Odrobinak (2024).

Their two shares are upper envelopes and add up to more than one: they size each tee and are not in equilibrium.
"""

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.methods.method import Check, Method, NotApplicable, outside
from vierendeel.methods.papers import sci_p355
from vierendeel.methods.perforated import Site
from vierendeel.methods.sheet import Sheet

# The older rules that the paper quotes: all shear to the top, or 10 to 40 % to the bottom tee.
FIXED_SHARES = {"all_to_top_bottom_share": 0.0, "fixed_bottom_share_low": 0.1, "fixed_bottom_share_high": 0.4}


def _check(beam: Beam, index: int) -> Check:
    hole, w = beam.holes[index], Sheet()
    web = w.given("h_w", beam.section.web_depth, "mm", "clear depth of the web")
    w.given("h_o", hole.height, "mm", "height of the opening")
    ratio = w.let("x = h_o / h_w")
    top = w.let("y_t = 0.55 + x^3 / 2  # Eq. 4")
    bottom = w.let("y_b = 0.65 - x^2 / 2  # Eq. 5")
    shear, moment = statics.total(beam).at(hole.x)
    shear = w.given("V_Ed", abs(shear), "N", "shear under the file's loads and self-weight")
    plastic = sci_p355.solve(Site(beam, index), shear or 1.0, abs(moment), strict=False).working
    figures: dict[str, float | None] = {
        "top_share": top,
        "bottom_share": bottom,
        "top_shear_kN": w.let("V_tEd [N] = y_t * V_Ed") / 1e3,
        "bottom_shear_kN": w.let("V_bEd [N] = y_b * V_Ed") / 1e3,
        "p355_bottom_share": min(plastic["V_b"] / plastic["V"], 1.0) if shear else None,
    }
    passed = [
        *outside("opening/web depth", ratio, 0.29, 0.85),
        *outside("span/web depth", beam.span / web, 11, 15),
        *["the opening is not at mid-depth"] * (abs(hole.y / beam.section.depth - 0.5) > 0.02),
    ]
    return Check(top, "shear-split", f"opening {index}", hole.x, shear, w, tuple(passed), index, figures | FIXED_SHARES)


def checks(beam: Beam) -> list[Check]:
    if not beam.holes or not beam.slab:
        raise NotApplicable("the beam has no slab" if beam.holes else "the beam has no web opening")
    return [_check(beam, i) for i in range(len(beam.holes))]


METHODS = (
    Method(
        "bartus",
        "Shear split between the tees",
        "Bartus and Odrobinak (2024), Eqs. 4 and 5",
        "opening/web depth 0.29 to 0.85, span/web depth 11 to 15, openings at mid-depth",
        "shear-share",
        checks,
    ),
)
