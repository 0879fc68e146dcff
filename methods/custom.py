"""A user's own equation as a method."""

import importlib.util
import inspect
import math
import sys
from collections.abc import Callable
from numbers import Real
from pathlib import Path
from typing import Any

from vierendeel.cases import statics
from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.methods.method import Check, Method, NotApplicable
from vierendeel.methods.registry import find_method
from vierendeel.methods.working import Working

MethodLike = str | Callable[..., float | None]


def _load(spec: str) -> Callable[..., Any]:
    """This runs the named file, and is the only place where a user's file is run."""
    file, _, name = spec.rpartition(":") if not spec.lower().endswith(".py") else (spec, "", "resistance")
    path = Path(file)
    found = importlib.util.spec_from_file_location(f"vierendeel_user_{path.stem}", path)
    if not path.is_file() or not found or not found.loader:
        raise InputError([("method", f"there is no Python file '{file}'")])
    module = sys.modules[found.name] = importlib.util.module_from_spec(found)
    sys.path.append(str(path.resolve().parent))
    try:
        found.loader.exec_module(module)
    except Exception as error:
        raise InputError([("method", f"{file} does not load: {type(error).__name__}: {error}")]) from None
    if not callable(function := getattr(module, name, None)):
        raise InputError([("method", f"{file} has no function '{name}'{suggestion(name, vars(module))}")])
    return function


def as_method(source: MethodLike) -> Method:
    """A built-in method by its ID, or a function of (beam) or (beam, opening) that returns a shear in N.

    The function returns None outside its range. It is set against the shear at l_o/60, or against the ultimate shear
    if it has the attribute `predicts = "ultimate"`.
    """
    if isinstance(source, str) and ":" not in source and not source.lower().endswith(".py"):
        return find_method(source)
    function = _load(source) if isinstance(source, str) else source
    name = Path(source.replace("\\", "/")).name if isinstance(source, str) else getattr(source, "__name__", "function")
    required = [p for p in inspect.signature(function).parameters.values() if p.default is p.empty]
    predicts: Any = getattr(function, "predicts", "criterion")
    if predicts not in ("criterion", "ultimate"):
        raise InputError([("method", f'{name}.predicts must be "criterion" or "ultimate", not {predicts!r}')])

    def checks(beam: Beam) -> list[Check]:
        found = []
        for i in beam.watched:
            hole = beam.holes[i]
            try:
                value = function(*(beam, hole)[: max(len(required), 1)])
            except Exception as error:
                raise NotApplicable(f"it raised {type(error).__name__}: {error}") from None
            if value is None:
                continue
            if not isinstance(value, Real) or not 0 < float(value) < math.inf:
                raise NotApplicable(f"it returned {value!r}, not a positive shear in N")
            shear = statics.shear_at(beam, hole.x, 1.0)
            found.append(
                Check(float(value), "user", f"opening {i}", hole.x, shear / float(value), Working(), opening=i)
            )
        if not found:
            raise NotApplicable("it returned None" if beam.holes else "the beam has no web opening")
        return found

    return Method(name, name, "the user's function", "as the function decides", predicts, checks)
