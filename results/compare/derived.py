"""The non-dimensional quantities in which studies are plotted."""

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import member, plastic, statics
from vierendeel.fe.records.summary import Summary
from vierendeel.methods.targets import WebPost

DERIVED = {
    "slenderness": "the relative slenderness of the member at its tallest opening, or of an isolated post's strut",
    "chi": "the moment or axial compression divided by that section's resistance; for a post, V_h / (s_0 t_w f_y)",
    "M/M_pl": "the moment at a single opening, or else the greatest, over the plastic moment of the solid section",
    "V/V_pl": "the shear at a single opening, or else the greatest, over the plastic resistance of the solid web",
    "N/N_pl": "the axial compression over the squash load of the solid section",
    "M/M_o": "the moment at a single opening, over the plastic moment of the perforated section",
    "V/V_o": "the shear at a single opening, over the plastic resistance of the webs of its two tees",
}
GROW_WITH_LOAD = set(DERIVED) - {"slenderness"}


def _of_post(beam: Beam, shear: float) -> dict[str, float]:
    post = WebPost.of(beam, statics.chosen_post(beam))
    x = max(post.left, post.right, key=lambda hole: hole.height).x
    horizontal = shear * post.pitch / post.lever
    squash = post.width * beam.profile.at(x).top.web_thickness * beam.law("top", "web", x).strength
    return {"slenderness": member.post_slenderness(beam), "chi": horizontal / squash}


def _of_member(beam: Beam, actions: statics.Actions) -> dict[str, float]:
    slenderness = member.slenderness(beam)
    if slenderness is None:
        return {}
    thrust = actions.thrust / plastic.least_squash_load(beam, with_openings=True)
    return {"slenderness": slenderness, "chi": max(member.bending_share(beam, actions), thrust)}


def derived(beam: Beam, fe: Summary) -> dict[str, float]:
    """Those of DERIVED that the beam has, where its analysis stopped."""
    if not fe.load_factor:
        return {}
    if fe.post is not None and fe.ultimate:
        shear = 1e3 * fe.ultimate.shear_kN
        section = beam.profile.at(sum(beam.centres_beside(fe.post)) / 2)
        return _of_post(beam, shear) | {"V/V_pl": shear / plastic.shear_resistance(section)}
    actions = statics.total(beam, fe.load_factor, fe.redundants)
    found, places = _of_member(beam, actions), plastic.telling_places(beam, actions)
    if len(beam.holes) == 1:
        (hole,) = beam.holes
        (shear, moment), section, places = actions.at(hole.x), beam.profile.at(hole.x), [hole.x]
        found["M/M_o"] = abs(moment) / plastic.plastic_moment(section, hole)
        found["V/V_o"] = abs(shear) / (plastic.shear_resistance(section) * (1 - hole.height / section.depth))
    found["M/M_pl"] = max(abs(actions.moment(x)) / plastic.plastic_moment(beam.section_at(x)) for x in places)
    found["V/V_pl"] = max(abs(actions.shear(x)) / plastic.shear_resistance(beam.section_at(x)) for x in places)
    return found | ({"N/N_pl": actions.thrust / plastic.least_squash_load(beam)} if actions.thrust else {})
