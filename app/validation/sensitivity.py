"""How far each modelling constant that has no source moves the answer."""

from collections.abc import Callable, Mapping, Sequence
from itertools import product
from typing import Any, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.published.specimens import published, specimen
from vierendeel.fe.limit_states.limits import DEFLECTION_LIMIT
from vierendeel.fe.records.summary import FORMULAS
from vierendeel.meshes.grading import mesh_size
from vierendeel.results.reports.tables import number
from vierendeel.validation.bench import Bench, Findings

TO_COLLAPSE = ("PB4", "PB9", "B1", "B4", "chapman1964-A2", "kwon2007-HASAA-30BS", "scandella2020-G2")


class Constant(NamedTuple):
    """`default` reads it from a beam, and gives None where the beam has no use for it."""

    title: str
    key: str
    default: Callable[[Any], float | None]
    factors: tuple[float, ...] = (0.5, 2.0)

    def label(self, factor: float) -> str:
        return f"{self.title} {f'÷ {1 / factor:g}' if factor == 0.5 else f'× {factor:g}'}"


def _setting(title: str, key: str, of_slabs: bool = False, factors: tuple[float, ...] = (0.5, 2.0)) -> Constant:
    return Constant(
        title, f"analysis.{key}", lambda b: None if of_slabs and not b.slab else getattr(b.analysis, key), factors
    )


def _at_the_criterion(model: str) -> list[Constant]:
    return [
        Constant("Mesh", "analysis.mesh_size", lambda beam: mesh_size(beam, model), (0.5,)),
        _setting("Step", "step", factors=(0.5,)),
        Constant("Bars", "slab.reinforcement", lambda beam: beam.slab.reinforcement),
        Constant("f_t", "slab.ft", lambda beam: beam.slab.tensile_strength, (0.7, 1.3)),
        Constant("G_F", "slab.fracture_energy", lambda beam: beam.slab.cracking_energy),
        _setting("Stud patch", "stud_patch"),
        Constant("Pull-out", "studs.pull_out_resistance", lambda beam: min(beam.pull_out_resistances)),
        _setting("Contact stiffness", "contact_scale", factors=(0.25,)),
    ]


AT_COLLAPSE = [
    _setting("Step", "step", factors=(0.5,)),
    _setting("Strain limit", "strain_limit"),
    _setting("Strain gauge", "strain_gauge"),
    _setting("Flange stretch", "flange_stretch_limit", True),
    _setting("Imperfection", "imperfection_scale"),
    _setting("Stud patch", "stud_patch", True),
    Constant("Hardening", "steel.hardening", lambda beam: beam.steel.hardening),
    Constant("Slip capacity", "studs.slip_capacity", lambda b: b.studs and b.studs.capacity_in(b.slab), (0.7, 1.3)),
    Constant("Crushing energy", "slab.crushing_energy", lambda beam: beam.slab and beam.slab.compression_energy),
    Constant("Bearing length", "loads.0.bearing", lambda beam: beam.slab and 100.0),
]
Changes = dict[str, dict[str, float | None]]  # by beam, then by variation


def _changes(bench: Bench, beams: Sequence[Beam], constants: Sequence[Constant], model: str, collapse: bool) -> Changes:
    trials = [(beam.name, "", beam) for beam in beams]
    for beam, constant in product(beams, constants):
        if value := constant.default(beam):
            trials += [
                (beam.name, constant.label(f), beam.replace({constant.key: f * value})) for f in constant.factors
            ]
    solved = bench.solve([beam for *_, beam in trials], model)
    loads = {
        key[:2]: row.fe.collapse_factor if collapse else row.fe.failure_shear_kN for key, row in zip(trials, solved)
    }
    found: Changes = {beam.name: {} for beam in beams}
    for (name, label), load in loads.items():
        base = loads[name, ""]
        found[name] |= {label: load / base - 1 if load and base else None} if label else {}
    return found


def _extremes(changes: Sequence[float]) -> dict[str, str]:
    return {title: number(end(changes, default=None), "+z.1%") for title, end in (("Least", min), ("Greatest", max))}


def _table(changes: Mapping[str, Mapping[str, float | None]], constants: Sequence[Constant]) -> list[dict[str, str]]:
    rows = []
    for constant, factor in ((each, factor) for each in constants for factor in each.factors):
        found = [change for each in changes.values() if (change := each.get(constant.label(factor))) is not None]
        cells = {"Change": constant.label(factor), "Key": f"`{constant.key}`", "Beams": str(len(found))}
        rows.append(cells | _extremes(found))
    return rows


