"""What each element is cut from: its steel, and in the web its thickness."""

from operator import attrgetter

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.schema.steel import PLATES
from vierendeel.meshes.parts import Part
from vierendeel.meshes.rims import sizes_at, stretch_numbers


def plate_numbers(beam: Beam, centres: np.ndarray, part: np.ndarray) -> np.ndarray:
    """For each element, its place in `Beam.laws`. What stands on the web is like the web."""
    x, y, _ = centres.T
    below = y <= sizes_at(beam.profile, x, attrgetter("seam"))
    plate = np.where(below, PLATES.index(("bottom", "web")), PLATES.index(("top", "web")))
    plate[part == Part.TOP_FLANGE] = PLATES.index(("top", "flange"))
    plate[part == Part.BOTTOM_FLANGE] = PLATES.index(("bottom", "flange"))
    return len(PLATES) * stretch_numbers(beam.profile, x) + plate


def _extent(heights: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The mean heights of each element's lower and upper side, from those of its corners."""
    ordered = np.sort(heights, axis=1)
    low = ordered[:, :2].mean(axis=1)
    return low, np.maximum(ordered[:, 2:].mean(axis=1), low + 1e-6)


def _fillets(radius: np.ndarray, reach: np.ndarray) -> np.ndarray:
    """The area of a pair of fillets within this reach of their flange."""
    beyond = radius - np.clip(reach, 0, radius)
    angle = np.arcsin(beyond / np.maximum(radius, 1e-9))
    of_circle = radius**2 * (np.pi / 2 - angle - np.sin(angle) * np.cos(angle)) / 2
    return 2 * (radius * (radius - beyond) - of_circle)


def web_thickness(beam: Beam, corners: np.ndarray) -> np.ndarray:
    """The mean over the height of each element, with the fillets added to it."""
    x, y = corners.transpose(2, 0, 1)
    centres = x.mean(axis=1)
    inside = x + 1e-3 * (centres[:, None] - x)  # a corner at a joint belongs to its own element's side

    def size(name: str) -> np.ndarray:
        return sizes_at(beam.profile, centres, attrgetter(name))

    def above(name: str) -> np.ndarray:
        return y - sizes_at(beam.profile, inside.ravel(), attrgetter(name)).reshape(x.shape)

    low, high = _extent(above("seam"))
    in_top = np.clip(high / (high - low), 0, 1)
    found = in_top * size("top.web_thickness") + (1 - in_top) * size("bottom.web_thickness")
    for half, from_face in (("bottom", above("underside")), ("top", -above("top_face"))):
        near, far = _extent(from_face - size(f"{half}.flange_thickness")[:, None])
        radius = size(f"{half}.root_radius")
        found += (_fillets(radius, far) - _fillets(radius, near)) / (far - near)
    return found
