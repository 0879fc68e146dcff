"""This release against an earlier one, installed beside it. One thread each, in one run.

    python benchmarks/release.py [bare] [beams] [command] [study] [atlas] [slabs] [--release COMMIT] [--python PYTHON]
        [--write]

PYTHON is that of an environment that holds that release. Without it, one is made from this repository's history.
The two take turns, and the least time of each is kept, since the machine's other work only ever adds to it.
--write puts the tables on the manual's speed page.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import geometric_mean, mean

from measure import EXAMPLES, ours, publish, table, timed
from real_beams import REPORTING, real_beams

from vierendeel import Beam, load_beam
from vierendeel.cases.files import beam_toml
from vierendeel.results.compare.scores import Stored

RELEASE = "22d77bf"
BEAMS = [*(EXAMPLES / "large" / f"{name}.toml" for name in ("floor15", "fire15", "roof24", "three-spans"))]
BEAMS += [EXAMPLES / "cells.toml"]
TURNS, EVERY = 2, 7
COPIES = 6  # of a composite beam
SOLVE_ALL = """
import json, time, vierendeel
beams = [vierendeel.Beam(**tables) for tables in json.load(open("beams.json"))]
vierendeel.run(beams[0])
start = time.perf_counter()
for beam in beams:
    vierendeel.run(beam)
print(time.perf_counter() - start)
"""
Rows = list[dict[str, str]]


def installed(folder: Path, release: str) -> str:
    subprocess.run(["git", "clone", "-q", EXAMPLES.parent, folder / "source"], check=True)
    subprocess.run(["git", "-C", folder / "source", "checkout", "-q", release], check=True)
    subprocess.run([sys.executable, "-m", "venv", folder / "env"], check=True)
    subprocess.run(
        [folder / "env/bin/pip", "install", "-q", "-c", folder / "source/constraints.txt", folder / "source"],
        check=True,
    )
    return str(folder / "env/bin/python")


def _answer(run: dict) -> str:
    temperature = run.get("critical_temperature_C")
    return f"{temperature:.0f} °C" if temperature else f"{run['load_factor']:.3f}"


def _side_by_side(files: list[Path], pythons: tuple[str, str]) -> Rows:
    """The whole call of `run`."""
    rows, ratios = [], []
    for beam in files:
        turns = [[ours(str(beam), "shell", repeats=1, python=each) for each in pythons] for _ in range(TURNS)]
        old, new = both = [min(own, key=lambda run: run["seconds"]) for own in zip(*turns)]
        ratios.append(old["seconds"] / new["seconds"])
        columns = {"Equations": ("dofs", ","), "MB": ("memory_MB", ".0f"), "Seconds": ("seconds", ".1f")}
        rows.append(
            {"Beam": beam.stem, "Answer": " → ".join(map(_answer, both))}
            | {title: " → ".join(format(run[key], form) for run in both) for title, (key, form) in columns.items()}
            | {"Times faster": f"{ratios[-1]:.2f}"}
        )
    return [
        *rows,
        dict.fromkeys(rows[0], "") | {"Beam": "Geometric mean", "Times faster": f"{geometric_mean(ratios):.2f}"},
    ]


def beams(pythons: tuple[str, str]) -> Rows:
    return _side_by_side(BEAMS, pythons)[:-1]


def bare(pythons: tuple[str, str]) -> Rows:
    """Ten beams of real size that were not used in tuning."""
    with tempfile.TemporaryDirectory() as folder:
        files = []
        for tables in real_beams(REPORTING):
            files.append(Path(folder, f"{tables['name']}, {tables['span'] / 1e3:.0f} m.toml"))
            files[-1].write_text(beam_toml(Beam(**tables)), "utf-8")
        return _side_by_side(files, pythons)


def _from_the_shell(python: str, *arguments: str) -> tuple[dict, float]:
    with tempfile.TemporaryDirectory() as folder:
        printed, seconds, _ = timed([python, "-m", "vierendeel", *arguments, "--out", "out", "--json"], folder)
    return json.loads(printed), seconds


def command(pythons: tuple[str, str]) -> Rows:
    """With its pictures and report. The first turn may have to compile."""
    turns = [[_from_the_shell(each, "run", "PB4")[1] for each in pythons] for _ in range(TURNS + 1)]
    old, new = map(min, zip(*turns))
    return [
        {"Command": "`vierendeel run PB4`", "Seconds": f"{old:.1f} → {new:.1f}", "Times faster": f"{old / new:.2f}"}
    ]


def study(pythons: tuple[str, str]) -> Rows:
    """The 236 models, on two workers."""
    old, new = (_from_the_shell(each, "study", "panedpojaman2018", "--jobs", "2")[1] for each in pythons)
    return [{"Study": "panedpojaman2018", "Seconds": f"{old:.0f} → {new:.0f}", "Times faster": f"{old / new:.2f}"}]


def atlas(pythons: tuple[str, str]) -> Rows:
    """An even sample of its beams, which both releases solve at the same time."""
    sample = [row.beam.to_dict() for row in Stored.read("atlas").rows[::EVERY]]
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor() as pool:
        Path(folder, "beams.json").write_text(json.dumps(sample))
        old, new = pool.map(lambda python: float(timed([python, "-c", SOLVE_ALL], folder)[0]), pythons)
    return [{"Atlas": f"{len(sample)} beams", "Seconds": f"{old:.0f} → {new:.0f}", "Times faster": f"{old / new:.2f}"}]


def slabs(pythons: tuple[str, str]) -> Rows:
    """The mean over copies that differ by 0.001 mm, since round-off changes the work after a slab's peak."""
    rows = []
    for source in ("PB4", str(EXAMPLES / "large/floor15.toml")):
        width = load_beam(source).slab.width
        copies = [{"slab.width": width + copy / 1000} for copy in range(COPIES)]
        turns = [[ours(source, "shell", change, repeats=1, python=each) for each in pythons] for change in copies]
        old, new = (mean(run["seconds"] for run in own) for own in zip(*turns))
        rows.append(
            {"Beam": Path(source).stem, "Seconds": f"{old:.2f} → {new:.2f}", "Times faster": f"{old / new:.2f}"}
        )
    return rows


if __name__ == "__main__":
    parts = {part.__name__: part for part in (bare, beams, command, study, atlas, slabs)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--release", default=RELEASE)
    parser.add_argument("--python")
    parser.add_argument("--write", action="store_true")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        earlier = options.python or installed(Path(scratch), options.release)
        for name in options.parts:
            rows = parts[name]((earlier, sys.executable))
            print(table(rows), flush=True)
            if options.write:
                publish(name, rows)
