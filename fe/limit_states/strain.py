"""The gauges of strain. Each takes a mean over a fixed size, so that a sharp corner cannot set the limit."""

import numpy as np
from scipy import sparse
from scipy.spatial.distance import cdist

from vierendeel.fe.model.assembly import Model
from vierendeel.meshes.parts import Part
from vierendeel.meshes.rims import sizes_at

LEAST_RADIUS = 0.02  # of the depth
PLACES = 24  # how many of the most strained elements it is tried at


class StrainGauge:
    """In a web post its radius is half the post's width, if that is less. Openings elsewhere do not change it."""

    def __init__(self, model: Model) -> None:
        beam, (x, y, _) = model.beam, model.centres.T
        self._model, depth = model, sizes_at(beam.profile, x, lambda section: section.depth)
        self._radius = beam.analysis.strain_gauge * depth
        for left, right in ((beam.holes[i], beam.holes[j]) for i, j in beam.narrow_posts):
            inside = (left.x < x) & (x < right.x) & (np.abs(y - (left.y + right.y) / 2) < 0.45 * left.height)
            self._radius[inside] = np.clip(
                (right.left - left.right) / 2, LEAST_RADIUS * depth[inside], self._radius[inside]
            )

    def read(self) -> float:
        """In the model's last evaluation."""
        model, strain = self._model, self._model.gather("plastic_strain")
        if not strain.any():
            return 0.0
        places = np.argsort(strain)[-PLACES:]
        squares = cdist(model.centres[places], model.centres, "sqeuclidean") / self._radius[places, None] ** 2
        # The weight fades to the rim, with the second moment of a plain disc, so no element drops in or out at once.
        weights = np.maximum(1 - squares / 1.5, 0) * model.volumes * (model.mesh.part == model.mesh.part[places, None])
        return float((weights @ strain / weights.sum(axis=1)).max())


class FlangeStretch:
    """The strain along a flange over its yield strain, as a mean over a length of the steel's depth."""

    def __init__(self, model: Model, part: Part) -> None:
        self._model, self._elements = model, np.flatnonzero(model.mesh.part == part)
        x, reach = model.mesh.nodes[model.mesh.quads[self._elements], 0], model.beam.mean_depth / 2
        start, end = x.min(axis=1), x.max(axis=1)
        yields = np.array([law.strength / law.young for law in model.beam.laws])[model.mesh.plate[self._elements]]
        centres = np.linspace(start.min(), end.max(), 2 * round(2 * np.ptp(x) / reach) + 1)[:, None]
        covered = np.maximum(np.minimum(end, centres + reach) - np.maximum(start, centres - reach), 0)
        weights = covered / (end - start) * model.volumes[self._elements]
        self._means = sparse.csr_array(weights / weights.sum(axis=1, keepdims=True) / yields)

    def read(self) -> float:
        """The greatest tension, in the model's last evaluation."""
        return float((self._means @ self._model.gather("strain")[self._elements, :, 0].mean(axis=1)).max())
