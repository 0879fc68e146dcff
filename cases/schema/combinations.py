"""The `[[combinations]]` of a beam file. Each is an ordinary beam, whose loads are those of its cases, factored."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, Any

from pydantic import BeforeValidator

from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.schema import Problems, Record, choice, in_range, key_spelling
from vierendeel.cases.schema.loads import SELF_WEIGHT, Load

MOST_FACTOR = 10.0


def _factors(table: object) -> dict[str, float]:
    if not isinstance(table, Mapping):
        raise ValueError("must be a table of cases and their factors, as in { self-weight = 1.35, imposed = 1.5 }")
    factors, problems = dict[str, float](), []
    for case, value in table.items():
        try:
            least = 0.0 if same_name(case, SELF_WEIGHT) else -MOST_FACTOR
            if any(same_name(case, other) for other in factors):
                raise ValueError("is given twice, in different spellings")
            factors[str(case)] = in_range(value, "ratio", least, MOST_FACTOR)
        except ValueError as error:
            problems.append((str(case), str(error)))
    if problems:
        raise InputError(problems)
    return factors


def same_name(first: object, second: object) -> bool:
    return key_spelling(first) == key_spelling(second)


class Combination(Record):
    """`factors` has one for each case that acts. Self-weight acts even if it is not listed, with a factor of one.

    The strength is checked under those of the `kind` "ultimate", and the `[limits]` under those of the kind "service".
    One for `vibration` gives the mass of the beam. The frequency is then checked under it alone, and no other limit is.
    """

    name: str
    kind: Annotated[str, choice("ultimate", "service")] = "ultimate"
    factors: Annotated[dict[str, float], BeforeValidator(_factors)]
    vibration: bool = False

    def __hash__(self) -> int:
        return hash((self.name, self.kind, self.vibration, *self.factors.items()))

    def _problems(self) -> Problems:
        if self.vibration and self.kind != "service":
            return [("vibration", 'goes with kind = "service"')]
        return [] if self.name.strip() else [("name", "must not be empty")]

    def factor_on(self, case: str | None) -> float:
        unlisted = 1.0 if same_name(case, SELF_WEIGHT) else 0.0
        return next((factor for listed, factor in self.factors.items() if same_name(listed, case)), unlisted)

    def applied_to(self, data: dict[str, Any], loads: Sequence[Load]) -> dict[str, Any]:
        """The data of the ordinary beam, from that of the file."""
        factored = [load.times(factor).to_dict() for load in loads if (factor := self.factor_on(load.case))]
        analysis = data.get("analysis", {}) | {"self_weight_factor": self.factor_on(SELF_WEIGHT)}
        return data | {"loads": factored, "analysis": analysis, "combinations": None}


def limits_under(combination: Combination, every: Sequence[Combination], limits: Mapping[str, Any]) -> dict[str, Any]:
    """Return those of the file's limits that are checked under one of its combinations."""
    if combination.kind != "service" or not any(each.vibration for each in every):
        return dict(limits)
    return {name: limit for name, limit in limits.items() if (name == "frequency") == combination.vibration}


def named(combinations: Sequence[Combination], name: str) -> Combination:
    if found := next((each for each in combinations if same_name(each.name, name)), None):
        return found
    names = [each.name for each in combinations]
    if not names:
        raise InputError([("combination", f"the beam has no [[combinations]], so none is called '{name}'")])
    hint = suggestion(name, names) or f"; there are {', '.join(names)}"
    raise InputError([("combination", f"none is called '{name}'{hint}")])


def naming_problems(combinations: Sequence[Combination], loads: Sequence[Load]) -> Iterator[tuple[str, str]]:
    """Every load needs a case, and every case that is listed a load."""
    cases = list(dict.fromkeys([SELF_WEIGHT, *(load.case for load in loads if load.case)]))
    for i, load in enumerate(loads):
        if not load.case:
            yield f"loads.{i}.case", "is required in a file with combinations: without it, none would carry this load"
    for i, combination in enumerate(combinations):
        if any(same_name(combination.name, other.name) for other in combinations[:i]):
            yield f"combinations.{i}.name", f"'{combination.name}' is given twice"
        for case in combination.factors:
            if not any(same_name(case, known) for known in cases):
                hint = suggestion(case, cases) or f"; the cases are {', '.join(cases)}"
                yield (
                    f"combinations.{i}.factors.{case}",
                    f"'{combination.name}' lists a case '{case}' that no load has{hint}",
                )


def unused_cases(combinations: Sequence[Combination], loads: Sequence[Load]) -> list[str]:
    cases = dict.fromkeys(load.case for load in loads if load.case and combinations)
    return [case for case in cases if not any(each.factor_on(case) for each in combinations)]


def cases_without_strength_check(combinations: Sequence[Combination], loads: Sequence[Load]) -> list[str]:
    """List the cases that are in no ultimate combination, if there is any such combination."""
    return unused_cases([each for each in combinations if each.kind == "ultimate"], loads)
