"""The model of a beam before its alteration, and the two things that then happen to it.

The mesh is that of the finished beam. Until they are cut, its late openings are filled with elastic plate. Until they
are welded on, its late plates have next to no stiffness, and so merely follow the web.
"""

from dataclasses import replace

import numpy as np
import shapely
from scipy.spatial import Delaunay

from vierendeel.cases.geometry.outline import Hole
from vierendeel.fe.core.constitutive.materials import YOUNG
from vierendeel.fe.core.elements.infill import Infill, condensed_stiffness
from vierendeel.fe.core.structure import Structure
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.element_materials import steel_materials
from vierendeel.meshes.parts import Part
from vierendeel.meshes.quads import edges_of

DIVISIONS = 14  # of an infill, across its lesser size
ON_RIM = 0.5  # mm, within which an element of a ring lies on the edge of its opening
LOOSE = 1e-4  # the stiffness of a plate that is not yet welded on, over its own


def _rim(model: Model, hole: Hole) -> tuple[np.ndarray, shapely.Polygon]:
    """Return the nodes round an opening, and the polygon that they make. It is the loop of free edges most like it."""
    edges, uses = np.unique(edges_of(model.mesh.quads[model.mesh.in_web]), axis=0, return_counts=True)
    free_edges = edges[uses == 1]
    places = model.mesh.nodes[:, :2]
    loops = shapely.polygonize(shapely.linestrings(places[free_edges])).geoms
    polygon = min(loops, key=shapely.Polygon(hole.outline).hausdorff_distance)
    nodes = np.unique(free_edges)
    return nodes[shapely.dwithin(polygon.exterior, shapely.points(places[nodes]), 1e-6)], polygon


def _infill(model: Model, hole: Hole) -> Infill:
    nodes, outline = _rim(model, hole)
    size = min(hole.length, hole.height) / DIVISIONS
    x, y = np.meshgrid(np.arange(hole.left, hole.right, size), np.arange(hole.bottom, hole.top, size))
    is_inside = shapely.contains_xy(outline.buffer(-size / 2), x, y)
    points = np.vstack((model.mesh.nodes[nodes, :2], np.column_stack((x[is_inside], y[is_inside]))))

    triangles = Delaunay(points).simplices
    centres = points[triangles].mean(axis=1)
    has_area = shapely.area(shapely.polygons(points[triangles])) > 1e-6 * size**2
    kept = has_area & shapely.contains_xy(outline, *centres.T)
    section = model.beam.profile.at(hole.x)
    thickness = np.where(centres[kept, 1] > section.seam, section.top.web_thickness, section.bottom.web_thickness)
    steel = model.beam.steel
    stiffness = condensed_stiffness(points, triangles[kept], steel.E * thickness, steel.poisson, len(nodes))
    return Infill(nodes, points[: len(nodes)], stiffness)


def _late_elements(model: Model) -> np.ndarray:
    """Mark the elements of the horizontal stiffeners and the rings that the alteration welds on."""
    beam = model.beam
    x, y, _ = model.centres.T
    found = np.zeros(len(x), dtype=bool)
    for hole in beam.holes:
        opening = beam.opening_of(hole)
        for box in hole.flats if opening and opening.has_late_flats else ():
            in_box = (box.left < x) & (x < box.right) & (box.bottom <= y) & (y <= box.top)
            found |= in_box & (model.mesh.part == Part.FLAT)
        if opening and opening.has_late_ring and hole.left < model.mesh.middle:
            is_on_rim = shapely.dwithin(_rim(model, hole)[1].exterior, shapely.points(x, y), ON_RIM)
            found |= is_on_rim & (model.mesh.part == Part.RING)
    return found


def loosen_late_plates(model: Model) -> None:
    rows = steel_materials(model.beam, model.mesh)
    rows[_late_elements(model), YOUNG] *= LOOSE
    for numbers, elements in model.steel_groups:
        elements.set_materials(rows[numbers])


def uncut(model: Model) -> Model:
    """Return the model with its late openings filled. It shares its elements, and so their state, with this one."""
    infills = tuple(_infill(model, hole) for hole in model.beam.late_holes if hole.x < model.mesh.middle)
    if not infills:
        return model
    old = model.structure
    structure = Structure([*old.sets, *infills], old.fixed, old.threads, old.timings, idle=old.idle)
    return replace(model, structure=structure, infills=infills)


def cut(model: Model, filled: Model) -> np.ndarray:
    """Give the model the committed position of the `filled` one, and return the forces that its infills carried."""
    model.structure.start_from(filled.structure)
    released = np.zeros_like(model.load)
    for infill in filled.infills:
        infill.add_forces(filled.structure.displacements, released)
    return model.structure.restrict(released)


def weld(model: Model, u: np.ndarray) -> None:
    """Give the late plates their stiffness, free of stress at the displacements u."""
    is_late = _late_elements(model)
    rows = steel_materials(model.beam, model.mesh)
    model.structure.forces(u)
    for numbers, elements in model.steel_groups:
        elements.relax(is_late[numbers])
        elements.set_materials(rows[numbers])
    model.structure.forces(u)
    model.structure.commit()
