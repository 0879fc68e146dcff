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

DEPTH, WIDTH, FLANGE, WEB, FY, YOUNG = 400.0, 180.0, 13.5, 8.6, 355.0, 200e3
STEEL = {
    "depth": DEPTH,
    "flange_width": WIDTH,
    "flange_thickness": FLANGE,
    "web_thickness": WEB,
    "fy": FY,
    "hardening": 0,
}
PLASTIC_MOMENT = FY * (WIDTH * FLANGE * (DEPTH - FLANGE) + WEB * (DEPTH - 2 * FLANGE) ** 2 / 4) / 1e6
SPAN, SLAB, THICKNESS, MODULUS, BEDDING, LOAD = 20_000.0, 800.0, 120.0, 30e3, 25.0, 10.0


def collapse(model: str, n: int) -> float:
    """The greatest moment in kNm between two point loads."""
    loads = [{"kind": "point", "x": x, "value": 1e6 / 2000} for x in (2000, 2800)]
    settings = {"until": "peak", "self_weight": False, "imperfection": 0, "strain_limit": 0.02, "mesh_size": DEPTH / n}
    fe = analyse(Beam(span=4800, steel=STEEL, loads=loads, analysis=settings), model, False).summary
    assert isinstance(fe, Summary)
    return fe.load_factor or math.nan


@cache
def partial_interaction(model: str, n: int) -> Summary:
    beam = Beam(
        span=SPAN,
        steel=STEEL,
        slab={"width": SLAB, "thickness": THICKNESS, "fc": 30, "E": MODULUS},
        studs={"spacing": 200, "stiffness": 200 * BEDDING, "resistance": 80e3},
        loads=[{"kind": "uniform", "value": LOAD}],
        analysis={"mesh_size": DEPTH / n},
    )
    built = build_model(beam, model, half=True)
    return with_elastic(
        Summary("elastic", ""), built, DeflectionGauges.of(beam, built.mesh), *Elastic(built).response()
    )


def newmark() -> tuple[float, float]:
    """Mid-span deflection, and slip at the first stud, of two beams joined by an elastic layer under uniform load."""
    area, inertia = (
        2 * WIDTH * FLANGE + WEB * (DEPTH - 2 * FLANGE),
        (WIDTH * DEPTH**3 - (WIDTH - WEB) * (DEPTH - 2 * FLANGE) ** 3) / 12,
    )
    apart, lever = YOUNG * inertia + MODULUS * SLAB * THICKNESS**3 / 12, (DEPTH + THICKNESS) / 2
    axial = 1 / (1 / (YOUNG * area) + 1 / (MODULUS * SLAB * THICKNESS))
    together = apart + axial * lever**2
    alpha, x = math.sqrt(BEDDING * together / (axial * apart)), SPAN / 2 - 100
    end = math.cosh(alpha * SPAN / 2)
    added = LOAD / (alpha**4 * together) * (together / apart - 1) * (1 / end - 1 + (alpha * SPAN) ** 2 / 8)
    slip = LOAD * axial * lever / (together * BEDDING) * (x - math.sinh(alpha * x) / (alpha * end))
    return 5 * LOAD * SPAN**4 / (384 * together) + added, slip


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
