"""A flat panel with holes, meshed by gmsh in its OpenCASCADE kernel. This is the only module that imports gmsh."""

import ctypes
import locale
import os
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

import numpy as np

from vierendeel.cases.reading.errors import AnalysisError

INSTALL_HINT = (
    "On Debian or Ubuntu: sudo apt-get install libglu1-mesa libgl1 libxft2 libxcursor1 libxinerama1 libgomp1. "
    "On Fedora: sudo dnf install mesa-libGLU libXft libXcursor libXinerama libgomp"
)
# Options are global, so every one that bears on the mesh is set, whatever a user's session has made of it.
OPTIONS = {"General.Terminal": 0, "General.NumThreads": 1, "General.AbortOnError": 2, "Geometry.Tolerance": 1e-8}
OPTIONS |= {"Mesh.MeshSizeMin": 0, "Mesh.MeshSizeFactor": 1, "Mesh.MeshSizeExtendFromBoundary": 1}
OPTIONS |= {"Mesh.MeshSizeFromCurvature": 0, "Mesh.MeshSizeFromPoints": 0, "Mesh.MeshSizeMax": 1e22}
OPTIONS |= {"Mesh.ElementOrder": 1, "Mesh.SubdivisionAlgorithm": 0, "Mesh.FlexibleTransfinite": 0}
OPTIONS |= {"Mesh.RecombineAll": 0, "Mesh.RecombinationAlgorithm": 1, "Mesh.RecombineOptimizeTopology": 5}
OPTIONS |= {"Mesh.Smoothing": 3, "Mesh.RandomSeed": 1, "Mesh.RandomFactor": 1e-9, "Mesh.MaxNumThreads2D": 1}
OPTIONS |= {"Mesh.Algorithm": 6, "Mesh.MinimumLineNodes": 2, "Mesh.MeshOnlyVisible": 0}
_IN_USE = threading.Lock()


@contextmanager
def _process_kept() -> Iterator[None]:
    """Starting gmsh changes the handling of SIGPIPE, the search paths and the locale. Put them back."""
    read = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.c_int)(("PyOS_getsig", ctypes.pythonapi))
    write = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.c_int, ctypes.c_void_p)(("PyOS_setsig", ctypes.pythonapi))
    numbers = [getattr(signal, name) for name in ("SIGPIPE", "SIGINT") if hasattr(signal, name)]
    handlers, language = [read(number) for number in numbers], locale.setlocale(locale.LC_ALL)
    try:
        yield
    finally:
        for number, handler in zip(numbers, handlers):
            if read(number) != handler:
                write(number, handler)
        for name in ("PATH", "PYTHONPATH"):
            os.putenv(name, os.environ[name]) if name in os.environ else os.unsetenv(name)
        locale.setlocale(locale.LC_ALL, language)


@contextmanager
def session() -> Iterator[Any]:
    """gmsh with our options. A session that the user has open keeps its own, and its current model."""
    with _IN_USE, _process_kept():
        try:
            import gmsh
        except (ImportError, OSError) as error:
            raise AnalysisError(f"these openings need gmsh, which did not load ({error}). {INSTALL_HINT}") from None
        ours = not gmsh.isInitialized()
        if ours:
            gmsh.initialize(readConfigFiles=False, interruptible=False)
        current, before = gmsh.model.getCurrent(), {name: gmsh.option.getNumber(name) for name in OPTIONS}
        try:
            for name, value in OPTIONS.items():
                gmsh.option.setNumber(name, value)
            yield gmsh
        finally:
            if ours:
                gmsh.finalize()
            else:
                gmsh.model.setCurrent(current)
                for name, value in before.items():
                    gmsh.option.setNumber(name, value)


def fill(
    gmsh: Any, points: np.ndarray, loops: list[list[int]], lines: list[list[int]], largest: float, recombine: bool
) -> tuple[np.ndarray, list[np.ndarray]]:
    """Nodes, `points` first, and the triangles and quadrilaterals inside the first loop and outside the others.

    The mesh has an edge between each two points of a loop or line. Sizes spread from those edges, up to `largest`.
    """
    gmsh.model.add("vierendeel")
    try:
        occ, mesh = gmsh.model.occ, gmsh.model.mesh
        tags = [occ.addPoint(x, y, 0) for x, y in points.tolist()]
        outlines, inner = (
            [[occ.addLine(tags[a], tags[b]) for a, b in pairwise(chain)] for chain in chains]
            for chains in ([[*loop, loop[0]] for loop in loops], lines)
        )
        surface = occ.addPlaneSurface([occ.addCurveLoop(outline) for outline in outlines])
        occ.synchronize()
        for _, curve in gmsh.model.getEntities(1):
            mesh.setTransfiniteCurve(curve, 2)
        if inner:
            mesh.embed(1, [curve for line in inner for curve in line], 2, surface)
        field = mesh.field.add("MathEval")
        mesh.field.setString(field, "F", repr(float(largest)))
        mesh.field.setAsBackgroundMesh(field)
        if recombine:
            mesh.setRecombine(2, surface)
        mesh.generate(2)
        inside, places, _ = mesh.getNodes(2, surface)
        number = np.full(int(mesh.getMaxNodeTag()) + 1, -1)
        number[[mesh.getNodes(0, tag)[0][0] for tag in tags]] = np.arange(len(tags))
        number[inside] = len(tags) + np.arange(len(inside))
        cells = [number[mesh.getElementsByType(corners - 1)[1]].reshape(-1, corners) for corners in (3, 4)]
        return np.concatenate((points, places.reshape(-1, 3)[:, :2])), cells
    finally:
        gmsh.model.remove()
