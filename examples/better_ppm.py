"""Panedpojaman's method with a correction whose coefficients `vierendeel calibrate` can fit."""

from functools import cache

import vierendeel


@cache
def _published(beam):
    """The method's shear in N at each opening that lies in its range. A fit asks for it many times."""
    checks = vierendeel.check(beam, only="ppm").results["ppm"].checks
    return {beam.holes[check.opening]: check.value for check in checks if not check.limits_passed}


def scaled(beam, opening, *, factor=1.0):
    shear = _published(beam).get(opening)
    return shear and factor * shear


def corrected(beam, opening, *, factor=1.0, depth=0.0, length=0.0, slab=1.0):
    shear = scaled(beam, opening, factor=factor * (slab if beam.slab else 1))
    relative_depth, aspect = opening.height / beam.section.depth / 0.65, opening.equivalent_length / opening.height
    return shear and shear * relative_depth**depth * aspect**length
