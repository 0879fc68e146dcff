"""Where in its history an analysis ended, in figures and in words."""

from dataclasses import replace

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import history
from vierendeel.fe.records.summary import Summary
from vierendeel.fe.stepping.heating import carried_temperature
from vierendeel.fe.stepping.termination import AssessedPath


def _early_reason(beam: Beam, stage: str, share: float, temperature: float, fe: Summary) -> str:
    if stage == "steel" and fe.finished:
        return f"the bare steel fails before the slab acts, under {share:.0%} of the loads of that stage: {fe.reason}"
    held = "the constant loads" if beam.held_loads else "its own weight"
    where = {
        "steel": f"under {share:.0%} of the loads of the bare steel",
        "construction": f"when {share:.0%} of the construction loads had come off",
        "held": f"under {share:.0%} of {held}",
        "alteration": f"while the opening is cut, when {share:.0%} of the force in that piece of web has been released",
        "heat": f"at {temperature:.0f} °C, as it was heated under {held}",
    }
    return f"{fe.reason} {where[stage]}"


def with_ending(fe: Summary, beam: Beam, assessed: AssessedPath) -> Summary:
    """Add the last stage. A limit that is reached before the loads grow is an answer, with a load factor of zero."""
    stage = assessed.stages[-1]
    end = assessed.end.state
    temperature = carried_temperature(end) if stage.name == "heat" else end.temperature
    fe = replace(fe, stage=stage.name, temperature_C=temperature if history(beam).stage("heat") else None)
    if stage.name == "heat" and stage.open_ended:
        return replace(fe, critical_temperature_C=temperature if fe.finished else None)
    if stage.name == "growing":
        return fe
    share = stage.progress(end._replace(temperature=temperature))
    fe = replace(fe, stage_share=share, reason=_early_reason(beam, stage.name, share, temperature, fe))
    if stage.name == "steel" and beam.slab:  # these figures are of the finished beam, which never stood
        return replace(fe, failure_shear_kN=None, net_failure_shear_kN=None, peak_shear_kN=None, ultimate=None)
    return fe
