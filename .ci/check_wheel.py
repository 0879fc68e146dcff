"""Build the wheel, see that it holds every source file, and run the main job and the workbench from it."""

import json
import os
import signal
import subprocess
import sys
import tarfile
import tempfile
import tomllib
import urllib.request
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def expected_files() -> set[str]:
    folders = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["setuptools"]["package-dir"]
    return {
        f"{package.replace('.', '/')}/{path.relative_to(ROOT / folder).as_posix()}"
        for package, folder in folders.items()
        for path in (ROOT / folder).rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }


with tempfile.TemporaryDirectory() as scratch:
    site, work = Path(scratch, "site"), Path(scratch, "work")
    subprocess.run([sys.executable, "-m", "build", "--outdir", scratch, ROOT], check=True, capture_output=True)
    with tarfile.open(next(Path(scratch).glob("*.tar.gz"))) as archive:
        if missing := {"constraints.txt", "examples/floor.toml"} - {
            name.partition("/")[2] for name in archive.getnames()
        }:
            sys.exit(f"The source archive lacks {sorted(missing)}")
    with zipfile.ZipFile(next(Path(scratch).glob("*.whl"))) as wheel:
        if differing := expected_files() ^ {name for name in wheel.namelist() if name.startswith("vierendeel/")}:
            sys.exit(f"The wheel and the source differ in {sorted(differing)}")
        wheel.extractall(site)
    work.mkdir()
    for name in ("methods.py", "cases.py"):
        (work / name).write_text("raise SystemExit('a module of the user was imported')")

    # Permissions do not bind root, so a read-only installation is shown by nothing having been written to it.
    before = set(site.rglob("*"))
    environment = os.environ | {"PYTHONPATH": str(site), "PYTHONDONTWRITEBYTECODE": "1", "VIERENDEEL_CACHE": scratch}
    command = [sys.executable, "-m", "vierendeel", "run", "PB4", "--json"]
    fe = json.loads(subprocess.run(command, cwd=work, env=environment, check=True, stdout=subprocess.PIPE).stdout)["fe"]
    if fe["status"] != "criterion" or set(site.rglob("*")) != before:
        sys.exit("The main job did not finish, or wrote into the installation")
    command = [sys.executable, "-m", "vierendeel", "serve", "--no-browser"]
    with subprocess.Popen(command, cwd=work, env=environment, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().strip()
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            for path in ("/?", "/api/start?", "/static/plotly.js?", "/static/page.js?", "/static/libraries.js?"):
                direct.open(address.replace("/?", path)).close()
        finally:
            server.send_signal(signal.SIGINT)  # so that its solver ends before the folder is removed
    print(f"The wheel is complete, and PB4 fails at {fe['failure_shear_kN']:.1f} kN from it.")
