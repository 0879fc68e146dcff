"""The error of a mesh, by Richardson extrapolation from three of them."""

import math
from dataclasses import replace
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.fe.analysis import Progress, analyse
from vierendeel.fe.records.solution import Solution
from vierendeel.fe.records.summary import Summary
from vierendeel.meshes.grading import mesh_size

REFINEMENT = 1.6
SAFETY = 1.25  # Roache's factor on a three-mesh error estimate
ORDERS = 0.5, 2.0  # an observed order outside these is an accident of the three meshes


def extrapolate(values: list[float | None], unit: str = " kN") -> dict[str, Any]:
    """From results on meshes that are each REFINEMENT times finer than the one before."""
    found: dict[str, Any] = {"monotonic": False, "order": None, "extrapolated": None, "error": None}
    coarse, middle, fine = values
    if coarse is None or middle is None or fine is None:
        return found | {"verdict": "one mesh gave no failure load, so there is no estimate"}
    first, second = middle - coarse, fine - middle
    spread = f"they span {max(coarse, middle, fine) - min(coarse, middle, fine):.2g}{unit}"
    if first * second <= 0:
        return found | {"verdict": f"convergence is not monotonic, so nothing is extrapolated; {spread}"}
    if abs(second) >= abs(first):
        return found | {
            "monotonic": True,
            "verdict": f"the changes are not yet shrinking, so nothing is extrapolated; {spread}",
        }
    order = math.log(first / second) / math.log(REFINEMENT)
    rest = second / (REFINEMENT ** min(max(order, ORDERS[0]), ORDERS[1]) - 1)
    verdict = f"extrapolated {fine + rest:.4g} ± {SAFETY * abs(rest):.2g}{unit}, observed order {order:.1f}"
    return {
        "monotonic": True,
        "order": order,
        "extrapolated": fine + rest,
        "error": SAFETY * abs(rest),
        "verdict": verdict,
    }


def _refined(fe: Summary) -> tuple[str, str]:
    """The figure that the run leads with, and its unit."""
    if fe.critical_temperature_C:
        return "critical_temperature_C", " °C"
    if fe.early_stage:
        return "stage_share", ""
    return ("load_factor", "") if fe.ultimate or not fe.failure_shear_kN else ("failure_shear_kN", " kN")


def converge(beam: Beam, model: str, threads: int = 1, progress: Progress | None = None) -> Solution:
    """Solve on the beam's mesh and two finer ones. The solution is that of the finest."""
    sizes = [mesh_size(beam, model) / REFINEMENT**i for i in range(3)]
    beams = [beam.replace({"analysis.mesh_size": f"{size} mm"}) for size in sizes]
    solutions = [analyse(each, model, each is beams[-1], threads, progress) for each in beams]
    summaries = [solution.summary for solution in solutions if isinstance(solution.summary, Summary)]
    quantity, unit = _refined(summaries[-1])
    values, shears = ([getattr(summary, key) for summary in summaries] for key in (quantity, "failure_shear_kN"))
    study = {"mesh_sizes_mm": sizes, "quantity": quantity, "values": values} | extrapolate(values, unit)
    of_shear = extrapolate(shears)
    study |= {
        "failure_shears_kN": shears,
        "extrapolated_shear_kN": of_shear["extrapolated"],
        "error_kN": of_shear["error"],
    }
    study["load_factors"] = [summary.load_factor for summary in summaries]
    error = summaries[-1].mesh_error
    if study["extrapolated"] and quantity != "critical_temperature_C":
        error = values[-1] / study["extrapolated"] - 1
    return replace(solutions[-1], summary=replace(summaries[-1], convergence=study, mesh_error=error))
