"""What release e65df3f offered still works. release-1.json lists it, and was written by that release."""

import inspect
import json
from pathlib import Path

import pytest

import vierendeel
from vierendeel.cli import parser

RELEASED = json.loads((Path(__file__).parent / "release-1.json").read_text(encoding="utf-8"))


def keys_of(document, path=""):
    """Every key of a JSON document, with the path to it."""
    if isinstance(document, list):
        return {key for item in document for key in keys_of(item, path)}
    items = document.items() if isinstance(document, dict) else ()
    return {key for name, value in items for key in (f"{path}{name}", *keys_of(value, f"{path}{name}."))}


@pytest.mark.parametrize("name", RELEASED["signatures"])
def test_functions_take_the_same_arguments(name):
    owner, _, own = name.rpartition(".")
    now = inspect.signature(getattr(getattr(vierendeel, owner) if owner else vierendeel, own)).parameters.values()
    described = [[each.name, each.kind.name, repr(each.default)] for each in now]
    assert described[: len(RELEASED["signatures"][name])] == RELEASED["signatures"][name]
    assert all(each.default is not each.empty for each in list(now)[len(RELEASED["signatures"][name]) :])


def test_names_and_flags_remain(pb4, samples):
    assert set(RELEASED["names"]) <= set(vierendeel.__all__) and all(
        getattr(vierendeel, name) for name in vierendeel.__all__
    )
    commands = parser()._subparsers._group_actions[0].choices
    for command, flags in RELEASED["flags"].items():
        assert set(flags) <= set(commands[command]._option_string_actions)
    objects = {
        "Result": pb4,
        "Beam": pb4.beam,
        "Checked": vierendeel.check("PB4"),
        "Comparison": vierendeel.compare(samples / "study-1"),
    }
    for kind, members in RELEASED["members"].items():
        assert [name for name in members if not hasattr(objects[kind], name)] == []


def test_json_keys_remain(pb4, samples, examples, cli):
    now = {
        "run": pb4.to_dict(),
        "check": vierendeel.check("B1").to_dict(),
        "buckle": vierendeel.buckle(examples / "s1.toml", 1).to_dict(),
    }
    now["compare"] = vierendeel.compare("panedpojaman2018", "ppm").to_dict()
    for command, keys in RELEASED["keys"].items():
        assert set(keys) - keys_of(now[command]) == set()
