"""Web-post buckling by Grilo et al., as set out in Saternus, Eqs. 20-28."""

from vierendeel.cases.published.specimens import published
from vierendeel.methods.method import outside
from vierendeel.methods.posts import Post, post_method
from vierendeel.methods.sheet import Sheet

_PLASTIC_SECTION = """
    r = s / d_0
    y_pl [mm] = d_0 / 2 * (0.445 * r^3 - 2.578 * r^2 + 4.770 * r - 2.475)  # Eq. 20
    b_pl [mm] = s - d_0 * sqrt(1 - 4 * y_pl^2 / d_0^2)  # Eq. 21
"""


def reductions(post: Post, slenderness: float, w: Sheet) -> tuple[float, float]:
    """chi interpolated between the rows of Table 2, and chi of the nearest row, which the paper's results use."""
    depth_ratio, pitch_ratio = min(max(post.d_0 / post.depth, 0.5), 0.8), min(max(post.s / post.d_0, 1.1), 1.5)
    rows: list[tuple[float, float]] = []
    for row in published("grilo"):
        weight = max(1 - 10 * abs(row["d0_over_H"] - depth_ratio), 0) * max(
            1 - 10 * abs(row["s_over_d0"] - pitch_ratio), 0
        )
        if weight < 1e-9:
            continue
        symbol = f"chi_{len(rows) + 1}"
        source = f"row {row['d0_over_H']} / {row['s_over_d0']} of Table 2"
        if slenderness >= 1:
            chi = w.let(f"{symbol} = min({row['alpha']} / lambda^{row['beta']}, 1)  # Eq. 26, {source}")
        elif row["gamma"] is None:
            chi = w.given(symbol, 1.0, "", f"Eq. 27, {source}")
        else:
            formula = f"min({row['gamma']} * {row['epsilon']}^(lambda^{row['eta']}), 1)"
            chi = w.let(f"{symbol} = {formula}  # Eq. 27, {source}")
        rows.append((weight, chi))
    formula = " + ".join(f"{weight:.6g} * chi_{i + 1}" for i, (weight, _) in enumerate(rows))
    return w.record("chi", formula, sum(weight * chi for weight, chi in rows), "", "interpolated"), max(rows)[1]


def resistance(post: Post, w: Sheet) -> float:
    w.let(_PLASTIC_SECTION)
    if w["r"] < 1.2:
        w.let("mu = 1.198 - 0.42 * d_0 / H + r / 5  # Eq. 23")
    else:
        w.let("mu = 1.838 - 0.42 * d_0 / H - r / 3  # Eq. 24")
    w.let("V_hpl [N] = mu * f_y * t_w * b_pl^2 / sqrt(3 * b_pl^2 + 16 * y_pl^2)  # Eq. 22")
    slenderness = w.let("lambda = sqrt(3 * (s^2 - d_0^2) * f_y / E) / (pi * t_w)  # Eq. 25")
    _, nearest = reductions(post, slenderness, w)
    w.given("chi_row", nearest, "", "of the nearest row alone")
    w.let("V_row [N] = chi_row * V_hpl * h_eff / p / gamma_M1  # for comparison with the paper")
    return w.let("V_Rd [N] = chi * V_hpl * h_eff / p / gamma_M1  # Eq. 28")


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
