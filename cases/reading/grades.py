"""Grades of steel and concrete, read as their nominal strengths in MPa."""

import re

KSI = 6.894757293168
_ASTM = {"a36": 36, "a992": 50, "a588": 50, "a992m": 50}


def steel_grade(text: str) -> float | None:
    """ "S355", "S355J2", "Q345B", "A992" or "A572 Gr 50". An EN grade is that of plates up to 40 mm thick."""
    word = re.sub(r"[\s._-]|^astm", "", text.strip().lower())
    if found := re.fullmatch(r"[sq](\d{3})(?:[a-z+][a-z\d+]*)?", word):
        return float(found[1])
    found = re.fullmatch(r"(?:a(?:572|709|913|992|529)(?:gr(?:ade)?)?|gr(?:ade)?)(36|42|50|55|60|65|70)w?", word)
    ksi = int(found[1]) if found else _ASTM.get(word)
    return None if ksi is None else round(ksi * KSI, 9)


def concrete_grade(text: str) -> float | None:
    """The characteristic cylinder strength of a class such as "C30/37" or "LC25/28"."""
    found = re.fullmatch(r"l?c(\d+)/(\d+)", re.sub(r"\s", "", text.lower()))
    return float(found[1]) if found and int(found[1]) < int(found[2]) else None


def grade_of(key: str, value: object) -> float | None:
    """The strength, if this key takes a grade and the value is one."""
    if not isinstance(value, str):
        return None
    return concrete_grade(value) if key == "fc" else steel_grade(value) if key.startswith("fy") else None
