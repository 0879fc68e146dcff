"""Collapse loads solved again by CalculiX, on the exported model. It fills the gaps in docs/records/calculix.json.

    python benchmarks/confirm.py [members] [plates] [atlas] [pairs] [scripts] [ours]

`members` is one beam for each kind of support, load and steel. `plates` are tapered, notched or stiffened.
`atlas` is the least safe steel beam for each rule set. `pairs` are beams from the sweep of pairs. `scripts` runs the
OpenSeesPy script of some of those. Each entry holds its beam, and `ours` solves them all again.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from scipy.spatial import KDTree

import vierendeel
from vierendeel.cases.schema.settings import TO_COLLAPSE
from vierendeel.cases.studies.pairs import Drawn, sweep
from vierendeel.meshes.grading import mesh_size
from vierendeel.meshes.mesh import build_mesh
from vierendeel.methods.registry import CODES
from vierendeel.results.compare.scores import Stored
from vierendeel.results.exports import calculix
from vierendeel.results.exports.peer import peer_model

RECORD = Path(__file__).resolve().parent.parent / "docs/records/calculix.json"
COARSER = 1.5  # CalculiX's elements have twice the nodes
STEPS, BEYOND = 12, 1.2  # increments, and how far they go, as a share of our own movement at collapse
CHANGED = 0.02  # of our load
FLAT = 0.003  # of the load: a last gain below which the curve has peaked
NOT_EXPORTED = {"unpropped", "load on the steel", "construction load", "critical temperature", "post alone"}
FROM_SWEEP = {("shell", False): 16, ("shell", True): 10, ("plane", False): 8, ("plane", True): 2}  # model, slab
MOST_NODES = 1100  # of a shell mesh for CalculiX, which takes minutes at that size
SCRIPTED = {  # OpenSees takes many minutes for a shell with a slab, so tests/results/exports has the only one
    "plane": ("end moments", "fixed ends", "two spans", "thrust", "uplift", "hot", "solid slab"),
    "shell": ("end moments", "fixed ends"),
}

STEEL = {"section": "IPE300", "root_radius": 0, "fy": 355, "E": 210e3}
UNIFORM = {"kind": "uniform", "value": 20}
MOMENTS = {"kind": "end-moments", "left": 50e6, "right": 25e6}
BOW = {"imperfections": [{"shape": "bow", "amplitude": "L/1000"}]}
THIN_WEB = {"depth": 450, "flange_width": 150, "flange_thickness": 12, "web_thickness": 5, "fy": 355, "E": 210e3}
POSTS = {"shape": "circular", "x": 400, "diameter": 315, "count": 4, "pitch": 400}
WITH_POSTS = {"span": 2000, "steel": THIN_WEB, "openings": [POSTS], "lateral_restraint": "top-flange"}
FIRST_MODE = {"imperfection_mode": 1}


def member(*loads: dict[str, Any], span: float = 3600, **more: Any) -> vierendeel.Beam:
    """By default between forks, with an opening near each third point."""
    cells = {"shape": "circular", "x": span / 3 - 300, "diameter": 190, "count": 2, "pitch": span / 3 + 600}
    settings = {"until": "peak", "self_weight": False} | more.pop("analysis", {})
    usual = {"steel": STEEL, "openings": [cells], "lateral_restraint": "supports"}
    return vierendeel.Beam(span=span, loads=loads, analysis=settings, **usual | more)


MEMBERS = {
    "Default imperfection, unbraced": member(UNIFORM),
    "Default imperfection, braced in two bays": member(UNIFORM, span=7200, braces=[{"x": 3600, "flange": "both"}]),
    "End moments": member(MOMENTS, **BOW),
    "Compression and bending": member(MOMENTS, {"kind": "axial", "value": 200e3}, **BOW),
    "Two spans": member(
        UNIFORM, span=6000, inner_supports=[3000], lateral_restraint="both-flanges", analysis={"imperfection": 0}
    ),
    "Uplift, top flange held": member(UNIFORM | {"value": -20}, span=6000, lateral_restraint="top-flange"),
    "Residual stress": member(UNIFORM, residual_stress={"pattern": "eccs"}, **BOW),
    "Stainless steel": member(UNIFORM, **WITH_POSTS | {"steel": THIN_WEB | {"fy": "1.4301"}}, analysis=FIRST_MODE),
    "600 °C": member(UNIFORM, **WITH_POSTS, temperature={"steel": 600}, analysis=FIRST_MODE),
    "Isolated post": member(UNIFORM, **WITH_POSTS, analysis={"part": "web-post", "post_restraint": "fixed"}),
}


def cells(*places_and_diameters: tuple[float, float]) -> list[dict[str, Any]]:
    return [{"shape": "circular", "x": x, "diameter": diameter} for x, diameter in places_and_diameters]


def plated(*loads: dict[str, Any], span: float = 2400, **more: Any) -> vierendeel.Beam:
    return member(*loads, span=span, **{"steel": THIN_WEB, "openings": [], "lateral_restraint": "top-flange"} | more)


NOTCH = {"end": "left", "flange": "top", "length": 120, "depth": 50, "radius": 15}
PLATES = {
    "Tapered and cellular": plated(
        UNIFORM, segments=[{"depth": [350, 560]}], openings=cells((350, 240), (680, 260), (1030, 280), (1950, 330))
    ),
    "Ridged and cellular, unbraced": plated(
        UNIFORM,
        span=4000,
        steel=THIN_WEB | {"web_thickness": 8},
        segments=[{"end": 2000, "depth": [280, 450]}, {"start": 2000, "depth": [450, 280]}],
        level="bottom",
        openings=cells((700, 200), (1400, 250), (2600, 250), (3300, 200)),
        lateral_restraint="supports",
    ),
    "Haunched at a fixed end": plated(
        UNIFORM,
        span=4000,
        steel=STEEL,
        ends=["fixed", "pinned"],
        segments=[{"end": 700, "depth": [500, 300]}],
        openings=cells((1100, 180)),
    ),
    "Notched, on a fin plate": plated(
        UNIFORM,
        notches=[NOTCH],
        connections=[{"end": "left", "kind": "fin-plate", "depth": 300, "top": 60}],
        openings=cells((330, 280)),
    ),
    "Notched twice, on an end plate": plated(
        UNIFORM,
        steel=THIN_WEB | {"web_thickness": 8},
        notches=[NOTCH | {"flange": "both", "radius": 0}],
        connections=[{"end": "left", "kind": "end-plate"}],
        openings=[{"shape": "rectangular", "x": 400, "length": 300, "height": 200, "corner_radius": 25}],
    ),
    "A longitudinal stiffener, under a patch load": plated(
        {"kind": "point", "x": 500, "value": 100e3, "bearing": 100},
        span=1000,
        stiffeners=[{"x": 0}, {"x": 1000}],
        longitudinal_stiffeners=[{"below_top": 110, "width": 50, "thickness": 6, "sides": 1}],
        analysis={"auto_stiffeners": False},
    ),
}


def for_calculix(beam: vierendeel.Beam, model: str) -> vierendeel.Beam:
    """The folds of a web between a flange and a longitudinal stiffener are too short for a coarser mesh."""
    coarser = 1.0 if beam.longitudinal_stiffeners else COARSER
    return beam.replace({"analysis.mesh_size": coarser * mesh_size(beam, model)})


def by_calculix(result: vierendeel.Result) -> float | None:
    """The largest load of the exported model, up to our movement at collapse, or a little past it at a peak.

    None if CalculiX gave up while its load still rose.
    """
    beam, fe, path = result.beam, result.summary, result.path
    peer, ours = (peer_model(each, fe.model, True, False, whole=False) for each in (for_calculix(beam, fe.model), beam))
    moves = result.fields.displacements[np.abs(path.load_factor - fe.collapse_factor).argmin(), :, :2]
    peaks = fe.ultimate.limit == "load-peak"
    same_nodes = KDTree(result.fields.nodes).query(ours.nodes[: len(ours.load)])[1]
    travel = abs(np.sum(ours.load * moves[same_nodes])) / ours.total * (BEYOND if peaks else 1)
    with tempfile.TemporaryDirectory() as folder:
        deck = calculix.deck(replace(peer, travel=travel), STEPS).replace("INC=2000", f"INC={2 * STEPS}")
        Path(folder, "job.inp").write_text(deck)  # past a sharp peak it would crawl on for ever
        subprocess.run(["ccx", "job"], cwd=folder, capture_output=True, env=os.environ | {"OMP_NUM_THREADS": "1"})
        printed = Path(folder, "job.dat").read_text()
    factors = calculix.read_curve(printed, peer.total)[0]
    if len(factors) < 3:
        return None
    went_all_the_way = float(re.findall(r"and time +(\S+)", printed)[-1]).is_integer()
    peaked = peaks and np.diff(factors)[-1] < FLAT * factors.max()
    return float(factors.max()) if went_all_the_way or peaked else None


def by_opensees(result: vierendeel.Result) -> float | None:
    """The load factor that the script prints, on the beam's own mesh or on one twice as coarse as the default."""
    beam, model = result.beam, result.summary.model
    with tempfile.TemporaryDirectory() as folder:
        coarser = beam.replace({"analysis.mesh_size": beam.analysis.mesh_size or 2 * mesh_size(beam, model)})
        vierendeel.export(coarser, "opensees", Path(folder, "job.py"), model)
        printed = subprocess.run([sys.executable, "job.py"], cwd=folder, capture_output=True, text=True).stdout
    return json.loads(printed.splitlines()[0])["load_factor"] if printed else None


