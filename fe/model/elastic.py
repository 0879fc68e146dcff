"""The linear analyses of the perfect model, which size its imperfection and its first steps, and bound its answer."""

from functools import cached_property

import numpy as np

from vierendeel.cases.history import Stage
from vierendeel.fe.core.constitutive import materials
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.element_materials import steel_materials, strengths
from vierendeel.fe.records.solution import Modes
from vierendeel.fe.solver.eigen import Pencil
from vierendeel.meshes.parts import Part

SMALL = 1e-4  # mm, a movement at which the nonlinear elements answer linearly


class Elastic:
    """Only the steel can buckle: the slab restrains it."""

    def __init__(self, model: Model) -> None:
        self.model, structure = model, model.structure
        steel: list = [elements for _, elements in model.steel_groups]
        self.bare: Pencil | None = None  # that of the stage before the slab acts, with that stage's loads growing
        earlier = np.zeros(structure.size)
        if model.bare.any():
            bare = model.bare_steel.structure
            self.bare = Pencil(bare, bare.restrict(model.bare))
            earlier = structure.restrict(bare.expand(self.bare.under_load))
        later = structure.restrict(model.dead - model.bare)
        self.pencil = Pencil(structure, structure.restrict(model.load), later, steel, earlier)

    @cached_property
    def first_yield(self) -> float:
        """Under the growing loads alone."""
        return self._first_yield(self.pencil.under_load)

    def first_yield_in(self, stage: Stage) -> float:
        """Under that stage's change of load alone."""
        structure = self.model.structure
        if stage.name == "steel" and self.bare:
            return self._first_yield(structure.restrict(self.bare.structure.expand(self.bare.under_load)))
        return self._first_yield(self.pencil.factor.solve(structure.restrict(self.model.external(stage.change))))

    def _first_yield(self, linear: np.ndarray) -> float:
        """The multiple of these displacements that brings the mean stress of a steel element to yield."""
        model = self.model
        if not linear.any():
            return np.inf
        scale = SMALL / np.abs(linear).max()
        model.structure.forces(scale * linear)
        steel, rows = model.mesh.part != Part.SLAB, steel_materials(model.beam, model.mesh)
        ex, ey, exy = model.gather("strain")[steel, :, :3].mean(axis=1).T
        young, nu = rows[steel][:, [materials.YOUNG, materials.POISSON]].T
        mises = young * np.sqrt((ex + ey) ** 2 / (1 - nu) ** 2 + 3 * ((ex - ey) ** 2 + exy**2) / (1 + nu) ** 2) / 2
        return float(scale * (strengths(model.beam, model.mesh)[steel] / np.maximum(mises, 1e-300)).min())

    def _modes(self, factors: np.ndarray, shapes: np.ndarray) -> Modes:
        mesh, moves = self.model.mesh, shapes[:, :, :3]
        largest = np.linalg.norm(moves[:, : mesh.steel_nodes], axis=2).max(axis=1)
        return Modes(factors, moves / largest[:, None, None], mesh.nodes, mesh.quads, mesh.part)

    def modes(self, pencil: Pencil, count: int, tolerance: float = 1e-7) -> Modes:
        return self._modes(*pencil.modes(count, tolerance))

    def first_mode(self, pencil: Pencil) -> Modes | None:
        found = pencil.first_mode()
        return found and self._modes(np.array([found[0]]), found[1][None])

    def response(self) -> tuple[np.ndarray, np.ndarray]:
        """Displacements (nodes, 6) and stud slips under the growing loads, with no yield, cracking or uplift."""
        model = self.model
        if not model.mesh.slabs:
            return model.structure.expand(self.pencil.under_load), np.zeros(0)
        structure = model.with_elastic_studs()
        u = structure.expand(structure.factor(np.zeros(structure.size)).solve(structure.restrict(model.load)))
        assert model.springs
        return u, (model.springs.gauges @ u.ravel())[model.roles("slip")]
