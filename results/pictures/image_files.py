"""Picture files. VTK can crash a process that has no OpenGL, so it draws in a process of its own."""

import json
import subprocess
import sys
import tempfile
import warnings
from dataclasses import asdict
from pathlib import Path

from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.methods.registry import assess_all
from vierendeel.results.pictures import contours, graphs
from vierendeel.results.pictures.frames import View, frame
from vierendeel.results.pictures.painted import painted
from vierendeel.results.pictures.style import figure_bytes, write_figure
from vierendeel.results.solved import Solved
from vierendeel.results.store import result_file
from vierendeel.results.store.writing import write

INSTALL_HINT = (
    "On Debian or Ubuntu: sudo apt-get install libosmesa6 libegl1 libgl1 libgl1-mesa-dri. "
    "On Fedora: sudo dnf install mesa-libEGL mesa-dri-drivers. On Windows: update the graphics driver"
)


def write_picture(result: Solved, path: Path, view: View) -> Path:
    frame(result, view)  # a bad step or mode is reported here, before anything is started
    kind = path.suffix.lower()
    if kind == ".pvd":
        from vierendeel.results.exports.paraview import write_series

        return write_series(result, path)
    if kind == ".html":
        from vierendeel.results.pictures.web_page import interactive_page

        return write(path, interactive_page(result, view))
    if kind not in (".png", ".gif", ".svg", ".pdf"):
        raise InputError([("out", f"'{path.name}' must end in .png, .gif, .svg, .pdf, .html or .pvd")])
    if view.figure != "stress" or view.width or kind in (".svg", ".pdf"):
        return _write_figure(result, path, view)
    if kind == ".gif":
        result.step()
    return write(path, image(result, view, kind))


def _write_figure(result: Solved, path: Path, view: View) -> Path:
    if view.figure in ("stress", "elevation"):
        return write_figure(contours.elevation(result, view), path, view.width)
    if view.figure == "utilisation":
        return write_figure(graphs.utilisation(result.beam, assess_all(result.beam)), path, view.width)
    if view.figure == "studs" and not result.beam.stud_rows:
        raise InputError([("figure", "the beam has no studs")])
    return write_figure(
        graphs.load_curve(result) if view.figure == "curve" else graphs.stud_forces(result), path, view.width
    )


def image(result: Solved, view: View, kind: str = ".png") -> bytes:
    """A PyVista picture. Where PyVista cannot draw, a still is painted with Matplotlib, with a warning."""
    with tempfile.TemporaryDirectory() as folder:
        source, target = write(Path(folder) / "result.h5", result.to_bytes()), Path(folder) / f"picture{kind}"
        command = [sys.executable, "-P", "-m", __name__, str(source), str(target), json.dumps(asdict(view))]
        done = subprocess.run(command, capture_output=True, text=True, errors="replace", stdin=subprocess.DEVNULL)
        if done.returncode == 0:
            return target.read_bytes()
    cause = done.stderr.strip().rpartition("\n")[2][-160:] if done.returncode == 1 else "no working OpenGL"
    if kind != ".png":
        raise AnalysisError(f"PyVista could not draw ({cause}). {INSTALL_HINT}")
    warnings.warn(f"PyVista could not draw ({cause}), so the picture is a plainer one. {INSTALL_HINT}", stacklevel=1)
    return figure_bytes(painted(result, view), "png")


if __name__ == "__main__":
    from vierendeel.results.pictures.scene import render

    render(Solved(result_file.read(Path(sys.argv[1]))[0]), Path(sys.argv[2]), View(**json.loads(sys.argv[3])))
