"""What none of the rule sets says of segments, notches, connections and longitudinal stiffeners."""

from vierendeel.cases.validation.checks import SHORT, is_short
from vierendeel.methods.codes.layout import Layout

NEAR_NOTCH = 0.5  # of the depth: an opening as near as this shares its stresses with the notch


def flag(layout: Layout) -> None:
    beam, profile = layout.beam, layout.beam.profile
    if profile.varies(lambda section: section.depth):
        layout.flag("the depth changes along the beam, and each place is taken as if the section there ran on")
        layout.not_checked["the web where a flange changes its slope"] = None
    if is_short(beam):
        layout.flag(f"the span is under {SHORT:g} depths, where sections do not stay plane")
    if beam.longitudinal_stiffeners:
        layout.not_checked["the longitudinal stiffeners, which are left out"] = None
    for site in layout.sites:
        if any(site.hole.left < x < site.hole.right for x in profile.joints):
            layout.flag("the section changes at the opening, and is taken as the least there", site.place)
        if any(
            abs(cope.x - site.hole.x) < site.hole.length / 2 + NEAR_NOTCH * site.section.depth for cope in beam.copes
        ):
            layout.flag(
                "a notch lies within half a depth, and the post is taken as the web between the two", site.place
            )
    for force in layout.bare_forces():
        if any(cope.covers(force.x) for cope in beam.copes):
            layout.flag("a force bears on the bare web in a notch, which is not checked", f"x = {force.x:g} mm")


def of_member_buckling(layout: Layout) -> None:
    if layout.beam.notches or layout.beam.connections:
        layout.flag("the member can buckle laterally, and the torsional restraint of its ends is only estimated")
    if not layout.beam.profile.uniform:
        layout.recalled("A member of changing section buckles on the curve of a uniform one, at its most used section")
