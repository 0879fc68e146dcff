import http.client
import json
import shutil
import signal
import subprocess
import sys
import time
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

FLAGS = ["--disable-background-networking", "--use-angle=swiftshader", "--enable-unsafe-swiftshader"]
FLAGS += ["--disable-gpu-compositing"]  # which is the faster where there is no graphics card
SOLVING = 180_000  # ms, since the solver may have to compile
expect.set_options(timeout=30_000)


class Served:
    """`vierendeel serve`, started in a folder as a user would start it."""

    def __init__(self, folder, *arguments):
        self.folder = folder
        self.start(*arguments)

    def start(self, *arguments):
        command = [sys.executable, "-m", "vierendeel", "serve", "--no-browser", *arguments]
        self.process = subprocess.Popen(command, cwd=self.folder, stdout=subprocess.PIPE, text=True)
        self.address = self.process.stdout.readline().strip()
        self.port, self.token = urlsplit(self.address).port, self.address.partition("token=")[2]

    def request(self, path, body=None, **headers):
        """The status and the content. A header that is None is left out."""
        headers = {"Authorization": f"Bearer {self.token}"} | headers
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        content = json.dumps(body) if isinstance(body, dict) else body
        sent = {name: value for name, value in headers.items() if value is not None}
        connection.request("GET" if body is None else "POST", path, content, sent)
        response = connection.getresponse()
        found = response.read()
        connection.close()
        return response.status, json.loads(found) if "json" in response.getheader("Content-Type", "") else found

    def ask(self, path, **body):
        status, found = self.request(f"/api/{path}", body or None)
        assert status == 200, found
        return found

    def until(self, job, *statuses):
        while job["status"] not in (*statuses, "done", "failed", "cancelled"):
            time.sleep(0.05)
            job = self.ask(f"jobs/{job['id']}")
        return job

    def stop(self):
        if self.process.poll() is None:
            self.process.send_signal(signal.SIGINT if sys.platform != "win32" else signal.SIGTERM)
            self.process.wait(30)
        self.process.stdout.close()


@pytest.fixture(scope="session")
def served(tmp_path_factory):
    """Its folder lies in another, which holds what it must not reach."""
    folder = tmp_path_factory.mktemp("around") / "inside"
    folder.mkdir()
    server = Served(folder)
    yield server
    server.stop()


@pytest.fixture
def own_server(tmp_path):
    """One in an empty folder, which the test may stop and start."""
    server = Served(tmp_path)
    yield server
    server.stop()


class User:
    """Someone at the workbench, who has only a keyboard and a mouse. `agrees` is the answer to any question."""

    def __init__(self, page, server):
        self.page, self.server, self.folder = page, server, server.folder
        self.agrees, self.questions = True, []
        page.on("dialog", self._answer)

    def _answer(self, dialog):
        if dialog.type == "beforeunload":
            dialog.accept()
            return
        self.questions.append(dialog.message)
        dialog.accept() if self.agrees else dialog.dismiss()

    def __getitem__(self, name):
        return self.page.locator(f'[id="{name}"]')

    def arrive(self):
        self.page.goto(self.server.address)
        self.wait()

    def wait(self):
        """Until the page has caught up with the last edit."""
        self.page.wait_for_selector("#verdict:not(.pending)")

    def reload(self):
        self.page.reload()
        self.wait()

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def type(self, name, text):
        """Over what a field holds."""
        self[name].click()
        self.press("Control+a")
        self.page.keyboard.type(text) if text else self.press("Backspace")

    def type_at_end(self, text):
        self["show-text"].click()
        self.page.locator(".cm-content").click()
        self.press("Control+End")
        self.page.keyboard.type(text)

    def text(self):
        """All that the editor holds, once the form's edits are in it."""
        self.wait()
        was_in_form = self["form"].is_visible()
        self["show-text"].click()
        found = self.page.evaluate(
            "async () => (await import(document.scripts[0].src.replace('page.js', 'store.js'))).state.beam.text"
        )
        assert self.page.locator(".cm-line").first.text_content() == found.split("\n")[0]
        if was_in_form:
            self["show-form"].click()
        return found

    def open(self, name, kind="file"):
        self["open"].click()
        with self.page.expect_response("**/api/open"):
            self[f"{kind}s"].get_by_text(name, exact=True).click()
        if kind == "file":
            expect(self["file"]).to_have_value(name)
        self.wait()

    def write_and_open(self, name, text):
        (self.folder / name).write_text(text)
        self.open(name)

    def save(self):
        self.press("Control+s")
        expect(self["saved"]).to_have_text("Saved")

    def drag(self, name, pixels):
        self["show-beam"].click()
        box = self[name].locator(".hole, .grip").first.bounding_box()
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        self.page.mouse.move(x, y)
        self.page.mouse.down()
        self.page.mouse.move(x + pixels, y, steps=3)
        self.page.mouse.up()

    def start_run(self):
        with self.page.expect_response("**/api/run"):
            self["run"].click()

    def run(self, model="plane"):
        self["model"].select_option(model)
        self.start_run()
        self.wait_for_answer()

    def wait_for_answer(self):
        expect(self["outcome"]).to_contain_text("Failure mode by FE", timeout=SOLVING)


@pytest.fixture(scope="module")
def chromium():
    if not (program := shutil.which("chromium")):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=FLAGS)
        yield browser
        browser.close()


@pytest.fixture
def user(chromium, own_server):
    """The page may ask nothing of another host, and may raise no error."""
    with chromium.new_context(viewport={"width": 1280, "height": 800}) as context:
        errors, asked = [], []
        context.on("weberror", lambda error: errors.append(str(error.error)))
        context.on("request", lambda request: asked.append(request.url))
        found = User(context.new_page(), own_server)
        found.arrive()
        yield found
    assert not errors
    assert [url for url in asked if not url.startswith(("http://127.0.0.1:", "data:", "blob:"))] == []


@pytest.fixture
def steel_beam():
    """The text of a small beam, which solves in a second."""
    return """name = "B1"
span = "6 m"

[steel]
section = "IPE400"
fy = "S355"

[[openings]]
shape = "rectangular"
x = 1200  # from grid A
length = 375
height = 250
corner_radius = 20

[[loads]]
kind = "uniform"
value = "40 kN/m"  # factored
case = "imposed"

[analysis]
until = "peak"
"""
