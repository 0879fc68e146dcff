"""Loads, braces and stud forces as line segments on the deformed beam, for any renderer to draw."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry import side_view
from vierendeel.cases.schema.loads import Load
from vierendeel.fe.records.solution import Fields, Modes
from vierendeel.meshes.parts import Part
from vierendeel.results.pictures.style import COLOURS, INK

_CROSS = np.array([[-1, -1, 0], [1, 1, 0], [-1, 1, 0], [1, -1, 0], [-1, -1, 0], [-1, 1, 0], [1, 1, 0], [1, -1, 0]])


class Mark(NamedTuple):
    name: str
    colour: str
    segments: np.ndarray  # (count, 2, 3)


class Surface:
    """Finds where a place on a flange has moved to. `unit` is the size of symbols, and `reach` that of the flanges."""

    def __init__(self, beam: Beam, mesh: Fields | Modes, moved: np.ndarray) -> None:
        self.beam, self._mesh, self._moves = beam, mesh, moved - mesh.nodes
        self.unit = max(beam.depth / 4, float(np.ptp(mesh.nodes[:, 0])) / 70)
        self.top = beam.depth + (beam.slab.depth if beam.slab else 0.0)
        self.reach = max(max(each.top.flange_width, each.bottom.flange_width) for each in beam.profile.sections) / 2
        self._lines = {}
        for name, kind in (("top", Part.TOP_FLANGE), ("bottom", Part.BOTTOM_FLANGE)):
            line = np.intersect1d(mesh.quads[mesh.part == kind], mesh.quads[mesh.part == Part.WEB])
            self._lines[name] = line[np.argsort(mesh.nodes[line, 0])]

    def moved(self, flange: str, x: float | np.ndarray) -> np.ndarray:
        line = self._lines[flange]
        return np.transpose([np.interp(x, self._mesh.nodes[line, 0], self._moves[line, i]) for i in range(3)])

    def at(self, x: float, y: float) -> np.ndarray:
        """A point in the plane of the web."""
        section = self.beam.profile.at(x)
        share = min(max((y - section.underside) / section.depth, 0.0), 1.0)
        return np.array([x, y, 0.0]) + share * self.moved("top", x) + (1 - share) * self.moved("bottom", x)

    def carried(self, points: np.ndarray) -> np.ndarray:
        """Points that stand on the top flange, and lean with its slope."""
        x, reach = points[:, 0], self.beam.depth / 4
        slope = (self.moved("top", x + reach) - self.moved("top", x - reach))[:, 1] / (2 * reach)
        return points + self.moved("top", x) - np.outer(slope * (points[:, 1] - self.beam.depth), (1, 0, 0))

    def under_slab(self, points: np.ndarray) -> np.ndarray:
        """Return where points of the ribs have moved to: up and down with the slab above them."""
        slab = np.unique(self._mesh.quads[self._mesh.part == Part.SLAB])
        nodes = self._mesh.nodes[slab]
        moved = self.carried(points)
        for point, to in zip(points, moved):
            across = np.abs(nodes[:, 2] - point[2])
            line = slab[across < across.min() + 1e-6]
            line = line[np.argsort(self._mesh.nodes[line, 0])]
            to[1] = point[1] + np.interp(point[0], self._mesh.nodes[line, 0], self._moves[line, 1])
        return moved

    def slab_reach(self, x: float) -> float:
        """How far from the web the slab is drawn: in plane stress, by half the width that acts."""
        mesh, slab = self._mesh, np.flatnonzero(self._mesh.part == Part.SLAB)
        if not isinstance(mesh, Fields) or mesh.nodes[mesh.quads[slab], 2].any():
            return float(np.abs(mesh.nodes[mesh.quads[slab], 2]).max())
        return float(mesh.thickness[slab[np.abs(mesh.nodes[mesh.quads[slab, 0], 0] - x).argmin()]]) / 2


def _mark(name: str, colour: str, shapes: list[np.ndarray]) -> list[Mark]:
    """From open polylines."""
    return [Mark(name, colour, np.concatenate([np.stack((s[:-1], s[1:]), axis=1) for s in shapes]))] if shapes else []


def _arrow(tail: np.ndarray, tip: np.ndarray, head: float) -> np.ndarray:
    along = (tip - tail) / max(float(np.linalg.norm(tip - tail)), 1e-9) * head
    across = np.array([-along[1], along[0], 0.0]) * 0.35
    return np.array([tail, tip, tip - along + across, tip, tip - along - across])


def _transverse(surface: Surface, load: Load) -> Iterator[np.ndarray]:
    """One that acts below the top is drawn in front of the flanges."""
    beam, unit, on_top = surface.beam, surface.unit, load.height in (None, "top")
    start, end = load.extent(beam.ends)
    out = 0.0 if on_top else surface.reach
    places = np.linspace(start, end, 1 + (end > start) + round((end - start) / unit / 2)).tolist()
    feet = np.array([surface.at(x, side_view.foot_of(beam, load, x)) + (0, 0, out) for x in places])
    heads = feet + (0, unit * (1.8 if load.kind == "point" else 1.0), 0)
    for head, foot in zip(heads, feet):
        yield _arrow(*((head, foot) if load.value > 0 else (foot, head)), 0.4 * unit)
    if end > start:
        yield heads


def _at_ends(surface: Surface, load: Load) -> Iterator[np.ndarray]:
    unit = surface.unit
    for x, outwards, moment in zip(load.places(surface.beam.span, surface.beam.ends), (-1, 1), (load.left, load.right)):
        centre = surface.at(x, surface.beam.axis(x)) + (0.3 * outwards * unit, 0, 0)
        if load.kind == "axial":
            far = centre + (2 * outwards * unit, 0, 0)
            yield _arrow(*((far, centre) if load.value > 0 else (centre, far)), 0.4 * unit)
        elif moment:  # a sagging one pushes the top inwards
            turns = np.linspace(-1.3, 1.3, 13) * np.sign(moment)
            arc = centre + 1.3 * unit * np.column_stack((outwards * np.cos(turns), np.sin(turns), 0 * turns))
            yield from (arc, _arrow(arc[-2], arc[-1], 0.4 * unit))


def loads_and_braces(surface: Surface) -> list[Mark]:
    beam = surface.beam
    if beam.analysis.part == "web-post":
        return []
    arrows = [shape for load in beam.loads for shape in (_transverse if load.transverse else _at_ends)(surface, load)]
    places = [(x, flange) for flange in ("top", "bottom") for x in beam.braced(flange) or () if x not in beam.supports]
    held = [(x, side_view.faces(beam, x)[flange]) for x, flange in places]
    braces = [surface.at(x, y) + (0, 0, surface.reach) + 0.3 * surface.unit * _CROSS for x, y in held]
    return _mark("load", INK, arrows) + _mark("brace", COLOURS[2], braces)


def studs(surface: Surface, along: np.ndarray, up: np.ndarray, name: str) -> list[Mark]:
    """An arrow from each row of studs. The longest is half the beam's depth."""
    depth, largest = surface.beam.depth, max(float(np.hypot(along, up).max()), 1e-9)
    feet = [surface.at(x, depth) + (0, 0, surface.reach) for x in surface.beam.stud_rows]
    moves = np.column_stack((along, up, 0 * up)) * depth / 2 / largest
    return _mark(name, COLOURS[3], [_arrow(foot, foot + move, depth / 16) for foot, move in zip(feet, moves)])
