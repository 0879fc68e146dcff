"""Every kind of table compiles with plain pdflatex and booktabs, in one document, and fits its page."""

import re
import shutil
import subprocess

import pytest
from pylatexenc.latexencode import get_builtin_uni2latex_dict

import vierendeel
from vierendeel.results.exports.latex_text import escaped
from vierendeel.results.exports.paper_tables import Table, write_tables
from vierendeel.results.result import Result
from vierendeel.results.sensitivity import Sensitivity

NAMES = ["Beam Φ180 ≈ ⌀ 7″", "Балка 梁 ąđ “x” 50% & $a_b$ #1 \\input{x} ~^ [1] <b>|"]


def compiled(folder, files):
    if not shutil.which("pdflatex"):
        pytest.skip("pdflatex is not installed")
    body = "".join(f"\\input{{{file.relative_to(folder).as_posix()}}}\\clearpage\n" for file in files)
    (folder / "all.tex").write_text(
        f"\\documentclass{{article}}\\usepackage{{booktabs}}\\begin{{document}}{body}\\end{{document}}"
    )
    for _ in range(2):  # the second pass reads the labels
        done = subprocess.run(
            ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "all"], cwd=folder, capture_output=True
        )
        assert not done.returncode, done.stdout.decode(errors="replace")[-1500:]
    return (folder / "all.log").read_text(errors="replace")


def test_signs_become_commands_and_other_alphabets_become_latin():
    assert escaped("Φ180 ≈ ⌀ κ") == r"$\Phi$180 $\approx$ {\O} $\kappa$"
    assert escaped("Балка 梁") == "Balka Liang"


@pytest.mark.slow
def test_every_character_that_the_library_knows_compiles(tmp_path):
    characters = "".join(map(chr, get_builtin_uni2latex_dict()))
    rows = [[characters[start : start + 20]] for start in range(0, len(characters), 20)]
    compiled(tmp_path, [write_tables([Table("Signs", "Signs", ["Text"], rows)], tmp_path / "signs.tex", False)])


@pytest.mark.slow
def test_every_table_compiles_in_one_document(pb4, tmp_path):
    def Φ_κω(beam, opening, *, κ=1.0, ω=0.5):
        return κ * 1e5 * (beam.slab.fc / 33) ** 0.3 * (opening.height / 260) ** -ω

    files = []
    for number, name in enumerate(NAMES):
        solution = pb4._solution
        result = Result(type(solution)(**vars(solution) | {"beam": solution.beam.replace({"name": name})}))
        files.append(result.model_table(tmp_path / f"beam{number}" / "model.tex"))
        row = {
            "assumption": name,
            "value": name,
            "source": name * 2,
            "load_factor": 1.1,
            "change": 0.1,
            "mechanism": "shear",
        }
        varied = Sensitivity(name, "shell", "load_factor", 1.0, 1.0, "shear", [row], [])
        files.append(varied.table(tmp_path / f"beam{number}" / "sensitivity.tex"))
    where = "section == IPE400 and l_o/h_o >= 2"
    files.append(vierendeel.calibrate("panedpojaman2018", Φ_κω, where=where).table(tmp_path / "fit.tex"))
    files.append(vierendeel.compare("panedpojaman2018", ["ppm", Φ_κω], where=where).table(tmp_path / "scores.tex"))
    files.append(vierendeel.compare("web-post").table(tmp_path / "posts" / "scores.tex"))
    for paper in ("saternus", "chung2005"):
        vierendeel.reproduce(paper, tmp_path / paper)
        files += sorted((tmp_path / paper / "tables").glob("*.tex"))
    log = compiled(tmp_path, files)
    assert "multiply" not in log
    assert [width for width in re.findall(r"Overfull \\hbox \((\d+)", log) if int(width) > 5] == []
    symbols = re.findall(r"^(\$\\gamma.*?) &", (tmp_path / "fit.tex").read_text(), re.MULTILINE)
    assert len(set(symbols)) == len(symbols) == 4
