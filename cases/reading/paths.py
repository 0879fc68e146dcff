"""Dotted keys such as "openings.0.height", as studies and `Beam.replace` use them."""

from functools import cache
from typing import Any, get_origin

from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.grades import grade_key
from vierendeel.cases.reading.schema import Quantity, Record, key_spelling, keys_of, nested_record, parts_of


def split_path(record: type[Record], path: str) -> list[str | int]:
    """The field names and list positions of a dotted key, checked against the record's layout."""
    steps: list[str | int] = []
    inner: type[Record] | None = record
    listed = open_table = False
    for word in path.split("."):
        if listed:
            if not word.strip().isdecimal():
                raise InputError([(path, f"'{steps[-1]}' is a list: give a position, as in {steps[-1]}.0.{word}")])
            steps.append(int(word))
            listed = False
            continue
        if open_table:  # its keys are the user's own names
            steps.append(word)
            open_table = False
            continue
        fields = keys_of(inner) if inner else {}
        name = next((name for name in fields if name.lower() == key_spelling(word)), None)
        if name is None:
            raise InputError([(path, f"unknown key '{word}'{suggestion(word, fields)}")])
        steps.append(name)
        listed = get_origin(fields[name].annotation) is tuple
        open_table = get_origin(fields[name].annotation) is dict
        inner = nested_record(fields[name].annotation)
    return steps


def dimension_of(record: type[Record], path: str) -> str | None:
    """That of a dotted key, if it is a quantity."""
    inner, found = record, list[Quantity]()
    for step in split_path(record, path):
        if field := keys_of(inner).get(str(step)):
            found = [part for part in parts_of(field) if isinstance(part, Quantity)]
            inner = nested_record(field.annotation) or inner
    return found[0].dimension if found else None


def set_path(record: type[Record], data: dict[str, Any], path: str, value: Any) -> None:
    """Set one dotted key in plain data, making the tables on the way. A list can grow by one entry."""
    steps = split_path(record, path)
    here: Any = data
    for step, following in zip(steps, [*steps[1:], None]):
        if isinstance(step, int):
            if not here and steps[0] == "ends":
                here += ["pinned", "pinned"]
            if step > len(here):
                raise InputError([(path, f"there is no entry {step}: the list has {len(here)}, numbered from 0")])
            here += [{}] * (step == len(here))
        elif following is not None and here.get(step) is None:
            here[step] = [] if isinstance(following, int) else {}
        if following is None:
            if str(step).startswith("fy"):  # a new strength replaces the grade that gave the old one
                here.pop(grade_key(str(step)), None)
            if isinstance(here, dict) and step in here.get("file_notes", ()):  # the note was on the old value
                here["file_notes"] = {key: note for key, note in here["file_notes"].items() if key != step}
            here[step] = value.to_dict() if isinstance(value, Record) else value
        else:
            here = here[step]


@cache
def every_key(record: type[Record]) -> tuple[str, ...]:
    """The names of a record's fields and of those inside it."""
    inner = filter(None, (nested_record(field.annotation) for field in keys_of(record).values()))
    return *keys_of(record), *(key for each in inner for key in every_key(each))
