"""An interactive page that needs no server, no network and no OpenGL on the machine that writes it."""

import base64
from dataclasses import replace
from typing import Any

import numpy as np

from vierendeel.fe.records.quantities import ALL_LEVELS, LABELS
from vierendeel.fe.records.section_forces import PARTS
from vierendeel.fe.records.solution import FIELDS
from vierendeel.results.display import Display
from vierendeel.results.pictures.camera import camera
from vierendeel.results.pictures.frames import Frame, Layer, View, frame, materials, scale_of
from vierendeel.results.pictures.graphs import curve_of
from vierendeel.results.pictures.interface import coloured_by
from vierendeel.results.reports.html import plotly_source, render
from vierendeel.results.solved import Solved

MOST_FRAMES, CUTS = 25, 40


def _packed(values: np.ndarray) -> dict[str, Any]:
    """As 16-bit whole numbers, with a unit for each place along the last axis."""
    units = np.maximum(np.abs(values).reshape(-1, values.shape[-1]).max(axis=0), 1e-30).astype(float) / 32767
    return {
        "units": units.tolist(),
        "data": base64.b64encode(np.round(values / units).astype("<i2").tobytes()).decode(),
    }


def _state(shown: Frame) -> dict[str, Any]:
    marks = [{"colour": mark.colour, "segments": mark.segments.round(1).tolist()} for mark in shown.marks]
    return {
        "points": [_packed(layer.solid.points) for layer in shown.layers],
        "bodies": [_packed(body.points) for body in shown.bodies],
        "marks": marks,
        "caption": shown.caption,
        "note": " ".join(shown.remarks),
    }


def _layer(layer: Layer) -> dict[str, Any]:
    solid = layer.solid
    arrays = {"quads": layer.plates.quads, "faces": solid.faces, "edges": solid.edges, "source": solid.source}
    return {key: array.ravel().tolist() for key, array in arrays.items()} | {"count": len(layer.plates.nodes)}


def _bodies(shown: Frame) -> list[dict[str, Any]]:
    return [{"colour": body.colour, "faces": body.faces.ravel().tolist()} for body in shown.bodies]


def cut_rows(result: Solved, places: list[float], step: int) -> list[list[list[str]]]:
    if result.summary.post is not None:
        return [[] for _ in places]
    show, units = Display(result.beam.units), {"N_kN": "kN", "V_kN": "kN", "M_kNm": "kNm"}
    return [
        [
            [name.replace("_", " "), *(show(cut[name][key], unit, "z.1f") for key, unit in units.items())]
            for name in (*PARTS, "total")
            if cut[name]
        ]
        for cut in (result.cut(x, step) for x in places)
    ]


def _of_steps(result: Solved, view: View) -> tuple[list[Frame], dict[str, Any]]:
    beam, fields, count, chosen = result.beam, result.fields, len(result.path.shear), result.step(view.step)
    steps, show = sorted({*range(0, count, 1 + count // MOST_FRAMES), chosen}), Display(beam.units)
    at_openings = [hole.x + side * hole.equivalent_length / 2 for hole in beam.holes[:CUTS] for side in (-1, 0, 1)]
    places = sorted({*np.linspace(*beam.ends, CUTS + 1).tolist(), *at_openings})
    if result.summary.post is not None:
        places = [sum(beam.centres_beside(result.summary.post)) / 2]
    x, shear, across, up = curve_of(result)
    parts = materials(fields.nodes, fields.quads, fields.part).items()
    aim = result.summary.mechanism_x_mm or beam.span / 2
    return [frame(result, replace(view, step=step, level="envelope")) for step in steps], {
        "first": steps.index(chosen),
        "values": [[_packed(fields.values[step][own]) for _, own in parts] for step in steps],
        "scales": {
            f"{f} {level}": [scale_of(result, *part, f, level)._asdict() for part in parts]
            for f in LABELS
            for level in ALL_LEVELS
        },
        "curve": {"x": x.tolist(), "y": shear.tolist(), "across": across, "up": up, "steps": steps},
        "places": [[x, show(x, "mm")] for x in places],
        "place": int(np.abs(np.array(places) - aim).argmin()),
        "cuts": [cut_rows(result, places, step) for step in steps],
    }


def frame_data(result: Solved, view: View, on_interface: str | None = None) -> dict[str, Any]:
    """Return one step or one mode as JSON, with the view from which its failure is best seen.

    `on_interface` names a quantity of the shear connection, by which the slab is coloured in place of the field.
    """
    shown = frame(result, view)
    if on_interface and view.mode is None:
        shown = coloured_by(on_interface, result, shown, result.step(view.step))
    layers = [
        _layer(layer) | {"scale": layer.scale._asdict(), "values": _packed(layer.values[:, None])}
        for layer in shown.layers
    ]
    cameras = {"failure": camera(result, shown, zoom=view.mode is None), "whole": camera(result, shown, zoom=False)}
    views = {
        name: {"eye": own.axes[2].tolist(), "centre": own.centre.tolist(), "width": own.width, "height": own.height}
        for name, own in cameras.items()
    }
    drawn = {"layers": layers, "body_faces": _bodies(shown), "depth": result.beam.depth, "views": views}
    return _state(shown) | drawn


def interactive_page(result: Solved, view: View) -> str:
    """Drag to turn the beam; a slider runs through the load steps, or through the modes."""
    if result.modes and (view.mode or not result.has_fields):
        frames = [frame(result, replace(view, mode=n + 1)) for n in range(len(result.modes.shapes))]
        data: dict[str, Any] = {
            "first": (view.mode or 1) - 1,
            "scales": {"mode": [frames[0].layers[0].scale._asdict()]},
        }
        data["nodal"] = [each.layers[0].values.round(3).tolist() for each in frames]
    else:
        frames, data = _of_steps(result, view)
    data["layers"] = list(map(_layer, frames[0].layers))
    data["bodies"] = _bodies(frames[0])
    data |= {"states": list(map(_state, frames)), "fields": FIELDS, "depth": result.beam.depth}
    choices = {"fields": {key: text.partition(",")[0] for key, text in LABELS.items()}, "levels": ALL_LEVELS}
    return render("viewer.html", name=result.beam.name, data=data, view=view, plotly=plotly_source(), **choices)
