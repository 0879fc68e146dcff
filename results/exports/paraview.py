"""VTU files with a .pvd index, for ParaView."""

from pathlib import Path
from xml.etree import ElementTree

import meshio
import numpy as np

from vierendeel.fe.records.quantities import LABELS
from vierendeel.fe.records.solution import LEVELS
from vierendeel.results.solved import Solved
from vierendeel.results.store.writing import write, written_aside


def write_vtu(result: Solved, path: Path, step: int | None = None) -> Path:
    """One load step, or for a buckling result one mode, counted from 0."""
    source = result.modes if result.modes and not result.has_fields else result.fields
    cells: dict[str, list[np.ndarray]] = {"part": [source.part]}
    if result.modes and not result.has_fields:
        movement = result.modes.shapes[step or 0]
    else:
        movement = result.fields.displacements[result.step(step)]
        cells |= {name: [result.field(name, step)] for name in LABELS} | {"thickness": [result.fields.thickness]}
        for level in LEVELS if result.summary.model == "shell" else ():
            cells |= {f"{name}_{level}": [result.field(name, step, level)] for name in LABELS}
    with written_aside(path) as aside:
        meshio.Mesh(source.nodes, [("quad", source.quads)], {"displacement": movement}, cells).write(aside, "vtu")
    return path


def write_series(result: Solved, path: Path) -> Path:
    """Every step, in a folder named after the index. ParaView's time is the step's number."""
    root = ElementTree.Element("VTKFile", type="Collection", version="0.1")
    collection = ElementTree.SubElement(root, "Collection")
    for step in range(len(result.modes.shapes if result.modes and not result.has_fields else result.path.shear)):
        name = f"{path.stem}-steps/{step:03d}.vtu"
        write_vtu(result, path.parent / name, step)
        ElementTree.SubElement(collection, "DataSet", timestep=str(step), file=name)
    return write(path, ElementTree.tostring(root, encoding="utf-8", xml_declaration=True))
