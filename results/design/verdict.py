"""Pass or fail: one answer from the figures of a code, of FE and of the beam in service.

A verdict is a pure function of the JSON document of one loading. It fails if any utilisation is above one. Otherwise
it passes, unless there is a doubt: then the beam is not verified, and `passed` is None.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.schema.combinations import cases_without_strength_check
from vierendeel.fe.records.notices import ERROR
from vierendeel.fe.records.summary import Summary
from vierendeel.methods.codes.assessment import CONSTRUCTION
from vierendeel.results.design.by_analysis import IS_DRAFT, total_load_utilisation

Document = Mapping[str, Any]
ROUND_OFF = 1e-6  # by which a utilisation may exceed one
LARGEST_STEP = 1.6  # in a code's resistance. Further from a utilisation of one, no step could change the verdict
WELDS = "the welds of the stiffeners"
LONG_TERM = "creep and shrinkage, which add to the deflection"
NO_STRENGTH = "the strength, since only service combinations were checked"
NO_CONSTRUCTION_LOAD = "a construction load on the unpropped steel, since the file has none"
NO_LONGITUDINAL_SHEAR = "the longitudinal shear in the slab, with a code's partial factors"
NO_LIMITS = "serviceability, since the file has no [limits]"


@dataclass(frozen=True)
class Verdict:
    """`by` is a code's name or "fe", and `basis` the factors that it used. `governs` is a check or a failure mode.

    `strength_by` and `strength_basis` are those of the check on strength, even if a limit in service governs.
    `doubts`, and the `limits_passed` of the code's range, say why the beam is not verified. `not_checked` is what
    was left out and could govern. `steps` are the clauses by which a beam with less steel could have more resistance.
    """

    passed: bool | None = None
    utilisation: float | None = None
    governs: str | None = None
    place: str | None = None
    x_mm: float | None = None
    combination: str | None = None
    by: str | None = None
    basis: str | None = None
    doubts: tuple[str, ...] = ()
    limits_passed: tuple[str, ...] = ()
    not_checked: tuple[str, ...] = ()
    steps: tuple[str, ...] = ()
    strength_by: str | None = None
    strength_basis: str | None = None

    def to_dict(self) -> dict[str, Any]:
        return {key: list(value) if isinstance(value, tuple) else value for key, value in asdict(self).items()}

    @classmethod
    def from_dict(cls, stored: Document) -> "Verdict":
        values: dict[str, Any] = {key: tuple(v) if isinstance(v, list) else v for key, v in stored.items()}
        return cls(**values)


def combined(parts: Sequence[Verdict]) -> Verdict:
    """Return the part with the greatest utilisation, with the doubts of them all."""
    worst = max(parts, key=lambda part: -1.0 if part.utilisation is None else round(part.utilisation, 9))
    doubts, limits_passed, not_checked = (
        tuple(dict.fromkeys(line for part in parts for line in getattr(part, key)))
        for key in ("doubts", "limits_passed", "not_checked")
    )
    passed = None if doubts or limits_passed or worst.utilisation is None else True
    if worst.utilisation is not None and worst.utilisation > 1 + ROUND_OFF:
        passed = False
    if of_strength := next((part for part in (worst, *parts) if part.strength_by), None):
        worst = replace(worst, strength_by=of_strength.strength_by, strength_basis=of_strength.strength_basis)
    return replace(worst, passed=passed, doubts=doubts, limits_passed=limits_passed, not_checked=not_checked)


def _by_code(name: str, entry: Document) -> Iterator[Verdict]:
    """Yield the worst check of a code, and each of its requirements that is not met."""
    limits_passed, left_out = tuple(entry["limits_passed"]), tuple(entry["could_govern"])
    found = Verdict(by=name, basis=entry["basis"], limits_passed=limits_passed, not_checked=left_out)
    if not entry["checks"]:
        yield found
        return
    check = max(entry["checks"], key=lambda check: (round(check["utilisation"], 7), check["name"] == CONSTRUCTION))
    figures = {key: check[key] for key in ("utilisation", "place", "x_mm")}
    steps = tuple(entry["steps"]) if 1 / LARGEST_STEP < check["utilisation"] < LARGEST_STEP else ()
    yield replace(found, governs=check["name"], steps=steps, **figures)
    yield from _unmet_requirements(name, entry)


def _unmet_requirements(name: str, entry: Document) -> Iterator[Verdict]:
    for each in entry["requirements"]:
        if each["utilisation"] > 1 + ROUND_OFF:
            yield Verdict(None, each["utilisation"], each["name"], x_mm=each["x_mm"], by=name, basis=entry["basis"])


def _beside_analysis(beam: Beam, name: str, entry: Document) -> Iterator[Verdict]:
    """Yield the code's requirements that FE cannot replace. It follows the slip, but its slab cannot split."""
    yield from (each for each in _unmet_requirements(name, entry) if each.governs != "shear-connection")
    if beam.slab and (entry["basis"] == "nominal" or not entry["requirements"]):
        yield Verdict(not_checked=(NO_LONGITUDINAL_SHEAR,))


def _place_of_failure(beam: Beam, stage: str | None, x: float | None) -> str | None:
    near = [i for i, hole in enumerate(beam.holes) if x is not None and hole.left <= x <= hole.right]
    words = ["bare steel"] if stage == "steel" and beam.slab else []
    return ", ".join([*words, *(f"opening {i}" for i in near[:1])]) or None


def _by_analysis(beam: Beam, design: Document) -> Verdict:
    left_out = ["the bolts, welds and plates of the connections"] if beam.connections else []
    return Verdict(
        utilisation=design["utilisation"],
        governs=design["mechanism"],
        place=_place_of_failure(beam, design["stage"], design["x_mm"]),
        x_mm=design["x_mm"],
        by="fe",
        basis=design["format"],
        doubts=tuple(design["doubts"]),
        not_checked=tuple(left_out),
    )


