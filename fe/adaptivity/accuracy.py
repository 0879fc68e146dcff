"""What each value of `analysis.accuracy` asks of the meshes."""

from typing import NamedTuple

from vierendeel.cases.beam import Beam


class Accuracy(NamedTuple):
    """How many meshes a beam may be solved on, and how fine the later ones are made."""

    most_meshes: int
    target_indicator: float  # the reducible indicator that a mesh is made for
    largest_work_share: float  # of the plastic work, for one element
    elements_in_gauge: int  # along the radius of the gauge of strain, where the strain is near its limit
    refines_near_failure: bool  # whether the flanges, and the places that have only begun to fail, are refined too


NORMAL = Accuracy(3, 0.016, 1 / 250, 4, refines_near_failure=True)
DRAFT = Accuracy(2, 0.03, 1 / 100, 3, refines_near_failure=False)
ACCURACIES = {"normal": NORMAL, "draft": DRAFT, "coarse": DRAFT._replace(most_meshes=1)}


def accuracy_of(beam: Beam) -> Accuracy:
    return ACCURACIES[beam.analysis.accuracy]
