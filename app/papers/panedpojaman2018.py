"""Panedpojaman (2018): Table 2, and Figs. 8 to 17, 19 and 20."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.published.specimens import published, specimen
from vierendeel.cases.studies.built_in import panedpojaman2018
from vierendeel.papers.items import Finding, Item, Panel, Value, extent, greatest, mean
from vierendeel.papers.sources import Paper
from vierendeel.papers.workshop import Workshop
from vierendeel.results.exports.paper_tables import Cell, Number, Table

MODELS, TESTS, SLABS = "panedpojaman2018", "panedpojaman2018-tests", "panedpojaman2018-slabs"
SCI = "sci-p355-plastic"  # SCI P355 with the three simplifications that Table 2 needs
INNER = [f"IPE400 0.8 {ratio} p3 standard" for ratio in (1, 2, 3)]
NEAR_SUPPORT = "IPE400 0.8 3 p1 standard"
STUD_CURVES = {f"IPE400 0.8 2 p3 {name}": name.split()[0] for name in ("standard", "soft studs", "stiff studs")}
CELLULAR = "ACB1 0.8 p2 cellular"
GEOMETRY = "group == '4.2.1 geometry'"
OF_IPE400 = "section == IPE400"
STUD_VARIANTS = "variant in ('close studs', 'soft studs', 'stiff studs')"


def _runs() -> list[Beam]:
    names = {*INNER, NEAR_SUPPORT, *STUD_CURVES, CELLULAR}
    tested = [
        specimen(row["specimen"]).replace({"analysis.until": "criterion"}) for row in published("panedpojaman2018")
    ]
    return tested + [case.beam for case in panedpojaman2018() if case.name in names]


def _table_2(shop: Workshop) -> Item:
    sources = {"PPM": ("V_ppm_kN", "ppm value"), "SCI": ("V_sci_p355_kN", f"{SCI} value")}
    sources["FE"] = "V_fe_kN", "failure_shear_kN"
    rows: list[list[Cell]] = []
    ratios: dict[str, list[tuple[float, float]]] = {name: [] for name in sources}
    for row in published("panedpojaman2018"):
        ours, cells = shop.studies[TESTS].case(row["specimen"]), [row["specimen"], Number(row["V_test_kN"], ".1f")]
        for name, (theirs, column) in sources.items():
            own = ours[column]
            cells += [Number(row[theirs], ".1f"), Number(own, ".1f"), Number(own and own / row[theirs] - 1, "+z.0%")]
            ratios[name] += [(row[theirs] / row["V_test_kN"], own / row["V_test_kN"])] if own else []
        rows.append(cells)
    columns = ["Beam", "Test", *(f"{name}{part}" for name in sources for part in (", paper", ", ours", ", change"))]
    printed = {"PPM": (0.88, 0.10), "SCI": (0.72, 0.16), "FE": (1.01, 0.06)}
    findings = []
    for name, (paper_mean, paper_cov) in printed.items():
        own = np.array(ratios[name])[:, 1]
        findings.append(Finding(f"{name} over test, mean", paper_mean, float(own.mean())))
        findings.append(Finding(f"{name} over test, CoV", paper_cov, float(own.std(ddof=1) / own.mean())))
    note = (
        "The paper's flow chart for SCI P355 is lost in our copy. Its values are met with plastic tees, a number of"
        f" studs that is not rounded, and k_o always applied. That is the method {SCI}."
    )
    item = Item("Table 2", "Shear load results", findings=findings, notes=[note])
    return shop.with_table(item, Table("Table 2", "Shear at Δ = l_o/60, in kN.", columns, rows, MODELS))


def _stud_usage(shop: Workshop, names: Sequence[str]) -> tuple[Value, Value]:
    """Return the mean of each run's greatest stud shear over P_rd, and of its greatest tension over P_rd/2."""
    results = [shop.result(name) for name in names]
    shears = [abs(each.path.stud_shear[each.step()]).max() / each.beam.stud_resistance for each in results]
    pulls = [each.path.stud_pull[each.step()].max() / (each.beam.stud_resistance / 2) for each in results]
    return mean(shears), mean(pulls)


