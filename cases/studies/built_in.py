"""The built-in studies that are written in Python. docs/studies.md explains what the papers leave out."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.published.specimens import (
    Data,
    bartus_beam,
    cells_around,
    cellular_test_beam,
    point_loads,
    tested_opening,
)
from vierendeel.cases.schema.catalogue import dimensions
from vierendeel.cases.schema.steel import Steel
from vierendeel.cases.studies import papers
from vierendeel.cases.studies.atlas import atlas
from vierendeel.cases.studies.case import Case

DEPTHS, LENGTHS, POSITIONS = (0.5, 0.65, 0.8), (1, 2, 3), (1, 2, 3, 4)
FY = 355.0
BENDING_SHARE = 0.8  # of the bare steel's plastic moment, allowed at mid-span
END_SLOPE = 1 / 100  # allowed of the bare steel; its slab about halves it


def _case(name: str, beam: Beam, group: str, parameters: Data) -> Case:
    return Case(name, beam.model_copy(update={"name": name}), group, parameters)


def _composite(steel: Data, span: float, openings: list[Data], deck_depth: float = 70, **changes: Any) -> Beam:
    """The materials, slab and load of Panedpojaman (2018), Section 4.2."""
    steel = steel | {"fy": FY, "root_radius": 0}
    width = 10 * Steel(**steel).resolved.top.flange_width
    return Beam(
        span=span,
        source="Panedpojaman (2018), Section 4.2",
        inferred=("span and opening position", "one stud a row, 55 mm above a deck with 135 mm ribs", "no fillets"),
        steel=steel,
        openings=openings,
        slab={
            "width": width,
            "thickness": changes.pop("thickness", 70),
            "deck_depth": deck_depth,
            "rib_width": 135,
            "fc": 33,
        },
        studs={"spacing": 300, "diameter": 19, "height": deck_depth + 55} | changes,
        loads=point_loads([span / 2], 100e3),
        analysis={"until": "criterion"} | ({"opening": tested_opening(openings)} if len(openings) > 1 else {}),
    )


def layout(section: str, hole: Hole, position: int) -> tuple[float, float]:
    """Span and opening centre, by one rule for all the perforated beams.

    At a plain estimate of the opening's shear, the span is the longest at which mid-span does not fail in bending and
    Δ is not mostly the beam's slope. The four positions divide the shear span evenly, from 0.75 H clear of the support
    to 0.75 H clear of the load.
    """
    whole = Steel(section=section, fy=FY, root_radius=0).resolved
    tee, half = replace(whole.top, depth=(whole.depth - hole.equivalent_height) / 2), whole.top
    hinges = FY * (2 * tee.web_area * tee.depth + tee.flange_area * tee.flange_thickness) + 15e6  # 15 kNm is the slab's
    shear = 1 / math.hypot(
        hole.equivalent_length / hinges, 1 / (2 * tee.depth * tee.web_thickness * FY / math.sqrt(3) + 40e3)
    )
    moment = BENDING_SHARE * 2 * half.area * FY * (half.depth - half.centroid)
    clear = 0.75 * whole.depth + hole.length / 2
    longest = min(2 * moment / shear, math.sqrt(8 * 200e3 * whole.inertia * END_SLOPE / shear), 9600)
    span = 300 * round(max(longest, 4 * clear + 600) / 300)
    return span, round(clear + (span / 2 - 2 * clear) * (position - 1) / 3)


def _perforated(group: str, section: str, depth: float, ratio: int, position: int, variant: str = "standard") -> Case:
    height = 400 * depth
    shape = "circular" if variant == "circular" else "rectangular"
    span, x = layout(section, Hole(shape, 0, 0, ratio * height, height, 0, 0), position)
    shift = {"up": 1, "down": -1}.get(variant, 0) * (20 if depth == 0.8 else 40)
    opening = {"shape": "rectangular", "x": x, "length": ratio * height, "height": height, "eccentricity": shift}
    if variant == "circular":
        opening = {"shape": "circular", "x": x, "diameter": height}
    changes: dict[str, Data] = {"close studs": {"spacing": 150}, "thick slab": {"thickness": 100}}
    changes |= {"soft studs": {"curve": "soft"}, "stiff studs": {"curve": "stiff"}}
    beam = _composite({"section": section}, span, [opening], **changes.get(variant, {}))
    parameters = {"section": section, "h_o/H": depth, "l_o/h_o": ratio, "position": position, "variant": variant}
    return _case(f"{section} {depth} {ratio} p{position} {variant}", beam, group, parameters)


def _cellular(name: str, depth: float, position: int, cells: bool) -> Case:
    """ACB1 has the tees of the tested beam CB; ACB2 has them the other way up."""
    lower, top, bottom = {"ACB1": ("HEB360", 305, 260), "ACB2": ("HEA500", 260, 305)}[name]
    steel = {"top": {"section": "IPE450", "depth": top}, "bottom": {"section": lower, "depth": bottom}}
    diameter = round(565 * depth)
    pitch = round(1.6 * diameter)
    span, x = 20 * pitch if depth < 0.8 else 18 * pitch, (2 * position) * pitch
    openings = [{"shape": "elongated", "x": x, "length": diameter + pitch, "height": diameter}]
    openings += cells_around(x, diameter, pitch, span, 0) * cells
    variant = "cellular" if cells else "single elongated"
    parameters = {"section": name, "h_o/H": depth, "l_o/h_o": 2.6, "position": position, "variant": variant}
    return _case(
        f"{name} {depth} p{position} {variant}", _composite(steel, span, openings, 80), "4.2.5 asymmetric", parameters
    )


def panedpojaman2018() -> Iterator[Case]:
    for section, depth, ratio, position in product(("IPE400", "HEB400"), DEPTHS, LENGTHS, POSITIONS):
        yield _perforated("4.2.1 geometry", section, depth, ratio, position)
    for variant, depth, ratio, position in product(("up", "down"), DEPTHS, LENGTHS, POSITIONS):
        yield _perforated("4.2.2 eccentricity", "IPE400", depth, ratio, position, variant)
    for variant, depth, position in product(("close studs", "soft studs", "stiff studs"), DEPTHS, POSITIONS):
        yield _perforated("4.2.3 studs", "IPE400", depth, 2, position, variant)
    for (variant, ratio), depth, position in product((("thick slab", 2), ("circular", 1)), DEPTHS, POSITIONS):
        yield _perforated("4.2.4 slab and shape", "IPE400", depth, ratio, position, variant)
    for cells, name, depth, position in product((True, False), ("ACB1", "ACB2"), (0.75, 0.8), POSITIONS):
        yield _cellular(name, depth, position, cells)


def panedpojaman2018_slabs() -> Iterator[Case]:
    """The HEB400 beams with long openings near a support, with concrete that does not soften, or does not crack."""
    for law, depth, ratio, position in product(("parabola-rectangle", "elastic"), DEPTHS, (2, 3), (1, 2)):
        case = _perforated(law, "HEB400", depth, ratio, position)
        beam = case.beam.replace({"analysis.concrete": law, "analysis.slab_shear": "none"})
        yield _case(f"{case.name}, {law}", beam, law, {**case.parameters, "concrete law": law})


def _cells(steel: Data, diameter: float, pitch: float) -> int:
    """The longest row, up to eight, whose last cell does not fail in bending before its posts yield in shear.

    In a short row the tees bridge a failed post, which hides how weak it is.
    """
    whole = Steel(**steel).resolved
    tee = replace(whole.top, depth=(whole.depth - diameter) / 2)
    post = (pitch - diameter) * tee.web_thickness / math.sqrt(3)
    return max(2, min(8, 1 + math.floor(BENDING_SHARE * tee.area / post - diameter / pitch)))


def web_post() -> Iterator[Case]:
    """Cellular beams 1.4 times as deep as their parent, over the whole of Grilo's table."""
    for parent, ratio, spacing in product(
        ("W12x14", "IPE400", "IPE600"), (0.5, 0.6, 0.7, 0.8), (1.1, 1.2, 1.3, 1.4, 1.5)
    ):
        before = dimensions(parent)["depth"]
        depth = round(1.4 * before)
        steel = {"section": parent, "depth": depth, "parent_depth": before, "root_radius": 0, "fy": FY, "E": 210e3}
        diameter, pitch = round(ratio * depth, 1), round(spacing * ratio * depth, 1)
        data = cellular_test_beam(steel, diameter, pitch, _cells(steel, diameter, pitch))
        yield _case(f"{parent} {ratio} {spacing}", Beam(**data), parent, {"d_0/H": ratio, "s/d_0": spacing})


