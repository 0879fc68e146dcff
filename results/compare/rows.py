"""One case of a study with its analysis and every method beside it, as read from a folder or from the package."""

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.fe.records.summary import Summary
from vierendeel.methods.registry import all_methods, code_methods
from vierendeel.methods.targets import OF_POSTS
from vierendeel.results.compare.derived import DERIVED, derived
from vierendeel.results.compare.pairing import Pair, pair
from vierendeel.results.compare.parameters import Unit, as_numbers, plain_unit, units_of
from vierendeel.results.store.study_folder import Archive, Json
from vierendeel.results.store.writing import write_csv

FE_COLUMNS: tuple[str, ...] = (
    "status",
    "reason",
    "model",
    "failure_shear_kN",
    "peak_shear_kN",
    "load_factor",
    "failure_load_factor",
)
FE_COLUMNS += ("opening", "mechanism", "mechanism_opening", "delta_mm", "net_delta_mm", "bottom_shear_share")
FE_COLUMNS += ("elastic_deflection_mm",)
COLLAPSE_COLUMNS = ("criterion_met_by", "collapse_load_factor", "collapse_shear_kN", "collapse_limit", "mechanism_x_mm")
LATER_COLUMNS: tuple[str, ...] = (
    "collapse_deflection_mm",
    "critical_temperature_C",
    *DERIVED,
    "failed_checks",
    "release",
)
LATER_COLUMNS += ("collapse_by_formula", "collapse_free_load_factor")
# These end every table, so that the columns of earlier releases keep their places
LAST_COLUMNS = {
    "net_failure_shear_kN": "the shear where Δ net of slope reaches l_o/60, or at collapse if that came first",
    "net_failure_load_factor": "the load factor there",
    "collapse_first_limit_load_factor": "at the first limit point",
    "collapse_greatest_load_factor": "the greatest up to collapse; the same if the load never drops",
    "slab_shear_share": "the slab's share of the shear over the governing opening, as a mean along it",
    "collapse_design_guide_load_factor": "where the slab's shear reached the formula of AISC Design Guide 2",
    "accuracy": "normal, or else that of a draft",
}
READ_BY_METHODS = (
    "beam.py",
    "history.py",
    "mechanics/statics.py",
    "mechanics/member.py",
    "mechanics/plastic.py",
    "mechanics/stress_blocks.py",
)
UNRECORDED = "0.2.0 or earlier"  # those releases did not write their number into each case
MISSING = {"fe": {"status": "missing", "reason": "not solved yet"}, "pairs": {}, "beam": None}


def _sources(folder: Traversable) -> Iterator[bytes]:
    for path in sorted(folder.iterdir(), key=lambda path: path.name):
        yield from _sources(path) if path.is_dir() else [path.read_bytes()] * path.name.endswith(".py")


@cache
def methods_version() -> str:
    own = [(files("vierendeel.results.compare") / name).read_bytes() for name in ("pairing.py", "derived.py")]
    own += [(files("vierendeel.cases") / name).read_bytes() for name in READ_BY_METHODS]
    return hashlib.sha256(b"".join([*_sources(files("vierendeel.methods")), *own])).hexdigest()[:12]


@cache
def _predictions() -> dict[str, str]:
    """What each built-in method predicts."""
    return {name: method.predicts for name, method in (all_methods() | code_methods()).items()}


def record(beam: Beam, fe: Summary, release: str) -> Json:
    """What is stored of a case. `release` is the one that solved it."""
    pairs = {name: pair(beam, fe, method(beam)).to_dict() for name, method in (all_methods() | code_methods()).items()}
    scored = {"pairs": pairs, "derived": derived(beam, fe), "methods_version": methods_version()}
    return {"beam": beam.to_dict(), "fe": fe.to_dict(), "release": release} | scored