def _of_tests(shop: Workshop) -> Iterator[Item]:
    standard = next(iter(STUD_CURVES))
    yield Item(
        "Fig. 8",
        "Load-slip curve of a stud",
        [shop.picture("fig-08", [standard], figure="stud-curve", labels={standard: "Eqs. 30 and 31"})],
        notes=["The ten push-out tests to which the paper fitted this curve are given only as a graph."],
    )
    modes = [shop.studies[TESTS].case(row["specimen"])["criterion_mechanism"] for row in published("panedpojaman2018")]
    yield Item(
        "Fig. 9",
        "Failure and von Mises stress of PB4 and CB",
        [shop.picture(f"fig-09{part}", [name], figure="elevation") for part, name in zip("ab", ("PB4", "CB"))],
        findings=[Finding("Tests with a Vierendeel mechanism at l_o/60", 13, modes.count("vierendeel"), ".0f")],
    )
    names = [row["specimen"] for row in published("panedpojaman2018")]
    groups = names[:4], names[4:8], names[8:12], names[12:]
    yield Item(
        "Fig. 10",
        "Shear against deflection",
        [shop.picture(f"fig-10{part}", own, figure="shear-deflection") for part, own in zip("abcd", groups)],
        notes=[
            "The measured curves are given only as graphs, so Table 2 is the comparison with the tests. The paper reads"
            " the deflection at mid-span or under the load next to it. Ours is at the point that deflects most."
        ],
    )


def _ratio(shop: Workshop, name: str, where: str, by: str, method: str = "ppm") -> Panel:
    return shop.plot(name, MODELS, x=f"{method} V/V_rd", y=f"{method} ratio", by=by, where=where, xlim=(0, 1.1))


def _why_heb400_differs(shop: Workshop) -> list[str]:
    models, slabs = shop.studies[MODELS], shop.studies[SLABS]
    rows = [row for row in models.stored.rows if row.parameters["section"] == "HEB400"]
    net = [ratio for row in rows if (ratio := row.pairs["ppm"].net_ratio)]
    highest = {
        law: max(row.pairs["ppm"].ratio or 0.0 for row in slabs.stored.rows if row.parameters["concrete law"] == law)
        for law in ("parabola-rectangle", "elastic")
    }
    both = max(row.pairs["ppm"].net_ratio or 0.0 for row in slabs.stored.rows if row.group == "elastic")
    return [
        "On HEB400 the method lies further above our FE than above the paper's. The cause is not in the method, which"
        " Table 2 checks. Two inputs of the FE model, which the paper leaves open, are enough to explain it.",
        "The first is the span. Δ includes the slope of the whole beam, so in a longer span it reaches l_o/60 at a"
        " lower shear, before the mechanism has formed. The paper gives no span of any model, and ours for the high"
        f" ratios are 6 to 9.6 m. Net of that slope, the same HEB400 beams give {min(net):.2f} to {max(net):.2f}.",
        "The second is the slab, which is 3 m wide on this section and carries a third of the shear or more. Ours"
        " cracks, and can fail in shear. The paper's is a plain shell whose law in tension is not stated. On the twelve"
        f" beams of the study {SLABS}, which include the highest ratio, that falls to"
        f" {highest['parabola-rectangle']:.2f} with concrete that does not soften, and to {highest['elastic']:.2f} with"
        f" concrete that does not crack. With that concrete and net of the slope, it is {both:.2f}. Neither"
        " closes the gap alone, and together they more than close it.",
    ]


