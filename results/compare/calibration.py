"""Fitting the coefficients of a user's equation to stored FE results, on the logarithm of equation over FE."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from scipy import stats
from scipy.optimize import least_squares
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import AnalysisError, InputError, suggestion
from vierendeel.methods.custom import Equation
from vierendeel.methods.method import FaultyMethod, Method
from vierendeel.methods.targets import Place
from vierendeel.results.compare.annex_d import annex_d
from vierendeel.results.compare.features import dimensions, proportions
from vierendeel.results.compare.pairing import unit_of
from vierendeel.results.compare.reliability import INPUT_COV, Scatter
from vierendeel.results.compare.scores import Scores, Stored
from vierendeel.results.compare.statistics import Spread
from vierendeel.results.exports.paper_tables import write_tables
from vierendeel.results.reports.for_paper import calibration_tables
from vierendeel.results.store.writing import PathLike

FOLDS = 5
TWINS = 0.03  # beams whose dimensions all agree this well share a fold
STRAYED = 5.0  # the residual of a case for which trial coefficients give no shear
Bounds = Mapping[str, tuple[float | None, float | None]]


class Sample(NamedTuple):
    """`opening` is the one at or beside the place, if any. `fe` is in N and mm."""

    beam: Beam
    opening: int
    fe: float
    place: Place = Place("", 0.0)


@dataclass(frozen=True)
class Calibration:
    """What `vierendeel.calibrate` returns. The spreads are those of equation over FE.

    `intervals` hold 95 %, and are None for a coefficient in `not_fixed`. `trends` has the rank correlation of the
    remaining error with each proportion of the beams, strongest first. `annex_d` has every figure of EN 1990,
    Annex D, for the fitted equation, and `partial_factor` is as in a comparison.
    """

    name: str
    coefficients: Mapping[str, float]
    intervals: Mapping[str, tuple[float, float] | None]
    not_fixed: Mapping[str, str]
    before: Spread
    after: Spread
    cross_validated: Spread
    folds: int
    trends: Mapping[str, float]
    warnings: Sequence[str]
    annex_d: Mapping[str, float] | None = None
    partial_factor: Mapping[str, Any] | None = None
    criterion: str = "gross"
    against: str | None = None
    where: Sequence[str] = ()
    has_drafts: bool = False

    def to_dict(self) -> dict[str, Any]:
        spreads = {key: getattr(self, key).to_dict() for key in ("before", "after", "cross_validated")}
        intervals = {name: ends and list(ends) for name, ends in self.intervals.items()}
        return vars(self) | spreads | {"intervals": intervals, "warnings": list(self.warnings)}

    def table(self, path: PathLike, overwrite: bool = False) -> Path:
        """Write the coefficients, the statistics and Annex D as .tex or .xlsx."""
        return write_tables(calibration_tables(self.to_dict()), path, overwrite)


def _samples(study: Stored, equation: Equation) -> list[Sample]:
    """The cases in the equation's range that failed in its way."""
    found = []
    for row in (row for row in study.rows if row.fe.finished):
        result = equation.method(row.beam)
        if result.faulty:
            raise AnalysisError(f"{equation.name} failed on '{row.name}': {result.reason}")
        both = study.pair(row, result)
        if both.standing == "scored" and both.fe:
            place = next(place for place in equation.places(row.beam) if place.name == both.place)
            nearest = min(range(len(row.beam.holes)), key=lambda i: abs(row.beam.holes[i].x - place.x), default=0)
            opening = nearest if place.opening is None else place.opening
            found.append(Sample(row.beam, opening, unit_of(result.method)[1] * both.fe, place))
    return found


def folds_of(samples: Sequence[Sample]) -> np.ndarray:
    """The fold of each sample. Near twins go together, or a fold would be tested on what it was fitted to."""
    sizes = np.array([list(dimensions(beam, opening).values())[:-1] for beam, opening, *_ in samples])
    close = KDTree(np.arcsinh(sizes)).query_pairs(TWINS, p=np.inf, output_type="ndarray")
    count, family = connected_components(
        coo_array((np.ones(len(close)), close.T), shape=(len(sizes),) * 2), directed=False
    )
    return np.random.default_rng(0).permutation(count)[family] % FOLDS


