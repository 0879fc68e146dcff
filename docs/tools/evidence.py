"""The manual's figures on validation. A suite's record is its page: paragraphs, and tables as lists of rows."""

import re
from collections import defaultdict

from tables import Rows, compared, record, table

from vierendeel.methods.codes.design_by_analysis import TITLES
from vierendeel.methods.registry import CODES
from vierendeel.results.design import model_factor

NEAR = 0.05  # the difference within which another solver agrees
SPREAD = ("Count", "Mean", "CoV", "Min", "Max")
MEMBERS = (  # the tables of that suite
    "Elastic critical loads, against thin-walled beam theory",
    "Plastic collapse of simple, fixed and continuous spans",
    "Columns with residual stress, against a fibre model",
    "Beams under uniform moment, against EN 1993-1-1, 6.3.2.2",
    "Beams braced in bays, against its 6.3.2.3",
    "Hot beams, against EN 1993-1-2",
)


def _tables(suite: str, first_column: str) -> list[Rows]:
    blocks = record(f"docs/records/suites/{suite}.json")
    return [block for block in blocks if isinstance(block, list) and next(iter(block[0])) == first_column]


def _row(suite: str, first_column: str, name: str) -> dict[str, str]:
    return next(row for rows in _tables(suite, first_column) for row in rows if row[first_column] == name)


def _sentence(suite: str, words: str) -> str:
    """The first of its sentences to have those words."""
    texts = [block for block in record(f"docs/records/suites/{suite}.json")[1:] if isinstance(block, str)]
    return next(each for text in texts for each in re.split(r"(?<=\.) (?=[A-Z\d])", text) if words in each)


def _number(cell: str) -> float:
    return float(cell.removesuffix("%"))


def _between(values: list[float], form: str = ".2f") -> str:
    return f"{min(values):{form}} to {max(values):{form}}"


def rows(suite: str, first_column: str, *columns: str) -> str:
    found = _tables(suite, first_column)[0]
    return table([{key: row[key] for key in (first_column, *columns)} for row in found] if columns else found)


def tests() -> str:
    found = {
        "Composite openings at l_o/60 (`panedpojaman2018`)": _row("panedpojaman2018", "Over test", "FE"),
        "The same, in plane stress": _row("panedpojaman2018-plane", "Over test", "FE"),
        "Solid webs, at collapse (`lab-tests`)": _row("lab-tests", "FE/test", "All"),
        "Those that did not guide the model": _row("lab-tests", "FE/test", "Did not guide the model"),
    }
    for title, own in zip(record("docs/records/outside.json"), _tables("outside", "FE/test"), strict=True):
        found[f"{title.replace('-', ' ').capitalize()} (`outside`)"] = own[0]
    found["Elastic buckling of tapers (`plates`)"] = _row("plates", "FE over", "Tests of beam A")
    counts = re.findall(r"(\d+) do not converge, and (\d+) fail", str(record("docs/records/suites/outside.json")))
    lost, failed = (sum(map(int, column)) for column in zip(*counts))
    spreads = table([{"FE/test": title} | {key: row[key] for key in SPREAD} for title, row in found.items()])
    return f"{spreads}\nRuns of `outside` that give no load: {lost}. That fail a check: {failed}.\n"


def cd4() -> str:
    found = [row for row in _tables("chung2005", "Model")[0] if "concrete" not in row["Beam"]]
    return table([{key: row[key] for key in ("Model", "Beam", "At l_o/60", "At collapse")} for row in found])


def concrete() -> str:
    """A section of that suite is a paragraph, which starts with its title in bold, and then a table."""
    found = []
    for suite, model in (("concrete", "Shell"), ("concrete-plane", "Plane stress")):
        blocks = record(f"docs/records/suites/{suite}.json")[2:]
        for text, own in zip(blocks[::2], blocks[1::2], strict=True):
            title = text.split("**")[1].rstrip(".")
            if (title, model) == ("Punching", "Plane stress"):
                continue
            cells = {"Tests": title, "Model": model}
            for row in own[1:3]:
                cells[row["FE/test"].capitalize()] = f"{row['Mean']}, {row['CoV']} ({row['Count']})"
            halving = re.search(r"their peaks by (.*?), and", text)
            cells["No peak"] = re.findall(r"(\d+) pass no peak", text)[0]
            found.append(cells | {"Half the mesh": halving[1] if halving else ""})
    return table(found)


