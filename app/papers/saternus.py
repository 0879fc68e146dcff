"""Saternus: five methods for the buckling of a web post, on seven beams."""

from collections.abc import Iterator
from itertools import groupby

from vierendeel.cases.published.specimens import published, specimen
from vierendeel.methods.registry import find_method
from vierendeel.papers.items import Item
from vierendeel.papers.sources import Paper
from vierendeel.papers.workshop import Workshop
from vierendeel.results.exports.paper_tables import Cell, Number, Table

METHODS = ("Lawson", "Tsavdaridis", "Panedpojaman", "Wang", "Grilo")
# For each column: the paper's, our symbol, and how it is printed
STEPS = {"l_eff": ("l_eff_mm", "l_eff", ".1f"), "λ": ("slenderness", "lambda", ".3f"), "χ": ("chi", "chi", ".3f")}
TABLE_12 = {"B1": 0.933306, "B2": 0.863093, "B3": 1.0622, "B4": 1.087576, "B5": 1.085546, "B6": 1.173886, "B7": 1.16588}


def _of_beams(shop: Workshop) -> Iterator[Item]:
    for (name, number), printed in groupby(published("saternus-results"), lambda row: (row["beam"], row["table"])):
        rows: list[list[Cell]] = []
        for row in printed:
            check = find_method(f"wpb-{row['method'].lower()}")(specimen(name)).governing
            cells: list[Cell] = [row["method"]]
            for column, symbol, form in STEPS.values():
                cells += [Number(row[column], form), Number(row[column] and check.working[symbol], form)]
            shear, theirs = check.value / 1e3, row["V_v_Rd_kN"]
            rows.append([*cells, Number(theirs, ".1f"), Number(shear, ".1f"), Number(shear / theirs - 1, "+z.1%")])
        columns = ["Method", *(f"{step}, {whose}" for step in (*STEPS, "V") for whose in ("paper", "ours")), "Change"]
        label = f"Table {number:g}"
        table = Table(
            label,
            f"The strut's effective length in mm, and the resistance V in kN, of {name}.",
            columns,
            rows,
            "saternus",
        )
        note = (
            "The paper rounds the radius of gyration to 0.01 mm, and takes the nearest row of Grilo's table. We round"
            " nothing, and interpolate. That accounts for the changes in Tables 5 to 11."
        )
        yield shop.with_table(Item(label, f"Results for {name}", notes=[note] if name == "B1" else []), table)


def _items(shop: Workshop) -> Iterator[Item]:
    yield from _of_beams(shop)
    study = shop.studies["saternus"]
    columns = [f"wpb-{method.lower()} value" for method in METHODS]
    labels = {column.split()[0]: method for column, method in zip(columns, METHODS)} | {"Peak shear, kN": "Our FE"}
    ylabel = "Vertical shear resistance, kN"
    changes = [
        study.case(row["beam"])[f"wpb-{row['method'].lower()} value"] / row["V_v_Rd_kN"]
        for row in published("saternus-results")
    ]
    yield Item(
        "Fig. 7",
        "Vertical shear resistance by each method",
        [shop.plot("fig-07", "saternus", x="specimen", y=[*columns, "peak_shear_kN"], labels=labels, ylabel=ylabel)],
        notes=[
            f"Our 35 resistances are from {min(changes):.3f} to {max(changes):.3f} of the paper's.",
            "The paper has no FE. Ours is of a short beam with two cells a side, in which the tees bridge a"
            " failed post. A long row carries less: see the study web-post.",
        ],
    )
    rows: list[list[Cell]] = []
    for name, theirs in TABLE_12.items():
        ours = study.case(name)["wpb-lawson value"] / study.case(name)["wpb-tsavdaridis value"]
        rows.append([name, Number(theirs, ".4f"), Number(ours, ".4f"), Number(ours / theirs - 1, "+z.3%")])
    table = Table(
        "Table 12", "Lawson's resistance over Tsavdaridis's.", ("Beam", "Paper", "Ours", "Change"), rows, "saternus"
    )
    yield shop.with_table(Item("Table 12", "The methods of Lawson and Tsavdaridis"), table)
    yield Item(
        "Tables 1 to 4",
        "Coefficients, dimensions and formulas",
        why_not="They are input. The beams are in saternus.toml.",
    )
    yield Item(
        "Figs. 1 to 6", "Notation and design models", why_not="They are drawings, or are taken from other papers."
    )


PAPER = Paper(
    "saternus",
    "Saternus, P. Cellular beams with closely spaced web openings: a review of analytical calculation models for"
    " web-post buckling.",
    ("saternus",),
    list,
    _items,
    assumptions=("The paper does not state E. Its values are met with 210 GPa.",),
)
