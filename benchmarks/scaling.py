"""How time and memory grow with the model, the threads, the workers and the number of stored cases.

python benchmarks/scaling.py [size] [threads] [start] [workers] [compare] [study]
"""

import json
import sys
import tempfile
from pathlib import Path

from measure import EXAMPLES, ours, table, timed

import vierendeel
from vierendeel.cases.studies.study import Case, Study
from vierendeel.results.store.study_folder import Archive, make_record

COMMAND = [sys.executable, "-m", "vierendeel"]
S1 = str(EXAMPLES / "s1.toml")
Rows = dict[str, str]


def _whole(mesh_size: float, threads: int = 1, repeats: int = 1) -> dict:
    """S1 as a whole shell, with its buckling analysis and imperfection."""
    return ours(S1, "shell", {"analysis.imperfection": None, "analysis.mesh_size": mesh_size}, threads, repeats)


def size() -> Rows:
    small, large = _whole(8.3, repeats=3), _whole(2.45)
    seconds, memory = (large[key] / small[key] for key in ("seconds", "memory_MB"))
    growth = f"{seconds:.1f} times the time, {memory:.1f} times the memory"
    growth += f", {large['iterations'] / small['iterations']:.1f} times the iterations"
    return {
        f"{large['dofs'] / small['dofs']:.1f} times the equations": growth,
        f"{large['dofs']:,} equations": f"{large['seconds']:.0f} s, {large['memory_MB'] / 1e3:.1f} GB",
    }


def threads() -> Rows:
    pairs = [(_whole(4), _whole(4, threads=2)) for _ in range(5)]
    low, _, median, _, high = sorted(one["seconds"] / two["seconds"] for one, two in pairs)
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


def compare() -> Rows:
    """One real analysis is stored under 10,000 keys: reading and scoring cost the same whatever a case holds."""
    result = vierendeel.run("PB4", "plane")
    record, keys = json.dumps(make_record(result.beam, result.fe)), [f"{i:020x}" for i in range(10_000)]
    with tempfile.TemporaryDirectory() as folder:
        cases = [Case(key, result.beam, f"group {i % 5}", {"a": i, "b": i % 7}) for i, key in enumerate(keys)]
        Archive(Path(folder)).describe(Study("many", cases), keys)
        (Path(folder) / "cases").mkdir()
        for key in keys:
            (Path(folder) / "cases" / f"{key}.json").write_text(record)
        seconds = timed([*COMMAND, "compare", folder])[1]
    return {"`compare` on 10,000 cases": f"{seconds:.1f} s"}


def study() -> Rows:
    """The peak memory is that of the largest process."""
    with tempfile.TemporaryDirectory() as folder:
        printed, seconds, memory = timed(
            [*COMMAND, "study", "panedpojaman2018", "--out", folder, "--jobs", "2", "--json"]
        )
    solved, minutes = json.loads(printed)["solved"], seconds / 60
    return {"`study panedpojaman2018`, two workers": f"{solved} solved in {minutes:.1f} min, {memory:.0f} MB a worker"}


if __name__ == "__main__":
    parts = {part.__name__: part for part in (size, threads, start, workers, compare, study)}
    found = [parts[name]() for name in sys.argv[1:] or parts]
    print(table([{"Measure": measure, "Result": result} for rows in found for measure, result in rows.items()]))
