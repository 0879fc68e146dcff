"""Web-post buckling by Grilo et al., as set out in Saternus, Eqs. 20-28."""

import math

from vierendeel.cases.published.specimens import published
from vierendeel.methods.method import outside
from vierendeel.methods.posts import Post, post_method
from vierendeel.methods.working import Working


def reductions(post: Post, slenderness: float, w: Working) -> tuple[float, float]:
    """chi interpolated between the rows of Table 2, and chi of the nearest row, which the paper's results use."""
    depth_ratio, pitch_ratio = min(max(post.d_0 / post.depth, 0.5), 0.8), min(max(post.s / post.d_0, 1.1), 1.5)
    rows: list[tuple[float, float]] = []
    for row in published("grilo"):
        weight = max(1 - 10 * abs(row["d0_over_H"] - depth_ratio), 0) * max(
            1 - 10 * abs(row["s_over_d0"] - pitch_ratio), 0
        )
        if weight < 1e-9:
            continue
        if slenderness >= 1:
            formula, chi = f"min({row['alpha']} / lambda^{row['beta']}, 1)", row["alpha"] / slenderness ** row["beta"]
        elif row["gamma"] is None:
            formula, chi = "", 1.0
        else:
            formula = f"min({row['gamma']} * {row['epsilon']}^(lambda^{row['eta']}), 1)"
            chi = row["gamma"] * row["epsilon"] ** slenderness ** row["eta"]
        note = f"Eq. {26 if slenderness >= 1 else 27}, row {row['d0_over_H']} / {row['s_over_d0']} of Table 2"
        rows.append((weight, w(f"chi_{len(rows) + 1}", formula, min(chi, 1.0), "", note)))
    formula = " + ".join(f"{weight:.6g} * chi_{i + 1}" for i, (weight, _) in enumerate(rows))
    return w("chi", formula, sum(weight * chi for weight, chi in rows), "", "interpolated"), max(rows)[1]


def resistance(post: Post, w: Working) -> float:
    s, d_0 = post.s, post.d_0
    r = w("r", "s / d_0", s / d_0)
    y = d_0 / 2 * (0.445 * r**3 - 2.578 * r**2 + 4.770 * r - 2.475)
    w("y_pl", "d_0 / 2 * (0.445 * r^3 - 2.578 * r^2 + 4.770 * r - 2.475)", y, "mm", "Eq. 20")
    b = w("b_pl", "s - d_0 * sqrt(1 - 4 * y_pl^2 / d_0^2)", s - d_0 * math.sqrt(1 - 4 * y**2 / d_0**2), "mm", "Eq. 21")
    if r < 1.2:
        mu = w("mu", "1.198 - 0.42 * d_0 / H + r / 5", 1.198 - 0.42 * d_0 / post.depth + r / 5, "", "Eq. 23")
    else:
        mu = w("mu", "1.838 - 0.42 * d_0 / H - r / 3", 1.838 - 0.42 * d_0 / post.depth - r / 3, "", "Eq. 24")
    plastic = mu * post.fy * post.t_w * b**2 / math.sqrt(3 * b**2 + 16 * y**2)
    w("V_hpl", "mu * f_y * t_w * b_pl^2 / sqrt(3 * b_pl^2 + 16 * y_pl^2)", plastic, "N", "Eq. 22")
    slenderness = math.sqrt(3 * (s**2 - d_0**2) * post.fy / post.young) / (math.pi * post.t_w)
    w("lambda", "sqrt(3 * (s^2 - d_0^2) * f_y / E) / (pi * t_w)", slenderness, "", "Eq. 25")
    chi, nearest = reductions(post, slenderness, w)
    vertical = plastic * post.h_eff / post.pitch / post.gamma
    w.given("chi_row", nearest, "", "of the nearest row alone")
    w("V_row", "chi_row * V_hpl * h_eff / p / gamma_M1", nearest * vertical, "N", "for comparison with the paper")
    return w("V_Rd", "chi * V_hpl * h_eff / p / gamma_M1", chi * vertical, "N", "Eq. 28")


def _table_range(post: Post) -> list[str]:
    return outside("d_0/H", post.d_0 / post.depth, 0.5, 0.8) + outside("s/d_0", post.s / post.d_0, 1.1, 1.5)


METHODS = (
    post_method(
        "wpb-grilo",
        "Grilo's method",
        "Saternus, Eqs. 20-28",
        "d_0/H 0.5 to 0.8, s/d_0 1.1 to 1.5",
        resistance,
        _table_range,
    ),
)
