"""The states of a model as the analysis passes them."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import State
from vierendeel.cases.mechanics import statics
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.ends import fixing_lever
from vierendeel.fe.model.spreading import RZ, UX, UY
from vierendeel.fe.model.supports import reactions
from vierendeel.fe.records.solution import FIELDS

IN_PLANE = [UX, UY, RZ]


def _reactions(model: Model, state: State, links: np.ndarray) -> np.ndarray:
    if model.is_post:
        return np.zeros(0)
    unbalanced = (model.structure.nodal_forces - model.external(state.shares))[:, UY]
    in_springs = [(model.links[i].x, links[i, 1]) for i in model.roles("support")]
    return reactions(model.beam, model.mesh, in_springs, unbalanced)


class AtPoints(NamedTuple):
    """(elements, 4, 6), at the Gauss points."""

    strain: np.ndarray
    resultants: np.ndarray


@dataclass(frozen=True)
class Snapshot:
    """One committed state. `links` holds the extension and force of each spring.

    `reactions` are upward, at every support, and `fixing` are the couples at the fixed ends.
    `elastic_move` is how far the change of load in the step that led here would have moved an elastic beam.
    `strain` is each element's mean. `at_points` is forgotten once the run cannot end near this state.
    """

    stage: str
    state: State
    u: np.ndarray
    values: np.ndarray
    forces: np.ndarray
    links: np.ndarray
    reactions: np.ndarray
    fixing: np.ndarray
    elastic_move: np.ndarray | None
    strain: np.ndarray
    at_points: AtPoints | None

    @classmethod
    def of(cls, model: Model, stage: str, state: State, elastic_move: np.ndarray | None = None) -> "Snapshot":
        values, forces, *at_points = (
            model.gather(name, np.float32) for name in ("fields", "forces", "strain", "resultants")
        )
        links = model.springs.response.copy() if model.springs else np.zeros((0, 2))
        u = model.structure.displacements.copy()
        fixing = links[model.roles("fixing"), 1] * [
            fixing_lever(model.beam, model.links[i].x) for i in model.roles("fixing")
        ]
        supports = _reactions(model, state, links), fixing
        points = AtPoints(*at_points)
        mean_strain = points.strain.mean(axis=1)
        return cls(stage, state, u, values, forces[:, :, IN_PLANE], links, *supports, elastic_move, mean_strain, points)

    @property
    def load_factor(self) -> float:
        return self.state.load_factor

    @property
    def redundants(self) -> list[float]:
        return [*self.reactions[1:-1], *self.fixing]

    def actions(self, beam: Beam) -> statics.Actions:
        return statics.at(beam, self.state.shares, self.redundants)

    def field(self, name: str) -> np.ndarray:
        """(elements, levels)."""
        return self.values[:, :, FIELDS.index(name)]
