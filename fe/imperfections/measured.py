"""Measured offsets, spread smoothly over the nodes. They fade to nothing where the readings stop."""

import numpy as np

from vierendeel.cases.schema.conditions import StatedShape
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import UY, UZ
from vierendeel.meshes.rims import sizes_at

FADING_LENGTH = 0.5  # depths beyond the last reading, over which the offsets of a plate fade to nothing
EDGE_DISTANCE = 0.1  # of a web's depth: a reading this near to a flange stands for that edge


def _along_line(model: Model, points: np.ndarray) -> np.ndarray:
    """Return the offset at each node, by a shape-preserving cubic through readings (x, offset).

    Between two readings that cubic stays between their offsets (Fritsch and Butland 1984). The line runs through any
    support that the readings do not reach. Beyond its last point it carries on along the chord of its last depth.
    """
    from scipy.interpolate import PchipInterpolator

    depth = model.beam.mean_depth
    read_at = points[:, 0]
    reach = FADING_LENGTH * depth
    supports = [(x, 0.0) for x in model.beam.supports if not read_at.min() - reach < x < read_at.max() + reach]
    known = np.array(sorted([*map(tuple, points), *supports]))
    if len(known) == 1:
        return np.full(len(model.mesh.nodes), known[0, 1])
    cubic = PchipInterpolator(*known.T)
    x = model.mesh.nodes[:, 0]
    first, last = known[0, 0], known[-1, 0]
    inside = np.clip(x, first, last)
    inwards = np.clip(inside + np.sign(inside - x) * depth, first, last)
    return np.asarray(cubic(inside) + (cubic(inside) - cubic(inwards)) * np.abs(x - inside) / depth)


def _over_plate(
    model: Model, places: np.ndarray, values: np.ndarray, fixed_lines: list[float], wanted: np.ndarray
) -> np.ndarray:
    """Return the offsets at the places `wanted`, by a thin-plate spline through readings at `places` (x, across).

    The plate has no offset along the `fixed_lines`, which are values of the coordinate across it.
    """
    from scipy.interpolate import RBFInterpolator

    reach = FADING_LENGTH * model.beam.mean_depth
    start = places[:, 0].min() - reach
    end = places[:, 0].max() + reach
    stations = np.linspace(start, end, int(4 * (end - start) / reach) + 2)[1:-1]
    levels = np.unique([*places[:, 1], *fixed_lines])
    levels = np.linspace(levels[0], levels[-1], 9)
    zeros = [(x, level) for x in stations for level in fixed_lines]
    zeros += [(x, level) for x in (start, end) for level in levels]
    spline = RBFInterpolator(np.concatenate((places, zeros)), np.concatenate((values, np.zeros(len(zeros)))))
    inside = (wanted[:, 0] > start) & (wanted[:, 0] < end)
    found = np.zeros(len(wanted))
    found[inside] = spline(wanted[inside])
    return found


def _share_of_depth(model: Model, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """Return the height of each point as a share of the depth: 0 in the bottom flange and 1 in the top."""
    low = sizes_at(model.beam.profile, x, lambda section: section.flange_levels[0])
    high = sizes_at(model.beam.profile, x, lambda section: section.flange_levels[1])
    return np.asarray(np.clip((y - low) / (high - low), 0, 1))


def _of_web(model: Model, points: np.ndarray) -> np.ndarray:
    """Return the sideways offset at each node, from readings (x, y, offset) on the web."""
    x, y, _ = model.mesh.nodes.T
    depth = model.beam.mean_depth
    shares = _share_of_depth(model, points[:, 0], points[:, 1])
    places, first = np.unique(np.column_stack((points[:, 0], depth * shares)), axis=0, return_index=True)
    fixed_lines = [depth * edge for edge in (0, 1) if np.abs(shares - edge).min() > EDGE_DISTANCE]
    wanted = np.column_stack((x, depth * _share_of_depth(model, x, y)))
    return _over_plate(model, places, points[first, 2], fixed_lines, wanted)


def _of_flange(model: Model, points: np.ndarray) -> np.ndarray:
    """Return the downward offset at each node, from readings (x, z, offset) on a flange."""
    x, _, z = model.mesh.nodes.T
    places = points[:, :2]
    values = points[:, 2]
    if not points[:, 1].any():  # readings along the web alone say that the flange stays level
        places = np.concatenate([places + (0, side * z.max()) for side in (-1, 1)])
        values = np.tile(values, 2)
    half_width = np.abs(z[: model.mesh.steel_nodes]).max()
    read_on_web_line = np.abs(points[:, 1]).min() < EDGE_DISTANCE * half_width
    fixed_lines = [] if read_on_web_line else [0.0]
    return _over_plate(model, places, values, fixed_lines, np.column_stack((x, z)))


def offsets_of(model: Model, shape: StatedShape) -> np.ndarray:
    """Return the offsets (nodes, 3) of a measured shape.

    A flange takes the web and the stiffeners with it, the less the nearer they are to the other flange.
    """
    x, y, _ = model.mesh.nodes.T
    points = np.array(shape.points)
    if not shape.is_of_the_line:
        points = np.array([points[group].mean(axis=0) for group in shape.groups(model.beam.profile.deepest)])
    offsets = np.zeros_like(model.mesh.nodes)
    near_top = _share_of_depth(model, x, y)
    share = {"top-flange": near_top, "bottom-flange": 1 - near_top}.get(str(shape.on), 1.0)
    if shape.on == "web":
        offsets[:, UZ] = _of_web(model, points)
    elif points.shape[1] == 3:
        offsets[:, UY] = -share * _of_flange(model, points)
    elif shape.direction == "vertical":
        offsets[:, UY] = -share * _along_line(model, points)
    else:
        offsets[:, UZ] = share * _along_line(model, points)
    return offsets
