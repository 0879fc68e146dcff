"""The form and the drawing change the text of the file, and nothing else in it."""

import tomllib
from importlib.resources import files

import pytest

import vierendeel
from vierendeel.cases.published.specimens import specimen_names
from vierendeel.workbench import form
from vierendeel.workbench.editing import edited
from vierendeel.workbench.folder import Folder
from vierendeel.workbench.preview import preview

TEXT = """# Checked on site
Span = "20 ft"  # between bearings

[steel]
section = "IPE400"  # as delivered, #3
fy = 355

[[openings]]  # for the duct
shape = "circular"
x = "1.2 m"  # from grid A
diameter = 200

[[loads]]
kind = "point"
x = 3000
value = "100 kN"

[analysis]
self_weight = False  # it is in the load
"""
COMMENTS = ["# Checked on site", "# between bearings", "# as delivered, #3", "# for the duct", "# from grid A"]
COMMENTS += ["# it is in the load"]


def every(fields, path=()):
    for field in fields:
        yield (*path, field["key"]), field
        yield from every(field.get("fields", ()), (*path, field["key"]))


def test_every_key_is_in_the_form_with_its_help():
    found = dict(every(form.fields()))
    assert [path for path, field in found.items() if not field["help"]] == []
    assert {path[0] for path in found} == {field.alias or name for name, field in vierendeel.Beam.model_fields.items()}
    assert found["slab", "fc"]["unit"] == "MPa" and "circular" in found["openings", "shape"]["options"]


@pytest.mark.parametrize(
    "change, old, new",
    [
        ({"path": ["span"], "typed": "7 m"}, '"20 ft"', '"7 m"'),
        ({"path": ["steel", "fy"], "typed": "275"}, "355", "275"),
        ({"path": ["openings", 0, "x"], "shift": 150}, '"1.2 m"', '"1.35 m"'),
        ({"path": ["loads", 0, "x"], "shift": -10}, "3000", "2990"),
        ({"path": ["steel", "section"], "text": 'a "b"\n[c]'}, '"IPE400"', r'"a \"b\"\n[c]"'),
    ],
)
def test_one_value_changes(change, old, new):
    assert edited(TEXT, [change]) == TEXT.replace("False", "false").replace(old, new)


@pytest.mark.parametrize("path", [["span"], ["openings", 0], ["openings", 0, "x"], ["steel"], ["analysis"]])
def test_comments_outlive_what_is_removed(path):
    after = edited(TEXT, [{"path": path}])
    assert tomllib.loads(after) != tomllib.loads(TEXT.replace("False", "false"))
    assert [after.count(comment) for comment in COMMENTS] == [1] * len(COMMENTS)


def test_a_table_that_is_added_starts_with_what_it_needs(tmp_path):
    """What is left to say is about the other tables, or a file."""
    needs_more = {"notches": "", "combinations": "case", "test": "logger.csv", "cut": "", "connections": ""}
    tables = {field["key"]: field for field in form.fields() if "fields" in field and field["key"] != "steel"}
    for key, field in tables.items():
        added = [tables[name] for name in (key, field["partner"]) if name]
        changes = [{"path": [f["key"]], "append" if f["kind"] == "tables" else "table": f["start"]} for f in added]
        found = preview(Folder(tmp_path), edited(TEXT, changes), "b.toml")
        assert key in found["contents"]
        assert not found["problems"] or needs_more[key] in str(found["problems"]), found["problems"]


def test_a_fault_names_its_field_and_the_form_keeps_what_was_typed(tmp_path):
    text = edited(TEXT, [{"path": ["openings", 0, "diameter"], "typed": "2OO"}])
    found = preview(Folder(tmp_path), text, "b.toml")
    assert [field for field, _ in found["problems"]] == ["openings.0.diameter"] and "signature" not in found
    assert found["contents"]["openings"][0]["diameter"] == "2OO" and found["contents"]["span"] == "20 ft"


def test_only_what_changes_the_answer_makes_it_out_of_date(tmp_path):
    def signature(*changes):
        return preview(Folder(tmp_path), edited(TEXT, changes), "b.toml")["signature"]

    same = {"path": ["name"], "text": "B2"}, {"path": ["openings", 0, "x"], "typed": "1200"}
    assert signature(*same) == signature() != signature({"path": ["openings", 0, "x"], "shift": 1})


