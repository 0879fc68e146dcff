"""A study of convergence: the summaries of three even meshes, compared like event with like event."""

from collections.abc import Sequence
from dataclasses import replace

from vierendeel.fe.adaptivity.error import extrapolate
from vierendeel.fe.records.summary import Summary

UNITS = {"critical_temperature_C": " °C", "failure_shear_kN": " kN"}


def _leading_quantity(fe: Summary) -> str:
    """Return the key of the figure at which a run ends. For one that ends at l_o/60 it is the published shear."""
    if fe.critical_temperature_C:
        return "critical_temperature_C"
    if fe.early_stage:
        return "stage_share"
    return "load_factor" if fe.ultimate or not fe.failure_shear_kN else "failure_shear_kN"


def _value(fe: Summary, quantity: str, finest: Summary) -> float | None:
    """Return a mesh's figure, or None if that is of another event than the finest mesh's."""
    if quantity == "load_factor" and finest.ultimate and not fe.ultimate:
        return None
    if quantity == "stage_share" and (fe.stage != finest.stage or not fe.finished):
        return None
    value: float | None = getattr(fe, quantity)
    return value


def with_convergence(sizes: Sequence[float], summaries: Sequence[Summary]) -> Summary:
    """Return the last summary, with the study of all three and the mesh error that it shows."""
    finest = summaries[-1]
    quantity = _leading_quantity(finest)
    values = [_value(fe, quantity, finest) for fe in summaries]
    shears = [fe.failure_shear_kN for fe in summaries]
    of_shear = extrapolate(shears)
    study = {"mesh_sizes_mm": list(sizes), "quantity": quantity, "values": values}
    study |= extrapolate(values, UNITS.get(quantity, ""))
    study |= {
        "failure_shears_kN": shears,
        "extrapolated_shear_kN": of_shear["extrapolated"],
        "error_kN": of_shear["error"],
        "load_factors": [fe.load_factor for fe in summaries],
        "first_limit_load_factors": [fe.ultimate.first_limit_load_factor if fe.ultimate else None for fe in summaries],
        "net_failure_shears_kN": [fe.net_failure_shear_kN for fe in summaries],
    }
    mesh_error = finest.mesh_error
    extrapolated = study["extrapolated"]
    if isinstance(extrapolated, float) and values[-1] and quantity != "critical_temperature_C":
        mesh_error = values[-1] / extrapolated - 1
    return replace(finest, convergence=study, mesh_error=mesh_error)
