"""The shears and moments that methods check an opening or a post for."""

from collections.abc import Sequence

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.cases.mechanics.statics import Actions, Patch
from vierendeel.cases.schema.loads import Load, Weight

ARCHING = 2.0  # depths. A shorter tee passes an even load to its ends with no bending to speak of


def local_moment(patches: Sequence[Patch], x: float, length: float) -> float:
    """The greater end moment that the loads over an opening cause in a tee with fixed ends."""
    left, first, second = x - length / 2, 0.0, 0.0
    for start, end, force in patches:
        a, b = (min(max((edge - left) / length, 0.0), 1.0) for edge in (start, end))
        share = (b - a) * length / (end - start) if end > start else 1.0
        for t in ((a + b) / 2 + side * (b - a) / 12**0.5 for side in (-1, 1)):  # two Gauss points are exact
            first += force * share / 2 * t * (1 - t) ** 2
            second += force * share / 2 * t**2 * (1 - t)
    return max(first, second, key=abs) * length


def on_tee(beam: Beam, loads: Sequence[Load], tee: str) -> list[Patch]:
    """What bears on the top tee, "t", or hangs from the bottom one, "b". All self-weight counts as on top."""
    found = []
    for load in (load for load in loads if load.transverse):
        on_top = 1.0 if isinstance(load, Weight) else beam.top_share(load)
        if share := on_top if tee == "t" else 1 - on_top:
            found.append(statics.patch_of(beam, load.times(share)))
    return found


def short_load_over(actions: Actions, x: float, length: float) -> bool:
    """Whether a point load, or a line load no more than twice as long as an opening, lies on it."""
    short = (patch for patch in actions.loads if patch.end - patch.start <= 2 * length)
    return any(patch.start < x + length / 2 and patch.end > x - length / 2 for patch in short)


def post_shear(beam: Beam, actions: Actions, left: float, right: float) -> float:
    """The shear that sets the horizontal force in a post between openings centred at `left` and `right`.

    It is the mean shear between them. A point load with no stiffener also presses on the post, and the methods have
    no check for that, so the greater shear beside it is taken.
    """
    stiffened = [plate.x for plate in beam.plates]
    points = [patch.start for patch in actions.loads if patch.start == patch.end]
    if any(left < x < right and x not in stiffened for x in points):
        return actions.greatest_shear(left, right)
    moments = [actions.moment(x) for x in (left, right)]
    return (moments[1] - moments[0]) / (right - left) * (abs(moments[1] - moments[0]) > 1e-9 * abs(moments[0]))
