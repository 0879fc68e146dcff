"""Partial factors by EN 1990, Annex D, and the resistance factor and reliability index in AISC's manner.

FE is not the truth, so its bias and scatter against tests enter as a second model error, with the fractile of its own
small sample. The statistics of the materials and of the loads are recalled, and unverified.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.scaling import scaled_plates
from vierendeel.cases.reading.errors import InputError
from vierendeel.methods.method import Method

INPUT_COV = 0.08  # of the resistance, from its inputs: 0.07 for the yield strength and 0.04 for dimensions
K_DESIGN = 3.04  # 0.8 times a reliability index of 3.8
GRADES = ((300, 1.25, 0.055), (440, 1.20, 0.05), (480, 1.15, 0.045), (math.inf, 1.10, 0.035))  # up to f_y: bias, CoV
THICKNESS = 0.99, 0.025  # bias and CoV, between those of flanges and webs
# EN 1992-1-1:2023, Annex A: cylinders have a mean of 1.18 f_ck and a CoV of 0.10; in place, 0.95 and 0.12 of those
CONCRETE = 1.12, 0.156
STUDS = 1.0, 0.13  # push-out tests over the formula of EN 1994-1-1 (Roik, Hanswille and Cunze 1989), with no bias taken
OF_SLAB = ("concrete strength", "stud resistance")
PROBED = 7  # beams on which a method's response to each input is found
# Live load three times the dead, factored 1.6 and 1.2. Their biases are 1.0 and 1.05, and their CoVs 0.25 and 0.10.
LOAD_MARGIN, LOAD_COV = (1.2 + 3 * 1.6) / (1.05 + 3), math.hypot(0.105, 0.75) / (1.05 + 3)
AISC_PHI, AISC_BETA = 0.9, 2.6
LEAST_SAMPLE = 4


@dataclass(frozen=True)
class Scatter:
    """`input_cov`, of steel and dimensions, serves the factor at mean properties.

    The other two replace the yield strength's statistics."""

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
    against_tests: Mapping[str, Any] | None,
    input_cov: float = INPUT_COV,
) -> dict[str, Any] | None:
    """The factor that takes a method's resistance at mean properties to its design value.

    Annex D's least-squares b weights each beam by the square of its load, so it is also given with equal weights.
    """
    if not (model := model_error(predicted, observed)):
        return None
    evenly = replace(model, bias=float(np.mean(np.divide(observed, predicted))))
    fe = _fe_error(against_tests) if against_tests else Source("FE, taken as exact", 1.0, 0.0)
    inputs = Source("inputs", 1.0, input_cov)
    return {
        "gamma": gamma([model, fe, inputs]),
        "b": model.bias,
        "gamma_equal_weights": gamma([evenly, fe, inputs]),
        "b_equal_weights": evenly.bias,
        "model_cov": model.cov,
        "input_cov": input_cov,
        "fe_over_test": against_tests["mean"] if against_tests else 1.0,
        "fe_cov": fe.cov,
    }


def _scaled(beam: Beam, keys: Sequence[str], factor: float) -> Beam:
    own_fy = {"steel.fy": beam.steel.fy and beam.steel.fy * factor} if "fy_web" in keys else {}
    return beam.replace(scaled_plates(beam, keys, factor) | own_fy)


class _Input(NamedTuple):
    """A basic variable. `scaled` returns a beam with it multiplied by `step`."""

    name: str
    step: float
    scaled: Callable[[Beam, float], Beam]
    bias: float
    cov: float


def _with_concrete(beam: Beam, factor: float) -> Beam:
    assert beam.slab
    return beam.replace({"slab.fc": factor * beam.slab.fc})


def _with_studs(beam: Beam, factor: float) -> Beam:
    assert beam.studs
    return beam.replace({"studs.resistance": factor * beam.stud_resistance, "studs.fu": factor * beam.studs.fu})


def _inputs_of(beam: Beam, scatter: Scatter) -> list[_Input]:
    bias, cov = next(entry[1:] for entry in GRADES if beam.profile.deepest.top.fy_web <= entry[0])
    strength = scatter.strength_bias or bias, cov if scatter.strength_cov is None else scatter.strength_cov
    found = [
        _Input("yield strength", 1.2, lambda own, by: _scaled(own, ("fy_flange", "fy_web"), by), *strength),
        _Input(
            "plate thickness", 0.97, lambda own, by: _scaled(own, ("flange_thickness", "web_thickness"), by), *THICKNESS
        ),
    ]
    if beam.slab:
        found += [_Input(OF_SLAB[0], 0.85, _with_concrete, *CONCRETE), _Input(OF_SLAB[1], 0.85, _with_studs, *STUDS)]
    return found


def input_errors(method: Method, beams: Sequence[Beam], scatter: Scatter) -> list[Source]:
    """What the scatter of each input does to the method's resistance, if the beams' own values are nominal.

    The resistance is taken as proportional to a power p of the input. Then its bias is the input's to the power p, and
    its CoV is |p| times the input's. A resistance that buckling governs gains little from strength, so the method
    itself is asked for p. Concrete and studs are listed only if the method depends on them.
    """
    effects: dict[str, list[tuple[float, float]]] = defaultdict(list)
    for beam in beams[:: 1 + len(beams) // PROBED]:
        before = method(beam)
        for each in _inputs_of(beam, scatter):
            with suppress(InputError, ValueError, ZeroDivisionError):
                after = method(each.scaled(beam, each.step))
                power = min(max(math.log(after.governing.value / before.governing.value, each.step), -3.0), 3.0)
                effects[each.name].append((each.bias**power, each.cov * abs(power)))
    found = [
        Source(name, *(np.mean if name in OF_SLAB else np.median)(own, axis=0).tolist())
        for name, own in effects.items()
    ]
    return [source for source in found if source.name not in OF_SLAB or source.cov > 1e-6]


def cov_of_inputs(inputs: Sequence[Source], scatter: Scatter) -> float:
    """V_rt of Annex D: that of steel and dimensions, with those of the concrete and the studs in quadrature."""
    return math.hypot(scatter.input_cov, *(source.cov for source in inputs if source.name in OF_SLAB))


def on_nominal(
    model: Source, inputs: Sequence[Source], mechanisms: Sequence[str], tests: Mapping[str, Mapping[str, Any]] | None
) -> dict[str, Any]:
    """The factors on the nominal resistance. `tests` holds FE's record for each mechanism that has one.

    It is None for a quantity that no test has measured.
    """
    counts = Counter(mechanisms if tests else ())
    tests = tests or {}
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
    if not tests:
        note = "Our tests do not measure this column, so FE is taken as exact."
    if untested := [name for name in counts if name not in tested]:
        note += f" Too few tests match {', '.join(untested)}" + ("." if tested else ", so FE is taken as exact.")
    return {
        "gamma_nominal": gamma(sources),
        "beta": math.log(bias * LOAD_MARGIN / AISC_PHI) / spread,
        "phi": bias * LOAD_MARGIN * math.exp(-AISC_BETA * spread),
        "sources": [asdict(each) | {"gamma_so_far": gamma(sources[: i + 1])} for i, each in enumerate(sources)],
        "tests": note.strip(),
    }
