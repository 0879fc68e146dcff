"""Lawson's strut on the buckling curves of hot and of stainless steel. Both curves are recalled, and unverified."""

from vierendeel.cases.mechanics import curves
from vierendeel.methods import situations
from vierendeel.methods.method import NotApplicable, outside
from vierendeel.methods.posts import Post, post_method
from vierendeel.methods.sheet import Sheet

_STRUT = """
    l_eff [mm] = min(0.5 * sqrt(s_0^2 + d_0^2), 0.7 * d_0)  # Saternus, Eq. 2
    lambda_0 = l_eff * sqrt(12) / t_w / (pi * sqrt(E / f_y))  # Saternus, Eq. 6
"""
_CURVE_IN_FIRE = """
    lambda = lambda_0 * sqrt(k_y / k_E)
    alpha = 0.65 * sqrt(235 * MPa / f_y)  # EN 1993-1-2, 4.2.3.2
    phi = (1 + alpha * lambda + lambda^2) / 2
"""
_STAINLESS_CURVE = """
    lambda = lambda_0
    phi = (1 + 0.76 * (lambda - 0.2) + lambda^2) / 2  # EN 1993-1-4, welded, about the weak axis
"""
_RESISTANCE = """
    chi = min(1 / (phi + sqrt(phi^2 - lambda^2)), 1)
    V_Rd [N] = chi * s_0 * t_w * k_y * f_y * h_eff / p / gamma_M1
"""


def heated(post: Post, w: Sheet) -> float:
    if not post.beam.temperature or post.beam.analysis.find != "load":
        raise NotApplicable("it is for a beam at a stated temperature")
    web = w.given("theta", post.beam.temperature.of("web"), "", "temperature of the web in °C")
    w.given("k_y", curves.reduction(curves.K_Y, web), "", "EN 1993-1-2, Table 3.1")
    w.given("k_E", curves.reduction(curves.K_E, web), "", "EN 1993-1-2, Table 3.1")
    return w.let(_STRUT + _CURVE_IN_FIRE + _RESISTANCE)


def stainless(post: Post, w: Sheet) -> float:
    if not post.beam.steel.stainless:
        raise NotApplicable("it is for stainless steel")
    w.let(_STRUT + _STAINLESS_CURVE)
    w.given("k_y", 1.0, "", "at room temperature")
    return w.let(_RESISTANCE)


def _range(post: Post) -> list[str]:
    return outside("s_0/d_0", post.s_0 / post.d_0, 0.3, 1)


METHODS = (
    post_method(
        "wpb-fire",
        "Lawson's strut at high temperature",
        "Saternus, Eqs. 2-6, with EN 1993-1-2, 4.2.3.2",
        "s_0/d_0 0.3 to 1",
        heated,
        _range,
        also=(situations.HEAT,),
    ),
    post_method(
        "wpb-stainless",
        "Lawson's strut in stainless steel",
        "Saternus, Eqs. 2-6, with EN 1993-1-4, 5.4.2",
        "s_0/d_0 0.3 to 1",
        stainless,
        _range,
        also=(situations.STAINLESS,),
    ),
)
