"""The material rows of a slab's reinforced concrete, as a shell and in plane stress.

The slab of a beam and the specimens of the suite `concrete` both take their materials from here.
"""

import numpy as np

from vierendeel.cases.schema.measured_curves import down_to_zero, from_elastic_line
from vierendeel.cases.schema.slab import BarLayer, Slab
from vierendeel.fe.core.constitutive import materials
from vierendeel.fe.core.elements.shear_cracks import ShearCracks, ShearSection


def _plain(slab: Slab, softens: bool) -> np.ndarray:
    """Concrete that does not soften has no use for measured curves."""
    energies = slab.cracking_energy, slab.compression_energy
    row = materials.concrete(
        slab.modulus, slab.fc, slab.tensile_strength, *energies, softens, aggregate=slab.crack_aggregate
    )
    if not softens:
        return row
    compression = down_to_zero(from_elastic_line(slab.curve)) if slab.curve else []
    return materials.with_curves(row, compression, down_to_zero(slab.tension_curve))


def in_shell(slab: Slab, bar_modulus: float, softens: bool = True) -> np.ndarray:
    """Return the row of a shell whose normal points down. A mesh with no stated depth lies at mid-depth."""
    row = _plain(slab, softens)
    middle = slab.thickness / 2
    for axis, direction in enumerate(("along", "across")):
        layers = [(layer.ratio, (layer.depth or middle) - middle, layer.fy) for layer in slab.layers(direction)]
        materials.reinforce(row, bar_modulus, axis, layers)
    return row


def shear_cracks(
    slab: Slab, corners: np.ndarray, mirrors: tuple[float | None, float | None], supported: float = 0.0
) -> ShearCracks:
    """Return the shear cracks of a shell whose elements have these `corners` (elements, 4, 3): see `ShearSection`."""
    section = ShearSection(slab.fc, slab.thickness, slab.effective_depth, slab.crack_aggregate, mirrors, supported)
    return ShearCracks(corners[:, :, ::2], section)


def _smeared(slab: Slab, layer: BarLayer, depths: np.ndarray) -> np.ndarray:
    """Return the ratio of one layer in each element. The two rows of elements about it share it by the lever rule."""
    if layer.depth is None:
        return np.full(len(depths), layer.ratio)
    heights = np.ptp(depths, axis=1)
    centres = depths.mean(axis=1)
    level = np.clip(layer.depth, centres.min(), centres.max())
    share = np.maximum(1 - np.abs(centres - level) / heights, 0)
    return np.asarray(layer.ratio * share * slab.thickness / heights)


def in_plane_stress(
    slab: Slab, bar_modulus: float, depths: np.ndarray, crowding: np.ndarray | float = 1.0, softens: bool = True
) -> np.ndarray:
    """Return a row for each element of a slab that is seen from the side, with the bars along it.

    `depths` (elements, 4) are those of the corners below the top. `crowding` multiplies the ratio of the bars.
    """
    rows = np.tile(_plain(slab, softens), (len(depths), 1))
    layers = [(crowding * _smeared(slab, layer, depths), 0.0, layer.fy) for layer in slab.layers("along")]
    materials.reinforce(rows, bar_modulus, 0, layers)
    return rows
