"""What a picture shows, as plain arrays that any renderer can draw."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import to_hex
from matplotlib.ticker import MaxNLocator

from vierendeel.cases.mechanics import statics
from vierendeel.cases.mechanics.curves import ROOM
from vierendeel.cases.reading.errors import InputError
from vierendeel.fe.records.quantities import ALL_LEVELS, LABELS, element_values, one_of
from vierendeel.meshes.parts import Part
from vierendeel.results.display import Display
from vierendeel.results.pictures import marks
from vierendeel.results.pictures.bodies import Body, bodies, cut_face
from vierendeel.results.pictures.smoothing import Plates
from vierendeel.results.pictures.solids import Solid, solid
from vierendeel.results.solved import Solved

# Where a field means nothing for one material, that material shows its nearest counterpart.
COUNTERPARTS = {
    "Steel": {"crack_strain": "plastic_strain", "crushing": "plastic_strain", "shear_slip": "plastic_strain"},
    "Concrete": {"von_mises": "principal_min", "plastic_strain": "crack_strain"},
}
# These are grey where there is none
DAMAGE = {"plastic_strain": "YlOrRd", "crack_strain": "Blues", "crushing": "Purples", "shear_slip": "BuGn"}
PULLED_OUT = 0.1  # mm, from which a stud is drawn as pulled out
OF_SEVERAL_RUNS = ("curve", "load-deflection", "shear-deflection", "gauges", "studs", "stud-curve", "along")
FIGURES = ("stress", "elevation", "plan", "utilisation", *OF_SEVERAL_RUNS)
INTACT = {"Steel": "#c3cdd8", "Concrete": "#eee9dd"}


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
    smooth: bool = True
    figure: str = "stress"
    gauge: str | None = None

    def __post_init__(self) -> None:
        one_of("field", self.field, tuple(LABELS))
        one_of("level", self.level, ALL_LEVELS)
        one_of("figure", self.figure, FIGURES)
        if self.scale is not None and not 0 <= self.scale < 1e6:
            raise InputError([("scale", f"must be zero or more, not {self.scale}")])


class Scale(NamedTuple):
    """Bands between round `levels`, each with its colour. Stored values are divided by `size`."""

    field: str
    title: str
    levels: list[float]
    colours: list[str]
    size: float


class Layer(NamedTuple):
    """One material. `values` belong to the nodes of its plates, and lie within a scale that holds for every step."""

    scale: Scale
    plates: Plates
    values: np.ndarray
    elements: np.ndarray  # which of the mesh
    solid: Solid


class Frame(NamedTuple):
    points: np.ndarray
    layers: list[Layer]
    bodies: list[Body]
    marks: list[marks.Mark]
    caption: str
    remarks: tuple[str, ...]
    remark_on_level: str = ""  # a viewer that chooses its own level leaves it out

    @property
    def note(self) -> str:
        return " ".join(filter(None, (*self.remarks, self.remark_on_level)))


def default_scale(result: Solved) -> float:
    """A round factor that makes the deflection plain, and a buckle too, without folding either over."""
    _, down, sideways = np.abs(result.fields.displacements[result.step()]).max(axis=0).tolist()
    depth, length = result.beam.depth, float(np.ptp(result.fields.nodes[:, 0]))
    largest = max(down / min(0.3 * depth, 0.06 * length), sideways / (0.15 * depth), 1e-9)
    return max(float(f"{1 / largest:.1g}"), 1.0)


def focus(result: Solved) -> tuple[float, float]:
    """The stretch of the span where the beam fails."""
    beam, x = result.beam, result.summary.mechanism_x_mm if result.has_fields else None
    if beam.analysis.part == "web-post":
        return beam.centres_beside(statics.chosen_post(beam))
    if x is None:
        opening = result.summary.opening if result.has_fields else None
        x = beam.holes[opening or 0].x if beam.holes else beam.span / 2
    reach = max((h.length / 2 for h in beam.holes if h.left < x < h.right), default=0) + 1.5 * beam.depth
    x = min(max(x, beam.ends[0] + 0.8 * reach), beam.ends[1] - 0.8 * reach)
    return x - reach, x + reach


def wants_detail(result: Solved, view: View) -> bool:
    """Whether the failure deserves a panel of its own beside the whole beam."""
    return (
        view.mode is None
        and result.has_fields
        and float(np.ptp(focus(result))) < 0.7 * np.ptp(result.fields.nodes[:, 0])
    )


def materials(nodes: np.ndarray, quads: np.ndarray, part: np.ndarray) -> dict[str, np.ndarray]:
    """Steel, and the slab with its near half cut away so that it hides nothing."""
    found = {"Steel": part != Part.SLAB, "Concrete": (part == Part.SLAB) & (nodes[quads, 2].mean(axis=1) <= 1e-6)}
    return {name: chosen for name, chosen in found.items() if chosen.any()}


def banded_scale(field: str, title: str, low: float, high: float, palette: str, size: float = 1.0) -> Scale:
    """Every palette runs steadily from dark to light or back, so it reads in grey too."""
    levels = np.array(MaxNLocator(10, steps=[1, 2, 2.5, 5, 10]).tick_values(low, high)).round(12).tolist()
    start = 0.2 if field in DAMAGE else 0.0
    colours = [to_hex(colour) for colour in colormaps[palette](np.linspace(start, 1, len(levels) - 1))]
    if field in DAMAGE:  # a first band for what has not yielded, cracked or crushed
        first = 1.0 if field == "crushing" else levels[1] / 10
        levels = [0.0, first, *(level for level in levels if level > first)]
        colours = [INTACT[title.partition(":")[0]], *colours[len(colours) - len(levels) + 2 :]]
    return Scale(field, title, levels, colours, size)


def scale_of(result: Solved, material: str, chosen: np.ndarray, field: str, level: str) -> Scale:
    field, show = COUNTERPARTS[material].get(field, field), Display(result.beam.units)
    size = show.size("MPa") if field not in DAMAGE else 1.0
    last = element_values(result.fields.values[result.step()][chosen], field, level) / size
    low, high = min(float(last.min()), 0.0), max(float(last.max()), 0.0)
    palette = DAMAGE.get(field) or ("viridis" if material == "Steel" else "OrRd")
    if field.startswith("stress_"):
        low, high, palette = -max(-low, high), max(-low, high), "RdBu_r" if material == "Steel" else "PRGn"
    elif field == "principal_min":
        high, palette = 0.0, palette + "_r"
    elif field in DAMAGE:
        high = max(high, {"crushing": 2.0, "shear_slip": 0.5}.get(field, 1e-3))
    title = f"{material}: {LABELS[field].replace('MPa', show.unit('MPa'))}"
    return banded_scale(field, title, low, high if high > low else low + 1e-3, palette, size)


def caption_of(result: Solved, step: int) -> str:
    fe, path, show = result.summary, result.path, Display(result.beam.units)
    shear = f", shear {show(path.shear[step], 'N')}" * any(load.transverse for load in result.beam.loads)
    heat = f" at {path.temperature[step]:.0f} °C" if path.temperature[step] > ROOM else ""
    load = f"{result.beam.name}: load factor {path.load_factor[step]:.4g}{heat}{shear}"
    if not fe.finished or step != fe.stop_step:
        return f"{load}, step {step}" + " (NOT CONVERGED)" * (not fe.finished)
    place = "" if fe.mechanism_x_mm is None else f" at x = {show(fe.mechanism_x_mm, 'mm')}"
    return f"{load}. {fe.reason[0].upper()}{fe.reason[1:]}: {fe.mechanism}{place}"


def frame(result: Solved, view: View) -> Frame:
    if view.mode is not None or (not result.has_fields and result.modes):
        return _mode_frame(result, view)
    fields, step, layers, show = result.fields, result.step(view.step), [], Display(result.beam.units)
    factor = default_scale(result) if view.scale is None else view.scale
    points, path, plain = fields.nodes + factor * fields.displacements[step], result.path, list[Body]()
    for material, chosen in materials(fields.nodes, fields.quads, fields.part).items():
        scale = scale_of(result, material, chosen, view.field, view.level)
        plates = Plates.of(fields.quads, fields.part, chosen, view.smooth)
        values = plates.at_nodes(element_values(fields.values[step][chosen], scale.field, view.level)) / scale.size
        thick = solid(result.beam, fields, chosen, plates, points)
        if material == "Concrete" and result.summary.model == "shell":
            thick, plain = cut_face(thick, fields.nodes[plates.nodes])
        layers.append(Layer(scale, plates, values, chosen, thick))
    surface = marks.Surface(result.beam, fields, points)
    level = "Worst value through the thickness." if view.level == "envelope" else f"Values on the {view.level} surface."
    drawn = marks.loads_and_braces(surface)
    remarks = [f"Displacements × {factor:g}."]
    if len(path.stud_x) and view.studs:
        drawn += marks.studs(surface, path.stud_shear[step], path.stud_pull[step], "stud force")
        largest = np.hypot(path.stud_shear, path.stud_pull)[step].max()
        remarks.append(f"Arrows: force on one stud, up to {show(largest, 'N', '.3g')}.")
    elif len(path.stud_x) and view.field in DAMAGE:
        drawn += marks.studs(surface, path.stud_slip[step], 0 * path.stud_x, "stud slip")
        remarks.append(f"Arrows: slip of the studs, up to {show(np.abs(path.stud_slip[step]).max(), 'mm', '.2g')}.")
    has_pulled_out = path.stud_pulled_out[step] > PULLED_OUT if path.stud_pulled_out.size else np.zeros(0, dtype=bool)
    if has_pulled_out.any():
        remarks.append(f"Red studs have pulled out, by up to {show(path.stud_pulled_out[step].max(), 'mm', '.2g')}.")
    return Frame(
        points,
        layers,
        bodies(surface, path.stud_x[has_pulled_out.nonzero()]) + plain,
        drawn,
        caption_of(result, step),
        tuple(remarks),
        level if result.summary.model == "shell" else "",
    )


def _mode_frame(result: Solved, view: View) -> Frame:
    modes, number = result.modes, 1 if view.mode is None else view.mode
    if modes is None or not 1 <= number <= len(modes.load_factors):
        count = len(modes.load_factors) if modes else 0
        raise InputError([("mode", f"the result holds {count} buckling modes; `vierendeel buckle --modes` finds more")])
    shape, chosen = (
        modes.shapes[number - 1],
        np.any(list(materials(modes.nodes, modes.quads, modes.part).values()), axis=0),
    )
    plates, scale = (
        Plates.of(modes.quads, modes.part, chosen),
        banded_scale("", "Movement, as a share of the largest", 0, 1, "viridis"),
    )
    factor = result.beam.depth / 8 if view.scale is None else view.scale
    points = modes.nodes + factor * shape
    surface, thick = marks.Surface(result.beam, modes, points), solid(result.beam, modes, chosen, plates, points)
    caption = f"{result.beam.name}: buckling mode {number}, load factor {modes.load_factors[number - 1]:.5g}"
    layer = Layer(scale, plates, np.linalg.norm(shape, axis=1)[plates.nodes], chosen, thick)
    return Frame(
        points,
        [layer],
        bodies(surface),
        marks.loads_and_braces(surface),
        caption,
        ("The size of a mode has no meaning.",),
    )


def banded(layer: Layer) -> np.ndarray:
    """A layer's values on a scale on which band i runs from i to i + 1, for renderers whose bands are all equal."""
    return np.interp(layer.values, layer.scale.levels, range(len(layer.scale.levels)))
