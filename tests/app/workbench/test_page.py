"""In a real browser: the form, the answer, and the ways between them."""

import json
import re
import shlex
import shutil
import subprocess
import sys
import tomllib
import zipfile

import pytest
from playwright.sync_api import expect

import vierendeel

pytestmark = pytest.mark.slow
SOLVING = 180_000


def in_terminal(folder, *arguments):
    command = [sys.executable, "-m", "vierendeel", *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, check=True, encoding="utf-8").stdout


def test_from_an_example_to_a_file_that_solves_to_the_same_load(user):
    before = float(user["utilisation:p355"].inner_text())
    user.drag("Opening 1", -60)
    user.wait()
    assert float(user["utilisation:p355"].inner_text()) > before  # the shear is greater towards the support
    x = user["key:openings.0.x"].input_value()
    assert 600 < float(x) < 1000

    user.type("key:openings.0.height", "900")
    expect(user.page.locator(".faulty")).to_contain_text(re.compile("^Height.*Cuts the bottom flange"))
    user["run"].click()
    expect(user["notice"]).to_contain_text("Mend the beam")
    user.type("key:openings.0.height", "0.25 m")
    user.run("shell")
    expect(user["verdict"]).to_have_class(re.compile("pass"))
    expect(user["curve"]).to_contain_text("Applied load")
    answer = user["outcome"].inner_text()
    user.type("cut", "3000")
    total_shear = user["forces"].locator("tr:last-child td:nth-child(3)")
    expect(total_shear).to_have_text(re.compile(r"^-?0\.\d$"))  # none at mid-span
    user.page.locator("#solid canvas").hover(position={"x": 150, "y": 230})
    expect(user["reading"]).to_contain_text("von Mises stress")

    user.type("file", "moved.toml")
    user.save()
    saved = (user.folder / "moved.toml").read_text()
    assert f"x = {x}  # the centre, from the left support" in saved and 'height = "0.25 m"' in saved
    fe = json.loads(in_terminal(user.folder, "run", "moved.toml", "--json"))["fe"]
    assert float(re.search(r"factor ([\d.]+)", answer)[1]) == pytest.approx(fe["ultimate"]["load_factor"], rel=1e-3)

    user.type("key:loads.0.value", "400")
    user["key:loads.0.held"].click()
    user["key:loads:add"].click()
    user.run()
    expect(user["verdict"]).to_have_class(re.compile("fail"))
    expect(user["curve"]).to_contain_text("Share of the constant loads")


def test_a_composite_beam_is_built_in_the_form(user, steel_beam):
    user.write_and_open("b.toml", steel_beam)
    user.type("key:steel.section", "")
    expect(user.page.locator("#problems li")).to_have_text(re.compile("^steel.section: is required"))
    user.page.keyboard.type("457x191")
    user.page.get_by_role("option", name="UB457x191x67").click()
    user["key:steel.fy"].click()
    user.page.get_by_role("option", name="S275").click()
    user.type("key:loads.0.value", "50")
    user["key:slab:add"].click()  # the first click after typing
    user["key:ends"].select_option("fixed")
    user["key:segments:add"].click()
    user.type("key:segments.0.depth", "650")
    user.type("key:segments.0.depth:1", "453.4")
    user["key:openings.0.shape"].select_option("circular")
    user["key:openings.0.stage"].select_option("alteration")
    user["key:loads:add"].click()
    user.type("key:loads.1.value", "50")
    user["key:combinations:add"].click()
    user.type("key:combinations.0.factors.imposed", "1.6")
    user["key:code"].select_option("aisc-dg2")
    user["by-analysis"].click()
    text = user.text()
    expect(user["problems"]).to_have_count(0)
    expect(user["cross-section"]).to_contain_text("453.4 mm")

    beam = vierendeel.Beam(**tomllib.loads(text))
    assert (beam.steel.section, beam.fixity, beam.section_at(0).depth) == ("UB457x191x67", ("fixed", "pinned"), 650)
    assert [load.value for load in beam.loads] == [50, 50e3] and beam.combinations[0].factor_on("imposed") == 1.6
    assert beam.slab and beam.is_altered and beam.holes[0].length == 250
    assert (beam.factors.fe, beam.factors.aisc_dg2) == ("aisc-360", "lrfd")
    assert 'value = "50 kN/m"  # factored' in text


def test_a_value_keeps_its_unit_and_its_line(user, steel_beam):
    user.write_and_open("b.toml", steel_beam + '[[combinations]]\nname = "ULS"\nfactors = { imposed = 1.5 }\n')
    user.type("key:openings.0.x", "")
    user.wait()
    user.page.keyboard.type("2000")
    user["key:loads.0.kind"].select_option("point")
    assert 'value = "40 kN"  # factored' in user.text() and "x = 2000  # from grid A" in user.text()
    for slip in ("", "25o"):
        user.type("key:span", slip)
        user.press("Tab")
        user.type("key:span", "7")
        assert tomllib.loads(user.text())["span"] == "7 m"
    user.type("key:span", "22'-6\"")
    user.press("Tab")
    user.type("key:span", "24")
    user.type("key:loads.0.case", "live")
    user.press("Tab")
    tables = tomllib.loads(user.text())
    assert (tables["span"], tables["combinations"][0]["factors"]) == ("24 ft", {"live": 1.5})

    user["key:loads:add"].click()
    user.type("key:loads.1.case", "dead")
    user.press("Tab")
    expect(user["key:loads.1"]).to_contain_text("not applied")


