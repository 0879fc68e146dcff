"""A user's own equation as a method."""

import importlib.util
import inspect
import sys
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial
from numbers import Real
from pathlib import Path
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.text import user_path
from vierendeel.methods import targets
from vierendeel.methods.method import Check, FaultyMethod, Method, NotApplicable
from vierendeel.methods.registry import find_method
from vierendeel.methods.sheet import Sheet
from vierendeel.methods.situations import EVERY
from vierendeel.methods.targets import Place

MethodLike = str | Callable[..., float | None]
Function = str | Callable[..., Any]  # itself, or FILE.py:NAME
Functions = Function | Iterable[Function] | Mapping[str, Function]
OPENING = ("opening", "hole", "post")
PREDICTS = ("criterion", "ultimate", "collapse")


def load_function(spec: str, key: str = "method") -> Callable[..., Any]:
    """Load FILE.py:NAME, which was given for `key`. This is the only place where a user's file is run."""
    file, _, name = spec.rpartition(":")
    if spec.lower().endswith(".py") and key == "method":
        file, name = spec, "resistance"
    elif spec.lower().endswith(".py") or not file:
        raise InputError([(key, f"'{spec}' must be FILE.py:NAME, with the name of a function in that file")])
    path = user_path(file)
    found = importlib.util.spec_from_file_location(f"vierendeel_user_{path.stem}", path)
    if not path.is_file() or not found or not found.loader:
        raise InputError([(key, f"there is no Python file '{file}'")])
    module = sys.modules[found.name] = importlib.util.module_from_spec(found)
    sys.path.append(str(path.resolve().parent))
    try:
        found.loader.exec_module(module)
    except (Exception, SystemExit) as error:
        raise InputError([(key, f"{file} does not load: {type(error).__name__}: {error}")]) from None
    if not callable(function := getattr(module, name, None)):
        raise InputError([(key, f"{file} has no function '{name}'{suggestion(name, vars(module))}")])
    return function


def named_functions(given: Functions, key: str) -> dict[str, Callable[..., Any]]:
    """Return a user's functions by name: that which a mapping gives them, or else their own."""
    if isinstance(given, Mapping):
        pairs: list[tuple[str, Any]] = [(str(name), each) for name, each in given.items()]
    else:
        listed = [given] if isinstance(given, str) or callable(given) else given
        pairs = [(e.rpartition(":")[2] if isinstance(e, str) else getattr(e, "__name__", ""), e) for e in listed]
    found = {}
    for name, each in pairs:
        function = load_function(each, key) if isinstance(each, str) else each
        if not callable(function):
            raise InputError([(key, f"{each!r} is neither a function nor FILE.py:NAME")])
        if name.strip() in ("", "<lambda>"):
            raise InputError([(key, 'a function has no name; give it one, as in {"share": lambda ...}')])
        if name in found:
            raise InputError([(key, f"two functions are named '{name}'")])
        found[name] = function
    return found


def is_built_in(source: MethodLike) -> bool:
    return isinstance(source, str) and ":" not in source and not source.lower().endswith(".py")


