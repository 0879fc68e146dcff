"""Statistics of method/FE ratios, and the partial factor of EN 1990, Annex D."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

INPUT_COV = 0.08  # of the resistance, from its inputs: 0.07 for the yield strength and 0.04 for dimensions
K_DESIGN = 3.04  # 0.8 times a reliability index of 3.8


def describe(ratios: Sequence[float]) -> dict[str, Any]:
    """Count, mean, sample coefficient of variation and extremes."""
    values = np.array(ratios, dtype=float)
    if not len(values):
        return {"count": 0, "mean": None, "cov": None, "min": None, "max": None}
    cov = float(values.std(ddof=1) / values.mean()) if len(values) > 1 and values.mean() else None
    return {
        "count": len(values),
        "mean": float(values.mean()),
        "cov": cov,
        "min": float(values.min()),
        "max": float(values.max()),
    }


def score(pairs: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    unsafe = sum(pair["unsafe"] for pair in pairs) / len(pairs) if pairs else None
    return describe([pair["ratio"] for pair in pairs]) | {"unsafe_share": unsafe}


def design_fractile(count: int) -> float:
    """k_d,n of EN 1990, Table D2, with the variation unknown: Student's t at 0.1 %."""
    from scipy.special import stdtrit

    return float(stdtrit(count - 1, 0.999)) * math.sqrt(1 + 1 / count)


def partial_factor(
    predicted: Sequence[float],
    observed: Sequence[float],
    against_tests: Mapping[str, Any],
    input_cov: float = INPUT_COV,
) -> dict[str, Any] | None:
    """The factor that takes a method's resistance at mean properties to its design value (EN 1990, D8.2 and D8.3).

    `observed` are FE resistances. FE is not the truth, so its bias and scatter `against_tests` enter as a second model
    error, with the fractile of its own small sample. None for fewer than four cases.
    """
    r_t, r_e = np.array(predicted, dtype=float), np.array(observed, dtype=float)
    if len(r_t) < 4 or not (r_t > 0).all():
        return None
    b = float(r_e @ r_t / (r_t @ r_t))
    q_model = float(np.log(r_e / (b * r_t)).std(ddof=1))
    q_fe, q_inputs = (math.sqrt(math.log(1 + cov**2)) for cov in (against_tests["cov"], input_cov))
    q = math.hypot(q_model, q_fe, q_inputs)
    margin = (
        K_DESIGN * q_inputs**2
        + design_fractile(len(r_t)) * q_model**2
        + design_fractile(against_tests["count"]) * q_fe**2
    )
    design = b / against_tests["mean"] * math.exp(-margin / (q or 1) - q * q / 2)
    return {
        "gamma": 1 / design,
        "b": b,
        "model_cov": math.sqrt(math.expm1(q_model**2)),
        "input_cov": input_cov,
        "fe_over_test": against_tests["mean"],
        "fe_cov": against_tests["cov"],
    }
