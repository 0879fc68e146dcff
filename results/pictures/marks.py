"""Supports, loads, braces and studs as line segments on the deformed beam, for any renderer to draw."""

from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.meshes.parts import Part
from vierendeel.results.pictures.style import COLOURS, INK, LOAD


class Mark(NamedTuple):
    name: str
    colour: str
    segments: np.ndarray  # (count, 2, 3)


class Surface:
    """Finds where a place on a flange or the slab has moved to."""

    def __init__(self, beam: Beam, nodes: np.ndarray, quads: np.ndarray, part: np.ndarray, moved: np.ndarray) -> None:
        self.beam, self._nodes, self._moves = beam, nodes, moved - nodes
        self._lines = {}
        for name, kind in (("top", Part.TOP_FLANGE), ("bottom", Part.BOTTOM_FLANGE)):
            line = np.intersect1d(quads[part == kind], quads[part == Part.WEB])
            self._lines[name] = line[np.argsort(nodes[line, 0])]

    def at(self, flange: str, x: float, y: float) -> np.ndarray:
        line = self._lines[flange]
        return np.array([x, y, 0.0]) + [np.interp(x, self._nodes[line, 0], self._moves[line, i]) for i in range(3)]


def _mark(name: str, colour: str, shapes: list[np.ndarray]) -> list[Mark]:
    """From open polylines."""
    return [Mark(name, colour, np.concatenate([np.stack((s[:-1], s[1:]), axis=1) for s in shapes]))] if shapes else []


def _arrow(tail: np.ndarray, tip: np.ndarray, head: float) -> np.ndarray:
    along = (tip - tail) / max(float(np.linalg.norm(tip - tail)), 1e-9) * head
    across = np.array([-along[1], along[0], 0.0]) * 0.35
    return np.array([tail, tip, tip - along + across, tip, tip - along - across])


def supports_and_loads(surface: Surface) -> list[Mark]:
    beam, depth = surface.beam, surface.beam.section.depth
    unit, arrows = max(depth / 4, beam.span / 70), []
    triangle = unit * np.array([[0, 0, 0], [-0.55, -0.9, 0], [0.55, -0.9, 0], [0, 0, 0]])
    supports = [surface.at("bottom", x, 0.0) + triangle for x in (0.0, beam.span)]
    supports.append(supports[1][1:3] - (0, 0.2 * unit, 0))  # the roller
    for load in beam.loads:
        (start, end), rise = load.extent(beam.ends), unit * (1.8 if load.kind == "point" else 1.0)
        places = np.linspace(start, end, 1 + (end > start) + round((end - start) / unit / 2)).tolist()
        tips = np.array([surface.at("top", x, depth + (beam.slab.depth if beam.slab else 0)) for x in places])
        arrows += [_arrow(tip + (0, rise, 0), tip, 0.4 * unit) for tip in tips] + [tips + (0, rise, 0)] * (end > start)
    held = [(brace.x, brace.flange) for brace in beam.braces]
    held += [(x, "both") for x in beam.point_loads if beam.lateral_restraint == "supports-and-loads"]
    cross = (
        0.3
        * unit
        * np.array([[-1, -1, 0], [1, 1, 0], [-1, 1, 0], [1, -1, 0], [-1, -1, 0], [-1, 1, 0], [1, 1, 0], [1, -1, 0]])
    )
    levels = ("top", depth), ("bottom", 0.0)
    braces = [surface.at(name, x, y) + cross for x, flange in held for name, y in levels if flange in (name, "both")]
    return _mark("support", INK, supports) + _mark("load", LOAD, arrows) + _mark("brace", COLOURS[2], braces)


def studs(surface: Surface, along: np.ndarray, up: np.ndarray, name: str) -> list[Mark]:
    """An arrow from each row of studs. The longest is half the beam's depth."""
    depth, largest = surface.beam.section.depth, max(float(np.hypot(along, up).max()), 1e-9)
    feet = [
        surface.at("top", x, depth) + (0, 0, surface.beam.section.top.flange_width / 2) for x in surface.beam.stud_rows
    ]
    moves = np.column_stack((along, up, 0 * up)) * depth / 2 / largest
    return _mark(name, COLOURS[3], [_arrow(foot, foot + move, depth / 16) for foot, move in zip(feet, moves)])