class Fit:
    def __init__(self, equation: Equation, bounds: Bounds, unsafe: float | None) -> None:
        self.equation, self.unsafe, self.names = equation, unsafe, list(equation.coefficients)
        problems = [
            (name, f"is not a coefficient{suggestion(name, self.names)}") for name in bounds if name not in self.names
        ]
        ends = np.array([bounds.get(name, (None, None)) for name in self.names], dtype=float).T
        self.low, self.high = (
            np.nan_to_num(ends[0], nan=-np.inf, neginf=-np.inf),
            np.nan_to_num(ends[1], nan=np.inf, posinf=np.inf),
        )
        problems += [
            (name, "its lower bound must lie below its upper")
            for name, ok in zip(self.names, self.low < self.high)
            if not ok
        ]
        if unsafe is not None and not 0 < unsafe < 1:
            problems.append(("unsafe", f"must be a share such as 0.05, not {unsafe:g}"))
        if problems:
            raise InputError(problems)
        self.defaults = np.array(list(equation.coefficients.values()))

    def residuals(self, values: np.ndarray, samples: Sequence[Sample]) -> np.ndarray:
        def one(sample: Sample) -> float:
            try:
                value = self.equation.value(sample.beam, sample.place, **coefficients)
            except FaultyMethod:
                value = None
            return np.log(value / sample.fe) if value and value / sample.fe > 0 else STRAYED

        coefficients = dict(zip(self.names, values.tolist()))
        with np.errstate(all="ignore"):
            return np.array(list(map(one, samples)))

    def _weighted(self, start: np.ndarray, samples: Sequence[Sample], weight: float = 1.0) -> Any:
        """Least squares in which an unsafe residual counts `weight` times. A faint pull holds what is not fixed."""

        def weighted(values: np.ndarray) -> np.ndarray:
            found = self.residuals(values, samples)
            pull = 1e-5 * (values - self.defaults) / np.maximum(np.abs(self.defaults), 1)
            return np.concatenate((np.where(found > 0, weight, 1) * found, pull))

        scale = np.where(self.defaults, np.abs(self.defaults), 1)
        return least_squares(weighted, np.clip(start, self.low, self.high), bounds=(self.low, self.high), x_scale=scale)

    def solve(self, samples: Sequence[Sample], start: np.ndarray) -> tuple[np.ndarray, Any]:
        """The coefficients, and the plain fit. For a target share of unsafe cases, their weight is bisected."""
        plain = self._weighted(start, samples)
        best, low, high = plain.x, -3.0, 7.0
        for attempt in range(11 if self.unsafe else 0):
            power = (low + high) / 2 if attempt else high
            trial = self._weighted(best, samples, np.exp(power)).x
            met = np.mean(self.residuals(trial, samples) > 0) <= (self.unsafe or 0)
            best, low, high = (trial, low, power) if met or not attempt else (best, power, high)
        return best, plain

    def uncertainty(self, plain: Any) -> tuple[np.ndarray, dict[str, str]]:
        """Half the width of each interval, and why a coefficient has none."""
        count = len(plain.fun) - len(self.names)
        jacobian = plain.jac[:count]
        norms = np.linalg.norm(jacobian, axis=0)
        idle = norms * np.maximum(np.abs(plain.x), 1) < 1e-6
        _, singular, directions = np.linalg.svd(jacobian / np.where(idle, np.inf, norms), full_matrices=False)
        kept = singular > 1e-4
        tied = (np.abs(directions[~kept]).max(axis=0, initial=0) > 0.05) & ~idle
        variance = plain.fun[:count] @ plain.fun[:count] / (count - kept.sum())
        error = np.sqrt(variance * ((directions[kept] / singular[kept, None]) ** 2).sum(axis=0)) / np.where(
            idle, 1, norms
        )
        together = f"it trades off against the others of {', '.join(np.array(self.names)[tied])}"
        causes = {"it changes no case": idle, together: tied, "it lies on its bound": plain.active_mask != 0}
        found = {
            name: cause
            for cause, marks in reversed(causes.items())
            for name, marked in zip(self.names, marks)
            if marked
        }
        return stats.t.ppf(0.975, count - kept.sum()) * error, found


