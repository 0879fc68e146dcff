"""Lawson's strut on the buckling curves of hot and of stainless steel. Both curves are recalled, and unverified."""

import math

from vierendeel.cases.mechanics import curves
from vierendeel.methods import situations
from vierendeel.methods.method import NotApplicable, outside
from vierendeel.methods.posts import Post, post_method
from vierendeel.methods.working import Working


def _slenderness(w: Working, post: Post) -> float:
    length = min(0.5 * math.hypot(post.s_0, post.d_0), 0.7 * post.d_0)
    w("l_eff", "min(0.5 * sqrt(s_0^2 + d_0^2), 0.7 * d_0)", length, "mm", "Saternus, Eq. 2")
    value = length * math.sqrt(12) / post.t_w / (math.pi * math.sqrt(post.young / post.fy))
    return w("lambda_0", "l_eff * sqrt(12) / t_w / (pi * sqrt(E / f_y))", value, "", "Saternus, Eq. 6")


def _shear(w: Working, post: Post, slenderness: float, phi: float, strength: float) -> float:
    chi = w("chi", "min(1 / (phi + sqrt(phi^2 - lambda^2)), 1)", min(1 / (phi + math.sqrt(phi**2 - slenderness**2)), 1))
    shear = chi * post.s_0 * post.t_w * strength * post.fy * post.h_eff / post.pitch / post.gamma
    return w("V_Rd", "chi * s_0 * t_w * k_y * f_y * h_eff / p / gamma_M1", shear, "N")


def heated(post: Post, w: Working) -> float:
    if not post.beam.temperature or post.beam.analysis.find != "load":
        raise NotApplicable("it is for a beam at a stated temperature")
    web = w.given("theta", post.beam.temperature.of("web"), "", "temperature of the web in °C")
    k_y = w.given("k_y", curves.reduction(curves.K_Y, web), "", "EN 1993-1-2, Table 3.1")
    k_e = w.given("k_E", curves.reduction(curves.K_E, web), "", "EN 1993-1-2, Table 3.1")
    slenderness = w("lambda", "lambda_0 * sqrt(k_y / k_E)", _slenderness(w, post) * math.sqrt(k_y / k_e))
    alpha = w("alpha", "0.65 * sqrt(235 * MPa / f_y)", 0.65 * math.sqrt(235 / post.fy), "", "EN 1993-1-2, 4.2.3.2")
    phi = w("phi", "(1 + alpha * lambda + lambda^2) / 2", (1 + alpha * slenderness + slenderness**2) / 2)
    return _shear(w, post, slenderness, phi, k_y)


def stainless(post: Post, w: Working) -> float:
    if not post.beam.steel.stainless:
        raise NotApplicable("it is for stainless steel")
    slenderness = w("lambda", "lambda_0", _slenderness(w, post))
    phi = (1 + 0.76 * (slenderness - 0.2) + slenderness**2) / 2
    w("phi", "(1 + 0.76 * (lambda - 0.2) + lambda^2) / 2", phi, "", "EN 1993-1-4, welded, about the weak axis")
    return _shear(w, post, slenderness, phi, w.given("k_y", 1.0, "", "at room temperature"))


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
