"""Mid-span deflection of a composite beam with full-width openings in its slab, by Nie, Wang and Cai (2012).

The formulas of their Fig. 13 and Eqs. 12-21 are special cases of the two integrals solved here, which hold for any
loads and any overlap of zones. The deflection is that under the file's loads, without self-weight.
"""

from itertools import pairwise

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics.statics import Actions, Patch, actions_of, applied, patch_of
from vierendeel.methods.method import Check, Method, NotApplicable
from vierendeel.methods.papers.slip import Slip
from vierendeel.methods.sheet import Sheet

# a_1 to a_4 of Eq. 24, by loading
FITS = {
    "a load at mid-span": (230.43, 0.0263, -0.3165, 0.0311),
    "other point loads": (18.62, 0.0289, 0.6397, 0.0729),
    "a uniform load": (8.53, 0.0348, 1.1529, 0.0701),
}


class Composite:
    """The uncracked section and its connection."""

    def __init__(self, beam: Beam) -> None:
        slab, studs, section = beam.slab, beam.studs, beam.section
        if not slab or not studs:
            raise NotApplicable("the beam has no slab")
        if beam.holes and not slab.openings:
            raise NotApplicable("it treats openings in the slab, and this beam has them in its web only")
        self.beam, self.gaps = beam, sorted(slab.openings, key=lambda gap: gap.x)
        w = self.working = Sheet()
        self.young = w.given("E", beam.steel.E, "MPa", "steel modulus")
        w.given("E_c", slab.modulus, "MPa", "concrete modulus")
        w.let("alpha_E = E / E_c")
        w.given("A_s", section.area, "mm²", "steel area")
        self.steel_inertia = w.given("I_s", section.inertia, "mm⁴", "steel inertia")
        b_c = w.given("b_c", slab.width, "mm", "slab width")
        h_c = w.given("h_c", slab.thickness, "mm", "solid concrete")
        self.height = w.given("h", section.depth + slab.depth, "mm", "overall depth")
        self.to_face = w.given("y_t", section.depth - section.centroid, "mm", "steel centroid to its top face")
        w.given("d_c", self.to_face + slab.depth - h_c / 2, "mm", "between the centroids")
        w.let("A_0 [mm²] = b_c * h_c * A_s / (alpha_E * A_s + b_c * h_c)")
        w.let("I_own [mm⁴] = I_s + b_c * h_c^3 / 12 / alpha_E")
        self.inertia = w.let("I_0 [mm⁴] = I_own + A_0 * d_c^2  # Eq. 2")
        w.let("k = I_s / I_0")
        self.eta = w.let("eta = 2 * sqrt(1 - k) / log((2 - k + 2 * sqrt(1 - k)) / k)  # Eq. 5")
        self.zone = w.given("z", (b_c - section.top.flange_width) / 2, "mm", "length of the 45° zone beside an opening")
        row = studs.per_row * (studs.stiffness or 0.66 * beam.stud_resistance)
        w.given("k_s", row, "N/mm", "stiffness of a row of studs: as given, or 0.66 n_s V_u")
        pitch = beam.stud_pitch or sum(b - a for a, b in beam.slab_pieces) / len(beam.stud_rows)
        w.given("p", pitch, "mm", "spacing of the rows")
        w.let("A_1 [mm²] = I_own / A_0 + d_c^2")
        self.alpha = w.let("alpha [1/mm] = sqrt(k_s * A_1 / (E * I_own * p))  # Eq. 6")
        self.beta = w.let("beta [mm/N] = d_c * p / (k_s * A_1)  # Eq. 6")

    def _inertia_at(self, x: float) -> float:
        """An opening at the end of the beam has no zone (Fig. 13, Type 3)."""
        inertia, span = self.inertia, self.beam.span
        for gap in self.gaps:
            beyond = abs(x - gap.x) - gap.length / 2
            if beyond < 0:
                return self.steel_inertia
            if beyond < self.zone and min(gap.x, span - gap.x) > gap.length / 2 + 1e-6:
                inertia = self.eta * self.inertia
        return inertia

    def without_slip(self, loads: Actions, openings: bool = True) -> float:
        """Simpson's rule on each piece is exact."""
        span = self.beam.span
        cuts = {0.0, span / 2, span, *(x for load in loads.loads for x in load[:2])}
        cuts |= {gap.x + side * (gap.length / 2 + z) for gap in self.gaps for side in (-1, 1) for z in (0, self.zone)}
        total = 0.0
        for a, b in pairwise(sorted(x for x in cuts if 0 <= x <= span)):
            points = ((a, 1), ((a + b) / 2, 4), (b, 1))
            work = sum(weight * loads.moment(x) * min(x, span - x) / 2 for x, weight in points)
            total += work * (b - a) / 6 / (self._inertia_at((a + b) / 2) if openings else self.inertia)
        return total / self.young

    def slips(self, loads: Actions, openings: bool = True) -> list[Slip]:
        """At the edge of an opening the steel alone bends, which sets the slip strain there (Eq. 7)."""
        span, found = self.beam.span, []
        for ends in self.beam.slab_pieces if openings else [(0.0, span)]:
            first, second = (loads.moment(x) * self.to_face / (self.young * self.steel_inertia) for x in ends)
            found.append(Slip(loads, span, self.alpha, self.beta, ends, (first, second)))
        return found

    def limits(self) -> list[str]:
        span = self.beam.span
        mirrored = all(abs(a.x + b.x - span) < 1 and a.length == b.length for a, b in zip(self.gaps, self.gaps[::-1]))
        return [
            *["the slab's openings are not one at mid-span or a symmetric pair"] * (len(self.gaps) > 2 or not mirrored),
            *["the web has openings, whose deflection is left out"] * bool(self.beam.holes),
        ]

    def result(self, w: Sheet, deflection: float, passed: list[str], **figures: float | None) -> list[Check]:
        figures = {"deflection_mm": deflection} | figures
        return [Check(deflection, "deflection", "mid-span", self.beam.span / 2, 0.0, w, tuple(passed), None, figures)]


