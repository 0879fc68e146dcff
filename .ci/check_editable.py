"""Prove that the installed package is the working tree: a new module in each folder, and an edit to it, are seen."""

import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["setuptools"]["package-dir"]

with tempfile.TemporaryDirectory() as elsewhere:
    for package, folder in FOLDERS.items():
        probe = ROOT / folder / "_edit_probe.py"
        try:
            for word in ("written", "edited"):
                probe.write_text(f"print({word!r})")
                command = [sys.executable, "-B", "-m", f"{package}._edit_probe"]
                if subprocess.run(command, cwd=elsewhere, capture_output=True, text=True).stdout.strip() != word:
                    sys.exit(f"An edit in {folder}/ is not seen. Install with pip install -e .")
        finally:
            probe.unlink()
print("Edits are seen in every folder.")

modules = {
    path.name for path in (ROOT / "app").glob("[!.]*") if path.suffix == ".py" or (path / "__init__.py").exists()
}
wanted = modules | set(FOLDERS.values()) - {"app"}
if missing := [name for name in sorted(wanted) if not (ROOT / ".editor/vierendeel" / name).exists()]:
    sys.exit(f"An editor would not find these. Link them in .editor/vierendeel: {', '.join(missing)}")
