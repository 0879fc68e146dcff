import tracemalloc
from collections import Counter
from operator import attrgetter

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
    "grouped": 'name,span,fy,e\nA,"4,500",275.0,(1)\nB,"5,250",３５５,1-\n',
    "units row": "name;L;f_y\n;m;N/mm²\nA;4,5;275\nB;5,25;355\nSource: site notes\n",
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
        (tmp_path / "t.csv").write_bytes(TABLES[kind].encode("utf-16" if kind in ("tabs", "grouped") else "cp1252"))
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
        ("[vary]\n" + "a." * 3000 + "a = [1]", "too deeply"),
        (f"[vary]\nspan = {[4000] * 400}\nfy = {[355] * 400}", "limit"),
    ],
    ids=range(4),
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


@pytest.fixture
def of_pb4(tmp_path):
    """PB4 states its plates, both its strengths and its studs' resistance."""

    def load(text):
        (tmp_path / "study.toml").write_text(f'base = "PB4"\n{text}')
        return load_study(tmp_path / "study.toml")

    return load


@pytest.mark.parametrize(
    ("line", "read", "expected"),
    [
        ("fy = [275, 460]", "section.bottom.fy_flange", [275, 460]),
        ('section = ["IPE400", "IPE600"]', "section.depth", [400, 600]),
        ('E = ["200 GPa", 210000]', "steel.E", [200e3, 210e3]),
        ("H = [350, 450]", "section.depth", [350, 450]),
        ("tw = [7, 9]", "section.top.web_thickness", [7, 9]),
        ('reinforcement = ["0.4 %"]', "slab.reinforcement", [0.004]),
        ('curve = ["soft"]', "studs.curve", ["soft"]),
        ("studs.positions = [[500, 1500, 3000]]", "stud_rows", [(500, 1500, 3000)]),
    ],
)
def test_a_varied_key_acts(of_pb4, line, read, expected):
    assert [attrgetter(read)(case.beam) for case in of_pb4(f"[vary]\n{line}").cases] == expected


def test_a_stud_size_displaces_a_stated_resistance_and_e_is_the_eccentricity(of_pb4):
    small, large = (case.beam for case in of_pb4("[set]\ne = 10\n[vary]\nstuds.diameter = [13, 19]").cases)
    assert small.stud_resistance < 0.6 * large.stud_resistance and small.openings[0].eccentricity == 10


def test_a_key_that_cannot_act_is_refused_and_twins_are_warned_of(study):
    for text in ("[vary]\npitch = [600, 700]", '[set]\nshape = "circular"\n[vary]\n"l_o/h_o" = [1, 2]'):
        with pytest.raises(InputError, match="no effect"):
            study(text)
    (warning,) = study('[vary]\nshape = ["circular", "elongated"]\n"l_o/h_o" = [2, 3]').warnings
    assert "1 of the cases come out identical" in warning


def test_ratios_are_resolved_in_the_order_of_their_dependence(study):
    found = study('[set]\n"l_o/h_o" = 2\n"h_o/H" = 0.6\n[vary]\n"depth/L" = [0.075, 0.125]')
    assert [(case.beam.holes[0].height, case.beam.holes[0].length) for case in found.cases] == [(180, 360), (300, 600)]
    with pytest.raises(InputError, match="ratios to one another"):
        study('[set]\n"L/H" = 10\n[vary]\n"H/L" = [0.1]')


def test_a_workbook_as_people_keep_it(of_pb4, tmp_path):
    book = openpyxl.Workbook()
    for row in (["name", "fc"], ["old", 20]):
        book.active.append(row)
    book.active.sheet_state, sheet = "hidden", book.create_sheet("Beams")
    rows = [["name", "fc", "reinforcement", "ho", "V_test", "Area"], [None, "MPa", "%", "mm", "kN", "cm2"]]
    for row in (
        *rows,
        ["a", 50, 0.008, 200, 150, 1],
        ["b", None, 0.5, "=D3-20", 160, 2],
        ["Mean", 50],
        ["Checked on site"],
    ):
        sheet.append(row)
    sheet["C3"].number_format = "0.0%"
    sheet.merge_cells("B3:B4")
    book.active = 1
    book.save(tmp_path / "t.xlsx")
    found = of_pb4('table = "t.xlsx"')
    read = [
        (c.name, c.beam.slab.fc, c.beam.slab.reinforcement, c.beam.holes[0].height, c.measured["value"])
        for c in found.cases
    ]
    assert read == [("a", 50, 0.008, 200, 150e3), ("b", 50, 0.005, 180, 160e3)] and "Area" in found.warnings[0]
    assert [case.name for case in of_pb4('table = "t.xlsx"\nsheet = "sheet"').cases] == ["old"]


def test_cases_are_made_only_as_they_are_read(study):
    def peak(count):
        tracemalloc.start()
        found = study(f"[vary]\nspan = {list(range(4000, 4000 + count))}\nfy = {list(range(300, 310))}")
        size = tracemalloc.get_traced_memory()[0]
        tracemalloc.stop()
        return size if len(found.cases) == 10 * count else None

    assert peak(2) and peak(40) < 400_000  # a beam takes about 10 kB


def test_the_atlas_spans_what_it_promises():
    cases = load_study("atlas").cases
    beams = [case.beam for case in cases[:200]]
    assert len(cases) >= 600 and len({hole.shape for beam in beams for hole in beam.holes}) == 7
    assert {bool(beam.slab) for beam in beams} == {False, True}
