"""The converged states of a model, as the equilibrium path keeps them."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import State
from vierendeel.cases.mechanics import statics
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.connection import CONNECTING
from vierendeel.fe.model.ends import fixing_lever
from vierendeel.fe.model.spreading import RZ, UX, UY
from vierendeel.fe.model.supports import reactions
from vierendeel.fe.records.section_forces import NodalState, SectionCut
from vierendeel.fe.records.solution import FIELDS

IN_PLANE = [UX, UY, RZ]


def _springs(model: Model) -> np.ndarray:
    """Return the extension and the force of each spring in the model's last evaluation."""
    return model.springs.response.copy() if model.springs else np.zeros((0, 2))


def connector_forces(model: Model, springs: np.ndarray) -> np.ndarray:
    """Return the nodal actions (nodes, 3) of the studs and the contact, from the extension and force of each spring."""
    if not model.springs:
        return np.zeros((len(model.mesh.nodes), 3))
    is_connector = np.array([link.role in CONNECTING for link in model.links])
    return np.asarray((model.springs.gauges.T @ (springs[:, 1] * is_connector)).reshape(-1, 6)[:, IN_PLANE])


def nodal_state(model: Model) -> NodalState:
    """Return what a cut needs of the model's last evaluation."""
    forces = model.gather("forces")[:, :, IN_PLANE]
    return NodalState(model.structure.displacements, forces, connector_forces(model, _springs(model)))


def section_cut(model: Model, x: float) -> SectionCut:
    return SectionCut(model.beam, model.nodes, model.mesh.quads, model.mesh.part, -model.loads[:, :, UY], x)


def _reactions(model: Model, state: State, springs: np.ndarray) -> np.ndarray:
    if model.is_post:
        return np.zeros(0)
    unbalanced = (model.structure.nodal_forces - model.external(state.shares))[:, UY]
    in_springs = [(model.links[i].x, springs[i, 1]) for i in model.roles("support")]
    return reactions(model.beam, model.mesh, in_springs, unbalanced)


class AtGaussPoints(NamedTuple):
    """Strains and stress resultants, each (elements, 4, 6)."""

    strain: np.ndarray
    resultants: np.ndarray


@dataclass(frozen=True)
class Snapshot:
    """One converged state of a model."""

    stage: str
    state: State
    u: np.ndarray  # (nodes, 6)
    values: np.ndarray  # (elements, levels, FIELDS)
    forces: np.ndarray  # (elements, 4, 3), at the corners
    links: np.ndarray  # the extension and the force of each spring
    reactions: np.ndarray  # upward, at every support
    fixing: np.ndarray  # the couples at the fixed ends
    elastic_move: np.ndarray | None  # how far the change of load in the last step would have moved an elastic beam
    strain: np.ndarray  # the mean of each element
    at_points: AtGaussPoints | None  # dropped once no error indicator can need it

    @classmethod
    def of(cls, model: Model, stage: str, state: State, elastic_move: np.ndarray | None = None) -> "Snapshot":
        """Record the model's last evaluation."""
        springs = _springs(model)
        at_points = AtGaussPoints(model.gather("strain", np.float32), model.gather("resultants", np.float32))
        fixing = [springs[i, 1] * fixing_lever(model.beam, model.links[i].x) for i in model.roles("fixing")]
        return cls(
            stage=stage,
            state=state,
            u=model.structure.displacements.copy(),
            values=model.gather("fields", np.float32),
            forces=model.gather("forces", np.float32)[:, :, IN_PLANE],
            links=springs,
            reactions=_reactions(model, state, springs),
            fixing=np.array(fixing),
            elastic_move=elastic_move,
            strain=at_points.strain.mean(axis=1),
            at_points=at_points,
        )

    @property
    def load_factor(self) -> float:
        return self.state.load_factor

    @property
    def redundants(self) -> list[float]:
        return [*self.reactions[1:-1], *self.fixing]

    def actions(self, beam: Beam) -> statics.Actions:
        return statics.at(beam, self.state.shares, self.redundants)

    def nodal(self, model: Model) -> NodalState:
        """Return what a cut needs of this state."""
        return NodalState(self.u, self.forces, connector_forces(model, self.links))

    def field(self, name: str) -> np.ndarray:
        """Return one of FIELDS, as (elements, levels)."""
        return self.values[:, :, FIELDS.index(name)]

    def pulled_out(self, model: Model) -> np.ndarray:
        """Return how far each row of studs has pulled out of the slab: its uplift, less the elastic part."""
        rows = model.roles("uplift")
        uplift, tension = self.links[rows].T
        return np.asarray(
            np.maximum(uplift - tension / np.array([model.links[i].strength for i in rows]), 0.0).round(6)
        )

    def plastic_work_since(self, model: Model, before: "Snapshot") -> np.ndarray:
        """Return the work V σ Δε_p that each element has dissipated since an earlier state."""
        plastic_strain = self.field("plastic_strain") - before.field("plastic_strain")
        return np.asarray(model.volumes * (self.field("von_mises") * plastic_strain).mean(axis=1))

    def work_of_loads_since(self, model: Model, before: "Snapshot") -> float:
        mean_loads = (model.external(before.state.shares) + model.external(self.state.shares)) / 2
        return abs(float(np.sum(mean_loads * (self.u - before.u))))

    def stiffness_since(self, before: "Snapshot", gauge: np.ndarray) -> float:
        """Return the slope of the load against a gauge over the last step, as a share of the elastic slope."""
        moved = float(gauge @ (self.u - before.u).ravel())
        if self.elastic_move is None or not moved:
            return 0.0
        return abs(float(gauge @ self.elastic_move.ravel()) / moved)
