"""Changes to a beam that make its plates thicker or stronger, all along it."""

from collections.abc import Sequence
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.schema.segments import HALVES, TaperedPart, stretch_of
from vierendeel.cases.schema.steel import Part


def scaled_plates(beam: Beam, keys: Sequence[str], factor: float) -> dict[str, Any]:
    """For `Beam.replace`. `keys` are those of a `Tee`, other than its depth."""
    changes: dict[str, Any] = {}
    for half in HALVES:
        sizes = {key: factor * getattr(beam.steel.resolved.tee(half), key) for key in keys}
        changes |= {f"steel.{half}.{key}": size for key, size in Part.written(**sizes).items()}
        for i, segment in enumerate(beam.segments):
            own = stretch_of(beam.steel, segment, 0.0, 1.0)
            first, last = own.first.tee(half), own.last.tee(half)
            ends = {key: (factor * getattr(first, key), factor * getattr(last, key)) for key in keys}
            sizes = {key: pair if pair[0] != pair[1] else pair[0] for key, pair in ends.items()}
            changes |= {f"segments.{i}.{half}.{key}": size for key, size in TaperedPart.written(**sizes).items()}
    return changes
