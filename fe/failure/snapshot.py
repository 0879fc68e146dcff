"""The states of a model as the analysis passes them, and their packing into arrays of the whole beam."""

from dataclasses import dataclass

import numpy as np

from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import RZ, UX, UY
from vierendeel.fe.solution import FIELDS, Fields

IN_PLANE = [UX, UY, RZ]


@dataclass(frozen=True)
class Snapshot:
    """One committed state. `links` holds the extension and force of each spring."""

    load_factor: float
    u: np.ndarray
    values: np.ndarray
    forces: np.ndarray
    links: np.ndarray

    @classmethod
    def of(cls, model: Model, load_factor: float) -> "Snapshot":
        values, forces = model.gather("fields"), model.gather("forces")[:, :, IN_PLANE]
        links = model.springs.response.copy() if model.springs else np.zeros((0, 2))
        u = model.structure.displacements.copy()
        return cls(load_factor, u, values.astype(np.float32), forces.astype(np.float32), links)

    def field(self, name: str) -> np.ndarray:
        """(elements, levels)."""
        return self.values[:, :, FIELDS.index(name)]


def whole_fields(model: Model, states: list[Snapshot]) -> Fields:
    """The fields of every state. The half of a symmetric model is mirrored to give the whole beam."""
    mesh, count = model.mesh, len(model.mesh.nodes)
    links = np.zeros((len(states), count, 3), dtype=np.float32)
    internal = np.array([link.role != "support" for link in model.links])
    for i, state in enumerate(states if model.springs else ()):
        assert model.springs
        links[i] = (model.springs.gauges.T @ (state.links[:, 1] * internal)).reshape(count, 6)[:, IN_PLANE]
    nodes, quads, u = model.nodes, mesh.quads, np.array([state.u[:, :3] for state in states], dtype=np.float32)
    values, forces = np.array([state.values for state in states]), np.array([state.forces for state in states])
    loads = -np.array([model.dead[:, UY], model.load[:, UY]])
    if not mesh.half and not (mesh.model == "plane" and mesh.nodes[:, 2].any()):
        return Fields(nodes, quads, mesh.part, mesh.thickness, u, values, forces, links, loads)

    off_plane, copied = np.flatnonzero(nodes[:, 2] > 0), np.flatnonzero(nodes[quads, 2].any(axis=1))
    image = np.arange(count)
    image[off_plane] = count + np.arange(len(off_plane))
    flip, shear_sign = np.array([1, 1, -1], dtype=np.float32), np.ones(len(FIELDS), dtype=np.float32)
    shear_sign[FIELDS.index("stress_xy")] = -1
    forces[:, copied] /= 2
    links[:, off_plane] /= 2
    loads[:, off_plane] /= 2
    return Fields(
        np.concatenate((nodes, nodes[off_plane] * flip)),
        np.concatenate((quads, image[quads[copied, ::-1]])),
        np.concatenate((mesh.part, mesh.part[copied])),
        np.concatenate((mesh.thickness, mesh.thickness[copied])),
        np.concatenate((u, u[:, off_plane] * flip), axis=1),
        np.concatenate((values, values[:, copied] * shear_sign), axis=1),
        np.concatenate((forces, forces[:, copied, ::-1]), axis=1),
        np.concatenate((links, links[:, off_plane]), axis=1),
        np.concatenate((loads, loads[:, off_plane]), axis=1),
    )
