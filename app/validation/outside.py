"""FE against other people's tables of tests on bare steel. Nothing in the model was fitted to them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.published.outside import TABLES, Row
from vierendeel.cases.published.specimens import published
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.limits import MAX_TABLE_BYTES
from vierendeel.cases.reading.sheets import read_rows
from vierendeel.cases.reading.text import read_text
from vierendeel.results.compare.statistics import describe
from vierendeel.validation.bench import Bench, Findings, spread_cells

SWAY = "sway-beam-columns"


def tables_in(folder: Path) -> dict[str, list[Row]]:
    """Those of a folder with a data.csv, or of the folders in it. There, each must have the name that we know it by."""
    if not folder.exists():
        raise InputError([("data", f"there is no folder {folder}")])
    own = folder if folder.is_file() else folder / "data.csv"
    paths = {name: own if own.exists() else folder / name / "data.csv" for name in TABLES}
    found: dict[str, list[Row]] = {}
    for name, path in paths.items():
        rows = read_rows(read_text(path, MAX_TABLE_BYTES)) if path.exists() else []
        fitting = [other for other, table in TABLES.items() if rows and rows[0].keys() >= set(table.columns)]
        if name == max(fitting, key=lambda other: len(TABLES[other].columns), default=None):
            found[name] = list(rows)
    if not found:
        known = "; ".join(f"{name} ({', '.join(table.columns)})" for name, table in TABLES.items())
        raise InputError([("data", f"{folder} holds no data.csv with the columns of a known table: {known}")])
    return found


def _beams(name: str, rows: Sequence[Row]) -> Iterator[tuple[dict[str, Any], Beam | None]]:
    table = TABLES[name]
    for number, row in enumerate(rows):
        label = row.get("id", number)
        entry = {"table": name, "name": f"{label:g}" if isinstance(label, float) else str(label), "ratio": None}
        entry["doubt"] = row.get("doubt")
        try:
            if unread := [key for key in table.columns if key != "axis" and not isinstance(row[key], float)]:
                raise InputError([(key, "is not a number") for key in unread])
            yield entry | {"part": table.part(row)}, Beam(name=f"{name} {entry['name']}", **table.beam(row))
        except InputError as error:
            yield entry | {"refusal": str(error)}, None


def _scored(bench: Bench, name: str, rows: Sequence[Row]) -> list[dict[str, Any]]:
    found = list(_beams(name, rows))
    built = [(entry, beam) for entry, beam in found if beam]
    beams = [beam for _, beam in built]
    for (entry, _), row in zip(built, bench.solve(beams, "shell")):
        entry |= {"ratio": row.fe.collapse_factor, "fe": row.fe.to_dict(), "failed_checks": row.fe.failed_checks}
    if name == SWAY:
        held = bench.solve([beam.replace({"lateral_restraint": "both-flanges"}) for beam in beams], "shell")
        for (entry, _), row in zip(built, held):
            entry["held_ratio"] = row.fe.collapse_factor
    return [entry for entry, _ in found]


def _statistics(entries: Sequence[dict[str, Any]]) -> dict[str, Any]:
    """A row that its table doubts is counted apart."""
    groups = defaultdict[str, list[float]](list, {"all": []})
    for entry in (entry for entry in entries if entry["ratio"] is not None):
        for group in ("doubted",) if entry["doubt"] else filter(None, ("all", entry["part"])):
            groups[group].append(entry["ratio"])
    return {group: describe(ratios) for group, ratios in groups.items()}


def _section(name: str, entries: Sequence[dict[str, Any]], statistics: dict[str, Any]) -> list[Any]:
    refused = sum("refusal" in entry for entry in entries)
    lost = sum("fe" in entry and entry["ratio"] is None for entry in entries)
    doubtful = sum(bool(entry.get("failed_checks")) for entry in entries)
    text = (
        f"**{TABLES[name].title}.** {TABLES[name].about} Of {len(entries)} rows, {refused} are refused, {lost} do not"
    )
    text += f" converge, and {doubtful} fail a check."
    if changes := [
        entry["held_ratio"] / entry["ratio"] - 1 for entry in entries if entry.get("held_ratio") and entry["ratio"]
    ]:
        text += f" Holding both flanges all along changes the load by {min(changes):+.1%} to {max(changes):+.1%}."
    return [text, [{"FE/test": group} | spread_cells(found) for group, found in statistics.items()]]


def outside(bench: Bench) -> Findings:
    tables = tables_in(Path(bench.data)) if bench.data else {SWAY: published("nakashima1990")}
    entries = {name: _scored(bench, name, rows) for name, rows in tables.items()}
    statistics = {name: _statistics(own) for name, own in entries.items()}
    page = [
        "Tests on bare steel, from other people's tables",
        "The shell model with its defaults, loaded to collapse. Nothing was fitted to these tests. The tables are"
        " second-hand, and the rows that are marked as doubtful in them are counted apart. The beam-columns are"
        " built in.",
        *(block for name in entries for block in _section(name, entries[name], statistics[name])),
    ]
    specimens = [entry for own in entries.values() for entry in own]
    return {"specimens": specimens, "statistics": _statistics(specimens)["all"], "tables": statistics, "page": page}
