"""What a picture shows, as plain arrays that PyVista, Plotly and Matplotlib can all draw."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from vierendeel.cases.reading.errors import InputError
from vierendeel.meshes.parts import Part
from vierendeel.results.quantities import ALL_LEVELS, LABELS, element_values, one_of

if TYPE_CHECKING:
    from vierendeel.results.result import Result

# Where a field means nothing for one material, that material shows its nearest counterpart.
FOR_STEEL = {"crack_strain": "plastic_strain", "crushing": "plastic_strain"}
FOR_CONCRETE = {"von_mises": "principal_min", "plastic_strain": "crack_strain"}


@dataclass(frozen=True)
class View:
    """`scale` multiplies displacements; `mode` shows a buckling mode, from 1, in place of a step."""

    field: str = "von_mises"
    level: str = "envelope"
    step: int | None = None
    scale: float | None = None
    mode: int | None = None
    studs: bool = False
    zoom: bool = False

    def __post_init__(self) -> None:
        one_of("field", self.field, tuple(LABELS))
        one_of("level", self.level, ALL_LEVELS)
        if self.scale is not None and not 0 <= self.scale < 1e6:
            raise InputError([("scale", f"must be zero or more, not {self.scale}")])


class Layer(NamedTuple):
    """One material: its elements, their values, and a colour scale that holds for every step."""

    title: str
    quads: np.ndarray
    values: np.ndarray
    limits: tuple[float, float]
    colours: str


class Frame(NamedTuple):
    points: np.ndarray
    layers: list[Layer]
    caption: str


def default_scale(result: "Result") -> float:
    """A round factor that makes the deflection about half the beam's depth."""
    largest = max(float(np.abs(result.fields.displacements[result.step()]).max()), 1e-9)
    return max(float(f"{0.45 * result.beam.section.depth / largest:.1g}"), 1.0)


def focus(result: "Result") -> tuple[float, float]:
    """The stretch of the span where the beam fails."""
    beam, x = result.beam, result.fe.get("mechanism_x_mm")
    if x is None:
        x = beam.holes[result.fe.get("opening") or 0].x if beam.holes else beam.span / 2
    reach = (
        max((hole.length / 2 for hole in beam.holes if hole.left < x < hole.right), default=0)
        + 1.2 * beam.section.depth
    )
    return x - reach, x + reach


def _shown(nodes: np.ndarray, quads: np.ndarray, part: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Steel, and the slab with its near half cut away so that it hides nothing."""
    return part != Part.SLAB, (part == Part.SLAB) & (nodes[quads, 2].mean(axis=1) <= 1e-6)


def frame(result: "Result", view: View) -> Frame:
    if view.mode is not None or (not result.has_fields and result.modes):
        return _mode_frame(result, view)
    fields, step, layers = result.fields, result.step(view.step), []
    materials = zip(("Steel", "Concrete"), _shown(fields.nodes, fields.quads, fields.part), (FOR_STEEL, FOR_CONCRETE))
    for material, chosen, swap in materials:
        if chosen.any():
            name = swap.get(view.field, view.field)
            values, last = (element_values(fields.values[i][chosen], name, view.level) for i in (step, result.step()))
            limits = min(float(last.min()), 0.0), max(float(last.max()), 0.0)
            colours = "viridis" if material == "Steel" else "cividis"
            if name.startswith("stress_"):
                limits, colours = (
                    (-max(np.abs(limits)), max(np.abs(limits))),
                    "RdBu_r" if material == "Steel" else "PuOr_r",
                )
            elif name == "principal_min":
                limits, colours = (limits[0], 0.0), colours + "_r"
            limits = limits if limits[1] > limits[0] else (0.0, 1e-3)
            layers.append(Layer(f"{material}: {LABELS[name]}", fields.quads[chosen], values, limits, colours))
    scale = default_scale(result) if view.scale is None else view.scale
    level = {"envelope": ", worst through the thickness"}.get(view.level, f", {view.level} surface")
    caption = f"{result.beam.name}: step {step}, V = {result.path.shear[step] / 1e3:.1f} kN, displacements x {scale:g}"
    caption += level * (result.fe["model"] == "shell") + " (NOT CONVERGED)" * (result.fe["status"] == "not_converged")
    return Frame(fields.nodes + scale * fields.displacements[step], layers, caption)


def _mode_frame(result: "Result", view: View) -> Frame:
    modes, number = result.modes, 1 if view.mode is None else view.mode
    if modes is None or not 1 <= number <= len(modes.load_factors):
        count = len(modes.load_factors) if modes else 0
        raise InputError([("mode", f"the result holds {count} buckling modes; `vierendeel buckle --modes` finds more")])
    shape, chosen = modes.shapes[number - 1], np.logical_or(*_shown(modes.nodes, modes.quads, modes.part))
    size = np.linalg.norm(shape, axis=1)[modes.quads[chosen]].mean(axis=1)
    layer = Layer("Movement, as a share of the largest", modes.quads[chosen], size, (0.0, 1.0), "viridis")
    scale = result.beam.section.depth / 8 if view.scale is None else view.scale
    caption = f"{result.beam.name}: buckling mode {number}, load factor {modes.load_factors[number - 1]:.5g}"
    return Frame(modes.nodes + scale * shape, [layer], caption)


def stud_arrows(result: "Result", view: View, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Where each row of studs stands on the deformed flange, and the force on one stud in kN."""
    path, fields, step = result.path, result.fields, result.step(view.step)
    flange = np.unique(fields.quads[fields.part == Part.TOP_FLANGE])
    flange = flange[np.argsort(fields.nodes[flange, 0])]
    x, y = (np.interp(path.stud_x, fields.nodes[flange, 0], points[flange, axis]) for axis in (0, 1))
    front = np.full(len(x), points[flange, 2].max() + 1)
    return np.column_stack((x, y, front)), np.column_stack((path.stud_shear[step], path.stud_pull[step], 0 * x)) / 1e3