def _of_geometry(shop: Workshop) -> Iterator[Item]:
    models = shop.studies[MODELS]
    shear, pull = _stud_usage(shop, INNER)
    labels = {name: f"l_o/h_o = {name.split()[2]}" for name in INNER}
    yield Item(
        "Fig. 11",
        "Longitudinal shear and pull-out forces of the studs",
        [
            shop.picture("fig-11a", INNER, "IPE400 with h_o/H = 0.8.", figure="studs", labels=labels),
            shop.picture("fig-11b", [NEAR_SUPPORT], "An opening within 1.5 l_o of the support.", figure="studs"),
        ],
        findings=[
            Finding("Greatest shear over P_rd", 0.60, shear),
            Finding("Greatest pull-out force over P_rd/2", 0.75, pull),
        ],
        notes=[
            "The paper's values are means over all its models, and ours are over the three of (a). The paper takes a"
            " stud's resistance in tension as P_rd/2. Ours is that of its cone of concrete."
        ],
    )
    sections = {name: f"{GEOMETRY} and section == {name}" for name in ("IPE400", "HEB400")}
    yield Item(
        "Fig. 12",
        "The methods against FE, across beam and opening geometries",
        [
            shop.plot(f"fig-12{part}", MODELS, x="ppm fe", y=["ppm value", f"{SCI} value"], where=where)
            for part, where in zip("ab", sections.values())
        ],
        findings=[Finding("ppm over FE, mean", 0.85, mean(models.values("ppm ratio", GEOMETRY)))],
    )
    printed = {"IPE400": (0.76, 0.97), "HEB400": (0.72, 1.03)}
    yield Item(
        "Fig. 13",
        "Shear load ratio against shear utilisation, across beam and opening geometries",
        [_ratio(shop, "fig-13a", GEOMETRY, "section"), _ratio(shop, "fig-13b", GEOMETRY, "section", "ppm-beff")],
        findings=[
            Finding(f"ppm over FE, {name}", printed[name], extent(models.values("ppm ratio", where)))
            for name, where in sections.items()
        ],
        notes=_why_heb400_differs(shop),
    )


def _over_standard(shop: Workshop, variant: str) -> list[float]:
    """Return the FE shear of each beam of a variant, over that of the same beam as standard."""
    models = shop.studies[MODELS]
    pairs = [
        (cells["failure_shear_kN"], models.case(cells["name"].replace(variant, "standard"))["failure_shear_kN"])
        for cells in models.cases(f"variant == '{variant}'")
    ]
    return [own / standard for own, standard in pairs if own and standard]


def _of_variants(shop: Workshop) -> Iterator[Item]:
    models = shop.studies[MODELS]
    relative: dict[str, Any] = {"x": "V/V_rd", "y": "failure_shear_kN", "by": "variant"}
    relative |= {"xlim": (0, 1.1), "relative_to": "variant == standard", "ylabel": "FE shear, over the standard beam's"}
    up, down = (_over_standard(shop, variant) for variant in ("up", "down"))
    yield Item(
        "Fig. 14",
        "Eccentric openings",
        [
            shop.plot("fig-14a", MODELS, where="variant in (up, down)", **relative),
            _ratio(shop, "fig-14b", f"{OF_IPE400} and variant in (standard, up, down)", "variant"),
        ],
        notes=[
            "The paper finds that an eccentric opening is generally stronger, and more so if it is moved up. It"
            f" gives no values. Here the mean is {np.mean(up):.2f} times the standard beam's with the opening"
            f" moved up, and {np.mean(down):.2f} with it moved down: the first finding holds, and the second "
            + ("holds too." if np.mean(up) > 1.01 * np.mean(down) else "does not.")
        ],
    )
    yield Item(
        "Fig. 15",
        "The standard, soft and stiff curves of a stud",
        [shop.picture("fig-15", list(STUD_CURVES), figure="stud-curve", labels=STUD_CURVES)],
    )
    close, soft, stiff = (_over_standard(shop, f"{variant} studs") for variant in ("close", "soft", "stiff"))
    with_standard = f"{OF_IPE400} and l_o/h_o == 2 and {STUD_VARIANTS.replace('(', '(standard, ')}"
    yield Item(
        "Fig. 16",
        "Spacing and load-slip curve of the studs",
        [
            shop.plot("fig-16a", MODELS, where=STUD_VARIANTS, **relative),
            _ratio(shop, "fig-16b", with_standard, "variant"),
        ],
        findings=[
            Finding("Close studs over standard, greatest", 1.05, greatest(close)),
            Finding("Stiff studs over standard, greatest", 1.15, greatest(stiff)),
            Finding("Soft studs over standard", (0.80, 0.98), extent(soft)),
            Finding("Soft studs over standard, mean", 0.90, mean(soft)),
            Finding("ppm over FE, greatest", 1.04, greatest(models.values("ppm ratio", with_standard))),
        ],
        notes=[
            "The studs matter more here. The forces that the paper quotes at given slips lie above its own printed"
            " curve, which is the one that we use. A stiffer connection has less to gain from more studs, and less to"
            " lose from softer ones."
        ],
    )
    slab, shape = (
        f"{OF_IPE400} and l_o/h_o == {ratio} and variant in (standard, '{variant}')"
        for ratio, variant in ((2, "thick slab"), (1, "circular"))
    )
    thin, thick = (
        np.mean(models.values("ppm ratio", [slab, f"variant == '{own}'"])) for own in ("standard", "thick slab")
    )
    yield Item(
        "Fig. 17",
        "A thicker slab, and circular openings",
        [_ratio(shop, "fig-17a", slab, "variant"), _ratio(shop, "fig-17b", shape, "variant")],
        findings=[Finding("Change in ppm over FE with the 100 mm slab, mean", -0.07, float(thick - thin))],
    )


