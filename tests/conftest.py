import html
import io
import json
import os
import random
import shutil
import subprocess
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from PIL import Image

import vierendeel
from vierendeel.cli import main

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def examples():
    return Path(__file__).parent.parent / "examples"


@pytest.fixture(scope="session")
def s1(examples):
    return vierendeel.load_beam(examples / "s1.toml")


@pytest.fixture(scope="session")
def c1(examples):
    return vierendeel.load_beam(examples / "c1.toml")


@pytest.fixture(scope="session")
def w1(examples):
    return vierendeel.load_beam(examples / "w1.toml")


@pytest.fixture(scope="session")
def pb4():
    """The result of the main job."""
    return vierendeel.run("PB4")


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Run a command in an empty folder. Returns its status, its output (parsed, with --json) and its errors."""
    monkeypatch.chdir(tmp_path)

    def call(*arguments):
        status = main([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return status, json.loads(out) if "--json" in arguments and out else out, err

    return call


@pytest.fixture(scope="session")
def samples():
    return Path(__file__).parent / "results/store/samples"


@pytest.fixture(scope="session")
def ipe400():
    """Makes an IPE 400 in S355. Rectangles are (x, length, height). `load` is a position, or None for 1 kN/m."""

    def make(span, *rectangles, load=None, **tables):
        holes = [dict(zip(("x", "length", "height"), sizes), shape="rectangular") for sizes in rectangles]
        loads = [{"kind": "point", "x": load, "value": 1000} if load else {"kind": "uniform", "value": 1}]
        return vierendeel.Beam(
            **{"span": span, "steel": {"section": "IPE400", "fy": 355}, "openings": holes, "loads": loads} | tables
        )

    return make


@pytest.fixture
def browser(tmp_path):
    """Opens a page in headless Chromium, runs a script once it has loaded, and returns what the script returns."""
    if not (program := shutil.which("chromium")):
        pytest.skip("Chromium is not installed")

    def run(page, script):
        probe = f"""<script>onload = () => setTimeout(async () => {{
            document.body.textContent = await (async () => {{ {script} }})().then(JSON.stringify, String)
        }}, 500)</script>"""
        (tmp_path / "page.html").write_bytes(page.read_bytes() + probe.encode())
        flags = ["--headless", "--no-first-run", "--disable-background-networking", "--disable-sync"]
        flags += ["--disable-component-update", f"--user-data-dir={tmp_path}", "--virtual-time-budget=5000"]
        flags += ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"]
        flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
        command = [program, *flags, "--dump-dom", (tmp_path / "page.html").as_uri()]
        shown = subprocess.run(command, capture_output=True, timeout=120).stdout.decode()
        return json.loads(html.unescape(shown.rpartition("<body>")[2].rpartition("</body>")[0]))

    return run


@pytest.fixture(scope="session")
def combined():
    """Gives a beam a combination called "one", and returns it with the beam that has those loads factored by hand."""

    def make(beam, seed):
        draw = random.Random(seed)
        on_weight, on_finishes, on_own = (draw.uniform(0.8, 1.6) for _ in range(3))
        finishes, wind = {"kind": "uniform", "value": 1, "held": True}, {"kind": "uniform", "value": -9, "case": "wind"}
        own = [load.to_dict() for load in beam.loads]
        factors = {"self-weight": on_weight, "finishes": on_finishes, "own": on_own}
        changes = {"loads": [*(load | {"case": "own"} for load in own), finishes | {"case": "finishes"}, wind]}
        changes["combinations"] = [{"name": "one", "factors": factors}, {"name": "two", "factors": {"wind": 1}}]

        sizes = ("value", "left", "right")
        by_hand = [load | {key: on_own * load[key] for key in sizes if key in load} for load in own]
        length, web = beam.ends[1] - beam.ends[0], beam.section.top.web_thickness
        steel = 7850 * 9.81e-9 * (beam.section.area - web * sum(hole.area for hole in beam.holes) / length)
        slab = beam.slab and 2400 * 9.81e-9 * beam.slab.width * (beam.slab.thickness + beam.slab.deck_depth / 2)
        when = {"held": True} if not beam.slab or beam.slab.propped else {"stage": "steel"}
        lifted = any(load.kind == "uniform" and load.value < 0 for load in beam.loads)
        height = "top" if lifted else sum(beam.section.flange_levels) / 2  # the rule sets put it on top under uplift
        by_hand.append({"kind": "uniform", "value": on_weight * steel, "height": height} | when)
        by_hand.append(finishes | {"value": on_finishes})
        if slab:
            by_hand.append({"kind": "uniform", "value": on_weight * slab} | when)
        return beam.replace(changes), beam.replace({"loads": by_hand, "analysis.self_weight": False})

    return make


@pytest.fixture
def blank_pictures(monkeypatch):
    """Rendering takes seconds, so tests of other things get a blank. tests/results/pictures has the real ones."""
    blank = io.BytesIO()
    Image.new("RGB", (16, 9), "white").save(blank, "png")
    monkeypatch.setattr("vierendeel.results.pictures.image_files.image", lambda *_: blank.getvalue())
