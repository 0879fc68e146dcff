"""FE against other people's tests on reinforced concrete without stirrups, in one-way shear and in punching.

The rules of the model were developed on the rows with odd numbers. The even ones are reported apart.
Run as a module, this is the child process that solves the specimens.
"""

import hashlib
import json
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from vierendeel.cases.published.concrete import TABLES, PunchingTest, Row, punching_test, specimen_of
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.limits import MAX_TABLE_BYTES
from vierendeel.cases.reading.sheets import read_rows
from vierendeel.cases.reading.text import read_text
from vierendeel.fe.records.solution import SOLVER_VERSION
from vierendeel.results.compare.statistics import describe
from vierendeel.results.store.writing import make_folder, write
from vierendeel.runner import cores
from vierendeel.validation.bench import Bench, Findings, spread_cells
from vierendeel.worker import WorkerPool, serve

HALVED_EVERY = 10  # one in so many of the rows that are held out is solved again on a mesh of half the size
Entry = dict[str, Any]


def peak_over_test(table: str, row: Row, model: str, refinement: int) -> float | None:
    """Return FE/test of one row, or None if the analysis passes no peak."""
    from vierendeel.fe.specimens.beam import beam_rig
    from vierendeel.fe.specimens.loading import load_to_failure
    from vierendeel.fe.specimens.punching import punching_rig

    test = specimen_of(table, row)
    rig = punching_rig(test, refinement) if isinstance(test, PunchingTest) else beam_rig(test, model, refinement)
    peak = load_to_failure(rig).peak
    return peak and peak / test.strength


def tables_in(folder: Path) -> dict[str, list[Row]]:
    """Read the known tables in a folder, or the one that the folder is."""
    paths = {name: (folder if folder.resolve().name == name else folder / name) / "data.csv" for name in TABLES}
    found: dict[str, list[Row]] = {}
    for name, path in paths.items():
        if path.is_file() and (rows := read_rows(read_text(path, MAX_TABLE_BYTES))):
            if missing := [column for column in TABLES[name].columns if column not in rows[0]]:
                raise InputError([("data", f"{path} lacks the columns {', '.join(missing)}")])
            found[name] = list(rows)
    if not found:
        raise InputError([("data", f"{folder} holds no data.csv in a folder named {' or '.join(TABLES)}")])
    return found


def _entries(name: str, rows: Sequence[Row]) -> Iterator[tuple[Entry, Row]]:
    for line, row in enumerate(rows, start=1):
        number = int(row["row"]) if isinstance(row.get("row"), float) else line
        entry = {"table": name, "name": str(number), "held_out": number % 2 == 0, "doubt": row.get("flag")}
        entry |= dict.fromkeys(("ratio", "halved_mesh_ratio", "refusal"))
        try:
            specimen_of(name, row)
        except InputError as error:
            entry["refusal"] = str(error)
        yield entry, row


def _solved(bench: Bench, requests: Sequence[list[Any]]) -> list[float | None]:
    """Answer each request to `peak_over_test`. The answers are kept in the bench's folder, so the suite resumes."""
    make_folder(bench.folder)
    workers = WorkerPool("vierendeel.validation.concrete")

    def answer(request: list[Any]) -> float | None:
        key = hashlib.sha256(json.dumps([SOLVER_VERSION, request]).encode()).hexdigest()[:20]
        path = bench.folder / f"{key}.json"
        if not path.exists():
            reply = workers.ask(request, bench.options.time_limit)
            if reply.message is None:
                return None
            write(path, json.dumps(reply.message))
        ratio: float | None = json.loads(path.read_text())["ratio"]
        return ratio

    answers: list[float | None] = []
    threads = ThreadPoolExecutor(bench.options.jobs or cores())
    try:
        for ratio in threads.map(answer, requests):
            answers.append(ratio)
            if bench.options.progress:
                bench.options.progress(len(answers), len(requests))
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        workers.close()
    return answers


def _scored(bench: Bench, tables: dict[str, list[Row]]) -> list[Entry]:
    listed = [pair for name, rows in tables.items() for pair in _entries(name, rows)]
    built = [(entry, row) for entry, row in listed if not entry["refusal"]]
    halved = [(entry, row) for entry, row in built if entry["held_out"]][HALVED_EVERY - 1 :: HALVED_EVERY]
    runs = [(*pair, "ratio", 1) for pair in built] + [(*pair, "halved_mesh_ratio", 2) for pair in halved]
    models = {name: "shell" if TABLES[name].specimen is punching_test else bench.model for name in tables}
    requests = [[entry["table"], _text_keys(row), models[entry["table"]], size] for entry, row, _, size in runs]
    for (entry, _, key, _), ratio in zip(runs, _solved(bench, requests)):
        entry[key] = ratio
    return [entry for entry, _ in listed]


def _text_keys(row: Row) -> dict[str, Any]:
    """Return a row without the cells that lie beyond its headings."""
    return {key: value for key, value in row.items() if isinstance(key, str)}


def _statistics(entries: Sequence[Entry]) -> dict[str, Any]:
    """A row that its table doubts is counted apart."""
    solved = [entry for entry in entries if entry["ratio"] is not None]
    sound = [entry for entry in solved if not entry["doubt"]]
    groups = {
        "all": sound,
        "development": [entry for entry in sound if not entry["held_out"]],
        "held_out": [entry for entry in sound if entry["held_out"]],
        "doubted": [entry for entry in solved if entry["doubt"]],
    }
    return {group: describe([entry["ratio"] for entry in own]) for group, own in groups.items()}


def _section(name: str, entries: Sequence[Entry], statistics: dict[str, Any]) -> list[Any]:
    refused = sum(bool(entry["refusal"]) for entry in entries)
    without_peak = sum(entry["ratio"] is None for entry in entries) - refused
    text = f"**{TABLES[name].title}.** Of {len(entries)} rows, {refused} are refused and {without_peak} pass no peak."
    twice = [entry for entry in entries if entry["ratio"] and entry["halved_mesh_ratio"]]
    if changes := [entry["halved_mesh_ratio"] / entry["ratio"] - 1 for entry in twice]:
        text += f" Halving the mesh of {len(changes)} moves their peaks by {min(changes):+.1%} to {max(changes):+.1%},"
        text += f" and by {sum(changes) / len(changes):+.1%} in the mean."
    rows = [
        {"FE/test": group.replace("_", " ")} | spread_cells(own) for group, own in statistics.items() if own["count"]
    ]
    return [text, rows]


def concrete(bench: Bench) -> Findings:
    assert bench.data
    tables = tables_in(Path(bench.data))
    specimens = _scored(bench, tables)
    entries = {name: [entry for entry in specimens if entry["table"] == name] for name in tables}
    statistics = {name: _statistics(own) for name, own in entries.items()}
    beams = "in plane stress" if bench.model == "plane" else "as shells"
    page = [
        "Reinforced concrete in shear and punching, from other people's tables",
        f"Beams are solved {beams}, and slabs as shells, with the elements and materials of a composite beam's slab."
        " The model was developed on the rows with odd numbers, and the even ones were held out. The rows that a"
        " table flags as doubtful are counted apart.",
        *(block for name in tables for block in _section(name, entries[name], statistics[name])),
    ]
    return {"specimens": specimens, "statistics": _statistics(specimens)["all"], "tables": statistics, "page": page}


if __name__ == "__main__":
    serve(lambda request, tell: tell({"ratio": peak_over_test(*request)}))
