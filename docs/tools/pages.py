"""Write the manual's figures from the shipped results and docs/records, between `begin NAME` and `end` comments.

    python docs/tools/pages.py [--check] [PAGE.md ...]

With --check nothing is written, and a page that disagrees is an error.
"""

import re
import sys

import evidence
import findings
from tables import ROOT

BLOCK = re.compile(r"(<!-- begin ([^>]+) -->\n).*?(<!-- end -->)", re.DOTALL)
WRITERS = {writer.__name__: writer for writer in (*findings.WRITERS, *evidence.WRITERS)}


def filled(found: re.Match[str]) -> str:
    name, *arguments = found[2].split()
    return f"{found[1]}\n{WRITERS[name](*arguments)}\n{found[3]}"


def main() -> None:
    stale = []
    named = [ROOT / "docs" / name for name in sys.argv[1:] if name.endswith(".md")]
    for page in named or (ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))):
        old = page.read_text("utf-8")
        if (new := BLOCK.sub(filled, old)) != old:
            stale.append(str(page.relative_to(ROOT)))
            if "--check" not in sys.argv:
                page.write_text(new, "utf-8")
    if stale and "--check" in sys.argv:
        sys.exit(f"These disagree with the shipped results. Run docs/tools/pages.py: {', '.join(stale)}")


if __name__ == "__main__":
    main()