def papers() -> str:
    sources = {
        "The 13 tests": ("panedpojaman2018", "Over test"),
        "FE of B1 to B7 (`saternus`)": ("saternus", "Method"),
        "Elastic FE (`nie2012`)": ("nie2012", "Over FE"),
    }
    found = []
    for title, (suite, column) in sources.items():
        own = [row for row in _tables(suite, column)[0] if re.fullmatch(r"[a-z\d-]+", row[column])]
        for i, row in enumerate(own):
            cells = {"Method": f"`{row[column]}`", "Over": "" if i else title}
            found.append(cells | {key: row[key] for key in SPREAD[1:]})
    return table(found)


def paragraph(suite: str, word: str) -> str:
    return next(text for text in record(f"docs/records/suites/{suite}.json")[1:] if word in text) + "\n"


def theory() -> str:
    exact = [1 + _number(row["Error"]) / 100 for row in _tables("verification", "Case")[0]]
    found = {"Elements and materials, against known answers (`verification`)": exact}
    for title, own in zip(MEMBERS, _tables("members", "Case"), strict=True):
        found[f"{title} (`members`)"] = [_number(row["Ratio"]) for row in own]
    unbraced = _tables("stability", "Case")[0]
    found["Unbraced rolled beams, against EN 1993-1-1 (`stability`)"] = [_number(row["Ratio"]) for row in unbraced]
    plates = [row for row in _tables("plates", "Case")[0] if "braced only" not in row["Case"]]  # that one buckles
    found["Tapers and notches, against virtual work and plastic theory (`plates`)"] = [
        _number(row[model]) for row in plates for model in ("Shell", "Plane stress")
    ]
    return table([{"Cases": title, "Count": len(own), "FE over theirs": _between(own)} for title, own in found.items()])


def confirmed() -> str:
    titles = {"members": "Members with openings", "plates": "Tapers, notches and stiffeners"}
    titles |= {"pairs": "Beams from the sweep of pairs", "scripts": "Some of those, by the script for OpenSeesPy"}
    found = []
    for part, title in titles.items():
        entries = record("docs/records/calculix.json")[part].values()
        loads = [(entry["ours"], entry.get("calculix") or entry.get("opensees")) for entry in entries]
        ratios = [ours / theirs for ours, theirs in loads if ours and theirs]
        near = f"{sum(abs(ratio - 1) <= NEAR for ratio in ratios)} of {len(loads)}"
        found.append({"Beams": title, f"Within {NEAR:.0%}": near, "Ours over theirs": _between(ratios)})
    return table(found)


def mesh() -> str:
    return f"{rows('mesh', 'Mesh')}\n{_sentence('mesh', 'mesh_error')}\n"


def smoothness() -> str:
    found = _tables("smoothness", "Beam")[0]
    loads = [title for title in found[0] if title not in ("Beam", "Varied")]
    jumps = [
        {"Varied": varied}
        | {title: max((row[title] for row in found if row["Varied"] == varied), key=_number) for title in loads}
        for varied in dict.fromkeys(row["Varied"] for row in found)
    ]
    return f"{table(jumps)}\n{paragraph('smoothness', 'longer opening')}"


def model_factors() -> str:
    modes = [*model_factor.OF_SLAB, "vierendeel", "global-bending"]
    titles = {"vierendeel": "`vierendeel` or `shear`, under a slab", "global-bending": "Any other"}
    return table(
        [
            {"Failure mode": titles.get(mode, f"`{mode}`")}
            | {title: f"{model_factor.of_mode(mode, True, name).value:.2f}" for name, title in TITLES.items()}
            | {"From": f"{own.tests} tests" if own.source == "tests" else "a cautious figure"}
            for mode in modes
            for own in [model_factor.of_mode(mode, True, "en1993-1-14")]
        ]
    )


def design() -> str:
    return f"{rows('design', 'Test over design')}\n{paragraph('design', 'unbraced rolled beams')}"


def frequency() -> str:
    found = [
        f"{each['ours']:.2f} Hz against {each['calculix']:.2f} on a {title.lower()} beam"
        for title, each in record("docs/records/frequency.json").items()
    ]
    method = "`benchmarks/frequency.py` sets FE beside CalculiX, for the exported beam with its own mass"
    return f"{method}: {', and '.join(found)}.\n"


def ends() -> str:
    return f"{rows('ends', 'Code over FE')}\n{paragraph('ends', 'random beams')}"


def floors() -> str:
    return paragraph("floors", "composite floor beams")


