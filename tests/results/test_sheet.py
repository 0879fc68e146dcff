import html
import math
import re
import shutil
import subprocess
from xml.etree import ElementTree

import pytest

from vierendeel import InputError, check
from vierendeel.results.reports.typeset import typeset


def text_of(page):
    return " ".join(html.unescape(re.sub(r"<(style|title).*?</\1>|<[^>]*>", " ", page, flags=re.S)).split())


@pytest.fixture(scope="module")
def floor15(examples):
    return check(examples / "large/floor15.toml")


@pytest.mark.parametrize("rules", ["p355", "en1993-1-13", "aisc-dg2", "aisc-dg31", "ppm", "wpb-lawson"])
def test_the_worst_check_is_what_the_working_ends_in(floor15, tmp_path, rules):
    page = floor15.sheet(tmp_path / "s.html", rules=rules).read_text(encoding="utf-8")
    headline = re.search(r"<tr><td>1</td>.*?<td>(\d\.\d+)</td></tr>", page)[1]
    last_line = text_of(page.partition("<section>")[2].partition("</section>")[0].rpartition("<tr>")[2])
    assert last_line.startswith("u =") and last_line.endswith(headline)
    assert float(headline) == pytest.approx((floor15.codes | floor15.methods)[rules]["utilisation"], abs=5e-4)
    assert "*" not in text_of(page.partition("<section>")[2]) and page.count('alt="Moment and shear') == 1


def read_back(node):
    """MathML as an expression of Python's, as a reader would take it."""
    parts = list(map(read_back, node))
    forms = {"mfrac": "(({})/({}))", "msup": "{}**({})", "msqrt": "sqrt({})"}
    if node.tag == "mrow" and parts[0] == "|":
        return f"abs({''.join(parts[1:-1])})"
    if node.tag in forms:
        return forms[node.tag].format(*(parts if node.tag != "msqrt" else ["".join(parts)]))
    signs = {"×": "*", "·": "*", "−": "-", ";": ",", "π": "pi"}
    return "*" if node.tag == "mspace" else "".join(parts) or signs.get(node.text, node.text)


@pytest.mark.parametrize(
    "formula",
    [
        "2 / 3 * 5 - (7 - 1) / (2 * 4)",
        "-2^2 + (-2)^2 * (1 + 2) / 4 / 5",
        "3 / 2500000 * min(1 / 3, pi)^0.5",
        "abs(1 - sqrt(9 / (1 + 1)))",
    ],
)
def test_a_typeset_formula_has_the_same_value(formula):
    names = {"sqrt": math.sqrt, "pi": math.pi}
    shown = read_back(ElementTree.fromstring(f"<p>{str(typeset(formula)).replace('<wbr>', '')}</p>"))
    assert eval(shown, names) == pytest.approx(eval(formula.replace("^", "**"), names))


def test_a_sheet_for_rules_that_do_not_apply_is_refused(ipe400, tmp_path):
    with pytest.raises(InputError, match="rules: wpb-lawson does not apply"):
        check(ipe400(4000)).sheet(tmp_path / "s.html", rules="wpb-lawson")


@pytest.mark.slow
def test_the_sheet_of_a_floor_beam_prints_on_ten_pages(floor15, tmp_path):
    if not shutil.which("chromium"):
        pytest.skip("Chromium is not installed")
    page = floor15.sheet(tmp_path / "s.html", rules="p355")
    flags = ["--headless", "--no-sandbox", "--disable-background-networking", f"--user-data-dir={tmp_path}"]
    subprocess.run(
        ["chromium", *flags, f"--print-to-pdf={tmp_path}/s.pdf", page.as_uri()], capture_output=True, check=True
    )
    assert 4 < len(re.findall(rb"/Type\s*/Page\b", (tmp_path / "s.pdf").read_bytes())) <= 10
