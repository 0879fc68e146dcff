"""Measured offsets, spread smoothly over the nodes. They fade to nothing where the readings stop."""

import numpy as np

from vierendeel.cases.schema.conditions import StatedShape
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import UY, UZ
from vierendeel.meshes.rims import sizes_at

FADES_OVER = 0.5  # depths beyond the last reading along a plate
AT_EDGE = 0.1  # of a web's depth: a reading this near to a flange stands for that edge


def _along(model: Model, points: np.ndarray) -> np.ndarray:
    """At each node, from (x, offset). The line runs through any support that the readings do not reach."""
    from scipy.interpolate import CubicSpline

    x, reach = points[:, 0], FADES_OVER * model.beam.mean_depth
    beyond = [(own, 0.0) for own in model.beam.supports if not x.min() - reach < own < x.max() + reach]
    known = np.array(sorted([*map(tuple, points), *beyond]))
    if len(known) == 1:
        return np.full(len(model.mesh.nodes), known[0, 1])
    spline, own = CubicSpline(*known.T, bc_type="natural"), model.mesh.nodes[:, 0]
    inside = np.clip(own, known[0, 0], known[-1, 0])
    return np.asarray(spline(inside) + spline(inside, 1) * (own - inside))


def _over(model: Model, places: np.ndarray, values: np.ndarray, still: list[float], wanted: np.ndarray) -> np.ndarray:
    """By a thin-plate spline through (x, across). The plate has no offset along the lines `still`."""
    from scipy.interpolate import RBFInterpolator

    reach = FADES_OVER * model.beam.mean_depth
    start, end = places[:, 0].min() - reach, places[:, 0].max() + reach
    stations = np.linspace(start, end, int(4 * (end - start) / reach) + 2)[1:-1]
    levels = np.unique([*places[:, 1], *still])
    levels = np.linspace(levels[0], levels[-1], 9)
    zeros = [(x, level) for x in stations for level in still] + [(x, level) for x in (start, end) for level in levels]
    spline = RBFInterpolator(np.concatenate((places, zeros)), np.concatenate((values, np.zeros(len(zeros)))))
    inside, found = (wanted[:, 0] > start) & (wanted[:, 0] < end), np.zeros(len(wanted))
    found[inside] = spline(wanted[inside])
    return found


def _share_of_depth(model: Model, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """0 in the bottom flange and 1 in the top."""
    low = sizes_at(model.beam.profile, x, lambda section: section.flange_levels[0])
    high = sizes_at(model.beam.profile, x, lambda section: section.flange_levels[1])
    return np.asarray(np.clip((y - low) / (high - low), 0, 1))


def _of_web(model: Model, points: np.ndarray) -> np.ndarray:
    (x, y, _), depth = model.mesh.nodes.T, model.beam.mean_depth
    shares = _share_of_depth(model, points[:, 0], points[:, 1])
    places, first = np.unique(np.column_stack((points[:, 0], depth * shares)), axis=0, return_index=True)
    still = [depth * edge for edge in (0, 1) if np.abs(shares - edge).min() > AT_EDGE]
    return _over(model, places, points[first, 2], still, np.column_stack((x, depth * _share_of_depth(model, x, y))))


def offsets_of(model: Model, shape: StatedShape) -> np.ndarray:
    """(nodes, 3). A flange takes the web and the stiffeners with it, the less the nearer they are to the other."""
    (x, y, z), points, offsets = model.mesh.nodes.T, np.array(shape.points), np.zeros_like(model.mesh.nodes)
    near_top = _share_of_depth(model, x, y)
    share = {"top-flange": near_top, "bottom-flange": 1 - near_top}.get(str(shape.on), 1.0)
    if shape.on == "web":
        offsets[:, UZ] = _of_web(model, points)
    elif points.shape[1] == 3:
        on_web_line = np.abs(points[:, 1]).min() < AT_EDGE * np.abs(z[: model.mesh.steel_nodes]).max()
        places, values = points[:, :2], points[:, 2]
        if not points[:, 1].any():  # readings along the web alone say that the flange stays level
            places, values = np.concatenate([places + (0, side * z.max()) for side in (-1, 1)]), np.tile(values, 2)
        still = [] if on_web_line else [0.0]
        offsets[:, UY] = -share * _over(model, places, values, still, np.column_stack((x, z)))
    elif shape.direction == "vertical":
        offsets[:, UY] = -share * _along(model, points)
    else:
        offsets[:, UZ] = share * _along(model, points)
    return offsets
