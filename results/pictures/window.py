"""The interactive window."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import pyvista as pv

from vierendeel.results.pictures.frames import View, default_scale
from vierendeel.results.pictures.graphs import curve_of
from vierendeel.results.pictures.scene import INK, aim, draw, label
from vierendeel.results.quantities import ALL_LEVELS, LABELS

if TYPE_CHECKING:
    from vierendeel.results.result import Result

KEYS = "n  next field\nl  shell level\nk  stud forces\nm  buckling modes\nz  zoom\nleft, right  load step\nq  quit"


def _after(current: Any, choices: tuple) -> Any:
    return choices[(choices.index(current) + 1) % len(choices)]


class Viewer:
    """A window on a result. `view` is what it shows now; keys and sliders call `change`."""

    def __init__(self, result: "Result", view: View) -> None:
        self.result, self.view = result, view
        plotter = self.plotter = pv.Plotter(title=f"vierendeel: {result.beam.name}", window_size=[1300, 860])
        plotter.set_background("white")
        label(plotter, "keys", KEYS, 0.93)
        modes = range(1, len(result.modes.load_factors) + 1) if result.modes else ()
        keys = {
            "n": lambda: self.change(field=_after(self.view.field, tuple(LABELS))),
            "l": lambda: self.change(level=_after(self.view.level, ALL_LEVELS)),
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
        self._curve = x, shear, axis = curve_of(self.result)
        chart = pv.Chart2D(size=(0.3, 0.28), loc=(0.69, 0.67), x_label=axis.replace("Δ", "Delta"), y_label="Shear, kN")
        chart.line(x, shear, color="#0072b2", width=2)
        self._marker = chart.scatter(x[:1], shear[:1], color="#d55e00", size=12)
        self.plotter.add_chart(chart)
        self._ready = False

        def slider(key: str, title: str, most: float, height: float) -> Any:
            def moved(value: float) -> None:
                if self._ready:
                    self.change(**{key: round(value)})

            place = {"pointa": (0.25, height), "pointb": (0.62, height), "title_height": 0.018, "style": None}
            look = {
                "color": INK,
                "fmt": "%.0f",
                "slider_width": 0.02,
                "tube_width": 0.003,
                "interaction_event": "always",
            }
            return self.plotter.add_slider_widget(
                moved, (0, most), value=getattr(self.view, key), title=title, **place, **look
            )

        self._steps = slider("step", "Load step", max(len(x) - 1, 1), 0.89)
        slider("scale", "Deformation scale", max(4 * default_scale(self.result), self.view.scale or 0), 0.78)
        self._ready = True

    def move(self, steps: int) -> None:
        self.change(step=max((self.view.step or 0) + steps, 0))

    def change(self, **changes: Any) -> None:
        view = self.view = replace(self.view, **changes)
        if self.result.has_fields:
            x, shear, _ = self._curve
            step = min(view.step or 0, len(x) - 1)
            self.view = replace(view, step=step)
            view = replace(self.view, scale=None) if view.mode else self.view
            self._marker.update(x[[step]], shear[[step]])
            self._steps.GetRepresentation().SetValue(step)
        shown = draw(self.plotter, self.result, view, edges=view.zoom)
        label(self.plotter, "caption", shown.caption, 0.99)
        if "zoom" in changes:
            aim(self.plotter, self.result, shown.points, view.zoom, 1.5, 0.0)
            self.plotter.camera.parallel_scale *= 1.6 if view.zoom else 1.0
            self.plotter.camera.SetWindowCenter(0, 0.12)
        self.plotter.render()

    def show(self) -> None:
        self.plotter.show()
