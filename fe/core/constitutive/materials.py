"""Material records, and the row of numbers in which the kernels receive them.

A material maps the strain (e_xx, e_yy, gamma_xy) and its committed state to the stress (s_xx, s_yy, s_xy), the
tangent (D_00, D_01, D_02, D_11, D_12, D_22) and a trial state. Tension is positive.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

ELASTIC, STEEL, CONCRETE = 0, 1, 2

# Columns of a material row
KIND, YOUNG, POISSON = 0, 1, 2
YIELD, REGULARISATION = 3, 4  # see `steel_point`
F_C, F_T, PEAK_STRAIN, G_F, G_C, SOFTENS, LEAST_SLOPE = 3, 4, 5, 6, 7, 8, 9
BAR_RATIO_X, BAR_RATIO_Y, BAR_YOUNG, BAR_YIELD, BAR_HEIGHT = 10, 11, 12, 13, 14
ROW_SIZE = CURVE = 15  # the straight pieces of a steel's curve follow the other columns
START, INTERCEPT, SLOPE, PIECE = 0, 1, 2, 3  # from the plastic strain START on, stress = INTERCEPT + SLOPE * strain
NEVER = 1e9  # the start of a piece that only fills a row

Response = tuple[Any, ...]  # three stresses, then six entries of the tangent


def _row(*values: float) -> np.ndarray:
    return np.array([*values, *[0.0] * (ROW_SIZE - len(values))], dtype=float)


def elastic(young: float, poisson: float) -> np.ndarray:
    return _row(ELASTIC, young, poisson)


def hardening_steel(young: float, curve: Sequence[tuple[float, float]], poisson: float = 0.3) -> np.ndarray:
    """Von Mises steel. `curve` pairs plastic strain, from zero, with stress; the last stress is held."""
    strains, stresses = np.array(curve, dtype=float).T
    slopes = np.append(np.diff(stresses) / np.diff(strains), 0.0)
    pieces = np.column_stack((strains, stresses - slopes * strains, slopes))
    return np.concatenate((_row(STEEL, young, poisson, stresses[0]), pieces.ravel()))


def steel(
    young: float, fy: float, hardening: float = 0.01, ultimate_ratio: float = 1.2, poisson: float = 0.3
) -> np.ndarray:
    """Bilinear steel. `hardening` is the slope after yield over E; it ends at `ultimate_ratio` times fy."""
    rise = (ultimate_ratio - 1) * fy
    end = [(rise * (1 - hardening) / (young * hardening), fy + rise)] if hardening and rise else []
    return hardening_steel(young, [(0.0, fy), *end], poisson)


def curve_of(row: np.ndarray) -> np.ndarray:
    """The (points, 2) curve of a row; empty unless it is steel."""
    pieces = row[CURVE:].reshape(-1, PIECE)
    strains, intercepts, slopes = pieces[(pieces[:, START] < NEVER) & (row[KIND] == STEEL)].T
    return np.column_stack((strains, intercepts + slopes * strains))


def table(rows: Sequence[np.ndarray]) -> np.ndarray:
    """Rows of any length as one array."""
    longest = max(map(len, rows))
    return np.array([np.pad(row, (0, longest - len(row)), constant_values=NEVER) for row in rows])


def concrete(
    young: float,
    fc: float,
    ft: float,
    cracking_energy: float,
    crushing_energy: float,
    softens: bool = True,
    bars: Sequence[float] = (),
    least_slope: float = 1e-3,
) -> np.ndarray:
    """Rotating-crack concrete. `bars` is the ratio along x, the ratio along y, the modulus, the yield strength,
    and the height of those along x above the mid-surface.

    The tangent never uses a slope below `least_slope` times E, so that the iteration always descends; minus
    infinity gives the exact tangent. Stresses do not depend on it.
    """
    peak_strain = max(min(0.7e-3 * fc**0.31, 2.8e-3), 1.2 * fc / young)  # EN 1992-1-1, Table 3.1
    if not softens:
        peak_strain = max(2e-3, 1.2 * fc / young)
    return _row(
        CONCRETE, young, 0.2, fc, ft, peak_strain, cracking_energy, crushing_energy, softens, least_slope, *bars
    )
