from collections import Counter

import openpyxl
import pytest

from vierendeel import InputError
from vierendeel.cases.studies.study import load_study


@pytest.fixture
def study(tmp_path, examples):
    def load(text):
        (tmp_path / "study.toml").write_text(f'base = "{(examples / "s1.toml").as_posix()}"\n{text}')
        return load_study(tmp_path / "study.toml")

    return load


def test_a_grid_of_ratios_skips_what_is_impossible(study):
    found = study(
        '[vary]\n"l_o/h_o" = [2]\n"h_o/H" = [0.5, 0.99]\n"x/L" = [0.2]\nspan = ["5 m"]\nsteel.fy = [275, 355]'
    )
    hole = found.cases[0].beam.holes[0]
    assert (len(found.cases), hole.height, hole.length, hole.x) == (2, 200, 400, 1000)
    assert [each["reason"].count("cuts the") for each in found.skipped] == [1, 1]


def test_the_shape_can_be_varied(study):
    found = study('[vary]\n"h_o/H" = [0.5]\nshape = ["circular", "elongated"]')
    assert [(case.beam.holes[0].length, case.beam.holes[0].height) for case in found.cases] == [(200, 200), (520, 200)]


@pytest.mark.parametrize("method", ["latin-hypercube", "sobol"])
def test_samples_are_seeded_and_stratified(study, method):
    text = f'[sample]\nmethod = "{method}"\ncount = 8\nseed = 3\n[sample.ranges]\nspan = ["4 m", "12 m"]'
    spans = [case.beam.span for case in study(text).cases]
    assert sorted(int(span // 1000) for span in spans) == list(range(4, 12))
    assert (
        spans
        == [case.beam.span for case in study(text).cases]
        != [case.beam.span for case in study(text.replace("= 3", "= 4")).cases]
    )


TABLES = {
    "plain": "name,span,steel.fy\nA,4500,275\nB,5250,355\n",
    "continental": "Träger; Serie 2\n\nName;Span [m];fy (MPa);\nA;4,5;275;\n;;;\nB;5,25;355;\n",
    "tabs": "NAME\tspan (cm)\tSteel.FY\r\nA\t450\t275\r\nB\t5.25 m\t355\r\n",
}


@pytest.mark.parametrize("kind", [*TABLES, "xlsx"])
def test_tables_as_people_save_them(study, tmp_path, kind):
    if kind == "xlsx":
        book = openpyxl.Workbook()
        for row in (
            ["My beams"],
            [],
            [None, "name", "span [m]", "fy"],
            [None, "A", 4.5, 275],
            [],
            [None, "B", 5.25, 355],
        ):
            book.active.append(row)
        book.save(tmp_path / "t.xlsx")
    else:
        (tmp_path / "t.csv").write_bytes(TABLES[kind].encode("utf-16" if kind == "tabs" else "cp1252"))
    cases = study(f'table = "t.{"xlsx" if kind == "xlsx" else "csv"}"').cases
    assert [(case.name, case.beam.span, case.beam.steel.fy) for case in cases] == [("A", 4500, 275), ("B", 5250, 355)]


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("span;fy\n4.500;275,5\n", "ambiguous"),
        ("span,steel.fyy\n4500,275\n", "did you mean 'fy'"),
        ("span [m],fy\n4,5,275\n", "no heading"),
        ("a,b\n1,2\n", "header"),
    ],
)
def test_doubtful_tables_are_refused(study, tmp_path, table, cause):
    (tmp_path / "t.csv").write_text(table)
    with pytest.raises(InputError, match=cause):
        study('table = "t.csv"')


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('[vary]\n"steel.fyy" = [1]', "did you mean"),
        ("[vary]\nspan = 4000", "list"),
        (f"[vary]\nspan = {[4000] * 400}\nfy = {[355] * 400}", "limit"),
    ],
    ids=range(3),
)
def test_bad_study_files(study, text, cause):
    with pytest.raises(InputError, match=cause):
        study(text)


def test_a_column_of_remarks_is_passed_over(study, tmp_path):
    (tmp_path / "beams.csv").write_text("fy,Remarks\n275,as built\n,to be continued\n")
    (case,) = study('table = "beams.csv"').cases
    assert case.parameters == {"fy": 275}


def test_the_built_in_studies_have_the_papers_counts():
    cases = load_study("panedpojaman2018").cases
    assert list(Counter(case.group for case in cases).values()) == [72, 72, 36, 24, 32]
    assert all(1800 <= case.beam.span <= 9600 for case in cases[:204])
    assert all(23 <= case.beam.span / case.beam.section.depth <= 26 for case in cases[204:])
    assert (len(load_study("web-post").cases), len(load_study("bartus2024").cases)) == (60, 25)
