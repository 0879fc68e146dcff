"""A user's own columns of a study: functions of a result, which are worked out from each case's stored fields."""

import math
import traceback
from collections.abc import Callable, Iterable, Mapping
from numbers import Real
from pathlib import Path
from typing import Any

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.studies.case import Case
from vierendeel.results.compare.columns import BUILT_IN
from vierendeel.results.compare.rows import table_columns
from vierendeel.results.store.study_folder import Archive

Columns = Mapping[str, Callable[..., Any]]


class _FaultyColumn(Exception):
    """A user's function has raised, or has returned what is not a number."""


def refuse_taken_names(columns: Columns, cases: Iterable[Case]) -> None:
    taken = {*BUILT_IN, *table_columns((case.parameters, case.measured) for case in cases)} if columns else set()
    if problems := [
        ("columns", f"the study has a column '{name}' already; rename the function")
        for name in columns
        if name in taken
    ]:
        raise InputError(problems)


def _value(function: Callable[..., Any], result: Any) -> float | None:
    try:
        value = function(result)
    except SystemExit:
        raise _FaultyColumn("it called exit") from None
    except Exception as error:
        _, own, *_ = *traceback.extract_tb(error.__traceback__), None
        where = f", in line {own.lineno} of {Path(own.filename).name}" if own else ""
        raise _FaultyColumn(f"it raised {type(error).__name__}: {error}{where}") from None
    value = value.item() if getattr(value, "size", None) == 1 else value
    if value is not None and not (isinstance(value, Real) and math.isfinite(value)):
        raise _FaultyColumn(f"it returned {repr(value)[:60]}, and not a number or None")
    return None if value is None else float(value)


def work_out(columns: Columns, archive: Archive) -> list[dict[str, str]]:
    """Store each column's value for every case that has an answer, and list the cases on which a function failed.

    A column of an earlier call is kept, unless one of these has its name.
    """
    from vierendeel.results.result import load_result

    values: dict[str, dict[str, float | None]] = {name: {} for name in columns}
    failures = []
    for case in archive.cases():
        if not (file := archive.fields_file(case["key"])).exists():
            continue
        try:
            result = load_result(file)
        except InputError as error:
            file.unlink()  # so that the next call solves the case again
            reason = f"its fields cannot be read ({error}); run the study again"
            failures += [{"column": name, "name": case["name"], "reason": reason} for name in columns]
            continue
        for name, function in columns.items() if result.summary.finished else ():
            try:
                values[name][case["key"]] = _value(function, result)
            except _FaultyColumn as fault:
                failures.append({"column": name, "name": case["name"], "reason": str(fault)})
    archive.put_columns(archive.columns() | values)
    return failures


def warnings_on(columns: Columns, archive: Archive) -> list[str]:
    """Name each of these columns that has come out empty, and each earlier one that some cases lack."""
    stored, lines = archive.columns(), []
    keys = {case["key"] for case in archive.cases()} if stored else set()
    for name, values in stored.items():
        if name in columns and values and all(value is None for value in values.values()):
            lines.append(f"The column {name} is empty, since its function returned None for every case.")
        elif name not in columns and (lacking := len(keys - values.keys())):
            lines.append(
                f"The column {name} is empty for {lacking} of the cases. Name its function to work it out again."
            )
    return lines
