"""The fields that can be read from a result, with their names and units."""

import numpy as np

from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.fe.records.solution import FIELDS, LEVELS

LABELS = {
    "von_mises": "von Mises stress, MPa",
    "principal_max": "major principal stress, MPa",
    "principal_min": "minor principal stress, MPa",
    "stress_xx": "stress along the span, MPa",
    "stress_yy": "stress across the plate, MPa",
    "stress_xy": "shear stress, MPa",
    "plastic_strain": "plastic strain",
    "crack_strain": "crack strain",
    "crushing": "compression over peak strain",
    "shear_slip": "slip of shear cracks, mm",
}
ALL_LEVELS = ("envelope", *LEVELS)


def one_of(key: str, word: str, choices: tuple[str, ...]) -> None:
    if word not in choices:
        raise InputError([(key, f"'{word}' is not one of {', '.join(choices)}{suggestion(word, choices)}")])


def element_values(values: np.ndarray, name: str, level: str) -> np.ndarray:
    """From stored (elements, levels, fields) to one value for each element."""
    one_of("field", name, tuple(LABELS))
    one_of("level", level, ALL_LEVELS)
    if name in FIELDS:
        layers = values[:, :, FIELDS.index(name)]
        severity = np.abs(layers)
    else:
        sign, (xx, yy, xy) = 1 if name == "principal_max" else -1, values[:, :, :3].transpose(2, 0, 1)
        layers = (xx + yy) / 2 + sign * np.hypot((xx - yy) / 2, xy)
        severity = sign * layers
    return layers[np.arange(len(layers)), severity.argmax(axis=1) if level == "envelope" else LEVELS.index(level)]
