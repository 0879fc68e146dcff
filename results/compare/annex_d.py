"""The standard procedure of EN 1990, D8.2.2 and D8.3, with every intermediate figure. FE stands for the tests.

The clauses are recalled, and unverified.
"""

import math
from collections.abc import Sequence

import numpy as np

from vierendeel.results.compare.reliability import K_DESIGN, design_fractile, model_error

K_CHARACTERISTIC = 1.64
LARGE_SAMPLE = 100  # from which the fractiles are those of an endless one


def _characteristic_fractile(count: int) -> float:
    """k_n of Table D1, with the variation unknown: Student's t at 5 %."""
    from scipy.special import stdtrit

    return float(stdtrit(count - 1, 0.95)) * math.sqrt(1 + 1 / count)


def annex_d(predicted: Sequence[float], observed: Sequence[float], input_cov: float) -> dict[str, float] | None:
    """None for too small a sample. The resistances r_k and r_d are given over r_t, at mean properties."""
    if not (model := model_error(predicted, observed)):
        return None
    count, b = len(predicted), model.bias
    errors = np.log(np.divide(observed, predicted) / b)
    v_r = math.sqrt((1 + model.cov**2) * (1 + input_cov**2) - 1)
    q_delta, q_rt, q = (math.sqrt(math.log1p(cov**2)) for cov in (model.cov, input_cov, v_r))
    alpha_delta, alpha_rt = q_delta / (q or 1), q_rt / (q or 1)
    k_n, k_dn = K_CHARACTERISTIC, K_DESIGN
    if count < LARGE_SAMPLE:
        k_n, k_dn = _characteristic_fractile(count), design_fractile(count)
    r_k = b * math.exp(-K_CHARACTERISTIC * alpha_rt * q_rt - k_n * alpha_delta * q_delta - q**2 / 2)
    r_d = b * math.exp(-K_DESIGN * alpha_rt * q_rt - k_dn * alpha_delta * q_delta - q**2 / 2)
    found = {"n": count, "b": b, "mean_delta": float(errors.mean()), "s_delta": float(errors.std(ddof=1))}
    found |= {"V_delta": model.cov, "V_rt": input_cov, "V_r": v_r, "Q_delta": q_delta, "Q_rt": q_rt, "Q": q}
    found |= {"alpha_delta": alpha_delta, "alpha_rt": alpha_rt, "k_n": k_n, "k_inf": K_CHARACTERISTIC}
    found |= {"k_dn": k_dn, "k_d_inf": K_DESIGN, "r_k/r_t": r_k, "r_d/r_t": r_d}
    return found | {"gamma_M": r_k / r_d, "gamma_M_star": 1 / r_d}
