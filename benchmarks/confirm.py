"""The least safe beam of the atlas for each rule set, solved again: finer, less imperfect, and by CalculiX.

python benchmarks/confirm.py
"""

import subprocess
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
from measure import table

import vierendeel
from vierendeel.meshes.grading import mesh_size
from vierendeel.methods.registry import CODES
from vierendeel.results.compare.scores import Stored
from vierendeel.results.exports import calculix
from vierendeel.results.exports.peer import peer_model


def by_calculix(beam: vierendeel.Beam) -> float | None:
    """The peak of the exported model, on elements half as large again with twice the nodes; None if it has none."""
    result, coarser = vierendeel.run(beam), beam.replace({"analysis.mesh_size": 1.5 * mesh_size(beam, "shell")})
    loads, moves = result.fields.loads[1], -result.fields.displacements[result.step(), :, 1]
    peer = peer_model(coarser, "shell", True, False, whole=False)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "job.inp").write_text(calculix.deck(replace(peer, travel=1.3 * (loads @ moves) / loads.sum()), 13))
        subprocess.run(["ccx", "job"], cwd=folder, capture_output=True)
        factors = calculix.read_curve(Path(folder, "job.dat").read_text(), peer.total)[0]
    return float(factors.max()) if len(factors) > 2 and np.diff(factors)[-1] < 0.003 * factors.max() else None


rows = []
for name in CODES:
    row, found = max(Stored.read("atlas").pairs(name), key=lambda both: both[1].ratio)
    beam, predicted = row.beam, found.ratio * row.fe.collapse_factor
    changes = {"Half the mesh size": {"analysis.mesh_size": mesh_size(beam, "shell") / 2}}
    changes["Half the imperfection"] = {"analysis.imperfection_scale": 0.5}
    loads = {title: vierendeel.run(beam.replace(change)).summary.collapse_factor for title, change in changes.items()}
    loads["CalculiX"] = None if beam.slab else by_calculix(beam)
    cells = {title: f"{predicted / load:.2f}" if load else "-" for title, load in loads.items()}
    rows.append(
        {"Rule set": name, "Beam": row.name, "Its check": found.governs, "In the atlas": f"{found.ratio:.2f}"} | cells
    )
print(table(rows))
