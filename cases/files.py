"""Beams from TOML files and built-in names, and back to TOML."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.published.specimens import specimen, specimen_names
from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.places import located
from vierendeel.cases.reading.schema import key_spelling
from vierendeel.cases.reading.text import read_toml, user_path

BeamLike = Beam | str | os.PathLike[str]
MEASURING, WORDS = {"gauges", "test"}, {"name", "source", "inferred", "units"}


def load_beam(source: BeamLike) -> Beam:
    """Read a beam from a TOML file, or take a built-in specimen by name. A `Beam` is returned as it is."""
    if isinstance(source, Beam):
        return source
    path = user_path(source)
    if not os.path.isfile(path):
        names = {name.lower(): name for name in specimen_names()}
        if str(source).lower() in names:
            return specimen(names[str(source).lower()])
        hint = suggestion(str(source), names.values()) or f"; the built-in beams are {', '.join(names.values())}"
        raise InputError(f"'{source}' is neither a file nor a built-in beam{hint}")
    return beam_of(read_toml(path), path)


def beam_of(tables: Mapping[str, Any], path: Path) -> Beam:
    """From the tables of the file at `path`."""
    data = located(tables, path)
    if not any(key.lower() == "name" for key in data):
        data["name"] = path.stem
    try:
        return Beam(**data)
    except InputError as error:
        raise InputError(error.problems, str(path)) from None


def with_gauges(
    beam: Beam,
    gauges: str | os.PathLike[str] | Sequence[Mapping[str, Any]],
    test: str | os.PathLike[str] | Mapping[str, Any] | None,
) -> Beam:
    """From a list, or from the `[[gauges]]` and `[test]` of a file. That file may be the beam's own, and no other's."""
    source = str(user_path(gauges)) if isinstance(gauges, str | os.PathLike) else None
    given = located(read_toml(user_path(source)), user_path(source)) if source else {"gauges": gauges}
    given = {key_spelling(key): value for key, value in given.items()}
    if source and given.keys() - MEASURING:
        ours, theirs = (each.model_dump(exclude=MEASURING | WORDS) for each in (beam, load_beam(source)))
        if changed := [key for key in ours if ours[key] != theirs[key] and key != "analysis"]:
            raise InputError([(changed[0], "is not that of the beam that was solved; run the file again")], source)
    logger = given.get("test") or beam.to_dict().get("test")
    if test is not None:
        keys = (
            {key_spelling(key): value for key, value in test.items()} if isinstance(test, Mapping) else {"file": test}
        )
        if isinstance(keys.get("file"), str | os.PathLike):
            keys["file"] = str(user_path(keys["file"]).absolute())
        logger = {**(logger if isinstance(logger, Mapping) else {}), **keys}
    try:
        new = beam.replace({"gauges": given.get("gauges", []), "test": logger}).to_dict().get("gauges", [])
        old = [each for each in beam.to_dict().get("gauges", ()) if all(each["name"] != own["name"] for own in new)]
        return beam.replace({"gauges": old + new, "test": logger})
    except InputError as error:
        raise InputError(error.problems, source or "") from None


def beam_toml(beam: Beam) -> str:
    """The text of a beam file that reads back as this beam."""
    import tomli_w

    return tomli_w.dumps(beam.to_dict())
