"""The linear analyses of the perfect model, which size its imperfection and its first steps, and bound its answer."""

from functools import cached_property

import numpy as np

from vierendeel.cases.history import Stage
from vierendeel.fe.core.constitutive import materials
from vierendeel.fe.core.linear.factoriser import Factor
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.element_materials import steel_materials, strengths
from vierendeel.fe.records.solution import Modes
from vierendeel.fe.solver.eigen import Pencil
from vierendeel.meshes.parts import Part

LINEAR_DISPLACEMENT = 1e-4  # mm, a movement at which the nonlinear elements answer linearly


class Elastic:
    """The linear response of a model, and its buckling problem, in which the slab only restrains the steel."""

    def __init__(self, model: Model) -> None:
        self.model = model
        structure = model.structure
        steel: list = [elements for _, elements in model.steel_groups]
        self.bare: Pencil | None = None  # the buckling problem of the bare steel, under the loads that it carries alone
        earlier = np.zeros(structure.size)
        if model.bare.any():
            bare = model.bare_steel.structure
            self.bare = Pencil(bare, bare.restrict(model.bare))
            earlier = structure.restrict(bare.expand(self.bare.under_load))
        later = structure.restrict(model.dead - model.bare)
        self.pencil = Pencil(structure, structure.restrict(model.load), later, steel, earlier)

    @cached_property
    def first_yield(self) -> float:
        """The load factor at first yield, under the variable loads alone."""
        return self._first_yield(self.pencil.under_load)

    def first_yield_in(self, stage: Stage) -> float:
        """Return the multiple of a stage's change of load at which the steel would yield under that alone."""
        structure = self.model.structure
        if stage.name == "steel" and self.bare:
            return self._first_yield(structure.restrict(self.bare.structure.expand(self.bare.under_load)))
        return self._first_yield(self.pencil.factor.solve(structure.restrict(self.model.external(stage.change))))

    def _first_yield(self, linear: np.ndarray) -> float:
        """Return the multiple of these displacements that brings the mean stress of a steel element to yield.

        The von Mises stress is (E / 2) √((ε_x + ε_y)² / (1 - ν)² + 3 ((ε_x - ε_y)² + γ²) / (1 + ν)²).
        """
        model = self.model
        if not linear.any():
            return np.inf
        scale = LINEAR_DISPLACEMENT / np.abs(linear).max()
        model.structure.forces(scale * linear)
        steel = model.mesh.part != Part.SLAB
        rows = steel_materials(model.beam, model.mesh)
        ex, ey, exy = model.gather("strain")[steel, :, :3].mean(axis=1).T
        young, nu = rows[steel][:, [materials.YOUNG, materials.POISSON]].T
        mises = young * np.sqrt((ex + ey) ** 2 / (1 - nu) ** 2 + 3 * ((ex - ey) ** 2 + exy**2) / (1 + nu) ** 2) / 2
        return float(scale * (strengths(model.beam, model.mesh)[steel] / np.maximum(mises, 1e-300)).min())

    def _modes(self, factors: np.ndarray, shapes: np.ndarray) -> Modes:
        """Scale each mode so that it moves the steel by up to one."""
        mesh = self.model.mesh
        moves = shapes[:, :, :3]
        largest = np.linalg.norm(moves[:, : mesh.steel_nodes], axis=2).max(axis=1)
        return Modes(factors, moves / largest[:, None, None], mesh.nodes, mesh.quads, mesh.part)

    def modes(self, pencil: Pencil, count: int, tolerance: float = 1e-7) -> Modes:
        """Return the lowest `count` buckling modes."""
        return self._modes(*pencil.modes(count, tolerance))

    def first_mode(self, pencil: Pencil) -> Modes | None:
        """Return a quick estimate of the first buckling mode, or None if the loads cannot buckle the beam."""
        found = pencil.first_mode()
        return found and self._modes(np.array([found[0]]), found[1][None])

    @cached_property
    def uncracked(self) -> Factor:
        """The factor of the stiffness with no yield, cracks or uplift, and with the studs at their secant stiffness."""
        if not self.model.mesh.slabs:
            return self.pencil.factor
        structure = self.model.with_elastic_studs()
        return structure.factor(np.zeros(structure.size))

    def response(self) -> tuple[np.ndarray, np.ndarray]:
        """Return displacements (nodes, 6) and stud slips under the variable loads, with no yield, cracks or uplift."""
        model = self.model
        if not model.mesh.slabs:
            return model.structure.expand(self.pencil.under_load), np.zeros(0)
        u = model.structure.expand(self.uncracked.solve(model.structure.restrict(model.load)))
        assert model.springs
        return u, (model.springs.gauges @ u.ravel())[model.roles("slip")]
