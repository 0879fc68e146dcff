"""The workbench in Chromium, from the user's action to the painted page, against the calls that it is built on.

python benchmarks/workbench.py
"""

import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from statistics import median

from measure import EXAMPLES, table
from playwright.sync_api import sync_playwright

import vierendeel

FOLDER, FILE = EXAMPLES / "large", "floor15.toml"
EDITS, RUNS = 15, 3
FLAGS = ["--disable-background-networking", "--use-angle=swiftshader", "--enable-unsafe-swiftshader"]
PAINTED = "await new Promise(done => requestAnimationFrame(() => setTimeout(done)))"
EDIT = f"""async value => {{
    const field = byId("key:slab.width"), start = performance.now();
    field.value = value;
    field.dispatchEvent(new Event("input"));
    await edits.going; {PAINTED};
    return (performance.now() - start) / 1000;
}}"""
RUN = f"""async () => {{
    const start = performance.now(), before = runs.shown;
    byId("run").click();
    const until = async key => {{
        while (runs.shown === before || !runs.shown[key]) await new Promise(again => setTimeout(again, 20));
    }};
    await until("lines"); {PAINTED};
    const seconds = (performance.now() - start) / 1000;
    await until("curve");
    await model.going; {PAINTED};
    return [seconds, (performance.now() - start) / 1000];
}}"""


def seconds(call: Callable[..., object], *arguments: object) -> float:
    start = time.perf_counter()
    call(*arguments)
    return time.perf_counter() - start


def check(width: float) -> object:
    return vierendeel.check(vierendeel.load_beam(FOLDER / FILE).replace({"slab.width": width})).to_dict()


def row(what: str, ours: list[float], against: list[float]) -> dict[str, str]:
    """The first of each is cold, and is left out."""
    page, call = median(ours[1:]), median(against[1:])
    return {"floor15": what, "Workbench, s": f"{page:.3f}", "The call, s": f"{call:.3f}", "Ratio": f"{page / call:.2f}"}


def main() -> None:
    command = [sys.executable, "-m", "vierendeel", "serve", FILE, "--no-browser"]
    with (
        subprocess.Popen(command, cwd=FOLDER, stdout=subprocess.PIPE, text=True) as server,
        sync_playwright() as driver,
    ):
        try:
            page = driver.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS).new_page()
            page.goto(server.stdout.readline().strip())
            page.wait_for_selector("#drawing polygon")
            runs = [(*page.evaluate(RUN), seconds(vierendeel.run, FOLDER / FILE)) for _ in range(RUNS + 1)]
            widths = [2800 + 10 * i for i in range(EDITS + 1)]
            edits = [(page.evaluate(EDIT, width), seconds(check, width)) for width in widths]
        finally:
            server.terminate()
    answered, drawn, called = zip(*runs)
    rows = [
        row("An edit, against `check`", *zip(*edits)),
        row("FE's answer, against `run`", answered, called),
    ]
    print(table([*rows, row("With the rule sets, the file and the 3-D model", drawn, called)]))


if __name__ == "__main__":
    main()
