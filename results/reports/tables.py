"""Rows of text that the terminal and the HTML pages both show."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import STAGE_WORDS
from vierendeel.cases.mechanics import statics
from vierendeel.fe.records.summary import LIMITS, OTHER_EVENTS, Summary, Ultimate
from vierendeel.results.compare.pairing import CRITERIA, NOT_INDEPENDENT, Pair, summary_at
from vierendeel.results.display import Display
from vierendeel.results.reports.numbering import counted_from_one, opening_name, openings_at

WEIGHTS_PART = 0.03  # of γ, from which both weightings are shown
SLIGHT_ERROR = 0.005  # of a mesh, which two meshes cannot tell more closely
NOTABLE_SHARE = 0.1  # of a failure mode, above which it is named beside the one that leads
STATUSES = {"unpaired": "not comparable", "other mechanism": "of another failure mode"}  # a `standing`, in words
DELTAS = {"gross": "gross deflection Δ across the opening", "net": "net Δ, without the beam's slope,"}


def number(value: float | None, form: str = ".1f") -> str:
    return "-" if value is None else format(value, form)


def _load(beam: Beam, factor: float, show: Display) -> str:
    loads = beam.growing_loads
    if all(load.transverse for load in loads) and (len(loads) > 1 or loads[0].kind == "point"):
        size = f"{show(factor * statics.total_load(beam), 'N')} in all"
    elif len(loads) > 1:
        return f"load factor {factor:.4g}"
    elif loads[0].kind == "end-moments":
        size = show(factor * max(loads[0].left or 0, loads[0].right or 0, key=abs), "N·mm")
    else:
        size = show(factor * loads[0].value, "N/mm" if loads[0].kind == "uniform" else "N")
    return f"load factor {factor:.4g} ({size})"


def _where(fe: Summary) -> str:
    if fe.post is not None:
        return f"in post {fe.post + 1}"
    if fe.opening is not None and fe.failure_shear_kN is not None:
        return f"at {opening_name(fe.opening)}"
    return "at the support"


def _temperature_at(fe: Summary, step: int | None) -> float | None:
    return next((event.temperature_C for event in fe.events if event.stage == "heat" and event.step == step), None)


def _shear_and_load(beam: Beam, fe: Summary, show: Display) -> str:
    """As in "shear 120.0 kN at opening 1, load factor 1.2". `fe` is the summary at one criterion."""
    shear = f"shear {show(fe.failure_shear_kN, 'kN', '.1f')} {_where(fe)}"
    if fe.failure_stage not in (None, "growing"):
        stage = STAGE_WORDS[fe.failure_stage]
        heated_to = _temperature_at(fe, fe.failure_step) if fe.failure_stage == "heat" else None
        if heated_to:
            stage += f" to {heated_to:.0f} °C"
        return stage if fe.failure_shear_kN is None else f"{shear}, {stage}"
    load = _load(beam, fe.failure_load_factor or 0.0, show)
    return f"at {load}" if fe.opening is None or fe.failure_shear_kN is None else f"{shear}, {load}"


def _at_gross_criterion(beam: Beam, fe: Summary, show: Display) -> str:
    figures = _shear_and_load(beam, fe, show)
    if fe.criterion_met_by == "slope":
        return f"The {DELTAS['gross']} reached l_o/60 before any mechanism had formed: {figures}."
    if not fe.criterion_met_by:
        if fe.ultimate and fe.opening is not None:
            return f"{_ending(fe).capitalize()} came before the {DELTAS['gross']} reached l_o/60: {figures}."
        return "" if fe.ultimate or fe.early_stage else f"FE failure {figures}: {fe.reason}."
    if fe.leading_criterion == "gross" and not fe.ultimate:
        return f"FE failure {figures}: the {DELTAS['gross']} reached l_o/60."
    return f"The {DELTAS['gross']} reached l_o/60: {figures}."


def _at_net_criterion(beam: Beam, fe: Summary, show: Display) -> str:
    if fe.net_failure_load_factor is None:
        return "This result has no shear at the net criterion." if fe.criterion_met_by else ""
    figures = _shear_and_load(beam, summary_at(fe, "net"), show)
    if not fe.net_criterion_met:
        return f"{_ending(fe).capitalize()} came before the {DELTAS['net']} reached l_o/60: {figures}."
    if fe.leading_criterion == "net" and not fe.ultimate:
        return f"FE net failure {figures}: the {DELTAS['net']} reached l_o/60."
    return f"The {DELTAS['net']} reached l_o/60: {figures}."


def _at_criteria_on_the_way(beam: Beam, fe: Summary, show: Display) -> list[str]:
    """A sentence for each criterion that was met on the way to a stated deflection."""
    criteria = {"criterion": "gross", "net-criterion": "net"}
    return [
        f"The {DELTAS[criteria[event.name]]} reached l_o/60 at x = {show(event.x_mm, 'mm')}:"
        f" shear {show(event.shear_kN, 'kN', '.1f')}, {_load(beam, event.load_factor, show)}."
        for event in fe.events
        if event.name in criteria
    ]


def _at_criteria(beam: Beam, fe: Summary, show: Display) -> list[str]:
    """A sentence for each criterion, with the one that describes this beam first."""
    if beam.analysis.until == "deflection" and fe.events:
        return _at_criteria_on_the_way(beam, fe, show)
    if fe.ultimate and not fe.criterion_met_by and not fe.net_criterion_met:
        if fe.opening is None:
            return []
        figures = _shear_and_load(beam, fe, show)
        return [
            f"{_ending(fe).capitalize()} came before the deflection Δ across an opening reached l_o/60. So both"
            f" criteria, gross and net, are taken there: {figures}."
        ]
    lines = [_at_gross_criterion(beam, fe, show), _at_net_criterion(beam, fe, show)]
    if fe.leading_criterion == "net":
        lines.reverse()
    return [line for line in lines if line]


def _first_limit(beam: Beam, fe: Summary, show: Display) -> list[str]:
    """Empty unless the load dropped on the way to collapse."""
    end = fe.ultimate
    if not end or end.first_limit_load_factor is None or end.first_limit_load_factor >= end.load_factor:
        return []
    first = _load(beam, end.first_limit_load_factor, show)
    return [f"First limit point at {first}: the load dropped, then rose to collapse."]


def _failure_mode(fe: Summary, show: Display) -> str:
    place = "" if fe.mechanism_x_mm is None else f" at x = {show(fe.mechanism_x_mm, 'mm')}"
    sentences = [f"Failure mode: {fe.mechanism}{place}."]
    shares = sorted((fe.mechanism_shares or {}).items(), key=lambda item: -item[1])
    notable = [f"{name} {share:.0%}" for name, share in shares if share > NOTABLE_SHARE]
    if len(notable) > 1:
        sentences.append(f"Shares of the failure modes: {', '.join(notable)}.")
    if fe.net_criterion_met and fe.net_mechanism not in (None, fe.mechanism):
        sentences.append(f"At the net criterion it is {fe.net_mechanism}.")
    if fe.ultimate and fe.ultimate.deflection_mm:
        sentences.append(f"The greatest deflection is then {show(fe.ultimate.deflection_mm, 'mm', '.3g')}.")
    elif not fe.ultimate and fe.delta_mm is not None:
        gross, net = show(fe.delta_mm, "mm", ".3g"), show(fe.net_delta_mm, "mm", ".3g")
        sentences.append(f"Where the gross Δ is {gross}, the net Δ is {net}.")
    return " ".join(sentences)


def _by_stage(stages: Iterable[tuple[str, float]], show: Display) -> str:
    return ", ".join(f"{show(added, 'mm', '.3g')} {STAGE_WORDS[name]}" for name, added in stages if added)


def _construction(beam: Beam, fe: Summary, show: Display) -> list[str]:
    if not beam.slab or fe.post is not None:
        return []
    stages = _by_stage(((stage.name, stage.deflection_mm) for stage in fe.stages), show)
    subject = f"Up to {_ending(fe)}, it" if fe.ultimate else "Up to the gross criterion, it"
    return [f"{'Propped' if beam.slab.propped else 'Unpropped'}. {subject} deflects {stages or 'no further'}."]


def worst_check(entry: Mapping[str, Any]) -> str:
    """The one that has a code's utilisation, which need not be the one that sets its load factor."""
    check = max(entry["checks"], key=lambda check: check["utilisation"])
    return (
        str(check["name"])
        if check["stage"] in ("growing", "steel")
        else f"{check['name']} {STAGE_WORDS[check['stage']]}"
    )


