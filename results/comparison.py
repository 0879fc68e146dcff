"""Scoring methods against the stored analyses of a study."""

import json
import os
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property
from importlib.resources import files
from pathlib import Path
from typing import Any

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.units import number_and_unit
from vierendeel.methods.custom import MethodLike, as_method
from vierendeel.methods.method import Method
from vierendeel.methods.registry import all_methods
from vierendeel.results.compare.pairing import QUANTITIES, pair
from vierendeel.results.compare.statistics import INPUT_COV, partial_factor, score
from vierendeel.results.store.study_folder import Archive, Record, finished, shipped_rows
from vierendeel.results.store.writing import PathLike

MOST_LEVELS = 8  # a parameter with more values than this is split into quartiles


def fe_against_tests(model: str) -> dict[str, Any]:
    """Count, mean and CoV of FE/test on the specimens of Panedpojaman (2018), as `validate` found them."""
    return dict(json.loads((files("vierendeel.results.store") / "data/fe-against-tests.json").read_bytes())[model])


def _levels(values: list[Any]) -> list[tuple[float, str]]:
    """For each value of a parameter, a rank and the label of the level that it falls in."""
    labels = [f"{value:g}" if isinstance(value, float) else str(value) for value in values]
    try:
        numbers, units = zip(*map(number_and_unit, values))
    except ValueError:
        return [(0.0, label) for label in labels]
    if len(set(labels)) <= MOST_LEVELS or len(set(units)) > 1:
        return list(zip(numbers, labels))
    edges = np.quantile(numbers, [0, 0.25, 0.5, 0.75, 1])
    bins = np.clip(np.searchsorted(edges, numbers, side="right") - 1, 0, 3)
    return [(float(i), f"{edges[i]:.4g} to {edges[i + 1]:.4g} {units[0]}".strip()) for i in bins]


class Comparison:
    """What `vierendeel.compare` returns. `rows` has one entry for each case, with its "fe" figures and its "pairs"."""

    def __init__(self, source: PathLike, methods: Sequence[MethodLike] = (), input_cov: float = INPUT_COV) -> None:
        if not 0 <= input_cov < 1:
            raise InputError([("input_cov", f"must be a fraction such as 0.08, not {input_cov:g}")])
        self.input_cov, self.archive, self.skipped = input_cov, None, []
        chosen = [as_method(method) for method in methods]
        if not os.path.isdir(source) and (shipped := shipped_rows(str(source).lower())):
            self.name, self.model, self.rows = str(source).lower(), "shell", shipped
        else:
            self.archive = Archive(Path(source))
            about = self.archive.description()
            self.name, self.model, self.skipped, self.rows = (
                about["name"],
                about["model"],
                about["skipped"],
                list(self.archive.rows()),
            )
        own = [method for method in chosen if method not in all_methods().values()]
        if len({method.id for method in (*own, *all_methods().values())}) < len(own) + len(all_methods()):
            raise InputError([("method", "two methods have the same name; rename one function")])
        for row in self.rows if own else ():
            if row["beam"]:
                beam = Beam(**row["beam"])
                row["pairs"] |= {method.id: pair(beam, row["fe"], method(beam)) for method in own}
        paired = {name for row in self.rows for name, found in row["pairs"].items() if "ratio" in found}
        self.methods: list[Method] = chosen or [method for name, method in all_methods().items() if name in paired]

    def pairs(self, method: str, standing: str | None = "scored") -> list[tuple[Record, dict[str, Any]]]:
        """The cases with a ratio for this method and this standing; with any standing if that is None."""
        found = ((row, row["pairs"].get(method, {})) for row in self.rows)
        return [(row, p) for row, p in found if "ratio" in p and standing in (None, p["standing"])]

    @cached_property
    def parameters(self) -> dict[str, dict[int, tuple[float, str]]]:
        """For each parameter that varies, the level of each row that has it, by the row's `id`."""
        found = {}
        for key in dict.fromkeys(key for row in self.rows for key in row["parameters"]):
            rows = [row for row in self.rows if key in row["parameters"]]
            levels = _levels([row["parameters"][key] for row in rows])
            if 1 < len(set(levels)) <= 5 * MOST_LEVELS:
                found[key] = dict(zip(map(id, rows), levels))
        return found

    def _method_statistics(self, method: Method) -> dict[str, Any]:
        scored, every = self.pairs(method.id), [row["pairs"].get(method.id, {}) for row in self.rows]

        def split(levels: dict[int, tuple[float, str]]) -> dict[str, Any]:
            members = defaultdict(list)
            for row, found in scored:
                if id(row) in levels:
                    members[levels[id(row)]].append(found)
            return {level[1]: score(members[level]) for level in sorted(members)}

        factor = None
        if method.gives_resistance:
            values = ([found[key] for _, found in scored] for key in ("value", "fe"))
            factor = partial_factor(next(values), next(values), fe_against_tests(self.model), self.input_cov)
        left_out = [found for found in every if found.get("standing") != "scored"]
        return score([found for _, found in scored]) | {
            "compared_with": QUANTITIES[method.predicts],
            "left_out": dict(Counter(found.get("standing", "missing") for found in left_out)),
            "reasons": dict(Counter(found.get("note", "not solved yet") for found in left_out).most_common(5)),
            "all_ratios": score([found for _, found in self.pairs(method.id, None)]),
            "by_group": split({id(row): (0.0, row["group"]) for row in self.rows if row["group"]}),
            "by_parameter": {key: split(levels) for key, levels in self.parameters.items()},
            "partial_factor": factor,
        }

    @cached_property
    def statistics(self) -> dict[str, dict[str, Any]]:
        """Method/FE by method, over the cases in its range that failed in its way. "all_ratios" leaves none out."""
        return {method.id: self._method_statistics(method) for method in self.methods}

    @property
    def warnings(self) -> list[str]:
        means = {name: found["all_ratios"]["mean"] for name, found in self.statistics.items()}
        return [
            f"{name} gives about {mean:.2g} of the FE value. A resistance must be returned in N."
            for name, mean in means.items()
            if mean is not None and not 0.02 < mean < 50
        ]

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "model": self.model,
            "total": len(self.rows),
            "failed": [{"name": row["name"], "reason": row["fe"]["reason"]} for row in self.rows if not finished(row)],
            "skipped": self.skipped,
            "mechanisms": dict(Counter(row["fe"]["mechanism"] for row in self.rows if finished(row)).most_common()),
            "methods": self.statistics,
            "warnings": self.warnings,
        }

    def report(self, out: PathLike, overwrite: bool = False, pictures: int = 3) -> Path:
        """Write report.html, comparison.csv and the figures as SVG and PDF into a folder.

        The `pictures` worst cases are drawn, and are solved again if their fields were not stored.
        """
        from vierendeel.results.reports.study_report import write_report

        return write_report(self, Path(out), overwrite, pictures)

    def __repr__(self) -> str:
        return f"<Comparison {self.name}: {len(self.rows)} cases, {len(self.methods)} methods>"
