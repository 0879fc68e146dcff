"""Graphs of one beam."""

from collections.abc import Mapping

import numpy as np
from matplotlib.figure import Figure

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import STAGE_WORDS
from vierendeel.cases.mechanics import statics
from vierendeel.cases.reading.errors import InputError
from vierendeel.fe.records.summary import Summary
from vierendeel.methods.codes.assessment import Assessment
from vierendeel.methods.method import MethodResult
from vierendeel.results.display import Display
from vierendeel.results.pictures.fitting import legend_below
from vierendeel.results.pictures.style import COLOURS, DASHES, MARKERS, new_figure, styled
from vierendeel.results.solved import Solved

AT_EDGE = 1e-3  # mm, either side of a step in a diagram
# The marker of each point of the load curve, and its fill
MARKS = {
    "gross criterion": ("o", "black"),
    "net criterion": ("s", "black"),
    "first limit point": ("^", "white"),
    "collapse": ("D", "white"),
    "end": ("o", "black"),
}


def curve_of(result: Solved) -> tuple[np.ndarray, np.ndarray, str, str]:
    """The two axes of the load curve, and their names.

    It is shear against Δ if an opening is what fails. If not, it follows the point of the beam that moves most.
    """
    path, fe, show = result.path, result.summary, Display(result.beam.units)
    length, size, step = show.unit("mm"), show.size("mm"), result.step()
    shear, of_shear = path.shear / show.size("N"), f"Shear, {show.unit('N')}"
    fails_at_net_criterion = bool(fe.net_criterion_met) and fe.net_mechanism_opening == fe.opening
    at_opening = fe.mechanism_opening == fe.opening or fails_at_net_criterion or not fe.ultimate
    if fe.opening is not None and fe.failure_shear_kN and at_opening and fe.stage != "heat":
        return path.delta[:, fe.opening] / size, shear, f"Δ across opening {fe.opening + 1}, {length}", of_shear
    up = (shear, of_shear) if fe.post is not None else (path.load_factor, "Load factor")
    if fe.stage == "heat":
        up = path.temperature, "Temperature of the hottest plate, °C"
    elif fe.early_stage and fe.post is None:
        up = result.progress_in(fe.early_stage), f"Share of the stage's load, {STAGE_WORDS[fe.early_stage]}"
    if path.sway.size and abs(path.sway[step]) > abs(path.deflection[step]):
        return np.abs(path.sway) / size, up[0], f"Greatest sideways movement of a flange, {length}", up[1]
    place = "mid-span" if fe.deflection_x_mm is None else f"x = {show(fe.deflection_x_mm, 'mm', '.5g')}"
    sign, word = (1, "Deflection") if path.deflection[step] >= 0 else (-1, "Rise")
    return sign * path.deflection / size, up[0], f"{word} at {place}, {length}", up[1]


def marked_steps(fe: Summary) -> dict[str, int]:
    """The rows of the path at which the figures of the analysis were read, with the leading criterion first."""

    def on_path(step: int | None, stage: str | None) -> bool:
        """A criterion that was met in an earlier stage has the step 0."""
        return step is not None and (step > 0 or stage == fe.stage)

    steps: dict[str, int | None] = {}
    if on_path(fe.failure_step, fe.failure_stage) and (fe.criterion_met_by or not fe.ultimate):
        steps["gross criterion" if fe.criterion_met_by else "end"] = fe.failure_step
    if on_path(fe.net_failure_step, fe.net_failure_stage) and fe.net_criterion_met:
        net = {"net criterion": fe.net_failure_step}
        steps = net | steps if fe.leading_criterion == "net" else steps | net
    if fe.ultimate:
        first = fe.ultimate.first_limit_load_factor
        limit_points = [event for event in fe.events if event.name == "limit-point"]
        if limit_points and first is not None and first < fe.ultimate.load_factor:
            steps["first limit point"] = min(limit_points, key=lambda event: abs(event.load_factor - first)).step
        steps["collapse"] = fe.stop_step
    return {name: step for name, step in steps.items() if step is not None}


@styled
def load_curve(result: Solved, methods: Mapping[str, float] | None = None) -> Figure:
    """`methods` are shears in kN to set beside it."""
    figure, (axes,) = new_figure(5.2, 3.8)
    (x, shear, across, up), fe, show = curve_of(result), result.summary, Display(result.beam.units)
    axes.plot(x, shear, "o-", markersize=2.5, label="FE" if fe.finished else "FE (not converged)")
    net_x = x
    if fe.opening is not None and across.startswith("Δ"):
        net_x = result.path.net_delta[:, fe.opening] / show.size("mm")
        axes.plot(net_x, shear, "--", color=COLOURS[0], linewidth=1, label="net of slope")
        if (limit := result.beam.holes[fe.opening].equivalent_length / 60 / show.size("mm")) < 2 * x.max():
            axes.axvline(limit, color="#555555", linestyle=":", linewidth=1, label="$l_o$/60")
    for i, (name, value) in enumerate((methods or {}).items() if up.startswith("Shear") else ()):
        axes.axhline(
            value / show.size("kN"), color=COLOURS[1 + i % 7], linewidth=0.9, linestyle=DASHES[i % 4], label=name
        )
    shears = {"gross criterion": fe.failure_shear_kN, "net criterion": fe.net_failure_shear_kN}
    for name, step in marked_steps(fe).items():
        along = net_x if name == "net criterion" else x
        marker, face = MARKS[name]
        label = f"{name}, {shear[step]:.4g}"
        if up.endswith("°C"):
            label += " °C"
        if shears.get(name) and not up.startswith("Shear"):
            label += f" (shear {show(shears[name], 'kN')})"
        axes.plot(along[step], shear[step], f"k{marker}", markerfacecolor=face, label=label)
    axes.set(xlabel=across, ylabel=up, ylim=(0, None))
    axes.set_xlim(left=min(x.min(), 0))
    legend_below(figure, *axes.get_legend_handles_labels())
    return figure


