"""Assembly: element sets and supports become forces and stiffness in terms of the free unknowns."""

from collections.abc import Sequence

import numpy as np

from vierendeel.fe.core.elements.corotation import turn_nodes
from vierendeel.fe.core.elements.element_set import FORCES, GEOMETRIC, TANGENT, ElementSet, Quads, Share, Sums
from vierendeel.fe.core.elements.shell import Shells
from vierendeel.fe.core.linear.factoriser import Factor, Factoriser
from vierendeel.fe.core.linear.pattern import lower_pattern
from vierendeel.fe.core.thread_pool import ThreadPool
from vierendeel.fe.core.timings import Timings

LONGEST_EXTRAPOLATION = 2.0  # of the last step


class Structure:
    """Element sets joined at their nodes, with supports.

    `fixed` is (nodes, 6). Unknowns that no element uses are fixed too.

    Evaluating changes only trial state. Until `commit`, an abandoned step leaves no trace.
    Rotations in a displacement vector are sums of the rotation vectors of the committed steps.
    """

    def __init__(
        self,
        sets: Sequence[ElementSet],
        fixed: np.ndarray,
        threads: int = 1,
        timings: Timings | None = None,
        like: "Structure | None" = None,
        idle: np.ndarray | bool = False,
    ) -> None:
        """`like` is a structure with the same connections and supports, whose pattern and ordering are reused.

        `idle` marks unknowns that no support holds, but that nothing resists either. They are left out.
        """
        self.sets = sets
        self.fixed = fixed
        self.threads = threads
        self.timings = timings or Timings()
        self.idle = idle
        if like:
            self.free: np.ndarray = like.free
            self.equations: Factoriser = like.equations
            self._slots: list[np.ndarray] = like._slots
            self._entries: int = like._entries
        else:
            self._number(fixed | idle)
        count = len(fixed)
        self.softening = [elements for elements in sets if isinstance(elements, Quads) and elements.softens]
        self._shells = [elements for elements in sets if isinstance(elements, Shells)]
        self.shear_cracks = [shells.cracks for shells in self._shells if shells.cracks]
        self._last_move = np.zeros((count, 3))  # the translations of the last committed step
        self.displacements = np.zeros((count, 6))
        self.nodal_forces = np.zeros((count, 6))
        self._committed = np.zeros((count, 6))
        self._rotations = np.tile(np.eye(3), (count, 1, 1))
        self._committed_rotations = self._rotations.copy()

    def start_from(self, other: "Structure") -> None:
        """Take over the committed position of a structure with the same nodes."""
        self.displacements[:] = self._committed[:] = other._committed
        self._rotations[:] = self._committed_rotations[:] = other._committed_rotations

    def _number(self, fixed: np.ndarray) -> None:
        """Number the free unknowns as equations, and find the pattern of their stiffness matrix."""
        sizes, listed = zip(*(elements.unknowns() for elements in self.sets))
        unknowns = np.concatenate(listed)
        used = np.zeros(fixed.size, dtype=bool)
        used[unknowns] = True
        self.free = np.flatnonzero(used & ~fixed.ravel())
        equation = np.full(fixed.size, -1)
        equation[self.free] = np.arange(len(self.free))
        columns, rows, slots = lower_pattern(np.concatenate(sizes), equation[unknowns], len(self.free))
        self._slots = np.split(slots, np.cumsum([np.sum(n * (n + 1) // 2) for n in sizes])[:-1])
        self._entries = len(rows)
        self.equations = Factoriser(columns, rows, self.free // 6, self.timings, ThreadPool(self.threads))

    @property
    def size(self) -> int:
        """The number of equations."""
        return len(self.free)

    def restrict(self, nodal: np.ndarray) -> np.ndarray:
        """Return the free part of a (nodes, 6) array."""
        return nodal.take(self.free)

    def expand(self, vector: np.ndarray) -> np.ndarray:
        """Return a vector of the free unknowns as a (nodes, 6) array, with zeros where they are fixed."""
        nodal = np.zeros_like(self.displacements)
        nodal.ravel()[self.free] = vector
        return nodal

    def _evaluate(self, u: np.ndarray, mode: int, only: Sequence[ElementSet] | None = None) -> np.ndarray:
        """Evaluate the elements at u and keep their `nodal_forces`. Return the stiffness that `mode` asks for."""
        entries = 0 if mode == FORCES else self._entries

        def share(index: int) -> tuple[np.ndarray, np.ndarray]:
            force = np.zeros_like(self.displacements)
            stiffness = np.zeros(entries + 1)  # the spare slot takes the entries of fixed unknowns
            part = Share(index, self.threads)
            for elements, slots in zip(self.sets, self._slots):
                if only is None or elements in only:
                    sums = Sums(force, stiffness, slots)
                    elements.evaluate(part, self.displacements, self._rotations, mode, sums)
            return force, stiffness

        with self.timings.timing("elements"):
            self.displacements.ravel()[self.free] = u
            turn_nodes(self._committed_rotations, self.displacements, self._committed, self._rotations)
            (self.nodal_forces, stiffness), *others = self.equations.pool.each(share)
            for more_force, more_stiffness in others:
                self.nodal_forces += more_force
                stiffness += more_stiffness
        return stiffness[:-1]

    def forces(self, u: np.ndarray) -> np.ndarray:
        """Return the internal forces at the displacements u."""
        self._evaluate(u, FORCES)
        return self.restrict(self.nodal_forces)

    def tangent(self, u: np.ndarray) -> np.ndarray:
        """Return the values of the tangent's lower triangle at u. `nodal_forces` is updated as well."""
        return self._evaluate(u, TANGENT)

    def factor(self, u: np.ndarray, regularisation: float = 0.0) -> Factor:
        """Factorise the tangent at u. Some `regularisation` stiffens it where the steel has only just yielded."""
        quads = [elements for elements in self.sets if regularisation and isinstance(elements, Quads)]
        for elements in quads:
            elements.set_regularisation(regularisation)
        values = self.tangent(u)
        for elements in quads:
            elements.set_regularisation(0.0)
        return self.equations.factor(values)

    def geometric(self, u: np.ndarray, only: Sequence[ElementSet] | None = None) -> np.ndarray:
        """Return the geometric stiffness for the stresses of the linear solution u, from all sets or `only` some."""
        scale = 1e-4 / max(np.abs(u).max(), 1e-300)
        return self._evaluate(scale * u, GEOMETRIC, only) / scale

    def begin_step(self, gain: float) -> None:
        """Treat `gain` times the stretch of the shells' turn since the committed state as spurious membrane strain."""
        for shells in self._shells:
            shells.spurious_strain.begin_step(gain)

    def predict(self, u: np.ndarray) -> None:
        """Set the resistances that depend on the strains about them, for a step that is expected to end at u."""
        if self.shear_cracks:
            move = (self.expand(u) - self._committed)[:, :3]
            growth = np.vdot(move, self._last_move) / max(np.vdot(self._last_move, self._last_move), 1e-300)
            for cracks in self.shear_cracks:
                cracks.predict(min(max(float(growth), 0.0), LONGEST_EXTRAPOLATION))

    def anchor(self) -> np.ndarray:
        """Keep the spurious membrane strain of the last evaluation, and return the internal forces that it gives."""
        force = np.zeros_like(self.displacements)
        with self.timings.timing("slack"):  # a key of `time_split_s`
            for shells in self._shells:
                shells.spurious_strain.anchor(shells.count, shells.nodes, force)
        return self.restrict(force)

    def take_part_of_correction(self, length: float) -> None:
        """Prepare to evaluate this multiple of a correction. A whole one removes the anchor's spurious strain."""
        for shells in self._shells:
            shells.spurious_strain.carried = 1 - length
            shells.spurious_strain.gain = 1.0

    def hold(self, held: bool) -> None:
        """Hold all softening where the last evaluation left it, or set it free again."""
        for elements in self.softening:
            elements.hold(held)

    def commit(self) -> None:
        """Accept the state of the last evaluation."""
        with self.timings.timing("elements"):
            for elements in self.sets:
                elements.commit()
            self._last_move = (self.displacements - self._committed)[:, :3]
            self._committed[:] = self.displacements
            self._committed_rotations[:] = self._rotations
