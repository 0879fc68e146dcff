"""What is drawn solid but carries no field: the ribs of a deck, the studs and the supports."""

from collections.abc import Collection
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from vierendeel.meshes.parts import Part
from vierendeel.results.pictures.marks import Surface
from vierendeel.results.pictures.solids import Solid
from vierendeel.results.pictures.style import CONCRETE

CUT = "cut face"
STUD, PULLED_STUD, SUPPORT = "#4a5560", "#e0202a", "#8b96a1"
USUAL_RIB_SPACING = 300.0  # mm, where the file gives neither it nor the ribs' width
RIB_PIECES = 4  # across the slab, so that a rib can bend with it
SPLAY = 0.1  # of a rib's width, by which each side leans


class Body(NamedTuple):
    name: str
    colour: str
    points: np.ndarray
    faces: np.ndarray


_FACES = np.array([[0, 1, 2, 3], [7, 6, 5, 4], [1, 0, 4, 5], [2, 1, 5, 6], [3, 2, 6, 7], [0, 3, 7, 4]])


def _prism(x: float, widths: tuple[float, float], y: tuple[float, float], z: tuple[float, float]) -> np.ndarray:
    """(8, 3): a trapezium about x, with these widths at its bottom and top, from the far z to the near one."""
    outline = [
        (x - widths[0] / 2, y[0]),
        (x + widths[0] / 2, y[0]),
        (x + widths[1] / 2, y[1]),
        (x - widths[1] / 2, y[1]),
    ]
    return np.array([(*corner, side) for side in z[::-1] for corner in outline])


def _body(name: str, colour: str, prisms: list[np.ndarray]) -> list[Body]:
    faces = _FACES + 8 * np.arange(len(prisms))[:, None, None]
    return [Body(name, colour, np.concatenate(prisms), faces.reshape(-1, 4))] if prisms else []


def _ribs(surface: Surface) -> list[np.ndarray]:
    """Under the far half of the slab. A deck that runs along the beam, or a haunch, shows the rib over the flange."""
    beam, slab = surface.beam, surface.beam.slab
    if not slab or not slab.deck_depth or not beam.stud_rows:
        return []
    levels = beam.depth, beam.depth + slab.deck_depth
    if not slab.ribs_across:
        width = slab.rib_width or beam.profile.deepest.top.flange_width
        lengths = [np.linspace(*piece, 2 + round((piece[1] - piece[0]) / 300)) for piece in beam.slab_pieces]
        return [_prism((a + b) / 2, (b - a, b - a), levels, (-width / 2, 0)) for x in lengths for a, b in pairwise(x)]
    pitch = slab.rib_spacing or beam.stud_pitch or USUAL_RIB_SPACING
    width, first = min(slab.rib_width or pitch / 2, 0.8 * pitch), beam.stud_rows[0]
    places = first + pitch * np.arange((beam.ends[0] - first) // pitch, (beam.ends[1] - first) // pitch + 1)
    inside = [x for x in places if any(a <= x - 0.6 * width and x + 0.6 * width <= b for a, b in beam.slab_pieces)]
    widths = width * (1 - 2 * SPLAY), width * (1 + 2 * SPLAY)
    across = [(x, np.linspace(-surface.slab_reach(x), 0, RIB_PIECES + 1)) for x in inside]
    return [_prism(x, widths, levels, piece) for x, z in across for piece in pairwise(z)]


def _studs(surface: Surface, rows: Collection[float]) -> list[np.ndarray]:
    """Each with its head. Those of the far half are hidden in the concrete."""
    beam, studs, found = surface.beam, surface.beam.studs, list[np.ndarray]()
    if not studs or not beam.slab:
        return found
    foot, d = beam.depth, studs.diameter
    top = foot + min(studs.height_in(beam.slab), beam.slab.depth)
    narrowest = min(section.top.flange_width for section in beam.profile.sections)
    across = (np.arange(studs.per_row) - (studs.per_row - 1) / 2) * narrowest / (studs.per_row + 0.5)
    for x, z in ((x, z) for x in rows for z in across[across >= 0]):
        found.append(_prism(x, (d, d), (foot, top - d / 2), (z - d / 2, z + d / 2)))
        found.append(_prism(x, (1.7 * d, 1.7 * d), (top - d / 2, top), (z - 0.85 * d, z + 0.85 * d)))
    return found


def _supports(surface: Surface) -> list[np.ndarray]:
    """A wedge under each, a wall at a fixed end, or the plate of a connection."""
    beam, found = surface.beam, []
    for x in beam.supports:
        section = beam.profile.at(x)
        size, reach, foot = surface.unit, 0.7 * section.bottom.flange_width, section.underside
        if x in beam.fixed_ends:
            side = x + (size / 4 + section.top.flange_thickness) * (1 if x else -1)
            found.append(_prism(side, (size / 2, size / 2), (foot - size / 2, surface.top + size / 2), (-reach, reach)))
        elif hanging := beam.hanging_at(x):
            along, across = (size / 8, reach) if hanging.kind == "end-plate" else (size, section.web_thickness)
            side = x + along / 2 * (1 if x else -1)
            found.append(_prism(side, (along, along), (hanging.low, hanging.high), (-across, across)))
        else:
            found.append(_prism(x, (1.1 * size, 0.05 * size), (foot - 0.9 * size, foot), (-reach, reach)))
    return found


def cut_face(solid: Solid, rest: np.ndarray) -> tuple[Solid, list[Body]]:
    """Where a shell slab is cut open, its one value for the whole thickness would make stripes. So that face is plain.

    `rest` has the nodes of the solid's plates.
    """
    on_line = np.abs(rest[solid.source, 2]) < 1e-6
    cut = on_line[solid.faces].all(axis=1) & (solid.part == Part.SLAB) & ~on_line.all()
    if not cut.any():
        return solid, []
    corners = solid.points[solid.faces[cut]].reshape(-1, 3)
    face = Body(CUT, CONCRETE, corners, np.arange(len(corners)).reshape(-1, 4))
    return solid._replace(faces=solid.faces[~cut], part=solid.part[~cut]), [face]


def bodies(surface: Surface, pulled_out: Collection[float] = ()) -> list[Body]:
    """`pulled_out` has the x of the rows of studs that have done so."""
    if surface.beam.analysis.part == "web-post":
        return []
    ribs = list(map(surface.under_slab, _ribs(surface)))
    holding = [x for x in surface.beam.stud_rows if x not in pulled_out]
    studs, pulled = (list(map(surface.carried, _studs(surface, rows))) for rows in (holding, pulled_out))
    supports = [
        prism + (0.0 if surface.beam.hanging_at(x) else surface.moved("bottom", prism[:, 0].mean()))
        for x, prism in zip(surface.beam.supports, _supports(surface))
    ]
    connectors = _body("studs", STUD, studs) + _body("pulled-out studs", PULLED_STUD, pulled)
    return _body("supports", SUPPORT, supports) + _body("ribs", CONCRETE, ribs) + connectors