def _critical_temperature(fe: Summary) -> str:
    found = f"Critical temperature {fe.critical_temperature_C:.0f} °C: {fe.reason}."
    if not fe.formula_temperature_C:
        return found
    return f"{found} EN 1993-1-2, Eq. 4.22 gives {fe.formula_temperature_C:.0f} °C if nothing buckles."


def _by_formula(end: Ultimate) -> str:
    formula = "A formula of AISC Design Guide 2" if end.limit == "slab-shear" else "The formula of elastic buckling"
    free = f", which itself ends at load factor {end.free_load_factor:.4g}" if end.free_load_factor else ""
    return f" {formula} decided that, and not the model{free}."


def _three_meshes(study: Mapping[str, Any]) -> str:
    values = study["values"]
    listed = ", ".join("none" if value is None else f"{value:.4g}" for value in values)
    forms = {"load_factor": "load factors of {}", "critical_temperature_C": "{} °C", "stage_share": "shares of {}"}
    words = forms.get(study["quantity"], "{} kN at the gross criterion")
    return f"Three meshes give {words.format(listed)}: {study['verdict']}."


def _ending(fe: Summary) -> str:
    return "your criterion" if fe.met_own_criterion else "collapse"


def _fails_far_from_opening(beam: Beam, fe: Summary) -> bool:
    """Tell whether the failure is over a depth away from the opening whose shear the summary has."""
    if fe.post is not None or fe.opening is None or fe.mechanism_x_mm is None:
        return False
    hole = beam.holes[fe.opening]
    return abs(fe.mechanism_x_mm - hole.x) > hole.length / 2 + beam.mean_depth


