"""Picture files of every kind."""

from pathlib import Path

from vierendeel.cases.reading.errors import InputError
from vierendeel.methods.registry import assess_all
from vierendeel.results.pictures import contours, graphs
from vierendeel.results.pictures.frames import View, frame
from vierendeel.results.pictures.style import write_figure
from vierendeel.results.solved import Solved
from vierendeel.results.store.writing import write


def write_picture(result: Solved, path: Path, view: View) -> Path:
    frame(result, view)  # a bad step or mode is reported here, before anything is started
    kind = path.suffix.lower()
    if kind == ".pvd":
        from vierendeel.results.exports.paraview import write_series

        return write_series(result, path)
    if kind == ".html":
        from vierendeel.results.pictures.web_page import interactive_page

        return write(path, interactive_page(result, view))
    if kind not in (".png", ".gif", ".svg", ".pdf"):
        raise InputError([("out", f"'{path.name}' must end in .png, .gif, .svg, .pdf, .html or .pvd")])
    if view.figure != "stress" or view.width or kind in (".svg", ".pdf"):
        return _write_figure(result, path, view)
    if kind == ".gif":
        result.step()
    return write(path, image(result, view, kind))


def _write_figure(result: Solved, path: Path, view: View) -> Path:
    if view.figure in ("stress", "elevation"):
        return write_figure(contours.elevation(result, view), path, view.width)
    if view.figure == "utilisation":
        return write_figure(graphs.utilisation(result.beam, assess_all(result.beam)), path, view.width)
    if view.figure == "studs" and not result.beam.stud_rows:
        raise InputError([("figure", "the beam has no studs")])
    return write_figure(
        graphs.load_curve(result) if view.figure == "curve" else graphs.stud_forces(result), path, view.width
    )


def image(result: Solved, view: View, kind: str = ".png") -> bytes:
    """The beam in three dimensions."""
    from vierendeel.results.pictures import stills

    return stills.still(result, view) if kind == ".png" else stills.animation(result, view)
