"""The non-dimensional quantities in which studies are plotted."""

from dataclasses import replace

from vierendeel.cases import member, plastic, statics
from vierendeel.cases.beam import Beam
from vierendeel.cases.thin_walled import tallest
from vierendeel.fe.summary import Summary

DERIVED = {
    "slenderness": (
        "of the member with the section at its tallest opening, by beam theory; or of an isolated post's strut"
    ),
    "chi": (
        "the moment or thrust at collapse over that section's resistance; or a post's horizontal shear over s_0 t_w f_y"
    ),
    "M/M_pl": (
        "the moment at collapse over the plain steel's plastic one: at the opening if there is one only, else"
        " the greatest"
    ),
    "V/V_pl": "the shear there, or the greatest, over that of the plain web",
    "N/N_pl": "the thrust over the plain steel's squash load",
    "M/M_o": "the moment at a lone opening over the plastic one of the steel there",
    "V/V_o": "the shear at a lone opening over that of the two stems",
}
GROW_WITH_LOAD = set(DERIVED) - {"slenderness"}


def _of_post(beam: Beam, shear: float) -> dict[str, float]:
    left, right = (beam.holes[i] for i in beam.posts[statics.chosen_post(beam)])
    section, hole = beam.section, max(left, right, key=lambda hole: hole.height)
    tees = replace(section.top, depth=section.depth - hole.top), replace(section.bottom, depth=hole.bottom)
    horizontal = shear * (right.x - left.x) / (section.depth - sum(tee.centroid for tee in tees))
    squash = (right.left - left.right) * section.top.web_thickness * beam.law("top", "web").strength
    return {"slenderness": member.post_slenderness(beam), "chi": horizontal / squash}


def _of_member(beam: Beam, actions: statics.Actions) -> dict[str, float]:
    slenderness, hole = member.slenderness(beam), tallest(beam)
    if slenderness is None:
        return {}
    bending = abs(actions.greatest_moment()) / plastic.stress_blocks(plastic.layers(beam, hole))
    return {"slenderness": slenderness, "chi": max(bending, actions.thrust / plastic.squash_load(beam, hole))}


def derived(beam: Beam, fe: Summary) -> dict[str, float]:
    """Those of DERIVED that the beam has, where its analysis stopped."""
    if not fe.load_factor:
        return {}
    if fe.post is not None and fe.ultimate:
        shear = 1e3 * fe.ultimate.shear_kN
        return _of_post(beam, shear) | {"V/V_pl": shear / plastic.shear_resistance(beam)}
    actions = statics.total(beam, fe.load_factor, fe.redundants)
    found, shear, moment = _of_member(beam, actions), actions.greatest_shear(*beam.ends), actions.greatest_moment()
    if len(beam.holes) == 1:
        (hole,) = beam.holes
        shear, moment = actions.at(hole.x)
        found["M/M_o"] = abs(moment) / plastic.stress_blocks(plastic.layers(beam, hole))
        found["V/V_o"] = abs(shear) / (plastic.shear_resistance(beam) * (1 - hole.height / beam.section.depth))
    found["M/M_pl"] = abs(moment) / plastic.stress_blocks(plastic.layers(beam))
    found["V/V_pl"] = abs(shear) / plastic.shear_resistance(beam)
    return found | ({"N/N_pl": actions.thrust / plastic.squash_load(beam)} if actions.thrust else {})
