"""The workbench in Chromium, from the user's action to the painted page, against the calls that it is built on.

python benchmarks/workbench.py
"""

import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from statistics import median
from tempfile import TemporaryDirectory

from measure import EXAMPLES, table
from playwright.sync_api import Page, sync_playwright

import vierendeel

FOLDER, FILE = EXAMPLES / "large", "floor15.toml"
EDITS, RUNS = 15, 3
FLAGS = ["--disable-background-networking", "--use-angle=swiftshader", "--enable-unsafe-swiftshader"]
PAINTED = "await new Promise(done => requestAnimationFrame(() => setTimeout(done)))"
UNTIL = """const until = (selector) => new Promise((done) => {
    const observer = new MutationObserver(() => document.querySelector(selector) && done(observer.disconnect()));
    observer.observe(document.body, { subtree: true, childList: true, attributes: true });
})"""
EDIT = f"""async value => {{
    {UNTIL};
    const field = document.getElementById("key:slab.width"), start = performance.now();
    field.value = value;
    field.dispatchEvent(new Event("input"));
    await until("#verdict:not(.pending)"); {PAINTED};
    return (performance.now() - start) / 1000;
}}"""
RUN = f"""async () => {{
    {UNTIL};
    const start = performance.now();
    document.getElementById("run").click();
    await until("#verdict[data-run]"); {PAINTED};
    const seconds = (performance.now() - start) / 1000;
    await until("#result:not(.of-another) .legend"); {PAINTED};
    return [seconds, (performance.now() - start) / 1000];
}}"""


def seconds(call: Callable[..., object], *arguments: object) -> float:
    start = time.perf_counter()
    call(*arguments)
    return time.perf_counter() - start


def beam_of(width: float) -> vierendeel.Beam:
    return vierendeel.load_beam(FOLDER / FILE).replace({"slab.width": width})


def check(width: float) -> object:
    return vierendeel.check(beam_of(width)).to_dict()


def run(width: float) -> object:
    return vierendeel.run(beam_of(width)).to_dict()


def row(what: str, ours: list[float], against: list[float]) -> dict[str, str]:
    """The first of each is cold, and is left out."""
    page, call = median(ours[1:]), median(against[1:])
    return {"floor15": what, "Workbench, s": f"{page:.3f}", "The call, s": f"{call:.3f}", "Ratio": f"{page / call:.2f}"}


def timed(page: Page) -> tuple[list[tuple[float, ...]], list[tuple[float, ...]]]:
    """Return the times of the edits and of the runs, each beside that of its call. No two beams are the same."""
    unit = page.get_by_label("Unit of Width")
    unit.select_option("mm")
    page.evaluate(EDIT, 2790)
    edits = [(page.evaluate(EDIT, width), seconds(check, width)) for width in range(2800, 2810 + 10 * EDITS, 10)]
    runs = []
    for width in range(3000, 3001 + RUNS):
        page.evaluate(EDIT, width)
        runs.append((*page.evaluate(RUN), seconds(run, width)))
    return edits, runs


def main() -> None:
    command = [sys.executable, "-m", "vierendeel", "serve", FILE, "--no-browser"]
    with TemporaryDirectory() as folder, sync_playwright() as driver:
        shutil.copy(FOLDER / FILE, folder)
        with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
            try:
                page = driver.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS).new_page()
                page.goto(server.stdout.readline().strip())
                page.wait_for_selector("#drawing polygon")
                edits, runs = timed(page)
            finally:
                server.terminate()
    answered, drawn, called = zip(*runs)
    rows = [
        row("An edit, against `check`", *zip(*edits)),
        row("The verdict after a run, against `run`", answered, called),
        row("With the 3-D model too", drawn, called),
    ]
    print(table(rows))


if __name__ == "__main__":
    main()
