"""The folder that `run` and `buckle` fill. The result is saved first, so that no picture can lose it."""

import os
from contextlib import suppress
from itertools import count
from pathlib import Path

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.text import user_path
from vierendeel.results.pictures.look import Look
from vierendeel.results.result import RESULT_FILE, Result, load_result
from vierendeel.results.store.writing import PathLike, file_stem, make_folder, write, write_csv


def free_folder(beam: Beam, job: str) -> Path:
    """runs/NAME-JOB, with a number added if that is taken."""
    stem = f"{file_stem(beam.name)}-{job}"
    folders = (Path("runs") / (f"{stem}-{n}" if n > 1 else stem) for n in count(1))
    return next(folder for folder in folders if not os.path.lexists(folder))


def _names(beam: Beam, modes: int) -> list[str]:
    """The files of a buckling analysis with this many modes, or with none those of a run."""
    if modes:
        return [
            "result.pvd",
            *(name for n in range(modes) for name in (f"mode-{n + 1}.png", f"result-steps/{n:03d}.vtu")),
        ]
    return [
        "result.vtu",
        "curve.csv",
        "curve.png",
        "stress.png",
        "report.html",
        *(["studs.csv", "studs.png"] if beam.slab else []),
        *(["gauges.png"] if beam.gauges else []),
    ]


def claim(out: PathLike, overwrite: bool, beam: Beam, modes: int = 0) -> Path:
    """Refuse a folder with results in it before any time is spent."""
    found = [name for name in (RESULT_FILE, *_names(beam, modes)) if os.path.lexists(user_path(out) / name)]
    if found and not overwrite:
        raise InputError([("out", f"{out} already holds {found[0]}; choose another folder, or add --overwrite")])
    return make_folder(out)


def save(result: Result, folder: Path) -> None:
    """The files that an earlier result wrote, and no others, go once the new one is safe."""
    stale = []
    with suppress(InputError):
        earlier = load_result(folder / RESULT_FILE)
        stale = _names(earlier.beam, len(earlier.fe.get("load_factors", ())))
    result.save(folder / RESULT_FILE, overwrite=True)
    for name in stale:
        (folder / name).unlink(missing_ok=True)


def write_report(result: Result, folder: Path, project: str = "") -> None:
    from vierendeel.results.exports import paraview
    from vierendeel.results.pictures import along_span, graphs, image_files, overlay, style
    from vierendeel.results.pictures.frames import View
    from vierendeel.results.reports import pages

    paraview.write_vtu(result, folder / "result.vtu")
    document, path, step = result.to_dict(), result.path, result.step()
    tables = {"curve": result.table()}
    curve = graphs.load_curve(result, pages.method_shears(result, document))
    figures = {"curve": lambda: curve}
    if len(path.stud_x):
        forces = {"shear_kN": path.stud_shear[step] / 1e3, "pull_out_kN": path.stud_pull[step] / 1e3}
        tables["studs"] = {"x_mm": path.stud_x, "slip_mm": path.stud_slip[step]} | forces
        if path.stud_uplift.size:
            tables["studs"] |= {"uplift_mm": path.stud_uplift[step], "pulled_out_mm": path.stud_pulled_out[step]}
        figures["studs"] = lambda: along_span.stud_forces([result])
    if result.beam.gauges:
        figures["gauges"] = lambda: overlay.overlay([result], [result.test])
    for name, columns in tables.items():
        write_csv(folder / f"{name}.csv", (dict(zip(columns, row)) for row in zip(*columns.values())), columns)
    for name, draw in figures.items():
        style.write_figure(draw, folder / f"{name}.png", Look(caption=True))
    curve.set_layout_engine("none")  # it is laid out now, and the report draws it once more
    stress = image_files.image(result, View())
    write(folder / "stress.png", stress)
    write(folder / "report.html", pages.run_page(result, document, stress, project, curve))


def write_buckling(result: Result, folder: Path) -> None:
    save(result, folder)
    result.picture(folder / "result.pvd", overwrite=True)
    for mode in range(1, len(result.fe["load_factors"]) + 1):
        result.picture(folder / f"mode-{mode}.png", overwrite=True, mode=mode)


def write_preview(beam: Beam, model: str, path: Path) -> int:
    """Draw the beam and its mesh, and return the number of elements."""
    from vierendeel.meshes.mesh import build_mesh
    from vierendeel.results.pictures import drawing, style

    mesh = build_mesh(beam, model)
    style.write_figure(lambda: drawing.preview(beam, mesh.nodes[mesh.quads, :2], model), path)
    return len(mesh.quads)
