"""The arrays of the whole beam, from a model that may be a half or a quarter of it."""

from dataclasses import replace

import numpy as np

from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot, connector_forces
from vierendeel.fe.model.spreading import UY
from vierendeel.fe.records.faces import with_top_last
from vierendeel.fe.records.solution import FIELDS, Fields, Modes
from vierendeel.meshes.mesh import Mesh

STRAIN_SIGNS = np.array([1, 1, -1, 1, 1, -1], dtype=np.float32)  # in an image, where shear and twist turn round


class Mirror:
    """Adds the image of a mesh in the plane where coordinate `axis` is `place`. `off` marks the nodes not on it."""

    def __init__(self, quads: np.ndarray, off: np.ndarray, axis: int, place: float) -> None:
        self.off = np.flatnonzero(off)
        self.copied = np.flatnonzero(off[quads].any(axis=1))  # the elements that have an image
        self.sign = np.ones(3, dtype=np.float32)
        self.sign[axis] = -1
        self.shift = np.zeros(3)
        self.shift[axis] = 2 * place
        image = np.arange(len(off))
        image[self.off] = len(off) + np.arange(len(self.off))
        self.quads = np.concatenate((quads, image[quads[self.copied, ::-1]]))

    def points(self, nodes: np.ndarray) -> np.ndarray:
        return np.concatenate((nodes, nodes[self.off] * self.sign + self.shift))

    def nodal(self, values: np.ndarray, sign: np.ndarray | float = 1) -> np.ndarray:
        return np.concatenate((values, values[:, self.off] * sign), axis=1)

    def cells(self, values: np.ndarray) -> np.ndarray:
        return np.concatenate((values, values[self.copied]))

    def fields(self, half: Fields, actions: np.ndarray | float = 1) -> Fields:
        """Return the fields with their image. `actions` is the sign of each nodal action in the image."""
        shear_sign = np.where(np.array(FIELDS) == "stress_xy", -1, 1).astype(np.float32)
        return Fields(
            self.points(half.nodes),
            self.quads,
            self.cells(half.part),
            self.cells(half.thickness),
            self.nodal(half.displacements, self.sign),
            np.concatenate((half.values, half.values[:, self.copied] * shear_sign), axis=1),
            np.concatenate((half.element_forces, half.element_forces[:, self.copied, ::-1] * actions), axis=1),
            self.nodal(half.link_forces, actions),
            self.nodal(half.loads),
            self.nodal(half.group_loads),
            np.concatenate((half.strains, half.strains[:, self.copied] * STRAIN_SIGNS), axis=1),
        )


def _along_span(mesh: Mesh) -> Mirror:
    return Mirror(mesh.quads, mesh.nodes[:, 0] != mesh.middle, 0, mesh.middle)


def _modelled(model: Model, states: list[Snapshot]) -> Fields:
    mesh = model.mesh
    return Fields(
        nodes=model.nodes,
        quads=mesh.quads,
        part=mesh.part,
        thickness=mesh.thickness.copy(),
        displacements=np.array([state.u[:, :3] for state in states], dtype=np.float32),
        values=np.array([state.values for state in states]),
        element_forces=np.array([state.forces for state in states]),
        link_forces=np.array([connector_forces(model, state.links) for state in states], dtype=np.float32),
        loads=-np.array([model.dead[:, UY], model.load[:, UY]]),
        group_loads=-model.loads[:, :, UY],
        strains=np.array([state.strain for state in states]),
    )


def whole_fields(model: Model, states: list[Snapshot]) -> Fields:
    """Return the fields of every state, over the whole beam."""
    mesh = model.mesh
    fields = _modelled(model, states)
    if mesh.middle < np.inf:  # what lies in the middle had half its size
        on = mesh.nodes[:, 0] == mesh.middle
        actions = np.array([-1, 1, -1], dtype=np.float32)
        plates = on[mesh.quads].all(axis=1)
        fields.thickness[plates] *= 2
        fields.element_forces[:, plates] *= 1 + actions
        fields.link_forces[:, on] *= 1 + actions
        fields.loads[:, on] *= 2
        fields.group_loads[:, on] *= 2
        fields = _along_span(mesh).fields(fields, actions)
        line = mesh.centre_line(mesh.bottom_flange)
        fields.displacements[:, :, 0] -= fields.displacements[:, [line[np.abs(mesh.nodes[line, 0]).argmin()]], 0]
    if mesh.half or (mesh.model == "plane" and mesh.nodes[:, 2].any()):  # what lies off the web stood for both sides
        mirror = Mirror(fields.quads, fields.nodes[:, 2] > 0, 2, 0.0)
        fields.element_forces[:, mirror.copied] /= 2
        fields.link_forces[:, mirror.off] /= 2
        fields.loads[:, mirror.off] /= 2
        fields.group_loads[:, mirror.off] /= 2
        fields = mirror.fields(fields)
    return with_top_last(fields)


def whole_modes(mesh: Mesh, modes: Modes) -> Modes:
    if mesh.middle == np.inf:
        return modes
    mirror = _along_span(mesh)
    shapes = mirror.nodal(modes.shapes, mirror.sign)
    nodes = mirror.points(modes.nodes)
    return replace(modes, shapes=shapes, nodes=nodes, quads=mirror.quads, part=mirror.cells(modes.part))