def sweeps() -> str:
    beams, unfinished = (_row("sweep", "", name) for name in ("Beams", "Unfinished"))
    total, lost = (int(row["shell"]) + int(row["plane"]) for row in (beams, unfinished))
    hard, relations = _tables("stability", "Beam")[0], _tables("relations", "Change")[0]
    tried, broken = (sum(int(row[key]) for row in relations) for key in ("Beams", "Violations"))
    caught = [row["Caught"].split(" of ") for row in _tables("planted", "Error")[0]]
    found = {
        "sweep": f"Of {total} random beams, {total - lost} finish. "
        + " ".join(_sentence("sweep", words) for words in ("softening", "calls a beam", "collapses more")),
        "stability": f"With a strength moved in its ninth digit, the loads of {len(hard)} hard beams move by less than"
        f" {max(_number(row['Spread of the load']) for row in hard) + 0.01:.2f} %.",
        "relations": f"Of {tried} relations between a random beam and a changed copy, {tried - broken} hold.",
        "pairs": " ".join(_sentence("pairs", words) for words in ("features of", "refused", "finish", "violations")),
        "planted": f"Of {sum(int(of) for _, of in caught)} planted errors that move the load by a"
        f" fifth, the self-checks catch {sum(int(count) for count, _ in caught)}. {_sentence('planted', 'no error')}",
    }
    return table([{"Suite": f"`{suite}`", "Result": text} for suite, text in found.items()])


def constants() -> str:
    changes = defaultdict(lambda: ([], []))
    for stage, own in enumerate(_tables("sensitivity", "Change")):
        for row in own:
            changes[row["Key"]][stage].extend(_number(row[end]) for end in ("Least", "Greatest"))
    titles = ("At l_o/60, %", "At collapse, %")
    return table(
        [
            {"Key": key} | {title: _between(own, "+z.0f") if own else "" for title, own in zip(titles, both)}
            for key, both in changes.items()
        ]
    )


def headline() -> str:
    tests, atlas = record("results/store/data/fe-against-tests.json"), compared("atlas").statistics
    cd4, outside = record("docs/records/cd4.json"), record("docs/records/outside.json")
    solved = [
        each for part in ("members", "plates", "pairs") for each in record("docs/records/calculix.json")[part].values()
    ]
    errors = [abs(each["ours"] / each["calculix"] - 1) for each in solved if each["calculix"]]
    means, unsafe = ([atlas[name][key] for name in CODES] for key in ("mean", "unsafe_share"))

    def of_tests(found: dict[str, float]) -> str:
        return f"FE/test has a mean of {found['mean']:.2f} and a CoV of {found['cov']:.2f}"

    free, laboratory, openings = (tests[key]["count"] for key in ("independent", "laboratory", "shell"))
    bare_means = [each["mean"] for each in outside.values()]
    rows = [
        (
            f"[{openings} tests](docs/accuracy.md), all of which guided the model",
            "Composite, with openings; point loads; at l_o/60",
            of_tests(tests["shell"]),
        ),
        (
            "[The test CD4](docs/accuracy.md#a-composite-opening-at-collapse)",
            "Composite, with an opening; point loads; at collapse",
            f"FE/test is {cd4['shell']:.2f}, and {cd4['plane']:.2f} in plane stress",
        ),
        (
            f"{laboratory} tests, of which {laboratory - free} guided it",
            "Solid webs, nearly all composite; gravity loads; at collapse",
            f"{of_tests(tests['laboratory'])}. The other {free} have a mean of {tests['independent']['mean']:.2f}",
        ),
        (
            f"{sum(each['count'] for each in outside.values())} second-hand tests",
            "Bare steel; patch loads and thrust; at collapse",
            f"Their tables have means of {min(bare_means):.2f} to {max(bare_means):.2f}",
        ),
        (
            "[CalculiX](docs/verification.md)",
            "Small beams of many kinds, with any slab elastic; at collapse",
            f"Within {NEAR:.0%} on {sum(error <= NEAR for error in errors)} of {len(solved)}",
        ),
        (
            "[The atlas](docs/studies.md)",
            "Bare and composite, with openings; at collapse",
            f"The four design codes average {min(means):.2f} to {max(means):.2f} of FE, and are unsafe on"
            f" {min(unsafe):.0%} to {max(unsafe):.0%} of the beams in their range",
        ),
    ]
    return table([dict(zip(("Against", "Beams and loads", "Result"), row)) for row in rows])


def timing(*names: str) -> str:
    """The tables that the scripts in benchmarks have measured, as one."""
    return table([row for name in names for row in record(f"docs/records/speed/{name}.json")])


WRITERS = (
    timing,
    rows,
    tests,
    cd4,
    concrete,
    papers,
    paragraph,
    theory,
    confirmed,
    mesh,
    smoothness,
    model_factors,
    design,
    frequency,
    ends,
    floors,
    sweeps,
    constants,
    headline,
)
