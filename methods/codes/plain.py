"""The plain section, and load that stands over an opening. Here the rule sets differ only in their factors."""

from collections.abc import Iterator

from vierendeel.methods.actions import ARCHING, short_load_over
from vierendeel.methods.codes.layout import Layout, Site
from vierendeel.methods.codes.rule import Rule
from vierendeel.methods.codes.section import Layer, layers, stress_blocks
from vierendeel.methods.codes.sheet import Sheet


def bending(
    layout: Layout, base: Sheet, clause: str, compact: bool, phi: float, gamma_c: float = 1.0, gamma_v: float = 1.0
) -> Iterator[Rule]:
    """Plastic, with the studs that lie between the section and the nearer end. Bare slender steel stays elastic."""
    beam, section = layout.beam, layout.beam.section
    steel = [Layer(low, high, force / base["gamma_M0"]) for low, high, force in layers(beam)]
    for x in layout.stations():
        w = Sheet(base)
        w.given("phi", phi, "", "resistance factor")
        if beam.slab and layout.slab_over(x):
            block = 0.85 * beam.slab.fc / gamma_c * min(beam.span / 4, beam.slab.width)
            limits = block * beam.slab.thickness, beam.connection_to(x) / gamma_v, sum(layer.force for layer in steel)
            push = min(limits)
            moment = stress_blocks(steel, push, section.depth + beam.slab.depth - push / block / 2)
            w.given("M_n", moment, "N·mm", "plastic stress blocks, with the studs up to this section")
        elif compact:
            w.given("M_n", stress_blocks(steel), "N·mm", "plastic stress blocks")
        else:
            w.given("I", section.inertia, "mm⁴", "second moment of area")
            w.given("y", section.centroid, "mm", "centroid above the underside")
            w.let("M_n [N·mm] = I * min(f_ft / (h - y), f_fb / y)  # a plate is slender, so the section stays elastic")
        if layout.moment(x).total:
            text = "E_d [N·mm] = abs(M)\nR_d [N·mm] = phi * M_n"
            yield Rule("bending", clause, "plain section", x, w, layout.at(x), text)


def shear(layout: Layout, w: Sheet, clause: str) -> Iterator[Rule]:
    """The sheet holds the resistance V_n and its factor phi_v."""
    for x in layout.supports:
        yield Rule("shear", clause, "support", x, w, layout.at(x), "E_d [N] = abs(V)\nR_d [N] = phi_v * V_n")


def load_over(layout: Layout, site: Site, w: Sheet, length: float, text: str) -> Iterator[Rule]:
    """The top tee as a beam with fixed ends. `text` gives M_NVt, the moment that it carries beside its axial force."""
    x = site.hole.x
    if (length > ARCHING * w["h_t"] or short_load_over(layout.beam, x, length)) and (
        local := layout.over(x, length)
    ).total:
        layout.recalled("Load over an opening is checked from mechanics, on a top tee with fixed ends")
        text += "\nE_d [N·mm] = M_q\nR_d [N·mm] = M_NVt"
        yield Rule("load-over-opening", "tee with fixed ends", site.place, x, w, layout.at(x) | {"M_q": local}, text)
