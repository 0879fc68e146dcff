"""The tables of a paper: the model, the test, the statistics and Annex D."""

from collections.abc import Mapping, Sequence
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.fe.records.summary import Summary
from vierendeel.results.assumptions import in_words
from vierendeel.results.display import Display
from vierendeel.results.exports.paper_tables import Cell, Number, Symbol, Table

SPREAD = {"n": ("count", "d"), "Mean": ("mean", ".3f"), "CoV": ("cov", ".3f"), "Min": ("min", ".3f")}
SPREAD |= {"Max": ("max", ".3f"), "Unsafe": ("unsafe_share", ".0%")}
ANNEX_D = {
    "n": ("n", "Cases"),
    "b": ("b", "Least-squares slope of r_e, by FE, against r_t, by the equation (D.7)"),
    "mean_delta": ("Δ_mean", "Mean of the logarithm of r_e/(b r_t) (D.11)"),
    "s_delta": ("s_Δ", "Its standard deviation (D.12)"),
    "V_delta": ("V_δ", "Coefficient of variation of the error (D.13)"),
    "V_rt": ("V_rt", "That of the resistance from all its inputs"),
    "V_r": ("V_r", "Both together (D.14a)"),
    "Q_delta": ("Q_δ", "Standard deviation of the logarithm of the error (D.18b)"),
    "Q_rt": ("Q_rt", "That from the inputs (D.18a)"),
    "Q": ("Q", "Both together (D.18c)"),
    "alpha_delta": ("α_δ", "Weight of the error, Q_δ/Q (D.19b)"),
    "alpha_rt": ("α_rt", "Weight of the inputs, Q_rt/Q (D.19a)"),
    "k_n": ("k_n", "Characteristic fractile factor (Table D1)"),
    "k_inf": ("k_∞", "The same for n = ∞"),
    "k_dn": ("k_d,n", "Design fractile factor (Table D2)"),
    "k_d_inf": ("k_d,∞", "The same for n = ∞"),
    "r_k/r_t": ("r_k/r_t", "Characteristic resistance over the equation's (D.17)"),
    "r_d/r_t": ("r_d/r_t", "Design resistance over the equation's (D.21)"),
    "gamma_M": ("γ_M", "Partial factor, r_k/r_d"),
    "gamma_M_star": ("γ*_M", "Factor on the equation at mean properties, r_t/r_d"),
}
OF_SLAB = {"concrete strength": "V_c", "stud resistance": "V_s"}
BEYOND_ANNEX_D = {
    "gamma": ("γ*_FE", "The same, with FE's own error against 13 composite tests"),
    "gamma_nominal": ("γ*_nom", "At nominal properties, with any error of FE in tests of this mechanism"),
}


def model_table(beam: Beam, fe: Summary) -> Table:
    show, words = Display(beam.units), in_words(beam, fe)
    words.pop("Inferred", None)
    total = statics.total_load(beam) * (fe.load_factor or 0)
    figures = {
        f"Span, {show.unit('mm')}": Number(beam.span / show.size("mm"), ".6g"),
        "Openings": Number(len(beam.holes), "d"),
        "Elements": Number(fe.elements, "d"),
        "Equations": Number(fe.dofs, "d"),
        "Estimated error of the mesh": Number(fe.mesh_error, "+.1%"),
        "Load factor": Number(fe.load_factor if fe.finished else None),
        f"Total load, {show.unit('N')}": Number(total / show.size("N") if fe.finished and total else None, ".1f"),
        "Critical temperature, °C": Number(fe.critical_temperature_C, ".0f"),
    }
    rows: list[list[Cell]] = [[name, Symbol(text)] for name, text in words.items()]
    rows += [[name, figure] for name, figure in figures.items() if figure.value is not None]
    rows += [["Ended as", Symbol(fe.reason)], ["Failure mode", fe.mechanism or "none"]]
    rows += [["Failed checks", ", ".join(fe.failed_checks)]] if fe.failed_checks else []
    return Table(
        "Model",
        f"The finite-element model of {beam.name}{' (DRAFT)' if fe.is_draft else ''}.",
        ("Item", "Value"),
        rows,
        beam.name,
    )