@styled
def diagrams(beam: Beam) -> Figure:
    """M and V under the file's loads and self-weight, each with its greatest value."""
    (figure, panels), show, actions = new_figure(7.0, 2.5, rows=2), Display(beam.units), statics.total(beam)
    beside = [x + side for x in actions.edges for side in (-AT_EDGE, AT_EDGE)]
    x = np.unique(np.clip([*np.linspace(*beam.ends, 200), *beside, *actions.peaks()], *beam.ends))
    x = x[~np.isin(x, actions.edges)]
    shear, moment = np.transpose([actions.at(each) for each in x])
    curves = ("$M$", "kNm", moment / 1e6), ("$V$", "kN", shear / 1e3)
    for axes, (symbol, unit, values) in zip(panels, curves):
        along, up, greatest = x / show.size("span"), values / show.size(unit), np.abs(values).round(6).argmax()
        for hole in beam.holes:
            axes.axvspan(hole.left / show.size("span"), hole.right / show.size("span"), color="#ececec", zorder=0)
        axes.fill_between(along, up, facecolor=COLOURS[0] + "40", edgecolor=COLOURS[0])
        axes.set_title(f"Greatest {symbol}: {show(values[greatest], unit)}", loc="right", fontsize="small", pad=2)
        axes.set(ylabel=f"{symbol}, {show.unit(unit)}", xlim=np.divide(beam.ends, show.size("span")))
        axes.label_outer()
    panels[-1].set_xlabel(f"Position along the span, {show.unit('span')}")
    return figure


@styled
def shear_moment(beam: Beam, results: Mapping[str, MethodResult], opening: int, with_loads: bool = True) -> Figure:
    (figure, (axes,)), show = new_figure(5.2, 3.4), Display(beam.units)
    sizes = np.array([1e3 * show.size("kN"), 1e6 * show.size("kNm")])
    curves = {name: result.method.curve for name, result in results.items() if result.checks and result.method.curve}
    for i, (name, curve) in enumerate(curves.items()):
        axes.plot(*(curve(beam, opening) / sizes).T, DASHES[i % 4], label=name)
    actions = statics.total(beam).at(beam.holes[opening].x)
    if with_loads:
        axes.plot(*np.abs(actions) / sizes, "ko", label="the file's loads")
    axes.set(xlabel=f"Shear at opening {opening + 1}, {show.unit('kN')}", ylabel=f"Moment, {show.unit('kNm')}")
    axes.set(xlim=(0, None), ylim=(0, None))
    legend_below(figure, *axes.get_legend_handles_labels())
    return figure


@styled
def utilisation(beam: Beam, assessments: Mapping[str, Assessment]) -> Figure:
    """A panel for each rule set, with a kind of mark for each kind of check."""
    if not assessments:
        raise InputError("no design code covers this beam, so there is no utilisation to draw")
    (figure, panels), show = new_figure(7.0, 1.15 * len(assessments) + 1.1, len(assessments)), Display(beam.units)
    names, metre = sorted({rule.name for found in assessments.values() for rule, _ in found.checks}), show.size("span")
    handles = {}
    for axes, found in zip(panels, assessments.values()):
        top = min(max(1.1 * found.utilisation, 1.15), 3.0)
        for hole in beam.holes:
            axes.axvspan(hole.left / metre, hole.right / metre, color="#ececec", zorder=0)
        for i, name in enumerate(names):
            if points := [(rule.x / metre, min(share, top)) for rule, share in found.checks if rule.name == name]:
                look = {
                    "color": COLOURS[i % 7],
                    "markersize": 3.5,
                    "markerfacecolor": "white" if i > 6 else None,
                    "clip_on": False,
                }
                (handles[name],) = axes.plot(*np.transpose(points), MARKERS[i % 8], **look)  # type: ignore[arg-type]
        axes.axhline(1, color="#555555", linewidth=0.8)
        axes.set(xlim=(beam.ends[0] / metre, beam.ends[1] / metre), ylim=(0, top), ylabel="Utilisation")
        axes.set_title(
            f"{found.title}: {found.utilisation:.2f}" + ", out of range" * bool(found.limits_passed), loc="left"
        )
        axes.label_outer()
    panels[-1].set_xlabel(f"Position along the span, {show.unit('span')}")
    legend_below(figure, list(handles.values()), list(handles))
    return figure
