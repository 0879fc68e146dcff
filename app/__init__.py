"""Design equations for beams with web openings, checked against nonlinear finite elements.

The names in `__all__` are the public API. Each is imported on first use, so a hand check never loads the solver.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from vierendeel.api import (
        buckle,
        calibrate,
        capacity_map,
        challenge,
        check,
        compare,
        export,
        lightest,
        reproduce,
        run,
        schedule,
        sensitivity,
        study,
        validate,
        view,
    )
    from vierendeel.cases.beam import Beam
    from vierendeel.cases.files import load_beam
    from vierendeel.cases.reading.errors import AnalysisError, InputError
    from vierendeel.results.result import Result, load_result

__version__ = "0.4.0"
__all__ = [
    "AnalysisError",
    "Beam",
    "InputError",
    "Result",
    "buckle",
    "calibrate",
    "capacity_map",
    "challenge",
    "check",
    "compare",
    "export",
    "lightest",
    "load_beam",
    "load_result",
    "reproduce",
    "run",
    "schedule",
    "sensitivity",
    "study",
    "validate",
    "view",
]
_HOMES = {
    "AnalysisError": "cases.reading.errors",
    "InputError": "cases.reading.errors",
    "Beam": "cases.beam",
    "load_beam": "cases.files",
    "Result": "results.result",
    "load_result": "results.result",
}


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'vierendeel' has no attribute '{name}'")
    return getattr(import_module(f"vierendeel.{_HOMES.get(name, 'api')}"), name)


def __dir__() -> list[str]:
    return __all__
