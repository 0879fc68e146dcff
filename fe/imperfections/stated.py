"""The shapes of `[[imperfections]]`, which add up."""

from collections.abc import Sequence

import numpy as np

from vierendeel.cases.schema.conditions import StatedShape
from vierendeel.fe.imperfections import measured
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import UY, UZ
from vierendeel.fe.records.solution import Modes
from vierendeel.meshes.rims import sizes_at


def _spans(model: Model) -> list[tuple[float, float]]:
    """Return the start and end of each span. An isolated post is one span."""
    x = model.mesh.nodes[:, 0]
    return [(float(x.min()), float(x.max()))] if model.is_post else list(model.beam.spans)


def _bow(model: Model, shape: StatedShape) -> np.ndarray:
    """Return the offsets of a bow imperfection, e_0 sin(n π x / L), with n half-waves in each span of length L.

    Each span carries on the wave of its neighbour, and an overhang the slope of its span. A cantilever has
    1 - cos((n - 1/2) π x / L), scaled to e_0, and so leaves its root straight. A positive vertical bow is downward.
    """
    beam = model.beam
    x = model.mesh.nodes[:, 0]
    spans = _spans(model)
    half_waves = shape.half_waves or 1
    offsets = np.zeros((len(x), 3))
    for i, (start, end) in enumerate(spans):
        from_x = -np.inf if i == 0 else start
        to_x = np.inf if i == len(spans) - 1 else end
        own = (x >= from_x) & (x <= to_x)
        if beam.is_cantilever:
            from_root = np.clip(np.abs(x[own] - beam.supports[0]) / (end - start), 0, 1)
            wave = (1 - np.cos(np.pi * (half_waves - 0.5) * from_root)) / min(half_waves, 2)
        else:
            phase = np.pi * half_waves * (x[own] - start) / (end - start)
            inside = np.clip(phase, 0, np.pi * half_waves)
            wave = np.sin(inside) + np.cos(inside) * (phase - inside)
        amplitude = (-1) ** (i * half_waves) * shape.size(beam.profile.deepest, end - start)
        if shape.direction == "vertical":
            offsets[own, UY] = -amplitude * wave
        else:
            offsets[own, UZ] = amplitude * wave
    return offsets


def _web(model: Model, shape: StatedShape) -> np.ndarray:
    """Return the offsets e_0 sin(n π x / L) sin(π y / h) of a web of depth h. The flanges stay where they are."""
    profile = model.beam.profile
    x, y, _ = model.mesh.nodes.T
    low = sizes_at(profile, x, lambda there: there.flange_levels[0])
    high = sizes_at(profile, x, lambda there: there.flange_levels[1])
    length = float(np.ptp(x))
    half_waves = shape.half_waves or max(round(length / profile.deepest.web_depth), 1)
    along = np.sin(np.pi * half_waves * (x - x.min()) / length)
    up = np.sin(np.pi * (y - low) / (high - low))
    offsets = np.zeros((len(x), 3))
    offsets[:, UZ] = shape.size(profile.deepest, _longest_span(model)) * along * up
    return offsets


def _longest_span(model: Model) -> float:
    return max(end - start for start, end in _spans(model))


def in_plane(shape: StatedShape) -> bool:
    """Say whether a shape lies in the plane of the web, so that a model which cannot move sideways can have it."""
    return shape.direction == "vertical"


def offsets_of(model: Model, shape: StatedShape, modes: Modes | None) -> np.ndarray:
    """Return the offsets (nodes, 3) of one stated shape."""
    if shape.shape == "measured":
        return measured.offsets_of(model, shape)
    if shape.shape == "bow":
        return _bow(model, shape)
    if shape.shape == "web":
        return _web(model, shape)
    assert modes
    return shape.size(model.beam.profile.deepest, _longest_span(model)) * modes.shapes[(shape.mode or 1) - 1]


def amplitude_of(model: Model, shapes: Sequence[StatedShape], offsets: Sequence[np.ndarray]) -> float:
    """Return the greatest offset in mm that these shapes give together. A single wave has its stated amplitude."""
    if not shapes:
        return 0.0
    if len(shapes) == 1 and shapes[0].shape != "measured":
        return abs(shapes[0].size(model.beam.profile.deepest, _longest_span(model)))
    return float(np.abs(np.sum(offsets, axis=0)).max())