def read_record() -> dict[str, dict[str, Any]]:
    return json.loads(RECORD.read_text()) if RECORD.exists() else {}


def write_entry(part: str, title: str, entry: dict[str, Any]) -> None:
    """Each entry has one line. The record is read afresh, so that several parts may run at once."""
    record, parts = read_record(), []
    record.setdefault(part, {})[title] = entry
    for name, entries in record.items():
        lines = ",\n".join(f"  {json.dumps(key)}: {json.dumps(own)}" for key, own in entries.items())
        parts.append(f' "{name}": {{\n{lines}\n }}')
    RECORD.write_text("{\n" + ",\n".join(parts) + "\n}\n")
    print(title, entry["ours"], entry.get("calculix") or entry.get("opensees"), flush=True)


def confirm(part: str, title: str, beam: vierendeel.Beam, model: str = "shell", peer: str = "calculix") -> None:
    if read_record().get(part, {}).get(title, {}).get("beam") == beam.name:
        return
    result = vierendeel.run(beam, model)
    found = {"beam": beam.name, "mechanism": result.summary.mechanism, "ours": result.summary.collapse_factor}
    found[peer] = {"calculix": by_calculix, "opensees": by_opensees}[peer](result)
    write_entry(part, title, found | {"model": model, "file": beam.to_dict()})


