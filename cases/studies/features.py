"""The one table of what a beam file can ask for. `pairs` draws small beams from it, so that every two features meet.

A new key of the file goes into a feature here, or into EXCUSED with its reason. A test holds the table to that.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

Data = dict[str, Any]
PLATES = {"depth": 300, "flange_width": 150, "flange_thickness": 10, "web_thickness": 7}
BASE = {
    "span": 3000,
    "steel": PLATES | {"fy": 355},
    "loads": [{"kind": "uniform", "value": 20}],
    "analysis": {"until": "peak"},
}


_COUPONS = {
    "coupon_web": [[0.002, 400], [0.003, 380], [0.02, 385], [0.1, 500], [0.2, 450]],
    "coupon_flange": [[0.0016, 320], [0.015, 325], [0.12, 460]],
}
_MEASURED = [
    {"shape": "measured", "on": "web", "points": [[x, 200, 1.5 * (-1) ** (x // 400)] for x in range(200, 3000, 400)]},
    {"shape": "measured", "on": "member", "points": [[0, 0], [1200, 3], [3000, 0]]},
    {"shape": "measured", "on": "top-flange", "points": [[1500, -40, 1], [1500, 40, -1]]},
]


class Feature(NamedTuple):
    """`changes` are dotted keys, and `loads` and `openings` are added to those that the beam has.

    It `needs` that feature, or another of its group. One that `masks` hides others, so that they do not meet one
    another on its beams. One of a later `batch` has beams of its own, so that it does not rename the others.
    """

    changes: Mapping[str, Any] = {}
    loads: tuple[Data, ...] = ()
    needs: str | None = None
    masks: bool = False
    model: str = "shell"
    openings: tuple[Data, ...] = ()
    batch: int = 0


def _opening(shape: str, **sizes: Any) -> Feature:
    return Feature({"openings": [{"shape": shape, "x": 750} | sizes]})


def _slab(studs: Data | None = None, **slab: Any) -> Feature:
    return Feature(
        {"slab": {"width": 800, "thickness": 90, "fc": 30} | slab, "studs": {"spacing": 200} | (studs or {})}
    )


def _of_slab(changes: Data) -> Feature:
    return Feature(changes, needs="solid slab")


def _main_load(kind: str, **keys: Any) -> Feature:
    return Feature({"loads.0": {"kind": kind} | keys})


def _further_load(kind: str, **keys: Any) -> Feature:
    return Feature(loads=({"kind": kind} | keys,))


_FLATS = {"width": 50, "thickness": 8, "gap": 5, "anchorage": 120}
_DECK: Data = {"thickness": 60, "deck_depth": 50, "rib_width": 130, "rib_spacing": 200}
_CONCRETE: Data = {"density": 1800, "E": 20e3, "ft": 2.2, "fracture_energy": 0.1, "crushing_energy": 40}
_BARS: Data = {"reinforcement": 0.005, "reinforcement_fy": 450, "bar_area": 700, "bar_depth": 25}
_MEASURED_CONCRETE: Data = {
    "aggregate": 10,
    "curve": [[0.0005, 15], [0.0012, 26], [0.002, 30], [0.004, 24], [0.01, 6]],
    "tension_curve": [[0, 2.6], [0.04, 0.9], [0.2, 0]],
    "bars": [
        {"direction": "along", "area": 250, "depth": 20, "fy": 550},
        {"direction": "along", "area": 120, "depth": 45},
        {"direction": "across", "area": 190, "depth": 30},
    ],
}
_STUDS = {"first": 100, "per_row": 2, "diameter": 16, "height": 75, "fu": 420, "curve": "soft"}
_LISTED: Data = {
    "spacing": None,
    "positions": [100 + 280 * i for i in range(11)],
    "resistance": 60e3,
    "slip_capacity": 8,
}
_LISTED |= {"curve": [[0.3, 32e3], [1.5, 54e3], [5, 60e3], [9, 40e3]], "pull_out_resistance": 30e3}
_HALVES = {
    "top": {"depth": 130, "flange_width": 110},
    "bottom": {"flange_thickness": 14, "web_thickness": 8, "fy": 460},
}
_PATTERN = {"pattern": "custom", "flange": [[0, 0.3], [1, -0.3]], "web": [[0, -0.2], [1, 0.3]], "reference": 235}
_THICKER = {"flange_thickness": 15, "web_thickness": 9, "root_radius": 8, "fy_flange": "S460", "fy_web": "S420"}
_NARROWING = {"depth": [300, 240], "flange_width": [150, 90], "bottom": {"flange_thickness": [10, 13]}}
_NOTCH = {"end": "left", "flange": "top", "length": 110, "depth": 45, "radius": 10}
_FIN_PLATE = {"end": "left", "kind": "fin-plate", "depth": 180, "top": 55}
_END_PLATE = {"end": "left", "kind": "end-plate"}
_IN_NOTCH = {"shape": "circular", "x": 125, "diameter": 70, "eccentricity": 90}
_LONGITUDINAL = {"below_top": 70, "width": 45, "thickness": 6}
_DESIGN = {"p355": "design", "en1993_1_13": "design", "aisc_dg2": "lrfd", "aisc_dg31": "asd", "stems": "cut"}
_LATE = {"stage": "alteration"}
_LATE_FLATS = {"width": 40, "thickness": 6, "gap": 5, "anchorage": 80} | _LATE
_LATE_RECTANGLE = {
    "shape": "rectangular",
    "x": 2300,
    "length": 220,
    "height": 120,
    "reinforcement": _LATE_FLATS,
} | _LATE
_LATE_CIRCLE = {"shape": "circular", "x": 2300, "diameter": 150, "ring": {"width": 60, "thickness": 6} | _LATE} | _LATE
_LIMITS = {"deflection": "L/250", "imposed_deflection": 10, "opening_deflection": "L/200", "frequency": 4}
_OF_A_DESIGN = {"code": "aisc-dg2", "spacing": 800, "camber": "50 %", "limits": _LIMITS}
_OF_A_DESIGN |= {"factors.fe": "aisc-360", "factors.gamma_fe": 1.05}
_PRESSURE = {"kind": "uniform", "value": "10 kN/m2", "held": True}
_GAMMAS = {"gamma_m0": 1.05, "gamma_m1": 1.1, "gamma_c": 1.45, "gamma_v": 1.3}


def _within(table: str, keys: Data) -> Data:
    return {f"{table}.{key}": value for key, value in keys.items()}


# The features of one group are alternatives. Groups are applied in this order.
GROUPS: dict[str, dict[str, Feature]] = {
    "section": {
        "rolled": Feature({"steel": {"section": "IPE300", "fy": "S355", "parent_depth": 240}}),
        "unequal halves": Feature(_within("steel", _HALVES)),
        "slender web": Feature({"steel.web_thickness": 3}),
        "hybrid": Feature(_within("steel", {"fy_flange": "S460", "fy_web": "S275", "root_radius": 12})),
    },
    "segments": {
        "thicker middle": Feature({"segments": [{"start": 1100, "end": 2300} | _THICKER]}),
        "other section": Feature({"segments": [{"start": 1800, "section": "HEA300", "depth": 300, "fy": "S460"}]}),
        "taper": Feature({"segments": [{"depth": [400, 260]}]}),
        "haunch": Feature({"segments": [{"end": 600, "depth": [450, 300]}]}),
        "narrowing": Feature({"segments": [{"start": 1200} | _NARROWING], "level": "centre"}),
        "step in depth": Feature({"segments": [{"start": 2600, "depth": 220}]}),
    },
    "curve": {
        "no hardening": Feature({"steel.curve": "plateau"}),
        "more hardening": Feature(
            _within("steel", {"hardening": 0.02, "ultimate_ratio": 1.4, "E": 210e3, "poisson": 0.25})
        ),
        "quad-linear": Feature(_within("steel", {"curve": "quad-linear", "fu": 560})),
        "stainless": Feature(_within("steel", {"curve": "ramberg-osgood", "fu": 650, "n": 7, "m": 2.5})),
        "coupon": Feature({"steel.coupon": [[0.001775, 355], [0.02, 360], [0.1, 480]]}),
        "two coupons": Feature(_within("steel", _COUPONS)),
    },
    "openings": {
        "row of circles": _opening("circular", x=400, diameter=200, count=4, pitch=290, filled=[3]),
        "rectangle": _opening("rectangular", length=320, height=150, corner_radius=20, eccentricity=20),
        "slot": _opening("elongated", length=380, height=180),
        "hexagon": _opening("hexagonal", length=300, height=200, flat=150),
        "sinusoid": _opening("sinusoidal", length=500, height=190, flat=140),
        "ellipse": _opening("elliptical", length=320, height=190),
        "polygon": _opening("polygon", points=[[-150, -80], [150, -60], [90, 90], [-120, 60]]),
        "flats": _opening("rectangular", length=400, height=170, reinforcement=_FLATS),
        "flats on one side": _opening("rectangular", length=400, height=170, reinforcement=_FLATS | {"sides": 1}),
        "ring": _opening("circular", diameter=210, ring={"width": 80, "thickness": 6}),
        "cellular": Feature({"cut": {"pattern": "cellular", "diameter": 260, "pitch": 360, "filled": [3]}}),
        "castellated": Feature({"cut": {"pattern": "peiner", "end_post": 200}}),
        "wavy cut": Feature(
            {"cut": {"pattern": "sinusoidal", "height": 240, "flat": 120, "pitch": 560, "filled": [2]}}
        ),
    },
    "slab": {
        "solid slab": _slab(),
        "ribs across": _slab({"height": 95}, **_DECK, **_MEASURED_CONCRETE),
        "light ribs along": _slab({"height": 95}, deck_orientation="parallel", **_DECK, **_CONCRETE),
        "heavy bars": _slab(**_BARS),
    },
    "casting": {
        "unpropped": _of_slab({"slab.propped": False}),
        "gap in the slab": _of_slab(
            {"slab.openings": [{"x": 2400, "length": 250}], "analysis.slab_shear": "design-guide"}
        ),
    },
    "concrete": {
        "elastic concrete": _of_slab({"analysis.concrete": "elastic"}),
        "contact at studs": _of_slab({"analysis.contact": False, "analysis.concrete": "parabola-rectangle"}),
    },
    "studs": {
        "soft studs": _of_slab(_within("studs", _STUDS)),
        "listed studs": _of_slab(_within("studs", _LISTED)),
        "linear studs": _of_slab({"studs.stiffness": 100e3}),
    },
    "supports": {
        "overhang": Feature({"overhang": [0, 900]}),
        "fixed ends": Feature({"ends": ["fixed", "fixed"]}),
        "one fixed end": Feature({"ends": ["fixed", "pinned"]}),
        "two spans": Feature({"inner_supports": [1500]}),
        "cantilever": Feature({"ends": ["fixed", "free"]}),
    },
    "end": {
        "fin plate": Feature({"connections": [_FIN_PLATE]}),
        "notch": Feature({"notches": [_NOTCH]}),
        "notch and fin plate": Feature({"notches": [_NOTCH], "connections": [_FIN_PLATE]}),
        "two notches": Feature({"notches": [_NOTCH | {"flange": "both", "radius": 0}], "connections": [_END_PLATE]}),
        "half a cell": Feature(
            {"connections": [_END_PLATE]}, openings=({"shape": "circular", "x": 0, "diameter": 130},)
        ),
        "opening in a notch": Feature({"notches": [_NOTCH], "connections": [_FIN_PLATE]}, openings=(_IN_NOTCH,)),
    },
    "longitudinal": {
        "long stiffener": Feature({"longitudinal_stiffeners": [_LONGITUDINAL | {"start": 1300, "end": 2500}]}),
        "on one side": Feature({"longitudinal_stiffeners": [_LONGITUDINAL | {"start": 1300, "sides": 1}]}),
    },
    "bearing": {
        "bare web": Feature({"support_bearing": 120, "analysis.auto_stiffeners": False}),
        "a stiffener": Feature({"stiffeners": [{"x": 1500, "thickness": 8, "width": 100}]}),
    },
    "restraint": {
        "unbraced": Feature({"lateral_restraint": "supports"}),
        "braced at loads": Feature({"lateral_restraint": "supports-and-loads"}),
        "a brace": Feature({"lateral_restraint": "supports", "braces": [{"x": 1200, "flange": "top"}]}),
        "no warping": Feature({"lateral_restraint": "supports", "end_warping": "fixed"}),
        "both flanges held": Feature({"lateral_restraint": "both-flanges"}),
    },
    "load": {
        "point load": _main_load("point", x=2040, value=30e3, bearing=80),
        "part load": _main_load("uniform", value=25, start=300, end=1900, height="shear-centre"),
        "hung load": _main_load("point", x=2040, value=30e3, height="bottom"),
        "high load": _main_load("uniform", value=15, height=600),
        "uplift": _main_load("uniform", value=-20),
        "end moments": _main_load("end-moments", left=25e6, right=-10e6),
    },
    "axial": {
        "thrust": _further_load("axial", value=150e3),
        "held thrust": _further_load("axial", value=150e3, held=True),
        "pull": _further_load("axial", value=-150e3),
    },
    "earlier": {
        "held load": _further_load("uniform", value=8, held=True),
        "held uplift": _further_load("uniform", value=-8, held=True),
        "load on the steel": _further_load("uniform", value=8, stage="steel"),
        "construction load": _further_load("uniform", value=8, stage="construction"),
    },
    "weight": {
        "no self-weight": Feature({"analysis.self_weight": False}),
        "factored weight": Feature({"analysis.self_weight_factor": 1.35}),
        "combination": Feature(
            {"combinations": [{"name": "ULS", "kind": "ultimate", "factors": {"self-weight": 1.35, "all": 1.2}}]}
        ),
    },
    "residual": {
        "rolled stresses": Feature({"residual_stress": {"pattern": "eccs", "scale": 0.8}}),
        "own stresses": Feature({"residual_stress": _PATTERN}),
    },
    "imperfection": {
        "stated bow": Feature({"imperfections": [{"shape": "bow", "amplitude": "L/500", "direction": "vertical"}]}),
        "stated bulge": Feature({"imperfections": [{"shape": "web", "amplitude": "h_w/200", "half_waves": 7}]}),
        "measured shapes": Feature({"imperfections": _MEASURED}),
        "stated mode": Feature({"imperfections": [{"shape": "mode", "amplitude": 2, "mode": 2}]}),
        "one mode": Feature(_within("analysis", {"imperfection": 2, "imperfection_mode": 1, "imperfection_sign": -1})),
        "perfect": Feature({"analysis.imperfection": 0}, masks=True),
    },
    "heat": {
        "hot": Feature({"temperature": {"steel": 550}}),
        "hot below": Feature({"temperature": {"top_flange": 350, "web": 500, "bottom_flange": 600}}),
        "critical temperature": Feature({"analysis.find": "critical-temperature"}),
    },
    "stop": {
        "to l_o/60": Feature({"analysis.until": "criterion", "analysis.opening": 0}, needs="rectangle", masks=True),
        "to a deflection": Feature({"analysis.until": "deflection", "analysis.deflection_limit": 15}, masks=True),
        "less strain": Feature({"analysis.strain_limit": 0.02, "analysis.flange_stretch_limit": 10}),
    },
    "part": {
        "post alone": Feature(
            _within("analysis", {"part": "web-post", "post": 0, "post_restraint": "periodic"}),
            needs="row of circles",
            masks=True,
        ),
    },
    "solving": {
        "own mesh": Feature(_within("analysis", {"mesh_size": 28, "step": 0.07, "symmetry": False})),
        "design values": Feature({"factors": _DESIGN | _GAMMAS, "units": "us"}),
    },
    "alteration": {
        "late hole and flats": Feature(openings=(_LATE_RECTANGLE,), batch=1),
        "late hole and ring": Feature(openings=(_LATE_CIRCLE,), batch=1),
    },
    "design": {"a design": Feature(_OF_A_DESIGN, (_PRESSURE,), batch=1)},
    "accuracy": {"a draft": Feature({"analysis.accuracy": "draft"}, batch=2)},
    "mesher": {"by gmsh": Feature({"analysis.mesher": "gmsh"}, batch=3)},
    "model": {"plane stress": Feature(masks=True, model="plane")},
}
FEATURES = {name: feature for group in GROUPS.values() for name, feature in group.items()}
GROUP_OF = {name: group for group, features in GROUPS.items() for name in features}

_CONSTANT = "a modelling constant, which the suite on sensitivity varies"
_HALF = "a half takes the keys of [steel] or of its segment through the same code, and some of them are tried"
_READ_AFTER = "it is read from the result and changes no model. A test puts gauges on beams of the sweep"
EXCUSED = {
    "source": "text for the report",
    "combinations.vibration": "it chooses which limits are checked, and changes no model",
    "inferred": "text for the report",
    "*.file_notes": "text for the report",
    "gauges.*": _READ_AFTER,
    "test.*": _READ_AFTER,
    "imperfections.file": "it is read into points",
    "steel.top.*": _HALF,
    "steel.bottom.*": _HALF,
    "segments.top.*": _HALF,
    "segments.bottom.*": _HALF,
    "analysis.stud_patch": _CONSTANT,
    "analysis.pull_out_share": _CONSTANT,
    "analysis.strain_gauge": _CONSTANT,
    "analysis.contact_scale": _CONSTANT,
    "analysis.acting_width_scale": _CONSTANT,
    "analysis.imperfection_scale": _CONSTANT,
}
