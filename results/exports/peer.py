"""The beam model in terms that other solvers share: sections, tabulated springs, and gauges on translations."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from vierendeel.cases import statics
from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.slab import CURVES
from vierendeel.fe.core import materials
from vierendeel.fe.core.springs import CONTACT, SECANT_UP_TO, STUD, gattesco
from vierendeel.fe.core.warmup import warm_up
from vierendeel.fe.failure.measures import Measures, delta_limits
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.connection import Link
from vierendeel.fe.model.metal import element_materials
from vierendeel.fe.model.spreading import RX, RZ, UY, Gauge
from vierendeel.meshes.parts import Part

SLIPS = (SECANT_UP_TO, 0.1, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 10, 14.6, 1000)
Terms = list[tuple[int, int, float]]  # node, component, weight


class Plates(NamedTuple):
    """Elements that share a thickness and a material. `curve` pairs plastic strain with stress; the slab has none."""

    thickness: float
    young: float
    poisson: float
    curve: list[list[float]]

    @property
    def bilinear(self) -> tuple[float, float]:
        """The yield stress, and the slope of the stress against plastic strain up to the curve's end or to 5 %."""
        if not self.curve:
            return 0.0, 0.0
        strains, stresses = np.transpose(self.curve)
        reach = min(strains[-1], 0.05) or 1.0
        return float(stresses[0]), float(np.interp(reach, strains, stresses) - stresses[0]) / reach


class Spring(NamedTuple):
    """`curve` lists (extension, force) in rising order."""

    terms: Terms
    curve: list[tuple[float, float]]


@dataclass(frozen=True)
class Peer:
    """Nodes count from 0. `travel` is a movement under the loads that takes the beam past its failure."""

    beam: Beam
    shell: bool
    nodes: np.ndarray
    elements: np.ndarray
    plates: list[Plates]
    plate_of: np.ndarray
    fixed: np.ndarray
    dead: np.ndarray
    load: np.ndarray
    springs: list[Spring]
    deltas: list[Terms]  # of the watched openings, as shares of l_o/60
    sag: Terms
    soffit: list[int]
    travel: float
    notes: list[str]

    def shears(self) -> list[tuple[float, float]]:
        """At each watched opening, or at the left support: the shear from self-weight, and from the loads."""
        beam = self.beam
        patterns = statics.self_weight(beam), statics.applied(beam)
        places = [beam.holes[i].x for i in beam.watched] or [0.0]
        return [
            (statics.actions(patterns[0], beam.span, x)[0], statics.actions(patterns[1], beam.span, x)[0])
            for x in places
        ]


