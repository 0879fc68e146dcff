"""Which face of a plate is its "top".

An element works out its stresses from one face to the other along its own normal, which follows from the order of
its nodes. A reader needs a face that does not depend on that order, so the top of a plate is:

- the upper face of the slab, a flange, a flat or a ring;
- the face of the web towards +z;
- the face towards +x of a transverse stiffener, and of a ring where it stands upright.
"""

from dataclasses import replace

import numpy as np

from vierendeel.fe.records.solution import Fields
from vierendeel.meshes.parts import Part

X, Y, Z = range(3)
EDGE_ON = 0.05  # the direction cosine of a normal, below which the plate has no face in that direction


def faces_away(nodes: np.ndarray, quads: np.ndarray, part: np.ndarray) -> np.ndarray:
    """For each element, whether its normal points away from the top of its plate."""
    first, second, third, fourth = nodes[quads].transpose(1, 0, 2)
    normals = np.cross(third - first, fourth - second)
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)

    upright_ring = (part == Part.RING) & (np.abs(normals[:, Y]) < EDGE_ON)
    top_axis = np.full(len(quads), Y)
    top_axis[part == Part.WEB] = Z
    top_axis[(part == Part.STIFFENER) | upright_ring] = X
    return np.asarray(normals[np.arange(len(quads)), top_axis] < -EDGE_ON)


def with_top_last(fields: Fields) -> Fields:
    """From levels that run along each element's normal, to levels that run from the bottom of its plate to the top.

    Only `values` has levels. The strains and curvatures stay in the element's own axes.
    """
    turned = faces_away(fields.nodes, fields.quads, fields.part)
    values = fields.values.copy()
    values[:, turned] = fields.values[:, turned, ::-1]
    return replace(fields, values=values)
