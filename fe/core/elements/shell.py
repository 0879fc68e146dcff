"""The layered, corotational four-node shell.

Transverse shear stays elastic, except in a slab that has `shear_cracks`.
A weak spring ties each drilling rotation to the element's own in-plane rotation.
The element's x axis is the global x axis projected on it, or the global y axis where it is normal to x.

The kernel treats a batch of elements at once. Local vectors (24) are ordered as in `corotation`.
"""

import math

import numpy as np

from vierendeel.fe.core.constitutive.materials import YOUNG
from vierendeel.fe.core.elements import curving, shearing
from vierendeel.fe.core.elements.corotation import (
    find_deformation,
    find_frame,
    find_spin,
    forces_to_global,
    stiffness_to_global,
)
from vierendeel.fe.core.elements.element_set import FORCES, TANGENT, Quads, Share, Sums, members
from vierendeel.fe.core.elements.layers import SHEAR_SLIP, respond
from vierendeel.fe.core.elements.quad import SHEAR_CORRECTION, plate_operators
from vierendeel.fe.core.elements.scatter import add_forces, add_stiffness
from vierendeel.fe.core.elements.shear_cracks import ShearCracks
from vierendeel.fe.core.elements.spurious_strain import SpuriousStrain, find_spurious_strain
from vierendeel.fe.core.jit import inlined, kernel
from vierendeel.fe.core.lanes import WIDTH, Lanes, aligned, as_lanes, batched, scratch

DRILLING_STIFFNESS = 1e-3  # stiffness of the drilling springs, as a share of G t A
FACING_X = 0.9  # the x component of a normal beyond which the x axis projects too short to lead


