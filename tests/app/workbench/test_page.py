"""The workbench in a real browser."""

import json
import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect, sync_playwright

pytestmark = pytest.mark.slow
FLAGS = ["--disable-background-networking", "--use-angle=swiftshader", "--enable-unsafe-swiftshader"]
expect.set_options(timeout=30_000)
SOLVING = 180_000  # ms, since the solver may have to compile


@pytest.fixture
def page(served):
    """It may ask nothing of another host, and may raise no error."""
    if not (program := shutil.which("chromium")):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=program, args=FLAGS)
        opened, errors, asked = chromium.new_page(viewport={"width": 1280, "height": 800}), [], []
        opened.on("pageerror", lambda error: errors.append(str(error)))
        opened.on("request", lambda request: asked.append(request.url))
        opened.goto(served.address)
        expect(by_id(opened, "Opening 0")).to_be_visible()
        yield opened
        chromium.close()
    assert not errors
    assert [url for url in asked if not url.startswith((f"http://127.0.0.1:{served.port}/", "data:", "blob:"))] == []


def by_id(page, name):
    return page.locator(f'[id="{name}"]')


def drag(page, name, pixels):
    box = by_id(page, name).bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + pixels, y, steps=4)
    page.mouse.up()


def test_from_an_example_to_a_file_that_solves_to_the_same_load(page, served):
    utilisation, x, height = (by_id(page, n) for n in ("utilisation:p355", "key:openings.0.x", "key:openings.0.height"))
    before = utilisation.inner_text()
    drag(page, "Opening 0", -60)
    expect(utilisation).not_to_have_text(before)
    assert float(utilisation.inner_text()) > float(before)  # the shear is greater towards the support
    assert 600 < float(x.input_value()) < 1000

    height.fill("900")
    expect(page.locator("#form .problem:visible")).to_contain_text("cuts the bottom flange")
    expect(height).to_have_value("900")
    page.click("#run")
    expect(page.locator("#notice")).to_contain_text("Mend the beam")
    height.fill("0.26 m")
    expect(page.locator("#problems")).to_be_hidden()

    page.click("#run")
    expect(page.locator("#outcome .lead")).to_contain_text("Collapse at load factor", timeout=SOLVING)
    expect(page.locator("#solid canvas").first).to_be_visible()
    expect(page.locator("#forces")).to_contain_text("kNm")
    answer = page.inner_text("#outcome .lead")
    page.get_by_label("Pin run 1").check()

    by_id(page, "key:analysis:all").click()
    by_id(page, "key:analysis.mesh_size").fill("4")
    expect(page.locator("#fe .out-of-date")).to_be_visible()
    page.click("#run")
    expect(page.locator("#status")).to_have_text("Solving…")
    page.click("#cancel")
    expect(page.locator("#outcome")).to_have_text("Cancelled. There is no failure load.")
    expect(page.locator("#result")).to_be_hidden()

    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()  # which loses neither the edits nor the runs
    expect(by_id(page, "key:analysis.mesh_size")).to_have_value("4")
    page.get_by_label("Restore run 1").click()
    page.get_by_label("Show run 1").click()
    expect(page.locator("#fe .out-of-date")).to_be_hidden()
    page.fill("#file", "moved.toml")
    page.click("#save")
    expect(page.locator("#saved")).to_have_text("Saved")
    saved = (served.folder / "moved.toml").read_text()
    assert f"x = {x.input_value()}  # the centre, from the left support" in saved and 'height = "0.26 m"' in saved
    command = [sys.executable, "-m", "vierendeel", "run", "moved.toml", "--json"]
    fe = json.loads(subprocess.run(command, cwd=served.folder, capture_output=True, check=True).stdout)["fe"]
    assert float(re.search(r"factor ([\d.]+)", answer)[1]) == pytest.approx(fe["ultimate"]["load_factor"], rel=1e-3)


def test_markup_in_names_stays_text(page, served):
    markup = '<img src=x onerror="document.title=1"><a href="/">b</a>'
    text = served.ask("open", kind="example", name="a-steel-beam")["text"].replace("[[loads]]", "[[loads]]\ncase = 'c'")
    text = re.sub("name = .*", f"name = '{markup}'", text) + f"[[combinations]]\nname = '{markup}'\nfactors.c = 1\n"
    page.click("#show-text")
    page.fill("#text", f"'{markup}' = 1\n{text}")
    expect(page.locator("#problems")).to_contain_text(f"{markup}: unknown key")
    page.fill("#text", text)
    expect(page.locator("#name")).to_have_text(markup)
    page.select_option("#model", "plane")
    page.click("#run")
    expect(page.locator("#against")).to_contain_text(markup, timeout=SOLVING)
    expect(page.locator("#solid canvas").first).to_be_visible()
    assert page.locator("main img, aside img, main a[href='/']").count() == 0
    with page.expect_download() as report:
        page.get_by_text("Report", exact=True).click()
    written = report.value.path().read_text("utf-8")
    assert "&lt;img src=x" in written and "<img src=x" not in written


def test_by_keyboard_alone(page):
    def tab_to(name):
        for _ in range(80):
            page.keyboard.press("Tab")
            if page.evaluate("document.activeElement.id") == name:
                return
        pytest.fail(f"Tab does not reach {name}")

    tab_to("key:span")
    page.keyboard.type("5 m")
    tab_to("Opening 0")
    for key in ("Shift+ArrowRight", "ArrowRight", "ArrowRight"):
        page.keyboard.press(key)
    expect(by_id(page, "key:openings.0.x")).to_have_value("1320")
    expect(by_id(page, "Opening 0")).to_be_focused()
    expect(page.locator("#text")).to_have_value(re.compile('span = "5 m"'))
    page.keyboard.press("Control+Enter")
    expect(page.locator("#solid canvas").first).to_be_visible(timeout=SOLVING)

    tab_to("mode")
    page.keyboard.press("ArrowDown")
    expect(page.locator("#caption")).to_contain_text("ode 1")
    tab_to("solid")
    eye = "document.getElementById('solid').layout.scene.camera.eye.x"
    before = page.evaluate(eye)
    page.keyboard.press("ArrowLeft")
    assert page.evaluate(eye) > before

    tab_to("study-cases")
    page.keyboard.type("2")
    tab_to("study-run")
    page.keyboard.press("Enter")
    expect(page.locator("#study-status")).to_have_text("2 of 2 cases", timeout=SOLVING)
    expect(page.locator("#study-plot .legend")).to_contain_text("p355")
