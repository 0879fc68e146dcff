"""γ_FE, the factor on a resistance from finite elements, for the uncertainty of the model in one failure mode.

    γ_FE = 1 / (m (1 - k_n V)) ≥ 1

m and V are the mean and the CoV of test over FE, and k_n is that of the 5 % fractile of EN 1990, Table D1. The formula
is that of EN 1993-1-14, Annex A. It is recalled, and unverified.
"""

import json
import math
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.fe.records.summary import Summary

LEAST_TESTS = 6
CAUTIOUS_FOR_STEEL = 1.15
CAUTIOUS_FOR_SLAB = 1.30  # γ_Rd of EN 1992-1-1:2023, Annex F for a model with no benchmarks. It is recalled
LEAST_SHARE = 0.25  # of the failure, from which a mode's factor is considered
OF_SLAB = ("studs", "slab-crushing", "slab-shear", "stud-pull-out")
AT_OPENING = ("vierendeel", "shear")  # in which a slab takes part


class ModelFactor(NamedTuple):
    """`source` is "stated", "tests", "cautious" or "standard". `tests` is how many we have in the `mode`."""

    value: float
    source: str
    mode: str | None = None
    tests: int = 0

    def in_words(self) -> str:
        too_few = f"we have {self.tests or 'no'} tests that collapse by {self.mode}, and {LEAST_TESTS} are needed"
        return {
            "stated": "as the file states it",
            "tests": f"from {self.tests} tests that fail by {self.mode}",
            "cautious": f"an assumed, cautious value, since {too_few}",
            "standard": "since AISC 360 asks for none on steel",
        }[self.source]


@cache
def _tests() -> dict[str, dict[str, float]]:
    """By failure mode: the count, mean and CoV of test over FE, for the tests whose load at collapse is known."""
    text = (files("vierendeel.results.store") / "data/fe-against-tests.json").read_text("utf-8")
    return dict(json.loads(text)["test_over_fe_at_collapse"])


def from_statistics(count: int, mean: float, cov: float) -> float:
    """Return γ_FE, with k_n = t √(1 + 1/n), where t is the 95 % point of Student's distribution."""
    from scipy.special import stdtrit

    k_n = float(stdtrit(count - 1, 0.95)) * math.sqrt(1 + 1 / count)
    return max(1 / (mean * (1 - k_n * cov)), 1.0)


def of_mode(mode: str, is_composite: bool, safety_format: str) -> ModelFactor:
    rests_on_slab = mode in OF_SLAB or (is_composite and mode in AT_OPENING)
    if safety_format == "aisc-360" and not rests_on_slab:
        return ModelFactor(1.0, "standard", mode)
    tests = _tests().get(mode, {})
    count = int(tests.get("count", 0))
    if count >= LEAST_TESTS:
        return ModelFactor(round(from_statistics(count, tests["mean"], tests["cov"]), 2), "tests", mode, count)
    return ModelFactor(CAUTIOUS_FOR_SLAB if rests_on_slab else CAUTIOUS_FOR_STEEL, "cautious", mode, count)


def model_factor(beam: Beam, fe: Summary) -> ModelFactor:
    """Return the file's factor, or else the greatest of the modes that have a large share in this failure."""
    if beam.factors.gamma_fe:
        return ModelFactor(beam.factors.gamma_fe, "stated")
    shares = fe.mechanism_shares or {}
    modes = [fe.mechanism or "global-bending", *(mode for mode, share in shares.items() if share >= LEAST_SHARE)]
    slab_acts = bool(beam.slab) and fe.stage != "steel"
    return max((of_mode(mode, slab_acts, beam.factors.fe) for mode in modes), key=lambda factor: factor.value)
