"""Timing one solver in a process of its own, which gives its peak memory too. Needs Linux or macOS.

Run as a script, it is that process for our own solver.
"""

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
# A child starts with the peak memory of its parent, so a small process stands between.
LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], stderr=subprocess.DEVNULL)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss, file=sys.stderr)
"""


def timed(
    command: list[str], folder: str | None = None, environment: dict[str, str] | None = None
) -> tuple[str, float, float]:
    """What a command printed, its seconds, and its peak memory in MB."""
    printed = subprocess.run(
        [sys.executable, "-S", "-c", LAUNCHER, *command],
        cwd=folder,
        env=os.environ | ONE_THREAD | (environment or {}),
        capture_output=True,
        text=True,
        check=True,
    )
    seconds, memory = map(float, printed.stderr.split())
    return printed.stdout, seconds, memory / (1e6 if sys.platform == "darwin" else 1e3)


def ours(
    beam: str,
    model: str,
    changes: dict[str, Any] | None = None,
    threads: int = 1,
    repeats: int = 3,
    python: str = sys.executable,
) -> dict[str, Any]:
    """The median of warm calls of `run`. `python` may hold another release."""
    printed, _, memory = timed([python, __file__, json.dumps([beam, model, changes or {}, threads, repeats])])
    return dict(json.loads(printed), memory_MB=memory)


def table(rows: list[dict[str, Any]]) -> str:
    lines = [list(rows[0]), ["---"] * len(rows[0]), *(row.values() for row in rows)]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines) + "\n"


def publish(name: str, rows: list[dict[str, Any]]) -> None:
    """Keep a table among the manual's records, and write it into the speed page."""
    docs = EXAMPLES.parent / "docs"
    (docs / "records/speed").mkdir(exist_ok=True)
    (docs / f"records/speed/{name}.json").write_text(json.dumps(rows, indent=1, ensure_ascii=False) + "\n", "utf-8")
    subprocess.run([sys.executable, docs / "tools/pages.py", "speed.md"], check=True)


def _solve(source: str, model: str, changes: dict[str, Any], threads: int, repeats: int) -> dict[str, Any]:
    from vierendeel import load_beam, run

    def one() -> dict[str, Any]:
        beam = load_beam(source).replace(changes)
        start = time.perf_counter()
        result = run(beam, model, threads=threads)
        return result.fe | {"seconds": time.perf_counter() - start}

    run(load_beam(EXAMPLES / "c1.toml").replace({"analysis.mesh_size": 60}), model)
    return sorted((one() for _ in range(repeats)), key=lambda each: each["seconds"])[repeats // 2]


if __name__ == "__main__":
    print(json.dumps(_solve(*json.loads(sys.argv[1]))))