def _end(beam: Beam, fe: Summary, show: Display) -> str:
    """Empty if the analysis stopped at l_o/60."""
    if fe.critical_temperature_C:
        return _critical_temperature(fe)
    if fe.early_stage:
        return f"Load factor 0: {fe.reason}."
    if not fe.ultimate:
        return ""
    has_shear = fe.post is not None or any(load.transverse for load in beam.loads)
    shear = ""
    if has_shear and not _fails_far_from_opening(beam, fe):
        shear = f", shear {show(fe.ultimate.shear_kN, 'kN', '.1f')} {_where(fe)}"
    is_stated_stop = beam.analysis.until == "deflection" and fe.ultimate.limit == "deflection"
    ending = "Stopped" if is_stated_stop or fe.met_own_criterion else "Collapse"
    return f"{ending} at {_load(beam, fe.ultimate.load_factor, show)}{shear}: {fe.reason}."


def mesh_error_in_words(error: float) -> str:
    if abs(error) < SLIGHT_ERROR:
        return f"under {SLIGHT_ERROR:.1%} of the load, by comparison with a coarser mesh"
    return f"the load is about {abs(error):.1%} too {'high' if error > 0 else 'low'}, by comparison with a coarser mesh"


def outcome(beam: Beam, fe: Summary) -> list[str]:
    """The analysis in a few sentences. The first has the figure to use: collapse, if the analysis went that far."""
    show, lines = Display(beam.units), []
    if not fe.finished or fe.failure_load_factor is None:
        return [f"No failure load: {fe.reason}."]
    if end := _end(beam, fe, show):
        lines.append(end + _by_formula(fe.ultimate) if fe.ultimate and fe.ultimate.by_formula else end)
    lines += _first_limit(beam, fe, show)
    if fe.ultimate and fe.ultimate.design_guide_load_factor and fe.ultimate.limit != "slab-shear":
        load = _load(beam, fe.ultimate.design_guide_load_factor, show)
        lines.append(f"The formula of AISC Design Guide 2 for the slab's shear would have ended the run at {load}.")
    lines += _at_criteria(beam, fe, show)
    lines += [
        f"Your event '{event.name}' came at {_load(beam, event.load_factor, show)}."
        for event in fe.events
        if event.name not in (*LIMITS, *OTHER_EVENTS)
    ]
    lines.append(_failure_mode(fe, show))
    lines += _construction(beam, fe, show)
    if not beam.simply_supported and fe.reactions_kN:
        lines.append(f"Reactions: {', '.join(show(force, 'kN') for force in fe.reactions_kN)}.")
    if fe.convergence:
        lines.append(_three_meshes(fe.convergence))
    elif fe.mesh_error is not None:
        lines.append(f"Mesh error: {mesh_error_in_words(fe.mesh_error)}.")
    return lines


def failure_in_brief(beam: Beam, fe: Summary, combination: str | None = None) -> list[str]:
    """Return two sentences: the failure mode with its place, and the load at which the analysis ended."""
    load, *_ = outcome(beam, fe)
    if not fe.finished:
        return [load]
    place = [] if fe.mechanism_opening is None else [opening_name(fe.mechanism_opening)]
    if fe.mechanism_x_mm is not None:
        place.append(f"x = {Display(beam.units)(fe.mechanism_x_mm, 'mm')}")
    where = f" ({', '.join(place)})" if place else ""
    under = f", under '{combination}'" if combination else ""
    return [f"Failure mode by FE: {fe.mechanism}{where}{under}.", load]


