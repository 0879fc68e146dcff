"""Write the manual's figures from the shipped results. Each stands between a `begin NAME` and an `end` comment.

    python docs/tools/pages.py [--check]

With --check nothing is written, and a page that disagrees is an error.
"""

import json
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Callable
from functools import cache
from pathlib import Path
from statistics import mean
from typing import Any

import vierendeel
from vierendeel.methods.registry import CODES
from vierendeel.results.compare.derived import DERIVED

ROOT = Path(__file__).resolve().parents[2]
BLOCK = re.compile(r"(<!-- begin ([^>]+) -->\n).*?(<!-- end -->)", re.DOTALL)
NEAR = 0.05  # the difference within which another solver agrees
Rows = list[dict[str, Any]]
compared = cache(vierendeel.compare)


def record(path: str) -> Any:
    return json.loads((ROOT / path).read_text("utf-8"))


def table(rows: Rows) -> str:
    lines = [list(rows[0]), ["---"] * len(rows[0]), *(row.values() for row in rows)]
    return "".join(f"| {' | '.join(map(str, line))} |\n" for line in lines)


def spread(values: list[float]) -> str:
    return f"{mean(values):.2f} ({min(values):.2f} to {max(values):.2f})" if values else "-"


def collapse(row: dict[str, Any]) -> float:
    return row["fe"]["ultimate"]["load_factor"]


def scores(study: str, *methods: str) -> str:
    rows = []
    for name in methods:
        found = compared(study).statistics[name]
        cells = {"Method": f"`{name}`", "Scored": found["count"], "Mean": f"{found['mean']:.2f}"}
        cells |= {"CoV": f"{found['cov']:.2f}", "Range": f"{found['min']:.2f} to {found['max']:.2f}"}
        cells |= {"Unsafe": f"{found['unsafe_share']:.0%}"}
        rows.append(cells | {"γ nominal": f"{found['partial_factor']['gamma_nominal']:.2f}"})
    return table(rows)


def grouped(study: str, columns: str, by: str) -> str:
    """The mean and the range of some columns, for each value of others. Both are lists with commas."""
    groups = defaultdict(list)
    for case in compared(study).dataframe().to_dict("records"):
        groups[tuple(case[key] for key in by.split(","))].append(case)
    rows = []
    for values, cases in groups.items():
        cells = {f"`{key}`": value for key, value in zip(by.split(","), values)} | {"Cases": len(cases)}
        for column in columns.replace(":", " ").split(","):
            cells[f"`{column}`"] = spread([case[column] for case in cases if (case[column] or 0) > 0])
        rows.append(cells)
    return table(rows)


def propping() -> str:
    loads = defaultdict(dict)
    for row in compared("propping").rows:
        others = json.dumps({key: value for key, value in row["parameters"].items() if key != "slab.propped"})
        loads[others][row["parameters"]["slab.propped"]] = collapse(row)
    ratios = [each[False] / each[True] for each in loads.values()]
    return f"Over {len(ratios)} pairs, the unpropped beam carries {spread(ratios)} times the load of the propped one.\n"


def atlas_ranges() -> str:
    """A beam that was not solved again under some choice is far from unsafe, and keeps its ratio."""
    rows, choices = [], record("docs/records/atlas-choices.json")
    for name, (title, _) in CODES.items():
        pairs = compared("atlas").pairs(name)
        ratios = [
            [pair["ratio"] * collapse(row) / loads.get(row["name"], collapse(row)) for row, pair in pairs]
            for loads in ({}, *choices.values())
        ]
        counts, worst = [sum(ratio > 1 for ratio in each) for each in ratios], [max(each) for each in ratios]
        where = Counter(row["group"] for row, pair in pairs if pair["ratio"] > 1)
        cells = {"Rule set": title, "Unsafe": f"{counts[0]} of {len(pairs)}"}
        cells["Over the choices"] = f"{min(counts)} to {max(counts)}"
        cells["Worst ratio"] = f"{min(worst):.2f} to {max(worst):.2f}"
        rows.append(cells | {"Families": ", ".join(f"{group} {count}" for group, count in where.most_common())})
    return table(rows)


def atlas_confirmed() -> str:
    rows = []
    for name, found in record("docs/records/calculix.json")["atlas"].items():
        row, pair = next(both for both in compared("atlas").pairs(name) if both[0]["name"] == found["beam"])
        theirs = f"{pair['ratio'] * collapse(row) / found['calculix']:.2f}" if found["calculix"] else "No peak reached"
        cells = {"Rule set": CODES[name][0], "Beam": found["beam"], "Mechanism": found["mechanism"]}
        rows.append(cells | {"Over our FE": f"{pair['ratio']:.2f}", "Over CalculiX": theirs})
    return table(rows)


