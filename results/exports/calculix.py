"""A CalculiX or Abaqus input deck, and the reading of what CalculiX prints for it.

Every gauge becomes a spare node whose x movement an equation ties to it. A spring then acts on that node. The loads
are driven the same way, through a stiff spring, so that the solver can pass a peak.
"""

import json
import math
import re
from collections.abc import Iterator
from itertools import count

import numpy as np

from vierendeel.results.exports.peer import Peer, Plates, Terms

NOTES = [
    "Elements have eight nodes on the same mesh, with two integration points through the thickness in CalculiX.",
    "There is no stopping rule: the deck pushes past failure, and its header says how to read the failure load.",
]
REACH = 1e4  # mm between the two ends of a spring, so that no movement turns it inside out
DRIVE = 1e7  # N/mm
HELD_TO = (0.05, 0.1, 0.2)  # plastic strains up to which the last engineering stress is held
GAUSS_ORDER = (0, 1, 3, 2)  # the corners nearest to CalculiX's integration points, in each of its two layers
RESIDUAL_NOTE = "Residual stress is in CalculiX's own form of *INITIAL CONDITIONS, which Abaqus does not read."


def notes(peer: Peer) -> list[str]:
    return [*NOTES, *[RESIDUAL_NOTE] * (peer.residual is not None), *peer.notes]


def true_curve(plate: Plates) -> list[tuple[float, float]]:
    """Logarithmic plastic strain and true stress, which a solver of finite strains reads, from the engineering ones."""
    last_strain, last_stress = plate.curve[-1]
    held = [(strain, last_stress) for strain in HELD_TO if strain > last_strain]
    found = []
    for plastic, stress in (*plate.curve, *held):
        stretch = 1 + stress / plate.young + plastic
        found.append((math.log(stretch / (stretch - plastic)), stress * stretch))
    return [*found, (100.0, found[-1][1])]


def _plates(peer: Peer, element: str) -> Iterator[str]:
    for i, plate in enumerate(peer.plates):
        yield f"*ELEMENT, TYPE={element}, ELSET=PLATE{i}"
        for e in np.flatnonzero(peer.plate_of == i):
            yield ", ".join(map(str, [e + 1, *peer.elements[e] + 1]))
        yield from (f"*MATERIAL, NAME=M{i}", "*ELASTIC", f"{plate.young:.8g}, {plate.poisson:g}")
        if plate.curve:
            yield from ("*PLASTIC", *(f"{stress:.8g}, {strain:.8e}" for strain, stress in true_curve(plate)))
        yield from (
            f"*{'SHELL' if peer.shell else 'SOLID'} SECTION, ELSET=PLATE{i}, MATERIAL=M{i}",
            f"{plate.thickness:.8g}",
        )


def _gauge(node: int, terms: Terms, name: str) -> Iterator[str]:
    yield from (f"*NODE, NSET={name}", f"{node}, 0., 0., 0.", "*BOUNDARY", f"{node}, 2, 3")
    yield from ("*EQUATION", str(len(terms) + 1), f"{node}, 1, -1.")
    yield from (f"{other + 1}, {component + 1}, {weight:.10e}" for other, component, weight in terms)


def _spring(number: int, node: int, anchor: int, name: str, held: int) -> Iterator[str]:
    yield from (f"*NODE, NSET={name}", f"{anchor}, {-REACH}, 0., 0.", "*BOUNDARY", f"{anchor}, {held}, 3")
    yield from (f"*ELEMENT, TYPE=SPRINGA, ELSET=S{number}", f"{number}, {anchor}, {node}")


