"""What the site needs beyond plain Markdown. Equations become MathML, so a page needs no script and no network."""

import html
import re
import shutil
from pathlib import Path
from typing import Any

from latex2mathml.converter import convert
from mkdocs.structure.files import File

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
MATHS = re.compile(r'<(span|div) class="arithmatex">\s*\\[(\[](.*?)\\[)\]]\s*</\1>', re.DOTALL)


def on_startup(**_: Any) -> None:
    """The reference is read from the source, which must be laid out as it is when installed."""
    package, skipped = ROOT / "build/api/vierendeel", shutil.ignore_patterns("__pycache__", "data")
    shutil.rmtree(package, ignore_errors=True)
    shutil.copytree(ROOT / "app", package, ignore=skipped)
    for name in ("cases", "methods", "meshes", "fe", "results"):
        shutil.copytree(ROOT / name, package / name, ignore=skipped)


def on_files(files: Any, config: Any) -> None:
    """The examples are published beside the pages, as text."""
    for path in (path for pattern in ("*.toml", "*.py") for path in EXAMPLES.rglob(pattern)):
        files.append(
            File.generated(config, f"examples/{path.relative_to(EXAMPLES).as_posix()}.txt", abs_src_path=str(path))
        )


def on_page_markdown(markdown: str, **_: Any) -> str:
    return re.sub(r"\]\(((?:\.\./)*)\.\./(examples/[^)]+)\)", r"](\1\2.txt)", markdown)


def on_page_content(content: str, **_: Any) -> str:
    def typeset(found: re.Match[str]) -> str:
        block = found[1] == "div"
        maths = convert(html.unescape(found[2]), display="block" if block else "inline")
        return f'<div style="overflow-x: auto; padding: .4em 0">{maths}</div>' if block else maths

    return MATHS.sub(typeset, content)
