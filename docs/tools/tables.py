"""What the writers of the manual's figures share."""

import json
from functools import cache
from pathlib import Path
from statistics import mean
from typing import Any

import vierendeel

ROOT = Path(__file__).resolve().parents[2]
Rows = list[dict[str, Any]]
compared = cache(vierendeel.compare)


def record(path: str) -> Any:
    return json.loads((ROOT / path).read_text("utf-8"))


def table(rows: Rows) -> str:
    lines = [list(rows[0]), ["---"] * len(rows[0]), *(row.values() for row in rows)]
    return "".join(f"| {' | '.join(map(str, line))} |\n" for line in lines)


def spread(values: list[float]) -> str:
    return f"{mean(values):.2f} ({min(values):.2f} to {max(values):.2f})"
