"""Choosing and writing an export."""

from dataclasses import replace

from vierendeel.cases.beam import Beam
from vierendeel.fe.records.quantities import one_of
from vierendeel.results.exports import calculix, opensees
from vierendeel.results.exports.peer import peer_model, travel_past_failure
from vierendeel.results.store.writing import PathLike, unused, write


def write_export(beam: Beam, to: str, model: str, out: PathLike, overwrite: bool) -> list[str]:
    """Returns what the file cannot carry, which its own header repeats."""
    one_of("to", to, ("calculix", "opensees"))
    path, plane = unused(out, overwrite), model == "plane"
    peer = peer_model(beam, model, eight_nodes=to == "calculix" or plane, rotations=to == "opensees")
    if to == "calculix":  # its deck has no rule to stop by, and so must be told how far to go
        peer = replace(peer, travel=max(peer.travel, travel_past_failure(beam, model)))
    write(path, calculix.deck(peer) if to == "calculix" else opensees.script(peer))
    return (calculix if to == "calculix" else opensees).notes(peer)
