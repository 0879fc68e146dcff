"""The form, from the schema of `Beam`, so that a new key appears by itself. keys.toml has its words."""

import tomllib
from collections.abc import Iterator, Mapping
from functools import cache
from importlib.resources import files
from typing import Any, get_origin

from pydantic import BeforeValidator
from pydantic.fields import FieldInfo

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.schema import Choice, Quantity, Record, key_spelling, keys_of, nested_record, parts_of
from vierendeel.cases.reading.units import BASE_UNIT
from vierendeel.cases.schema.catalogue import dimensions, sections_like
from vierendeel.workbench.editing import Step, shown

Json = dict[str, Any]


@cache
def _words() -> Json:
    return tomllib.loads((files("vierendeel.workbench") / "static/keys.toml").read_text(encoding="utf-8"))


def _about(record: type[Record], part: str) -> Json:
    """Return one part of keys.toml for a record, over that for the records which it is made from."""
    found: Json = {}
    for each in reversed(record.__mro__):
        found |= _words()[part].get(each.__name__.removeprefix("Tapered"), {})
    return found


def _of_value(field: FieldInfo) -> Json:
    parts = parts_of(field)
    is_list = get_origin(field.annotation) is tuple
    choices = [part.func for part in parts if isinstance(part, BeforeValidator) and isinstance(part.func, Choice)]
    units = [BASE_UNIT[part.dimension] for part in parts if isinstance(part, Quantity)]
    found: Json = {"kind": "value", "unit": units[0] if units else "", "is_list": is_list}
    if field.annotation is bool:
        found |= {"kind": "truth", "options": ["true", "false"]}
    elif choices and not is_list:
        found |= {"kind": "choice", "options": list(choices[0].options)}
    elif str in parts and not is_list and not any(part in (int, float) or get_origin(part) is dict for part in parts):
        found["kind"] = "text"
    has_default = not field.is_required() and field.default not in (None, (), "")
    default = shown(list(field.default) if is_list else field.default) if has_default else ""
    return found | {"default": default.removesuffix(".0")}


def fields(record: type[Record] = Beam) -> list[Json]:
    """Describe each key of a record, in the order of keys.toml.

    A table's `start` holds the values that a new one is given, and its `partner` comes and goes with it.
    """
    words = _about(record, "keys")
    known = keys_of(record)
    found = []
    for key in dict.fromkeys([*words, *known]):
        if key not in known or key == "file_notes":  # the program writes those
            continue
        field = known[key]
        label, help_text, *more = words.get(key, (key.replace("_", " "), ""))
        entry = {"key": key, "label": label, "help": help_text, "required": field.is_required()}
        if inner := nested_record(field.annotation):
            kind = "tables" if get_origin(field.annotation) is tuple else "table"
            entry |= {"kind": kind, "partner": None, "fields": fields(inner), "start": _about(inner, "start")}
        else:
            entry |= _of_value(field)
            if record.__name__.startswith("Tapered") or record.__name__ == "Segment":
                entry |= _words()["tapered"].get(key, {})
        found.append(entry | (more[0] if more else {}))
    return found


def lists() -> Json:
    """Return what can be chosen by name: the rolled sections with their sizes, and the usual grades."""
    sections = [{"name": name} | dimensions(name) for name in sections_like("*")]
    return {"sections": sections} | dict(_words()["lists"])


def _known(record: type[Record]) -> dict[str, tuple[str, FieldInfo]]:
    return {key.lower(): (key, field) for key, field in keys_of(record).items()}


def contents(data: Any, record: type[Record] = Beam) -> Any:
    """Return a file's tables under the schema's names, with each value as the content of its field.

    The factors of a combination stay a table, since each has a field of its own.
    """
    if isinstance(data, list):
        return [contents(entry, record) for entry in data]
    if not isinstance(data, Mapping):
        return {}
    known = _known(record)
    found = {}
    for spelt, value in data.items():
        if key_spelling(spelt) not in known:
            continue
        key, field = known[key_spelling(spelt)]
        if inner := nested_record(field.annotation):
            found[key] = contents(value, inner)
        elif key == "factors" and isinstance(value, Mapping):
            found[key] = {case: shown(factor) for case, factor in value.items()}
        else:
            found[key] = shown(value)
    return found


def _unknown(data: Any, record: type[Record], path: list[Step]) -> Iterator[list[Step]]:
    if isinstance(data, list):
        for index, entry in enumerate(data):
            yield from _unknown(entry, record, [*path, index])
    elif isinstance(data, Mapping):
        known = _known(record)
        for spelt, value in data.items():
            if key_spelling(spelt) not in known:
                yield [*path, spelt]
            elif inner := nested_record(known[key_spelling(spelt)][1].annotation):
                yield from _unknown(value, inner, [*path, spelt])


def unknown_keys(data: Mapping[str, Any]) -> list[list[Step]]:
    """List the paths of the keys that no beam has, as the file spells them."""
    return list(_unknown(data, Beam, []))
