"""The natural frequency beside that of CalculiX. It writes docs/records/frequency.json.

    python benchmarks/frequency.py

The mass of each beam is its own. CalculiX finds it from the density of the exported plates, so its mass also moves
along the beam and turns. Ours is the self-weight over g, and only moves vertically.
"""

import json
import re
import subprocess
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np

import vierendeel
from vierendeel.cases.history import STEEL_DENSITY
from vierendeel.results.exports import calculix
from vierendeel.results.exports.peer import Peer, peer_model

RECORD = Path(__file__).resolve().parent.parent / "docs/records/frequency.json"
TONNES_PER_MM3 = 1e-12  # in one kg/m³

CELLULAR = {
    "span": 9000,
    "steel": {"depth": 600, "flange_width": 190, "flange_thickness": 14, "web_thickness": 9, "fy": 355},
    "openings": [{"shape": "circular", "x": 600, "diameter": 420, "count": 14, "pitch": 600}],
    "lateral_restraint": "both-flanges",
    "loads": [{"kind": "uniform", "value": 1e-3}],
    "analysis": {"self_weight": True, "imperfection": 0, "until": "deflection", "deflection_limit": 20},
}
COMPOSITE = CELLULAR | {
    "openings": [{"shape": "rectangular", "x": 2000, "length": 800, "height": 350, "count": 2, "pitch": 5000}],
    "slab": {"width": 2000, "thickness": 120, "fc": 30},
    "studs": {"spacing": 300, "stiffness": "100 kN/mm"},  # stated, since the export follows a curve and not its secant
    "analysis": CELLULAR["analysis"] | {"concrete": "elastic"},
}
BEAMS = {"Cellular": CELLULAR, "Composite": COMPOSITE}


def stiffness_at_rest(curve: list[tuple[float, float]]) -> float:
    """The slope of a spring's curve on its way to zero from the side of compression."""
    extension, force = max(point for point in curve if point[0] < 0)
    return force / extension


def frequency_deck(peer: Peer) -> str:
    """The exported deck, with densities, linear springs and one step that finds the modes."""
    stiffnesses = [stiffness_at_rest(spring.curve) for spring in peer.springs]
    elastic = replace(peer, plates=[plate._replace(curve=[]) for plate in peer.plates])
    deck = calculix.deck(elastic).partition("*NODE, NSET=LOADED")[0]
    for number, plate in enumerate(peer.plates):
        density = STEEL_DENSITY if plate.curve or not peer.beam.slab else peer.beam.slab.density
        heading = f"*MATERIAL, NAME=M{number}\n"
        deck = deck.replace(heading, f"{heading}*DENSITY\n{density * TONNES_PER_MM3:.6e}\n")
    in_turn = iter(stiffnesses)
    deck = re.sub(r", NONLINEAR\n\n(?:[^*].*\n)+", lambda _: f"\n\n{next(in_turn):.8e}\n", deck)
    return deck + "*STEP\n*FREQUENCY\n6\n*END STEP\n"


def by_calculix(beam: vierendeel.Beam) -> float:
    """Return the frequency in Hz of the mode that moves the most mass vertically."""
    peer = peer_model(beam, "shell", eight_nodes=True, rotations=False, whole=False)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "job.inp").write_text(frequency_deck(peer))
        subprocess.run(["ccx", "job"], cwd=folder, capture_output=True, check=True)
        printed = Path(folder, "job.dat").read_text()
    masses = printed.partition("E F F E C T I V E   M O D A L   M A S S")[2].partition("TOTAL")[0]
    modes = np.array([line.split() for line in masses.splitlines() if re.match(r" +\d", line)], dtype=float)
    hertz = re.findall(r"^ +\d+ +\S+ +\S+ +(\S+) +\S+$", printed, flags=re.MULTILINE)
    return float(hertz[int(modes[:, 2].argmax())])


def main() -> None:
    record = {}
    for title, file in BEAMS.items():
        beam = vierendeel.Beam(**file)
        found = {"ours": vierendeel.run(beam).service["frequency_Hz"], "calculix": by_calculix(beam)}
        print(title, found, flush=True)
        record[title] = found | {"file": file}
    RECORD.write_text(json.dumps(record, indent=1) + "\n")


if __name__ == "__main__":
    main()
