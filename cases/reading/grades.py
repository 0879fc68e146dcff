"""Grades of steel and concrete, read as their nominal strengths in MPa.

Carbon steel follows EN 1993-1-1, Table 3.1 up to 40 mm, and EN 10025 beyond. The figures from S500 up, those of
stainless steel, and the tensile strengths of ASTM grades are recalled, and unverified.
"""

import re
from typing import NamedTuple

KSI = 6.894757293168
THIN = 40.0  # mm, up to which an EN grade has its nominal strengths
_STEPS = (63.0, 80.0, 100.0)  # mm
# f_u up to 40 mm and beyond it, then f_y up to each of the steps
_EN = {
    235: (360, 360, (215, 215, 215)),
    275: (430, 410, (255, 245, 235)),
    355: (490, 470, (335, 325, 315)),
    420: (520, 500, (390, 380, 370)),
    450: (550, 550, (410, 390, 380)),
    460: (540, 530, (430, 410, 400)),
}
# Quenched and tempered, EN 10025-6: f_u up to 50 mm and beyond it, then f_y beyond it
_QUENCHED = {500: (590, 590, 480), 550: (640, 640, 530), 620: (700, 700, 580), 690: (770, 760, 650)}
_QUENCHED |= {700: (750, 750, 650), 890: (940, 880, 830), 960: (980, 900, 850)}
_QUENCHED_THIN = 50.0
_ASTM = {"a36": 36, "a992": 50, "a588": 50, "a992m": 50}
_ASTM_TENSILE = {36: 58, 42: 60, 50: 65, 55: 70, 60: 75, 65: 80, 70: 85}
# Of hot-rolled plate: the proof stress, f_u and the family
_STAINLESS = {
    "1.4301": (210, 520, "austenitic"),
    "1.4307": (200, 500, "austenitic"),
    "1.4401": (220, 520, "austenitic"),
    "1.4404": (220, 520, "austenitic"),
    "1.4462": (460, 640, "duplex"),
    "1.4162": (450, 650, "duplex"),
    "1.4003": (250, 450, "ferritic"),
    "1.4016": (240, 430, "ferritic"),
}


class Grade(NamedTuple):
    """The strengths of a plate. `fu` is None if it is not known. `family` is "carbon", or that of a stainless steel.

    `coupon` is its measured curve, as pairs of plastic strain and stress.
    """

    fy: float
    fu: float | None = None
    family: str = "carbon"
    coupon: tuple[tuple[float, float], ...] = ()


def _european(nominal: int, thickness: float) -> Grade:
    if nominal in _QUENCHED:
        thin_fu, thick_fu, thick_fy = _QUENCHED[nominal]
        return Grade(nominal, thin_fu) if thickness <= _QUENCHED_THIN else Grade(thick_fy, thick_fu)
    if nominal not in _EN:
        return Grade(nominal)
    thin_fu, thick_fu, steps = _EN[nominal]
    if thickness <= THIN:
        return Grade(nominal, thin_fu)
    return Grade(next((fy for most, fy in zip(_STEPS, steps) if thickness <= most), steps[-1]), thick_fu)


def steel_grade(text: str, thickness: float = 0.0) -> Grade | None:
    """ "S355", "S355J2", "Q345B", "A992", "A572 Gr 50" or "1.4301", for a plate of this thickness."""
    if stainless := _STAINLESS.get(text.strip().lower().removeprefix("en").strip()):
        return Grade(*stainless)
    word = re.sub(r"[\s._-]|^astm", "", text.strip().lower())
    if found := re.fullmatch(r"([sq])(\d{3})(?:[a-z+][a-z\d+]*)?", word):
        return _european(int(found[2]), thickness) if found[1] == "s" else Grade(int(found[2]))
    found = re.fullmatch(r"(?:a(?:572|709|913|992|529)(?:gr(?:ade)?)?|gr(?:ade)?)(36|42|50|55|60|65|70)w?", word)
    ksi = int(found[1]) if found else _ASTM.get(word)
    return None if ksi is None else Grade(round(ksi * KSI, 9), round(_ASTM_TENSILE[ksi] * KSI, 9))


def concrete_grade(text: str) -> float | None:
    """The characteristic cylinder strength of a class such as "C30/37" or "LC25/28"."""
    found = re.fullmatch(r"l?c(\d+)/(\d+)", re.sub(r"\s", "", text.lower()))
    return float(found[1]) if found and int(found[1]) < int(found[2]) else None


def grade_of(key: str, value: object) -> float | None:
    """The nominal strength, if this key takes a grade and the value is one. A table reads 1.4301 as a number."""
    if key == "fc" and isinstance(value, str):
        return concrete_grade(value)
    grade = steel_grade(str(value)) if key.startswith("fy") and isinstance(value, str | float) else None
    return float(grade.fy) if grade else None


def grade_key(strength_key: str) -> str:
    """Where the name is kept when fy, fy_flange or fy_web is given as a grade."""
    return strength_key.replace("fy", "grade")
