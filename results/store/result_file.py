"""The HDF5 result file. docs/result-files.md describes the layout.

A change of layout raises FORMAT_VERSION, teaches `read` to bring the older one up to date, and adds a sample to
tests/results/store/samples.
"""

import io
import json
import math
import platform
from dataclasses import fields, replace
from importlib import metadata
from pathlib import Path
from typing import Any

import h5py
import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import history
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.limits import MAX_RESULT_BYTES
from vierendeel.fe.records.faces import with_top_last
from vierendeel.fe.records.solution import SOLVER_VERSION, Fields, LoadPath, Modes, Solution
from vierendeel.fe.records.summary import Critical, Summary
from vierendeel.results.document import complete_summary

FORMAT, FORMAT_VERSION = "vierendeel-result", 6
# The format version that brought an array
_SINCE = {"sway": 2, "reactions": 2, "redundants": 2, "shares": 3, "temperature": 3, "group_loads": 3, "strains": 4}
_SINCE |= {"relative_load": 5, "load_displacement": 5, "stud_uplift": 6, "stud_pulled_out": 6}
_SHEAR_SLIP_SINCE = 6  # the last of FIELDS. Earlier slabs could not slide
_TOP_LAST_SINCE = 5  # in earlier formats, the levels of a shell run along the normal of each element
_GROUPS: dict[str, Any] = {"path": LoadPath, "fields": Fields, "modes": Modes}


def versions() -> dict[str, str]:
    found = {"solver": str(SOLVER_VERSION), "python": platform.python_version()}
    for package in ("vierendeel", "numpy", "scipy", "numba", "gmsh"):
        try:
            found[package] = metadata.version(package)
        except metadata.PackageNotFoundError:
            found[package] = "not installed"
    return found


def to_bytes(solution: Solution, document: dict[str, Any]) -> bytes:
    """The file's content. It is built in memory because HDF5 does not recover from a failed write."""
    buffer = io.BytesIO()
    with h5py.File(buffer, "w") as file:
        file.attrs.update(format=FORMAT, format_version=FORMAT_VERSION)
        texts = {"beam": solution.beam.to_dict(), "summary": solution.summary.to_dict(), "document": document}
        for name, content in texts.items():
            file[name] = json.dumps(content, ensure_ascii=False)
        for name in _GROUPS:
            if (record := getattr(solution, name)) is not None:
                for field in fields(record):
                    array = getattr(record, field.name)
                    packed = {"compression": "gzip", "compression_opts": 1, "shuffle": True, "fletcher32": True}
                    file.create_dataset(f"{name}/{field.name}", data=array, **(packed if array.size else {}))
    return buffer.getvalue()


def _own(group: h5py.Group, name: str) -> Any:
    """A member that is stored in this file: a link could pull in any other file on the machine."""
    member = group[name] if isinstance(group.get(name, getlink=True), h5py.HardLink) else None
    if member is None or (isinstance(member, h5py.Dataset) and (member.external or member.is_virtual)):
        raise KeyError(f"'{name}' is missing")
    return member


def _with_history(solution: Solution) -> Solution:
    """Before format 3, every step was in the growing stage at one temperature, and the held loads were one group."""
    path, mesh, growth = solution.path, solution.fields, history(solution.beam).growth
    if path is not None:
        assert isinstance(solution.summary, Summary)
        shares = np.array([growth.at(factor).shares for factor in path.load_factor.tolist()])
        temperature = np.full(len(shares), solution.summary.critical_temperature_C or growth.start.temperature)
        path = replace(path, shares=shares, temperature=temperature)
    if mesh is not None:
        mesh = replace(mesh, group_loads=np.concatenate((np.zeros_like(mesh.loads), mesh.loads)))
    return replace(solution, path=path, fields=mesh)


def _read(file: h5py.File) -> tuple[Solution, dict[str, Any]]:
    if file.attrs.get("format") != FORMAT:
        raise InputError("is an HDF5 file, but not a vierendeel result")
    if (version := int(file.attrs["format_version"])) > FORMAT_VERSION:
        raise InputError(
            f"has format version {version}, newer than the {FORMAT_VERSION} of this release: upgrade vierendeel"
        )
    members = {
        name: {
            field.name: _own(_own(file, name), field.name)
            for field in fields(kind)
            if version >= _SINCE.get(field.name, 1)
        }
        for name, kind in _GROUPS.items()
        if name in file
    }
    texts = [_own(file, name) for name in ("beam", "summary", "document")]
    stored = [*texts, *(dataset for group in members.values() for dataset in group.values())]
    if sum(math.prod(dataset.shape) * dataset.dtype.itemsize for dataset in stored) > MAX_RESULT_BYTES:
        raise InputError(f"holds more than the limit of {MAX_RESULT_BYTES / 1e9:g} GB")
    beam, summary, document = (json.loads(text[()]) for text in texts)
    records = {
        name: _GROUPS[name](**{key: np.asarray(d[()]) for key, d in group.items()}) for name, group in members.items()
    }
    figures = complete_summary(Summary.from_dict(summary)) if "status" in summary else Critical.from_dict(summary)
    solution = Solution(Beam(**beam), figures, **records)
    if version < _SINCE["shares"]:
        solution = _with_history(solution)
    if version < _TOP_LAST_SINCE and solution.fields is not None:
        solution = replace(solution, fields=with_top_last(solution.fields))
    if version < _SHEAR_SLIP_SINCE and solution.fields is not None:
        values = np.pad(solution.fields.values, ((0, 0), (0, 0), (0, 0), (0, 1)))
        solution = replace(solution, fields=replace(solution.fields, values=values))
    return solution, document


def from_bytes(content: bytes) -> tuple[Solution, dict[str, Any]]:
    """What `to_bytes` was given."""
    with h5py.File(io.BytesIO(content), "r") as file:
        return _read(file)


def read(path: Path) -> tuple[Solution, dict[str, Any]]:
    """The solution and the document that were stored. Nothing in the file is executed."""
    if not path.is_file():
        raise InputError("there is no such result file", str(path))
    if not h5py.is_hdf5(path):
        raise InputError("is not a vierendeel result, which is an HDF5 file such as result.h5", str(path))
    try:
        with h5py.File(path, "r", locking=False) as file:
            return _read(file)
    except InputError as error:
        raise InputError(error.problems, str(path)) from None
    except (OSError, KeyError, ValueError, TypeError, AttributeError, IndexError, RuntimeError) as error:
        raise InputError(f"is cut off or damaged ({error})", str(path)) from None
