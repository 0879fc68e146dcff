"""The beam model in terms that other solvers share: sections, tabulated springs, and gauges on translations."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import history
from vierendeel.cases.mechanics import plastic, statics
from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.fe.adaptivity import driver
from vierendeel.fe.core.constitutive import materials
from vierendeel.fe.core.constitutive.stud import SECANT_UP_TO, StudLaw, on_curve
from vierendeel.fe.core.elements.springs import CONTACT, STUD
from vierendeel.fe.core.linear.factoriser import SingularError
from vierendeel.fe.core.warmup import warm_up
from vierendeel.fe.imperfections.perfect_model import imperfect_shapes_of
from vierendeel.fe.imperfections.shapes import ImperfectShapes
from vierendeel.fe.limit_states.criteria import DeflectionGauges, delta_limits
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.connection import CONNECTING, Link, stud_law, tie
from vierendeel.fe.model.element_materials import element_materials
from vierendeel.fe.model.residual import pattern_stress
from vierendeel.fe.model.spreading import RX, RZ, UX, UY, Gauge, of_nodes
from vierendeel.fe.stepping import worst_imperfection
from vierendeel.meshes.parts import Part

SLIPS = (SECANT_UP_TO, 0.1, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 10, 14.6, 1000)
PAST_FAILURE = 2.5  # times the elastic movement at the load that the section or buckling allows
PAST_OUR_FAILURE = 1.4  # times the movement at which our own coarse mesh fails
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
        if len(strains) > 4:  # a rounded curve yields at its proof stress
            stresses[0] = np.interp(0.002, strains, stresses)
        reach = min(strains[-1], 0.05) or 1.0
        return float(stresses[0]), max(float(np.interp(reach, strains, stresses) - stresses[0]), 0.0) / reach


class Spring(NamedTuple):
    """`curve` lists (extension, force) in rising order."""

    terms: Terms
    curve: list[tuple[float, float]]


@dataclass(frozen=True)
class Peer:
    """Nodes count from 0. `travel` is a movement under the loads that takes the beam past its failure.

    `dead` and `load` are (nodes, 2), along and up. `control` is the loaded node that moves most, its component and its
    sign. `residual` is the stress along the beam at the Gauss points, (elements, 4).
    """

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
    control: tuple[int, int, float]
    residual: np.ndarray | None
    notes: list[str]

    @property
    def total(self) -> float:
        """The sum of the sizes of the nodal loads that grow."""
        return float(np.abs(self.load).sum())

    def shears(self) -> list[tuple[float, float]]:
        """At each watched opening, in a post on its own, or at the first support: the held shear, and the growing."""
        beam, patterns = self.beam, (statics.held(self.beam), statics.applied(self.beam))
        if beam.analysis.part == "web-post":
            held, growing = (statics.post_shear(beam, actions, statics.chosen_post(beam)) for actions in patterns)
            return [(held, growing)]
        return [
            (patterns[0].shear(x), patterns[1].shear(x))
            for x in [beam.holes[i].x for i in beam.watched] or beam.supports[:1]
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


def _curve(link: Link, share: float, law: StudLaw) -> list[tuple[float, float]]:
    link = link._replace(strength=share * link.strength)
    if link.law == STUD:
        slips = [*law.points[1:, 0], law.points[-1, 0] + 1e3] if len(law.points) else law.stretch * np.array(SLIPS)
        half = [(float(slip), link.strength * on_curve(law, float(slip))[0]) for slip in slips]
        return [*((-slip, -force) for slip, force in reversed(half)), (0.0, 0.0), *half]
    if link.pull_out < np.inf:
        resistance = share * link.pull_out
        return [(-1e3, -1e3 * link.strength), (0.0, 0.0), (resistance / link.strength, resistance), (1e3, resistance)]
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


def _travel(shapes: ImperfectShapes, measures: DeflectionGauges, u: np.ndarray) -> float:
    """`u` is the elastic response to the growing loads."""
    model, beam = shapes.model, shapes.model.beam
    under_loads = float(np.sum(model.load * u) / np.abs(model.load).sum())
    if beam.analysis.deflection_limit:
        return under_loads * beam.analysis.deflection_limit / float(np.abs(measures.soffit @ u.ravel()).max())
    if model.is_post or not beam.simply_supported or not all(load.transverse for load in beam.growing_loads):
        plastic_load = 2 * shapes.elastic.first_yield if model.is_post else plastic.yield_factor(beam)
        return PAST_FAILURE * under_loads * min(plastic_load, shapes.critical)
    shares = (np.abs(measures.delta @ u.ravel()) / delta_limits(beam))[beam.watched]
    if beam.analysis.until == "peak" or not beam.holes:
        return beam.span**2 / beam.mean_depth / 1000
    return min(1.1 * under_loads / max(float(shares.max()), 1e-12), beam.span / 30)


def travel_past_failure(beam: Beam, kind: str) -> float:
    """Return the movement under the loads at which our own coarse mesh has failed, and a margin.

    No estimate from the elastic beam can foresee how far a short or a hardening one goes.
    """
    if beam.analysis.find != "load" or beam.analysis.deflection_limit:
        return 0.0
    coarse = beam.replace({"analysis.accuracy": "coarse"})
    try:
        assessed = driver.solve(coarse, coarse, kind).finest.assessed
    except (AnalysisError, SingularError):
        return 0.0
    load = assessed.model.load
    return PAST_OUR_FAILURE * float(np.sum(load * assessed.end.u) / np.abs(load).sum())


def _plates(model: Model, share: float) -> tuple[list[Plates], np.ndarray]:
    """The distinct ones, and the number of each element's."""
    mesh, rows = model.mesh, element_materials(model.beam, model.mesh)
    rows[rows[:, materials.KIND] != materials.STEEL, materials.YIELD :] = 0.0
    thickness = mesh.thickness.round(2) * np.where(mesh.part == Part.WEB, share, 1)
    distinct, plate_of = np.unique(np.column_stack((thickness, rows)), axis=0, return_inverse=True)
    return [
        Plates(
            float(thick), float(row[materials.YOUNG]), float(row[materials.POISSON]), materials.curve_of(row).tolist()
        )
        for thick, row in zip(distinct[:, 0], distinct[:, 1:])
    ], plate_of.ravel()


