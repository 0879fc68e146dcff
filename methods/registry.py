"""The list of methods. A new module defines METHODS, and is named in MODULES."""

from functools import cache
from importlib import import_module

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.methods.method import Method, MethodResult

MODULES = ("ppm", "sci_p355", "chung", "web_post", "grilo", "bartus", "nie")


@cache
def all_methods() -> dict[str, Method]:
    modules = (import_module(f"vierendeel.methods.papers.{name}") for name in MODULES)
    return {method.id: method for module in modules for method in module.METHODS}


def find_method(name: str) -> Method:
    methods = all_methods()
    if name.lower() not in methods:
        hint = suggestion(name, methods) or f"; use one of {', '.join(methods)}, or FILE.py:FUNCTION"
        raise InputError([("method", f"unknown method '{name}'{hint}")])
    return methods[name.lower()]


def check_all(beam: Beam) -> dict[str, MethodResult]:
    """The result of every method, those that do not apply included."""
    return {name: method(beam) for name, method in all_methods().items()}