def gauge_table(name: str, test: Mapping[str, Any]) -> Table:
    ratios = {"Peak load": "peak_ratio", "Stiffness": "stiffness_ratio", "Reading at the peak": "deflection_ratio"}
    rows = [[gauge, *(Number(own[key]) for key in ratios.values())] for gauge, own in test["gauges"].items()]
    return Table("Test", f"FE over the test, for {name}.", ("Gauge", *ratios), rows, name)


def _spread(found: Mapping[str, Any]) -> list[Number]:
    return [Number(found[key], form) for key, form in SPREAD.values()]


def _criterion(criterion: str) -> str:
    """A sentence for a caption."""
    slope = "net of" if criterion == "net" else "with"
    return f"The deflection criterion is the {criterion} one, {slope} the slope of the beam."


def _cases(where: Sequence[str]) -> str:
    conditions = " and ".join(where).replace("==", "=").replace(">=", "≥").replace("<=", "≤").replace("!=", "≠")
    return f" Only the cases where {conditions} count." if where else ""


def _steps_of_annex_d(found: Mapping[str, Any]) -> list[list[Cell]]:
    """The rows of Annex D. What concrete and studs add to V_rt stands before it."""
    if not (figures := found["annex_d"]):
        return []
    factor = found["partial_factor"] or {"sources": [], "fe_cov": 0}
    parts = {source["name"]: source["cov"] for source in factor["sources"]}
    steps = []
    for key, (symbol, meaning) in ANNEX_D.items():
        if key == "V_rt":
            steps += [
                (own, f"That of the resistance from the {name}", parts[name], "")
                for name, own in OF_SLAB.items()
                if name in parts
            ]
        steps.append((symbol, meaning, figures[key], key))
    for key, (symbol, meaning) in BEYOND_ANNEX_D.items():
        if key in factor and (key != "gamma" or factor["fe_cov"]):
            steps.append((symbol, meaning, factor[key], key))
    return [
        [Symbol(symbol), Symbol(meaning), Number(value, "d" if key == "n" else "z.4f")]
        for symbol, meaning, value, key in steps
    ]


def statistics_table(
    name: str, statistics: Mapping[str, Mapping[str, Any]], criterion: str = "gross", where: Sequence[str] = ()
) -> Table:
    rows: list[list[Cell]] = [
        [method, *_spread(found), Number((found["partial_factor"] or {}).get("gamma"), ".2f")]
        for method, found in statistics.items()
    ]
    caption = f"Each method over FE in {name}, on the cases in its range that have its failure mode."
    quantities = {found["compared_with"] for found in statistics.values()}
    if len(quantities) == 1 and (quantity := quantities.pop()).startswith("column "):
        caption = f"Each method over the {quantity} in {name}, on the cases in its range."
    else:
        caption += f" {_criterion(criterion)}"
    has_fe_error = any((found["partial_factor"] or {}).get("fe_cov", 1) for found in statistics.values())
    return Table(
        "Statistics", caption + _cases(where), ("Method", *SPREAD, "γ*_FE" if has_fe_error else "γ*_M"), rows, name
    )


def calibration_tables(found: Mapping[str, Any]) -> list[Table]:
    """From the JSON of a calibration: its coefficients, its statistics and Annex D."""
    name, columns = found["name"], ("Coefficient", "Fitted", "95 % from", "to")
    fitted = [
        [key, *(Number(each, ".4g") for each in (value, *(found["intervals"][key] or (None, None))))]
        for key, value in found["coefficients"].items()
    ]
    stages = {"before": "Before", "after": "After", "cross_validated": f"Cross-validated, {found['folds']} folds"}
    spreads: list[list[Cell]] = [[title, *_spread(found[key])] for key, title in stages.items()]
    against = f"It is compared with the column {found['against']}." if found["against"] else ""
    criterion = (against or _criterion(found["criterion"])) + _cases(found["where"])
    criterion += " DRAFT: some of the cases are drafts." if found["has_drafts"] else ""
    of_factor = f"The partial factor of {name} by EN 1990, Annex D. {criterion}"
    return [
        Table("Coefficients", f"The fitted coefficients of {name}. {criterion}", columns, fitted, name),
        Table("Statistics", f"{name} over FE. {criterion}", ("Fit", *SPREAD), spreads, name),
        Table("Annex D", of_factor, ("Symbol", "Meaning", "Value"), _steps_of_annex_d(found), name),
    ]
