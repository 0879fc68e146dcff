"""How time and memory grow with the model, the threads, the workers and the number of cases.

python benchmarks/scaling.py [size] [threads] [start] [workers] [memory] [closed_form] [meshing]
"""

import json
import sys
import tempfile
import timeit
from functools import partial
from pathlib import Path

from measure import EXAMPLES, ours, table, timed

import vierendeel
from vierendeel.meshes.mesh import build_mesh
from vierendeel.methods.registry import assess_all

COMMAND = [sys.executable, "-m", "vierendeel"]
S1 = str(EXAMPLES / "s1.toml")
Rows = dict[str, str]


def _whole(mesh_size: float, threads: int = 1, repeats: int = 1) -> dict:
    """S1 as a whole shell, with its buckling analysis and imperfection."""
    return ours(S1, "shell", {"analysis.imperfection": None, "analysis.mesh_size": mesh_size}, threads, repeats)


def size() -> Rows:
    small, large = _whole(8.3, repeats=3), _whole(2.45)
    seconds, space = (large[key] / small[key] for key in ("seconds", "memory_MB"))
    growth = f"{seconds:.1f} times the time, {space:.1f} times the memory"
    growth += f", {large['iterations'] / small['iterations']:.1f} times the iterations"
    return {
        f"{large['dofs'] / small['dofs']:.1f} times the equations": growth,
        f"{large['dofs']:,} equations": f"{large['seconds']:.0f} s, {large['memory_MB'] / 1e3:.1f} GB",
    }


def threads() -> Rows:
    pairs = [(_whole(3.65), _whole(3.65, threads=2)) for _ in range(3)]
    low, median, high = sorted(one["seconds"] / two["seconds"] for one, two in pairs)
    return {f"Two threads over one, {pairs[0][0]['dofs']:,} equations": f"{median:.2f} ({low:.2f} to {high:.2f})"}


def start() -> Rows:
    first_step = f"import os, vierendeel; vierendeel.run({S1!r}, progress=lambda *_: os._exit(0))"
    with tempfile.TemporaryDirectory() as folder:
        cache = {"VIERENDEEL_CACHE": folder}
        cold = timed([*COMMAND, "run", "PB4"], folder, cache)[1]
        warm = sorted(timed([sys.executable, "-c", first_step], folder, cache)[1] for _ in range(3))[1]
    check = sorted(timed([*COMMAND, "check", "PB4"])[1] for _ in range(3))[1]
    return {
        "First `run PB4`, with compiling and pictures": f"{cold:.0f} s",
        "Later runs, until the first step": f"{warm:.1f} s",
        "`check PB4`": f"{check:.2f} s",
    }


def workers() -> Rows:
    with tempfile.TemporaryDirectory() as folder:
        study = Path(folder) / "study.toml"
        study.write_text(f'base = "PB9"\n[vary]\n"slab.fc" = {list(range(25, 49))}\n')
        one, two = (
            timed([*COMMAND, "study", str(study), "--out", f"{folder}/{jobs}", "--jobs", jobs])[1] for jobs in "12"
        )
    return {"Two workers over one, 24 cases": f"{one / two:.2f}"}


def memory() -> Rows:
    """The peak of a study's own process, up to the moment when it hands out its first case."""
    stop = "import os, sys, vierendeel; vierendeel.study(*sys.argv[1:], progress=lambda *_: os._exit(0))"
    found = {}
    for count in (100, 100_000):
        with tempfile.TemporaryDirectory() as folder:
            spans = [4000 + i for i in range(count // 100)]
            text = f"base = {json.dumps(S1)}\n[vary]\nspan = {spans}\nfy = {list(range(300, 400))}\n"
            (Path(folder) / "s.toml").write_text(text)
            _, seconds, size = timed([sys.executable, "-c", stop, "s.toml", "out"], folder)
        found[f"A study of {count:,} cases"] = f"{size:.0f} MB, and {seconds:.0f} s to list them"
    return found


def closed_form() -> Rows:
    found = {}
    for name in ("PB4", EXAMPLES / "cells.toml", EXAMPLES / "cells-composite.toml"):
        beam = vierendeel.load_beam(name)
        seconds = min(timeit.repeat(partial(assess_all, beam), number=1, repeat=9))
        found[f"The four rule sets on {beam.name}"] = f"{1e3 * seconds:.0f} ms"
    return found | {"`compare atlas`": f"{timed([*COMMAND, 'compare', 'atlas'])[1]:.1f} s"}


def meshing() -> Rows:
    found, parent = {}, {"section": "IPE400", "fy": 355}
    for title, cut in (
        ("cells", {"pattern": "cellular", "diameter": 400, "pitch": 560}),
        ("hexagons", {"pattern": "peiner"}),
    ):
        beam = vierendeel.Beam(span=24_000, steel=parent, cut=cut, loads=[{"kind": "uniform", "value": 1}])
        seconds = min(timeit.repeat(partial(build_mesh, beam), number=1, repeat=3))
        found[f"Meshing {len(beam.holes)} {title}"] = f"{seconds:.2f} s"
    return found


if __name__ == "__main__":
    parts = {part.__name__: part for part in (size, threads, start, workers, memory, closed_form, meshing)}
    found = [parts[name]() for name in sys.argv[1:] or parts]
    print(table([{"Measure": measure, "Result": result} for rows in found for measure, result in rows.items()]))
