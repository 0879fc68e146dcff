"""What a reader must know before trusting the figures of an analysis."""

from collections.abc import Iterator

from vierendeel.cases.beam import Beam
from vierendeel.fe.failure.mechanism import DUCTILE_SLIP
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.summary import Summary
from vierendeel.meshes.features import TOO_COARSE
from vierendeel.meshes.grading import DEFAULT_DIVISIONS, mesh_size
from vierendeel.meshes.quads import LEAST_QUALITY

FAR_APART = 1.15  # collapse load over that at l_o/60


def _of_criterion(beam: Beam, fe: Summary) -> Iterator[str]:
    seen = "no mechanism has formed" if fe.mechanism == "none" else f"the mechanism is {fe.mechanism}"
    reserve = fe.ultimate.load_factor / fe.failure_load_factor if fe.ultimate and fe.failure_load_factor else None
    advice = f"Collapse comes at {reserve:.2f} times that load" if reserve else 'Try until = "peak"'
    slope = f"{1 - fe.net_delta_mm / fe.delta_mm:.0%}" if fe.delta_mm and fe.net_delta_mm is not None else "none"
    if fe.criterion_met_by == "slope":
        yield (
            f"l_o/60 was met without a Vierendeel mechanism, far from collapse: the beam was still stiff, and {slope}"
            f" of Δ is its overall slope. {advice}."
        )
    elif fe.criterion_mechanism not in (None, "vierendeel"):
        seen = f"the mechanism there is {fe.criterion_mechanism}"
        yield f"l_o/60 was met without a Vierendeel mechanism: {seen}, and {slope} of Δ is overall slope. {advice}."
    elif reserve and reserve > FAR_APART:
        yield f"The load at l_o/60 is far from collapse. {advice}."
    elif not fe.criterion_met_by and beam.analysis.until == "criterion":
        yield f"Δ = l_o/60 does not govern: {fe.reason} first, and {seen}."


def _of_model(model: Model, fe: Summary) -> Iterator[str]:
    beam, mesh = model.beam, model.mesh
    if (mesh.model == "plane" and fe.ultimate) or (mesh.model == "shell" and not fe.imperfection):
        cause = "With no imperfection the web" if mesh.model == "shell" else "The plane-stress model"
        yield f"{cause} stays in its plane: web and lateral buckling are not checked."
    if mesh.model == "plane" and fe.ultimate and beam.slab:
        yield "The slab cannot split along its studs in plane stress. With few bars across it, the shell fails sooner."
    size, default = mesh_size(beam, mesh.model), beam.section.depth / DEFAULT_DIVISIONS[mesh.model]
    if size > TOO_COARSE * default:
        yield (
            f"The mesh is too coarse for this beam's tees, posts and corners, and will overstate its strength:"
            f" mesh_size is {size:.3g} mm, and the default is {default:.3g} mm."
        )
    if mesh.quality < LEAST_QUALITY:
        yield "Some elements of the web are badly distorted. Check the answer with --converge."


def warnings(model: Model, fe: Summary, unstable_from: float | None) -> tuple[str, ...]:
    beam, found = model.beam, list(model.beam.cautions)
    if not fe.finished:
        found.append(f"The analysis did not converge and gives no failure load: {fe.reason}.")
    elif beam.holes and beam.analysis.until != "deflection":
        found += _of_criterion(beam, fe)
    if fe.ultimate and fe.ultimate.limit == "deflection" and beam.analysis.until != "deflection":
        found.append(f"There is no peak: the load was still rising when {fe.reason}.")
    if unstable_from is not None and unstable_from < (fe.load_factor or 0):
        found.append(
            f"The path is unstable from load factor {unstable_from:.4g}: the beam can buckle in a mode that its"
            " imperfection lacks. Try another imperfection_mode."
        )
    slip = (fe.ultimate.largest_slip_mm if fe.ultimate else fe.largest_slip_mm) or 0
    if slip > DUCTILE_SLIP:
        found.append(
            f"Studs slip {slip:.1f} mm, beyond the 6 mm that EN 1994-1-1 asks of a ductile stud. The result rests on"
            " their slip capacity: set studs.slip_capacity if it is known."
        )
    return (*found, *_of_model(model, fe))
