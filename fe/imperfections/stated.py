"""The shapes of `[[imperfections]]`, which add up."""

import numpy as np

from vierendeel.cases.schema.conditions import StatedShape
from vierendeel.fe.imperfections import measured
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import UY, UZ
from vierendeel.fe.records.solution import Modes
from vierendeel.meshes.rims import sizes_at


def _spans(model: Model) -> list[tuple[float, float]]:
    x = model.mesh.nodes[:, 0]
    return [(float(x.min()), float(x.max()))] if model.is_post else list(model.beam.spans)


def _bow(model: Model, shape: StatedShape) -> np.ndarray:
    """Each span bows against its neighbour, and an overhang carries on at the slope of its span."""
    x, spans, count = model.mesh.nodes[:, 0], _spans(model), shape.half_waves or 1
    offsets = np.zeros((len(x), 3))
    for i, (start, end) in enumerate(spans):
        own = ((x >= start) | (i == 0)) & ((x <= end) | (i == len(spans) - 1))
        phase = np.pi * count * (x[own] - start) / (end - start)
        inside = np.clip(phase, 0, np.pi * count)
        wave = np.sin(inside) + np.cos(inside) * (phase - inside)
        if model.beam.is_cantilever:  # it leaves its root straight
            from_root = np.clip(np.abs(x[own] - model.beam.supports[0]) / (end - start), 0, 1)
            wave = (1 - np.cos(np.pi * (count - 0.5) * from_root)) / min(count, 2)
        size = (-1) ** (i * count) * shape.size(model.beam.profile.deepest, end - start)
        offsets[own, UY if shape.direction == "vertical" else UZ] = (
            size * wave * (-1 if shape.direction == "vertical" else 1)
        )
    return offsets


def _web(model: Model, shape: StatedShape) -> np.ndarray:
    """A half sine over the depth. The flanges stay where they are."""
    section, (x, y, _) = model.beam.profile.deepest, model.mesh.nodes.T
    low = sizes_at(model.beam.profile, x, lambda there: there.flange_levels[0])
    high, length = sizes_at(model.beam.profile, x, lambda there: there.flange_levels[1]), float(np.ptp(x))
    count = shape.half_waves or max(round(length / section.web_depth), 1)
    along, up = np.sin(np.pi * count * (x - x.min()) / length), np.sin(np.pi * (y - low) / (high - low))
    offsets = np.zeros((len(x), 3))
    offsets[:, UZ] = shape.size(section, _longest(model)) * along * up
    return offsets


def _longest(model: Model) -> float:
    return max(end - start for start, end in _spans(model))


def in_plane(shape: StatedShape) -> bool:
    return shape.direction == "vertical"


def offsets_of(model: Model, shape: StatedShape, modes: Modes | None) -> np.ndarray:
    """(nodes, 3)."""
    if shape.shape == "measured":
        return measured.offsets_of(model, shape)
    if shape.shape != "mode":
        return (_bow if shape.shape == "bow" else _web)(model, shape)
    assert modes
    return shape.size(model.beam.profile.deepest, _longest(model)) * modes.shapes[(shape.mode or 1) - 1]


def amplitude_of(model: Model, shape: StatedShape) -> float:
    return abs(shape.size(model.beam.profile.deepest, _longest(model)))
