"""The four strut models of web-post buckling that Saternus compares, and horizontal shear in the post."""

from vierendeel.methods.method import outside
from vierendeel.methods.posts import Post, post_method
from vierendeel.methods.sheet import Sheet

_DIAGONAL_STRUT = """
    l_eff [mm] = min(0.5 * sqrt(s_0^2 + d_0^2), 0.7 * d_0)  # Eq. 2
"""
# The reduction factor of a strut as thick as the web, on buckling curve c of EN 1993-1-1
_CURVE_C = """
    lambda = l_eff * sqrt(12) / t_w / (pi * sqrt(E / f_y))  # Eq. 6
    phi = (1 + 0.49 * (lambda - 0.2) + lambda^2) / 2
    chi = min(1 / (phi + sqrt(phi^2 - lambda^2)), 1)  # EN 1993-1-1, Eq. 6.49
"""
_STRUT_SHEAR = """
    V_Rd [N] = chi * s_0 * t_w * f_y / gamma_M1  # Eq. 9
"""


def lawson(post: Post, w: Sheet) -> float:
    """The diagonal strut's resistance is taken as the horizontal shear in the post."""
    w.let(_DIAGONAL_STRUT + _CURVE_C)
    return w.let("V_Rd [N] = chi * s_0 * t_w * f_y * h_eff / p / gamma_M1  # Eq. 4")


def tsavdaridis(post: Post, w: Sheet) -> float:
    """The diagonal strut's resistance is taken as the vertical shear."""
    return w.let(_DIAGONAL_STRUT + _CURVE_C + _STRUT_SHEAR)


def panedpojaman(post: Post, w: Sheet) -> float:
    """The strut's effective length depends on the spacing, and on the depth of the parent section."""
    if parent := post.beam.parent_depth:
        w.given("d", parent, "mm", "depth of the parent section")
    else:
        w.let("d [mm] = H - sqrt(max(d_0^2 - s_0^2, 0)) / 2  # no parent_depth given: that of the usual cut")
    w.let("k = min(0.9 * s / d_0 * (d_0 / d)^2, 1.15 * d_0 / d, 1.15)  # Eq. 13")
    w.let("l_eff [mm] = k * 0.5 * sqrt(s^2 - d_0^2)  # Eqs. 11 and 12")
    return w.let(_CURVE_C + _STRUT_SHEAR)


def wang(post: Post, w: Sheet) -> float:
    """The strut's width is κ s_0. The fit for κ turns negative far outside its range, so it has a floor."""
    w.let("r = s / d_0")
    w.let("a_0 = 0.623962 + 0.487153 * r  # Eq. 16")
    w.let("a_1 = 0.072041 - 0.07283 * r + 0.016533 * r^2  # Eq. 17")
    w.let("kappa = max(a_0 + a_1 * d_0 / t_w, 0.01)  # Eq. 15")
    w.let(_DIAGONAL_STRUT + _CURVE_C)
    return w.let("V_Rd [N] = chi * kappa * s_0 * t_w * f_y / gamma_M1  # Eqs. 14 and 19")


def horizontal_shear(post: Post, w: Sheet) -> float:
    """The vertical shear at which the narrowest section of the post yields in horizontal shear."""
    w.given("gamma_M0", post.beam.factors.gamma_m0, "", "partial factor")
    w.let("V_hRd [N] = s_0 * t_w * f_y / sqrt(3) / gamma_M0")
    return w.let("V_Rd [N] = V_hRd * h_eff / p  # Eq. 3")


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
