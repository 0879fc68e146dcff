"""An OpenSeesPy script. The model goes in as data, and the script that reads it is a fixed template."""

import json
from importlib.resources import files

import numpy as np

from vierendeel.fe.limit_states.limits import DEFLECTION_LIMIT, longest_span
from vierendeel.results.exports.peer import Peer

NOTES = [
    "Steel hardens along one straight line, with no cap on its stress.",
    "The limit on strain is read in single elements, and so comes a little sooner. A slab has no limits of its own.",
]
PLANE_NOTES = ["The eight-node plane-stress elements have small displacements only."]


def notes(peer: Peer) -> list[str]:
    residual = ["Residual stress is not exported."] * (peer.residual is not None)
    return [*NOTES, *PLANE_NOTES * (not peer.shell), *residual, *peer.notes]


def _forces(nodal: np.ndarray) -> list[list[float]]:
    return [[int(node), *nodal[node].tolist()] for node in np.flatnonzero(nodal.any(axis=1))]


def script(peer: Peer, steps: int = 20) -> str:
    beam = peer.beam
    model = {
        "name": beam.name,
        "shell": peer.shell,
        "nodes": peer.nodes.round(7).tolist(),
        "elements": np.column_stack((peer.plate_of, peer.elements)).tolist(),
        "plates": [[*plate[:3], *plate.bilinear] for plate in peer.plates],
        "fixed": [
            [int(node), *peer.fixed[node].astype(int).tolist()] for node in np.flatnonzero(peer.fixed.any(axis=1))
        ],
        "dead": _forces(peer.dead),
        "load": _forces(peer.load),
        "springs": peer.springs,
        "deltas": peer.deltas,
        "control": peer.control,
        "soffit": peer.soffit,
        "shears": peer.shears(),
        "until": beam.analysis.until if peer.deltas or beam.analysis.deflection_limit else "peak",
        "deflection_limit": beam.analysis.deflection_limit,
        "largest_deflection": max(DEFLECTION_LIMIT * longest_span(beam), beam.analysis.deflection_limit or 0.0),
        "strain_limit": beam.strain_limit,
        "increment": peer.travel / steps,
    }
    template = (files("vierendeel.results.exports") / "templates/opensees.txt").read_text(encoding="utf-8")
    listed = "\n".join(f"- {note}" for note in notes(peer))
    return template.replace("@NOTES@", listed).replace("@MODEL@", repr(json.dumps(model)))
