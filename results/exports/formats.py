"""Choosing and writing an export."""

from vierendeel.cases.beam import Beam
from vierendeel.results.exports import calculix, opensees
from vierendeel.results.exports.peer import peer_model
from vierendeel.results.quantities import one_of
from vierendeel.results.store.writing import PathLike, unused, write


def write_export(beam: Beam, to: str, model: str, out: PathLike, overwrite: bool) -> list[str]:
    """Returns what the file cannot carry, which its own header repeats."""
    one_of("to", to, ("calculix", "opensees"))
    path, plane = unused(out, overwrite), model == "plane"
    peer = peer_model(beam, model, eight_nodes=to == "calculix" or plane, rotations=to == "opensees")
    write(path, calculix.deck(peer) if to == "calculix" else opensees.script(peer))
    return (calculix if to == "calculix" else opensees).notes(peer)
