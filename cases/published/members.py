"""Plain members whose answers theory or a standard gives."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Any

from vierendeel.cases.beam import Beam

Data = dict[str, Any]
PLATES = {"depth": 300, "flange_width": 150, "flange_thickness": 10.7, "web_thickness": 7.1, "E": 210e3}
UNIFORM = {"kind": "uniform", "value": 1.0}
THRUST = {"kind": "axial", "value": 1e3}
AS_THEORY = {"residual_stress": {"pattern": "eccs"}, "imperfections": [{"shape": "bow", "amplitude": "L/1000"}]}

# By thin-walled beam theory, for PLATES on their mid-surfaces with 6 m between forks, in kNm
END_MOMENTS = {1.0: 83.17, 0.5: 109.68, 0.0: 152.37, -0.5: 211.17, -1.0: 225.61}  # by the ratio of the two
AT_HEIGHTS = {
    "uniform": {"top": 71.60, "shear-centre": 94.07, "bottom": 123.48},
    "point": {"top": 80.91, "shear-centre": 113.23, "bottom": 157.56},
}
UNDER_THRUST = {100e3: 67.18, 200e3: 49.41}  # uniform moment, by the thrust that is held
AREA, WEAK, STRONG = 5264.0, 6.027e6, 8.149e7
# Plastic mechanisms of 12 m spans in S355, in kN/m: 8, 11.66 and 16 times M_pl / L², with M_pl = 217.6 kNm
MECHANISMS = {"simple": 12.09, "propped": 17.61, "two spans": 17.61, "fixed": 24.17}
# χ about the weak axis in S235, with a bow of L/1000 and the ECCS stresses, by a fibre model of the column
COLUMNS = {0.5: 0.888, 1.0: 0.588, 1.5: 0.346}


def end_moments(ratio: float = 1.0, moment: float = 1e6) -> Data:
    return {"kind": "end-moments", "left": moment, "right": ratio * moment}


def plain(loads: Sequence[Data], span: float = 6000, steel: Data | None = None, **more: Any) -> Beam:
    """Weightless, between forks, and by default of PLATES in S355 that does not harden."""
    settings = {"self_weight": False, "until": "peak"} | more.pop("analysis", {})
    steel = PLATES | {"fy": 355, "curve": "plateau"} | (steel or {})
    return Beam(span=span, steel=steel, loads=loads, analysis=settings, **{"lateral_restraint": "supports"} | more)


def at_height(kind: str, height: str) -> Beam:
    """Its greatest moment is 1 kNm."""
    load = (
        UNIFORM | {"value": 8e6 / 6000**2} if kind == "uniform" else {"kind": "point", "x": 3000, "value": 4e6 / 6000}
    )
    return plain([load | {"height": height}])


def continuous(name: str, **more: Any) -> Beam:
    """One of MECHANISMS under 1 kN/m, kept from buckling. Plastic theory sets no limit on the strain in a hinge."""
    layouts: dict[str, Data] = {"propped": {"ends": ["fixed", "pinned"]}, "fixed": {"ends": ["fixed", "fixed"]}}
    layouts["two spans"] = {"span": 24_000, "inner_supports": [12_000]}
    layout: Data = {"span": 12_000} | layouts.get(name, {}) | more
    ductile = {"imperfection": 0, "strain_limit": 0.3}
    return plain([UNIFORM], name=name, lateral_restraint="both-flanges", analysis=ductile, **layout)


def in_bays(section: str, bays: Sequence[float], load: str) -> Beam:
    """A rolled beam at its defaults, with both flanges braced between these lengths."""
    *braces, span = accumulate(round(length) for length in bays)
    points = [{"kind": "point", "x": x, "value": 1e5} for x in braces]
    return Beam(
        name=f"{section}, {load}, {' + '.join(f'{length / 1e3:.2g}' for length in bays)} m",
        span=span,
        steel={"section": section, "fy": 355, "E": 210e3},
        lateral_restraint="supports",
        braces=[{"x": x, "flange": "both"} for x in braces],
        loads={"points": points, "uniform": [UNIFORM], "end moments": [end_moments()]}[load],
        analysis={"self_weight": False, "until": "peak"},
    )
