"""Where a picture is seen from, for any renderer."""

from typing import NamedTuple

import numpy as np

from vierendeel.results.pictures.frames import Frame, View, focus, wants_detail
from vierendeel.results.solved import Solved

EYE = -0.35, 0.3, 1.0
ALONG = -3.5, 0.75, 1.0
BY_MECHANISM = dict.fromkeys(("lateral-torsional-buckling", "flexural-buckling", "distortional-buckling"), ALONG)
BY_MECHANISM |= dict.fromkeys(("web-post-buckling", "notch-buckling"), (-1.1, 0.25, 1.0))


class Camera(NamedTuple):
    """A parallel projection. `axes` are the directions right, up and towards the eye."""

    axes: np.ndarray
    centre: np.ndarray
    width: float
    height: float


def panels(result: Solved, view: View) -> tuple[bool, ...]:
    """For each, whether it shows the failure alone."""
    if view.zoom or result.beam.analysis.part == "web-post":
        return (True,)
    return (False, True) if wants_detail(result, view) else (False,)


def camera(result: Solved, shown: Frame, zoom: bool) -> Camera:
    """On the whole beam or its failure, from a little above. A member that buckles is seen along its length."""
    mechanism = str(result.summary.mechanism) if result.has_fields else ""
    eye = np.array(BY_MECHANISM.get(mechanism, EYE)) if zoom else np.array(EYE) * (0.3, 1, 1)
    start, end = focus(result) if zoom and BY_MECHANISM.get(mechanism) != ALONG else (-np.inf, np.inf)
    solids = [*(layer.solid.points for layer in shown.layers), *(body.points for body in shown.bodies)]
    points = np.concatenate([*solids, *(mark.segments.reshape(-1, 3) for mark in shown.marks)])
    reach = (0.9 if zoom else 9) * result.beam.depth
    near = points[(points[:, 0] >= start) & (points[:, 0] <= end) & (np.abs(points[:, 2]) < reach)]
    right = np.cross((0, 1, 0), eye)
    axes = np.array([vector / np.linalg.norm(vector) for vector in (right, np.cross(eye, right), eye)])
    seen = near @ axes.T
    width, height = np.ptp(seen[:, :2], axis=0) * (1.04, 1.08)
    return Camera(axes, (seen.min(axis=0) + seen.max(axis=0)) / 2 @ axes, float(width), float(height))