def _before_loading(peer: Peer) -> Iterator[str]:
    """Residual stress, and the step in which it settles and the held loads are applied."""
    if peer.residual is not None:
        yield "*INITIAL CONDITIONS, TYPE=STRESS"
        for element in np.flatnonzero(peer.residual.any(axis=1)):
            for point, corner in enumerate(GAUSS_ORDER * 2, start=1):
                yield f"{element + 1}, {point}, {peer.residual[element, corner]:.6g}, 0., 0., 0., 0., 0."
    if peer.dead.any() or peer.residual is not None:
        yield from ("*STEP, NLGEOM", "*STATIC", "1., 1.", *["*CLOAD"] * bool(peer.dead.any()))
        yield from (f"{i + 1}, {axis + 1}, {peer.dead[i, axis]:.8e}" for i, axis in np.argwhere(peer.dead))
        yield "*END STEP"


def deck(peer: Peer, steps: int = 12) -> str:
    total = peer.total
    lines = [
        "*HEADING",
        f"vierendeel model of {json.dumps(peer.beam.name[:60])}; N, mm and MPa",
        f"** In the last step, the load factor is the x reaction of set DRIVER over {total:.8g}.",
        "** The x movement of each node of set DELTA is an opening's deflection over l_o/60; that of SAG is the"
        f" deflection at x = {peer.beam.sag_place:g}.",
        *(f"** {note}" for note in notes(peer)),
        "*NODE, NSET=MESH",
        *(f"{i + 1}, {x:.10g}, {y:.10g}, {z:.10g}" for i, (x, y, z) in enumerate(peer.nodes.round(7).tolist())),
        *_plates(peer, "S8R" if peer.shell else "CPS8R"),
        "*BOUNDARY",
        *(f"{node + 1}, {axis + 1}, {axis + 1}" for node, axis in np.argwhere(peer.fixed[:, : 6 if peer.shell else 2])),
    ]
    nodes, elements = count(len(peer.nodes) + 1), count(len(peer.elements) + 1)
    for spring, number in zip(peer.springs, elements):
        node = next(nodes)
        lines += [*_gauge(node, spring.terms, "LINKS"), *_spring(number, node, next(nodes), "ANCHORS", 1)]
        lines += [
            f"*SPRING, ELSET=S{number}, NONLINEAR",
            "",
            *(f"{force:.8e}, {slip:.8e}" for slip, force in spring.curve),
        ]
    for terms, name in (*((terms, "DELTA") for terms in peer.deltas), (peer.sag, "SAG")):
        lines += _gauge(next(nodes), terms, name)
    node, driver, number = next(nodes), next(nodes), next(elements)
    lines += _gauge(
        node, [(i, axis, peer.load[i, axis] / total) for i, axis in np.argwhere(peer.load).tolist()], "LOADED"
    )
    lines += [*_spring(number, node, driver, "DRIVER", 2), f"*SPRING, ELSET=S{number}", "", f"{DRIVE:.8e}"]
    lines += _before_loading(peer)
    lines += ["*STEP, NLGEOM, INC=2000", "*STATIC", f"{1 / steps:.8e}, 1., 1.e-5, {1 / steps:.8e}"]
    lines += [
        "*BOUNDARY",
        f"{driver}, 1, 1, {peer.travel:.8e}",
        "*NODE PRINT, NSET=DRIVER",
        "RF",
        "*NODE PRINT, NSET=SAG",
        "U",
    ]
    lines += ["*NODE PRINT, NSET=DELTA", "U"] * bool(peer.deltas) + [
        "*NODE FILE",
        "U",
        "*EL FILE",
        "S, PEEQ",
        "*END STEP",
    ]
    return "\n".join(lines) + "\n"


def read_curve(printed: str, total_load: float) -> tuple[np.ndarray, np.ndarray]:
    """The load factor and the largest Δ over l_o/60 at each increment, from the text of the .dat file."""

    def column(name: str) -> list[list[float]]:
        blocks = re.findall(rf"for set {name} and time.*\n\n((?: +\d+ .*\n)+)", printed)
        return [[float(line.split()[1]) for line in block.splitlines()] for block in blocks]

    forces = np.array([block[0] for block in column("DRIVER")])
    return forces / total_load, np.array([max(map(abs, block)) for block in column("DELTA")])
