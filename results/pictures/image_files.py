"""Picture files of every kind."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from vierendeel.cases.reading.errors import InputError
from vierendeel.methods.registry import assess_all
from vierendeel.results.pictures import contours, graphs
from vierendeel.results.pictures.frames import View, frame
from vierendeel.results.pictures.look import Look
from vierendeel.results.pictures.overlay import overlay
from vierendeel.results.pictures.style import write_figure
from vierendeel.results.solved import Solved
from vierendeel.results.store.writing import write


def write_picture(result: Solved, path: Path, view: View, look: Look, test: Mapping[str, Any] | None) -> Path:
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
    if view.figure != "stress" or view.gauge or look not in (Look(), Look(caption=True)) or kind in (".svg", ".pdf"):
        unfinished = result.has_fields and not result.summary.finished  # which only the caption would say
        return write_figure(
            lambda: _figure(result, view, look.width, test), path, replace(look, caption=look.caption or unfinished)
        )
    if kind == ".gif":
        result.step()
    return write(path, image(result, view, kind))


def _figure(result: Solved, view: View, width: float | None, test: Mapping[str, Any] | None) -> Figure:
    if view.figure == "gauges" or view.gauge:
        return overlay(result, test, view.gauge, width)
    if view.figure in ("stress", "elevation"):
        return contours.elevation(result, view, width)
    if view.figure == "utilisation":
        return graphs.utilisation(result.beam, assess_all(result.beam))
    if view.figure == "studs" and not result.beam.stud_rows:
        raise InputError([("figure", "the beam has no studs")])
    return graphs.load_curve(result) if view.figure == "curve" else graphs.stud_forces(result)


def image(result: Solved, view: View, kind: str = ".png") -> bytes:
    """The beam in three dimensions."""
    from vierendeel.results.pictures import stills

    return stills.still(result, view) if kind == ".png" else stills.animation(result, view)