@dataclass(frozen=True)
class Row:
    """`data` is the beam's file, and None if the case is not solved yet."""

    key: str
    name: str
    group: str
    parameters: Mapping[str, Any]
    data: Mapping[str, Any] | None
    fe: Summary
    pairs: Mapping[str, Pair]
    measured: Mapping[str, Any] = field(default_factory=dict)
    derived: Mapping[str, float] = field(default_factory=dict)
    release: str | None = None
    units: Mapping[str, Unit] = field(default_factory=dict)  # of the study's parameters that were given with any
    columns: Mapping[str, float | None] = field(default_factory=dict)  # the user's own

    @classmethod
    def of(cls, stored: Json, units: Mapping[str, Unit] | None = None) -> "Row":
        pairs = {name: Pair.from_dict(found, _predictions().get(name)) for name, found in stored["pairs"].items()}
        labels = stored["key"], stored["name"], stored["group"], stored["parameters"]
        more = (
            stored.get("measured") or {},
            stored.get("derived", {}),
            stored.get("release", stored["beam"] and UNRECORDED),
        )
        return cls(
            *labels,
            stored["beam"],
            Summary.from_dict(stored["fe"]),
            pairs,
            *more,
            units or {},
            stored.get("columns", {}),
        )

    @cached_property
    def beam(self) -> Beam:
        return Beam(**self.data or {})

    def unit(self, key: str) -> str:
        """That of a parameter's numbers."""
        return self.units[key].name if key in self.units else plain_unit(key)

    def in_one_unit(self, key: str) -> Any:
        """A parameter as it was written, unless that was in another unit than the study's own."""
        written, number = self.parameters[key], as_numbers({key: self.parameters[key]}, self.units)[key]
        if key not in self.units or not isinstance(number, float) or str(written).endswith(self.unit(key)):
            return written
        return f"{number:g} {self.unit(key)}"

    def _shear_at_failure(self) -> dict[str, float]:
        """The summary's own is at the opening whose Δ is greatest, which need not be what failed."""
        fe = self.fe
        elsewhere = fe.mechanism in OF_POSTS or fe.mechanism_opening not in (None, fe.opening)
        if not fe.ultimate or fe.post is not None or fe.mechanism_x_mm is None or not elsewhere or not fe.load_factor:
            return {}
        actions = statics.total(self.beam, fe.ultimate.load_factor, fe.redundants)
        return {"collapse_shear_kN": abs(actions.shear(fe.mechanism_x_mm)) / 1e3}

    def to_dict(self) -> Json:
        labels = {"key": self.key, "name": self.name, "group": self.group, "parameters": dict(self.parameters)}
        pairs = {name: found.to_dict() for name, found in self.pairs.items()}
        measured = {"measured": dict(self.measured) or None}
        later = {"derived": dict(self.derived), "release": self.release, "columns": dict(self.columns)}
        return labels | {"beam": self.data, "fe": self.fe.to_dict(), "pairs": pairs} | measured | later

    def cells(self) -> Json:
        """One line of a table."""
        collapse = {f"collapse_{key}": value for key, value in (self.fe.to_dict()["ultimate"] or {}).items()}
        measured = {f"measured_{key}": value for key, value in self.measured.items()}
        labels = {"name": self.name, "group": self.group, "key": self.key}
        checks = {"failed_checks": " ".join(self.fe.failed_checks), "release": self.release}
        parameters = as_numbers(self.parameters, self.units) | {f"{key} unit": self.unit(key) for key in self.units}
        collapse |= self._shear_at_failure()
        return (
            vars(self.fe) | collapse | measured | parameters | dict(self.derived) | dict(self.columns) | checks | labels
        )


def rows_of(archive: Archive, rescore: bool = True) -> Iterator[Row]:
    """A case that is not solved yet has the status "missing". Methods that have changed since are scored again."""
    units = units_of(case["parameters"] for case in archive.cases())
    columns = archive.columns()
    for case in archive.cases():
        stored = archive.get(case["key"])
        if stored and stored.get("methods_version") != methods_version():
            fe, release = Summary.from_dict(stored["fe"]), stored.get("release", UNRECORDED)
            stored |= record(Beam(**stored["beam"]), fe, release) if rescore else {"pairs": {}}
        own = {name: values.get(case["key"]) for name, values in columns.items()}
        yield Row.of(case | (stored or MISSING) | {"columns": own}, units)


def table_columns(cases: Iterable[tuple[Mapping[str, Any], Mapping[str, Any]]]) -> list[str]:
    """From the parameters and the measured value of each case."""
    parameters, measured, with_units = dict[str, Any](), dict[str, Any](), dict[str, Unit]()
    for own, result in cases:
        parameters |= own
        measured |= result
        with_units |= units_of([own])
    return [
        "name",
        "group",
        *parameters,
        *FE_COLUMNS,
        "key",
        *COLLAPSE_COLUMNS,
        *(f"measured_{key}" for key in measured),
        *(key for key in LATER_COLUMNS if key not in parameters),
        *(f"{key} unit" for key in with_units),
    ]


def write_summary(archive: Archive) -> Path:
    columns = table_columns((case["parameters"], case.get("measured", {})) for case in archive.cases())
    columns += [*LAST_COLUMNS, *archive.columns()]
    return write_csv(archive.folder / "summary.csv", (row.cells() for row in rows_of(archive, rescore=False)), columns)
