"""Plastic stress blocks of a steel tee. Depths are measured from the outer face of its flange."""

from vierendeel.cases.geometry.section import Tee


def first_moment(tee: Tee, force: float) -> float:
    """The sum of force times depth in a yielded tee whose outer part pushes, with a net push of `force`.

    For a tee whose outer part pulls, it is minus the value for minus the force. `force` is cut to the squash load.
    """
    flange, web, t_f = tee.flange_area * tee.fy_flange, tee.web_area * tee.fy_web, tee.flange_thickness
    pushing = min(max((flange + web + force) / 2, 0.0), flange + web)
    if pushing <= flange:
        moment = pushing * pushing / flange * t_f / 2
    else:
        moment = flange * t_f / 2 + (pushing - flange) * (t_f + (pushing - flange) / web * tee.stem / 2)
    return 2 * moment - flange * t_f / 2 - web * (t_f + tee.stem / 2)


def plastic_moment(tee: Tee) -> float:
    """With no axial force."""
    return -first_moment(tee, 0.0)


def plastic_centroid(tee: Tee) -> float:
    """The depth at which the squash load acts."""
    return first_moment(tee, tee.squash_load) / tee.squash_load