def bartus2024() -> Iterator[Case]:
    """Table 7 of Bartus and Odrobinak (2024)."""
    for ratio, web in product((0.29, 0.43, 0.57, 0.71, 0.85), (300, 325, 350, 375, 400)):
        beam = Beam(**bartus_beam(web, round(ratio * web)))
        yield _case(f"web {web} ratio {ratio}", beam, f"ratio {ratio}", {"opening/web": ratio, "web": web})


STUDIES: dict[str, Callable[[], Iterable[Case]]] = {
    "atlas": atlas,
    "panedpojaman2018": panedpojaman2018,
    "web-post": web_post,
    "bartus2024": bartus2024,
    "panedpojaman2018-tests": partial(papers.specimens_of, "panedpojaman2018"),
    "panedpojaman2018-slabs": panedpojaman2018_slabs,
    "bartus2024-table5": papers.bartus_table_5,
    "nie2012": papers.nie2012,
    "saternus": partial(papers.specimens_of, "saternus"),
}
QUESTIONS = {
    "atlas": "Where is each design code unsafe, over the beams that are built?",
    "panedpojaman2018": "How well do the Vierendeel methods predict composite beams?",
    "web-post": "Which strut model predicts the buckling of posts in a whole beam?",
    "bartus2024": "How is the shear shared between the tees of a composite beam?",
    "panedpojaman2018-tests": "What do FE and the methods give for the 13 tested beams?",
    "panedpojaman2018-slabs": "How much of the shear at l_o/60 does the slab's cracking cost?",
    "bartus2024-table5": "Which parameter moves the bottom tee's share of the shear?",
    "nie2012": "How does an opening in the slab add to the deflection?",
    "saternus": "What do five methods give for the posts of seven cellular beams?",
}


def study_files() -> dict[str, Path]:
    """The built-in studies that are plain study files."""
    return {path.stem: path for path in sorted((Path(__file__).parent / "data").glob("*.toml"))}
