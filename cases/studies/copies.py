"""A built-in study as a study file, for a user to start from."""

from collections.abc import Mapping, Sequence
from typing import Any

from vierendeel.cases.studies.built_in import STUDIES, study_files
from vierendeel.cases.studies.study import Study, load_study

Tables = Mapping[str, Any]
HEADING = """# Each of the cases is the base with the tables of its `beam` laid over it.
# Its `labels` are columns that describe it.
# [set] and [vary] change every case, as in [vary] fy = [275, 355].

"""


def _in_common(every: Sequence[Tables]) -> dict[str, Any]:
    """Return the keys that have the same value in all the tables."""
    common = {}
    for key, value in every[0].items():
        values = [tables.get(key) for tables in every]
        if all(isinstance(each, Mapping) for each in values):
            common[key] = _in_common(values)  # type: ignore[arg-type]
        elif all(each == value for each in values):
            common[key] = value
    return {key: value for key, value in common.items() if value != {}}


def _beyond(tables: Tables, base: Tables) -> dict[str, Any]:
    """Return the keys of the tables that the base does not have."""
    own = {key: value for key, value in tables.items() if key not in base}
    inner = {key: _beyond(tables[key], value) for key, value in base.items() if isinstance(value, Mapping)}
    return own | {key: value for key, value in inner.items() if value}


def study_toml(study: Study) -> str:
    """Return the text of a study file that reads back as these cases."""
    import tomli_w

    beams = [{key: value for key, value in case.beam.to_dict().items() if key != "name"} for case in study.cases]
    base = _in_common(beams)
    cases = [
        {"name": case.name, "group": case.group, "labels": dict(case.parameters), "beam": _beyond(beam, base)}
        for case, beam in zip(study.cases, beams)
    ]
    about = {"question": study.question, "model": study.model} | ({"plot": study.plot} if study.plot else {})
    return HEADING + tomli_w.dumps(about | {"base": base, "cases": cases})


def text_of_built_in(name: str) -> str | None:
    """Return the study file of a built-in study, or None if there is none of this name."""
    name = name.lower()
    if name in study_files():
        return study_files()[name].read_text(encoding="utf-8")
    return study_toml(load_study(name)) if name in STUDIES else None
