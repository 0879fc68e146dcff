"""The plain section, and load that stands over an opening. Here the rule sets differ only in their factors."""

from collections.abc import Callable, Iterator, Mapping

from vierendeel.cases.mechanics.plastic import steel_strips
from vierendeel.cases.mechanics.stress_blocks import Strip, composite_moment, plastic_moment, steel_strip
from vierendeel.methods.actions import ARCHING, short_load_over
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.places import Plain, Site
from vierendeel.methods.codes.rule import Rule
from vierendeel.methods.codes.section import TEES
from vierendeel.methods.sheet import Sheet

PLACE = "plain section"
_WITH_SHEAR = """
    rho = (2 * min(max(abs(V) / V_pl, 0.5), 1) - 1)^2  # the reduction for high shear
    E_d [N·mm] = @
    R_d [N·mm] = phi * (M_n - rho * max(M_n - M_f, 0))
"""


def _plastic(layout: Layout, depth: float, steel: list[Strip], x: float, gammas: tuple[float, float]) -> float:
    """With the studs that lie between the section and the nearer critical one."""
    beam, (gamma_c, gamma_v) = layout.beam, gammas
    if not beam.slab or not layout.slab_over(x):
        return plastic_moment(steel)
    block = 0.85 * beam.slab.fc / gamma_c * beam.plain_width(x)
    steel_force = sum(strip.tension for strip in steel)
    push = min(block * beam.slab.thickness, layout.connection_to(x) / gamma_v, steel_force)
    return composite_moment(steel, push, depth + beam.slab.depth - push / block / 2)


def bending(
    layout: Layout,
    plain: Plain,
    base: Sheet,
    clauses: tuple[str, str | None],
    compact: Mapping[str, bool],
    phi: float,
    gammas: tuple[float, float] = (1.0, 1.0),
) -> Iterator[Rule]:
    """`compact` says for each tee whether the bare section is plastic when that tee is compressed.

    The second of `clauses`, if there is one, reduces the web for shear; the sheet then holds V_pl.
    """
    section = plain.section
    gamma = base.values.get("gamma_M0", 1.0)
    steel = [steel_strip(strip.low, strip.high, strip.tension / gamma) for strip in steel_strips(section)]
    flanges = [steel[0], steel[-1]]
    for x in plain.places:
        w = Sheet(base)
        w.given("phi", phi, "", "resistance factor")
        if layout.slab_over(x) or compact.get(layout.pressed(x), True):
            note = "plastic stress blocks" + ", with the studs up to this section" * layout.slab_over(x)
            w.given("M_n", _plastic(layout, section.depth, steel, x, gammas), "N·mm", note)
        else:
            w.given("I", section.inertia, "mm⁴", "second moment of area")
            w.given("y", section.centroid, "mm", "centroid above the underside")
            w.let("M_n [N·mm] = I * min(f_ft / (h - y), f_fb / y)  # a plate is slender, so the section stays elastic")
        effect = "abs(M)"
        if layout.axial:
            w.given("N_pl", sum(strip.tension for strip in steel), "N", "squash load")
            effect = "abs(M) + abs(N_Ed) / N_pl * M_n"
        if not layout.moment(x).value and not layout.axial:
            continue
        yield Rule("bending", clauses[0], PLACE, x, w, layout.at(x), f"E_d [N·mm] = {effect}\nR_d [N·mm] = phi * M_n")
        if clauses[1] and layout.high_shear(x, w["V_pl"], w["M_n"]):
            w.given("M_f", _plastic(layout, section.depth, flanges, x, gammas), "N·mm", "without the web")
            yield Rule("bending-with-shear", clauses[1], PLACE, x, w, layout.at(x), _WITH_SHEAR.replace("@", effect))


def shear(layout: Layout, plain: Plain, w: Sheet, clause: str) -> Iterator[Rule]:
    """The sheet holds the resistance V_n and its factor phi_v. Loads of both signs can make it greatest in the span."""
    text, supports = "E_d [N] = abs(V)\nR_d [N] = phi_v * V_n", layout.supports
    own = [x for x in plain.places if x in supports]
    for x in own:
        yield Rule("shear", clause, "support", x, w, layout.at(x), text)
    x = max((*own, *plain.places), key=lambda x: round(abs(layout.shear(x).value), 3))
    if x not in supports:
        yield Rule("shear", clause, PLACE, x, w, layout.at(x), text)


def bearing(layout: Layout, plain: Plain, base: Sheet, clause: str, text: str) -> Iterator[Rule]:
    """The bare web under a force. `text` goes from the bearing length s_s, and `at_end`, to the resistance F_Rd."""
    for force in (force for force in layout.bare_forces() if force.x in plain.places):
        w = Sheet(base)
        w.given("s_s", force.length, "mm", "length of the bearing")
        w.given("c", force.beyond, "mm", "from the bearing to the end of the beam")
        w.given("at_end", float(force.beyond < w["h"] / 2), "", "whether that is less than half the depth")
        w.let(text, force.tee)
        layout.recalled("Bearing on a web with no stiffener")
        rule = "E_d [N] = abs(F)\nR_d [N] = F_Rd"
        yield Rule("web-bearing", clause, force.place, force.x, w, {"F": force.effect}, rule)


def load_over(layout: Layout, site: Site, length: float, hinge: Callable[[str], tuple[Sheet, str]]) -> Iterator[Rule]:
    """A loaded tee as a beam with fixed ends.

    For the suffix of a tee, `hinge` gives a sheet and the steps to M_NV@, which it carries beside its axial force.
    """
    x = site.hole.x
    for s, name in TEES.items():
        if not (local := layout.over(x, length, s)).value:
            continue
        w, text = hinge(s)
        if length > ARCHING * w[f"h_{s}"] or short_load_over(layout.actions, x, length):
            layout.recalled("Load over an opening is checked from mechanics, on a tee with fixed ends")
            text += f"\nE_d [N·mm] = abs(M_q)\nR_d [N·mm] = M_NV{s}"
            clause = "tee with fixed ends" if s == "t" else f"{name} tee with fixed ends"
            yield Rule("load-over-opening", clause, site.place, x, w, layout.at(x) | {"M_q": local}, text)