class Equation:
    """A function of (beam) or (beam, opening) that returns a shear in N, or None outside its range.

    It is set against the shear at l_o/60, or against that at collapse if it has the attribute `predicts = "ultimate"`.
    With `predicts = "collapse"` it is for the whole member: it takes the beam, and returns the load factor at collapse.
    With a `mechanism`, it returns that mechanism's force of `targets.FORCES`, and for a post it takes (beam, post).
    With a `column`, it is set against that column of a study instead, and returns a number in the unit of that.
    Its keyword-only arguments with numeric defaults are its `coefficients`.
    """

    def __init__(self, source: MethodLike, column: str = "") -> None:
        self.column = column
        self.function = load_function(source) if isinstance(source, str) else source
        self.name = (
            Path(source.replace("\\", "/")).name if isinstance(source, str) else getattr(source, "__name__", "function")
        )
        self.mechanisms = targets.mechanisms_of(getattr(self.function, "mechanism", ()), self.name)
        self._of_openings = set(self.mechanisms) <= {"vierendeel"}
        self.predicts: Any = getattr(self.function, "predicts", "criterion" if self._of_openings else "ultimate")
        self.force = targets.FORCES[self.mechanisms[0]] if self.mechanisms and self.predicts != "collapse" else "shear"
        self._refuse_attributes()
        if column:
            self.predicts = "column"
        every = list(inspect.signature(self.function).parameters.values())
        second = next((p for p in every[1:2] if p.kind not in (p.KEYWORD_ONLY, p.VAR_KEYWORD)), None)
        self._by_name = next((p.name for p in every if p.kind == p.KEYWORD_ONLY and p.name in OPENING), None)
        optional = second and second.default is None and (len(every) == 2 or second.name in OPENING)
        self._count = 2 if second and (second.default is second.empty or second.name in OPENING or optional) else 1
        numeric = (p for p in every if p.kind == p.KEYWORD_ONLY and isinstance(p.default, Real))
        self.coefficients = {p.name: float(p.default) for p in numeric if not isinstance(p.default, bool)}

    def _refuse_attributes(self) -> None:
        kinds = {(targets.FORCES[each], each in targets.OF_POSTS) for each in self.mechanisms}
        if self.predicts not in PREDICTS:
            cause = f'predicts must be "criterion", "ultimate" or "collapse", not {self.predicts!r}'
        elif self.predicts == "criterion" and not self._of_openings:
            cause = 'predicts is "criterion", which is l_o/60 at an opening; leave it out for this mechanism'
        elif len(kinds) > 1 and self.predicts != "collapse":
            cause = 'mechanism lists some that differ in place or in force; that needs predicts = "collapse"'
        else:
            return
        raise InputError([("method", f"{self.name}.{cause}")])

    def places(self, beam: Beam) -> list[Place]:
        whole = [Place("whole member", beam.span / 2)]
        if self.predicts == "collapse" or (self.column and self._count == 1 and not self._by_name):
            return whole
        if set(self.mechanisms) & set(targets.OF_POSTS):
            return targets.posts(beam)
        return targets.openings(beam) if self._of_openings or self._count == 2 or self._by_name else whole

    def value(self, beam: Beam, place: Place, **coefficients: float) -> float | None:
        """In N and mm. With `predicts = "collapse"`, the total load."""
        whole, by_name = self.predicts == "collapse", {self._by_name: place.argument} if self._by_name else {}
        try:
            value: Any = self.function(*(beam, place.argument)[: self._count], **by_name, **coefficients)
        except SystemExit:
            raise FaultyMethod("it called exit") from None
        except Exception as error:
            raise FaultyMethod(f"it raised {type(error).__name__}: {error}") from None
        value = value.item() if getattr(value, "size", None) == 1 else value
        if self.column and value is not None:
            if not isinstance(value, Real) or not abs(value) < 1e300:  # type: ignore[operator]
                raise FaultyMethod(f"it returned {repr(value)[:60]}, not a number")
            return float(value) or None
        if value is None or (isinstance(value, Real) and value == 0):  # as where an opening has no shear
            return None
        if isinstance(value, Real) and abs(value) > 1e300:  # type: ignore[operator]
            raise FaultyMethod("it returned a number that overflows, not a shear in N")
        if not isinstance(value, Real) or not float(value) > 0:
            wanted = "load factor" if whole else f"{self.force} in {'N·mm' if 'moment' in self.force else 'N'}"
            raise FaultyMethod(f"it returned {repr(value)[:60]}, not a positive {wanted}")
        return float(value) * (statics.total_load(beam) if whole else 1)

    def checks(self, beam: Beam, coefficients: Mapping[str, float]) -> list[Check]:
        found, places, loads = [], self.places(beam), statics.total(beam)
        for place in places:
            if value := self.value(beam, place, **coefficients):
                whole = self.predicts == "collapse"
                acting = statics.total_load(beam) if whole else targets.force_at(beam, loads, self.force, place.x)
                found.append(Check(value, "user", place.name, place.x, acting / value, Sheet(), opening=place.opening))
        if not found:
            missing = "web post" if beam.holes else "web opening"
            raise NotApplicable("it returned None" if places else f"the beam has no {missing}")
        return found

    def with_coefficients(self, **coefficients: float) -> Method:
        about = self.name, self.name, "the user's function", "as the function decides", self.predicts
        checks = partial(self.checks, coefficients=coefficients)
        return Method(*about, checks, covers=EVERY, mechanisms=self.mechanisms, force=self.force, column=self.column)

    @property
    def method(self) -> Method:
        return self.with_coefficients()


def as_method(source: MethodLike, column: str = "") -> Method:
    """A built-in method or rule set by its ID, or a user's `Equation`. Either may be set against a study's `column`."""
    if not is_built_in(source):
        return Equation(source, column).method
    method = find_method(str(source))
    if not column:
        return method
    size = 1e3 if method.gives_resistance else 1.0  # a study's columns have forces in kN

    def checks(beam: Beam) -> list[Check]:
        return [replace(check, value=check.value / size) for check in method.checks(beam)]

    return replace(method, predicts="column", column=column, checks=checks)
