"""The immutable description of a beam, read by the methods and the FE model alike."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from pydantic import field_serializer

from vierendeel.cases.geometry.mirror import mirror_image
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.paths import set_path, split_path
from vierendeel.cases.reading.schema import (
    Problems,
    grade_notes,
    has_unit,
    key_spelling,
    with_unit,
)
from vierendeel.cases.schema.combinations import limits_under, named, naming_problems
from vierendeel.cases.schema.conditions import Temperature
from vierendeel.cases.schema.layout import Layout
from vierendeel.cases.schema.loads import as_line_load
from vierendeel.cases.schema.steelwork import SPACING, SPAN
from vierendeel.cases.validation.cautions import cautions_of
from vierendeel.cases.validation.checks import SHORT, is_short, layout_problems
from vierendeel.cases.validation.design_checks import design_problems


def _spread_pressures(data: dict[str, Any]) -> list[int]:
    """Turn each pressure among the loads into a line load over the spacing, and return their places in the list."""
    keys = {key_spelling(key): key for key in data}
    loads = data.get(keys.get("loads", ""))
    try:
        spacing = SPACING.read(data.get(keys.get("spacing", "")))
    except ValueError:  # it is reported with the other problems
        return []
    if not isinstance(loads, list | tuple):
        return []
    line_loads = [as_line_load(load, spacing) for load in loads]
    data[keys["loads"]] = [line_load or load for line_load, load in zip(line_loads, loads)]
    return [i for i, line_load in enumerate(line_loads) if line_load]


class Beam(Layout):
    """A steel or composite beam with its loads and settings. Plain numbers are N, mm and MPa.

    The file's key `ends` is the attribute `fixity`.
    """

    def __init__(self, /, **data: Any) -> None:
        if notes := grade_notes(data, in_ksi=key_spelling(data.get("units")) == "us"):
            key = next((key for key in data if key_spelling(key) == "inferred"), "inferred")
            if isinstance(given := data.get(key) or [], list | tuple):
                fields = tuple(note.partition(" ")[0] for note in notes)
                data[key] = [*(line for line in given if not str(line).startswith(fields)), *notes]
        pressures = _spread_pressures(data)
        super().__init__(**data)
        for i in pressures:
            self.loads[i].mark_as_pressure(self.spacing or 0.0)
        if is_short(self) and not has_unit(next(data[key] for key in data if key_spelling(key) == "span")):
            cause = f"{self.span:g} mm is less than {SHORT:g} times the depth of {self.mean_depth:g} mm"
            raise InputError([("span", f'{cause}. If it is meant, give it with its unit: "{self.span:g} mm"')])

    @field_serializer("span", when_used="json")
    def _written_span(self, span: float) -> float | str:
        return with_unit(span, "length") if is_short(self) else SPAN.written(span)

    def _problems(self) -> Problems:
        problems = layout_problems(self) or design_problems(self)
        if self.combinations:
            problems += naming_problems(self.combinations, self.loads)
        for i, combination in enumerate(() if problems else self.combinations):
            try:
                self.under(combination.name)
            except InputError as error:
                problems += [(f"combinations.{i}", f"in '{combination.name}', {cause}") for _, cause in error.problems]
        return problems

    def under(self, name: str) -> "Beam":
        """The ordinary beam of one of its combinations."""
        combination = named(self.combinations, name)
        data = combination.applied_to(self.to_dict(), self.loads)
        return Beam(**data | {"limits": limits_under(combination, self.combinations, self.limits.to_dict())})

    def replace(self, changes: Mapping[str, Any]) -> "Beam":
        """A checked copy with dotted keys changed, as in `{"openings.0.height": 300}`. None removes a key."""
        data = self.to_dict()
        for path, value in changes.items():
            if split_path(Beam, path) == ["analysis", "strain_limit"]:  # in a file it would change the other limit too
                analysis = data.setdefault("analysis", {})
                analysis.setdefault("flange_stretch_limit", self.analysis.flange_stretch_limit)
            set_path(Beam, data, path, value)
        return Beam(**data)

    def to_collapse(self) -> "Beam":
        """The beam with an analysis that goes on past l_o/60, unless its file says where to stop."""
        return self if self.analysis.stated_stop else self.replace({"analysis.until": "peak"})

    @property
    def bare(self) -> "Beam":
        """The steel without its slab."""
        return self._without_slab if self.slab else self

    @cached_property
    def _without_slab(self) -> "Beam":
        return self.model_copy(update={"slab": None, "studs": None})

    def as_it_stands(self, is_cut: bool, is_welded: bool) -> "Beam":
        """The beam part of the way through its alteration: before its late openings are cut, or its plates welded."""
        if is_welded or not self.is_altered:
            return self
        openings = [each.before_welding() for each in self.openings if is_cut or not each.is_late]
        return self.model_copy(update={"openings": tuple(openings)})

    def heated(self, hottest: float, like: Temperature | None) -> "Beam":
        """With its hottest plate at this temperature, and the others in proportion to those of `like`, or as hot."""
        return self.model_copy(update={"temperature": like.scaled_to(hottest) if like else Temperature(steel=hottest)})

    @property
    def cautions(self) -> list[str]:
        """Input that is accepted, but is probably not what was meant."""
        return list(cautions_of(self))

    def mirrored(self) -> "Beam":
        """The same beam seen from the other side."""
        return Beam(**mirror_image(self))
