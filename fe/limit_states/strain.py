"""The gauges of strain in the steel. Each reads the model's last evaluation, and returns a share and its place."""

import numpy as np
from scipy import sparse
from scipy.spatial.distance import cdist

from vierendeel.cases.history import State
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.element_materials import strengths
from vierendeel.meshes.parts import Part
from vierendeel.meshes.rims import sizes_at

LEAST_RADIUS = 0.02  # of the depth
PLACES = 24  # how many of the most strained elements the gauge is tried at


def _moduli(model: Model) -> np.ndarray:
    return np.array([law.young for law in model.beam.laws])[model.mesh.plate]


def first_yield(model: Model, state: State) -> tuple[float, float]:
    """Read the greatest σ/f_y in the steel, where σ is the von Mises stress on either face at a Gauss point.

    The stress is by Hooke's law, so the reading stays in proportion to the strain, and a step can land on it.
    """
    strain = model.gather("strain")
    membrane = strain[:, :, :3]
    bending = strain[:, :, 3:] * model.mesh.thickness[:, None, None] / 2
    along, across, shear = np.concatenate((membrane + bending, membrane - bending), axis=1).transpose(2, 0, 1)
    poisson = model.beam.steel.poisson
    mean_part = (along + across) ** 2 / (1 - poisson) ** 2
    shear_part = 3 * ((along - across) ** 2 + shear**2) / (1 + poisson) ** 2
    von_mises = _moduli(model) * np.sqrt((mean_part + shear_part).max(axis=1)) / 2
    shares = np.where(model.mesh.part == Part.SLAB, 0.0, von_mises / strengths(model.beam, model.mesh))
    return float(shares.max()), float(model.centres[shares.argmax(), 0])


def usual_gauge_radii(model: Model) -> np.ndarray:
    """Return the file's share of the depth at each element."""
    depth = sizes_at(model.beam.profile, model.centres[:, 0], lambda section: section.depth)
    return np.asarray(model.beam.analysis.strain_gauge * depth)


def gauge_radii(model: Model) -> np.ndarray:
    """Return the radius of the gauge of plastic strain about each element.

    In a web post it is half the post's width, if that is less than the usual share of the depth.
    """
    beam = model.beam
    x, y, _ = model.centres.T
    radii = usual_gauge_radii(model)
    least = radii * LEAST_RADIUS / beam.analysis.strain_gauge
    for left, right in ((beam.holes[i], beam.holes[j]) for i, j in beam.narrow_posts):
        in_post = (left.x < x) & (x < right.x) & (np.abs(y - (left.y + right.y) / 2) < 0.45 * left.height)
        radii[in_post] = np.clip((right.left - left.right) / 2, least[in_post], radii[in_post])
    return radii


class StrainGauge:
    """The plastic strain as a mean over a disc of fixed size, so that a sharp corner cannot set the limit.

    At the distance d from the centre of a disc of radius r, the weight is 1 - d²/(1.5 r²). That has the second moment
    of a plain disc, and it fades to the rim, so no element drops in or out at once.
    """

    def __init__(self, model: Model) -> None:
        self._radii = gauge_radii(model)
        self._centres = model.centres
        self._volumes = model.volumes

    def read(self, model: Model, state: State) -> tuple[float, float | None]:
        strain = model.gather("plastic_strain")
        if not strain.any():
            return 0.0, None
        places = np.argsort(strain)[-PLACES:]
        squares = cdist(self._centres[places], self._centres, "sqeuclidean") / self._radii[places, None] ** 2
        in_same_plate = model.mesh.part == model.mesh.part[places, None]
        weights = np.maximum(1 - squares / 1.5, 0) * self._volumes * in_same_plate
        means = weights @ strain / weights.sum(axis=1)
        return float(means.max() / model.beam.strain_limit), float(self._centres[places[means.argmax()], 0])


class FlangeStrain:
    """The tensile strain along a flange over `most` yield strains, as a mean over a length of the steel's depth."""

    def __init__(self, model: Model, part: Part, most: float) -> None:
        self._most = most
        self._elements = np.flatnonzero(model.mesh.part == part)
        x = model.mesh.nodes[model.mesh.quads[self._elements], 0]
        start = x.min(axis=1)
        end = x.max(axis=1)
        reach = model.beam.mean_depth / 2
        self._places = np.linspace(start.min(), end.max(), 2 * round(2 * np.ptp(x) / reach) + 1)
        centres = self._places[:, None]
        covered = np.maximum(np.minimum(end, centres + reach) - np.maximum(start, centres - reach), 0)
        weights = covered / (end - start) * model.volumes[self._elements]
        self._means = sparse.csr_array(weights / weights.sum(axis=1, keepdims=True))

    def read(self, model: Model, state: State) -> tuple[float, float]:
        yield_strain = (strengths(model.beam, model.mesh) / _moduli(model))[self._elements]
        along = model.gather("strain")[self._elements, :, 0].mean(axis=1)
        means = self._means @ (along / yield_strain)
        return float(means.max() / self._most), float(self._places[means.argmax()])
