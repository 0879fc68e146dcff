"""Build the manual into build/site with Zensical. Equations become MathML, so a page needs no script and no network.

python docs/tools/build.py
"""

import html
import re
import shutil
import subprocess
import sys
from pathlib import Path

from latex2mathml.converter import convert

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"
MATHS = re.compile(r'<(span|div) class="arithmatex">\s*\\[(\[](.*?)\\[)\]]\s*</\1>', re.DOTALL)
LINK_TO_EXAMPLE = re.compile(r"\]\(((?:\.\./)*)\.\./(examples/[^)]+)\)")


def lay_out_source() -> None:
    """The reference is read from the source, which must be laid out as it is when installed."""
    package, skipped = BUILD / "api/vierendeel", shutil.ignore_patterns("__pycache__", "data")
    shutil.copytree(ROOT / "app", package, ignore=skipped)
    for name in ("cases", "methods", "meshes", "fe", "results"):
        shutil.copytree(ROOT / name, package / name, ignore=skipped)


def lay_out_pages() -> None:
    """The examples are published beside the pages, as text."""
    shutil.copytree(ROOT / "docs", BUILD / "docs", ignore=shutil.ignore_patterns("tools", "records"))
    for page in (BUILD / "docs").rglob("*.md"):
        page.write_text(LINK_TO_EXAMPLE.sub(r"](\1\2.txt)", page.read_text("utf-8")), "utf-8")
    for example in (path for pattern in ("*.toml", "*.py", "*.ipynb") for path in (ROOT / "examples").rglob(pattern)):
        copy = BUILD / "docs" / f"{example.relative_to(ROOT)}.txt"
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(example, copy)


def typeset(found: re.Match[str]) -> str:
    block = found[1] == "div"
    maths = convert(html.unescape(found[2]), display="block" if block else "inline")
    return f'<div style="overflow-x: auto; padding: .4em 0">{maths}</div>' if block else maths


def main() -> None:
    for folder in ("api", "docs", "site"):
        shutil.rmtree(BUILD / folder, ignore_errors=True)
    lay_out_source()
    lay_out_pages()
    subprocess.run([sys.executable, "-m", "zensical", "build", "--clean", "--strict"], cwd=ROOT, check=True)
    for page in (BUILD / "site").rglob("*.html"):
        page.write_text(MATHS.sub(typeset, page.read_text("utf-8")), "utf-8")


if __name__ == "__main__":
    main()
