"""The steel's dimensions on a sheet, and the properties of a tee."""

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.geometry.section import Section
from vierendeel.methods.sheet import Sheet

TEES = {"t": "top", "b": "bottom"}

# Of a tee h_@ deep, with reinforcement of area A_r@ at d_r@ from its outer face
TEE = """
    c_@ [mm] = h_@ - t_f@  # stem
    A_@ [mm²] = A_f@ + c_@ * t_w@ + A_r@  # area without fillets
    z_@ [mm] = (A_f@ * t_f@ / 2 + c_@ * t_w@ * (t_f@ + c_@ / 2) + A_r@ * d_r@) / A_@  # centroid from the outer face
    I_@ [mm⁴] = ((b_@ - t_w@) * t_f@^3 + t_w@ * h_@^3) / 3 + A_r@ * d_r@^2 - A_@ * z_@^2
"""
# The plastic moment of that tee when its web is t_e@ thick
PLASTIC_MOMENT = """
    F_w@ [N] = c_@ * t_e@ * f_w@  # the stem's strength
    P_h@ [N] = (F_f@ + F_w@ + A_r@ * f_w@) / 2  # on each side of the neutral axis
    P_f@ [N] = min(P_h@, F_f@)  # the part of that in the flange
    P_w@ [N] = min(P_h@ - P_f@, F_w@ * (d_r@ - t_f@) / c_@)  # and in the stem
    Q_f@ [N·mm] = (F_f@ / 2 - P_f@^2 / F_f@) * t_f@
    Q_w@ [N·mm] = F_w@ * (t_f@ + c_@ / 2) - P_w@ * (2 * t_f@ + P_w@ / F_w@ * c_@)
    M_pl@ [N·mm] = Q_f@ + Q_w@ + (A_r@ * f_w@ - 2 * (P_h@ - P_f@ - P_w@)) * d_r@  # plastic moment of the tee
"""


def of_tees(text: str) -> str:
    """The same steps for the top tee and then the bottom one."""
    return "".join(text.replace("@", suffix) for suffix in TEES)


def steel_sheet(beam: Beam, section: Section, young: float, gamma: float | None = None) -> Sheet:
    """Any `gamma` divides the strengths f_f and f_w, and not f_yf and f_yw."""
    w = Sheet()
    w.given("h", section.depth, "mm", "depth of the steel")
    w.given("L", beam.span, "mm", "span")
    w.given("y_N", section.centroid, "mm", "height of the axial force")
    w.given("E", young, "MPa", "the code's own modulus")
    if gamma:
        w.given("gamma_M0", gamma, "", "partial factor on strength")
    divided = " / gamma_M0" if gamma else ""
    for (s, name), tee in zip(TEES.items(), (section.top, section.bottom)):
        w.given(f"b_{s}", tee.flange_width, "mm", f"{name} flange width")
        w.given(f"t_f{s}", tee.flange_thickness, "mm", f"{name} flange thickness")
        w.given(f"t_w{s}", tee.web_thickness, "mm", f"{name} web thickness")
        w.given(f"r_{s}", tee.root_radius, "mm", f"{name} root radius")
        w.given(f"f_yf{s}", tee.fy_flange, "MPa", f"{name} flange's yield strength")
        w.given(f"f_yw{s}", tee.fy_web, "MPa", f"{name} web's yield strength")
        w.let(
            f"""
            f_f@ [MPa] = f_yf@{divided}
            f_w@ [MPa] = f_yw@{divided}
            A_f@ [mm²] = b_@ * t_f@
            F_f@ [N] = A_f@ * f_f@  # the flange's strength
            A_k@ [mm²] = (2 - pi / 2) * r_@^2  # fillets
            """,
            s,
        )
    w.let(
        """
        t_w [mm] = min(t_wt, t_wb)
        f_y [MPa] = min(f_ywt, f_ywb)
        h_w [mm] = h - t_ft - t_fb  # clear depth of the web
        """
    )
    return w


def put_tees(w: Sheet, hole: Hole, height: float, flats: float) -> None:
    """The tees beside an opening that is taken as this high, with `flats` as the area along each edge."""
    plate = hole.reinforcement
    for s, real in zip(TEES, (w["h"] - hole.top, hole.bottom)):
        w.given(f"h_o{s}", real, "mm", f"{TEES[s]} tee's least depth")
        depth = w.given(f"h_{s}", real + (hole.height - height) / 2, "mm", f"{TEES[s]} tee's depth in this check")
        w.given(f"A_r{s}", flats, "mm²", "its reinforcement")
        level = real - plate.gap - plate.thickness / 2 if plate and flats else depth
        w.given(f"d_r{s}", level, "mm", "from its outer face to the reinforcement, or else to the tip")
        w.let(TEE, s)


def with_plastic_moment(w: Sheet, s: str) -> Sheet:
    """A copy that has M_pl of one tee, with the whole of its web."""
    own = Sheet(w)
    own.let("t_e@ [mm] = t_w@" + PLASTIC_MOMENT, s)
    return own


def anchored(hole: Hole, web: float) -> float:
    """The area of one edge's flats that can yield at the hinges: the web's shear beyond them must develop it."""
    plate = hole.reinforcement
    if not plate:
        return 0.0
    beyond = plate.anchorage + (hole.length - hole.equivalent_length) / 2
    return min(plate.area, 2 * beyond * web / 3**0.5)


def with_thrust(moment: str, top: str, bottom: str, lever: str) -> str:
    """The steps to the forces in two bare tees, from a moment and the axial force N_Ed at the height y_N."""
    return f"""
        {top} [N] = abs({moment} + N_Ed * (y_N - z_b)) / {lever}
        {bottom} [N] = abs({moment} - N_Ed * (h - z_t - y_N)) / {lever}
    """
