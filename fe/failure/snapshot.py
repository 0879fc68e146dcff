"""The states of a model as the analysis passes them."""

from dataclasses import dataclass

import numpy as np

from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import RZ, UX, UY
from vierendeel.fe.solution import FIELDS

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
