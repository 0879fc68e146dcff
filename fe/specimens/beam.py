"""Half of a reinforced beam under two loads, in plane stress or as a strip of shell.

x runs from mid-span to the end. The loads are one depth apart, clear, and the beam runs on for three quarters
of a depth beyond each support, which anchors its bars. The load and the reaction are even pressures on their plates.
"""

import math

import numpy as np

from vierendeel.cases.published.concrete import ShearTest
from vierendeel.fe.core.elements.membrane import Membranes
from vierendeel.fe.core.elements.shell import Shells
from vierendeel.fe.core.structure import Structure
from vierendeel.fe.model import reinforced_concrete
from vierendeel.fe.model.spreading import RX, RY, RZ, UX, UY, UZ, hat_weights
from vierendeel.fe.specimens.loading import BAR_MODULUS, Rig
from vierendeel.meshes.blocks import cells_of
from vierendeel.meshes.plates import grid_points

ELEMENTS_IN_DEPTH = {"plane": 10, "shell": 3}  # the depth over the length of an element


def beam_rig(test: ShearTest, model: str, refinement: int = 1) -> Rig:
    """Return the half beam under a unit shear. `refinement` divides the size of its elements."""
    slab = test.slab
    depth = slab.thickness
    load_at = (depth + test.load_plate) / 2
    support_at = load_at + test.shear_span
    length = support_at + max(depth, test.support_plate) / 2 + depth / 4
    divisions = refinement * ELEMENTS_IN_DEPTH[model]
    x = np.linspace(0, length, math.ceil(length / depth * divisions) + 1)
    if model == "plane":
        points = grid_points(x[:, None], np.linspace(0, depth, divisions + 1), 0.0)
        across = hat_weights(points[0, :, 1], 0, depth)
    else:
        points = grid_points(x[:, None], 0.0, np.linspace(0, slab.width / 2, refinement + 1))
        across = hat_weights(points[0, :, 2], 0, slab.width / 2)
    nodes = points.reshape(-1, 3)
    grid = np.arange(len(nodes)).reshape(points.shape[:2])
    quads = cells_of(grid)

    on_load_plate = hat_weights(x, load_at - test.load_plate / 2, load_at + test.load_plate / 2)
    on_support_plate = hat_weights(x, support_at - test.support_plate / 2, support_at + test.support_plate / 2)
    load = np.zeros((len(nodes), 6))
    load[grid[-1], UX] = test.tension * across
    fixed = np.zeros((len(nodes), 6), dtype=bool)
    fixed[grid[0, :, None], [UX, RY, RZ]] = True
    fixed[grid[on_support_plate.argmax(), 0], UY] = True  # the loads balance, so this takes no force
    elements: Membranes | Shells
    if model == "plane":
        load[grid[:, -1], UY] -= on_load_plate
        load[grid[:, 0], UY] += on_support_plate
        rows = reinforced_concrete.in_plane_stress(slab, BAR_MODULUS, depth - nodes[quads, 1])
        elements = Membranes(nodes, quads, np.array(slab.width), rows)
    else:
        load[grid, UY] += np.outer(on_support_plate - on_load_plate, across)
        fixed[grid[:, 0, None], [UZ, RX, RY]] = True
        row = reinforced_concrete.in_shell(slab, BAR_MODULUS)
        cracks = reinforced_concrete.shear_cracks(slab, nodes[quads], mirrors=(0.0, 0.0))
        elements = Shells(nodes, quads, np.array(depth), row, copies=2, longest=0.0, cracks=cracks)
    cracking_moment = slab.tensile_strength * slab.width * depth**2 / 6
    cracking_load = cracking_moment / (test.shear_span + depth + test.tension * depth / 6)
    return Rig(Structure([elements], fixed), load, cracking_load, stroke=length / 20)