def _dot(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    return np.einsum("ei,ei->e", a, b)[:, None]


def _unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.sqrt(_dot(vectors, vectors))


class Shells(Quads):
    """A set of shell elements of one kind of material."""

    components = 6

    def __init__(
        self,
        nodes: np.ndarray,
        quads: np.ndarray,
        thickness: np.ndarray,
        materials: np.ndarray,
        copies: float = 1.0,
        drilled: np.ndarray | None = None,
        longest: float = np.inf,
        cracks: ShearCracks | None = None,
    ) -> None:
        """Set up the elements in their initial position.

        `drilled` marks the nodes that have a drilling rotation, if not all do. `longest` is the greatest length over
        which an element stretches as it curves: see `curving`.
        """
        corners = nodes[quads] - nodes[quads].mean(axis=1, keepdims=True)
        p, q = _unit(corners[:, 2] - corners[:, 0]), _unit(corners[:, 3] - corners[:, 1])
        normal = _unit(np.cross(p, q))
        lead = np.where(np.abs(normal[:, :1]) < FACING_X, [1.0, 0.0, 0.0], [0.0, 1.0, 0.0])
        first = _unit(lead - normal * _dot(lead, normal))
        axes = np.stack((first, np.cross(normal, first), normal), axis=1)
        twist = np.hstack([_dot(first, _unit(bisector)) for bisector in (p - q, p + q)])
        rest = corners @ axes.transpose(0, 2, 1)
        super().__init__(quads, rest[:, :, :2], thickness, materials, layered=True, copies=copies)
        self.normal = normal
        self.cracks = cracks
        self._spread = batched(curving.spread_of(rest[:, :, :2], longest))
        self._drilled = batched(np.ones(quads.shape) if drilled is None else drilled[quads].astype(float))
        self._start = batched(rest), batched(axes), batched(twist)
        self.spurious_strain = SpuriousStrain(self._start[1])
        self._make_operators()

    def set_materials(self, rows: np.ndarray) -> None:
        super().set_materials(rows)
        self._make_operators()

    def _make_operators(self) -> None:
        rigidity = self.materials[:, YOUNG] / (2 * (1 + self.poisson)) * self.thickness
        cracks = self.cracks
        bending, shear, spin = plate_operators(
            self.xy, self.thickness, self.poisson, rigidity, self.weights, bool(cracks)
        )
        self._cracks = np.zeros((0, WIDTH)), np.zeros((0, 4, WIDTH)), *np.zeros((3, 0, 4, 4, WIDTH))
        if cracks:
            self._cracks = SHEAR_CORRECTION * rigidity, cracks.lengths, cracks.terms, cracks.old, cracks.new
        drilling = aligned(*self._drilled.shape)
        drilling[:] = self._drilled * (DRILLING_STIFFNESS * rigidity * self.weights.mean(axis=1))[:, None]
        self._operators = self.membrane, bending, shear, spin, drilling, self.weights, self._spread

    def evaluate(self, share: Share, u: np.ndarray, rotations: np.ndarray, mode: int, sums: Sums) -> None:
        geometry = self.count, self.nodes, self._start, self._operators
        state = (
            self.relaxed,
            self.deformation,
            self._strain,
            self._resultants,
            self._forces,
            self.spurious_strain.arrays,
            self._cracks,
        )
        _evaluate(members(len(self.nodes), share), mode, u, rotations, geometry, self._sections(), state, tuple(sums))

    def commit(self) -> None:
        super().commit()
        self.spurious_strain.commit()
        if self.cracks:
            self.cracks.commit(self.strain, self.resultants)
            self._fields[:, :, SHEAR_SLIP] = batched(self.cracks.slip)[:, None]

    def hold(self, held: bool) -> None:
        super().hold(held)
        if self.cracks:
            self.cracks.hold(held)


@inlined
def _find_shear(shear: np.ndarray, d: np.ndarray, sheared: np.ndarray, slopes: np.ndarray) -> None:
    """Fill `sheared` (4) with R d, and `slopes` (4) with the ones of an elastic response."""
    for m in range(4):
        sheared[m] = 0.0
        slopes[m] = 1.0
        for j in range(12):
            sheared[m] += shear[m, j] * d[8 + j]


@inlined
def _first_forces(
    shear: np.ndarray, sheared: np.ndarray, spin: np.ndarray, drilling: np.ndarray, d: np.ndarray, f: np.ndarray
) -> None:
    """Start `f` with drilling and transverse shear."""
    turned = 0 * drilling[0]
    for j in range(8):
        turned += spin[j] * d[j]
    for a in range(4):
        f[20 + a] = drilling[a] * (d[20 + a] - turned)
    for j in range(8):
        f[j] = -spin[j] * (f[20] + f[21] + f[22] + f[23])
    for j in range(12):
        f[8 + j] = 0.0
    for m in range(4):
        for j in range(12):
            f[8 + j] += shear[m, j] * sheared[m]


@inlined
def _find_strain(
    membrane: np.ndarray, bending: np.ndarray, d: np.ndarray, spurious: np.ndarray, strain: np.ndarray
) -> None:
    """Fill `strain` (6) of one point with B d, less the spurious membrane strain."""
    for i in range(3):
        stretch = curvature = 0 * d[0]
        for j in range(8):
            stretch += membrane[i, j] * d[j]
        for j in range(12):
            curvature += bending[i, j] * d[8 + j]
        strain[i], strain[3 + i] = stretch - spurious[i], curvature


@inlined
def _add_resultant(membrane: np.ndarray, bending: np.ndarray, weight: Lanes, s: np.ndarray, f: np.ndarray) -> None:
    """f += weight B's, in its first 20 entries."""
    s0, s1, s2 = weight * s[0], weight * s[1], weight * s[2]
    for j in range(8):
        f[j] += membrane[0, j] * s0 + membrane[1, j] * s1 + membrane[2, j] * s2
    s0, s1, s2 = weight * s[3], weight * s[4], weight * s[5]
    for j in range(12):
        f[8 + j] += bending[0, j] * s0 + bending[1, j] * s1 + bending[2, j] * s2


@inlined
def _material_stiffness(operators: tuple, stressed: np.ndarray, k: np.ndarray) -> None:
    """Fill k with the sum of B' D B over the points, whose `stressed` (4, 6, 20) is D B, and the elastic terms."""
    membrane, bending, shear, slopes, spin, drilling = operators
    in_all = drilling[0] + drilling[1] + drilling[2] + drilling[3]
    for i in range(8):
        for j in range(i + 1):
            total = in_all * spin[i] * spin[j]
            for p in range(4):
                for m in range(3):
                    total += membrane[p, m, i] * stressed[p, m, j]
            k[i, j] = k[j, i] = total
    for i in range(12):
        for j in range(8 + i + 1):
            total = 0 * drilling[0]
            for p in range(4):
                for m in range(3):
                    total += bending[p, m, i] * stressed[p, 3 + m, j]
            if j >= 8:
                for m in range(4):
                    total += slopes[m] * shear[m, i] * shear[m, j - 8]
            k[8 + i, j] = k[j, 8 + i] = total
    for a in range(20, 24):
        for j in range(8):
            k[a, j] = k[j, a] = -drilling[a - 20] * spin[j]
        for j in range(8, 24):
            k[a, j] = k[j, a] = 0.0
        k[a, a] = drilling[a - 20]


@inlined
def _forces_of_strain(stressed: np.ndarray, m: int, f: np.ndarray) -> None:
    """Fill `f` with the local forces for a unit of membrane strain m at every point."""
    for j in range(20):
        f[j] = stressed[0, m, j] + stressed[1, m, j] + stressed[2, m, j] + stressed[3, m, j]
    for j in range(20, 24):
        f[j] = 0.0


@kernel
def _evaluate(
    batches: np.ndarray,
    mode: int,
    u: np.ndarray,
    rotations: np.ndarray,
    geometry: tuple,
    sections: tuple,
    state: tuple,
    sums: tuple,
) -> None:
    """Add the internal forces of these batches to the sums, and the stiffness that `mode` asks for."""
    count, nodes, starts, operators = geometry
    relaxed, deformations, strains, resultants, forces, spurious_arrays, cracks = state
    can_slide = len(cracks[0]) > 0
    force, stiffness, slots = sums

    # The element's frame, as in `corotation`
    axes = scratch((3, 3))
    x = scratch((4, 3))
    spin = scratch((3, 24))
    # Local deformation, forces and stiffness
    d = scratch((24,))
    f = scratch((24,))
    tangent = scratch((6, 6))  # D of one Gauss point
    stressed = scratch((4, 6, 20))  # D B of each
    k = scratch((24, 24))
    coupling = scratch((3, 24))
    packed = scratch((300,))  # the lower triangle of the global stiffness
    spurious = scratch((3,))
    of_strain = scratch((3, 24))  # the forces for a unit of each membrane strain
    pulled = scratch((6,))  # one point's resultants times its area, with the moments of curving
    # The stretch of curving, as in `curving`
    rate = scratch((3, 3))
    pull = scratch((3,))
    moments = scratch((3,))
    by_curvature = scratch((3, 3))  # the stiffness that it adds against the mean curvature
    stretching = scratch((3, 3))  # the membrane tangent times the area
    work = scratch((2, 3, 20))
    # Transverse shear, as in `shearing`
    sheared = scratch((4,))
    slopes = scratch((4,))
    angles = scratch((2,))
    tilts = scratch((2, 12))
    shortening = scratch((3, 12))
    for b in batches:
        start = as_lanes(starts[0])[b], as_lanes(starts[1])[b], as_lanes(starts[2])[b]
        membrane, bending, shear = as_lanes(operators[0])[b], as_lanes(operators[1])[b], as_lanes(operators[2])[b]
        centre_spin, drilling, area = as_lanes(operators[3])[b], as_lanes(operators[4])[b], as_lanes(operators[5])[b]
        used = min(WIDTH, count - WIDTH * b)

        # Take out the rigid motion
        find_frame(nodes[b], u, start, axes, x)
        find_deformation(nodes[b], rotations, start, axes, x, d)
        find_spin(x, spin)
        for j in range(24):
            d[j] -= as_lanes(relaxed)[b, j]
            as_lanes(deformations)[b, j] = d[j]

        # Strains, stress resultants and nodal forces
        _find_shear(shear, d, sheared, slopes)
        if can_slide:
            scale = math.sqrt(as_lanes(cracks[0])[b] * (area[0] + area[1] + area[2] + area[3]) / 2)
            shearing.slide(cracks, b, scale, sheared, slopes)
            shearing.find_angles(shear, scale, d, tilts, angles)
        _first_forces(shear, sheared, centre_spin, drilling, d, f)
        find_spurious_strain(spurious_arrays, b, axes, angles, spurious)
        strain, resultant, spread = as_lanes(strains)[b], as_lanes(resultants)[b], as_lanes(operators[6])[b]
        for p in range(4):
            _find_strain(membrane[p], bending[p], d, spurious, strain[p])
        curving.add_stretch(spread, strain, rate)
        if can_slide:
            shearing.add_shortening(tilts, angles, strain, shortening)
        for p in range(4):
            respond(sections, b, p, resultant[p], tangent, mode == TANGENT)
            if mode == TANGENT:
                for m in range(6):
                    for j in range(20):
                        stressed[p, m, j] = 0.0
                    _add_resultant(membrane[p], bending[p], area[p], tangent[m], stressed[p, m])
                for i in range(3):
                    for j in range(3):
                        stretching[i, j] = area[p] * tangent[i, j] + (stretching[i, j] if p else 0.0)
        curving.find_moments(rate, area, resultant, pull, moments)
        for p in range(4):
            for i in range(3):
                pulled[i], pulled[3 + i] = area[p] * resultant[p, i], area[p] * resultant[p, 3 + i] + moments[i]
            _add_resultant(membrane[p], bending[p], 1.0, pulled, f)
        if can_slide:
            shearing.add_to_forces(shortening, pull, f)
        forces_to_global(axes, x, d, spin, f, as_lanes(forces)[b])
        add_forces(nodes[b], used, 6, as_lanes(forces)[b], force)
        if mode == FORCES:
            continue

        # Material and geometric stiffness
        curving.find_geometric(spread, pull, by_curvature)
        if mode == TANGENT:
            _material_stiffness((membrane, bending, shear, slopes, centre_spin, drilling), stressed, k)
            for m in range(3):
                _forces_of_strain(stressed, m, of_strain[m])
            curving.add_material(rate, stretching, by_curvature)
        else:
            for i in range(24):
                for j in range(24):
                    k[i, j] = 0.0
        curving.add_to_element(bending, rate, by_curvature, of_strain, work, k)
        if can_slide:
            shearing.add_geometric(tilts, pull, k)
            if mode == TANGENT:
                shearing.add_material(shortening, of_strain, stretching, k)
        if mode == TANGENT:
            for m in range(3):
                forces_to_global(axes, x, d, spin, of_strain[m], as_lanes(spurious_arrays[3])[b, m])
        stiffness_to_global(axes, x, spin, f, k, coupling, packed)
        add_stiffness(b, used, packed, slots, stiffness)
