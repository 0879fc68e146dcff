"""Picture files. VTK can crash a process that has no OpenGL, so it draws in a process of its own."""

import json
import subprocess
import sys
import tempfile
import warnings
from dataclasses import asdict
from pathlib import Path

from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.results.pictures.frames import View, frame
from vierendeel.results.result import Result, load_result
from vierendeel.results.store.writing import write

INSTALL_HINT = (
    "On Debian or Ubuntu: sudo apt-get install libosmesa6 libegl1 libgl1 libgl1-mesa-dri. "
    "On Fedora: sudo dnf install mesa-libEGL mesa-dri-drivers. On Windows: update the graphics driver"
)


def write_picture(result: Result, path: Path, view: View) -> Path:
    frame(result, view)  # a bad step or mode is reported here, before anything is started
    kind = path.suffix.lower()
    if kind == ".pvd":
        from vierendeel.results.exports.paraview import write_series

        return write_series(result, path)
    if kind == ".html":
        from vierendeel.results.pictures.web_page import interactive_page

        return write(path, interactive_page(result, view))
    if kind not in (".png", ".gif"):
        raise InputError([("out", f"'{path.name}' must end in .png, .gif, .html or .pvd")])
    if kind == ".gif":
        result.step()
    return write(path, image(result, view, kind))


def image(result: Result, view: View, kind: str = ".png") -> bytes:
    """A PyVista picture. Where PyVista cannot draw, a still is drawn flat with Matplotlib, with a warning."""
    with tempfile.TemporaryDirectory() as folder:
        source, target = result.save(Path(folder) / "result.h5"), Path(folder) / f"picture{kind}"
        command = [sys.executable, "-P", "-m", __name__, str(source), str(target), json.dumps(asdict(view))]
        done = subprocess.run(command, capture_output=True, text=True, errors="replace", stdin=subprocess.DEVNULL)
        if done.returncode == 0:
            return target.read_bytes()
    cause = done.stderr.strip().rpartition("\n")[2][-160:] if done.returncode == 1 else "no working OpenGL"
    if kind != ".png":
        raise AnalysisError(f"PyVista could not draw ({cause}). {INSTALL_HINT}")
    warnings.warn(f"PyVista could not draw ({cause}), so the picture is a flat one. {INSTALL_HINT}", stacklevel=1)
    from vierendeel.results.pictures.elevation import flat_picture
    from vierendeel.results.pictures.graphs import figure_bytes

    return figure_bytes(flat_picture(result, view), "png")


if __name__ == "__main__":
    from vierendeel.results.pictures.scene import render

    render(load_result(sys.argv[1]), Path(sys.argv[2]), View(**json.loads(sys.argv[3])))