def _of_all(shop: Workshop) -> Iterator[Item]:
    models = shop.studies[MODELS]
    cellular = models.values("ppm ratio", "variant == cellular")
    yield Item(
        "Fig. 19",
        "Asymmetric cellular beams",
        [
            shop.picture("fig-19a", [CELLULAR], "ACB1 with h_o/H = 0.8.", figure="studs"),
            _ratio(shop, "fig-19b", "variant == cellular", "section"),
        ],
        findings=[
            Finding("ppm over FE, mean", 0.94, mean(cellular)),
            Finding("ppm over FE, greatest", 1.05, greatest(cellular)),
            Finding(
                "With the elongated opening alone, mean",
                0.88,
                mean(models.values("ppm ratio", "variant == 'single elongated'")),
            ),
        ],
        notes=["The depth and the cell spacing of ACB2 are given only in a drawing, and are inferred."],
    )
    ppm, sci = (models.values(f"{method} ratio") for method in ("ppm", SCI))
    yield Item(
        "Fig. 20",
        "Distribution of each method over FE",
        [shop.plot("fig-20", MODELS, y=["ppm ratio", f"{SCI} ratio"], histogram=True)],
        findings=[
            Finding("ppm over FE, mean", 0.867, mean(ppm), ".3f"),
            Finding("ppm over FE", (0.64, 1.05), extent(ppm)),
            Finding("SCI P355 over FE, mean", 0.756, mean(sci), ".3f"),
            Finding("SCI P355 over FE, least", 0.42, min(sci)),
        ],
        notes=["Fig. 13 has the causes of the higher ratios."],
    )


def _items(shop: Workshop) -> Iterator[Item]:
    yield _table_2(shop)
    for section in (_of_tests, _of_geometry, _of_variants, _of_all):
        yield from section(shop)
    yield Item("Table 1", "The specimens", why_not="It is input. Its beams are the files PB1.toml to CB.toml.")
    yield Item(
        "Figs. 1 to 7", "Mechanics, a flow chart and the model", why_not="They are drawings, and hold no results."
    )
    yield Item("Fig. 18", "Geometry of the cellular beams", why_not="It is a drawing of input, which our copy lacks.")


PAPER = Paper(
    MODELS,
    "Panedpojaman, P. (2018). Simplified equations for Vierendeel design calculations of composite beams with web"
    " openings.",
    (MODELS, TESTS, SLABS),
    _runs,
    _items,
    with_fields=("PB4", "CB"),
    assumptions=(
        "The paper gives no span, opening position or single result for any of its 236 models. One rule chooses ours,"
        " so trends and ranges can be compared, but single marks cannot. Ratios are at the gross criterion, as"
        " published.",
    ),
)
