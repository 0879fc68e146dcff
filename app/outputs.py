"""The folder that `run` and `buckle` fill. The result is saved first, so that no picture can lose it."""

import os
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.results.store.writing import PathLike, csv_text, file_stem, make_folder, write

if TYPE_CHECKING:
    from vierendeel.results.result import Result

NAMES = (
    "result.h5",
    "result.vtu",
    "result.pvd",
    "result-steps/*.vtu",
    "curve.csv",
    "curve.png",
    "studs.csv",
    "studs.png",
)
NAMES_DRAWN = ("stress.png", "mode-*.png", "report.html")


def free_folder(beam: Beam, job: str) -> Path:
    """runs/NAME-JOB, with a number added if that is taken."""
    stem = f"{file_stem(beam.name)}-{job}"
    folders = (Path("runs") / (f"{stem}-{n}" if n > 1 else stem) for n in count(1))
    return next(folder for folder in folders if not os.path.lexists(folder))


def _earlier(folder: Path) -> list[Path]:
    return [path for pattern in NAMES + NAMES_DRAWN for path in folder.glob(pattern)]


def claim(out: PathLike, overwrite: bool) -> Path:
    """Refuse a folder with results in it before any time is spent."""
    if not overwrite and (found := _earlier(Path(out))):
        raise InputError([("out", f"{out} already holds {found[0].name}; choose another folder, or add --overwrite")])
    return make_folder(out)


def _save(result: "Result", folder: Path) -> None:
    """The files of an earlier run go only once the new result is safe."""
    saved = result.save(folder / "result.h5", overwrite=True)
    for path in _earlier(folder):
        if path != saved:
            path.unlink()


def write_run(result: "Result", folder: Path) -> None:
    from vierendeel.results.exports import paraview
    from vierendeel.results.pictures import graphs, image_files
    from vierendeel.results.pictures.frames import View
    from vierendeel.results.reports import pages

    _save(result, folder)
    paraview.write_vtu(result, folder / "result.vtu")
    tables, figures = {"curve": result.table()}, {"curve": graphs.load_curve(result)}
    path, step = result.path, result.step()
    if len(path.stud_x):
        forces = {"shear_kN": path.stud_shear[step] / 1e3, "pull_out_kN": path.stud_pull[step] / 1e3}
        tables["studs"] = {"x_mm": path.stud_x, "slip_mm": path.stud_slip[step]} | forces
        figures["studs"] = graphs.stud_forces(result)
    for name, columns in tables.items():
        write(folder / f"{name}.csv", csv_text((dict(zip(columns, row)) for row in zip(*columns.values())), columns))
        write(folder / f"{name}.png", graphs.figure_bytes(figures[name], "png"))
    stress = image_files.image(result, View())
    write(folder / "stress.png", stress)
    write(folder / "report.html", pages.run_page(result, stress))


def write_buckling(result: "Result", folder: Path) -> None:
    _save(result, folder)
    result.picture(folder / "result.pvd")
    for mode in range(1, len(result.fe["load_factors"]) + 1):
        result.picture(folder / f"mode-{mode}.png", mode=mode)


def write_preview(beam: Beam, model: str, path: Path) -> int:
    """Draw the beam and its mesh, and return the number of elements."""
    from vierendeel.meshes.mesh import build_mesh
    from vierendeel.results.pictures import elevation, graphs

    mesh = build_mesh(beam, model)
    write(path, graphs.figure_bytes(elevation.preview(beam, mesh), "png"))
    return len(mesh.quads)
