"""Beams from TOML files and built-in names, and back to TOML."""

import os

from vierendeel.cases.beam import Beam
from vierendeel.cases.published.specimens import specimen, specimen_names
from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.text import read_toml, user_path

BeamLike = Beam | str | os.PathLike[str]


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
    data = read_toml(path)
    if not any(key.lower() == "name" for key in data):
        data["name"] = path.stem
    try:
        return Beam(**data)
    except InputError as error:
        raise InputError(error.problems, str(path)) from None


def beam_toml(beam: Beam) -> str:
    """The text of a beam file that reads back as this beam."""
    import tomli_w

    return tomli_w.dumps(beam.to_dict())
