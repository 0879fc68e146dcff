"""A schedule of 200 beams, against 200 warm checks of the same beams, in one run.

    python benchmarks/schedule.py

Each is timed by the processor, so that the machine's other work does not count.
"""

import csv
import random
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from measure import EXAMPLES, table

import vierendeel

BASE = EXAMPLES / "site-query/as-cut.toml"
BEAMS = 200


def drawn_rows() -> list[dict[str, float]]:
    chance = random.Random(1)
    sizes = {"openings.0.x": (1200, 4000), "openings.0.length": (300, 600), "openings.0.height": (150, 280)}
    return [{key: chance.randrange(*bounds) for key, bounds in sizes.items()} for _ in range(BEAMS)]


def seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def main() -> None:
    rows, base = drawn_rows(), vierendeel.load_beam(BASE)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "beams.csv")
        with path.open("w", newline="") as file:
            writer = csv.DictWriter(file, rows[0])
            writer.writeheader()
            writer.writerows(rows)
        vierendeel.check(base).to_dict()
        works = (
            lambda: [vierendeel.check(base.replace(row)).to_dict() for row in rows],
            lambda: vierendeel.schedule(path, BASE).to_dict(),
        )
        checks, schedule = map(seconds, works)
    print(
        table([{"Checks (s)": f"{checks:.1f}", "Schedule (s)": f"{schedule:.1f}", "Ratio": f"{schedule / checks:.2f}"}])
    )


if __name__ == "__main__":
    main()
