"""The naming of failure modes alone: made-up increments on a real mesh, with no analysis."""

from dataclasses import replace

import numpy as np
import pytest

from vierendeel import Beam
from vierendeel.cases.history import Shares, State, history
from vierendeel.fe.failure_modes import naming
from vierendeel.fe.failure_modes.shares import Share, dominance, in_turn, largest
from vierendeel.fe.limit_states.capacity import Collapse, PathEvent
from vierendeel.fe.limit_states.criteria import DeflectionGauges
from vierendeel.fe.model.assembly import build_model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.model.spreading import RX, UY, UZ
from vierendeel.fe.records.solution import FIELDS
from vierendeel.fe.stepping.equilibrium_path import EquilibriumPath

STEEL = {"depth": 400, "flange_width": 180, "flange_thickness": 12, "web_thickness": 4, "fy": 355}
OPENING = [{"shape": "rectangular", "x": 1000, "length": 400, "height": 240}]


def model_of(load_at=2000, **tables):
    loads = [{"kind": "point", "x": load_at, "value": 1e3}]
    return build_model(Beam(span=4000, steel=STEEL, loads=loads, analysis={"mesh_size": 50}, **tables))


def mode_after_peak(model, moves, critical=np.inf, **fields):
    """`moves` gives displacements by component, and `fields` the values of each element after the increment."""
    before = Snapshot.of(model, "growing", State(Shares(growing=1.0)))
    u, values = np.zeros_like(before.u), np.zeros_like(before.values)
    for component, move in moves.items():
        u[:, component] = move
    for name, own in fields.items():
        values[:, :, FIELDS.index(name)] = np.reshape(own, (-1, 1))
    states = [before, replace(before, u=u, values=values)]
    gauges = DeflectionGauges.of(model.beam, model.mesh)
    path = EquilibriumPath(
        model, gauges, history(model.beam), states, [1.0, 0.9], [1.0, 2.0], critical_load_factor=critical
    )
    mode = naming.at_collapse(path, Collapse(0, PathEvent("load-peak", 0), 1))
    assert sum(mode.shares.values()) == pytest.approx(1) and mode.name == max(mode.shares, key=mode.shares.get)
    return mode


def test_the_arithmetic_of_shares():
    assert [dominance(0, 1), dominance(3, 3), dominance(2, 1), dominance(1, 0)] == pytest.approx([0, 0.5, 16 / 17, 1])
    shares = in_turn([Share("a", 0.2, 1.0), Share("b", 0.5, 2.0)], [Share("a", 0.75, 3.0), Share("c", 0.25)])
    assert largest(shares) == ("a", 3.0, None, {"a": 0.5, "b": 0.4, "c": 0.1})


def test_the_plastic_work_is_shared_between_an_opening_and_a_hinge():
    model = model_of(openings=OPENING)
    x = model.centres[:, 0]
    at_opening, at_hinge = np.abs(x - 1000) < 250, np.abs(x - 2000) < 100
    strain = 0.7 * at_opening / model.volumes[at_opening].sum() + 0.3 * at_hinge / model.volumes[at_hinge].sum()
    slide = np.interp(model.mesh.nodes[:, 0], [0, 800, 1200, 4000], [0, 0, -1, -1])
    mode = mode_after_peak(model, {UY: slide}, plastic_strain=1e3 * strain, von_mises=355, stress_xx=355)
    assert (mode.x, mode.opening) == (1000, 0)
    assert mode.shares == pytest.approx({"vierendeel": 0.7, "global-bending": 0.3}, abs=0.01)


@pytest.mark.parametrize("load_at", [4000, 0])
def test_a_cantilever_whose_tension_flange_leads_buckles_laterally_at_its_root(load_at):
    ends = ["fixed", "free"] if load_at else ["free", "fixed"]
    model = model_of(load_at, ends=ends, lateral_restraint="supports")
    x, y, _ = model.mesh.nodes.T
    twist = 0.05 * (1 - np.abs(x - load_at) / 4000) ** 2
    mode = mode_after_peak(model, {UZ: twist * (y + 100), RX: twist})
    assert (mode.name, mode.x) == ("lateral-torsional-buckling", 4000 - load_at)


@pytest.mark.parametrize(
    ("stresses", "name"),
    [
        ({"stress_xx": 60, "stress_yy": -20, "stress_xy": 10}, "web-bearing"),
        ({"stress_xx": 60, "stress_yy": -2, "stress_xy": 30}, "shear"),
        ({"stress_xx": 300, "stress_yy": -2, "stress_xy": 10}, "global-bending"),
    ],
)
def test_a_buckle_of_the_web_is_named_for_the_stress_that_is_nearest_to_its_critical_one(stresses, name):
    """With k = 23.9 in bending, 5.34 in shear and 2 under an edge load. Bending is the largest stress in each."""
    model = model_of()
    x, y, _ = model.mesh.nodes.T
    buckle = np.sin(np.pi * (y - 6) / 388) * np.exp(-(((x - 1000) / 300) ** 2))
    mode = mode_after_peak(model, {UZ: buckle}, **stresses)
    assert (mode.name, mode.x) == (name, pytest.approx(1000, abs=250))


@pytest.mark.parametrize(("critical", "name"), [(0.6, "shear"), (2.0, "vierendeel")])
def test_a_buckle_at_an_opening_is_a_mode_of_its_own_above_the_elastic_critical_load(critical, name):
    model = model_of(openings=OPENING)
    x, y, _ = model.mesh.nodes.T
    moves = {UZ: 3 * np.sin(np.pi * (y - 6) / 388) * np.exp(-(((x - 1000) / 300) ** 2))}
    moves[UY] = np.interp(x, [0, 800, 1200, 4000], [0, 0, -1, -1])
    at_opening = np.abs(model.centres[:, 0] - 1000) < 250
    mode = mode_after_peak(model, moves, critical, plastic_strain=0.01 * at_opening, von_mises=355, stress_xy=80)
    assert (mode.name, mode.opening) == (name, 0)