def test_removing(user, steel_beam):
    row = '[[openings]]\nshape = "circular"\nx = 3000\ndiameter = 200\ncount = 3\npitch = 400\n'
    text = steel_beam.replace("[[openings]]", f"{row}[[openings]]").replace("corner_radius", "corner_raduis")
    user.write_and_open("b.toml", text)
    user.page.get_by_text("Remove this key").click()
    expect(user["key:openings.0"].locator("h2")).to_have_text("Openings 2 to 4")  # as the drawing and the results count
    user.page.get_by_label("Remove Openings 2 to 4").dblclick()
    assert [opening["x"] for opening in tomllib.loads(user.text())["openings"]] == [1200]
    user["key:slab:add"].click()
    expect(user["key:studs"].get_by_text("Remove")).to_have_count(0)
    user.page.get_by_text("Remove slab and studs").click()
    assert "stud" not in user.text()


def test_the_page_says_all_that_the_terminal_does_and_hands_over_the_data(user, examples, tmp_path_factory):
    shutil.copytree(examples / "paper", user.folder / "lab")
    user.open("lab/cb1.toml")
    user.run("shell")
    user["show-results"].click()
    expect(user["test-curves"].locator(".legend").first).to_contain_text("Test")
    shown = " ".join(user["results"].inner_text().split())

    elsewhere = tmp_path_factory.mktemp("unpacked")
    with user.page.expect_download() as download:
        user.page.get_by_text("Beam with its data").click()
    zipfile.ZipFile(download.value.path()).extractall(elsewhere)
    printed = in_terminal(elsewhere, *shlex.split(user["command"].inner_text())[1:], "--details")
    sentences = [" ".join(block.split()) for block in re.findall(r"^\S.*(?:\n  \S.*)*", printed, re.MULTILINE)]
    own_to_terminal = re.compile(r"^CB1: | --design applies them\.")
    lines = [own_to_terminal.sub("", line) for line in sentences if line.endswith(".") and not line.endswith("...")]
    assert len(lines) > 15 and [line for line in lines if line not in shown] == []
    for row in re.findall(r"^(?:LVDT\d|ppm|p355) +([\d.]+(?: kN)? +[\d.]+)", printed, re.MULTILINE):
        assert " ".join(row.split()) in shown


def test_an_opening_is_dragged_into_its_permitted_zone(user, steel_beam):
    """By SCI P355 this circle just fails at mid-span, and passes near the supports."""
    circle = 'shape = "circular"\nx = 3000\ndiameter = 280\n\n[[loads]]'
    user.write_and_open("b.toml", re.sub(r"(?s)shape.*\[\[loads\]\]", circle, steel_beam).replace("40 kN", "90 kN"))
    expect(user["verdict"]).to_have_class(re.compile("fail"))
    user["model"].select_option("plane")
    user.type("map-positions", "7")
    user["map"].click()
    band = user.page.locator(".permitted")
    expect(band.first).to_be_attached(timeout=SOLVING)
    boxes = band.first.bounding_box(), user["Opening 1"].bounding_box()
    start, here = (box["x"] + box["width"] / 2 for box in boxes)
    user.drag("Opening 1", start - here)
    expect(user["verdict"]).to_have_class(re.compile("pass"))
    expect(user["zone"]).to_be_visible()  # the map holds wherever the opening is
    user.type("key:span", "7")
    expect(user["zone"]).to_have_count(0)


def test_markup_in_names_stays_text(user, steel_beam):
    markup = '<img src=x onerror="document.title=1"><a href="/">b</a>'
    text = steel_beam.replace('"B1"', f"'{markup}'") + f"[[combinations]]\nname = '{markup}'\nfactors.imposed = 1\n"
    user.write_and_open("faulty.toml", f"'{markup}' = 1\n{text}")
    expect(user["problems"]).to_contain_text(f"{markup}: unknown key")
    user.write_and_open("b.toml", text)
    expect(user["name"]).to_have_text(markup)
    user.run()
    for tab, part in (("model", "caption"), ("results", "results")):
        user[f"show-{tab}"].click()
        expect(user[part]).to_contain_text(markup)
        assert user.page.locator("img, a[href='/']").count() == 0
    with user.page.expect_download() as report:
        user.page.get_by_text("Report", exact=True).click()
    written = report.value.path().read_text("utf-8")
    assert "&lt;img src=x" in written and "<img src=x" not in written


def test_by_keyboard_alone(user):
    def tab_to(selector):
        for _ in range(150):
            user.press("Tab")
            if user.page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
        pytest.fail(f"Tab does not reach {selector}")

    tab_to('[id="key:span"]')
    user.page.keyboard.type("5")
    tab_to('[id="Opening 1"]')
    user.press("Shift+ArrowRight", "ArrowRight", "ArrowRight")
    expect(user["key:openings.0.x"]).to_have_value("1320")
    expect(user["Opening 1"]).to_be_focused()
    user.press("Control+Enter")
    expect(user["caption"]).to_contain_text("load factor", timeout=SOLVING)

    tab_to("#solid canvas")
    picture = "document.activeElement.toDataURL()"
    before = user.page.evaluate(picture)
    user.press("ArrowLeft")
    user.page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    assert user.page.evaluate(picture) != before
    tab_to("#mode")
    user.press("ArrowDown")
    expect(user["caption"]).to_contain_text("buckling mode 1", timeout=SOLVING)