def _against_peer(part: str, peer: str, title: str) -> str:
    rows = []
    for name, found in record("docs/records/calculix.json")[part].items():
        ours, theirs = found["ours"], found[peer]
        cells = {"Beam": name, "Mechanism": found["mechanism"], "Ours": f"{ours:.3f}"}
        cells[title] = f"{theirs:.3f}" if theirs else "No peak reached"
        rows.append(cells | {"Difference": f"{ours / theirs - 1:+.1%}" if theirs else "-"})
    return table(rows)


def calculix(part: str) -> str:
    return _against_peer(part, "calculix", "CalculiX")


def opensees() -> str:
    return _against_peer("scripts", "opensees", "OpenSeesPy")


def headline() -> str:
    tests, atlas = record("results/store/data/fe-against-tests.json"), compared("atlas").statistics
    cd4, outside = record("docs/records/cd4.json"), record("docs/records/outside.json")
    solved = [
        each for part in ("members", "plates", "pairs") for each in record("docs/records/calculix.json")[part].values()
    ]
    errors = [abs(each["ours"] / each["calculix"] - 1) for each in solved if each["calculix"]]
    means, unsafe = ([atlas[name][key] for name in CODES] for key in ("mean", "unsafe_share"))

    def of_tests(found: dict[str, float]) -> str:
        return f"FE/test has a mean of {found['mean']:.2f} and a CoV of {found['cov']:.2f}"

    def linked(text: str, page: str) -> str:
        return f"[{text}](docs/validation/{page}.md)"

    free, laboratory, openings = (tests[key]["count"] for key in ("independent", "laboratory", "shell"))
    bare_means = [each["mean"] for each in outside.values()]
    rows = [
        (
            linked(f"{openings} tests", "panedpojaman2018") + ", all of which guided the model",
            "Composite, with openings; point loads; at l_o/60",
            of_tests(tests["shell"]),
        ),
        (
            linked("The test CD4", "chung2005"),
            "Composite, with an opening; point loads; at collapse",
            f"FE/test is {cd4['shell']:.2f}, and {cd4['plane']:.2f} in plane stress",
        ),
        (
            linked(f"{laboratory} tests", "lab-tests") + f", of which {laboratory - free} guided it",
            "Solid webs, nearly all composite; gravity loads; at collapse",
            f"{of_tests(tests['laboratory'])}. The other {free} have a mean of {tests['independent']['mean']:.2f}",
        ),
        (
            linked(f"{sum(each['count'] for each in outside.values())} second-hand tests", "outside"),
            "Bare steel; patch loads and thrust; at collapse",
            f"Their tables have means of {min(bare_means):.2f} to {max(bare_means):.2f}",
        ),
        (
            linked("CalculiX", "calculix"),
            "Small beams of many kinds, with any slab elastic; at collapse",
            f"Within {NEAR:.0%} on {sum(error <= NEAR for error in errors)} of {len(solved)}",
        ),
        (
            "[The atlas](docs/atlas.md)",
            "Bare and composite, with openings; at collapse",
            f"The four rule sets average {min(means):.2f} to {max(means):.2f} of FE, and are unsafe on"
            f" {min(unsafe):.0%} to {max(unsafe):.0%} of the beams in their range",
        ),
    ]
    return table([dict(zip(("Against", "Beams and loads", "Result"), row)) for row in rows])


def derived() -> str:
    return table([{"Column": f"`{name}`", "Is": meaning[0].upper() + meaning[1:]} for name, meaning in DERIVED.items()])


WRITERS: dict[str, Callable[..., str]] = {
    writer.__name__: writer
    for writer in (scores, grouped, propping, atlas_ranges, atlas_confirmed, calculix, opensees, headline, derived)
}


def filled(found: re.Match[str]) -> str:
    name, *arguments = found[2].split()
    return f"{found[1]}\n{WRITERS[name](*arguments)}\n{found[3]}"


def main() -> None:
    stale = []
    for page in (ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))):
        old = page.read_text("utf-8")
        if (new := BLOCK.sub(filled, old)) != old:
            stale.append(str(page.relative_to(ROOT)))
            if "--check" not in sys.argv:
                page.write_text(new, "utf-8")
    if stale and "--check" in sys.argv:
        sys.exit(f"These disagree with the shipped results. Run docs/tools/pages.py: {', '.join(stale)}")


if __name__ == "__main__":
    main()