def _ended_by_each_limit(bench: Bench) -> list[dict[str, Any]]:
    """The deflection limit is doubled by its key. A run that a formula ends goes on without it in any case."""
    plain = {"steel": {"section": "IPE300", "fy": 355}, "analysis": {"until": "peak"}}
    uniform = [{"kind": "uniform", "value": 5}]
    slender = Beam(name="IPE300 over 15 m, held", span=15e3, lateral_restraint="both-flanges", loads=uniform, **plain)
    unbraced = Beam(name="IPE300 over 12 m, unbraced", span=12e3, lateral_restraint="supports", loads=uniform, **plain)
    doubled = {"until": "deflection", "deflection_limit": 2 * DEFLECTION_LIMIT * slender.span}
    further = slender.replace({"analysis": doubled})
    by_formula = {"analysis.until": "peak", "analysis.slab_shear": "design-guide"}
    anchored = {"name": "PB4, with studs that cannot pull out", "studs.pull_out_resistance": "1000 kN"}
    composite = [specimen("PB4").replace(by_formula | anchored)]
    bent, bent_further = bench.solve([slender, further], "plane")  # as a shell, its flange would wrinkle first
    others = bench.solve([unbraced, *composite], "shell")
    trials = [(bent, bent_further.fe.load_factor)]
    trials += [(row, row.fe.ultimate.free_load_factor) for row in others if row.fe.ultimate]
    return [
        {"name": row.name, "limit": row.fe.ultimate.limit, "change": other / row.fe.ultimate.load_factor - 1}
        for row, other in trials
        if row.fe.ultimate and other
    ]


def _table_of_limits(found: Sequence[dict[str, Any]]) -> list[dict[str, str]]:
    rows = []
    for limit, change in (("deflection", "Doubled"), *((formula, "Taken away") for formula in FORMULAS)):
        own = [each for each in found if each["limit"] == limit]
        cells = {"Limit": f"`{limit}`", "Change": change, "Beams": "; ".join(each["name"] for each in own)}
        changes = [each["change"] for each in own]
        rows.append(cells | _extremes(changes))
    return rows


def sensitivity(bench: Bench) -> Findings:
    tests, constants = (
        [specimen(row["specimen"]) for row in published("panedpojaman2018")],
        _at_the_criterion(bench.model),
    )
    tests = [beam.replace({"analysis.until": "criterion"}) for beam in tests]
    changes = _changes(bench, tests, constants, bench.model, False)
    width = [_setting("Acting width", "acting_width_scale", factors=(0.7, 1.3))]
    in_plane = _changes(bench, tests, width, "plane", False)
    others = [specimen(name).replace({"analysis.until": "peak"}) for name in TO_COLLAPSE]
    at_collapse = _changes(bench, others, AT_COLLAPSE, bench.model, True)
    limits = _ended_by_each_limit(bench)
    labels = next(iter(changes.values()))
    page = [
        f"Sensitivity, {bench.model} model",
        "Some constants of the model have no source, and some inputs are seldom reported. Each is moved here in"
        " turn, by a key that you can set too. The manual gives their defaults.",
        "**The shear at l_o/60 of the 13 specimens.** The last two rows are for plane stress.",
        _table(changes, constants) + _table(in_plane, width),
        f"**The load at collapse of {', '.join(TO_COLLAPSE)}.**",
        _table(at_collapse, AT_COLLAPSE),
        "That table has the limits `steel-strain` and `stud-slip`. **The other limits** set the load only where the"
        " result names them, so they are tried on beams that they end.",
        _table_of_limits(limits),
        "`load-peak` is the highest load so far, whatever the depth of the dip that confirms it. That depth matters"
        " only to a beam that would recover later, which is reported too weak. One that recovers sooner has a warning.",
        "Two constants with no source have no key: the width of the slab's control area for shear, and how far a stud"
        " pulls out as it loses its strength.",
    ]
    largest = {label: max((each[label] or 0 for each in changes.values()), key=abs) for label in labels}
    return {"changes": changes, "largest": largest, "at_collapse": at_collapse, "limits": limits, "page": page}