def _trends(samples: Sequence[Sample], residuals: np.ndarray) -> dict[str, float]:
    if not all(sample.beam.holes for sample in samples):
        return {}
    every = [proportions(beam, opening) for beam, opening, *_ in samples]
    columns = {key: np.round([each[key] for each in every], 6) for key in every[0]}
    found = {
        key: float(stats.spearmanr(v, residuals)[0])
        for key, v in columns.items()
        if np.ptp(v) and np.ptp(residuals) > 1e-6
    }
    return dict(sorted(found.items(), key=lambda item: -abs(item[1])))


def _factors(study: Stored, fitted: Method, scatter: Scatter) -> tuple[Any, Any]:
    """Annex D by itself, and the factors that add FE's own error."""
    scores = Scores.of(study, [fitted], scatter)
    pairs = [found for _, found in scores.study.pairs(fitted.id)]
    factor = scores.methods[fitted.id].partial_factor
    input_cov = factor["input_cov"] if factor else scatter.input_cov
    return annex_d(
        [abs(found.value or 0.0) for found in pairs], [abs(found.fe or 0.0) for found in pairs], input_cov
    ), factor


def calibrate(
    study: Stored, equation: Equation, bounds: Bounds, unsafe: float | None, input_cov: float = INPUT_COV
) -> Calibration:
    scatter = Scatter(input_cov)
    if not equation.coefficients:
        cause = "has no coefficients: give it keyword-only arguments with defaults, as in (beam, opening, *, a=1.0)"
        raise InputError([("method", f"{equation.name} {cause}")])
    fit, samples = Fit(equation, bounds, unsafe), _samples(study, equation)
    left_out = study.with_method(equation.method).slope_warnings([equation.method])
    if len(samples) < len(fit.names) + 2:
        too_few = (
            f"only {len(samples)} cases of {study.name} can be scored at the {study.criterion} criterion: too few for"
            f" {len(fit.names)} coefficients. `compare` says why."
        )
        hint = "An equation is for Vierendeel failure, unless its .mechanism says otherwise"
        if equation.column:
            hint = f"A case counts where the equation gives a number, of the same sign as {equation.column}"
        raise InputError(" ".join([too_few, *left_out, hint]))
    (values, plain), fold = fit.solve(samples, fit.defaults), folds_of(samples)
    widths, not_fixed = fit.uncertainty(plain)
    left, tested = fit.residuals(values, samples), []
    for number in np.unique(fold) if np.ptp(fold) else ():
        inside, outside = (
            [each for each, own in zip(samples, fold) if (own == number) == side] for side in (True, False)
        )
        tested += fit.residuals(fit.solve(outside, plain.x)[0], inside).tolist()
    before, after, crossed = (
        Spread.of(np.exp(each).tolist()) for each in (fit.residuals(fit.defaults, samples), left, tested)
    )
    warnings = [f"The data cannot fix {name}: {cause}." for name, cause in not_fixed.items()]
    if not tested:
        warnings.append("The beams are all nearly alike, so nothing is cross-validated.")
    if unsafe and (after.unsafe_share or 0) > unsafe:
        warnings.append("The target share of unsafe cases was not reached.")
    if (left == STRAYED).any():
        warnings.append("The fitted equation gives no value for some cases; bound its coefficients.")
    coefficients = dict(zip(fit.names, values.tolist()))
    intervals = {
        n: None if n in not_fixed else (v - w, v + w) for (n, v), w in zip(coefficients.items(), widths.tolist())
    }
    spreads = before, after, crossed
    fitted = equation.name, coefficients, intervals, not_fixed, *spreads, len(set(fold)), _trends(samples, left)
    standard, factor = _factors(study, equation.with_coefficients(**coefficients), scatter)
    return Calibration(
        *fitted,
        study.draft_warnings + warnings + left_out,
        standard,
        factor,
        study.criterion,
        equation.column or None,
        list(study.where),
        study.has_drafts,
    )
