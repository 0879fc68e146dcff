"""The four strut models of web-post buckling that Saternus compares, and horizontal shear in the post."""

import math

from vierendeel.methods.method import outside
from vierendeel.methods.posts import Post, post_method
from vierendeel.methods.working import Working


def reduction(w: Working, post: Post, length: float) -> float:
    """chi of a strut as thick as the web, on buckling curve c of EN 1993-1-1."""
    slenderness = length * math.sqrt(12) / post.t_w / (math.pi * math.sqrt(post.young / post.fy))
    w("lambda", "l_eff * sqrt(12) / t_w / (pi * sqrt(E / f_y))", slenderness, "", "Eq. 6")
    phi = w("phi", "(1 + 0.49 * (lambda - 0.2) + lambda^2) / 2", (1 + 0.49 * (slenderness - 0.2) + slenderness**2) / 2)
    chi = min(1 / (phi + math.sqrt(phi**2 - slenderness**2)), 1)
    return w("chi", "min(1 / (phi + sqrt(phi^2 - lambda^2)), 1)", chi, "", "EN 1993-1-1, Eq. 6.49")


def diagonal_strut(w: Working, post: Post) -> float:
    length = min(0.5 * math.hypot(post.s_0, post.d_0), 0.7 * post.d_0)
    return reduction(w, post, w("l_eff", "min(0.5 * sqrt(s_0^2 + d_0^2), 0.7 * d_0)", length, "mm", "Eq. 2"))


def strut_shear(w: Working, post: Post, chi: float) -> float:
    return w("V_Rd", "chi * s_0 * t_w * f_y / gamma_M1", chi * post.s_0 * post.t_w * post.fy / post.gamma, "N", "Eq. 9")


def lawson(post: Post, w: Working) -> float:
    shear = diagonal_strut(w, post) * post.s_0 * post.t_w * post.fy * post.h_eff / post.pitch / post.gamma
    return w("V_Rd", "chi * s_0 * t_w * f_y * h_eff / p / gamma_M1", shear, "N", "Eq. 4")


def tsavdaridis(post: Post, w: Working) -> float:
    return strut_shear(w, post, diagonal_strut(w, post))


def panedpojaman(post: Post, w: Working) -> float:
    s, d_0 = post.s, post.d_0
    if parent := post.beam.parent_depth:
        w.given("d", parent, "mm", "depth of the parent section")
    else:
        parent = post.depth - math.sqrt(max(d_0**2 - post.s_0**2, 0)) / 2
        w("d", "H - sqrt(max(d_0^2 - s_0^2, 0)) / 2", parent, "mm", "no parent_depth given: that of the usual cut")
    k = min(0.9 * s / d_0 * (d_0 / parent) ** 2, 1.15 * d_0 / parent, 1.15)
    w("k", "min(0.9 * s / d_0 * (d_0 / d)^2, 1.15 * d_0 / d, 1.15)", k, "", "Eq. 13")
    length = w("l_eff", "k * 0.5 * sqrt(s^2 - d_0^2)", k * 0.5 * math.sqrt(s**2 - d_0**2), "mm", "Eqs. 11 and 12")
    return strut_shear(w, post, reduction(w, post, length))


def wang(post: Post, w: Working) -> float:
    r = w("r", "s / d_0", post.s / post.d_0)
    a_0 = w("a_0", "0.623962 + 0.487153 * r", 0.623962 + 0.487153 * r, "", "Eq. 16")
    a_1 = w("a_1", "0.072041 - 0.07283 * r + 0.016533 * r^2", 0.072041 - 0.07283 * r + 0.016533 * r**2, "", "Eq. 17")
    kappa = max(a_0 + a_1 * post.d_0 / post.t_w, 0.01)  # the fit turns negative far outside its range
    w("kappa", "max(a_0 + a_1 * d_0 / t_w, 0.01)", kappa, "", "Eq. 15")
    shear = diagonal_strut(w, post) * kappa * post.s_0 * post.t_w * post.fy / post.gamma
    return w("V_Rd", "chi * kappa * s_0 * t_w * f_y / gamma_M1", shear, "N", "Eqs. 14 and 19")


def horizontal_shear(post: Post, w: Working) -> float:
    gamma = w.given("gamma_M0", post.beam.factors.gamma_m0, "", "partial factor")
    along = w(
        "V_hRd", "s_0 * t_w * f_y / sqrt(3) / gamma_M0", post.s_0 * post.t_w * post.fy / math.sqrt(3) / gamma, "N"
    )
    return w("V_Rd", "V_hRd * h_eff / p", along * post.h_eff / post.pitch, "N", "Eq. 3")


def _close(post: Post) -> list[str]:
    return outside("s/d_0", post.s / post.d_0, 1.1, 1.5)


def _lawson_range(post: Post) -> list[str]:
    return outside("s_0/d_0", post.s_0 / post.d_0, 0.3, 1)


def _any_post(post: Post) -> list[str]:
    return []


_CLOSE = "closely spaced cells, s/d_0 1.1 to 1.5"
METHODS = (
    post_method(
        "wpb-lawson",
        "Lawson's strut (SCI P355)",
        "Saternus, Eqs. 2-6",
        "s_0/d_0 0.3 to 1",
        lawson,
        _lawson_range,
    ),
    post_method(
        "wpb-tsavdaridis", "Tsavdaridis and D'Mello's strut", "Saternus, Eqs. 2, 6-9", _CLOSE, tsavdaridis, _close
    ),
    post_method("wpb-panedpojaman", "Panedpojaman's strut", "Saternus, Eqs. 6, 9, 11-13", _CLOSE, panedpojaman, _close),
    post_method("wpb-wang", "Wang's strut", "Saternus, Eqs. 2, 6, 14-19", _CLOSE, wang, _close),
    post_method(
        "post-shear",
        "Horizontal shear in the post",
        "Saternus, Eq. 3, at the von Mises shear strength",
        "posts that do not buckle first",
        horizontal_shear,
        _any_post,
        "web-post-shear",
    ),
)