def ours() -> None:
    """CalculiX is pushed as far as our beam moved, so it solves again wherever our answer has changed."""
    for part, entries in read_record().items():
        for title, entry in entries.items():
            result = vierendeel.run(vierendeel.Beam(**entry["file"]), entry["model"])
            found = {"mechanism": result.summary.mechanism, "ours": result.summary.collapse_factor}
            if "calculix" in entry and abs(found["ours"] / entry["ours"] - 1) > CHANGED:
                found["calculix"] = by_calculix(result)
            write_entry(part, title, entry | found)


def members() -> None:
    for title, beam in MEMBERS.items():
        confirm("members", title, beam)


def plates() -> None:
    for title, beam in PLATES.items():
        confirm("plates", title, beam)


def atlas() -> None:
    """CalculiX's slab would be elastic, so composite beams are left out."""
    for name in CODES:
        pairs = [(row, pair) for row, pair in Stored.read("atlas").pairs(name) if not row.beam.slab]
        confirm("atlas", name, max(pairs, key=lambda both: both[1].ratio)[0].beam)


def exportable() -> Iterator[tuple[Drawn, vierendeel.Beam]]:
    """The beams of the sweep whose history an export carries. Each is loaded to collapse, with an elastic slab."""
    for each in sweep():
        if each.file and not NOT_EXPORTED & set(each.features):
            beam = each.beam.replace(TO_COLLAPSE)
            stands_out = any(hole.reinforcement or hole.ring for hole in beam.holes)
            if each.model == "shell" or not stands_out:
                yield each, beam.replace({"analysis.concrete": "elastic"}) if beam.slab else beam


def affordable(each: Drawn, beam: vierendeel.Beam) -> bool:
    """A beam's own mesh is passed over in the shell: it is too coarse to be made coarser."""
    if each.model == "plane":
        return True
    return "own mesh" not in each.features and len(build_mesh(for_calculix(beam, "shell")).nodes) <= MOST_NODES


def pairs() -> None:
    """The first of each kind, in the order of the sweep. A further feature draws other beams, which are added."""
    beams = [(each, beam) for each, beam in exportable() if affordable(each, beam)]
    for (model, has_slab), count in FROM_SWEEP.items():
        of_kind = (beam for each, beam in beams if each.model == model and bool(beam.slab) == has_slab)
        for beam in islice(of_kind, count):
            confirm("pairs", beam.name, beam, model)


def scripts() -> None:
    """In each model, the smallest beam that has a feature, since OpenSees is slow."""
    beams = [(each, beam) for each, beam in exportable() if each.model == "plane" or not beam.slab]
    beams.sort(key=lambda both: len(build_mesh(both[1], both[0].model).nodes))
    for model, features in SCRIPTED.items():
        for feature in features:
            beam = next((beam for each, beam in beams if each.model == model and feature in each.features), None)
            if beam:
                confirm("scripts", beam.name, beam, model, "opensees")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (members, plates, atlas, pairs, scripts, ours)}
    for name in sys.argv[1:] or parts:
        parts[name]()
