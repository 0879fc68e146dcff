"""What each part of the method is worth: the time of `run` without it, over the time with it. One thread.

python benchmarks/alone.py
"""

import sys
import time
from contextlib import AbstractContextManager, nullcontext
from unittest.mock import patch

from measure import EXAMPLES, table

import vierendeel
from vierendeel.meshes.grading import mesh_size

BEAMS = ("cells", "large/floor15", "large/three-spans")


def seconds(beam: vierendeel.Beam, without: AbstractContextManager | None = None, methods: bool = False) -> float:
    with without or nullcontext():
        start = time.perf_counter()
        result = vierendeel.run(beam)
        if methods:
            result.to_dict()
        return time.perf_counter() - start


def without_each(beam: vierendeel.Beam) -> dict[str, float]:
    return {
        "A mesh that follows the beam": seconds(beam.replace({"analysis.mesh_size": mesh_size(beam, "shell")})),
        "Half the span": seconds(beam.replace({"analysis.symmetry": False})),
        "The order of METIS": seconds(beam, patch.dict(sys.modules, pymetis=None)),
        "Hand methods on demand": seconds(beam, methods=True),
    }


if __name__ == "__main__":
    vierendeel.run("PB4").to_dict()
    ratios = {}
    for name in BEAMS:
        beam = vierendeel.load_beam(EXAMPLES / f"{name}.toml")
        before, found, after = seconds(beam), without_each(beam), seconds(beam)
        ratios[name] = {part: f"{own / min(before, after):.2f}" for part, own in found.items()}
    print(table([{"Part": part} | {name: ratios[name][part] for name in BEAMS} for part in ratios[BEAMS[0]]]))
