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


def corrected(beam, opening, *, factor=1.0, length=0.0, web=0.0, slab=1.0):
    """A power of the opening's proportions, one of the web's slenderness, and a factor for a slab."""
    shear = scaled(beam, opening, factor=factor * (slab if beam.slab else 1))
    slenderness = beam.section.web_depth / beam.section.top.web_thickness / 50
    return shear and shear * (opening.equivalent_length / opening.height) ** length * slenderness**web
