"""Partial factors by EN 1990, Annex D, and the resistance factor and reliability index in AISC's manner.

FE is not the truth, so its bias and scatter against tests enter as a second model error, with the fractile of its own
small sample. The statistics of EN 1993-1-1, Annex E, and those of the loads are recalled, and unverified.
"""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.scaling import scaled_plates
from vierendeel.cases.reading.errors import InputError
from vierendeel.methods.method import Method

INPUT_COV = 0.08  # of the resistance, from its inputs: 0.07 for the yield strength and 0.04 for dimensions
K_DESIGN = 3.04  # 0.8 times a reliability index of 3.8
GRADES = ((300, 1.25, 0.055), (440, 1.20, 0.05), (480, 1.15, 0.045), (math.inf, 1.10, 0.035))  # up to f_y: bias, CoV
THICKNESS = 0.99, 0.025  # bias and CoV, between those of flanges and webs
# Live load three times the dead, factored 1.6 and 1.2. Their biases are 1.0 and 1.05, and their CoVs 0.25 and 0.10.
LOAD_MARGIN, LOAD_COV = (1.2 + 3 * 1.6) / (1.05 + 3), math.hypot(0.105, 0.75) / (1.05 + 3)
AISC_PHI, AISC_BETA = 0.9, 2.6
LEAST_SAMPLE = 4


@dataclass(frozen=True)
class Scatter:
    """`input_cov` serves the factor at mean properties. The other two replace the yield strength's statistics."""

    input_cov: float = INPUT_COV
    strength_bias: float | None = None
    strength_cov: float | None = None

    def __post_init__(self) -> None:
        shares = {"input_cov": self.input_cov, "strength_cov": self.strength_cov or 0}
        problems = [(key, f"must be a fraction such as 0.08, not {v:g}") for key, v in shares.items() if not 0 <= v < 1]
        if self.strength_bias is not None and not 0.7 <= self.strength_bias <= 2:
            problems.append(
                ("strength_bias", f"is the mean over the nominal strength, such as 1.2, not {self.strength_bias:g}")
            )
        if problems:
            raise InputError(problems)


@dataclass(frozen=True)
class Source:
    """One source of scatter: the true resistance over the predicted has this bias and CoV on its account."""

    name: str
    bias: float
    cov: float
    count: int | None = None

    @property
    def spread(self) -> float:
        return math.sqrt(math.log1p(self.cov**2))


def design_fractile(count: int) -> float:
    """k_d,n of EN 1990, Table D2, with the variation unknown: Student's t at 0.1 %."""
    from scipy.special import stdtrit

    return float(stdtrit(count - 1, 0.999)) * math.sqrt(1 + 1 / count)


def gamma(sources: Sequence[Source]) -> float:
    """The predicted resistance over its design value (EN 1990, D8.2 and D8.3)."""
    q = math.hypot(*(source.spread for source in sources))
    margin = sum((design_fractile(each.count) if each.count else K_DESIGN) * each.spread**2 for each in sources)
    return math.exp(margin / (q or 1) + q * q / 2) / math.prod(source.bias for source in sources)


def model_error(predicted: Sequence[float], observed: Sequence[float]) -> Source | None:
    """None for too small a sample."""
    r_t, r_e = np.array(predicted, dtype=float), np.array(observed, dtype=float)
    if len(r_t) < LEAST_SAMPLE or not (r_t > 0).all():
        return None
    b = float(r_e @ r_t / (r_t @ r_t))
    return Source("the method against FE", b, math.sqrt(math.expm1(np.log(r_e / r_t).var(ddof=1))), len(r_t))


def _fe_error(tests: Mapping[str, Any]) -> Source:
    return Source("FE against tests", 1 / tests["mean"], tests["cov"], tests["count"])


def partial_factor(
    predicted: Sequence[float],
    observed: Sequence[float],
    against_tests: Mapping[str, Any],
    input_cov: float = INPUT_COV,
) -> dict[str, Any] | None:
    """The factor that takes a method's resistance at mean properties to its design value.

    Annex D's least-squares b weights each beam by the square of its load, so it is also given with equal weights.
    """
    if not (model := model_error(predicted, observed)):
        return None
    evenly = replace(model, bias=float(np.mean(np.divide(observed, predicted))))
    return {
        "gamma": gamma([model, _fe_error(against_tests), Source("inputs", 1.0, input_cov)]),
        "b": model.bias,
        "gamma_equal_weights": gamma([evenly, _fe_error(against_tests), Source("inputs", 1.0, input_cov)]),
        "b_equal_weights": evenly.bias,
        "model_cov": model.cov,
        "input_cov": input_cov,
        "fe_over_test": against_tests["mean"],
        "fe_cov": against_tests["cov"],
    }


def _scaled(beam: Beam, keys: Sequence[str], factor: float) -> Beam:
    own_fy = {"steel.fy": beam.steel.fy and beam.steel.fy * factor} if "fy_web" in keys else {}
    return beam.replace(scaled_plates(beam, keys, factor) | own_fy)


def input_errors(method: Method, beams: Sequence[Beam], scatter: Scatter) -> list[Source]:
    """What the real strength and thickness do to the method's resistance, if the beams' own values are nominal.

    A resistance that buckling governs gains little from strength, so the method itself is asked.
    """
    found: dict[str, list[tuple[float, float]]] = {"yield strength": [], "plate thickness": []}
    for beam in beams:
        bias, cov = next(entry[1:] for entry in GRADES if beam.profile.deepest.top.fy_web <= entry[0])
        strength = scatter.strength_bias or bias, cov if scatter.strength_cov is None else scatter.strength_cov
        trials = (("fy_flange", "fy_web"), 1.2, strength), (("flange_thickness", "web_thickness"), 0.97, THICKNESS)
        before = method(beam)
        for effects, (keys, step, (bias, cov)) in zip(found.values(), trials):
            with suppress(InputError, ValueError, ZeroDivisionError):
                after = method(_scaled(beam, keys, step))
                power = min(max(math.log(after.governing.value / before.governing.value, step), 0.0), 3.0)
                effects.append((bias**power, cov * power))
    return [Source(name, *np.median(effects, axis=0).tolist()) for name, effects in found.items() if effects]


def on_nominal(
    model: Source, inputs: Sequence[Source], mechanisms: Sequence[str], tests: Mapping[str, Mapping[str, Any]]
) -> dict[str, Any]:
    """The factors on the nominal resistance. `tests` holds FE's record for each mechanism that has one."""
    counts = Counter(mechanisms)
    tested = [name for name, _ in counts.most_common() if tests.get(name, {}).get("count", 0) >= LEAST_SAMPLE]
    sources = [model, *inputs, *(_fe_error(tests[name]) for name in tested[:1])]
    bias, cov = math.prod(each.bias for each in sources), math.hypot(*(each.cov for each in sources))
    spread = math.hypot(cov, LOAD_COV)
    note = (
        f"FE's own scatter is that of {tests[tested[0]]['count']} tests that failed by {tested[0]}. They"
        " guided the model, so it is a lower bound."
        if tested
        else ""
    )
    if untested := [name for name in counts if name not in tested]:
        note += f" Too few tests match {', '.join(untested)}" + ("." if tested else ", so FE is taken as exact.")
    return {
        "gamma_nominal": gamma(sources),
        "beta": math.log(bias * LOAD_MARGIN / AISC_PHI) / spread,
        "phi": bias * LOAD_MARGIN * math.exp(-AISC_BETA * spread),
        "sources": [asdict(each) | {"gamma_so_far": gamma(sources[: i + 1])} for i, each in enumerate(sources)],
        "tests": note.strip(),
    }
