"""The interactive window."""

from dataclasses import replace
from typing import Any

import numpy as np
import pyvista as pv

from vierendeel.fe.records.quantities import ALL_LEVELS, LABELS
from vierendeel.results.display import Display
from vierendeel.results.pictures.frames import View, default_scale, frame
from vierendeel.results.pictures.graphs import curve_of
from vierendeel.results.pictures.scene import aim, draw
from vierendeel.results.pictures.style import INK
from vierendeel.results.solved import Solved

KEYS = """n  next field
l  shell level
s  smooth, or by element
k  stud forces
m  buckling modes
z  zoom
left, right  load step
right click  value there
q  quit"""


def label(plotter: pv.Plotter, name: str, text: str, x: float, y: float) -> None:
    """Text with its top left corner here, in place of the last of that name."""
    text = text.replace("Δ", "Delta")  # VTK's own font has no Greek
    actor = plotter.add_text(text, position=(x, y), font_size=8, color=INK, name=name, viewport=True, render=False)
    actor.GetTextProperty().SetVerticalJustificationToTop()
    actor.prop.background_color, actor.prop.background_opacity = "white", 0.85


def _after(current: Any, choices: tuple) -> Any:
    return choices[(choices.index(current) + 1) % len(choices)]


class Viewer:
    """A window on a result. `view` is what it shows now; keys and sliders call `change`."""

    def __init__(self, result: Solved, view: View) -> None:
        self.result, self.view = result, view
        plotter = self.plotter = pv.Plotter(title=f"vierendeel: {result.beam.name}", window_size=[1300, 860])
        plotter.set_background("white")
        label(plotter, "keys", KEYS, 0.01, 0.93)
        self.cut: float | None = None
        plotter.track_click_position(self.probe, side="right")
        modes = range(1, len(result.modes.load_factors) + 1) if result.modes else ()
        keys = {
            "n": lambda: self.change(field=_after(self.view.field, tuple(LABELS))),
            "l": lambda: self.change(level=_after(self.view.level, ALL_LEVELS)),
            "s": lambda: self.change(smooth=not self.view.smooth),
            "k": lambda: self.change(studs=not self.view.studs),
            "m": lambda: self.change(mode=_after(self.view.mode, (*[None] * result.has_fields, *modes))),
            "z": lambda: self.change(zoom=not self.view.zoom),
        }
        if result.has_fields:
            self.view = replace(
                view, step=result.step(view.step), scale=default_scale(result) if view.scale is None else view.scale
            )
            self._add_path_controls()
            keys |= {"Left": lambda: self.move(-1), "Right": lambda: self.move(1)}
        else:
            self.view = replace(view, mode=view.mode or 1)
        for key, action in keys.items():
            plotter.clear_events_for_key(key)
            plotter.add_key_event(key, action)
        self.change(zoom=view.zoom)

    def _add_path_controls(self) -> None:
        self._curve = x, shear, axis, force = curve_of(self.result)
        chart = pv.Chart2D(size=(0.3, 0.28), loc=(0.69, 0.67), x_label=axis.replace("Δ", "Delta"), y_label=force)
        chart.line(x, shear, color="#0072b2", width=2)
        self._marker = chart.scatter(x[:1], shear[:1], color="#d55e00", size=12)
        self.plotter.add_chart(chart)
        self._ready, show = False, Display(self.result.beam.units)
        size = show.size("mm")

        def slider(key: str, title: str, most: float, height: float) -> Any:
            def moved(value: float) -> None:
                if self._ready:
                    self.cut = value * size if key == "cut" else self.cut
                    self.change(**{} if key == "cut" else {key: round(value)})

            place = {"pointa": (0.25, height), "pointb": (0.62, height), "title_height": 0.018, "style": None}
            look = {
                "color": INK,
                "fmt": "%.0f",
                "slider_width": 0.02,
                "tube_width": 0.003,
                "interaction_event": "always",
            }
            return self.plotter.add_slider_widget(
                moved, (0, most), value=getattr(self.view, key, 0), title=title, **place, **look
            )

        self._steps = slider("step", "Load step", max(len(x) - 1, 1), 0.89)
        slider("scale", "Deformation scale", max(4 * default_scale(self.result), self.view.scale or 0), 0.78)
        if self.result.summary.post is None:
            slider("cut", f"Section cut at x, {show.unit('mm')}", self.result.beam.span / size, 0.67)
        self._ready = True

    def probe(self, point: Any) -> str:
        """Show the value at the node that is nearest to a point."""
        nearest = []
        for layer in self.shown.layers:
            distance = np.linalg.norm(self.shown.points[layer.plates.nodes] - point, axis=1)
            nearest.append((distance.min(), f"{layer.scale.title} = {layer.values[distance.argmin()]:.4g}"))
        label(self.plotter, "probe", min(nearest)[1], 0.01, 0.2)
        self.plotter.render()
        return min(nearest)[1]

    def _show_cut(self, x: float) -> None:
        cut, show, middle = (
            self.result.cut(x, self.view.step),
            Display(self.result.beam.units),
            self.result.beam.depth / 2,
        )
        lines = [
            f"{name.replace('_', ' ')}: N {show(part['N_kN'], 'kN', 'z.1f')}, V {show(part['V_kN'], 'kN', 'z.1f')},"
            f" M {show(part['M_kNm'], 'kNm', 'z.1f')}"
            for name in ("slab", "top_tee", "bottom_tee", "total")
            if (part := cut[name])
        ]
        label(self.plotter, "cut", "\n".join(lines), 0.66, 0.25)
        plane = pv.Plane((x, 0.8 * middle, 0), (1, 0, 0), 4 * middle, 4 * middle, 1, 1)
        self.plotter.add_mesh(plane, name="cut plane", color=INK, opacity=0.15, render=False, reset_camera=False)

    def move(self, steps: int) -> None:
        self.change(step=max((self.view.step or 0) + steps, 0))

    def change(self, **changes: Any) -> None:
        view = self.view = replace(self.view, **changes)
        if self.result.has_fields:
            x, shear, *_ = self._curve
            step = min(view.step or 0, len(x) - 1)
            self.view = replace(view, step=step)
            view = replace(self.view, scale=None) if view.mode else self.view
            self._marker.update(x[[step]], shear[[step]])
            self._steps.GetRepresentation().SetValue(step)
        shown = self.shown = frame(self.result, view)
        draw(self.plotter, shown, bars=True)
        label(self.plotter, "caption", f"{shown.caption}\n{shown.note}", 0.01, 0.995)
        if self.cut is not None:
            self._show_cut(self.cut)
        if "zoom" in changes:
            width, height = aim(self.plotter, self.result, shown, view.zoom)
            self.plotter.camera.parallel_scale = max(width / 3, 1.25 * height)
            self.plotter.camera.SetWindowCenter(0, 0.15)
            self.plotter.reset_camera_clipping_range()
        self.plotter.render()

    def show(self) -> None:
        self.plotter.show()
