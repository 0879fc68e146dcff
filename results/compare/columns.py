"""The columns of a study: what each means, and their values for one case."""

import json
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.units import number_and_unit
from vierendeel.methods.method import NotApplicable
from vierendeel.methods.perforated import Site
from vierendeel.results.compare.derived import DERIVED
from vierendeel.results.compare.features import DIMENSIONS, dimensions
from vierendeel.results.compare.rows import LAST_COLUMNS, Row

Cells = dict[str, Any]
RESULTS = {
    "status": '"criterion" or "peak" if the analysis finished',
    "collapse_load_factor": "on the variable loads",
    "collapse_shear_kN": "at the post or opening that failed, or else the one that governs; with constant loads",
    "collapse_limit": "what ended the analysis, such as load-peak, steel-strain, stud-slip or deflection",
    "mechanism": "how the beam failed",
    "mechanism_x_mm": "where, from the left support",
    "failure_load_factor": "at Δ = l_o/60, or at collapse if that came first",
    "failure_shear_kN": "the shear at that load",
    "criterion_met_by": '"mechanism", or "slope" where l_o/60 came before one had formed',
    "collapse_deflection_mm": "the largest vertical movement of the steel",
    "collapse_largest_slip_mm": "of any stud",
    "elastic_deflection_mm": "under the variable loads, at mid-span or at the tip of a cantilever",
    "critical_load_factor": "of the first elastic buckling mode",
    "critical_temperature_C": "of the hottest part, if it was sought",
    "failed_checks": "the checks of its own answer that the analysis failed",
    "release": "of vierendeel, that solved the case",
}
# These follow the columns of earlier releases, which so keep their places
FURTHER_RESULTS = {
    "reason": "why the analysis stopped",
    "model": "shell or plane",
    "load_factor": "where the analysis stopped",
    "peak_shear_kN": "at collapse, if the analysis went that far",
    "opening": "the one that is nearest to l_o/60, counted from 0",
    "mechanism_opening": "the one at which the beam failed",
    "delta_mm": "Δ across the governing opening, at the failure shear",
    "net_delta_mm": "the same, net of the beam's slope",
    "bottom_shear_share": "the bottom tee's share of the shear at the centre of that opening",
    "collapse_by_formula": "whether a formula, and not the model, ended the analysis",
    "collapse_free_load_factor": "where the model ends without that formula",
    "key": "the name of the case's files in the study's folder",
    "section": "the name of a rolled section",
    "shape": "of the opening that governs",
    "h_o/H": "its height over the depth of the steel",
    "l_o/h_o": "its length over its height",
    "V_rd_kN": "the shear resistance of both tees and the slab at the governing opening (Panedpojaman 2018)",
    "V/V_rd": "the failure shear over that resistance",
}
OF_METHODS = {
    "value": "the method's own figure, in kN or kNm for a resistance",
    "fe": "the FE figure that it is compared with",
    "ratio": "the first over the second",
    "standing": '"scored", or why the ratio is left out of the statistics',
    "note": "what is out of range, or why it is not comparable",
}
UTILISATION = "V/V_rd"  # after the name of a method for the shear at l_o/60: its value over V_rd
WHOLE_BEAM = {"beam": "the whole beam as JSON, which `vierendeel.Beam(**json.loads(cell))` reads"}
CRITERION = {"criterion": '"gross" or "net": the one at which the methods are compared with FE'}
LABELS = {"name": "of the case", "group": "the family"}
BUILT_IN = LABELS | DIMENSIONS | RESULTS | DERIVED | WHOLE_BEAM | LAST_COLUMNS | CRITERION | FURTHER_RESULTS
UNIT_SUFFIXES = {"_kN_per_m": "kN/m", "_mm2": "mm2", "_mm": "mm", "_MPa": "MPa", "_kN": "kN", "_C": "°C"}


def method_cells(row: Row) -> Cells:
    return {f"{name} {key}": getattr(found, key) for name, found in row.pairs.items() for key in OF_METHODS}


def _utilisations(row: Row) -> Cells:
    """Return V_rd at the governing opening, and the shear of FE and of each method over it."""
    resistance = None
    if row.fe.finished and row.fe.opening is not None:
        with suppress(NotApplicable, InputError):  # as where the section changes along the beam
            resistance = Site(row.beam, row.fe.opening).shear_resistance() / 1e3
    shears = {UTILISATION: row.fe.failure_shear_kN}
    shears |= {f"{name} {UTILISATION}": found.value for name, found in row.pairs.items()}
    return {"V_rd_kN": resistance} | {key: resistance and shear and shear / resistance for key, shear in shears.items()}


def _of_beam(row: Row) -> Cells:
    beam = row.beam
    found: Cells = dimensions(beam, row.fe.opening) | {"section": beam.steel.section}
    if beam.holes:
        hole = beam.holes[(beam.longest if row.fe.opening is None else row.fe.opening) or 0]
        found |= {"shape": hole.shape, "h_o/H": hole.height / found["depth_mm"], "l_o/h_o": hole.length / hole.height}
    return found


def cells_of(row: Row, criterion: str) -> Cells:
    """Return every column of one case. Lists and tables are given as JSON."""
    own = dict.fromkeys(BUILT_IN) | (_of_beam(row) if row.data else {})
    own |= _utilisations(row) | row.cells() | method_cells(row) | {"beam": row.data, "criterion": criterion}
    is_column = {*BUILT_IN, *row.parameters}
    return {
        key: json.dumps(value) if isinstance(value, dict | list) else value
        for key, value in own.items()
        if key in is_column or not isinstance(value, dict | list | tuple)
    }


def as_number(value: Any) -> float | None:
    """Return the number in a cell, without any unit, or None if it holds none."""
    try:
        return number_and_unit(value)[0]
    except ValueError:
        return None


def with_unit_suffix(name: str, known: Iterable[str]) -> str | None:
    """Return the column that has this name and a unit, as span_mm for span."""
    return next((name + suffix for suffix in UNIT_SUFFIXES if name + suffix in known), None)


def column_named(name: str, table: Iterable[Mapping[str, Any]], key: str) -> str:
    """Return the column that a user means. `key` is the option that named it."""
    known = dict.fromkeys(column for cells in table for column in cells)
    if found := (name if name in known else with_unit_suffix(name, known)):
        return found
    raise InputError([(key, f"there is no column '{name}'{suggestion(name, known) or '; --table writes them all'}")])
