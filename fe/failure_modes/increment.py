"""The increment of the equilibrium path from which a failure mode is read."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from vierendeel.fe.failure_modes.shares import dominance
from vierendeel.fe.limit_states.criteria import DeflectionGauges
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot

SOFTENED = 0.5  # of the elastic stiffness. Only a beam that is softer than this can be buckling
SHEAR_DISTORTION = 0.4  # of the greatest deflection: a net Δ that makes the opening the main thing that moves
CANDIDATES = 40  # the elements that yield fastest, among which the place of a hinge is sought


@dataclass(frozen=True)
class Increment:
    """The change between two states. `stiffness` is the slope of the path over the elastic one, and -1 past a peak."""

    model: Model
    gauges: DeflectionGauges
    before: Snapshot
    after: Snapshot
    stiffness: float
    is_past_critical: bool  # whether the load is above the lowest elastic critical one

    @property
    def is_falling(self) -> bool:
        return self.stiffness < 0

    @property
    def has_softened(self) -> bool:
        return self.stiffness < SOFTENED

    @cached_property
    def move(self) -> np.ndarray:
        """The change in the displacements, (nodes, 6)."""
        return np.asarray(self.after.u - self.before.u)

    @cached_property
    def plastic_work(self) -> np.ndarray:
        """The work that each steel element dissipates."""
        return np.maximum(self.after.plastic_work_since(self.model, self.before), 0.0)

    @cached_property
    def work_of_loads(self) -> float:
        return self.after.work_of_loads_since(self.model, self.before)

    @cached_property
    def shear_distortion(self) -> float:
        """How far the net Δ of an opening dominates both the deflection and the lateral displacement of the flanges."""
        net_delta, deflection, lateral = (
            float(np.abs(gauge @ self.move.ravel()).max(initial=0.0))
            for gauge in (self.gauges.net_delta, self.gauges.soffit, self.gauges.sway)
        )
        return dominance(net_delta, max(SHEAR_DISTORTION * deflection, lateral))

    def hinge(self, work: np.ndarray) -> float:
        """Return the x at which half a depth of beam takes most of this work, so that no one corner decides."""
        model = self.model
        x = model.mesh.nodes[model.mesh.quads, 0]
        start = x.min(axis=1)
        end = x.max(axis=1) + 1e-6
        reach = model.beam.mean_depth / 4
        places = model.centres[np.argsort(work / model.volumes)[-CANDIDATES:], :1]
        covered = np.maximum(np.minimum(end, places + reach) - np.maximum(start, places - reach), 0) / (end - start)
        return float(places[(covered @ work).argmax(), 0])
