"""What an analysis returns: plain arrays and numbers, which can be read without the solver."""

from dataclasses import dataclass, field

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.serviceability import Service
from vierendeel.fe.records.summary import Critical, Summary

SOLVER_VERSION = 10  # raise it whenever answers change: studies then solve their cases again
FIELDS = (
    "stress_xx",
    "stress_yy",
    "stress_xy",
    "von_mises",
    "plastic_strain",
    "crack_strain",
    "crushing",
    "shear_slip",
)
LEVELS = ("bottom", "middle", "top")


@dataclass(frozen=True)
class LoadPath:
    """One row for each converged step, in N and mm. The first is where the loads start to grow, or else the start of
    the earlier stage in which the analysis ended.

    Results of format 1 have only the mid-span's deflection, and no `sway`, `reactions` or `redundants`.
    """

    load_factor: np.ndarray
    shear: np.ndarray  # at the centre of the governing opening, or at the support of a beam that has none
    deflection: np.ndarray  # downward, of the point of the bottom flange that moves most
    delta: np.ndarray  # (steps, openings)
    net_delta: np.ndarray  # (steps, openings), less the rotation of the cross-sections at both ends
    stud_x: np.ndarray  # (rows,)
    stud_slip: np.ndarray  # (steps, rows)
    stud_shear: np.ndarray  # (steps, rows), on one stud
    stud_pull: np.ndarray  # (steps, rows), tension in one stud
    sway: np.ndarray = field(default_factory=lambda: np.zeros(0))  # sideways, of the point of a flange that moves most
    reactions: np.ndarray = field(default_factory=lambda: np.zeros((0, 0)))  # (steps, supports), upward
    redundants: np.ndarray = field(default_factory=lambda: np.zeros((0, 0)))  # as `statics.at` takes them
    shares: np.ndarray = field(default_factory=lambda: np.zeros((0, 4)))  # (steps, groups), as in `history.Shares`
    temperature: np.ndarray = field(default_factory=lambda: np.zeros(0))  # of the hottest plate, in °C
    # The two that `capacity.assess` reads: the whole load over its greatest, and the displacement under it
    relative_load: np.ndarray = field(default_factory=lambda: np.zeros(0))
    load_displacement: np.ndarray = field(default_factory=lambda: np.zeros(0))
    # (steps, rows): the slab's uplift, and the part of it by which the studs have pulled out. Empty before format 6
    stud_uplift: np.ndarray = field(default_factory=lambda: np.zeros((0, 0)))
    stud_pulled_out: np.ndarray = field(default_factory=lambda: np.zeros((0, 0)))


@dataclass(frozen=True)
class Fields:
    """The mesh and its state at every step. Nodal actions are (F_x, F_y, M_z) in global axes."""

    nodes: np.ndarray  # (nodes, 3), with the imperfection
    quads: np.ndarray  # (elements, 4)
    part: np.ndarray  # (elements,), a `Part`
    thickness: np.ndarray  # (elements,)
    displacements: np.ndarray  # (steps, nodes, 3)
    values: np.ndarray  # (steps, elements, LEVELS, FIELDS): element means, stresses in the element's axes
    element_forces: np.ndarray  # (steps, elements, 4, 3)
    link_forces: np.ndarray  # (steps, nodes, 3), of studs and contact
    loads: np.ndarray  # (2, nodes): downward, those that are held and those that grow
    group_loads: np.ndarray = field(default_factory=lambda: np.zeros((4, 0)))  # (groups, nodes), downward
    # (steps, elements, 6): mean total strains and curvatures, in the element's axes. Empty before format 4
    strains: np.ndarray = field(default_factory=lambda: np.zeros((0, 0, 6)))


@dataclass(frozen=True)
class Modes:
    """Elastic buckling: critical load factors, and shapes (modes, nodes, 3) that move the steel by up to one."""

    load_factors: np.ndarray
    shapes: np.ndarray
    nodes: np.ndarray
    quads: np.ndarray
    part: np.ndarray


@dataclass(frozen=True)
class Solution:
    """A buckling analysis has `modes` alone. A result file keeps `service` in its document."""

    beam: Beam
    summary: Summary | Critical
    path: LoadPath | None = None
    fields: Fields | None = None
    modes: Modes | None = None
    service: Service | None = None
