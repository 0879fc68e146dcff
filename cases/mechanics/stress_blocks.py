"""Rigid-plastic stress blocks of a cross-section that is given as horizontal strips.

Heights y run upwards. A sagging moment compresses what lies above the neutral axis, and is positive. So is a thrust.
Forces are in N and lengths in mm.
"""

from collections.abc import Sequence
from typing import NamedTuple

from vierendeel.cases.geometry.section import Tee


class Strip(NamedTuple):
    """Material that is spread evenly between two heights, or lumped at one if they are equal.

    `compression` and `tension` are its resistances: its area times its strength in each sense, both positive.
    """

    low: float
    high: float
    compression: float
    tension: float
    kind: str = ""  # the caller's name for the part, such as "flange"


def steel_strip(low: float, high: float, force: float, kind: str = "") -> Strip:
    """A strip that yields at the same force in compression and in tension."""
    return Strip(low, high, force, force, kind)


def _moment(strip: Strip, share_in_tension: float, level: float) -> float:
    """The sagging moment about `level` of a strip whose lower share s is in tension, and the rest in compression.

    M = (1 - s) C (y_c - level) + s T (level - y_t), where y_c and y_t are the mid-heights of the two blocks.
    """
    low, high, compression, tension, _ = strip
    cut = low + share_in_tension * (high - low)
    above = (1 - share_in_tension) * compression * ((cut + high) / 2 - level)
    below = share_in_tension * tension * (level - (low + cut) / 2)
    return above + below


def plastic_moment(strips: Sequence[Strip], thrust: float = 0.0) -> float:
    """The sagging plastic moment about y = 0, of strips that carry a net `thrust`.

    The strips are listed from the bottom up. They turn to tension in that order, until Σ ((1 - s) C - s T) = thrust.
    A thrust beyond the squash load, of either sign, is taken as the squash load.
    """
    unbalanced = -thrust
    for strip in strips:
        unbalanced += strip.compression
    moment = 0.0
    for strip in strips:
        reversal = strip.compression + strip.tension  # the fall in thrust when all of the strip turns to tension
        if unbalanced <= 0:
            share_in_tension = 0.0
        elif unbalanced >= reversal:
            share_in_tension = 1.0
        else:
            share_in_tension = unbalanced / reversal
        moment += _moment(strip, share_in_tension, 0.0)
        unbalanced -= reversal
    return moment


def composite_moment(steel: Sequence[Strip], slab_force: float, slab_level: float) -> float:
    """The sagging plastic moment of steel that balances a compression N_c in a slab, at the height y_c.

    M = N_c y_c + M_a, where M_a is the moment about y = 0 of the steel under a tension N_c.
    """
    return slab_force * slab_level + plastic_moment(steel, -slab_force)


def sagging_resistance(strips: Sequence[Strip], neutral_axis: float) -> float:
    """The moment of the stress blocks about a neutral axis at this height, whatever thrust they then add up to.

    It is the plastic work of a unit rotation about that axis. With no thrust, its least value is the plastic moment.
    """
    moment = 0.0
    for strip in strips:
        if neutral_axis <= strip.low:
            share_in_tension = 0.0
        elif neutral_axis >= strip.high:
            share_in_tension = 1.0
        else:
            share_in_tension = (neutral_axis - strip.low) / (strip.high - strip.low)
        moment += _moment(strip, share_in_tension, neutral_axis)
    return moment


def reversed_stresses(strips: Sequence[Strip]) -> list[Strip]:
    """The strips with compression and tension exchanged. Their sagging resistance is the section's hogging one."""
    return [Strip(strip.low, strip.high, strip.tension, strip.compression, strip.kind) for strip in strips]


def tee_first_moment(tee: Tee, thrust: float) -> float:
    """Σ F z of a fully plastic tee whose outer part is in compression, under a net `thrust`. Fillets are left out.

    F is the compression in a block, and z its depth from the outer face of the flange. If the outer part is in
    tension, the sum is `-tee_first_moment(tee, -thrust)`.
    """
    stem = steel_strip(-tee.depth, -tee.flange_thickness, tee.web_area * tee.fy_web)
    flange = steel_strip(-tee.flange_thickness, 0.0, tee.flange_area * tee.fy_flange)
    return -plastic_moment((stem, flange), thrust)


def tee_plastic_moment(tee: Tee) -> float:
    """The plastic moment of a tee with no axial force."""
    return -tee_first_moment(tee, 0.0)


def tee_plastic_centroid(tee: Tee) -> float:
    """The depth from the outer face at which the squash load acts: Σ A f_y z / Σ A f_y."""
    return tee_first_moment(tee, tee.squash_load) / tee.squash_load
