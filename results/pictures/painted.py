"""The same scene as PyVista draws, painted face by face from back to front. It needs no OpenGL."""

from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.colors import to_rgba_array
from matplotlib.figure import Figure

from vierendeel.meshes.parts import Part
from vierendeel.results.pictures.camera import Camera, camera, panels
from vierendeel.results.pictures.frames import Frame, Layer, View, banded, frame
from vierendeel.results.pictures.plate import captioned
from vierendeel.results.pictures.style import styled
from vierendeel.results.solved import Solved

LIGHT = np.array([-0.3, 0.6, 0.74])  # in the camera's axes
AMBIENT = 0.66
PIECES = 3  # along each side of a face, so that contours are not as coarse as the mesh
# Seen from above, each of these hides the ones before it. Within one, faces are sorted by their distance.
ORDER = (Part.BOTTOM_FLANGE,), (Part.WEB, Part.STIFFENER, Part.FLAT, Part.RING), (Part.TOP_FLANGE,)
Faces = tuple[np.ndarray, np.ndarray]  # corners (faces, 4, 3), and colours (faces, 4)


def _divided(corners: np.ndarray) -> np.ndarray:
    """Values at the corners of faces (faces, 4, k), at those of their pieces."""
    cells = np.array(
        [[(i + a, j + b) for a, b in ((0, 0), (1, 0), (1, 1), (0, 1))] for i in range(PIECES) for j in range(PIECES)]
    )
    s, t = cells.transpose(2, 0, 1) / PIECES
    weights = np.stack(((1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t), axis=2)
    return np.einsum("pcn,fnk->fpck", weights, corners).reshape(-1, 4, corners.shape[2])


def _of_layer(layer: Layer, parts: tuple[Part, ...]) -> Faces:
    solid = layer.solid
    pieces = _divided(
        np.column_stack((solid.points, banded(layer)[solid.source]))[solid.faces[np.isin(solid.part, parts)]]
    )
    bands = np.minimum(pieces[:, :, 3].mean(axis=1).astype(int), len(layer.scale.colours) - 1)
    return pieces[:, :, :3], to_rgba_array(layer.scale.colours)[bands]


def _in_order(shown: Frame) -> Iterator[Faces]:
    bodies = {
        body.name: (body.points[body.faces], to_rgba_array([body.colour] * len(body.faces))) for body in shown.bodies
    }
    yield from [bodies["supports"]] if "supports" in bodies else []
    yield from (_of_layer(layer, parts) for parts in ORDER for layer in shown.layers)
    yield from [bodies["ribs"]] if "ribs" in bodies else []
    yield from (_of_layer(layer, (Part.SLAB,)) for layer in shown.layers)
    yield from [bodies["studs"]] if "studs" in bodies else []


def _paint(axes: Axes, shown: Frame, eye: Camera) -> None:
    for corners, colours in _in_order(shown):
        seen = (corners - eye.centre) @ eye.axes.T
        normals = np.cross(seen[:, 2] - seen[:, 0], seen[:, 3] - seen[:, 1])
        normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-12)
        colours[:, :3] *= AMBIENT + (1 - AMBIENT) * np.maximum(normals @ LIGHT, 0)[:, None]
        visible = np.flatnonzero((normals[:, 2] > 0) & (np.abs(seen[:, :, 0]).min(axis=1) < eye.width))
        order = visible[np.argsort(seen[visible, :, 2].mean(axis=1))]
        faces = list(seen[order, :, :2])
        axes.add_collection(PolyCollection(faces, facecolors=colours[order], edgecolors="face", linewidths=0.2))
    for mark in shown.marks:
        seen = (mark.segments - eye.centre) @ eye.axes[:2].T
        axes.add_collection(LineCollection(list(seen), color=mark.colour, linewidth=0.8))


@styled
def painted(result: Solved, view: View, width: float = 8.0) -> Figure:
    shown = frame(result, view)
    cameras = [camera(result, shown, zoom) for zoom in panels(result, view)]
    shares = [min(eye.height / eye.width, 0.45) for eye in cameras]
    figure, every = captioned(shown, shares, width)
    for axes, eye, share in zip(every, cameras, shares):
        _paint(axes, shown, eye)
        axes.set(xlim=np.array([-0.5, 0.5]) * eye.height / share, ylim=np.array([-0.5, 0.5]) * eye.height)
    return figure
