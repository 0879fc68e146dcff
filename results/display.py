"""Figures in the units that the reader chose. JSON and arrays are always in SI."""

from dataclasses import dataclass

KIP, INCH = 4448.2216152605, 25.4
# For each unit inside: the unit shown and its size, in SI and in US units
SHOWN = {
    "mm": (("mm", 1.0), ("in", INCH)),
    "span": (("m", 1e3), ("ft", 12 * INCH)),
    "N": (("kN", 1e3), ("kip", KIP)),
    "kN": (("kN", 1.0), ("kip", KIP / 1e3)),
    "N·mm": (("kNm", 1e6), ("kip·in", KIP * INCH)),
    "kNm": (("kNm", 1.0), ("kip·ft", KIP * 12 * INCH / 1e6)),
    "MPa": (("MPa", 1.0), ("ksi", KIP / INCH**2)),
    "pressure": (("kN/m²", 1e-3), ("psf", KIP / 1e3 / (12 * INCH) ** 2)),
    "N/mm": (("kN/m", 1.0), ("kip/ft", KIP / (12 * INCH))),
}
SHOWN |= {f"mm{mark}": ((f"mm{mark}", 1.0), (f"in{mark}", INCH**power)) for mark, power in zip("²³⁴⁶", (2, 3, 4, 6))}
# What follows the size of a load in a drawing, by its group
AFTER_LOAD = {"steel": ", on the bare steel", "construction": ", in construction", "held": ", constant", "growing": ""}


@dataclass(frozen=True)
class Display:
    system: str = "si"

    def _shown(self, unit: str) -> tuple[str, float]:
        return SHOWN[unit][self.system == "us"] if unit in SHOWN else (unit, 1.0)

    def unit(self, unit: str) -> str:
        return self._shown(unit)[0]

    def size(self, unit: str) -> float:
        """What a value is divided by."""
        return self._shown(unit)[1]

    def number(self, value: float | None, unit: str, form: str = ".4g") -> str:
        if value is None:
            return "-"
        text = format(value / self.size(unit), form)
        return f"{float(text):.0f}" if "e+0" in text and float(text) < 1e7 else text

    def __call__(self, value: float | None, unit: str, form: str = ".4g") -> str:
        return "-" if value is None else f"{self.number(value, unit, form)} {self.unit(unit)}".strip()
