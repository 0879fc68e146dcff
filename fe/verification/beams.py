"""Whole beams, through the same mesh and model as any other: plastic collapse and partial interaction."""

import math
from functools import cache, partial

from vierendeel.cases.beam import Beam
from vierendeel.fe.analysis import analyse
from vierendeel.fe.limit_states.criteria import DeflectionGauges
from vierendeel.fe.model.assembly import build_model
from vierendeel.fe.model.elastic import Elastic
from vierendeel.fe.output.figures import with_elastic
from vierendeel.fe.records.summary import Summary
from vierendeel.fe.verification.bench import Benchmark

# The steel section, in mm and MPa
DEPTH = 400.0
FLANGE_WIDTH = 180.0
FLANGE_THICKNESS = 13.5
WEB_THICKNESS = 8.6
WEB_DEPTH = DEPTH - 2 * FLANGE_THICKNESS
FY = 355.0
YOUNG = 200e3
STEEL = {
    "depth": DEPTH,
    "flange_width": FLANGE_WIDTH,
    "flange_thickness": FLANGE_THICKNESS,
    "web_thickness": WEB_THICKNESS,
    "fy": FY,
    "hardening": 0,
}
PLASTIC_MODULUS = FLANGE_WIDTH * FLANGE_THICKNESS * (DEPTH - FLANGE_THICKNESS) + WEB_THICKNESS * WEB_DEPTH**2 / 4
PLASTIC_MOMENT = FY * PLASTIC_MODULUS / 1e6  # kNm

# The composite beam
SPAN = 20_000.0
SLAB_WIDTH = 800.0
SLAB_THICKNESS = 120.0
SLAB_MODULUS = 30e3
CONNECTION_STIFFNESS = 25.0  # N/mm for each mm of the span
LOAD = 10.0  # N/mm


def collapse(model: str, n: int) -> float:
    """Return the greatest moment between two point loads in kNm, with n elements over the depth."""
    loads = [{"kind": "point", "x": x, "value": 1e6 / 2000} for x in (2000, 2800)]
    settings = {"until": "peak", "self_weight": False, "imperfection": 0, "strain_limit": 0.02, "mesh_size": DEPTH / n}
    fe = analyse(Beam(span=4800, steel=STEEL, loads=loads, analysis=settings), model, False).summary
    assert isinstance(fe, Summary)
    return fe.load_factor or math.nan


@cache
def partial_interaction(model: str, n: int) -> Summary:
    """Return the linear response of the composite beam, with n elements over the steel's depth."""
    beam = Beam(
        span=SPAN,
        steel=STEEL,
        slab={"width": SLAB_WIDTH, "thickness": SLAB_THICKNESS, "fc": 30, "E": SLAB_MODULUS},
        studs={"spacing": 200, "stiffness": 200 * CONNECTION_STIFFNESS, "resistance": 80e3},
        loads=[{"kind": "uniform", "value": LOAD}],
        analysis={"mesh_size": DEPTH / n},
    )
    built = build_model(beam, model, half=True)
    return with_elastic(
        Summary("elastic", ""), built, DeflectionGauges.of(beam, built.mesh), *Elastic(built).response()
    )


def newmark() -> tuple[float, float]:
    """Return the mid-span deflection and the slip at the first stud, by Newmark's theory of partial interaction.

    Two beams whose centroids are d apart are joined by a layer of stiffness k, under a uniform load q. EI_0 is the sum
    of their own bending stiffnesses, and EA that of their axial ones in series. Then EI = EI_0 + EA d² is that of
    full interaction, and α² = k EI / (EA EI_0).
    """
    area = 2 * FLANGE_WIDTH * FLANGE_THICKNESS + WEB_THICKNESS * WEB_DEPTH
    inertia = (FLANGE_WIDTH * DEPTH**3 - (FLANGE_WIDTH - WEB_THICKNESS) * WEB_DEPTH**3) / 12
    d = (DEPTH + SLAB_THICKNESS) / 2
    ei_0 = YOUNG * inertia + SLAB_MODULUS * SLAB_WIDTH * SLAB_THICKNESS**3 / 12
    ea = 1 / (1 / (YOUNG * area) + 1 / (SLAB_MODULUS * SLAB_WIDTH * SLAB_THICKNESS))
    ei = ei_0 + ea * d**2
    alpha = math.sqrt(CONNECTION_STIFFNESS * ei / (ea * ei_0))
    cosh_at_end = math.cosh(alpha * SPAN / 2)

    with_full_interaction = 5 * LOAD * SPAN**4 / (384 * ei)
    from_slip = LOAD / (alpha**4 * ei) * (ei / ei_0 - 1) * (1 / cosh_at_end - 1 + (alpha * SPAN) ** 2 / 8)
    x = SPAN / 2 - 100  # from mid-span to the first stud
    slip = LOAD * ea * d / (ei * CONNECTION_STIFFNESS) * (x - math.sinh(alpha * x) / (alpha * cosh_at_end))
    return with_full_interaction + from_slip, slip


def _figure(model: str, key: str, n: int) -> float:
    return getattr(partial_interaction(model, n), key) or 0.0


BENCHMARKS = [
    Benchmark(
        f"Plastic collapse of a beam, {model}: moment, kNm",
        PLASTIC_MOMENT,
        "f_y W_pl, exact",
        partial(collapse, model),
        (15, 30, 60),
    )
    for model in ("plane", "shell")
] + [
    Benchmark(
        f"Partial interaction, {model}: {name}, mm",
        exact,
        "Newmark, exact",
        partial(_figure, model, f"elastic_{name}_mm"),
        (12, 24, 48),
    )
    for model in ("plane", "shell")
    for name, exact in zip(("deflection", "slip"), newmark())
]