def line_on_test(test: Mapping[str, Any], show: Display) -> str:
    ratios = {"peak": "peak_ratio", "stiffness": "stiffness_ratio", "deflection at the peak": "deflection_ratio"}
    found = ", ".join(f"{name} {test[key]:.3f}" for name, key in ratios.items() if test[key] is not None)
    by = f" by the gauge '{test['gauge']}'" if test["gauge"] else ""
    carried = f"The test carried {show(test['peak_kN'], 'kN', '.1f')}."
    return f"{carried} FE over test{by}: {found}." if found else carried


def gauge_rows(test: Mapping[str, Any]) -> list[dict[str, str]]:
    titles = {"Stiffness, FE/test": "stiffness_ratio", "Reading at the peak, FE/test": "deflection_ratio"}
    return [
        {"Gauge": name} | {title: number(own[key], ".3f") for title, key in titles.items()}
        for name, own in test["gauges"].items()
    ]


def _brief(limits: Sequence[str]) -> str:
    named = [counted_from_one(limit) for limit in limits[:2]]
    if len(limits) > 2:
        named.append(f"and {len(limits) - 2} more")
    return "; ".join(named)


def _pair_note(pair: Pair) -> str:
    if pair.standing == "out of range":
        return f"out of range: {_brief(pair.note.split('; '))}"
    return pair.note if pair.in_range else f"{pair.note}; out of range"


def _pair_cells(pair: Pair, criteria: Sequence[str], unit: str, form: str, show: Display) -> dict[str, str]:
    """The method's value and note are those of the first of the criteria."""
    leading, notes = pair.at(criteria[0]), []
    cells = {"Opening": openings_at(leading.place), "Value": show(leading.value, unit, form)}
    for criterion in criteria:
        own = pair.at(criterion)
        fe_title, ratio_title = f"FE {criterion}", f"Method/{criterion}"
        if len(criteria) == 1:
            fe_title, ratio_title = "FE", "Method/FE"
        cells[fe_title] = show.number(own.fe, unit, form)
        cells[ratio_title] = number(own.ratio, ".2f")
        if own.place != leading.place and own.ratio is not None:
            notes.append(f"{criterion}: {show(own.value, unit, form)} at {counted_from_one(own.place or '')}")
    return cells | {"Note": "; ".join(filter(None, (_pair_note(leading), *notes)))}


def shown_criteria(fe: Summary | None) -> tuple[str, ...]:
    """Those at which the run has a load, with the one that describes the beam first."""
    if fe is None or fe.opening is None or fe.net_failure_load_factor is None:
        return ("gross",)
    return ("net", "gross") if fe.leading_criterion == "net" else ("gross", "net")


def method_rows(
    methods: Mapping[str, Mapping[str, Any]], show: Display, fe: Summary | None = None
) -> list[dict[str, str]]:
    """One row for each method: against FE if it was paired, and else with its utilisation."""
    rows, kinds = [], {"deflection": ("mm", ".2f", "deflection_mm"), "shear-share": ("to top", ".2f", "top_share")}
    for name, entry in methods.items():
        unit, form, key = kinds.get(entry["predicts"], ("kN", ".1f", "shear_kN"))
        if "against_fe" in entry:  # `check` has none
            pair, criteria = Pair(**entry["against_fe"]), shown_criteria(fe)
            row = _pair_cells(pair, criteria, unit, form, show)
            if len(criteria) > 1 and pair.ratio and entry["predicts"] in ("ultimate", "post-peak"):
                row["Note"] = "; ".join(filter(None, ("at collapse", row["Note"])))  # and so at neither criterion
        else:
            value = show(entry[key], unit, form) if entry[key] or unit != "kN" else "no shear"
            row = {"Opening": openings_at(entry["place"]), "Value": value}
            row["Utilisation"] = number(entry["utilisation"], ".2f")
            row["Governs"] = entry["mode"]
            row["Out of range"] = _brief(entry["limits_passed"])
        rows.append({"Method": name} | row)
    return rows


def _governing(entry: Mapping[str, Any], show: Display) -> str:
    """The check that has the utilisation, and the one that sets the load factor if that is another."""
    if not entry["checks"]:
        return "-"
    check = max(entry["checks"], key=lambda check: round(check["utilisation"], 7))
    first_met = "" if entry["governs"] == check["name"] else f"; {entry['governs']} fails first"
    return f"{check['name']}, x = {show(check['x_mm'], 'mm')}{first_met}"