def _tied_middles(model: Model, elements: np.ndarray) -> list[Link]:
    """A middle node of a section that is kept plane stays half-way between its corners."""
    ties = [link.gauge.unknowns for link in model.links if link.role == "tie" and not model.is_post]
    tied, x = {k // 6 for unknowns in ties for k in unknowns.tolist() if k % 6 == UX}, model.mesh.nodes[:, 0]
    edges = {(quad[4 + i], *sorted((quad[i], quad[(i + 1) % 4]))) for quad in elements.tolist() for i in range(4)}
    on_section = sorted(edge for edge in edges if tied >= set(edge[1:]) and abs(x[edge[1]] - x[edge[2]]) < 1e-6)
    return [tie(model.beam, x[edge[1]], of_nodes(edge, UX, [1.0, -0.5, -0.5])) for edge in on_section]


def _springs(model: Model, elements: np.ndarray, share: float, rotations: bool) -> list[Spring]:
    law = stud_law(model.beam)
    links = [link for link in model.links if link.role not in ("tilt", "slope")]
    if not rotations:
        links = [link for link in links if link.role in CONNECTING or (link.gauge.unknowns % 6 < 3).all()]
        links = [link._replace(gauge=_without_rotations(model, link.gauge)) for link in links]
    if elements.shape[1] == 8:
        links = links + _tied_middles(model, elements)
    return [Spring(_terms(link.gauge), _curve(link, share, law)) for link in links]


def _notes(model: Model, tried: int, rotations: bool) -> list[str]:
    beam, slab = model.beam, bool(model.mesh.slabs)
    untied = not rotations and any(link.role == "tie" and (link.gauge.unknowns % 6 >= 3).any() for link in model.links)
    notes = {
        "The slab is elastic and has no reinforcement: its cracking and crushing are not exported.": slab
        and beam.analysis.concrete != "elastic",
        "Studs follow a piecewise linear curve, and unload along it. Their shear and tension do not interact.": slab,
        "The stages are not exported: the slab acts from the start, as if the beam were propped.": model.bare.any(),
        "The alteration is not exported: its openings and plates are there from the start.": beam.is_altered,
        "The construction loads, which come off again, are left out.": history(beam).stage("construction"),
        f"The imperfection is the worst of the {tried} shapes that vierendeel tried.": tried > 1,
        "Ties between rotations, at the cuts of a post or the end of a slab, are left out.": untied,
        "The search for a critical temperature is not exported.": beam.analysis.find != "load",
        "The steel is hot from the start: each part has its stress-strain curve, and no expansion.": beam.temperature,
    }
    return [note for note, applies in notes.items() if applies]


def peer_model(beam: Beam, kind: str, eight_nodes: bool, rotations: bool, whole: bool = True) -> Peer:
    """The beam with its imperfection. `rotations` says whether the solver's equations can hold them.

    Unless `whole`, it has the symmetry that our own model has.
    """
    warm_up()
    if kind == "plane" and (beam.longitudinal_stiffeners or any(hole.added_area for hole in beam.holes)):
        raise InputError([("model", "stiffeners at an opening stand out of the plane, so export the shell model")])
    shapes = imperfect_shapes_of(beam, kind, whole=whole)
    model, u = shapes.model, shapes.elastic.response()[0]
    mesh, measures = model.mesh, DeflectionGauges.of(beam, model.mesh)
    nodes, elements, fixed = mesh.nodes, mesh.quads, model.structure.fixed
    shape = worst_imperfection.worst_shape(shapes, measures)
    if shape.offsets is not None:
        nodes = model.displaced(shape.offsets).nodes
    if eight_nodes:
        nodes, elements, fixed = _with_middles(nodes, elements, fixed)
    share = 0.5 if mesh.half else 1.0  # of what lies in the plane of the web
    gauges = [measures.delta[[i]] / delta_limits(beam)[i] for i in beam.watched if not model.is_post]
    *deltas, sag = (_terms(Gauge(row.indices, row.data)) for row in (*gauges, measures.deflection))
    node, component = np.unravel_index(np.argmax(np.abs(u[:, :2]) * (model.load[:, :2] != 0)), (len(u), 2))
    already = float(
        np.sum(model.load * model.structure.expand(shapes.elastic.pencil.under_constant_load))
        / np.abs(model.load).sum()
    )
    return Peer(
        beam,
        kind == "shell",
        nodes,
        elements,
        *_plates(model, share),
        fixed,
        share * model.dead[:, :2],
        share * model.load[:, :2],
        _springs(model, elements, share, rotations),
        deltas,
        sag,
        mesh.centre_line(mesh.bottom_flange).tolist(),
        _travel(shapes, measures, u) + already,
        (int(node), int(component), float(np.sign(u[node, component]))),
        pattern_stress(model) * beam.law("top", "web").young / beam.steel.E if beam.residual_stress else None,
        _notes(model, shape.used.tried if shape.used else 1, rotations),
    )
