"""Picture files of every kind."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from matplotlib.figure import Figure

from vierendeel.cases.reading.errors import InputError
from vierendeel.methods.registry import assess_all
from vierendeel.results.pictures import along_span, contours, graphs
from vierendeel.results.pictures.frames import OF_SEVERAL_RUNS, View, frame
from vierendeel.results.pictures.look import Look
from vierendeel.results.pictures.overlay import overlay
from vierendeel.results.pictures.several_runs import Test, load_curves, stud_curves
from vierendeel.results.pictures.slab_plan import slab_plan
from vierendeel.results.pictures.style import KINDS, stamped, write_figure
from vierendeel.results.solved import Solved
from vierendeel.results.store.writing import write


def write_picture(results: Sequence[Solved], tests: Sequence[Test], path: Path, view: View, look: Look) -> Path:
    """Draw one result, or lay several over one another. Each has its test, or None."""
    result, kind = results[0], path.suffix.lower()
    is_graph = view.figure in OF_SEVERAL_RUNS or view.gauge
    if len(results) > 1 and not (is_graph and kind[1:] in KINDS):
        cause = f"must be one of {', '.join(OF_SEVERAL_RUNS)} for several runs, in a .png, .svg or .pdf"
        raise InputError([("figure", cause)])
    if not is_graph:
        frame(result, view)  # a bad step or mode is reported here, before anything is started
    if kind == ".pvd":
        from vierendeel.results.exports.paraview import write_series

        return write_series(result, path)
    if kind == ".html":
        from vierendeel.results.pictures.web_page import interactive_page

        return write(path, interactive_page(result, view))
    if kind not in (".png", ".gif", ".svg", ".pdf"):
        raise InputError([("out", f"'{path.name}' must end in .png, .gif, .svg, .pdf, .html or .pvd")])
    if view.figure != "stress" or view.gauge or look not in (Look(), Look(caption=True)) or kind in (".svg", ".pdf"):
        has_drafts = any(each.has_path and each.summary.is_draft for each in results)
        unfinished = result.has_fields and not result.summary.finished  # which only the caption would say
        return write_figure(
            lambda: stamped(_figure(results, tests, view, look.width), has_drafts),
            path,
            replace(look, caption=look.caption or unfinished),
        )
    if kind == ".gif":
        result.step()
    return write(path, image(result, view, kind))


def _figure(results: Sequence[Solved], tests: Sequence[Test], view: View, width: float | None) -> Figure:
    result = results[0]
    kind = "gauges" if view.gauge else view.figure
    if kind == "curve" and len(results) == 1:
        return graphs.load_curve(result)
    drawings: dict[str, Callable[[], Figure]] = {
        "stress": lambda: contours.elevation(result, view, width),
        "elevation": lambda: contours.elevation(result, view, width),
        "plan": lambda: slab_plan(result, view),
        "utilisation": lambda: graphs.utilisation(result.beam, assess_all(result.beam)),
        "gauges": lambda: overlay(results, tests, view.gauge, width),
        "studs": lambda: along_span.stud_forces(results, view.step),
        "stud-curve": lambda: stud_curves(results),
        "along": lambda: along_span.section_forces(results, view.step),
    }
    return drawings.get(kind, lambda: load_curves(results, tests, kind))()


def image(result: Solved, view: View, kind: str = ".png") -> bytes:
    """The beam in three dimensions."""
    from vierendeel.results.pictures import stills

    return stills.still(result, view) if kind == ".png" else stills.animation(result, view)
