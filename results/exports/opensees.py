"""An OpenSeesPy script. The model goes in as data, and the script that reads it is a fixed template."""

import json
from importlib.resources import files

import numpy as np

from vierendeel.results.exports.peer import Peer

NOTES = ["Steel hardens along one straight line with no cap on its stress, and there is no limit on plastic strain."]
PLANE_NOTES = ["The eight-node plane-stress elements have small displacements only."]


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
        "dead": [[int(node), peer.dead[node]] for node in np.flatnonzero(peer.dead)],
        "load": [[int(node), peer.load[node]] for node in np.flatnonzero(peer.load)],
        "springs": peer.springs,
        "deltas": peer.deltas,
        "sag": peer.sag,
        "soffit": peer.soffit,
        "shears": peer.shears(),
        "until": beam.analysis.until if beam.holes or beam.analysis.deflection_limit else "peak",
        "deflection_limit": beam.analysis.deflection_limit,
        "increment": peer.travel / steps,
    }
    template = (files("vierendeel.results.exports") / "templates/opensees.txt").read_text(encoding="utf-8")
    notes = "\n".join(f"- {note}" for note in (*NOTES, *PLANE_NOTES * (not peer.shell), *peer.notes))
    return template.replace("@NOTES@", notes).replace("@MODEL@", repr(json.dumps(model)))