def test_the_diagrams_are_those_of_statics(tmp_path):
    """P a b / L, and the reactions P b / L and P a / L."""
    moment, shear = (each["points"] for each in preview(Folder(tmp_path), TEXT, "b.toml")["diagrams"])
    assert max(value for _, value in moment) == pytest.approx(100e3 * 3000 * 3096 / 6096, rel=0.01)
    assert [pick(value for _, value in shear) for pick in (max, min)] == pytest.approx([50787, -49213], rel=1e-3)


@pytest.mark.slow
def test_every_example_and_built_in_beam_is_drawn(tmp_path, examples):
    folder = Folder(tmp_path)
    own = [path.name.removesuffix(".toml") for path in (files("vierendeel.workbench") / "examples").iterdir()]
    texts = [folder.open("example", name)["text"] for name in own]
    texts += [folder.open("test", name)["text"] for name in list(specimen_names())[::6]]
    texts += [path.read_text("utf-8") for path in (examples / "roof.toml", *(examples / "gallery").iterdir())]
    for text in texts:
        found = preview(folder, text, "b.toml")
        assert not found["problems"] and found["sketch"]["polygons"] and len(found["rule_sets"]) == 4


def test_the_deflection_of_a_floor_is_that_of_the_composite_beam(tmp_path):
    """The bare steel would deflect by P L³ / (48 E I) = 9.7 mm."""
    text = TEXT + "[slab]\nwidth = 1500\nthickness = 120\nfc = 30\n[studs]\nspacing = 150\n"
    shown = preview(Folder(tmp_path), text, "floor.toml")["deflection"]
    assert 3 < float(shown.partition("it deflects ")[2].split()[0]) < 6


def test_removing_the_last_opening_leaves_room_for_another():
    after = edited(TEXT, [{"path": ["openings", 0]}])
    assert len(tomllib.loads(after + '\n[[openings]]\nshape = "circular"\n')["openings"]) == 1


@pytest.mark.parametrize("ending", ["\n", ""])
@pytest.mark.parametrize("table", ["loads", "stiffeners"])
def test_a_table_is_added_however_the_file_ends(ending, table):
    text = 'span = 6000\n\n[[loads]]\nkind = "uniform"\nvalue = 20' + ending
    assert tomllib.loads(edited(text, [{"path": [table], "append": {"x": 1}}]))[table][-1] == {"x": 1}


@pytest.mark.parametrize(
    "change",
    [
        {"path": ["spacing"], "typed": "3 m"},
        {"path": ["steel", "E"], "typed": "210 GPa"},
        {"path": ["openings"], "append": {"x": 2000}},
        {"path": ["openings", 0, "eccentricity"], "typed": "20"},
        {"path": ["slab"], "table": {"fc": 30}},
    ],
)
def test_a_comment_stays_above_the_table_that_it_is_about(change):
    headings = {"[steel]": "# From the mill", "[[openings]]": "# Ducts\n# and pipes", "[[loads]]": "# Plant room"}
    text = TEXT
    for heading, comment in headings.items():
        text = text.replace(heading, f"{comment}\n{heading}")
    after = edited(text, [change])
    assert after != text and all(f"{comment}\n{heading}" in after for heading, comment in headings.items())


@pytest.mark.parametrize(
    "words, value",
    [
        ("[fixed, free]", ["fixed", "free"]),
        ("fixed, free", ["fixed", "free"]),
        ("650, 400", [650, 400]),
        ("[1.2 m, 7'-6\"]", ["1.2 m", "7'-6\""]),
        ("650; 400", [650, 400]),
        ("1,5 m", "1,5 m"),  # a decimal comma
        ("[[1, 2], [3, 4]]", [[1, 2], [3, 4]]),
    ],
)
def test_a_list_is_typed_as_one_would_write_it(words, value):
    assert tomllib.loads(edited(TEXT, [{"path": ["ends"], "typed": words}]))["ends"] == value


@pytest.mark.parametrize(
    "start, step, end",
    [
        ("22 ft", 12.7, "22.125 ft"),
        ("7'-6\"", 165.1, "9'-1.5\""),
        ("7'-6\"", -50.8, "7'-0\""),
        ("1.2 m", 0.1, "1.2003 m"),
    ],
)
def test_three_moves_keep_the_unit_and_gather_no_round_off(start, step, end):
    text = edited(TEXT, [{"path": ["openings", 0, "x"], "text": start}])
    for _ in range(3):
        text = edited(text, [{"path": ["openings", 0, "x"], "shift": step}])
    assert tomllib.loads(text)["openings"][0]["x"] == end
