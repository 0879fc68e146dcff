"""What each release offered still works. Its file in `releases` lists that, and was written by that release."""

import inspect
import json
from pathlib import Path

import pytest

import vierendeel
from vierendeel.cli import parser

RELEASES = {path.stem: json.loads(path.read_text("utf-8")) for path in sorted(Path(__file__).parent.glob("releases/*"))}


def keys_of(document, path=""):
    """Every key of a JSON document, with the path to it."""
    if isinstance(document, list):
        return {key for item in document for key in keys_of(item, path)}
    items = document.items() if isinstance(document, dict) else ()
    return {key for name, value in items for key in (f"{path}{name}", *keys_of(value, f"{path}{name}."))}


@pytest.mark.parametrize("release", RELEASES)
def test_functions_take_the_same_arguments(release):
    for name, released in RELEASES[release]["signatures"].items():
        owner, _, own = name.rpartition(".")
        now = inspect.signature(getattr(getattr(vierendeel, owner) if owner else vierendeel, own)).parameters
        described = [[each.name, each.kind.name, repr(each.default)] for each in now.values()]
        by_position = [each for each in released if each[1] == "POSITIONAL_OR_KEYWORD"]
        assert described[: len(by_position)] == by_position and all(each in described for each in released), name
        assert all(now[each[0]].default is not now[each[0]].empty for each in described if each not in released), name


@pytest.mark.parametrize("release", RELEASES)
def test_names_and_flags_remain(pb4, samples, release):
    assert set(RELEASES[release]["names"]) <= set(vierendeel.__all__) and all(
        getattr(vierendeel, name) for name in vierendeel.__all__
    )
    commands = parser()._subparsers._group_actions[0].choices
    for command, flags in RELEASES[release]["flags"].items():
        assert set(flags) <= set(commands[command]._option_string_actions)
    objects = {
        "Result": pb4,
        "Beam": pb4.beam,
        "Checked": vierendeel.check("PB4"),
        "Comparison": vierendeel.compare(samples / "study-1"),
    }
    for kind, members in RELEASES[release]["members"].items():
        assert [name for name in members if not hasattr(objects[kind], name)] == []


def test_json_keys_remain(pb4, samples, examples, cli):
    now = {
        "run": pb4.to_dict(),
        "check": vierendeel.check("B1").to_dict(),
        "buckle": vierendeel.buckle(examples / "s1.toml", 1).to_dict(),
    }
    now["compare"] = vierendeel.compare("panedpojaman2018", "ppm").to_dict()
    for release in RELEASES.values():
        for command, keys in release["keys"].items():
            assert set(keys) - keys_of(now[command]) == set()
