"""Material records, and the row of numbers in which the kernels receive them.

A material maps the strain (e_xx, e_yy, gamma_xy) and its committed state to the stress (s_xx, s_yy, s_xy), the
tangent (D_00, D_01, D_02, D_11, D_12, D_22) and a trial state. Tension is positive.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

# The kinds of material
ELASTIC = 0
STEEL = 1
CONCRETE = 2

# The columns of every material row
KIND = 0
YOUNG = 1
POISSON = 2

# The further columns of steel
YIELD = 3
REGULARISATION = 4  # see `steel_point`

# The further columns of concrete
F_C = 3  # compressive strength
F_T = 4  # tensile strength
PEAK_STRAIN = 5  # the compressive strain at f_c
G_F = 6  # fracture energy in tension
G_C = 7  # fracture energy in compression
SOFTENS = 8  # 1, or 0 for the parabola-rectangle law
LEAST_SLOPE = 9  # of the tangent, over E
LINEAR_LIMIT = 10  # the compressive stress up to which it is linear
AGGREGATE = 11  # the size of the stones that roughen a crack
BOND = 12  # Σ ρ f_y of the bonded bars along x, and in the next column along y
BOND_STRAIN = 14  # the strain at which those bars yield
HAS_CURVE = 15  # 1 if points take the place of the curve in compression, and in the next column of that in tension
BAR_YOUNG = 17
BARS = 18  # the start of the layers of bars: MOST_LAYERS along x, and then as many along y

# The columns of one layer of bars
RATIO = 0  # its area over that of the section
LEVEL = 1  # its distance from the mid-surface, along the normal
BAR_YIELD = 2
LAYER = 3  # the number of those columns
MOST_LAYERS = 4

ROW_SIZE = BARS + 2 * MOST_LAYERS * LAYER
CURVE = ROW_SIZE  # the straight pieces of a steel's curve, or the points of a concrete's, follow the other columns

# The columns of one such piece. From the plastic strain START on, stress = INTERCEPT + SLOPE * plastic strain.
START = 0
INTERCEPT = 1
SLOPE = 2
PIECE = 3  # the number of those columns
NEVER = 1e9  # the start of a piece that only fills a row

# The columns of one point of a concrete's curve, which are as many
BRANCH = 0  # COMPRESSION or TENSION
ABSCISSA = 1  # the strain in compression, or the width of the crack in tension
ORDINATE = 2  # the stress
COMPRESSION = 0
TENSION = 1

CONCRETE_POISSON = 0.2
LINEAR_UP_TO = 0.4  # the end of the linear range in compression, over f_c

Response = tuple[Any, ...]  # three stresses, then six entries of the tangent


def _row(*values: float) -> np.ndarray:
    return np.array([*values, *[0.0] * (ROW_SIZE - len(values))], dtype=float)


def elastic(young: float, poisson: float) -> np.ndarray:
    """Return the row of a linear elastic material."""
    return _row(ELASTIC, young, poisson)


def hardening_steel(young: float, curve: Sequence[tuple[float, float]], poisson: float = 0.3) -> np.ndarray:
    """Return the row of von Mises steel. `curve` pairs plastic strain, from zero, with stress; the last is held."""
    strains, stresses = np.array(curve, dtype=float).T
    slopes = np.append(np.diff(stresses) / np.diff(strains), 0.0)
    pieces = np.column_stack((strains, stresses - slopes * strains, slopes))
    return np.concatenate((_row(STEEL, young, poisson, stresses[0]), pieces.ravel()))


def steel(
    young: float, fy: float, hardening: float = 0.01, ultimate_ratio: float = 1.2, poisson: float = 0.3
) -> np.ndarray:
    """Return the row of bilinear steel. `hardening` is the slope after yield over E, up to `ultimate_ratio` f_y."""
    rise = (ultimate_ratio - 1) * fy
    end = [(rise * (1 - hardening) / (young * hardening), fy + rise)] if hardening and rise else []
    return hardening_steel(young, [(0.0, fy), *end], poisson)


def curve_of(row: np.ndarray) -> np.ndarray:
    """Return a row's curve as (points, 2) of plastic strain and stress. It is empty unless the row is steel."""
    pieces = row[CURVE:].reshape(-1, PIECE)
    strains, intercepts, slopes = pieces[(pieces[:, START] < NEVER) & (row[KIND] == STEEL)].T
    return np.column_stack((strains, intercepts + slopes * strains))


def table(rows: Sequence[np.ndarray]) -> np.ndarray:
    """Return rows of any length as one array."""
    longest = max(map(len, rows))
    return np.array([np.pad(row, (0, longest - len(row)), constant_values=NEVER) for row in rows])


def concrete(
    young: float,
    fc: float,
    ft: float,
    cracking_energy: float,
    crushing_energy: float,
    softens: bool = True,
    least_slope: float = 1e-3,
    aggregate: float = 16.0,
) -> np.ndarray:
    """Return the row of plain concrete.

    The tangent never uses a slope below `least_slope` times E, so that the iteration always descends; minus
    infinity gives the exact tangent. Stresses do not depend on it.
    """
    peak_strain = max(min(0.7e-3 * fc**0.31, 2.8e-3), 1.2 * fc / young)  # EN 1992-1-1, Table 3.1
    if not softens:
        peak_strain = max(2e-3, 1.2 * fc / young)
    return _row(
        CONCRETE,
        young,
        CONCRETE_POISSON,
        fc,
        ft,
        peak_strain,
        cracking_energy,
        crushing_energy,
        softens,
        least_slope,
        LINEAR_UP_TO * fc * softens,
        aggregate,
    )


def with_curves(
    row: np.ndarray, compression: Sequence[tuple[float, float]], tension: Sequence[tuple[float, float]]
) -> np.ndarray:
    """Return a row of concrete with measured curves, either of which may be empty. Each must end at zero stress.

    `compression` pairs strain with stress, and its first point ends the elastic line. `tension` pairs the width of a
    crack, from zero, with stress.
    """
    row = row.copy()
    row[HAS_CURVE + COMPRESSION], row[HAS_CURVE + TENSION] = bool(compression), bool(tension)
    if compression:
        row[LINEAR_LIMIT] = compression[0][1]
        row[PEAK_STRAIN], row[F_C] = max(compression, key=lambda point: point[1])
    points = [(COMPRESSION, *point) for point in compression] + [(TENSION, *point) for point in tension]
    return np.concatenate((row, np.ravel(points)))


def reinforce(
    rows: np.ndarray, young: float, axis: int, layers: Sequence[tuple[Any, float, float]], bonded: bool = True
) -> None:
    """Put layers of bars along x (axis 0) or y (axis 1) into rows of concrete. Each is (RATIO, LEVEL, BAR_YIELD).

    Bars that are `bonded` stiffen the cracked concrete, and spread its cracks.
    """
    rows[..., BAR_YOUNG] = young
    if bonded:
        rows[..., BOND + axis] = sum(ratio * fy for ratio, _, fy in layers)
        rows[..., BOND_STRAIN] = np.maximum(rows[..., BOND_STRAIN], max(fy for _, _, fy in layers) / young)
    for number, layer in enumerate(layers):
        for column, value in enumerate(layer):
            rows[..., BARS + LAYER * (MOST_LAYERS * axis + number) + column] = value
