"""The smaller studies behind the five papers: their tests, and the beams of their tables and figures."""

from collections.abc import Iterator
from itertools import product
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.published.specimens import bartus_beam, point_loads, published, specimen
from vierendeel.cases.studies.case import Case

NIE_SPAN, NIE_OPENING = 3700, 500  # mm, both inferred
NIE_LOADINGS: dict[str, list[dict[str, Any]]] = {
    "one load": point_loads([1850], 80e3),
    "two loads": point_loads([1300, 2400], 40e3),
    "uniform": [{"kind": "uniform", "value": 13.3}],
}
NIE_STUDS = {"slipping": 0.66 * 57_100, "rigid": 1e8}  # N/mm. The first is the paper's 0.66 V_u
# Table 5 of Bartus and Odrobinak: each parameter, its two values, and the paper's change in the bottom tee's share
BARTUS_TABLE_5 = {
    "concrete strength": ((30, 0.011), (50, -0.001)),
    "slab depth": ((80, 0.107), (120, -0.018)),
    "steel strength": ((0.9, -0.038), (1.1, 0.028)),
    "bottom flange width": ((250, -0.011), (290, 0.005)),
    "web thickness": ((10, -0.086), (14, 0.079)),
    "web depth": ((315, -0.011), (385, 0.009)),
    "opening length": ((100, 0.073), (300, -0.077)),
    "opening depth": ((100, 0.162), (300, -0.545)),
}


def _named(name: str, beam: Beam, group: str, **labels: Any) -> Case:
    return Case(name, beam.model_copy(update={"name": name}), group, labels)


def specimens_of(table: str) -> Iterator[Case]:
    for row in published(table):
        yield _named(row["specimen"], specimen(row["specimen"]), "", specimen=row["specimen"])


def _bartus_with(parameter: str, value: float) -> Beam:
    sizes = {"web depth": "web", "opening depth": "height"}
    if parameter in sizes:
        return Beam(**bartus_beam(**{sizes[parameter]: value}))
    beam = Beam(**bartus_beam())
    if parameter == "steel strength":
        steel = beam.steel
        strengths = {"fy_web": steel.fy_web, "top.fy_flange": steel.top.fy_flange}
        strengths["bottom.fy_flange"] = steel.bottom.fy_flange
        return beam.replace({f"steel.{key}": value * (own or 0.0) for key, own in strengths.items()})
    keys = {
        "concrete strength": "slab.fc",
        "slab depth": "slab.thickness",
        "bottom flange width": "steel.bottom.flange_width",
        "web thickness": "steel.web_thickness",
        "opening length": "openings.0.length",
    }
    return beam.replace({keys[parameter]: value})


def bartus_table_5() -> Iterator[Case]:
    """The tested beam, and the same with one parameter changed."""
    yield _named("reference", Beam(**bartus_beam()), "reference", changed="nothing", value=0)
    for parameter, samples in BARTUS_TABLE_5.items():
        for value, _ in samples:
            yield _named(
                f"{parameter} {value:g}", _bartus_with(parameter, value), parameter, changed=parameter, value=value
            )


def nie_elastic(name: str, studs: str = "slipping") -> Beam:
    """A tested beam as the paper's own FE model has it: elastic, with linear studs."""
    settings = {"self_weight": False, "concrete": "elastic", "imperfection": 0}
    settings |= {"until": "deflection", "deflection_limit": 5}
    unyielding = {"studs.resistance": 1e6, "studs.pull_out_resistance": 1e6} if studs == "rigid" else {}
    return specimen(name).replace({"studs.stiffness": NIE_STUDS[studs], "analysis": settings} | unyielding)


def nie2012() -> Iterator[Case]:
    """The three tests, and a pair of openings that moves from the supports to mid-span, where it is one."""
    for row in published("nie2012"):
        yield _named(row["specimen"], nie_elastic(row["specimen"]), "tests", specimen=row["specimen"])
    for studs, (loading, loads), centre in product(NIE_STUDS, NIE_LOADINGS.items(), (250, 600, 950, 1300, 1850)):
        gaps = [{"x": x, "length": NIE_OPENING} for x in sorted({centre, NIE_SPAN - centre})]
        beam = nie_elastic("KCB4-1", studs).replace({"loads": loads, "slab.openings": gaps})
        labels = {"connection": studs, "loading": loading, "centre_mm": centre}
        yield _named(f"{studs}, {loading}, {centre}", beam, "moving openings", **labels)
