"""The form, from the schema of `Beam`, so that a new key appears by itself."""

import tomllib
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import Any, get_origin

from pydantic import BeforeValidator
from pydantic.fields import FieldInfo

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.schema import Choice, Quantity, Record, key_spelling, keys_of, nested_record, parts_of
from vierendeel.cases.reading.units import BASE_UNIT
from vierendeel.workbench.editing import shown


@cache
def _words() -> dict[str, Any]:
    return tomllib.loads((files("vierendeel.workbench") / "static/keys.toml").read_text(encoding="utf-8"))


def _about(record: type[Record], part: str) -> dict[str, Any]:
    """That of a record, over that of the records it is made from."""
    found: dict[str, Any] = {}
    for each in reversed(record.__mro__):
        found |= _words()[part].get(each.__name__.removeprefix("Tapered"), {})
    return found


def _of_value(field: FieldInfo) -> dict[str, Any]:
    parts, is_list = parts_of(field), get_origin(field.annotation) is tuple
    choices = [part.func for part in parts if isinstance(part, BeforeValidator) and isinstance(part.func, Choice)]
    units = [BASE_UNIT[part.dimension] for part in parts if isinstance(part, Quantity)]
    found: dict[str, Any] = {"kind": "value", "unit": units[0] if units else ""}
    if field.annotation is bool:
        found |= {"kind": "truth", "options": ["true", "false"]}
    elif choices and not is_list:
        found |= {"kind": "choice", "options": list(choices[0].options)}
    elif str in parts and not is_list and not any(part in (int, float) or get_origin(part) is dict for part in parts):
        found["kind"] = "text"
    has_default = not field.is_required() and field.default not in (None, (), "")
    return found | {"default": shown(list(field.default) if is_list else field.default) if has_default else ""}


def fields(record: type[Record] = Beam) -> list[dict[str, Any]]:
    """A table's `start` holds the values that a new one is given, and its `partner` comes and goes with it."""
    found, help_texts = [], _about(record, "help")
    for key, field in keys_of(record).items():
        if key == "file_notes":  # the program writes these
            continue
        entry = {"key": key, "help": help_texts.get(key, ""), "required": field.is_required()}
        if inner := nested_record(field.annotation):
            kind = "tables" if get_origin(field.annotation) is tuple else "table"
            entry |= {"kind": kind, "partner": _about(record, "partner").get(key)}
            found.append(entry | {"fields": fields(inner), "start": _about(inner, "start")})
        else:
            found.append(entry | _of_value(field))
    return found


def contents(data: Any, record: type[Record] = Beam) -> Any:
    """A file's tables under the schema's names, with each value as the content of its field."""
    if isinstance(data, list):
        return [contents(entry, record) for entry in data if isinstance(entry, Mapping)]
    if not isinstance(data, Mapping):
        return {}
    known, found = {key.lower(): (key, field) for key, field in keys_of(record).items()}, {}
    for spelt, value in data.items():
        if key_spelling(spelt) in known:
            key, field = known[key_spelling(spelt)]
            inner = nested_record(field.annotation)
            found[key] = contents(value, inner) if inner else shown(value)
    return found