def full(beam: Beam) -> list[Check]:
    section, loads = Composite(beam), applied(beam)
    w, slips = Sheet(section.working), section.slips(loads)
    rigid = w.given(
        "f_e", section.without_slip(loads), "mm", "∫ M m / (E I) dx with I_0, η I_0 and I_s by zone (Fig. 13)"
    )
    for i, slip in enumerate(slips):
        note = f"∫ e m / h dx over the slab from {slip.ends[0]:g} to {slip.ends[1]:g} mm (Eqs. 10 and 11)"
        w.given(f"df_{i + 1}", slip.weighted_strain() / section.height, "mm", note)
    added = [line.symbol for line in w.lines if line.symbol.startswith("df_")]
    deflection = w.let(f"f [mm] = {' + '.join(['f_e', *added])}  # Eq. 1")
    largest = max(slip.largest() for slip in slips)
    return section.result(w, deflection, section.limits(), no_slip_deflection_mm=rigid, slip_mm=largest)


def _loading(load: Patch, span: float) -> str:
    if load.end - load.start > span - 1:
        return "a uniform load"
    return "a load at mid-span" if abs(load.start - span / 2) + abs(load.end - span / 2) < 2 else "other point loads"


def simplified(beam: Beam) -> list[Check]:
    """Loads are superposed. One that is off centre deflects mid-span as a symmetric pair of half loads does."""
    section, span = Composite(beam), beam.span
    if not section.gaps:
        raise NotApplicable("Eq. 24 is not for a slab without openings")
    w, gap = Sheet(section.working), max(section.gaps, key=lambda gap: gap.length)
    w.given("gamma", gap.length / span, "", "opening length over span")
    w.given("lambda", min(gap.x, span - gap.x) / span, "", "opening centre to the support, over span")
    terms = []
    printed = 0.0
    for i, (name, (a_1, a_2, a_3, a_4)) in enumerate(FITS.items(), start=1):
        if chosen := [load for load in beam.growing_loads if _loading(patch_of(beam, load), span) == name]:
            loads = actions_of(beam, chosen)
            rigid = w.given(f"f_{i}", section.without_slip(loads, False), "mm", f"under {name}, on E I_0")
            xi = section.slips(loads, False)[0].weighted_strain() / section.height / rigid
            w.given(f"xi_{i}", xi, "", "added by slip with no openings, by Eqs. 6-11")
            shape = f"(lambda^2 {a_3:+} * lambda + {a_4})"
            w.let(f"xi_h{i} = max({a_1} * (gamma + {a_2}) * {shape}, 0)  # Eq. 24, with the sign of Eq. 23")
            terms.append(f"f_{i} * (1 + xi_{i}) * (1 + xi_h{i})")
            factor_as_printed = Sheet(w).let(f"xi_h = max({a_1} * (gamma - {a_2}) * {shape}, 0)")
            printed += rigid * (1 + xi) * (1 + factor_as_printed)
    deflection = w.let(f"f [mm] = {' + '.join(terms)}  # Eq. 22") if terms else w.given("f", 0.0, "mm", "Eq. 22")
    return section.result(w, deflection, section.limits(), deflection_as_printed_mm=printed)


_TYPES = "elastic; one slab opening at mid-span or a symmetric pair"
METHODS = (
    Method(
        "nie",
        "Deflection with slab openings and slip",
        "Nie, Wang and Cai (2012), Eqs. 1-21",
        _TYPES,
        "deflection",
        full,
        covers=(),
    ),
    Method(
        "nie-simplified",
        "Deflection by a fitted factor",
        "Nie, Wang and Cai (2012), Eqs. 22-24",
        f"{_TYPES}; beams like those tested, since the fit has no term for the section",
        "deflection",
        simplified,
        covers=(),
    ),
)
