"""One analysed beam, as users hold it."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.fe.cuts import section_cut
from vierendeel.fe.solution import Fields, LoadPath, Modes, Solution
from vierendeel.methods.registry import check_all
from vierendeel.results.assumptions import values_used
from vierendeel.results.checked import Checked
from vierendeel.results.compare.pairing import pair
from vierendeel.results.quantities import element_values
from vierendeel.results.store import result_file
from vierendeel.results.store.writing import PathLike, unused, write

if TYPE_CHECKING:
    import pyvista

RESULT_FILE = "result.h5"


class Result:
    """What `run`, `buckle` and `load_result` return. Arrays are in N, mm and MPa; keys name their units."""

    def __init__(self, solution: Solution, document: dict[str, Any] | None = None) -> None:
        self._solution = solution
        self._document = _document(solution) if document is None else document

    @property
    def beam(self) -> Beam:
        return self._solution.beam

    @property
    def fe(self) -> dict[str, Any]:
        """The analysis in figures: status, failure shear, mechanism, warnings and cost."""
        return self._solution.summary

    @property
    def methods(self) -> dict[str, dict[str, Any]]:
        """Each method that applies, with its comparison under "against_fe"."""
        return self._document.get("methods", {})

    @property
    def path(self) -> LoadPath:
        """Load factor, shear, deflections and stud forces at every step."""
        if self._solution.path is None:
            raise InputError("this result holds buckling modes only; `run` gives a load path")
        return self._solution.path

    @property
    def fields(self) -> Fields:
        """The mesh and its raw arrays at every step."""
        if self._solution.fields is None:
            raise InputError("this result holds no stress fields; `run` stores them")
        return self._solution.fields

    @property
    def modes(self) -> Modes | None:
        """Those of `buckle`, or those found for the imperfection."""
        return self._solution.modes

    @property
    def has_fields(self) -> bool:
        return self._solution.fields is not None

    def step(self, step: int | None = None) -> int:
        """A checked step number. The default is where the analysis stopped: its criterion, peak or last step."""
        count = len(self.path.load_factor)
        if step is None:
            return count - 1 if self.fe["stop_step"] is None else int(self.fe["stop_step"])
        if not -count <= step < count:
            raise InputError([("step", f"the result has steps 0 to {count - 1}, not {step}")])
        return step % count

    def field(self, name: str = "von_mises", step: int | None = None, level: str = "envelope") -> np.ndarray:
        """One value for each element, at the shell's bottom, middle or top, or the most severe of the three."""
        return element_values(self.fields.values[self.step(step)], name, level)

    def cut(self, x: float, step: int | None = None) -> dict[str, Any]:
        """N, V and M in slab, top tee and bottom tee at x, with their total and statics."""
        step = self.step(step)
        return section_cut(self.beam, self.fields, step, float(self.path.load_factor[step]), x)

    def table(self) -> dict[str, np.ndarray]:
        """The load path as named columns, ready for `pandas.DataFrame`."""
        path = self.path
        columns = {"load_factor": path.load_factor, "shear_kN": path.shear / 1e3, "deflection_mm": path.deflection}
        for i in range(path.delta.shape[1]):
            columns |= {f"delta_{i}_mm": path.delta[:, i], f"net_delta_{i}_mm": path.net_delta[:, i]}
        return columns

    def mesh(self, step: int | None = None, level: str = "envelope") -> "pyvista.UnstructuredGrid":
        """The undeformed PyVista mesh, with every field on its cells and "displacement" on its points."""
        from vierendeel.results.pictures.scene import grid_of

        return grid_of(self, step, level)

    def picture(self, path: PathLike, overwrite: bool = False, **view: Any) -> Path:
        """Write a .png, an animated .gif, an interactive .html page or a .pvd series. No screen is needed."""
        from vierendeel.results.pictures.frames import View
        from vierendeel.results.pictures.image_files import write_picture

        return write_picture(self, unused(path, overwrite), View(**view))

    def save(self, path: PathLike, overwrite: bool = False) -> Path:
        """Write the HDF5 file."""
        return write(unused(path, overwrite), self.to_bytes())

    def to_bytes(self) -> bytes:
        return result_file.to_bytes(self._solution, self._document)

    def to_dict(self) -> dict[str, Any]:
        """The JSON document of the command line."""
        figures = {"fe": self.fe} if self._solution.path is not None else self.fe
        return {"name": self.beam.name} | figures | self._document

    def __repr__(self) -> str:
        shear = self.fe.get("failure_shear_kN")
        return f"<Result {self.beam.name}: {self.fe.get('status', 'buckling')}{f', {shear:.1f} kN' if shear else ''}>"

    def _repr_html_(self) -> str:
        from vierendeel.results.reports.pages import notebook_card

        return notebook_card(self)


def _document(solution: Solution) -> dict[str, Any]:
    beam, document = solution.beam, {}
    if solution.path is not None:
        checked = Checked(beam, check_all(beam))
        document = checked.to_dict()
        for name, entry in document["methods"].items():
            entry["against_fe"] = pair(beam, solution.summary, checked.results[name])
    return document | {"values_used": values_used(beam), "versions": result_file.versions()}


def load_result(path: PathLike) -> Result:
    """Open a result file, or the folder that holds one."""
    return Result(*result_file.read(Path(path) / RESULT_FILE if os.path.isdir(path) else Path(path)))
