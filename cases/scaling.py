"""Changes to a beam that make its plates thicker or stronger, all along it."""

from collections.abc import Sequence
from typing import Any

from vierendeel.cases.beam import Beam


def scaled_plates(beam: Beam, keys: Sequence[str], factor: float) -> dict[str, Any]:
    """For `Beam.replace`. `keys` are those of a `Tee`, other than its depth."""
    whole = beam.steel.resolved
    return {f"steel.{half}.{key}": factor * getattr(whole.tee(half), key) for half in ("top", "bottom") for key in keys}
