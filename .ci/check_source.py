"""Types, the order of the layers, and circles of imports, counting late and typing-only ones.

These tools read files and do not import them, so the folders are first laid out under their import names.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import tomllib
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

import grimp

ROOT = Path(__file__).resolve().parent.parent
SETTINGS = ROOT / "pyproject.toml"

with tempfile.TemporaryDirectory() as tree:
    for package, folder in tomllib.loads(SETTINGS.read_text("utf-8"))["tool"]["setuptools"]["package-dir"].items():
        shutil.copytree(ROOT / folder, Path(tree, *package.split(".")), ignore=shutil.ignore_patterns("__pycache__"))
    tools, environment = Path(sys.executable).parent, os.environ | {"PYTHONPATH": tree}
    for command in (
        [tools / "mypy", "--config-file", SETTINGS, "--cache-dir", ROOT / ".mypy_cache", "-p", "vierendeel"],
        [tools / "lint-imports", "--no-cache", "--config", SETTINGS],
    ):
        if subprocess.run(command, cwd=tree, env=environment).returncode:
            sys.exit(1)
    sys.path.insert(0, tree)
    graph = grimp.build_graph("vierendeel", cache_dir=None)

try:
    TopologicalSorter({name: graph.find_modules_directly_imported_by(name) for name in graph.modules}).prepare()
except CycleError as error:
    sys.exit(f"These modules import one another: {' <- '.join(error.args[1])}")
print(f"None of the {len(graph.modules)} modules imports itself through others.")