def worst_of_each_code(document: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    """Return each code's entry under the ultimate `combination` for which its utilisation is greatest."""
    ultimate = {name: own for name, own in (document["combinations"] or {}).items() if own["kind"] == "ultimate"}
    loadings = ultimate or {document["combination"]: document}
    found = {}
    for code in document["codes"]:
        entries = [own["codes"][code] | {"combination": name} for name, own in loadings.items()]
        found[code] = max(entries, key=lambda entry: entry["utilisation"] or 0.0)
    return found


def code_rows(document: Mapping[str, Any], show: Display) -> list[dict[str, str]]:
    """Return a row for each design code. Where FE went to collapse, the two are compared, on the total load."""
    codes = worst_of_each_code(document)
    pairs = [entry["against_fe"] for entry in codes.values() if "against_fe" in entry]  # `check` has none
    paired = any(pair["ratio"] is not None for pair in pairs)
    rows = []
    for name, entry in codes.items():
        row = {
            "Code": name if entry["basis"] in ("nominal", None) else f"{name} ({entry['basis']})",
            "Load factor": number(entry["load_factor"], ".3f"),
            "Utilisation": number(entry["utilisation"], ".2f"),
            "Governs": _governing(entry, show),
        }
        if document["combination"]:
            row["Combination"] = entry["combination"]
        if paired:
            row["Code/FE"] = number(entry["total_load_over_fe"] or entry["against_fe"]["ratio"], ".2f")
            if entry["against_fe"]["standing"] == NOT_INDEPENDENT:
                row["Code/FE"] += f", {NOT_INDEPENDENT}"
        rows.append(row | {"Out of range": _brief(entry["limits_passed"])})
    return rows


def score_cells(found: Mapping[str, Any]) -> dict[str, str]:
    forms = {
        "Count": ("count", "d"),
        "Mean": ("mean", ".3f"),
        "CoV": ("cov", ".3f"),
        "Min": ("min", ".2f"),
        "Max": ("max", ".2f"),
    }
    return {
        title: number(found[key], form) for title, (key, form) in (forms | {"Unsafe": ("unsafe_share", ".0%")}).items()
    }


def criterion_line(criterion: str) -> str:
    return f"Shears at l_o/60 are taken at {CRITERIA[criterion]}."


def comparison_rows(statistics: Mapping[str, Mapping[str, Any]]) -> list[dict[str, str]]:
    return [
        {"Method": name}
        | score_cells(found)
        | {
            "γ": number(found["partial_factor"] and found["partial_factor"]["gamma"], ".2f"),
            "γ, equal weights": number(
                found["partial_factor"] and found["partial_factor"]["gamma_equal_weights"], ".2f"
            ),
            "γ nominal": number(found["partial_factor"] and found["partial_factor"]["gamma_nominal"], ".2f"),
            "Mean of all": number(found["all_ratios"]["mean"], ".3f"),
            "Left out": ", ".join(
                f"{count} {STATUSES.get(standing, standing)}" for standing, count in found["left_out"].items()
            ),
        }
        for name, found in statistics.items()
    ]


def factor_rows(factor: Mapping[str, Any]) -> list[dict[str, str]]:
    """What each source of scatter adds to the partial factor on the nominal resistance."""
    forms = {
        "Bias": ("bias", ".3f"),
        "CoV": ("cov", ".3f"),
        "Sample": ("count", "d"),
        "γ, cumulative": ("gamma_so_far", ".2f"),
    }
    return [
        {"Source": source["name"]} | {title: number(source[key], form) for title, (key, form) in forms.items()}
        for source in factor["sources"]
    ]


def factor_line(factor: Mapping[str, Any]) -> str:
    figures = "γ on the nominal resistance is {gamma_nominal:.2f}. In AISC's manner, φ = 0.9 gives β = {beta:.1f}"
    weights = (
        " Annex D lets the largest beams decide: with equal weights, γ is {gamma_equal_weights:.2f}, not {gamma:.2f}."
    )
    parted = abs(factor["gamma_equal_weights"] / factor["gamma"] - 1) > WEIGHTS_PART
    line = figures + ", and β = 2.6 needs φ = {phi:.2f}. {tests}"
    if parted:
        line += weights
    return line.format(**factor)


def measured_rows(about: Mapping[str, Any]) -> list[dict[str, str]]:
    found = {"FE": about["fe_against_measured"]} | {
        name: each["against_measured"] for name, each in about["methods"].items()
    }
    return [{"Over measured": name} | score_cells(spread) for name, spread in found.items() if spread]