def _terms(gauge: Gauge) -> Terms:
    unknowns, index = np.unique(gauge.unknowns, return_inverse=True)
    weights = np.bincount(index, gauge.weights)
    return [(int(k) // 6, int(k) % 6, float(w)) for k, w in zip(unknowns, weights) if abs(w) > 1e-9]


def _without_rotations(model: Model, gauge: Gauge) -> Gauge:
    """CalculiX takes no rotation of a shell in an equation, so each becomes the slope between the nodes beside it."""
    mesh, turns = model.mesh, gauge.unknowns % 6 >= 3
    found = Gauge(gauge.unknowns[~turns], gauge.weights[~turns])
    for unknown, weight in zip(gauge.unknowns[turns], gauge.weights[turns]):
        grid = next(grid for grid in (mesh.top_flange, *mesh.slabs) if unknown // 6 in grid)
        (i,), (j,) = np.nonzero(grid == unknown // 6)
        line, at, axis, sign = {RZ: (grid[:, j], i, 0, 1), RX: (grid[i], j, 2, -1)}[unknown % 6]
        ends = line[[max(at - 1, 0), min(at + 1, len(line) - 1)]]
        found = found.plus(
            Gauge(6 * ends + UY, np.array([-1.0, 1.0])), sign * weight / np.diff(mesh.nodes[ends, axis])[0]
        )
    return found


def _curve(link: Link, share: float, stretch: float) -> list[tuple[float, float]]:
    link = link._replace(strength=share * link.strength)
    if link.law == STUD:
        half = [(stretch * slip, link.strength * gattesco(float(slip))[0]) for slip in SLIPS]
        return [*((-slip, -force) for slip, force in reversed(half)), (0.0, 0.0), *half]
    return [(-1e3, -1e3 * link.strength), (0.0, 0.0), (1e3, 1e3 * link.strength * (1e-7 if link.law == CONTACT else 1))]


def _with_middles(nodes: np.ndarray, quads: np.ndarray, fixed: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Eight-node elements on the same mesh. A middle node is held where both its corners are."""
    edges, index = np.unique(
        np.sort(np.stack((quads, np.roll(quads, -1, axis=1)), axis=2).reshape(-1, 2)), axis=0, return_inverse=True
    )
    elements = np.column_stack((quads, len(nodes) + index.reshape(-1, 4)))
    return (
        np.concatenate((nodes, nodes[edges].mean(axis=1))),
        elements,
        np.concatenate((fixed, fixed[edges].all(axis=1))),
    )


def _travel(model: Model, measures: Measures) -> float:
    beam, u = model.beam, model.elastic_response()[0]
    under_loads = float(np.sum(model.load * u) / -model.load[:, UY].sum())
    if beam.analysis.deflection_limit:
        return under_loads * beam.analysis.deflection_limit / float((measures.soffit @ u.ravel()).max())
    shares = (np.abs(measures.delta @ u.ravel()) / delta_limits(beam))[beam.watched]
    if beam.analysis.until == "peak" or not beam.holes:
        return beam.span**2 / beam.section.depth / 1000
    return min(1.1 * under_loads / max(float(shares.max()), 1e-12), beam.span / 30)


def peer_model(beam: Beam, kind: str, eight_nodes: bool, rotations: bool, whole: bool = True) -> Peer:
    """The beam with its imperfection. `rotations` says whether the solver's equations can hold them.

    Unless `whole`, it has the symmetry that our own model has.
    """
    warm_up()
    if kind == "plane" and any(hole.reinforcement or hole.ring for hole in beam.holes):
        raise InputError([("model", "flats and rings stand out of the plane, so export the shell model of this beam")])
    model = imperfect_model(beam, kind, whole=whole)[0]
    mesh, measures, rows = model.mesh, Measures.of(beam, model.mesh), element_materials(beam, model.mesh)
    rows[rows[:, materials.KIND] != materials.STEEL, materials.YIELD :] = 0.0
    share = 0.5 if mesh.half else 1.0  # of what lies in the plane of the web
    described = np.column_stack((mesh.thickness.round(2) * np.where(mesh.part == Part.WEB, share, 1), rows))
    plates, plate_of = np.unique(described, axis=0, return_inverse=True)
    fixed = model.structure.fixed
    nodes, elements, fixed = (
        _with_middles(model.nodes, mesh.quads, fixed) if eight_nodes else (model.nodes, mesh.quads, fixed)
    )
    stretch = CURVES[beam.studs.curve][1] if beam.studs else 1.0
    springs = [
        Spring(_terms(link.gauge if rotations else _without_rotations(model, link.gauge)), _curve(link, share, stretch))
        for link in model.links
    ]
    gauges = [*(measures.delta[[i]] / delta_limits(beam)[i] for i in beam.watched), measures.deflection]
    *deltas, sag = (_terms(Gauge(row.indices, row.data)) for row in gauges)
    notes = []
    if beam.slab:
        notes += ["The slab is elastic and has no reinforcement: its cracking and crushing are not carried."] * (
            beam.analysis.concrete != "elastic"
        )
        notes.append("Studs follow a piecewise linear Gattesco curve, and unload along it.")
    sections = [
        Plates(
            float(row[0]),
            float(row[1 + materials.YOUNG]),
            float(row[1 + materials.POISSON]),
            materials.curve_of(row[1:]).tolist(),
        )
        for row in plates
    ]
    loads = -share * model.dead[:, UY], -share * model.load[:, UY]
    return Peer(
        beam,
        kind == "shell",
        nodes,
        elements,
        sections,
        plate_of.ravel(),
        fixed,
        *loads,
        springs,
        deltas,
        sag,
        mesh.centre_line(mesh.bottom_flange).tolist(),
        _travel(model, measures),
        notes,
    )