def _errors_of(fe: Summary) -> tuple[str, ...]:
    messages = (notice.message.rstrip(".") for notice in fe.notices if notice.level == ERROR)
    return tuple(message[0].lower() + message[1:] for message in messages)


def _by_nominal_fe(beam: Beam, fe: Summary) -> Verdict:
    """A nominal analysis can pass no beam. It fails one that collapses under its loads, whatever a code says."""
    collapsed = bool(fe.ultimate or fe.early_stage) and beam.analysis.until != "deflection" and not fe.met_own_criterion
    if fe.finished and collapsed and beam.analysis.find == "load" and fe.post is None and (fe.load_factor or 0) < 1:
        place = _place_of_failure(beam, fe.stage, fe.mechanism_x_mm)
        utilisation = total_load_utilisation(beam, fe)
        return Verdict(None, utilisation, fe.mechanism, place, fe.mechanism_x_mm, None, "fe", "nominal", _errors_of(fe))
    return Verdict(doubts=_errors_of(fe))


def _of_strength(beam: Beam, document: Document, code: str) -> Iterator[Verdict]:
    entry = document["codes"][code]
    if document.get("design"):
        yield _by_analysis(beam, document["design"])
        yield from _beside_analysis(beam, code, entry)
        return
    by_code = list(_by_code(code, entry))
    yield from by_code
    if "fe" in document:
        by_fe = _by_nominal_fe(beam, Summary.from_dict(document["fe"]))
        code_fails = any((part.utilisation or 0.0) > 1 for part in by_code)
        yield Verdict(doubts=by_fe.doubts) if code_fails else by_fe


def _of_limits(beam: Beam, document: Document, code: str) -> Iterator[Verdict]:
    service = document["service"]
    if not service:
        if beam.limits.to_dict():
            yield Verdict(doubts=("the limits in service could not be checked for this beam",))
        return
    if service["limits"] and service["by"] == "fe":
        fe = Summary.from_dict(document["fe"])
        yield Verdict(doubts=(*_errors_of(fe), IS_DRAFT) if fe.is_draft else _errors_of(fe))
    elif service["limits"]:
        yield Verdict(limits_passed=tuple(document["codes"][code]["limits_passed"]))
    for check in service["limits"]:
        found = Verdict(by=service["by"], basis="service", governs=check["name"], x_mm=check["x_mm"])
        if check["utilisation"] is None:
            yield Verdict(doubts=(f"the {check['name']} in service could not be found",))
            continue
        is_long_term = beam.slab and check["name"] == "deflection"
        place = f"opening {service['opening']}" if check["name"] == "opening-deflection" else None
        left_out = (LONG_TERM,) if is_long_term else ()
        yield replace(found, utilisation=check["utilisation"], place=place, not_checked=left_out)


def _of_construction(file: Beam) -> Verdict:
    """A beam that is altered has been built already."""
    is_to_be_cast_unpropped = file.slab and not file.slab.propped and not file.is_altered
    is_left_out = is_to_be_cast_unpropped and all(load.stage != "construction" for load in file.loads)
    return Verdict(not_checked=(NO_CONSTRUCTION_LOAD,) if is_left_out else ())


def _of_unchecked_cases(file: Beam) -> Iterator[Verdict]:
    """A permanent load is always there, so the beam is not verified without it."""
    for case in cases_without_strength_check(file.combinations, file.loads):
        if any(load.case == case and (load.held or load.stage == "steel") for load in file.loads):
            yield Verdict(doubts=(f"the permanent case '{case}' is in no ultimate combination",))
        else:
            yield Verdict(not_checked=(f"the strength under the case '{case}', which is in no ultimate combination",))


def of_loading(beam: Beam, document: Document, code: str, kind: str | None) -> Verdict:
    """Judge one loading. `kind` is that of its combination. Without one, both strength and limits are checked."""
    of_strength = () if kind == "service" else _of_strength(beam, document, code)
    parts = [replace(part, strength_by=part.by, strength_basis=part.basis) for part in of_strength]
    if kind != "service" and any(hole.reinforcement or hole.ring for hole in beam.holes):
        parts.append(Verdict(not_checked=(WELDS,)))
    if kind != "ultimate":
        parts += _of_limits(beam, document, code)
    if kind != "service" and not beam.limits.to_dict():
        parts.append(Verdict(not_checked=(NO_LIMITS,)))
    if kind is None:
        parts.append(_of_construction(beam))
    return combined(parts or [Verdict(by=code)])


def of_combinations(file: Beam, verdicts: Mapping[str, Verdict]) -> Verdict:
    """Judge a file by all its combinations that were checked."""
    kinds = {each.name: each.kind for each in file.combinations}
    parts = [replace(verdict, combination=name) for name, verdict in verdicts.items()]
    if all(kinds[name] == "service" for name in verdicts):
        no_limits = all(part.utilisation is None and not part.doubts for part in parts)
        doubts = ("a service combination is checked against [limits], and the file has none",) if no_limits else ()
        parts.append(Verdict(not_checked=(NO_STRENGTH,), doubts=doubts))
        if "ultimate" not in kinds.values():
            parts.append(Verdict(doubts=("the file has no ultimate combination",)))
        return combined(parts)
    parts += [_of_construction(file), *_of_unchecked_cases(file)]
    if "service" in kinds.values() and all(kinds[name] == "ultimate" for name in verdicts):
        parts.append(Verdict(not_checked=("serviceability, since only an ultimate combination was checked",)))
    return combined(parts)
